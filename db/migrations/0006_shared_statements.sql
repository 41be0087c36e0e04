ALTER TABLE "audit_log" DROP CONSTRAINT "audit_log_tenant_id_tenants_id_fk";
--> statement-breakpoint
ALTER TABLE "idempotency_keys" DROP CONSTRAINT "idempotency_keys_tenant_id_tenants_id_fk";
--> statement-breakpoint
CREATE FUNCTION append_audit(entries json, but_for uuid[]) RETURNS void
LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  IF entries IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO audit_log (tenant_id, id, actor, action, script, execution_id, details, mac)
  SELECT * FROM json_to_recordset(entries) AS r ("tenantId" uuid, id uuid, actor text, action text, script text,
    "executionId" uuid, details text, mac text)
  WHERE (SELECT deleted_at IS NULL FROM tenants t WHERE t.id = "tenantId") AND ("executionId" = ANY (but_for)) IS NOT TRUE
  ON CONFLICT (tenant_id, id) DO NOTHING;
END $$;
--> statement-breakpoint
-- The primary key decides, and keys are taken in one order, so that two statements never wait for each other.
-- Gives the first execution of each claim that lost, or null.
CREATE FUNCTION take_keys(claims json, kept_ms float8) RETURNS uuid[] LANGUAGE plpgsql AS $$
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
    RETURNING execution_ids[1] AS id)
  SELECT array_agg(ids[1]) INTO lost FROM wanted WHERE ids[1] NOT IN (SELECT id FROM taken);
  RETURN lost;
END $$;
--> statement-breakpoint
DROP FUNCTION insert_executions;
--> statement-breakpoint
-- Gives the ids of the rows that were left out, with their audit entries, since another request has their key.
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
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_ms, input, value)
  WHERE (id = ANY (repeats)) IS NOT TRUE;
  RETURN repeats;
END $$;
--> statement-breakpoint
-- The arrays, the settings and `status || ''` are as in `settle_executions`.
CREATE FUNCTION mark_effects(rows json, tenants uuid[], ids uuid[]) RETURNS SETOF text
LANGUAGE plpgsql SET enable_seqscan = off SET enable_nestloop = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY UPDATE executions e SET has_effects = true, version = r.version, hash = r.hash
    FROM json_to_recordset(rows) AS r ("tenantId" uuid, id uuid, attempt int, version int, hash text)
    WHERE (e.tenant_id, e.id, e.attempt) = (r."tenantId", r.id, r.attempt) AND e.status || '' = 'running'
    AND NOT e.is_cancelling AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.id || ' ' || e.attempt;
END $$;
--> statement-breakpoint
-- In order: each value, null where there is none, or an empty text where it is large.
CREATE FUNCTION kv_read(tenant uuid, scripts text[], keys text[], most_bytes int) RETURNS SETOF text
LANGUAGE plpgsql STABLE SET enable_seqscan = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY SELECT (SELECT CASE WHEN octet_length(value) <= most_bytes THEN value ELSE '' END FROM kv_entries e
      WHERE e.script_id = w.script::uuid AND e.key = w.key COLLATE "C" AND e.tenant_id = tenant
      AND (expires_at IS NULL OR expires_at > now()))
    FROM unnest(scripts, keys) WITH ORDINALITY AS w (script, key, place) ORDER BY place;
END $$;
--> statement-breakpoint
-- Planning it anew for each batch took a third of its time.
ALTER FUNCTION settle_executions SET plan_cache_mode = force_generic_plan;
