import { showJson } from "./json.ts";

/**
 * Of a form's values, the ones that differ from the settings that it was filled with. The service keeps the rest,
 * including the settings that the form has no field for. Null resets a setting.
 */
export function changesFrom<Values extends object>(old: object | undefined, values: Values): Partial<Values> {
  if (!old) return values;
  const isChanged = ([name, value]: [string, unknown]): boolean => showJson(value) !== showJson(Reflect.get(old, name));
  return Object.fromEntries(Object.entries(values).filter(isChanged)) as Partial<Values>;
}
