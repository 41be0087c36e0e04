-- Gives the ids of the rows that were left out, with their audit entries, since another request has their key.
-- The operator's own executions only warm a new process up, so they are not stored.
CREATE FUNCTION insert_executions(rows json, inputs text[], results text[], claims json, kept_ms float8, audit json)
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
