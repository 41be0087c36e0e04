/** As much of an app manifest's binding, or namespace of bindings, as the console shows. */
export interface Binding {
  description?: string;
  capability?: string;
  params?: { name: string; type?: unknown }[];
  returns?: unknown;
  async?: boolean;
  members?: Record<string, Binding>;
}

function typeName(type: unknown): string {
  if (typeof type !== "object" || type === null) return String(type ?? "any");
  const { array, map, optional, union } = type as Record<string, unknown>;
  if (Array.isArray(union)) return union.map(typeName).join(" | ");
  if (optional) return `${typeName(optional)} | undefined`;
  return array ? `Array<${typeName(array)}>` : `Record<string, ${typeName(map)}>`;
}

export function signatureOf({ params = [], returns = "void", async }: Binding): string {
  const list = params.map(({ name, type }) => `${name}: ${typeName(type)}`).join(", ");
  return `(${list}): ${async ? `Promise<${typeName(returns)}>` : typeName(returns)}`;
}

/** Every function of an app manifest, by its dotted name. */
export function functionsOf(bindings: unknown, prefix = ""): [string, Binding][] {
  return Object.entries((bindings ?? {}) as Record<string, Binding>).flatMap(([name, binding]): [string, Binding][] =>
    binding.members ? functionsOf(binding.members, `${prefix}${name}.`) : [[prefix + name, binding]],
  );
}
