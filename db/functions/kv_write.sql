-- One write, with its quota, in one round trip: the store's lock is never held across the network.
CREATE FUNCTION kv_write(
  p_tenant uuid, p_script uuid, p_key text, p_action text, p_value text, p_ttl_seconds float8, p_max_bytes bigint,
  p_max_keys integer, OUT outcome text, OUT written text
) LANGUAGE plpgsql AS $$
DECLARE
  store kv_stores;
  held kv_entries;
  is_live boolean;
  size integer;
  total numeric;
  expiry timestamptz;
BEGIN
  PERFORM FROM scripts WHERE id = p_script AND tenant_id = p_tenant FOR KEY SHARE;
  IF NOT FOUND THEN outcome := 'no_script'; RETURN; END IF;
  INSERT INTO kv_stores (script_id, tenant_id) VALUES (p_script, p_tenant) ON CONFLICT DO NOTHING;

  LOOP
    SELECT * INTO store FROM kv_stores WHERE script_id = p_script FOR UPDATE;
    SELECT * INTO held FROM kv_entries WHERE script_id = p_script AND key = p_key;
    is_live := FOUND AND coalesce(held.expires_at > now(), true);

    IF p_action = 'delete' THEN
      IF held.key IS NOT NULL THEN
        DELETE FROM kv_entries WHERE script_id = p_script AND key = p_key;
        UPDATE kv_stores SET bytes = bytes - held.bytes, keys = keys - 1 WHERE script_id = p_script;
      END IF;
      outcome := CASE WHEN is_live THEN 'done' ELSE 'absent' END;
      RETURN;
    END IF;

    written := p_value;
    expiry := now() + make_interval(secs => p_ttl_seconds);
    IF p_action = 'increment' AND is_live THEN
      IF length(held.value) > 400 OR held.value !~ '^-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]{1,3})?$' THEN
        outcome := 'not_a_number'; RETURN;
      END IF;
      total := held.value::numeric + p_value::numeric;
      IF abs(total) > 1e308 THEN outcome := 'overflow'; RETURN; END IF;
      written := trim_scale(total)::text;
      expiry := coalesce(held.expires_at, expiry);
    END IF;

    size := octet_length(p_key) + octet_length(written);
    -- A store that is over a lowered quota can still shrink.
    outcome := CASE
      WHEN held.key IS NULL AND store.keys >= p_max_keys THEN 'too_many_keys'
      WHEN size > coalesce(held.bytes, 0) AND store.bytes - coalesce(held.bytes, 0) + size > p_max_bytes THEN 'full'
      ELSE 'done' END;
    EXIT WHEN outcome = 'done';
    -- What has expired takes no room, swept or not.
    PERFORM FROM kv_entries WHERE script_id = p_script AND expires_at <= now() LIMIT 1;
    IF NOT FOUND THEN RETURN; END IF;
    PERFORM kv_sweep(p_script, 1000);
  END LOOP;

  INSERT INTO kv_entries (script_id, key, tenant_id, value, bytes, expires_at)
  VALUES (p_script, p_key, p_tenant, written, size, expiry)
  ON CONFLICT (script_id, key) DO UPDATE SET value = written, bytes = size, expires_at = expiry, updated_at = now();
  UPDATE kv_stores SET bytes = bytes - coalesce(held.bytes, 0) + size, keys = keys + (held.key IS NULL)::integer
  WHERE script_id = p_script;
  IF p_action = 'set' THEN written := NULL; END IF;
END $$;
