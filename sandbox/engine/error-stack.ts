// QuickJS writes only the frames into `error.stack`. The build has it ask here, so that a stack reads as in Node.

import { RUN } from "../../core/limits.ts";
import { Atom, ObjectField, PropertyFlags, ShapeField, Tag } from "./layout.ts";

interface Memory {
  words: Int32Array;
  readString(context: number, cell: number): string | undefined;
}

const MAX_FRAMES = 100;
const MAX_PROTOTYPES = 32;
const MAX_PROPERTIES = 256;
const OWN_FRAME = /[( ](?:guest(?::\d+){0,2}|native)\)?$/;

/**
 * The address of a data property's value, on the object or one of its prototypes. Getters are passed over: the engine
 * is in the middle of throwing, so no script may run.
 */
function findProperty({ words }: Memory, start: number, atom: number): number | undefined {
  const at = (address: number): number => words[address >>> 2] ?? 0;
  for (let object = start, depth = 0; object !== 0 && depth < MAX_PROTOTYPES; depth++) {
    const shape = at(object + ObjectField.shape);
    const count = Math.min(at(shape + ShapeField.count), MAX_PROPERTIES);
    for (let index = 0; index < count; index++) {
      const property = shape + ShapeField.properties + 8 * index;
      if (at(property + 4) === atom && (at(property) & PropertyFlags.accessor) === 0)
        return at(object + ObjectField.values) + 8 * index;
    }
    object = at(shape + ShapeField.prototype);
  }
  return undefined;
}

function readText(memory: Memory, context: number, object: number, atom: number): string {
  const cell = findProperty(memory, object, atom);
  const tag = cell && memory.words[(cell >>> 2) + 1];
  if (!cell || (tag !== Tag.string && tag !== Tag.rope)) return "";
  return memory.readString(context, cell)?.slice(0, RUN.errorTextChars) ?? "";
}

/** The error's name and message, and then the frames that are the script's. `frames` is the engine's own text. */
export function stackOf(memory: Memory, context: number, error: number, frames: string): string {
  const heading = [Atom.name, Atom.message].map((atom) => readText(memory, context, error, atom)).filter(Boolean);
  const kept = frames.split("\n", 2 * MAX_FRAMES).filter((frame) => frame !== "" && !OWN_FRAME.test(frame));
  return [heading.join(": "), ...kept.slice(0, MAX_FRAMES)].join("\n");
}
