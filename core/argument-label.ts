/**
 * The label that an approver sees before one of a call's arguments. A name that is not a plain word is quoted, because
 * a line break or a colon in it could make it look like a second argument.
 */
export function argumentLabel(param: string | null | undefined, index: number): string {
  if (!param) return `argument ${index + 1}`;
  return /^[\p{L}\p{N}_$]+$/u.test(param) ? param : JSON.stringify(param);
}
