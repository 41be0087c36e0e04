// Whether anything still wants a promise. A wait that has lost a race must not take the signal meant for the next.

type Handler = ((value: unknown) => unknown) | null | undefined;

/** How those who depend on a promise tell it so. */
interface Interest {
  /** Counts one more, or one fewer, of those who wait for it. */
  want(change: 1 | -1): void;
  /** The same for `then` handlers, which are to run even if nothing waits for what they return. */
  handle(change: 1 | -1): void;
}

/** A WeakMap would keep every wait alive: QuickJS never frees an entry whose value refers to its key. */
const INTEREST = Symbol("interest");
const interestOf = (item: unknown): Interest | undefined =>
  item instanceof Promise ? Reflect.get(item, INTEREST) : undefined;
let isInUse = false;
let lost = 0;

/** How many races have ended that had others than waits among their runners. */
export const racesLost = (): number => lost;

const chain = (promise: unknown, onValue?: Handler, onError?: Handler): Promise<unknown> =>
  Promise.prototype.then.call(promise, onValue, onError);

/**
 * `onChange` hears when the last who waited for it, or for a promise made from it, has stopped, and when one starts
 * again. It also hears whether a handler depends on the promise.
 */
export function follow(
  promise: Promise<unknown>,
  onChange: (isWanted: boolean, isHandled: boolean) => void,
): Promise<unknown> {
  let [wanting, handlers, isWanted] = [0, 0, true];
  const interest: Interest = {
    want(change) {
      wanting += change;
      if (isWanted === wanting > 0) return;
      isWanted = wanting > 0;
      onChange(isWanted, handlers > 0);
    },
    handle(change) {
      handlers += change;
      if (handlers === (change > 0 ? 1 : 0)) onChange(isWanted, handlers > 0);
    },
  };
  const then = (onValue: Handler, onError: Handler): Promise<unknown> => {
    let isCounted = true;
    interest.want(1);
    interest.handle(1);
    return follow(chain(promise, onValue, onError), (isStillWanted) => {
      if (isCounted !== isStillWanted) interest.want(isStillWanted ? 1 : -1);
      isCounted = isStillWanted;
    });
  };
  isInUse = true;
  // With another constructor than Promise, `await` calls `then` too.
  return Object.defineProperties(promise, {
    [INTEREST]: { value: interest },
    constructor: { value: undefined, writable: true, configurable: true },
    // biome-ignore lint/suspicious/noThenProperty: it is a promise
    then: { value: then, writable: true, configurable: true },
  });
}

function combine(
  original: (items: unknown[]) => Promise<unknown>,
  items: unknown[],
  isRace: boolean,
): Promise<unknown> {
  const followed = items.flatMap((item) => interestOf(item) ?? []);
  const hasOthers = isRace && followed.length < items.length;
  if (followed.length === 0 && !hasOthers) return original(items);
  const held = { want: false, handle: false };
  let hasSettled = false;
  const pass = (kind: keyof Interest, isHeld: boolean): void => {
    if (held[kind] === (isHeld && !hasSettled)) return;
    held[kind] = !held[kind];
    for (const interest of followed) interest[kind](held[kind] ? 1 : -1);
  };
  const hold = (isWanted: boolean, isHandled: boolean): void => {
    pass("handle", isHandled);
    pass("want", isWanted);
  };
  const release = (): void => {
    hasSettled = true;
    if (hasOthers) lost++;
    hold(false, false);
  };
  hold(true, false);
  const combined = original(items.map((item) => (interestOf(item) ? chain(item) : item)));
  const onValue = (value: unknown): unknown => {
    release();
    return value;
  };
  const onError = (error: unknown): never => {
    release();
    throw error;
  };
  return follow(chain(combined, onValue, onError), hold);
}

for (const name of ["all", "allSettled", "any", "race"] as const) {
  const original = Promise[name] as (this: unknown, items: unknown) => Promise<unknown>;
  const replacement = {
    [name](this: unknown, items: Iterable<unknown>): Promise<unknown> {
      if (!isInUse || this !== Promise) return original.call(this, items);
      try {
        return combine((all) => original.call(this, all), [...items], name === "any" || name === "race");
      } catch (error) {
        return Promise.reject(error);
      }
    },
  };
  Object.assign(Promise, replacement);
}
