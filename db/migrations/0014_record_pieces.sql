CREATE TABLE "record_pieces" (
	"tenant_id" uuid NOT NULL,
	"execution_id" uuid NOT NULL,
	"attempt" integer NOT NULL,
	"number" integer NOT NULL,
	"piece" text NOT NULL,
	"logs" text,
	CONSTRAINT "record_pieces_pk" PRIMARY KEY("tenant_id","execution_id","attempt","number")
);
--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "strikes" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "links" text;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "piece_bytes" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "counted" double precision[];--> statement-breakpoint
ALTER TABLE "signals" ADD COLUMN "link_id" integer;--> statement-breakpoint
ALTER TABLE "callbacks" ADD COLUMN "recovered_script" text;--> statement-breakpoint
CREATE INDEX "signals_by_link" ON "signals" USING btree ("tenant_id","execution_id","link_id") WHERE link_id is not null;
--> statement-breakpoint
DROP FUNCTION mark_effects;
--> statement-breakpoint
DROP FUNCTION settle_executions;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION add_receipt(receipt json, answer text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  r record;
BEGIN
  SELECT * INTO r FROM json_to_record(receipt) AS ("tenantId" uuid, id uuid, attempt int, number int, index int);
  PERFORM FROM executions WHERE tenant_id = r."tenantId" AND id = r.id AND attempt = r.attempt
    AND status || '' = 'running' FOR KEY SHARE;
  IF NOT FOUND THEN
    RAISE 'The run has been taken from this attempt.' USING ERRCODE = 'SY001';
  END IF;
  INSERT INTO record_pieces (tenant_id, execution_id, attempt, number, piece)
  SELECT r."tenantId", r.id, r.attempt, r.number, '{"changes":[[' || r.index || ',{"receipt":' || to_json(answer) || '}]]}'
  WHERE r.index IS NOT NULL;
  RETURN true;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION add_signal(tenant uuid, execution uuid, of_name text, with_data text, by_link text, most int,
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
  INSERT INTO signals (tenant_id, execution_id, name, number, data, link, link_id, sent_at)
  VALUES (tenant, execution, of_name, run.signals + 1, with_data, by_link, split_part(by_link, ' ', 1)::int,
    clock_timestamp());
  PERFORM append_audit(audit, null);
  UPDATE executions SET signals = signals + 1, status = CASE WHEN run.is_woken THEN 'queued' ELSE status END,
    due_at = CASE WHEN run.is_woken THEN now() ELSE due_at END
  WHERE tenant_id = tenant AND id = execution;
  RETURN CASE WHEN run.is_woken THEN 'queued' ELSE run.status END;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION append_pieces(rows json, pieces json, texts text[], tenants uuid[], ids uuid[]) RETURNS SETOF text
LANGUAGE plpgsql SET enable_seqscan = off SET enable_nestloop = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY WITH updated AS (
    UPDATE executions e SET has_effects = true, version = r.version, hash = r.hash, strikes = r.strikes,
      links = coalesce(r.links, e.links), piece_bytes = e.piece_bytes + r.piece_bytes, duration_ms = r.duration_ms,
      cpu_ms = r.cpu_ms, fuel = r.fuel, host_calls = r.host_calls
    FROM json_to_recordset(rows) AS r (tenant_id uuid, id uuid, attempt int, version int, hash text, strikes int,
      links text, piece_bytes int, duration_ms float8, cpu_ms float8, fuel int8, host_calls int)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND NOT e.is_cancelling AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.tenant_id, e.id, e.attempt
  ), added AS (
    INSERT INTO record_pieces (tenant_id, execution_id, attempt, number, piece, logs)
    SELECT tenant_id, id, attempt, number, piece, logs FROM updated JOIN ROWS FROM (
      json_to_recordset(pieces) AS (id uuid, attempt int, number int, logs text), unnest(texts)
    ) AS p (id, attempt, number, logs, piece) USING (id, attempt)
    ON CONFLICT DO NOTHING)
  SELECT id || ' ' || attempt FROM updated;
END $$;
--> statement-breakpoint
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
      SELECT id, due_at, bytes_of(spec, input, logs, record, null, null, null) + piece_bytes AS bytes FROM executions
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
CREATE OR REPLACE FUNCTION count_usage() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM written WHERE finished_at IS NOT NULL) THEN
    RETURN NULL;
  END IF;
  IF TG_OP <> 'DELETE' THEN
    INSERT INTO usage AS u (tenant_id, hour, script, version, is_replay, shard,
      executions, failed, duration_ms, cpu_ms, fuel, host_calls)
    SELECT tenant_id, date_trunc('hour', finished_at, 'UTC'), coalesce(script, ''), coalesce(version, 0),
      trigger = 'replay', pg_backend_pid() % 16, count(*), count(*) FILTER (WHERE status = 'failed'),
      coalesce(sum(duration_ms - coalesce(counted[1], 0)), 0), sum(cpu_ms - coalesce(counted[2], 0)),
      sum(fuel - coalesce(counted[3], 0)), sum(host_calls - coalesce(counted[4], 0))
    FROM written WHERE finished_at IS NOT NULL
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
    ON CONFLICT ON CONSTRAINT usage_pk DO UPDATE SET executions = u.executions + excluded.executions,
      failed = u.failed + excluded.failed, duration_ms = u.duration_ms + excluded.duration_ms,
      cpu_ms = u.cpu_ms + excluded.cpu_ms, fuel = u.fuel + excluded.fuel, host_calls = u.host_calls + excluded.host_calls;
  END IF;
  INSERT INTO execution_bytes AS b (tenant_id, shard, bytes)
  SELECT tenant_id, pg_backend_pid() % 16,
    sum(bytes_of(spec, input, metadata, value, error, logs, record) + piece_bytes) * CASE TG_OP WHEN 'DELETE' THEN -1 ELSE 1 END
  FROM written WHERE finished_at IS NOT NULL GROUP BY 1 ORDER BY 1
  ON CONFLICT (tenant_id, shard) DO UPDATE SET bytes = b.bytes + excluded.bytes;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION drop_dependents() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  DELETE FROM record_pieces p USING written w WHERE (p.tenant_id, p.execution_id) = (w.tenant_id, w.id) AND w.host_calls + w.piece_bytes > 0;
  DELETE FROM signals s USING written w WHERE (s.tenant_id, s.execution_id) = (w.tenant_id, w.id) AND w.signals > 0;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION drop_pieces() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM record_pieces WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION drop_signals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW.status <> 'failed' OR strpos(NEW.spec, '"record":false') > 0 THEN
    DELETE FROM signals WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id AND link IS NULL;
    UPDATE signals SET data = '' WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  END IF;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION follow_up_executions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM written WHERE finished_at IS NOT NULL AND (callback_url IS NOT NULL OR message_id IS NOT NULL))
  THEN
    RETURN NULL;
  END IF;

  INSERT INTO callbacks (tenant_id, id, execution_id, status, due_at, attempts)
  -- A retried execution's callback gets an id of its own, or its receiver would drop it as a repeat.
  SELECT tenant_id, CASE WHEN counted IS NULL THEN id ELSE gen_random_uuid() END, id, 'pending', now(), '[]'
  FROM written WHERE finished_at IS NOT NULL AND callback_url IS NOT NULL
  ON CONFLICT DO NOTHING;

  DELETE FROM messages m USING written w
  WHERE m.id = ANY (ARRAY(SELECT message_id FROM written WHERE status = 'succeeded'))
    AND m.id = w.message_id AND m.execution_id = w.id;

  -- The error is not cast to json, which refuses an escaped NUL. Its code is its first member.
  UPDATE messages m SET failure = substring(w.error FROM '^\{"code":"(\w+)"'),
    status = CASE WHEN w.status = 'cancelled' OR m.attempts >= q.max_attempts THEN 'dead' ELSE 'waiting' END,
    due_at = now() + CASE WHEN w.status = 'cancelled' OR m.attempts >= q.max_attempts THEN interval '0'
      ELSE least(q.backoff_ms * 2 ^ (m.attempts - 1), 3600000) * interval '1 ms' END
  FROM written w, queues q
  WHERE m.id = ANY (ARRAY(SELECT message_id FROM written WHERE status IN ('failed', 'cancelled')))
    AND m.id = w.message_id AND m.execution_id = w.id AND m.status = 'running' AND q.id = m.queue_id;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION forget_request() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.input := NULL;
  NEW.record := NULL;
  NEW.piece_bytes := 0;
  NEW.spec := '{"caller":"","actor":"","record":false}';
  RETURN NEW;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION is_delivered(tenant uuid, execution uuid) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT NOT EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND id = execution AND finished_at IS NOT NULL
    AND (status <> 'succeeded' OR left(value, 32) ~ '^\{"status":[45]\d\d,"headers":\{'))
