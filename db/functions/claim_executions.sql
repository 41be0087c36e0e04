-- Marks a tenant's oldest due executions as running on this worker, within a count, a size and its concurrency.
-- Those that have waited for longer than QUEUE.expiryMs are left to expire.
CREATE FUNCTION claim_executions(tenant uuid, worker uuid, most int, most_bytes int, concurrency int)
RETURNS TABLE (e executions, has_more boolean) LANGUAGE plpgsql SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off AS $$
DECLARE
  room int;
  ids uuid[];
BEGIN
  PERFORM pg_advisory_xact_lock(hashtextextended('claim ' || tenant, 0));
  SELECT concurrency - count(*) INTO room FROM executions WHERE status = 'running' AND tenant_id = tenant;
  SELECT array_agg(id) INTO ids FROM (
    SELECT id, sum(bytes) OVER (ORDER BY due_at, id) - bytes AS bytes_before FROM (
      SELECT id, due_at, bytes_of(spec, input, logs, record, null, null, null) + piece_bytes AS bytes FROM executions
      WHERE tenant_id = tenant AND status = 'queued' AND due_at BETWEEN now() - interval '24 hours' AND now()
      ORDER BY due_at, id LIMIT greatest(least(most, room), 0) FOR UPDATE SKIP LOCKED) due) sized
  WHERE bytes_before < most_bytes;
  has_more := EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND status = 'queued' AND due_at BETWEEN now() - interval '24 hours' AND now()
    ORDER BY due_at, id OFFSET coalesce(cardinality(ids), 0));
  IF ids IS NULL THEN
    RETURN NEXT;
  ELSE
    RETURN QUERY UPDATE executions x SET status = 'running', worker_id = worker, attempt = attempt + 1, error = NULL,
      wakes = wakes + (waiting_for IS NOT NULL)::int, waiting_for = NULL
      WHERE tenant_id = tenant AND id = ANY (ids) RETURNING x, has_more;
  END IF;
END $$;
