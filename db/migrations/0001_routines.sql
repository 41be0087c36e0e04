-- The statements of the hot path are functions, because Postgres keeps their plans without a named statement.
CREATE FUNCTION insert_executions(rows json, inputs text[], results text[]) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO executions (tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, tags,
    callback_url, message_id, replay_of, due_at, worker_id, attempt, has_effects, value, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_at)
  SELECT tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, tags,
    callback_url, message_id, replay_of, CASE WHEN finished_ms IS NULL THEN now() END, worker_id, attempt,
    coalesce(has_effects, false), value, error, logs, coalesce(logs_truncated, false),
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, to_timestamp(finished_ms / 1000)
  FROM ROWS FROM (json_to_recordset(rows) AS (tenant_id uuid, id uuid, trigger text, status text, script text, version int,
    hash text, spec text, metadata text, tags jsonb, callback_url text, message_id uuid, replay_of uuid,
    worker_id uuid, attempt int, has_effects boolean, error text, logs text, logs_truncated boolean,
    duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, record text, finished_ms float8),
    unnest(inputs), unnest(results)) AS r (tenant_id, id, trigger, status, script, version, hash, spec, metadata, tags,
    callback_url, message_id, replay_of, worker_id, attempt, has_effects, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_ms, input, value);
END $$;
--> statement-breakpoint
-- A run that was being cancelled does not go back to the queue. The arrays, the settings and `status || ''` keep
-- the plan on the primary key, however small the table was when it was made.
CREATE FUNCTION settle_executions(rows json, tenants uuid[], ids uuid[], cancelled text) RETURNS SETOF text
LANGUAGE plpgsql SET enable_seqscan = off SET enable_nestloop = off SET jit = off AS $$
BEGIN
  RETURN QUERY UPDATE executions e SET version = r.version, hash = r.hash, value = r.value,
    status = CASE WHEN e.is_cancelling AND r.status = 'queued' THEN 'cancelled' ELSE r.status END,
    error = CASE WHEN e.is_cancelling AND r.status = 'queued' THEN cancelled ELSE r.error END,
    logs = r.logs, logs_truncated = coalesce(r.logs_truncated, false), duration_ms = r.duration_ms, cpu_ms = r.cpu_ms,
    fuel = r.fuel, memory_bytes = r.memory_bytes, host_calls = r.host_calls, record = r.record, losses = r.losses,
    finished_at = CASE WHEN e.is_cancelling AND r.status = 'queued' THEN now() ELSE to_timestamp(r.finished_ms / 1000) END,
    due_at = now() + r.delay_ms * interval '1 ms',
    worker_id = NULL, has_effects = e.has_effects AND r.status <> 'queued',
    input = CASE WHEN r.forget THEN NULL ELSE e.input END
    FROM json_to_recordset(rows) AS r (tenant_id uuid, id uuid, attempt int, losses int, delay_ms float8, forget boolean,
    status text, version int, hash text, value text, error text, logs text, logs_truncated boolean,
    duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, record text, finished_ms float8)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.id || ' ' || e.attempt;
END $$;
--> statement-breakpoint
-- Each statement in here sees what was committed before it, so the count is taken after the lock.
CREATE FUNCTION claim_executions(tenant uuid, worker uuid, most int, most_bytes int, concurrency int)
RETURNS TABLE (e executions, has_more boolean) LANGUAGE plpgsql SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off AS $$
DECLARE
  room int;
  ids uuid[];
BEGIN
  PERFORM pg_advisory_xact_lock(hashtextextended('claim ' || tenant, 0));
  SELECT concurrency - count(*) INTO room FROM executions WHERE status = 'running' AND tenant_id = tenant;
  SELECT array_agg(id) INTO ids FROM (
    SELECT id, sum(bytes) OVER (ORDER BY due_at, id) - bytes AS bytes_before FROM (
      SELECT id, due_at, coalesce(octet_length(input), 0) + octet_length(spec) AS bytes FROM executions
      WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
      ORDER BY due_at, id LIMIT greatest(least(most, room), 0) FOR UPDATE SKIP LOCKED) due) sized
  WHERE bytes_before < most_bytes;
  has_more := EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
    ORDER BY due_at, id OFFSET coalesce(cardinality(ids), 0));
  IF ids IS NULL THEN
    RETURN NEXT;
  ELSE
    RETURN QUERY UPDATE executions x SET status = 'running', worker_id = worker, attempt = attempt + 1, error = NULL
      WHERE tenant_id = tenant AND id = ANY (ids) RETURNING x, has_more;
  END IF;
END $$;
--> statement-breakpoint
-- However an execution ends, it is counted once, in the same transaction. A final row is never updated again.
CREATE FUNCTION count_usage() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO usage AS u (tenant_id, hour, script, version, is_replay, shard,
    executions, failed, duration_ms, cpu_ms, fuel, host_calls)
  SELECT tenant_id, date_trunc('hour', finished_at, 'UTC'), coalesce(script, ''), coalesce(version, 0),
    trigger = 'replay', pg_backend_pid() % 16, count(*), count(*) FILTER (WHERE status = 'failed'),
    coalesce(sum(duration_ms), 0), sum(cpu_ms), sum(fuel), sum(host_calls)
  FROM written WHERE finished_at IS NOT NULL AND trigger <> 'deploy'
  GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
  ON CONFLICT ON CONSTRAINT usage_pk DO UPDATE SET executions = u.executions + excluded.executions,
    failed = u.failed + excluded.failed, duration_ms = u.duration_ms + excluded.duration_ms,
    cpu_ms = u.cpu_ms + excluded.cpu_ms, fuel = u.fuel + excluded.fuel, host_calls = u.host_calls + excluded.host_calls;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER count_inserted AFTER INSERT ON executions REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION count_usage();
--> statement-breakpoint
CREATE TRIGGER count_updated AFTER UPDATE ON executions REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION count_usage();
--> statement-breakpoint
-- An entry can be sealed, once, and goes only with its tenant.
CREATE FUNCTION guard_audit_log() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND OLD.position IS NULL
    AND (NEW.tenant_id, NEW.id, NEW.actor, NEW.action, NEW.script, NEW.execution_id, NEW.details, NEW.mac)
    IS NOT DISTINCT FROM (OLD.tenant_id, OLD.id, OLD.actor, OLD.action, OLD.script, OLD.execution_id, OLD.details, OLD.mac)
  THEN
    RETURN NEW;
  END IF;
  IF TG_OP = 'DELETE' AND NOT EXISTS (SELECT FROM tenants WHERE id = OLD.tenant_id AND deleted_at IS NULL) THEN
    RETURN OLD;
  END IF;
  RAISE EXCEPTION 'The audit log is append-only.';
END $$;
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON audit_log FOR EACH ROW EXECUTE FUNCTION guard_audit_log();
--> statement-breakpoint
-- After a crash every bucket is full again, which costs nothing; a write to disk for each request would.
ALTER TABLE rates SET UNLOGGED;
--> statement-breakpoint
-- Queued and running rows leave dead index entries at the very place where claims look.
ALTER TABLE executions SET (autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_threshold = 20000);
--> statement-breakpoint
-- Compressing a row of a few kilobytes costs more than running most scripts.
ALTER TABLE executions SET (toast_tuple_target = 4080);
--> statement-breakpoint
DO $$ BEGIN
  ALTER TABLE executions ALTER input SET COMPRESSION lz4, ALTER value SET COMPRESSION lz4,
    ALTER logs SET COMPRESSION lz4, ALTER record SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
  NULL;
END $$;
