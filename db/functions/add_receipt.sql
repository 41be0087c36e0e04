-- For the transaction of one of a run's own writes: records the call's answer, or fails if the run has been taken from
-- this attempt. The lock keeps the run from being recovered or claimed until the transaction has ended.
CREATE FUNCTION add_receipt(receipt json, answer text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  r record;
BEGIN
  SELECT * INTO r FROM json_to_record(receipt) AS ("tenantId" uuid, id uuid, attempt int, number int, index int);
  PERFORM FROM executions WHERE tenant_id = r."tenantId" AND id = r.id AND attempt = r.attempt
    AND status || '' = 'running' FOR KEY SHARE;
  IF NOT FOUND THEN
    RAISE 'The run has been taken from this attempt.' USING ERRCODE = 'SY001';
  END IF;
  INSERT INTO record_pieces (tenant_id, execution_id, attempt, number, piece)
  SELECT r."tenantId", r.id, r.attempt, r.number, '{"changes":[[' || r.index || ',{"receipt":' || to_json(answer) || '}]]}'
  WHERE r.index IS NOT NULL;
  RETURN true;
END $$;
