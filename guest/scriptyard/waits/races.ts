// Whether anything still wants a promise. A wait that has lost a race must not take the signal meant for the next.

type Handler = ((value: unknown) => unknown) | null | undefined;

/** For each promise that is followed: counts one more, or one fewer, of those who wait for it. */
const counters = new WeakMap<object, (change: 1 | -1) => void>();
let isInUse = false;
let lost = 0;

/** How many races have ended that had others than waits among their runners. */
export const racesLost = (): number => lost;

const chain = (promise: unknown, onValue?: Handler, onError?: Handler): Promise<unknown> =>
  Promise.prototype.then.call(promise, onValue, onError);

/** `onChange` hears when the last who waited for it, or for a promise made from it, has stopped, and when one starts again. */
export function follow(promise: Promise<unknown>, onChange: (isWanted: boolean) => void): Promise<unknown> {
  let [count, isWanted] = [0, true];
  const add = (change: 1 | -1): void => {
    count += change;
    if (isWanted === count > 0) return;
    isWanted = count > 0;
    onChange(isWanted);
  };
  const then = (onValue: Handler, onError: Handler): Promise<unknown> => {
    add(1);
    return follow(chain(promise, onValue, onError), (isStillWanted) => add(isStillWanted ? 1 : -1));
  };
  isInUse = true;
  counters.set(promise, add);
  // With another constructor than Promise, `await` calls `then` too.
  return Object.defineProperties(promise, {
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
  const adders = items.flatMap((item) => counters.get(item as object) ?? []);
  const hasOthers = isRace && adders.length < items.length;
  if (adders.length === 0 && !hasOthers) return original(items);
  let [isHolding, hasSettled] = [false, false];
  const hold = (isWanted: boolean): void => {
    if (isHolding === (isWanted && !hasSettled)) return;
    isHolding = !isHolding;
    for (const add of adders) add(isHolding ? 1 : -1);
  };
  const release = (): void => {
    hasSettled = true;
    if (hasOthers) lost++;
    hold(false);
  };
  hold(true);
  const combined = original(items.map((item) => (counters.has(item as object) ? chain(item) : item)));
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
