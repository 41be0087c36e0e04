-- Adds an event for the tenant's alerts.
CREATE FUNCTION raise_alert(tenant uuid, kind text, of_script text, of_code text, times bigint, facts text) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO alert_events (tenant_id, type, script, code, count, data)
  SELECT tenant, kind, coalesce(of_script, ''), of_code, times, facts
  WHERE EXISTS (SELECT FROM alerts WHERE tenant_id = tenant AND kind = ANY (types)
    AND (scripts IS NULL OR of_script = ANY (scripts)));
END $$;
