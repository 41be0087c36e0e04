import { render } from "preact";
import { App } from "./app.tsx";
import { Embedded } from "./embedded.tsx";
import { IS_EMBEDDED } from "./router.ts";

render(IS_EMBEDDED ? <Embedded /> : <App />, document.getElementById("console") as HTMLElement);
