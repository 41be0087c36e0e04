import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { EditorProps, MountedEditor } from "../editor/mount.ts";
import { Failure, Spinner } from "./states.tsx";

/** CodeMirror is most of the console's weight, so it is fetched when first shown. */
export function Editor(props: EditorProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<MountedEditor>();
  const [hasFailed, setFailed] = useState(false);

  useEffect(() => {
    const mounting = import("../editor/mount.ts").then(({ mount }) => host.current && mount(host.current, props));
    mounting.then(
      (mounted) => setEditor(mounted ?? undefined),
      () => setFailed(true),
    );
    return () => void mounting.then((mounted) => mounted?.destroy(), Boolean);
  }, []);
  useLayoutEffect(() => editor?.update(props));

  return (
    <div class={props.project ? "editor" : "editor short"}>
      {hasFailed ? (
        <Failure error="The editor could not be loaded." retry={() => location.reload()} />
      ) : (
        !editor && <Spinner />
      )}
      <div key="host" ref={host} />
    </div>
  );
}
