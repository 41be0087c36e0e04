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
  INSERT INTO signals (tenant_id, execution_id, name, number, data, link, link_id, sent_at)
  VALUES (tenant, execution, of_name, run.signals + 1, with_data, by_link, split_part(by_link, ' ', 1)::int,
    clock_timestamp());
  PERFORM append_audit(audit, null);
  UPDATE executions SET signals = signals + 1, status = CASE WHEN run.is_woken THEN 'queued' ELSE status END,
    due_at = CASE WHEN run.is_woken THEN now() ELSE due_at END
  WHERE tenant_id = tenant AND id = execution;
  RETURN CASE WHEN run.is_woken THEN 'queued' ELSE run.status END;
END $$;
