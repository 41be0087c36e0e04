-- Adds one run's figures to a script's. Those that would pass the limit on series are counted under "(dropped)".
CREATE FUNCTION metrics_add(p_tenant uuid, p_script uuid, p_series json, p_max_series integer) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  given metrics;
  room integer;
BEGIN
  PERFORM FROM scripts WHERE id = p_script AND tenant_id = p_tenant FOR KEY SHARE;
  IF NOT FOUND THEN RETURN; END IF;
  PERFORM pg_advisory_xact_lock(hashtextextended('metrics ' || p_script, 0));
  FOR given IN SELECT * FROM json_populate_recordset(NULL::metrics, p_series) LOOP
    IF NOT EXISTS (SELECT FROM metrics WHERE script_id = p_script AND series = given.series) THEN
      room := coalesce(room, p_max_series - (SELECT count(*) FROM metrics WHERE script_id = p_script AND series <> '')) - 1;
      IF room < 0 THEN
        SELECT '', '(dropped)', '{}', given.count, 1, 1, 1
        INTO given.series, given.name, given.tags, given.sum, given.min, given.max, given.last;
      END IF;
    END IF;
    INSERT INTO metrics AS kept (id, tenant_id, script_id, series, name, tags, count, sum, min, max, last)
    VALUES (given.id, p_tenant, p_script, given.series, given.name, given.tags, given.count, given.sum, given.min, given.max, given.last)
    ON CONFLICT (script_id, series) DO UPDATE SET
      count = kept.count + given.count, sum = kept.sum + given.sum, min = least(kept.min, given.min),
      max = greatest(kept.max, given.max), last = given.last, updated_at = now();
  END LOOP;
END $$;
