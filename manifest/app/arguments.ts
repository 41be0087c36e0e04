import { formatPath } from "../../core/errors.ts";
import { MANIFEST } from "../../core/limits.ts";
import { getOwn, isObject, kindOf } from "../checking/json.ts";
import { clip, quote } from "../checking/report.ts";
import { isOptional, type Parameter, type TypeRef } from "../checking/shared-fields.ts";
import type { Accessor, AppManifest, Field, TypeDefinition } from "./format.ts";
import { lookUpType } from "./type-names.ts";

export type CheckedArguments = { ok: true; args: unknown[] } | { ok: false; message: string };

/** Whether a value is a handle to an instance of the named host class. */
export type InstanceTest = (value: unknown, className: string) => boolean;

// Most misfits are a union's rejected alternatives, so none is put into words until it is the answer.
type Misfit = { key: string | number; inside: Misfit } | { value: unknown; expected: TypeRef | { choices: unknown[] } };

const SHOWN_CHOICES = 8;

class TooComplex extends Error {}

// Manifests are checked once and then serve many calls.
const choiceSets = new WeakMap<unknown[], { values: Set<unknown>; hasObjects: boolean }>();
const fieldLists = new WeakMap<object, [string, Field][]>();

function isChoice(choices: unknown[], value: unknown): boolean {
  let set = choiceSets.get(choices);
  if (!set) {
    set = { values: new Set(choices), hasObjects: choices.some((choice) => typeof choice === "object" && choice) };
    choiceSets.set(choices, set);
  }
  // Objects are not compared, since that would cost the size of each choice for every value.
  if (typeof value === "object" && value !== null) return set.hasObjects;
  return set.values.has(typeof value === "bigint" ? Number(value) : value);
}

function countValues(args: unknown[]): number {
  let count = 0;
  for (const pending: object[] = [args]; pending.length > 0; ) {
    for (const value of Object.values(pending.pop() as object)) {
      count++;
      if (typeof value === "object" && value !== null) pending.push(value);
    }
  }
  return count;
}

/** The check of one call, with its budget. */
class Fitting {
  readonly #app: AppManifest;
  readonly #args: unknown[];
  readonly #isInstance: InstanceTest | undefined;
  #steps = 0;
  #budget: number | undefined;
  #openUnions = 0;
  #known: Map<TypeDefinition, Map<object, Misfit | undefined>> | undefined;

  constructor(app: AppManifest, args: unknown[], isInstance: InstanceTest | undefined) {
    this.#app = app;
    this.#args = args;
    this.#isInstance = isInstance;
  }

  check(value: unknown, type: TypeRef, depth: number): Misfit | undefined {
    this.#spend(1);
    if (depth > MANIFEST.argumentTypeDepth) throw new TooComplex();
    if (typeof type !== "string") {
      if (type.union) return this.#checkUnion(value, type.union, depth);
      if (type.array !== undefined) return this.#checkItems(value, type.array, type, depth);
      if (type.map !== undefined) return this.#checkEntries(value, type.map, type, depth);
      return value === null || value === undefined ? undefined : this.check(value, type.optional ?? "any", depth + 1);
    }
    const named = lookUpType(this.#app, type);
    let fits: boolean;
    switch (named.kind) {
      case "array":
        return this.#checkItems(value, named.of, type, depth);
      case "custom":
        return this.#checkCustom(value, named.definition, type, depth);
      case "any":
      case "undeclared":
        return undefined;
      case "class":
        fits = this.#isInstance?.(value, type) ?? true;
        break;
      case "null":
      case "void":
        fits = value === null || value === undefined;
        break;
      default:
        fits = kindOf(value) === named.kind;
    }
    return fits ? undefined : { value, expected: type };
  }

  #spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps <= MANIFEST.minArgumentSteps) return;
    this.#budget ??= Math.min(MANIFEST.maxArgumentSteps, MANIFEST.argumentStepsPerValue * countValues(this.#args));
    if (this.#steps > this.#budget) throw new TooComplex();
  }

  #checkUnion(value: unknown, union: TypeRef[], depth: number): Misfit | undefined {
    let deeper: Misfit | undefined;
    let nearMisses = 0;
    let misfit: Misfit | undefined;
    this.#openUnions++;
    for (const member of union) {
      misfit = this.check(value, member, depth + 1);
      if (!misfit) break;
      if ("key" in misfit && nearMisses++ === 0) deeper = misfit;
    }
    this.#openUnions--;
    if (!misfit) return undefined;
    // Where only one alternative has the right outline, what is wrong inside it says the most.
    return nearMisses === 1 ? deeper : { value, expected: { union } };
  }

