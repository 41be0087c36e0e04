-- Run on the dump before it is migrated: whatever expires is moved on by the dump's age, as if the release had only
-- just stopped, and the pending callback is pointed at the test's server.

-- A parked run's record has times in milliseconds: its start, from which it may wait 366 days, its clock readings and
-- its deadlines. All move together, so the run sees the same intervals. They are replaced in the text, since jsonb
-- would reorder the keys. A time before the run's start is the script's own data, and stays.
CREATE FUNCTION pg_temp.moved_record(record text, age interval) RETURNS text LANGUAGE sql AS $$
  SELECT string_agg(CASE WHEN part[1] !~ '^\d{13}$' THEN part[1] WHEN part[1]::bigint < origin THEN part[1]
    ELSE (part[1]::bigint + (extract(epoch FROM age) * 1000)::bigint)::text END, '' ORDER BY place)
  FROM regexp_matches(record, '\w[\w.]*|\W+', 'g') WITH ORDINALITY AS parts (part, place),
    (SELECT substring(record FROM '"origin":(\d+)')::bigint AS origin) AS start;
$$;

CREATE FUNCTION pg_temp.moved_until(waiting_for text, age interval) RETURNS text LANGUAGE sql AS $$
  SELECT coalesce(replace(waiting_for, until,
    to_char((until::timestamptz + age) AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')), waiting_for)
  FROM (SELECT waiting_for::json ->> 'until' AS until) AS shown;
$$;

CREATE FUNCTION pg_temp.resume(age interval, callback text) RETURNS void LANGUAGE sql AS $$
  UPDATE executions SET due_at = due_at + age, record = pg_temp.moved_record(record, age),
    waiting_for = pg_temp.moved_until(waiting_for, age) WHERE finished_at IS NULL;
  UPDATE signals SET sent_at = sent_at + age;
  UPDATE alert_tallies SET quiet_until = quiet_until + age;
  UPDATE grants SET expires_at = expires_at + age, warned_of = warned_of + age WHERE warned_of IS NOT NULL;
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
