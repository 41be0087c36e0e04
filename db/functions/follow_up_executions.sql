-- Trigger: when executions end, queues their callbacks and settles the queue messages that they consumed.
CREATE FUNCTION follow_up_executions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM written WHERE finished_at IS NOT NULL AND (callback_url IS NOT NULL OR message_id IS NOT NULL))
  THEN
    RETURN NULL;
  END IF;

  INSERT INTO callbacks (tenant_id, id, execution_id, status, due_at, attempts)
  -- A retried execution's callback gets an id of its own, or its receiver would drop it as a repeat.
  SELECT tenant_id, CASE WHEN counted IS NULL THEN id ELSE gen_random_uuid() END, id, 'pending', now(), '[]'
  FROM written WHERE finished_at IS NOT NULL AND callback_url IS NOT NULL
  ON CONFLICT DO NOTHING;

  DELETE FROM messages m USING written w
  WHERE m.id = ANY (ARRAY(SELECT message_id FROM written WHERE status = 'succeeded'))
    AND m.id = w.message_id AND m.execution_id = w.id;

  -- The error is not cast to json, which refuses an escaped NUL. Its code is its first member.
  UPDATE messages m SET failure = substring(w.error FROM '^\{"code":"(\w+)"'),
    status = CASE WHEN w.status = 'cancelled' OR m.attempts >= q.max_attempts THEN 'dead' ELSE 'waiting' END,
    due_at = now() + CASE WHEN w.status = 'cancelled' OR m.attempts >= q.max_attempts THEN interval '0'
      ELSE least(q.backoff_ms * 2 ^ (m.attempts - 1), 3600000) * interval '1 ms' END
  FROM written w, queues q
  WHERE m.id = ANY (ARRAY(SELECT message_id FROM written WHERE status IN ('failed', 'cancelled')))
    AND m.id = w.message_id AND m.execution_id = w.id AND m.status = 'running' AND q.id = m.queue_id;
  RETURN NULL;
END $$;
