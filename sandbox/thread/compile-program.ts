import { type Engine, PROGRAM } from "../engine/engine.ts";
import { GATE, type Preparation, Tell } from "../protocol/guest.ts";
import type { Source } from "../protocol/messages.ts";
import type { SnapshotRing } from "../protocol/snapshot-ring.ts";
import { mentionedIn } from "./mentioned-features.ts";

/** What one thread runs programs with. */
export interface ThreadResources {
  engine: Engine;
  features: ReadonlyMap<string, string>;
  ring: SnapshotRing;
  threadId: number;
}

/** Takes the engine from its base snapshot to one that holds the compiled program, none of which has run. */
export function compileProgram({ engine }: ThreadResources, source: Source, stackBytes: number): void {
  const { code, format, environment, evaluation, env } = source;
  const registers = source.registers && format.startsWith("plain");
  engine.instance.restore(engine.baseSnapshot);
  engine.limitStack(stackBytes);
  const preparation: Preparation = {
    environment,
    format,
    registers,
    evaluation,
    env,
    ...mentionedIn(source),
  };
  engine.tell(Tell.prepare, JSON.stringify(preparation));
  // The import keeps the module from running. Imports are hoisted, so it can go last, where it shifts no positions.
  const text = format === "plain" ? code : `${code}\n;import "${GATE}";`;
  const program = engine.evaluate(text, PROGRAM, format !== "plain", (error) => engine.tell(Tell.adopt, error, 1));
  engine.tell(Tell.adopt, program, 0);
}
