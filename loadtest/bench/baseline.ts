// The plain way, with no sandbox: insert a row, add a BullMQ job, update the row, and hear back through QueueEvents.

import { randomUUID } from "node:crypto";
import { serve } from "@hono/node-server";
import { type Job, Queue, QueueEvents, Worker } from "bullmq";
import { Hono } from "hono";
import { Redis } from "ioredis";
import pg from "pg";

interface Sum {
  id: string;
  input: { a: number; b: number };
}

const { DATABASE_URL, REDIS_URL = "", PORT } = process.env;
const database = new pg.Pool({ connectionString: DATABASE_URL, max: 12 });
const options = () => ({ connection: new Redis(REDIS_URL, { maxRetriesPerRequest: null }) });

if (process.argv[2] === "worker") {
  const run = async ({ data: { id, input } }: Job<Sum>) => {
    const value = input.a + input.b;
    await database.query("update baseline set status = 'succeeded', value = $2 where id = $1", [id, String(value)]);
    return value;
  };
  new Worker("baseline", run, { ...options(), concurrency: 32, removeOnComplete: { count: 1_000 } });
} else {
  await database.query("create table baseline (id uuid primary key, status text, input text, value text)");
  const [queue, events] = [
    new Queue<Sum>("baseline", options()).setMaxListeners(0),
    new QueueEvents("baseline", options()),
  ];
  await events.waitUntilReady();
  const app = new Hono().post("/execute", async (context) => {
    const [id, { input }] = [randomUUID(), await context.req.json<Pick<Sum, "input">>()];
    await database.query("insert into baseline values ($1, 'queued', $2)", [id, JSON.stringify(input)]);
    const value = await (await queue.add("run", { id, input })).waitUntilFinished(events);
    return context.json({ id, status: "succeeded", value });
  });
  serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(PORT) }, () => console.log("listening"));
}
