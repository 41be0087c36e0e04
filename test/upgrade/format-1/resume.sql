-- Run on the dump before it is migrated: whatever expires is moved on by the dump's age, as if the release had only
-- just stopped, and the pending callback is pointed at the test's server.
CREATE FUNCTION pg_temp.resume(age interval, callback text) RETURNS void LANGUAGE sql AS $$
  UPDATE executions SET due_at = due_at + age WHERE finished_at IS NULL;
  UPDATE idempotency_keys SET created_at = created_at + age;
  UPDATE callbacks SET due_at = due_at + age;
  UPDATE messages SET due_at = due_at + age;
  UPDATE events SET published_at = published_at + age;
  UPDATE topics SET published_at = published_at + age;
  UPDATE kv_entries SET expires_at = expires_at + age;
  UPDATE schedules SET next_at = next_at + age;
  UPDATE tenants SET rotated_at = rotated_at + age;
  -- The triggers would count a finished execution again.
  ALTER TABLE executions DISABLE TRIGGER USER;
  UPDATE executions SET callback_url = callback WHERE callback_url IS NOT NULL;
  ALTER TABLE executions ENABLE TRIGGER USER;
$$;
