-- Trigger: deletes the pieces, signals and approvals of deleted executions.
CREATE FUNCTION drop_dependents() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  DELETE FROM record_pieces p USING written w WHERE (p.tenant_id, p.execution_id) = (w.tenant_id, w.id) AND w.host_calls + w.piece_bytes > 0;
  DELETE FROM signals s USING written w WHERE (s.tenant_id, s.execution_id) = (w.tenant_id, w.id) AND w.signals > 0;
  DELETE FROM approvals a USING written w WHERE (a.tenant_id, a.execution_id) = (w.tenant_id, w.id) AND w.host_calls > 0;
  RETURN NULL;
END $$;
