/** What a call's argument is shown under. An odd name is quoted, so that it cannot pass for a further argument. */
export function argumentLabel(param: string | null | undefined, index: number): string {
  if (!param) return `argument ${index + 1}`;
  return /^[\p{L}\p{N}_$]+$/u.test(param) ? param : JSON.stringify(param);
}
