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
