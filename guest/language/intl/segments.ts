import { BUILTINS } from "../../../core/limits.ts";
import { callBuiltin } from "../../core/bridge.ts";

interface Segment {
  segment: string;
  index: number;
  input: string;
  isWordLike?: boolean;
}

/** What follows a window can move its last boundaries, so the next window starts this many segments back. */
const UNSURE_SEGMENTS = 4;

function* walk(recipe: string, input: string): Generator<Segment> {
  for (let index = 0; index < input.length; ) {
    const end = index + BUILTINS.segmentChars;
    const found = callBuiltin("intl.segment", [recipe, input.slice(index, end)]) as [number, boolean | null][];
    const sure = end >= input.length ? found : found.slice(0, Math.max(found.length - UNSURE_SEGMENTS, 1));
    for (const [length, isWordLike] of sure) {
      const segment = { segment: input.slice(index, index + length), index, input };
      yield isWordLike === null ? segment : { ...segment, isWordLike };
      index += length;
    }
  }
}

export function segmentsOf(recipe: string, input: string): object {
  let all: Segment[] | undefined;
  return Object.create({
    [Symbol.iterator]: () => walk(recipe, input),
    containing(position: unknown): Segment | undefined {
      const at = Math.trunc(Number(position)) || 0;
      all ??= [...walk(recipe, input)];
      return all.find(({ index, segment }) => at >= index && at < index + segment.length);
    },
  });
}
