CREATE TABLE "checks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"request" text NOT NULL,
	"answer" text,
	"worker_id" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE OR REPLACE FUNCTION alert_of_executions() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
DECLARE
  latest record;
BEGIN
  IF NOT EXISTS (SELECT FROM alerts WHERE tenant_id = ANY (ARRAY(SELECT tenant_id FROM written WHERE finished_at IS NOT NULL)))
  THEN
    RETURN NULL;
  END IF;

  -- The error is not cast to json, which refuses an escaped NUL. Its code, name and message come before its stack.
  PERFORM raise_alert(tenant_id, 'execution.failed', script, code, times,
    '{"execution_id":"' || id || '","version":' || coalesce(version::text, 'null') || ',"trigger":"' || trigger
      || '","error":' || split_part(error, ',"stack":', 1) || '}}')
  FROM (
    SELECT DISTINCT ON (tenant_id, script, code) *, count(*) OVER (PARTITION BY tenant_id, script, code) AS times
    FROM (SELECT tenant_id, script, id, version, trigger, error, substring(left(error, 64) FROM '^\{"code":"(\w+)"') AS code
      FROM written WHERE status = 'failed' AND trigger <> 'replay') failures
    ORDER BY tenant_id, script, code, id) kinds;

  -- Adding may wait, so it comes first and in one order. Removing never does.
  INSERT INTO failing_scripts
  SELECT DISTINCT tenant_id, script FROM written w
  WHERE status = 'failed' AND script IS NOT NULL AND trigger <> 'replay'
    AND EXISTS (SELECT FROM alerts WHERE tenant_id = w.tenant_id AND 'execution.recovered' = ANY (types))
  ORDER BY 1, 2 ON CONFLICT DO NOTHING;
  FOR latest IN
    SELECT * FROM (
      SELECT DISTINCT ON (tenant_id, script) tenant_id, script, id, version, status
      FROM written JOIN failing_scripts USING (tenant_id, script)
      WHERE status IN ('succeeded', 'failed') AND trigger <> 'replay'
      ORDER BY tenant_id, script, finished_at DESC, id DESC) lasts
    WHERE status = 'succeeded'
  LOOP
    DELETE FROM failing_scripts WHERE ctid = (SELECT ctid FROM failing_scripts
      WHERE tenant_id = latest.tenant_id AND script = latest.script FOR UPDATE SKIP LOCKED);
    IF FOUND THEN
      PERFORM raise_alert(latest.tenant_id, 'execution.recovered', latest.script, '', 1,
        json_build_object('execution_id', latest.id, 'version', latest.version)::text);
    END IF;
  END LOOP;
  RETURN NULL;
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
      coalesce(sum(duration_ms), 0), sum(cpu_ms), sum(fuel), sum(host_calls)
    FROM written WHERE finished_at IS NOT NULL
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
    ON CONFLICT ON CONSTRAINT usage_pk DO UPDATE SET executions = u.executions + excluded.executions,
      failed = u.failed + excluded.failed, duration_ms = u.duration_ms + excluded.duration_ms,
      cpu_ms = u.cpu_ms + excluded.cpu_ms, fuel = u.fuel + excluded.fuel, host_calls = u.host_calls + excluded.host_calls;
  END IF;
  INSERT INTO execution_bytes AS b (tenant_id, shard, bytes)
  SELECT tenant_id, pg_backend_pid() % 16,
    sum(bytes_of(spec, input, metadata, value, error, logs, record)) * CASE TG_OP WHEN 'DELETE' THEN -1 ELSE 1 END
  FROM written WHERE finished_at IS NOT NULL GROUP BY 1 ORDER BY 1
  ON CONFLICT (tenant_id, shard) DO UPDATE SET bytes = b.bytes + excluded.bytes;
  RETURN NULL;
END $$;
--> statement-breakpoint
-- Checks used to be executions, and an api that died while it waited for one has left its row behind.
DELETE FROM executions WHERE trigger = 'deploy';
