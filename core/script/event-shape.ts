const VARYING = /^<[A-Za-z_]\w*>$/;

/** The parts of a shape such as `cell.<x>.lit`, with undefined for each that varies. */
export function partsOfShape(shape: string): (string | undefined)[] {
  return shape.split(".").map((part) => (VARYING.test(part) ? undefined : part));
}

export function fitsShape(parts: (string | undefined)[], id: string): boolean {
  const given = id.split(".");
  return (
    parts.length === given.length && parts.every((part, at) => (part === undefined ? given[at] : part === given[at]))
  );
}
