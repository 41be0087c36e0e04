-- Adds to the records of running executions, and notes what they have used so far. Gives the attempts that may go on.
-- The arrays, the settings and `status || ''` are as in `settle_executions`.
CREATE FUNCTION append_pieces(rows json, pieces json, texts text[], tenants uuid[], ids uuid[]) RETURNS SETOF text
LANGUAGE plpgsql SET enable_seqscan = off SET enable_nestloop = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY WITH updated AS (
    UPDATE executions e SET has_effects = true, version = r.version, hash = r.hash, strikes = r.strikes,
      links = coalesce(r.links, e.links), piece_bytes = e.piece_bytes + r.piece_bytes, duration_ms = r.duration_ms,
      cpu_ms = r.cpu_ms, fuel = r.fuel, host_calls = r.host_calls
    FROM json_to_recordset(rows) AS r (tenant_id uuid, id uuid, attempt int, version int, hash text, strikes int,
      links text, piece_bytes int, duration_ms float8, cpu_ms float8, fuel int8, host_calls int)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND NOT e.is_cancelling AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.tenant_id, e.id, e.attempt
  ), added AS (
    INSERT INTO record_pieces (tenant_id, execution_id, attempt, number, piece, logs)
    SELECT tenant_id, id, attempt, number, piece, logs FROM updated JOIN ROWS FROM (
      json_to_recordset(pieces) AS (id uuid, attempt int, number int, logs text), unnest(texts)
    ) AS p (id, attempt, number, logs, piece) USING (id, attempt)
    ON CONFLICT DO NOTHING)
  SELECT id || ' ' || attempt FROM updated;
END $$;
