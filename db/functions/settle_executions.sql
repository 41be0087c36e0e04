-- A run that was being cancelled does not go on. One that parks is queued instead if it is due, or a signal has come
-- that it does not know of. With `piece_bytes`, pieces are appended to the record; otherwise the record is replaced.
-- The arrays, the settings and `status || ''` keep the plan on the primary key.
CREATE FUNCTION settle_executions(rows json, results text[], records text[], pieces json, texts text[], tenants uuid[],
  ids uuid[], cancelled text)
RETURNS TABLE (key text, state text)
LANGUAGE plpgsql SET enable_seqscan = off SET enable_nestloop = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY WITH updated AS (
    UPDATE executions e SET version = r.version, hash = r.hash,
      value = CASE WHEN r.goes_on THEN e.value ELSE r.value END,
      status = CASE WHEN r.finished_ms IS NOT NULL THEN r.status WHEN e.is_cancelling THEN 'cancelled'
        WHEN e.signals > r.seen OR r.delay_ms <= 0 THEN 'queued' ELSE r.status END,
      error = CASE WHEN e.is_cancelling AND r.finished_ms IS NULL THEN cancelled ELSE r.error END,
      logs = r.logs, live_logs = NULL, logs_truncated = coalesce(r.logs_truncated, false), duration_ms = r.duration_ms, cpu_ms = r.cpu_ms,
      fuel = r.fuel, memory_bytes = r.memory_bytes, host_calls = r.host_calls, losses = r.losses,
      record = CASE WHEN r.piece_bytes IS NULL THEN r.record ELSE e.record END,
      piece_bytes = coalesce(e.piece_bytes + r.piece_bytes, 0), wakes = coalesce(r.wakes, 0),
      strikes = coalesce(r.strikes, 0), waiting_for = r.waiting_for, links = coalesce(r.links, e.links),
      finished_at = coalesce(to_timestamp(r.finished_ms / 1000), CASE WHEN e.is_cancelling THEN now() END),
      due_at = now() + CASE WHEN e.signals > r.seen OR r.delay_ms < 0 THEN 0 ELSE r.delay_ms END * interval '1 ms',
      worker_id = NULL, has_effects = coalesce(r.has_effects, false), input = CASE WHEN r.forget THEN NULL ELSE e.input END
    FROM ROWS FROM (json_to_recordset(rows) AS (tenant_id uuid, id uuid, attempt int, losses int, wakes int, strikes int,
      delay_ms float8, waiting_for text, links text, seen int, forget boolean, goes_on boolean, has_effects boolean,
      is_doubted boolean, piece_bytes int, status text, version int, hash text, error text, logs text,
      logs_truncated boolean, duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int,
      finished_ms float8), unnest(results), unnest(records)) AS r (tenant_id, id, attempt, losses, wakes, strikes,
      delay_ms, waiting_for, links, seen, forget, goes_on, has_effects,
      is_doubted, piece_bytes, status, version, hash, error, logs,
      logs_truncated, duration_ms, cpu_ms, fuel, memory_bytes, host_calls,
      finished_ms, value, record)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND (r.is_doubted IS NULL OR e.record IS NOT NULL) AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.tenant_id, e.id, e.attempt, e.status
  ), added AS (
    INSERT INTO record_pieces (tenant_id, execution_id, attempt, number, piece)
    SELECT tenant_id, id, attempt, number, piece FROM updated JOIN ROWS FROM (
      json_to_recordset(pieces) AS (id uuid, attempt int, number int), unnest(texts)
    ) AS p (id, attempt, number, piece) USING (id, attempt)
    WHERE pieces IS NOT NULL ON CONFLICT DO NOTHING)
  SELECT id || ' ' || attempt, status FROM updated;
END $$;
