import { callBuiltin } from "../core/bridge.ts";
import { comparer } from "./intl/collation.ts";
import { Locale } from "./intl/locale.ts";
import { asDecimal, asNumber, type Kind, readLocales, readOptions, recipeOf, use } from "./intl/recipe.ts";
import { segmentsOf } from "./intl/segments.ts";

/** Makes, from a formatter's recipe, the function behind one of its methods. */
type Method = (recipe: string, name: string) => (...args: unknown[]) => unknown;
type Convert = (value: unknown) => unknown;

/** The three oldest classes may be called without `new`, and hand out a method that is bound to the formatter. */
const BOUND: Partial<Record<Kind, string>> = { Collator: "compare", DateTimeFormat: "format", NumberFormat: "format" };

function hide(target: object, members: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

function defineClass(kind: Kind, methods: Record<string, Method>): unknown {
  const states = new WeakMap<object, { recipe: string; bound?: unknown }>();
  const stateOf = (formatter: object): { recipe: string; bound?: unknown } => {
    const state = states.get(formatter);
    if (!state) throw new TypeError(`A method of Intl.${kind} was called on something else.`);
    return state;
  };

  function Formatter(this: object, locales?: unknown, options?: unknown): object {
    if (!new.target && !BOUND[kind]) throw new TypeError(`Constructor Intl.${kind} requires 'new'`);
    const formatter = new.target ? this : Object.create(Formatter.prototype);
    const recipe = recipeOf(kind, locales, readOptions(kind, options));
    callBuiltin("intl.check", [recipe]);
    states.set(formatter, { recipe });
    return formatter;
  }

  const { prototype } = Formatter;
  const resolvedOptions: Method = (recipe) => () => callBuiltin("intl.options", [recipe]);
  for (const [name, method] of Object.entries({ ...methods, resolvedOptions })) {
    function get(this: object): unknown {
      const state = stateOf(this);
      state.bound ??= method(state.recipe, name);
      return state.bound;
    }
    function unbound(this: object, ...args: unknown[]): unknown {
      return method(stateOf(this).recipe, name)(...args);
    }
    if (name === BOUND[kind]) Object.defineProperty(prototype, name, { get, configurable: true });
    else hide(prototype, { [name]: unbound });
  }
  hide(Formatter, {
    name: kind,
    supportedLocalesOf: (tags: unknown) => callBuiltin("intl.supported", [kind, readLocales(tags)]),
  });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: `Intl.${kind}`, configurable: true });
  return Formatter;
}

function viaHost(...converters: Convert[]): Method {
  return (recipe, name) =>
    (...args) =>
      use(recipe, name, ...converters.map((convert, at) => convert(args[at])));
}

function range(convert: Convert): Method {
  const required: Convert = (value) => {
    if (value === undefined) throw new TypeError("A range needs a start and an end.");
    return convert(value);
  };
  return viaHost(required, required);
}

const formatting = (method: Method): Record<string, Method> => ({ format: method, formatToParts: method });
const ranges = (method: Method): Record<string, Method> => ({ formatRange: method, formatRangeToParts: method });

const asText: Convert = (value) => `${value}`;
const asTime: Convert = (value) => asNumber(value === undefined ? Date.now() : value);
const asList: Convert = (value = []) =>
  [...(value as unknown[])].map((item) => {
    if (typeof item !== "string") throw new TypeError(`Iterable yielded ${String(item)} which is not a string`);
    return item;
  });

const compare: Method = (recipe) => {
  const order = comparer(recipe);
  return (a, b) => order(`${a}`, `${b}`);
};

const CLASSES: Partial<Record<Kind, Record<string, Method>>> = {
  Collator: { compare },
  DateTimeFormat: { ...formatting(viaHost(asTime)), ...ranges(range(asNumber)) },
  DisplayNames: { of: viaHost(asText) },
  ListFormat: formatting(viaHost(asList)),
  NumberFormat: { ...formatting(viaHost(asDecimal)), ...ranges(range(asDecimal)) },
  PluralRules: { select: viaHost(asNumber), selectRange: range(asNumber) },
  RelativeTimeFormat: formatting(viaHost(asNumber, asText)),
  Segmenter: { segment: (recipe) => (text) => segmentsOf(recipe, `${text}`) },
};

const intl = Object.defineProperty({}, Symbol.toStringTag, { value: "Intl", configurable: true });

for (const [kind, methods] of Object.entries(CLASSES)) hide(intl, { [kind]: defineClass(kind as Kind, methods) });
hide(intl, {
  Locale,
  getCanonicalLocales: (tags: unknown) => callBuiltin("locale.canonical", [readLocales(tags)]),
  supportedValuesOf: (key: unknown) => callBuiltin("locale.values", [`${key}`]),
});

export { intl as Intl };
