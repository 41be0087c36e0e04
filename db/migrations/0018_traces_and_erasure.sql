ALTER TABLE "approvals" ADD COLUMN "params" text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "trace" text;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "live_logs" text;--> statement-breakpoint
ALTER TABLE "events" ADD COLUMN "tags" jsonb;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "metadata" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "tags" jsonb;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "trace" text;--> statement-breakpoint
CREATE INDEX "events_by_tags" ON "events" USING gin ("tags" jsonb_path_ops) WHERE tags is not null;--> statement-breakpoint
CREATE INDEX "messages_by_tags" ON "messages" USING gin ("tags" jsonb_path_ops) WHERE tags is not null;
--> statement-breakpoint
-- The operator's own executions only warm a new process up. These two functions store nothing of them.
CREATE OR REPLACE FUNCTION take_keys(claims json, kept_ms float8) RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  lost uuid[];
BEGIN
  WITH wanted AS (SELECT * FROM json_to_recordset(claims) AS r (tenant_id uuid, key text, fingerprint text, ids uuid[])
    WHERE tenant_id <> '00000000-0000-0000-0000-000000000000'),
  taken AS (
    INSERT INTO idempotency_keys AS k (tenant_id, key, fingerprint, execution_ids)
    SELECT DISTINCT ON (tenant_id, key) * FROM wanted ORDER BY tenant_id, key
    ON CONFLICT (tenant_id, key) DO UPDATE
      SET fingerprint = excluded.fingerprint, execution_ids = excluded.execution_ids, created_at = now()
      WHERE k.created_at <= now() - kept_ms * interval '1 ms'
        OR CASE WHEN k.fingerprint = 'url' THEN NOT is_delivered(k.tenant_id, k.execution_ids[1]) END
    RETURNING execution_ids[1] AS id)
  SELECT array_agg(ids[1]) INTO lost FROM wanted WHERE ids[1] NOT IN (SELECT id FROM taken);
  RETURN lost;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION insert_executions(rows json, inputs text[], results text[], claims json, kept_ms float8, audit json)
RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  repeats uuid[];
BEGIN
  IF claims IS NOT NULL THEN
    repeats := take_keys(claims, kept_ms);
  END IF;
  IF audit IS NOT NULL THEN
    PERFORM append_audit(audit, repeats);
  END IF;
  INSERT INTO executions (tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, person, trace, tags,
    callback_url, message_id, replay_of, due_at, worker_id, attempt, has_effects, value, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_at)
  SELECT tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, person, trace, tags,
    callback_url, message_id, replay_of, CASE WHEN finished_ms IS NULL THEN now() END, worker_id, attempt,
    coalesce(has_effects, false), value, error, logs, coalesce(logs_truncated, false),
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, to_timestamp(finished_ms / 1000)
  FROM ROWS FROM (json_to_recordset(rows) AS (tenant_id uuid, id uuid, trigger text, status text, script text, version int,
    hash text, spec text, metadata text, person text, trace text, tags jsonb, callback_url text, message_id uuid, replay_of uuid,
    worker_id uuid, attempt int, has_effects boolean, error text, logs text, logs_truncated boolean,
    duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, record text, finished_ms float8),
    unnest(inputs), unnest(results)) AS r (tenant_id, id, trigger, status, script, version, hash, spec, metadata, person, trace, tags,
    callback_url, message_id, replay_of, worker_id, attempt, has_effects, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_ms, input, value)
  WHERE (id = ANY (repeats)) IS NOT TRUE AND tenant_id <> '00000000-0000-0000-0000-000000000000';
  RETURN repeats;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION settle_executions(rows json, results text[], records text[], pieces json, texts text[], tenants uuid[],
  ids uuid[], cancelled text)
RETURNS TABLE (key text, state text)
LANGUAGE plpgsql SET enable_seqscan = off SET enable_nestloop = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY WITH updated AS (
    UPDATE executions e SET version = r.version, hash = r.hash,
      value = CASE WHEN r.goes_on THEN e.value ELSE r.value END,
      status = CASE WHEN r.finished_ms IS NOT NULL THEN r.status WHEN e.is_cancelling THEN 'cancelled'
        WHEN e.signals > r.seen OR r.delay_ms <= 0 THEN 'queued' ELSE r.status END,
      error = CASE WHEN e.is_cancelling AND r.finished_ms IS NULL THEN cancelled ELSE r.error END,
      logs = r.logs, live_logs = NULL, logs_truncated = coalesce(r.logs_truncated, false), duration_ms = r.duration_ms, cpu_ms = r.cpu_ms,
      fuel = r.fuel, memory_bytes = r.memory_bytes, host_calls = r.host_calls, losses = r.losses,
      record = CASE WHEN r.piece_bytes IS NULL THEN r.record ELSE e.record END,
      piece_bytes = coalesce(e.piece_bytes + r.piece_bytes, 0), wakes = coalesce(r.wakes, 0),
      strikes = coalesce(r.strikes, 0), waiting_for = r.waiting_for, links = coalesce(r.links, e.links),
      finished_at = coalesce(to_timestamp(r.finished_ms / 1000), CASE WHEN e.is_cancelling THEN now() END),
      due_at = now() + CASE WHEN e.signals > r.seen OR r.delay_ms < 0 THEN 0 ELSE r.delay_ms END * interval '1 ms',
      worker_id = NULL, has_effects = coalesce(r.has_effects, false), input = CASE WHEN r.forget THEN NULL ELSE e.input END
    FROM ROWS FROM (json_to_recordset(rows) AS (tenant_id uuid, id uuid, attempt int, losses int, wakes int, strikes int,
      delay_ms float8, waiting_for text, links text, seen int, forget boolean, goes_on boolean, has_effects boolean,
      is_doubted boolean, piece_bytes int, status text, version int, hash text, error text, logs text,
      logs_truncated boolean, duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int,
      finished_ms float8), unnest(results), unnest(records)) AS r (tenant_id, id, attempt, losses, wakes, strikes,
      delay_ms, waiting_for, links, seen, forget, goes_on, has_effects,
      is_doubted, piece_bytes, status, version, hash, error, logs,
      logs_truncated, duration_ms, cpu_ms, fuel, memory_bytes, host_calls,
      finished_ms, value, record)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND (r.is_doubted IS NULL OR e.record IS NOT NULL) AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.tenant_id, e.id, e.attempt, e.status
  ), added AS (
    INSERT INTO record_pieces (tenant_id, execution_id, attempt, number, piece)
    SELECT tenant_id, id, attempt, number, piece FROM updated JOIN ROWS FROM (
      json_to_recordset(pieces) AS (id uuid, attempt int, number int), unnest(texts)
    ) AS p (id, attempt, number, piece) USING (id, attempt)
    WHERE pieces IS NOT NULL ON CONFLICT DO NOTHING)
  SELECT id || ' ' || attempt, status FROM updated;
END $$;
