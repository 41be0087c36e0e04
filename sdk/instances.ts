import { BindingError } from "./binding-error.ts";
import { randomHex } from "./random.ts";

/** An instance of a host class, on the wire. */
export interface Handle {
  $class: string;
  $handle: string;
}

interface Holder {
  byId: Map<string, { instance: object; handle: Handle }>;
  handles: Map<object, Handle>;
  expiry?: ReturnType<typeof setTimeout>;
}

export interface InstanceOptions {
  ttlMs: number;
  most: number;
  onRelease(instance: object): Promise<void>;
}

/** The instances that executions hold. A handle is good only in the execution that was given it. */
export class Instances {
  readonly #options: InstanceOptions;
  readonly #holders = new Map<string, Holder>();
  /** One object may be handed to several executions at once. */
  readonly #holderCounts = new Map<object, number>();
  #count = 0;

  constructor(options: InstanceOptions) {
    this.#options = options;
  }

  get count(): number {
    return this.#count;
  }

  /** Puts off the expiry of what an execution holds. */
  touch(executionId: string): void {
    const holder = this.#holders.get(executionId);
    if (!holder) return;
    clearTimeout(holder.expiry);
    holder.expiry = setTimeout(() => void this.release(executionId, [...holder.byId.keys()]), this.#options.ttlMs);
    // In Node, it must not keep the process alive.
    (holder.expiry as { unref?(): void }).unref?.();
  }

  hold(executionId: string, className: string, instance: object): Handle {
    const holder: Holder = this.#holders.get(executionId) ?? { byId: new Map(), handles: new Map() };
    const known = holder.handles.get(instance);
    if (known) return known;
    if (this.#count >= this.#options.most) {
      if (!this.#holderCounts.has(instance)) void this.#options.onRelease(instance);
      throw new BindingError(`the backend holds its limit of ${this.#options.most} instances`, {
        code: "E_OUT_OF_RANGE",
      });
    }
    const handle = { $class: className, $handle: randomHex(16) };
    holder.byId.set(handle.$handle, { instance, handle });
    holder.handles.set(instance, handle);
    this.#holderCounts.set(instance, (this.#holderCounts.get(instance) ?? 0) + 1);
    this.#count++;
    this.#holders.set(executionId, holder);
    if (!holder.expiry) this.touch(executionId);
    return handle;
  }

  find(executionId: string, { $class, $handle }: Handle): object {
    const held = this.#holders.get(executionId)?.byId.get($handle);
    if (held && held.handle.$class === $class) return held.instance;
    const reason = "the backend does not hold that instance: it has expired, or another process made it";
    throw new BindingError(reason, { code: "E_INVALID_STATE" });
  }

  async release(executionId: string, ids: string[]): Promise<void> {
    const holder = this.#holders.get(executionId);
    if (!holder) return;
    const unheld = ids.flatMap((id) => this.#drop(holder, id));
    if (holder.byId.size === 0) {
      clearTimeout(holder.expiry);
      this.#holders.delete(executionId);
    }
    await Promise.all(unheld.map(this.#options.onRelease));
  }

  async releaseAll(): Promise<void> {
    await Promise.all([...this.#holders].map(([id, { byId }]) => this.release(id, [...byId.keys()])));
  }

  /** Gives the instance, if this was its last holder. */
  #drop(holder: Holder, id: string): object[] {
    const instance = holder.byId.get(id)?.instance;
    if (!instance) return [];
    holder.byId.delete(id);
    holder.handles.delete(instance);
    this.#count--;
    const others = (this.#holderCounts.get(instance) ?? 1) - 1;
    if (others > 0) this.#holderCounts.set(instance, others);
    else this.#holderCounts.delete(instance);
    return others > 0 ? [] : [instance];
  }
}
