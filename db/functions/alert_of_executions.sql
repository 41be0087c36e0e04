-- One event for each script and error code in a statement, however many runs that ends.
CREATE FUNCTION alert_of_executions() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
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
