CREATE TABLE "signals" (
	"tenant_id" uuid NOT NULL,
	"execution_id" uuid NOT NULL,
	"name" text NOT NULL,
	"number" integer NOT NULL,
	"data" text NOT NULL,
	"link" text,
	"sent_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "signals_pk" PRIMARY KEY("tenant_id","execution_id","name","number")
);
--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "wakes" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "waiting_for" text;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "signals" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE INDEX "executions_waiting" ON "executions" USING btree ("due_at") WHERE status = 'waiting';--> statement-breakpoint
DROP FUNCTION settle_executions;
--> statement-breakpoint
-- A run that was being cancelled does not go on. One that parks is queued instead if it is due, or a signal has come
-- that it does not know of. The arrays, the settings and `status || ''` keep the plan on the primary key.
CREATE FUNCTION settle_executions(rows json, tenants uuid[], ids uuid[], cancelled text) RETURNS TABLE (key text, state text)
LANGUAGE plpgsql SET enable_seqscan = off SET enable_nestloop = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY UPDATE executions e SET version = r.version, hash = r.hash,
    value = CASE WHEN r.status = 'waiting' THEN e.value ELSE r.value END,
    status = CASE WHEN r.finished_ms IS NOT NULL THEN r.status WHEN e.is_cancelling THEN 'cancelled'
      WHEN e.signals > r.seen OR r.delay_ms <= 0 THEN 'queued' ELSE r.status END,
    error = CASE WHEN e.is_cancelling AND r.finished_ms IS NULL THEN cancelled ELSE r.error END,
    logs = r.logs, logs_truncated = coalesce(r.logs_truncated, false), duration_ms = r.duration_ms, cpu_ms = r.cpu_ms,
    fuel = r.fuel, memory_bytes = r.memory_bytes, host_calls = r.host_calls, record = r.record, losses = r.losses,
    wakes = coalesce(r.wakes, 0), waiting_for = r.waiting_for,
    finished_at = coalesce(to_timestamp(r.finished_ms / 1000), CASE WHEN e.is_cancelling THEN now() END),
    due_at = now() + CASE WHEN e.signals > r.seen OR r.delay_ms < 0 THEN 0 ELSE r.delay_ms END * interval '1 ms',
    worker_id = NULL, has_effects = e.has_effects AND r.finished_ms IS NOT NULL,
    input = CASE WHEN r.forget THEN NULL ELSE e.input END
    FROM json_to_recordset(rows) AS r (tenant_id uuid, id uuid, attempt int, losses int, wakes int, delay_ms float8,
    waiting_for text, seen int, forget boolean,
    status text, version int, hash text, value text, error text, logs text, logs_truncated boolean,
    duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, record text, finished_ms float8)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.id || ' ' || e.attempt, e.status;
END $$;
--> statement-breakpoint
-- As before, but that a parked run's record counts as bytes, and its start as a wake.
CREATE OR REPLACE FUNCTION claim_executions(tenant uuid, worker uuid, most int, most_bytes int, concurrency int)
RETURNS TABLE (e executions, has_more boolean) LANGUAGE plpgsql SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off AS $$
DECLARE
  room int;
  ids uuid[];
BEGIN
  PERFORM pg_advisory_xact_lock(hashtextextended('claim ' || tenant, 0));
  SELECT concurrency - count(*) INTO room FROM executions WHERE status = 'running' AND tenant_id = tenant;
  SELECT array_agg(id) INTO ids FROM (
    SELECT id, sum(bytes) OVER (ORDER BY due_at, id) - bytes AS bytes_before FROM (
      SELECT id, due_at, bytes_of(spec, input, logs, record, null, null, null) AS bytes FROM executions
      WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
      ORDER BY due_at, id LIMIT greatest(least(most, room), 0) FOR UPDATE SKIP LOCKED) due) sized
  WHERE bytes_before < most_bytes;
  has_more := EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
    ORDER BY due_at, id OFFSET coalesce(cardinality(ids), 0));
  IF ids IS NULL THEN
    RETURN NEXT;
  ELSE
    RETURN QUERY UPDATE executions x SET status = 'running', worker_id = worker, attempt = attempt + 1, error = NULL,
      wakes = wakes + (waiting_for IS NOT NULL)::int, waiting_for = NULL
      WHERE tenant_id = tenant AND id = ANY (ids) RETURNING x, has_more;
  END IF;
END $$;
--> statement-breakpoint
-- The lock on the run's row puts a signal either before a park, which then sees its count, or after it.
CREATE FUNCTION add_signal(tenant uuid, execution uuid, of_name text, with_data text, by_link text, most int,
  claims json, kept_ms float8, audit json) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  run record;
BEGIN
  SELECT status, signals, finished_at, status = 'waiting' AND waiting_for::jsonb -> 'signals' ? of_name AS is_woken
  INTO run FROM executions WHERE tenant_id = tenant AND id = execution FOR NO KEY UPDATE;
  IF NOT FOUND OR run.finished_at IS NOT NULL THEN
    RETURN 'ended';
  ELSIF by_link IS NOT NULL AND EXISTS (SELECT FROM signals
    WHERE tenant_id = tenant AND execution_id = execution AND name = of_name AND link = by_link) THEN
    RETURN 'used';
  ELSIF run.signals >= most THEN
    RETURN 'full';
  ELSIF claims IS NOT NULL THEN
    IF take_keys(claims, kept_ms) IS NOT NULL THEN
      RETURN 'repeat';
    END IF;
  END IF;
  INSERT INTO signals (tenant_id, execution_id, name, number, data, link, sent_at)
  VALUES (tenant, execution, of_name, run.signals + 1, with_data, by_link, clock_timestamp());
  PERFORM append_audit(audit, null);
  UPDATE executions SET signals = signals + 1, status = CASE WHEN run.is_woken THEN 'queued' ELSE status END,
    due_at = CASE WHEN run.is_woken THEN now() ELSE due_at END
  WHERE tenant_id = tenant AND id = execution;
  RETURN CASE WHEN run.is_woken THEN 'queued' ELSE run.status END;
END $$;
--> statement-breakpoint
CREATE FUNCTION drop_signals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM signals WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER drop_signals AFTER UPDATE ON executions FOR EACH ROW
  WHEN (NEW.signals > 0 AND NEW.finished_at IS NOT NULL) EXECUTE FUNCTION drop_signals();
--> statement-breakpoint
-- A consumer's run that has parked no longer counts against its queue's concurrency.
CREATE FUNCTION park_message() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE messages SET due_at = 'infinity' WHERE id = NEW.message_id AND execution_id = NEW.id AND status = 'running';
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER park_message AFTER UPDATE ON executions FOR EACH ROW
  WHEN (NEW.message_id IS NOT NULL AND NEW.status = 'waiting' AND OLD.status = 'running') EXECUTE FUNCTION park_message();
--> statement-breakpoint
-- A run that has been parked has a record, whatever was asked.
CREATE OR REPLACE FUNCTION forget_request() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.input := NULL;
  NEW.record := NULL;
  NEW.spec := '{"caller":"","actor":"","record":false}';
  RETURN NEW;
END $$;
