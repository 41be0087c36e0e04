-- A row that has ended is updated again only by a retry, which takes its bytes off and notes what has been counted.
-- So each row is added once for each time that it ends, and its bytes are taken off when it is deleted.
CREATE FUNCTION count_usage() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM written WHERE finished_at IS NOT NULL) THEN
    RETURN NULL;
  END IF;
  IF TG_OP <> 'DELETE' THEN
    INSERT INTO usage AS u (tenant_id, hour, script, version, is_replay, shard,
      executions, failed, duration_ms, cpu_ms, fuel, host_calls)
    SELECT tenant_id, date_trunc('hour', finished_at, 'UTC'), coalesce(script, ''), coalesce(version, 0),
      trigger = 'replay', pg_backend_pid() % 16, count(*), count(*) FILTER (WHERE status = 'failed'),
      coalesce(sum(duration_ms - coalesce(counted[1], 0)), 0), sum(cpu_ms - coalesce(counted[2], 0)),
      sum(fuel - coalesce(counted[3], 0)), sum(host_calls - coalesce(counted[4], 0))
    FROM written WHERE finished_at IS NOT NULL
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
    ON CONFLICT ON CONSTRAINT usage_pk DO UPDATE SET executions = u.executions + excluded.executions,
      failed = u.failed + excluded.failed, duration_ms = u.duration_ms + excluded.duration_ms,
      cpu_ms = u.cpu_ms + excluded.cpu_ms, fuel = u.fuel + excluded.fuel, host_calls = u.host_calls + excluded.host_calls;
  END IF;
  INSERT INTO execution_bytes AS b (tenant_id, shard, bytes)
  SELECT tenant_id, pg_backend_pid() % 16,
    sum(bytes_of(spec, input, metadata, value, error, logs, record) + piece_bytes) * CASE TG_OP WHEN 'DELETE' THEN -1 ELSE 1 END
  FROM written WHERE finished_at IS NOT NULL GROUP BY 1 ORDER BY 1
  ON CONFLICT (tenant_id, shard) DO UPDATE SET bytes = b.bytes + excluded.bytes;
  RETURN NULL;
END $$;