$$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION record_of(tenant uuid, execution uuid, first_pieces text) RETURNS text LANGUAGE plpgsql VOLATILE AS $$
BEGIN
  RETURN nullif(concat_ws(E'\n', first_pieces, (SELECT string_agg(piece, E'\n' ORDER BY attempt, number)
    FROM record_pieces WHERE tenant_id = tenant AND execution_id = execution)), '');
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
      logs = r.logs, logs_truncated = coalesce(r.logs_truncated, false), duration_ms = r.duration_ms, cpu_ms = r.cpu_ms,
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
--> statement-breakpoint
CREATE OR REPLACE FUNCTION take_keys(claims json, kept_ms float8) RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  lost uuid[];
BEGIN
  WITH wanted AS (SELECT * FROM json_to_recordset(claims) AS r (tenant_id uuid, key text, fingerprint text, ids uuid[])),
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
CREATE TRIGGER drop_pieces AFTER UPDATE ON executions FOR EACH ROW
  WHEN (NEW.finished_at IS NOT NULL AND NEW.piece_bytes = 0 AND (OLD.piece_bytes > 0 OR OLD.record IS NOT NULL AND NEW.record IS NULL))
  EXECUTE FUNCTION drop_pieces();
--> statement-breakpoint
CREATE TRIGGER drop_dependents AFTER DELETE ON executions REFERENCING OLD TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION drop_dependents();
