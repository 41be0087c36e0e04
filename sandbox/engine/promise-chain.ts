// A run finishes its host calls before it ends, except for those that have lost a race. A script cannot see that an
// async function is waiting for a call, but the engine's memory shows it. That memory is untrusted, so the walk is bounded.

import {
  AsyncFunctionField,
  AsyncGeneratorField,
  ClassId,
  ClosureField,
  NativeClosureField,
  ObjectField,
  PromiseField,
  PromiseState,
  ReactionField,
  Tag,
} from "./layout.ts";

const MAX_STEPS = 20_000;

/** Follows a pending promise to all the promises that wait for it, directly or through others. */
class ChainWalk {
  steps = 0;
  readonly #words: Int32Array;
  readonly #promises = new Set<number>();

  constructor(words: Int32Array) {
    this.#words = words;
  }

  /** `Promise.race` gives its own `resolve` to each runner's `then`. So a loser leads to a `resolve` that is used up. */
  reachesSettledRace(cell: number): boolean {
    this.#add(this.#objectIn(cell, ClassId.promise));
    for (const promise of this.#promises) {
      for (const reaction of this.#list(this.#dataOf(promise) + PromiseField.reactions)) {
        this.#follow(reaction + ReactionField.resolve);
        if (this.#followHandler(reaction + ReactionField.handler)) return true;
      }
    }
    return false;
  }

  /** Whether the handler belongs to a race that is over. Otherwise it adds the promises that the handler settles. */
  #followHandler(cell: number): boolean {
    if (this.#objectIn(cell, ClassId.resolve)) return this.#follow(cell) !== PromiseState.pending;
    const resume = this.#objectIn(cell, ClassId.resumeAsync);
    if (resume) {
      this.#follow(this.#dataOf(resume) + AsyncFunctionField.resolve);
      return this.#followClosure(this.#at(this.#dataOf(resume) + AsyncFunctionField.callee));
    }
    const native = this.#objectIn(cell, ClassId.nativeClosure);
    if (native) this.#followNative(this.#dataOf(native));
    const closure = this.#objectIn(cell, ClassId.closure);
    return closure !== 0 && this.#followClosure(closure);
  }

  /** A timeout written by hand has no `Promise.race`: it rejects a promise whose `resolve` the handler has captured. */
  #followClosure(closure: number): boolean {
    const count = this.#at(this.#dataOf(closure) + ClosureField.capturedCount);
    const variables = this.#at(closure + ObjectField.capturedVariables);
    for (let index = 0; index < count && this.#step(); index++) {
      const value = this.#at(this.#at(variables + 4 * index) + ClosureField.valueOfVariable);
      if (this.#follow(value) === PromiseState.rejected) return true;
    }
    return false;
  }

  /** The engine's own handlers: one item of `Promise.all` or `allSettled`, or the next step of an async generator. */
  #followNative(data: number): void {
    const count = (this.#at(data + NativeClosureField.count) >>> 8) & 0xff;
    for (let index = 0; index < count && this.#step(); index++) {
      const cell = data + NativeClosureField.values + 8 * index;
      const generator = this.#objectIn(cell, ClassId.asyncGenerator);
      if (!generator) this.#follow(cell);
      else {
        for (const request of this.#list(this.#dataOf(generator) + AsyncGeneratorField.requests))
          this.#follow(request + AsyncGeneratorField.resolveOfRequest);
      }
    }
  }

  /** If the cell holds a `resolve` function, adds its promise to the walk and gives that promise's state. */
  #follow(cell: number): number | undefined {
    const resolve = this.#objectIn(cell, ClassId.resolve);
    return resolve ? this.#add(this.#objectIn(this.#dataOf(resolve), ClassId.promise)) : undefined;
  }

  #add(promise: number): number {
    const state = this.#at(this.#dataOf(promise) + PromiseField.state);
    if (promise !== 0 && state === PromiseState.pending) this.#promises.add(promise);
    return state;
  }

  /** The items of a circular list, in which the second word of each is the address of the next. */
  *#list(head: number): Generator<number> {
    for (let item = this.#at(head + 4); item !== head && this.#step(); item = this.#at(item + 4)) yield item;
  }

  /** The object in the cell if it is of that class, and otherwise 0. */
  #objectIn(cell: number, classId: number): number {
    const object = this.#at(cell + 4) === Tag.object ? this.#at(cell) : 0;
    return object !== 0 && this.#at(object + ObjectField.classId) >>> 16 === classId ? object : 0;
  }

  #dataOf(object: number): number {
    return this.#at(object + ObjectField.data);
  }

  #at(address: number): number {
    return this.#words[address >>> 2] ?? 0;
  }

  #step(): boolean {
    return ++this.steps < MAX_STEPS;
  }
}

/** Whether the promise in this cell, or one that waits for it, has lost a race. `steps` is the work that it took. */
export function hasLostRace(words: Int32Array, cell: number): { hasLost: boolean; steps: number } {
  const walk = new ChainWalk(words);
  return { hasLost: walk.reachesSettledRace(cell), steps: walk.steps };
}
