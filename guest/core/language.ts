// Where the language itself differs from bare QuickJS.

import { Ask, type Preparation } from "../../sandbox/protocol/guest.ts";
import { correctBuiltIns } from "./corrections.ts";
import { ask, defineGlobal, defineProperty } from "./host.ts";

function replace(target: object, name: string, value: unknown): void {
  defineProperty(target, name, { value, writable: true, configurable: true });
}

const REFUSAL =
  "Scripts cannot make code from text: eval and the Function constructors are turned off. " +
  'To turn them on, put "platform.eval" in the manifest\'s capabilities, and have an admin approve it.';

/** Before any of a program has run. Nothing else refers to the originals, so no road leads back to them. */
export function removeEval({ evaluation }: Preparation): void {
  const isAsked = evaluation === "asked";
  function refuseCode(): never {
    if (isAsked) ask(Ask.evaluate);
    throw new TypeError(REFUSAL);
  }
  defineGlobal("eval", { eval: () => refuseCode() }.eval);
  for (const sample of [() => {}, async () => {}, function* () {}, async function* () {}]) {
    const prototype = Object.getPrototypeOf(sample);
    // biome-ignore lint/complexity/useArrowFunction: `new Function()` must reach the refusal too
    const standIn = function () {
      refuseCode();
    };
    replace(standIn, "name", prototype.constructor.name);
    standIn.prototype = prototype;
    replace(prototype, "constructor", standIn);
  }
  defineGlobal("Function", Function.prototype.constructor);
}

/** QuickJS reports a full stack with an error class of its own. */
function renameInternalError(): void {
  const globals = globalThis as unknown as { InternalError?: ErrorConstructor };
  const prototype = globals.InternalError?.prototype as Error;
  Object.setPrototypeOf(prototype, RangeError.prototype);
  replace(prototype, "name", "RangeError");
  replace(prototype, "constructor", RangeError);
  delete globals.InternalError;
}

/** The engine makes these names when they are first read, and the host cannot do that while it writes a stack. */
function prepareErrorNames(): void {
  const kinds = [Error, TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError, AggregateError];
  for (const { prototype } of kinds) Reflect.get(prototype, "name");
}

/** The generator's state is in the snapshot, so each run seeds it anew on first use. */
function seedRandom(): void {
  const next = Math.random;
  let isSeeded = false;
  const random = (): number => {
    if (!isSeeded) ask(Ask.seedMath);
    isSeeded = true;
    return next();
  };
  replace(Math, "random", random);
}

export function adjustLanguage(): void {
  renameInternalError();
  prepareErrorNames();
  seedRandom();
  correctBuiltIns();
}
