-- In order: each value, null where there is none, or an empty text where it is large.
CREATE FUNCTION kv_read(tenant uuid, scripts text[], keys text[], most_bytes int) RETURNS SETOF text
LANGUAGE plpgsql STABLE SET enable_seqscan = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
  RETURN QUERY SELECT (SELECT CASE WHEN octet_length(value) <= most_bytes THEN value ELSE '' END FROM kv_entries e
      WHERE e.script_id = w.script::uuid AND e.key = w.key COLLATE "C" AND e.tenant_id = tenant
      AND (expires_at IS NULL OR expires_at > now()))
    FROM unnest(scripts, keys) WITH ORDINALITY AS w (script, key, place) ORDER BY place;
END $$;
