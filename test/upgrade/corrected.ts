// What a released format got wrong, and today's build therefore answers otherwise. CHANGELOG.md lists each change.

/** The first release lacked Node's globals. These of its scripts show which globals there are. */
export const DETECTING_SCRIPTS = ["imports", "detect", "globals", "missing", "detect-module", "attempt"];

/** By the names of format 2's records and parked runs: those that met a fault which is now refused or mended. */
const MET_A_FAULT =
  /computed names|\bstack\b|hashed a placeholder|may not go|unhandled rejection|\bNaN\b|two columns|ran set search_path|ended with (?:kv|a fetch)/;

export const metAFault = (name = ""): boolean => MET_A_FAULT.test(name);

/** Inline code of the first release has no name, so it is known by what it gave. */
export function detectedGlobals({ script, value, error }): boolean {
  const outcome = JSON.stringify([value, error?.message]);
  const isOld =
    /"process":"undefined"|"computed":\[false|'Buffer' is not|"NotSupportedError","TypeError"|^\[\[(?:4,)?false,"elsewhere"/;
  return (script === null || DETECTING_SCRIPTS.includes(script)) && isOld.test(outcome);
}

/** Today's storage has further parts, and migrations have added to versions and to parked runs' records. Credential headers are no longer shown. */
export function asReadToday(path: string, body) {
  if (body?.storage) {
    const { bytes, execution_bytes, version_bytes, ...same } = body.storage;
    return { ...body, storage: same };
  }
  if (!path.endsWith("/calls")) return body;
  return JSON.parse(
    JSON.stringify(body).replace(/(\["(?:authorization|cookie)",")(?!Bearer scriptyard_secret_)[^"]*/g, "$1[hidden]"),
  );
}
