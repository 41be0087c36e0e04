import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { createBindingHandler } from "./index.ts";

const secret = `whsec_${"A".repeat(32)}`;
const manifest = {
  xript: "0.10",
  bindings: {
    say: { params: [{ optional: true }, { variadic: true }] },
    till: { members: { total: { accessor: "get" }, note: { accessor: "get-set" } } },
    print: { optional: true },
    scale: { optional: true, members: { weigh: {} } },
  },
};
const say = (level = "low", ...words) => [level, words];

/** Gives a function that makes a signed call, and gives its value or its error's code. */
function serve(bindings, xript = manifest.xript) {
  const handler = createBindingHandler({ manifest: { ...manifest, xript }, secret, bindings });
  return async (binding, args = [], operation = undefined) => {
    const [body, now] = [JSON.stringify({ binding, args, operation, execution_id: "e" }), new Date()];
    const headers = {
      "webhook-id": "c",
      "webhook-timestamp": String(Math.floor(now / 1000)),
      "webhook-signature": new Webhook(secret).sign("c", now, body),
    };
    const { value, error } = await (
      await handler.fetch(new Request("http://localhost/", { method: "POST", headers, body }))
    ).json();
    return error?.code ?? value;
  };
}

class Till {
  reads = 0;
  note = "";
  get total() {
    return ++this.reads;
  }
}

test("an accessor is read on each call and never before, and written only if it says so", async () => {
  const call = serve({ say, till: new Till() });
  expect([await call("till.total"), await call("till.total")]).toEqual([1, 2]);
  expect(await call("till.total", [9])).toBe("E_NOT_SUPPORTED");
  expect([await call("till.note", [null]), await call("till.note")]).toEqual([undefined, null]);
});

test("an accessor may be a function, which may be async", async () => {
  const notes = [];
  const call = serve(() => ({ till: { note: async (...given) => (given.length > 0 ? notes.push(...given) : notes) } }));
  expect([await call("till.note", ["a"]), await call("till.note")]).toEqual([undefined, ["a"]]);
});

test("a variadic parameter gets the rest, and a skipped optional one its default", async () => {
  expect(await serve({ say, till: new Till() })("say", [null, "a", null, "c"])).toEqual(["low", ["a", null, "c"]]);
});

test("before their version, the keys open nothing", async () => {
  expect(await serve(() => ({ say }), "0.8")("say", [null, "a", "b"])).toEqual([null, ["a"]]);
  expect(await serve(() => ({ till: new Till() }), "0.9")("till.total")).toBe("E_NOT_SUPPORTED");
});

test("what is optional may be left out, but not a member of a namespace that is there", async () => {
  const call = serve({ say, till: new Till() });
  expect(await call("print")).toBe("E_NOT_SUPPORTED");
  const names = ["say", "till", "till.total", "print", "scale", "scale.weigh", "till.reads", "constructor"];
  const served = await Promise.all(names.map((name) => call("$has", [name], "has")));
  expect(names.filter((_, index) => served[index])).toEqual(["say", "till", "till.total"]);
  expect(() => serve({ say, till: { note: "" }, scale: {} })).toThrow("was not given: till.total, scale.weigh.");
});
