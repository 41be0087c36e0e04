-- Removes a batch of one script's expired entries.
CREATE FUNCTION kv_sweep(p_script uuid, p_limit integer) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  -- The script first, as its deletion does, or the two could wait for each other.
  PERFORM FROM scripts WHERE id = p_script FOR KEY SHARE;
  PERFORM FROM kv_stores WHERE script_id = p_script FOR UPDATE;
  WITH gone AS (
    DELETE FROM kv_entries WHERE script_id = p_script AND key = ANY (ARRAY(
      SELECT key FROM kv_entries WHERE script_id = p_script AND expires_at <= now() LIMIT p_limit))
    RETURNING bytes
  )
  UPDATE kv_stores SET bytes = bytes - (SELECT coalesce(sum(bytes), 0) FROM gone), keys = keys - (SELECT count(*) FROM gone)
  WHERE script_id = p_script;
END $$;
