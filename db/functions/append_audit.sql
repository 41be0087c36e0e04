-- Adds audit entries, except those of the executions in `but_for`.
CREATE FUNCTION append_audit(entries json, but_for uuid[]) RETURNS void
LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  IF entries IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO audit_log (tenant_id, id, actor, action, script, execution_id, details, mac, person)
  SELECT * FROM json_to_recordset(entries) AS r ("tenantId" uuid, id uuid, actor text, action text, script text,
    "executionId" uuid, details text, mac text, person text)
  WHERE (SELECT deleted_at IS NULL FROM tenants t WHERE t.id = "tenantId") AND ("executionId" = ANY (but_for)) IS NOT TRUE
  ON CONFLICT (tenant_id, id) DO NOTHING;
END $$;