  #checkItems(value: unknown, item: TypeRef, expected: TypeRef, depth: number): Misfit | undefined {
    if (!Array.isArray(value)) return { value, expected };
    for (let key = 0; key < value.length; key++) {
      const inside = this.check(value[key], item, depth + 1);
      if (inside) return { key, inside };
    }
    return undefined;
  }

  #checkEntries(value: unknown, item: TypeRef, expected: TypeRef, depth: number): Misfit | undefined {
    if (!isObject(value)) return { value, expected };
    const keys = Object.keys(value);
    this.#spend(keys.length);
    for (const key of keys) {
      const inside = this.check(value[key], item, depth + 1);
      if (inside) return { key, inside };
    }
    return undefined;
  }

  #checkCustom(value: unknown, type: TypeDefinition, name: string, depth: number): Misfit | undefined {
    const { fields, values } = type;
    if (!fields || !isObject(value)) {
      if (!values) return fields && { value, expected: name };
      if (typeof value === "string" && (type.open || isChoice(values, value))) return undefined;
      return { value, expected: type.open ? "string" : { choices: values } };
    }
    if (this.#openUnions === 0) return this.#checkFields(value, fields, depth);

    // Each alternative of a recursive union would otherwise walk the same subtree again, at every level.
    this.#known ??= new Map();
    const known = this.#known.get(type) ?? new Map<object, Misfit | undefined>();
    this.#known.set(type, known);
    if (known.has(value)) return known.get(value);
    const before = this.#steps;
    const misfit = this.#checkFields(value, fields, depth);
    if (this.#steps - before > MANIFEST.argumentStepsPerValue) known.set(value, misfit);
    return misfit;
  }

  #checkFields(object: Record<string, unknown>, fields: Record<string, Field>, depth: number): Misfit | undefined {
    let list = fieldLists.get(fields);
    if (!list) {
      list = Object.entries(fields);
      fieldLists.set(fields, list);
    }
    for (const [key, field] of list) {
      const value = getOwn(object, key);
      const absent = value === undefined || value === null;
      if (absent && (field.optional || field.default !== undefined)) {
        this.#spend(1);
        continue;
      }
      const inside = this.check(value, field.type, depth + 1);
      if (inside) return { key, inside };
      if (field.enum && !field.open && !absent && !isChoice(field.enum, value)) {
        return { key, inside: { value, expected: { choices: field.enum } } };
      }
    }
    return undefined;
  }
}

function describeType(type: TypeRef): string {
  if (typeof type !== "string") {
    if (type.union) return clip([...new Set(type.union.map(describeType))].join(" or "), MANIFEST.nameChars);
    if (type.optional !== undefined) return `${describeType(type.optional)} or null`;
    return type.array === undefined ? "an object" : "an array";
  }
  if (type === "null" || type === "void") return "null";
  if (type.endsWith("[]")) return "an array";
  return `${/^[aeio]/i.test(type) ? "an" : "a"} ${type}`;
}

function describeMisfit(parameter: string, outermost: Misfit): string {
  const path: (string | number)[] = [parameter];
  let misfit = outermost;
  for (; "key" in misfit; misfit = misfit.inside)
    path.push(typeof misfit.key === "string" ? clip(misfit.key) : misfit.key);
  const where = clip(formatPath(path), MANIFEST.nameChars);
  const { value, expected } = misfit;
  if (typeof expected === "string" || !("choices" in expected)) {
    return `${where} must be ${describeType(expected)}, got ${kindOf(value)}`;
  }
  const shown = expected.choices.slice(0, SHOWN_CHOICES).map((choice) => clip(JSON.stringify(choice)));
  if (expected.choices.length > SHOWN_CHOICES) shown.push("…");
  return `${where} must be one of ${shown.join(", ")}, got ${typeof value === "string" ? quote(value) : kindOf(value)}`;
}

/**
 * Checks a call's JSON arguments and fills in defaults. JSON has no `undefined`, so `null` counts as left out.
 * Arguments beyond the declared ones pass unchecked, as do host classes unless `isInstance` is given.
 * An accessor takes none to be read, and one to be written.
 */
export function checkArguments(
  app: AppManifest,
  name: string,
  binding: { params?: readonly Parameter[]; accessor?: Accessor["accessor"] },
  args: unknown[],
  isInstance?: InstanceTest,
): CheckedArguments {
  const { accessor } = binding;
  if (accessor && args.length === 0) return { ok: true, args };
  if (accessor === "get") return { ok: false, message: `${name} is read-only` };
  const subject = accessor ? name : `${name}()`;
  const fitting = new Fitting(app, args, isInstance);
  const filled = [...args];
  for (const [index, parameter] of (binding.params ?? []).entries()) {
    const value = parameter.variadic ? args.slice(index) : args[index];
    if ((value === undefined || value === null) && isOptional(parameter)) {
      if (parameter.default === undefined) continue;
      while (filled.length < index) filled.push(null);
      filled[index] = parameter.default;
      continue;
    }
    try {
      const misfit = fitting.check(value, parameter.variadic ? { array: parameter.type } : parameter.type, 0);
      if (misfit) return { ok: false, message: `${subject}: ${describeMisfit(parameter.name, misfit)}` };
    } catch (error) {
      if (!(error instanceof TooComplex)) throw error;
      return { ok: false, message: `${subject}: ${parameter.name} is too complex to check against its declared type` };
    }
  }
  return { ok: true, args: filled };
}
