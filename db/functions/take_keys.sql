-- The primary key decides, and keys are taken in one order, so that two statements never wait for each other.
-- Gives the first execution of each claim that lost, or null. The operator's own keys only warm a new process up.
CREATE FUNCTION take_keys(claims json, kept_ms float8) RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  lost uuid[];
BEGIN
  WITH wanted AS (SELECT * FROM json_to_recordset(claims) AS r (tenant_id uuid, key text, fingerprint text, ids uuid[])
    WHERE tenant_id <> '00000000-0000-0000-0000-000000000000'),
  taken AS (
    INSERT INTO idempotency_keys AS k (tenant_id, key, fingerprint, execution_ids)
    SELECT DISTINCT ON (tenant_id, key) * FROM wanted ORDER BY tenant_id, key
    ON CONFLICT (tenant_id, key) DO UPDATE
      SET fingerprint = excluded.fingerprint, execution_ids = excluded.execution_ids, created_at = now()
      WHERE k.created_at <= now() - kept_ms * interval '1 ms'
        OR CASE WHEN k.fingerprint = 'url' THEN NOT is_delivered(k.tenant_id, k.execution_ids[1]) END
    RETURNING execution_ids[1] AS id)
  SELECT array_agg(ids[1]) INTO lost FROM wanted WHERE ids[1] NOT IN (SELECT id FROM taken);
  RETURN lost;
END $$;
