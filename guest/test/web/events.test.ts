import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();

likeNode(sandbox, {
  "timers, microtasks and promises run in order": `
    const seen = [];
    const done = new Promise((resolve) => setTimeout(resolve, 40));
    setTimeout((a, b) => { seen.push(a + b); queueMicrotask(() => seen.push("between")); }, 0, "fir", "st");
    setTimeout(() => seen.push("second"), 0);
    clearTimeout(setTimeout(() => seen.push("never"), 0));
    Promise.resolve().then(() => seen.push("promise"));
    queueMicrotask(() => seen.push("microtask"));
    await done;
    return seen`,
  "listeners: order, duplicates, once, removal and objects": `
    const [target, seen, controller] = [new EventTarget(), [], new AbortController()];
    const late = () => seen.push("late");
    function first(event) { seen.push([this === target, event.target === target, event.eventPhase]); target.removeEventListener("e", late); }
    for (const listener of [first, first, late, { handleEvent: (event) => seen.push(event.detail) }]) target.addEventListener("e", listener);
    target.addEventListener("e", () => seen.push("once"), { once: true });
    target.addEventListener("e", () => seen.push("until"), { signal: controller.signal });
    target.dispatchEvent(new CustomEvent("e", { detail: 1 }));
    controller.abort();
    target.dispatchEvent(new CustomEvent("e"));
    return seen`,
  "cancelling and stopping an event": `
    class Mine extends EventTarget {}
    const [target, seen] = [new Mine(), []];
    target.addEventListener("e", (event) => { event.preventDefault(); event.stopImmediatePropagation(); });
    target.addEventListener("e", () => seen.push("never"));
    const events = [new Event("e"), new Event("e", { cancelable: true, bubbles: true })];
    return [seen, events.map((e) => [target.dispatchEvent(e), e.defaultPrevented, e.bubbles, e.currentTarget, e.isTrusted]),
      await attempt(() => new Event()), await attempt(() => target.dispatchEvent({ type: "e" }))]`,
  "abort signals": `
    const [controller, seen] = [new AbortController(), []];
    const any = AbortSignal.any([controller.signal, new AbortController().signal]);
    controller.signal.onabort = (event) => seen.push([event.type, event.isTrusted]);
    any.addEventListener("abort", () => seen.push(any.reason.message));
    controller.abort();
    controller.abort("again");
    return [seen, controller.signal.reason instanceof DOMException, controller.signal instanceof EventTarget,
      AbortSignal.any([AbortSignal.abort(null)]).reason, await attempt(() => any.throwIfAborted()), await attempt(() => new AbortSignal())]`,
  "a signal that times out": `
    const signal = AbortSignal.timeout(1);
    await new Promise((resolve) => setTimeout(resolve, 30));
    return [signal.reason.name, signal.reason.code, signal.reason.message, await attempt(() => AbortSignal.timeout(-1))]`,
  DOMException: `return [new DOMException(), new DOMException("m", "DataCloneError"), new DOMException("m", { name: "Mine", cause: 1 })]
    .map((e) => [e.name, e.message, e.code, e.cause, e instanceof Error, String(e), e.ABORT_ERR, DOMException.TIMEOUT_ERR])`,
  "a channel carries copies, in order, after microtasks": `
    const [{ port1, port2 }, seen, sent] = [new MessageChannel(), [], { a: 1 }];
    port2.postMessage(sent);
    port2.postMessage("end");
    sent.a = 2;
    queueMicrotask(() => seen.push("microtask"));
    await new Promise((resolve) => { port1.onmessage = ({ data }) => { seen.push(data); if (data === "end") resolve(); }; });
    port1.close();
    return seen`,
});

test("a signal's timeout that never comes leaves no warning", async () => {
  expect(await sandbox.run("AbortSignal.timeout(60_000).aborted")).toMatchObject({ value: "false", logs: [] });
});

test("a listener that throws fails the run, after the others have run", async () => {
  const { failure, logs } = await sandbox.run(`
    const target = new EventTarget();
    target.addEventListener("e", () => { throw new Error("from a listener"); });
    target.addEventListener("e", () => console.log("next"));
    target.dispatchEvent(new Event("e"));`);
  expect(failure).toMatchObject({ code: "script_error", message: "from a listener" });
  expect(logs[0].message).toBe("next");
});

test("performance.now counts from the run's start", async () => {
  const startMs = Date.now();
  const [origin, before, now, after] = await sandbox.resultOf(
    "[performance.timeOrigin, Date.now(), performance.now(), Date.now()]",
  );
  expect(origin).toBeGreaterThanOrEqual(startMs);
  expect(origin + now).toBeGreaterThanOrEqual(before);
  expect(origin + now).toBeLessThanOrEqual(after);
});
