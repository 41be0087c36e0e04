--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: scriptyard_queue; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA scriptyard_queue;


--
-- Name: dep_status; Type: TYPE; Schema: scriptyard_queue; Owner: -
--

CREATE TYPE scriptyard_queue.dep_status AS ENUM (
    'pending',
    'processed',
    'ignored',
    'failed'
);


--
-- Name: job_state; Type: TYPE; Schema: scriptyard_queue; Owner: -
--

CREATE TYPE scriptyard_queue.job_state AS ENUM (
    'waiting',
    'active',
    'completed',
    'failed',
    'delayed',
    'waiting-children'
);


--
-- Name: add_signal(uuid, uuid, text, text, text, integer, json, double precision, json); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.add_signal(tenant uuid, execution uuid, of_name text, with_data text, by_link text, most integer, claims json, kept_ms double precision, audit json) RETURNS text
    LANGUAGE plpgsql
    AS $$
DECLARE
  run record;
BEGIN
  SELECT status, signals, finished_at, status = 'waiting' AND waiting_for::jsonb -> 'signals' ? of_name AS is_woken
  INTO run FROM executions WHERE tenant_id = tenant AND id = execution FOR NO KEY UPDATE;
  IF NOT FOUND OR run.finished_at IS NOT NULL THEN
    RETURN 'ended';
  ELSIF by_link IS NOT NULL AND EXISTS (SELECT FROM signals
    WHERE tenant_id = tenant AND execution_id = execution AND name = of_name AND link = by_link) THEN
    RETURN 'used';
  ELSIF run.signals >= most THEN
    RETURN 'full';
  ELSIF claims IS NOT NULL THEN
    IF take_keys(claims, kept_ms) IS NOT NULL THEN
      RETURN 'repeat';
    END IF;
  END IF;
  INSERT INTO signals (tenant_id, execution_id, name, number, data, link, sent_at)
  VALUES (tenant, execution, of_name, run.signals + 1, with_data, by_link, clock_timestamp());
  PERFORM append_audit(audit, null);
  UPDATE executions SET signals = signals + 1, status = CASE WHEN run.is_woken THEN 'queued' ELSE status END,
    due_at = CASE WHEN run.is_woken THEN now() ELSE due_at END
  WHERE tenant_id = tenant AND id = execution;
  RETURN CASE WHEN run.is_woken THEN 'queued' ELSE run.status END;
END $$;


--
-- Name: alert_of_executions(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.alert_of_executions() RETURNS trigger
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
DECLARE
  latest record;
BEGIN
  IF NOT EXISTS (SELECT FROM alerts WHERE tenant_id = ANY (ARRAY(SELECT tenant_id FROM written WHERE finished_at IS NOT NULL)))
  THEN
    RETURN NULL;
  END IF;

  -- The error is not cast to json, which refuses an escaped NUL. Its code, name and message come before its stack.
  PERFORM raise_alert(tenant_id, 'execution.failed', script, code, times,
    '{"execution_id":"' || id || '","version":' || coalesce(version::text, 'null') || ',"trigger":"' || trigger
      || '","error":' || split_part(error, ',"stack":', 1) || '}}')
  FROM (
    SELECT DISTINCT ON (tenant_id, script, code) *, count(*) OVER (PARTITION BY tenant_id, script, code) AS times
    FROM (SELECT tenant_id, script, id, version, trigger, error, substring(left(error, 64) FROM '^\{"code":"(\w+)"') AS code
      FROM written WHERE status = 'failed' AND trigger NOT IN ('replay', 'deploy')) failures
    ORDER BY tenant_id, script, code, id) kinds;

  -- Adding may wait, so it comes first and in one order. Removing never does.
  INSERT INTO failing_scripts
  SELECT DISTINCT tenant_id, script FROM written w
  WHERE status = 'failed' AND script IS NOT NULL AND trigger NOT IN ('replay', 'deploy')
    AND EXISTS (SELECT FROM alerts WHERE tenant_id = w.tenant_id AND 'execution.recovered' = ANY (types))
  ORDER BY 1, 2 ON CONFLICT DO NOTHING;
  FOR latest IN
    SELECT * FROM (
      SELECT DISTINCT ON (tenant_id, script) tenant_id, script, id, version, status
      FROM written JOIN failing_scripts USING (tenant_id, script)
      WHERE status IN ('succeeded', 'failed') AND trigger NOT IN ('replay', 'deploy')
      ORDER BY tenant_id, script, finished_at DESC, id DESC) lasts
    WHERE status = 'succeeded'
  LOOP
    DELETE FROM failing_scripts WHERE ctid = (SELECT ctid FROM failing_scripts
      WHERE tenant_id = latest.tenant_id AND script = latest.script FOR UPDATE SKIP LOCKED);
    IF FOUND THEN
      PERFORM raise_alert(latest.tenant_id, 'execution.recovered', latest.script, '', 1,
        json_build_object('execution_id', latest.id, 'version', latest.version)::text);
    END IF;
  END LOOP;
  RETURN NULL;
END $$;


--
-- Name: alert_of_message(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.alert_of_message() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  PERFORM raise_alert(NEW.tenant_id, 'message.dead', s.name, q.name, 1, json_build_object(
    'queue', q.name, 'message_id', NEW.id, 'failure', NEW.failure, 'execution_id', NEW.execution_id)::text)
  FROM queues q LEFT JOIN scripts s ON s.id = q.consumer_id WHERE q.id = NEW.queue_id;
  RETURN NULL;
END $$;


--
-- Name: append_audit(json, uuid[]); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.append_audit(entries json, but_for uuid[]) RETURNS void
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
BEGIN
  IF entries IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO audit_log (tenant_id, id, actor, action, script, execution_id, details, mac)
  SELECT * FROM json_to_recordset(entries) AS r ("tenantId" uuid, id uuid, actor text, action text, script text,
    "executionId" uuid, details text, mac text)
  WHERE (SELECT deleted_at IS NULL FROM tenants t WHERE t.id = "tenantId") AND ("executionId" = ANY (but_for)) IS NOT TRUE
  ON CONFLICT (tenant_id, id) DO NOTHING;
END $$;


--
-- Name: bytes_of(text, text, text, text, text, text, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.bytes_of(text, text, text, text, text, text, text) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    AS $_$
  SELECT coalesce(octet_length($1), 0)::bigint + coalesce(octet_length($2), 0) + coalesce(octet_length($3), 0)
    + coalesce(octet_length($4), 0) + coalesce(octet_length($5), 0) + coalesce(octet_length($6), 0)
    + coalesce(octet_length($7), 0)
$_$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: executions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.executions (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    trigger text NOT NULL,
    status text NOT NULL,
    script text,
    version integer,
    hash text,
    spec text NOT NULL,
    input text,
    metadata text,
    tags jsonb,
    callback_url text,
    message_id uuid,
    replay_of uuid,
    due_at timestamp with time zone,
    worker_id uuid,
    attempt integer DEFAULT 0 NOT NULL,
    losses integer DEFAULT 0 NOT NULL,
    has_effects boolean DEFAULT false NOT NULL,
    is_cancelling boolean DEFAULT false NOT NULL,
    value text,
    error text,
    logs text,
    logs_truncated boolean DEFAULT false NOT NULL,
    duration_ms double precision,
    cpu_ms double precision DEFAULT 0 NOT NULL,
    fuel bigint DEFAULT 0 NOT NULL,
    memory_bytes integer DEFAULT 0 NOT NULL,
    host_calls integer DEFAULT 0 NOT NULL,
    record text,
    finished_at timestamp with time zone,
    wakes integer DEFAULT 0 NOT NULL,
    waiting_for text,
    signals integer DEFAULT 0 NOT NULL,
    cache_tags text[]
)
WITH (autovacuum_vacuum_scale_factor='0.02', autovacuum_vacuum_threshold='20000', toast_tuple_target='4080');


--
-- Name: claim_executions(uuid, uuid, integer, integer, integer); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.claim_executions(tenant uuid, worker uuid, most integer, most_bytes integer, concurrency integer) RETURNS TABLE(e public.executions, has_more boolean)
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET jit TO 'off'
    AS $$
DECLARE
  room int;
  ids uuid[];
BEGIN
  PERFORM pg_advisory_xact_lock(hashtextextended('claim ' || tenant, 0));
  SELECT concurrency - count(*) INTO room FROM executions WHERE status = 'running' AND tenant_id = tenant;
  SELECT array_agg(id) INTO ids FROM (
    SELECT id, sum(bytes) OVER (ORDER BY due_at, id) - bytes AS bytes_before FROM (
      SELECT id, due_at, bytes_of(spec, input, logs, record, null, null, null) AS bytes FROM executions
      WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
      ORDER BY due_at, id LIMIT greatest(least(most, room), 0) FOR UPDATE SKIP LOCKED) due) sized
  WHERE bytes_before < most_bytes;
  has_more := EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
    ORDER BY due_at, id OFFSET coalesce(cardinality(ids), 0));
  IF ids IS NULL THEN
    RETURN NEXT;
  ELSE
    RETURN QUERY UPDATE executions x SET status = 'running', worker_id = worker, attempt = attempt + 1, error = NULL,
      wakes = wakes + (waiting_for IS NOT NULL)::int, waiting_for = NULL
      WHERE tenant_id = tenant AND id = ANY (ids) RETURNING x, has_more;
  END IF;
END $$;


--
-- Name: count_usage(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.count_usage() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM written WHERE finished_at IS NOT NULL) THEN
    RETURN NULL;
  END IF;
  IF TG_OP <> 'DELETE' THEN
    INSERT INTO usage AS u (tenant_id, hour, script, version, is_replay, shard,
      executions, failed, duration_ms, cpu_ms, fuel, host_calls)
    SELECT tenant_id, date_trunc('hour', finished_at, 'UTC'), coalesce(script, ''), coalesce(version, 0),
      trigger = 'replay', pg_backend_pid() % 16, count(*), count(*) FILTER (WHERE status = 'failed'),
      coalesce(sum(duration_ms), 0), sum(cpu_ms), sum(fuel), sum(host_calls)
    FROM written WHERE finished_at IS NOT NULL AND trigger <> 'deploy'
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
    ON CONFLICT ON CONSTRAINT usage_pk DO UPDATE SET executions = u.executions + excluded.executions,
      failed = u.failed + excluded.failed, duration_ms = u.duration_ms + excluded.duration_ms,
      cpu_ms = u.cpu_ms + excluded.cpu_ms, fuel = u.fuel + excluded.fuel, host_calls = u.host_calls + excluded.host_calls;
  END IF;
  INSERT INTO execution_bytes AS b (tenant_id, shard, bytes)
  SELECT tenant_id, pg_backend_pid() % 16,
    sum(bytes_of(spec, input, metadata, value, error, logs, record)) * CASE TG_OP WHEN 'DELETE' THEN -1 ELSE 1 END
  FROM written WHERE finished_at IS NOT NULL GROUP BY 1 ORDER BY 1
  ON CONFLICT (tenant_id, shard) DO UPDATE SET bytes = b.bytes + excluded.bytes;
  RETURN NULL;
END $$;


--
-- Name: drop_signals(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.drop_signals() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  DELETE FROM signals WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  RETURN NULL;
END $$;


--
-- Name: follow_up_executions(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.follow_up_executions() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM written WHERE finished_at IS NOT NULL AND (callback_url IS NOT NULL OR message_id IS NOT NULL))
  THEN
    RETURN NULL;
  END IF;

  INSERT INTO callbacks (tenant_id, id, execution_id, status, due_at, attempts)
  SELECT tenant_id, id, id, 'pending', now(), '[]' FROM written WHERE finished_at IS NOT NULL AND callback_url IS NOT NULL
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


--
-- Name: forget_request(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.forget_request() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  NEW.input := NULL;
  NEW.record := NULL;
  NEW.spec := '{"caller":"","actor":"","record":false}';
  RETURN NEW;
END $$;


--
-- Name: guard_audit_log(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.guard_audit_log() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND OLD.position IS NULL
    AND (NEW.tenant_id, NEW.id, NEW.actor, NEW.action, NEW.script, NEW.execution_id, NEW.details, NEW.mac)
    IS NOT DISTINCT FROM (OLD.tenant_id, OLD.id, OLD.actor, OLD.action, OLD.script, OLD.execution_id, OLD.details, OLD.mac)
  THEN
    RETURN NEW;
  END IF;
  IF TG_OP = 'DELETE' AND NOT EXISTS (SELECT FROM tenants WHERE id = OLD.tenant_id AND deleted_at IS NULL) THEN
    RETURN OLD;
  END IF;
  RAISE EXCEPTION 'The audit log is append-only.';
END $$;


--
-- Name: insert_executions(json, text[], text[], json, double precision, json); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.insert_executions(rows json, inputs text[], results text[], claims json, kept_ms double precision, audit json) RETURNS uuid[]
    LANGUAGE plpgsql
    AS $$
DECLARE
  repeats uuid[];
BEGIN
  IF claims IS NOT NULL THEN
    repeats := take_keys(claims, kept_ms);
  END IF;
  IF audit IS NOT NULL THEN
    PERFORM append_audit(audit, repeats);
  END IF;
  INSERT INTO executions (tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, tags,
    callback_url, message_id, replay_of, due_at, worker_id, attempt, has_effects, value, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_at)
  SELECT tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, tags,
    callback_url, message_id, replay_of, CASE WHEN finished_ms IS NULL THEN now() END, worker_id, attempt,
    coalesce(has_effects, false), value, error, logs, coalesce(logs_truncated, false),
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, to_timestamp(finished_ms / 1000)
  FROM ROWS FROM (json_to_recordset(rows) AS (tenant_id uuid, id uuid, trigger text, status text, script text, version int,
    hash text, spec text, metadata text, tags jsonb, callback_url text, message_id uuid, replay_of uuid,
    worker_id uuid, attempt int, has_effects boolean, error text, logs text, logs_truncated boolean,
    duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, record text, finished_ms float8),
    unnest(inputs), unnest(results)) AS r (tenant_id, id, trigger, status, script, version, hash, spec, metadata, tags,
    callback_url, message_id, replay_of, worker_id, attempt, has_effects, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_ms, input, value)
  WHERE (id = ANY (repeats)) IS NOT TRUE;
  RETURN repeats;
END $$;


--
-- Name: kv_read(uuid, text[], text[], integer); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.kv_read(tenant uuid, scripts text[], keys text[], most_bytes integer) RETURNS SETOF text
    LANGUAGE plpgsql STABLE
    SET enable_seqscan TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    AS $$
BEGIN
  RETURN QUERY SELECT (SELECT CASE WHEN octet_length(value) <= most_bytes THEN value ELSE '' END FROM kv_entries e
      WHERE e.script_id = w.script::uuid AND e.key = w.key COLLATE "C" AND e.tenant_id = tenant
      AND (expires_at IS NULL OR expires_at > now()))
    FROM unnest(scripts, keys) WITH ORDINALITY AS w (script, key, place) ORDER BY place;
END $$;


--
-- Name: kv_sweep(uuid, integer); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.kv_sweep(p_script uuid, p_limit integer) RETURNS void
    LANGUAGE plpgsql
    AS $$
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


--
-- Name: kv_write(uuid, uuid, text, text, text, double precision, bigint, integer); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.kv_write(p_tenant uuid, p_script uuid, p_key text, p_action text, p_value text, p_ttl_seconds double precision, p_max_bytes bigint, p_max_keys integer, OUT outcome text, OUT written text) RETURNS record
    LANGUAGE plpgsql
    AS $_$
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
END $_$;


--
-- Name: mark_effects(json, uuid[], uuid[]); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.mark_effects(rows json, tenants uuid[], ids uuid[]) RETURNS SETOF text
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET enable_nestloop TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    AS $$
BEGIN
  RETURN QUERY UPDATE executions e SET has_effects = true, version = r.version, hash = r.hash
    FROM json_to_recordset(rows) AS r ("tenantId" uuid, id uuid, attempt int, version int, hash text)
    WHERE (e.tenant_id, e.id, e.attempt) = (r."tenantId", r.id, r.attempt) AND e.status || '' = 'running'
    AND NOT e.is_cancelling AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.id || ' ' || e.attempt;
END $$;


--
-- Name: metrics_add(uuid, uuid, json, integer); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.metrics_add(p_tenant uuid, p_script uuid, p_series json, p_max_series integer) RETURNS void
    LANGUAGE plpgsql
    AS $$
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


--
-- Name: park_message(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.park_message() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  UPDATE messages SET due_at = 'infinity' WHERE id = NEW.message_id AND execution_id = NEW.id AND status = 'running';
  RETURN NULL;
END $$;


--
-- Name: raise_alert(uuid, text, text, text, bigint, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.raise_alert(tenant uuid, kind text, of_script text, of_code text, times bigint, facts text) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  INSERT INTO alert_events (tenant_id, type, script, code, count, data)
  SELECT tenant, kind, coalesce(of_script, ''), of_code, times, facts
  WHERE EXISTS (SELECT FROM alerts WHERE tenant_id = tenant AND kind = ANY (types)
    AND (scripts IS NULL OR of_script = ANY (scripts)));
END $$;


--
-- Name: review_retention(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.review_retention() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    DELETE FROM retention WHERE tenant = OLD.id;
  ELSIF NEW.id <> '00000000-0000-0000-0000-000000000000' THEN
    INSERT INTO retention (tenant) VALUES (NEW.id) ON CONFLICT (tenant) DO UPDATE SET due_at = now();
  END IF;
  RETURN NULL;
END $$;


--
-- Name: settle_executions(json, text[], text[], uuid[], uuid[], text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.settle_executions(rows json, results text[], records text[], tenants uuid[], ids uuid[], cancelled text) RETURNS TABLE(key text, state text)
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET enable_nestloop TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    AS $$
BEGIN
  RETURN QUERY UPDATE executions e SET version = r.version, hash = r.hash,
    value = CASE WHEN r.status = 'waiting' THEN e.value ELSE r.value END,
    status = CASE WHEN r.finished_ms IS NOT NULL THEN r.status WHEN e.is_cancelling THEN 'cancelled'
      WHEN e.signals > r.seen OR r.delay_ms <= 0 THEN 'queued' ELSE r.status END,
    error = CASE WHEN e.is_cancelling AND r.finished_ms IS NULL THEN cancelled ELSE r.error END,
    logs = r.logs, logs_truncated = coalesce(r.logs_truncated, false), duration_ms = r.duration_ms, cpu_ms = r.cpu_ms,
    fuel = r.fuel, memory_bytes = r.memory_bytes, host_calls = r.host_calls, record = r.record, losses = r.losses,
    wakes = coalesce(r.wakes, 0), waiting_for = r.waiting_for,
    finished_at = coalesce(to_timestamp(r.finished_ms / 1000), CASE WHEN e.is_cancelling THEN now() END),
    due_at = now() + CASE WHEN e.signals > r.seen OR r.delay_ms < 0 THEN 0 ELSE r.delay_ms END * interval '1 ms',
    worker_id = NULL, has_effects = e.has_effects AND r.finished_ms IS NOT NULL,
    input = CASE WHEN r.forget THEN NULL ELSE e.input END
    FROM ROWS FROM (json_to_recordset(rows) AS (tenant_id uuid, id uuid, attempt int, losses int, wakes int, delay_ms float8,
    waiting_for text, seen int, forget boolean, status text, version int, hash text, error text, logs text,
    logs_truncated boolean, duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, finished_ms float8),
    unnest(results), unnest(records)) AS r (tenant_id, id, attempt, losses, wakes, delay_ms,
    waiting_for, seen, forget, status, version, hash, error, logs,
    logs_truncated, duration_ms, cpu_ms, fuel, memory_bytes, host_calls, finished_ms, value, record)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.id || ' ' || e.attempt, e.status;
END $$;


--
-- Name: take_keys(json, double precision); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.take_keys(claims json, kept_ms double precision) RETURNS uuid[]
    LANGUAGE plpgsql
    AS $$
DECLARE
  lost uuid[];
BEGIN
  WITH wanted AS (SELECT * FROM json_to_recordset(claims) AS r (tenant_id uuid, key text, fingerprint text, ids uuid[])),
  taken AS (
    INSERT INTO idempotency_keys AS k (tenant_id, key, fingerprint, execution_ids)
    SELECT DISTINCT ON (tenant_id, key) * FROM wanted ORDER BY tenant_id, key
    ON CONFLICT (tenant_id, key) DO UPDATE
      SET fingerprint = excluded.fingerprint, execution_ids = excluded.execution_ids, created_at = now()
      WHERE k.created_at <= now() - kept_ms * interval '1 ms'
    RETURNING execution_ids[1] AS id)
  SELECT array_agg(ids[1]) INTO lost FROM wanted WHERE ids[1] NOT IN (SELECT id FROM taken);
  RETURN lost;
END $$;


--
-- Name: add_flow(jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.add_flow(p_entries jsonb) RETURNS SETOF text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  PERFORM lock_producer_queues(p_entries);
  RETURN QUERY SELECT * FROM add_flow_unlocked(p_entries);
END;
$$;


--
-- Name: add_flow_unlocked(jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.add_flow_unlocked(p_entries jsonb) RETURNS SETOF text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  e              jsonb;
  v_id           text;
  v_seq          bigint;
  v_state        job_state;
  v_process_at   bigint;
  v_queue        text;
  v_delay        bigint;
  v_timestamp    bigint;
  v_lifo         boolean;
  v_parent_queue text;
  v_parent_id    text;
  v_awc          boolean;
  v_dedup_id     text;
  v_dedup        jsonb;
  v_winner       text;
  v_inserted     boolean;
  v_code         integer;
  v_lock_key     integer;
  v_ev_queue     text[]  := '{}';
  v_ev_event     text[]  := '{}';
  v_ev_data      jsonb[] := '{}';
  v_notify_jobs  text[]  := '{}';
  v_max          integer;
  v_parents_q    text[]  := '{}';
  v_parents_id   text[]  := '{}';
  v_failed_parents_q  text[] := '{}';
  v_failed_parents_id text[] := '{}';
  v_pq           text;
  v_pid          text;
  v_remaining    integer;
  v_now          bigint;
BEGIN
  -- Finish-and-fetch holds its dedup advisory lock while promoting delayed
  -- jobs. Take all batch locks before any job/sequence mutation, ordered by
  -- the actual lock key so reversed batches and hash collisions agree.
  FOR v_lock_key IN
    SELECT DISTINCT hashtext(
      'bullmq:dedup:' || (value ->> 'queue') || ':' || (value ->> 'dedupId'))
      FROM jsonb_array_elements(p_entries)
     WHERE value ->> 'dedupId' IS NOT NULL AND value ->> 'dedupId' <> ''
     ORDER BY 1
  LOOP
    PERFORM pg_advisory_xact_lock(v_lock_key);
  END LOOP;

  FOR e IN SELECT value FROM jsonb_array_elements(p_entries)
  LOOP
    v_queue        := e ->> 'queue';
    v_id           := COALESCE(e ->> 'id', '');
    v_delay        := COALESCE((e ->> 'delay')::bigint, 0);
    v_timestamp    := COALESCE((e ->> 'timestamp')::bigint, 0);
    v_lifo         := COALESCE((e ->> 'lifo')::boolean, false);
    v_parent_queue := e ->> 'parentQueue';
    v_parent_id    := e ->> 'parentId';
    v_awc          := COALESCE((e ->> 'addToWaitingChildren')::boolean, false);
    v_dedup_id     := e ->> 'dedupId';

    IF v_id IS NULL OR v_id = '' THEN
      v_id := next_job_id(v_queue);
    END IF;

    IF v_dedup_id IS NOT NULL AND v_dedup_id <> '' THEN
      v_dedup := COALESCE(e -> 'opts' -> 'deduplication',
                          e -> 'opts' -> 'debounce',
                          jsonb_build_object('id', v_dedup_id));
      v_winner := deduplicate_job(v_queue, v_dedup, v_id, v_timestamp,
        e ->> 'name', COALESCE((e ->> 'data')::jsonb, '{}'::jsonb),
        COALESCE(e -> 'opts', '{}'::jsonb));
      IF v_winner IS NOT NULL THEN
        RETURN NEXT v_winner;
        CONTINUE;
      END IF;
    END IF;

    IF v_parent_id IS NOT NULL AND v_parent_queue IS NOT NULL
       AND NOT EXISTS (
         SELECT 1 FROM job
          WHERE queue = v_parent_queue AND id = v_parent_id
       ) THEN
      RETURN NEXT '-5';
      CONTINUE;
    END IF;

    v_seq := nextval('job_seq');
    IF v_lifo THEN
      v_seq := -v_seq;
    END IF;

    IF v_awc THEN
      v_state := 'waiting-children';
      v_process_at := NULL;
    ELSIF v_delay > 0 THEN
      v_state := 'delayed';
      v_process_at := v_timestamp + v_delay;
    ELSE
      v_state := 'waiting';
      v_process_at := NULL;
    END IF;

    INSERT INTO job (
      queue, id, seq, name, state,
      data, opts, priority, delay_ms, max_attempts,
      added_at_ms, process_at_ms,
      dedup_id, scheduler_id,
      parent_queue, parent_id, parent_key, pending_deps
    ) VALUES (
      v_queue, v_id, v_seq, e ->> 'name', v_state,
      COALESCE((e ->> 'data')::jsonb, '{}'::jsonb),
      COALESCE(e -> 'opts', '{}'::jsonb),
      COALESCE((e ->> 'priority')::integer, 0), v_delay,
      COALESCE((e ->> 'attempts')::integer, 1),
      v_timestamp, v_process_at,
      e ->> 'dedupId', e ->> 'schedulerId',
      v_parent_queue, v_parent_id, e ->> 'parentKey', 0
    )
    ON CONFLICT (queue, id) DO NOTHING;
    GET DIAGNOSTICS v_inserted = ROW_COUNT;

    IF v_parent_id IS NOT NULL AND v_parent_queue IS NOT NULL THEN
      v_parents_q  := array_append(v_parents_q, v_parent_queue);
      v_parents_id := array_append(v_parents_id, v_parent_id);

      IF v_inserted THEN
        INSERT INTO job_dependency (
          parent_queue, parent_id, child_queue, child_id, child_key, status
        ) VALUES (
          v_parent_queue, v_parent_id, v_queue, v_id,
          v_queue || ':' || v_id, 'pending'
        )
        ON CONFLICT (parent_queue, parent_id, child_key) DO NOTHING;

        UPDATE job
           SET pending_deps = pending_deps + 1
         WHERE queue = v_parent_queue AND id = v_parent_id;
      ELSE
        v_code := handle_duplicated_job(v_queue, v_id,
          v_parent_queue, v_parent_id, e ->> 'parentKey', v_timestamp, true);
        IF v_code = -7 THEN
          v_failed_parents_q  := array_append(v_failed_parents_q, v_parent_queue);
          v_failed_parents_id := array_append(v_failed_parents_id, v_parent_id);
          RETURN NEXT '-7';
          CONTINUE;
        END IF;
      END IF;
    END IF;

    IF v_inserted THEN
      v_ev_queue := array_append(v_ev_queue, v_queue);
      v_ev_event := array_append(v_ev_event, 'added');
      v_ev_data  := array_append(v_ev_data,
        jsonb_build_object('jobId', v_id, 'name', e ->> 'name'));
      IF v_state = 'waiting' THEN
        v_ev_queue    := array_append(v_ev_queue, v_queue);
        v_ev_event    := array_append(v_ev_event, 'waiting');
        v_ev_data     := array_append(v_ev_data,
          jsonb_build_object('jobId', v_id));
        v_notify_jobs := array_append(v_notify_jobs, v_queue);
      ELSIF v_state = 'delayed' THEN
        v_ev_queue    := array_append(v_ev_queue, v_queue);
        v_ev_event    := array_append(v_ev_event, 'delayed');
        v_ev_data     := array_append(v_ev_data,
          jsonb_build_object('jobId', v_id, 'delay', v_process_at));
        v_notify_jobs := array_append(v_notify_jobs, v_queue);
      ELSIF v_state = 'waiting-children' THEN
        v_ev_queue := array_append(v_ev_queue, v_queue);
        v_ev_event := array_append(v_ev_event, 'waiting-children');
        v_ev_data  := array_append(v_ev_data,
          jsonb_build_object('jobId', v_id));
      END IF;
    END IF;

    RETURN NEXT v_id;
  END LOOP;

  IF array_length(v_ev_queue, 1) > 0 THEN
    INSERT INTO event (queue, event, data, created_at_ms)
    SELECT q, ev, dat, (extract(epoch FROM clock_timestamp()) * 1000)::bigint
      FROM unnest(v_ev_queue, v_ev_event, v_ev_data)
             WITH ORDINALITY AS t(q, ev, dat, ord)
     ORDER BY ord;

    FOR v_queue IN SELECT DISTINCT q FROM unnest(v_ev_queue) AS q LOOP
      PERFORM pg_notify('bullmq_events', v_queue);

      SELECT value::integer INTO v_max
        FROM meta
       WHERE queue = v_queue AND field = 'opts.maxLenEvents';
      IF v_max IS NULL THEN
        v_max := 10000;
      END IF;
      IF v_max > 0
         AND pg_try_advisory_xact_lock(hashtext('bullmq:evtrim:' || v_queue))
      THEN
        DELETE FROM event
         WHERE queue = v_queue
           AND id <= (SELECT max(id) FROM event WHERE queue = v_queue)
                     - v_max;
      END IF;
    END LOOP;

    FOR v_queue IN SELECT DISTINCT q FROM unnest(v_notify_jobs) AS q LOOP
      PERFORM pg_notify('bullmq_jobs', v_queue);
    END LOOP;
  END IF;

  IF array_length(v_parents_q, 1) > 0 THEN
    v_now := (extract(epoch FROM clock_timestamp()) * 1000)::bigint;
    FOR v_pq, v_pid IN
      SELECT DISTINCT pq, pid
        FROM unnest(v_parents_q, v_parents_id) AS t(pq, pid)
       WHERE NOT EXISTS (
         SELECT 1
           FROM unnest(v_failed_parents_q, v_failed_parents_id) AS f(pq, pid)
          WHERE f.pq = t.pq AND f.pid = t.pid
       )
    LOOP
      SELECT pending_deps INTO v_remaining
        FROM job WHERE queue = v_pq AND id = v_pid;
      IF COALESCE(v_remaining, 0) = 0 THEN
        PERFORM move_parent_to_wait(v_pq, v_pid, v_now);
      END IF;
    END LOOP;
  END IF;
END;
$$;


--
-- Name: add_job(text, text, text, jsonb, jsonb, integer, bigint, bigint, integer, text, text, text, text, text, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.add_job(p_queue text, p_id text, p_name text, p_data jsonb, p_opts jsonb, p_priority integer, p_delay bigint, p_timestamp bigint, p_max_attempts integer, p_parent_queue text, p_parent_id text, p_parent_key text, p_dedup_id text, p_scheduler_id text, p_lifo boolean) RETURNS text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  PERFORM lock_producer_queues(jsonb_build_array(jsonb_build_object(
    'queue', p_queue, 'parentQueue', p_parent_queue)));
  RETURN add_job_unlocked(
    p_queue, p_id, p_name, p_data, p_opts, p_priority, p_delay, p_timestamp,
    p_max_attempts, p_parent_queue, p_parent_id, p_parent_key, p_dedup_id,
    p_scheduler_id, p_lifo);
END;
$$;


--
-- Name: add_job_scheduler(text, text, bigint, jsonb, jsonb, jsonb, jsonb, bigint, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.add_job_scheduler(p_queue text, p_scheduler_id text, p_next_millis bigint, p_template_data jsonb, p_template_opts jsonb, p_opts jsonb, p_delayed_opts jsonb, p_now bigint, p_producer_id text) RETURNS TABLE(job_id text, delay bigint)
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_name    text    := p_opts ->> 'name';
  v_tz      text    := p_opts ->> 'tz';
  v_pattern text    := p_opts ->> 'pattern';
  v_every   bigint  := (p_opts ->> 'every')::bigint;
  v_offset  bigint  := COALESCE((p_opts ->> 'offset')::bigint,
                                (p_delayed_opts #>> '{repeat,offset}')::bigint, 0);
  v_offset_provided boolean := (p_opts ->> 'offset') IS NOT NULL
                            OR (p_delayed_opts #>> '{repeat,offset}') IS NOT NULL;
  v_start   bigint  := (p_opts ->> 'startDate')::bigint;
  v_end     bigint  := (p_opts ->> 'endDate')::bigint;
  v_limit   integer := (p_opts ->> 'limit')::integer;
  v_prev    bigint;
  v_millis  bigint;
  v_prev_every bigint;
  v_existing_offset bigint;
  v_ic      integer;
  v_next    bigint  := p_next_millis;
  v_updated_every boolean := false;
  v_removed boolean := false;
  v_collision boolean := false;
  v_new_offset bigint := v_offset;
  v_em      bigint[];
  v_jobid   text;
  v_delay   bigint;
  v_state   job_state;
  v_seq     bigint;
BEGIN
  SELECT next_run_ms, every_ms, iteration_count, offset_ms
    INTO v_prev, v_prev_every, v_ic, v_existing_offset
    FROM scheduler WHERE queue = p_queue AND scheduler_id = p_scheduler_id;

  -- `v_prev` is the previous iteration (used for removal); `v_millis` seeds the
  -- `every` formula and is reset to NULL when the interval itself changed.
  v_millis := v_prev;
  IF v_every IS NOT NULL THEN
    IF v_prev IS NOT NULL AND v_prev_every IS DISTINCT FROM v_every THEN
      v_millis := NULL;
      v_updated_every := true;
    END IF;
    v_em := scheduler_every_next_millis(v_millis, v_every, p_now, v_offset, v_start);
    v_next := v_em[1];
    v_new_offset := v_em[2];
    -- Preserve the offset established at scheduler creation. On re-upsert of an
    -- existing scheduler without an explicit offset, keep the stored offset
    -- instead of recomputing it against the (possibly changed) `every`. Mirrors
    -- Redis storeJobScheduler, which writes a freshly-computed offset only on
    -- first creation and otherwise preserves the existing hash field.
    IF NOT v_offset_provided AND v_existing_offset IS NOT NULL THEN
      v_new_offset := v_existing_offset;
    END IF;
  END IF;

  -- Remove the previous iteration's (still-pending) job, if any.
  IF v_prev IS NOT NULL THEN
    DELETE FROM job
     WHERE queue = p_queue
       AND id = 'repeat:' || p_scheduler_id || ':' || v_prev
       AND state IN ('delayed', 'waiting');
    IF FOUND THEN
      v_removed := true;
    END IF;
  END IF;

  IF v_removed AND v_every IS NOT NULL AND NOT v_updated_every THEN
    v_next := v_prev;
  END IF;

  -- Collision: a job with the next id already exists in a non-replaceable state
  -- (e.g. it is active). For `every` we try the following slot; for `pattern`
  -- we fail — unless we just removed the previous job (override replaces it).
  v_jobid := 'repeat:' || p_scheduler_id || ':' || v_next;
  IF EXISTS (SELECT 1 FROM job WHERE queue = p_queue AND id = v_jobid) THEN
    IF v_every IS NOT NULL THEN
      v_next := v_next + v_every;
      v_jobid := 'repeat:' || p_scheduler_id || ':' || v_next;
      IF EXISTS (SELECT 1 FROM job WHERE queue = p_queue AND id = v_jobid) THEN
        RAISE EXCEPTION 'scheduler job slots busy'
          USING ERRCODE = 'BM001', DETAIL = '-11';
      END IF;
    ELSIF NOT v_removed THEN
      RAISE EXCEPTION 'scheduler job id collision'
        USING ERRCODE = 'BM001', DETAIL = '-10';
    ELSE
      v_collision := true;
    END IF;
  END IF;

  v_delay := GREATEST(v_next - p_now, 0);

  -- Upsert the scheduler row (iteration count preserved, or 1 the first time).
  INSERT INTO scheduler (
    queue, scheduler_id, name, next_run_ms, pattern, every_ms, tz,
    start_date_ms, end_date_ms, limit_count, iteration_count, offset_ms,
    template_data, template_opts, producer_id
  ) VALUES (
    p_queue, p_scheduler_id, v_name, v_next, v_pattern, v_every, v_tz,
    v_start, v_end, v_limit, COALESCE(v_ic, 1), v_new_offset,
    p_template_data, p_template_opts, p_producer_id
  )
  ON CONFLICT (queue, scheduler_id) DO UPDATE SET
    name = EXCLUDED.name,
    next_run_ms = EXCLUDED.next_run_ms,
    pattern = EXCLUDED.pattern,
    every_ms = EXCLUDED.every_ms,
    tz = EXCLUDED.tz,
    start_date_ms = EXCLUDED.start_date_ms,
    end_date_ms = EXCLUDED.end_date_ms,
    limit_count = EXCLUDED.limit_count,
    offset_ms = EXCLUDED.offset_ms,
    template_data = EXCLUDED.template_data,
    template_opts = EXCLUDED.template_opts,
    producer_id = EXCLUDED.producer_id;

  -- Create the next delayed (or immediately-ready) job. When `v_collision` we
  -- are replacing an existing (removed-prev) row, so fully reset it.
  v_seq := nextval('job_seq');
  IF v_delay > 0 THEN
    v_state := 'delayed';
  ELSE
    v_state := 'waiting';
  END IF;

  INSERT INTO job (
    queue, id, seq, name, state, data, opts, priority, delay_ms, max_attempts,
    added_at_ms, process_at_ms, scheduler_id
  ) VALUES (
    p_queue, v_jobid, v_seq, v_name, v_state,
    COALESCE(p_template_data, '{}'::jsonb),
    COALESCE(p_delayed_opts, '{}'::jsonb)
      || jsonb_build_object('delay', v_delay, 'jobId', v_jobid),
    COALESCE((p_delayed_opts ->> 'priority')::integer, 0), v_delay,
    COALESCE((p_delayed_opts ->> 'attempts')::integer, 1),
    COALESCE((p_delayed_opts ->> 'timestamp')::bigint, p_now),
    CASE WHEN v_delay > 0 THEN v_next ELSE NULL END, p_scheduler_id
  )
  ON CONFLICT (queue, id) DO UPDATE SET
    seq = EXCLUDED.seq,
    name = EXCLUDED.name,
    state = EXCLUDED.state,
    data = EXCLUDED.data,
    opts = EXCLUDED.opts,
    priority = EXCLUDED.priority,
    delay_ms = EXCLUDED.delay_ms,
    max_attempts = EXCLUDED.max_attempts,
    attempts_made = 0,
    attempts_started = 0,
    added_at_ms = EXCLUDED.added_at_ms,
    process_at_ms = EXCLUDED.process_at_ms,
    processed_at_ms = NULL,
    finished_at_ms = NULL,
    return_value = NULL,
    failed_reason = NULL,
    stacktrace = NULL,
    lock_token = NULL,
    locked_until_ms = NULL,
    stalled_count = 0,
    processed_by = NULL,
    scheduler_id = EXCLUDED.scheduler_id;

  PERFORM pg_notify('bullmq_jobs', p_queue);

  job_id := v_jobid;
  delay := v_delay;
  RETURN NEXT;
END;
$$;


--
-- Name: add_job_unlocked(text, text, text, jsonb, jsonb, integer, bigint, bigint, integer, text, text, text, text, text, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.add_job_unlocked(p_queue text, p_id text, p_name text, p_data jsonb, p_opts jsonb, p_priority integer, p_delay bigint, p_timestamp bigint, p_max_attempts integer, p_parent_queue text, p_parent_id text, p_parent_key text, p_dedup_id text, p_scheduler_id text, p_lifo boolean) RETURNS text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_id    text := p_id;
  v_seq   bigint;
  v_state job_state;
  v_process_at bigint;
  v_inserted boolean;
  v_dedup    jsonb;
  v_existing text;
BEGIN
  -- Serialize all dedup operations for this id (mirrors Redis's single-threaded
  -- atomicity: two READ COMMITTED adds could otherwise both read "no live key"
  -- and both insert). Acquired FIRST — before the id-counter INCR below — so the
  -- add and finish paths always take the locks in the same order (advisory then
  -- the id-counter row), which rules out a deadlock with requeue's own INCR.
  -- Transaction-scoped: released when this add commits.
  IF p_dedup_id IS NOT NULL AND p_dedup_id <> '' THEN
    PERFORM pg_advisory_xact_lock(
      hashtext('bullmq:dedup:' || p_queue || ':' || p_dedup_id));
  END IF;

  IF v_id IS NULL OR v_id = '' THEN
    v_id := next_job_id(p_queue);
  END IF;

  -- Deduplication: if a live key wins, skip the insert and return its id.
  IF p_dedup_id IS NOT NULL AND p_dedup_id <> '' THEN
    v_dedup := COALESCE(p_opts->'deduplication', p_opts->'debounce',
                        jsonb_build_object('id', p_dedup_id));
    v_existing := deduplicate_job(p_queue, v_dedup, v_id, p_timestamp,
      p_name, COALESCE(p_data, '{}'::jsonb), COALESCE(p_opts, '{}'::jsonb));
    IF v_existing IS NOT NULL THEN
      RETURN v_existing;
    END IF;
  END IF;

  -- Verify the parent exists before inserting (atomic: a failure rolls back).
  IF p_parent_id IS NOT NULL AND p_parent_queue IS NOT NULL THEN
    IF NOT EXISTS (
      SELECT 1 FROM job WHERE queue = p_parent_queue AND id = p_parent_id
    ) THEN
      RAISE EXCEPTION 'bullmq: missing parent %', p_parent_key
        USING ERRCODE = 'BM001', DETAIL = '-5';
    END IF;
  END IF;

  v_seq := nextval('job_seq');
  IF p_lifo THEN
    v_seq := -v_seq;
  END IF;

  IF p_delay > 0 THEN
    v_state := 'delayed';
    v_process_at := p_timestamp + p_delay;
  ELSE
    v_state := 'waiting';
    v_process_at := NULL;
  END IF;

  INSERT INTO job (
    queue, id, seq, name, state,
    data, opts, priority, delay_ms, max_attempts,
    added_at_ms, process_at_ms,
    dedup_id, scheduler_id,
    parent_queue, parent_id, parent_key
  ) VALUES (
    p_queue, v_id, v_seq, p_name, v_state,
    COALESCE(p_data, '{}'::jsonb), COALESCE(p_opts, '{}'::jsonb),
    COALESCE(p_priority, 0), COALESCE(p_delay, 0), COALESCE(p_max_attempts, 1),
    p_timestamp, v_process_at,
    p_dedup_id, p_scheduler_id,
    p_parent_queue, p_parent_id, p_parent_key
  )
  ON CONFLICT (queue, id) DO NOTHING;

  GET DIAGNOSTICS v_inserted = ROW_COUNT;

  IF v_inserted AND p_parent_id IS NOT NULL AND p_parent_queue IS NOT NULL THEN
    INSERT INTO job_dependency (
      parent_queue, parent_id, child_queue, child_id, child_key, status
    ) VALUES (
      p_parent_queue, p_parent_id, p_queue, v_id,
      p_queue || ':' || v_id, 'pending'
    )
    ON CONFLICT (parent_queue, parent_id, child_key) DO NOTHING;

    UPDATE job
       SET pending_deps = pending_deps + 1
     WHERE queue = p_parent_queue AND id = p_parent_id;
  END IF;

  -- The job already existed: re-attach it to the new parent (or, with no
  -- parent, just announce the duplicate). -7 = it already has a different one.
  IF NOT v_inserted THEN
    IF handle_duplicated_job(p_queue, v_id, p_parent_queue,
         p_parent_id, p_parent_key, p_timestamp) = -7 THEN
      RAISE EXCEPTION 'bullmq: parent cannot be replaced'
        USING ERRCODE = 'BM001', DETAIL = '-7';
    END IF;
  END IF;

  IF v_inserted THEN
    PERFORM pg_notify('bullmq_jobs', p_queue);
    -- Every stored job announces itself (mirrors storeJob.lua's 'added').
    PERFORM publish_event(p_queue, 'added',
      jsonb_build_object('jobId', v_id, 'name', p_name));
    IF v_state = 'delayed' THEN
      PERFORM publish_event(p_queue, 'delayed',
        jsonb_build_object('jobId', v_id, 'delay', v_process_at));
    ELSE
      PERFORM publish_event(p_queue, 'waiting',
        jsonb_build_object('jobId', v_id));
    END IF;
  END IF;

  RETURN v_id;
END;
$$;


--
-- Name: add_jobs_bulk(text, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.add_jobs_bulk(p_queue text, p_entries jsonb) RETURNS SETOF text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  PERFORM lock_producer_queues(jsonb_build_array(
    jsonb_build_object('queue', p_queue)));
  RETURN QUERY SELECT * FROM add_jobs_bulk_unlocked(p_queue, p_entries);
END;
$$;


--
-- Name: add_jobs_bulk_unlocked(text, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.add_jobs_bulk_unlocked(p_queue text, p_entries jsonb) RETURNS SETOF text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_seq_name text := job_id_seq_name(p_queue);
BEGIN
  -- Ensure the per-queue id sequence exists (mirrors next_job_id).
  IF to_regclass(v_seq_name) IS NULL THEN
    PERFORM pg_advisory_xact_lock(hashtext('bullmq:jidseq:' || p_queue));
    EXECUTE format('CREATE SEQUENCE IF NOT EXISTS %I', v_seq_name);
  END IF;

  DROP TABLE IF EXISTS pg_temp._bulk_inserted;
  DROP TABLE IF EXISTS pg_temp._bulk_result;

  CREATE TEMP TABLE _bulk_result ON COMMIT DROP AS
  WITH elems AS (
    SELECT value AS j, ord
      FROM jsonb_array_elements(p_entries) WITH ORDINALITY AS e(value, ord)
  ),
  prepared AS (
    SELECT
      ord,
      COALESCE(NULLIF(j->>'id', ''), nextval(v_seq_name::regclass)::text) AS id,
      j->>'name'                                        AS name,
      COALESCE((j->>'data')::jsonb, '{}'::jsonb)        AS data,
      COALESCE(j->'opts', '{}'::jsonb)                  AS opts,
      COALESCE((j->>'priority')::integer, 0)            AS priority,
      COALESCE((j->>'delay')::bigint, 0)                AS delay,
      COALESCE((j->>'timestamp')::bigint, 0)            AS ts,
      COALESCE((j->>'attempts')::integer, 1)            AS attempts,
      j->>'schedulerId'                                 AS scheduler_id,
      COALESCE((j->>'lifo')::boolean, false)            AS lifo
      FROM elems
  ),
  -- Reserve one global FIFO seq per row and pair the ord-th smallest reserved
  -- value with the ord-th entry, so seq is strictly monotonic in input order
  -- regardless of evaluation order.
  reserved AS (
    SELECT ord, nextval('job_seq') AS s FROM prepared
  ),
  rr AS (SELECT s, row_number() OVER (ORDER BY s) AS rn FROM reserved),
  rp AS (SELECT prepared.*, row_number() OVER (ORDER BY ord) AS rn FROM prepared),
  final AS (
    SELECT rp.ord, rp.id, rp.name, rp.data, rp.opts, rp.priority, rp.delay,
           rp.ts, rp.attempts, rp.scheduler_id,
           CASE WHEN rp.lifo THEN -rr.s ELSE rr.s END AS seq,
           CASE WHEN rp.delay > 0 THEN 'delayed'::job_state
                ELSE 'waiting'::job_state END   AS state,
           CASE WHEN rp.delay > 0 THEN rp.ts + rp.delay ELSE NULL END AS process_at
      FROM rp JOIN rr ON rp.rn = rr.rn
  )
  SELECT * FROM final ORDER BY ord;

  -- Insert the batch, capturing ONLY the rows actually inserted: ON CONFLICT
  -- skips ids that already exist and in-batch duplicate ids. Events and the
  -- wakeup are driven from this set, so a batch that repeats or reuses an id
  -- does not emit spurious added/waiting/delayed events or a bogus NOTIFY —
  -- mirroring add_flow's per-row `IF v_inserted` gating.
  CREATE TEMP TABLE _bulk_inserted ON COMMIT DROP AS
  WITH ins AS (
    INSERT INTO job (
      queue, id, seq, name, state, data, opts, priority, delay_ms, max_attempts,
      added_at_ms, process_at_ms, scheduler_id, pending_deps
    )
    SELECT p_queue, id, seq, name, state, data, opts, priority, delay, attempts,
           ts, process_at, scheduler_id, 0
      FROM _bulk_result
    ON CONFLICT (queue, id) DO NOTHING
    RETURNING id, seq, name, state, process_at_ms
  )
  SELECT * FROM ins;

  -- One set-based event flush ('added' then the state event per inserted job),
  -- ordered by each inserted job's first input ordinality so stream ordering
  -- matches caller payload order even when seq is negated by LIFO.
  INSERT INTO event (queue, event, data, created_at_ms)
  WITH inserted AS (
    SELECT i.id, i.name, i.state, i.process_at_ms, MIN(r.ord) AS ord
      FROM _bulk_inserted i
      JOIN _bulk_result r USING (id)
     GROUP BY i.id, i.name, i.state, i.process_at_ms
  )
  SELECT p_queue, ev, dat, (extract(epoch FROM clock_timestamp()) * 1000)::bigint
    FROM (
      SELECT ord * 2       AS o, 'added' AS ev,
             jsonb_build_object('jobId', id, 'name', name) AS dat
        FROM inserted
      UNION ALL
      SELECT ord * 2 + 1,
             CASE WHEN state = 'waiting' THEN 'waiting' ELSE 'delayed' END,
             CASE WHEN state = 'waiting'
                  THEN jsonb_build_object('jobId', id)
                  ELSE jsonb_build_object('jobId', id, 'delay', process_at_ms) END
        FROM inserted
    ) q
   ORDER BY o;

  IF EXISTS (SELECT 1 FROM _bulk_inserted) THEN
    PERFORM pg_notify('bullmq_jobs', p_queue);
  END IF;

  RETURN QUERY SELECT id FROM _bulk_result ORDER BY ord;
END;
$$;


--
-- Name: apply_retention(text, text, scriptyard_queue.job_state, bigint, boolean, bigint, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.apply_retention(p_queue text, p_id text, p_state scriptyard_queue.job_state, p_now bigint, p_remove_all boolean, p_keep_age bigint, p_keep_count integer) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_pq        text;
  v_pid       text;
  v_remaining integer;
BEGIN
  IF p_remove_all THEN
    -- If this job is a still-pending child (e.g. a default-failed child with
    -- removeOnFail), detach it and release its parent when it was the last
    -- pending dependency (mirrors removeParentDependencyKey on removal). A
    -- processed/failed dependency is left untouched so the parent keeps it.
    SELECT parent_queue, parent_id INTO v_pq, v_pid
      FROM job WHERE queue = p_queue AND id = p_id;
    IF v_pq IS NOT NULL AND v_pid IS NOT NULL THEN
      DELETE FROM job_dependency
       WHERE parent_queue = v_pq AND parent_id = v_pid
         AND child_key = p_queue || ':' || p_id
         AND status = 'pending';
      IF FOUND THEN
        UPDATE job SET pending_deps = GREATEST(pending_deps - 1, 0)
         WHERE queue = v_pq AND id = v_pid
        RETURNING pending_deps INTO v_remaining;
        IF v_remaining = 0 THEN
          PERFORM move_parent_to_wait(v_pq, v_pid, p_now);
        END IF;
      END IF;
    END IF;

    DELETE FROM job WHERE queue = p_queue AND id = p_id;
    RETURN;
  END IF;

  IF p_keep_age IS NOT NULL AND p_keep_age >= 0 THEN
    DELETE FROM job
     WHERE queue = p_queue
       AND state = p_state
       AND finished_at_ms <= p_now - p_keep_age * 1000;
  END IF;

  -- A negative keep-count is the "keep everything" sentinel (mirrors Redis,
  -- where -1 disables count-based trimming); skip it — a negative SQL LIMIT is
  -- a hard error.
  IF p_keep_count IS NOT NULL AND p_keep_count >= 0 THEN
    DELETE FROM job
     WHERE queue = p_queue
       AND state = p_state
       AND id NOT IN (
         SELECT id FROM job
          WHERE queue = p_queue AND state = p_state
          ORDER BY finished_at_ms DESC, seq DESC
          LIMIT p_keep_count
       );
  END IF;
END;
$$;


--
-- Name: change_delay(text, text, bigint, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.change_delay(p_queue text, p_id text, p_delay bigint, p_now bigint) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
BEGIN
  SELECT state INTO v_state FROM job WHERE queue = p_queue AND id = p_id;
  IF NOT FOUND THEN
    RETURN -1;
  END IF;
  IF v_state <> 'delayed' THEN
    RETURN -3;
  END IF;

  UPDATE job
     SET delay_ms = p_delay,
         process_at_ms = p_now + p_delay
   WHERE queue = p_queue AND id = p_id;

  -- Wake any worker blocked on an older (longer) delay so it recomputes.
  PERFORM pg_notify('bullmq_jobs', p_queue);
  RETURN 0;
END;
$$;


--
-- Name: change_priority(text, text, integer, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.change_priority(p_queue text, p_id text, p_priority integer, p_lifo boolean) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
BEGIN
  SELECT state INTO v_state FROM job WHERE queue = p_queue AND id = p_id;
  IF NOT FOUND THEN
    RETURN -1;
  END IF;

  IF v_state = 'waiting' THEN
    -- Reposition: lifo → head (negative seq), otherwise → tail (new seq).
    UPDATE job
       SET priority = p_priority,
           seq = CASE WHEN p_lifo
                      THEN -nextval('job_seq')
                      ELSE nextval('job_seq') END
     WHERE queue = p_queue AND id = p_id;
  ELSE
    UPDATE job
       SET priority = p_priority
     WHERE queue = p_queue AND id = p_id;
  END IF;

  RETURN 0;
END;
$$;


--
-- Name: clean(text, text, bigint, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.clean(p_queue text, p_type text, p_ts bigint, p_limit integer) RETURNS SETOF text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_where             text;
  v_scheduler_filter  text := 'AND scheduler_id IS NULL';
  v_ids               text[];
  v_pq                text[];
  v_pid               text[];
  i                   integer;
BEGIN
  IF p_type IN ('completed', 'failed') THEN
    v_where := format('state = %L AND finished_at_ms <= %s', p_type, p_ts);
    -- Finished jobs are cleaned regardless of scheduler origin (mirrors
    -- cleanJobsInSet-3.lua omitting the repeat key for finished states).
    v_scheduler_filter := '';
  ELSIF p_type = 'delayed' THEN
    v_where := format('state = ''delayed'' AND added_at_ms <= %s', p_ts);
  ELSIF p_type = 'prioritized' THEN
    v_where := format('state = ''waiting'' AND priority > 0 AND added_at_ms <= %s', p_ts);
  ELSIF p_type IN ('wait', 'waiting', 'paused') THEN
    v_where := format('state = ''waiting'' AND priority = 0 AND added_at_ms <= %s', p_ts);
  ELSIF p_type = 'active' THEN
    v_where := format('state = ''active'' AND added_at_ms <= %s', p_ts);
  ELSE
    RETURN;
  END IF;

  -- Collect the ids to clean (respecting FIFO order + limit).
  EXECUTE format(
    'SELECT array_agg(id) FROM (SELECT id FROM job '
    || 'WHERE queue = %L AND %s %s ORDER BY seq %s) s',
    p_queue, v_where, v_scheduler_filter,
    CASE WHEN p_limit > 0 THEN 'LIMIT ' || p_limit ELSE '' END
  ) INTO v_ids;

  IF v_ids IS NULL THEN
    RETURN;
  END IF;

  -- Distinct parents of the cleaned jobs, for flow-aware release.
  SELECT array_agg(pq), array_agg(pid) INTO v_pq, v_pid FROM (
    SELECT DISTINCT parent_queue AS pq, parent_id AS pid
      FROM job
     WHERE queue = p_queue AND id = ANY(v_ids)
       AND parent_queue IS NOT NULL AND parent_id IS NOT NULL
  ) s;

  -- Break the cleaned jobs' dependency links, then delete the jobs.
  DELETE FROM job_dependency
   WHERE child_queue = p_queue AND child_id = ANY(v_ids);
  DELETE FROM job WHERE queue = p_queue AND id = ANY(v_ids);

  -- Release affected parents: a parent with no remaining pending dependencies
  -- is removed when it lives in the cleaned queue, else moved to wait.
  IF v_pq IS NOT NULL THEN
    FOR i IN 1 .. array_length(v_pq, 1) LOOP
      UPDATE job p SET pending_deps = (
        SELECT count(*) FROM job_dependency d
         WHERE d.parent_queue = v_pq[i] AND d.parent_id = v_pid[i]
           AND d.status = 'pending'
      ) WHERE p.queue = v_pq[i] AND p.id = v_pid[i];

      PERFORM 1 FROM job p
       WHERE p.queue = v_pq[i] AND p.id = v_pid[i]
         AND p.state = 'waiting-children' AND p.pending_deps = 0;
      IF FOUND THEN
        IF v_pq[i] = p_queue THEN
          DELETE FROM job WHERE queue = v_pq[i] AND id = v_pid[i];
        ELSE
          UPDATE job
             SET state = 'waiting', seq = nextval('job_seq')
           WHERE queue = v_pq[i] AND id = v_pid[i];
          PERFORM pg_notify('bullmq_jobs', v_pq[i]);
          PERFORM publish_event(v_pq[i], 'waiting',
            jsonb_build_object('jobId', v_pid[i], 'prev', 'waiting-children'));
        END IF;
      END IF;
    END LOOP;
  END IF;

  -- Announce how many jobs were cleaned (mirrors cleanJobsInSet-3.lua's
  -- `cleaned` event; count is a string, as on the Redis stream).
  PERFORM publish_event(p_queue, 'cleaned',
    jsonb_build_object('count', array_length(v_ids, 1)::text));

  RETURN QUERY SELECT unnest(v_ids);
END;
$$;


--
-- Name: collect_metrics(text, text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.collect_metrics(p_queue text, p_kind text, p_max integer, p_ts bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_count      bigint;
  v_prev_ts    bigint;
  v_prev_count bigint;
  v_data       bigint[];
  v_n          bigint;
  v_delta      bigint;
BEGIN
  -- Increment the cumulative count; v_count is the value BEFORE this job
  -- (matches Lua's `HINCRBY count 1) - 1`).
  INSERT INTO metrics (queue, kind, count, prev_ts, prev_count, data)
    VALUES (p_queue, p_kind, 1, NULL, 0, '{}')
  ON CONFLICT (queue, kind) DO UPDATE SET count = metrics.count + 1
  RETURNING count - 1, prev_ts, prev_count, data
    INTO v_count, v_prev_ts, v_prev_count, v_data;

  -- First data point only establishes the baseline.
  IF v_prev_ts IS NULL THEN
    UPDATE metrics SET prev_ts = p_ts, prev_count = 0
     WHERE queue = p_queue AND kind = p_kind;
    RETURN;
  END IF;

  -- Number of one-minute buckets elapsed since the last data point, capped.
  v_n := LEAST(p_ts / 60000 - v_prev_ts / 60000, p_max);
  IF v_n > 0 THEN
    v_delta := v_count - v_prev_count;
    -- Prepend N-1 zeros for the skipped (empty) minutes, then the delta for the
    -- minute of the previous data point. Mirrors Redis collectMetrics, which
    -- LPUSHes the delta first and then the zeros, leaving the zeros newest and
    -- the delta oldest within this chunk (data is newest-first).
    IF v_n > 1 THEN
      v_data := array_fill(0::bigint, ARRAY[(v_n - 1)::int])
                || ARRAY[v_delta]
                || v_data;
    ELSE
      v_data := ARRAY[v_delta] || v_data;
    END IF;
    -- Trim to the max number of data points.
    v_data := v_data[1 : p_max];
    UPDATE metrics
       SET data = v_data, prev_count = v_count, prev_ts = p_ts
     WHERE queue = p_queue AND kind = p_kind;
  END IF;
END;
$$;


--
-- Name: dedup_finalize(text, text, text, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.dedup_finalize(p_queue text, p_dedup_id text, p_job_id text, p_now bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_cur text;
  v_exp bigint;
BEGIN
  IF p_dedup_id IS NULL OR p_dedup_id = '' THEN
    RETURN;
  END IF;
  SELECT job_id, expire_at_ms INTO v_cur, v_exp
    FROM dedup WHERE queue = p_queue AND dedup_id = p_dedup_id;
  IF NOT FOUND THEN
    RETURN;
  END IF;
  IF v_exp IS NULL THEN
    -- No expiry: only the current winner clears its own key.
    IF v_cur = p_job_id THEN
      DELETE FROM dedup WHERE queue = p_queue AND dedup_id = p_dedup_id;
    END IF;
  ELSIF v_exp <= p_now THEN
    -- Already expired: reap it.
    DELETE FROM dedup WHERE queue = p_queue AND dedup_id = p_dedup_id;
  END IF;
END;
$$;


--
-- Name: dedup_on_removal(text, text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.dedup_on_removal(p_queue text, p_job_id text, p_dedup_id text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  IF p_dedup_id IS NULL OR p_dedup_id = '' THEN
    RETURN;
  END IF;
  DELETE FROM dedup
   WHERE queue = p_queue AND dedup_id = p_dedup_id AND job_id = p_job_id;
END;
$$;


--
-- Name: dedup_store_next(text, text, text, text, boolean, text, jsonb, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.dedup_store_next(p_queue text, p_dedup_id text, p_winner text, p_job_id text, p_keeplast boolean, p_name text, p_data jsonb, p_opts jsonb) RETURNS boolean
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  IF NOT p_keeplast OR p_winner IS NULL THEN
    RETURN false;
  END IF;
  IF NOT EXISTS (
    SELECT 1 FROM job
     WHERE queue = p_queue AND id = p_winner AND state = 'active'
  ) THEN
    RETURN false;
  END IF;
  INSERT INTO dedup_next (queue, dedup_id, payload)
    VALUES (p_queue, p_dedup_id, jsonb_build_object(
      'name', p_name, 'data', p_data, 'opts', p_opts, 'jobId', p_job_id))
  ON CONFLICT (queue, dedup_id) DO UPDATE SET payload = EXCLUDED.payload;
  -- Persist the dedup key so it outlives the active job's duration.
  UPDATE dedup SET expire_at_ms = NULL
   WHERE queue = p_queue AND dedup_id = p_dedup_id;
  RETURN true;
END;
$$;


--
-- Name: deduplicate_job(text, jsonb, text, bigint, text, jsonb, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.deduplicate_job(p_queue text, p_dedup jsonb, p_job_id text, p_now bigint, p_name text, p_data jsonb, p_opts jsonb) RETURNS text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_id       text    := p_dedup->>'id';
  v_ttl      bigint  := NULLIF(p_dedup->>'ttl', '')::bigint;
  v_extend   boolean := COALESCE((p_dedup->>'extend')::boolean, false);
  v_replace  boolean := COALESCE((p_dedup->>'replace')::boolean, false);
  v_keeplast boolean := COALESCE((p_dedup->>'keepLastIfActive')::boolean, false);
  v_delay    bigint;
  v_cur      text;
  v_exp      bigint;
  v_state    job_state;
BEGIN
  IF v_id IS NULL OR v_id = '' THEN
    RETURN NULL;
  END IF;

  -- Lock the dedup row before touching the winner job row, matching the
  -- dedup -> job lock order used by removal (dedup_on_removal, then DELETE job).
  SELECT job_id, expire_at_ms INTO v_cur, v_exp
    FROM dedup WHERE queue = p_queue AND dedup_id = v_id
    FOR UPDATE;
  IF v_cur IS NULL OR (v_exp IS NOT NULL AND v_exp <= p_now) THEN
    v_cur := NULL;
  ELSIF v_exp IS NULL AND NOT EXISTS (
    SELECT 1 FROM job WHERE queue = p_queue AND id = v_cur
  ) THEN
    DELETE FROM dedup WHERE queue = p_queue AND dedup_id = v_id;
    DELETE FROM dedup_next WHERE queue = p_queue AND dedup_id = v_id;
    v_cur := NULL;
  END IF;

  IF v_replace THEN
    IF v_cur IS NOT NULL THEN
      SELECT state INTO v_state
        FROM job WHERE queue = p_queue AND id = v_cur;
      IF v_state = 'delayed' THEN
        DELETE FROM job WHERE queue = p_queue AND id = v_cur;
        PERFORM publish_event(p_queue, 'removed',
          jsonb_build_object('jobId', v_cur, 'prev', 'delayed'));
        PERFORM publish_event(p_queue, 'deduplicated',
          jsonb_build_object('jobId', p_job_id, 'deduplicationId', v_id,
            'deduplicatedJobId', v_cur));
        DELETE FROM dedup_next WHERE queue = p_queue AND dedup_id = v_id;
        IF v_keeplast THEN
          UPDATE dedup SET job_id = p_job_id, expire_at_ms = NULL
           WHERE queue = p_queue AND dedup_id = v_id;
        ELSIF NOT v_extend AND COALESCE(v_ttl, 0) > 0 THEN
          UPDATE dedup SET job_id = p_job_id
           WHERE queue = p_queue AND dedup_id = v_id;
        ELSE
          UPDATE dedup
             SET job_id = p_job_id,
                 expire_at_ms = CASE WHEN COALESCE(v_ttl, 0) > 0
                                     THEN p_now + v_ttl ELSE NULL END
           WHERE queue = p_queue AND dedup_id = v_id;
        END IF;
        RETURN NULL;
      ELSE
        PERFORM dedup_store_next(p_queue, v_id, v_cur, p_job_id,
          v_keeplast, p_name, p_data, p_opts);
        RETURN v_cur;
      END IF;
    ELSE
      INSERT INTO dedup (queue, dedup_id, job_id, expire_at_ms)
        VALUES (p_queue, v_id, p_job_id,
          CASE WHEN NOT v_keeplast AND COALESCE(v_ttl, 0) > 0
               THEN p_now + v_ttl ELSE NULL END)
      ON CONFLICT (queue, dedup_id) DO UPDATE
        SET job_id = EXCLUDED.job_id, expire_at_ms = EXCLUDED.expire_at_ms;
      RETURN NULL;
    END IF;
  END IF;

  IF v_cur IS NOT NULL AND COALESCE((p_dedup->>'reschedule')::boolean, false) THEN
    v_delay := COALESCE((p_opts->>'delay')::bigint, 0);
    UPDATE job SET delay_ms = v_delay,
                   process_at_ms = p_now + GREATEST(v_delay, 0)
     WHERE queue = p_queue AND id = v_cur AND state = 'delayed';
    IF FOUND THEN
      PERFORM publish_event(p_queue, 'delayed',
        jsonb_build_object('jobId', v_cur, 'delay', p_now + GREATEST(v_delay, 0)));
      PERFORM pg_notify('bullmq_jobs', p_queue);
    END IF;
  END IF;

  IF COALESCE(v_ttl, 0) > 0 AND v_extend THEN
    IF v_cur IS NOT NULL THEN
      IF NOT dedup_store_next(p_queue, v_id, v_cur, p_job_id,
               v_keeplast, p_name, p_data, p_opts) THEN
        UPDATE dedup
           SET expire_at_ms = CASE WHEN v_keeplast THEN NULL ELSE p_now + v_ttl END
         WHERE queue = p_queue AND dedup_id = v_id;
      END IF;
      PERFORM publish_event(p_queue, 'deduplicated',
        jsonb_build_object('jobId', v_cur, 'deduplicationId', v_id,
          'deduplicatedJobId', p_job_id));
      RETURN v_cur;
    END IF;
    INSERT INTO dedup (queue, dedup_id, job_id, expire_at_ms)
      VALUES (p_queue, v_id, p_job_id,
        CASE WHEN v_keeplast THEN NULL ELSE p_now + v_ttl END)
    ON CONFLICT (queue, dedup_id) DO UPDATE
      SET job_id = EXCLUDED.job_id, expire_at_ms = EXCLUDED.expire_at_ms;
    RETURN NULL;
  END IF;

  IF v_cur IS NOT NULL THEN
    PERFORM dedup_store_next(p_queue, v_id, v_cur, p_job_id,
      v_keeplast, p_name, p_data, p_opts);
    PERFORM publish_event(p_queue, 'deduplicated',
      jsonb_build_object('jobId', v_cur, 'deduplicationId', v_id,
        'deduplicatedJobId', p_job_id));
    RETURN v_cur;
  END IF;

  INSERT INTO dedup (queue, dedup_id, job_id, expire_at_ms)
    VALUES (p_queue, v_id, p_job_id,
      CASE WHEN NOT v_keeplast AND COALESCE(v_ttl, 0) > 0
           THEN p_now + v_ttl ELSE NULL END)
  ON CONFLICT (queue, dedup_id) DO UPDATE
    SET job_id = EXCLUDED.job_id, expire_at_ms = EXCLUDED.expire_at_ms;
  RETURN NULL;
END;
$$;


--
-- Name: drain(text, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.drain(p_queue text, p_delayed boolean) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_pq  text[];
  v_pid text[];
  i     integer;
BEGIN
  SELECT array_agg(parent_queue), array_agg(parent_id)
    INTO v_pq, v_pid
  FROM (
    SELECT DISTINCT parent_queue, parent_id
      FROM job
     WHERE queue = p_queue
       AND parent_id IS NOT NULL
       AND scheduler_id IS NULL
       AND (state = 'waiting' OR (p_delayed AND state = 'delayed'))
  ) s;

  DELETE FROM job_dependency d
   USING job j
   WHERE j.queue = p_queue
     AND (j.state = 'waiting' OR (p_delayed AND j.state = 'delayed'))
     AND j.parent_id IS NOT NULL
     AND j.scheduler_id IS NULL
     AND d.parent_queue = j.parent_queue
     AND d.parent_id = j.parent_id
     AND d.child_queue = j.queue
     AND d.child_id = j.id;

  DELETE FROM job
   WHERE queue = p_queue
     AND scheduler_id IS NULL
     AND (state = 'waiting' OR (p_delayed AND state = 'delayed'));

  IF v_pq IS NOT NULL THEN
    FOR i IN 1 .. array_length(v_pq, 1) LOOP
      UPDATE job p
         SET pending_deps = (
           SELECT count(*) FROM job_dependency d
            WHERE d.parent_queue = v_pq[i]
              AND d.parent_id = v_pid[i]
              AND d.status = 'pending'
         )
       WHERE p.queue = v_pq[i] AND p.id = v_pid[i];

      PERFORM 1 FROM job p
       WHERE p.queue = v_pq[i] AND p.id = v_pid[i]
         AND p.state = 'waiting-children'
         AND p.pending_deps = 0;

      IF FOUND THEN
        IF v_pq[i] = p_queue THEN
          DELETE FROM job WHERE queue = v_pq[i] AND id = v_pid[i];
        ELSE
          UPDATE job
             SET state = 'waiting', seq = nextval('job_seq')
           WHERE queue = v_pq[i] AND id = v_pid[i];
          PERFORM pg_notify('bullmq_jobs', v_pq[i]);
          PERFORM publish_event(v_pq[i], 'waiting',
            jsonb_build_object('jobId', v_pid[i], 'prev', 'waiting-children'));
        END IF;
      END IF;
    END LOOP;
  END IF;
END;
$$;


--
-- Name: extend_lock(text, text, text, bigint, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.extend_lock(p_queue text, p_id text, p_token text, p_lock_ms bigint, p_now bigint) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_updated integer;
BEGIN
  UPDATE job
     SET locked_until_ms = p_now + p_lock_ms
   WHERE queue = p_queue
     AND id = p_id
     AND state = 'active'
     AND lock_token = p_token;

  GET DIAGNOSTICS v_updated = ROW_COUNT;
  RETURN v_updated;
END;
$$;


--
-- Name: get_range(text, text, integer, integer, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.get_range(p_queue text, p_type text, p_start integer, p_end integer, p_asc boolean) RETURNS SETOF text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_where  text;
  v_order  text;
  v_dir    text := CASE WHEN p_asc THEN 'ASC' ELSE 'DESC' END;
  v_offset integer := GREATEST(COALESCE(p_start, 0), 0);
  v_limit  text;
  v_list   boolean := false;
BEGIN
  IF p_type IN ('wait', 'waiting') THEN
    v_where := 'state = ''waiting'' AND priority = 0'; v_order := 'seq'; v_list := true;
  ELSIF p_type = 'prioritized' THEN
    v_where := 'state = ''waiting'' AND priority > 0'; v_order := 'priority, seq';
  ELSIF p_type = 'active' THEN
    v_where := 'state = ''active'''; v_order := 'seq'; v_list := true;
  ELSIF p_type = 'delayed' THEN
    v_where := 'state = ''delayed'''; v_order := 'process_at_ms';
  ELSIF p_type IN ('completed', 'failed') THEN
    v_where := format('state = %L', p_type); v_order := 'finished_at_ms';
  ELSIF p_type = 'waiting-children' THEN
    v_where := 'state = ''waiting-children'''; v_order := 'seq'; v_dir := 'ASC';
  ELSE
    RETURN; -- paused/repeat/unknown
  END IF;

  IF p_end IS NULL OR p_end < 0 THEN
    v_limit := 'ALL';
  ELSE
    IF (p_end - v_offset + 1) <= 0 THEN
      RETURN;
    END IF;
    v_limit := (p_end - v_offset + 1)::text;
  END IF;

  IF v_list THEN
    -- Slice in the requested direction, return newest first (see above).
    RETURN QUERY EXECUTE format(
      'SELECT id FROM (SELECT id, seq FROM job WHERE queue = %L AND %s ORDER BY seq %s OFFSET %s LIMIT %s) page ORDER BY seq DESC',
      p_queue, v_where, v_dir, v_offset, v_limit
    );
    RETURN;
  END IF;

  RETURN QUERY EXECUTE format(
    'SELECT id FROM job WHERE queue = %L AND %s ORDER BY %s %s OFFSET %s LIMIT %s',
    p_queue, v_where, v_order, v_dir, v_offset, v_limit
  );
END;
$$;


--
-- Name: handle_child_failure(text, text, text, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.handle_child_failure(p_queue text, p_id text, p_reason text, p_now bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_pq        text;
  v_pid       text;
  v_opts      jsonb;
  v_child_key text;
  v_remaining integer;
BEGIN
  SELECT parent_queue, parent_id, opts INTO v_pq, v_pid, v_opts
    FROM job WHERE queue = p_queue AND id = p_id;
  IF v_pid IS NULL OR v_pq IS NULL THEN
    RETURN;
  END IF;
  v_child_key := p_queue || ':' || p_id;

  -- Serialize this child→parent mutation with any sibling resolving concurrently
  -- (completion or failure). Mirrors the single-threaded atomicity Redis relies
  -- on and prevents the `pending_deps` UPDATE from deadlocking against a
  -- sibling's decrement (SQLSTATE 40P01). Taken on the direct parent only, so it
  -- never nests and auto-releases at commit (see move_to_completed).
  PERFORM pg_advisory_xact_lock(
    hashtext('bullmq:parent:' || v_pq || ':' || v_pid));

  IF COALESCE((v_opts->>'failParentOnFailure')::boolean, false) THEN
    UPDATE job_dependency
       SET status = 'failed', value = to_jsonb(p_reason)
     WHERE parent_queue = v_pq AND parent_id = v_pid
       AND child_key = v_child_key AND status = 'pending';
    IF FOUND THEN
      UPDATE job SET pending_deps = GREATEST(pending_deps - 1, 0)
       WHERE queue = v_pq AND id = v_pid;
      -- Defer the failure onto the parent; when a worker activates it the
      -- deferred failure fails it immediately (worker checks job.deferredFailure).
      UPDATE job
         SET deferred_failure = 'child ' || v_child_key || ' failed'
       WHERE queue = v_pq AND id = v_pid;
      PERFORM move_parent_to_wait(v_pq, v_pid, p_now);
    END IF;

  ELSIF COALESCE((v_opts->>'continueParentOnFailure')::boolean, false) THEN
    UPDATE job_dependency
       SET status = 'ignored', value = to_jsonb(p_reason)
     WHERE parent_queue = v_pq AND parent_id = v_pid
       AND child_key = v_child_key AND status = 'pending';
    IF FOUND THEN
      UPDATE job SET pending_deps = GREATEST(pending_deps - 1, 0)
       WHERE queue = v_pq AND id = v_pid;
      PERFORM move_parent_to_wait(v_pq, v_pid, p_now);
    END IF;

  ELSIF COALESCE((v_opts->>'ignoreDependencyOnFailure')::boolean, false) THEN
    UPDATE job_dependency
       SET status = 'ignored', value = to_jsonb(p_reason)
     WHERE parent_queue = v_pq AND parent_id = v_pid
       AND child_key = v_child_key AND status = 'pending';
    IF FOUND THEN
      UPDATE job SET pending_deps = GREATEST(pending_deps - 1, 0)
       WHERE queue = v_pq AND id = v_pid
      RETURNING pending_deps INTO v_remaining;
      IF v_remaining = 0 THEN
        PERFORM move_parent_to_wait(v_pq, v_pid, p_now);
      END IF;
    END IF;

  ELSIF COALESCE((v_opts->>'removeDependencyOnFailure')::boolean, false) THEN
    DELETE FROM job_dependency
     WHERE parent_queue = v_pq AND parent_id = v_pid
       AND child_key = v_child_key AND status = 'pending';
    IF FOUND THEN
      UPDATE job SET pending_deps = GREATEST(pending_deps - 1, 0)
       WHERE queue = v_pq AND id = v_pid
      RETURNING pending_deps INTO v_remaining;
      IF v_remaining = 0 THEN
        PERFORM move_parent_to_wait(v_pq, v_pid, p_now);
      END IF;
    END IF;
  END IF;
END;
$$;


--
-- Name: handle_duplicated_job(text, text, text, text, text, bigint, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.handle_duplicated_job(p_queue text, p_id text, p_parent_queue text, p_parent_id text, p_parent_key text, p_now bigint, p_defer_release boolean DEFAULT false) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_ex_pq     text;
  v_ex_pid    text;
  v_state     job_state;
  v_rv        jsonb;
  v_remaining integer;
  v_added     boolean;
BEGIN
  -- No new parent to attach: still a duplicate add, so announce it.
  IF p_parent_id IS NULL OR p_parent_queue IS NULL THEN
    PERFORM publish_event(p_queue, 'duplicated',
      jsonb_build_object('jobId', p_id));
    RETURN 0;
  END IF;

  SELECT parent_queue, parent_id, state, return_value
    INTO v_ex_pq, v_ex_pid, v_state, v_rv
    FROM job WHERE queue = p_queue AND id = p_id;

  -- The existing job already belongs to a different (still-existing) parent.
  IF v_ex_pq IS NOT NULL
     AND (v_ex_pq IS DISTINCT FROM p_parent_queue
          OR v_ex_pid IS DISTINCT FROM p_parent_id)
     AND EXISTS (
       SELECT 1 FROM job WHERE queue = v_ex_pq AND id = v_ex_pid
     ) THEN
    RETURN -7;
  END IF;

  IF v_state = 'completed' THEN
    -- Already finished: record a processed dependency (no pending increment)
    -- and release the parent if this was its last outstanding dependency.
    INSERT INTO job_dependency (
      parent_queue, parent_id, child_queue, child_id, child_key, status, value
    ) VALUES (
      p_parent_queue, p_parent_id, p_queue, p_id,
      p_queue || ':' || p_id, 'processed', v_rv
    )
    ON CONFLICT (parent_queue, parent_id, child_key)
      DO UPDATE SET status = 'processed', value = v_rv;

    -- Within a flow insert the parent may still be waiting for siblings that
    -- have not been inserted yet, so the release is validated by the caller
    -- once the whole tree is in.
    IF NOT p_defer_release THEN
      SELECT pending_deps INTO v_remaining
        FROM job WHERE queue = p_parent_queue AND id = p_parent_id;
      IF COALESCE(v_remaining, 0) = 0 THEN
        PERFORM move_parent_to_wait(p_parent_queue, p_parent_id, p_now);
      END IF;
    END IF;
  ELSE
    -- Still pending: register a pending dependency and count it on the parent.
    INSERT INTO job_dependency (
      parent_queue, parent_id, child_queue, child_id, child_key, status
    ) VALUES (
      p_parent_queue, p_parent_id, p_queue, p_id,
      p_queue || ':' || p_id, 'pending'
    )
    ON CONFLICT (parent_queue, parent_id, child_key) DO NOTHING;
    GET DIAGNOSTICS v_added = ROW_COUNT;
    IF v_added THEN
      UPDATE job SET pending_deps = pending_deps + 1
       WHERE queue = p_parent_queue AND id = p_parent_id;
    END IF;
  END IF;

  -- Point the existing job at its new parent.
  UPDATE job
     SET parent_queue = p_parent_queue,
         parent_id    = p_parent_id,
         parent_key   = p_parent_key
   WHERE queue = p_queue AND id = p_id;

  PERFORM publish_event(p_queue, 'duplicated',
    jsonb_build_object('jobId', p_id));

  RETURN 0;
END;
$$;


--
-- Name: job_id_seq_name(text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.job_id_seq_name(p_queue text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $$
  SELECT 'bullmq_jid_' || md5(p_queue)
$$;


--
-- Name: lock_finalization_queues(text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.lock_finalization_queues(p_queue text, p_id text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_key integer;
BEGIN
  FOR v_key IN
    SELECT DISTINCT hashtext(q)
      FROM (
        SELECT p_queue AS q
        UNION ALL
        SELECT parent_queue FROM job WHERE queue = p_queue AND id = p_id
      ) AS queues
     WHERE q IS NOT NULL
     ORDER BY 1
  LOOP
    PERFORM pg_advisory_xact_lock_shared(hashtext('bullmq:finalization'), v_key);
  END LOOP;
END;
$$;


--
-- Name: lock_producer_queues(jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.lock_producer_queues(p_entries jsonb) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_key integer;
BEGIN
  FOR v_key IN
    SELECT DISTINCT hashtext(q)
      FROM (
        SELECT entry ->> 'queue' AS q
          FROM jsonb_array_elements(p_entries) AS entries(entry)
        UNION ALL
        SELECT entry ->> 'parentQueue'
          FROM jsonb_array_elements(p_entries) AS entries(entry)
      ) AS queues
     WHERE q IS NOT NULL
     ORDER BY 1
  LOOP
    PERFORM pg_advisory_xact_lock_shared(
      hashtext('bullmq:finalization'), v_key);
  END LOOP;
END;
$$;


--
-- Name: move_active_to_wait(text, text, text, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_active_to_wait(p_queue text, p_id text, p_token text, p_now bigint) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state    job_state;
  v_lock     text;
  v_until    bigint;
  v_priority integer;
  v_seq      bigint;
  v_expire   bigint;
BEGIN
  SELECT state, lock_token, locked_until_ms, priority
    INTO v_state, v_lock, v_until, v_priority
    FROM job WHERE queue = p_queue AND id = p_id
    FOR UPDATE;
  IF NOT FOUND THEN
    RETURN -1;
  END IF;

  IF p_token <> '0' THEN
    IF v_lock IS NULL OR v_until IS NULL OR v_until <= p_now THEN
      RETURN -2;
    ELSIF v_lock <> p_token THEN
      RETURN -6;
    END IF;
  END IF;

  IF v_state = 'active' THEN
    IF v_priority > 0 THEN
      v_seq := -nextval('job_seq');
    ELSE
      v_seq := nextval('job_seq');
    END IF;

    UPDATE job
       SET state = 'waiting',
           seq = v_seq,
           lock_token = NULL,
           locked_until_ms = NULL
     WHERE queue = p_queue AND id = p_id;

    PERFORM pg_notify('bullmq_jobs', p_queue);
    PERFORM publish_event(p_queue, 'waiting',
      jsonb_build_object('jobId', p_id, 'prev', 'active'));
  END IF;

  -- Remaining limiter window (mirrors Redis returning PTTL of the limiter key).
  SELECT expire_at_ms INTO v_expire
    FROM rate_limit WHERE queue = p_queue;
  IF v_expire IS NOT NULL AND v_expire > p_now THEN
    RETURN v_expire - p_now;
  END IF;
  RETURN 0;
END;
$$;


--
-- Name: move_parent_to_wait(text, text, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_parent_to_wait(p_parent_queue text, p_parent_id text, p_now bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_delay      bigint;
  v_process_at bigint;
BEGIN
  SELECT delay_ms INTO v_delay
    FROM job
   WHERE queue = p_parent_queue AND id = p_parent_id
     AND state = 'waiting-children';
  IF NOT FOUND THEN
    RETURN;
  END IF;

  IF v_delay > 0 THEN
    -- The parent carries a delay: release it into the delayed set (mirrors the
    -- delay branch of moveParentToWait), scored from the release moment.
    v_process_at := p_now + v_delay;
    UPDATE job
       SET state = 'delayed', process_at_ms = v_process_at,
           seq = nextval('job_seq')
     WHERE queue = p_parent_queue AND id = p_parent_id;
    PERFORM pg_notify('bullmq_jobs', p_parent_queue);
    PERFORM publish_event(p_parent_queue, 'delayed',
      jsonb_build_object('jobId', p_parent_id, 'delay', v_process_at));
  ELSE
    -- No delay: release to wait. Priority is preserved by the row's `priority`
    -- column, so a prioritized parent stays prioritized.
    UPDATE job
       SET state = 'waiting', seq = nextval('job_seq')
     WHERE queue = p_parent_queue AND id = p_parent_id;
    PERFORM pg_notify('bullmq_jobs', p_parent_queue);
    PERFORM publish_event(p_parent_queue, 'waiting',
      jsonb_build_object('jobId', p_parent_id, 'prev', 'waiting-children'));
  END IF;
END;
$$;


--
-- Name: move_stalled_jobs_to_wait(text, integer, bigint, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_stalled_jobs_to_wait(p_queue text, p_max_stalled integer, p_now bigint, p_max_check_time bigint) RETURNS SETOF text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_last       bigint;
  r            record;
  v_count      integer;
  v_repeatable boolean;
  v_reclaimed  boolean := false;
BEGIN
  -- Throttle: only run once per `max_check_time` window (mirrors the Redis
  -- `stalled-check` key with `PX maxCheckTime`).
  SELECT value::bigint INTO v_last
    FROM meta WHERE queue = p_queue AND field = 'stalled-check';
  IF v_last IS NOT NULL AND p_now < v_last + p_max_check_time THEN
    RETURN;
  END IF;
  INSERT INTO meta (queue, field, value)
    VALUES (p_queue, 'stalled-check', p_now::text)
    ON CONFLICT (queue, field) DO UPDATE SET value = EXCLUDED.value;

  -- Phase 1 (sweep): reclaim jobs that were marked on a PREVIOUS pass and are
  -- still active with an expired lock.
  FOR r IN
    SELECT id, scheduler_id, stalled_count
      FROM job
     WHERE queue = p_queue
       AND state = 'active'
       AND stalled_marked
       AND locked_until_ms IS NOT NULL
       AND locked_until_ms < p_now
     FOR UPDATE SKIP LOCKED
  LOOP
    v_count := r.stalled_count + 1;

    -- Scheduler jobs are recovered but never permanently failed.
    v_repeatable := r.scheduler_id IS NOT NULL AND EXISTS (
      SELECT 1 FROM scheduler
       WHERE queue = p_queue AND scheduler_id = r.scheduler_id
    );

    UPDATE job
       SET state = 'waiting',
           lock_token = NULL,
           locked_until_ms = NULL,
           stalled_marked = false,
           stalled_count = v_count,
           seq = nextval('job_seq'),
           deferred_failure = CASE
             WHEN v_count > p_max_stalled AND NOT v_repeatable
               THEN 'job stalled more than allowable limit'
             ELSE deferred_failure
           END
     WHERE queue = p_queue AND id = r.id;

    PERFORM publish_event(p_queue, 'stalled',
      jsonb_build_object('jobId', r.id));
    v_reclaimed := true;
    RETURN NEXT r.id;
  END LOOP;

  -- Clear all old marks (mirrors `DEL stalledKey`) …
  UPDATE job SET stalled_marked = false
   WHERE queue = p_queue AND stalled_marked;

  -- … then mark every currently-active job for the NEXT pass (mirrors
  -- `SADD stalledKey <active>`). Freshly-claimed jobs are therefore never
  -- reclaimed on the pass that first observes them.
  UPDATE job SET stalled_marked = true
   WHERE queue = p_queue AND state = 'active';

  -- Wake a worker for any jobs pushed back to wait.
  IF v_reclaimed THEN
    PERFORM pg_notify('bullmq_jobs', p_queue);
  END IF;
  RETURN;
END;
$$;


--
-- Name: job; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.job (
    queue text NOT NULL,
    id text NOT NULL,
    seq bigint NOT NULL,
    name text NOT NULL,
    state scriptyard_queue.job_state NOT NULL,
    data jsonb DEFAULT '{}'::jsonb NOT NULL,
    opts jsonb DEFAULT '{}'::jsonb NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    delay_ms bigint DEFAULT 0 NOT NULL,
    max_attempts integer DEFAULT 1 NOT NULL,
    attempts_made integer DEFAULT 0 NOT NULL,
    attempts_started integer DEFAULT 0 NOT NULL,
    progress jsonb,
    return_value jsonb,
    failed_reason text,
    stacktrace jsonb,
    deferred_failure text,
    processed_by text,
    added_at_ms bigint NOT NULL,
    process_at_ms bigint,
    processed_at_ms bigint,
    finished_at_ms bigint,
    lock_token text,
    locked_until_ms bigint,
    stalled_count integer DEFAULT 0 NOT NULL,
    dedup_id text,
    scheduler_id text,
    parent_queue text,
    parent_id text,
    parent_key text,
    pending_deps integer DEFAULT 0 NOT NULL,
    stalled_marked boolean DEFAULT false NOT NULL
);


--
-- Name: move_to_active(text, text, bigint, bigint, text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_to_active(p_queue text, p_token text, p_lock_ms bigint, p_now bigint, p_name text, p_limiter_max integer, p_limiter_duration bigint) RETURNS SETOF scriptyard_queue.job
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_id       text;
  v_job      job;
  v_meta_max integer;
  v_max      integer;
  v_duration bigint;
  v_concurrency integer;
BEGIN
  -- Promote due delayed jobs first, regardless of pause. Redis promotes delayed
  -- jobs via a delay timer that routes through getTargetQueueList, so while the
  -- queue is paused they land in the paused list and still surface (counted as
  -- paused) even though they are not processed. Running this before the pause
  -- early-return reproduces that: the jobs become 'waiting' (reported as paused)
  -- but the claim/activate below is skipped.
  FOR v_id IN
    WITH promoted AS (
      UPDATE job
         SET state = 'waiting', delay_ms = 0
       WHERE queue = p_queue
         AND state = 'delayed'
         AND process_at_ms <= p_now
      RETURNING id
    )
    SELECT id FROM promoted
  LOOP
    PERFORM publish_event(p_queue, 'waiting',
      jsonb_build_object('jobId', v_id, 'prev', 'delayed'));
  END LOOP;

  IF EXISTS (
    SELECT 1 FROM meta
     WHERE queue = p_queue AND field = 'paused' AND value = '1'
  ) THEN
    RETURN;
  END IF;

  -- Global concurrency: never run more than meta.concurrency jobs active at
  -- once (mirrors isQueueMaxed). Serialized per queue with a transaction-scoped
  -- advisory lock so concurrent workers cannot all pass the check and overshoot;
  -- it releases at commit, once this claim is reflected in the active count.
  SELECT value::integer INTO v_concurrency
    FROM meta WHERE queue = p_queue AND field = 'concurrency';
  IF v_concurrency IS NOT NULL THEN
    PERFORM pg_advisory_xact_lock(hashtext('bullmq:concurrency:' || p_queue));
    IF (
      SELECT count(*) FROM job
       WHERE queue = p_queue AND state = 'active'
    ) >= v_concurrency THEN
      RETURN;
    END IF;
  END IF;

  -- Rate limit: meta `max` wins, else the worker's `limiter.max`.
  SELECT value::integer INTO v_meta_max
    FROM meta WHERE queue = p_queue AND field = 'max';
  v_max := COALESCE(v_meta_max, p_limiter_max);

  IF v_max IS NOT NULL THEN
    -- Redis evaluates moveToActive atomically on a single-threaded server, so a
    -- worker's limiter check and its token consumption can never interleave with
    -- another worker's. Postgres runs each worker's call under its own snapshot,
    -- so without serialization several concurrent workers could all read
    -- counter < max, each claim a (distinct) job, and each consume a token —
    -- overshooting the limit. A transaction-scoped advisory lock serializes the
    -- check-and-consume per queue exactly like Redis; under READ COMMITTED the
    -- effective check below then runs on a fresh snapshot that sees the token a
    -- preceding worker just committed. The lock auto-releases at statement end
    -- (this function is always called standalone) and is only taken when a
    -- limiter actually applies, so unlimited queues pay nothing.
    PERFORM pg_advisory_xact_lock(hashtext('bullmq:limiter:' || p_queue));
    IF rate_limit_effective(p_queue, p_limiter_max, p_now) > 0 THEN
      RETURN;
    END IF;
  END IF;

  SELECT id INTO v_id
    FROM job
   WHERE queue = p_queue AND state = 'waiting'
   ORDER BY priority, seq
   FOR UPDATE SKIP LOCKED
   LIMIT 1;

  IF v_id IS NULL THEN
    RETURN;
  END IF;

  -- Consume a token now that a job is actually being claimed. Duration: the
  -- worker's `limiter.duration` wins, else meta `duration`.
  IF v_max IS NOT NULL THEN
    SELECT value::bigint INTO v_duration
      FROM meta WHERE queue = p_queue AND field = 'duration';
    v_duration := COALESCE(p_limiter_duration, v_duration);
    IF v_duration IS NOT NULL THEN
      PERFORM rate_limit_consume(p_queue, v_duration, p_now);
    END IF;
  END IF;

  UPDATE job
     SET state = 'active',
         lock_token = p_token,
         locked_until_ms = p_now + p_lock_ms,
         processed_at_ms = p_now,
         processed_by = p_name,
         attempts_started = attempts_started + 1
   WHERE queue = p_queue AND id = v_id
  RETURNING * INTO v_job;

  PERFORM publish_event(p_queue, 'active',
    jsonb_build_object('jobId', v_id, 'prev', 'waiting'));

  RETURN NEXT v_job;
END;
$$;


--
-- Name: move_to_completed(text, text, text, jsonb, bigint, boolean, bigint, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_to_completed(p_queue text, p_id text, p_token text, p_return_value jsonb, p_finished_on bigint, p_remove_all boolean, p_keep_age bigint, p_keep_count integer) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
  v_lock text;
  v_pq text;
  v_pid text;
  v_dedup_id text;
  v_remaining integer;
BEGIN
  PERFORM lock_finalization_queues(p_queue, p_id);

  SELECT parent_queue, parent_id INTO v_pq, v_pid
    FROM job WHERE queue = p_queue AND id = p_id;
  IF v_pq IS NOT NULL AND v_pid IS NOT NULL THEN
    PERFORM pg_advisory_xact_lock(
      hashtext('bullmq:parent:' || v_pq || ':' || v_pid));
  END IF;

  SELECT state, lock_token, parent_queue, parent_id, dedup_id
    INTO v_state, v_lock, v_pq, v_pid, v_dedup_id
    FROM job WHERE queue = p_queue AND id = p_id FOR UPDATE;
  IF NOT FOUND THEN
    RAISE EXCEPTION 'bullmq: missing job %', p_id USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  IF v_state <> 'active' THEN
    RAISE EXCEPTION 'bullmq: job % not active', p_id USING ERRCODE = 'BM001', DETAIL = '-3';
  END IF;
  IF p_token <> '0' AND v_lock IS DISTINCT FROM p_token THEN
    RAISE EXCEPTION 'bullmq: job % lock mismatch', p_id USING ERRCODE = 'BM001', DETAIL = '-6';
  END IF;

  IF EXISTS (
    SELECT 1 FROM job_dependency
     WHERE parent_queue = p_queue AND parent_id = p_id AND status = 'pending'
  ) THEN
    RAISE EXCEPTION 'bullmq: job % has pending dependencies', p_id
      USING ERRCODE = 'BM001', DETAIL = '-4';
  END IF;
  IF EXISTS (
    SELECT 1 FROM job_dependency
     WHERE parent_queue = p_queue AND parent_id = p_id AND status = 'failed'
  ) THEN
    RAISE EXCEPTION 'bullmq: job % has failed dependencies', p_id
      USING ERRCODE = 'BM001', DETAIL = '-9';
  END IF;

  UPDATE job
     SET state = 'completed',
         return_value = p_return_value,
         finished_at_ms = p_finished_on,
         lock_token = NULL,
         locked_until_ms = NULL,
         attempts_made = attempts_made + 1
   WHERE queue = p_queue AND id = p_id;

  PERFORM publish_event(p_queue, 'completed',
    jsonb_build_object('jobId', p_id, 'returnvalue',
      COALESCE(p_return_value, 'null'::jsonb)::text, 'prev', 'active'));

  IF v_pid IS NOT NULL AND v_pq IS NOT NULL THEN
    UPDATE job_dependency
       SET status = 'processed', value = p_return_value
     WHERE parent_queue = v_pq AND parent_id = v_pid
       AND child_key = p_queue || ':' || p_id;

    UPDATE job
       SET pending_deps = GREATEST(pending_deps - 1, 0)
     WHERE queue = v_pq AND id = v_pid
    RETURNING pending_deps INTO v_remaining;

    IF v_remaining = 0 THEN
      PERFORM move_parent_to_wait(v_pq, v_pid, p_finished_on);
    END IF;
  END IF;

  PERFORM apply_retention(
    p_queue, p_id, 'completed', p_finished_on, p_remove_all, p_keep_age, p_keep_count
  );

  IF v_dedup_id IS NOT NULL THEN
    PERFORM pg_advisory_xact_lock(
      hashtext('bullmq:dedup:' || p_queue || ':' || v_dedup_id));
  END IF;
  PERFORM dedup_finalize(p_queue, v_dedup_id, p_id, p_finished_on);
  PERFORM requeue_dedup_next(p_queue, v_dedup_id, p_finished_on);

  IF NOT EXISTS (
       SELECT 1 FROM job WHERE queue = p_queue AND state = 'active'
     )
     AND (
       EXISTS (
         SELECT 1 FROM meta
          WHERE queue = p_queue AND field = 'paused' AND value = '1'
       )
       OR NOT EXISTS (
         SELECT 1 FROM job WHERE queue = p_queue AND state = 'waiting'
       )
     ) THEN
    PERFORM publish_event(p_queue, 'drained', '{}'::jsonb);
  END IF;

  RETURN p_finished_on;
END;
$$;


--
-- Name: move_to_completed_fetch(text, text, text, jsonb, bigint, boolean, bigint, integer, bigint, bigint, text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_to_completed_fetch(p_queue text, p_id text, p_token text, p_return_value jsonb, p_finished_on bigint, p_remove_all boolean, p_keep_age bigint, p_keep_count integer, p_lock_ms bigint, p_now bigint, p_name text, p_limiter_max integer, p_limiter_duration bigint) RETURNS SETOF scriptyard_queue.job
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  PERFORM move_to_completed(
    p_queue, p_id, p_token, p_return_value,
    p_finished_on, p_remove_all, p_keep_age, p_keep_count);

  RETURN QUERY SELECT * FROM move_to_active(
    p_queue, p_token, p_lock_ms, p_now, p_name, p_limiter_max, p_limiter_duration);
END;
$$;


--
-- Name: move_to_delayed(text, text, text, bigint, bigint, boolean, text, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_to_delayed(p_queue text, p_id text, p_token text, p_process_at bigint, p_delay bigint, p_skip_attempt boolean, p_failed_reason text, p_stacktrace jsonb) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
  v_lock  text;
BEGIN
  SELECT state, lock_token INTO v_state, v_lock
    FROM job WHERE queue = p_queue AND id = p_id FOR UPDATE;
  IF NOT FOUND THEN
    RAISE EXCEPTION 'bullmq: missing job %', p_id USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  IF v_state <> 'active' THEN
    RAISE EXCEPTION 'bullmq: job % not active', p_id USING ERRCODE = 'BM001', DETAIL = '-3';
  END IF;
  IF p_token <> '0' AND v_lock IS DISTINCT FROM p_token THEN
    RAISE EXCEPTION 'bullmq: job % lock mismatch', p_id USING ERRCODE = 'BM001', DETAIL = '-6';
  END IF;

  UPDATE job
     SET state = 'delayed',
         process_at_ms = p_process_at,
         delay_ms = p_delay,
         failed_reason = COALESCE(p_failed_reason, failed_reason),
         stacktrace = COALESCE(p_stacktrace, stacktrace),
         lock_token = NULL,
         locked_until_ms = NULL,
         attempts_made = attempts_made + (CASE WHEN p_skip_attempt THEN 0 ELSE 1 END)
   WHERE queue = p_queue AND id = p_id;

  -- Announce the delay on the event stream (mirrors moveToDelayed's XADD
  -- 'delayed'); QueueEvents consumers rely on this. `delay` carries the
  -- absolute timestamp the job becomes due, matching the Redis payload.
  PERFORM publish_event(p_queue, 'delayed',
    jsonb_build_object('jobId', p_id, 'delay', p_process_at));
  PERFORM pg_notify('bullmq_jobs', p_queue);
  RETURN 1;
END;
$$;


--
-- Name: move_to_failed(text, text, text, text, jsonb, bigint, boolean, bigint, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_to_failed(p_queue text, p_id text, p_token text, p_failed_reason text, p_stacktrace jsonb, p_finished_on bigint, p_remove_all boolean, p_keep_age bigint, p_keep_count integer) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
  v_lock text;
  v_dedup_id text;
  v_attempts integer;
BEGIN
  PERFORM lock_finalization_queues(p_queue, p_id);

  PERFORM pg_advisory_xact_lock(
    hashtext('bullmq:parent:' || p_queue || ':' || p_id));

  SELECT state, lock_token, dedup_id INTO v_state, v_lock, v_dedup_id
    FROM job WHERE queue = p_queue AND id = p_id FOR UPDATE;
  IF NOT FOUND THEN
    RAISE EXCEPTION 'bullmq: missing job %', p_id USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  IF v_state <> 'active' THEN
    RAISE EXCEPTION 'bullmq: job % not active', p_id USING ERRCODE = 'BM001', DETAIL = '-3';
  END IF;
  IF p_token <> '0' AND v_lock IS DISTINCT FROM p_token THEN
    RAISE EXCEPTION 'bullmq: job % lock mismatch', p_id USING ERRCODE = 'BM001', DETAIL = '-6';
  END IF;

  UPDATE job
     SET state = 'failed',
         failed_reason = p_failed_reason,
         stacktrace = COALESCE(p_stacktrace, stacktrace),
         finished_at_ms = p_finished_on,
         lock_token = NULL,
         locked_until_ms = NULL,
         deferred_failure = NULL,
         attempts_made = attempts_made + 1
   WHERE queue = p_queue AND id = p_id
  RETURNING attempts_made INTO v_attempts;

  PERFORM publish_event(p_queue, 'failed',
    jsonb_build_object('jobId', p_id, 'failedReason', p_failed_reason, 'prev', 'active'));
  PERFORM publish_event(p_queue, 'retries-exhausted',
    jsonb_build_object('jobId', p_id, 'attemptsMade', v_attempts));
  PERFORM handle_child_failure(p_queue, p_id, p_failed_reason, p_finished_on);
  PERFORM apply_retention(
    p_queue, p_id, 'failed', p_finished_on, p_remove_all, p_keep_age, p_keep_count
  );

  IF v_dedup_id IS NOT NULL THEN
    PERFORM pg_advisory_xact_lock(
      hashtext('bullmq:dedup:' || p_queue || ':' || v_dedup_id));
  END IF;
  PERFORM dedup_finalize(p_queue, v_dedup_id, p_id, p_finished_on);
  PERFORM requeue_dedup_next(p_queue, v_dedup_id, p_finished_on);

  IF NOT EXISTS (
       SELECT 1 FROM job WHERE queue = p_queue AND state = 'active'
     )
     AND (
       EXISTS (
         SELECT 1 FROM meta
          WHERE queue = p_queue AND field = 'paused' AND value = '1'
       )
       OR NOT EXISTS (
         SELECT 1 FROM job WHERE queue = p_queue AND state = 'waiting'
       )
     ) THEN
    PERFORM publish_event(p_queue, 'drained', '{}'::jsonb);
  END IF;

  RETURN p_finished_on;
END;
$$;


--
-- Name: move_to_failed_fetch(text, text, text, text, jsonb, bigint, boolean, bigint, integer, bigint, bigint, text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_to_failed_fetch(p_queue text, p_id text, p_token text, p_failed_reason text, p_stacktrace jsonb, p_finished_on bigint, p_remove_all boolean, p_keep_age bigint, p_keep_count integer, p_lock_ms bigint, p_now bigint, p_name text, p_limiter_max integer, p_limiter_duration bigint) RETURNS SETOF scriptyard_queue.job
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  PERFORM move_to_failed(
    p_queue, p_id, p_token, p_failed_reason, p_stacktrace,
    p_finished_on, p_remove_all, p_keep_age, p_keep_count);

  RETURN QUERY SELECT * FROM move_to_active(
    p_queue, p_token, p_lock_ms, p_now, p_name, p_limiter_max, p_limiter_duration);
END;
$$;


--
-- Name: move_to_waiting_children(text, text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.move_to_waiting_children(p_queue text, p_id text, p_token text) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state   job_state;
  v_lock    text;
  v_pending integer;
BEGIN
  SELECT state, lock_token, pending_deps INTO v_state, v_lock, v_pending
    FROM job WHERE queue = p_queue AND id = p_id FOR UPDATE;
  IF NOT FOUND THEN
    RAISE EXCEPTION 'bullmq: missing job %', p_id USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  -- A parent with a failed child (failParentOnFailure) can never complete its
  -- children step; surface it as an unrecoverable failure (mirrors the
  -- `:unsuccessful` set check in moveToWaitingChildren-7.lua).
  IF EXISTS (
    SELECT 1 FROM job_dependency
     WHERE parent_queue = p_queue AND parent_id = p_id AND status = 'failed'
  ) THEN
    RAISE EXCEPTION 'bullmq: job % has failed children', p_id
      USING ERRCODE = 'BM001', DETAIL = '-9';
  END IF;
  -- Lock check (mirrors removeLock, taken before the active-state check): a
  -- missing lock is -2, a mismatched one is -6; token '0' skips the check.
  IF p_token <> '0' THEN
    IF v_lock IS NULL THEN
      RAISE EXCEPTION 'bullmq: job % missing lock', p_id
        USING ERRCODE = 'BM001', DETAIL = '-2';
    ELSIF v_lock <> p_token THEN
      RAISE EXCEPTION 'bullmq: job % lock mismatch', p_id
        USING ERRCODE = 'BM001', DETAIL = '-6';
    END IF;
  END IF;
  IF v_state <> 'active' THEN
    RAISE EXCEPTION 'bullmq: job % not active', p_id USING ERRCODE = 'BM001', DETAIL = '-3';
  END IF;

  IF v_pending > 0 THEN
    UPDATE job
       SET state = 'waiting-children', lock_token = NULL, locked_until_ms = NULL
     WHERE queue = p_queue AND id = p_id;
    RETURN 1; -- should wait
  END IF;

  RETURN 0; -- no pending children: proceed
END;
$$;


--
-- Name: next_delay(text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.next_delay(p_queue text) RETURNS bigint
    LANGUAGE sql
    SET search_path TO 'scriptyard_queue'
    AS $$
  SELECT MIN(process_at_ms)
    FROM job
   WHERE queue = p_queue AND state = 'delayed';
$$;


--
-- Name: next_job_id(text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.next_job_id(p_queue text) RETURNS text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_seq text := job_id_seq_name(p_queue);
BEGIN
  -- Fast path once the sequence exists: a cached catalog lookup + a lock-free
  -- `nextval`. Only the first add(s) for a queue take the creation path; the
  -- advisory lock serializes those racing first-adds so exactly one issues the
  -- DDL (and it is released the moment that add commits).
  IF to_regclass(v_seq) IS NULL THEN
    PERFORM pg_advisory_xact_lock(hashtext('bullmq:jidseq:' || p_queue));
    EXECUTE format('CREATE SEQUENCE IF NOT EXISTS %I', v_seq);
  END IF;
  RETURN nextval(v_seq::regclass)::text;
END;
$$;


--
-- Name: next_signal(text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.next_signal(p_queue text, p_limiter_max integer, p_now bigint) RETURNS TABLE(rate_limit_ttl bigint, next_delay bigint)
    LANGUAGE sql STABLE
    SET search_path TO 'scriptyard_queue'
    AS $$
  SELECT rate_limit_effective(p_queue, p_limiter_max, p_now),
         next_delay(p_queue);
$$;


--
-- Name: obliterate(text, integer, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.obliterate(p_queue text, p_count integer, p_force boolean) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_ids text[];
  v_final boolean;
BEGIN
  PERFORM pg_advisory_xact_lock(hashtext('bullmq:finalization'), hashtext(p_queue));

  IF NOT EXISTS (
    SELECT 1 FROM meta
     WHERE queue = p_queue AND field = 'paused' AND value = '1'
  ) THEN
    RETURN -1;
  END IF;

  IF NOT p_force AND EXISTS (
    SELECT 1 FROM job WHERE queue = p_queue AND state = 'active'
  ) THEN
    RETURN -2;
  END IF;

  SELECT COALESCE(array_agg(id), ARRAY[]::text[]) INTO v_ids
    FROM (
      SELECT id FROM job WHERE queue = p_queue ORDER BY id LIMIT p_count
    ) AS batch;
  v_final := cardinality(v_ids) < p_count;

  IF v_final THEN
    PERFORM dedup_id FROM dedup
     WHERE queue = p_queue
     ORDER BY dedup_id
     FOR UPDATE;
  ELSE
    PERFORM dedup_id FROM dedup
     WHERE queue = p_queue AND job_id = ANY(v_ids)
     ORDER BY dedup_id
     FOR UPDATE;
  END IF;

  DELETE FROM job WHERE queue = p_queue AND id = ANY(v_ids);

  IF NOT v_final THEN
    RETURN 1;
  END IF;

  DELETE FROM scheduler  WHERE queue = p_queue;
  DELETE FROM rate_limit WHERE queue = p_queue;
  DELETE FROM event      WHERE queue = p_queue;
  DELETE FROM metrics    WHERE queue = p_queue;
  DELETE FROM dedup      WHERE queue = p_queue;
  DELETE FROM dedup_next WHERE queue = p_queue;
  DELETE FROM meta       WHERE queue = p_queue;
  EXECUTE format(
    'DROP SEQUENCE IF EXISTS %I', job_id_seq_name(p_queue));
  RETURN 0;
END;
$$;


--
-- Name: pause(text, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.pause(p_queue text, p_paused boolean) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
BEGIN
  IF p_paused THEN
    INSERT INTO meta (queue, field, value)
    VALUES (p_queue, 'paused', '1')
    ON CONFLICT (queue, field) DO UPDATE SET value = '1';
  ELSE
    -- Resume mirrors Redis `HDEL meta paused`: the field is removed entirely,
    -- so `isPaused` (hasQueueMetaField 'paused') reports false rather than
    -- finding a lingering '0'.
    DELETE FROM meta WHERE queue = p_queue AND field = 'paused';

    -- Wake any worker blocked in waitForJob (LISTEN bullmq_jobs): jobs that were
    -- unclaimable only because the queue was paused are now claimable, but no
    -- `add` (which would notify) is involved. Without this the worker sleeps
    -- until its drainDelay times out. The Redis backend wakes the blocking
    -- fetch via a marker on resume; this is the LISTEN/NOTIFY analogue.
    PERFORM pg_notify('bullmq_jobs', p_queue);
  END IF;

  PERFORM publish_event(
    p_queue, CASE WHEN p_paused THEN 'paused' ELSE 'resumed' END, '{}'::jsonb
  );
END;
$$;


--
-- Name: promote(text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.promote(p_queue text, p_id text) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
BEGIN
  SELECT state INTO v_state FROM job WHERE queue = p_queue AND id = p_id;
  IF NOT FOUND THEN
    RETURN -1;
  END IF;
  IF v_state <> 'delayed' THEN
    RETURN -3;
  END IF;

  UPDATE job
     SET state = 'waiting',
         process_at_ms = NULL,
         delay_ms = 0,
         seq = nextval('job_seq')
   WHERE queue = p_queue AND id = p_id;

  PERFORM pg_notify('bullmq_jobs', p_queue);
  PERFORM publish_event(p_queue, 'waiting',
    jsonb_build_object('jobId', p_id, 'prev', 'delayed'));
  RETURN 0;
END;
$$;


--
-- Name: promote_jobs(text, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.promote_jobs(p_queue text, p_count integer) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_moved integer;
BEGIN
  WITH batch AS (
    SELECT id FROM job
     WHERE queue = p_queue AND state = 'delayed'
     ORDER BY process_at_ms
     LIMIT p_count
  )
  UPDATE job j
     SET state = 'waiting', process_at_ms = NULL, seq = nextval('job_seq')
    FROM batch
   WHERE j.queue = p_queue AND j.id = batch.id;

  GET DIAGNOSTICS v_moved = ROW_COUNT;
  IF v_moved > 0 THEN
    PERFORM pg_notify('bullmq_jobs', p_queue);
  END IF;
  RETURN v_moved;
END;
$$;


--
-- Name: publish_event(text, text, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.publish_event(p_queue text, p_event text, p_data jsonb) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_id      bigint;
  v_max     integer;
BEGIN
  INSERT INTO event (queue, event, data, created_at_ms)
  VALUES (
    p_queue, p_event, COALESCE(p_data, '{}'::jsonb),
    (extract(epoch FROM clock_timestamp()) * 1000)::bigint
  )
  RETURNING id INTO v_id;

  -- Wake event consumers — but coalesce the wakeup under concurrency. Postgres
  -- serializes *every* transaction that issues NOTIFY on a single database-wide
  -- lock at commit (to deliver notifications in commit order), so a NOTIFY on
  -- each of N concurrent workers' commits forces them single-file through that
  -- lock — the dominant processing bottleneck under load (and it caps throughput
  -- across *all* queues and processes, since the lock is global).
  --
  -- A per-queue, transaction-scoped try-lock collapses that: only one committer
  -- per queue actually issues the NOTIFY at a time; concurrent committers skip
  -- it. Skipping is safe because a consumer reads *all* pending events by cursor
  -- on any wake (see readEvents/waitForEvent), and waitForEvent also polls on a
  -- timeout — so a skipped wakeup only defers to the next committer's NOTIFY,
  -- and as concurrency winds down the final committer is uncontended and always
  -- fires. Under low concurrency (e.g. tests) the lock is always free, so every
  -- event notifies exactly as before.
  IF pg_try_advisory_xact_lock(hashtext('bullmq:evnotify:' || p_queue)) THEN
    PERFORM pg_notify('bullmq_events', p_queue);
  END IF;

  SELECT value::integer INTO v_max
    FROM meta
   WHERE queue = p_queue AND field = 'opts.maxLenEvents';
  IF v_max IS NULL THEN
    v_max := 10000;
  END IF;

  -- Trim to (approximately) the most recent `v_max` events. `event.id`
  -- comes from a monotonic sequence, so the cutoff is simply `id - v_max` — an
  -- O(number-of-deleted-rows) DELETE.
  --
  -- Trimming is *chunked*, not per-publish: only every 256th event even attempts
  -- it. Redis's `XADD MAXLEN ~` likewise trims a whole macro-node at a time
  -- rather than on every add — trimming eagerly turns a bulk/concurrent insert
  -- into a stream of DELETEs that contend (and previously deadlocked) with the
  -- concurrent INSERTs on `event`. At 1/256 the table stays within
  -- `v_max + 256`, which is well inside the "approximate" contract. A
  -- non-blocking, per-queue advisory lock further ensures at most one trimmer
  -- per queue at a time; publishers that miss it simply skip (the next one
  -- covers the same rows).
  IF v_max > 0 AND v_id > v_max AND (v_id % 256) = 0 THEN
    IF pg_try_advisory_xact_lock(hashtext('bullmq:evtrim:' || p_queue)) THEN
      DELETE FROM event
       WHERE queue = p_queue AND id <= v_id - v_max;
    END IF;
  END IF;

  RETURN v_id;
END;
$$;


--
-- Name: rate_limit_consume(text, bigint, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.rate_limit_consume(p_queue text, p_duration bigint, p_now bigint) RETURNS void
    LANGUAGE sql
    SET search_path TO 'scriptyard_queue'
    AS $$
  INSERT INTO rate_limit (queue, points, expire_at_ms)
    VALUES (p_queue, 1, p_now + p_duration)
  ON CONFLICT (queue) DO UPDATE SET
    points = CASE WHEN rate_limit.expire_at_ms <= p_now
                  THEN 1 ELSE rate_limit.points + 1 END,
    expire_at_ms = CASE WHEN rate_limit.expire_at_ms <= p_now
                        THEN p_now + p_duration
                        ELSE rate_limit.expire_at_ms END;
$$;


--
-- Name: rate_limit_effective(text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.rate_limit_effective(p_queue text, p_limiter_max integer, p_now bigint) RETURNS bigint
    LANGUAGE plpgsql STABLE
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_meta_max integer;
  v_max      integer;
  v_points   bigint;
  v_expire   bigint;
BEGIN
  SELECT value::integer INTO v_meta_max
    FROM meta WHERE queue = p_queue AND field = 'max';
  v_max := COALESCE(v_meta_max, p_limiter_max);
  IF v_max IS NULL THEN
    RETURN 0;
  END IF;

  SELECT points, expire_at_ms INTO v_points, v_expire
    FROM rate_limit WHERE queue = p_queue;
  IF v_expire IS NULL OR v_expire <= p_now THEN
    RETURN 0;
  END IF;
  IF v_max <= v_points THEN
    RETURN v_expire - p_now;
  END IF;
  RETURN 0;
END;
$$;


--
-- Name: rate_limit_ttl(text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.rate_limit_ttl(p_queue text, p_max_jobs integer, p_now bigint) RETURNS bigint
    LANGUAGE plpgsql STABLE
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_points  bigint;
  v_expire  bigint;
  v_active  boolean;
  v_counter bigint;
  v_pttl    bigint;
  v_max     integer;
BEGIN
  SELECT points, expire_at_ms INTO v_points, v_expire
    FROM rate_limit WHERE queue = p_queue;
  v_active  := v_expire IS NOT NULL AND v_expire > p_now;
  v_counter := CASE WHEN v_active THEN v_points ELSE 0 END;
  v_pttl    := CASE WHEN v_active THEN v_expire - p_now ELSE -2 END;

  IF p_max_jobs IS NOT NULL AND p_max_jobs > 0 THEN
    IF p_max_jobs <= v_counter AND v_pttl > 0 THEN
      RETURN v_pttl;
    END IF;
    RETURN 0;
  END IF;

  SELECT value::integer INTO v_max
    FROM meta WHERE queue = p_queue AND field = 'max';
  IF v_max IS NOT NULL THEN
    IF v_max <= v_counter AND v_pttl > 0 THEN
      RETURN v_pttl;
    END IF;
    RETURN 0;
  END IF;

  RETURN v_pttl;
END;
$$;


--
-- Name: relay_delete_retained(text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_delete_retained(p_ns text, p_topic text) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF relay_parse_topic(p_topic, false) IS NULL THEN
    RAISE EXCEPTION 'bullmq: relay invalid topic %', p_topic
      USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  -- Same lock as publishes and exact subscriptions of the topic.
  PERFORM pg_advisory_xact_lock(hashtext(p_ns), hashtext(p_topic));
  DELETE FROM relay_retained
   WHERE ns = p_ns AND topic = p_topic
     AND expires_at >= clock_timestamp();
  RETURN FOUND;
END;
$$;


--
-- Name: relay_get_counts(text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_get_counts(p_ns text) RETURNS TABLE(nodes integer, subscriptions integer, patterns integer, retained integer)
    LANGUAGE sql STABLE
    AS $$
  SELECT
    (SELECT count(*)::integer FROM relay_node WHERE ns = p_ns),
    (SELECT count(*)::integer FROM relay_subscription WHERE ns = p_ns),
    (SELECT count(DISTINCT pattern)::integer
       FROM relay_subscription WHERE ns = p_ns),
    (SELECT count(*)::integer FROM relay_retained
      WHERE ns = p_ns AND expires_at > clock_timestamp());
$$;


--
-- Name: relay_get_namespaces(); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_get_namespaces() RETURNS SETOF text
    LANGUAGE sql STABLE
    AS $$
  SELECT u.ns FROM (
    SELECT ns FROM relay_node WHERE lease_until > clock_timestamp()
    UNION
    SELECT ns FROM relay_retained WHERE expires_at > clock_timestamp()
  ) u
  ORDER BY u.ns COLLATE "C";
$$;


--
-- Name: relay_get_nodes(text, integer, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_get_nodes(p_ns text, p_start integer, p_end integer) RETURNS TABLE(node_id text, registered_at bigint, lease_until bigint, info jsonb, last_heartbeat bigint, backlog integer, dropped bigint, subscriptions integer)
    LANGUAGE sql STABLE
    AS $$
  SELECT n.node_id, relay_ms(n.registered_at), relay_ms(n.lease_until),
         CASE WHEN n.lease_until > clock_timestamp() THEN n.info END,
         CASE WHEN n.lease_until > clock_timestamp()
              THEN relay_ms(n.last_heartbeat) END,
         CASE WHEN n.lease_until > clock_timestamp() THEN n.backlog ELSE 0 END,
         CASE WHEN n.lease_until > clock_timestamp() THEN n.dropped ELSE 0 END,
         (SELECT count(*)::integer FROM relay_subscription s
           WHERE s.ns = n.ns AND s.node_id = n.node_id)
    FROM relay_node n
   WHERE n.ns = p_ns
   ORDER BY n.registered_at, n.node_id COLLATE "C"
  OFFSET p_start
   LIMIT relay_page_limit(p_start, p_end);
$$;


--
-- Name: relay_get_patterns(text, integer, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_get_patterns(p_ns text, p_start integer, p_end integer) RETURNS TABLE(pattern text, subscriptions integer)
    LANGUAGE sql STABLE
    AS $$
  SELECT s.pattern, count(*)::integer
    FROM relay_subscription s
   WHERE s.ns = p_ns
   GROUP BY s.pattern
   ORDER BY s.pattern COLLATE "C"
  OFFSET p_start
   LIMIT relay_page_limit(p_start, p_end);
$$;


--
-- Name: relay_get_retained(text, integer, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_get_retained(p_ns text, p_start integer, p_end integer) RETURNS TABLE(topic text, expires_at bigint, mid bigint, ts bigint, data text)
    LANGUAGE sql STABLE
    AS $$
  SELECT r.topic, relay_ms(r.expires_at), r.mid, r.ts, r.data
    FROM relay_retained r
   WHERE r.ns = p_ns AND r.expires_at > clock_timestamp()
   ORDER BY r.expires_at, r.topic COLLATE "C"
  OFFSET p_start
   LIMIT relay_page_limit(p_start, p_end);
$$;


--
-- Name: relay_get_subscriptions(text, text, text, integer, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_get_subscriptions(p_ns text, p_node text, p_pattern text, p_start integer, p_end integer) RETURNS TABLE(node_id text, endpoint_id text, pattern text)
    LANGUAGE sql STABLE
    AS $$
  SELECT s.node_id, s.endpoint_id, s.pattern
    FROM relay_subscription s
   WHERE s.ns = p_ns
     AND (p_node IS NULL OR s.node_id = p_node)
     AND (p_pattern IS NULL OR s.pattern = p_pattern)
   ORDER BY (CASE
              WHEN p_node IS NOT NULL THEN s.endpoint_id || '|' || s.pattern
              WHEN p_pattern IS NOT NULL THEN s.node_id || '|' || s.endpoint_id
              ELSE s.node_id || '|' || s.endpoint_id || '|' || s.pattern
            END) COLLATE "C"
  OFFSET p_start
   LIMIT relay_page_limit(p_start, p_end);
$$;


--
-- Name: relay_heartbeat(text, text, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_heartbeat(p_ns text, p_node text, p_lease_ms bigint) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
BEGIN
  UPDATE relay_node
     SET lease_until = clock_timestamp() + p_lease_ms * interval '1 millisecond',
         last_heartbeat = clock_timestamp()
   WHERE ns = p_ns AND node_id = p_node
     AND lease_until > clock_timestamp();
  RETURN FOUND;
END;
$$;


--
-- Name: relay_is_valid_id(text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_is_valid_id(p_id text) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $_$
  SELECT p_id IS NOT NULL AND p_id ~ '^[A-Za-z0-9_-]{1,64}$';
$_$;


--
-- Name: relay_match_topic(text[], text[]); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_match_topic(p_pattern text[], p_topic text[]) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE
    AS $$
DECLARE
  v_topic_count integer := cardinality(p_topic);
  v_pattern_count integer := cardinality(p_pattern);
BEGIN
  FOR i IN 1..v_pattern_count LOOP
    IF p_pattern[i] = '>' THEN
      RETURN v_topic_count >= i;
    END IF;
    IF i > v_topic_count THEN
      RETURN false;
    END IF;
    IF p_pattern[i] <> '*' AND p_pattern[i] <> p_topic[i] THEN
      RETURN false;
    END IF;
  END LOOP;
  RETURN v_pattern_count = v_topic_count;
END;
$$;


--
-- Name: relay_ms(timestamp with time zone); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_ms(p_time timestamp with time zone) RETURNS bigint
    LANGUAGE sql STABLE
    AS $$
  SELECT floor(extract(epoch FROM p_time) * 1000)::bigint;
$$;


--
-- Name: relay_page_limit(integer, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_page_limit(p_start integer, p_end integer) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    AS $$
  SELECT CASE WHEN p_end < 0 THEN NULL ELSE greatest(p_end - p_start + 1, 0) END;
$$;


--
-- Name: relay_parse_topic(text, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_parse_topic(p_value text, p_allow_wildcards boolean) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE
    AS $_$
DECLARE
  v_segments text[];
  v_count integer;
  v_segment text;
BEGIN
  IF p_value IS NULL OR octet_length(p_value) = 0
     OR octet_length(p_value) > 512 THEN
    RETURN NULL;
  END IF;
  v_segments := string_to_array(p_value, '.');
  v_count := cardinality(v_segments);
  IF v_count > 16 THEN
    RETURN NULL;
  END IF;
  FOR i IN 1..v_count LOOP
    v_segment := v_segments[i];
    IF p_allow_wildcards AND v_segment = '*' THEN
      CONTINUE;
    END IF;
    IF p_allow_wildcards AND v_segment = '>' THEN
      IF i <> v_count THEN
        RETURN NULL;
      END IF;
      CONTINUE;
    END IF;
    IF v_segment !~ '^[A-Za-z0-9_:%-]+$' THEN
      RETURN NULL;
    END IF;
  END LOOP;
  RETURN v_segments;
END;
$_$;


--
-- Name: relay_publish(text, text, text, bigint, bigint, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_publish(p_ns text, p_topic text, p_data text, p_ts bigint, p_retain_ms bigint, p_max_size integer) RETURNS TABLE(message_id bigint, node_count integer, endpoint_count integer)
    LANGUAGE plpgsql
    AS $$
DECLARE
  v_segments text[];
  v_row record;
BEGIN
  v_segments := relay_parse_topic(p_topic, false);
  IF v_segments IS NULL THEN
    RAISE EXCEPTION 'bullmq: relay invalid topic %', p_topic
      USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  IF octet_length(p_data) > p_max_size THEN
    RAISE EXCEPTION 'bullmq: relay data too large'
      USING ERRCODE = 'BM001', DETAIL = '-4';
  END IF;

  -- See relay_subscribe.
  PERFORM pg_advisory_xact_lock(hashtext(p_ns), hashtext(p_topic));
  message_id := nextval('relay_mid_seq');
  node_count := 0;
  endpoint_count := 0;

  IF p_retain_ms > 0 THEN
    INSERT INTO relay_retained (ns, topic, mid, ts, data, expires_at)
    VALUES (
      p_ns, p_topic, message_id, p_ts, p_data,
      clock_timestamp() + p_retain_ms * interval '1 millisecond'
    )
    ON CONFLICT (ns, topic) DO UPDATE
      SET mid = EXCLUDED.mid, ts = EXCLUDED.ts, data = EXCLUDED.data,
          expires_at = EXCLUDED.expires_at;
  END IF;

  FOR v_row IN
    WITH matched AS (
      -- Exact subscriptions: a primary-key lookup, whatever their number.
      SELECT s.node_id, s.endpoint_id
        FROM relay_subscription s
       WHERE s.ns = p_ns AND s.pattern = p_topic
      UNION ALL
      -- Wildcard subscriptions: only those indexed under the topic's first
      -- segment (or a wildcard root) are matched one by one.
      SELECT s.node_id, s.endpoint_id
        FROM relay_subscription s
       WHERE s.ns = p_ns
         AND s.root IN (v_segments[1], '*')
         AND relay_match_topic(string_to_array(s.pattern, '.'), v_segments)
    ), live AS (
      -- Locks the target nodes so a concurrent sweep can't delete them before
      -- their inbox rows are inserted (the sweep skips locked nodes; a node it
      -- deleted first is simply not returned here).
      SELECT n.node_id
        FROM relay_node n
       WHERE n.ns = p_ns
         AND n.node_id IN (SELECT matched.node_id FROM matched)
         AND n.lease_until >= clock_timestamp()
         FOR KEY SHARE
    )
    INSERT INTO relay_inbox (ns, node_id, kind, topic, mid, ts, data, endpoints)
    SELECT p_ns, m.node_id, 'msg', p_topic, message_id, p_ts, p_data,
           array_agg(DISTINCT m.endpoint_id ORDER BY m.endpoint_id)
      FROM matched m
      JOIN live l ON l.node_id = m.node_id
     GROUP BY m.node_id
    RETURNING relay_inbox.node_id AS node_id,
              cardinality(relay_inbox.endpoints) AS endpoint_total
  LOOP
    node_count := node_count + 1;
    endpoint_count := endpoint_count + v_row.endpoint_total;
    PERFORM pg_notify('bullmq_relay', p_ns || ':' || v_row.node_id);
  END LOOP;

  RETURN NEXT;
END;
$$;


--
-- Name: relay_inbox; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.relay_inbox (
    id bigint NOT NULL,
    ns text NOT NULL,
    node_id text NOT NULL,
    kind text NOT NULL,
    topic text NOT NULL,
    mid bigint NOT NULL,
    ts bigint NOT NULL,
    data text NOT NULL,
    endpoints text[] NOT NULL
);


--
-- Name: relay_read_inbox(text, text, bigint[], integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_read_inbox(p_ns text, p_node text, p_ack bigint[], p_limit integer) RETURNS SETOF scriptyard_queue.relay_inbox
    LANGUAGE plpgsql
    AS $$
DECLARE
  v_rows relay_inbox[];
BEGIN
  -- Lock the node before its inbox rows, as relay_trim_inbox does.
  PERFORM 1 FROM relay_node
    WHERE ns = p_ns AND node_id = p_node
    FOR NO KEY UPDATE;
  IF cardinality(p_ack) > 0 THEN
    DELETE FROM relay_inbox
     WHERE ns = p_ns AND node_id = p_node AND id = ANY (p_ack);
  END IF;
  SELECT coalesce(array_agg(b ORDER BY b.id), '{}') INTO v_rows
    FROM (
      SELECT i.*
        FROM relay_inbox i
       WHERE i.ns = p_ns AND i.node_id = p_node
         AND EXISTS (
           SELECT 1
             FROM relay_node n
            WHERE n.ns = p_ns AND n.node_id = p_node
              AND n.lease_until > clock_timestamp()
         )
       ORDER BY i.id
       LIMIT p_limit
    ) b;
  UPDATE relay_node
     SET in_flight = ARRAY(SELECT r.id FROM unnest(v_rows) r)
   WHERE ns = p_ns AND node_id = p_node;
  RETURN QUERY SELECT r.* FROM unnest(v_rows) r ORDER BY r.id;
END;
$$;


--
-- Name: relay_register_node(text, text, bigint, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_register_node(p_ns text, p_node text, p_lease_ms bigint, p_info jsonb) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF NOT relay_is_valid_id(p_node) THEN
    RAISE EXCEPTION 'bullmq: relay invalid node id %', p_node
      USING ERRCODE = 'BM001', DETAIL = '-5';
  END IF;
  DELETE FROM relay_node
   WHERE ns = p_ns AND node_id = p_node
     AND lease_until <= clock_timestamp();
  INSERT INTO relay_node (ns, node_id, lease_until, last_heartbeat, info)
  VALUES (
    p_ns, p_node, clock_timestamp() + p_lease_ms * interval '1 millisecond',
    clock_timestamp(), p_info
  )
  ON CONFLICT (ns, node_id)
  DO UPDATE SET lease_until = EXCLUDED.lease_until,
                last_heartbeat = EXCLUDED.last_heartbeat,
                info = EXCLUDED.info;
END;
$$;


--
-- Name: relay_remove_endpoint(text, text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_remove_endpoint(p_ns text, p_node text, p_endpoint text) RETURNS integer
    LANGUAGE plpgsql
    AS $$
DECLARE
  v_count integer;
BEGIN
  WITH removed AS (
    DELETE FROM relay_subscription
     WHERE ns = p_ns AND node_id = p_node AND endpoint_id = p_endpoint
    RETURNING 1
  )
  SELECT count(*) INTO v_count FROM removed;
  RETURN v_count;
END;
$$;


--
-- Name: relay_subscribe(text, text, text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_subscribe(p_ns text, p_node text, p_endpoint text, p_pattern text) RETURNS TABLE(added boolean, retained_mid bigint, retained_ts bigint, retained_data text)
    LANGUAGE plpgsql
    AS $$
DECLARE
  v_segments text[];
  v_has_wildcards boolean;
BEGIN
  IF NOT relay_is_valid_id(p_node) OR NOT relay_is_valid_id(p_endpoint) THEN
    RAISE EXCEPTION 'bullmq: relay invalid id'
      USING ERRCODE = 'BM001', DETAIL = '-5';
  END IF;
  v_segments := relay_parse_topic(p_pattern, true);
  IF v_segments IS NULL THEN
    RAISE EXCEPTION 'bullmq: relay invalid pattern %', p_pattern
      USING ERRCODE = 'BM001', DETAIL = '-2';
  END IF;
  v_has_wildcards := '*' = ANY (v_segments) OR '>' = ANY (v_segments);
  IF NOT v_has_wildcards THEN
    PERFORM pg_advisory_xact_lock(hashtext(p_ns), hashtext(p_pattern));
  END IF;

  -- Keep the live node registered until its subscription is stored.
  PERFORM 1 FROM relay_node
    WHERE ns = p_ns AND node_id = p_node
      AND lease_until > clock_timestamp()
    FOR KEY SHARE;
  IF NOT FOUND THEN
    RAISE EXCEPTION 'bullmq: relay node % not registered', p_node
      USING ERRCODE = 'BM001', DETAIL = '-3';
  END IF;

  INSERT INTO relay_subscription (ns, node_id, endpoint_id, pattern, root)
  VALUES (
    p_ns, p_node, p_endpoint, p_pattern,
    CASE
      WHEN NOT v_has_wildcards THEN NULL
      WHEN v_segments[1] IN ('*', '>') THEN '*'
      ELSE v_segments[1]
    END
  )
  ON CONFLICT DO NOTHING;
  added := FOUND;

  IF NOT v_has_wildcards THEN
    SELECT r.mid, r.ts, r.data
      INTO retained_mid, retained_ts, retained_data
      FROM relay_retained r
     WHERE r.ns = p_ns AND r.topic = p_pattern
       AND r.expires_at >= clock_timestamp();
  END IF;
  RETURN NEXT;
END;
$$;


--
-- Name: relay_sweep(text, integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_sweep(p_ns text, p_limit integer) RETURNS SETOF text
    LANGUAGE plpgsql
    AS $$
BEGIN
  WITH expired AS (
    SELECT r.ns, r.topic
      FROM relay_retained r
     WHERE r.expires_at < statement_timestamp()
     ORDER BY r.expires_at
     LIMIT p_limit
       FOR UPDATE SKIP LOCKED
  )
  DELETE FROM relay_retained r
   USING expired e
   WHERE r.ns = e.ns AND r.topic = e.topic;

  RETURN QUERY
    WITH expired AS (
      SELECT n.ns, n.node_id
        FROM relay_node n
       WHERE n.lease_until < clock_timestamp()
       ORDER BY n.lease_until
       LIMIT p_limit
         FOR UPDATE SKIP LOCKED
    ), removed AS (
      DELETE FROM relay_node n
       USING expired e
       WHERE n.ns = e.ns AND n.node_id = e.node_id
      RETURNING n.ns, n.node_id
    )
    SELECT removed.node_id FROM removed WHERE removed.ns = p_ns;
END;
$$;


--
-- Name: relay_trim_inbox(text, text, bigint[], integer); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_trim_inbox(p_ns text, p_node text, p_ack bigint[], p_max_len integer) RETURNS integer
    LANGUAGE plpgsql
    AS $$
DECLARE
  v_oldest_kept bigint;
  v_dropped integer := 0;
  v_count integer;
  v_in_flight bigint[];
BEGIN
  -- Lock the node before its inbox rows, in the same order as unregistering
  -- and sweeping (which delete the node, then cascade to its inbox).
  SELECT in_flight INTO v_in_flight FROM relay_node
    WHERE ns = p_ns AND node_id = p_node
    FOR NO KEY UPDATE;
  IF NOT FOUND THEN
    RETURN 0;
  END IF;

  IF cardinality(p_ack) > 0 THEN
    DELETE FROM relay_inbox
     WHERE ns = p_ns AND node_id = p_node AND id = ANY (p_ack);
  END IF;

  SELECT id INTO v_oldest_kept
    FROM relay_inbox
   WHERE ns = p_ns AND node_id = p_node
   ORDER BY id DESC
  OFFSET p_max_len - 1
   LIMIT 1;
  IF v_oldest_kept IS NOT NULL THEN
    WITH removed AS (
      DELETE FROM relay_inbox
       WHERE ns = p_ns AND node_id = p_node AND id < v_oldest_kept
      RETURNING id
    )
    SELECT count(*)::integer INTO v_dropped
      FROM removed
     WHERE removed.id <> ALL (v_in_flight);
  END IF;

  SELECT count(*)::integer INTO v_count
    FROM relay_inbox
   WHERE ns = p_ns AND node_id = p_node;
  UPDATE relay_node
     SET backlog = v_count, dropped = dropped + v_dropped
   WHERE ns = p_ns AND node_id = p_node;
  RETURN v_count;
END;
$$;


--
-- Name: relay_unregister_node(text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.relay_unregister_node(p_ns text, p_node text) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
BEGIN
  DELETE FROM relay_node WHERE ns = p_ns AND node_id = p_node;
  RETURN FOUND;
END;
$$;


--
-- Name: remove(text, text, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.remove(p_queue text, p_id text, p_remove_children boolean) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_found     boolean := false;
  v_scheduler text;
  v_pq        text;
  v_pid       text;
  v_locked    boolean;
  v_remaining integer;
  v_deleted   integer := 0;
  v_now       bigint := (extract(epoch from clock_timestamp()) * 1000)::bigint;
  r           RECORD;
BEGIN
  SELECT true, scheduler_id, parent_queue, parent_id
    INTO v_found, v_scheduler, v_pq, v_pid
    FROM job WHERE queue = p_queue AND id = p_id;

  IF NOT COALESCE(v_found, false) THEN
    RETURN 0;
  END IF;

  IF v_scheduler IS NOT NULL THEN
    RAISE EXCEPTION 'job belongs to a scheduler'
      USING ERRCODE = 'BM001', DETAIL = '-8';
  END IF;

  -- Lock check. A job cannot be removed while it is locked; with removeChildren
  -- the check recurses through still-pending descendants (mirrors isLocked()).
  IF p_remove_children THEN
    WITH RECURSIVE subtree AS (
      SELECT p_queue AS q, p_id AS id
      UNION
      SELECT d.child_queue, d.child_id
        FROM subtree s
        JOIN job_dependency d
          ON d.parent_queue = s.q AND d.parent_id = s.id
         AND d.status = 'pending'
    )
    SELECT EXISTS (
      SELECT 1 FROM subtree s
       JOIN job j ON j.queue = s.q AND j.id = s.id
      WHERE j.lock_token IS NOT NULL AND j.locked_until_ms > v_now
    ) INTO v_locked;
  ELSE
    SELECT lock_token IS NOT NULL AND locked_until_ms > v_now INTO v_locked
      FROM job WHERE queue = p_queue AND id = p_id;
  END IF;

  IF v_locked THEN
    RETURN 0;
  END IF;

  -- Detach the removed root from its parent's pending dependency set; if that
  -- clears the parent's last pending dependency, promote it to wait. Only
  -- pending links matter (a processed/failed child was already accounted for).
  IF v_pq IS NOT NULL AND v_pid IS NOT NULL THEN
    DELETE FROM job_dependency
     WHERE parent_queue = v_pq AND parent_id = v_pid
       AND child_key = p_queue || ':' || p_id
       AND status = 'pending';
    IF FOUND THEN
      UPDATE job SET pending_deps = GREATEST(pending_deps - 1, 0)
       WHERE queue = v_pq AND id = v_pid
      RETURNING pending_deps INTO v_remaining;
      IF v_remaining = 0 THEN
        PERFORM move_parent_to_wait(v_pq, v_pid, v_now);
      END IF;
    END IF;
  END IF;

  IF p_remove_children THEN
    -- Delete the whole subtree (root + descendants via parent_queue/parent_id).
    FOR r IN
      WITH RECURSIVE subtree AS (
        SELECT p_queue AS q, p_id AS id, dedup_id AS dd
          FROM job WHERE queue = p_queue AND id = p_id
        UNION
        SELECT j.queue, j.id, j.dedup_id
          FROM subtree s
          JOIN job j ON j.parent_queue = s.q AND j.parent_id = s.id
      )
      SELECT q, id, dd FROM subtree
    LOOP
      PERFORM dedup_on_removal(r.q, r.id, r.dd);
      DELETE FROM job WHERE queue = r.q AND id = r.id;
      v_deleted := v_deleted + 1;
    END LOOP;
  ELSE
    PERFORM dedup_on_removal(
      p_queue, p_id,
      (SELECT dedup_id FROM job WHERE queue = p_queue AND id = p_id));
    DELETE FROM job WHERE queue = p_queue AND id = p_id;
    GET DIAGNOSTICS v_deleted = ROW_COUNT;
  END IF;

  RETURN v_deleted;
END;
$$;


--
-- Name: remove_child_dependency(text, text, text, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.remove_child_dependency(p_queue text, p_id text, p_parent_key text, p_now bigint) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_pq        text;
  v_pid       text;
  v_deleted   integer;
  v_remaining integer;
BEGIN
  SELECT parent_queue, parent_id INTO v_pq, v_pid
    FROM job WHERE queue = p_queue AND id = p_id;
  IF NOT FOUND THEN
    RAISE EXCEPTION 'bullmq: missing job %', p_id
      USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  IF v_pq IS NULL OR v_pid IS NULL THEN
    RETURN 1; -- no relationship
  END IF;
  IF NOT EXISTS (
    SELECT 1 FROM job WHERE queue = v_pq AND id = v_pid
  ) THEN
    RAISE EXCEPTION 'bullmq: missing parent %', p_parent_key
      USING ERRCODE = 'BM001', DETAIL = '-5';
  END IF;

  DELETE FROM job_dependency
   WHERE parent_queue = v_pq AND parent_id = v_pid
     AND child_key = p_queue || ':' || p_id;
  GET DIAGNOSTICS v_deleted = ROW_COUNT;
  IF v_deleted = 0 THEN
    RETURN 1;
  END IF;

  -- Detach the child and release the parent if it has no more pending deps.
  UPDATE job
     SET parent_queue = NULL, parent_id = NULL, parent_key = NULL
   WHERE queue = p_queue AND id = p_id;
  -- Serialize with concurrent child resolutions of the same parent (see
  -- move_to_completed) to avoid a pending_deps deadlock.
  PERFORM pg_advisory_xact_lock(
    hashtext('bullmq:parent:' || v_pq || ':' || v_pid));
  UPDATE job SET pending_deps = GREATEST(pending_deps - 1, 0)
   WHERE queue = v_pq AND id = v_pid
  RETURNING pending_deps INTO v_remaining;
  IF v_remaining = 0 THEN
    PERFORM move_parent_to_wait(v_pq, v_pid, p_now);
  END IF;
  RETURN 0;
END;
$$;


--
-- Name: remove_job_scheduler(text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.remove_job_scheduler(p_queue text, p_scheduler_id text) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_next    bigint;
  v_jobid   text;
  v_removed integer;
BEGIN
  -- Remove only the scheduler's *next* programmed job, and only while it is
  -- still delayed (mirrors removeJobScheduler-3.lua, which ZREMs the id
  -- `repeat:<id>:<next_run_ms>` from the delayed set). A job that has already
  -- been promoted (waiting/active/…) or processed survives — that surviving
  -- job is what later collides with a re-created scheduler to emit
  -- 'duplicated'. Deleting every delayed/waiting job of the scheduler would
  -- wrongly reap the promoted job.
  SELECT next_run_ms INTO v_next
    FROM scheduler
   WHERE queue = p_queue AND scheduler_id = p_scheduler_id;

  IF v_next IS NOT NULL THEN
    v_jobid := 'repeat:' || p_scheduler_id || ':' || v_next;
    DELETE FROM job
     WHERE queue = p_queue AND id = v_jobid AND state = 'delayed';
    IF FOUND THEN
      PERFORM publish_event(p_queue, 'removed',
        jsonb_build_object('jobId', v_jobid, 'prev', 'delayed'));
    END IF;
  END IF;

  DELETE FROM scheduler
   WHERE queue = p_queue AND scheduler_id = p_scheduler_id;
  GET DIAGNOSTICS v_removed = ROW_COUNT;
  RETURN CASE WHEN v_removed > 0 THEN 0 ELSE 1 END;
END;
$$;


--
-- Name: remove_unprocessed_children(text, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.remove_unprocessed_children(p_queue text, p_id text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  r RECORD;
BEGIN
  FOR r IN
    WITH RECURSIVE subtree AS (
      SELECT j.queue AS q, j.id AS id
        FROM job_dependency d
        JOIN job j ON j.queue = d.child_queue AND j.id = d.child_id
       WHERE d.parent_queue = p_queue AND d.parent_id = p_id
         AND d.status = 'pending'
         AND j.state NOT IN ('active', 'failed', 'completed')
         AND j.lock_token IS NULL
      UNION
      SELECT j.queue, j.id
        FROM subtree s
        JOIN job_dependency d
          ON d.parent_queue = s.q AND d.parent_id = s.id AND d.status = 'pending'
        JOIN job j ON j.queue = d.child_queue AND j.id = d.child_id
       WHERE j.state NOT IN ('active', 'failed', 'completed')
         AND j.lock_token IS NULL
    )
    SELECT q, id FROM subtree
  LOOP
    -- Decrement the (live) parent's pending counter for direct children.
    UPDATE job p SET pending_deps = GREATEST(pending_deps - 1, 0)
      FROM job_dependency d
     WHERE d.child_queue = r.q AND d.child_id = r.id AND d.status = 'pending'
       AND p.queue = d.parent_queue AND p.id = d.parent_id;
    DELETE FROM job WHERE queue = r.q AND id = r.id;
    PERFORM publish_event(r.q, 'removed',
      jsonb_build_object('jobId', r.id, 'prev', 'waiting'));
  END LOOP;
END;
$$;


--
-- Name: reprocess_job(text, text, text, boolean, boolean, boolean); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.reprocess_job(p_queue text, p_id text, p_state text, p_lifo boolean, p_reset_made boolean, p_reset_started boolean) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
  v_seq   bigint;
  v_pq    text;
  v_pid   text;
BEGIN
  SELECT state, parent_queue, parent_id INTO v_state, v_pq, v_pid
    FROM job WHERE queue = p_queue AND id = p_id FOR UPDATE;
  IF NOT FOUND THEN
    RETURN -1;
  END IF;
  IF v_state <> p_state::job_state THEN
    RETURN -3;
  END IF;

  v_seq := nextval('job_seq');
  IF p_lifo THEN
    v_seq := -v_seq;
  END IF;

  UPDATE job
     SET state = 'waiting',
         seq = v_seq,
         process_at_ms = NULL,
         processed_at_ms = NULL,
         finished_at_ms = NULL,
         return_value = NULL,
         failed_reason = NULL,
         stacktrace = NULL,
         attempts_made = CASE WHEN p_reset_made THEN 0 ELSE attempts_made END,
         attempts_started =
           CASE WHEN p_reset_started THEN 0 ELSE attempts_started END
   WHERE queue = p_queue AND id = p_id;

  -- A retried child must be awaited again by its parent: move its dependency
  -- back to pending and re-count it (mirrors reprocessJob-8.lua re-adding the
  -- job to the parent's :dependencies set).
  IF v_pq IS NOT NULL AND v_pid IS NOT NULL
     AND EXISTS (SELECT 1 FROM job WHERE queue = v_pq AND id = v_pid) THEN
    UPDATE job_dependency
       SET status = 'pending', value = NULL
     WHERE parent_queue = v_pq AND parent_id = v_pid
       AND child_key = p_queue || ':' || p_id
       AND status = (CASE WHEN p_state = 'failed' THEN 'failed'
                          ELSE 'processed' END)::dep_status;
    IF FOUND THEN
      UPDATE job SET pending_deps = pending_deps + 1
       WHERE queue = v_pq AND id = v_pid;
    END IF;
  END IF;

  PERFORM pg_notify('bullmq_jobs', p_queue);
  PERFORM publish_event(p_queue, 'waiting',
    jsonb_build_object('jobId', p_id, 'prev', p_state));
  RETURN 1;
END;
$$;


--
-- Name: requeue_dedup_next(text, text, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.requeue_dedup_next(p_queue text, p_dedup_id text, p_now bigint) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_payload  jsonb;
  v_name     text;
  v_data     jsonb;
  v_opts     jsonb;
  v_job_id   text;
  v_de       jsonb;
  v_delay    bigint;
  v_priority integer;
  v_lifo     boolean;
  v_keeplast boolean;
  v_ttl      bigint;
  v_seq      bigint;
  v_state    job_state;
  v_process_at bigint;
BEGIN
  IF p_dedup_id IS NULL OR p_dedup_id = '' THEN
    RETURN;
  END IF;
  SELECT payload INTO v_payload
    FROM dedup_next WHERE queue = p_queue AND dedup_id = p_dedup_id;
  IF NOT FOUND THEN
    RETURN;
  END IF;

  v_name   := v_payload->>'name';
  v_data   := COALESCE(v_payload->'data', '{}'::jsonb);
  v_opts   := COALESCE(v_payload->'opts', '{}'::jsonb);
  v_job_id := v_payload->>'jobId';
  IF v_job_id IS NULL OR v_job_id = '' THEN
    v_job_id := next_job_id(p_queue);
  END IF;

  v_de       := COALESCE(v_opts->'deduplication', v_opts->'debounce');
  v_delay    := COALESCE((v_opts->>'delay')::bigint, 0);
  v_priority := COALESCE((v_opts->>'priority')::integer, 0);
  v_lifo     := COALESCE((v_opts->>'lifo')::boolean, false);
  v_keeplast := COALESCE((v_de->>'keepLastIfActive')::boolean, false);
  v_ttl      := NULLIF(v_de->>'ttl', '')::bigint;

  v_seq := nextval('job_seq');
  IF v_lifo THEN
    v_seq := -v_seq;
  END IF;
  IF v_delay > 0 THEN
    v_state := 'delayed';
    v_process_at := p_now + v_delay;
  ELSE
    v_state := 'waiting';
    v_process_at := NULL;
  END IF;

  INSERT INTO job (
    queue, id, seq, name, state, data, opts, priority, delay_ms,
    max_attempts, added_at_ms, process_at_ms, dedup_id
  ) VALUES (
    p_queue, v_job_id, v_seq, v_name, v_state, v_data, v_opts, v_priority,
    v_delay, COALESCE((v_opts->>'attempts')::integer, 1), p_now, v_process_at,
    p_dedup_id
  )
  ON CONFLICT (queue, id) DO NOTHING;

  -- New winner key (no expiry while keepLastIfActive, else honour ttl).
  INSERT INTO dedup (queue, dedup_id, job_id, expire_at_ms)
    VALUES (p_queue, p_dedup_id, v_job_id,
      CASE WHEN v_keeplast OR COALESCE(v_ttl, 0) <= 0
           THEN NULL ELSE p_now + v_ttl END)
  ON CONFLICT (queue, dedup_id) DO UPDATE
    SET job_id = EXCLUDED.job_id, expire_at_ms = EXCLUDED.expire_at_ms;

  DELETE FROM dedup_next WHERE queue = p_queue AND dedup_id = p_dedup_id;

  PERFORM pg_notify('bullmq_jobs', p_queue);
  IF v_state = 'delayed' THEN
    PERFORM publish_event(p_queue, 'delayed',
      jsonb_build_object('jobId', v_job_id, 'delay', v_process_at));
  ELSE
    PERFORM publish_event(p_queue, 'waiting',
      jsonb_build_object('jobId', v_job_id));
  END IF;
END;
$$;


--
-- Name: retry_job(text, text, text, boolean, text, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.retry_job(p_queue text, p_id text, p_token text, p_lifo boolean, p_failed_reason text, p_stacktrace jsonb) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_state job_state;
  v_lock  text;
  v_seq   bigint;
BEGIN
  SELECT state, lock_token INTO v_state, v_lock
    FROM job WHERE queue = p_queue AND id = p_id FOR UPDATE;
  IF NOT FOUND THEN
    RAISE EXCEPTION 'bullmq: missing job %', p_id USING ERRCODE = 'BM001', DETAIL = '-1';
  END IF;
  IF v_state <> 'active' THEN
    RAISE EXCEPTION 'bullmq: job % not active', p_id USING ERRCODE = 'BM001', DETAIL = '-3';
  END IF;
  IF p_token <> '0' AND v_lock IS DISTINCT FROM p_token THEN
    RAISE EXCEPTION 'bullmq: job % lock mismatch', p_id USING ERRCODE = 'BM001', DETAIL = '-6';
  END IF;

  v_seq := nextval('job_seq');
  IF p_lifo THEN
    v_seq := -v_seq;
  END IF;

  UPDATE job
     SET state = 'waiting',
         seq = v_seq,
         process_at_ms = NULL,
         failed_reason = COALESCE(p_failed_reason, failed_reason),
         stacktrace = COALESCE(p_stacktrace, stacktrace),
         lock_token = NULL,
         locked_until_ms = NULL,
         attempts_made = attempts_made + 1
   WHERE queue = p_queue AND id = p_id;

  PERFORM pg_notify('bullmq_jobs', p_queue);
  PERFORM publish_event(p_queue, 'waiting',
    jsonb_build_object('jobId', p_id, 'prev', 'active'));
  RETURN 1;
END;
$$;


--
-- Name: retry_jobs(text, text, integer, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.retry_jobs(p_queue text, p_state text, p_count integer, p_timestamp bigint) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_moved integer;
BEGIN
  WITH batch AS (
    SELECT id FROM job
     WHERE queue = p_queue
       AND state = p_state::job_state
       AND (p_timestamp IS NULL OR finished_at_ms <= p_timestamp)
     ORDER BY finished_at_ms
     LIMIT p_count
  )
  UPDATE job j
     SET state = 'waiting',
         seq = nextval('job_seq'),
         finished_at_ms = NULL,
         processed_at_ms = NULL,
         return_value = NULL,
         failed_reason = NULL,
         stacktrace = NULL,
         attempts_made = 0,
         attempts_started = 0,
         lock_token = NULL,
         locked_until_ms = NULL
    FROM batch
   WHERE j.queue = p_queue AND j.id = batch.id;

  GET DIAGNOSTICS v_moved = ROW_COUNT;
  IF v_moved > 0 THEN
    PERFORM pg_notify('bullmq_jobs', p_queue);
  END IF;
  RETURN v_moved;
END;
$$;


--
-- Name: scheduler_every_next_millis(bigint, bigint, bigint, bigint, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.scheduler_every_next_millis(p_prev bigint, p_every bigint, p_now bigint, p_offset bigint, p_start bigint) RETURNS bigint[]
    LANGUAGE plpgsql IMMUTABLE
    AS $$
DECLARE
  v_next   bigint;
  v_offset bigint := p_offset;
BEGIN
  IF p_prev IS NULL THEN
    IF p_start IS NOT NULL THEN
      v_next := GREATEST(p_start, p_now);
    ELSE
      v_next := p_now;
      IF p_offset IS NOT NULL AND p_offset > 0 THEN
        v_next := (p_now / p_every) * p_every + p_offset;
        IF v_next <= p_now THEN
          v_next := v_next + p_every;
        END IF;
      END IF;
    END IF;
  ELSE
    v_next := p_prev + p_every;
    IF v_next < p_now THEN
      v_next := (p_now / p_every) * p_every + p_every + COALESCE(p_offset, 0);
    END IF;
  END IF;

  IF v_offset IS NULL OR v_offset = 0 THEN
    v_offset := v_next - (v_next / p_every) * p_every;
  END IF;

  RETURN ARRAY[v_next, v_offset];
END;
$$;


--
-- Name: set_rate_limit(text, bigint, bigint); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.set_rate_limit(p_queue text, p_expire_ms bigint, p_now bigint) RETURNS void
    LANGUAGE sql
    SET search_path TO 'scriptyard_queue'
    AS $$
  INSERT INTO rate_limit (queue, points, expire_at_ms)
    VALUES (p_queue, 9007199254740991, p_now + p_expire_ms)
  ON CONFLICT (queue) DO UPDATE SET
    points = 9007199254740991,
    expire_at_ms = p_now + p_expire_ms;
$$;


--
-- Name: update_job_scheduler_next_millis(text, text, bigint, jsonb, jsonb, bigint, text); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.update_job_scheduler_next_millis(p_queue text, p_scheduler_id text, p_next_millis bigint, p_template_data jsonb, p_delayed_opts jsonb, p_now bigint, p_producer_id text) RETURNS text
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_name   text;
  v_prev   bigint;
  v_every  bigint;
  v_start  bigint;
  v_offset bigint;
  v_data   jsonb;
  v_next   bigint := p_next_millis;
  v_new_offset bigint;
  v_em     bigint[];
  v_jobid  text;
  v_current text;
  v_delay  bigint;
  v_state  job_state;
  v_seq    bigint;
BEGIN
  SELECT name, next_run_ms, every_ms, start_date_ms, offset_ms, template_data
    INTO v_name, v_prev, v_every, v_start, v_offset, v_data
    FROM scheduler WHERE queue = p_queue AND scheduler_id = p_scheduler_id;
  IF NOT FOUND THEN
    RETURN NULL;
  END IF;

  IF v_every IS NULL THEN
    v_every := (p_delayed_opts #>> '{repeat,every}')::bigint;
  END IF;

  IF v_every IS NOT NULL THEN
    v_offset := COALESCE(v_offset, (p_delayed_opts #>> '{repeat,offset}')::bigint, 0);
    v_em := scheduler_every_next_millis(v_prev, v_every, p_now, v_offset, v_start);
    v_next := v_em[1];
    v_new_offset := v_em[2];
  END IF;

  -- Only the producer of the current iteration may advance the scheduler;
  -- this guards against duplicate iterations from stale/concurrent finishes.
  v_current := 'repeat:' || p_scheduler_id || ':' || v_prev;
  IF p_producer_id IS DISTINCT FROM v_current THEN
    RETURN NULL;
  END IF;

  v_jobid := 'repeat:' || p_scheduler_id || ':' || v_next;

  -- If the next iteration's job already exists, this is a duplicate.
  IF EXISTS (SELECT 1 FROM job WHERE queue = p_queue AND id = v_jobid) THEN
    PERFORM publish_event(p_queue, 'duplicated',
      jsonb_build_object('jobId', v_jobid));
    RETURN NULL;
  END IF;

  v_delay := GREATEST(v_next - p_now, 0);

  UPDATE scheduler
     SET next_run_ms = v_next,
         iteration_count = iteration_count + 1,
         offset_ms = COALESCE(offset_ms, v_new_offset),
         template_data = CASE
           WHEN p_template_data IS NOT NULL AND p_template_data <> '{}'::jsonb
             THEN p_template_data
           ELSE template_data
         END
   WHERE queue = p_queue AND scheduler_id = p_scheduler_id;

  v_seq := nextval('job_seq');
  v_state := CASE WHEN v_delay > 0 THEN 'delayed' ELSE 'waiting' END;

  INSERT INTO job (
    queue, id, seq, name, state, data, opts, priority, delay_ms, max_attempts,
    added_at_ms, process_at_ms, scheduler_id
  ) VALUES (
    p_queue, v_jobid, v_seq, v_name, v_state,
    COALESCE(NULLIF(v_data, '{}'::jsonb), p_template_data, '{}'::jsonb),
    COALESCE(p_delayed_opts, '{}'::jsonb)
      || jsonb_build_object('delay', v_delay, 'jobId', v_jobid),
    COALESCE((p_delayed_opts ->> 'priority')::integer, 0), v_delay,
    COALESCE((p_delayed_opts ->> 'attempts')::integer, 1),
    COALESCE((p_delayed_opts ->> 'timestamp')::bigint, p_now),
    CASE WHEN v_delay > 0 THEN v_next ELSE NULL END, p_scheduler_id
  )
  ON CONFLICT (queue, id) DO NOTHING;

  PERFORM pg_notify('bullmq_jobs', p_queue);

  RETURN v_jobid;
END;
$$;


--
-- Name: update_progress(text, text, jsonb); Type: FUNCTION; Schema: scriptyard_queue; Owner: -
--

CREATE FUNCTION scriptyard_queue.update_progress(p_queue text, p_id text, p_progress jsonb) RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'scriptyard_queue'
    AS $$
DECLARE
  v_updated integer;
BEGIN
  UPDATE job SET progress = p_progress
   WHERE queue = p_queue AND id = p_id;
  GET DIAGNOSTICS v_updated = ROW_COUNT;

  IF v_updated > 0 THEN
    PERFORM publish_event(p_queue, 'progress',
      jsonb_build_object('jobId', p_id, 'data', p_progress::text));
  END IF;

  RETURN v_updated;
END;
$$;


--
-- Name: alert_events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alert_events (
    tenant_id uuid NOT NULL,
    id bigint NOT NULL,
    type text NOT NULL,
    script text NOT NULL,
    code text NOT NULL,
    count bigint NOT NULL,
    data text NOT NULL
);


--
-- Name: alert_events_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.alert_events ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.alert_events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: alert_tallies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alert_tallies (
    tenant_id uuid NOT NULL,
    alert_id uuid NOT NULL,
    type text NOT NULL,
    script text NOT NULL,
    code text NOT NULL,
    count bigint NOT NULL,
    data text NOT NULL,
    quiet_until timestamp with time zone NOT NULL
);


--
-- Name: alerts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alerts (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    url text NOT NULL,
    types text[] NOT NULL,
    scripts text[],
    format text NOT NULL,
    quiet_seconds integer NOT NULL,
    last_attempt text,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: audit_heads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_heads (
    tenant_id uuid NOT NULL,
    "position" bigint NOT NULL,
    chain text NOT NULL,
    signature text NOT NULL
);


--
-- Name: audit_log; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_log (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    script text,
    execution_id uuid,
    details text NOT NULL,
    mac text NOT NULL,
    "position" bigint,
    chain text
);


--
-- Name: cache_purges; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.cache_purges (
    tenant_id uuid NOT NULL,
    number bigint NOT NULL,
    script text,
    tags text[]
);


--
-- Name: callbacks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.callbacks (
    tenant_id uuid NOT NULL,
    execution_id uuid,
    status text NOT NULL,
    due_at timestamp with time zone,
    claims integer DEFAULT 0 NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    attempts text NOT NULL,
    id uuid NOT NULL,
    alert_id uuid,
    body text
)
WITH (autovacuum_vacuum_scale_factor='0.02', autovacuum_vacuum_threshold='5000');


--
-- Name: databases; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.databases (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    sealed_url text NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: durations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.durations (
    tenant_id uuid NOT NULL,
    hour timestamp with time zone NOT NULL,
    script text NOT NULL,
    bin smallint NOT NULL,
    count bigint NOT NULL
);


--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
    tenant_id uuid NOT NULL,
    topic_id uuid NOT NULL,
    "position" bigint NOT NULL,
    data text NOT NULL,
    published_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: execution_bytes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.execution_bytes (
    tenant_id uuid NOT NULL,
    shard smallint NOT NULL,
    bytes bigint NOT NULL
);


--
-- Name: failing_scripts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.failing_scripts (
    tenant_id uuid NOT NULL,
    script text NOT NULL
);


--
-- Name: grants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.grants (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    script_id uuid NOT NULL,
    app text,
    capability text NOT NULL,
    resource text NOT NULL,
    description text NOT NULL,
    risk text NOT NULL,
    status text NOT NULL,
    requested_by text NOT NULL,
    first_version integer NOT NULL,
    last_version integer NOT NULL,
    decided_by text,
    decided_at timestamp with time zone,
    approved_version integer,
    note text,
    expires_at timestamp with time zone,
    pin_version integer,
    warned_of timestamp with time zone
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    tenant_id uuid NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    execution_ids uuid[] NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    is_only boolean DEFAULT true NOT NULL,
    root_key text NOT NULL,
    epoch bigint DEFAULT 0 NOT NULL
);


--
-- Name: keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keys (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    hash text NOT NULL,
    hint text NOT NULL
);


--
-- Name: kv_entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.kv_entries (
    script_id uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    tenant_id uuid NOT NULL,
    value text NOT NULL,
    bytes integer NOT NULL,
    expires_at timestamp with time zone,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: kv_stores; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.kv_stores (
    script_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    bytes bigint DEFAULT 0 NOT NULL,
    keys integer DEFAULT 0 NOT NULL
);


--
-- Name: libraries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.libraries (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    specifier text NOT NULL,
    version text NOT NULL,
    source text NOT NULL,
    hash text NOT NULL,
    bytes integer NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: manifest_revisions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.manifest_revisions (
    manifest_id uuid NOT NULL,
    revision integer NOT NULL,
    source text NOT NULL,
    resolved text NOT NULL,
    warnings text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: manifests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.manifests (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    revision integer NOT NULL,
    endpoint text
);


--
-- Name: messages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.messages (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    queue_id uuid NOT NULL,
    body text NOT NULL,
    depth integer NOT NULL,
    status text NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    execution_id uuid,
    failure text
)
WITH (autovacuum_vacuum_scale_factor='0.02', autovacuum_vacuum_threshold='5000');


--
-- Name: metrics; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.metrics (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    script_id uuid NOT NULL,
    series text NOT NULL,
    name text NOT NULL,
    tags text NOT NULL,
    count bigint NOT NULL,
    sum double precision NOT NULL,
    min double precision NOT NULL,
    max double precision NOT NULL,
    last double precision NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: processes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.processes (
    id uuid NOT NULL,
    role text NOT NULL,
    epoch bigint NOT NULL,
    seen_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: queues; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.queues (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    consumer_id uuid,
    concurrency integer NOT NULL,
    max_attempts integer NOT NULL,
    backoff_ms integer NOT NULL,
    visibility_seconds integer NOT NULL
);


--
-- Name: rates; Type: TABLE; Schema: public; Owner: -
--

CREATE UNLOGGED TABLE public.rates (
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    tokens double precision NOT NULL,
    granted double precision NOT NULL,
    taken_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: retention; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.retention (
    tenant uuid NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: schedules; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.schedules (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    script_id uuid NOT NULL,
    cron text NOT NULL,
    timezone text NOT NULL,
    input text,
    overlap text NOT NULL,
    is_paused boolean NOT NULL,
    next_at timestamp with time zone,
    last_tick_at timestamp with time zone,
    last_skip_reason text,
    last_execution_id uuid,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    export text,
    retry text,
    callback_url text
);


--
-- Name: script_urls; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.script_urls (
    script_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    token text NOT NULL,
    mode text NOT NULL,
    verify text,
    idempotency_header text,
    retry text,
    requests_per_minute integer NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: scripts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.scripts (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    latest_version integer DEFAULT 0 NOT NULL,
    version integer,
    history integer[] DEFAULT '{}'::integer[] NOT NULL,
    canary text,
    is_disabled boolean DEFAULT false NOT NULL,
    config text DEFAULT '{}'::text NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: scriptyard_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.scriptyard_migrations (
    number integer NOT NULL,
    hash text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: secrets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.secrets (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    sealed_value text NOT NULL,
    urls text NOT NULL,
    places text NOT NULL,
    can_sign boolean NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: signals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.signals (
    tenant_id uuid NOT NULL,
    execution_id uuid NOT NULL,
    name text NOT NULL,
    number integer NOT NULL,
    data text NOT NULL,
    link text,
    sent_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: sources; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sources (
    tenant_id uuid NOT NULL,
    hash text NOT NULL,
    code text NOT NULL,
    used_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: tallies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tallies (
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    count integer NOT NULL,
    bytes bigint NOT NULL,
    counted_at timestamp with time zone
);


--
-- Name: tenants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tenants (
    id uuid NOT NULL,
    name text,
    limits text NOT NULL,
    record boolean DEFAULT true NOT NULL,
    signing_secret text NOT NULL,
    previous_signing_secret text,
    rotated_at timestamp with time zone,
    epoch bigint DEFAULT 0 NOT NULL,
    deleted_at timestamp with time zone
);


--
-- Name: topics; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.topics (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    "position" bigint NOT NULL,
    published_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: usage; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.usage (
    tenant_id uuid NOT NULL,
    hour timestamp with time zone NOT NULL,
    script text NOT NULL,
    version integer NOT NULL,
    is_replay boolean NOT NULL,
    shard smallint NOT NULL,
    executions bigint NOT NULL,
    failed bigint NOT NULL,
    duration_ms double precision NOT NULL,
    cpu_ms double precision NOT NULL,
    fuel double precision NOT NULL,
    host_calls bigint NOT NULL,
    cache_hits bigint DEFAULT 0 NOT NULL
);


--
-- Name: versions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.versions (
    script_id uuid NOT NULL,
    version integer NOT NULL,
    tenant_id uuid NOT NULL,
    hash text NOT NULL,
    app text,
    manifest text NOT NULL,
    files text NOT NULL,
    program text NOT NULL,
    libraries text NOT NULL,
    requests text NOT NULL,
    exports text NOT NULL,
    handlers text,
    snapshot boolean NOT NULL,
    warnings text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: bullmq_jid_7b27dc1e1a23efc62996ca016c97769e; Type: SEQUENCE; Schema: scriptyard_queue; Owner: -
--

CREATE SEQUENCE scriptyard_queue.bullmq_jid_7b27dc1e1a23efc62996ca016c97769e
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: dedup; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.dedup (
    queue text NOT NULL,
    dedup_id text NOT NULL,
    job_id text NOT NULL,
    expire_at_ms bigint
);


--
-- Name: dedup_next; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.dedup_next (
    queue text NOT NULL,
    dedup_id text NOT NULL,
    payload jsonb NOT NULL
);


--
-- Name: event_seq; Type: SEQUENCE; Schema: scriptyard_queue; Owner: -
--

CREATE SEQUENCE scriptyard_queue.event_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: event; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.event (
    queue text NOT NULL,
    id bigint DEFAULT nextval('scriptyard_queue.event_seq'::regclass) NOT NULL,
    event text NOT NULL,
    data jsonb DEFAULT '{}'::jsonb NOT NULL,
    created_at_ms bigint NOT NULL
);


--
-- Name: job_dependency; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.job_dependency (
    parent_queue text NOT NULL,
    parent_id text NOT NULL,
    child_queue text NOT NULL,
    child_id text NOT NULL,
    child_key text NOT NULL,
    status scriptyard_queue.dep_status DEFAULT 'pending'::scriptyard_queue.dep_status NOT NULL,
    value jsonb
);


--
-- Name: job_log; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.job_log (
    queue text NOT NULL,
    job_id text NOT NULL,
    idx bigint NOT NULL,
    "row" text NOT NULL
);


--
-- Name: job_seq; Type: SEQUENCE; Schema: scriptyard_queue; Owner: -
--

CREATE SEQUENCE scriptyard_queue.job_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: meta; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.meta (
    queue text NOT NULL,
    field text NOT NULL,
    value text
);


--
-- Name: metrics; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.metrics (
    queue text NOT NULL,
    kind text NOT NULL,
    count bigint DEFAULT 0 NOT NULL,
    prev_ts bigint,
    prev_count bigint DEFAULT 0 NOT NULL,
    data bigint[] DEFAULT '{}'::bigint[] NOT NULL
);


--
-- Name: migration; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.migration (
    version integer NOT NULL,
    name text NOT NULL,
    min_client_version integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: rate_limit; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.rate_limit (
    queue text NOT NULL,
    points bigint DEFAULT 0 NOT NULL,
    expire_at_ms bigint NOT NULL
);


--
-- Name: relay_inbox_id_seq; Type: SEQUENCE; Schema: scriptyard_queue; Owner: -
--

CREATE SEQUENCE scriptyard_queue.relay_inbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: relay_inbox_id_seq; Type: SEQUENCE OWNED BY; Schema: scriptyard_queue; Owner: -
--

ALTER SEQUENCE scriptyard_queue.relay_inbox_id_seq OWNED BY scriptyard_queue.relay_inbox.id;


--
-- Name: relay_mid_seq; Type: SEQUENCE; Schema: scriptyard_queue; Owner: -
--

CREATE SEQUENCE scriptyard_queue.relay_mid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: relay_node; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.relay_node (
    ns text NOT NULL,
    node_id text NOT NULL,
    lease_until timestamp with time zone NOT NULL,
    registered_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    last_heartbeat timestamp with time zone,
    info jsonb DEFAULT '{}'::jsonb NOT NULL,
    backlog integer DEFAULT 0 NOT NULL,
    dropped bigint DEFAULT 0 NOT NULL,
    in_flight bigint[] DEFAULT '{}'::bigint[] NOT NULL
);


--
-- Name: relay_retained; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.relay_retained (
    ns text NOT NULL,
    topic text NOT NULL,
    mid bigint NOT NULL,
    ts bigint NOT NULL,
    data text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: relay_subscription; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.relay_subscription (
    ns text NOT NULL,
    node_id text NOT NULL,
    endpoint_id text NOT NULL,
    pattern text NOT NULL,
    root text
);


--
-- Name: scheduler; Type: TABLE; Schema: scriptyard_queue; Owner: -
--

CREATE TABLE scriptyard_queue.scheduler (
    queue text NOT NULL,
    scheduler_id text NOT NULL,
    name text,
    next_run_ms bigint,
    pattern text,
    every_ms bigint,
    tz text,
    start_date_ms bigint,
    end_date_ms bigint,
    limit_count integer,
    iteration_count integer DEFAULT 0 NOT NULL,
    template_data jsonb,
    template_opts jsonb,
    producer_id text,
    offset_ms bigint
);


--
-- Name: relay_inbox id; Type: DEFAULT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.relay_inbox ALTER COLUMN id SET DEFAULT nextval('scriptyard_queue.relay_inbox_id_seq'::regclass);


--
-- Data for Name: alert_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.alert_events OVERRIDING SYSTEM VALUE VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 6, 'grant.requested', 'asking', '', 1, '{"grant_id":"01a2cbea-efde-7000-9919-5a016c3b93c5","app":null,"capability":"platform.kv","version":1}');


--
-- Data for Name: alert_tallies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.alert_tallies VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6ac-7000-9422-693b79815192', 'grant.requested', 'expiring', '', 0, '{"grant_id":"01a2cbea-d6e3-7000-8292-71c92c2618b0","app":null,"capability":"platform.kv","version":1}', '2026-12-31 11:49:55.065869+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6ac-7000-9422-693b79815192', 'grant.expiring', 'expiring', '', 0, '{"grant_id" : "01a2cbea-d6e3-7000-8292-71c92c2618b0", "capability" : "platform.kv", "resource" : null, "expires_at" : "2027-01-02T11:44:55.029Z"}', '2026-12-31 11:49:57.56546+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d678-7000-8e37-eb5ae6410775', 'execution.failed', 'flaky', 'script_error', 2, '{"execution_id":"01a2cbea-e135-7001-a1e9-b5744a1f2aee","version":1,"trigger":"request","error":{"code":"script_error","name":"Error","message":"card declined"}}', '2027-01-01 11:44:58.065101+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d684-7000-a3c2-c21a2bc6d2f4', 'execution.failed', 'flaky', 'script_error', 2, '{"execution_id":"01a2cbea-e135-7001-a1e9-b5744a1f2aee","version":1,"trigger":"request","error":{"code":"script_error","name":"Error","message":"card declined"}}', '2026-12-31 11:45:06.065101+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d691-7000-b7ee-ef08ac92a07a', 'execution.failed', 'flaky', 'script_error', 2, '{"execution_id":"01a2cbea-e135-7001-a1e9-b5744a1f2aee","version":1,"trigger":"request","error":{"code":"script_error","name":"Error","message":"card declined"}}', '2027-01-01 11:44:58.065101+00');


--
-- Data for Name: alerts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.alerts VALUES
	('01a2cbea-d69f-7000-88a3-ae824f2e63fd', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'chat', 'http://127.0.0.1:44645/alerts/chat', '{execution.recovered}', '{flaky}', 'slack', 300, NULL, '2026-12-31 11:44:54.943+00'),
	('01a2cbea-d6bd-7000-ab4b-1eac4d2eada2', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'any-script', 'http://127.0.0.1:44645/alerts/any-script', '{message.dead,schedule.skipped,callback.abandoned,canary.withdrawn}', NULL, 'json', 300, NULL, '2026-12-31 11:44:54.973+00'),
	('01a2cbea-d6ac-7000-9422-693b79815192', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'grants', 'http://127.0.0.1:44645/alerts/grants', '{grant.requested,grant.expiring}', '{expiring,asking}', 'json', 300, '{"at":"2026-12-31T11:44:57.574Z","durationMs":2,"statusCode":200,"error":null}', '2026-12-31 11:44:54.956+00'),
	('01a2cbea-d684-7000-a3c2-c21a2bc6d2f4', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'brief', 'http://127.0.0.1:44645/alerts/brief', '{execution.failed}', '{flaky}', 'json', 8, '{"at":"2026-12-31T11:44:58.073Z","durationMs":5,"statusCode":200,"error":null}', '2026-12-31 11:44:54.916+00'),
	('01a2cbea-d691-7000-b7ee-ef08ac92a07a', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'down', 'http://127.0.0.1:44645/alerts/down', '{execution.failed}', '{flaky}', 'json', 86400, '{"at":"2026-12-31T11:44:58.075Z","durationMs":6,"statusCode":500,"error":"The receiver answered with HTTP 500."}', '2026-12-31 11:44:54.929+00'),
	('01a2cbea-d678-7000-8e37-eb5ae6410775', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'on-call', 'http://127.0.0.1:44645/alerts/on-call', '{execution.failed,execution.recovered}', '{flaky}', 'json', 86400, '{"at":"2026-12-31T11:44:58.077Z","durationMs":4,"statusCode":200,"error":null}', '2026-12-31 11:44:54.904+00');


--
-- Data for Name: audit_heads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_heads VALUES
	('00000000-0000-0000-0000-000000000000', 4, 'fSPIsxiVLVi0mgOwNGT_PQLyilCGd7SuwlFwcl2ZuHA', 'sLYMqQGihWVbeXVhHCUAYkUXL39FGRtv-lTZ1RYbemc'),
	('01a2cbea-4522-7000-96f6-246d3583e2c8', 2, 'BRK9Z9RH71e8p7bep70FOD-b8TEOe8tIyzqIuGJSuyg', 'Ug_iJ7rN2c3lHev6VKVlfSG0UqiNSpKXXdPq-qoQgz0'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', 5, '44OLUiqLRPycVSVP0euyWwP70jwyOicecRE2SdRTNBU', 'hcXAAbvVXA8oYLlOKmejQ57sTe3NQedd7spuy0gv3Vw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 457, 'c-uWR6WGaJ_5S1C6WBKlR72OquMWiCaUNCLkd0liSlE', 'lfLUvYiGpopOoE-2IWJwWjNZSkHLalvMwl-RL5RN5n0');


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES
	('00000000-0000-0000-0000-000000000000', '01a2cbea-452b-7000-92a1-47930041e7c9', 'operator', 'tenant.created', NULL, NULL, '{"id":"01a2cbea-4522-7000-96f6-246d3583e2c8","name":"default"}', 'EGhXRCuKg65_iQmOMW21p-u0-l0f6UlA9_HJMbU3S5M', 1, 'rIoxZDZCNFfXk5UDKjM9JuQVv8D6wn8R5CThAP-XCqc'),
	('00000000-0000-0000-0000-000000000000', '01a2cbea-4576-7000-87a0-79ac44122fa7', 'operator', 'tenant.created', NULL, NULL, '{"id":"01a2cbea-456d-7000-9085-a1a7474cbeee","name":"acme"}', 'K6933x0yLpx_qUS6PYF7o74sfBhOy7R-ZzCM966Iga0', 2, '22HBTUDhdPYeVIhP_5alfOWSFhLou-9OviEatgedtJA'),
	('00000000-0000-0000-0000-000000000000', '01a2cbea-45ad-7000-a8a0-add1975df9ce', 'operator', 'tenant.created', NULL, NULL, '{"id":"01a2cbea-45a0-7000-b7ba-c04030d8b342","name":"globex"}', 'Ow58MdcLya2WbHxNHp0zy0Pk2nxjAa02VWqbEJthxvY', 3, 'UXBvNuYHvcxgexsWh789u4SdegC5I7IBrwOVwE1GAh8'),
	('00000000-0000-0000-0000-000000000000', '01a2cbea-4809-7000-a80c-e4c7e5f444ef', 'operator', 'library.stored', NULL, NULL, '{"specifier":"tiny-shared","version":"2.0.0","hash":"629104668f66d8459f6343e2b41ba6be8dedc9a5a9e38ac7be5ce25b913b7aa6"}', 'Cw_JWLXvTkSVFrDbbHTTLX50BCSI0vCxrRzZrOxOKDw', 4, 'fSPIsxiVLVi0mgOwNGT_PQLyilCGd7SuwlFwcl2ZuHA'),
	('01a2cbea-4522-7000-96f6-246d3583e2c8', '01a2cbea-452b-7001-a8f9-9d0d8d44393e', 'operator', 'tenant.created', NULL, NULL, '{"name":"default","limits":{}}', 'XYeFgrtIiVSiBcH2QHwnyscRKM40H2JC969lFzUdJqI', 1, 'Tp9ACdOmUE5DoS81MUNASqA2nKhA6xuBLi4CoQkLbAw'),
	('01a2cbea-4522-7000-96f6-246d3583e2c8', '01a2cbea-452b-7002-9848-b0c63334f055', 'operator', 'key.created', NULL, NULL, '{"id":"01a2cbea-4528-7000-9131-e93399ee1ac8","name":"first admin","role":"admin"}', 'NPPIskP0aJbiwmgW1In8pnNNzcxR8jEXV8g10KlzJh0', 2, 'BRK9Z9RH71e8p7bep70FOD-b8TEOe8tIyzqIuGJSuyg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4576-7001-8ddf-367332848e61', 'operator', 'tenant.created', NULL, NULL, '{"name":"acme","limits":{"retention_days":36500}}', '1ZolSqT3AoWouAOdDV3Vcap_9uIC1RKbus5Xco0S0Vg', 1, 'wg5woY6eMzsDOZ1auzxyywtepLEx-cyF9cYDO2t-0nE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4576-7002-aa05-fc3e77af321c', 'operator', 'key.created', NULL, NULL, '{"id":"01a2cbea-4571-7000-a71f-db5814e8c8d6","name":"first admin","role":"admin"}', '5kEWNorTGljEe_yH27UBRKwjtm_c7HYytiD9zOIafho', 2, 'hsyOVUs0OdHvbkzFvfiOu1WBqiRdsb9ovyF0pe069to'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-45c0-7000-9a85-e87aef1e8f60', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'key.created', NULL, NULL, '{"id":"01a2cbea-45bf-7000-a2c5-a65d6ee54ca5","name":"developer","role":"developer"}', 'UPb2Y14fJN2zQ_cDDdxrpTlpl0smn-WAfS03yst3WXQ', 3, '8noOF0J7ZHZwu6FOSrsyscoGk4v38reRIcU6I-nlmzM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-45d3-7000-93b6-bc5be7a2010d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'key.created', NULL, NULL, '{"id":"01a2cbea-45d1-7000-8690-372ba42806c6","name":"runner","role":"runner"}', 'ODNYncxwjR7kzkjwyvJstTTsCXO-jtaedheDz_F8DVo', 4, 'm5rCVT-U0FI6fKr-VLkZ9f1JnVlahQ6KLGvzKHAd9ws'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-45ae-7000-9c60-f6ca51818532', 'operator', 'tenant.created', NULL, NULL, '{"name":"globex","limits":{"fuel":5000000,"retention_days":36500}}', 'z87e1tPVG4JMmEl8DVuaQpQqSGsGtYBXoF7MDC8atrI', 1, '2l6RW4BOyjb97gRvY9mnSxHCblnwpCHL2iPsmVwRKPA'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-45ae-7001-951a-b161af6dffed', 'operator', 'key.created', NULL, NULL, '{"id":"01a2cbea-45ac-7000-b0c0-1e609a5d8805","name":"first admin","role":"admin"}', 'olnqVFcCXD6swuwdriCycZpclTSsweRoxgqMeDdB4FU', 2, 'PGACFixTFhAZnfhsvZh1TwNEkffV03mnkwJG30iZ0Zg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d3e-7000-b992-3389f9021ef2', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'grant-pending', NULL, '{"grant_id":"01a2cbea-4d38-7000-bb20-547f13ad78d4","app":"shop","capability":"read:orders","version":1}', '-3MG_zcZXni4PGQpvKpoLX44-lYQa1p_9QVhfo1QRDg', 26, '6G0lYQyc6daj82H3YaU83wQoX0XRiXNgKjIBo0T76Og'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d3e-7001-8aea-ee272b67bdc4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'grant-pending', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'v4_rIranaW7C-5304_8yeJ_ABFq0kH-ibg7yVFM2sm0', 27, '_Cu1lUjDAAPM9ohk7eF61p772tYtHmHVg4IFOeOOfyc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d54-7000-92b3-3a2286fc1fa2', 'script:grant-pending', 'call.denied', 'grant-pending', '01a2cbea-4d49-7000-b91e-79ca7b1b311a', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', 'zFuPgDIecFIPYqlh-VMJOqKpAsff_0286V__TFyg1E0', 28, 'Sz4fwoFMRCDRrnGQ-LtzMYyOJw4BgasUkT9W1u07DC4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d79-7000-af90-fa61cc733551', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'grant-approved', NULL, '{"grant_id":"01a2cbea-4d76-7000-80b6-9fd320e5a236","app":"shop","capability":"read:orders","version":1}', 'vSB-690GZ_KWCHLMJOdZ_KNnEwqdRuP8BX36cdC6A78', 29, 'SqmMCaPxycaV17Zs0aYKsN9QnjV2p2J1bnzpsDmd_Zk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d79-7001-b00b-0b18f70bffc5', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'grant-approved', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'xrPE3G9wdGqkZJJGEnZljvf7W86NOqh6AbIOZL1obOE', 30, 'qlGyjRNMWxqAtJEI-uCbW3WcH0eLfwdmdZja_4QCNDM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d8f-7000-8d99-7609322ac30f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'grant-approved', NULL, '{"grant_id":"01a2cbea-4d76-7000-80b6-9fd320e5a236","app":"shop","capability":"read:orders","note":"Fine.","expires_at":"2200-01-01T00:00:00Z"}', 'Q1ZBZu76Qx54f4rnQKZ9lVfNNjmIEhd1kMp4ZmIp_jo', 31, 'RS2Pihs9NAMizPUS6jnqGajzbKW94KPbzu9fNWHkFYg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4daa-7000-a972-b6d8673e0e88', 'script:grant-approved', 'call.allowed', 'grant-approved', '01a2cbea-4d9e-7000-9056-8de69451a456', '{"binding":"orders.get","capability":"read:orders","grant_id":"01a2cbea-4d76-7000-80b6-9fd320e5a236","version":1,"count":1}', 'oN-T7w_gLF9UudTkqYTGyaOfjrfe567RKqxT1vOEsD0', 32, 'CmdU2HCT8_5SjsS9zMgZTceGyo-jMKZPBhTr6zlrEPc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4e16-7000-8265-77cc42e46cbd', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'grant-pinned', NULL, '{"grant_id":"01a2cbea-4e0b-7000-bf2e-c582af01dee6","app":"shop","capability":"read:orders","version":1}', 'mei-5Dqng1ZBfjto9ATruUSLGDlv4K9B0SdwbY9XOX8', 33, 'q4pld0nAapO4Sunrr1yfY_Gpi9jp9EDlYB_w-OZ4N_Q'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4e16-7001-8e1f-f0682e0c4dc7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'grant-pinned', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'jsr3LWPVZhgbcpS5-HaEJ3Cknt2jf2b8SvOze6w33dA', 34, 'VvGAgqqbj0Cco7JJb9bK9r6gE7Ye4-OI9ueqm2wiuIs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4e40-7000-a99e-136ece96359d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'grant-pinned', NULL, '{"grant_id":"01a2cbea-4e0b-7000-bf2e-c582af01dee6","app":"shop","capability":"read:orders","pin_version":1}', 'gtb6YQoRGx-2zjuhjGLvX2XyrB7Xhh1bF0lSpZxd6n0', 35, 'j3yExqg5YPPosBXC9CY_XtUke1KykElpfU_Jm872wrs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4e6e-7000-8444-9c380743e578', 'script:grant-pinned', 'call.allowed', 'grant-pinned', '01a2cbea-4e5e-7000-b69f-da47776840df', '{"binding":"orders.get","capability":"read:orders","grant_id":"01a2cbea-4e0b-7000-bf2e-c582af01dee6","version":1,"count":1}', 'Qf_ntwBxlf1ipCxz_0VYfKBrRMoBcQoHzwO03Sv7VAY', 36, 'PXPddtjnCOXg9jxlC0j12ixG_TY2drwiEuV24GwdClk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4ebd-7000-abe7-5e7743836781', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'grant-denied', NULL, '{"grant_id":"01a2cbea-4eb4-7000-b9ad-7c2fcc7e20d8","app":"shop","capability":"read:orders","version":1}', 'iXdSFZByanv0GeHVlXYbBxImipIjObPhuoXVU_Yn5nQ', 37, 't87najTn1y0dS-AQeUYQf0Cn8N0vDvlU8YGJ0kEuEMw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-45e8-7000-88b2-8c10353255db', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'key.created', NULL, NULL, '{"id":"01a2cbea-45e7-7000-b6ce-c6b59269b45c","name":"revoked","role":"runner"}', 'VROgaWVrQ_8PshGxCs7MWhFe2hTwVVWyTLUPQ_JO0i0', 5, '-gZXRHrBEv6iu3nHaiMKalwi67VMbH_kv_JTn2GThfo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-45f8-7000-92af-58ca573e85af', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'key.deleted', NULL, NULL, '{"id":"01a2cbea-45e7-7000-b6ce-c6b59269b45c","name":"revoked","role":"runner"}', 'BHnvKZ5r0xThoH-1c5Akt27pdzweXfv51sR6e3mGoCg', 6, 'qhoWZ5TUKgKcPafARRM_6E_jLq6QARJ8_hqa5_CAfN4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4609-7000-8ad8-e53ed1cc1bca', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'signing_secret.rotated', NULL, NULL, '{}', 'LBwln215_JGK4l1XUJ0k3-yFiHDFKXvbKvjD3nComQA', 7, '2ugL3RiWRadADrjX8h1JCMLJ0ZxA4MQG8o-m7W9Zu0k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4626-7000-8893-3454177bc03a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"shop","revision":1}', '6o4ZLEZcULdkIdbA6V2_nLtS0IhbAImOsuZbkduffgs', 8, 'umi7-SghRxiO0XB9i7aCk3bPag9isEtzyAu4UouNEuE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4646-7000-83d9-cc4a12f617b4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"shop","revision":2}', 'F4JJI33_W7BSYnSh6UEsCt5fXYgdX9GN4moEoh3fxdE', 9, 'tnvYoVdfOykklcD9FKTuBHWnuBbri8vBxGgQ5hcLggQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4660-7000-bc65-f9c3c26ead2b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"shop","url":"http://127.0.0.1:44645/bindings"}', 'fg0NbXWjXo96eUYWSzpNe6HVhvL6H_6wLK3v2WH0iXQ', 10, 'N1E-8Yu0l7bFuxIPT4fpuWXGjxC7UtsdZH_65NRxChI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4672-7000-9725-eb1e0d2f6dd7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"factory","revision":1}', 'OL-1-zQWTCotpoZA0Y8SntTmKEXZgAdlo3_jY0xyycM', 11, 'CGROCaMn1KL8F4dazwbVBl-na-gy4Ko7ULz98etYUt0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4686-7000-9ef9-ec5b5c8e9f6c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"factory","url":"http://127.0.0.1:44645/bindings"}', 'yyBxRAW62OGRY0Q_lGskLhj_rWPCKtanuQ0EHmLrQ8g', 12, 'PpP-x-dW4n_BrkvYmMtMTJBnd3fQFhXCYZ-GGME30QI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-478f-7000-87b7-1cce552ac0ef', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'library.stored', NULL, NULL, '{"specifier":"tiny-module","version":"1.0.0","hash":"2fdae88d48a6e109f41b5af749ab6116a2a1b53f0a64819cece99ebe303b3a46"}', 'uDnkTA0RCHYu209XiOiwGPYUCXfNM1_WjwH__8egPE4', 13, 'LOKI4b7t_ZInql0AQ7cF3hfwe3461h6_xHQQsHO9drw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-47da-7000-a4e4-8598ea5b7a64', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'library.stored', NULL, NULL, '{"specifier":"tiny-common","version":"1.0.0","hash":"42d4ae2604ea70eeb4f1fc37e4b8f844a875f39ccc706e9250ddae131ce1456f"}', 'ExJr15CvCrKtiA06KBKaOizm0U2jrLLaA7Dbfc5QJqw', 14, 'xDOU_vRhf_JL0PmN1IXgel1puPWEIvCk12PdIXqyc6Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4823-7000-985a-0d5b8d7f73fb', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'secret.stored', NULL, NULL, '{"name":"token","urls":["http://127.0.0.1:44645/*"],"in":["headers"],"sign":true}', '_RIfpCWGJTperiJ9whhw6FSwif0GLdVMbGIx_T6e-SE', 15, 'iopJrDydk_e26t6Zoyql1B0LOS-r7FwKrSXJL3wpSOY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4839-7000-b65f-03460c6b9db2', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"reports"}', 'wfeQcFL2QgKIgVZXARJUuuCVI9edd5Rl-0NgVjMp-L0', 16, 'Lp5tVafvnv6t-5JTAo5HBjgAZQ-VUh1dgl0ozvGgOxc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4979-7000-8d27-e899183b2192', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'price', NULL, '{"version":1,"hash":"3f870a76a8d96b102f9e48def905660239268e6e82b3168b7d82eeefb1404865","app":null,"released":true}', '5qJNfnmrr4Xtq9gXtVSqPGF7L_uGYd8Vb9OBIvCRH9w', 17, 'G-AKBvhgHxExrJz8DCdxHmuC6La1otjQqxgefwf8agU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-49a0-7000-ab3a-8b3fc3532c66', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'price', NULL, '{"version":2,"hash":"8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc","app":null,"released":true}', 'NFxKrq_0R0iDrgRCjG2gYkp6ja4KGNs1LwlofgAnMbY', 18, 'HCyleaDHg2-PCQ2NYcQhRXdfMovgHJ2myPVi7Szg7m4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-49af-7000-8ccf-f36ecffdf865', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.configured', 'price', NULL, '{"fields":["rate"]}', '6JoOSUZ__8eguWXimRbkeLlitlYNg-jJymkAJIEamME', 19, 'xkAymxz81L21EPWkjAEnq0-T0Fk49w7sWckeJ6Vu51I'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-49fb-7000-b604-8cb38a783357', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'price', NULL, '{"version":3,"hash":"78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680","app":null,"released":false}', '8ndkzOx5WNwW_4ajwLjkAwFv5dXCvLqn8WWYPfJN8-Q', 20, 'z3EueDmBtlDeEXsrxYDkq4FSvhhSuVDMaFzyzJ9x2lw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4a14-7000-8b87-f795ecc1ac00', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.released', 'price', NULL, '{"version":2,"previous_version":2,"canary":{"version":3,"percent":0,"max_failure_rate":null}}', '_kAoglAvFasxIWDpMyMYI7qM1OrU6oLAksGtKXyaz1s', 21, 'DetpxYeC6bUc2Vj0-7pfk8wSbUGPH07zxAqKh6NGZLg'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-48c7-7000-bc85-9e269ee7ce4d', 'key:01a2cbea-45ac-7000-b0c0-1e609a5d8805', 'script.deployed', 'price', NULL, '{"version":1,"hash":"91dd315824c968bc1878275e888724ee298fc5968c72c51048d5275ec81f7e74","app":null,"released":true}', 'TDBWAtwQJRsHM26S8abFn86bdOmRToLrsa77D9prgiw', 3, 'K7CfDJX6N_ScVFSP8GpIqWZcqEKZCMJkY50YU4Livk4'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-493a-7000-b094-2f2a9ac498a2', 'key:01a2cbea-45ac-7000-b0c0-1e609a5d8805', 'tenant.updated', NULL, NULL, '{"record":false}', 'DmLmD2geariS9yGIC-YlmwooQ7NpKPBPT1RapjMbkaE', 4, 'UV9sf8JUMbKawFkkVsKshvlMTHlhPKjeRrwmMWCAF1M'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57f7-7000-8de6-0e9535fce45a', 'script:store', 'call.allowed', 'store', '01a2cbea-57b9-7001-b133-de49d106b062', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1,"repeats":true}', 'HNb72GNsNoZTbC8elVxeAlt1ozElhzS5PLHef6faKE4', 82, 'tWdE_xw0eHy4HKvmJjkGX-pWvDCWa9VjU6_TahlK1tE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4ab5-7000-9306-564bc51b6908', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'typed', NULL, '{"version":1,"hash":"20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759","app":null,"released":true}', 'NYzJy-qruSdZ2t3M8KwG3JIY94phWMZV4L-RygVa_PY', 22, 'IX885W-Xiv8Qmi9QuELEAfsEKwrKdJ9ZJdl4kSE2oUY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4b24-7000-8e2e-13d8230246cf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'disabled', NULL, '{"version":1,"hash":"50f270073b5e290d2b6d7524aac9a08a9717ff24437bfc6ba4016240c6441f1d","app":null,"released":true}', 'Wp7jNQW5ZPr-mfMQPnKyyE1mud_rBfowq19lokR_rVk', 23, 'gt2CAMaf59UH5h0TMVns9uPNtym6B52C8ooiKO9PPqw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4b52-7000-9e92-9ac6ee07c947', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.disabled', 'disabled', NULL, '{}', 'dcs36bXtDxxJQztFc48r44LBxd-7tY8qk_lTXKEI8ho', 24, 'j0I7YSBlNIILyUuMx7oUbBi-88Ux5Uy0utRqH48cpTM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4c17-7000-b7e6-86c96a3f3019', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'imports', NULL, '{"version":1,"hash":"04e7cdac5a521df1b3fb0e7d8de1a4475758e5017fddb5d6ef2c4902021db4c3","app":null,"released":true}', '6LfkO6zRHoLqavsAa69kvPjsFmPq85aoB5xid4PygBU', 25, '8DLqjLGMhnoaQN_FrhramJTF4P_imzwAy8hx46wHSPs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-67b1-7000-ad44-b1eacddda864', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-wait-slack', NULL, '{"grant_id":"01a2cbea-67ad-7000-8c01-627c3523f295","app":null,"capability":"platform.http","version":1}', 'OSzmH0B-TNvXIhZFz1GsflKYNyAu7_VqY8_GDB8RhaY', 175, 'dGDT1KlSWyvYHS-RWK6sJI_txg3DZEcTCcPNIWqcGQ0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-67b1-7001-b566-f7885c30b692', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-wait-slack', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', 'o-iZXWCzhouUIVjQ2l9-uF3qLVc3m5sE3Iin4AhwUYk', 176, 'r65oZvx2nSB-rfGaBNJIVhbA8KI-xphjdq2B4yIyfMU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-67ce-7000-9deb-226dfc2e961a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-wait-slack', NULL, '{"grant_id":"01a2cbea-67ad-7000-8c01-627c3523f295","app":null,"capability":"platform.http"}', 'H7AkseUSjBeH08ftG92gND0E8dIE0F-yPHwpma87_-0', 177, 'IhpFT8I9rzoCsKR02NNJDwFyfaYtuweHhHpFCAXOraU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-67e1-7000-9bc4-fa7ef0205dae', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-wait-slack', NULL, '{"mode":"wait","verify":{"scheme":"slack","secret":"webhook"},"idempotency_header":"x-delivery","retry":null,"requests_per_minute":600}', 'tMcduQijLZJEoP3pm4oYagIzVpxY84YOL2t2-wup_OE', 178, 'qo5ytUiyZHdDjm_X-g2iDLNFBNbDbhkrufBpK1D6hlA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6853-7000-8e42-0221ae70fe4b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-queue-shopify', NULL, '{"grant_id":"01a2cbea-684b-7000-b061-9be4f8965c7b","app":null,"capability":"platform.http","version":1}', 'OimopqyXfyXW6-p0fDAMpEiwKc-XxeXB_bK36rS4ixE', 179, '_YHEISHBTnnW4OuESDSXLYUDKDbMuYSffFr7B6HHN9M'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6854-7000-b090-41209db05385', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-queue-shopify', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', 'uXUUW-M7xNnBYJr1Ich4kgm0dSnFbKM1WAB2Z4w481A', 180, '6Trh65H-6SsSPmUP2bQ_hIQZIyq25To0j1KWmZUoYIM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-686e-7000-999e-5100f24b54bf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-queue-shopify', NULL, '{"grant_id":"01a2cbea-684b-7000-b061-9be4f8965c7b","app":null,"capability":"platform.http"}', 'gA2N17cRlZjxFw6pE10YoVKiDDnpb7N68A5hiy7bj94', 181, 'cbhNizUBzxy49UoFxKyEZYN_BJQjAGtmFcPuqk3AQyg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-689d-7000-8855-8aa7a12b08da', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-queue-shopify', NULL, '{"mode":"queue","verify":{"scheme":"shopify","secret":"webhook"},"idempotency_header":"x-delivery","retry":{"attempts":2,"backoff_ms":500},"requests_per_minute":600}', '-ZuJRLD-rVqyZadPYxzCx4jWAwIoIRqyaFIINjefvxc', 182, 'AliY0WCc0o0FyO-WUgYro4ESP2xXcf1UcDNyG50-Y6c'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4ebd-7001-95c5-5cbd101e1b95', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'grant-denied', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'hQX22xj1aPJS-r2nIhbeWIddA1YI04SznHIGe8b0hA0', 38, '6pnnRNv5d1JMtS-KE6y8DIPP9zmWK_DfaX97qqJt0ZI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4ee8-7000-a167-7ecf25609f26', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.denied', 'grant-denied', NULL, '{"grant_id":"01a2cbea-4eb4-7000-b9ad-7c2fcc7e20d8","app":"shop","capability":"read:orders","note":"No."}', 'ilcWEYeQ-wljE7PWJq9qw2yfQKZkfzR_mwsRaCT95a0', 39, 'BkpBOT4XSxn99RmO-NShaGpTzz-W8pJfNZOATDY76F4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f0e-7000-9ae1-beb76ba07c56', 'script:grant-denied', 'call.denied', 'grant-denied', '01a2cbea-4f05-7000-8b14-039eb5d1aff1', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', 'vRN8HjVXo8N6IbP-qh6HRzFxh00uOJaxNwT8cDrwBC4', 40, 'hK3HKxuMyoZB_fGlL_9246wo7qhXehBdPLpPZHUmWHc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f2b-7000-b2b2-fac0c4b03d8e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'grant-revoked', NULL, '{"grant_id":"01a2cbea-4f28-7000-aacb-02cfb77e8a86","app":"shop","capability":"read:orders","version":1}', 'xd2Lz7f61XTBvzrNk0PKK85TPLwme9YVuEoKe6Q6iO8', 41, 'zvDK33iF4Tf1kCvNk3OaDWKCz1KGsNTTG_a5HyIa4hM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f2b-7001-bb29-93994c5d6b40', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'grant-revoked', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'K0gEdw0M4Jt10v-jGvyD7fkKx86P6KRRXhqtFooSyHI', 42, 'fNxEQLHhJo7_UQEp5LhDDrb6Bc4EsCJ2lCfjzjptED8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f3f-7000-b52c-3e7d1beaf86e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'grant-revoked', NULL, '{"grant_id":"01a2cbea-4f28-7000-aacb-02cfb77e8a86","app":"shop","capability":"read:orders"}', 'hjp-EN-Pvi2KhtUmB-zoRCEMRAutUTI3XRRdwL-dX0M', 43, 'mUK7rPJX3WqBPINtRU5vmRlju2BdF6ddylXVmOSWMtk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f4f-7000-8f99-ea693529c8c9', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.revoked', 'grant-revoked', NULL, '{"grant_id":"01a2cbea-4f28-7000-aacb-02cfb77e8a86","app":"shop","capability":"read:orders"}', 'XkBf89aL06RYvKjUqjaMgXta0ZYd7ozF5xiKwB8NlE8', 44, 'En1h9YZw6632ftW2fGnkAsQYIR_lwrCuhIWZ9Tf1YX4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f61-7000-9c3b-d45adec0a446', 'script:grant-revoked', 'call.denied', 'grant-revoked', '01a2cbea-4f5c-7000-b987-578f21067bdc', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', '8_DJ85kVaPwiW8s-HCtWNvaTOLB_zJNEVO0SYy3aMNY', 45, 'zbpcX-88wbNVLUIAwdtkKH4HKkCYPWqqrrX7B0IGpA8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f93-7000-9b84-c988ec632a89', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'grant-expired', NULL, '{"grant_id":"01a2cbea-4f8f-7000-b793-506b85777cac","app":"shop","capability":"read:orders","version":1}', 'APm2IKc04IT_S_BPpI0FIj2co6NdMTbtN_6lsRZvd94', 46, 'RuoAwnyqFVZElmczc1p44ydXuXzvP6_ODc7HmavzRzs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f94-7000-b8dd-a9cb545a5028', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'grant-expired', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'zKb47Ku6pngKy9yvlmyfFGxSUzSBO0Bkeuihw7dNUPA', 47, 'jbo8jbZUJVg1PKgHJtyI-w1atAa-vC1M2kR55SiVZ_E'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4fb8-7000-a109-13277cdb9ea1', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'grant-expired', NULL, '{"grant_id":"01a2cbea-4f8f-7000-b793-506b85777cac","app":"shop","capability":"read:orders","expires_at":"2026-12-31T11:44:21.384Z"}', 'pQdmBmFJ0CtYxAWZUWV1Nz0QeL2mNl3NQ9lzBrt2bD0', 48, 'x_vJE2PsSGuXUBx3ysuVG3CFChzL0Kj-IUZFvEpkh_k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-53be-7000-83a8-542a2559d0a8', 'script:grant-expired', 'call.denied', 'grant-expired', '01a2cbea-53a4-7001-8390-bce31b09c5ab', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', 'xYgl06LMuynbOSP3DtX9Myy3tbBXQeWU0gEwCq1iBJc', 49, 'Ugr6Iu4JWG-5eEDRoUnCT44S8l3jAs3CRObIgZ_f92w'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6e42-7000-b3a8-8d3719c4f64f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'loop', '01a2cbea-6d90-7000-bce0-438fd4c75a49', '{"name":"go"}', '86BUV4kFzXUxOHvQC6CfmjGwlIyj92PDBC7SnElapTQ', 195, 'sKD4LUtc7yR0AefVmj-BkwVEgdaW7eJF1dFfnEKE8bc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9100-7000-9643-9678277c454c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'untaken', NULL, '{"version":1,"hash":"9aef5ced75add61ebf831ebd62431398b841e78e3029d4ec4da49b5ec64b773f","app":null,"released":true}', '-1hoKSfURr0fW3sT1VkICpzGJs80wn3Jg2sv4HBFUQE', 206, 'JNZl7CTymoRNml_soIpUyJh-gcvp8DHXcv_5X74jNVU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9257-7000-9e0a-6a8436594e61', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-91de-7000-84da-ec21bd7b8107', '{"name":"later"}', '893KopT_rQlXEDdsw14QscFTr-UUe_gdNxQePjYGQm0', 212, 'gDAViRaENRBUS8n_CHgjuyTqPFhzkPihFXWOiMkxuTI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-926a-7000-83c3-d651bff3909a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-91de-7000-84da-ec21bd7b8107', '{"name":"later"}', 'GQ07ZM_pE6-2_81tq49XchDmp8sQcr1OIL2vPPgBKV0', 213, 'N6nKaXrV7WGGN8sr9bYX_IiQUhAJwEHjoZ-d-35mtog'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-94e4-7000-aa59-c4834ed1a51d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'not-a-number-queued', '01a2cbea-947e-7000-b6fe-cfe598baa1c2', '{"name":"go"}', 'vfS1O9_frVMfw92dh_DhsXI740bZxyYFIdIZCMh2Ta0', 232, 'zlpLxRb6pUQWhpgep7h1EcsvXoTWLf3UuKr5BIahQDM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9522-7000-b4de-b152d24c4012', 'script:not-a-number-queued', 'call.allowed', 'not-a-number-queued', '01a2cbea-9507-7000-87a9-cda98c03cf31', '{"binding":"queue.push","capability":"platform.queue.totals","grant_id":"01a2cbea-9461-7000-af7d-c150d0a986b3","version":1,"count":1}', 'uzktMpgJic1v1AHoKc59amzQ4vWbguxEZUmQzuIzCJ4', 233, 'Zsx1pfit0TrJiSw6LjqwFG2_KnYuUP1zAIfkGSUQZYQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-95c3-7000-a6d9-9c15b7be835b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-955b-7000-b143-ca30f6477f1f', '{"name":"go"}', 'UjmVD1m3SL7bWojDNrNmFGwUhP30rQT7RJi5yLchvXQ', 235, '4locC1xd_zpMD6ZaangoH-Rc25X0rcVAMj5g1yLKrvY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-95f7-7000-b6dd-232929dbc2b4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-95e4-7000-a7d2-ee3656759af1', '{"binding":"queue.push","capability":"platform.queue.totals","grant_id":null,"version":null,"count":1}', 'vs7NFZBbczEeNhsQuZ56S8mox0sHaIQ0SLyTg8wNlbc', 236, '6k3I4ff_eJ2IDZfca_v33jJvWnUgMVxsJ87pzoqBEyw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5541-7000-9dcc-fee6dc9f8648', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.denied', NULL, '01a2cbea-5536-7001-8bab-fa9f3c9e376b', '{"binding":"orders.get","capability":"read:orders","version":null,"count":1}', 'dIbOyzNehVSiJwg7alPSAKNdeTK5ijeaIdLKmJVlaN8', 50, '1MJoItIPJqYlH3yDAAgQKMFewDNEJAn8sr-eiVCmjFc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-55d8-7000-9cb4-6fa15c4ad96b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'fetch', NULL, '{"grant_id":"01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', '1lj4F1JL6L_xxAReDQgcbeCQJLdkWhT7sWRFvKLvzKE', 51, 'VntPq2ABenrC0ug0BGtvG0o4EfhJnldmd_t4H7BGTHc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-55d8-7001-8344-81fb577cde3b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'fetch', NULL, '{"grant_id":"01a2cbea-55d1-7001-aadf-77aca693063a","app":null,"capability":"platform.secrets","resource":"token","version":1}', 'zkHyf2qV2PICWr7JaNIy1Bl9UJZ2n0VC1I2twjyoras', 52, '5l2YhJhosiig1jQtnZrPTjT8mrG6MpIX9JkoX9ZctyA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-55d8-7002-b7a8-93701030cf75', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'fetch', NULL, '{"version":1,"hash":"5305a04dc70766c0ce24699443c5d7ed39e3d64173df2e2a7c7d1abbabb28f44","app":null,"released":true}', 'iuBQl1l_jcEBQY3GwKtb6whXuNKgbcDqZdeD_kSGQhE', 53, 'RXD29f51vH8wGJb2pfJ_Tqp7Swmu2ntKoiH9g5mtPmE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-55ee-7000-afae-fb894d3464a4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'fetch', NULL, '{"grant_id":"01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', 'LwekQcltLy4Q9tqdUBXo24h6K_tQFF_k79ZgqhBRn8M', 54, 'fVkkkwDf1o13Q_D7-EfoBqY7Xe6oolardeqv_xyJPi8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5608-7000-832c-f498290a17bf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'fetch', NULL, '{"grant_id":"01a2cbea-55d1-7001-aadf-77aca693063a","app":null,"capability":"platform.secrets","resource":"token"}', '-hz6eA91TomZSpiK7dl0PQe16aud3wTeHLigVsp7piI', 55, 'FVaD3znT0gD4ZdCYoGkpJewymjl8bSU1VsB0oxS1wBA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-562a-7000-b0b4-1bd44f6f28d8', 'script:fetch', 'call.allowed', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/text","grant_id":"01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f","version":1,"count":1}', 'c8ZtmiES7NQsrfqrlV5fG4dOMGjIKl391qPku5AIIGU', 56, 'g_phSixSq7Ku3qhsbyDyrVgRUfbgAcSl_w2bfLf0VXY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5644-7000-8f19-56cd2fa30e75', 'script:fetch', 'call.allowed', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/binary","grant_id":"01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f","version":1,"count":1}', 'nsLZ8FczPZ42C6gn61mnWZ36-Wm7BMacXb_ecC3vuF4', 57, '_XaPV_eZXvykrqreaegRjj1taLMS33tIjhJd833WLPw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-566c-7000-acb2-d3cb8d0f641c', 'script:fetch', 'call.allowed', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/echo","grant_id":"01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f","version":1,"count":1}', 'FT1LBfqywFGs3P8nMwWqkpPwXZ4LYsrbO2Rvqkp3PJs', 58, '7g-nziuBbdeN6RqbGJ8Tf7cz2RUeqBLeZ5zybKZ5zTI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-568e-7000-99ea-b179dc728045', 'script:fetch', 'call.allowed', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-55d1-7001-aadf-77aca693063a","version":1,"count":1}', 'Q6HgyVpFcbLx1quH8WPPYmiqNhYfjtTQd2NqOIvC6mk', 59, 'BpGBAR3cMc-vXZUyJ5HhGw3GUN2z2P3g9cUAv4kGAbg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-569b-7000-9dc4-d042d1c5349d', 'script:fetch', 'call.allowed', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"sign","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-55d1-7001-aadf-77aca693063a","version":1,"count":1}', 'sUyBHbNXkBK-KJxm58z1mJshomlefyyt6dYBuhvv10k', 60, 'srrImo-e7fW3sPbaWNVmRCz-bgS2FYjwud4rTW5lMMo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56a0-7000-886a-dc4347311eac', 'script:fetch', 'call.denied', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"fetch","capability":"platform.net","resource":"https://127.0.0.1:44645/","version":1,"count":1}', 'bT6AWr0xayqDNSOPYhAGYlf1o502c5M94JShgpnVnKM', 61, 'ANmEAMVpM0-VZ0g9UoP8mnT28Wh2ZAzZgeNRkVDTLoU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56a2-7000-ba6e-7a1939945c15', 'script:fetch', 'call.allowed', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/text","grant_id":"01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f","version":1,"count":3,"repeats":true}', 'AwTeiOriRtkWJGRUYR2Atj0R3lXwj9co3RgFxmyK5Yk', 62, 'myHruxFhD3O85J5s3KtvZxtfk9GuOZ6-sH5jmEKwE8U'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56a3-7000-9030-3e792873d94a', 'script:fetch', 'call.allowed', 'fetch', '01a2cbea-5612-7000-9e4b-d706e906e416', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/echo","grant_id":"01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f","version":1,"count":4,"repeats":true}', 'juyVCr0bsBtr48RAI1-jhYhvjL3jbdJwtcAEh5pU17M', 63, 'M4lWDP9VT1KZ8fkl51X99nYg4CZGVEtpBPAk2zgo-EI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5aaa-7000-b688-fcd563866b4a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"shop"}', 'MXBMbI2spYBNYsC6NIsUlLFI2b9DmL17FEGMjtVrN00', 109, 'QXxoyXQzsyYWeFBnaYa1dqkSR3sLlQC_UmyR5guWgVk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5c1d-7000-b5b0-1035e2f1db08', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"unchecked","revision":1}', '8V6hX93Z3XmPnpKFpXYx1qiMjb1GPHi8q5ad7zM8r90', 118, '80gk9dxzQ3uP3g6tnn7RPxs1JNwNbw8vI8Fi6MRyIaQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56c2-7000-a23b-1e4571d576f8', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'sign', NULL, '{"grant_id":"01a2cbea-56be-7000-9059-eb0d7259b580","app":null,"capability":"platform.secrets","resource":"token","version":1}', 'yJYa18ucv-lNrDESmzUKWoUUWTUqknGDuTDBjcR6XTw', 64, '9NGFb1bnKykE8uwiLALv_TUtMr8tleS0dQPLOyMFYYg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56c2-7001-af6f-00e2ba40694d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'sign', NULL, '{"version":1,"hash":"78167d84792a516268fcad0738f09fc2f1531181555604a75a41b3ea2ae5640b","app":null,"released":true}', 'uoDa9kLLpsKFkBCAb8ytkONmoWp4--5qgjCYPMPSIec', 65, 'ELC4MLvQ7r7k1Z9X-WcRGsgKkMYaBRcl5ojd_qw99-s'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56e0-7000-82b4-a9224eb9ffe8', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'sign', NULL, '{"grant_id":"01a2cbea-56be-7000-9059-eb0d7259b580","app":null,"capability":"platform.secrets","resource":"token"}', 'lVHSpkCtgjoALhZQu1-7RE0Gyh8tuf4AqfrRpjfbLno', 66, 'oDxgSqxCOfHlyg-_dBs-6so_QLedLR2VRCY21-VgB14'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56fa-7000-b00d-fb8df323ce4d', 'script:sign', 'call.allowed', 'sign', '01a2cbea-56ef-7000-af49-2ee0e6d9df0d', '{"binding":"sign","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-56be-7000-9059-eb0d7259b580","version":1,"count":1}', 'n_fkiDb6Q5gTB6RQ7hzkDp7lMkf-HILNnkXsUkLarqM', 67, 'mh5BxPCspru01sL39IElxumL5npCEquIDBp4Gzv3xKs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5741-7000-ace8-d4a0837a8633', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'store', NULL, '{"grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","app":null,"capability":"platform.kv","version":1}', 'eOYpaO-JGIU5tJ60__tTXnrawH1nACaj0eCSNxO1Oa4', 68, 'fH2sL298V7UBnNhIPWPUE0sXztMl8OIux0HWQMQWb9U'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5742-7000-82e8-3daf44505f45', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'store', NULL, '{"version":1,"hash":"822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840","app":null,"released":true}', 'D38y9srUPxN7gh4zv71hi6w0w9UyF5GoAPZkkQvW5wk', 69, 'vIFZYFka4ORGt8XGSrG_gisAGJegS6wKAfRAidn2R0I'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-575c-7000-9381-932e6f1c949d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'store', NULL, '{"grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","app":null,"capability":"platform.kv"}', 'cBMDrma9YSCUp05C3qqBJbFnWsZSs1ODxP2G94hHImU', 70, 'FaQjXe9aVXwYfenvq2pQRc-YhXdGz1UQl7x4YWr42Is'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-578a-7000-af65-f854c89d4f55', 'script:store', 'call.allowed', 'store', '01a2cbea-5773-7000-b14f-543c3fbc47ef', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'UYuRXafUDCgQhjRwv6RJqp9I7wNymV93GMVNL3_Djgo', 71, 'MVFS7rBVBLmNpgB8JgRi0OFCjJshlg22N77C4Jn51AM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-579b-7000-bdb6-d6b88e4f81c3', 'script:store', 'call.allowed', 'store', '01a2cbea-5773-7000-b14f-543c3fbc47ef', '{"binding":"kv.increment","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'mH5kJeoWju-NtzbPaAEVm0WI0H-CeERypVEWBRgAWPs', 72, 'dfAN8DDTh6wLudwFunt8XoTjdR6FG2sL3qRzlCCTTYo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57a0-7000-9c73-e65168ded79b', 'script:store', 'call.allowed', 'store', '01a2cbea-5773-7000-b14f-543c3fbc47ef', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', '3W77kbOWZfAx-58hDuJRGUqjAxmwsc45Ck8TPCiFK1Y', 73, 'L41Rhh1MAH_ueIEyt5goxoHRYUIzjGsfXTD6q-wE4mI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57a5-7000-9358-e755601519fa', 'script:store', 'call.allowed', 'store', '01a2cbea-5773-7000-b14f-543c3fbc47ef', '{"binding":"kv.list","capability":"read:platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'dppHLkCXjX8ElNwLauteDWHFrS3eNC_ezmqtgeE8u6I', 74, 'm2Cl9RSRNfcGBJrSLAVgjuksh89YgLA_WiY3y_UF5Pg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57a8-7000-8ca7-c587b3e4fbab', 'script:store', 'call.allowed', 'store', '01a2cbea-5773-7000-b14f-543c3fbc47ef', '{"binding":"kv.delete","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'CU0ge2_1PWk7vk4AkpWAuCLUbHyHo7gMPBPjk_L-Zrg', 75, 'mimtXTCFFsqUXqXenKiK6ybAarQa2oeIwi2bcUUTKuo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57ad-7000-bd54-dc16cdaab60f', 'script:store', 'call.allowed', 'store', '01a2cbea-5773-7000-b14f-543c3fbc47ef', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1,"repeats":true}', '13TlYdVJ0JOIdlVFd0JgLHNt2rlKURn4VX_sntFhaJQ', 76, 'fvPxC6fMagfIQ_YFf-8gEXeazJOD4qb2oB55F0JjIkA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57bf-7000-b7bb-e899dfb72db1', 'script:store', 'call.allowed', 'store', '01a2cbea-57b9-7001-b133-de49d106b062', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', '4lRlm_sy-oeKp88mCF611UC6exOEYR3-m84J6A7KR8k', 77, 'NQBPU5FHFIafMXMbPUfQcqq9yY1I0_-CphB6C3HHGlk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57ce-7000-bba7-558cff5650dc', 'script:store', 'call.allowed', 'store', '01a2cbea-57b9-7001-b133-de49d106b062', '{"binding":"kv.increment","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'ghooI5Pljv-P77JAOPS875D42OOLXdJGV5vba8bvPqo', 78, 'Xt5r35T6nexHh-wd-R9nV4ZGunl1T6zku3Y307U50as'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57d4-7000-a64c-37bdf50edc56', 'script:store', 'call.allowed', 'store', '01a2cbea-57b9-7001-b133-de49d106b062', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'm_5f5aRLDTM-4TaVbtfFUMPjxZTiefqfjgnAIVDUTaQ', 79, 'xiaNr9r0YlOxYPRZs2uRJXaBEkRpgQWjPPuORafrQm8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57d7-7000-9f69-3997708ac0cb', 'script:store', 'call.allowed', 'store', '01a2cbea-57b9-7001-b133-de49d106b062', '{"binding":"kv.list","capability":"read:platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'fsHFGj0sET4jgjp7sdZcjyeAAr5Ko8Bc0uOP56bmWq8', 80, 'qDpSjeZrDX7smNc0td-I4ASkEcX2R0F71LRh_famZqU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57df-7000-804c-38df4255561a', 'script:store', 'call.allowed', 'store', '01a2cbea-57b9-7001-b133-de49d106b062', '{"binding":"kv.delete","capability":"platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', '_mi-qkPmtwAtJ2PmcZnWxfGeUezHkFlyxGxKpNg8s9I', 81, 'uFsN2yJVXm2G_Q3X6inBvxoTUop3T-n8Qcsdhxwf7W4'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-5a2a-7000-bbe3-d01cbdf3004b', 'operator', 'tenant.updated', NULL, NULL, '{"limits":{"timeout_ms":20000,"memory_mb":48,"fuel":50000000,"max_stack_depth":500,"host_calls":200,"requests_per_second":5000,"max_concurrency":20,"max_queued":500,"max_waiting":10,"retention_days":36500,"max_storage_mb":50,"isolation":"dedicated"}}', '8zKcnVDm-1CE70OawdacDLydIBw5Z-ZmUH2bVYZzhvg', 5, '44OLUiqLRPycVSVP0euyWwP70jwyOicecRE2SdRTNBU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-588d-7001-ab81-3961fab2ee25', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'ship', NULL, '{"grant_id":"01a2cbea-5889-7000-b341-0e298257c810","app":null,"capability":"platform.events","resource":"receive:paid","version":1}', 'VgPhTmmUJS1OV-vyv3nOcrsLIiLSQ8QSPmYk1mqc6qI', 88, 'd40ErKhlE05EWqJjH4PDEAnWOiJfmDiBpsF3LmQDC5Q'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-588d-7002-9482-f55a8883a87d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'ship', NULL, '{"version":1,"hash":"8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360","app":null,"released":true}', 'AmNKX2wIGvT8qNBIdXSYY3P57B-7Bf2MRaF0wo-9fkQ', 89, 'zNXycwdQYM6eXPvI-_8rUD-Cj8pmJN6q-WVuomju2PM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-58a3-7000-a4f4-ab9e361c3749', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'ship', NULL, '{"grant_id":"01a2cbea-5888-7000-9789-2343235c98c3","app":null,"capability":"platform.events","resource":"send:shipped"}', 'zFMyHmleO25gyY4qIlkqWXSq4r_pEo1dtnhuZzEGEHg', 90, 'LvSY9Tiz6lrj4f8a9gnug_F5sNFccxLHogQNqWuyO9w'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-58b7-7000-8d48-434e535510f4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'ship', NULL, '{"grant_id":"01a2cbea-5889-7000-b341-0e298257c810","app":null,"capability":"platform.events","resource":"receive:paid"}', 'oBUG6cC3tVrQloY241J2JiZcoX4LjW3-2vmVOltoJMM', 91, 'ImtlZuqC8UDz88jkzlPBtIWPEiqFyUgtzOil7yj9MgE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5901-7000-9701-b6ae5a0ec2d3', 'script:ship', 'call.allowed', 'ship', '01a2cbea-58c4-7000-957b-9a7f48100b23', '{"binding":"topic paid","capability":"platform.events","resource":"receive:paid","grant_id":"01a2cbea-5889-7000-b341-0e298257c810","version":1,"count":1}', 'FVgjLO9EhICyagbIVn42Lb3LwycW60DZUWfrCJ34aXc', 92, 'WRNLG9HzEy2CaVwM10mw8gdagqFJfhueVm6uY6c9Zi4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5901-7001-9b0f-5848ae22c804', 'script:ship', 'call.allowed', 'ship', '01a2cbea-58d4-7000-93a6-e0de00ad4a28', '{"binding":"topic paid","capability":"platform.events","resource":"receive:paid","grant_id":"01a2cbea-5889-7000-b341-0e298257c810","version":1,"count":1}', 'ALzEj8nK-S9OJXhahVrLQVmvjMSmnv8It27TdODOtsI', 93, '92ePFhUNXxCc86JIgM1va8hf_SWQGHahICIoA0VkOH0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5909-7000-87f8-6f889cd2afcf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'consume', NULL, '{"version":1,"hash":"f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208","app":null,"released":true}', 'aTId0yr50MX-UeqXlZQFvsHWcv1ab-yRCUVymZPXMzE', 94, 'BwSu169R3P21_W4k3Cw39-tw0NoLHMisDXVkHRS5sYc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5930-7000-8b92-aa57a760cb4d', 'script:ship', 'call.allowed', 'ship', '01a2cbea-58c4-7000-957b-9a7f48100b23', '{"binding":"publish","capability":"platform.events","resource":"send:shipped","grant_id":"01a2cbea-5888-7000-9789-2343235c98c3","version":1,"count":1}', '3kWcZoDEy88KUjyvECPPzzEd8GauXykeXMFWcIIL-d8', 95, 'u4XjpAjLDqoKfq6nrJ2A9gsfag0V1J6NKSa_RZyYRw4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5930-7001-90ed-dca4c3c6c4b5', 'script:ship', 'call.allowed', 'ship', '01a2cbea-58d4-7000-93a6-e0de00ad4a28', '{"binding":"publish","capability":"platform.events","resource":"send:shipped","grant_id":"01a2cbea-5888-7000-9789-2343235c98c3","version":1,"count":1}', '_pUwlr5Pk4pTswjTTgcI49QCKnW2Pqs-DsMQxX2mnCc', 96, 'EZmNFZqBSJSoawZKW0-ZflI9eiJgrKCUxBPML6pR7b4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5952-7000-871d-51e72e6ab638', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'queue.stored', 'consume', NULL, '{"queue":"orders","consumer":"consume","concurrency":10,"max_attempts":1,"backoff_ms":1000,"visibility_seconds":30}', 'M2-wMUkTmsbB7euOX9GUlanOqR7CrJqLGwo8-UE2ZXw', 97, 'QC3k70uGzyVA2hRiQpRH1mx_0oiAwBi9DhHHHAPmyv0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5993-7000-865b-9a34b5c16af7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'push', NULL, '{"grant_id":"01a2cbea-598e-7000-8223-34659c2818b9","app":null,"capability":"platform.queue.inbox","version":1}', '8Wi2Js_yNRcoqNeB_eDNaqUENN9pxUq5mkPXhpRHC18', 98, 'EOXxNzcSyVDaQoNpYHCWPpElPCoLA3bJ7xIkWcswezI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6079-7000-9b09-d4a85b2adb8c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'node', NULL, '{"version":1,"hash":"4a22692c93c52440cec374ac58a799d7e253c78e2ead49ba7acbe401dba1beff","app":null,"released":true}', 'DXYGAe8H2wt8V7HNdehZufMWZNsB2sMXwkC-gbqLmzQ', 133, '2VS7Driy-msoPihb5tYfsDaHXsK1tCgQCsblGnKfuVc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-63a4-7000-833b-982c74af72fa', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-wait-open', NULL, '{"grant_id":"01a2cbea-6399-7000-9b6d-99e74b2af935","app":null,"capability":"platform.http","version":1}', 'xtoRl51xRa2VKSQ25pEKhIIEzuLGFEUXgCLsJzt0JgY', 151, 'lCLpGFQIrYgWy9EI5D35wjkB08uHB7meE9k7ntr6NDM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-63a5-7000-a789-4e2bad7e700c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-wait-open', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', '01lrE3PHMqtgR3ZpTQ1ubVMBWt2ez3HGuRD0wI_KPjY', 152, 'FbC_rqKWnlj0k3q2RRZrBBSQzl-9o4VRxK7VNvAXS70'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-580f-7000-9437-59a80d0dfb23', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'kv.set', 'store', NULL, '{"key":"put"}', 'tADmbh5S8EZ8M2s_mKO-Iuf9SXWJAGhDeRpvtwlm1Uw', 83, '5jT8Bd9BerA4E94V68XDX3bVp6g7qBSuvJQmJMh4n28'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-581e-7000-a7d1-42696e0aa3a4', 'script:store', 'call.allowed', 'store', '01a2cbea-5816-7000-b6fc-a93a06e48bbb', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":1}', 'PoA3bJUo2mD0LMgBefySO6f3Qoqs0eHoahdHEd4Hj6Q', 84, 'vLJTYk5pObRojYbvNc6MbHoHzrH5ag8SdL6r2w4Tfa0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5823-7000-80f3-5cfe379c6594', 'script:store', 'call.allowed', 'store', '01a2cbea-5816-7000-b6fc-a93a06e48bbb', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-5738-7000-aeef-4dddfcbfe9d8","version":1,"count":3,"repeats":true}', 'oNV1t2c_Z4faYpkL9fbIfnY4nFjKbfEhyP3iH3M_8Gk', 85, '5ZWym077EtztqpBCVKtBGTlj1VJYtthehUuzX2n9ZCk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5842-7000-b098-08305c50dbea', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'hooked', NULL, '{"version":1,"hash":"12763ca569f9539caced9566c8df3a9cce6a3f14c08cb9738340c512245fa75b","app":"shop","released":true}', 'OE0UzQUzsWQ6zMlI0s9aaDobR_Hv0OdZStPfUnIHrdc', 86, '3iY8aS_T-e_8D8nTaW1DLjlhHiNQic1ttgdnjyAkzp4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-588d-7000-a70b-abe8d9abe95d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'ship', NULL, '{"grant_id":"01a2cbea-5888-7000-9789-2343235c98c3","app":null,"capability":"platform.events","resource":"send:shipped","version":1}', 'qLTULqHpNfsEZLHAmtyhCAkWkVmGPlTjZ47WD25iIdc', 87, '-rGTm9G8UbOHuJPkNaxvzNpdVUj4Weibcra1outtflI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5993-7001-8570-24d4ec951f68', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'push', NULL, '{"version":1,"hash":"bbd1cbdd53f45c15a4eac029db94a56c2bf79c9fc7f48a1af8facbfcaa5f5804","app":null,"released":true}', 'm199Zsd43ccBDjjE49YDIVo0UaGNVfKWSIkOhem2FHc', 99, 'sj887S_dzwomENhPpIMWvcQvckd6I0d3_B4QR_0ub6A'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-59aa-7000-8af0-1dcbd21e0236', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'push', NULL, '{"grant_id":"01a2cbea-598e-7000-8223-34659c2818b9","app":null,"capability":"platform.queue.inbox"}', 'm18oIuc4Vw9zMQFI1jtVC7lt1kWEUYtRU2lQDIFoHLo', 100, 'hdFf0ZVDCc0XuZEBZn1lFlJjQdKjExt3K9lrcEGvhwo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-59ca-7000-b08e-34ccf5e18eb1', 'script:push', 'call.allowed', 'push', '01a2cbea-59bb-7000-80e0-01e21ac2e33f', '{"binding":"queue.push","capability":"platform.queue.inbox","grant_id":"01a2cbea-598e-7000-8223-34659c2818b9","version":1,"count":1}', '8Zq2nsodfb-uyw-UmM9iedKFT-UOhhcU2twyVMq_36w', 101, 'EAlRzEqG6llftfxjhPdofNt98gmM9ngChzN4rd1djGA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5a3d-7000-ad52-3c3e93c27730', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"no-sslmode"}', 'm6ULYgv4zjCS5jB9RZtyDO5cnSuNyMoCE8W-quEZ6oU', 102, 'mOaqR_FZfn5Qr76fQwpu45vuKP8guSIJ-JZAC6_vp20'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5a4e-7000-877e-931b6f79beea', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"disable"}', 'sPRV4fsqWt79UB1w874XQJP8ut_MpVAtxCHSaCnOQ4U', 103, 'D1OutCCdYz3KzTpo2pHJ96sfj7UuMKo7XS0WMXp9vw4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5a5e-7000-be31-0b9fac11079d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"prefer"}', '_g4aM6otxwgCbM_UMJLxhZ5j_aYikREWLh5dMfb7-VI', 104, 'Dy_sAiRAeqBF910L3SkJl95399gd_TBIsgnroPPowxA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5a6d-7000-adf9-56c8dbede4aa', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"require"}', '3McwxAY3G-2XVdlG85DRDWC177BzJd0twADlhlwwq3M', 105, 'pg-7g9gS9qzD6oOvxroY-iwik2MvwNcr0EByzHoPZTE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5a7d-7001-81a9-6c42ae581d5b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"verify-full"}', 'Lwn5nvfvOZTUT9dIDhjtrqIWVjLvxLKNy3GwcKO2hss', 106, 'mJu5sWGVcV0e9Xfl_lVZ_z6jxMrWtcpLBMdsfnvasps'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5a8d-7000-b358-282f33ab430a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"ignored"}', '7aRfBycHzlUvbTmIrGFtoVMtNU46O5nwtbR4yO_KWdk', 107, 'mzohtduxL1Oy03_8a7nJCPApUYWcbip0TXBsSg_RDkQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5a9c-7000-a2b9-5e3ae5315f3b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'database.stored', NULL, NULL, '{"name":"misspelt"}', 'fBQMqyg_f_z-82VnNrX5kdjBwo8sPpq-OcywsuJHCJc', 108, '2Kt0JO44XP4-oWIsptbBIGrZ34WIlLeyqbE7AnBenzs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5ac4-7000-8feb-214db08b2775', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"till-7","revision":1}', 'nFLnjbO30HmSLh72-PHeA1yzzmrYP91x628ej1-LtR8', 110, 'uZzfJSn0Y3lCBlS60NkYR2Yd45dbGeAGlJAm6hBh6Ug'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5ad2-7000-8d4c-2e13a11f549d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"till-7","url":"http://127.0.0.1:44645/bindings"}', 'jwiIVQb_bSA2ygSm4gSj3w8SaG3-RE47x1OmXElAfus', 111, 'h5XB0tHA7xSmVK2E2DYWeNfemi8aWCOosr77TygDj2k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5b2e-7000-9959-a7e543568c12', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"till-8","revision":1}', 'fR5hzYal2w6DCZ8lZVDE6b6AKlrButdSNSW8wA54rrI', 112, 'fbbYrfTm4ROyCk-ud0leXzGgvdiaFN1UOMZ6OriQrps'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5b43-7000-9f7c-4c9d8e4b7b2e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"till-8","url":"http://127.0.0.1:44645/bindings"}', 'EYSM6U13MsbUm6hPHO5pA9GzxEHdYDhb0VRBmm6vYH0', 113, '9TUTpymPMliqruJbYZBDGcTtZPGM7_KSfKFMfPEGmNg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5b75-7000-8cec-9f3f99cd8082', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"till-9","revision":1}', 'tahWzy37HeeIZODxQY5NGgN_ThXVpVvLKRZ67qYbwSU', 114, 'mx9uJyHO49PC2F4J8gNAHvxM1OArn2rWNwIT7kTG94A'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5b8d-7000-9294-fc8e6626544d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"till-9","url":"http://127.0.0.1:44645/bindings"}', 'utLui-j9SoBLUs-LL4jLxrYBcWTS1qjYsuY_KvBnvs0', 115, 'wScYGFcV_q4NirI1RnV3S04qC5vtJRAD7LxZEJy4zBw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5bb2-7000-a89a-507ffe6df6cb', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"till-10","revision":1}', 'lWA2BbWsOZ3kvjw6ST0iM0pPWABoPW6SFE9N2Xyjfd4', 116, 'Zw5Z9SpQb1SwFQ0ydQS71mTRvmju_-mWlFbj5-a-0_s'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5bc1-7000-89e8-787a7f4bf216', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"till-10","url":"http://127.0.0.1:44645/bindings"}', 'iVaf5scyxfH98pb83nO-sj0obEMgGr-3Z3OI1NyJQts', 117, 'UaSP-5y_Q6FhgN6GAp7Z92v1XKk1PmYSShWGF10EH8I'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5c2a-7000-8e5c-ff947c07b654', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"unchecked","url":"http://127.0.0.1:44645/bindings"}', 'NnIi8XPmaio41iQIhM60qxFx4buWPZkOgofYQ9FPGlw', 119, '8e4P_fUp9GF9JacyhnCgDXBRnO_M916qwsk3xOBLg2U'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5c5f-7000-976e-7fa432d3fec2', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"newer-than-base","revision":1}', 'KmS-hmrkuYoqY-0L023SEEjuZbBml-BDtMZLEbcN1MI', 120, '72D1e4bvsLN0K2Dr0Uaqy9RJ-VyxtDde6MWc-VLIhC0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5c6c-7000-a2d4-f0655b9fa314', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"newer-than-base","url":"http://127.0.0.1:44645/bindings"}', '9QBw9DXzADx7Ql_M9D7xqV-dzQSO84YKbJLdrRqZYyc', 121, 'X8YHplXjFd25as5_tCATNZhqJgthqlA2msR9q2rCNOA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5cb7-7000-a286-fb69c73086b5', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"older-than-base","revision":1}', '5U9waxEWqDu2XmQgmsBljPUxThmb9zaNK8RS5YCnFqI', 122, '5XiTwFcMCx1sAgZDtHhqWyZTEcoQM-c2Nd4kxJJdm_I'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5cc7-7000-8bc2-4a7ce79f513c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.endpoint_set', NULL, NULL, '{"name":"older-than-base","url":"http://127.0.0.1:44645/bindings"}', 'w3jZU3ZQEoxE_UAyCwtbAxTBSaOz_U0iCRSqhzqk30w', 123, 'h0YKdNH6Yg41S36T-2AYz9UHC5Lm099GCnXPQaUas5g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5d1a-7000-ae06-9955b983a223', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'till-7', NULL, '{"version":1,"hash":"c84396af71f5480589ba08d392ae94dd9ca5c7655662dcf69248496cdddd86fe","app":"till-7","released":true}', 'ehRCGmi6LL0e2SPzeZ3KaW-D9hvx9REwMS0L6oUTdqw', 124, 'XUVROKR43QIfNaoxk5bg7sNngiF7RYnc6gPfvgkUyfw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5d78-7000-a055-c3afd92d0755', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'till-10', NULL, '{"version":1,"hash":"55a9b619b34955f4461d3803a17cc29d9628316f088e55e4c25941e0098b85bb","app":"till-10","released":true}', '73R30dFdTPkuXQIpd_W9f9EXFYmEyfKiKT-yNc-q8fY', 125, 'DrxM1lJnfcDRo3_Pa2GJ6LPmIYzs2X_AcbGcqm96vj4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5dc0-7000-8e2d-0f6051197de5', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'manifest.stored', NULL, NULL, '{"name":"panel","revision":1}', 'k202muyWcoSi_f1XfiZ3psRlTouytpn0EtPf_23Muds', 126, 'FPs_XWPSVeP9ZXIydJXIXHcHegv7p4icxw8yJJDp16k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5ded-7000-805e-ef8fe2f56580', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'badge-7', NULL, '{"version":1,"hash":"fc7a5e5a9c420a42b4e3196ffa7e86d0caf7156281e77ed11d1a8f43965f5cc7","app":"panel","released":true}', 't6pfLx5NuEcVJS0arhHN3b9LqGx73ubGg5b9ElV0VTQ', 127, 'y-EWXlb0_HsQh25KKAE7IloCIwCxA-M5g2udhBt8Mpo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9fba-7000-90db-7c6cfad6e41a', 'script:stack-queued', 'call.allowed', 'stack-queued', '01a2cbea-9fac-7001-b5bc-ae7e9de8c67f', '{"binding":"queue.push","capability":"platform.queue.errors","grant_id":"01a2cbea-9f40-7000-99e9-5d2121f1fd5a","version":1,"count":1}', 'RY9yZA-JfYepKCqDV1DRqSohO0mGgjgmYSZp88wPnCw', 326, 'PtkDTk3pk74actz0RMB4ar5QbPmPf9HG0GPdM10F3B0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a0c9-7000-b15e-7b442f19d01b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'common-js', '01a2cbea-a083-7000-bcd8-cccd91a7d118', '{"name":"go"}', 'FcdCmkj3j7ZmW-OowMb1AMDzwE5MOTkQ1HFiFW6ZWsg', 331, 'fSoAE9ol9-ClV4kUO3m_EvLwyuw0GRdfhk5r7x_D8Lw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a167-7000-88c2-65fa5e442499', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-a12d-7000-95fb-b6cfb036fb0a', '{"name":"go"}', 'ngbniMMOuNjpglm7VKeYWKYg-B37Tlzo_sPP8_ONvbc', 332, '6bYVLtFa-xWUbOEbuMDSIDVB7lsML9PsWzc9hfj7Xlg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a1c3-7000-aa70-cfa4bff7cd5a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'common-js-strict', NULL, '{"grant_id":"01a2cbea-a1c1-7000-bba5-d40678e294c2","app":null,"capability":"platform.kv","version":1}', 'flDc9aQR1CWQMHLGMe-ZxqDeB0V7jEthDkCI7P7rzqE', 333, '874XJ5H1vGoRT6zHj4BPOO-XgirgsrFBVCwDxz8HQfs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a1c3-7001-911a-7a4dc076a8e9', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'common-js-strict', NULL, '{"version":1,"hash":"fc48e967ee316360f5ed7be1eeb94f562458086ec399c501eadc25e14287cbb4","app":null,"released":true}', 'UmNoGi0gTwSUnyp6LhGbaWwwibihuzt2T9RIWywucvU', 334, 'qkbRYeiYFWOwQ-lU4V2iqeL2p_AqKp0_40agcNGvE4E'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a1d1-7000-9c02-2be39015af0d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'common-js-strict', NULL, '{"grant_id":"01a2cbea-a1c1-7000-bba5-d40678e294c2","app":null,"capability":"platform.kv"}', 'tsIBO0XQrLD79sbG8YL2sqPpSKohqXxwovCUV-vSTOk', 335, '5EDfyZ-XeR11NIAVJGm1fpeZDKjlm8BOrVysHhajDlM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a225-7000-be0a-5fcc359dc740', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'common-js-strict', '01a2cbea-a1de-7000-8de2-c33d0e069a91', '{"name":"go"}', 'aioygH6w0cfJ1QBKf8LIwcSRSqTK-U4SHPyBHGBx0oY', 337, '2jqN4Q97ugCfSpUhBXNfTbXSPXTuCCBzvb3jJKh7Q7s'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a249-7000-b0d6-cc458cbafa94', 'script:common-js-strict', 'call.allowed', 'common-js-strict', '01a2cbea-a1de-7000-8de2-c33d0e069a91', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-a1c1-7000-bba5-d40678e294c2","version":1,"count":1}', 'A1dju0143YOUW-t2wIup8v-HGcSMvZd-a9lKP6TclzA', 338, 'bnTvrD4zF9MjXu4ICvoWK2oyw_li6tBIQrWAs2vhTa4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a34b-7000-982f-13d0538c5c9b', 'script:sorted', 'call.allowed', 'sorted', '01a2cbea-a321-7000-b24e-27606ecbf083', '{"binding":"queue.push","capability":"platform.queue.sorted","grant_id":"01a2cbea-a2ed-7000-832a-c4507fc88ec0","version":1,"count":1}', 'AA_oOlUmvf5SWFFwYbzIgmuF2fZ2TTFEMwt5RnC-tes', 343, 'Tv_7ZFKN1vl_A2sgNj4eDJ6Oi0ZD4fnPF3O-QV2abzE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a39c-7000-95bb-dca284cd6383', 'script:sorted', 'call.allowed', 'sorted', '01a2cbea-a389-7001-8105-af2bcccecd31', '{"binding":"queue.push","capability":"platform.queue.sorted","grant_id":"01a2cbea-a2ed-7000-832a-c4507fc88ec0","version":1,"count":1}', 'ZnDwTmZZ1d1xp4DpTqeRAacXZtrtr2Pkz3zlCN5o-kk', 345, 'Z_L6rxN6Tn5vQpNKzgx3aJtd73Ka0nyxcUFsCOd_a6g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a3de-7000-88d8-be8380e8e4bf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a3b4-7000-a9e3-c4b62f624377', '{"binding":"queue.push","capability":"platform.queue.sorted","grant_id":null,"version":null,"count":1}', 'pI5DL8QogBqhIqsQFQK2W_kcx84RBNgXBDrq1vrbCYg', 346, 'Bt0f7GNkBRqsd17K2-qhSd7QjYnW8cPg30G5MYSfqTI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5e38-7000-a54a-b9b612766eed', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'badge-8', NULL, '{"version":1,"hash":"aa304322cc964d172e81de951670141486b91d37b9ee8829e6dd899efc5259e3","app":"panel","released":true}', 'U9Bin3bc89jNb0RFGyaTLQ-sNm1S4ib0Hq5N6HX5knQ', 128, 'uQNq__qQbrJdzkaEsBtRNVmojesv6I8A0f9WzzvLjoY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5e6e-7000-95b0-5f84b678b83b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'badge-9', NULL, '{"version":1,"hash":"ad3eb06040bbb50a36c9739b433681258d0d776a255a8abf176ae4a426b897ab","app":"panel","released":true}', 'DxPqVf6_OyN4C6fm-zrP6BuiITEc8w0H5jZuIruuEMk', 129, '8jWjWRGOkc21yy0h_vrU0doOaEDFk0R3-aPKvdXL63k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5ea4-7000-aa17-9c5ec3f98be4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'badge-10', NULL, '{"version":1,"hash":"e81efafa08a9cfc78440c89aef1e29719b49e8c255adf1cc27f1cfeaa5a351f3","app":"panel","released":true}', 'ovv7gXnuSJKiUUThI7EdU-xoq830LW-gkpmbt21nTfQ', 130, 'mWJfW23j6oV71LMrIJHzmUEhSX5sbM4YYlgaspi5PEI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5ee8-7000-bfd7-48c402dbaf3d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'formats', NULL, '{"version":1,"hash":"9eb315a7b2cb778bfae4143241adf98cf813eddef492f59455aa16ae44542918","app":null,"released":true}', 'QM64ltAsmI6ClT4nRyDh0jsayC1LDTK1r3HhR0XZA0U', 131, 'LJuESeWzEWWciXL9Xov4NnvIDouve-iqlcq9LrzJVrQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5f96-7000-90a2-68fc0b585c89', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'required', NULL, '{"version":1,"hash":"3285b6178cf328e25c0535cec727d82e63b08f7dc616d1b3e62016319f5993f9","app":null,"released":true}', '22c--A712ROP4MUW0BPvWQiqI-bmJqAZs_As5gXNM2Q', 132, 'GZh9orDkC9AtNPnxik2sVXuzk7PJMBcnfi1Qi4dnlRo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6127-7000-b1a5-ad142336a1c5', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'loose', NULL, '{"grant_id":"01a2cbea-6121-7000-850b-5c9ea8ede40f","app":null,"capability":"platform.kv","version":1}', 'wEP9czMT7c8B1cNzFqHpkAeoYKdv-L03LApSdwGaePo', 134, 'MlqsTLOC6eRnl_E5zG-pnkED-FE4o7qxav3zxFEE0hw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6127-7001-b16c-496104850932', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'loose', NULL, '{"grant_id":"01a2cbea-6121-7001-b052-e81a2cbe6f82","app":null,"capability":"platform.db.shop","version":1}', '3WdPla3SaIZZ-t0euzvAFe1uNCW4kfk5DR2TvPTqcm0', 135, 'sLYQPHdLgc1s4vQ32ObhWEPRxks9Gjz7otIU2nJMPYY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6127-7002-ab83-29b3af916e3b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'loose', NULL, '{"grant_id":"01a2cbea-6121-7002-a247-d8ba8d5630ab","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', 'wiA73uhiNxdoIkX_b9TbgKRrGiyLVv1W_ArGDnOrnB0', 136, '8JkAzWJrO_lBQYswMxI8DYSffk7H5jTnOE_y1wQbuE0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6127-7003-b52b-8dba3479edcc', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'loose', NULL, '{"version":1,"hash":"f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5","app":null,"released":true}', 'qU3q39byVyLhRMyJWPO_OV2jJX8gUfmTi6tjGqgD_Ss', 137, 'uA0RMH8KUojjdRhRmrvY6BPMObCFn0o7GOA3jvCbOuA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-613b-7000-8b9c-0fdf9b7aacc6', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'loose', NULL, '{"grant_id":"01a2cbea-6121-7000-850b-5c9ea8ede40f","app":null,"capability":"platform.kv"}', '3G4pinNG26d3xEGue5qFNjI3tPiwiO3otVJBPC7HMrY', 138, 'wMrth3bNViw6bEvmKsRXaxRMAXCI7k2tinfF9jCB_HQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-614b-7000-b682-00464589b5a0', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'loose', NULL, '{"grant_id":"01a2cbea-6121-7001-b052-e81a2cbe6f82","app":null,"capability":"platform.db.shop"}', 'vJon8drv-JkN0K5uKbg39oDLaqOGCrixLX-GPf8Ad14', 139, 'EZycu5673Ercbq5HV7sleCIRvJWOyxafPsFkiru6AOE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6157-7000-bf50-afd75f30c68b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'loose', NULL, '{"grant_id":"01a2cbea-6121-7002-a247-d8ba8d5630ab","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', '39O2_ZKQC6rwY6vRxQPiLnd2c0DNLR4s3dihWVQfQ70', 140, 'Nz6yMcvWtj2ZnX4o8AcEdprWJOcUrG09oqMirfg2NWM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-61b3-7000-bf6b-eba56bbfa01a', 'script:loose', 'call.allowed', 'loose', '01a2cbea-61ae-7000-9a95-00aa0b59ceab', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/silent","grant_id":"01a2cbea-6121-7002-a247-d8ba8d5630ab","version":1,"count":1}', 'xk1dkYgoXHCErNL19HLlz4mx_ghTOIotcRXG3gk6ZyI', 141, 'ybMhMPoYT9UT89xSuYOPqDhs5FTrt0qChAWgkTkVWus'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6302-7000-ba83-3de4db6999d0', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'cache.purged', 'cached', NULL, '{"tags":null}', 'pYLUGCZOdDbJp2t5UKEYiUPfPrBMT2tUfFhynCdUQ6o', 147, 'YhdwFv0VEq2APq1iC9_2A9dqNtAI51kUYunJS6QzseE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-61f8-7000-94fa-b0c22d3d1de8', 'script:loose', 'call.allowed', 'loose', '01a2cbea-61f2-7000-9867-f0882501434a', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-6121-7001-b052-e81a2cbe6f82","version":1,"count":1}', 'TQMFapyw-pC5demiocNYCBA7J3NweKlDWHxdcg5wGNU', 142, 'hHmxqVaH6cL-j4iFuPUwcBop2uZ-A_OKWSuuETtMFLg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6223-7000-84fd-f26ba5a98472', 'script:loose', 'call.allowed', 'loose', '01a2cbea-61f2-7000-9867-f0882501434a', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-6121-7001-b052-e81a2cbe6f82","version":1,"count":1,"repeats":true}', '4EMxo9sVUsaiXHVct4H9KSc9HsZuiMx3_mv1h-0UG2g', 143, 'fnxsmDYBQeoDZtoY6R5EkCDyyAPaBx02ENhqmO4mtIM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-625d-7000-8408-10668e6e8b3f', 'script:grant-approved', 'call.allowed', 'grant-approved', '01a2cbea-6249-7000-8a0f-ccaec0324481', '{"binding":"orders.get","capability":"read:orders","grant_id":"01a2cbea-4d76-7000-80b6-9fd320e5a236","version":1,"count":1}', 'leUMQQWfie4g6E7dphaMxpoPq7hmkZfyChAB_EOcByQ', 144, 'PdTJClgMClwAFu3FD4sIhKOZWMgk2WU4d3ax6g0W9Qs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-62ae-7000-a518-a54bc6768368', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'cached', NULL, '{"version":1,"hash":"4dc74d6b6d3f3def54027ecd20d34080f53e8cfdf0416abff07c709d4ac10585","app":null,"released":true}', 'nQapcP5nK3eGId9mZvlgqpcEvBowgfSB6rXrc8F7Rzs', 145, 'zPW75JIVxg6g7q3PrCCOgWSdvn_lN3tyav03PpSumYw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-62e1-7000-ae53-dae8e5289af5', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'cache.purged', NULL, NULL, '{"tags":["product:tea"]}', 'IXNqB7yDgDrnesa6hm-nlR_LfSyiKGWiL6WWkhWCDuw', 146, 'kYYncpELUfhBvAZyADN930fJ1w0AxUgGs0oKp36kIXw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6326-7000-ab22-04be6a7131b3', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'cache.purged', 'cached', NULL, '{"tags":["catalogue"]}', '6WfsXua9ryWrs16W_l351vNwq6in4piQBiVmRgh_STg', 148, 'mjRXBGldrmHNUSRnQ_PqQQwXBjtm7Cn2Uh8g0lZ02bQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6358-7000-bc44-c6ffa935c174', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'cache.purged', NULL, NULL, '{"tags":null}', 'q0XA3T4tJZJQqwD9bnlFyde6ROhi8CF1aYIkurwdkHw', 149, 'pO6LsR4ac_jhb4aCAHBdl597Tes3G8P5ZDRkzDjgLXI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6365-7000-ad05-b8de85fd6ea9', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'secret.stored', NULL, NULL, '{"name":"webhook","urls":[],"in":["headers"],"sign":true}', 'tFSO8_xzpAqRHvj4MYKg8VATSvBwJNa06h1qalKgZg0', 150, 'OXJzUId-Z4nWXowM4o4nX75NUlkQdXdcIZ1QiUaTcPI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-63bd-7000-90aa-bd9c0dae05a8', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-wait-open', NULL, '{"grant_id":"01a2cbea-6399-7000-9b6d-99e74b2af935","app":null,"capability":"platform.http"}', 'E0mxn7g7vKJwWh3nLvNiUEq46xqyevf1fLauNIqxCOQ', 153, 'Kt-LBQ-hmOlmuvQy2fOSiobYOyW41vvN1a14XVgfOVA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-63ce-7000-acba-92833e4a54bc', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-wait-open', NULL, '{"mode":"wait","verify":null,"idempotency_header":"x-delivery","retry":null,"requests_per_minute":600}', 'i-h0n3DfZE24qWf6NDUUWFAqbRv4Saeqpn4AMvrGGq0', 154, 'sLAvBiuk3olh2Qnzw1YEpqp_VmHj-fkS5Ua11GJhQPU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6461-7000-9050-b7522d69233f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-wait-github', NULL, '{"grant_id":"01a2cbea-645a-7000-b7e1-6d3a0d6c6b0b","app":null,"capability":"platform.http","version":1}', 'hHGx5sr4YNFHX9L9HprIKzKuIPAVBzYn1f_V4_TOBqA', 155, '06naJ_dHkrTVe2BkmXqwfVXDV5XMuPzkHmkgpd7GT3A'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6461-7001-8ce8-34b9001bb565', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-wait-github', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', 'RGvGjAq-xzCKBt8UEBIDFPnr1tpk57G_jSm1kL6QfqI', 156, 'rkrFb0YMu_IB34dp7GKxtDGVa6-f4DJtnqIbFWXj_I0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6475-7000-8b22-ea2ef1c04f26', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-wait-github', NULL, '{"grant_id":"01a2cbea-645a-7000-b7e1-6d3a0d6c6b0b","app":null,"capability":"platform.http"}', 'i4ESx1w5377VvdyEfPsHyv7eANtCqEYpk-SwIzAPJ8w', 157, 'nR6bJnAz2kYtIELHKkZJyPxWnPrUt-UNWRKoa7kJHzI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6489-7000-9205-d13a33e50f63', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-wait-github', NULL, '{"mode":"wait","verify":{"scheme":"github","secret":"webhook"},"idempotency_header":"x-delivery","retry":null,"requests_per_minute":600}', 'DeEjGk2mUQevXpMdUt5GUmHqiL352Hx7uUn5Bhua-ac', 158, 'qI5Ub2GCNRcaIwUL8woYNqvt71oTBDT18wT1QGU304k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-64e7-7000-9ba2-7d26722114db', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-queue-open', NULL, '{"grant_id":"01a2cbea-64e4-7000-808f-645f6c4ba330","app":null,"capability":"platform.http","version":1}', '7TVLPSq9PB5EdCJnWyKJRadDUZqEdbsjYwwgwoRm8u8', 159, 'qSLO8GGo0_vHI_uw__UVrEKpTt16ZBbikbtPzvkcbU8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-64e7-7001-996f-af304ec54cd1', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-queue-open', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', 'Zil7yohwe2lJ9ZGg8PDShVEOb2QxQJrM7K9x6F8kOQo', 160, 'e_3bT_fEKMaV1fpt6qcaF0R0KTfu6fWSLEoeRlboKks'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7390-7000-ab0b-464f32c0c1cf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'loop', '01a2cbea-6d90-7000-bce0-438fd4c75a49', '{"name":"go"}', '_YEa56Rms3V9q6d6FktsRftRir5pCx2681-Zu_ZmP1w', 196, 'zQNzjV9u0AeumHOGy--3pjuyInqkex-1gZQpJ9eWq1E'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-739c-7000-af2c-f2e7f3a0bfcb', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'loop', '01a2cbea-6d90-7000-bce0-438fd4c75a49', '{"name":"go"}', 'YZMI9k9TRVa7gVLxGI8NW7blnJXD2SJjK3FgSyhCA5Y', 197, 'GOdodVCRee11K6H0IfLwXsAyJuXJ_NXr32Ioa4ZkU9Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9281-7000-909b-256924e07d5a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-91de-7000-84da-ec21bd7b8107', '{"name":"go"}', 'UPHlNGiLoWMWSV1HeKSQkbtXvdkI195BS-xAp4oM8yE', 214, 'eJOoIgE_Dfa1VJ3GVtnKF8cle1kOqGUQQ0AX6aWMjvs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-93b2-7000-bbb6-3ce340984d82', 'script:not-a-number', 'call.allowed', 'not-a-number', '01a2cbea-937e-7000-9975-c80489391b4a', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","version":1,"count":1}', 'NK87I_I3M51auNsoyCBFdyJKxx1wdJcJWrSLPoa-bf4', 221, 'n1GxVb55AeuqvGjb13B2L9sqj09uz0Ix0SYzKpNW7oA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-93cb-7000-b76e-05d25809b774', 'script:not-a-number', 'call.allowed', 'not-a-number', '01a2cbea-937e-7000-9975-c80489391b4a', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","version":1,"count":1,"repeats":true}', 'w9y_HWxNkrmxGfegjenIFW0aMvs3g-B36ivmv28_S3M', 222, 'ck4cLxMJDkjJkC9wu99YsyjCrumawbgfuG6lX_Xj0kk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6571-7000-a4df-1e143a380d32', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-queue-github', NULL, '{"grant_id":"01a2cbea-656d-7000-bd86-8d071f8192ac","app":null,"capability":"platform.http","version":1}', 'DlO10gJuiG6UgE6OFY8Adb_IIcwZeZq0SmVSJd8jAPs', 163, 'oqYmufYwkkJbrBaJtfrD6pCi4NX0m0ka94jMTGONqY8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6571-7001-9b2a-8e5e0e20324b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-queue-github', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', 'dvcJoVjGB58cCjxr_ILwY8V5jaxVOjszbFtNRqUSKaA', 164, '-dJw3L3TK9-XMNOV9-xH0fkOHT5uSuhijpW7sL7IjZI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-657d-7000-8aab-2f65b77d029c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-queue-github', NULL, '{"grant_id":"01a2cbea-656d-7000-bd86-8d071f8192ac","app":null,"capability":"platform.http"}', 'OpmxR3xvJ7aKgEiVYFQe8HlVS1688Lh_17RT8E94ojg', 165, 'b7YKHC8o6FRaWBFaMfJ2boD1RFi1Hc6djhfIrBfBFo4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-658f-7000-abe8-6f99e06e4787', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-queue-github', NULL, '{"mode":"queue","verify":{"scheme":"github","secret":"webhook"},"idempotency_header":"x-delivery","retry":{"attempts":2,"backoff_ms":500},"requests_per_minute":600}', 'zGpWPs6DSRKf9V2JRJ_9vChpVIHLNGqwty3ZJ8A1ERw', 166, 'yJBSAcVB4sHzcvDb2tcB7F5uIryXXbWsh-IFPGIpX2g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6dec-7000-a0d5-ac104540cd4f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'loop', '01a2cbea-6d90-7000-bce0-438fd4c75a49', '{"name":"go"}', '6hN5OcIY3-9QSz0sH3ytNexQgv9hQ99X6BSpZjvyiHI', 194, 'SEfJIlH8z-0rGPwLWWwfZs5qiRxfL5Benc9KWy3JTds'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-64f9-7000-94d0-6c564e99aa05', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-queue-open', NULL, '{"grant_id":"01a2cbea-64e4-7000-808f-645f6c4ba330","app":null,"capability":"platform.http"}', 'UNlGhuPQo_lO3bZT6z2XBmcqhmStJhlc9IxWmhVcxe0', 161, 'jYz7nxQbqNZbjW7tABMBTKCmh0-P36EjNckinXGXgkg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6510-7000-8201-f8fe6cb3e9d5', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-queue-open', NULL, '{"mode":"queue","verify":null,"idempotency_header":"x-delivery","retry":{"attempts":2,"backoff_ms":500},"requests_per_minute":600}', 'lfW2_5R_El68y0JGBy0DO3UKXAw0Y74WbsN1dfM3AEw', 162, 'CJ6shqkBnMPgK8C3a0CDJLfjqZwnIe_hZpxtAXliYog'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-65eb-7000-a3b0-a5de794e23a1', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-wait-standard-webhooks', NULL, '{"grant_id":"01a2cbea-65e7-7000-ba6c-2f6f86bdb7b8","app":null,"capability":"platform.http","version":1}', 'iVGHNU0KXj6zRpHZDSN10n-PKmJ2prQNYW0UPM0vZgc', 167, 'YoB_Wq7M8KyWA832HNXA8AoqRTWrVilp4c-pKCRKEjY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-65eb-7001-8110-07701a6b397f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-wait-standard-webhooks', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', 'mY8gstqu1_wEHeWe4FuYKO3FuFUhdPchwHuUx6-4Nug', 168, 'rhxIigHYaGU5iZgQkVi8g6Gu3_GncQAvTGbdy9jgG8o'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-65fb-7000-8780-abf0a7e8cbbf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-wait-standard-webhooks', NULL, '{"grant_id":"01a2cbea-65e7-7000-ba6c-2f6f86bdb7b8","app":null,"capability":"platform.http"}', '2rDOJupN2HErNPXKPKZMPYcSBdwVTPEa8iZsyXjTrUo', 169, '9nubQF_Gnv93VlCbUtLDn_JqT-2qhqNVfyhPoddeFiE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6623-7000-8031-e63923387620', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-wait-standard-webhooks', NULL, '{"mode":"wait","verify":{"scheme":"standard-webhooks","secret":"webhook"},"idempotency_header":"x-delivery","retry":null,"requests_per_minute":600}', 'duWDPIZUnN9sA0k1mNjv_uvWfYjOliaodabO1s9wVls', 170, 'PpoWe-UBpGLpEx2AbFww8mKEQN04gZmClpo_iMAw9Wc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-66c4-7000-9cf4-6599843b0dad', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'url-queue-stripe', NULL, '{"grant_id":"01a2cbea-66c0-7000-a10b-65d66a8c0662","app":null,"capability":"platform.http","version":1}', 'mH_8r-bMYkwl5-Pxk7I8yykIWWcqNOSXidKR0Tpalqc', 171, '4gfhHRmA2bcX3fV17Du8QW8jI4KlfywK6FhlMgECOVw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-66c4-7001-8772-33488a61ef5e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'url-queue-stripe', NULL, '{"version":1,"hash":"32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9","app":null,"released":true}', 'Pa-G6Nvw3EGHcgv4mjL4TYhJUOhoMyW7hSKGqvB2_H0', 172, 'VBPPc1sMYwmfwvj0b1fwiTZD3Iy7t2I_xoGzBoNyV6M'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-66e2-7000-96c1-753e9c00efce', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'url-queue-stripe', NULL, '{"grant_id":"01a2cbea-66c0-7000-a10b-65d66a8c0662","app":null,"capability":"platform.http"}', 'UIfxKeQF4ZnRPSt8cMFoJoGQyOi3ZQYhekJH7qb0rsI', 173, 'l6UXDY7W4yn6BYR42SJvXpxY50hL16XSRsbbR3ZFsZU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6703-7000-af4c-a1d882cb6d02', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'url-queue-stripe', NULL, '{"mode":"queue","verify":{"scheme":"stripe","secret":"webhook"},"idempotency_header":"x-delivery","retry":{"attempts":2,"backoff_ms":500},"requests_per_minute":600}', 'u_F0ItHLab3TK_QDa-MHIWlvjfiX6za2NzhwPBMUERY', 174, 'LDK-dyZcuJXMXF-dRvkf3kD3TOv0Fr_yGb-VhXyhLRM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-691a-7000-a180-8cf8ae9a49fe', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'timeout', NULL, '{"version":1,"hash":"4cfe8559a0679eca45216429af3fc7db8201fb36c338251a15cfd540c18dab4b","app":null,"released":true}', 'JyNPbp0M83nWx2RQcRZeV8SluvjbBM3V2NXrI2hR-3g', 183, 'GMrc69vxFK0LDe0gpszEx34FLi7S0USj9snW7HjPZvI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6984-7000-aee1-851c1e3e3a0a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'timeout', '01a2cbea-692a-7000-8c00-6d195c21f8ad', '{"name":"go"}', 'DX78rhLkFes6WVKljoKNa0t96LEJaYS43fgjt2KUhP4', 184, 'IzTvd3TEEZQLsfRMziXndrrdMk_p20dMR2yp7aYMhdk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6a59-7000-8b12-250dd9024912', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-69f4-7000-bf97-b40bea078de8', '{"name":"go"}', 'mdF88mihPwNyLb15726u60m5k1iGgK4Y9BiTQnEMv8k', 185, 'f3vhYiPwoGS_h6ILs9D6JWaTr4uBDE4d5WO_slsp__o'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6af0-7000-a973-df1e400ed7ae', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'signal-wins', NULL, '{"version":1,"hash":"3c2c1fdaf5f469e93c79f8e52d076f55c6742f34d5e44a97b7418387e3d0f275","app":null,"released":true}', 'mTkP6l-hfe1D3aWOOrJgd7GwCcON-CHoG86ndiiAcV0', 186, 'GrVY5ZWjqugDuS1IlvsTekbNOkmJOXVjCX8ffS29b-4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6b55-7000-9153-c26548624e5d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'signal-wins', '01a2cbea-6b0e-7000-ab03-fee59c92ef41', '{"name":"go"}', 'ZeQg_64PwbdJqyep8jUrdKdRzB53UCLEvjj6NCPbYjU', 187, 'BMZw4NEHpkqFwRFCcUkjcz54N30cyujq_KTz27hf4TU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6bb0-7000-8cf0-006e016f56c3', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'signal-wins', '01a2cbea-6b0e-7000-ab03-fee59c92ef41', '{"name":"go"}', 'WO_JwOHSOsr-_xykdt2Km875Ghsu_rtSG4neWH-IuhI', 188, 'Mq3X3lfJ-YDfjJ78lxI2e5ihDUQxtxJ3G-7V9Mi_7wU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6bf9-7000-9d84-ae86da554ad4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'signal-wins', '01a2cbea-6bd7-7000-9e63-9bbc8c6c5721', '{"name":"go"}', 'kWVWaCTb5IvfOI-o7Lg4s-mFedceO3RDhW13YFuZu-U', 189, 'GPQGKOlsrNp5mLQuhTq9rK54Zthqn-A-6OlmakRpKTc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6c6b-7000-a8e5-af7ccb4451df', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-6c25-7001-af86-be457822d507', '{"name":"go"}', 'DKOFxPoLSC_oOPjz8Z9XxkdTNfYXPYLWBibPZ8Ho_Vo', 190, 'zDXlS9ynWIr0pFMP0iVzAahSEBgTmkStqX_vG0fha4I'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6d03-7000-966d-07fe471f7da0', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-6cd8-7000-a93b-88dc86d41c16', '{"name":"go"}', 'bZwuZ94_2q4BAUPmin0O05J_BMBrWJVJqb7ZS1PLGec', 192, 'N45FYJQ4nN0-V-g5dk_EGf1qb51eH-SsiyDOa-lGfjc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6d80-7000-8aeb-dbe339970e3b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'loop', NULL, '{"version":1,"hash":"63b2784cd4f8abfe4a0bfc602559cc0f2cb2734906a0fb0f8e8fa716cada15b8","app":null,"released":true}', 'gS1MjS1Ipd22LfsuxCwXolstCCmiGymibRqwxaW4WWs', 193, 'PZkRJCGpEvfyLZMwTO6PFXybV1mCWul3Tm8LEFmUQ_U'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7989-7000-97ad-847b9b0abdde', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'loop', '01a2cbea-7958-7001-8027-acfc851e2671', '{"name":"go"}', 'qp7D0BBUOkAltyn881Dpdm5g0TwO7frAe8xW-YmBho0', 198, 'EeDSCstlIqSVypyPHCJjqmf2gTDw0C3383M_SSClejY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-79ae-7000-af15-574c9fe587f0', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'loop', '01a2cbea-7958-7001-8027-acfc851e2671', '{"name":"go"}', 'ozXrR0RmlMwbh7pmQ90vwMfiAfjEugdILHjJnsURQcs', 199, '4rTj8kQsAWBsybd4roM1h0k6bq8Dru_xcNGCABE7-nM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7f79-7000-bd7f-b788bde7b9d9', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-7f33-7001-b7cb-61673e9fab82', '{"name":"go"}', 'hEjYCcPLafEN0wAIfT5pSM-MxxFmBMUq8o1ANj5P-p8', 200, 'BlctOs8Eo-axyzyrfs8OofdTn_tSvDuUFYWNAwI9j7k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7f9c-7000-8390-3f5c05642d38', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-7f33-7001-b7cb-61673e9fab82', '{"name":"go"}', 'WQgYv9PPbnV8iaVhquz4ajo5ekW1M-8RUoDQOPDlK-4', 201, '7C-fQGvGu8VxLxA3GMhqj-MAKG1RZazx07PoRSjq08w'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-8b3c-7000-b4fd-d20c08efe6c4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-8aff-7001-a49d-b12ab8ef3f63', '{"name":"go"}', 'MVXyCbAnqBolaSnc0sNwcZjndDGfAxekYlo4wYfwq6I', 204, 'XosKSz1IU1Rgc9RjFv6_A3y1oKLrDawgWnSB6qVW0bE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-8b82-7000-adcf-d42a94a67b55', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-8aff-7001-a49d-b12ab8ef3f63', '{"name":"go"}', 'hyZrBTleAKUXUQ1CnrEoXVZc4VnFK8p4Tas9hZKuEYs', 205, 'Mc5Rc_oIrQ6SlUb5pYMuCTb2Sp5iu3F5u_9CjSOxwNA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9155-7000-bb4b-077fbbbe4801', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'untaken', '01a2cbea-910d-7000-aff5-36b54484673e', '{"name":"later"}', 'tBvgC37hDwdjzUS7Q4C48Xi9AWewT8_x7TnqdGfGX5Q', 207, 'KvzClG-Ul2NPlKIrQfX-nHxqG1ruZKv46JnB_r4bdhM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9163-7000-a0ad-bac41daec2d8', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'untaken', '01a2cbea-910d-7000-aff5-36b54484673e', '{"name":"later"}', 'cE0zktUlEC1jitCCBdpMffxLophKH0JcfznQ1p1fOJU', 208, '-dzeC0XY3KoO2KjeGacbwVaS_9DlxqxXWheeI87ll4A'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-916f-7000-9166-b61fa3e7dbbc', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'untaken', '01a2cbea-910d-7000-aff5-36b54484673e', '{"name":"go"}', 'x1IX7pdxUqpZG28N3mMcvp9SNCXLlw3MxRKqGPLUJq4', 209, 'Wksz21MaJ1OlT-wa-BBIHr-BoWcFEBMgz-G2INNGl2k'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-91c6-7000-8127-9199cd74112e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'untaken', '01a2cbea-919e-7000-842a-5a7962d3d8af', '{"name":"later"}', '-ErdnvmIroFUx-zZNUWVS0lk_K1USdMOgXgbIjtxIj4', 210, 'ckXscY2EsJMT5xr5_CCIO-dlRXEVc3b3XKF5s7MrH1c'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-91d2-7000-a500-76c3ca599227', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'untaken', '01a2cbea-919e-7000-842a-5a7962d3d8af', '{"name":"later"}', 'MjhNs3YrvAXgNgNwRgCSqXkaRKmfEh-fGlCWf2gmyE8', 211, 'WCGPXyCDOwee0kqqkq2jEZmOtjwwzn_ugmCw6eKHph8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6cb5-7000-922b-1f87a83dbdfa', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-6c25-7001-af86-be457822d507', '{"name":"go"}', '9Rbtkc9Yq5B-xp26HpUubZqGsZV3vgBND8nkz--Y5BU', 191, '2KOoNHNAxUZdurdrqOzB0YFxok7T5EKXWifckqqO7i0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-8533-7000-9d0d-0b5705711d52', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-7f33-7001-b7cb-61673e9fab82', '{"name":"go"}', 'f1IoWAZXm20nCpCqY4mJ8U9OmmNfUpXkk-azgkQS2Yc', 202, 'YMs3Hux_zY6lXDO9xqdjaYBuqeLnaWYC5yciv1GkGYA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-8537-7000-b145-0919a44555a7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-7f33-7001-b7cb-61673e9fab82', '{"name":"go"}', 'tTo_ZT0eEI4w0YYymVPiclWFcHULVwhTJzGJ2m9pxmI', 203, 'fNd7CpoqfcXfDANyK2nBZL5jBk0uchoeTlov4sVXvog'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-92f2-7000-b21a-88bf102930b7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-92c4-7001-99b0-60a74c28342e', '{"name":"later"}', 'f-MHNzCGvTaQMC2aT47kotEqNdC4VpWytmHbIKfjJjk', 215, 'ImJB4DkAke9YgQw3okEcsPNrcMASPyBW4x5dTq_uheQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9308-7000-a1c9-51e4383df878', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-92c4-7001-99b0-60a74c28342e', '{"name":"later"}', 'b08ak21GoKmaAFX8X7h76kmaPmmgpRn_KYAiv7Gp4Ss', 216, 'hFyfOzizMwPNo_lz1agDFTn0Csv6m5vT3_1PysKNYuE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9346-7000-9244-4edd982a2a97', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'not-a-number', NULL, '{"grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","app":null,"capability":"platform.kv","version":1}', 'mViJ7WeYAeFp1JOdPA_5-pc6rDiTS0dS8dt297lycJs', 217, '7WEPMsDOuKw-9qxLwECxtNvS_x4wBC40135UZ7dDER8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9346-7001-aa2d-0e48705de706', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'not-a-number', NULL, '{"version":1,"hash":"b30bacc694b155b2a2c01032a960e41c5ce5afd398614e52b44b8e69ea675b11","app":null,"released":true}', 'WFJ5dhYYGG_cHNDnpN6G5CcwOZY3lW_z1LUOhH4rPmA', 218, 'zvx-ZD0NiW2_66dePBs5lnNdQSPcIGL6xbTsF4tmACc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9374-7000-a81f-d8ab64aa9059', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'not-a-number', NULL, '{"grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","app":null,"capability":"platform.kv"}', 'F3qqoJ_Uq9HqRfqy4CGXcUgankcE6XBDceks-r0n0DQ', 219, 'UsYqSzUxTGJFgEgOM6GmfW7_sye7P8bvcxekH8cTcRs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-93ab-7000-a111-651896755c4a', 'script:not-a-number', 'call.allowed', 'not-a-number', '01a2cbea-937e-7000-9975-c80489391b4a', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","version":1,"count":1}', 'hI_LdPZ9KS8ZPPlEcgTNH1tBQ5QfxaVJ9pGjJnTr7PQ', 220, 'nm39cmhGHg6iHqHVpBuDky2UlqvCrDmBF4wswIu0NBo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-93e7-7000-a088-48757bb663e6', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'not-a-number', '01a2cbea-937e-7000-9975-c80489391b4a', '{"name":"go"}', 'KoFGxgjufQ6k3my1Q0reFenFR3rEO1Rr29X4pdS8f7o', 223, 'O2Sn337wRImLtuYlqf5KlkGCfvjFi8yBK6grxYX3Kxg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9649-7000-8f25-4a763d0598c4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'unawaited', NULL, '{"grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","app":null,"capability":"platform.kv"}', 'MqsQ8_xZmZiSvsWuC-6TbVV8AIkledUM1c22mpjeON8', 239, 'VJhME2MgsOqn-OJd3TCtSHcbumLQWsaZpJ1QZYXfWd0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-96b9-7000-95af-5a5b34132756', 'script:unawaited', 'call.allowed', 'unawaited', '01a2cbea-9651-7000-a366-b53a983d009b', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","version":1,"count":1}', 'aVp-ci4ZbvlUWjztxEe56tKYuRd3-1mxhItqDem8PtE', 243, 'TwmQbCIJYtQN2s3jjbgpU-PDPL5tcGJ0LYuygM_50nI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-96bf-7000-9fb5-a0ae686a44a6', 'script:unawaited', 'call.allowed', 'unawaited', '01a2cbea-9651-7000-a366-b53a983d009b', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","version":1,"count":1,"repeats":true}', '_ywLrNEmTyrBn2NHCZkBW9BOo5AJcqDQxx-Uslllaoc', 244, 'e7LWzR1JNca72e9TrNyyJCVE2wi5aRvwJ2HseSg9qck'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-975c-7000-a4bf-e94563352f78', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'unhandled', '01a2cbea-9719-7000-884d-bbf4a55abb82', '{"name":"go"}', 'JOidNr4mgCPoqRlFYpySp0lubKL1qtado4GUTKjX1TA', 248, 'LclwgiR10Euxsf4Bhe8fz8KmwwoBA16OxOhKNzZULk8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9850-7000-809b-1ad2a707fa0e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'credentials', NULL, '{"grant_id":"01a2cbea-984c-7000-8eff-1916c8acff13","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', 'gJX7CClHfLdBQ8pzKOZq8hbn7X9_CajwknIzi336dZY', 250, '8lsRKYLsMQjubZyRaFt5g5bjEX04s9o4aO0-sH-LpCs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-99ae-7000-96c0-7968758ed5de', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'placeholder', '01a2cbea-9970-7000-9a2c-d5860484f610', '{"name":"go"}', 'JqxJz1kHdgYbu2Z18HNLsIC9ajOZSeFm2pI6_QfCB70', 264, 'vzJQ34ZXcDxcs41CK7CO4roXK1FxTxqa266KhJt9EVo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-93ff-7000-8e1b-15f3aa3a78f4', 'script:not-a-number', 'call.allowed', 'not-a-number', '01a2cbea-937e-7000-9975-c80489391b4a', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","version":1,"count":1}', '_QgNHfrZOceAmAAzQzwS4-D5bT4WUtuxiD9LXAWviDw', 224, 'ytOxab5vT7vXbAlbO2Web4rLJeNNG_f8K1F-GqAPqN4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-941c-7000-9f5b-afe6faa12ae8', 'script:not-a-number', 'call.allowed', 'not-a-number', '01a2cbea-940d-7001-826d-8142ec47ded5', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","version":1,"count":1}', 'G_Gd7965CilMdUjaKw9IFwp1YJuuYKB2EJgwgKLUSTQ', 225, 'vgriwo7Zt2KrDj5ZAWf3plXprrmO5YP0L1yHO-k0CYQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9422-7000-87a2-317953c6631b', 'script:not-a-number', 'call.allowed', 'not-a-number', '01a2cbea-940d-7001-826d-8142ec47ded5', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","version":1,"count":1}', 'TNvzeueXP7v6FUBs06AxLlUKUbO0szr1ygvR-5PHuHU', 226, 'RChaFMQai-zfX-Etl_2d8BBG2sddHNC9qtnOSMylu3c'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-942c-7000-af3b-6064cb1cfc7d', 'script:not-a-number', 'call.allowed', 'not-a-number', '01a2cbea-940d-7001-826d-8142ec47ded5', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-933f-7000-9816-d075f4488c3b","version":1,"count":1,"repeats":true}', 'YGE3q627ANjMAn8FWUb0gCRKlHJSNmJZ_65WNFeQs5Y', 227, 'kIYIiVlleY-CktjlA93dt_YY3DkflxrzBU2rhfQx5jU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9466-7000-9725-db77a1487b1c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'not-a-number-queued', NULL, '{"grant_id":"01a2cbea-9461-7000-af7d-c150d0a986b3","app":null,"capability":"platform.queue.totals","version":1}', 'x8nNoU6sRHE3vy72hOfLa_7i0BfZYsOZfm2ppF_24kM', 228, 'cwOPw4ytXJOcnpzLBESRkzNQ6yXoH9s7CnyRMCJYIus'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9466-7001-bc39-027918d3148a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'not-a-number-queued', NULL, '{"version":1,"hash":"4ae098c1f06b2d345a817d394dd42d3738128148f58f8a95df375153b2de06a3","app":null,"released":true}', 'kzxjLgaSk-AoRz443thy2WlLaY_Sp8LYGstk1ShXoZc', 229, 'oeWxohxQoQw_c-KK2_kq-XEKx6rY8C6PjQwNxIAuA58'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9475-7000-9b8c-44d9a2441e18', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'not-a-number-queued', NULL, '{"grant_id":"01a2cbea-9461-7000-af7d-c150d0a986b3","app":null,"capability":"platform.queue.totals"}', 'KpPLANT8TSjy0tOo0-OnYk4gAeqM7HUB5QqVFmqFiIM', 230, 'lXQ_P1k2I50yuR5G3qFgz8vXPyRohOmJrYI2zSjHL8E'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-94ad-7000-b143-5550cab2e4e9', 'script:not-a-number-queued', 'call.allowed', 'not-a-number-queued', '01a2cbea-947e-7000-b6fe-cfe598baa1c2', '{"binding":"queue.push","capability":"platform.queue.totals","grant_id":"01a2cbea-9461-7000-af7d-c150d0a986b3","version":1,"count":1}', 'G-760_B3-By2ND9JYvnNfekCTlCBxxEC_T5Tzxf8CBU', 231, 'Ikpc9D3vv8meC5YaIsPE7lHaio7ANvF2-bu4xzOJCdI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-95a3-7000-93f0-da2ec72ddaf9', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-955b-7000-b143-ca30f6477f1f', '{"binding":"queue.push","capability":"platform.queue.totals","grant_id":null,"version":null,"count":1}', 'DwPl0Pz5wsi_C5wtw2MQ_DtuS5LbSMamAekF1fxpO8Q', 234, 'MIvLOX3GuQiBcwQVEPaVsyJaEpa678N9Jk50s0cxanc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-963c-7000-b0e9-0b4dbeae1af3', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'unawaited', NULL, '{"grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","app":null,"capability":"platform.kv","version":1}', 'kYkAqho82dRNwDhWRHqRpbu6KmRQbuErlTOYJVVlw8I', 237, 'khPjKY6wHqBCQSjePy2wryDiGinUqm3f_hd1ID_iKg0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-963c-7001-9f42-adb1bab3941a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'unawaited', NULL, '{"version":1,"hash":"0d2b0c2ee4ce9c21b58b994ef587278642f164495be3fdcfa509b78c45ef6b9f","app":null,"released":true}', 'NoDsA6vSl9cp939X_-4P7I-iukv9RHqRsNCW-3Q7x0o', 238, '0pHVEK7--q8M-oFh2dZWXssq9tcozvqDRN3t5HCkBco'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-968f-7000-8542-f79d82cb5eb7', 'script:unawaited', 'call.allowed', 'unawaited', '01a2cbea-9651-7000-a366-b53a983d009b', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","version":1,"count":1}', 'AcJ4-yBPxUUQ4S35BmipNyoZm7VsYp0cTcJQrRTxUfY', 240, 'ZtUt_sDpSoA2s49QLReOEH1KPS06vf-v8UCBwRXMG8Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-969d-7000-9a78-d46c1b173a2a', 'script:unawaited', 'call.allowed', 'unawaited', '01a2cbea-9651-7000-a366-b53a983d009b', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","version":1,"count":1,"repeats":true}', 'i17xA8vQJGt_8qJq8y9xXy4Bz2jzHzsagL5BgqkMdmY', 241, 'L90yes9AZKtkmm4XeWgdGepahb-rJstDDGtq9AsFkZg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-96a9-7000-b5d3-cf68410bc2e3', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'unawaited', '01a2cbea-9651-7000-a366-b53a983d009b', '{"name":"go"}', '_1MdHdvm4qqgdVPtYWDeIRSAGQemSPCjFiQzPRZkpv0', 242, 'zWKBAnLHXfPEUAiBCqftO76KYp6kgRlJAKKa5Dxcb_c'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-96d4-7000-9594-5c15911ee6a5', 'script:unawaited', 'call.allowed', 'unawaited', '01a2cbea-96c7-7001-96c8-d3b09ee2af3d', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","version":1,"count":1}', 'gzUiBFVXbiFsLRXBIKTt8u4jF1U95rkURmtLwg9wDTs', 245, 'pe9NZkyy9yS3EwTm0o2Ypn1ikC7aElBa6PampNCcql0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-96db-7000-a459-1964d2252f37', 'script:unawaited', 'call.allowed', 'unawaited', '01a2cbea-96c7-7001-96c8-d3b09ee2af3d', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9639-7000-9360-f31fd45e7ccb","version":1,"count":1,"repeats":true}', 'zQiYao9jN9E6HRC1Z9w_vN6d9XFqxLkRZSdxuxUHeVQ', 246, 'cHNwWdmStuuHggaa1_Ilc4l67uMuLGoMaSXNTf5v8P8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-970e-7000-9bd2-40a547e5619f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'unhandled', NULL, '{"version":1,"hash":"c50daac729f11c85348ab929e72230bf9acb2323dd4706a15fd903265ca262dd","app":null,"released":true}', 'IdKAacNIJsne_fy0k7JLQqN31T1E_GNpoyCXPtKUw9U', 247, 'OoQmUExQwbyDLIv-Kdl60Ff4UKeiZHu9x6vNTs970iI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-97e8-7000-aab6-0503330d2890', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-979f-7000-bd0b-3ed6aba9a2df', '{"name":"go"}', 'ey8qLoVzKkohx0FQF7HAw6xW9TowDBNOFn2j-wq6NJs', 249, 'lydDEJs93LDuJMZ6SVpXOsjyfLD_GDGaR2OPdjr-148'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-98a0-7000-989a-24c54e127cf5', 'script:credentials', 'call.allowed', 'credentials', '01a2cbea-986d-7000-9e99-c842f09f2988', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/visitor","grant_id":"01a2cbea-984c-7000-8eff-1916c8acff13","version":1,"count":1}', '2WGVCQrIbFJhmnZxyXOFBp99C4r9PAeEufO8HlF3SQ0', 253, 'Vakh8IEpAztqF-oDsSmfz28pBS_LR2fqYmiULaYVzz4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-98bf-7000-8016-5ed4ba0639e2', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'credentials', '01a2cbea-986d-7000-9e99-c842f09f2988', '{"name":"go"}', 'vGYTn4AHLhP_9LM_vx_EGFqZIvlMVE2ELXZ1cGvnqFk', 254, 'hFcbFG5a5fGlsBr_ztLEOVkPPUu6zDY9fMAhe72l6ts'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-98dc-7000-a303-4e80b39bb5c2', 'script:credentials', 'call.allowed', 'credentials', '01a2cbea-986d-7000-9e99-c842f09f2988', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/visitor","grant_id":"01a2cbea-984c-7000-8eff-1916c8acff13","version":1,"count":1}', '3HUJN9FOv643MlD7LGa0Inp_z2oJyVWGqAd1EAYvhHs', 255, 'tRzOJplvjAeIL_e2huLfWsBeC-jc1YwhoJsVyfbL2nY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9850-7001-8b9a-a6ef057fa54c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'credentials', NULL, '{"version":1,"hash":"a69eeaa898dff47116a97bf1ae9360cabcc6335489ed166ff67633fdbe9a773f","app":null,"released":true}', 'U8wMqc-brjuYcixM2GN1OXQgKB2x1nt6Ao0pyb4Ob14', 251, 'SWxDE_v3qUHgioUq0Qsg0w4m3cQamPxnNDIUAvUcySw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-985e-7000-86bf-ff48384e2d5f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'credentials', NULL, '{"grant_id":"01a2cbea-984c-7000-8eff-1916c8acff13","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', '1kPo6Cx3nj6oAXEfZjZTTYARPj8EVpxEe8fwAQ4YZww', 252, 'i2WKwqV4R30qfbAyMvIp6gPjl3VPyii_B4kqPeQA9UQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9903-7000-b9a3-ffd56c7a1cb8', 'script:credentials', 'call.allowed', 'credentials', '01a2cbea-98ec-7001-abdd-14d594974dfa', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/visitor","grant_id":"01a2cbea-984c-7000-8eff-1916c8acff13","version":1,"count":1}', 'weitqaGVnG4KKE6SDDpXjTN9uCRbhxHIe97kjdaZxJ0', 256, 'TCdK9G-cRtpZKh83rCG7r2Kxn_gplNRSvg5046_KslY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9940-7000-8314-57b4923db00a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'placeholder', NULL, '{"grant_id":"01a2cbea-993b-7000-8d35-4a3379bbcaed","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', 'xLHpt5Q_ylgCXE3JxOOg1zPptLz4ZY2QQkngHbaEJ5U', 257, 'THxMhJczJ4Z_dyNq89t6GqJfQZl6OvysJhaF-v_4el8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9940-7001-a775-6e44d5255446', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'placeholder', NULL, '{"grant_id":"01a2cbea-993b-7001-a8c7-93d6185b6940","app":null,"capability":"platform.secrets","resource":"token","version":1}', 'pYNIQ3g0joQkkc4-knjo8oGy4dJzvJ0bMiWOA7p4LCA', 258, '7cMTOQOalK28_TZcAmi7vrfrIm05J6hnVh9dmg9QGCk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9940-7002-8bd9-d2a1d78420f7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'placeholder', NULL, '{"version":1,"hash":"f5e5fc8986459af7819e044983fec213a7d503b11b6b0b7d846a3ebd7cb46ae5","app":null,"released":true}', 'HIiv2hWcZTETInYYchVpN727d7qHEEL6TzodaCy8Lgg', 259, 'FRgoIVQz3kbskcesAoTRPvKIvycqPsrZ-VGpWIAlZPg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9956-7000-9e31-436c52069eb4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'placeholder', NULL, '{"grant_id":"01a2cbea-993b-7000-8d35-4a3379bbcaed","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', 'Uk7DY4uCTZYVhdYeTzAA0bTQUY2UoTdG--LYVwau88Q', 260, '9-vNtC6bEuXEilhTSXp_NQd8wzhyZOwtAL_nBl1tESI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9967-7000-a7f5-eabc63072c38', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'placeholder', NULL, '{"grant_id":"01a2cbea-993b-7001-a8c7-93d6185b6940","app":null,"capability":"platform.secrets","resource":"token"}', 'OLH08tYY4TCAS1g7XnJm8BRp67VJzxg9ZPUyBUm91lU', 261, '0hwK-ARuYWfQpUNZPcABSt76Bu30HDCwlUf6qq3uQ2E'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-998a-7000-8e4e-c4cd4c7272cf', 'script:placeholder', 'call.allowed', 'placeholder', '01a2cbea-9970-7000-9a2c-d5860484f610', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-993b-7001-a8c7-93d6185b6940","version":1,"count":1}', 'p3BjaC3gu3v4aUYDA6myW1CwTdj9CA-U8Jo-o-9Vg8g', 262, 'f2OXxsBuQ1_8mbnGfmmTJrfP9H9Gttshm8ztSR-3CNk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9990-7000-862b-5fc3afeaf500', 'script:placeholder', 'call.allowed', 'placeholder', '01a2cbea-9970-7000-9a2c-d5860484f610', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/secret","grant_id":"01a2cbea-993b-7000-8d35-4a3379bbcaed","version":1,"count":1}', 'QBh2h9MCd6nJzJ49a55PxR9JBHK4qglJmqcGVH6hxtk', 263, 'UqvsNmq6PEkuTf2dCbf0-j2Na-8vwS3Gf4TTBY9zjwA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-99c2-7000-bfdb-70313d5eb468', 'script:placeholder', 'call.allowed', 'placeholder', '01a2cbea-9970-7000-9a2c-d5860484f610', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/secret","grant_id":"01a2cbea-993b-7000-8d35-4a3379bbcaed","version":1,"count":1}', 'drFNytBT-idBJ-mId02Uc_E_wlF-35LHubSSUQfOKhk', 265, 'cuzc9w6HQ9e9niGqHsE0WdAYcSvNbSqaM4Acl_7jNQA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-99ce-7000-baad-143772ffa270', 'script:placeholder', 'call.allowed', 'placeholder', '01a2cbea-9970-7000-9a2c-d5860484f610', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-993b-7001-a8c7-93d6185b6940","version":1,"count":1}', 'FyF0ku-kLY1X_Ra-rK-IeTHDFqa_pt-pvrNRVZWTdgU', 266, '1-4csY7L1Fndu5uE5EpbI_rZu9TeY7_V8DXLdHSCTXA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-99d7-7000-94d1-5b9ce6fbf995', 'script:placeholder', 'call.allowed', 'placeholder', '01a2cbea-9970-7000-9a2c-d5860484f610', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/secret","grant_id":"01a2cbea-993b-7000-8d35-4a3379bbcaed","version":1,"count":1,"repeats":true}', 'WFqI0PDW2rG60uUYkZjEcucPJAdfVTyy4jeDPt7LA78', 267, 'r_KRp5zVMIlxSKcooBnzGki9AzMV_bwuIHfnhuFEz9Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-99ef-7000-addb-0015ab14a5ce', 'script:placeholder', 'call.allowed', 'placeholder', '01a2cbea-99e0-7001-8264-2835cebca6cb', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-993b-7001-a8c7-93d6185b6940","version":1,"count":1}', '_yu_i6cYpRTM1ocAUyfLIKiIQWCEApx2T75uI2LQsAM', 268, 'lg0pBSf_WIQCLMY9uy6LnHKLtihApGvPxHjzJlAc6uM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-99f4-7000-9cb2-d85758ebb76e', 'script:placeholder', 'call.allowed', 'placeholder', '01a2cbea-99e0-7001-8264-2835cebca6cb', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/secret","grant_id":"01a2cbea-993b-7000-8d35-4a3379bbcaed","version":1,"count":1}', 'LFV_K2_sz-B58lqZzVw4U1mNQ8UYJf2zM8DvH_NGzvc', 269, 'yyjeWntUTK693vFazqSTIEpSvkRrcW3TBXv896RItWM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a2e-7000-a487-605382c9f998', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'misplaced', NULL, '{"grant_id":"01a2cbea-9a29-7000-ae5b-0a1f0b6199f9","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', 'nCGmGogEDzQdm2e2dXi-_gTvD2PleP6NpJfebB5rhXU', 270, 'Rcqh2RXVa1y4pAheBAIOelh7w1ogExjGPjxfHPEdfow'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a2e-7001-9548-cdfec27be009', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'misplaced', NULL, '{"grant_id":"01a2cbea-9a29-7001-bcc5-ec23ebdcf888","app":null,"capability":"platform.secrets","resource":"token","version":1}', 'T3gtg4bp4TVvCUIAEfKthZmKCQHq06HE9hMmRWIfwCQ', 271, '5iwmhz2fGQFaVKmIFg6R3qhf70FQgm8n5tdv5TmsLeM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a2e-7002-87e4-2895f7eb9ff3', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'misplaced', NULL, '{"version":1,"hash":"3f98bedf3278f68704f83d7148ca14044210c9ebb76652197d59bed78e7f9e41","app":null,"released":true}', '-3Yu03AvKsq4qm6m3evecNln77bimu8N1d40EM_4gTI', 272, 'lfv97tV-EQSBak0YyT1zTgL-meCPh0P6Vl_Oq6a-kZ4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a3c-7000-90a6-14b3a6e6af6e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'misplaced', NULL, '{"grant_id":"01a2cbea-9a29-7000-ae5b-0a1f0b6199f9","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', 'cUNGYJXLFhM0V0lKNL3dmoDrNORmYlWdv1cZ4x7_7S8', 273, '-9GXK1TwljtvPWN5zngcutLMZrSfQQWgiBNmcDrem5g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a46-7000-b89f-ad408de9781e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'misplaced', NULL, '{"grant_id":"01a2cbea-9a29-7001-bcc5-ec23ebdcf888","app":null,"capability":"platform.secrets","resource":"token"}', '79F44mCnFS6cHV7xAPLiI1u1aOx1BF2tTV8GpI6YTl4', 274, 'j2HTeW0SCVhnw56PBiKFXvuxUtfPSBAaN-xVUleV40o'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a97-7000-ac82-e1f3cdc3bdaa', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9a51-7000-8003-948bb064cdf9', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9a29-7001-bcc5-ec23ebdcf888","version":1,"count":1,"repeats":true}', 'hII6cuGKExaOlDoqENKXodKmADWutgJss-EdRl4YHUE', 277, 'uevIP0LO0RedR7Rg97HGwW670gByy5mGvJzUecHUR20'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a98-7000-8d00-1a72fb5c124f', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9a51-7000-8003-948bb064cdf9', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/text","grant_id":"01a2cbea-9a29-7000-ae5b-0a1f0b6199f9","version":1,"count":1,"repeats":true}', 'pHIx0WOEvX3oyMNkYg9BCUdg0Ic7jPWU9c0X_Ug5glg', 278, 'EZe7myO9UWAv8Fz42gAB-i-Ux8EVsuxQtNDIxuOcsR8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ab1-7000-86d5-b6649beefbe6', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'misplaced', '01a2cbea-9a51-7000-8003-948bb064cdf9', '{"name":"go"}', 'upcusfm_W9TMwiYKjZO48iMRd48DDu3D1IOPBlREI5M', 279, '-yFLM7OFMwur_w56utkCU4CAK-mgFkB8NA59IVFCBIc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9c26-7000-82b1-7b37c6d1eefd', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9bb4-7000-816e-5bb891b972df', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-9b63-7000-9930-8732c2795431","version":1,"count":1}', 'qTe654F9vWprUGRiSCfpN8i8uS_64Hd8or3gHdY8mfQ', 295, 'eVTRXSjcZm4_UDpl5AQCKFf9nnJZMi_0tKMJgsvAaRM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9c2c-7000-bf1e-f3cb0379a98d', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9bb4-7000-816e-5bb891b972df', '{"binding":"sign","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9b63-7002-9e05-cb316efc8c4d","version":1,"count":1}', 'FINHkOn_mlSUblXSBp7pcmA1tv8IMhKQRaSEuiSYs80', 296, 'mB1bDElDjjm386zBigVDYEhc12aHuphFEV-DpzqR0_Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9c47-7000-b828-a578e7d985b5', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9c37-7001-acd4-5133204487bc', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9b63-7002-9e05-cb316efc8c4d","version":1,"count":1}', 'cBn1agtPA4h2qp7-H7udk4gcuMO_SD_uEXF6XbHoRFI', 297, 'Tf1i8L6vLvv5FmRkSy94dQbbN2M9htuoLyohGCqwhwY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9c4d-7000-9e42-33c31ebedfed', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9c37-7001-acd4-5133204487bc', '{"binding":"sign","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9b63-7002-9e05-cb316efc8c4d","version":1,"count":1}', 'LYPuYKTordEbPqIswbIJ0HLgYGtGPbsKTII0EUuTNLk', 298, 'x5gizQ_X2l-xe2SBJfpYvT6O-T2sqLVQgd8SsoA2ci4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9c4f-7000-8d69-384d6da1c7d8', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9c37-7001-acd4-5133204487bc', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9b63-7000-9930-8732c2795431","version":1,"count":1}', 'mo-kqa8WzxGXqkaxl5BgG9p21sRs-WVw2UFfkEddvNI', 299, '3BUyuDBM8HshwSQ2FnTFHHxce-NTh5j_qBxDdjJa4JQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a65c-7000-a3dd-0ae321c549ea', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-a5e1-7000-9045-2d179396eaf9', '{"name":"go"}', 'giQhhji9VpnMfTcCG8rKip-sqjOvGrEc6RlxJCaN6cI', 363, 'MIyE_jubLW3e_T3Vcbc2YPQoCRX2T-DIGwnKrsp_Iio'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a66c-7000-8d92-e4201ecee779', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a5e1-7000-9045-2d179396eaf9', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1}', 'bl58e2kUGNBOj_yG9wy_T8xbjIEvL6HXJ1qhk7GrFqg', 364, '0DlEab5zlmQrGrAqwD6A-PBEfq_vuuQ7lw_Wsv6qvB4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a734-7000-a95f-9c040fce9b05', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'select-lossy', NULL, '{"grant_id":"01a2cbea-a72e-7000-9b16-06d576965010","app":null,"capability":"platform.db.shop","version":1}', '_Q8frOw5tf4__fvX8CcLz0CYlnu3GS4RWaqse22FdqQ', 366, 'FqPIZftlaC-yPv2J9ud9DIOJJE9K6tAfqJWO5DVU6bk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a734-7001-aa47-59b725a08396', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'select-lossy', NULL, '{"version":1,"hash":"c87c152c0799da6046697ef3fb80aaad746e8082316584edf7be991278784ebc","app":null,"released":true}', 'E-EttTCgC2X06SS1HXmNQwQb2d4i6Fvb-g2501dRd48', 367, 'o9IIzb6iaFUPcA0cuNib951z7snPdQoeOsa8PhR2qXU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-ab34-7000-8bef-92d872cd1db0', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-aafa-7000-967f-ba21b7914f26', '{"name":"go"}', '2CGfdcJWlc_mrPhuD-RnUryYC7mOoQni76_TtVQK9Xc', 401, '5EkCw8_N06eaOGex3z4UL57mjTEZtul0fqcAz42nZ7g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b20a-7000-b97d-f7e5570de05e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'answer-first', '01a2cbea-b1d5-7000-bd64-87340bf416cb', '{"name":"go"}', 'RabqQD93H7yT3CGwEjuyosqT4k5rR80VSZiDLtjmkhM', 422, '26vB3idEhaZVLK3NmykUMwApqYNTbJc2_Wcq_xdQnoc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9bfe-7000-bde2-51053c00d216', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9bb4-7000-816e-5bb891b972df', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9b63-7000-9930-8732c2795431","version":1,"count":1}', 'XLdTpE90E1pTmNg76jopoEWNeIFA5a0JdGfZJqusF14', 293, '6D22eAsiQMBhnyWj6h8p0UICQSrREHYs_L-lF35-iHE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9c13-7000-9c8d-a62b2995047f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'hashed', '01a2cbea-9bb4-7000-816e-5bb891b972df', '{"name":"go"}', 'EFpK8EZPi-HA-qK7I299nBOlWNEVe74-xgGqK1kelFA', 294, '0gSPTaqmfsDmlpMDvacWEcrmhUILCD4NsMfv9nFaebs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9caf-7000-b541-e20cb556396b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'streamed', NULL, '{"grant_id":"01a2cbea-9cac-7000-974b-32da741c7dc6","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', 'JaFopEzR8PsRwJ5kfVlijLK5Gw5MyYLTDBxUHusoY9U', 300, 'hKc2-FuvHsGsEIZykgHyiiz8lnTqyTK8iZ6sBFQv7Qc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9caf-7001-b9d5-2d8e983d86a7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'streamed', NULL, '{"version":1,"hash":"5c5afee6ec44e71a873b1ace22390dadbe093aa3d321ce72078995205bf4ff90","app":null,"released":true}', '6mK5IZIpeXokGO1iG1eHnaJEyVJT93cYjsPJoJm9WtY', 301, 'SG7Bvt_sgz7JYieQD3jpuxgNtIBN0aAovlEVNmUA3OM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9cc1-7000-af81-3b0686cf9855', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'streamed', NULL, '{"grant_id":"01a2cbea-9cac-7000-974b-32da741c7dc6","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', '5CDtPAVARnYefZO3y0ezlOYVq1f7M-4q133mdlxXLb0', 302, 'o3Xj9e3sfbrY-oyNyBmCrRvWNRwZAOFQGGq6hSZSMp8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9dce-7000-8102-f9871f4b4bf4', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'unread-body', NULL, '{"grant_id":"01a2cbea-9dcc-7000-91dc-4f7f6dbe0788","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', 'L467m5wl0OPd2htAD9RdlLN8JS4SCl3YB5BNxY5XuaI', 308, 'yvmzzOiko9O81OZF3-fBQOaMtvu-n2f8vnQT-Xlpb4Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9dce-7001-8469-ba25b8d6c26c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'unread-body', NULL, '{"version":1,"hash":"6e98aef3f86ba34d1223c10a85bafbe0ad86b590ca2accc89b2141edb2cd76b8","app":null,"released":true}', 'qOnwWjvITBX7ayPaS9TvPzDLG7YL5eZrQ8VlwJj7ezk', 309, 'mFXpqc5Dp_yW_ODHI8LPlwuHi7l__4lbW13HPotPfac'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ddd-7000-b996-4fc6d48b4623', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'unread-body', NULL, '{"grant_id":"01a2cbea-9dcc-7000-91dc-4f7f6dbe0788","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', 'bsvBxjMoq988XpN232yjk3orK8_16Dv01ZrVPRmvlIM', 310, 'kro0qkZ9lY6FwIPwfFa1E4vrZzA6ozPEez3O1T4Nn_w'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9e40-7000-af4c-bed843710d58', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'unread-body', '01a2cbea-9de7-7000-8a43-aa2cec30221d', '{"name":"go"}', 'x1s3YYCkpSx-WvAdx4EQcB7-RQK_Hlq6h_TcIssqkwM', 312, 'sG7RuxaOcMqeMLFiHmB9T5hEL8-U4anX_Bc3RifrsBw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9e6c-7000-b2b3-880d6668f23a', 'script:unread-body', 'call.allowed', 'unread-body', '01a2cbea-9e63-7001-9325-ec9df022f529', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/stream","grant_id":"01a2cbea-9dcc-7000-91dc-4f7f6dbe0788","version":1,"count":1}', 'tKfXCDOTNA-Cvf-djRkFTpvsZlJ7GoLrygB9lou3TKU', 313, 'MqeH27MCCtv3RyO4aWcvgKlPfgW2O-G-aYwrvfIMFH8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9efa-7000-acda-e387812de78b', 'script:stack', 'call.allowed', 'stack', '01a2cbea-9ec6-7000-b191-759e470ea656', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2cbea-9ea1-7000-b9b1-3026140046f6","version":1,"count":1}', 'yFJxhdsH_8GpLr2BW-1kv8OhRzUs6ZCX21Gkgz7otbo', 319, '7U5FNf4JBJPTFxuiNjolD2Wg5jA75g5TauiOnBbZ_Kg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f0f-7000-ac2e-f52cb32c0780', 'script:stack', 'call.allowed', 'stack', '01a2cbea-9f03-7001-8269-5dfead7632f8', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9ea1-7000-b9b1-3026140046f6","version":1,"count":1}', 'WGxI_OtoLtjCe2LyeGkmfSyJWepaRLZKVJSFZmkBb0A', 320, 'hQiFmADgiRqmRBrK6yAawfJ7_LH3nCj6M_FsNJ9dnlY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f44-7000-ad93-9fba884d7029', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'stack-queued', NULL, '{"grant_id":"01a2cbea-9f40-7000-99e9-5d2121f1fd5a","app":null,"capability":"platform.queue.errors","version":1}', 'ywqqDj6jeWC2cBDRt7aNNH8um6fSSRRra8LfrlEsU_E', 321, 'EdLOrUEnjsco73HciGcnZy_vQbPxfyzM043mSsk7uGA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f45-7000-a57a-ffc2b9c0c332', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'stack-queued', NULL, '{"version":1,"hash":"ec99f4cd72065e2359d0ca5214c09823743e6e263ca13550bc575ab3b7001d79","app":null,"released":true}', 'P4zcQeefj9arkoLIe7dSu_cKEcd04v_pDmC61VCF22M', 322, 'tJFIdQcxY6A2j8EWh2qCGMRmE3tEX1Wvxcjh71Ed5Us'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f50-7000-9b3a-e175b624a9ac', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'stack-queued', NULL, '{"grant_id":"01a2cbea-9f40-7000-99e9-5d2121f1fd5a","app":null,"capability":"platform.queue.errors"}', 'XEz8L4ebvT3kClJmzsmdIIYuk2vYCJA1Ad90PJ_UtGw', 323, 'x2siCWGDN8l360iU-2nrCq826BVhBq_EoY_Bc4Sfm60'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f71-7000-964f-a5fcbb753c4b', 'script:stack-queued', 'call.allowed', 'stack-queued', '01a2cbea-9f59-7000-b857-712046719b09', '{"binding":"queue.push","capability":"platform.queue.errors","grant_id":"01a2cbea-9f40-7000-99e9-5d2121f1fd5a","version":1,"count":1}', 'fYdEjMoGB37hLcmSZg-VLUxcwzUVwOHWZ3oy2HbXnvc', 324, '-xeAKCm4UEsrr2wwqFuW3Ljy_xbgO-fMFiKWPlpBAEM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a77-7000-9034-75231031174a', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9a51-7000-8003-948bb064cdf9', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9a29-7001-bcc5-ec23ebdcf888","version":1,"count":1}', 'hGduC5jNlf79xseXKLZeaGaOQKTjAX_b-DQpNiI8NkU', 275, 'iETSWUVba6ngW5f-BWRsClIisX_3JDaYG-1Wo9FBb6I'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a7d-7000-aec9-bbe6025291a3', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9a51-7000-8003-948bb064cdf9', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/text","grant_id":"01a2cbea-9a29-7000-ae5b-0a1f0b6199f9","version":1,"count":1}', 'fWw3LQncIru75vvhQi3g7E97aM7cx7WgPG14D_eLwlI', 276, 'lYZIA3uX35YjqBvDX9lBUf6b4K7mpuqIIvokDBc5izk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ad8-7000-8809-872f00af995f', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9acc-7000-969a-6c4d980fe633', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9a29-7001-bcc5-ec23ebdcf888","version":1,"count":1}', 'k47j6eeafbWFFjLNqTSo95g99EXKX1tBSIYsZq-tLLk', 280, 'm-lr1FnIcILGoVyElsal34CUDbpQWegQTdZZPYta2h8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9adc-7000-b7ed-4c1ca427c260', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9acc-7000-969a-6c4d980fe633', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/text","grant_id":"01a2cbea-9a29-7000-ae5b-0a1f0b6199f9","version":1,"count":1}', '6BnUFKRhX6qz1DDKdo3bFEoWWwh0U3SM_u2ae_-vgBo', 281, '-Rlt5KHM8hZoOop1Fl1JEDROGXXi9SIECvatLnA1_9g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9afc-7000-9595-46e98ff42334', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9acc-7000-969a-6c4d980fe633', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9a29-7001-bcc5-ec23ebdcf888","version":1,"count":1,"repeats":true}', 'Pmrc65bMFqo6EVFAtYnhuFVBpasIkqjQxaV_tWQNUH0', 282, 'LG5qSPLydgpUqk4_Ct2dYty6nAqbvzdyPN3S3fVraF8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9afc-7001-abd5-c5918c14ede9', 'script:misplaced', 'call.allowed', 'misplaced', '01a2cbea-9acc-7000-969a-6c4d980fe633', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/text","grant_id":"01a2cbea-9a29-7000-ae5b-0a1f0b6199f9","version":1,"count":1,"repeats":true}', 'DiytNDu6PYln5jwOcPx3P7f-4XeXy49TWK_fJUesP60', 283, 'R66Pg6o1ZQvM64PxTcNnfpbQzjo5Ov4RU7lviQybIvQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b6d-7000-9184-9a4b49f23bf2', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'hashed', NULL, '{"grant_id":"01a2cbea-9b63-7000-9930-8732c2795431","app":null,"capability":"platform.kv","version":1}', 'rYiV26gyWRbJSLofX9RnYlLrJfH6-cYhlL7CFWav164', 284, 'DyVSPNa9qiH2B5CIM7GhDGB-EsAiLxah_lQh0SkdT-o'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b6d-7001-ba23-3adb7e4f4287', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'hashed', NULL, '{"grant_id":"01a2cbea-9b63-7001-9a35-ff552277cef5","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', '3nHiFSaEG6WPxqztnwly5lYF5v_FsA6-lz_k34gzrTg', 285, '9p06DUmrMt3MXUwTrbzI41y1HpLNA6XKaLbaA4k-878'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b6d-7002-875f-b54717a48536', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'hashed', NULL, '{"grant_id":"01a2cbea-9b63-7002-9e05-cb316efc8c4d","app":null,"capability":"platform.secrets","resource":"token","version":1}', 'HWmVa8D03c0IGSyc3m_NPw5Y1nMa6Dl4UhFLwpnlgkQ', 286, '_Z3WthvQPNv4Fy7gP-WyXNiols1kmtefVpG4CM_phYw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b6d-7003-a821-4f8e9063e51f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'hashed', NULL, '{"version":1,"hash":"374a52cff22690a6715b0e3b3c4765cc02ba43ed76eca9aa61c1fbe3b350c88e","app":null,"released":true}', 'iHwimtK1zM0VA1jzvmCgQ-o9t1Tn8HYqi807sFMclEg', 287, 'eO4l32oRpLC41mcWkpEOZQ6bv10TYj1zMCeTj6ch8k8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b7e-7000-9021-e27791945813', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'hashed', NULL, '{"grant_id":"01a2cbea-9b63-7000-9930-8732c2795431","app":null,"capability":"platform.kv"}', 'ypP3eHgg9h5Erbk_ML7Je4Aa6SXatT3HmAhLaEWLpUw', 288, 'F2E1iFfsX_Mi7foO6lE4H2C1_EENjpdIhc5dnzYdNzU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b95-7000-beb0-de45ef829d53', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'hashed', NULL, '{"grant_id":"01a2cbea-9b63-7001-9a35-ff552277cef5","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', 'YMaiwGrStYbZHC9Jk58HKgsexPy7hK0f9t5JLAfY8Cc', 289, 'Ad3ATEE_t3fEBsvKEgCLOS80YxoiABw1uwHSOdEwiGg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ba1-7000-937a-c355fa5f9d03', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'hashed', NULL, '{"grant_id":"01a2cbea-9b63-7002-9e05-cb316efc8c4d","app":null,"capability":"platform.secrets","resource":"token"}', 'D4IhOzCoK8t8pci0-CBUtwZbP3tu0qhTe3IWT5R6UEg', 290, 'n6z2tZxvzr5P2aNrjD33WeHX9DQpD9Ib0_8xgwzmVZs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9be8-7000-ad24-4590f9651745', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9bb4-7000-816e-5bb891b972df', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9b63-7002-9e05-cb316efc8c4d","version":1,"count":1}', 'NkVwzhyhvRWcChgavIqVOKinJ8HkVYFtbA1WA--BBKU', 291, 'p3QF_zJoSI6WC6AdnS9wOVtnT1BSdHlnshH5ml3n2P4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9bee-7000-ac28-010d0c24c6f6', 'script:hashed', 'call.allowed', 'hashed', '01a2cbea-9bb4-7000-816e-5bb891b972df', '{"binding":"sign","capability":"platform.secrets","resource":"token","grant_id":"01a2cbea-9b63-7002-9e05-cb316efc8c4d","version":1,"count":1}', 'mwhCPYUSXvNqlOo5SHHEHIn2RwUQr8zSUy7MfpuzeMU', 292, 'vkvuJMrA5EVhr7uegWDmtNCkf7fdmaIfSIkFMh3cr_w'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9d03-7000-b277-625b4c16dbd8', 'script:streamed', 'call.allowed', 'streamed', '01a2cbea-9ccc-7000-9c89-2c6697ab21ab', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/stream","grant_id":"01a2cbea-9cac-7000-974b-32da741c7dc6","version":1,"count":1}', 'oCUvdnrCqz4B1DXhi8uRccSV8SZhysFXJor14rqGaEk', 303, '5O5QZZrm3RP7bNmQwN0wa3D7X5t0FbXgyRZHzBLUrN8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9d13-7000-9ca2-2d2dfec23f93', 'script:streamed', 'call.allowed', 'streamed', '01a2cbea-9ccc-7000-9c89-2c6697ab21ab', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/stream/end","grant_id":"01a2cbea-9cac-7000-974b-32da741c7dc6","version":1,"count":1}', 'xdEY1sRn7Cr7CVFMHJJs2jJPxr9LJDW0UZpwb-tz_fs', 304, 'LhDR7ArXuzGkpCzOlEz9DfCDxpMIW1tH8KIUH47sUE4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9d44-7000-92e5-2de554f6743e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'streamed', '01a2cbea-9ccc-7000-9c89-2c6697ab21ab', '{"name":"go"}', 'cvoqBoFp1mSzVZ3OT8hQXWdy0r5lG85ghp29nDjS7Uw', 305, 'cvfK-OFVUrTRkpfI7jr7SKs4KGS7tQZgcmWTJcDpnXE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9d6c-7000-9aba-dc537a21421b', 'script:streamed', 'call.allowed', 'streamed', '01a2cbea-9d5f-7000-b49f-012ac5a00f07', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/stream","grant_id":"01a2cbea-9cac-7000-974b-32da741c7dc6","version":1,"count":1}', 'eEsh890QleNUUic-2isXZsKaI_D0uP7TE1vy-9r0WGA', 306, 'lSsTJaT3DTcc_yxkIzxk00qJ8Zv-yjA29KMEyv_LdRA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9d78-7000-b6e3-1ad0bb35a6cf', 'script:streamed', 'call.allowed', 'streamed', '01a2cbea-9d5f-7000-b49f-012ac5a00f07', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/stream/end","grant_id":"01a2cbea-9cac-7000-974b-32da741c7dc6","version":1,"count":1}', 'EvsXUNzZPPc86sAbKqhlpsT23EGnLmAquawwuwiMcpo', 307, 'hR3qI7no3fna6XyNE0r_P1vdewC4UbFjpCGkaDF0nM0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9e17-7000-a6f1-c3fd4a4eb122', 'script:unread-body', 'call.allowed', 'unread-body', '01a2cbea-9de7-7000-8a43-aa2cec30221d', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/stream","grant_id":"01a2cbea-9dcc-7000-91dc-4f7f6dbe0788","version":1,"count":1}', 'fDzAouudy_oeO2lVLQBBcFbdfSKMCrWTGSi6fptgc1w', 311, '7KgTw-B6tS971cyU-pgylGsoqDLUBSV9aB5oeHWNtSE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ea8-7000-a009-2e657e653711', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'stack', NULL, '{"grant_id":"01a2cbea-9ea1-7000-b9b1-3026140046f6","app":null,"capability":"platform.kv","version":1}', '7VjCGYMiN8wmt6CE-LIstrkHnru9g0JQY56oWg5YLXU', 314, 'u9mMxRXRlanWT7d551BLaeKOLsTcVhT45W2HYp75qD0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ea8-7001-a269-810c4c53d3cc', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'stack', NULL, '{"version":1,"hash":"886ea2d53cedba83055f0afd4b1f7bee5feb61d3d0eb53008bc124d56ee4ff19","app":null,"released":true}', 'eu4aCRRN2plbQCMYyGbPJHUB4Zh6TXhx5vdm6F3UpPo', 315, 'iemQz8f1ZJ2hi95OdXHnauFNDqU6cLrQMlj_wGrnGJE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9eb9-7000-9cbc-379a837a509e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'stack', NULL, '{"grant_id":"01a2cbea-9ea1-7000-b9b1-3026140046f6","app":null,"capability":"platform.kv"}', 'ewEx8ShLpaxD61_e7lTSuXT0a8KqHEm2QEe0fy726gI', 316, 'SCvv5lSkEPlSE0LMKytGJnTj8zT0lmQi9obQ94_B1jM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ed6-7000-b71a-c0d622fc4b69', 'script:stack', 'call.allowed', 'stack', '01a2cbea-9ec6-7000-b191-759e470ea656', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-9ea1-7000-b9b1-3026140046f6","version":1,"count":1}', 'YIVFyKqoAjsRYnlI0qIql_iglZYDUooKYfdh0kssL2w', 317, 'cW1xVK4frJRiLW9jmDn875AMTaqqLaR3r8yNHCBZYfI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9eea-7000-85fa-50994976e423', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'stack', '01a2cbea-9ec6-7000-b191-759e470ea656', '{"name":"go"}', 'aZ58cIdFs9IBFr1TMv_nHh-xnFA2bWWFHHHcA8RM6tM', 318, 'eNo7GST4-m-jNVKAPm1Yk0ZmdSVTuBOkVy5-6xhXWUo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f9a-7000-bb0f-3b6e1130aa13', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'stack-queued', '01a2cbea-9f59-7000-b857-712046719b09', '{"name":"go"}', '7I55jjiwRLHfif5XUdtolq8PhPK4d6D6wUxotFOMiWQ', 325, 'O4IAbWC9QEdUteWItDWE7nfwbrPI5UusMCPH1Ud4GVs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ff9-7000-906f-4fb10227c914', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-9fcf-7001-b73c-403c039580e4', '{"binding":"queue.push","capability":"platform.queue.errors","grant_id":null,"version":null,"count":1}', 'dtweUhdkE2C2RccOV3pmJ20B8qsg6sSFm4cLmO9BWgE', 327, 'YhdRQohdKuP0X4NIPkDGUBLkRDo-RiA_NYNZS7dChDw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a00e-7000-b388-b028e0bd939a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-9fcf-7001-b73c-403c039580e4', '{"name":"go"}', 'tC5Q9STsP1jFq8Ol1epvteb4_gxonCVKObN9zML5Qow', 328, 'Y8lvH99y2rjsQ3eokkDpOadejXI_ypOhqJjSuUk9zas'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a074-7000-b1a4-21231b8fb199', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'common-js', NULL, '{"version":1,"hash":"7b0c585cdca3b503c391529352fab117513d23cf9faff6d103d58993ad20c1af","app":null,"released":true}', 'HAZZew_5qLaSwintBKPRSvaspk8YZf7IFs5qYgx8Wyw', 330, 'ypor_JE0mdRigqDD0zsa8FGJkkO4wDHrC8ODyZB6gFY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a035-7000-b0bc-da7060f00044', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a01f-7001-ae3b-484e2bc9ea5c', '{"binding":"queue.push","capability":"platform.queue.errors","grant_id":null,"version":null,"count":1}', 'zJXhWHrJkOVnSevYsQhpqjXRPz7ZycyoJK9IgfBtWc0', 329, 'Cde29lnuFTr80_3vX72940VY44FDVAZ70iEe6USAhCE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a1f7-7000-b5fd-5c1f10dc8a5f', 'script:common-js-strict', 'call.allowed', 'common-js-strict', '01a2cbea-a1de-7000-8de2-c33d0e069a91', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-a1c1-7000-bba5-d40678e294c2","version":1,"count":1}', 'osiIPBMesKGRJEfGjmzZM7BeqfxhZosVR44hZjW5Qug', 336, '8QphBZGmmZ0n45JtykZDvBc7or3TVaPJtdXuPCD8ZBk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b2a2-7001-8e00-67257924d2e3', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'approve', '01a2cbea-b27e-7000-8721-51df604aaef1', '{"name":"go"}', 'PNZGkgERTKARGbyoH0Q1iVHv4d-1KllQuyilLHSKSRw', 425, 'aewp5xRk_8hkjUe5JVom30UbVJD_e1NFGbuHSCU1TbE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b310-7000-b987-e8e4a90dee4f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'schedule.stored', 'approve', NULL, '{"schedule":"yearly","cron":"@yearly","timezone":"UTC","paused":true}', 'PKQ9n9-VnYRa3eyisiRb0cA63_GzQMMcckR9qD4SjOQ', 426, 'aL10ey1hSWv89_5uMwm5txSE9CocAWiS5vl9qOKFx1o'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b356-7000-9a88-f75619ea59da', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'schedule.run', 'approve', NULL, '{"schedule":"yearly","execution_id":"01a2cbea-b353-7000-9a7e-da536c1a67df"}', 'aT1NdI3oSLS3q7-cqekLWuhCmUhXdJT1Bl2zxxvQzkU', 427, 'VDbGYS5P1_9yHvF5iaMir8cGghYZ8PVF-PU-ffKRzHU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b3cb-7000-82a6-561ba4e4ff9f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'held', NULL, '{"version":1,"hash":"5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63","app":null,"released":true}', 'xwpSXmqYNLTE1qXIVTL5cxhZ14QRas4wHcirgW3wFNs', 430, 'ilktjqjBduaTqsXFeo0hdhcOfbsqO91aJK4AhSPEdiw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a2f3-7001-a958-ddaeeb40240c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'sorted', NULL, '{"version":1,"hash":"c4a75da49a430eaf834bfc877bd80d89a846a15fbad46eb7caba3dc8e2e17e69","app":null,"released":true}', 'Bx2A_mbB1RfHoVd8jbdK7UnoqmHSP9lEAe_GJOsrnhw', 341, '-OJ5ZujmNAobCgWYrPsFb5BAs5Rt5QURLrnv7WGxDr8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a312-7000-aeaa-b5b43e1c383b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'sorted', NULL, '{"grant_id":"01a2cbea-a2ed-7000-832a-c4507fc88ec0","app":null,"capability":"platform.queue.sorted"}', 'wnjxtTfvGNg-WW0xh0u77eDwG04a8dW7TQ51LrdMcY0', 342, '3EEXX7kouPNuYsqW2eq3zUDxM1sZSFfOPIUMR2omhbk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a372-7000-b2e8-8a5a618ce881', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'sorted', '01a2cbea-a321-7000-b24e-27606ecbf083', '{"name":"go"}', 'wCYLCRUa03slATnIyx2tjCCQuB2GoEAkEtfcLqmBoPc', 344, 'js7IVTL6OOcQ3WF3kcUdIWyI_UI9NWiInFWdZRUditA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a426-7000-883d-25ed31aa9908', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a411-7000-9de6-ccb08f2599b3', '{"binding":"queue.push","capability":"platform.queue.sorted","grant_id":null,"version":null,"count":1}', 'NVsmv4K1xEC1g9W3Ykjiml3XSMBVq9YC7mviqCQA44I', 348, 'ovvYycN6Hm0DkLz7GVtJc4EBC1kQznJwx_qWXw5gVXc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a483-7000-a31e-94fc51d91029', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'sorted-unnamed', NULL, '{"grant_id":"01a2cbea-a47f-7000-9fbb-ded40b8ae787","app":null,"capability":"platform.kv","version":1}', 'ekcyx3IKlOHSSwjfnAX57FS_urKYOfxPu9w5HlZ7GLw', 349, 'ByUwo0cxeWacLwkeTAoFqdZHkMOOn5OVPkzibMtX_tI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a483-7001-850f-fea9c4d088fe', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'sorted-unnamed', NULL, '{"version":1,"hash":"730f8b60aed062f81c7b161d230feb4dada1e714c651005b96969622f7cdd1e3","app":null,"released":true}', 'OWRoUD6IBsKBTEWDPZGX-wVF0ciHy4CcB0cpq5i7VVk', 350, 'Qz4YyXgQ8xzQz4W2KoO9ygZLHKW3eaPO2kTRZlKPOQs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a48f-7000-b296-a835b9011acb', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'sorted-unnamed', NULL, '{"grant_id":"01a2cbea-a47f-7000-9fbb-ded40b8ae787","app":null,"capability":"platform.kv"}', 'hd8aFkq6XVPhPMTjt9WEWEidqXu81TpjttDWGxcF8pw', 351, 'iMJ98fvf53htJJUeFqMfJLWkx2ut_v8WcEZqnWdKKM4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a4b2-7000-86ba-ac416d65eed0', 'script:sorted-unnamed', 'call.allowed', 'sorted-unnamed', '01a2cbea-a49a-7000-8349-104d55e9daec', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-a47f-7000-9fbb-ded40b8ae787","version":1,"count":1}', 'c3AoKtltlaYcuN7r4f36m-Teb6FWxNBEjU05x2E7kkk', 352, 'g0rf6fIokhjn9F-BmN4bRs1zEcSJt0N4gNPI0jZ9HS8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a4c2-7000-a18b-ec39b910b8f8', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'sorted-unnamed', '01a2cbea-a49a-7000-8349-104d55e9daec', '{"name":"go"}', '63b75O-g1Umk-uxs-JxtIqrykuNt1zxHbg-aPeXvBjs', 353, 'Gg5Gh_L6PwYzw0P_Z2C-K_DKKd7BxfVafPQr4f-DVyQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a4f3-7000-abec-ccca0cf3b7f9', 'script:sorted-unnamed', 'call.allowed', 'sorted-unnamed', '01a2cbea-a4e2-7000-969e-9d30655e701f', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-a47f-7000-9fbb-ded40b8ae787","version":1,"count":1}', 'mdm0fcUfw_Qf2eb76wUZWoifSL7_ro7SmhOWXAAW24s', 354, '4g2oBCMHNTabfrlWdW9ycOPfhCCrZ51lSPtkrt582f0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a530-7000-aab0-d1f0d4075e09', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'select', NULL, '{"grant_id":"01a2cbea-a52b-7000-83c1-4afef63be6bf","app":null,"capability":"platform.db.shop","version":1}', 'Q1d6xjU9cUpVxQk7QlSLaFyICnhQrjdHBT0m9xtOd-c', 355, 'EwZCQ9dDO492VYL1P_i53dEHUTpMh7GW99AEdJvMf-o'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d5a1-7000-a337-557f89f3fd94', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.compared', 'fetch', NULL, '{"version":1,"runs":1}', 'rHZYCiLbUcGjPfmRvJ--ChUKCJbryqBHNxe7TwSIdL0', 440, '7YBiGEbM5UihsFHE4Ykm-yRugGFfRToVqon56H4oLP8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d5ea-7000-aa86-28620e73735d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.compared', 'store', NULL, '{"version":1,"runs":3}', 'rIXlpc1WH8M0Gk5NN4JSLC9mT96iznKuNOxUgH-Z8Sc', 441, '065X4DwZIBBKRq7Wk4TAJx9mza3yo59e6xC0IC3c8xg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d623-7000-b937-3a06a86d0577', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.compared', 'placeholder', NULL, '{"version":1,"runs":1}', 'wbEu7qLw0qlBAnAXkk-FU4F-XgJH5tqSA2VgtXlKIvk', 442, 'VUPm3YDJzHQ_jEt4RD9TTFhRhbXSInshY_aEtfv3_00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d686-7000-98a1-00ca1c9b030f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'alert.stored', NULL, NULL, '{"alert":"brief","origin":"http://127.0.0.1:44645","on":["execution.failed"],"scripts":["flaky"],"format":"json"}', 'CH-p8f-k0bvoVIF_PSNB8sfecot3wQ_6VnZsetppTVg', 444, '_xXzOVDYn5IkpPAJbVOnKjcgTD8TvZUfvXeKXWBCl90'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a294-7000-bbc3-409992097d92', 'script:common-js-strict', 'call.allowed', 'common-js-strict', '01a2cbea-a25c-7000-92f4-3bd69a270d9f', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2cbea-a1c1-7000-bba5-d40678e294c2","version":1,"count":1}', 'ZcdynG9D9LUu8arWlZ6lGD0NpISR2ndiFh79TE_qErk', 339, '1_HBO0DwSzLNDjDnsVROZJHFKB6JEejCbpurXkeh3OM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a2f3-7000-9e50-826b25b8f5f1', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'sorted', NULL, '{"grant_id":"01a2cbea-a2ed-7000-832a-c4507fc88ec0","app":null,"capability":"platform.queue.sorted","version":1}', 'Z3q5tXYk0CO_h9ZQ0wuOFCAProORAN6L10DkGslgnzc', 340, '2rsQE27094LGxK55ZplEN2nxV42SdZR_UzAgmicoQS4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a3f5-7000-9bbf-5f0e4daae24a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-a3b4-7000-a9e3-c4b62f624377', '{"name":"go"}', '4fF92gUVWteeh5u2jPFoA78opDD1abp_6u-eBfeE6h4', 347, 'jHQ07sbZPAvG7PLqjY9VGrUM7KXBktD0xg3wCeRPFAk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a530-7001-b8df-b70cd8828fdf', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'select', NULL, '{"version":1,"hash":"5ba3f097a6320f8e09458758b48fbf1a943711172745a23ecfda59f45b83d257","app":null,"released":true}', 'YJOtq-PDR7ZvdGw_0qVsqcZEj5ecHEHRZ8c9dP-s7Cc', 356, 'Di-_t22eGV_F3qL5HqRthCu5grJV4RU8WlzBX-dRgos'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a546-7000-86d0-29eb68d22a43', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'select', NULL, '{"grant_id":"01a2cbea-a52b-7000-83c1-4afef63be6bf","app":null,"capability":"platform.db.shop"}', 'WHsokJnhiuFvqWTLqr6smttBmbqxJYQTOTJhSpN928I', 357, 'KFMZ66C6nAfzhdPtAfiu1okjRPVachUw2UEGAguEgsY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a56d-7000-93cc-599c884589e3', 'script:select', 'call.allowed', 'select', '01a2cbea-a553-7000-9675-908efce03fdc', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a52b-7000-83c1-4afef63be6bf","version":1,"count":1}', 'QV8dAFQE4ZvICnOKwMqKNe7plyLb41xvcg1BV2O3Igs', 358, 'XSodY33a3bPdeAMhz5yS_QSLjZNOQwj443iZLVrl8Jg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a596-7000-91db-98ed115b4ce1', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'select', '01a2cbea-a553-7000-9675-908efce03fdc', '{"name":"go"}', 'OmzvjxqO12JAFoTOptajOvOiWWYvYlVgeE0PE8DnoiA', 359, 'N-eK3D7bVrVezKdkuastzRAm3HXAfyZStU1CT9Hcpqc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a5a5-7000-8249-0384acda50eb', 'script:select', 'call.allowed', 'select', '01a2cbea-a553-7000-9675-908efce03fdc', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a52b-7000-83c1-4afef63be6bf","version":1,"count":1}', 'hC4oddXO4oLdJFfLjD6lIKFSwQC7RfiFv8ldUxj5g8U', 360, 'z4Hfr_y4NWxkyS5Jb7MqiyPSZgR9WSLmp2uLSIY7LXw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a5c9-7000-aef3-89e1b0b2f5a3', 'script:select', 'call.allowed', 'select', '01a2cbea-a5bf-7001-9ee2-03f6937c6a95', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a52b-7000-83c1-4afef63be6bf","version":1,"count":1}', 'vfO36V0LB7fYKq4G8eC7s5MlSCeDsU1GX4iHixqLD7k', 361, 'X7UaYi83E4jNkCWfx7yTbE7St_7KrOinvJsEgOl5ML0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a62c-7000-9bd7-af66ed2c6162', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a5e1-7000-9045-2d179396eaf9', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1}', 'Yq1vzig1np5SZtlwd63kaFKisWjAMVHBRIRd5AaxXzk', 362, '-6-KtAnNcEcmSHBdsSSEpSBnXam93Nt3GWPZl06F9iw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a84d-7000-ae7a-dabacde1388b', 'script:search-path', 'call.allowed', 'search-path', '01a2cbea-a839-7000-b14c-ea5d5dc96ca4', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","version":1,"count":1}', 'tU6hAngj8TGwF2_nfWrndROkPo86xx8_E-kjwNBGu9M', 377, 'pjEfq8LKyx6ONsMeB-7X8couyljQWZJEq9bYdo186zY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a869-7000-8f51-1b0c6680eed1', 'script:search-path', 'call.allowed', 'search-path', '01a2cbea-a839-7000-b14c-ea5d5dc96ca4', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","version":1,"count":1,"repeats":true}', 'odaKlAj2gpLKyRojhHtrBIOlxLW0mch2M7HfUYuzNZs', 378, 'LHuG-bBa_1YBaOgrk3iv4kKBpFmR0T3XWzxnOKWZwqw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a884-7000-8ba7-dc9cb63a9ddc', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'search-path', '01a2cbea-a839-7000-b14c-ea5d5dc96ca4', '{"name":"go"}', 'uc0q9Mj6bWcWqUhbZUNj4hwd63kKZIqSvNDB51gni1c', 379, 'Cn97TOOSgpA-wCUE_zNKipv6xYHroL-ClNsjITZ0TcE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a97b-7000-8ba1-45ce703ee354', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a900-7000-ae3f-a82ce713007e', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1}', 'XMXf38gj_Os-BACPvdiZD6Qlx4lYVIQlH3p7cuX-x5o', 387, 'ygpgZ9HMFLvNZQ1bp1J_o-dguNA_cURqnrTGe7Gunkk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a991-7000-8f6a-a7e3c02feff3', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a900-7000-ae3f-a82ce713007e', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1,"repeats":true}', 'uzUbkNKnDIVOFs5dbFe5-hCOWfr3UgqKujLxqSRGJ6U', 388, 'A55vhi-yHPpOlgx-Lv93KmnSIdJrRLYM2Fodz104z9w'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a9d8-7000-b86b-cd4e1fd7f1b6', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'transaction', NULL, '{"grant_id":"01a2cbea-a9d5-7000-917a-191348824a0b","app":null,"capability":"platform.db.shop","version":1}', 'Q2y4R1Qq3C1TGfOd4tyqctX4473821s1KUjgrMFd6PU', 391, 'MkXRD-1blfUhkahePIoVL9l9uTddHshfkID4atEEg-s'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a69e-7000-9d2b-894cf6298d43', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a686-7000-9722-1bc7f60efbba', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1}', 'Dbs3h30p6dr5gNNGbLhbxr1Tou-j4pwEaeUE9eAkQYM', 365, 'lrFLQrEBP__JzSNhWj1B6zpXh8IyvUQVpTj3mEVPeeQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a764-7000-909f-fcd1e6175720', 'script:select-lossy', 'call.allowed', 'select-lossy', '01a2cbea-a750-7000-a0ee-4361524d26c1', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a72e-7000-9b16-06d576965010","version":1,"count":1}', 'Kw8vs9h88-zU6l5YQTXuom5d18WfmSXPRRRC-2UKwso', 369, '7H8HEsYGrnr0VSB7AV9I45vI5SOBeBb84uNqL5yD584'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a77a-7000-9115-15ddda72376e', 'script:select-lossy', 'call.allowed', 'select-lossy', '01a2cbea-a750-7000-a0ee-4361524d26c1', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a72e-7000-9b16-06d576965010","version":1,"count":1,"repeats":true}', 'FbbLKXo16mZmoWePt7jUOEZ-E88tGY6NN3tiuFWZEiQ', 370, 'hjrPHqVRV4ikqpMB8PtcbZM3dH6u_JNVp4UclKtYEFk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a791-7000-a8fb-20e989bdc428', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'select-lossy', '01a2cbea-a750-7000-a0ee-4361524d26c1', '{"name":"go"}', 'LBaoSV2M6cT_nSvZXhR_9sRCdWT4eT4pKQgMjjgO0JM', 371, '3kHyPm0mzN1Sfsk5qxaG8k_luQk6hH8HdosC0n0YRoc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a7c7-7000-a5e7-ca4a75f037a5', 'script:select-lossy', 'call.allowed', 'select-lossy', '01a2cbea-a7bb-7000-bde5-ccf3fb74858a', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a72e-7000-9b16-06d576965010","version":1,"count":1}', 'nFInGx4zmD6Reu05jPEn_fYn9jAeX5KIH9inv9lgDZA', 372, 'qnhln1f3zDI27S0EMvwN2zxaTtfYMO_OAF8IintR0Cg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a7ec-7000-9642-5db740c7f8ba', 'script:select-lossy', 'call.allowed', 'select-lossy', '01a2cbea-a7bb-7000-bde5-ccf3fb74858a', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a72e-7000-9b16-06d576965010","version":1,"count":1,"repeats":true}', 'qN_7Oezr1LeFmgae5mjugYISco5JEXSDAxf6WVp7sI4', 373, '65QlTGcjy52ZOUYsDrsH_x1JlorpaGk-PsX4tVj8vBU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a824-7000-9a21-7086365bc54f', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'search-path', NULL, '{"grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","app":null,"capability":"platform.db.shop","version":1}', 'jglQEuiVTrpgfgEONzkBWkgNwXvvs6lJib_SFwKduEE', 374, '8l4oqpsMeZ0sPvOzV5GiEGBlYzlOg0v-LZ74tmHElqY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a825-7000-a358-0fa12de09b2c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'search-path', NULL, '{"version":1,"hash":"83fc61fe92dc0d97be8f93f14fd280941037e4e884f552cac15cea9f7288acbc","app":null,"released":true}', 'CSb86yF2e6jkfc9c-gTsjtUfaKuEWABwshv1fzX1n4g', 375, 'eZWfDAkCR95BtDBcLgpWLqqyfXa5F5Nh_5Hd7lJGXQM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a747-7000-acf3-7af4e7f7140a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'select-lossy', NULL, '{"grant_id":"01a2cbea-a72e-7000-9b16-06d576965010","app":null,"capability":"platform.db.shop"}', 'qkvy61QXOMyKnGTopy5kzi6mZSG1htIFv7vrwZ9-8vY', 368, 'cAV24rk_4z3dDpAzQ0EFwyUCnDwHB_bkjT9E96-sfjw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a830-7000-8138-362d707d753e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'search-path', NULL, '{"grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","app":null,"capability":"platform.db.shop"}', 's4l5OUu8pu5ElKgcsRpVv9P24FG8w7oOKZRzbJkR4b8', 376, 'okwymxxi-ShAliR_VJuiuGTF7nvtq4WMvcOLWhFCtl8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a89a-7000-8095-cc18d73bfdc7', 'script:search-path', 'call.allowed', 'search-path', '01a2cbea-a839-7000-b14c-ea5d5dc96ca4', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","version":1,"count":1}', 'TF4IGsaF5PyblbxdPkCTzhV3gNjeATOU_8KKe_Vd6wc', 380, 'vRBXj4PRTX50fp1OaGnXShv92iA1SEvYnUKnYjOlRx8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a8b3-7000-ba90-e9a0ac727828', 'script:search-path', 'call.allowed', 'search-path', '01a2cbea-a839-7000-b14c-ea5d5dc96ca4', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","version":1,"count":1,"repeats":true}', 'GI8d0fz9z7ko-letL_voqSHS3MPAmzpDEPpkgdmoR7Y', 381, 'HfkbIsICqHV1QXAV97y5vmHV8NToVq7dwOcZwWfWabs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a8d2-7000-a573-2bbeeb5f0dfb', 'script:search-path', 'call.allowed', 'search-path', '01a2cbea-a8bf-7001-b1a0-fc19625066b7', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","version":1,"count":1}', 'IO48vKveX3qa9BYLCudPXwgIT9Q5Uil7u3VKArsawZc', 382, 'ey6LPIVudyV5Pnv5lzaQ8aMCmq5GBxphAWaQIf6zBRo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a8ef-7000-910c-8191741df460', 'script:search-path', 'call.allowed', 'search-path', '01a2cbea-a8bf-7001-b1a0-fc19625066b7', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a821-7000-b310-e7f144768fd8","version":1,"count":1,"repeats":true}', 'JUzWozHGtmM95Pp-k3XNBusO4pu4sm9ah3JUEux6isU', 383, 'gJjRckazAzgOItkYVmQRni-HwF0cR1IhokD8d3lv3_c'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a934-7000-bed3-650ec0828260', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a900-7000-ae3f-a82ce713007e', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1}', 'uFz2EyCji21G2Xz1VhpTjGAsIBHEiXFK6N22mqbQOmU', 384, 'LmGV6qtCb3pKU2_cU5qkISEmoz3HtjssV89b2ne53mU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a955-7000-ad6b-e04f880a8477', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a900-7000-ae3f-a82ce713007e', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1,"repeats":true}', 'vs3l89RK0I5CdzeFlv4wsBEf8X1DrpD7usm-cfCzVf8', 385, '4PV9tF928SKhpTBG_w08gVweU7VkOEuCEg2xnAYEXhU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a969-7000-9a0b-a8e3067adf9b', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-a900-7000-ae3f-a82ce713007e', '{"name":"go"}', 'F1J4ZvAbXsH3WIExo4t6HfsDidwsEoWj10iqpJSHoUw', 386, 'yPjGdyg77N7VkY7w5aaG4DcxDJln3mFc4L6WYd-lBas'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a9a5-7000-a014-053550c78475', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a998-7000-bf70-95d7f6a41949', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1}', 'uiK1St5lPFfRVeFUPngzX9NI9MSLMlF6EuuaoGO86WY', 389, 'McohuifY_sGp3VprZDJqDr9xaX5eb0BPr2JQwAhBTqE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a9b5-7000-ad9d-86109bbd41a7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'call.allowed', NULL, '01a2cbea-a998-7000-bf70-95d7f6a41949', '{"binding":"db.query","capability":"platform.db.shop","grant_id":null,"version":null,"count":1,"repeats":true}', 'NWDrVQSoPSrm-Vd3WrX7nWrdQzCXTW-Bdkx6PvhffSc', 390, 'RMazPfphpAHibiPWLGEo-LSC48_rOeRl26QTjJ0QRsg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a9d8-7001-b31a-93c479d9a9f8', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'transaction', NULL, '{"version":1,"hash":"426ca86c3055a376a1215c32f6daf056f90f09fd78582b3adf9896480e4b41b3","app":null,"released":true}', '8kPkpMaMamfZtzJBoNPE3XAPRTnkOKhxs_luVIlbVZ0', 392, 'AEEQFVBDDkCVoAL6sO2dOJ4--gW1KfP7_PW5eAWcm_c'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a9e0-7000-8625-e99ac4e8cf65', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'transaction', NULL, '{"grant_id":"01a2cbea-a9d5-7000-917a-191348824a0b","app":null,"capability":"platform.db.shop"}', 'rTH491bYPKJJWqELgipbu8WV151O-elZ6GtFVC0Ft0U', 393, 'uzzKm-aAZFyRkhAOpeSTGc4pc_jfOIF5tyC05Fkw4xY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa37-7000-b700-1916dd068124', 'script:transaction', 'call.allowed', 'transaction', '01a2cbea-a9e7-7000-9c2d-28cf086c10a5', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a9d5-7000-917a-191348824a0b","version":1,"count":1}', 'fHre7p_gReZiN3gN09UpMrc92TioxFwgTOhI3aCnCuA', 396, 'k1lYk9bWXmmemH9bmZcKvSaD2trsZFbLShugsWcJWMM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa4a-7000-ba4d-64c1867060c3', 'script:transaction', 'call.allowed', 'transaction', '01a2cbea-a9e7-7000-9c2d-28cf086c10a5', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a9d5-7000-917a-191348824a0b","version":1,"count":2,"repeats":true}', 'KPqVgAlZCuIPOXYedKVHVQyl_HwxqegP9r3ALJEEOgc', 397, 'W5WvFX8pPlRcmvB1cC23r0Rv0obHix7Tl0e5LJsFSgY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa5c-7000-a7c5-9702857cf86c', 'script:transaction', 'call.allowed', 'transaction', '01a2cbea-aa51-7001-a504-56842848244f', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a9d5-7000-917a-191348824a0b","version":1,"count":1}', 'bEzu3lh6agFInLETahVDT3T23LgPlqYa1ce1XNNLqUA', 398, 'jG-xlLCAFq68bsBaGC_cWbPO2kCQQR4gq2r6tnOhpoM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa90-7000-99c7-0c100ef09d7a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'plain', NULL, '{"version":1,"hash":"c7c3565f6a03bf76fe8b59cef02db296cff8f42866d53901d6e8d4cf7257c7f5","app":null,"released":true}', '-1PFIbXqAyYV5lqOAZEAUZNZ9DKKVKR1RIYzZ2hOIq4', 399, 'PFEr4ie7Mhlr-oDtPmFmFBQANEIN2OoH-9Oi_yTMrDM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aac5-7000-ae5b-a161cae0ed46', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'plain', '01a2cbea-aa98-7000-b11b-05901ecac3ea', '{"name":"go"}', 'bZai4Bjle1nwLOcAtr9ivPUr_rPBnCI05D6iualkxLE', 400, '7_BqorP5o_a3tjikSqFhR6fctTrubLwPA9ktw_pS-WQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-abab-7000-aebd-36216d116a41', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', NULL, '01a2cbea-ab6e-7001-9e36-8565b49ffe34', '{"name":"go"}', '8Zj7bjFuzZi8k56qfm3pXqzqqUiJ8W_tFltvf_DnfLE', 402, 'OlS_I-lLWYD_XmA6w9rm-9rXBZDRjkO9GZMwNFzzqFM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa08-7000-9231-ec0432599b09', 'script:transaction', 'call.allowed', 'transaction', '01a2cbea-a9e7-7000-9c2d-28cf086c10a5', '{"binding":"db.query","capability":"platform.db.shop","grant_id":"01a2cbea-a9d5-7000-917a-191348824a0b","version":1,"count":1}', 'lX2_FHuiQeRIMAYU8dfRetd2BWD4mz_8oxtlqpQ0Emc', 394, 'zl9Drva1YNjbu14d46gHmFKWu6y67aqBEf5BUr3PddA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa2c-7000-ba97-04b51cee1340', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'transaction', '01a2cbea-a9e7-7000-9c2d-28cf086c10a5', '{"name":"go"}', 'cTcPYxRpnVoK47Lj3om2M-gkN0T1AwBI372Rs3fhGwg', 395, 'uQpM8pxo0d0M40jP6k7HxPL7qqDmHalNUkhhyNu1WZc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b165-7000-8cd7-23a0229c163e', 'script:forward', 'call.allowed', 'forward', '01a2cbea-b10c-7000-affc-91b614a2ac72', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/visitor","grant_id":"01a2cbea-b0b7-7001-9b10-1fadaa8efff7","version":1,"count":1}', 'QQPJFpHMaChK9e65o1U5wRA2SMglWQ2OSAHjFG0UWNM', 416, 'C-mLAKKV72EdozgLYfnSKQ8D27O98Tv9zuZlfHXmUgE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b17c-7000-86ab-033e8d9ce41d', 'script:forward', 'call.allowed', 'forward', '01a2cbea-b171-7000-9031-b71a8ee80c02', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/visitor","grant_id":"01a2cbea-b0b7-7001-9b10-1fadaa8efff7","version":1,"count":1}', 'wzhQcWpZwHdJlBiwdj0EzW7tbvS9T8B32-I1A3BJNAA', 417, '3KDJkP6ASWS-6ovj8A1CIuy-0XAyjImxLFTNrZITCJg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b1b6-7000-a3ca-b3d36367994d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'answer-first', NULL, '{"grant_id":"01a2cbea-b1b4-7000-bbe0-4c1086befbc3","app":null,"capability":"platform.http","version":1}', 'J1UPbuwaFQSHajtIywHnxtlTUgLpFqqE1obHOX3d_-o', 418, 'T8ItCzi9ZfiMvZZsRQm6NDpVtY_d0v1ced4knsDt5Ww'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b1b6-7001-904c-b939e0f9611c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'answer-first', NULL, '{"version":1,"hash":"165043f580d0efe0f324924b2ff487204fe02a35d2976fbe6720fef73c2ebe56","app":null,"released":true}', 'uDuUTUqdMbvNjM7ji4QtcXJZtAyJkQFwShebFX7FExQ', 419, 'lxx9NjplJNQHkkG1wS2PqcXYDRJvP2VwulBEsq_bTGU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b1bf-7000-9637-dd82c340f571', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'answer-first', NULL, '{"grant_id":"01a2cbea-b1b4-7000-bbe0-4c1086befbc3","app":null,"capability":"platform.http"}', 'jVnZjuAjv0rGWquDif6WmwX0s_kIWO5q_35eXxebQ70', 420, 'Z3WlBi6Dh4ayL_ov5pJFGzvpVFyzFHagTYBkz0MBkZI'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b1cb-7000-91b1-0d3621c94d7e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'answer-first', NULL, '{"mode":"wait","verify":null,"idempotency_header":null,"requests_per_minute":6000}', 'aWvdfhFiJRByGn686R-cSyqLxFFUV07tfzswTpvnVuc', 421, 'oQUNs_GZhA5Tw40lm3Xfk7PlXLaJKiO603jZLNC5meo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-afa5-7000-9474-f6f0e8947363', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'configured', NULL, '{"version":1,"hash":"4b6b07a137c037aaa6f9509cd587094bb025e0e5244c49c7dd72f09756463d1f","app":null,"released":true}', 'VUbTlwzLiqsmZjQQsuttmh6AowGXl9a3nujDKQTrD4s', 403, 'KzZdqY2PhU2m1IAAvSNpOXzzA0ljS-19qdnZ_ZATrc4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-afb2-7000-a56e-d61e5f1980ee', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.configured', 'configured', NULL, '{"fields":["unit"]}', 'aiu7TxEFxSlZjeTnJTrpdu0_mLobZ0e-PDxePS_qhZI', 404, 'Xt6HOzP2G5gti7uGy-Hxfwm8s6BOayxHoWHsIOX7-ds'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-affc-7000-835d-426acf1fb9b1', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'configured', '01a2cbea-afba-7000-9454-d47fc878fed6', '{"name":"go"}', 'lbo9TyDdyU6iPXnSRDB--InIRiY9mvQs_R8lWKDSjDM', 405, 'IyzDBtUclL0DHs2OllhYaqD8ngzIBtGMPPpvv2o0cJQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b03c-7000-9ca6-39735d6465bd', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.configured', 'configured', NULL, '{"fields":["unit"]}', 'MIkbeuvh8KEUOpBVhuo03QWiJ6u_7R7aCu0xzx9LOlc', 406, 'GL69jmhNSgrU26G4afYWojPae7zpaG9qOLN8pZKhh1g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b066-7000-9e21-236563031233', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'configured', NULL, '{"version":2,"hash":"6ee3d76c47e2dca9f12a42c247716ce3618b49713ba5c20930635237129350db","app":null,"released":true}', 'SPhz9bbdzi5PLKQB34eZ-SsEirZGCVGFpybBcOZCsno', 407, '3NSsEkyfI232N_LpXgC38OfOsRGz8o_lb8u9Bl-9nVQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0bd-7000-b8d1-c0e8c57e9f91', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'forward', NULL, '{"grant_id":"01a2cbea-b0b7-7000-97a2-fe3fe9d0ab24","app":null,"capability":"platform.http","version":1}', 'mO835eVa7tWbXmQRYp9-wpOSvKheKq8l-sAubN3W-4w', 408, 'MnMBAV0dH25GTZaQoVdozcLOZHBB77uAQqkA5QewMPM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0bd-7001-bc5a-39409cd81ea7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'forward', NULL, '{"grant_id":"01a2cbea-b0b7-7001-9b10-1fadaa8efff7","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*","version":1}', '4tei9wa1th23NgLLShvcnAfA5M_SF5ISdxrKELa6PNM', 409, 'jWP1o0SJdkqwMPAuCoKebCLL85PV4yMq3DZNciyvfvk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0bd-7002-ac16-e4a070ff2198', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'forward', NULL, '{"version":1,"hash":"b42e5a2ddda7890742bcf8df0ab5195b538cefe0bdfc9413410ff5df53b3b9fa","app":null,"released":true}', 'w6_4weteZnxkKkVRcF2Q3bj_fX0T69jfAGNM1nCJoNA', 410, '6aX43XgmLqN1yPvvWlTEKLwc2vwcDKdNId8ATYhZpB0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0cb-7000-8484-c82d5c5a905a', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'forward', NULL, '{"grant_id":"01a2cbea-b0b7-7000-97a2-fe3fe9d0ab24","app":null,"capability":"platform.http"}', 'E035VCerEOff05DKTAIMkobJuPl8V0r86oL08EcFBEA', 411, 'XDVc6s2KABFDRJOwL1Lq-203wzaFGrv7XCcjP9ihB5s'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0ee-7000-ac07-90653e22b632', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'forward', NULL, '{"grant_id":"01a2cbea-b0b7-7001-9b10-1fadaa8efff7","app":null,"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}', 'MrsqE5S3DCpkNnJJvxOUuGQh0hMxceLKkE9ktNQeXJg', 412, 'ia_VYenUSDbcHTIu_VnW6fcV_ibOLCipaTG-Ykn1u3g'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0ff-7000-970c-2a9fab400ab0', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'url.stored', 'forward', NULL, '{"mode":"queue","verify":null,"idempotency_header":null,"requests_per_minute":6000}', 'VOIv-HRK1_8Ea-urmfzBrhsIOtfxyNcFl8pIwJzQ-Ow', 413, '1RwUQkyNsM8tEztT1TtPr2unz-qT4mgpsN2PP40sU9Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b13f-7000-9767-1fdbc3ed9fcc', 'script:forward', 'call.allowed', 'forward', '01a2cbea-b10c-7000-affc-91b614a2ac72', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:44645/visitor","grant_id":"01a2cbea-b0b7-7001-9b10-1fadaa8efff7","version":1,"count":1}', 'R-74P9GnzlQh5-k8gPkF2sWGWHLkl0q9LBeiPwRpjnA', 414, 'YOqSUAIQ9dxdCdPwcAG1-0kLKYjygxim4apDbf9b97A'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b157-7000-9a6d-b7e8ffdae9ec', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'forward', '01a2cbea-b10c-7000-affc-91b614a2ac72', '{"name":"go"}', 'QQucQ8dIer6c9lL-qPOCpxx-h3fNNFAiqihRXazPrvY', 415, 'GCyEGJ6zfNvwJB5ahEed7NkyO5rDLNf57qWfbfjiEVM'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b266-7000-8ed0-1a0d6f44b38d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'approve', NULL, '{"version":1,"hash":"5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63","app":null,"released":true}', 'wDJ70w9wGANnPvw_kVoxbCEHYcn2pFUp9GPP3GWVB-s', 423, 'zE3gdy3PY2wHVJqszZLCJa-bbzxnJBOy-T-pO1XNwBQ'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b270-7000-aee7-2604e1dca2e7', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'queue.stored', 'approve', NULL, '{"queue":"approvals","consumer":"approve","concurrency":10,"max_attempts":5,"backoff_ms":1000,"visibility_seconds":30}', 's7KvJsU3znr0Hz2heIDBU2APgFuPq3Ni5OOQ4nOYTig', 424, 'IVCUY-Bqk0oA7RD7WJ2pNc7LERZuiUs9QE5FqsXAqF0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b37b-7000-9f82-13265b81170e', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'approve', '01a2cbea-b353-7000-9a7e-da536c1a67df', '{"name":"go"}', 'CJfmSZLcPwIljQ6T53mi_dok64B8SWjJgI3TeUL4qqk', 428, 'FHeFCbkZ2BOr3Ld6c5VXXwuVqXO3Y4wYSEcLrVyrzOc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b390-7000-a654-45ea1d2df757', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'schedule.run', 'approve', NULL, '{"schedule":"yearly","execution_id":"01a2cbea-b38e-7000-b529-204df8651b86"}', '-dDEfpD3_nEaQyIoCcvpDbXjrRx59sW7oiYnJq9VoS8', 429, 'E73ueWqQzp9xW1KGMFK412BfJ1I8ho8IcGALcsYPIcg'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b3fc-7000-932f-cacdf6fa68a2', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.disabled', 'held', NULL, '{}', '6ZzaSIiOAeQah-HxzDjza2j8iFdP4_1Tb77NdZf3PrI', 431, 'EiMHTYnTFK-XgWuBQZZbRfyDTBarmbXy8iiukfXOCmE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b406-7000-bbe3-b066349e919c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'held', '01a2cbea-b3d1-7000-b555-65278b2498da', '{"name":"go"}', 'oFnOwUDdZT5nXkOkBBRux-IezIVyQ3sYXL8Ms2rKuE0', 432, 'dgnM46nxjy6fDW4eYxJ0otVuE3ws7zis3boSmER-XN4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b463-7000-b969-29a21b9649ba', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'links', NULL, '{"version":1,"hash":"629a46ff3c9a8fd5fb745bfbb215912651be7cf95077402c6b974b3e4146f9bf","app":null,"released":true}', 'xsGmRwLPg4sYWjiUvVKqkVP5Fm-L1fdewLQKfYjhcno', 433, 'EEBloJcsZI-N8ur2MwMv_tL-JclSlcQ8wilnu4C3Rhs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b496-7000-a906-b01ac91159ad', 'url', 'execution.signalled', 'links', '01a2cbea-b46c-7000-9ff0-fc5ee5c6fa14', '{"name":"first"}', 'aorAsTDcVXP0sel0s6vpb0eY0v83Pvagd9hCXNBolfw', 434, 'ZP1ra5rcX-yxJ-8-31YcOWeuNb7wy5p-XIbK-74BUgo'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b4e3-7000-9a33-2ff533fe7529', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'sleep', NULL, '{"version":1,"hash":"022d4a9c62772b535bc7a58ccf733af761450629c6726bdd66897f927779110b","app":null,"released":true}', 'mEWcqaFR9ZLS_iJBnPyEuS9afM7ndfbcMh-1zxZDdF4', 435, 'WWISqnSA1bHeecLrTNMrg1kYPHnjrIAfLP-EZJTjufw'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b50a-7000-9e43-09b84f380cbc', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'timed-out', NULL, '{"version":1,"hash":"0ef9ca75926d06e9314010a2d582267c64f492efda280e1efa3137fa3a1e0d1f","app":null,"released":true}', 'Aw9BLjflazobubXSvLUvfo6Ll9USG1UysIDzqazpid8', 436, '7wzxpPEjXdVGHUn27rN-_Oq_fn0WPJ5pZsS4HE-n_ZE'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b52d-7000-a447-3f723b066e4d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'sleep-wins', NULL, '{"version":1,"hash":"3b375e5ba0a62aff7323933bc3fb9e4758985172e54ee9afb837d9dcd295cd1e","app":null,"released":true}', 'sHRJqMYnw0-rf4KtlintwGxKgn-zPR570MUWikJFWyY', 437, 'H0D20wPuuFwndXpaW5Kjk4iB_jl6GMKT_FY1f_pjfx4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b556-7000-8f05-e6929d43ef64', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'timer', NULL, '{"version":1,"hash":"9b0b57e894176c72db5892808abf098c55a428f0408ff8d22e4841e83aa7018e","app":null,"released":true}', '3T8GC0Jf9p5BAw5MpnoxHWziyBX7vPyk8o33pEsZ5-g', 438, 'WdKo7yZtRlXtLwho8E_s-gB0OAtKyoOB9jATiYWZzg4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d57e-7000-a5e6-06964f70bee6', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.compared', 'price', NULL, '{"version":3,"runs":6}', '4LzZH4qg79khSvlYvLagp9GvehrbXY-pr7CSrV2THOs', 439, '3_sIcxcjdMKAjc2axkABOGTDJvPTO5SfLfcxG7I1MMs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d679-7000-b06b-4935be47cf97', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'alert.stored', NULL, NULL, '{"alert":"on-call","origin":"http://127.0.0.1:44645","on":["execution.failed","execution.recovered"],"scripts":["flaky"],"format":"json"}', 'Bd5Vipx_Mlri2wDLkB0AL85j2whOGAmtrzRQCVEzFzA', 443, 'TDr5Fwt9o1Vo4oAXR6_iUZFiR3Q0pu1G_M5BO5WQwxs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d692-7000-8bde-d85e4b327c20', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'alert.stored', NULL, NULL, '{"alert":"down","origin":"http://127.0.0.1:44645","on":["execution.failed"],"scripts":["flaky"],"format":"json"}', 'cFbxfDo4pdnzg7BZwB_wof_cxv1OjE4xCvO1g6fHlKg', 445, '7IhoVrQj0NHATriqvjY6lnRUms1nuHcOxd6wE5s4r9Y'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6a0-7000-b2c8-78a25445ec97', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'alert.stored', NULL, NULL, '{"alert":"chat","origin":"http://127.0.0.1:44645","on":["execution.recovered"],"scripts":["flaky"],"format":"slack"}', '5OG0cYmXSug2wH0tl5NEi-SozIpGhKuduabQbIIHgr8', 446, 'PipJEw_fvdLb0XLPE2eULs5lKRiMZS6qm6w_ccn4Ecc'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6af-7000-9af2-a4069f201255', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'alert.stored', NULL, NULL, '{"alert":"grants","origin":"http://127.0.0.1:44645","on":["grant.requested","grant.expiring"],"scripts":["expiring","asking"],"format":"json"}', 'azKKwvrcUU5W5CVbapzfytqFgZ6W2_STVJLrM4COgK4', 447, 'sYQ6FYbXS-39bQerJIFavc_4QCzNEUlTs2pc8WFbFHU'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6be-7000-9651-9bcc5fe78c07', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'alert.stored', NULL, NULL, '{"alert":"any-script","origin":"http://127.0.0.1:44645","on":["message.dead","schedule.skipped","callback.abandoned","canary.withdrawn"],"scripts":null,"format":"json"}', 'mizFjYdinJOrVzHmRDKCcZs6OdtHvvi9S58LcmoQVwM', 448, 'm5oC8ln389prUYRCzuFs5Sp6stvaiuXDWddGcemgVaA'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6ee-7000-8583-a007bee77a76', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'expiring', NULL, '{"grant_id":"01a2cbea-d6e3-7000-8292-71c92c2618b0","app":null,"capability":"platform.kv","version":1}', '7Y87GaPzNRapBdFuyRyanebLye_PKVmgh-yl7V66fg8', 449, '_-HC5CSM81j8PMjLa7swMtR1Jlk1MXadSqYF-Unp0QY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6ee-7001-aa3f-13352e96eb71', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'expiring', NULL, '{"version":1,"hash":"fc14e98e58a209bc9037f60db38a3d8251f2a9500f9bb72cf57a39ccbb1cbca1","app":null,"released":true}', 'XXv-2HXG09ezG3-P72WWQ59d3GccIrea_UcZMlgXNRI', 450, 'uIAli5rZUTywfhCWZXT9xePL_hTW1uJ18FPzAApkRmY'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d70b-7000-b103-de033af8d23d', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.approved', 'expiring', NULL, '{"grant_id":"01a2cbea-d6e3-7000-8292-71c92c2618b0","app":null,"capability":"platform.kv","expires_at":"2027-01-02T11:44:55.029Z"}', 'KixagwH5pLoH1SsbUOQtyU3MiA-IaxsgrnOpvWmDZQk', 451, 'FfCm9eP6ocbOxwkgYR1LMZY-B8xwahi-RvKUeymF9hs'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e10d-7000-ae08-d9c707b45dc9', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'flaky', NULL, '{"version":1,"hash":"ea8fd2f749402f05b66ed4602271153bd62fe51b4d4d774140951af7f7c98163","app":null,"released":true}', '3XUQcLG3kSMqx61HPq4yz7U8b0uCDu3ptdDAqTWOGAM', 452, 'iVUZ33O0OwG-gY-CJMGY9dN35JX3zJoVqBYXbhsYSPk'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e9a8-7000-bf13-3f29416872fd', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'schedule.stored', 'consume', NULL, '{"schedule":"often","cron":"*/2 * * * * *","timezone":"UTC","paused":false}', 'DLQRv84HeJno4ShtcALt7xZ1IHFM7WeJfRKY6PaKZVw', 453, '0SVxadjz073F8UzKaT22BAiVxpvRn0OrglSx5xfb468'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-ee47-7000-b37e-aef7714a878c', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'schedule.stored', 'consume', NULL, '{"schedule":"paused","cron":"0 9 * * mon","timezone":"Europe/Berlin","paused":true}', 'gzbC6yewLmNj_j4bpTW98177bCAaB7lJELsViBXgDp4', 454, 'EPOf-Juaa5Vc3m7plxHVfJCLdMnD9ZaW2EIe7DLAre4'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-ee5f-7000-9fb3-2329bdf19062', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'execution.signalled', 'approve', '01a2cbea-b499-7001-9706-63ff39a2178b', '{"name":"go"}', 'WHieWwxgZuSOOtLdzsK6JORBBNmQKi77sdrem-pHHjY', 455, 'rAw9km6hTl9JUhKJ8mOkTf68RiOhDI-vPsCclgIccC8'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-efed-7000-977d-23804acb70f2', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'grant.requested', 'asking', NULL, '{"grant_id":"01a2cbea-efde-7000-9919-5a016c3b93c5","app":null,"capability":"platform.kv","version":1}', 'En5EKYlJEnknSVu0f5HoNdSlmVCHnUaEY1O_jUdmltE', 456, '_PfJf3pVCPPDbGtMSbWDm2YYOuXVopGKOgYUD15P-u0'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-efed-7001-bdc4-c9321fec3348', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 'script.deployed', 'asking', NULL, '{"version":1,"hash":"fc14e98e58a209bc9037f60db38a3d8251f2a9500f9bb72cf57a39ccbb1cbca1","app":null,"released":true}', 'p9YulYXtjXCAcF-fk8mMrdCLdts4cGbOUs7GVBpXtbs', 457, 'c-uWR6WGaJ_5S1C6WBKlR72OquMWiCaUNCLkd0liSlE');


--
-- Data for Name: cache_purges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.cache_purges VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 1, NULL, '{product:tea}'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 2, 'cached', NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 3, 'cached', '{catalogue}'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 4, NULL, NULL);


--
-- Data for Name: callbacks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.callbacks VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', NULL, 'pending', '2026-12-31 11:44:59.074257+00', 1, 1, '[{"at":"2026-12-31T11:44:58.075Z","durationMs":6,"statusCode":500,"error":"The receiver answered with HTTP 500."}]', '01a2cbea-e2d4-7002-8dd8-eddd635afd7b', '01a2cbea-d691-7000-b7ee-ef08ac92a07a', '{"type":"execution.failed","timestamp":"2026-12-31T11:44:58.068Z","data":{"script":"flaky","execution_id":"01a2cbea-e116-7000-a645-091f878197b2","version":1,"trigger":"request","error":{"code":"script_error","name":"Error","message":"card declined"},"count":1}}'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e3aa-7000-b8bb-aa161908e0a0', 'pending', '2026-12-31 11:44:59.366662+00', 1, 1, '[{"at":"2026-12-31T11:44:58.335Z","durationMs":4,"statusCode":500,"error":"The receiver answered with HTTP 500."}]', '01a2cbea-e3aa-7000-b8bb-aa161908e0a0', NULL, NULL);


--
-- Data for Name: databases; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.databases VALUES
	('01a2cbea-4837-7000-a895-b8e4b9897c57', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'reports', 'v1.6JniqoYUY8OAkqSpA5gzn-3XDgAQs69rpxQcS4mHSLHwOElbORlJ0h-88yGRvPM7Jt2Cd6OgRW2SZW8bOztGS6ZfRV46gYC7ImhM8dXVIKaoXWOLkbVg7PM', '2026-12-31 11:44:18.484772+00'),
	('01a2cbea-5a3b-7000-b214-bc1029f46542', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'no-sslmode', 'v1.KTgT5eE6jSQD5vBwUP7bJUK66oqHmVYewdUyJb_Ne_amixsYagy4SnYc_-NHRuJxwvw1hO1HMlPvZ5DuLxiUzUnXv_jHwP5SPBFl8iFHKks', '2026-12-31 11:44:23.095878+00'),
	('01a2cbea-5a4d-7000-b013-95174ca73be3', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'disable', 'v1.i4U9gKMzcu7sDbvF3SOmdIHjF6Nd8L0TYdt0fMIGlxigINFsqNyyAdxDguJmOAJtJZrV29Gto8klBCzftXKf_lfagsrXDReaKLAN82fPYbiWEEDa1-URvTxgjVwXcO7i', '2026-12-31 11:44:23.114595+00'),
	('01a2cbea-5a5c-7000-a66e-178445cb0551', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'prefer', 'v1.IJqps84LWg2uhodq3Av_syTNCe1p8rbK2S5ucxp0Q_Rk9lhg6IwiDbxCJ-Pd9i6dHkTHfoTCEDe_V5D0izNbOcLkCidTOQsQHjnW3iILfHLAQaBtCyjXNAO7BYiY8bo', '2026-12-31 11:44:23.129813+00'),
	('01a2cbea-5a6c-7000-946a-ab7d874cdf5a', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'require', 'v1.ljoBMNBHFVaEwrbVEoxXvvW-CXJ0eNQoe0Dcr8Wac7OwFauNZqUTJoIim74iFfj7y1CGI49vCu-8RLKmm4LeilrHvTjaznY0OwrPemTHK5inekLcBEIF8VgR_KskymUR', '2026-12-31 11:44:23.146019+00'),
	('01a2cbea-5a7d-7000-8e53-c69a2e6d6930', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'verify-full', 'v1._lKm5U2b4Z68_KKxDqV3mP-EE_jl4WGMssoR0Cc9KYkww-NEqu5cV4zl0GSUvuSm0h0V45e6WPGcgzOi0_5kToyE_muRF4UV-lWVSLcTCnoVklJCA6dXAqJvrrbtDj4uk2BrYw', '2026-12-31 11:44:23.163441+00'),
	('01a2cbea-5a8c-7000-8deb-1865c7a3e593', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'ignored', 'v1.auHG-WNxZ7BclyNE5V8wINaNDhksa9Guwe8KhV7YDs8lYWo2b77y3NlN2xcj-ZTNIoCnWxQSBYKEE72aTosaBxhzYbb3nPtkr5iQMiiU0YWnjkQIrEatyOBMRNQ5CqxbfhJ_CWPtSvwQx6IAGi6H-q6vQY2EjllutvlMSBYircTUCtiTDnb_QaejUDFAqG-5c9yD_cL88_wQobH62M3kDXlJNTQFGX1PsqTY2Q', '2026-12-31 11:44:23.177886+00'),
	('01a2cbea-5a9b-7000-8eba-c66ea204df55', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'misspelt', 'v1.br3hwwGijp1_zCnZsF03uTEJgX5AFK-OaAWR7tuVcguj9qxSvZiYY3wHWiOdvYmLmWJUs2-wRsNt64fG9O6443_MTJMAEjPzjhaaWSk_b5kWDeLfkIMYoRWzoaOycEfSuiE-2abpj659fBMcfhc4s6InexFwuTbUPQ', '2026-12-31 11:44:23.193078+00'),
	('01a2cbea-5aa9-7000-992a-7b7e530293f9', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'shop', 'v1.gVAFmUrXy9x4W1U-hEnIA-Q-07_wiqycZzjY7jNnMa4-kts643gejFxaQ9i9OPjSpyOnVLUzGFy6tw58qxsizOu-rgPk0MtK', '2026-12-31 11:44:23.207485+00');


--
-- Data for Name: durations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.durations VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', -7, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', -6, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', 12, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', 19, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', 22, 2),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'typed', 4, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'typed', 33, 1),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '2026-12-31 11:00:00+00', '', 9, 1),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '2026-12-31 11:00:00+00', 'price', 20, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-approved', 37, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-denied', 9, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-expired', 19, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-pending', 22, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-pinned', 33, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-revoked', 12, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'imports', 46, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 2, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 4, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 5, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 8, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 10, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 17, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 21, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 26, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 27, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 40, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 43, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'consume', 0, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'consume', 2, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'fetch', 52, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'hooked', 13, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'push', 32, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'ship', 44, 2),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sign', 21, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'store', 24, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'store', 39, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'store', 42, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 24, 3),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 34, 3),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-10', 15, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-7', 14, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-8', 13, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-9', 13, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'cached', 11, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'cached', 17, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'cached', 18, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'cached', 22, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'formats', -6, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'formats', 0, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-approved', 31, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', -11, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', 3, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', 11, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', 31, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', 40, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', 42, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'node', 49, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'required', 18, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'required', 27, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'till-10', 38, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'till-7', 30, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 36, 2),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'timeout', 34, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-github', 0, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-open', 5, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-shopify', 1, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-stripe', 0, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-github', 1, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-open', 33, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-slack', 3, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-standard-webhooks', 1, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 33, 3),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'signal-wins', 40, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loop', 46, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 39, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'untaken', 36, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 32, 3),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 38, 2),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'credentials', 43, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'not-a-number', 43, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'not-a-number-queued', 37, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'placeholder', 42, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'unawaited', 42, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'unhandled', 35, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 31, 2),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'common-js', 39, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'hashed', 47, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'misplaced', 43, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'stack', 29, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'stack-queued', 34, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'streamed', 44, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'unread-body', 41, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 30, 2),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 44, 2),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'common-js-strict', 39, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'search-path', 43, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'select', 41, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'select-lossy', 35, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sorted', 34, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sorted-unnamed', 31, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 35, 3),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'configured', 33, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'forward', 38, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'plain', 33, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'transaction', 41, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'answer-first', 34, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'approve', 18, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'approve', 30, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 28, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 29, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sleep', 26, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sleep-wins', 33, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'timed-out', 32, 1),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'timer', 31, 1);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-58ca-7000-9b69-c1fd0f7ffda1', 1798717462729001, '{"id":"A-1"}', '2026-12-31 11:44:22.727413+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-58ca-7000-9b69-c1fd0f7ffda1', 1798717462729002, '{"id":"A-2"}', '2026-12-31 11:44:22.740423+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-593e-7000-8714-380000e72ec7', 1798717462846001, '{"id":"A-1"}', '2026-12-31 11:44:22.843918+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-593e-7000-8714-380000e72ec7', 1798717462846002, '{"id":"A-2"}', '2026-12-31 11:44:22.843918+00');


--
-- Data for Name: execution_bytes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.execution_bytes VALUES
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', 8, 226),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 7, 22496),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 10, 5385),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 4, 20376),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 5, 6688),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 8, 7260),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 6, 28960),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 9, 18503);


--
-- Data for Name: executions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.executions VALUES
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-490e-7000-93ae-cc68e78fb0d6', 'request', 'succeeded', 'price', 1, '91dd315824c968bc1878275e888724ee298fc5968c72c51048d5275ec81f7e74', '{"caller":"admin","actor":"key:01a2cbea-45ac-7000-b0c0-1e609a5d8805","scriptId":"01a2cbea-48ab-7000-93b3-1fde73966c19"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"globex"', NULL, NULL, false, 6.66, 6.609, 1103, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717458714}', '2026-12-31 11:44:18.723+00', 0, NULL, 0, NULL),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-494a-7000-8a1a-3bfd5d5eb0b3', 'request', 'succeeded', NULL, NULL, 'c96c6d5be8d08a12e7b5cdc1b207fa6b2430974c86803d8891675e76fd992c20', '{"caller":"","actor":"","record":false}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"unrecorded"', NULL, NULL, false, 2.302, 2.291, 1325, 282528, 0, NULL, '2026-12-31 11:44:18.777+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-49bc-7002-91d7-af0bfd81dec1', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2"}', '30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[90,"cents"]', NULL, NULL, false, 3.164, 3.159, 5542, 294816, 0, '{"engine":"3c6f4af9cc30","origin":1798717458896,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-31 11:44:18.903+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-49bc-7000-addf-559f7ece9c81', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2"}', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[3,"cents"]', NULL, NULL, false, 6.051, 6.046, 5536, 294816, 0, '{"engine":"3c6f4af9cc30","origin":1798717458895,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-31 11:44:18.904+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-49bc-7001-bce3-096d20552ea9', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2"}', '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[6,"cents"]', NULL, NULL, false, 0.566, 0.561, 5536, 294816, 0, '{"engine":"3c6f4af9cc30","origin":1798717458905,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-31 11:44:18.907+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4a1d-7000-8e2c-02d6a42aa180', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"runner","actor":"key:01a2cbea-45d1-7000-8690-372ba42806c6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2"}', '20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[60,"cents"]', NULL, NULL, false, 0.515, 0.51, 5542, 294816, 0, '{"engine":"3c6f4af9cc30","origin":1798717458976,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-31 11:44:18.978+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4a29-7000-94e7-5fa0f72fa7a0', 'request', 'succeeded', 'price', 1, '3f870a76a8d96b102f9e48def905660239268e6e82b3168b7d82eeefb1404865', '{"caller":"developer","actor":"key:01a2cbea-45bf-7000-a2c5-a65d6ee54ca5","version":1,"scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2"}', '20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[61,"cents"]', NULL, NULL, false, 7.801, 7.795, 5542, 294816, 0, '{"engine":"3c6f4af9cc30","origin":1798717458989,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-31 11:44:18.998+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4a3e-7001-b4a9-f3190b90cce0', 'request', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"developer","actor":"key:01a2cbea-45bf-7000-a2c5-a65d6ee54ca5","version":3,"scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2"}', '20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 8.43, 8.417, 5532, 294816, 0, '{"engine":"3c6f4af9cc30","origin":1798717459014,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-31 11:44:19.024+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4ac7-7000-a06b-4b52489eb676', 'request', 'succeeded', 'typed', 1, '20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4aaa-7000-92b5-c90c86395229"}', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[1,{"a":1},"A note."]', NULL, NULL, false, 23.34, 15.838, 6122, 323488, 1, '{"engine":"3c6f4af9cc30","origin":1798717459168,"calls":[{"id":1,"name":"platform.files.readFile","args":"[\"note.txt\"]","answer":{"text":"{\"value\":\"A note.\"}"},"atMs":17.4,"tookMs":4.6}]}', '2026-12-31 11:44:19.193+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4afe-7000-b2ed-c8798c32464b', 'request', 'failed', 'typed', 1, '20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4aaa-7000-92b5-c90c86395229"}', '-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"RangeError","message":"negative","stack":"RangeError: negative\n    at check (check.ts:2:24)\n    at default (index.ts:2:32)","file":"check.ts","line":2,"column":24,"frame":"  1 | export function check(n: number): number {\n> 2 |   if (n < 0) throw new RangeError(\"negative\");\n    |                        ^\n  3 |   return n;\n  4 | }","data":null}', NULL, false, 1.469, 1.45, 8589, 323488, 0, '{"engine":"3c6f4af9cc30","origin":1798717459199}', '2026-12-31 11:44:19.21+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4c23-7000-8ca3-fb1acf71665f', 'request', 'succeeded', 'imports', 1, '04e7cdac5a521df1b3fb0e7d8de1a4475758e5017fddb5d6ef2c4902021db4c3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4c0b-7000-b269-5d471bccf51d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[4,true,"node","object","shared"]', NULL, NULL, false, 83.927, 83.921, 6300, 708512, 0, '{"engine":"3c6f4af9cc30","origin":1798717459515}', '2026-12-31 11:44:19.6+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4c9e-7001-92f2-132a7facf9f2', 'request', 'succeeded', NULL, NULL, '5f294e778964c109ba40c1e0858798565eb2519d0ba39fbe97a35359696f647e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import common from \"tiny-common\";\nimport { double, hasBuffer } from \"tiny-module\";\nimport shared from \"tiny-shared\";\nexport default () => [hasBuffer, common.where, common.optional];"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[true,"node","object"]', NULL, NULL, false, 25.566, 25.562, 6141, 708512, 0, '{"engine":"3c6f4af9cc30","origin":1798717459641,"platform":2,"libraries":"0b3ce0396f08"}', '2026-12-31 11:44:19.668+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4cdc-7000-91ae-0fc4289ed0bd', 'request', 'succeeded', NULL, NULL, '8dc7cad17d565107cce7b746528ffcb68e97cc7e5ecfd2b7764c2e93b36483e7', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import common from \"tiny-common\";\nimport { double, hasBuffer } from \"tiny-module\";\nimport shared from \"tiny-shared\";\nexport default () => [double(2), common.encode(''a''), shared];"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[4,"YQ==","shared"]', NULL, NULL, false, 29.464, 29.459, 12434, 708512, 0, '{"engine":"3c6f4af9cc30","origin":1798717459704,"platform":2,"libraries":"0b3ce0396f08"}', '2026-12-31 11:44:19.735+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d49-7000-b91e-79ca7b1b311a', 'request', 'succeeded', 'grant-pending', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4d30-7000-bb4a-94e2b7b49102"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 8.483, 5.312, 8092, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717459790,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is pending. An admin can approve it: POST /grants/01a2cbea-4d38-7000-bb20-547f13ad78d4/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":5.9,"tookMs":1.2}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:19.799+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5484-7000-b0ef-179ad8359975', 'request', 'succeeded', NULL, NULL, '81560e0c45b7747be55e3ce6cbd2851cbee9eb49926baf2580562b26601a3cd1', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"console.log(''a %d'', 1, { b: [new Map([[1, 2]])] }); console.error(new URL(''http://a/'').host)"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, 'null', NULL, '[{"level":"log","message":"a 1 { b: [ Map(1) { 1 => 2 } ] }","at_ms":24},{"level":"error","message":"a","at_ms":25}]', false, 25.476, 25.469, 21068, 376736, 0, '{"engine":"3c6f4af9cc30","origin":1798717461643,"platform":2}', '2026-12-31 11:44:21.679+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d9e-7000-9056-8de69451a456', 'request', 'succeeded', 'grant-approved', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4d73-7000-8b9f-a1f31f7b6de1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '["orders.get",["A-1"],null]', NULL, NULL, false, 33.5, 0.749, 5234, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717459880,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"value\":[\"orders.get\",[\"A-1\"],null]}"},"atMs":1.1,"tookMs":25.9}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:19.914+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4e5e-7000-b69f-da47776840df', 'request', 'succeeded', 'grant-pinned', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4dfb-7000-ac8a-963c3dc86ef4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '["orders.get",["A-1"],null]', NULL, NULL, false, 23.731, 0.67, 5234, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717460072,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"value\":[\"orders.get\",[\"A-1\"],null]}"},"atMs":6.4,"tookMs":16.3}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:20.096+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f05-7000-8b14-039eb5d1aff1', 'request', 'succeeded', 'grant-denied', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4eae-7000-8d54-bd5ca3c28a76"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 2.287, 0.859, 8088, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717460237,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is denied. An admin can approve it: POST /grants/01a2cbea-4eb4-7000-b9ad-7c2fcc7e20d8/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":1.2,"tookMs":0.4}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:20.239+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f5c-7000-b987-578f21067bdc', 'request', 'succeeded', 'grant-revoked', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4f25-7000-be10-f88fdd750ab5"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 3.157, 1.635, 8092, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717460320,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is revoked. An admin can approve it: POST /grants/01a2cbea-4f28-7000-aacb-02cfb77e8a86/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":0.9,"tookMs":0.4}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:20.324+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-53d7-7000-afbd-8514caff2cf8', 'request', 'succeeded', NULL, NULL, '9e2f25c7b21200be322ce81a6f37965b144ee49b70c889fb0533fac129314050', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const bytes = (text) => new TextEncoder().encode(text);\nconst hex = (buffer) => [...new Uint8Array(buffer)].map((byte) => byte.toString(16).padStart(2, \"0\")).join(\"\");\nconst key = await crypto.subtle.importKey(\"raw\", crypto.getRandomValues(new Uint8Array(16)),\n  { name: \"HMAC\", hash: \"SHA-256\" }, false, [\"sign\"]);\n[Math.random(), crypto.randomUUID(), [...crypto.getRandomValues(new Uint32Array(3))], Math.random(),\n  hex(await crypto.subtle.digest(\"SHA-256\", bytes(crypto.randomUUID()))),\n  hex(await crypto.subtle.sign(\"HMAC\", key, bytes(\"text\")))]"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[0.6751706185778947,"2efe479a-432d-405f-861c-87237c666a6f",[3738590055,3404793646,292966157],0.5573206933325174,"0949bf3954546889ec2aaa20b21d7486c4f5b41c75c29082081367f4f97325d5","bb9d3de3c90cd484881dcc7d65fa9ffcd09d8cd9bbc82bdb2fd6a0206dbd269d"]', NULL, NULL, false, 43.402, 43.396, 34830, 438176, 0, '{"engine":"3c6f4af9cc30","origin":1798717461474,"seed":"OZ4nbXuGW1GzN09RjBjeNmBhaw1mtgtQmp9PS/1+8Lg=","platform":2}', '2026-12-31 11:44:21.522+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5418-7000-82e1-0999d37adf02', 'request', 'succeeded', NULL, NULL, '032e31ea734727b43cea78b0d94d89210e93dd7be3693d96df3bd55366fdbc07', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","context":"{\"user\":1}","code":"const seen = [Date.now()];\nclearTimeout(setTimeout(() => seen.push(\"never\"), 1));\nawait Promise.all([\n  new Promise((done) => setTimeout(() => done(seen.push(\"late\", performance.now())), 30)),\n  new Promise((done) => { let n = 0; const id = setInterval(() => seen.push(n) && ++n > 2 && done(clearInterval(id)), 4) }),\n  charge(\"between\").then((value) => seen.push(value)),\n  crypto.subtle.digest(\"SHA-1\", new Uint8Array(1)).then(() => seen.push(\"digest\")),\n]);\n[seen, new Date().toISOString()]","app":"shop"}', NULL, '{"order":"A-17"}', '["[\"order\",\"A-17\"]"]', NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[[1798717461565,"digest",0,["charge",["between"],{"user":1}],1,2,"late",63],"2026-12-31T11:44:21.604Z"]', NULL, NULL, false, 63.044, 32.455, 13999, 454560, 1, '{"engine":"3c6f4af9cc30","origin":1798717461541,"clock":[1798717461565,1,1798717461604,2],"platform":2,"calls":[{"id":4,"name":"charge","args":"[\"between\"]","answer":{"text":"{\"value\":[\"charge\",[\"between\"],{\"user\":1}]}"},"atMs":30.9,"tookMs":11}],"order":[3,4,3,3,2],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:21.606+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5470-7001-9d67-3a92514605e3', 'request', 'succeeded', NULL, NULL, '166e0baac32e2086224e018046db3939e13e6337b2ce68cd8385af7f5f7cc6b2', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"[typeof input.id, input]"}', '{"z": "\u0000", "id": 12345678901234567890}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["bigint",{"z":"\u0000","id":12345678901234567890}]', NULL, NULL, false, 2.485, 2.478, 3787, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717461621,"platform":2}', '2026-12-31 11:44:21.63+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-54ba-7000-bb2e-44d184d426b6', 'request', 'succeeded', NULL, NULL, 'db48c74243e8b0e3fe9177d6e6ad629bd047a612a8b900cf5bd4b426860f53bf', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"export const area = (w: number, h: number) => w * h","language":"typescript","export":"area","spread":true}', '[3,4]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '12', NULL, NULL, false, 1.176, 1.169, 1578, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717461710,"platform":2}', '2026-12-31 11:44:21.714+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-67ee-7000-8027-e28dd47ba74c', 'http', 'succeeded', 'url-wait-slack', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-67aa-7000-ba46-9060a5458c50","http":{"mode":"wait","sealedHeaders":"v1.Su2GJqKtGPPyJZzIyAnA6fjKRRnamuvFF5v0xwTgAQ92iNdKdpYjkwYsPEfZ8Xf1v24xjlMqI8b6rR5ur3K9hpjcRJvGzwl5jG7zLMp15y-kqLlQSbhCXphnlkdVfPYumHvcWqFz758_774B"}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","x-slack-request-timestamp":"1798717466","x-slack-signature":"v0=1ce790c50f8f58b8688c8bf6b9414cd47dc0844dec79d6c16e76ce179ba0c94d","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 1.368, 1.363, 17970, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717466612}', '2026-12-31 11:44:26.614+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-53a4-7001-8390-bce31b09c5ab', 'request', 'succeeded', 'grant-expired', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4f86-7000-98ca-907f85da7663"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 6.209, 1.19, 8092, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717461433,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is expired. An admin can approve it: POST /grants/01a2cbea-4f8f-7000-b793-506b85777cac/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":4.2,"tookMs":0.7}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:21.446+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-68ac-7000-a646-2d26b14a10c7', 'http', 'succeeded', 'url-queue-shopify', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-6845-7000-bb3f-cfc1d277a992","http":{"mode":"queue","sealedHeaders":"v1.GAfS57-x2vk7gvpQa0GJiwbxHiSo3Vl5_5fU6zHq1sQs7kW1g2w08rFeMg94J_SAWSV5ZKZmgNV1sYv4XP13bTnKw3Eln28bDYnt-8pdRuFQMo-BiIUJ7GWupXoXWxFYzFmyEiVT6qmmcxqH"},"retry":{"attempts":2,"backoffMs":500}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","x-shopify-hmac-sha256":"JCUnNlnd83D9mwOElQwedLZ7pkok4JY9CUkwkW/fXxc=","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 1.123, 1.119, 17451, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717466830}', '2026-12-31 11:44:26.834+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-910d-7000-aff5-36b54484673e', 'request', 'succeeded', 'untaken', 1, '9aef5ced75add61ebf831ebd62431398b841e78e3029d4ec4da49b5ec64b773f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-90fc-7000-bea4-989580dca4a4"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[0,1,2]', NULL, NULL, false, 30.707, 7.969, 27606, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717477155,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":0}}"},"atMs":6.9,"tookMs":94.7},{"id":2,"name":"platform.waitFor","args":"[\"later\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":106.7,"tookMs":2},{"id":3,"name":"platform.waitFor","args":"[\"later\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":110.2,"tookMs":1.6}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:37.269+00', 1, NULL, 3, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9507-7000-87a9-cda98c03cf31', 'request', 'waiting', 'not-a-number-queued', 1, '4ae098c1f06b2d345a817d394dd42d3738128148f58f8a95df375153b2de06a3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-945e-7000-a46d-ec9df8f2b7d0"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:38.174413+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"warn","message":"NaN at \"total\" left the run as null, since JSON has no such value.","at_ms":4}]', false, 24.68, 5.047, 85884, 356256, 1, '{"engine":"3c6f4af9cc30","origin":1798717478172,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"totals\",{\"total\":null},null]","answer":{"text":"{\"value\":\"01a2cbea-9527-7000-bb89-2d49a5f203bb\"}"},"atMs":4.9,"tookMs":9.2},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":16.9,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339878172,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":5.047}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-919e-7000-842a-5a7962d3d8af', 'request', 'waiting', 'untaken', 1, '9aef5ced75add61ebf831ebd62431398b841e78e3029d4ec4da49b5ec64b773f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-90fc-7000-bea4-989580dca4a4"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:37.294788+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 6.821, 0.866, 12840, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717477294,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":2.1,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339877294,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.866}}', NULL, 0, '{"until":null,"signals":["go"]}', 2, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-92c4-7001-99b0-60a74c28342e', 'request', 'waiting', NULL, NULL, '75fbdec7d16c2487297bb36d16da48d8a7aae301294eece15078b7ed4f485293', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn [await waitFor(\"go\"), await waitFor(\"later\"), await waitFor(\"later\")];\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:37.590263+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 11.462, 3.179, 12840, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717477589,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":5,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339877589,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":3.179}}', NULL, 0, '{"until":null,"signals":["go"]}', 2, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-54d8-7000-a3ea-94fcc96a8370', 'request', 'succeeded', NULL, NULL, '641ddbb2a236f394aa484716a4ed01fd5ee9b6c08026cbde732631b1cb0b1b12', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","bindings":[["echo","\"given\""]],"code":"echo(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"given"', NULL, NULL, false, 7.511, 4.212, 2067, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717461724,"platform":2,"calls":[{"id":1,"name":"echo","args":"[\"a\"]","answer":{"text":"{\"value\":\"given\"}"},"atMs":5.8,"tookMs":0.7}],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:21.732+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-54ed-7001-ac8a-1975c7315f35', 'request', 'failed', NULL, NULL, 'd3566b98b27bd03d5c838a669d16f20e75716277b4c4c32b16c940c1efb4858d', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"console.warn(''before''); null.x"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"TypeError","message":"cannot read property ''x'' of null","stack":"TypeError: cannot read property ''x'' of null\n    at <anonymous> (script.js:1:29)","file":"script.js","line":1,"column":29,"frame":"> 1 | console.warn(''before''); null.x\n    |                             ^","data":null}', '[{"level":"warn","message":"before","at_ms":4}]', false, 5.216, 5.208, 7174, 356256, 0, '{"engine":"3c6f4af9cc30","origin":1798717461745,"platform":2}', '2026-12-31 11:44:21.752+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5507-7001-8b3b-61b0049f016a', 'request', 'failed', NULL, NULL, 'a6bdc7a36b26948a305bc2c395fbedbcd0c8d8176d1b7aa0825ba3a279851109', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"throw { reason: 1 }"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"Error","message":"{\"reason\":1}","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":{"reason":1}}', NULL, false, 1.406, 1.401, 2712, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717461771,"platform":2}', '2026-12-31 11:44:21.773+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5512-7000-8cd2-fa8bf349f1e9', 'request', 'failed', NULL, NULL, '354d594a12b59e5b397387eccfe0168f5ef0d306c14ca64632d6ce6213bc81ed', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"1 +"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"syntax_error","name":"SyntaxError","message":"Unexpected end of file","stack":null,"file":"script.js","line":1,"column":4,"frame":null,"data":null}', NULL, false, NULL, 0, 0, 0, 0, NULL, '2026-12-31 11:44:21.781+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-551c-7000-8c4a-8ebb03b96ea4', 'request', 'failed', NULL, NULL, '4a663a6cfac2a3d8d3ba68979e75fb3d15f9eba40b35c071f9bf5d052a26863b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"refuse(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, NULL, '{"code":"binding_error","name":"BindingError","message":"refuse(): No.","stack":"BindingError: refuse(): No.\n    at <anonymous> (script.js:1:7)","file":"script.js","line":1,"column":7,"frame":"> 1 | refuse(''a'')\n    |       ^","data":1}', NULL, false, 12.006, 4.26, 7422, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717461793,"platform":2,"calls":[{"id":1,"name":"refuse","args":"[\"a\"]","answer":{"text":"{\"error\":{\"name\":\"BindingError\",\"message\":\"refuse(): No.\",\"binding\":\"refuse\",\"code\":\"E_NO\",\"data\":1}}","code":"binding_error"},"atMs":4.5,"tookMs":5.9}],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:21.807+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5536-7001-8bab-fa9f3c9e376b', 'request', 'failed', NULL, NULL, '209d5fc9ac31a2c4f4546717de60c6a3359db0dfb97dca63d8998fad488dacf6', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"await orders.get(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"capability_denied","name":"CapabilityDeniedError","message":"orders.get() requires the \"read:orders\" capability, which this run does not hold. For inline code, an admin can pass it in \"capabilities\".","stack":"CapabilityDeniedError: orders.get() requires the \"read:orders\" capability, which this run does not hold. For inline code, an admin can pass it in \"capabilities\".\n    at <anonymous> (script.js:1:17)","file":"script.js","line":1,"column":17,"frame":"> 1 | await orders.get(''a'')\n    |                 ^","data":null}', NULL, false, 9.877, 5.653, 10069, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717461818,"platform":2,"calls":[{"id":1,"name":"orders.get","args":"[\"a\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. For inline code, an admin can pass it in \\\"capabilities\\\".\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":6.5,"tookMs":0.8}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:21.829+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-554d-7000-84b3-0da273f0a6de', 'request', 'failed', NULL, NULL, '5e84bc6ecc2105397bac13d598bf92513471877b18e9d64437212672fff04a78', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","limits":{"host_calls":2},"code":"for (;;) echo(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, NULL, '{"code":"host_call_limit","name":"ExecutionLimitError","message":"The run made more than its host_calls of 2.","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":null}', NULL, false, 20.678, 4.383, 3097, 335776, 2, '{"engine":"3c6f4af9cc30","origin":1798717461841,"platform":2,"calls":[{"id":1,"name":"echo","args":"[\"a\"]","answer":{"text":"{\"value\":[\"echo\",[\"a\"],null]}"},"atMs":4.6,"tookMs":8.1},{"id":2,"name":"echo","args":"[\"a\"]","answer":{"text":"{\"value\":[\"echo\",[\"a\"],null]}"},"atMs":14.3,"tookMs":5.2}],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:21.863+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-556e-7000-b8f5-c500c58bbdf0', 'request', 'failed', NULL, NULL, '62623e7186e77c1d485c128a5c1c6a6a7284ec60d514b9040dd42293ff4261e4', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","limits":{"fuel":100000},"code":"for (;;) {}"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"fuel_limit","name":"ExecutionLimitError","message":"The run used up its fuel of 100000.","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":null}', NULL, false, 1.547, 1.536, 100000, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717461874,"platform":2}', '2026-12-31 11:44:21.876+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-557b-7000-b623-f15f3e8f6592', 'request', 'failed', NULL, NULL, '62623e7186e77c1d485c128a5c1c6a6a7284ec60d514b9040dd42293ff4261e4', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","limits":{"timeout_ms":20},"code":"for (;;) {}"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"timeout","name":"ExecutionLimitError","message":"The run took longer than its timeout_ms of 20.","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":null}', NULL, false, 20.465, 20.459, 6975699, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717461886,"platform":2}', '2026-12-31 11:44:21.908+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5816-7000-b6fc-a93a06e48bbb', 'request', 'succeeded', 'store', 1, '822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"read","scriptId":"01a2cbea-572e-7000-ba96-8234a33d7a06"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[{"nul":"\u0000","lone":"\ud800","z":1,"a":2},2,true,[1]]', NULL, NULL, false, 10.129, 5.49, 21017, 323488, 4, '{"engine":"3c6f4af9cc30","origin":1798717462552,"calls":[{"id":1,"name":"platform.kv.get","args":"[\"first\"]","answer":{"text":"{\"value\":{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2}}"},"atMs":5.4,"tookMs":2.2},{"id":2,"name":"platform.kv.get","args":"[\"count\"]","answer":{"text":"{\"value\":2}"},"atMs":5.8,"tookMs":1.9},{"id":3,"name":"platform.kv.get","args":"[\"expiring\"]","answer":{"text":"{\"value\":true}"},"atMs":5.8,"tookMs":1.9},{"id":4,"name":"platform.kv.get","args":"[\"put\"]","answer":{"text":"{\"value\":[1]}"},"atMs":5.8,"tookMs":2}],"order":[1,2,3,4]}', '2026-12-31 11:44:22.563+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5612-7000-9e4b-d706e906e416', 'request', 'succeeded', 'fetch', 1, '5305a04dc70766c0ce24699443c5d7ed39e3d64173df2e2a7c7d1abbabb28f44', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-55cc-7000-9e9e-e577723ffc59"}', '"http://127.0.0.1:44645"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"text":[200,"text/plain",false,"héllo ✓","héllo ✓"],"binary":[0,159,146,150,255],"unread":true,"raced":["héllo ✓","héllo ✓"],"json":{"method":"POST","type":"application/json","hex":"7b2261223a317d"},"bytes":{"method":"POST","hex":"00ff80"},"form":{"method":"POST","type":"application/x-www-form-urlencoded;charset=UTF-8","hex":"613d622b63"},"request":{"method":"PUT","type":"text/plain;charset=UTF-8","hex":"c3a9"},"secret":{"method":"POST","type":"text/plain;charset=UTF-8","authorization":"Bearer [redacted]","hex":""},"signature":"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e","denied":"CapabilityDeniedError"}', NULL, NULL, false, 137.516, 37.135, 302999, 528288, 13, '{"engine":"3c6f4af9cc30","origin":1798717462040,"env":{"config":[],"secrets":["token"]},"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":16.6,"tookMs":22.5},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/binary\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/binary\",\"redirected\":false,\"headers\":[[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"5\"]],\"base64\":\"AJ+Slv8=\"}}"},"atMs":43.1,"tookMs":6.2},{"id":3,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text?unread\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text?unread\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":55.6,"tookMs":10.3},{"id":4,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text?1\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text?1\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":70,"tookMs":7.8},{"id":5,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text?2\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text?2\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":70.5,"tookMs":7.9},{"id":6,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/echo\",\"method\":\"POST\",\"headers\":[[\"content-type\",\"application/json\"]],\"text\":\"{\\\"a\\\":1}\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"66\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"type\\\":\\\"application/json\\\",\\\"hex\\\":\\\"7b2261223a317d\\\"}\"}}"},"atMs":82.8,"tookMs":6.6},{"id":7,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/echo\",\"method\":\"POST\",\"headers\":[],\"base64\":\"AP+A\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"32\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"hex\\\":\\\"00ff80\\\"}\"}}"},"atMs":92.7,"tookMs":4.1},{"id":8,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/echo\",\"method\":\"POST\",\"headers\":[[\"content-type\",\"application/x-www-form-urlencoded;charset=UTF-8\"]],\"text\":\"a=b+c\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"93\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"type\\\":\\\"application/x-www-form-urlencoded;charset=UTF-8\\\",\\\"hex\\\":\\\"613d622b63\\\"}\"}}"},"atMs":102.2,"tookMs":4.7},{"id":9,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/echo\",\"method\":\"PUT\",\"headers\":[[\"content-type\",\"text/plain;charset=UTF-8\"]],\"text\":\"é\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"63\"]],\"text\":\"{\\\"method\\\":\\\"PUT\\\",\\\"type\\\":\\\"text/plain;charset=UTF-8\\\",\\\"hex\\\":\\\"c3a9\\\"}\"}}"},"atMs":109.9,"tookMs":5},{"id":10,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_c46cb76f5c421cdf3468b8e92e5a9512\"}"},"atMs":117.5,"tookMs":1.1},{"id":11,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/echo\",\"method\":\"POST\",\"headers\":[[\"authorization\",\"Bearer scriptyard_secret_c46cb76f5c421cdf3468b8e92e5a9512\"],[\"content-type\",\"text/plain;charset=UTF-8\"]],\"text\":\"\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:22 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"100\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"type\\\":\\\"text/plain;charset=UTF-8\\\",\\\"authorization\\\":\\\"Bearer [redacted]\\\",\\\"hex\\\":\\\"\\\"}\"}}"},"atMs":121.5,"tookMs":6.8},{"id":12,"name":"platform.sign","args":"[\"token\",\"text\",null]","answer":{"text":"{\"value\":\"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e\"}"},"atMs":130.5,"tookMs":1.2},{"id":13,"name":"platform.fetch","args":"[{\"url\":\"https://127.0.0.1:44645/\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"fetch() requires the \\\"platform.net\\\" capability for https://127.0.0.1:44645/, which this run does not hold. Ask for it under \\\"permissions.allowed_urls\\\" in the script''s manifest, deploy, and have an admin approve it.\",\"binding\":\"fetch\",\"capability\":\"platform.net\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":135.6,"tookMs":0.8}],"order":[1,2,3,4,5,6,7,8,9,11,12,13]}', '2026-12-31 11:44:22.179+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56ef-7000-af49-2ee0e6d9df0d', 'request', 'succeeded', 'sign', 1, '78167d84792a516268fcad0738f09fc2f1531181555604a75a41b3ea2ae5640b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-56ba-7000-9b72-316a4e896e57"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e"', NULL, NULL, false, 7.436, 3.39, 8988, 294816, 1, '{"engine":"3c6f4af9cc30","origin":1798717462262,"calls":[{"id":1,"name":"platform.sign","args":"[\"token\",\"text\",null]","answer":{"text":"{\"value\":\"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e\"}"},"atMs":4,"tookMs":2.4}],"order":[1]}', '2026-12-31 11:44:22.27+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5773-7000-b14f-543c3fbc47ef', 'request', 'succeeded', 'store', 1, '822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-572e-7000-ba96-8234a33d7a06"}', '"first"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[1,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first"],false]', NULL, NULL, false, 42.445, 9.74, 23394, 323488, 7, '{"engine":"3c6f4af9cc30","origin":1798717462402,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"first\",{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2},null]","answer":{"text":"{\"value\":null}"},"atMs":7.4,"tookMs":6.6},{"id":2,"name":"platform.kv.set","args":"[\"expiring\",true,{\"ttl\":86400}]","answer":{"text":"{\"value\":null}"},"atMs":16.4,"tookMs":3},{"id":3,"name":"platform.metric","args":"[\"stored\",2,{\"key\":\"first\"}]","answer":{"text":"{}"},"atMs":21.1,"tookMs":1.6},{"id":4,"name":"platform.kv.increment","args":"[\"count\",null,null]","answer":{"text":"{\"value\":1}"},"atMs":24.7,"tookMs":3.3},{"id":5,"name":"platform.kv.get","args":"[\"first\"]","answer":{"text":"{\"value\":{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2}}"},"atMs":29.9,"tookMs":3},{"id":6,"name":"platform.kv.list","args":"[null]","answer":{"text":"{\"value\":[\"count\",\"expiring\",\"first\"]}"},"atMs":34.5,"tookMs":2.1},{"id":7,"name":"platform.kv.delete","args":"[\"none\"]","answer":{"text":"{\"value\":false}"},"atMs":38.2,"tookMs":3.2}],"order":[1,2,4,5,6,7]}', '2026-12-31 11:44:22.451+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-57b9-7001-b133-de49d106b062', 'request', 'succeeded', 'store', 1, '822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-572e-7000-ba96-8234a33d7a06"}', '"second"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[2,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first","second"],false]', NULL, NULL, false, 52.44, 14.568, 23444, 323488, 7, '{"engine":"3c6f4af9cc30","origin":1798717462462,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"second\",{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2},null]","answer":{"text":"{\"value\":null}"},"atMs":1.3,"tookMs":5.3},{"id":2,"name":"platform.kv.set","args":"[\"expiring\",true,{\"ttl\":86400}]","answer":{"text":"{\"value\":null}"},"atMs":10.9,"tookMs":2.2},{"id":3,"name":"platform.metric","args":"[\"stored\",2,{\"key\":\"second\"}]","answer":{"text":"{}"},"atMs":14.7,"tookMs":0.3},{"id":4,"name":"platform.kv.increment","args":"[\"count\",null,null]","answer":{"text":"{\"value\":2}"},"atMs":16.4,"tookMs":3.9},{"id":5,"name":"platform.kv.get","args":"[\"second\"]","answer":{"text":"{\"value\":{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2}}"},"atMs":22.1,"tookMs":1.7},{"id":6,"name":"platform.kv.list","args":"[null]","answer":{"text":"{\"value\":[\"count\",\"expiring\",\"first\",\"second\"]}"},"atMs":25.3,"tookMs":1.6},{"id":7,"name":"platform.kv.delete","args":"[\"none\"]","answer":{"text":"{\"value\":false}"},"atMs":32.6,"tookMs":6.7}],"order":[1,2,4,5,6,7]}', '2026-12-31 11:44:22.527+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-59bb-7000-80e0-01e21ac2e33f', 'request', 'succeeded', 'push', 1, 'bbd1cbdd53f45c15a4eac029db94a56c2bf79c9fc7f48a1af8facbfcaa5f5804', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-598b-7000-9a36-d6cdb37d0c59"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '"01a2cbea-59cc-7000-b731-007811fc56a6"', NULL, NULL, false, 20.955, 4.061, 8853, 294816, 1, '{"engine":"3c6f4af9cc30","origin":1798717462977,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"inbox\",\"first\",null]","answer":{"text":"{\"value\":\"01a2cbea-59cc-7000-b731-007811fc56a6\"}"},"atMs":8.2,"tookMs":11.1}],"order":[1]}', '2026-12-31 11:44:22.999+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-585e-7000-8940-ca2fba1089a0', 'hook', 'succeeded', 'hooked', 1, '12763ca569f9539caced9566c8df3a9cce6a3f14c08cb9738340c512245fa75b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","target":{"kind":"hook","name":"checkout"},"app":"shop","scriptId":"01a2cbea-583d-7000-a798-8eeaef75c0a1"}', '[100]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[{"status":"succeeded","value":35.5288988192324,"error":null}]', NULL, NULL, false, 3.497, 3.492, 3067, 335776, 0, '{"engine":"3c6f4af9cc30","origin":1798717462627,"seed":"MBCFQM0UY1jxPkXdhQYIc/aqTv6XFDFCrDZuXhEneKI=","app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:22.632+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-586d-7000-9042-75808d996439', 'request', 'succeeded', NULL, NULL, '4496fd40dbb79d3c67078e72189aea5c2b82c9c045b919439748ee8cabe1827e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"crypto.randomUUID()"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"4a9e09aa-07a1-4dd8-8895-ad8993f03a27"', NULL, NULL, false, 2.16, 2.154, 4665, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717462639,"seed":"b8UcgB7VK9jR5dPMJd7/eoMdyDqc5YUSU8iHxaVlRJk=","platform":2}', '2026-12-31 11:44:22.642+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-597e-7000-9231-a27cf9ddf109', 'queue', 'succeeded', 'consume', 1, 'f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208', '{"caller":"queue","actor":"queue:orders","scriptId":"01a2cbea-58fe-7000-b849-8d7a42556bc3","origin":"orders","depth":0}', '"good"', '{"queue":"orders","message_id":"01a2cbea-5962-7000-b16b-f58c3e2091a0","attempt":"1"}', '["[\"queue\",\"orders\"]", "[\"message_id\",\"01a2cbea-5962-7000-b16b-f58c3e2091a0\"]", "[\"attempt\",\"1\"]"]', NULL, '01a2cbea-5962-7000-b16b-f58c3e2091a0', NULL, NULL, NULL, 1, 0, false, false, '"good"', NULL, NULL, false, 1.205, 1.196, 1173, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717462962}', '2026-12-31 11:44:22.974+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5f0b-7000-99ae-de66056b602c', 'request', 'succeeded', 'formats', 1, '9eb315a7b2cb778bfae4143241adf98cf813eddef492f59455aa16ae44542918', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-5ee4-7000-9305-20401668a350","checkedFor":1}', '{"email":"ada@example.com","at":"2024-03-01T10:00:00Z","id":"3f2b8c1e-5a4d-4c6b-9e7f-0a1b2c3d4e5f","note":null,"word":"tea","space":" ","color":"any"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"2024-03-01"', NULL, NULL, false, 1.028, 1.022, 2024, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717464357}', '2026-12-31 11:44:24.36+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-58d4-7000-93a6-e0de00ad4a28', 'topic', 'succeeded', 'ship', 1, '8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360', '{"caller":"topic","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","origin":"paid","depth":0,"scriptId":"01a2cbea-5886-7000-b16b-273323db7ef9"}', '{"id":"A-2"}', '{"topic":"paid","event_id":"1798717462729002"}', '["[\"topic\",\"paid\"]", "[\"event_id\",\"1798717462729002\"]"]', NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '"1798717462846002"', NULL, NULL, false, 68.026, 28.668, 8945, 294816, 1, '{"engine":"3c6f4af9cc30","origin":1798717462787,"calls":[{"id":1,"name":"platform.publish","args":"[\"shipped\",{\"id\":\"A-2\"}]","answer":{"text":"{\"value\":\"1798717462846002\"}"},"atMs":45.1,"tookMs":16.4}],"order":[1]}', '2026-12-31 11:44:22.857+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-58c4-7000-957b-9a7f48100b23', 'topic', 'succeeded', 'ship', 1, '8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360', '{"caller":"topic","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","origin":"paid","depth":0,"scriptId":"01a2cbea-5886-7000-b16b-273323db7ef9"}', '{"id":"A-1"}', '{"topic":"paid","event_id":"1798717462729001"}', '["[\"topic\",\"paid\"]", "[\"event_id\",\"1798717462729001\"]"]', NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '"1798717462846001"', NULL, NULL, false, 63.485, 4.212, 8945, 294816, 1, '{"engine":"3c6f4af9cc30","origin":1798717462797,"calls":[{"id":1,"name":"platform.publish","args":"[\"shipped\",{\"id\":\"A-1\"}]","answer":{"text":"{\"value\":\"1798717462846001\"}"},"atMs":34.3,"tookMs":16.4}],"order":[1]}', '2026-12-31 11:44:22.867+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5f3b-7000-be1a-c519a3ceefc6', 'request', 'failed', 'formats', 1, '9eb315a7b2cb778bfae4143241adf98cf813eddef492f59455aa16ae44542918', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-5ee4-7000-9305-20401668a350","checkedFor":1}', '{"day":"March"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"invalid_output","name":"InvalidOutputError","message":"value: must have the format \"date\", as \"2030-01-31\" does","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":[{"path":"value","message":"must have the format \"date\", as \"2030-01-31\" does"}]}', NULL, false, 0.543, 0.538, 1240, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717464380}', '2026-12-31 11:44:24.381+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-61f2-7000-9867-f0882501434a', 'request', 'succeeded', 'loose', 1, 'f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"run5","scriptId":"01a2cbea-611d-7000-997e-c17847f8476b"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '0', NULL, NULL, false, 44.839, 4.165, 12700, 438176, 2, '{"engine":"3c6f4af9cc30","origin":1798717465076,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"begin\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":2.8,"tookMs":33.5},{"id":2,"name":"platform.db.query","args":"[\"shop\",\"create table undone (n int)\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":40.1,"tookMs":2.8}],"order":[1,2]}', '2026-12-31 11:44:25.126+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6249-7000-8a0f-ccaec0324481', 'request', 'succeeded', 'grant-approved', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"token:01a2cbea-4571-7000-a71f-db5814e8c8d6","context":"{\"user\":41}","scriptId":"01a2cbea-4d73-7000-8b9f-a1f31f7b6de1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '["orders.get",["A-1"],{"user":41}]', NULL, NULL, false, 19.744, 3.643, 5283, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717465175,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"value\":[\"orders.get\",[\"A-1\"],{\"user\":41}]}"},"atMs":6.2,"tookMs":12.6}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2"}', '2026-12-31 11:44:25.197+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-62b8-7000-96cb-9851a3005a61', 'request', 'succeeded', 'cached', 1, '4dc74d6b6d3f3def54027ecd20d34080f53e8cfdf0416abff07c709d4ac10585', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-62aa-7000-ad70-b54b7121fcc3","isForCache":true}', '"tea"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"77c07ac4-1dde-4acd-bc83-f0f29ad8b170"', NULL, NULL, false, 7.763, 4.573, 9522, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717465284,"seed":"yGxZnorQieQN/d+ImIPZnDPvGcBzjGrFNLZcbODK14g=","calls":[{"id":1,"name":"platform.cache.tag","args":"[\"product:tea\",\"catalogue\"]","answer":{"text":"{}"},"atMs":6.3,"tookMs":0.6}]}', '2026-12-31 11:44:25.299+00', 0, NULL, 0, '{product:tea,catalogue}'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-62ea-7000-b4b3-5e3223d20dfd', 'request', 'succeeded', 'cached', 1, '4dc74d6b6d3f3def54027ecd20d34080f53e8cfdf0416abff07c709d4ac10585', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-62aa-7000-ad70-b54b7121fcc3","isForCache":true}', '"tea"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"b5107b06-6f09-4acf-86db-ac59dad807f0"', NULL, NULL, false, 2.903, 1.523, 9522, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717465328,"seed":"f7ky4KuSBAdEkaAqGYfHu16Vb5lVKKLH+wv8nt60FS8=","calls":[{"id":1,"name":"platform.cache.tag","args":"[\"product:tea\",\"catalogue\"]","answer":{"text":"{}"},"atMs":1.6,"tookMs":0.2}]}', '2026-12-31 11:44:25.334+00', 0, NULL, 0, '{product:tea,catalogue}'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-597f-7000-a599-63c76a7c7ed2', 'queue', 'failed', 'consume', 1, 'f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208', '{"caller":"queue","actor":"queue:orders","scriptId":"01a2cbea-58fe-7000-b849-8d7a42556bc3","origin":"orders","depth":0}', '"bad"', '{"queue":"orders","message_id":"01a2cbea-596b-7000-8378-cea4165a260f","attempt":"1"}', '["[\"queue\",\"orders\"]", "[\"message_id\",\"01a2cbea-596b-7000-8378-cea4165a260f\"]", "[\"attempt\",\"1\"]"]', NULL, '01a2cbea-596b-7000-8378-cea4165a260f', NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"Error","message":"bad","stack":"Error: bad\n    at default (index.js:1:63)","file":"index.js","line":1,"column":63,"frame":"> 1 | export default (body) => { if (body === ''bad'') throw new Error(body); return body }\n    |                                                               ^","data":null}', NULL, false, 1.017, 1.013, 4093, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717462957}', '2026-12-31 11:44:22.964+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5fd0-7001-8c32-032bb943c804', 'request', 'succeeded', 'required', 1, '3285b6178cf328e25c0535cec727d82e63b08f7dc616d1b3e62016319f5993f9', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"handler","scriptId":"01a2cbea-5f8e-7000-9ed9-18cc75a8cd7e"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"MODULE_NOT_FOUND"', NULL, NULL, false, 5.428, 5.424, 5391, 393120, 0, '{"engine":"3c6f4af9cc30","origin":1798717464532}', '2026-12-31 11:44:24.538+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6089-7000-9773-7b7d3384873a', 'request', 'succeeded', 'node', 1, '4a22692c93c52440cec374ac58a799d7e253c78e2ead49ba7acbe401dba1beff', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-6073-7000-bcce-246da9eda32a"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["dG9w","cents","linux",["a","b"],"WEB","blob","zip"]', NULL, NULL, false, 107.831, 107.826, 167814, 2080672, 0, '{"engine":"3c6f4af9cc30","origin":1798717464719,"seed":"T1hv241dalbQWzPKEfgW49385H0D1OTE+cbkre/YdKw=","clock":[1798717464810,1,1798717464819,1],"env":{"config":["unit"],"secrets":[]},"config":"{\"unit\":\"cents\"}"}', '2026-12-31 11:44:24.829+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6160-7000-9278-1defd1006177', 'request', 'succeeded', 'loose', 1, 'f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"run0","scriptId":"01a2cbea-611d-7000-997e-c17847f8476b"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"saved"', NULL, '[{"level":"warn","message":"The run ended with 2 calls pending, now dropped. Await what must finish.","at_ms":18}]', false, 18.531, 18.525, 13739, 438176, 2, '{"engine":"3c6f4af9cc30","origin":1798717464951,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"a\",1,null]","answer":null,"atMs":20.3,"tookMs":null},{"id":2,"name":"platform.kv.set","args":"[\"b\",1,null]","answer":null,"atMs":20.3,"tookMs":null}]}', '2026-12-31 11:44:24.972+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6192-7001-b9ca-a878e0d18897', 'request', 'succeeded', 'loose', 1, 'f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"run1","scriptId":"01a2cbea-611d-7000-997e-c17847f8476b"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"saved"', NULL, '[{"level":"error","message":"Unhandled rejection: Error: save failed\n    at run1 (index.js:2:56)","at_ms":3}]', false, 2.94, 2.934, 6262, 438176, 0, '{"engine":"3c6f4af9cc30","origin":1798717464981}', '2026-12-31 11:44:24.985+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-61a0-7000-b049-4e765c79e3d7', 'request', 'succeeded', 'loose', 1, 'f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"run2","scriptId":"01a2cbea-611d-7000-997e-c17847f8476b"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"total":null,"limit":null}', NULL, '[{"level":"warn","message":"NaN at \"total\" left the run as null, since JSON has no such value.","at_ms":1},{"level":"warn","message":"Infinity at \"limit\" left the run as null, since JSON has no such value.","at_ms":1}]', false, 1.391, 1.387, 73737, 438176, 0, '{"engine":"3c6f4af9cc30","origin":1798717464992}', '2026-12-31 11:44:24.994+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-61a7-7001-ae6f-44ff87778864', 'request', 'succeeded', 'loose', 1, 'f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"run3","scriptId":"01a2cbea-611d-7000-997e-c17847f8476b"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"    at run3 (program:4:48)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n"', NULL, NULL, false, 0.361, 0.358, 3190, 438176, 0, '{"engine":"3c6f4af9cc30","origin":1798717465000}', '2026-12-31 11:44:25.001+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-61ae-7000-9a95-00aa0b59ceab', 'request', 'succeeded', 'loose', 1, 'f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"run4","scriptId":"01a2cbea-611d-7000-997e-c17847f8476b"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '"fallback"', NULL, '[{"level":"warn","message":"The run ended with 1 call pending, now dropped. Await what must finish.","at_ms":56}]', false, 56.53, 3.499, 18912, 438176, 1, '{"engine":"3c6f4af9cc30","origin":1798717465007,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/silent\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":null,"atMs":3.6,"tookMs":null}],"order":[2]}', '2026-12-31 11:44:25.067+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-65aa-7000-84cd-4f253f8c9a09', 'http', 'succeeded', 'url-queue-github', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-656a-7000-bec3-eb76a80b3360","http":{"mode":"queue","sealedHeaders":"v1.Y0vxfhEBiJfJs-8eNSSbNJmkcnm2_DspJC_JG18CpOkX0CbzvnR0xniAdj3a62R_k6mvQ3nxp6vxBQbhUoly5dU4VGIjetucS3Uhc5hBmldeIOSCr3HQrUfqHujVypURNka9AGkplvB_oYHN"},"retry":{"attempts":2,"backoffMs":500}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","x-hub-signature-256":"sha256=2425273659ddf370fd9b0384950c1e74b67ba64a24e0963d094930916fdf5f17","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 0.977, 0.973, 17505, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717466047}', '2026-12-31 11:44:26.05+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-663e-7000-86d6-9c95b0caabb3', 'http', 'succeeded', 'url-wait-standard-webhooks', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-65e4-7000-9f74-e36e4269ab26","http":{"mode":"wait","sealedHeaders":"v1.rXTvHpzMCqYJtRBVfL99xNzVXxNVbKOCPCB0LZs9W4-owA8f6la062_mxMU0jDsU2Lybz4jNbv4t_xGoPdn7KD8j3tvMSC1Nk_Hw1FWVviNNLgEczzVXRXHsMSFlYJI4X_PJxTTG3wfTNgfr"}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","webhook-id":"message-1","webhook-timestamp":"1798717466","webhook-signature":"v1,q4c5PRxl/32V3BayBGdhFPgn9xcx/kaJEvMmmo6AOuI=","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 1.128, 1.124, 18133, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717466183}', '2026-12-31 11:44:26.185+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5af0-7000-a1e4-74c9dfc97339', 'request', 'succeeded', NULL, NULL, '07a30e50620ff94c8afdc5a16cd4f10fcf0d34e960f83d28cc178e96be7e0bad', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","app":"till-7"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":"a function","variadic":["print",["a",2],null],"optional":"TypeError","emit":"TypeError","addressed":"TypeError"}', NULL, NULL, false, 16.822, 4.151, 7768, 335776, 2, '{"engine":"3c6f4af9cc30","origin":1798717463289,"platform":2,"calls":[{"id":1,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"value\":[\"print\",[\"a\",2],null]}"},"atMs":4.4,"tookMs":8.8},{"id":2,"name":"greet","args":"[]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"greet(): whom must be a string, got nothing\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":15.1,"tookMs":0.7}],"app":"01a2cbea-5ac0-7000-bd1c-9114e576f85a@1"}', '2026-12-31 11:44:23.306+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5b4c-7000-a7c8-0a475866c736', 'request', 'succeeded', NULL, NULL, '07a30e50620ff94c8afdc5a16cd4f10fcf0d34e960f83d28cc178e96be7e0bad', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","app":"till-8"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":"a function","variadic":["print",["a",2],null],"optional":"TypeError","emit":"TypeError","addressed":"TypeError"}', NULL, NULL, false, 13.497, 4.939, 7768, 335776, 2, '{"engine":"3c6f4af9cc30","origin":1798717463381,"platform":2,"calls":[{"id":1,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"value\":[\"print\",[\"a\",2],null]}"},"atMs":5,"tookMs":5.8},{"id":2,"name":"greet","args":"[]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"greet(): whom must be a string, got nothing\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":12.4,"tookMs":0.2}],"app":"01a2cbea-5b1d-7000-b323-1b640698d831@1"}', '2026-12-31 11:44:23.395+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5b96-7000-8c14-826548c1579f', 'request', 'succeeded', NULL, NULL, '07a30e50620ff94c8afdc5a16cd4f10fcf0d34e960f83d28cc178e96be7e0bad', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","app":"till-9"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":"a function","variadic":"TypeError","optional":["greet",[],null],"emit":"TypeError","addressed":"TypeError"}', NULL, NULL, false, 9.787, 4.102, 7743, 335776, 2, '{"engine":"3c6f4af9cc30","origin":1798717463452,"platform":2,"calls":[{"id":1,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"print(): lines[1] must be a string, got number\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":4.2,"tookMs":0.4},{"id":2,"name":"greet","args":"[]","answer":{"text":"{\"value\":[\"greet\",[],null]}"},"atMs":5.6,"tookMs":3.4}],"app":"01a2cbea-5b71-7000-a306-5824846046a2@1"}', '2026-12-31 11:44:23.463+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5d84-7000-99b9-b3f79b848037', 'request', 'succeeded', 'till-10', 1, '55a9b619b34955f4461d3803a17cc29d9628316f088e55e4c25941e0098b85bb', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-5d74-7000-9264-f574f359b3e0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":["total",[],null],"variadic":"TypeError","optional":["greet",[],null],"emit":[],"addressed":[]}', NULL, NULL, false, 39.172, 9.521, 12773, 339872, 6, '{"engine":"3c6f4af9cc30","origin":1798717463948,"calls":[{"id":1,"name":"total","args":"[]","answer":{"text":"{\"value\":[\"total\",[],null]}"},"atMs":8.8,"tookMs":4.2},{"id":2,"name":"total","args":"[]","answer":{"text":"{\"value\":[\"total\",[],null]}"},"atMs":16.9,"tookMs":3},{"id":3,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"print(): lines[1] must be a string, got number\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":21,"tookMs":0.4},{"id":4,"name":"greet","args":"[]","answer":{"text":"{\"value\":[\"greet\",[],null]}"},"atMs":25.7,"tookMs":2.3},{"id":5,"name":"platform.events.emit","args":"[\"sold\",[{\"sku\":\"tea\"}]]","answer":{"text":"{\"value\":[]}"},"atMs":34,"tookMs":3},{"id":6,"name":"platform.events.emit","args":"[\"sold.tea\",[{\"sku\":\"tea\"}]]","answer":{"text":"{\"value\":[]}"},"atMs":38.4,"tookMs":0.3}],"app":"01a2cbea-5baf-7000-b2f1-d2fd2899959c@1"}', '2026-12-31 11:44:23.988+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5e0a-7000-9402-637c82d211db', 'fragment', 'succeeded', 'badge-7', 1, 'fc7a5e5a9c420a42b4e3196ffa7e86d0caf7156281e77ed11d1a8f43965f5cc7', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","target":{"kind":"fragment","name":"badge","lifecycle":"mount"},"scriptId":"01a2cbea-5de3-7000-b52f-c0cb8136991d"}', '{}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[["setAttr","p","title","false"]]', NULL, NULL, false, 3.653, 3.635, 3211, 335776, 0, '{"engine":"3c6f4af9cc30","origin":1798717464083,"app":"01a2cbea-5dbc-7000-92b5-9d819db5dd6d@1"}', '2026-12-31 11:44:24.087+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5e46-7000-a59f-c010ebf6a232', 'fragment', 'succeeded', 'badge-8', 1, 'aa304322cc964d172e81de951670141486b91d37b9ee8829e6dd899efc5259e3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","target":{"kind":"fragment","name":"badge","lifecycle":"mount"},"scriptId":"01a2cbea-5e34-7000-adc5-e360d7947c87"}', '{}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[["setAttr","p","title","false"]]', NULL, NULL, false, 3.608, 3.602, 3211, 335776, 0, '{"engine":"3c6f4af9cc30","origin":1798717464142,"app":"01a2cbea-5dbc-7000-92b5-9d819db5dd6d@1"}', '2026-12-31 11:44:24.147+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5e79-7000-9f93-3d5b6e3fe39e', 'fragment', 'succeeded', 'badge-9', 1, 'ad3eb06040bbb50a36c9739b433681258d0d776a255a8abf176ae4a426b897ab', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","target":{"kind":"fragment","name":"badge","lifecycle":"mount"},"scriptId":"01a2cbea-5e6a-7000-b08b-d34747d632db"}', '{}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[["setAttr","p","title",false]]', NULL, NULL, false, 3.457, 3.451, 3216, 335776, 0, '{"engine":"3c6f4af9cc30","origin":1798717464193,"app":"01a2cbea-5dbc-7000-92b5-9d819db5dd6d@1"}', '2026-12-31 11:44:24.197+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5eb3-7000-ab23-52afde36e1b4', 'fragment', 'succeeded', 'badge-10', 1, 'e81efafa08a9cfc78440c89aef1e29719b49e8c255adf1cc27f1cfeaa5a351f3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","target":{"kind":"fragment","name":"badge","lifecycle":"mount"},"scriptId":"01a2cbea-5e9b-7000-a228-4170545d9b6b"}', '{}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[["setAttr","p","title",false]]', NULL, NULL, false, 4.339, 4.333, 3223, 335776, 0, '{"engine":"3c6f4af9cc30","origin":1798717464251,"app":"01a2cbea-5dbc-7000-92b5-9d819db5dd6d@1"}', '2026-12-31 11:44:24.256+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5bd8-7000-a45b-4387050e7420', 'request', 'succeeded', NULL, NULL, '07a30e50620ff94c8afdc5a16cd4f10fcf0d34e960f83d28cc178e96be7e0bad', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","app":"till-10"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":["total",[],null],"variadic":"TypeError","optional":["greet",[],null],"emit":[],"addressed":[]}', NULL, NULL, false, 38.455, 10.818, 12773, 339872, 6, '{"engine":"3c6f4af9cc30","origin":1798717463524,"platform":2,"calls":[{"id":1,"name":"total","args":"[]","answer":{"text":"{\"value\":[\"total\",[],null]}"},"atMs":9.9,"tookMs":5.6},{"id":2,"name":"total","args":"[]","answer":{"text":"{\"value\":[\"total\",[],null]}"},"atMs":18.2,"tookMs":3.9},{"id":3,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"print(): lines[1] must be a string, got number\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":23.6,"tookMs":0.3},{"id":4,"name":"greet","args":"[]","answer":{"text":"{\"value\":[\"greet\",[],null]}"},"atMs":24.6,"tookMs":2.1},{"id":5,"name":"platform.events.emit","args":"[\"sold\",[{\"sku\":\"tea\"}]]","answer":{"text":"{\"value\":[]}"},"atMs":27.8,"tookMs":3.9},{"id":6,"name":"platform.events.emit","args":"[\"sold.tea\",[{\"sku\":\"tea\"}]]","answer":{"text":"{\"value\":[]}"},"atMs":36.9,"tookMs":0.7}],"app":"01a2cbea-5baf-7000-b2f1-d2fd2899959c@1"}', '2026-12-31 11:44:23.563+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5c38-7000-b97e-075d066e6e17', 'request', 'succeeded', NULL, NULL, '07a30e50620ff94c8afdc5a16cd4f10fcf0d34e960f83d28cc178e96be7e0bad', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","app":"unchecked"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":"a function","variadic":["print",["a",2],null],"optional":"ReferenceError","emit":"TypeError","addressed":"TypeError"}', NULL, NULL, false, 9.91, 4.344, 5326, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717463622,"platform":2,"calls":[{"id":1,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"value\":[\"print\",[\"a\",2],null]}"},"atMs":4.8,"tookMs":4.1}],"app":"01a2cbea-5c1a-7000-b33a-5dcc709070b3@1"}', '2026-12-31 11:44:23.633+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5c80-7000-8019-d67505968665', 'request', 'succeeded', NULL, NULL, '07a30e50620ff94c8afdc5a16cd4f10fcf0d34e960f83d28cc178e96be7e0bad', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","app":"newer-than-base"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":["total",[],null],"variadic":"TypeError","optional":["greet",[],null],"emit":[],"addressed":[]}', NULL, NULL, false, 25.533, 7.188, 12773, 339872, 6, '{"engine":"3c6f4af9cc30","origin":1798717463693,"platform":2,"calls":[{"id":1,"name":"total","args":"[]","answer":{"text":"{\"value\":[\"total\",[],null]}"},"atMs":5.6,"tookMs":5.1},{"id":2,"name":"total","args":"[]","answer":{"text":"{\"value\":[\"total\",[],null]}"},"atMs":12.3,"tookMs":2.2},{"id":3,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"print(): lines[1] must be a string, got number\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":15.8,"tookMs":0.4},{"id":4,"name":"greet","args":"[]","answer":{"text":"{\"value\":[\"greet\",[],null]}"},"atMs":17.2,"tookMs":1.9},{"id":5,"name":"platform.events.emit","args":"[\"sold\",[{\"sku\":\"tea\"}]]","answer":{"text":"{\"value\":[]}"},"atMs":20.6,"tookMs":2.4},{"id":6,"name":"platform.events.emit","args":"[\"sold.tea\",[{\"sku\":\"tea\"}]]","answer":{"text":"{\"value\":[]}"},"atMs":24.4,"tookMs":0.3}],"app":"01a2cbea-5c5d-7000-81de-e18b8c58650d@1"}', '2026-12-31 11:44:23.72+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5cd0-7000-a247-629c732e85a3', 'request', 'succeeded', NULL, NULL, '07a30e50620ff94c8afdc5a16cd4f10fcf0d34e960f83d28cc178e96be7e0bad', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","app":"older-than-base"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":"a function","variadic":["print",["a",2],null],"optional":"TypeError","emit":"TypeError","addressed":"TypeError"}', NULL, NULL, false, 31.088, 9.859, 7768, 335776, 2, '{"engine":"3c6f4af9cc30","origin":1798717463772,"platform":2,"calls":[{"id":1,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"value\":[\"print\",[\"a\",2],null]}"},"atMs":16.8,"tookMs":4.9},{"id":2,"name":"greet","args":"[]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"greet(): whom must be a string, got nothing\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":29.7,"tookMs":0.4}],"app":"01a2cbea-5cb4-7000-b401-2dd8532a2e13@1"}', '2026-12-31 11:44:23.804+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5d2e-7000-ada7-30a5a9c7489d', 'request', 'succeeded', 'till-7', 1, 'c84396af71f5480589ba08d392ae94dd9ca5c7655662dcf69248496cdddd86fe', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-5d14-7000-be55-d73053b6dfa0"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"accessor":"a function","variadic":["print",["a",2],null],"optional":"TypeError","emit":"TypeError","addressed":"TypeError"}', NULL, NULL, false, 17.359, 3.301, 7768, 335776, 2, '{"engine":"3c6f4af9cc30","origin":1798717463861,"calls":[{"id":1,"name":"print","args":"[\"a\",2]","answer":{"text":"{\"value\":[\"print\",[\"a\",2],null]}"},"atMs":3.4,"tookMs":10.2},{"id":2,"name":"greet","args":"[]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"greet(): whom must be a string, got nothing\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":16.3,"tookMs":0.4}],"app":"01a2cbea-5ac0-7000-bd1c-9114e576f85a@1"}', '2026-12-31 11:44:23.885+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5fae-7000-b6e9-1cd4f6570bcc', 'request', 'succeeded', 'required', 1, '3285b6178cf328e25c0535cec727d82e63b08f7dc616d1b3e62016319f5993f9', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-5f8e-7000-9ed9-18cc75a8cd7e"}', '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[4,"b",1]', NULL, NULL, false, 13.106, 13.102, 3115, 393120, 0, '{"engine":"3c6f4af9cc30","origin":1798717464503}', '2026-12-31 11:44:24.522+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-630b-7000-b5ef-d81d12eeee14', 'request', 'succeeded', 'cached', 1, '4dc74d6b6d3f3def54027ecd20d34080f53e8cfdf0416abff07c709d4ac10585', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-62aa-7000-ad70-b54b7121fcc3","isForCache":true}', '"tea"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"5643a456-fbf7-44f9-8de3-316a01df642a"', NULL, NULL, false, 5.217, 2.911, 9522, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717465361,"seed":"jjx1Xpkr/mG2bxpBGGF6qVfX3bDR+9EfVECtZTwJN64=","calls":[{"id":1,"name":"platform.cache.tag","args":"[\"product:tea\",\"catalogue\"]","answer":{"text":"{}"},"atMs":2.8,"tookMs":0.3}]}', '2026-12-31 11:44:25.37+00', 0, NULL, 0, '{product:tea,catalogue}'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-64a0-7000-8f70-8d90f58323a6', 'http', 'succeeded', 'url-wait-github', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-6456-7000-9868-d70a71c37160","http":{"mode":"wait","sealedHeaders":"v1.tJ9oDIEvIYFzPj9bT7XqyngMQ6V5nphds-U92uLJZVuJdlf3vrcJEycMYSeKoWsrtTRp2INRaSTER_7ASaIjj34-B6ozLCJNOmMufCqBOetsD96DmZlzNTAzG7HJyTxOkgdZdXkRYwnbF98T"}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","x-hub-signature-256":"sha256=2425273659ddf370fd9b0384950c1e74b67ba64a24e0963d094930916fdf5f17","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 1.116, 1.111, 17499, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717465768}', '2026-12-31 11:44:25.775+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6339-7000-ac0b-b75a42169a48', 'request', 'succeeded', 'cached', 1, '4dc74d6b6d3f3def54027ecd20d34080f53e8cfdf0416abff07c709d4ac10585', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-62aa-7000-ad70-b54b7121fcc3","isForCache":true}', '"tea"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"dc1026ff-0e80-4795-9d1e-c87d4a1be333"', NULL, NULL, false, 5.405, 3.693, 9522, 335776, 1, '{"engine":"3c6f4af9cc30","origin":1798717465412,"seed":"sO3W/7/rN8cWcS1BVxTNkatKWDAqDYrN7CxVdEE7GuQ=","calls":[{"id":1,"name":"platform.cache.tag","args":"[\"product:tea\",\"catalogue\"]","answer":{"text":"{}"},"atMs":3.8,"tookMs":0.3}]}', '2026-12-31 11:44:25.421+00', 0, NULL, 0, '{product:tea,catalogue}'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-63fb-7000-bd0a-704453c510c2', 'http', 'succeeded', 'url-wait-open', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-6396-7000-9986-4ed2eb249467","http":{"mode":"wait","sealedHeaders":"v1.kfgAmTczHfC1y8ZEvIM2-E_KhJUDQRA_P7Dr31KnKW9KCDCkxWn7h6b3ryguAlde1q5Qb5bASdYjlRsd0L2rkPiXzjOfWhrVhZy0rYOdbM7UI8myomgnC9NcJK9jk2_FDcYSrBCqP-GBR7zt"}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 22.75, 22.747, 16853, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717465604}', '2026-12-31 11:44:25.628+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-651e-7000-8f14-130a9ff22f0f', 'http', 'succeeded', 'url-queue-open', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-64e0-7000-b994-beca34636ad8","http":{"mode":"queue","sealedHeaders":"v1.-d6IUeaolBTlHIN0Tl2G3Vv2HpxKzaiDPmU228Xm_-XC6mi4uBORGT0hxJzqfrxnse8T6gmMhQphMBRj7RphINjmxGsNs1bTyEGXl__YXEwyfylMURQD3ObQtkydpnuziaN_9kJENSYJkVA5"},"retry":{"attempts":2,"backoffMs":500}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 1.542, 1.538, 16859, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717465918}', '2026-12-31 11:44:25.92+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-ab6e-7001-9e36-8565b49ffe34', 'request', 'succeeded', NULL, NULL, 'e5c89617ba9e4ba6980ba63d279106f370ad2147f64d7374ffe4806b64faa560', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","context":"{\"user\":7}","code":"const before = await charge(\"before\"); await scriptyard.waitFor(\"go\"); [before, echo(\"after\")]","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '[["charge",["before"],{"user":7}],["echo",["after"],{"user":7}]]', NULL, NULL, false, 28.604, 8.363, 17097, 397216, 2, '{"engine":"3c6f4af9cc30","origin":1798717483903,"platform":2,"calls":[{"id":1,"name":"charge","args":"[\"before\"]","answer":{"text":"{\"value\":[\"charge\",[\"before\"],{\"user\":7}]}"},"atMs":7.6,"tookMs":10.4},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":20.1,"tookMs":36.2},{"id":3,"name":"echo","args":"[\"after\"]","answer":{"text":"{\"value\":[\"echo\",[\"after\"],{\"user\":7}]}"},"atMs":59.1,"tookMs":3.6}],"order":[1,2],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2","parks":1}', '2026-12-31 11:44:43.967+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-afba-7000-9454-d47fc878fed6', 'request', 'succeeded', 'configured', 1, '4b6b07a137c037aaa6f9509cd587094bb025e0e5244c49c7dd72f09756463d1f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-afa2-7000-b56d-7b85280e1668"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["woken","cents"]', NULL, NULL, false, 23.557, 8.687, 14226, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717485005,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":11.7,"tookMs":44.1}],"order":[1],"config":"{\"unit\":\"cents\"}","parks":1}', '2026-12-31 11:44:45.066+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e2f6-7000-aecf-b05c8d003e4f', 'request', 'waiting', NULL, NULL, '66aa40cdefd56d55cae67804e64674243662e26d8fb1f1b667be256495085cb2', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn Promise.race([waitFor(\"go\"), sleep(\"8s\").then(() => \"slept\")]);\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:06.132358+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 9.41, 2.393, 20844, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717498127,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":3.8,"tookMs":null},{"id":2,"name":"platform.sleep","args":"[\"8s\"]","answer":null,"atMs":3.8,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339898127,"isOpenEnded":true},{"id":2,"untilMs":1798717506131}],"timers":[],"given":[],"carried":{},"cpuMs":2.393}}', NULL, 0, '{"until":"2026-12-31T11:45:06.131Z","signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e2f3-7001-aa59-0bfd5568dfc9', 'request', 'waiting', NULL, NULL, '723c49c859fcf10cd92b25f898cf1d35d614006b1884dde03f8cd2c6282fb467', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn waitFor(\"go\", { timeout: \"8s\" }).catch((error) => [error.name, error.code]);\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:06.132358+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 9.674, 0.204, 13420, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717498127,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"8s\"]","answer":null,"atMs":4,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1798717506131}],"timers":[],"given":[],"carried":{},"cpuMs":0.204}}', NULL, 0, '{"until":"2026-12-31T11:45:06.131Z","signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e36a-7001-b11a-61410290f7a9', 'request', 'running', NULL, NULL, 'b5fb7f6dc3c88d9dfed34753fcb8ebfe5ff37468d1db234121807c7ae758f44b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"(await charge(''hold''))[0]","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:44:58.221971+00', '09faba3e-872e-43c2-b9cf-2ed3a0583fbf', 1, 0, true, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL, 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e373-7000-9d2a-8d59e5252d20', 'request', 'running', NULL, NULL, 'b5fb7f6dc3c88d9dfed34753fcb8ebfe5ff37468d1db234121807c7ae758f44b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"(await charge(''hold''))[0]","app":"shop","retry":{"attempts":2,"backoffMs":1000}}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:44:58.228003+00', '09faba3e-872e-43c2-b9cf-2ed3a0583fbf', 1, 0, true, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL, 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-671e-7000-8594-aef63cd975ee', 'http', 'succeeded', 'url-queue-stripe', 1, '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', '{"caller":"url","actor":"url","scriptId":"01a2cbea-66b6-7000-a053-c94a8764ad44","http":{"mode":"queue","sealedHeaders":"v1.5-PdfVIv9Zit2ZZ-8xSpyj65PWVWaS4YlsfSy5v-_zX6r3lMDy2TlGrCkcG_RonFaooyGxeFwoRCvrN0Hgj2T-NmQ_pO4TRmSFn7STIRch81uB504Gky43vMOevPAEwc6lKhOZUhHcPPjdCM"},"retry":{"attempts":2,"backoffMs":500}}', '{"method":"POST","url":"http://127.0.0.1:38661/orders","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","x-delivery":"delivery-1","stripe-signature":"t=1798717466,v1=a3ffe9778a01674e04ba15346a94df8f42c61aea5ee1c6d919a2f0987de2c11a","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"status":201,"headers":{"content-type":"application/json"},"body":"[\"POST\",\"/orders\",\"tea\",[22,22]]"}', NULL, NULL, false, 0.959, 0.954, 17516, 503712, 0, '{"engine":"3c6f4af9cc30","origin":1798717466465}', '2026-12-31 11:44:26.474+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6bd7-7000-9e63-9bbc8c6c5721', 'request', 'waiting', 'signal-wins', 1, '3c2c1fdaf5f469e93c79f8e52d076f55c6742f34d5e44a97b7418387e3d0f275', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-6aeb-7000-8cee-d0ff2e606428"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2027-01-30 11:44:27.674046+00', NULL, 2, 0, false, false, NULL, NULL, NULL, false, 17.464, 7.048, 37243, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717467623,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":5.7,"tookMs":39.1},{"id":2,"name":"platform.sleep","args":"[\"30d\"]","answer":{"text":"{\"value\":{\"withdrawn\":true,\"until\":1801309467629}}"},"atMs":5.9,"tookMs":43.5},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":49.1,"tookMs":null},{"id":4,"name":"platform.sleep","args":"[\"30d\"]","answer":null,"atMs":49.3,"tookMs":null}],"order":[1,2],"config":"{}","parks":2,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339867623,"isOpenEnded":true},{"id":4,"untilMs":1801309467673}],"timers":[],"given":[["go",1]],"carried":{},"cpuMs":7.048}}', NULL, 1, '{"until":"2027-01-30T11:44:27.673Z","signals":["go"]}', 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6c25-7001-af86-be457822d507', 'request', 'succeeded', NULL, NULL, '352c2657657dacc2a3b17b2037d0aa1acb3503973d319c90bd09ff381afcc6e2', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst race = () => Promise.race([waitFor(\"go\"), sleep(\"30d\").then(() => \"slept\")]);\nreturn [await race(), await race()];\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, 0, false, false, '[1,2]', NULL, NULL, false, 28.436, 10.139, 39835, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717467733,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":7,"tookMs":33},{"id":2,"name":"platform.sleep","args":"[\"30d\"]","answer":{"text":"{\"value\":{\"withdrawn\":true,\"until\":1801309467740}}"},"atMs":7.2,"tookMs":42.8},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":49.7,"tookMs":64},{"id":4,"name":"platform.sleep","args":"[\"30d\"]","answer":null,"atMs":49.9,"tookMs":null}],"order":[1,2,3],"parks":2}', '2026-12-31 11:44:27.854+00', 2, NULL, 2, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6cd8-7000-a93b-88dc86d41c16', 'request', 'waiting', NULL, NULL, '352c2657657dacc2a3b17b2037d0aa1acb3503973d319c90bd09ff381afcc6e2', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst race = () => Promise.race([waitFor(\"go\"), sleep(\"30d\").then(() => \"slept\")]);\nreturn [await race(), await race()];\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2027-01-30 11:44:27.954256+00', NULL, 2, 0, false, false, NULL, NULL, NULL, false, 41.79, 11.765, 37243, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717467882,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":7.3,"tookMs":36.4},{"id":2,"name":"platform.sleep","args":"[\"30d\"]","answer":{"text":"{\"value\":{\"withdrawn\":true,\"until\":1801309467890}}"},"atMs":7.4,"tookMs":64.6},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":71.8,"tookMs":null},{"id":4,"name":"platform.sleep","args":"[\"30d\"]","answer":null,"atMs":71.9,"tookMs":null}],"order":[1,2],"parks":2,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339867882,"isOpenEnded":true},{"id":4,"untilMs":1801309467953}],"timers":[],"given":[["go",1]],"carried":{},"cpuMs":11.765}}', NULL, 1, '{"until":"2027-01-30T11:44:27.953Z","signals":["go"]}', 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b1d5-7000-bd64-87340bf416cb', 'http', 'succeeded', 'answer-first', 1, '165043f580d0efe0f324924b2ff487204fe02a35d2976fbe6720fef73c2ebe56', '{"caller":"url","actor":"url","scriptId":"01a2cbea-b1b2-7000-9b2a-9b3e79c4c9ea","http":{"mode":"wait","sealedHeaders":"v1.A9QyWDO8X5vejG5GuGY6ZDTbl1A1nUH724zVfJKqtfhweXJJH76xksya5ZCXC6q3EgNHRLd4rIYRe7XiFjAFcYRCLu6DoTQZ81NB0y-Ch-4ah3QzaSzQDgL9X0_Hpk5GPE84AX0r5MQXcUp5"}}', '{"method":"POST","url":"http://127.0.0.1:38661/","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"answered"', NULL, NULL, false, 24.732, 15.071, 23305, 597920, 1, '{"engine":"3c6f4af9cc30","origin":1798717485540,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":15,"tookMs":37.6},{"id":2,"name":"platform.http.answer","args":"[\"answered\"]","answer":{"text":"{}"},"atMs":15.1,"tookMs":4.1}],"order":[2,1],"parks":1}', '2026-12-31 11:44:45.596+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b2bf-7000-84dc-87aa4f8227d2', 'queue', 'waiting', 'approve', 1, '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', '{"caller":"queue","actor":"queue:approvals","scriptId":"01a2cbea-b262-7000-9691-28f2cd52f029","origin":"approvals","depth":0}', '"message"', '{"queue":"approvals","message_id":"01a2cbea-b2b8-7000-b8ad-8d4eefe583c3","attempt":"1"}', '["[\"queue\",\"approvals\"]", "[\"message_id\",\"01a2cbea-b2b8-7000-b8ad-8d4eefe583c3\"]", "[\"attempt\",\"1\"]"]', NULL, '01a2cbea-b2b8-7000-b8ad-8d4eefe583c3', NULL, '2028-01-01 11:44:45.767497+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 2.554, 0.54, 12683, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717485767,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339885767,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.54}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-692a-7000-8c00-6d195c21f8ad', 'request', 'succeeded', 'timeout', 1, '4cfe8559a0679eca45216429af3fc7db8201fb36c338251a15cfd540c18dab4b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-6916-7000-bdc7-33ef8192b38a"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '{"by":"Ada"}', NULL, NULL, false, 25.685, 11.594, 13975, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717466961,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"30d\"]","answer":{"text":"{\"value\":{\"data\":{\"by\":\"Ada\"}}}"},"atMs":13.4,"tookMs":73.7}],"order":[1],"parks":1}', '2026-12-31 11:44:27.061+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-69c6-7000-8ea7-db1f15d0ec56', 'request', 'waiting', 'timeout', 1, '4cfe8559a0679eca45216429af3fc7db8201fb36c338251a15cfd540c18dab4b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-6916-7000-bdc7-33ef8192b38a"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2027-01-30 11:44:27.103345+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 7.435, 3.536, 12750, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717467098,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"30d\"]","answer":null,"atMs":4.5,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1801309467102}],"timers":[],"given":[],"carried":{},"cpuMs":3.536}}', NULL, 0, '{"until":"2027-01-30T11:44:27.102Z","signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-69f4-7000-bf97-b40bea078de8', 'request', 'succeeded', NULL, NULL, '7f32611da6995488e1062df4d815d8a7554a3fff8feb47ae82a4d0025687f522', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn waitFor(\"go\", { timeout: \"30d\" });\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '{"by":"Ada"}', NULL, NULL, false, 30.118, 19.996, 13975, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717467179,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"30d\"]","answer":{"text":"{\"value\":{\"data\":{\"by\":\"Ada\"}}}"},"atMs":23.1,"tookMs":44.9}],"order":[1],"parks":1}', '2026-12-31 11:44:27.255+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6a81-7000-aab8-033fb2776a40', 'request', 'waiting', NULL, NULL, '7f32611da6995488e1062df4d815d8a7554a3fff8feb47ae82a4d0025687f522', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn waitFor(\"go\", { timeout: \"30d\" });\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2027-01-30 11:44:27.287884+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 5.225, 0.845, 12750, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717467284,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"30d\"]","answer":null,"atMs":3.3,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1801309467287}],"timers":[],"given":[],"carried":{},"cpuMs":0.845}}', NULL, 0, '{"until":"2027-01-30T11:44:27.287Z","signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6b0e-7000-ab03-fee59c92ef41', 'request', 'succeeded', 'signal-wins', 1, '3c2c1fdaf5f469e93c79f8e52d076f55c6742f34d5e44a97b7418387e3d0f275', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-6aeb-7000-8cee-d0ff2e606428"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, 0, false, false, '[1,2]', NULL, NULL, false, 43.91, 17.659, 39835, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717467441,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":7.8,"tookMs":45.8},{"id":2,"name":"platform.sleep","args":"[\"30d\"]","answer":{"text":"{\"value\":{\"withdrawn\":true,\"until\":1801309467449}}"},"atMs":7.9,"tookMs":74.5},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":82,"tookMs":64.9},{"id":4,"name":"platform.sleep","args":"[\"30d\"]","answer":null,"atMs":82.1,"tookMs":null}],"order":[1,2,3],"parks":2}', '2026-12-31 11:44:27.598+00', 2, NULL, 2, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7958-7001-8027-acfc851e2671', 'request', 'waiting', 'loop', 1, '63b2784cd4f8abfe4a0bfc602559cc0f2cb2734906a0fb0f8e8fa716cada15b8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-6d7b-7000-8760-fc351eb82e24"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:31.076366+00', NULL, 4, 0, false, false, NULL, NULL, NULL, false, 24.775, 3.675, 39167, 360352, 0, '{"engine":"3c6f4af9cc30","origin":1798717471075,"seed":"jwCHTC63+133pwlZ6vgmGUMXZ71NUNkt03i1EgrE1l4=","calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":1.9,"tookMs":49.6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":58.9,"tookMs":40.5},{"id":3,"name":"platform.sleep","args":"[1200]","answer":{"text":"{\"value\":null}"},"atMs":103.6,"tookMs":1368.5},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1477.7,"tookMs":null}],"order":[1,2,3],"config":"{}","parks":4,"parked":{"waits":[{"id":4,"signal":"go","rank":0,"untilMs":1830339871075,"isOpenEnded":true}],"timers":[],"given":[["go",2]],"carried":{},"cpuMs":3.675}}', NULL, 3, '{"until":null,"signals":["go"]}', 2, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-955b-7000-b143-ca30f6477f1f', 'request', 'succeeded', NULL, NULL, '38329e98b120167bb6a13af2ffc7229273eb4922a2e084e95774768e925551ed', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst id = await queue.push(\"totals\", { total: NaN });\nreturn [typeof id, await waitFor(\"go\")];\n};","capabilities":["platform.queue.totals"]}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["string","woken"]', NULL, '[{"level":"warn","message":"NaN at \"total\" left the run as null, since JSON has no such value.","at_ms":5}]', false, 23.406, 6.238, 87083, 356256, 1, '{"engine":"3c6f4af9cc30","origin":1798717478295,"platform":2,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"totals\",{\"total\":null},null]","answer":{"text":"{\"value\":\"01a2cbea-95a5-7000-ad09-1f9f376fe403\"}"},"atMs":11.7,"tookMs":6.6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":19.7,"tookMs":43.8}],"order":[1,2],"parks":1}', '2026-12-31 11:44:38.364+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b3d1-7000-b555-65278b2498da', 'request', 'waiting', 'held', 1, '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b3c7-7000-94d7-95d8e280fa4c"}', '"held"', NULL, NULL, NULL, NULL, NULL, '2026-12-31 12:44:46.102938+00', NULL, 2, 0, false, false, NULL, NULL, NULL, false, 4.552, 0.58, 12674, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717486047,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1.8,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339886046,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.58}}', NULL, 1, '{"until":null,"signals":["go"],"held":true}', 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6d90-7000-bce0-438fd4c75a49', 'request', 'succeeded', 'loop', 1, '63b2784cd4f8abfe4a0bfc602559cc0f2cb2734906a0fb0f8e8fa716cada15b8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-6d7b-7000-8760-fc351eb82e24"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 6, 0, false, false, '[[1,true,36],[2,true,36],[3,true,36],[4,true,36]]', NULL, NULL, false, 83.681, 16.755, 59197, 360352, 0, '{"engine":"3c6f4af9cc30","origin":1798717468072,"seed":"ci2uNWoWP5ajwaR/TGts7JMiw/fwoAYnBHB3Lr/4AoY=","calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":14.2,"tookMs":81.4},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":109.9,"tookMs":78.3},{"id":3,"name":"platform.sleep","args":"[1200]","answer":{"text":"{\"value\":null}"},"atMs":209.6,"tookMs":1273.7},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":3}}"},"atMs":1491,"tookMs":42},{"id":5,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":4}}"},"atMs":1539.2,"tookMs":1.9},{"id":6,"name":"platform.sleep","args":"[1200]","answer":{"text":"{\"value\":null}"},"atMs":1543,"tookMs":1431.1}],"order":[1,2,3,4,5,6],"parks":5}', '2026-12-31 11:44:31.056+00', 5, NULL, 4, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9bb4-7000-816e-5bb891b972df', 'request', 'succeeded', 'hashed', 1, '374a52cff22690a6715b0e3b3c4765cc02ba43ed76eca9aa61c1fbe3b350c88e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9b60-7000-948c-13a49a820cde"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[true,true,true]', NULL, '[{"level":"warn","message":"What was hashed or signed holds the placeholder of the secret \"token\", not its value.","at_ms":41},{"level":"warn","message":"What was hashed or signed holds the placeholder of the secret \"token\", not its value.","at_ms":42}]', false, 85.092, 48.438, 116119, 827296, 5, '{"engine":"3c6f4af9cc30","origin":1798717479875,"env":{"config":[],"secrets":["token"]},"calls":[{"id":1,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_a14a4cf4faa476b2e4749e6dfb77b359\"}"},"atMs":37.1,"tookMs":2.5},{"id":2,"name":"platform.key.sign","args":"[\"token\",{\"hash\":\"sha256\",\"prefix\":\"\",\"data\":\"YQ==\"}]","answer":{"text":"{\"value\":\"C80BGPlvohKgoQH6/w/azQQfMfO52GTEaY/jO1cnH8A=\"}"},"atMs":42.7,"tookMs":0.8},{"id":3,"name":"platform.kv.set","args":"[\"finished\",\"eae4284648945483f154341e7744b5fd0570e868cb8e76c1c1f9c53665965bbd\",null]","answer":{"text":"{\"value\":null}"},"atMs":58.8,"tookMs":6.4},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":69.2,"tookMs":27.3},{"id":5,"name":"platform.kv.get","args":"[\"finished\"]","answer":{"text":"{\"value\":\"eae4284648945483f154341e7744b5fd0570e868cb8e76c1c1f9c53665965bbd\"}"},"atMs":98.7,"tookMs":1.2},{"id":6,"name":"platform.key.sign","args":"[\"token\",{\"hash\":\"sha256\",\"prefix\":\"\",\"data\":\"YQ==\"}]","answer":{"text":"{\"value\":\"C80BGPlvohKgoQH6/w/azQQfMfO52GTEaY/jO1cnH8A=\"}"},"atMs":104.2,"tookMs":0.9}],"order":[3,4,5],"parks":1}', '2026-12-31 11:44:39.983+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9d5f-7000-b49f-012ac5a00f07', 'request', 'waiting', 'streamed', 1, '5c5afee6ec44e71a873b1ace22390dadbe093aa3d321ce72078995205bf4ff90', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9caa-7000-9938-92fff65835d3"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:40.296799+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 29.156, 8.318, 372831, 1204128, 2, '{"engine":"3c6f4af9cc30","origin":1798717480297,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/stream?before\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/stream?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/event-stream\"],[\"date\",\"Thu, 31 Dec 2026 11:44:40 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"transfer-encoding\",\"chunked\"]],\"text\":\"data: first\\n\\n\",\"more\":1}}"},"atMs":3.1,"tookMs":6.2},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/stream/end?before\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/stream/end?before\",\"redirected\":false,\"headers\":[[\"date\",\"Thu, 31 Dec 2026 11:44:40 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"0\"]],\"text\":\"\"}}"},"atMs":14.6,"tookMs":6.2},{"id":3,"name":"platform.fetch.read","args":"[1]","answer":{"text":"{\"value\":{\"text\":\"data: last\\n\\n\",\"more\":1}}"},"atMs":15.1,"tookMs":5.3},{"id":4,"name":"platform.fetch.read","args":"[1]","answer":{"text":"{\"value\":{\"text\":\"\"}}"},"atMs":25,"tookMs":0.3},{"id":5,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":26.7,"tookMs":null}],"order":[1,3,2,4],"config":"{}","parks":1,"parked":{"waits":[{"id":5,"signal":"go","rank":0,"untilMs":1830339880296,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":8.318}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a321-7000-b24e-27606ecbf083', 'request', 'succeeded', 'sorted', 1, 'c4a75da49a430eaf834bfc877bd80d89a846a15fbad46eb7caba3dc8e2e17e69', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a2e9-7000-994a-7030607bbe6d"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["1 Jan 2019","2020-02-30","March 7, 2021 10:00","2022-1-5","2024-03-01T10:00:00+02:00"]', NULL, NULL, false, 25.249, 10.103, 83453, 380832, 1, '{"engine":"3c6f4af9cc30","origin":1798717481793,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"sorted\",[[[\"March 7, 2021 10:00\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2022-1-5\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2020-02-30\",\"2022-1-5\"],[\"2020-02-30\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2022-1-5\"],[\"1 Jan 2019\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2020-02-30\"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]],null]","answer":{"text":"{\"value\":\"01a2cbea-a34e-7000-89f5-40e4daf8a7b5\"}"},"atMs":10.3,"tookMs":6.5},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":22.6,"tookMs":40.4}],"order":[1,2],"parks":1}', '2026-12-31 11:44:41.857+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7f33-7001-b7cb-61673e9fab82', 'request', 'succeeded', NULL, NULL, '11123c65a234fb16a1b811b42f3532b2517330dba2530ef86d6a167e83559985', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst got = [];\nfor (let turn = 0; turn < 4; turn++) {\n  got.push([await waitFor(\"go\"), Math.random() < 1, crypto.randomUUID().length]);\n  if (turn % 2 === 1) await sleep(1200);\n}\nreturn got;\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 6, 0, false, false, '[[1,true,36],[2,true,36],[3,true,36],[4,true,36]]', NULL, NULL, false, 41.362, 8.194, 59197, 360352, 0, '{"engine":"3c6f4af9cc30","origin":1798717472592,"seed":"2DfE6pfr8QNq42jkyY79uJDRPhaeU2uUaIVgHK3hBLY=","platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":5.6,"tookMs":52.9},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":64.2,"tookMs":29},{"id":3,"name":"platform.sleep","args":"[1200]","answer":{"text":"{\"value\":null}"},"atMs":96.3,"tookMs":1366.8},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":3}}"},"atMs":1473.9,"tookMs":55.7},{"id":5,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":4}}"},"atMs":1533.4,"tookMs":1.3},{"id":6,"name":"platform.sleep","args":"[1200]","answer":{"text":"{\"value\":null}"},"atMs":1537.9,"tookMs":1438.2}],"order":[1,2,3,4,5,6],"parks":5}', '2026-12-31 11:44:35.574+00', 5, NULL, 4, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-95e4-7000-a7d2-ee3656759af1', 'request', 'waiting', NULL, NULL, '38329e98b120167bb6a13af2ffc7229273eb4922a2e084e95774768e925551ed', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst id = await queue.push(\"totals\", { total: NaN });\nreturn [typeof id, await waitFor(\"go\")];\n};","capabilities":["platform.queue.totals"]}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:38.388435+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"warn","message":"NaN at \"total\" left the run as null, since JSON has no such value.","at_ms":1}]', false, 12.844, 3.636, 85884, 356256, 1, '{"engine":"3c6f4af9cc30","origin":1798717478389,"platform":2,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"totals\",{\"total\":null},null]","answer":{"text":"{\"value\":\"01a2cbea-95f9-7000-862d-1f0af4f4e757\"}"},"atMs":2.4,"tookMs":5.2},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":10.4,"tookMs":null}],"order":[1],"parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339878388,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":3.636}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b56b-7001-a907-65e949043a78', 'request', 'succeeded', 'timed-out', 1, '0ef9ca75926d06e9314010a2d582267c64f492efda280e1efa3137fa3a1e0d1f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b504-7000-aa4a-8f5845b0dbdd"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["TimeoutError","E_TIMEOUT"]', NULL, NULL, false, 21.32, 10.566, 16133, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717486491,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"8s\"]","answer":{"text":"{\"error\":{\"name\":\"TimeoutError\",\"message\":\"waitFor(): no signal \\\"go\\\" came by 2026-12-31T11:44:54.503Z.\",\"code\":\"E_TIMEOUT\"}}"},"atMs":12.6,"tookMs":8100.8}],"order":[1],"parks":1}', '2026-12-31 11:44:54.613+00', 1, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b56b-7003-b562-c92649c1da00', 'request', 'succeeded', 'timer', 1, '9b0b57e894176c72db5892808abf098c55a428f0408ff8d22e4841e83aa7018e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b551-7000-a06d-33dcd2d9e69b"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"rang"', NULL, NULL, false, 19.969, 11.658, 16371, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717486467,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":12.5,"tookMs":null}],"order":[2],"parks":1}', '2026-12-31 11:44:54.625+00', 1, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-8aff-7001-a49d-b12ab8ef3f63', 'request', 'waiting', NULL, NULL, '11123c65a234fb16a1b811b42f3532b2517330dba2530ef86d6a167e83559985', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst got = [];\nfor (let turn = 0; turn < 4; turn++) {\n  got.push([await waitFor(\"go\"), Math.random() < 1, crypto.randomUUID().length]);\n  if (turn % 2 === 1) await sleep(1200);\n}\nreturn got;\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:35.611907+00', NULL, 4, 0, false, false, NULL, NULL, NULL, false, 25.771, 3.144, 39167, 360352, 0, '{"engine":"3c6f4af9cc30","origin":1798717475611,"seed":"R1LbKSTDuSGCJk1AyNEB/Jcclt6XkJv4ZruoaLeVUis=","platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":2.5,"tookMs":55.3},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":65.2,"tookMs":56.9},{"id":3,"name":"platform.sleep","args":"[1200]","answer":{"text":"{\"value\":null}"},"atMs":124,"tookMs":1333.1},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1464.8,"tookMs":null}],"order":[1,2,3],"parks":4,"parked":{"waits":[{"id":4,"signal":"go","rank":0,"untilMs":1830339875611,"isOpenEnded":true}],"timers":[],"given":[["go",2]],"carried":{},"cpuMs":3.144}}', NULL, 3, '{"until":null,"signals":["go"]}', 2, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-91de-7000-84da-ec21bd7b8107', 'request', 'succeeded', NULL, NULL, '75fbdec7d16c2487297bb36d16da48d8a7aae301294eece15078b7ed4f485293', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn [await waitFor(\"go\"), await waitFor(\"later\"), await waitFor(\"later\")];\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[0,1,2]', NULL, NULL, false, 37.47, 9.622, 27606, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717477412,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":0}}"},"atMs":7,"tookMs":115},{"id":2,"name":"platform.waitFor","args":"[\"later\",null]","answer":{"text":"{\"value\":{\"data\":1}}"},"atMs":131.9,"tookMs":2.4},{"id":3,"name":"platform.waitFor","args":"[\"later\",null]","answer":{"text":"{\"value\":{\"data\":2}}"},"atMs":138.5,"tookMs":2.5}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:37.56+00', 1, NULL, 3, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e3a4-7001-8f54-0fb3e2d4dbf0', 'request', 'running', NULL, NULL, NULL, '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"await new Promise((done) => setTimeout(done, 1500, ''woke''))"}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:44:58.277246+00', '09faba3e-872e-43c2-b9cf-2ed3a0583fbf', 1, 0, false, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL, 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e3aa-7000-b8bb-aa161908e0a0', 'request', 'succeeded', NULL, NULL, 'e1192b81a83c2eda616a4e3e84d88df62e0af62dcbe251807b320c7e2b78acf6', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"''called back''"}', NULL, NULL, NULL, 'http://127.0.0.1:44645/callback', NULL, NULL, NULL, NULL, 1, 0, false, false, '"called back"', NULL, NULL, false, 0.868, 0.864, 1247, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717498311,"platform":2}', '2026-12-31 11:44:58.316+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-937e-7000-9975-c80489391b4a', 'request', 'succeeded', 'not-a-number', 1, 'b30bacc694b155b2a2c01032a960e41c5ce5afd398614e52b44b8e69ea675b11', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9336-7000-a702-d2c460639dae"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["none",{"total":null,"limits":[null,null]}]', NULL, '[{"level":"warn","message":"NaN at \"total\" left the run as null, since JSON has no such value.","at_ms":22},{"level":"warn","message":"Infinity left the run as null, since JSON has no such value.","at_ms":23},{"level":"warn","message":"-Infinity left the run as null, since JSON has no such value.","at_ms":23},{"level":"warn","message":"NaN left the run as null, since JSON has no such value.","at_ms":34},{"level":"warn","message":"NaN at \"ttl\" left the run as null, since JSON has no such value.","at_ms":34}]', false, 62.947, 16.967, 98404, 356256, 4, '{"engine":"3c6f4af9cc30","origin":1798717477786,"calls":[{"id":1,"name":"platform.kv.get","args":"[\"finished\"]","answer":{"text":"{\"value\":null}"},"atMs":16.7,"tookMs":2.5},{"id":2,"name":"platform.kv.set","args":"[\"finished\",{\"total\":null,\"limits\":[null,null]},null]","answer":{"text":"{\"value\":null}"},"atMs":23.6,"tookMs":8},{"id":3,"name":"platform.kv.set","args":"[\"finished/bare\",null,{\"ttl\":null}]","answer":{"text":"{\"value\":null}"},"atMs":34.7,"tookMs":3.5},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":46.5,"tookMs":43.3},{"id":5,"name":"platform.kv.get","args":"[\"finished\"]","answer":{"text":"{\"value\":{\"total\":null,\"limits\":[null,null]}}"},"atMs":100.7,"tookMs":1.8}],"order":[1,2,3,4,5],"parks":1}', '2026-12-31 11:44:37.892+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-940d-7001-826d-8142ec47ded5', 'request', 'waiting', 'not-a-number', 1, 'b30bacc694b155b2a2c01032a960e41c5ce5afd398614e52b44b8e69ea675b11', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9336-7000-a702-d2c460639dae"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:37.912058+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"warn","message":"NaN at \"total\" left the run as null, since JSON has no such value.","at_ms":9},{"level":"warn","message":"Infinity left the run as null, since JSON has no such value.","at_ms":9},{"level":"warn","message":"-Infinity left the run as null, since JSON has no such value.","at_ms":9},{"level":"warn","message":"NaN left the run as null, since JSON has no such value.","at_ms":15},{"level":"warn","message":"NaN at \"ttl\" left the run as null, since JSON has no such value.","at_ms":15}]', false, 20.453, 5.107, 94532, 356256, 3, '{"engine":"3c6f4af9cc30","origin":1798717477911,"calls":[{"id":1,"name":"platform.kv.get","args":"[\"parked\"]","answer":{"text":"{\"value\":null}"},"atMs":3.9,"tookMs":1},{"id":2,"name":"platform.kv.set","args":"[\"parked\",{\"total\":null,\"limits\":[null,null]},null]","answer":{"text":"{\"value\":null}"},"atMs":10.3,"tookMs":3.8},{"id":3,"name":"platform.kv.set","args":"[\"parked/bare\",null,{\"ttl\":null}]","answer":{"text":"{\"value\":null}"},"atMs":15.8,"tookMs":1.3},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":18.7,"tookMs":null}],"order":[1,2,3],"config":"{}","parks":1,"parked":{"waits":[{"id":4,"signal":"go","rank":0,"untilMs":1830339877911,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":5.107}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-947e-7000-b6fe-cfe598baa1c2', 'request', 'succeeded', 'not-a-number-queued', 1, '4ae098c1f06b2d345a817d394dd42d3738128148f58f8a95df375153b2de06a3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-945e-7000-a46d-ec9df8f2b7d0"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["string","woken"]', NULL, '[{"level":"warn","message":"NaN at \"total\" left the run as null, since JSON has no such value.","at_ms":12}]', false, 33.35, 14.188, 87083, 356256, 1, '{"engine":"3c6f4af9cc30","origin":1798717478048,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"totals\",{\"total\":null},null]","answer":{"text":"{\"value\":\"01a2cbea-94af-7000-b01d-83615173ffb5\"}"},"atMs":12.7,"tookMs":8.4},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":24.5,"tookMs":65.3}],"order":[1,2],"parks":1}', '2026-12-31 11:44:38.142+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9719-7000-884d-bbf4a55abb82', 'request', 'succeeded', 'unhandled', 1, 'c50daac729f11c85348ab929e72230bf9acb2323dd4706a15fd903265ca262dd', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-970a-7000-8b5b-c72711247472"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"woken"', NULL, '[{"level":"error","message":"Unhandled rejection: Error: save failed\n    at <anonymous> (index.js:3:26)\n    at default (index.js:3:47)","at_ms":70}]', false, 28.424, 16.181, 18531, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717478701,"calls":[{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":23.5,"tookMs":40.5}],"order":[1,2],"parks":1}', '2026-12-31 11:44:38.771+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-986d-7000-9e99-c842f09f2988', 'request', 'succeeded', 'credentials', 1, 'a69eeaa898dff47116a97bf1ae9360cabcc6335489ed166ff67633fdbe9a773f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9847-7000-b933-af03ff1ed88f"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '[true,true]', NULL, NULL, false, 58.132, 24.686, 56937, 479136, 2, '{"engine":"3c6f4af9cc30","origin":1798717479049,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/visitor?before\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer made-up-visitor\"],[\"cookie\",\"session=made-up-cookie\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/visitor?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":20.9,"tookMs":13.5},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":36.9,"tookMs":29.5},{"id":3,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/visitor\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer made-up-visitor\"],[\"cookie\",\"session=made-up-cookie\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/visitor\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":82.8,"tookMs":5}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:39.139+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9651-7000-a366-b53a983d009b', 'request', 'succeeded', 'unawaited', 1, '0d2b0c2ee4ce9c21b58b994ef587278642f164495be3fdcfa509b78c45ef6b9f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9636-7000-98cc-e6b62757e681"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["a","b"]', NULL, NULL, false, 53.759, 29.695, 26997, 352160, 4, '{"engine":"3c6f4af9cc30","origin":1798717478510,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"finisheda\",\"a\",null]","answer":{"text":"{\"value\":null}"},"atMs":32.6,"tookMs":8.7},{"id":2,"name":"platform.kv.set","args":"[\"finishedb\",\"b\",null]","answer":{"text":"{\"value\":null}"},"atMs":33,"tookMs":10.3},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":34.2,"tookMs":36.7},{"id":4,"name":"platform.kv.get","args":"[\"finisheda\"]","answer":{"text":"{\"value\":\"a\"}"},"atMs":74.7,"tookMs":1.9},{"id":5,"name":"platform.kv.get","args":"[\"finishedb\"]","answer":{"text":"{\"value\":\"b\"}"},"atMs":78.1,"tookMs":1.2}],"order":[1,2,3,4,5],"parks":1}', '2026-12-31 11:44:38.591+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-96c7-7001-96c8-d3b09ee2af3d', 'request', 'waiting', 'unawaited', 1, '0d2b0c2ee4ce9c21b58b994ef587278642f164495be3fdcfa509b78c45ef6b9f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9636-7000-98cc-e6b62757e681"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:38.611221+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 8.417, 1.386, 21059, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717478611,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"parkeda\",\"a\",null]","answer":{"text":"{\"value\":null}"},"atMs":1.6,"tookMs":5.3},{"id":2,"name":"platform.kv.set","args":"[\"parkedb\",\"b\",null]","answer":{"text":"{\"value\":null}"},"atMs":1.9,"tookMs":3.7},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":2,"tookMs":null}],"order":[2,1],"config":"{}","parks":1,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339878610,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":1.386}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-977a-7001-b606-67a7fd33e42e', 'request', 'waiting', 'unhandled', 1, 'c50daac729f11c85348ab929e72230bf9acb2323dd4706a15fd903265ca262dd', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-970a-7000-8b5b-c72711247472"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:38.795783+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 11.631, 1.217, 14207, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717478796,"calls":[{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":8.4,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339878795,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":1.217}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-979f-7000-bd0b-3ed6aba9a2df', 'request', 'succeeded', NULL, NULL, 'f41fb9444515139909195412d14706209a6d285d4bca574e0ff383c6f482e7ce', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\n(async () => { throw new Error(\"save failed\") })();\nawait new Promise((done) => setTimeout(done, 5));\nreturn waitFor(\"go\");\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"woken"', NULL, '[{"level":"error","message":"Unhandled rejection: Error: save failed\n    at <anonymous> (script.js:3:26)\n    at default (script.js:3:47)","at_ms":64}]', false, 21.849, 9.328, 18578, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717478844,"platform":2,"calls":[{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":17.8,"tookMs":40.5}],"order":[1,2],"parks":1}', '2026-12-31 11:44:38.908+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9803-7001-98ba-a0cf5b3718c6', 'request', 'waiting', NULL, NULL, 'f41fb9444515139909195412d14706209a6d285d4bca574e0ff383c6f482e7ce', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\n(async () => { throw new Error(\"save failed\") })();\nawait new Promise((done) => setTimeout(done, 5));\nreturn waitFor(\"go\");\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:38.926956+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 13.255, 3.352, 14230, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717478927,"platform":2,"calls":[{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":10.8,"tookMs":null}],"order":[1],"parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339878926,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":3.352}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a389-7001-8105-af2bcccecd31', 'request', 'waiting', 'sorted', 1, 'c4a75da49a430eaf834bfc877bd80d89a846a15fbad46eb7caba3dc8e2e17e69', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a2e9-7000-994a-7030607bbe6d"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:41.877974+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 14.438, 5.184, 82113, 380832, 1, '{"engine":"3c6f4af9cc30","origin":1798717481877,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"sorted\",[[[\"March 7, 2021 10:00\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2022-1-5\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2020-02-30\",\"2022-1-5\"],[\"2020-02-30\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2022-1-5\"],[\"1 Jan 2019\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2020-02-30\"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]],null]","answer":{"text":"{\"value\":\"01a2cbea-a39e-7000-87bd-e3c152153f85\"}"},"atMs":6.9,"tookMs":4.6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":13,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339881877,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":5.184}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b56b-7000-b186-260de5bc048b', 'request', 'succeeded', 'sleep', 1, '022d4a9c62772b535bc7a58ccf733af761450629c6726bdd66897f927779110b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b4e0-7000-85fe-6b990b5c3d4d"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[true,true]', NULL, '[{"level":"log","message":"before","at_ms":9}]', false, 11.546, 9.419, 16523, 405408, 0, '{"engine":"3c6f4af9cc30","origin":1798717486480,"clock":[1798717486489,2,1798717494606,2],"calls":[{"id":1,"name":"platform.sleep","args":"[\"8s\"]","answer":{"text":"{\"value\":null}"},"atMs":10.3,"tookMs":8109.8}],"order":[1],"parks":1}', '2026-12-31 11:44:54.61+00', 1, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e116-7000-a645-091f878197b2', 'request', 'failed', 'flaky', 1, 'ea8fd2f749402f05b66ed4602271153bd62fe51b4d4d774140951af7f7c98163', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-e109-7000-a820-330b9ab2c77d"}', '"fail"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"Error","message":"card declined","stack":"Error: card declined\n    at default (index.js:1:66)","file":"index.js","line":1,"column":66,"frame":"> 1 | export default (input) => { if (input === \"fail\") throw new Error(\"card declined\"); return input }\n    |                                                                  ^","data":null}', NULL, false, 1.21, 1.205, 4125, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717497631}', '2026-12-31 11:44:57.633+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-98ec-7001-abdd-14d594974dfa', 'request', 'waiting', 'credentials', 1, 'a69eeaa898dff47116a97bf1ae9360cabcc6335489ed166ff67633fdbe9a773f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9847-7000-b933-af03ff1ed88f"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:39.168297+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 14.266, 3.962, 34657, 479136, 1, '{"engine":"3c6f4af9cc30","origin":1798717479168,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/visitor?before\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer made-up-visitor\"],[\"cookie\",\"session=made-up-cookie\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/visitor?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":2.8,"tookMs":4.3},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":11,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339879168,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":3.962}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ccc-7000-9c89-2c6697ab21ab', 'request', 'succeeded', 'streamed', 1, '5c5afee6ec44e71a873b1ace22390dadbe093aa3d321ce72078995205bf4ff90', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9caa-7000-9938-92fff65835d3"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["data: first\n\ndata: last\n\n","woken"]', NULL, NULL, false, 68.015, 39.092, 374105, 1204128, 2, '{"engine":"3c6f4af9cc30","origin":1798717480163,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/stream?before\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/stream?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/event-stream\"],[\"date\",\"Thu, 31 Dec 2026 11:44:40 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"transfer-encoding\",\"chunked\"]],\"text\":\"data: first\\n\\n\",\"more\":1}}"},"atMs":31.3,"tookMs":8.6},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/stream/end?before\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/stream/end?before\",\"redirected\":false,\"headers\":[[\"date\",\"Thu, 31 Dec 2026 11:44:40 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"0\"]],\"text\":\"\"}}"},"atMs":48,"tookMs":8.3},{"id":3,"name":"platform.fetch.read","args":"[1]","answer":{"text":"{\"value\":{\"text\":\"data: last\\n\\n\",\"more\":1}}"},"atMs":48.4,"tookMs":7},{"id":4,"name":"platform.fetch.read","args":"[1]","answer":{"text":"{\"value\":{\"text\":\"\"}}"},"atMs":59.3,"tookMs":0.2},{"id":5,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":60.7,"tookMs":48}],"order":[1,3,2,4,5],"parks":1}', '2026-12-31 11:44:40.281+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9de7-7000-8a43-aa2cec30221d', 'request', 'succeeded', 'unread-body', 1, '6e98aef3f86ba34d1223c10a85bafbe0ad86b590ca2accc89b2141edb2cd76b8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9dca-7000-b855-ec008f5e4b7d"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["data: first\n\n","E_INVALID_STATE"]', NULL, NULL, false, 50.161, 34.709, 55644, 1204128, 1, '{"engine":"3c6f4af9cc30","origin":1798717480438,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/stream?before\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/stream?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/event-stream\"],[\"date\",\"Thu, 31 Dec 2026 11:44:40 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"transfer-encoding\",\"chunked\"]],\"text\":\"data: first\\n\\n\",\"more\":1}}"},"atMs":32.2,"tookMs":6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":42.7,"tookMs":52.9},{"id":3,"name":"platform.fetch.read","args":"[1]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"fetch failed: The rest of the body was lost when the run was parked. Read it before waiting.\",\"binding\":\"fetch\",\"code\":\"E_INVALID_STATE\"}}","code":"binding_error"},"atMs":101.8,"tookMs":0.3}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:40.541+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9e63-7001-9325-ec9df022f529', 'request', 'waiting', 'unread-body', 1, '6e98aef3f86ba34d1223c10a85bafbe0ad86b590ca2accc89b2141edb2cd76b8', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9dca-7000-b855-ec008f5e4b7d"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:40.554602+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 10.437, 2.174, 44005, 1204128, 1, '{"engine":"3c6f4af9cc30","origin":1798717480555,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/stream?before\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/stream?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/event-stream\"],[\"date\",\"Thu, 31 Dec 2026 11:44:40 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"transfer-encoding\",\"chunked\"]],\"text\":\"data: first\\n\\n\",\"more\":1}}"},"atMs":1.3,"tookMs":5.5},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":8.8,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339880554,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"bodies":[1]},"cpuMs":2.174}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d581-7002-a7ec-d526c634bc37', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-4a1d-7000-8e2c-02d6a42aa180', NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 0.552, 0.54, 5532, 294816, 0, '{"changes":[{"path":"value[0]","before":"60","after":"65"}],"fuelBefore":5542,"used":[]}', '2026-12-31 11:44:54.675+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d581-7003-890c-63097eee18df', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-49bc-7002-91d7-af0bfd81dec1', NULL, NULL, 1, 0, false, false, '[95,"cents"]', NULL, NULL, false, 0.182, 0.18, 5532, 294816, 0, '{"changes":[{"path":"value[0]","before":"90","after":"95"}],"fuelBefore":5542,"used":[]}', '2026-12-31 11:44:54.676+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d581-7001-9fd2-05b6e63d6e80', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-4a29-7000-94e7-5fa0f72fa7a0', NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 0.208, 0.205, 5532, 294816, 0, '{"changes":[{"path":"value[0]","before":"61","after":"65"}],"fuelBefore":5542,"used":[]}', '2026-12-31 11:44:54.676+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9970-7000-9a2c-d5860484f610', 'request', 'succeeded', 'placeholder', 1, 'f5e5fc8986459af7819e044983fec213a7d503b11b6b0b7d846a3ebd7cb46ae5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9938-7000-bfb1-9b7c2681830c"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '[true,true,true]', NULL, NULL, false, 54.782, 18.486, 80493, 507808, 5, '{"engine":"3c6f4af9cc30","origin":1798717479292,"env":{"config":[],"secrets":["token"]},"calls":[{"id":1,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_75bdaeebf39afe674e00eef547d4a1ec\"}"},"atMs":13.2,"tookMs":2.2},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/secret?before\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer scriptyard_secret_75bdaeebf39afe674e00eef547d4a1ec\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/secret?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":19.5,"tookMs":5.7},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":27.7,"tookMs":34.8},{"id":4,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/secret\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer scriptyard_secret_75bdaeebf39afe674e00eef547d4a1ec\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/secret\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":69.6,"tookMs":9.1},{"id":5,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_75bdaeebf39afe674e00eef547d4a1ec\"}"},"atMs":82.1,"tookMs":0.4},{"id":6,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/secret\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer scriptyard_secret_75bdaeebf39afe674e00eef547d4a1ec\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/secret\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":85.4,"tookMs":4.3}],"order":[2,3,4,6],"parks":1}', '2026-12-31 11:44:39.384+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-99e0-7001-8264-2835cebca6cb', 'request', 'waiting', 'placeholder', 1, 'f5e5fc8986459af7819e044983fec213a7d503b11b6b0b7d846a3ebd7cb46ae5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9938-7000-bfb1-9b7c2681830c"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:39.406095+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 16.001, 4.343, 36293, 507808, 2, '{"engine":"3c6f4af9cc30","origin":1798717479405,"env":{"config":[],"secrets":["token"]},"calls":[{"id":1,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_7fdc8551174e3fe01a0c2a2a29060d7e\"}"},"atMs":1.4,"tookMs":0.6},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/secret?before\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer scriptyard_secret_7fdc8551174e3fe01a0c2a2a29060d7e\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/secret?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":6.2,"tookMs":5.9},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":14,"tookMs":null}],"order":[2],"config":"{}","parks":1,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339879405,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"placeholders":[["token","scriptyard_secret_7fdc8551174e3fe01a0c2a2a29060d7e"]]},"cpuMs":4.343}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9c37-7001-acd4-5133204487bc', 'request', 'waiting', 'hashed', 1, '374a52cff22690a6715b0e3b3c4765cc02ba43ed76eca9aa61c1fbe3b350c88e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9b60-7000-948c-13a49a820cde"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:40.003482+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"warn","message":"What was hashed or signed holds the placeholder of the secret \"token\", not its value.","at_ms":6},{"level":"warn","message":"What was hashed or signed holds the placeholder of the secret \"token\", not its value.","at_ms":6}]', false, 23.63, 9.258, 84307, 827296, 3, '{"engine":"3c6f4af9cc30","origin":1798717480004,"env":{"config":[],"secrets":["token"]},"calls":[{"id":1,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_5a841f8b000df6a03b2069b1ccbf001a\"}"},"atMs":3.3,"tookMs":0.8},{"id":2,"name":"platform.key.sign","args":"[\"token\",{\"hash\":\"sha256\",\"prefix\":\"\",\"data\":\"YQ==\"}]","answer":{"text":"{\"value\":\"C80BGPlvohKgoQH6/w/azQQfMfO52GTEaY/jO1cnH8A=\"}"},"atMs":8.4,"tookMs":0.5},{"id":3,"name":"platform.kv.set","args":"[\"parked\",\"cb5c85c6a66cbc79c5c8e8a79c359f3bb8e58c9542c014c3266ded5702289fca\",null]","answer":{"text":"{\"value\":null}"},"atMs":11.3,"tookMs":3.2},{"id":4,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":21.9,"tookMs":null}],"order":[3],"config":"{}","parks":1,"parked":{"waits":[{"id":4,"signal":"go","rank":0,"untilMs":1830339880003,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"placeholders":[["token","scriptyard_secret_5a841f8b000df6a03b2069b1ccbf001a"]]},"cpuMs":9.258}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d5a3-7000-9a73-99ef8963d176', 'replay', 'succeeded', 'fetch', 1, '5305a04dc70766c0ce24699443c5d7ed39e3d64173df2e2a7c7d1abbabb28f44', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-55cc-7000-9e9e-e577723ffc59","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-5612-7000-9e4b-d706e906e416', NULL, NULL, 1, 0, false, false, '{"text":[200,"text/plain",false,"héllo ✓","héllo ✓"],"binary":[0,159,146,150,255],"unread":true,"raced":["héllo ✓","héllo ✓"],"json":{"method":"POST","type":"application/json","hex":"7b2261223a317d"},"bytes":{"method":"POST","hex":"00ff80"},"form":{"method":"POST","type":"application/x-www-form-urlencoded;charset=UTF-8","hex":"613d622b63"},"request":{"method":"PUT","type":"text/plain;charset=UTF-8","hex":"c3a9"},"secret":{"method":"POST","type":"text/plain;charset=UTF-8","authorization":"Bearer [redacted]","hex":""},"signature":"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e","denied":"CapabilityDeniedError"}', NULL, NULL, false, 49.802, 19.039, 302999, 528288, 13, '{"changes":[],"fuelBefore":302999,"used":["platform.net http://127.0.0.1:44645/*","platform.secrets token"]}', '2026-12-31 11:44:54.747+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d5ec-7000-8044-6dd01a497837', 'replay', 'succeeded', 'store', 1, '822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","export":"read","scriptId":"01a2cbea-572e-7000-ba96-8234a33d7a06","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-5816-7000-b6fc-a93a06e48bbb', NULL, NULL, 1, 0, false, false, '[{"nul":"\u0000","lone":"\ud800","z":1,"a":2},2,true,[1]]', NULL, NULL, false, 11.967, 1.872, 21017, 323488, 4, '{"changes":[],"fuelBefore":21017,"used":["platform.kv"]}', '2026-12-31 11:44:54.793+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9ec6-7000-b191-759e470ea656', 'request', 'succeeded', 'stack', 1, '886ea2d53cedba83055f0afd4b1f7bee5feb61d3d0eb53008bc124d56ee4ff19', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9e9e-7000-9dab-ead2042563dd"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["string","string","string"]', NULL, NULL, false, 16.585, 4.734, 29367, 352160, 3, '{"engine":"3c6f4af9cc30","origin":1798717480657,"calls":[{"id":1,"name":"platform.kv.get","args":"[7]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"kv.get(): the key must be a string\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":3.9,"tookMs":0.2},{"id":2,"name":"platform.kv.set","args":"[\"finished\",[\"    at default (program:12:20)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",\"    at default (program:17:9)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",\"    at <anonymous> (guest:2:300)\\n    at Promise (native)\\n    at call (guest:2:214)\\n    at get (guest:1:4165)\\n    at default (program:21:15)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\"],null]","answer":{"text":"{\"value\":null}"},"atMs":5.6,"tookMs":3.9},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":11,"tookMs":25.2},{"id":4,"name":"platform.kv.get","args":"[\"finished\"]","answer":{"text":"{\"value\":[\"    at default (program:12:20)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",\"    at default (program:17:9)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",\"    at <anonymous> (guest:2:300)\\n    at Promise (native)\\n    at call (guest:2:214)\\n    at get (guest:1:4165)\\n    at default (program:21:15)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\"]}"},"atMs":41.6,"tookMs":1.5}],"order":[1,2,3,4],"parks":1}', '2026-12-31 11:44:40.701+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a083-7000-bcd8-cccd91a7d118', 'request', 'succeeded', 'common-js', 1, '7b0c585cdca3b503c391529352fab117513d23cf9faff6d103d58993ad20c1af', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a072-7000-b5a1-e7f110857815"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["62","woken"]', NULL, NULL, false, 40.425, 22.605, 21601, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717481110,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":22.6,"tookMs":53.7}],"order":[1],"parks":1}', '2026-12-31 11:44:41.211+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a12d-7000-95fb-b6cfb036fb0a', 'request', 'succeeded', NULL, NULL, '15f6b653a44d8de4442f1c5372af6a9de2a510bb3108472351beafddf42b42b1', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const { basename } = require(\"node:path\");\nconst { waitFor } = require(\"scriptyard\");\nmodule.exports = async () => [Buffer.from(basename(\"a/b.csv\", \".csv\")).toString(\"hex\"), await waitFor(\"go\")];"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["62","woken"]', NULL, NULL, false, 18.638, 15.573, 21606, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717481280,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":15.6,"tookMs":39.6}],"order":[1],"parks":1}', '2026-12-31 11:44:41.34+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a181-7001-aac3-b9da855e8dfa', 'request', 'waiting', NULL, NULL, '15f6b653a44d8de4442f1c5372af6a9de2a510bb3108472351beafddf42b42b1', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"const { basename } = require(\"node:path\");\nconst { waitFor } = require(\"scriptyard\");\nmodule.exports = async () => [Buffer.from(basename(\"a/b.csv\", \".csv\")).toString(\"hex\"), await waitFor(\"go\")];"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:41.352584+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 10.133, 0.637, 20352, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717481352,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":2.6,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339881352,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.637}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a1de-7000-8de2-c33d0e069a91', 'request', 'succeeded', 'common-js-strict', 1, 'fc48e967ee316360f5ed7be1eeb94f562458086ec399c501eadc25e14287cbb4', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a1be-7000-a016-550e3c9a3de5"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"ReferenceError"', NULL, NULL, false, 39.852, 19.7, 21385, 368544, 2, '{"engine":"3c6f4af9cc30","origin":1798717481452,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"finished\",\"ReferenceError\",null]","answer":{"text":"{\"value\":null}"},"atMs":10.1,"tookMs":4},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":16.4,"tookMs":58.5},{"id":3,"name":"platform.kv.get","args":"[\"finished\"]","answer":{"text":"{\"value\":\"ReferenceError\"}"},"atMs":92.5,"tookMs":2}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:41.548+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d5ec-7002-ac4a-f872fb953a05', 'replay', 'succeeded', 'store', 1, '822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-572e-7000-ba96-8234a33d7a06","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-5773-7000-b14f-543c3fbc47ef', NULL, NULL, 1, 0, false, false, '[1,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first"],false]', NULL, NULL, false, 17.579, 6.727, 23394, 323488, 7, '{"changes":[],"fuelBefore":23394,"used":["platform.kv"]}', '2026-12-31 11:44:54.798+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a5bf-7001-9ee2-03f6937c6a95', 'request', 'waiting', 'select', 1, '5ba3f097a6320f8e09458758b48fbf1a943711172745a23ecfda59f45b83d257', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a525-7000-a5f9-8cdb24c7bde7"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:42.440085+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 17.801, 0.966, 16924, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717482440,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"select $1::int * 2 as doubled\",[21]]","answer":{"text":"{\"value\":{\"rows\":[{\"doubled\":42}],\"columns\":[\"doubled\"],\"changes\":0}}"},"atMs":0.7,"tookMs":13.6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":16.1,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339882439,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.966}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d5ec-7001-b6a0-f555c92c2f2a', 'replay', 'succeeded', 'store', 1, '822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-572e-7000-ba96-8234a33d7a06","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-57b9-7001-b133-de49d106b062', NULL, NULL, 1, 0, false, false, '[2,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first","second"],false]', NULL, NULL, false, 16.322, 4.003, 23444, 323488, 7, '{"changes":[],"fuelBefore":23444,"used":["platform.kv"]}', '2026-12-31 11:44:54.798+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a51-7000-8003-948bb064cdf9', 'request', 'succeeded', 'misplaced', 1, '3f98bedf3278f68704f83d7148ca14044210c9ebb76652197d59bed78e7f9e41', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9a26-7000-8886-29eadfb09ef0"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[200,200,"woken"]', NULL, '[{"level":"warn","message":"The secret \"token\" was not sent to http://127.0.0.1:44645: its \"in\" does not list \"url\".","at_ms":41},{"level":"warn","message":"The secret \"token\" was not sent to http://127.0.0.1:44645: its \"in\" does not list \"body\".","at_ms":54}]', false, 60.27, 29.602, 58291, 507808, 4, '{"engine":"3c6f4af9cc30","origin":1798717479517,"env":{"config":[],"secrets":["token"]},"calls":[{"id":1,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_7e0a24447a3786acdb06c849a5c5bb66\"}"},"atMs":26.3,"tookMs":2.4},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text?before&key=scriptyard_secret_7e0a24447a3786acdb06c849a5c5bb66\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text?before&key=scriptyard_secret_7e0a24447a3786acdb06c849a5c5bb66\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\",\"warnings\":[\"The secret \\\"token\\\" was not sent to http://127.0.0.1:44645: its \\\"in\\\" does not list \\\"url\\\".\"]}}"},"atMs":32,"tookMs":7.2},{"id":3,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_7e0a24447a3786acdb06c849a5c5bb66\"}"},"atMs":42.6,"tookMs":0.3},{"id":4,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text?before\",\"method\":\"POST\",\"headers\":[[\"content-type\",\"text/plain;charset=UTF-8\"]],\"text\":\"scriptyard_secret_7e0a24447a3786acdb06c849a5c5bb66\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\",\"warnings\":[\"The secret \\\"token\\\" was not sent to http://127.0.0.1:44645: its \\\"in\\\" does not list \\\"body\\\".\"]}}"},"atMs":46.1,"tookMs":5.7},{"id":5,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":56.7,"tookMs":43.7}],"order":[2,4,5],"parks":1}', '2026-12-31 11:44:39.621+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a25c-7000-92f4-3bd69a270d9f', 'request', 'waiting', 'common-js-strict', 1, 'fc48e967ee316360f5ed7be1eeb94f562458086ec399c501eadc25e14287cbb4', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a1be-7000-a016-550e3c9a3de5"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:41.602004+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 36.211, 27.204, 17492, 368544, 1, '{"engine":"3c6f4af9cc30","origin":1798717481602,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"parked\",\"ReferenceError\",null]","answer":{"text":"{\"value\":null}"},"atMs":18.2,"tookMs":4.6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":33.7,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339881601,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":27.204}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9acc-7000-969a-6c4d980fe633', 'request', 'waiting', 'misplaced', 1, '3f98bedf3278f68704f83d7148ca14044210c9ebb76652197d59bed78e7f9e41', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9a26-7000-8886-29eadfb09ef0"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:39.63783+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"warn","message":"The secret \"token\" was not sent to http://127.0.0.1:44645: its \"in\" does not list \"url\".","at_ms":16},{"level":"warn","message":"The secret \"token\" was not sent to http://127.0.0.1:44645: its \"in\" does not list \"body\".","at_ms":35}]', false, 37.691, 9.175, 56913, 507808, 4, '{"engine":"3c6f4af9cc30","origin":1798717479638,"env":{"config":[],"secrets":["token"]},"calls":[{"id":1,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_7995eccd6774509b1c6c378196a2a3d7\"}"},"atMs":2.4,"tookMs":0.6},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text?before&key=scriptyard_secret_7995eccd6774509b1c6c378196a2a3d7\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text?before&key=scriptyard_secret_7995eccd6774509b1c6c378196a2a3d7\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\",\"warnings\":[\"The secret \\\"token\\\" was not sent to http://127.0.0.1:44645: its \\\"in\\\" does not list \\\"url\\\".\"]}}"},"atMs":5.6,"tookMs":8},{"id":3,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_7995eccd6774509b1c6c378196a2a3d7\"}"},"atMs":19.8,"tookMs":0.3},{"id":4,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/text?before\",\"method\":\"POST\",\"headers\":[[\"content-type\",\"text/plain;charset=UTF-8\"]],\"text\":\"scriptyard_secret_7995eccd6774509b1c6c378196a2a3d7\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/text?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 31 Dec 2026 11:44:39 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\",\"warnings\":[\"The secret \\\"token\\\" was not sent to http://127.0.0.1:44645: its \\\"in\\\" does not list \\\"body\\\".\"]}}"},"atMs":29.4,"tookMs":4.1},{"id":5,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":35.6,"tookMs":null}],"order":[2,4],"config":"{}","parks":1,"parked":{"waits":[{"id":5,"signal":"go","rank":0,"untilMs":1830339879637,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"placeholders":[["token","scriptyard_secret_7995eccd6774509b1c6c378196a2a3d7"]]},"cpuMs":9.175}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d625-7000-9db2-449b733ce2d8', 'replay', 'succeeded', 'placeholder', 1, 'f5e5fc8986459af7819e044983fec213a7d503b11b6b0b7d846a3ebd7cb46ae5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9938-7000-bfb1-9b7c2681830c","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-9970-7000-9a2c-d5860484f610', NULL, NULL, 1, 0, false, false, '[true,true,true]', NULL, NULL, false, 26.797, 19.157, 80493, 507808, 5, '{"changes":[],"fuelBefore":80493,"used":["platform.secrets token","platform.net http://127.0.0.1:44645/*"]}', '2026-12-31 11:44:54.854+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f03-7001-8269-5dfead7632f8', 'request', 'waiting', 'stack', 1, '886ea2d53cedba83055f0afd4b1f7bee5feb61d3d0eb53008bc124d56ee4ff19', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9e9e-7000-9dab-ead2042563dd"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:40.716673+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 8.301, 1.369, 23785, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717480716,"calls":[{"id":1,"name":"platform.kv.get","args":"[7]","answer":{"text":"{\"error\":{\"name\":\"TypeError\",\"message\":\"kv.get(): the key must be a string\",\"code\":\"E_INVALID_ARG\"}}"},"atMs":0.9,"tookMs":0.2},{"id":2,"name":"platform.kv.set","args":"[\"parked\",[\"    at default (program:12:20)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",\"    at default (program:17:9)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",\"    at <anonymous> (guest:2:300)\\n    at Promise (native)\\n    at call (guest:2:214)\\n    at get (guest:1:4165)\\n    at default (program:21:15)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\"],null]","answer":{"text":"{\"value\":null}"},"atMs":2.7,"tookMs":2.4},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":6.5,"tookMs":null}],"order":[1,2],"config":"{}","parks":1,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339880716,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":1.369}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f59-7000-b857-712046719b09', 'request', 'succeeded', 'stack-queued', 1, 'ec99f4cd72065e2359d0ca5214c09823743e6e263ca13550bc575ab3b7001d79', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9f3e-7000-a312-8bf556aef87e"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"woken"', NULL, NULL, false, 24.917, 13.104, 18648, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717480808,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"errors\",\"    at <input>:1:2\\n    at parse (native)\\n    at default (program:11:15)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",null]","answer":{"text":"{\"value\":\"01a2cbea-9f73-7000-aa7d-1d3cc8eae7bb\"}"},"atMs":8.4,"tookMs":6.1},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":21.1,"tookMs":37.8}],"order":[1,2],"parks":1}', '2026-12-31 11:44:40.87+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9fac-7001-b5bc-ae7e9de8c67f', 'request', 'waiting', 'stack-queued', 1, 'ec99f4cd72065e2359d0ca5214c09823743e6e263ca13550bc575ab3b7001d79', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-9f3e-7000-a312-8bf556aef87e"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:40.889145+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 8.937, 0.959, 17411, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717480888,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"errors\",\"    at <input>:1:2\\n    at parse (native)\\n    at default (program:11:15)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",null]","answer":{"text":"{\"value\":\"01a2cbea-9fbc-7000-a09c-0e71a218a9cb\"}"},"atMs":1.8,"tookMs":4.1},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":7.4,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339880888,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.959}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9fcf-7001-b73c-403c039580e4', 'request', 'succeeded', NULL, NULL, 'e5ea11747b4fe1c629ecce86092286754d90e11bab8600e16015be9003f0b6de', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\ntry { JSON.parse(\"{\") } catch (error) { await queue.push(\"errors\", error.stack) }\nreturn waitFor(\"go\");\n};","capabilities":["platform.queue.errors"]}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"woken"', NULL, NULL, false, 18.702, 7.464, 18648, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717480944,"platform":2,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"errors\",\"    at <input>:1:2\\n    at parse (native)\\n    at default (program:11:15)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",null]","answer":{"text":"{\"value\":\"01a2cbea-9ffb-7000-af1d-9d359702b589\"}"},"atMs":8.8,"tookMs":5.1},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":15.5,"tookMs":23}],"order":[1,2],"parks":1}', '2026-12-31 11:44:40.985+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a01f-7001-ae3b-484e2bc9ea5c', 'request', 'waiting', NULL, NULL, 'e5ea11747b4fe1c629ecce86092286754d90e11bab8600e16015be9003f0b6de', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\ntry { JSON.parse(\"{\") } catch (error) { await queue.push(\"errors\", error.stack) }\nreturn waitFor(\"go\");\n};","capabilities":["platform.queue.errors"]}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:41.011378+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 9.577, 0.973, 17411, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717481011,"platform":2,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"errors\",\"    at <input>:1:2\\n    at parse (native)\\n    at default (program:11:15)\\n    at apply (native)\\n    at invoke (guest:5:4456)\\n    at start (guest:5:4837)\\n    at enter (guest:5:5581)\\n\",null]","answer":{"text":"{\"value\":\"01a2cbea-a037-7000-89ac-d4ee2fb27541\"}"},"atMs":1.8,"tookMs":4.9},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":8,"tookMs":null}],"order":[1],"parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339881011,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.973}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a106-7001-a995-6a324ab4153c', 'request', 'waiting', 'common-js', 1, '7b0c585cdca3b503c391529352fab117513d23cf9faff6d103d58993ad20c1af', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a072-7000-b5a1-e7f110857815"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:41.234624+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 6.318, 3.168, 20350, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717481234,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":4.4,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339881233,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":3.168}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a3b4-7000-a9e3-c4b62f624377', 'request', 'succeeded', NULL, NULL, 'a7af46178d48688cd602642a580fba3026f8f0ab7804ec35835e6fb9e4d60655', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst days = [\"2024-03-01T10:00:00+02:00\", \"March 7, 2021 10:00\", \"2022-1-5\", \"2020-02-30\", \"1 Jan 2019\"];\nconst compared = [];\ndays.sort((a, b) => (compared.push([a, b]), Date.parse(a) - Date.parse(b)));\nawait queue.push(\"sorted\", [compared, days.map(Date.parse)]);\nawait waitFor(\"go\");\nreturn days;\n};","capabilities":["platform.queue.sorted"]}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["1 Jan 2019","2020-02-30","March 7, 2021 10:00","2022-1-5","2024-03-01T10:00:00+02:00"]', NULL, NULL, false, 16.727, 6.577, 83453, 380832, 1, '{"engine":"3c6f4af9cc30","origin":1798717481943,"platform":2,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"sorted\",[[[\"March 7, 2021 10:00\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2022-1-5\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2020-02-30\",\"2022-1-5\"],[\"2020-02-30\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2022-1-5\"],[\"1 Jan 2019\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2020-02-30\"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]],null]","answer":{"text":"{\"value\":\"01a2cbea-a3e0-7000-8bcd-e77ce1025c7d\"}"},"atMs":6.9,"tookMs":4.8},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":14,"tookMs":33.7}],"order":[1,2],"parks":1}', '2026-12-31 11:44:41.993+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a553-7000-9675-908efce03fdc', 'request', 'succeeded', 'select', 1, '5ba3f097a6320f8e09458758b48fbf1a943711172745a23ecfda59f45b83d257', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a525-7000-a5f9-8cdb24c7bde7"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '[[{"doubled":42}],[{"doubled":8}]]', NULL, NULL, false, 50.47, 5.21, 21913, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717482344,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"select $1::int * 2 as doubled\",[21]]","answer":{"text":"{\"value\":{\"rows\":[{\"doubled\":42}],\"columns\":[\"doubled\"],\"changes\":0}}"},"atMs":4.3,"tookMs":21.3},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":4}}"},"atMs":27.5,"tookMs":29.3},{"id":3,"name":"platform.db.query","args":"[\"shop\",\"select $1::int * 2 as doubled\",[4]]","answer":{"text":"{\"value\":{\"rows\":[{\"doubled\":8}],\"columns\":[\"doubled\"],\"changes\":0}}"},"atMs":60.1,"tookMs":17.5}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:42.425+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a5e1-7000-9045-2d179396eaf9', 'request', 'succeeded', NULL, NULL, '393189a764f11d45c994b202cac886358d0cfabe3cd2df7157c2c832adb49c65', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst double = async (n) => (await db.query(\"shop\", \"select $1::int * 2 as doubled\", [n])).rows;\nconst before = await double(21);\nreturn [before, await double(await waitFor(\"go\"))];\n};","capabilities":["platform.db.shop"]}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '[[{"doubled":42}],[{"doubled":8}]]', NULL, NULL, false, 67.965, 22.399, 21898, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717482516,"platform":2,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"select $1::int * 2 as doubled\",[21]]","answer":{"text":"{\"value\":{\"rows\":[{\"doubled\":42}],\"columns\":[\"doubled\"],\"changes\":0}}"},"atMs":23.3,"tookMs":20.7},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":4}}"},"atMs":46.8,"tookMs":33.6},{"id":3,"name":"platform.db.query","args":"[\"shop\",\"select $1::int * 2 as doubled\",[4]]","answer":{"text":"{\"value\":{\"rows\":[{\"doubled\":8}],\"columns\":[\"doubled\"],\"changes\":0}}"},"atMs":88.1,"tookMs":14.7}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:42.623+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b56b-7002-be2d-6f1f27cde9b5', 'request', 'succeeded', 'sleep-wins', 1, '3b375e5ba0a62aff7323933bc3fb9e4758985172e54ee9afb837d9dcd295cd1e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b527-7000-a36f-0685bb3933fa"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"slept"', NULL, NULL, false, 22.405, 14.04, 22754, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717486463,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":16.4,"tookMs":null},{"id":2,"name":"platform.sleep","args":"[\"8s\"]","answer":{"text":"{\"value\":null}"},"atMs":16.5,"tookMs":8126.1}],"order":[2],"parks":1}', '2026-12-31 11:44:54.615+00', 1, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d581-7004-acf6-395ff6c06ec9', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-49bc-7001-bce3-096d20552ea9', NULL, NULL, 1, 0, false, false, '[6,"cents"]', NULL, NULL, false, 0.529, 0.518, 5525, 294816, 0, '{"changes":[],"fuelBefore":5536,"used":[]}', '2026-12-31 11:44:54.675+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d581-7005-981e-d2aad9f555af', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-49bc-7000-addf-559f7ece9c81', NULL, NULL, 1, 0, false, false, '[3,"cents"]', NULL, NULL, false, 0.337, 0.335, 5525, 294816, 0, '{"changes":[],"fuelBefore":5536,"used":[]}', '2026-12-31 11:44:54.675+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d581-7000-94be-a028e8e1509d', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-4975-7000-8f96-a05818f12fb2","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2cbea-4a3e-7001-b4a9-f3190b90cce0', NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 0.582, 0.571, 5532, 294816, 0, '{"changes":[],"fuelBefore":5532,"used":[]}', '2026-12-31 11:44:54.675+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a411-7000-9de6-ccb08f2599b3', 'request', 'waiting', NULL, NULL, 'a7af46178d48688cd602642a580fba3026f8f0ab7804ec35835e6fb9e4d60655', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst days = [\"2024-03-01T10:00:00+02:00\", \"March 7, 2021 10:00\", \"2022-1-5\", \"2020-02-30\", \"1 Jan 2019\"];\nconst compared = [];\ndays.sort((a, b) => (compared.push([a, b]), Date.parse(a) - Date.parse(b)));\nawait queue.push(\"sorted\", [compared, days.map(Date.parse)]);\nawait waitFor(\"go\");\nreturn days;\n};","capabilities":["platform.queue.sorted"]}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:42.018603+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 23.149, 6.626, 82113, 380832, 1, '{"engine":"3c6f4af9cc30","origin":1798717482016,"platform":2,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"sorted\",[[[\"March 7, 2021 10:00\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2022-1-5\",\"2024-03-01T10:00:00+02:00\"],[\"2022-1-5\",\"March 7, 2021 10:00\"],[\"2020-02-30\",\"2022-1-5\"],[\"2020-02-30\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2022-1-5\"],[\"1 Jan 2019\",\"March 7, 2021 10:00\"],[\"1 Jan 2019\",\"2020-02-30\"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]],null]","answer":{"text":"{\"value\":\"01a2cbea-a428-7000-a264-ce34b5aafc4e\"}"},"atMs":5.8,"tookMs":7.2},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":17.4,"tookMs":null}],"order":[1],"parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339882016,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":6.626}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a7bb-7000-bde5-ccf3fb74858a', 'request', 'waiting', 'select-lossy', 1, 'c87c152c0799da6046697ef3fb80aaad746e8082316584edf7be991278784ebc', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a728-7000-addb-dc384ddc69e2"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:42.950221+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"warn","message":"db.query(): several columns are named \"id\", and a row holds only the last. Name them with AS.","at_ms":33}]', false, 38.528, 1.531, 20593, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717482950,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"select 1 as id, 2 as id\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"id\":2}],\"columns\":[\"id\",\"id\"],\"changes\":0,\"warnings\":[\"db.query(): several columns are named \\\"id\\\", and a row holds only the last. Name them with AS.\"]}}"},"atMs":1.1,"tookMs":30.2},{"id":2,"name":"platform.db.query","args":"[\"shop\",\"select $1::jsonb as list\",[[]]]","answer":{"text":"{\"value\":{\"rows\":[{\"list\":{}}],\"columns\":[\"list\"],\"changes\":0}}"},"atMs":34.3,"tookMs":1.4},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":36.9,"tookMs":null}],"order":[1,2],"config":"{}","parks":1,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339882949,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":1.531}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b011-7001-ad0c-d54a8260aacc', 'request', 'waiting', 'configured', 1, '4b6b07a137c037aaa6f9509cd587094bb025e0e5244c49c7dd72f09756463d1f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-afa2-7000-b56d-7b85280e1668"}', NULL, NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:45.087894+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 3.379, 0.506, 12627, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717485088,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1.7,"tookMs":null}],"config":"{\"unit\":\"cents\"}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339885087,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.506}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b10c-7000-affc-91b614a2ac72', 'http', 'succeeded', 'forward', 1, 'b42e5a2ddda7890742bcf8df0ab5195b538cefe0bdfc9413410ff5df53b3b9fa', '{"caller":"url","actor":"url","scriptId":"01a2cbea-b0b3-7000-81a8-e7a34dd530ca","http":{"mode":"queue","sealedHeaders":"v1.zm16pOnOeqWaA3LqVVvoUKS0lyNM313phr-ZGLF1JD_iqcmxTzMz_6vN0DEOtZVY7RoLsLET8bjjEME4NEDfx6_YprAL0icWQ9RtdG06vsCALbOWeaoozcLNS1JWA_-dZo6Ga5aSiJfMwiqc"}}', '{"method":"POST","url":"http://127.0.0.1:38661/","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '["tea",true,true]', NULL, NULL, false, 36.919, 22.592, 64318, 597920, 2, '{"engine":"3c6f4af9cc30","origin":1798717485353,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/visitor?before\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer made-up-visitor\"],[\"cookie\",\"session=made-up-cookie\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/visitor?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:45 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":21.5,"tookMs":4.7},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":28.2,"tookMs":28.4},{"id":3,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/visitor\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer made-up-visitor\"],[\"cookie\",\"session=made-up-cookie\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/visitor\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:45 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":59.8,"tookMs":4}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:45.418+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e12a-7000-81ec-d23510715d72', 'request', 'failed', 'flaky', 1, 'ea8fd2f749402f05b66ed4602271153bd62fe51b4d4d774140951af7f7c98163', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-e109-7000-a820-330b9ab2c77d"}', '"fail"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"Error","message":"card declined","stack":"Error: card declined\n    at default (index.js:1:66)","file":"index.js","line":1,"column":66,"frame":"> 1 | export default (input) => { if (input === \"fail\") throw new Error(\"card declined\"); return input }\n    |                                                                  ^","data":null}', NULL, false, 0.498, 0.492, 4125, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717497644}', '2026-12-31 11:44:57.647+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e135-7001-a1e9-b5744a1f2aee', 'request', 'failed', 'flaky', 1, 'ea8fd2f749402f05b66ed4602271153bd62fe51b4d4d774140951af7f7c98163', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-e109-7000-a820-330b9ab2c77d"}', '"fail"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"Error","message":"card declined","stack":"Error: card declined\n    at default (index.js:1:66)","file":"index.js","line":1,"column":66,"frame":"> 1 | export default (input) => { if (input === \"fail\") throw new Error(\"card declined\"); return input }\n    |                                                                  ^","data":null}', NULL, false, 0.65, 0.644, 4125, 282528, 0, '{"engine":"3c6f4af9cc30","origin":1798717497654}', '2026-12-31 11:44:57.656+00', 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a49a-7000-8349-104d55e9daec', 'request', 'succeeded', 'sorted-unnamed', 1, '730f8b60aed062f81c7b161d230feb4dada1e714c651005b96969622f7cdd1e3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a47b-7000-8e87-a50e7c242660"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[1,2,3,5,7,8,9]', NULL, NULL, false, 19.641, 5.778, 22231, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717482156,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"finished\",[[[3,9],[9,1],[3,1],[3,5],[3,8],[3,2],[3,9],[3,7],[3,1],[1,2],[9,7],[9,5],[7,5],[9,8],[7,8]],[\"1641340800000\",\"1583020800000\",\"978307200000\"]],null]","answer":{"text":"{\"value\":null}"},"atMs":5.8,"tookMs":3.4},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":11.1,"tookMs":26}],"order":[1,2],"parks":1}', '2026-12-31 11:44:42.199+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a4e2-7000-969e-9d30655e701f', 'request', 'waiting', 'sorted-unnamed', 1, '730f8b60aed062f81c7b161d230feb4dada1e714c651005b96969622f7cdd1e3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a47b-7000-8e87-a50e7c242660"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:42.222232+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 12.32, 5.93, 20919, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717482221,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"parked\",[[[3,9],[9,1],[3,1],[3,5],[3,8],[3,2],[3,9],[3,7],[3,1],[1,2],[9,7],[9,5],[7,5],[9,8],[7,8]],[\"1641340800000\",\"1583020800000\",\"978307200000\"]],null]","answer":{"text":"{\"value\":null}"},"atMs":5.9,"tookMs":3},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":10.6,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339882221,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":5.93}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e2f4-7001-822a-7e24f35d2b65', 'request', 'waiting', 'sleep-wins', 1, '3b375e5ba0a62aff7323933bc3fb9e4758985172e54ee9afb837d9dcd295cd1e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b527-7000-a36f-0685bb3933fa"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:06.124875+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 11.153, 0.316, 20844, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717498120,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":3.7,"tookMs":null},{"id":2,"name":"platform.sleep","args":"[\"8s\"]","answer":null,"atMs":3.7,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339898119,"isOpenEnded":true},{"id":2,"untilMs":1798717506123}],"timers":[],"given":[],"carried":{},"cpuMs":0.316}}', NULL, 0, '{"until":"2026-12-31T11:45:06.123Z","signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e2f2-7000-883d-756b1a4f9a76', 'request', 'waiting', 'timed-out', 1, '0ef9ca75926d06e9314010a2d582267c64f492efda280e1efa3137fa3a1e0d1f', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b504-7000-aa4a-8f5845b0dbdd"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:06.124875+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 11.862, 0.58, 13420, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717498119,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"8s\"]","answer":null,"atMs":4.2,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1798717506123}],"timers":[],"given":[],"carried":{},"cpuMs":0.58}}', NULL, 0, '{"until":"2026-12-31T11:45:06.123Z","signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e2f6-7002-8e38-adc940cef1d8', 'request', 'waiting', 'timer', 1, '9b0b57e894176c72db5892808abf098c55a428f0408ff8d22e4841e83aa7018e', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b551-7000-a06d-33dcd2d9e69b"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:06.121875+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 12.182, 0.572, 15032, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717498119,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":4.3,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339898118,"isOpenEnded":true}],"timers":[[2,1798717506120]],"given":[],"carried":{},"cpuMs":0.572}}', NULL, 0, '{"until":"2026-12-31T11:45:06.120Z","signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e2ee-7000-bb4c-2bba43bbade2', 'request', 'waiting', 'sleep', 1, '022d4a9c62772b535bc7a58ccf733af761450629c6726bdd66897f927779110b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b4e0-7000-85fe-6b990b5c3d4d"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:06.132358+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"log","message":"before","at_ms":4}]', false, 13.338, 4.328, 15563, 405408, 0, '{"engine":"3c6f4af9cc30","origin":1798717498124,"clock":[1798717498127,2],"calls":[{"id":1,"name":"platform.sleep","args":"[\"8s\"]","answer":null,"atMs":7.8,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"untilMs":1798717506131}],"timers":[],"given":[],"carried":{},"cpuMs":4.328}}', NULL, 0, '{"until":"2026-12-31T11:45:06.131Z","signals":[]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a686-7000-9722-1bc7f60efbba', 'request', 'waiting', NULL, NULL, '393189a764f11d45c994b202cac886358d0cfabe3cd2df7157c2c832adb49c65', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst double = async (n) => (await db.query(\"shop\", \"select $1::int * 2 as doubled\", [n])).rows;\nconst before = await double(21);\nreturn [before, await double(await waitFor(\"go\"))];\n};","capabilities":["platform.db.shop"]}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:42.654374+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 53.393, 0.889, 16905, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717482653,"platform":2,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"select $1::int * 2 as doubled\",[21]]","answer":{"text":"{\"value\":{\"rows\":[{\"doubled\":42}],\"columns\":[\"doubled\"],\"changes\":0}}"},"atMs":0.8,"tookMs":41.6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":47.7,"tookMs":null}],"order":[1],"parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339882653,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.889}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a9e7-7000-9c2d-28cf086c10a5', 'request', 'succeeded', 'transaction', 1, '426ca86c3055a376a1215c32f6daf056f90f09fd78582b3adf9896480e4b41b3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a9d3-7000-bce9-7fd0153bc1d5"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '["E_INVALID_STATE",[{"one":1}]]', NULL, NULL, false, 50.49, 10.815, 28417, 352160, 4, '{"engine":"3c6f4af9cc30","origin":1798717483518,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"begin\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":9.9,"tookMs":17.2},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":28.9,"tookMs":27.4},{"id":3,"name":"platform.db.query","args":"[\"shop\",\"select 1\",null]","answer":{"text":"{\"error\":{\"name\":\"BindingError\",\"message\":\"db.query(): the transaction was rolled back when the run was parked. Send ROLLBACK to go on\",\"binding\":\"db.query\",\"code\":\"E_INVALID_STATE\"}}","code":"binding_error"},"atMs":57.7,"tookMs":2},{"id":4,"name":"platform.db.query","args":"[\"shop\",\"rollback\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":60.8,"tookMs":10.6},{"id":5,"name":"platform.db.query","args":"[\"shop\",\"select 1 as one\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"one\":1}],\"columns\":[\"one\"],\"changes\":0}}"},"atMs":72.9,"tookMs":1.1}],"order":[1,2,3,4,5],"parks":1}', '2026-12-31 11:44:43.594+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a750-7000-a0ee-4361524d26c1', 'request', 'succeeded', 'select-lossy', 1, 'c87c152c0799da6046697ef3fb80aaad746e8082316584edf7be991278784ebc', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a728-7000-addb-dc384ddc69e2"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[["id","id"],"woken"]', NULL, '[{"level":"warn","message":"db.query(): several columns are named \"id\", and a row holds only the last. Name them with AS.","at_ms":22}]', false, 29.074, 5.335, 21790, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717482847,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"select 1 as id, 2 as id\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"id\":2}],\"columns\":[\"id\",\"id\"],\"changes\":0,\"warnings\":[\"db.query(): several columns are named \\\"id\\\", and a row holds only the last. Name them with AS.\"]}}"},"atMs":5,"tookMs":15.8},{"id":2,"name":"platform.db.query","args":"[\"shop\",\"select $1::jsonb as list\",[[]]]","answer":{"text":"{\"value\":{\"rows\":[{\"list\":{}}],\"columns\":[\"list\"],\"changes\":0}}"},"atMs":23.2,"tookMs":1},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":25.4,"tookMs":51.1}],"order":[1,2,3],"parks":1}', '2026-12-31 11:44:42.927+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa51-7001-a504-56842848244f', 'request', 'waiting', 'transaction', 1, '426ca86c3055a376a1215c32f6daf056f90f09fd78582b3adf9896480e4b41b3', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a9d3-7000-bce9-7fd0153bc1d5"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:43.611031+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 23.908, 0.964, 15937, 352160, 1, '{"engine":"3c6f4af9cc30","origin":1798717483611,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"begin\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":0.7,"tookMs":14.6},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":21.7,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339883610,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"databases":[["shop","transaction"]]},"cpuMs":0.964}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aa98-7000-b11b-05901ecac3ea', 'request', 'succeeded', 'plain', 1, 'c7c3565f6a03bf76fe8b59cef02db296cff8f42866d53901d6e8d4cf7257c7f5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-aa8d-7000-b0af-b0224009d026"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[["object",1],"woken"]', NULL, NULL, false, 22.417, 18.317, 17139, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717483689,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":18.9,"tookMs":21.1}],"order":[1],"parks":1}', '2026-12-31 11:44:43.731+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-ab4a-7000-922d-5d4736a91c48', 'request', 'waiting', NULL, NULL, 'e8b5d83dafe54980f9d5d3bb7fa1ded87f0cedcf85fd57ae0774cac7b9ca870b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"var before = [typeof process.env, Buffer.from(\"a\").length];\n[before, await scriptyard.waitFor(\"go\")]"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:43.861555+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 4.06, 1.906, 15881, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717483862,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":2.4,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339883861,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":1.906}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a839-7000-b14c-ea5d5dc96ca4', 'request', 'succeeded', 'search-path', 1, '83fc61fe92dc0d97be8f93f14fd280941037e4e884f552cac15cea9f7288acbc', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a81f-7000-bb06-b7e3e1d960e1"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '[[{"path":"acme"}],[{"path":"acme"}]]', NULL, '[{"level":"warn","message":"db.query(): the run was parked, which ended its connection, with any settings and temporary tables.","at_ms":100}]', false, 59.004, 5.743, 27555, 352160, 4, '{"engine":"3c6f4af9cc30","origin":1798717483081,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"set search_path = acme\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":4.4,"tookMs":21.7},{"id":2,"name":"platform.db.query","args":"[\"shop\",\"select current_setting(''search_path'') as path\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"path\":\"acme\"}],\"columns\":[\"path\"],\"changes\":0}}"},"atMs":27.6,"tookMs":1.3},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":[\"set search_path = acme\",\"select current_setting(''search_path'') as path\"]}}"},"atMs":30.2,"tookMs":46.1},{"id":4,"name":"platform.db.query","args":"[\"shop\",\"set search_path = acme\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0,\"warnings\":[\"db.query(): the run was parked, which ended its connection, with any settings and temporary tables.\"]}}"},"atMs":80.4,"tookMs":17},{"id":5,"name":"platform.db.query","args":"[\"shop\",\"select current_setting(''search_path'') as path\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"path\":\"acme\"}],\"columns\":[\"path\"],\"changes\":0}}"},"atMs":101,"tookMs":1.1}],"order":[1,2,3,4,5],"parks":1}', '2026-12-31 11:44:43.187+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a8bf-7001-b1a0-fc19625066b7', 'request', 'waiting', 'search-path', 1, '83fc61fe92dc0d97be8f93f14fd280941037e4e884f552cac15cea9f7288acbc', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-a81f-7000-bb06-b7e3e1d960e1"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:43.220611+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 30.467, 1.638, 19096, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717483216,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"set search_path = acme\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":1,"tookMs":22.1},{"id":2,"name":"platform.db.query","args":"[\"shop\",\"select current_setting(''search_path'') as path\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"path\":\"acme\"}],\"columns\":[\"path\"],\"changes\":0}}"},"atMs":25.4,"tookMs":1.5},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":28.5,"tookMs":null}],"order":[1,2],"config":"{}","parks":1,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339883216,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"databases":[["shop","settings"]]},"cpuMs":1.638}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aada-7000-98ca-83cfaad2b6bf', 'request', 'waiting', 'plain', 1, 'c7c3565f6a03bf76fe8b59cef02db296cff8f42866d53901d6e8d4cf7257c7f5', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-aa8d-7000-b0af-b0224009d026"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:43.745686+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 5.061, 2.743, 15881, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717483746,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":3.2,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339883745,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":2.743}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-aafa-7000-967f-ba21b7914f26', 'request', 'succeeded', NULL, NULL, 'e8b5d83dafe54980f9d5d3bb7fa1ded87f0cedcf85fd57ae0774cac7b9ca870b', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"var before = [typeof process.env, Buffer.from(\"a\").length];\n[before, await scriptyard.waitFor(\"go\")]"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[["object",1],"woken"]', NULL, NULL, false, 23.092, 18.543, 17139, 692128, 0, '{"engine":"3c6f4af9cc30","origin":1798717483781,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":20.5,"tookMs":35.8}],"order":[1],"parks":1}', '2026-12-31 11:44:43.84+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-abc7-7001-b8ce-5f1e11385eb1', 'request', 'waiting', NULL, NULL, 'e5c89617ba9e4ba6980ba63d279106f370ad2147f64d7374ffe4806b64faa560', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","context":"{\"user\":7}","code":"const before = await charge(\"before\"); await scriptyard.waitFor(\"go\"); [before, echo(\"after\")]","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:43.987092+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 8.018, 0.966, 14929, 397216, 1, '{"engine":"3c6f4af9cc30","origin":1798717483986,"platform":2,"calls":[{"id":1,"name":"charge","args":"[\"before\"]","answer":{"text":"{\"value\":[\"charge\",[\"before\"],{\"user\":7}]}"},"atMs":1.5,"tookMs":3.5},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":6.6,"tookMs":null}],"order":[1],"app":"01a2cbea-461f-7000-9672-caee7f0e8e2f@2","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339883986,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.966}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '01a2cbea-abe9-7000-baa6-1672a53d8547', 'request', 'waiting', NULL, NULL, '8e56d19605934e6921c2c4ac16a2f3a8761fae515d5a471c7746656032f55163', '{"caller":"admin","actor":"key:01a2cbea-45ac-7000-b0c0-1e609a5d8805","record":false,"code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn [input, await waitFor(\"go\")];\n};"}', '"private"', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:44.778653+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 138.049, 132.564, 12683, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717484779,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":134.7,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339884778,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":132.564}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a900-7000-ae3f-a82ce713007e', 'request', 'succeeded', NULL, NULL, '86af97879c96fd6a6e408f382bb871573a9f0576379b36d2ab39c808f3159994', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nawait db.query(\"shop\", \"set search_path = acme\");\nlet { rows } = await db.query(\"shop\", \"select current_setting(''search_path'') as path\");\nconst before = rows;\nfor (const statement of await waitFor(\"go\")) ({ rows } = await db.query(\"shop\", statement));\nreturn [before, rows];\n};","capabilities":["platform.db.shop"]}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, true, false, '[[{"path":"acme"}],[{"path":"acme"}]]', NULL, '[{"level":"warn","message":"db.query(): the run was parked, which ended its connection, with any settings and temporary tables.","at_ms":98}]', false, 64.892, 6.826, 27548, 352160, 4, '{"engine":"3c6f4af9cc30","origin":1798717483308,"platform":2,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"set search_path = acme\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":8.7,"tookMs":25},{"id":2,"name":"platform.db.query","args":"[\"shop\",\"select current_setting(''search_path'') as path\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"path\":\"acme\"}],\"columns\":[\"path\"],\"changes\":0}}"},"atMs":36.7,"tookMs":1.2},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":[\"set search_path = acme\",\"select current_setting(''search_path'') as path\"]}}"},"atMs":39.1,"tookMs":34.8},{"id":4,"name":"platform.db.query","args":"[\"shop\",\"set search_path = acme\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0,\"warnings\":[\"db.query(): the run was parked, which ended its connection, with any settings and temporary tables.\"]}}"},"atMs":78.3,"tookMs":18.4},{"id":5,"name":"platform.db.query","args":"[\"shop\",\"select current_setting(''search_path'') as path\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"path\":\"acme\"}],\"columns\":[\"path\"],\"changes\":0}}"},"atMs":98.4,"tookMs":0.8}],"order":[1,2,3,4,5],"parks":1}', '2026-12-31 11:44:43.41+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a998-7000-bf70-95d7f6a41949', 'request', 'waiting', NULL, NULL, '86af97879c96fd6a6e408f382bb871573a9f0576379b36d2ab39c808f3159994', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nawait db.query(\"shop\", \"set search_path = acme\");\nlet { rows } = await db.query(\"shop\", \"select current_setting(''search_path'') as path\");\nconst before = rows;\nfor (const statement of await waitFor(\"go\")) ({ rows } = await db.query(\"shop\", statement));\nreturn [before, rows];\n};","capabilities":["platform.db.shop"]}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:43.429069+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 16.937, 1.084, 19083, 352160, 2, '{"engine":"3c6f4af9cc30","origin":1798717483428,"platform":2,"calls":[{"id":1,"name":"platform.db.query","args":"[\"shop\",\"set search_path = acme\",null]","answer":{"text":"{\"value\":{\"rows\":[],\"columns\":[],\"changes\":0}}"},"atMs":0.9,"tookMs":10.5},{"id":2,"name":"platform.db.query","args":"[\"shop\",\"select current_setting(''search_path'') as path\",null]","answer":{"text":"{\"value\":{\"rows\":[{\"path\":\"acme\"}],\"columns\":[\"path\"],\"changes\":0}}"},"atMs":13,"tookMs":0.7},{"id":3,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":14.9,"tookMs":null}],"order":[1,2],"parks":1,"parked":{"waits":[{"id":3,"signal":"go","rank":0,"untilMs":1830339883428,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"databases":[["shop","settings"]]},"cpuMs":1.084}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b224-7001-af86-7bc9f6dd5d72', 'http', 'waiting', 'answer-first', 1, '165043f580d0efe0f324924b2ff487204fe02a35d2976fbe6720fef73c2ebe56', '{"caller":"url","actor":"url","scriptId":"01a2cbea-b1b2-7000-9b2a-9b3e79c4c9ea","http":{"mode":"wait","sealedHeaders":"v1.1cBsuXfJt0v9fSAzH5XCYqL0dTawzkLfnMX9zQQOR5OZbrdVcsVXnr9H0KAgCwIhzSrG7FDql_MebcMIvz8YFtoZvzdJ5mLL7VEgIsHTlg7oU4zVRrTbgAR7iHp4IiZU25QvcOrOZUWgbeAA"}}', '{"method":"POST","url":"http://127.0.0.1:38661/","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:45.605937+00', NULL, 1, 0, false, false, '"answered"', NULL, NULL, false, 8.471, 1.003, 21794, 597920, 1, '{"engine":"3c6f4af9cc30","origin":1798717485605,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1,"tookMs":null},{"id":2,"name":"platform.http.answer","args":"[\"answered\"]","answer":{"text":"{}"},"atMs":1,"tookMs":2.5}],"order":[2],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339885605,"isOpenEnded":true}],"timers":[],"given":[],"carried":{"hasAnswered":true},"cpuMs":1.003}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b27e-7000-8721-51df604aaef1', 'queue', 'succeeded', 'approve', 1, '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', '{"caller":"queue","actor":"queue:approvals","scriptId":"01a2cbea-b262-7000-9691-28f2cd52f029","origin":"approvals","depth":0}', '"message"', '{"queue":"approvals","message_id":"01a2cbea-b276-7000-9e56-3ac32854168c","attempt":"1"}', '["[\"queue\",\"approvals\"]", "[\"message_id\",\"01a2cbea-b276-7000-9e56-3ac32854168c\"]", "[\"attempt\",\"1\"]"]', NULL, '01a2cbea-b276-7000-9e56-3ac32854168c', NULL, NULL, NULL, 2, 0, false, false, '["message","woken"]', NULL, NULL, false, 16.785, 11.798, 13931, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717485707,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":12.7,"tookMs":19.1}],"order":[1],"parks":1}', '2026-12-31 11:44:45.742+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b353-7000-9a7e-da536c1a67df', 'schedule', 'succeeded', 'approve', 1, '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', '{"caller":"schedule","actor":"schedule:yearly","scriptId":"01a2cbea-b262-7000-9691-28f2cd52f029","origin":"yearly","retry":{"attempts":2,"backoffMs":1000}}', '"scheduled"', '{"schedule":"yearly","scheduled_at":"2026-12-31T11:44:45.906Z"}', '["[\"schedule\",\"yearly\"]", "[\"scheduled_at\",\"2026-12-31T11:44:45.906Z\"]"]', NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["scheduled","woken"]', NULL, NULL, false, 5.831, 1.719, 13941, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717485927,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":{"text":"{\"value\":{\"data\":\"woken\"}}"},"atMs":1.4,"tookMs":26.6}],"order":[1],"parks":1}', '2026-12-31 11:44:45.958+00', 1, NULL, 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b38e-7000-b529-204df8651b86', 'schedule', 'waiting', 'approve', 1, '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', '{"caller":"schedule","actor":"schedule:yearly","scriptId":"01a2cbea-b262-7000-9691-28f2cd52f029","origin":"yearly","retry":{"attempts":2,"backoffMs":1000}}', '"scheduled"', '{"schedule":"yearly","scheduled_at":"2026-12-31T11:44:45.966Z"}', '["[\"schedule\",\"yearly\"]", "[\"scheduled_at\",\"2026-12-31T11:44:45.966Z\"]"]', NULL, NULL, NULL, '2028-01-01 11:44:45.98081+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 2.986, 0.516, 12691, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717485981,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1.3,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339885980,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.516}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b46c-7000-9ff0-fc5ee5c6fa14', 'request', 'waiting', 'links', 1, '629a46ff3c9a8fd5fb745bfbb215912651be7cf95077402c6b974b3e4146f9bf', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b45d-7000-82e2-1ddcafcb5501"}', NULL, NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:46.201336+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"log","message":"http://127.0.0.1:38661/s/v1.gQW9RJMNn7kZE8Xn4rgaOG65dE_UZC3SuKBCwKEVwJdsFhH6RqFWBUpEFhLgGUOF1TXivt6y8q5EZerHY4DM0ihspOfRJ6C_XbPdjyE8zNZeRf34oFOOoGpUTTwgoPhmtgDkkv5D_rMMCdZvq3s","at_ms":9},{"level":"log","message":"http://127.0.0.1:38661/s/v1.F03UP-y4iis8wL2Pv8PwGy3ldHmGWtDqKBBRrKej6datFrbLlaXwLnkAdp958JTyFSTWiCRByqBZvfScWXy1TE5G_RydUnrp5xv_ntBCzkwwLeiisL3xfSBMzovLc90TOdz7TsK9PsJYlP9XLyE-pAm82mwy9Cu3ToLf2g","at_ms":10}]', false, 13.841, 6.811, 22781, 405408, 2, '{"engine":"3c6f4af9cc30","origin":1798717486202,"calls":[{"id":1,"name":"platform.signalUrl","args":"[\"first\"]","answer":{"text":"{\"value\":\"http://127.0.0.1:38661/s/v1.gQW9RJMNn7kZE8Xn4rgaOG65dE_UZC3SuKBCwKEVwJdsFhH6RqFWBUpEFhLgGUOF1TXivt6y8q5EZerHY4DM0ihspOfRJ6C_XbPdjyE8zNZeRf34oFOOoGpUTTwgoPhmtgDkkv5D_rMMCdZvq3s\"}"},"atMs":7,"tookMs":0.9},{"id":2,"name":"platform.signalUrl","args":"[\"second\",{\"title\":\"Approve A-17?\"}]","answer":{"text":"{\"value\":\"http://127.0.0.1:38661/s/v1.F03UP-y4iis8wL2Pv8PwGy3ldHmGWtDqKBBRrKej6datFrbLlaXwLnkAdp958JTyFSTWiCRByqBZvfScWXy1TE5G_RydUnrp5xv_ntBCzkwwLeiisL3xfSBMzovLc90TOdz7TsK9PsJYlP9XLyE-pAm82mwy9Cu3ToLf2g\"}"},"atMs":9.2,"tookMs":0.4},{"id":3,"name":"platform.waitFor","args":"[\"second\",null]","answer":null,"atMs":11,"tookMs":null}],"order":[1,2],"config":"{}","parks":1,"parked":{"waits":[{"id":3,"signal":"second","rank":0,"untilMs":1830339886201,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":6.811}}', NULL, 0, '{"until":null,"signals":["second"]}', 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b171-7000-9031-b71a8ee80c02', 'http', 'waiting', 'forward', 1, 'b42e5a2ddda7890742bcf8df0ab5195b538cefe0bdfc9413410ff5df53b3b9fa', '{"caller":"url","actor":"url","scriptId":"01a2cbea-b0b3-7000-81a8-e7a34dd530ca","http":{"mode":"queue","sealedHeaders":"v1.fwS3Jxmo3XrluObUqNmYYdH1Ik8sN5QeVX7oI4Lhs2B1XWEJUZ5Vw6_1Lip0oKnGVNlVaYm__7QzYqSIaU6arcLRWUkJebAZFfP2EQaqF9PhlKxwXew4tnWEdxM6p_nSygqpghqFeALzx_kz"}}', '{"method":"POST","url":"http://127.0.0.1:38661/","headers":{"host":"127.0.0.1:38661","connection":"keep-alive","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, '2028-01-01 11:44:45.434637+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 9.715, 1.813, 41246, 597920, 1, '{"engine":"3c6f4af9cc30","origin":1798717485434,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:44645/visitor?before\",\"method\":\"GET\",\"headers\":[[\"authorization\",\"Bearer made-up-visitor\"],[\"cookie\",\"session=made-up-cookie\"]],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:44645/visitor?before\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 31 Dec 2026 11:44:45 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"4\"]],\"text\":\"true\"}}"},"atMs":1.6,"tookMs":4.2},{"id":2,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":7.8,"tookMs":null}],"order":[1],"config":"{}","parks":1,"parked":{"waits":[{"id":2,"signal":"go","rank":0,"untilMs":1830339885434,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":1.813}}', NULL, 0, '{"until":null,"signals":["go"]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b56b-7004-b068-6a5043be37c2', 'request', 'succeeded', NULL, NULL, 'a3f649b9dc9f233a6f597018c418595669c52b0413756055a924dd5045ac0d6a', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst [startedMs, elapsedMs] = [Date.now(), performance.now()];\nconsole.log(\"before\");\nawait sleep(\"8s\");\nreturn [Date.now() - startedMs >= 7900, performance.now() - elapsedMs >= 7900];\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '[true,true]', NULL, '[{"level":"log","message":"before","at_ms":17}]', false, 22.87, 20.718, 16523, 405408, 0, '{"engine":"3c6f4af9cc30","origin":1798717486500,"clock":[1798717486517,2,1798717494608,2],"platform":2,"calls":[{"id":1,"name":"platform.sleep","args":"[\"8s\"]","answer":{"text":"{\"value\":null}"},"atMs":21.6,"tookMs":8079.4}],"order":[1],"parks":1}', '2026-12-31 11:44:54.61+00', 1, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b56c-7000-be7d-489148689728', 'request', 'succeeded', NULL, NULL, '723c49c859fcf10cd92b25f898cf1d35d614006b1884dde03f8cd2c6282fb467', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn waitFor(\"go\", { timeout: \"8s\" }).catch((error) => [error.name, error.code]);\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '["TimeoutError","E_TIMEOUT"]', NULL, NULL, false, 16.461, 7, 16133, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717486517,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",\"8s\"]","answer":{"text":"{\"error\":{\"name\":\"TimeoutError\",\"message\":\"waitFor(): no signal \\\"go\\\" came by 2026-12-31T11:44:54.525Z.\",\"code\":\"E_TIMEOUT\"}}"},"atMs":7.8,"tookMs":8080.5}],"order":[1],"parks":1}', '2026-12-31 11:44:54.613+00', 1, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b56c-7001-98b3-8e8d57f0ba20', 'request', 'succeeded', NULL, NULL, '66aa40cdefd56d55cae67804e64674243662e26d8fb1f1b667be256495085cb2', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn Promise.race([waitFor(\"go\"), sleep(\"8s\").then(() => \"slept\")]);\n};"}', '{"key":"finished","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 0, false, false, '"slept"', NULL, NULL, false, 14.278, 5.68, 22754, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717486539,"platform":2,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":7.2,"tookMs":null},{"id":2,"name":"platform.sleep","args":"[\"8s\"]","answer":{"text":"{\"value\":null}"},"atMs":7.3,"tookMs":8061.9}],"order":[2],"parks":1}', '2026-12-31 11:44:54.615+00', 1, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e2ef-7001-a4e5-1adc5a0693db', 'request', 'waiting', NULL, NULL, 'a3f649b9dc9f233a6f597018c418595669c52b0413756055a924dd5045ac0d6a', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst [startedMs, elapsedMs] = [Date.now(), performance.now()];\nconsole.log(\"before\");\nawait sleep(\"8s\");\nreturn [Date.now() - startedMs >= 7900, performance.now() - elapsedMs >= 7900];\n};"}', '{"key":"parked","url":"http://127.0.0.1:44645"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:06.132358+00', NULL, 1, 0, false, false, NULL, NULL, '[{"level":"log","message":"before","at_ms":1}]', false, 10.512, 0.804, 15563, 405408, 0, '{"engine":"3c6f4af9cc30","origin":1798717498126,"clock":[1798717498127,2],"platform":2,"calls":[{"id":1,"name":"platform.sleep","args":"[\"8s\"]","answer":null,"atMs":4.7,"tookMs":null}],"parks":1,"parked":{"waits":[{"id":1,"untilMs":1798717506131}],"timers":[],"given":[],"carried":{},"cpuMs":0.804}}', NULL, 0, '{"until":"2026-12-31T11:45:06.131Z","signals":[]}', 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-e927-7000-ba52-c86217aeba42', 'request', 'queued', NULL, NULL, NULL, '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"input * 2"}', '21', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:44:59.692023+00', NULL, 0, 0, false, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL, 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b499-7001-9706-63ff39a2178b', 'request', 'queued', 'approve', 1, '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","scriptId":"01a2cbea-b262-7000-9691-28f2cd52f029"}', '"queued"', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:01.024371+00', NULL, 1, 0, false, false, NULL, NULL, NULL, false, 2.951, 0.578, 12679, 352160, 0, '{"engine":"3c6f4af9cc30","origin":1798717486246,"calls":[{"id":1,"name":"platform.waitFor","args":"[\"go\",null]","answer":null,"atMs":1.1,"tookMs":null}],"config":"{}","parks":1,"parked":{"waits":[{"id":1,"signal":"go","rank":0,"untilMs":1830339886245,"isOpenEnded":true}],"timers":[],"given":[],"carried":{},"cpuMs":0.578}}', NULL, 0, '{"until":null,"signals":["go"]}', 1, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-ee7a-7000-8496-3990e76076da', 'http', 'queued', 'url-queue-open', NULL, NULL, '{"caller":"url","actor":"url","scriptId":"01a2cbea-64e0-7000-b994-beca34636ad8","http":{"mode":"queue","sealedHeaders":"v1.68RnzqnMYsbQYawA4_R4GUa1cTBjegE5npnNYNfaK3RIcuw1Cqe9l8W8nSdW--iOQhf6-W01ZZpRpGz3QKB9cztN7s3ocVuIyJzv-stNHbQ92f8_Hvsz0En3GDzkcOFRX2vBik9cgkOr-Sr_"},"retry":{"attempts":2,"backoffMs":500}}', '{"method":"POST","url":"http://127.0.0.1:44875/orders","headers":{"host":"127.0.0.1:44875","connection":"keep-alive","content-type":"text/plain;charset=UTF-8","accept":"*/*","accept-language":"*","sec-fetch-mode":"cors","user-agent":"node","accept-encoding":"gzip, deflate","content-length":"3"},"body":"tea"}', NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:01.06993+00', NULL, 0, 0, false, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL, 0, NULL, 0, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-ee95-7000-8467-7d08d6e01ea8', 'request', 'queued', NULL, NULL, NULL, '{"caller":"admin","actor":"key:01a2cbea-4571-7000-a71f-db5814e8c8d6","code":"await scriptyard.sleep(1200); ''slept''"}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-31 11:45:01.078235+00', NULL, 0, 0, false, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL, 0, NULL, 0, NULL);


--
-- Data for Name: failing_scripts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.failing_scripts VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'flaky');


--
-- Data for Name: grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.grants VALUES
	('01a2cbea-4d38-7000-bb20-547f13ad78d4', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d30-7000-bb4a-94e2b7b49102', 'shop', 'read:orders', '', '"A capability."', 'medium', 'pending', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2cbea-4d76-7000-80b6-9fd320e5a236', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4d73-7000-8b9f-a1f31f7b6de1', 'shop', 'read:orders', '', '"A capability."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:19.853+00', 1, 'Fine.', '2200-01-01 00:00:00+00', NULL, NULL),
	('01a2cbea-4e0b-7000-bf2e-c582af01dee6', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4dfb-7000-ac8a-963c3dc86ef4', 'shop', 'read:orders', '', '"A capability."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:20.03+00', 1, NULL, NULL, 1, NULL),
	('01a2cbea-4eb4-7000-b9ad-7c2fcc7e20d8', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4eae-7000-8d54-bd5ca3c28a76', 'shop', 'read:orders', '', '"A capability."', 'medium', 'denied', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:20.194+00', NULL, 'No.', NULL, NULL, NULL),
	('01a2cbea-6121-7002-a247-d8ba8d5630ab', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-611d-7000-997e-c17847f8476b', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.917+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-4f28-7000-aacb-02cfb77e8a86', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f25-7000-be10-f88fdd750ab5', 'shop', 'read:orders', '', '"A capability."', 'medium', 'revoked', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:20.302+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-4f8f-7000-b793-506b85777cac', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-4f86-7000-98ca-907f85da7663', 'shop', 'read:orders', '', '"A capability."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:20.404+00', 1, NULL, '2026-12-31 11:44:21.384+00', NULL, NULL),
	('01a2cbea-55d1-7000-9cbb-ed2b28dd8d0f', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-55cc-7000-9e9e-e577723ffc59', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:21.99+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-55d1-7001-aadf-77aca693063a', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-55cc-7000-9e9e-e577723ffc59', NULL, 'platform.secrets', 'token', '"Use the secret \"token\" without seeing it."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.022+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-56be-7000-9059-eb0d7259b580', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-56ba-7000-9b72-316a4e896e57', NULL, 'platform.secrets', 'token', '"Use the secret \"token\" without seeing it."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.229+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-5738-7000-aeef-4dddfcbfe9d8', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-572e-7000-ba96-8234a33d7a06', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.362+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-5888-7000-9789-2343235c98c3', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5886-7000-b16b-273323db7ef9', NULL, 'platform.events', 'send:shipped', '"Publish events on \"shipped\"."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.687+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-5889-7000-b341-0e298257c810', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5886-7000-b16b-273323db7ef9', NULL, 'platform.events', 'receive:paid', '"Run on every event on \"paid\"."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.709+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-598e-7000-8223-34659c2818b9', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-598b-7000-9a36-d6cdb37d0c59', NULL, 'platform.queue.inbox', '', '"Push messages to the queue \"inbox\"."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.952+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-6121-7000-850b-5c9ea8ede40f', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-611d-7000-997e-c17847f8476b', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.887+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-6121-7001-b052-e81a2cbe6f82', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-611d-7000-997e-c17847f8476b', NULL, 'platform.db.shop', '', '"Read and change the database \"shop\"."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.905+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-6399-7000-9b6d-99e74b2af935', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6396-7000-9986-4ed2eb249467', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.525+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-645a-7000-b7e1-6d3a0d6c6b0b', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6456-7000-9868-d70a71c37160', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.715+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-64e4-7000-808f-645f6c4ba330', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-64e0-7000-b994-beca34636ad8', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.843+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-656d-7000-bd86-8d071f8192ac', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-656a-7000-bec3-eb76a80b3360', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.979+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-65e7-7000-ba6c-2f6f86bdb7b8', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-65e4-7000-9f74-e36e4269ab26', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.104+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-66c0-7000-a10b-65d66a8c0662', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-66b6-7000-a053-c94a8764ad44', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.336+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-67ad-7000-8c01-627c3523f295', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-67aa-7000-ba46-9060a5458c50', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.572+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-684b-7000-b061-9be4f8965c7b', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6845-7000-bb3f-cfc1d277a992', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.732+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-933f-7000-9816-d075f4488c3b', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9336-7000-a702-d2c460639dae', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:37.736+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9461-7000-af7d-c150d0a986b3', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-945e-7000-a46d-ec9df8f2b7d0', NULL, 'platform.queue.totals', '', '"Push messages to the queue \"totals\"."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:38.003+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9639-7000-9360-f31fd45e7ccb', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9636-7000-98cc-e6b62757e681', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:38.471+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-984c-7000-8eff-1916c8acff13', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9847-7000-b933-af03ff1ed88f', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.004+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-993b-7000-8d35-4a3379bbcaed', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9938-7000-bfb1-9b7c2681830c', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.249+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-993b-7001-a8c7-93d6185b6940', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9938-7000-bfb1-9b7c2681830c', NULL, 'platform.secrets', 'token', '"Use the secret \"token\" without seeing it."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.269+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-a72e-7000-9b16-06d576965010', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a728-7000-addb-dc384ddc69e2', NULL, 'platform.db.shop', '', '"Read and change the database \"shop\"."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:42.822+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-b0b7-7000-97a2-fe3fe9d0ab24', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0b3-7000-81a8-e7a34dd530ca', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:45.257+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-b0b7-7001-9b10-1fadaa8efff7', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b0b3-7000-81a8-e7a34dd530ca', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:45.293+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9a29-7000-ae5b-0a1f0b6199f9', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a26-7000-8886-29eadfb09ef0', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.483+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9a29-7001-bcc5-ec23ebdcf888', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9a26-7000-8886-29eadfb09ef0', NULL, 'platform.secrets', 'token', '"Use the secret \"token\" without seeing it."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.493+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9ea1-7000-b9b1-3026140046f6', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9e9e-7000-9dab-ead2042563dd', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.63+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-a1c1-7000-bba5-d40678e294c2', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a1be-7000-a016-550e3c9a3de5', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:41.423+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-a9d5-7000-917a-191348824a0b', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a9d3-7000-bce9-7fd0153bc1d5', NULL, 'platform.db.shop', '', '"Read and change the database \"shop\"."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:43.487+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-b1b4-7000-bbe0-4c1086befbc3', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b1b2-7000-9b2a-9b3e79c4c9ea', NULL, 'platform.http', '', '"Be run by anyone who has its URL, with no key, and answer them."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:45.502+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9b63-7000-9930-8732c2795431', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b60-7000-948c-13a49a820cde', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.805+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9b63-7001-9a35-ff552277cef5', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b60-7000-948c-13a49a820cde', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.824+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9b63-7002-9e05-cb316efc8c4d', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9b60-7000-948c-13a49a820cde', NULL, 'platform.secrets', 'token', '"Use the secret \"token\" without seeing it."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.839+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9cac-7000-974b-32da741c7dc6', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9caa-7000-9938-92fff65835d3', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.127+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9dcc-7000-91dc-4f7f6dbe0788', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9dca-7000-b855-ec008f5e4b7d', NULL, 'platform.net', 'http://127.0.0.1:44645/*', '"Send requests, and any data it holds, to http://127.0.0.1:44645/*"', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.41+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-9f40-7000-99e9-5d2121f1fd5a', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f3e-7000-a312-8bf556aef87e', NULL, 'platform.queue.errors', '', '"Push messages to the queue \"errors\"."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.782+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-a2ed-7000-832a-c4507fc88ec0', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a2e9-7000-994a-7030607bbe6d', NULL, 'platform.queue.sorted', '', '"Push messages to the queue \"sorted\"."', 'medium', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:41.745+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-a47f-7000-9fbb-ded40b8ae787', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a47b-7000-8e87-a50e7c242660', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:42.125+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-a52b-7000-83c1-4afef63be6bf', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a525-7000-a5f9-8cdb24c7bde7', NULL, 'platform.db.shop', '', '"Read and change the database \"shop\"."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:42.305+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-d6e3-7000-8292-71c92c2618b0', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-d6d0-7000-b7ca-c3d4f3ab58d8', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:55.049+00', 1, NULL, '2027-01-02 11:44:55.029+00', NULL, '2027-01-02 11:44:55.029+00'),
	('01a2cbea-a821-7000-b310-e7f144768fd8', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a81f-7000-bb06-b7e3e1d960e1', NULL, 'platform.db.shop', '', '"Read and change the database \"shop\"."', 'high', 'approved', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:43.054+00', 1, NULL, NULL, NULL, NULL),
	('01a2cbea-efde-7000-9919-5a016c3b93c5', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-efd1-7000-b740-0d0b37c21f8b', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'pending', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', 1, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency_keys VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'order-17', '4b87c9da840cdec10110c94d594785f36860fbb4922d4354b7204595db2cfaca', '{01a2cbea-586d-7000-9042-75808d996439}', '2026-12-31 11:44:22.643461+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
24c8aaffc0ce41c636f1025745e8199a2429925209e97d1116e9192c3356dd96', 'url', '{01a2cbea-63fb-7000-bd0a-704453c510c2}', '2026-12-31 11:44:25.628737+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
a011062aed60408cc795f21f781397c934ac5fd2ec37906453967aa23980cd55', 'url', '{01a2cbea-64a0-7000-8f70-8d90f58323a6}', '2026-12-31 11:44:25.775824+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
ce1e6b91ba67b2f922fc1d7bcf3762f1dfaf9ae0a8271c65edf3b523414a8dc6', 'url', '{01a2cbea-651e-7000-8f14-130a9ff22f0f}', '2026-12-31 11:44:25.897793+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
88dda3097f2ea97bcef3a1140ff058bf1b44a811c3fd05eacb3bc179fdcf822c', 'url', '{01a2cbea-65aa-7000-84cd-4f253f8c9a09}', '2026-12-31 11:44:26.029926+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
e62c41222ca72e8deeae85e5393c776c4e9871849bf6a90e3e00acabc21ba2dd', 'url', '{01a2cbea-663e-7000-86d6-9c95b0caabb3}', '2026-12-31 11:44:26.190599+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
e40444876ab3b63aacdd1632e676ebfd0dfa8e6f6f13ccce7e29d11b4889a9f1', 'url', '{01a2cbea-671e-7000-8594-aef63cd975ee}', '2026-12-31 11:44:26.404055+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
732b3109f98ad18f07fc96ca959fdfa6b15926486bba73b1fdf7aff150604c3d', 'url', '{01a2cbea-67ee-7000-8027-e28dd47ba74c}', '2026-12-31 11:44:26.617616+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '
b18ff6ebd7c1d73dbc9c3ab80f223621bc93c4e65ab23a8b6036232c451bf508', 'url', '{01a2cbea-68ac-7000-a646-2d26b14a10c7}', '2026-12-31 11:44:26.802026+00');


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES
	(true, 'v1.CtekKJRw6Mx616-3Gj5K9ImPwBK0Kod0SL133qzSoCNsV6XiF0V0OP9AgV-dgp74qxnjoAG30XivPAebLeJhOOmETJc8_oIinNToFU5WDVhDmP3_TCalIqn-to4', 202);


--
-- Data for Name: keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keys VALUES
	('01a2cbea-4528-7000-9131-e93399ee1ac8', '01a2cbea-4522-7000-96f6-246d3583e2c8', 'first admin', 'admin', '58be607cc992f7fc1edbd960603db44ed5ba0bb4bdc0c4e9a644363310017868', '29f9'),
	('01a2cbea-4571-7000-a71f-db5814e8c8d6', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'first admin', 'admin', 'fd6d6693f03a108d255e0f3d717da530b44c1d8b5224df3e571f32ce89cbc9d1', '92b1'),
	('01a2cbea-45ac-7000-b0c0-1e609a5d8805', '01a2cbea-45a0-7000-b7ba-c04030d8b342', 'first admin', 'admin', '70078bbf79da94bd71b166d666d83ef0ca6d12a4e3187d117187e424bab9cb63', 'd459'),
	('01a2cbea-45bf-7000-a2c5-a65d6ee54ca5', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'developer', 'developer', 'd12a4b69a1876a69a90a594414b6a4e3d5188f9c1376d99798f5e04b36c64180', 'f14d'),
	('01a2cbea-45d1-7000-8690-372ba42806c6', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'runner', 'runner', '181db6a9b530c99647312f6fd68a3b9ae667b5fa63de7cc48b55cb8b1f7cfb55', 'd7a5');


--
-- Data for Name: kv_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.kv_entries VALUES
	('01a2cbea-572e-7000-ba96-8234a33d7a06', 'first', '01a2cbea-456d-7000-9085-a1a7474cbeee', '{"nul":"\u0000","lone":"\ud800","z":1,"a":2}', 49, NULL, '2026-12-31 11:44:22.412993+00'),
	('01a2cbea-572e-7000-ba96-8234a33d7a06', 'second', '01a2cbea-456d-7000-9085-a1a7474cbeee', '{"nul":"\u0000","lone":"\ud800","z":1,"a":2}', 50, NULL, '2026-12-31 11:44:22.467733+00'),
	('01a2cbea-572e-7000-ba96-8234a33d7a06', 'expiring', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'true', 12, '2027-01-01 11:44:22.474197+00', '2026-12-31 11:44:22.474197+00'),
	('01a2cbea-572e-7000-ba96-8234a33d7a06', 'count', '01a2cbea-456d-7000-9085-a1a7474cbeee', '2', 6, NULL, '2026-12-31 11:44:22.4807+00'),
	('01a2cbea-572e-7000-ba96-8234a33d7a06', 'put', '01a2cbea-456d-7000-9085-a1a7474cbeee', '[1]', 6, NULL, '2026-12-31 11:44:22.539399+00'),
	('01a2cbea-9336-7000-a702-d2c460639dae', 'finished', '01a2cbea-456d-7000-9085-a1a7474cbeee', '{"total":null,"limits":[null,null]}', 43, NULL, '2026-12-31 11:44:37.814779+00'),
	('01a2cbea-9336-7000-a702-d2c460639dae', 'finished/bare', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'null', 17, NULL, '2026-12-31 11:44:37.821383+00'),
	('01a2cbea-9336-7000-a702-d2c460639dae', 'parked', '01a2cbea-456d-7000-9085-a1a7474cbeee', '{"total":null,"limits":[null,null]}', 41, NULL, '2026-12-31 11:44:37.924595+00'),
	('01a2cbea-9336-7000-a702-d2c460639dae', 'parked/bare', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'null', 15, NULL, '2026-12-31 11:44:37.928277+00'),
	('01a2cbea-9636-7000-98cc-e6b62757e681', 'finisheda', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"a"', 12, NULL, '2026-12-31 11:44:38.549184+00'),
	('01a2cbea-9636-7000-98cc-e6b62757e681', 'finishedb', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"b"', 12, NULL, '2026-12-31 11:44:38.55036+00'),
	('01a2cbea-9636-7000-98cc-e6b62757e681', 'parkedb', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"b"', 10, NULL, '2026-12-31 11:44:38.615932+00'),
	('01a2cbea-9636-7000-98cc-e6b62757e681', 'parkeda', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"a"', 10, NULL, '2026-12-31 11:44:38.615912+00'),
	('01a2cbea-9b60-7000-948c-13a49a820cde', 'finished', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"eae4284648945483f154341e7744b5fd0570e868cb8e76c1c1f9c53665965bbd"', 74, NULL, '2026-12-31 11:44:39.938715+00'),
	('01a2cbea-9b60-7000-948c-13a49a820cde', 'parked', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"cb5c85c6a66cbc79c5c8e8a79c359f3bb8e58c9542c014c3266ded5702289fca"', 72, NULL, '2026-12-31 11:44:40.018157+00'),
	('01a2cbea-9e9e-7000-9dab-ead2042563dd', 'finished', '01a2cbea-456d-7000-9085-a1a7474cbeee', '["    at default (program:12:20)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n","    at default (program:17:9)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n","    at <anonymous> (guest:2:300)\n    at Promise (native)\n    at call (guest:2:214)\n    at get (guest:1:4165)\n    at default (program:21:15)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n"]', 559, NULL, '2026-12-31 11:44:40.665913+00'),
	('01a2cbea-9e9e-7000-9dab-ead2042563dd', 'parked', '01a2cbea-456d-7000-9085-a1a7474cbeee', '["    at default (program:12:20)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n","    at default (program:17:9)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n","    at <anonymous> (guest:2:300)\n    at Promise (native)\n    at call (guest:2:214)\n    at get (guest:1:4165)\n    at default (program:21:15)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n"]', 557, NULL, '2026-12-31 11:44:40.721262+00'),
	('01a2cbea-a1be-7000-a016-550e3c9a3de5', 'finished', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"ReferenceError"', 24, NULL, '2026-12-31 11:44:41.466062+00'),
	('01a2cbea-a1be-7000-a016-550e3c9a3de5', 'parked', '01a2cbea-456d-7000-9085-a1a7474cbeee', '"ReferenceError"', 22, NULL, '2026-12-31 11:44:41.623557+00'),
	('01a2cbea-a47b-7000-8e87-a50e7c242660', 'finished', '01a2cbea-456d-7000-9085-a1a7474cbeee', '[[[3,9],[9,1],[3,1],[3,5],[3,8],[3,2],[3,9],[3,7],[3,1],[1,2],[9,7],[9,5],[7,5],[9,8],[7,8]],["1641340800000","1583020800000","978307200000"]]', 150, NULL, '2026-12-31 11:44:42.164255+00'),
	('01a2cbea-a47b-7000-8e87-a50e7c242660', 'parked', '01a2cbea-456d-7000-9085-a1a7474cbeee', '[[[3,9],[9,1],[3,1],[3,5],[3,8],[3,2],[3,9],[3,7],[3,1],[1,2],[9,7],[9,5],[7,5],[9,8],[7,8]],["1641340800000","1583020800000","978307200000"]]', 148, NULL, '2026-12-31 11:44:42.229349+00');


--
-- Data for Name: kv_stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.kv_stores VALUES
	('01a2cbea-572e-7000-ba96-8234a33d7a06', '01a2cbea-456d-7000-9085-a1a7474cbeee', 123, 5),
	('01a2cbea-9336-7000-a702-d2c460639dae', '01a2cbea-456d-7000-9085-a1a7474cbeee', 116, 4),
	('01a2cbea-9636-7000-98cc-e6b62757e681', '01a2cbea-456d-7000-9085-a1a7474cbeee', 44, 4),
	('01a2cbea-9b60-7000-948c-13a49a820cde', '01a2cbea-456d-7000-9085-a1a7474cbeee', 146, 2),
	('01a2cbea-9e9e-7000-9dab-ead2042563dd', '01a2cbea-456d-7000-9085-a1a7474cbeee', 1116, 2),
	('01a2cbea-a1be-7000-a016-550e3c9a3de5', '01a2cbea-456d-7000-9085-a1a7474cbeee', 46, 2),
	('01a2cbea-a47b-7000-8e87-a50e7c242660', '01a2cbea-456d-7000-9085-a1a7474cbeee', 298, 2);


--
-- Data for Name: libraries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.libraries VALUES
	('01a2cbea-478e-7000-9197-50b1d28c7ae5', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'tiny-module', '1.0.0', '"export const double = (n) => n * 2; export const hasBuffer = typeof Buffer !== ''undefined'';"', '2fdae88d48a6e109f41b5af749ab6116a2a1b53f0a64819cece99ebe303b3a46', 91, '2026-12-31 11:44:18.311252+00'),
	('01a2cbea-47d3-7000-98e8-99947737107d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'tiny-common', '1.0.0', '"var __getOwnPropNames = Object.getOwnPropertyNames;\nvar __require = /* @__PURE__ */ ((x) => typeof require !== \"undefined\" ? require : typeof Proxy !== \"undefined\" ? new Proxy(x, {\n  get: (a, b) => (typeof require !== \"undefined\" ? require : a)[b]\n}) : x)(function(x) {\n  if (typeof require !== \"undefined\") return require.apply(this, arguments);\n  throw Error(''Dynamic require of \"'' + x + ''\" is not supported'');\n});\nvar __commonJS = (cb, mod) => function __require2() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\n\n// index.cjs\nvar require_index = __commonJS({\n  \"index.cjs\"(exports) {\n    var isNode = typeof process === \"object\" && typeof __require === \"function\";\n    exports.where = isNode ? \"node\" : typeof global === \"object\" ? \"global\" : \"elsewhere\";\n    exports.encode = (text) => typeof Buffer === \"function\" ? Buffer.from(text).toString(\"base64\") : btoa(text);\n    try {\n      exports.optional = typeof __require(\"crypto\");\n    } catch (error) {\n      exports.optional = error.message;\n    }\n  }\n});\nexport default require_index();\n"', '42d4ae2604ea70eeb4f1fc37e4b8f844a875f39ccc706e9250ddae131ce1456f', 1156, '2026-12-31 11:44:18.375576+00'),
	('01a2cbea-4808-7000-94eb-b6190e20757b', '00000000-0000-0000-0000-000000000000', 'tiny-shared', '2.0.0', '"export default ''shared''"', '629104668f66d8459f6343e2b41ba6be8dedc9a5a9e38ac7be5ce25b913b7aa6', 23, '2026-12-31 11:44:18.433359+00');


--
-- Data for Name: manifest_revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.manifest_revisions VALUES
	('01a2cbea-461f-7000-9672-caee7f0e8e2f', 1, '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{}}', '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{}}', '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:17.947332+00'),
	('01a2cbea-461f-7000-9672-caee7f0e8e2f', 2, '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{"checkout":{"description":"Before payment.","params":[{"name":"cents","type":"number"}]}}}', '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{"checkout":{"description":"Before payment.","params":[{"name":"cents","type":"number"}]}}}', '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:17.978081+00'),
	('01a2cbea-466e-7000-9413-683547d03db4', 1, '{"xript":"0.7","name":"factory","bindings":{"process":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"Buffer":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"setImmediate":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"navigator":{"description":"Routes.","members":{"route":{"description":"A binding.","params":[{"name":"value","type":"string"}]}}}}}', '{"xript":"0.7","name":"factory","bindings":{"process":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"Buffer":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"setImmediate":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"navigator":{"description":"Routes.","members":{"route":{"description":"A binding.","params":[{"name":"value","type":"string"}]}}}}}', '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:18.028395+00'),
	('01a2cbea-5ac0-7000-bd1c-9114e576f85a', 1, '{"xript":"0.7","name":"till-7","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}]}', '{"xript":"0.7","name":"till-7","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}]}', '[{"path":"bindings.print.params[0].variadic","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.greet.params[0].optional","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.total.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.total.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.printer.optional","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].emit","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].addressed","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].keys","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"}]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.228672+00'),
	('01a2cbea-5b1d-7000-b323-1b640698d831', 1, '{"xript":"0.8","name":"till-8","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}]}', '{"xript":"0.8","name":"till-8","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}],"scriptyard:read-as":"0.8"}', '[{"path":"bindings.print.params[0].variadic","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.greet.params[0].optional","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.total.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.total.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.printer.optional","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].emit","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].addressed","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].keys","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"}]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.319706+00'),
	('01a2cbea-5b71-7000-a306-5824846046a2', 1, '{"xript":"0.9","name":"till-9","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}]}', '{"xript":"0.9","name":"till-9","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}],"scriptyard:read-as":"0.9"}', '[{"path":"bindings.total.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.total.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.printer.optional","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].emit","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].addressed","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].keys","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"}]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.405635+00'),
	('01a2cbea-5baf-7000-b2f1-d2fd2899959c', 1, '{"xript":"0.10","name":"till-10","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}]}', '{"xript":"0.10","name":"till-10","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}],"scriptyard:read-as":"0.10"}', '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.469089+00'),
	('01a2cbea-5c1a-7000-b33a-5dcc709070b3', 1, '{"xript":"0.7","name":"unchecked","x-owner":"Ada","bindings":{"total":{"description":"What is due.","accessor":7,"type":{"no":"type"},"optional":"maybe"},"print":{"description":"Prints.","params":[{"name":"lines","type":"string","variadic":"yes","optional":1}]}},"events":[{"id":"sold","description":"After a sale.","emit":"anyone","pattern":"yes","addressed":1}]}', '{"xript":"0.7","name":"unchecked","x-owner":"Ada","bindings":{"total":{"description":"What is due.","accessor":7,"type":{"no":"type"},"optional":"maybe"},"print":{"description":"Prints.","params":[{"name":"lines","type":"string","variadic":"yes","optional":1}]}},"events":[{"id":"sold","description":"After a sale.","emit":"anyone","pattern":"yes","addressed":1}]}', '[{"path":"bindings.print.params[0].optional","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.print.params[0].variadic","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.total.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.total.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.total.optional","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].emit","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].pattern","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].addressed","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"x-owner","message":"is not a known key and has no effect"}]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.575145+00'),
	('01a2cbea-5c5d-7000-81de-e18b8c58650d', 1, '{"xript":"0.10","name":"newer-than-base","extends":"till-7"}', '{"xript":"0.10","name":"newer-than-base","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}],"scriptyard:read-as":"0.10"}', '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.643383+00'),
	('01a2cbea-5cb4-7000-b401-2dd8532a2e13', 1, '{"xript":"0.7","name":"older-than-base","extends":"till-10"}', '{"xript":"0.7","name":"older-than-base","bindings":{"total":{"description":"What is due.","accessor":"get","type":"any"},"note":{"description":"For the receipt.","accessor":"get-set","type":"any"},"printer":{"description":"Where there is one.","optional":true},"print":{"description":"Prints lines.","params":[{"name":"lines","type":"string","variadic":true}]},"greet":{"description":"Greets.","params":[{"name":"whom","type":"string","optional":true}]}},"events":[{"id":"sold","description":"After a sale.","emit":"mods","addressed":["sold.<sku>"],"keys":["sku"]}]}', '[{"path":"bindings.print.params[0].variadic","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.greet.params[0].optional","message":"has no effect before xript 0.9; set \"xript\": \"0.9\" to use it"},{"path":"bindings.total.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.total.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.accessor","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.note.type","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"bindings.printer.optional","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].emit","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].addressed","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"},{"path":"events[0].keys","message":"has no effect before xript 0.10; set \"xript\": \"0.10\" to use it"}]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.729768+00'),
	('01a2cbea-5dbc-7000-92b5-9d819db5dd6d', 1, '{"xript":"0.10","name":"panel","slots":[{"id":"side","accepts":["text/html"],"multiple":true}]}', '{"xript":"0.10","name":"panel","slots":[{"id":"side","accepts":["text/html"],"multiple":true}],"scriptyard:read-as":"0.10"}', '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.994015+00');


--
-- Data for Name: manifests; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.manifests VALUES
	('01a2cbea-461f-7000-9672-caee7f0e8e2f', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'shop', 2, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-466e-7000-9413-683547d03db4', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'factory', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5ac0-7000-bd1c-9114e576f85a', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'till-7', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5b1d-7000-b323-1b640698d831', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'till-8', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5b71-7000-a306-5824846046a2', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'till-9', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5baf-7000-b2f1-d2fd2899959c', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'till-10', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5c1a-7000-b33a-5dcc709070b3', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'unchecked', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5c5d-7000-81de-e18b8c58650d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'newer-than-base', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5cb4-7000-b401-2dd8532a2e13', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'older-than-base', 1, 'http://127.0.0.1:44645/bindings'),
	('01a2cbea-5dbc-7000-92b5-9d819db5dd6d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'panel', 1, NULL);


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.messages VALUES
	('01a2cbea-596b-7000-8378-cea4165a260f', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5940-7000-b21e-71b8bc5dc240', '"bad"', 0, 'dead', '2026-12-31 11:44:22.969609+00', 1, '01a2cbea-597f-7000-a599-63c76a7c7ed2', 'script_error'),
	('01a2cbea-59cc-7000-b731-007811fc56a6', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-59d0-7000-9a5b-374078bfa0df', '"first"', 1, 'pulled', '2026-12-31 23:44:23.016009+00', 1, NULL, NULL),
	('01a2cbea-59ee-7000-bed2-0626840d2710', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-59d0-7000-9a5b-374078bfa0df', '"delayed"', 0, 'waiting', '2027-01-01 11:44:23.022309+00', 0, NULL, NULL),
	('01a2cbea-59fb-7000-adeb-fb33bb75f153', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-59d0-7000-9a5b-374078bfa0df', '"waiting"', 0, 'waiting', '2026-12-31 11:44:23.035435+00', 0, NULL, NULL),
	('01a2cbea-94af-7000-b01d-83615173ffb5', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-94b3-7000-89f1-35ce87ff7a22', '{"total":null}', 1, 'waiting', '2026-12-31 11:44:38.063858+00', 0, NULL, NULL),
	('01a2cbea-9527-7000-bb89-2d49a5f203bb', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-94b3-7000-89f1-35ce87ff7a22', '{"total":null}', 1, 'waiting', '2026-12-31 11:44:38.183796+00', 0, NULL, NULL),
	('01a2cbea-95a5-7000-ad09-1f9f376fe403', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-94b3-7000-89f1-35ce87ff7a22', '{"total":null}', 1, 'waiting', '2026-12-31 11:44:38.310166+00', 0, NULL, NULL),
	('01a2cbea-95f9-7000-862d-1f0af4f4e757', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-94b3-7000-89f1-35ce87ff7a22', '{"total":null}', 1, 'waiting', '2026-12-31 11:44:38.394193+00', 0, NULL, NULL),
	('01a2cbea-9f73-7000-aa7d-1d3cc8eae7bb', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f76-7000-813e-a74df9fe7f36', '"    at <input>:1:2\n    at parse (native)\n    at default (program:11:15)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n"', 1, 'waiting', '2026-12-31 11:44:40.819552+00', 0, NULL, NULL),
	('01a2cbea-9fbc-7000-a09c-0e71a218a9cb', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f76-7000-813e-a74df9fe7f36', '"    at <input>:1:2\n    at parse (native)\n    at default (program:11:15)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n"', 1, 'waiting', '2026-12-31 11:44:40.892643+00', 0, NULL, NULL),
	('01a2cbea-9ffb-7000-af1d-9d359702b589', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f76-7000-813e-a74df9fe7f36', '"    at <input>:1:2\n    at parse (native)\n    at default (program:11:15)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n"', 1, 'waiting', '2026-12-31 11:44:40.955533+00', 0, NULL, NULL),
	('01a2cbea-a037-7000-89ac-d4ee2fb27541', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-9f76-7000-813e-a74df9fe7f36', '"    at <input>:1:2\n    at parse (native)\n    at default (program:11:15)\n    at apply (native)\n    at invoke (guest:5:4456)\n    at start (guest:5:4837)\n    at enter (guest:5:5581)\n"', 1, 'waiting', '2026-12-31 11:44:41.016033+00', 0, NULL, NULL),
	('01a2cbea-a34e-7000-89f5-40e4daf8a7b5', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a350-7000-98d0-5292af7bb0b4', '[[["March 7, 2021 10:00","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2022-1-5","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2020-02-30","2022-1-5"],["2020-02-30","March 7, 2021 10:00"],["1 Jan 2019","2022-1-5"],["1 Jan 2019","March 7, 2021 10:00"],["1 Jan 2019","2020-02-30"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]]', 1, 'waiting', '2026-12-31 11:44:41.806783+00', 0, NULL, NULL),
	('01a2cbea-a39e-7000-87bd-e3c152153f85', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a350-7000-98d0-5292af7bb0b4', '[[["March 7, 2021 10:00","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2022-1-5","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2020-02-30","2022-1-5"],["2020-02-30","March 7, 2021 10:00"],["1 Jan 2019","2022-1-5"],["1 Jan 2019","March 7, 2021 10:00"],["1 Jan 2019","2020-02-30"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]]', 1, 'waiting', '2026-12-31 11:44:41.886654+00', 0, NULL, NULL),
	('01a2cbea-a3e0-7000-8bcd-e77ce1025c7d', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a350-7000-98d0-5292af7bb0b4', '[[["March 7, 2021 10:00","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2022-1-5","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2020-02-30","2022-1-5"],["2020-02-30","March 7, 2021 10:00"],["1 Jan 2019","2022-1-5"],["1 Jan 2019","March 7, 2021 10:00"],["1 Jan 2019","2020-02-30"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]]', 1, 'waiting', '2026-12-31 11:44:41.952702+00', 0, NULL, NULL),
	('01a2cbea-a428-7000-a264-ce34b5aafc4e', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-a350-7000-98d0-5292af7bb0b4', '[[["March 7, 2021 10:00","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2022-1-5","2024-03-01T10:00:00+02:00"],["2022-1-5","March 7, 2021 10:00"],["2020-02-30","2022-1-5"],["2020-02-30","March 7, 2021 10:00"],["1 Jan 2019","2022-1-5"],["1 Jan 2019","March 7, 2021 10:00"],["1 Jan 2019","2020-02-30"]],[1546300800000,1583020800000,1615111200000,1641340800000,1709280000000]]', 1, 'waiting', '2026-12-31 11:44:42.024552+00', 0, NULL, NULL),
	('01a2cbea-b2b8-7000-b8ad-8d4eefe583c3', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b26e-7000-a016-298d226c4d9f', '"message"', 0, 'running', 'infinity', 1, '01a2cbea-b2bf-7000-84dc-87aa4f8227d2', NULL),
	('01a2cbea-e93c-7000-bdda-53f74b50fbab', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-5940-7000-b21e-71b8bc5dc240', '"unconsumed"', 0, 'waiting', '2026-12-31 11:44:59.7093+00', 0, NULL, NULL);


--
-- Data for Name: metrics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.metrics VALUES
	('01a2cbea-57af-7000-b0cb-62a6f8ed783c', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-572e-7000-ba96-8234a33d7a06', '3edcfc46e52752de736a1f2956ae5c980bee6be20dc3475c31f9dd60e032a2ca', 'stored', '{"key":"first"}', 1, 2, 2, 2, 2, '2026-12-31 11:44:22.448433+00'),
	('01a2cbea-57fc-7000-91c8-7d582be7c550', '01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-572e-7000-ba96-8234a33d7a06', '7e9accb94e52ae45aab7fa485bbfaf1e2a4bd49c3fa1c75d4f7fc056af340e7d', 'stored', '{"key":"second"}', 1, 2, 2, 2, 2, '2026-12-31 11:44:22.524732+00');


--
-- Data for Name: processes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.processes VALUES
	('09faba3e-872e-43c2-b9cf-2ed3a0583fbf', 'all', 199, '2026-12-31 11:44:57.616903+00');


--
-- Data for Name: queues; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queues VALUES
	('01a2cbea-5940-7000-b21e-71b8bc5dc240', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'orders', '01a2cbea-58fe-7000-b849-8d7a42556bc3', 10, 1, 1000, 30),
	('01a2cbea-59d0-7000-9a5b-374078bfa0df', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'inbox', NULL, 10, 5, 1000, 30),
	('01a2cbea-94b3-7000-89f1-35ce87ff7a22', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'totals', NULL, 10, 5, 1000, 30),
	('01a2cbea-9f76-7000-813e-a74df9fe7f36', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'errors', NULL, 10, 5, 1000, 30),
	('01a2cbea-a350-7000-98d0-5292af7bb0b4', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'sorted', NULL, 10, 5, 1000, 30),
	('01a2cbea-b26e-7000-a016-298d226c4d9f', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'approvals', '01a2cbea-b262-7000-9691-28f2cd52f029', 10, 5, 1000, 30);


--
-- Data for Name: rates; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rates VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch fetch', 1191.8353800000002, 1, '2026-12-31 11:44:22.164552+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch loose', 1199, 1, '2026-12-31 11:44:25.013355+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'script 01a2cbea-62aa-7000-ad70-b54b7121fcc3 6000', 5998, 2, '2026-12-31 11:44:25.404384+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-6396-7000-9986-4ed2eb249467 600', 599, 1, '2026-12-31 11:44:25.599053+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-6456-7000-9868-d70a71c37160 600', 599, 1, '2026-12-31 11:44:25.764946+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-656a-7000-bec3-eb76a80b3360 600', 599, 1, '2026-12-31 11:44:26.028435+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-65e4-7000-9f74-e36e4269ab26 600', 599, 1, '2026-12-31 11:44:26.177281+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-66b6-7000-a053-c94a8764ad44 600', 599, 1, '2026-12-31 11:44:26.402249+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-67aa-7000-ba46-9060a5458c50 600', 599, 1, '2026-12-31 11:44:26.608516+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-6845-7000-bb3f-cfc1d277a992 600', 599, 1, '2026-12-31 11:44:26.79947+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch credentials', 1198.7731, 1, '2026-12-31 11:44:39.173495+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch placeholder', 1197.9340399999999, 1, '2026-12-31 11:44:39.415621+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch misplaced', 1198.3204199999998, 1, '2026-12-31 11:44:39.668696+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch streamed', 1198.19802, 1, '2026-12-31 11:44:40.314424+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch unread-body', 1199, 1, '2026-12-31 11:44:40.558932+00'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', 'requests', 4998, 2, '2026-12-31 11:44:44.00812+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-b0b3-7000-81a8-e7a34dd530ca 6000', 5998, 2, '2026-12-31 11:44:45.330832+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch forward', 1198.2184000000002, 1, '2026-12-31 11:44:45.438172+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-b1b2-7000-9b2a-9b3e79c4c9ea 6000', 5998, 2, '2026-12-31 11:44:45.535846+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'signal urls', 199, 1, '2026-12-31 11:44:46.228075+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'url 01a2cbea-64e0-7000-b994-beca34636ad8 600', 599, 1, '2026-12-31 11:45:01.06287+00');


--
-- Data for Name: retention; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.retention VALUES
	('01a2cbea-4522-7000-96f6-246d3583e2c8', '2026-12-31 11:44:17.696133+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:44:17.773112+00'),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '2026-12-31 11:44:23.079299+00');


--
-- Data for Name: schedules; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedules VALUES
	('01a2cbea-b30c-7000-bea2-befdf6743713', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'yearly', '01a2cbea-b262-7000-9691-28f2cd52f029', '@yearly', 'UTC', '"scheduled"', 'skip', true, NULL, NULL, NULL, '01a2cbea-b38e-7000-b529-204df8651b86', '2026-12-31 11:44:45.836+00', NULL, '{"attempts":2,"backoffMs":1000}', NULL),
	('01a2cbea-e988-7000-91f7-c27d35821954', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'often', '01a2cbea-58fe-7000-b849-8d7a42556bc3', '*/2 * * * * *', 'UTC', '"tick"', 'skip', false, '2026-12-31 11:45:00+00', NULL, NULL, NULL, '2026-12-31 11:44:59.783+00', NULL, NULL, NULL),
	('01a2cbea-ee41-7000-a8c4-c9ac8664faf0', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'paused', '01a2cbea-58fe-7000-b849-8d7a42556bc3', '0 9 * * mon', 'Europe/Berlin', NULL, 'allow', true, NULL, NULL, NULL, NULL, '2026-12-31 11:45:00.993+00', NULL, NULL, NULL);


--
-- Data for Name: script_urls; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.script_urls VALUES
	('01a2cbea-6396-7000-9986-4ed2eb249467', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'dd62d636fa969ff74bd411ffbfa63cab4d58faca', 'wait', NULL, 'x-delivery', NULL, 600, '2026-12-31 11:44:25.548+00'),
	('01a2cbea-6456-7000-9868-d70a71c37160', '01a2cbea-456d-7000-9085-a1a7474cbeee', '2d19f30112d853d7b3812d82faceb9be2c94440b', 'wait', '{"scheme":"github","secret":"webhook"}', 'x-delivery', NULL, 600, '2026-12-31 11:44:25.736+00'),
	('01a2cbea-64e0-7000-b994-beca34636ad8', '01a2cbea-456d-7000-9085-a1a7474cbeee', '26e135c5ea9a26637f73040772a479f5a2da312f', 'queue', NULL, 'x-delivery', '{"attempts":2,"backoffMs":500}', 600, '2026-12-31 11:44:25.871+00'),
	('01a2cbea-656a-7000-bec3-eb76a80b3360', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'bcd5c3c4a0451a187f15083278c90155c313ec89', 'queue', '{"scheme":"github","secret":"webhook"}', 'x-delivery', '{"attempts":2,"backoffMs":500}', 600, '2026-12-31 11:44:25.997+00'),
	('01a2cbea-65e4-7000-9f74-e36e4269ab26', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'c2df401fcf61727fb2a7980d91f1831f425f6bdc', 'wait', '{"scheme":"standard-webhooks","secret":"webhook"}', 'x-delivery', NULL, 600, '2026-12-31 11:44:26.146+00'),
	('01a2cbea-66b6-7000-a053-c94a8764ad44', '01a2cbea-456d-7000-9085-a1a7474cbeee', '0e9d471e619c1460b92547a9d82d3219c822f1e8', 'queue', '{"scheme":"stripe","secret":"webhook"}', 'x-delivery', '{"attempts":2,"backoffMs":500}', 600, '2026-12-31 11:44:26.37+00'),
	('01a2cbea-67aa-7000-ba46-9060a5458c50', '01a2cbea-456d-7000-9085-a1a7474cbeee', '91a9908d93ab099c17cccd6d1f653b4238529323', 'wait', '{"scheme":"slack","secret":"webhook"}', 'x-delivery', NULL, 600, '2026-12-31 11:44:26.592+00'),
	('01a2cbea-6845-7000-bb3f-cfc1d277a992', '01a2cbea-456d-7000-9085-a1a7474cbeee', '0c138011fc9f7a73fa04e349f8f9a01f29fad2ed', 'queue', '{"scheme":"shopify","secret":"webhook"}', 'x-delivery', '{"attempts":2,"backoffMs":500}', 600, '2026-12-31 11:44:26.779+00'),
	('01a2cbea-b0b3-7000-81a8-e7a34dd530ca', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'c31cdd982cbecb3ea2dd79787c406e5bb2ea7978', 'queue', NULL, NULL, NULL, 6000, '2026-12-31 11:44:45.309+00'),
	('01a2cbea-b1b2-7000-9b2a-9b3e79c4c9ea', '01a2cbea-456d-7000-9085-a1a7474cbeee', '909a233384fc0fc2063674ae346edf02715a0e82', 'wait', NULL, NULL, NULL, 6000, '2026-12-31 11:44:45.514+00');


--
-- Data for Name: scripts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scripts VALUES
	('01a2cbea-48ab-7000-93b3-1fde73966c19', '01a2cbea-45a0-7000-b7ba-c04030d8b342', 'price', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:18.626+00'),
	('01a2cbea-6396-7000-9986-4ed2eb249467', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-wait-open', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:25.507+00'),
	('01a2cbea-6456-7000-9868-d70a71c37160', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-wait-github', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:25.696+00'),
	('01a2cbea-4975-7000-8f96-a05818f12fb2', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'price', 3, 2, '{1}', '{"version":3,"percent":0,"maxFailureRate":null,"minRuns":20,"startedAt":"2026-12-31T11:44:18.958Z","before":[{"version":2,"executions":3,"failed":0,"durationMs":9.781}]}', false, '{"rate":3}', '2026-12-31 11:44:18.959+00'),
	('01a2cbea-4aaa-7000-92b5-c90c86395229', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'typed', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:19.121+00'),
	('01a2cbea-4b19-7000-890b-d163729598c0', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'disabled', 1, 1, '{}', NULL, true, '{}', '2026-12-31 11:44:19.273+00'),
	('01a2cbea-4c0b-7000-b269-5d471bccf51d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'imports', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:19.477+00'),
	('01a2cbea-4d30-7000-bb4a-94e2b7b49102', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'grant-pending', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:19.772+00'),
	('01a2cbea-4d73-7000-8b9f-a1f31f7b6de1', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'grant-approved', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:19.832+00'),
	('01a2cbea-4dfb-7000-ac8a-963c3dc86ef4', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'grant-pinned', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:19.984+00'),
	('01a2cbea-4eae-7000-8d54-bd5ca3c28a76', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'grant-denied', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:20.156+00'),
	('01a2cbea-4f25-7000-be10-f88fdd750ab5', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'grant-revoked', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:20.266+00'),
	('01a2cbea-4f86-7000-98ca-907f85da7663', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'grant-expired', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:20.37+00'),
	('01a2cbea-55cc-7000-9e9e-e577723ffc59', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'fetch', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:21.975+00'),
	('01a2cbea-56ba-7000-9b72-316a4e896e57', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'sign', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:22.209+00'),
	('01a2cbea-572e-7000-ba96-8234a33d7a06', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'store', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:22.333+00'),
	('01a2cbea-583d-7000-a798-8eeaef75c0a1', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'hooked', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:22.593+00'),
	('01a2cbea-5886-7000-b16b-273323db7ef9', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'ship', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:22.668+00'),
	('01a2cbea-58fe-7000-b849-8d7a42556bc3', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'consume', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:22.789+00'),
	('01a2cbea-598b-7000-9a36-d6cdb37d0c59', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'push', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:22.93+00'),
	('01a2cbea-5d14-7000-be55-d73053b6dfa0', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'till-7', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:23.832+00'),
	('01a2cbea-5d74-7000-9264-f574f359b3e0', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'till-10', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:23.927+00'),
	('01a2cbea-5de3-7000-b52f-c0cb8136991d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'badge-7', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.044+00'),
	('01a2cbea-5e34-7000-adc5-e360d7947c87', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'badge-8', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.119+00'),
	('01a2cbea-5e6a-7000-b08b-d34747d632db', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'badge-9', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.173+00'),
	('01a2cbea-5e9b-7000-a228-4170545d9b6b', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'badge-10', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.227+00'),
	('01a2cbea-5ee4-7000-9305-20401668a350', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'formats', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.295+00'),
	('01a2cbea-5f8e-7000-9ed9-18cc75a8cd7e', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'required', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.465+00'),
	('01a2cbea-6073-7000-bcce-246da9eda32a', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'node', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.696+00'),
	('01a2cbea-611d-7000-997e-c17847f8476b', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'loose', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:24.87+00'),
	('01a2cbea-62aa-7000-ad70-b54b7121fcc3', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'cached', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:25.261+00'),
	('01a2cbea-64e0-7000-b994-beca34636ad8', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-queue-open', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:25.83+00'),
	('01a2cbea-656a-7000-bec3-eb76a80b3360', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-queue-github', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:25.968+00'),
	('01a2cbea-65e4-7000-9f74-e36e4269ab26', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-wait-standard-webhooks', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:26.09+00'),
	('01a2cbea-66b6-7000-a053-c94a8764ad44', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-queue-stripe', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:26.307+00'),
	('01a2cbea-67aa-7000-ba46-9060a5458c50', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-wait-slack', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:26.544+00'),
	('01a2cbea-6845-7000-bb3f-cfc1d277a992', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'url-queue-shopify', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:26.706+00'),
	('01a2cbea-6916-7000-bdc7-33ef8192b38a', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'timeout', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:26.906+00'),
	('01a2cbea-6aeb-7000-8cee-d0ff2e606428', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'signal-wins', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:27.375+00'),
	('01a2cbea-6d7b-7000-8760-fc351eb82e24', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'loop', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:28.031+00'),
	('01a2cbea-90fc-7000-bea4-989580dca4a4', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'untaken', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:37.119+00'),
	('01a2cbea-9336-7000-a702-d2c460639dae', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'not-a-number', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:37.7+00'),
	('01a2cbea-945e-7000-a46d-ec9df8f2b7d0', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'not-a-number-queued', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:37.988+00'),
	('01a2cbea-9636-7000-98cc-e6b62757e681', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'unawaited', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:38.459+00'),
	('01a2cbea-970a-7000-8b5b-c72711247472', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'unhandled', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:38.669+00'),
	('01a2cbea-9847-7000-b933-af03ff1ed88f', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'credentials', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:38.991+00'),
	('01a2cbea-9938-7000-bfb1-9b7c2681830c', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'placeholder', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:39.231+00'),
	('01a2cbea-9a26-7000-8886-29eadfb09ef0', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'misplaced', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:39.469+00'),
	('01a2cbea-9b60-7000-948c-13a49a820cde', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'hashed', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:39.787+00'),
	('01a2cbea-9caa-7000-9938-92fff65835d3', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'streamed', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:40.11+00'),
	('01a2cbea-9dca-7000-b855-ec008f5e4b7d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'unread-body', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:40.397+00'),
	('01a2cbea-9e9e-7000-9dab-ead2042563dd', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'stack', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:40.615+00'),
	('01a2cbea-9f3e-7000-a312-8bf556aef87e', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'stack-queued', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:40.772+00'),
	('01a2cbea-a072-7000-b5a1-e7f110857815', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'common-js', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:41.076+00'),
	('01a2cbea-a1be-7000-a016-550e3c9a3de5', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'common-js-strict', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:41.41+00'),
	('01a2cbea-a2e9-7000-994a-7030607bbe6d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'sorted', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:41.714+00'),
	('01a2cbea-a47b-7000-8e87-a50e7c242660', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'sorted-unnamed', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:42.114+00'),
	('01a2cbea-a525-7000-a5f9-8cdb24c7bde7', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'select', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:42.287+00'),
	('01a2cbea-a728-7000-addb-dc384ddc69e2', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'select-lossy', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:42.803+00'),
	('01a2cbea-a81f-7000-bb06-b7e3e1d960e1', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'search-path', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:43.044+00'),
	('01a2cbea-a9d3-7000-bce9-7fd0153bc1d5', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'transaction', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:43.479+00'),
	('01a2cbea-aa8d-7000-b0af-b0224009d026', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'plain', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:43.663+00'),
	('01a2cbea-afa2-7000-b56d-7b85280e1668', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'configured', 2, 2, '{1}', NULL, false, '{"unit":"euros"}', '2026-12-31 11:44:45.156+00'),
	('01a2cbea-b0b3-7000-81a8-e7a34dd530ca', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'forward', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:45.244+00'),
	('01a2cbea-b1b2-7000-9b2a-9b3e79c4c9ea', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'answer-first', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:45.494+00'),
	('01a2cbea-b262-7000-9691-28f2cd52f029', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'approve', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:45.669+00'),
	('01a2cbea-b45d-7000-82e2-1ddcafcb5501', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'links', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:46.178+00'),
	('01a2cbea-b4e0-7000-85fe-6b990b5c3d4d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'sleep', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:46.306+00'),
	('01a2cbea-b504-7000-aa4a-8f5845b0dbdd', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'timed-out', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:46.346+00'),
	('01a2cbea-b527-7000-a36f-0685bb3933fa', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'sleep-wins', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:46.38+00'),
	('01a2cbea-b551-7000-a06d-33dcd2d9e69b', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'timer', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:46.419+00'),
	('01a2cbea-e109-7000-a820-330b9ab2c77d', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'flaky', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:57.613+00'),
	('01a2cbea-b3c7-7000-94d7-95d8e280fa4c', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'held', 1, 1, '{}', NULL, true, '{}', '2026-12-31 11:44:46.074+00'),
	('01a2cbea-d6d0-7000-b7ca-c3d4f3ab58d8', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'expiring', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:44:55.018+00'),
	('01a2cbea-efd1-7000-b740-0d0b37c21f8b', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'asking', 1, 1, '{}', NULL, false, '{}', '2026-12-31 11:45:01.417+00');


--
-- Data for Name: scriptyard_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scriptyard_migrations VALUES
	(0, '3b44759f870e964a4a27f521e211fe12f4ad588e1135e07e2d6b3f357e34b265', '2026-12-31 11:44:16.780733+00'),
	(1, 'cfdbcf27f56b2b7008915ef560f43347fa0e85e32bd60971b8be5bc4dcd74795', '2026-12-31 11:44:16.780733+00'),
	(2, '6dcff8349cdb9846ebc6b4ec31bd74faa22ee48847c3169e642f0f3ad14c0992', '2026-12-31 11:44:16.780733+00'),
	(3, '1a772cd3a839afd757f1d27c4365fa716b9c81fc49a7b96d04fb911dce101cbf', '2026-12-31 11:44:16.780733+00'),
	(4, '148eff3e58c2b1fd4983a985d157fddc7e023837dc02f78c11c4f6a11595a628', '2026-12-31 11:44:16.780733+00'),
	(5, 'c781905443f9a8de100bd0b36a591a5c8822109851907ede81a2a8c95e0bd5e9', '2026-12-31 11:44:16.780733+00'),
	(6, 'd673635528d816763248dcc3c8f93448b525fbd397965bad337d7307417dd5db', '2026-12-31 11:44:16.780733+00'),
	(7, '730f11956aa99a044d27e5a263aacd60844c99098d1fc7dd0c73d34ef4e0fb9f', '2026-12-31 11:44:16.780733+00'),
	(8, '33a58702b3477c003b57391664be7320501fa3c40858c73da3048d3e5178a144', '2026-12-31 11:44:16.780733+00'),
	(9, '59dfe56ad793db3225fb97fabeb72da99fbdd750f2c030ca4700044ee183eea7', '2026-12-31 11:44:16.780733+00'),
	(10, 'e90eb026698a1f77f0abbda151a0f2527c662edf3a83b7bb8eb67ca92f4b4866', '2026-12-31 11:44:16.780733+00');


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.secrets VALUES
	('01a2cbea-4821-7000-a672-64ae3ddabc09', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'token', 'v1._oUHUZaZ6_LMbK67-URnyIcWYIMB_wf02SKeqBJ2SJ-olqYDH93uF6cb', '["http://127.0.0.1:44645/*"]', '["headers"]', true, '2026-12-31 11:44:18.459099+00'),
	('01a2cbea-6364-7000-8a16-22ef2a3ff8a1', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'webhook', 'v1.jBPbxunWLgzvURTu04NGjYNjWNl3MNPEE4Tz85qlbdNoeSCyhna2Lr6A2iHsomgLF0MsxgJiRd-Me0sTyekgyZYA', '[]', '["headers"]', true, '2026-12-31 11:44:25.442169+00');


--
-- Data for Name: signals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.signals VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6bd7-7000-9e63-9bbc8c6c5721', 'go', 1, '1', NULL, '2026-12-31 11:44:27.642416+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-6cd8-7000-a93b-88dc86d41c16', 'go', 1, '1', NULL, '2026-12-31 11:44:27.908714+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7958-7001-8027-acfc851e2671', 'go', 1, '1', NULL, '2026-12-31 11:44:31.11391+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-7958-7001-8027-acfc851e2671', 'go', 2, '2', NULL, '2026-12-31 11:44:31.151633+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-8aff-7001-a49d-b12ab8ef3f63', 'go', 1, '1', NULL, '2026-12-31 11:44:35.644798+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-8aff-7001-a49d-b12ab8ef3f63', 'go', 2, '2', NULL, '2026-12-31 11:44:35.714728+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-919e-7000-842a-5a7962d3d8af', 'later', 1, '1', NULL, '2026-12-31 11:44:37.319442+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-919e-7000-842a-5a7962d3d8af', 'later', 2, '2', NULL, '2026-12-31 11:44:37.331606+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-92c4-7001-99b0-60a74c28342e', 'later', 1, '1', NULL, '2026-12-31 11:44:37.619048+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-92c4-7001-99b0-60a74c28342e', 'later', 2, '2', NULL, '2026-12-31 11:44:37.640473+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b3d1-7000-b555-65278b2498da', 'go', 1, '"woken"', NULL, '2026-12-31 11:44:46.086443+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b46c-7000-9ff0-fc5ee5c6fa14', 'first', 1, '"by the first link"', '1 first', '2026-12-31 11:44:46.230634+00'),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '01a2cbea-b499-7001-9706-63ff39a2178b', 'go', 1, '"woken"', NULL, '2026-12-31 11:45:01.025989+00');


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: tallies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tallies VALUES
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'events', 4, 48, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'messages', 20, 2442, NULL);


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES
	('01a2cbea-4522-7000-96f6-246d3583e2c8', 'default', '{}', true, 'v1.JVYGEQMTNZCicCmLXF-rcG91K3TjoCCOqa4mH23lN7ws5QsKu2YOpuDI-9NttSWqE3NEM8M8W2CRKoblLWsydDD8hyqzfVSZGjQ2ETap', NULL, NULL, 0, NULL),
	('00000000-0000-0000-0000-000000000000', NULL, '{}', true, 'v1.TAm5ZbDLu83YaqVELK7YJncOJvhS1xhtfwO3k9-4a5k1DBYaaMOyvZSavItBitkeI5zHBvVNqfYhRIuGk3EWBSeiKhCLdNJpdmAtXRT2', NULL, NULL, 13, NULL),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', 'globex', '{"fuel":50000000,"retention_days":36500,"timeout_ms":20000,"memory_mb":48,"max_stack_depth":500,"host_calls":200,"requests_per_second":5000,"max_concurrency":20,"max_queued":500,"max_waiting":10,"max_storage_mb":50,"isolation":"dedicated"}', false, 'v1.fqbnNFQ84ZO28OUGnnXZLW_2Rj5puinEJrJJCoHY0990HcnPZdiCkek-MTwl44komMSyRAfMj3b4BI7xb_18RTKiwMiqcovzHL042kKj', NULL, NULL, 54, NULL),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', 'acme', '{"retention_days":36500}', true, 'v1.XBJzTZROzMRzv3_7lMpAA4pRruw6eKtEhXMqVTVqqYeFxKBFQL_lRcv3peASMy85tdwGWZtRn5APcx84qYepyEq-wUZ1acC44_SFItpA', 'v1.3n5H4Up2jcnArOx2uIHl4O2ynD5e4Ra2LqEMvu_IB2LMdKQgTYJZoLglagkD2GEoLMZg9W038Fp0WywdUmq_cJEyVgnIS7XNd3ViXhTj', '2026-12-31 11:44:17.924+00', 202, NULL);


--
-- Data for Name: topics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.topics VALUES
	('01a2cbea-58ca-7000-9b69-c1fd0f7ffda1', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'paid', 1798717462729002, '2026-12-31 11:44:22.740423+00'),
	('01a2cbea-593e-7000-8714-380000e72ec7', '01a2cbea-456d-7000-9085-a1a7474cbeee', 'shipped', 1798717462846002, '2026-12-31 11:44:22.843918+00');


--
-- Data for Name: usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.usage VALUES
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '2026-12-31 11:00:00+00', 'price', 1, false, 8, 1, 0, 6.66, 6.609, 1103, 0, 0),
	('01a2cbea-45a0-7000-b7ba-c04030d8b342', '2026-12-31 11:00:00+00', '', 0, false, 8, 1, 0, 2.302, 2.291, 1325, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 0, false, 6, 18, 8, 282.999, 173.63400000000001, 7223878, 14, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', 2, false, 8, 4, 0, 10.296000000000001, 10.276, 22156, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', 1, false, 8, 1, 0, 7.801, 7.795, 5542, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', 3, false, 7, 1, 0, 8.43, 8.417, 5532, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'typed', 1, false, 7, 2, 1, 24.809, 17.288, 14711, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'imports', 1, false, 7, 1, 0, 83.927, 83.921, 6300, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-pending', 1, false, 7, 1, 0, 8.483, 5.312, 8092, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-approved', 1, false, 7, 1, 0, 33.5, 0.749, 5234, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-pinned', 1, false, 6, 1, 0, 23.731, 0.67, 5234, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-denied', 1, false, 6, 1, 0, 2.287, 0.859, 8088, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-revoked', 1, false, 6, 1, 0, 3.157, 1.635, 8092, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-expired', 1, false, 4, 1, 0, 6.209, 1.19, 8092, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'untaken', 1, false, 4, 1, 0, 30.707, 7.969, 27606, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', 1, false, 5, 4, 0, 23.223000000000003, 23.204, 96928, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loose', 1, false, 9, 2, 0, 101.369, 7.664, 31612, 3, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'grant-approved', 1, false, 9, 1, 0, 19.744, 3.643, 5283, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'cached', 1, false, 8, 2, 0, 12.98, 7.484, 19044, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'cached', 1, false, 9, 2, 0, 8.308, 5.216, 19044, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'cached', 0, false, 16, 0, 0, 0, 0, 0, 0, 4),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-open', 1, false, 9, 1, 0, 22.75, 22.747, 16853, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-github', 1, false, 8, 1, 0, 1.116, 1.111, 17499, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-open', 1, false, 8, 1, 0, 1.542, 1.538, 16859, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'fetch', 1, false, 6, 1, 0, 137.516, 37.135, 302999, 13, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sign', 1, false, 6, 1, 0, 7.436, 3.39, 8988, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'store', 1, false, 6, 1, 0, 42.445, 9.74, 23394, 7, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'store', 1, false, 8, 2, 0, 62.568999999999996, 20.058, 44461, 11, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'hooked', 1, false, 8, 1, 0, 3.497, 3.492, 3067, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 0, false, 8, 1, 0, 2.16, 2.154, 4665, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'ship', 1, false, 8, 2, 0, 131.511, 32.879999999999995, 17890, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'consume', 1, false, 5, 2, 1, 2.222, 2.2089999999999996, 5266, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'push', 1, false, 6, 1, 0, 20.955, 4.061, 8853, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-github', 1, false, 5, 1, 0, 0.977, 0.973, 17505, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-standard-webhooks', 1, false, 5, 1, 0, 1.128, 1.124, 18133, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 0, false, 4, 7, 0, 222.21800000000002, 112.41000000000001, 194968, 3, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-stripe', 1, false, 9, 1, 0, 0.959, 0.954, 17516, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-wait-slack', 1, false, 7, 1, 0, 1.368, 1.363, 17970, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 0, false, 5, 2, 0, 29.304, 11.003, 41082, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'till-7', 1, false, 9, 1, 0, 17.359, 3.301, 7768, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'till-10', 1, false, 9, 1, 0, 39.172, 9.521, 12773, 6, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-7', 1, false, 9, 1, 0, 3.653, 3.635, 3211, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-8', 1, false, 9, 1, 0, 3.608, 3.602, 3211, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-9', 1, false, 9, 1, 0, 3.457, 3.451, 3216, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'badge-10', 1, false, 9, 1, 0, 4.339, 4.333, 3223, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'formats', 1, false, 9, 2, 1, 1.5710000000000002, 1.56, 3264, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'required', 1, false, 6, 1, 0, 13.106, 13.102, 3115, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'required', 1, false, 5, 1, 0, 5.428, 5.424, 5391, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'node', 1, false, 5, 1, 0, 107.831, 107.826, 167814, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'url-queue-shopify', 1, false, 7, 1, 0, 1.123, 1.119, 17451, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'timeout', 1, false, 7, 1, 0, 25.685, 11.594, 13975, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 0, false, 9, 5, 0, 123.68799999999999, 39.672999999999995, 57288, 16, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'signal-wins', 1, false, 5, 1, 0, 43.91, 17.659, 39835, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'loop', 1, false, 7, 1, 0, 83.681, 16.755, 59197, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 0, false, 7, 7, 0, 215.213, 92.72800000000001, 173647, 4, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'not-a-number', 1, false, 7, 1, 0, 62.947, 16.967, 98404, 4, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'not-a-number-queued', 1, false, 4, 1, 0, 33.35, 14.188, 87083, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'unawaited', 1, false, 4, 1, 0, 53.759, 29.695, 26997, 4, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'unhandled', 1, false, 4, 1, 0, 28.424, 16.181, 18531, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'credentials', 1, false, 7, 1, 0, 58.132, 24.686, 56937, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'placeholder', 1, false, 4, 1, 0, 54.782, 18.486, 80493, 5, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'misplaced', 1, false, 4, 1, 0, 60.27, 29.602, 58291, 4, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'hashed', 1, false, 4, 1, 0, 85.092, 48.438, 116119, 5, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'transaction', 1, false, 4, 1, 0, 50.49, 10.815, 28417, 4, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'approve', 1, false, 4, 2, 0, 22.616, 13.517, 27872, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sleep', 1, false, 4, 1, 0, 11.546, 9.419, 16523, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'timer', 1, false, 4, 1, 0, 19.969, 11.658, 16371, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'flaky', 1, false, 4, 3, 3, 2.358, 2.341, 12375, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'streamed', 1, false, 7, 1, 0, 68.015, 39.092, 374105, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'unread-body', 1, false, 7, 1, 0, 50.161, 34.709, 55644, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'select', 1, false, 7, 1, 0, 50.47, 5.21, 21913, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'configured', 1, false, 7, 1, 0, 23.557, 8.687, 14226, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'forward', 1, false, 7, 1, 0, 36.919, 22.592, 64318, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'timed-out', 1, false, 7, 1, 0, 21.32, 10.566, 16133, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sleep-wins', 1, false, 7, 1, 0, 22.405, 14.04, 22754, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'stack', 1, false, 9, 1, 0, 16.585, 4.734, 29367, 3, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'stack-queued', 1, false, 9, 1, 0, 24.917, 13.104, 18648, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'common-js', 1, false, 9, 1, 0, 40.425, 22.605, 21601, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'answer-first', 1, false, 9, 1, 0, 24.732, 15.071, 23305, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'common-js-strict', 1, false, 6, 1, 0, 39.852, 19.7, 21385, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sorted', 1, false, 6, 1, 0, 25.249, 10.103, 83453, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', '', 0, false, 10, 1, 0, 16.727, 6.577, 83453, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'sorted-unnamed', 1, false, 10, 1, 0, 19.641, 5.778, 22231, 1, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'select-lossy', 1, false, 6, 1, 0, 29.074, 5.335, 21790, 2, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'search-path', 1, false, 6, 1, 0, 59.004, 5.743, 27555, 4, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'plain', 1, false, 6, 1, 0, 22.417, 18.317, 17139, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'price', 3, true, 10, 6, 0, 2.39, 2.349, 33178, 0, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'fetch', 1, true, 10, 1, 0, 49.802, 19.039, 302999, 13, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'store', 1, true, 10, 3, 0, 45.867999999999995, 12.602, 67855, 18, 0),
	('01a2cbea-456d-7000-9085-a1a7474cbeee', '2026-12-31 11:00:00+00', 'placeholder', 1, true, 10, 1, 0, 26.797, 19.157, 80493, 5, 0);


--
-- Data for Name: versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.versions VALUES
	('01a2cbea-48ab-7000-93b3-1fde73966c19', 1, '01a2cbea-45a0-7000-b7ba-c04030d8b342', '91dd315824c968bc1878275e888724ee298fc5968c72c51048d5275ec81f7e74', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"export default () => ''globex''"}', '{"code":"export default () => ''globex''","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-45ac-7000-b0c0-1e609a5d8805', '2026-12-31 11:44:18.586539+00'),
	('01a2cbea-4975-7000-8f96-a05818f12fb2', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '3f870a76a8d96b102f9e48def905660239268e6e82b3168b7d82eeefb1404865', NULL, '{"config":{"rate":{"type":"number","defaultValue":1},"unit":{"type":"string","defaultValue":"cents"}},"scriptyard:schema-rules":2}', '{"index.js":"export default (n) => [n * scriptyard.config.rate + 1, scriptyard.config.unit]"}', '{"code":"export default (n) => [n * scriptyard.config.rate + 1, scriptyard.config.unit]","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:18.8034+00'),
	('01a2cbea-4975-7000-8f96-a05818f12fb2', 2, '01a2cbea-456d-7000-9085-a1a7474cbeee', '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', NULL, '{"config":{"rate":{"type":"number","defaultValue":1},"unit":{"type":"string","defaultValue":"cents"}},"scriptyard:schema-rules":2}', '{"index.js":"export default (n) => [n * scriptyard.config.rate + 0, scriptyard.config.unit]"}', '{"code":"export default (n) => [n * scriptyard.config.rate + 0, scriptyard.config.unit]","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:18.836854+00'),
	('01a2cbea-4975-7000-8f96-a05818f12fb2', 3, '01a2cbea-456d-7000-9085-a1a7474cbeee', '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', NULL, '{"config":{"rate":{"type":"number","defaultValue":1},"unit":{"type":"string","defaultValue":"cents"}},"scriptyard:schema-rules":2}', '{"index.js":"export default (n) => [n * scriptyard.config.rate + (n > 10 ? 5 : 0), scriptyard.config.unit]"}', '{"code":"export default (n) => [n * scriptyard.config.rate + (n > 10 ? 5 : 0), scriptyard.config.unit]","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:18.928736+00'),
	('01a2cbea-4aaa-7000-92b5-c90c86395229', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759', NULL, '{"scriptyard:schema-rules":2}', '{"index.ts":"import { files } from \"scriptyard\"; import { check } from \"./check.ts\"; import data from \"./data.json\";\nexport default (n: number) => [check(n), data, files.readFile(\"note.txt\")];","check.ts":"export function check(n: number): number {\n  if (n < 0) throw new RangeError(\"negative\");\n  return n;\n}","data.json":"{\"a\": 1}","note.txt":"A note."}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar files = /* @__PURE__ */ (() => globalThis.scriptyard.files)();\n\n// scriptyard:file-check.ts\nfunction check(n) {\n  if (n < 0) throw new RangeError(\"negative\");\n  return n;\n}\n__name(check, \"check\");\n\n// scriptyard:file-data.json\nvar file_data_default = { a: 1 };\n\n// scriptyard:file-index.ts\nvar file_index_default = /* @__PURE__ */ __name((n) => [check(n), file_data_default, files.readFile(\"note.txt\")], \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"check.ts\",\"data.json\",\"index.ts\"],\"sourcesContent\":[\"export function check(n: number): number {\\n  if (n < 0) throw new RangeError(\\\"negative\\\");\\n  return n;\\n}\",\"{\\\"a\\\": 1}\",\"import { files } from \\\"scriptyard\\\"; import { check } from \\\"./check.ts\\\"; import data from \\\"./data.json\\\";\\nexport default (n: number) => [check(n), data, files.readFile(\\\"note.txt\\\")];\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;;;AAAO,SAAS,MAAM,GAAmB;AACvC,MAAI,IAAI,EAAG,OAAM,IAAI,WAAW,UAAU;AAC1C,SAAO;AACT;AAHgB;;;ACAhB,0BAAC,GAAK,EAAC;;;ACCP,IAAO,qBAAQ,wBAAC,MAAc,CAAC,MAAM,CAAC,GAAG,mBAAM,MAAM,SAAS,UAAU,CAAC,GAA1D;\",\"x_copied\":false}","entry":"index.ts"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:19.110628+00'),
	('01a2cbea-4b19-7000-890b-d163729598c0', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '50f270073b5e290d2b6d7524aac9a08a9717ff24437bfc6ba4016240c6441f1d', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"1"}', '{"code":"\n(async function(){let $value;\n $value=(1);\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"1\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:19.221271+00'),
	('01a2cbea-4c0b-7000-b269-5d471bccf51d', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '04e7cdac5a521df1b3fb0e7d8de1a4475758e5017fddb5d6ef2c4902021db4c3', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import common from \"tiny-common\";\nimport { double, hasBuffer } from \"tiny-module\";\nimport shared from \"tiny-shared\";\nexport default () => [double(2), hasBuffer, common.where, common.optional, shared];"}', '{"code":"var __create = Object.create;\nvar __defProp = Object.defineProperty;\nvar __getOwnPropDesc = Object.getOwnPropertyDescriptor;\nvar __getOwnPropNames = Object.getOwnPropertyNames;\nvar __getProtoOf = Object.getPrototypeOf;\nvar __hasOwnProp = Object.prototype.hasOwnProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\nvar __esm = (fn, res, err) => function __init() {\n  if (err) throw err[0];\n  try {\n    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;\n  } catch (e) {\n    throw err = [e], e;\n  }\n};\nvar __commonJS = (cb, mod) => function __require2() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\nvar __export = (target, all) => {\n  for (var name in all)\n    __defProp(target, name, { get: all[name], enumerable: true });\n};\nvar __copyProps = (to, from, except, desc) => {\n  if (from && typeof from === \"object\" || typeof from === \"function\") {\n    for (let key of __getOwnPropNames(from))\n      if (!__hasOwnProp.call(to, key) && key !== except)\n        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });\n  }\n  return to;\n};\nvar __reExport = (target, mod, secondTarget) => (__copyProps(target, mod, \"default\"), secondTarget && __copyProps(secondTarget, mod, \"default\"));\nvar __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(\n  // If the importer is in node compatibility mode or this is not an ESM\n  // file that has been converted to a CommonJS file using a Babel-\n  // compatible transform (i.e. \"__esModule\" has not been set), then set\n  // \"default\" to the CommonJS \"module.exports\" for node compatibility.\n  isNodeMode || !mod || !mod.__esModule ? __defProp(target, \"default\", { value: mod, enumerable: true }) : target,\n  mod\n));\n\n// scriptyard:library-tiny-2d-common\nvar __getOwnPropNames2, __require, __commonJS2, require_index, library_tiny_2d_common_default;\nvar init_library_tiny_2d_common = __esm({\n  \"scriptyard:library-tiny-2d-common\"() {\n    __getOwnPropNames2 = Object.getOwnPropertyNames;\n    __require = /* @__PURE__ */ ((x) => typeof globalThis.require !== \"undefined\" ? globalThis.require : typeof Proxy !== \"undefined\" ? new Proxy(x, {\n      get: /* @__PURE__ */ __name((a, b) => (typeof globalThis.require !== \"undefined\" ? globalThis.require : a)[b], \"get\")\n    }) : x)(function(x) {\n      if (typeof globalThis.require !== \"undefined\") return globalThis.require.apply(this, arguments);\n      throw Error(''Dynamic require of \"'' + x + ''\" is not supported'');\n    });\n    __commonJS2 = /* @__PURE__ */ __name((cb, mod) => /* @__PURE__ */ __name(function __require2() {\n      try {\n        return mod || (0, cb[__getOwnPropNames2(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n      } catch (e) {\n        throw mod = 0, e;\n      }\n    }, \"__require2\"), \"__commonJS\");\n    require_index = __commonJS2({\n      \"index.cjs\"(exports) {\n        var isNode = typeof process === \"object\" && typeof __require === \"function\";\n        exports.where = isNode ? \"node\" : typeof global === \"object\" ? \"global\" : \"elsewhere\";\n        exports.encode = (text) => typeof Buffer === \"function\" ? Buffer.from(text).toString(\"base64\") : btoa(text);\n        try {\n          exports.optional = typeof __require(\"crypto\");\n        } catch (error) {\n          exports.optional = error.message;\n        }\n      }\n    });\n    library_tiny_2d_common_default = require_index();\n  }\n});\n\n// scriptyard:members-tiny-2d-common\nvar require_members_tiny_2d_common = __commonJS({\n  \"scriptyard:members-tiny-2d-common\"(exports, module) {\n    init_library_tiny_2d_common();\n    module.exports = library_tiny_2d_common_default;\n  }\n});\n\n// scriptyard:library-tiny-2d-shared\nvar library_tiny_2d_shared_default;\nvar init_library_tiny_2d_shared = __esm({\n  \"scriptyard:library-tiny-2d-shared\"() {\n    library_tiny_2d_shared_default = \"shared\";\n  }\n});\n\n// scriptyard:members-tiny-2d-shared\nvar require_members_tiny_2d_shared = __commonJS({\n  \"scriptyard:members-tiny-2d-shared\"(exports, module) {\n    init_library_tiny_2d_shared();\n    module.exports = library_tiny_2d_shared_default;\n  }\n});\n\n// scriptyard:facade-tiny-2d-common\nvar facade_tiny_2d_common_exports = {};\n__export(facade_tiny_2d_common_exports, {\n  default: () => library_tiny_2d_common_default\n});\ninit_library_tiny_2d_common();\n__reExport(facade_tiny_2d_common_exports, __toESM(require_members_tiny_2d_common()));\n\n// scriptyard:library-tiny-2d-module\nvar double = /* @__PURE__ */ __name((n) => n * 2, \"double\");\nvar hasBuffer = typeof Buffer !== \"undefined\";\n\n// scriptyard:facade-tiny-2d-shared\nvar facade_tiny_2d_shared_exports = {};\n__export(facade_tiny_2d_shared_exports, {\n  default: () => library_tiny_2d_shared_default\n});\ninit_library_tiny_2d_shared();\n__reExport(facade_tiny_2d_shared_exports, __toESM(require_members_tiny_2d_shared()));\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(() => [double(2), hasBuffer, library_tiny_2d_common_default.where, library_tiny_2d_common_default.optional, library_tiny_2d_shared_default], \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"tiny-common\",\"tiny-shared\",\"tiny-module\",\"index.js\"],\"sourcesContent\":[null,null,null,\"import common from \\\"tiny-common\\\";\\nimport { double, hasBuffer } from \\\"tiny-module\\\";\\nimport shared from \\\"tiny-shared\\\";\\nexport default () => [double(2), hasBuffer, common.where, common.optional, shared];\"],\"ignoreList\":[0,1,2],\"names\":[],\"mappings\":\";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;AAAA,IAAI,oBACA,WAMA,aASA,eAYG;AA5BP;AAAA;AAAA,IAAI,qBAAoB,OAAO;AAC/B,IAAI,YAA6B,kBAAC,MAAM,OAAO,uBAAY,cAAc,qBAAU,OAAO,UAAU,cAAc,IAAI,MAAM,GAAG;AAAA,MAC7H,KAAK,wBAAC,GAAG,OAAO,OAAO,uBAAY,cAAc,qBAAU,GAAG,CAAC,GAA1D;AAAA,IACP,CAAC,IAAI,GAAG,SAAS,GAAG;AAClB,UAAI,OAAO,uBAAY,YAAa,QAAO,mBAAQ,MAAM,MAAM,SAAS;AACxE,YAAM,MAAM,yBAAyB,IAAI,oBAAoB;AAAA,IAC/D,CAAC;AACD,IAAI,cAAa,wBAAC,IAAI,QAAQ,gCAAS,aAAa;AAClD,UAAI;AACF,eAAO,QAAQ,GAAG,GAAG,mBAAkB,EAAE,EAAE,CAAC,CAAC,IAAI,MAAM,EAAE,SAAS,CAAC,EAAE,GAAG,SAAS,GAAG,GAAG,IAAI;AAAA,MAC7F,SAAS,GAAG;AACV,cAAM,MAAM,GAAG;AAAA,MACjB;AAAA,IACF,GAN8B,eAAb;AASjB,IAAI,gBAAgB,YAAW;AAAA,MAC7B,YAAY,SAAS;AACnB,YAAI,SAAS,OAAO,YAAY,YAAY,OAAO,cAAc;AACjE,gBAAQ,QAAQ,SAAS,SAAS,OAAO,WAAW,WAAW,WAAW;AAC1E,gBAAQ,SAAS,CAAC,SAAS,OAAO,WAAW,aAAa,OAAO,KAAK,IAAI,EAAE,SAAS,QAAQ,IAAI,KAAK,IAAI;AAC1G,YAAI;AACF,kBAAQ,WAAW,OAAO,UAAU,QAAQ;AAAA,QAC9C,SAAS,OAAO;AACd,kBAAQ,WAAW,MAAM;AAAA,QAC3B;AAAA,MACF;AAAA,IACF,CAAC;AACD,IAAO,iCAAQ,cAAc;AAAA;AAAA;;;A;A;A;A,W,U;A;A;;;AC5B7B,IAAO;AAAP;AAAA;AAAA,IAAO,iCAAQ;AAAA;AAAA;;;A;A;A;A,W,U;A;A;;;A;A;A;A;A;A,0C;;;ACAR,IAAM,SAAS,wBAAC,MAAM,IAAI,GAAX;AAAqB,IAAM,YAAY,OAAO,WAAW;;;A;A;A;A;A;A,0C;;;ACG/E,IAAO,qBAAQ,6BAAM,CAAC,OAAO,CAAC,GAAG,WAAW,+BAAO,OAAO,+BAAO,UAAU,8BAAM,GAAlE;\",\"x_copied\":false}","entry":"index.js"}', '["tiny-common","tiny-module","tiny-shared"]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:19.462547+00'),
	('01a2cbea-4d30-7000-bb4a-94e2b7b49102', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"],"scriptyard:schema-rules":2}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:19.758178+00'),
	('01a2cbea-4d73-7000-8b9f-a1f31f7b6de1', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"],"scriptyard:schema-rules":2}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:19.825453+00'),
	('01a2cbea-4dfb-7000-ac8a-963c3dc86ef4', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"],"scriptyard:schema-rules":2}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:19.957806+00'),
	('01a2cbea-4eae-7000-8d54-bd5ca3c28a76', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"],"scriptyard:schema-rules":2}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:20.140216+00'),
	('01a2cbea-4f25-7000-be10-f88fdd750ab5', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"],"scriptyard:schema-rules":2}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:20.258926+00'),
	('01a2cbea-4f86-7000-98ca-907f85da7663', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"],"scriptyard:schema-rules":2}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:20.348444+00'),
	('01a2cbea-55cc-7000-9e9e-e577723ffc59', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '5305a04dc70766c0ce24699443c5d7ed39e3d64173df2e2a7c7d1abbabb28f44', NULL, '{"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"],"secrets":["token"]},"scriptyard:schema-rules":2}', '{"index.js":"import { secret, sign } from \"scriptyard\";\nexport default async (url) => {\n  const text = await fetch(url + \"/text\");\n  const post = async (body, headers) => (await fetch(url + \"/echo\", { method: \"POST\", body, headers })).json();\n  return {\n    text: [text.status, text.headers.get(\"content-type\"), text.bodyUsed, await text.clone().text(), await text.text()],\n    binary: [...new Uint8Array(await (await fetch(url + \"/binary\")).arrayBuffer())],\n    unread: (await fetch(url + \"/text?unread\")).ok,\n    raced: await Promise.all([\"/text?1\", \"/text?2\"].map(async (path) => (await fetch(url + path)).text())),\n    json: await post(JSON.stringify({ a: 1 }), { \"content-type\": \"application/json\" }),\n    bytes: await post(new Uint8Array([0, 255, 128])),\n    form: await post(new URLSearchParams({ a: \"b c\" })),\n    request: await (await fetch(new Request(url + \"/echo\", { method: \"PUT\", body: \"é\" }))).json(),\n    secret: await post(\"\", { authorization: \"Bearer \" + secret(\"token\") }),\n    signature: await sign(\"token\", \"text\"),\n    denied: await fetch(url.replace(\"http:\", \"https:\")).catch((error) => error.name),\n  };\n}"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar secret = /* @__PURE__ */ (() => globalThis.scriptyard.secret)();\nvar sign = /* @__PURE__ */ (() => globalThis.scriptyard.sign)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (url) => {\n  const text = await fetch(url + \"/text\");\n  const post = /* @__PURE__ */ __name(async (body, headers) => (await fetch(url + \"/echo\", { method: \"POST\", body, headers })).json(), \"post\");\n  return {\n    text: [text.status, text.headers.get(\"content-type\"), text.bodyUsed, await text.clone().text(), await text.text()],\n    binary: [...new Uint8Array(await (await fetch(url + \"/binary\")).arrayBuffer())],\n    unread: (await fetch(url + \"/text?unread\")).ok,\n    raced: await Promise.all([\"/text?1\", \"/text?2\"].map(async (path) => (await fetch(url + path)).text())),\n    json: await post(JSON.stringify({ a: 1 }), { \"content-type\": \"application/json\" }),\n    bytes: await post(new Uint8Array([0, 255, 128])),\n    form: await post(new URLSearchParams({ a: \"b c\" })),\n    request: await (await fetch(new Request(url + \"/echo\", { method: \"PUT\", body: \"\\xE9\" }))).json(),\n    secret: await post(\"\", { authorization: \"Bearer \" + secret(\"token\") }),\n    signature: await sign(\"token\", \"text\"),\n    denied: await fetch(url.replace(\"http:\", \"https:\")).catch((error) => error.name)\n  };\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { secret, sign } from \\\"scriptyard\\\";\\nexport default async (url) => {\\n  const text = await fetch(url + \\\"/text\\\");\\n  const post = async (body, headers) => (await fetch(url + \\\"/echo\\\", { method: \\\"POST\\\", body, headers })).json();\\n  return {\\n    text: [text.status, text.headers.get(\\\"content-type\\\"), text.bodyUsed, await text.clone().text(), await text.text()],\\n    binary: [...new Uint8Array(await (await fetch(url + \\\"/binary\\\")).arrayBuffer())],\\n    unread: (await fetch(url + \\\"/text?unread\\\")).ok,\\n    raced: await Promise.all([\\\"/text?1\\\", \\\"/text?2\\\"].map(async (path) => (await fetch(url + path)).text())),\\n    json: await post(JSON.stringify({ a: 1 }), { \\\"content-type\\\": \\\"application/json\\\" }),\\n    bytes: await post(new Uint8Array([0, 255, 128])),\\n    form: await post(new URLSearchParams({ a: \\\"b c\\\" })),\\n    request: await (await fetch(new Request(url + \\\"/echo\\\", { method: \\\"PUT\\\", body: \\\"é\\\" }))).json(),\\n    secret: await post(\\\"\\\", { authorization: \\\"Bearer \\\" + secret(\\\"token\\\") }),\\n    signature: await sign(\\\"token\\\", \\\"text\\\"),\\n    denied: await fetch(url.replace(\\\"http:\\\", \\\"https:\\\")).catch((error) => error.name),\\n  };\\n}\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,S,uB,W,W,Q;A,I,O,uB,W,W,M;;;AACA,IAAO,qBAAQ,8BAAO,QAAQ;AAC5B,QAAM,OAAO,MAAM,MAAM,MAAM,OAAO;AACtC,QAAM,OAAO,8BAAO,MAAM,aAAa,MAAM,MAAM,MAAM,SAAS,EAAE,QAAQ,QAAQ,MAAM,QAAQ,CAAC,GAAG,KAAK,GAA9F;AACb,SAAO;AAAA,IACL,MAAM,CAAC,KAAK,QAAQ,KAAK,QAAQ,IAAI,cAAc,GAAG,KAAK,UAAU,MAAM,KAAK,MAAM,EAAE,KAAK,GAAG,MAAM,KAAK,KAAK,CAAC;AAAA,IACjH,QAAQ,CAAC,GAAG,IAAI,WAAW,OAAO,MAAM,MAAM,MAAM,SAAS,GAAG,YAAY,CAAC,CAAC;AAAA,IAC9E,SAAS,MAAM,MAAM,MAAM,cAAc,GAAG;AAAA,IAC5C,OAAO,MAAM,QAAQ,IAAI,CAAC,WAAW,SAAS,EAAE,IAAI,OAAO,UAAU,MAAM,MAAM,MAAM,IAAI,GAAG,KAAK,CAAC,CAAC;AAAA,IACrG,MAAM,MAAM,KAAK,KAAK,UAAU,EAAE,GAAG,EAAE,CAAC,GAAG,EAAE,gBAAgB,mBAAmB,CAAC;AAAA,IACjF,OAAO,MAAM,KAAK,IAAI,WAAW,CAAC,GAAG,KAAK,GAAG,CAAC,CAAC;AAAA,IAC/C,MAAM,MAAM,KAAK,IAAI,gBAAgB,EAAE,GAAG,MAAM,CAAC,CAAC;AAAA,IAClD,SAAS,OAAO,MAAM,MAAM,IAAI,QAAQ,MAAM,SAAS,EAAE,QAAQ,OAAO,MAAM,OAAI,CAAC,CAAC,GAAG,KAAK;AAAA,IAC5F,QAAQ,MAAM,KAAK,IAAI,EAAE,eAAe,YAAY,OAAO,OAAO,EAAE,CAAC;AAAA,IACrE,WAAW,MAAM,KAAK,SAAS,MAAM;AAAA,IACrC,QAAQ,MAAM,MAAM,IAAI,QAAQ,SAAS,QAAQ,CAAC,EAAE,MAAM,CAAC,UAAU,MAAM,IAAI;AAAA,EACjF;AACF,GAhBe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"},{"capability":"platform.secrets","resource":"token"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:21.960934+00'),
	('01a2cbea-56ba-7000-9b72-316a4e896e57', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '78167d84792a516268fcad0738f09fc2f1531181555604a75a41b3ea2ae5640b', NULL, '{"permissions":{"secrets":["token"]},"scriptyard:schema-rules":2}', '{"index.js":"export default () => scriptyard.sign(''token'', ''text'')"}', '{"code":"export default () => scriptyard.sign(''token'', ''text'')","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.secrets","resource":"token"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.20034+00'),
	('01a2cbea-572e-7000-ba96-8234a33d7a06', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '822a91a477c1f1a32aec46b684834cd66d27cae5afcada1a2052529988230840', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"import { kv, metric } from \"scriptyard\";\nexport default async (key) => {\n  await kv.set(key, { nul: \"\\0\", lone: \"\\ud800\", z: 1, a: 2 });\n  await kv.set(\"expiring\", true, { ttl: 86400 });\n  metric(\"stored\", 2, { key });\n  return [await kv.increment(\"count\"), await kv.get(key), await kv.list(), await kv.delete(\"none\")];\n};\nexport const read = () => Promise.all([\"first\", \"count\", \"expiring\", \"put\"].map((key) => kv.get(key)));"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar kv = /* @__PURE__ */ (() => globalThis.scriptyard.kv)();\nvar metric = /* @__PURE__ */ (() => globalThis.scriptyard.metric)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (key) => {\n  await kv.set(key, { nul: \"\\0\", lone: \"\\uD800\", z: 1, a: 2 });\n  await kv.set(\"expiring\", true, { ttl: 86400 });\n  metric(\"stored\", 2, { key });\n  return [await kv.increment(\"count\"), await kv.get(key), await kv.list(), await kv.delete(\"none\")];\n}, \"default\");\nlet read = /* @__PURE__ */ __name(() => Promise.all([\"first\", \"count\", \"expiring\", \"put\"].map((key) => kv.get(key))), \"read\");\nexport {\n  file_index_default as default,\n  read\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { kv, metric } from \\\"scriptyard\\\";\\nexport default async (key) => {\\n  await kv.set(key, { nul: \\\"\\\\0\\\", lone: \\\"\\\\ud800\\\", z: 1, a: 2 });\\n  await kv.set(\\\"expiring\\\", true, { ttl: 86400 });\\n  metric(\\\"stored\\\", 2, { key });\\n  return [await kv.increment(\\\"count\\\"), await kv.get(key), await kv.list(), await kv.delete(\\\"none\\\")];\\n};\\nexport const read = () => Promise.all([\\\"first\\\", \\\"count\\\", \\\"expiring\\\", \\\"put\\\"].map((key) => kv.get(key)));\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,S,uB,W,W,Q;;;AACA,IAAO,qBAAQ,8BAAO,QAAQ;AAC5B,QAAM,GAAG,IAAI,KAAK,EAAE,KAAK,MAAM,MAAM,UAAU,GAAG,GAAG,GAAG,EAAE,CAAC;AAC3D,QAAM,GAAG,IAAI,YAAY,MAAM,EAAE,KAAK,MAAM,CAAC;AAC7C,SAAO,UAAU,GAAG,EAAE,IAAI,CAAC;AAC3B,SAAO,CAAC,MAAM,GAAG,UAAU,OAAO,GAAG,MAAM,GAAG,IAAI,GAAG,GAAG,MAAM,GAAG,KAAK,GAAG,MAAM,GAAG,OAAO,MAAM,CAAC;AAClG,GALe;AAMR,IAAM,OAAO,6BAAM,QAAQ,IAAI,CAAC,SAAS,SAAS,YAAY,KAAK,EAAE,IAAI,CAAC,QAAQ,GAAG,IAAI,GAAG,CAAC,CAAC,GAAjF;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '["default","read"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.313515+00'),
	('01a2cbea-a81f-7000-bb06-b7e3e1d960e1', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '83fc61fe92dc0d97be8f93f14fd280941037e4e884f552cac15cea9f7288acbc', NULL, '{"capabilities":["platform.db.shop"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nawait db.query(\"shop\", \"set search_path = acme\");\nlet { rows } = await db.query(\"shop\", \"select current_setting(''search_path'') as path\");\nconst before = rows;\nfor (const statement of await waitFor(\"go\")) ({ rows } = await db.query(\"shop\", statement));\nreturn [before, rows];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar db = /* @__PURE__ */ (() => globalThis.scriptyard.db)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  await db.query(\"shop\", \"set search_path = acme\");\n  let { rows } = await db.query(\"shop\", \"select current_setting(''search_path'') as path\");\n  const before = rows;\n  for (const statement of await waitFor(\"go\")) ({ rows } = await db.query(\"shop\", statement));\n  return [before, rows];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nawait db.query(\\\"shop\\\", \\\"set search_path = acme\\\");\\nlet { rows } = await db.query(\\\"shop\\\", \\\"select current_setting(''search_path'') as path\\\");\\nconst before = rows;\\nfor (const statement of await waitFor(\\\"go\\\")) ({ rows } = await db.query(\\\"shop\\\", statement));\\nreturn [before, rows];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,GAAG,MAAM,QAAQ,wBAAwB;AAC/C,MAAI,EAAE,KAAK,IAAI,MAAM,GAAG,MAAM,QAAQ,+CAA+C;AACrF,QAAM,SAAS;AACf,aAAW,aAAa,MAAM,QAAQ,IAAI,EAAG,EAAC,EAAE,KAAK,IAAI,MAAM,GAAG,MAAM,QAAQ,SAAS;AACzF,SAAO,CAAC,QAAQ,IAAI;AACpB,GANe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.db.shop","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:43.036265+00'),
	('01a2cbea-583d-7000-a798-8eeaef75c0a1', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '12763ca569f9539caced9566c8df3a9cce6a3f14c08cb9738340c512245fa75b', 'shop', '{"scriptyard:schema-rules":2}', '{"index.js":"hooks.checkout((cents) => cents * Math.random())"}', '{"code":"\n(async function(){let $value;\n $value=(hooks.checkout((cents) => cents * Math.random()));\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"hooks.checkout((cents) => cents * Math.random())\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '["hook:checkout"]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.586982+00'),
	('01a2cbea-5886-7000-b16b-273323db7ef9', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360', NULL, '{"permissions":{"receive":["paid"],"send":["shipped"]},"scriptyard:schema-rules":2}', '{"index.js":"export default (order) => scriptyard.publish(''shipped'', order)"}', '{"code":"export default (order) => scriptyard.publish(''shipped'', order)","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.events","resource":"send:shipped"},{"capability":"platform.events","resource":"receive:paid"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.659984+00'),
	('01a2cbea-58fe-7000-b849-8d7a42556bc3', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"export default (body) => { if (body === ''bad'') throw new Error(body); return body }"}', '{"code":"export default (body) => { if (body === ''bad'') throw new Error(body); return body }","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.77366+00'),
	('01a2cbea-598b-7000-9a36-d6cdb37d0c59', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'bbd1cbdd53f45c15a4eac029db94a56c2bf79c9fc7f48a1af8facbfcaa5f5804', NULL, '{"capabilities":["platform.queue.inbox"],"scriptyard:schema-rules":2}', '{"index.js":"export default () => scriptyard.queue.push(''inbox'', ''first'')"}', '{"code":"export default () => scriptyard.queue.push(''inbox'', ''first'')","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.queue.inbox","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:22.920356+00'),
	('01a2cbea-5d14-7000-be55-d73053b6dfa0', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'c84396af71f5480589ba08d392ae94dd9ca5c7655662dcf69248496cdddd86fe', 'till-7', '{"scriptyard:schema-rules":2}', '{"index.js":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};"}', '{"code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.826725+00'),
	('01a2cbea-5d74-7000-9264-f574f359b3e0', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '55a9b619b34955f4461d3803a17cc29d9628316f088e55e4c25941e0098b85bb', 'till-10', '{"scriptyard:schema-rules":2}', '{"index.js":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};"}', '{"code":"const uses = {\n  accessor: () => (typeof total === \"function\" ? \"a function\" : total),\n  variadic: () => print(\"a\", 2),\n  optional: () => greet(),\n  emit: () => events.emit(\"sold\", { sku: \"tea\" }),\n  addressed: () => events.emit(\"sold.tea\", { sku: \"tea\" }),\n};\nexport default async () => {\n  const found = {};\n  for (const [name, use] of Object.entries(uses)) {\n    try { found[name] = (await use()) ?? \"done\" } catch (error) { found[name] = error.name }\n  }\n  return found;\n};","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:23.922424+00'),
	('01a2cbea-5de3-7000-b52f-c0cb8136991d', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'fc7a5e5a9c420a42b4e3196ffa7e86d0caf7156281e77ed11d1a8f43965f5cc7', 'panel', '{"xript":"0.7","fills":{"side":[{"id":"badge","format":"text/html","inline":true,"source":"<p title=''a''>New</p>"}]},"scriptyard:schema-rules":2}', '{"index.js":"hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false));"}', '{"code":"\n(async function(){let $value;\n $value=(hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false)));\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"hooks.fragment.mount(\\\"badge\\\", (fragment) => fragment.setAttr(\\\"p\\\", \\\"title\\\", false));\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA,mFAAkF;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '["fragment:mount:badge"]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.030477+00'),
	('01a2cbea-5e34-7000-adc5-e360d7947c87', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'aa304322cc964d172e81de951670141486b91d37b9ee8829e6dd899efc5259e3', 'panel', '{"xript":"0.8","fills":{"side":[{"id":"badge","format":"text/html","inline":true,"source":"<p title=''a''>New</p>"}]},"scriptyard:read-as":"0.8","scriptyard:schema-rules":2}', '{"index.js":"hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false));"}', '{"code":"\n(async function(){let $value;\n $value=(hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false)));\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"hooks.fragment.mount(\\\"badge\\\", (fragment) => fragment.setAttr(\\\"p\\\", \\\"title\\\", false));\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA,mFAAkF;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '["fragment:mount:badge"]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.111922+00'),
	('01a2cbea-5e6a-7000-b08b-d34747d632db', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'ad3eb06040bbb50a36c9739b433681258d0d776a255a8abf176ae4a426b897ab', 'panel', '{"xript":"0.9","fills":{"side":[{"id":"badge","format":"text/html","inline":true,"source":"<p title=''a''>New</p>"}]},"scriptyard:read-as":"0.9","scriptyard:schema-rules":2}', '{"index.js":"hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false));"}', '{"code":"\n(async function(){let $value;\n $value=(hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false)));\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"hooks.fragment.mount(\\\"badge\\\", (fragment) => fragment.setAttr(\\\"p\\\", \\\"title\\\", false));\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA,mFAAkF;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '["fragment:mount:badge"]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.16807+00'),
	('01a2cbea-5e9b-7000-a228-4170545d9b6b', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'e81efafa08a9cfc78440c89aef1e29719b49e8c255adf1cc27f1cfeaa5a351f3', 'panel', '{"xript":"0.10","fills":{"side":[{"id":"badge","format":"text/html","inline":true,"source":"<p title=''a''>New</p>"}]},"scriptyard:read-as":"0.10","scriptyard:schema-rules":2}', '{"index.js":"hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false));"}', '{"code":"\n(async function(){let $value;\n $value=(hooks.fragment.mount(\"badge\", (fragment) => fragment.setAttr(\"p\", \"title\", false)));\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"hooks.fragment.mount(\\\"badge\\\", (fragment) => fragment.setAttr(\\\"p\\\", \\\"title\\\", false));\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA,mFAAkF;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '["fragment:mount:badge"]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.217858+00'),
	('01a2cbea-5ee4-7000-9305-20401668a350', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '9eb315a7b2cb778bfae4143241adf98cf813eddef492f59455aa16ae44542918', NULL, '{"input":{"type":"object","properties":{"email":{"type":"string","format":"email"},"at":{"type":"string","format":"date-time"},"id":{"type":"string","format":"uuid"},"note":{"type":"string","nullable":true},"word":{"type":"string","pattern":"^\\S+$"},"space":{"type":"string","pattern":"^\\s$"},"color":{"type":"string","format":"not-known"}}},"output":{"type":"string","format":"date"},"scriptyard:schema-rules":2}', '{"index.js":"export default ({ day = ''2024-03-01'' }) => day"}', '{"code":"export default ({ day = ''2024-03-01'' }) => day","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[{"path":"input.properties.color.format","message":"\"not-known\" is not a known format and has no effect"}]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.277325+00'),
	('01a2cbea-5f8e-7000-9ed9-18cc75a8cd7e', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '3285b6178cf328e25c0535cec727d82e63b08f7dc616d1b3e62016319f5993f9', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"const { basename } = require(\"node:path\");\nconst { double } = require(\"./double.cjs\");\nmodule.exports = (n) => [double(n), basename(\"a/b.csv\", \".csv\"), require(\"./data.json\").a];\nmodule.exports.handler = () => { try { require(\"missing\") } catch (error) { return error.code } };","double.cjs":"\"use strict\"; exports.double = (n) => n * 2;","data.json":"{\"a\": 1}"}', '{"code":"var __getOwnPropNames = Object.getOwnPropertyNames;\nvar __commonJS = (cb, mod) => function __require() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\n\n// scriptyard:node-path\nvar require_node_path = __commonJS({\n  \"scriptyard:node-path\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"node:path\");\n  }\n});\n\n// scriptyard:file-double.cjs\nvar require_file_double = __commonJS({\n  \"scriptyard:file-double.cjs\"(exports) {\n    \"use strict\";\n    exports.double = (n) => n * 2;\n  }\n});\n\n// scriptyard:file-data.json\nvar require_file_data = __commonJS({\n  \"scriptyard:file-data.json\"(exports, module) {\n    module.exports = { a: 1 };\n  }\n});\n\n// scriptyard:missing-missing\nvar require_missing_missing = __commonJS({\n  \"scriptyard:missing-missing\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"missing\");\n  }\n});\n\n// scriptyard:file-index.js\nlet require_file_index = __commonJS({\n  \"scriptyard:file-index.js\"(exports, module) {\n    var { basename } = require_node_path();\n    var { double } = require_file_double();\n    module.exports = (n) => [double(n), basename(\"a/b.csv\", \".csv\"), require_file_data().a];\n    module.exports.handler = () => {\n      try {\n        require_missing_missing();\n      } catch (error) {\n        return error.code;\n      }\n    };\n  }\n});\n\n// scriptyard:file-.\nvar file_default = require_file_index();\nexport {\n  file_default as default\n};\n","format":"commonjs","platform":2,"map":"{\"version\":3,\"sources\":[\"double.cjs\",\"data.json\",\"index.js\"],\"sourcesContent\":[\"\\\"use strict\\\"; exports.double = (n) => n * 2;\",\"{\\\"a\\\": 1}\",\"const { basename } = require(\\\"node:path\\\");\\nconst { double } = require(\\\"./double.cjs\\\");\\nmodule.exports = (n) => [double(n), basename(\\\"a/b.csv\\\", \\\".csv\\\"), require(\\\"./data.json\\\").a];\\nmodule.exports.handler = () => { try { require(\\\"missing\\\") } catch (error) { return error.code } };\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;;;;;;;A;A;A,W,U,W,oB,E,W;A;A;;;AAAA;AAAA;AAAA;AAAc,YAAQ,SAAS,CAAC,MAAM,IAAI;AAAA;AAAA;;;ACA1C;AAAA;AAAA,uBAAC,GAAK,EAAC;AAAA;AAAA;;;A;A;A,W,U,W,oB,E,S;A;A;;;ACAP;AAAA;AAAA,QAAM,EAAE,SAAS,IAAI;AACrB,QAAM,EAAE,OAAO,IAAI;AACnB,WAAO,UAAU,CAAC,MAAM,CAAC,OAAO,CAAC,GAAG,SAAS,WAAW,MAAM,GAAG,oBAAuB,CAAC;AACzF,WAAO,QAAQ,UAAU,MAAM;AAAE,UAAI;AAAE;AAAA,MAAmB,SAAS,OAAO;AAAE,eAAO,MAAM;AAAA,MAAK;AAAA,IAAE;AAAA;AAAA;;;A,I,e;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default","handler"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.459584+00'),
	('01a2cbea-6073-7000-bcce-246da9eda32a', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '4a22692c93c52440cec374ac58a799d7e253c78e2ead49ba7acbe401dba1beff', NULL, '{"config":{"unit":{"type":"string","defaultValue":"cents"}},"scriptyard:schema-rules":2}', '{"index.js":"import { Readable } from \"node:stream\";\nimport { gunzipSync, gzipSync } from \"node:zlib\";\nconst top = Buffer.from(\"top\").toString(\"base64\");\nexport default async () => {\n  const form = new FormData();\n  form.set(\"file\", new Blob([\"blob\"]), \"a.txt\");\n  const upper = new TransformStream({ transform: (text, to) => to.enqueue(text.toUpperCase()) });\n  const web = new Blob([\"web\"]).stream().pipeThrough(new TextDecoderStream()).pipeThrough(upper);\n  const parts = [];\n  for await (const part of Readable.from([\"a\", \"b\"])) parts.push(part);\n  await new Promise((done) => process.nextTick(done));\n  return [top, process.env.unit, process.platform, parts, (await web.getReader().read()).value,\n    await (await new Response(form).formData()).get(\"file\").text(), gunzipSync(gzipSync(\"zip\")).toString()];\n};"}', '{"code":"var __create = Object.create;\nvar __defProp = Object.defineProperty;\nvar __getOwnPropDesc = Object.getOwnPropertyDescriptor;\nvar __getOwnPropNames = Object.getOwnPropertyNames;\nvar __getProtoOf = Object.getPrototypeOf;\nvar __hasOwnProp = Object.prototype.hasOwnProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\nvar __commonJS = (cb, mod) => function __require() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\nvar __copyProps = (to, from, except, desc) => {\n  if (from && typeof from === \"object\" || typeof from === \"function\") {\n    for (let key of __getOwnPropNames(from))\n      if (!__hasOwnProp.call(to, key) && key !== except)\n        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });\n  }\n  return to;\n};\nvar __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(\n  // If the importer is in node compatibility mode or this is not an ESM\n  // file that has been converted to a CommonJS file using a Babel-\n  // compatible transform (i.e. \"__esModule\" has not been set), then set\n  // \"default\" to the CommonJS \"module.exports\" for node compatibility.\n  isNodeMode || !mod || !mod.__esModule ? __defProp(target, \"default\", { value: mod, enumerable: true }) : target,\n  mod\n));\n\n// scriptyard:node-stream\nvar require_node_stream = __commonJS({\n  \"scriptyard:node-stream\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"node:stream\");\n  }\n});\n\n// scriptyard:node-zlib\nvar require_node_zlib = __commonJS({\n  \"scriptyard:node-zlib\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"node:zlib\");\n  }\n});\n\n// scriptyard:file-index.js\nvar import_node_stream = __toESM(require_node_stream());\nvar import_node_zlib = __toESM(require_node_zlib());\nlet top = Buffer.from(\"top\").toString(\"base64\");\nvar file_index_default = /* @__PURE__ */ __name(async () => {\n  const form = new FormData();\n  form.set(\"file\", new Blob([\"blob\"]), \"a.txt\");\n  const upper = new TransformStream({ transform: /* @__PURE__ */ __name((text, to) => to.enqueue(text.toUpperCase()), \"transform\") });\n  const web = new Blob([\"web\"]).stream().pipeThrough(new TextDecoderStream()).pipeThrough(upper);\n  const parts = [];\n  for await (const part of import_node_stream.Readable.from([\"a\", \"b\"])) parts.push(part);\n  await new Promise((done) => process.nextTick(done));\n  return [\n    top,\n    process.env.unit,\n    process.platform,\n    parts,\n    (await web.getReader().read()).value,\n    await (await new Response(form).formData()).get(\"file\").text(),\n    (0, import_node_zlib.gunzipSync)((0, import_node_zlib.gzipSync)(\"zip\")).toString()\n  ];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { Readable } from \\\"node:stream\\\";\\nimport { gunzipSync, gzipSync } from \\\"node:zlib\\\";\\nconst top = Buffer.from(\\\"top\\\").toString(\\\"base64\\\");\\nexport default async () => {\\n  const form = new FormData();\\n  form.set(\\\"file\\\", new Blob([\\\"blob\\\"]), \\\"a.txt\\\");\\n  const upper = new TransformStream({ transform: (text, to) => to.enqueue(text.toUpperCase()) });\\n  const web = new Blob([\\\"web\\\"]).stream().pipeThrough(new TextDecoderStream()).pipeThrough(upper);\\n  const parts = [];\\n  for await (const part of Readable.from([\\\"a\\\", \\\"b\\\"])) parts.push(part);\\n  await new Promise((done) => process.nextTick(done));\\n  return [top, process.env.unit, process.platform, parts, (await web.getReader().read()).value,\\n    await (await new Response(form).formData()).get(\\\"file\\\").text(), gunzipSync(gzipSync(\\\"zip\\\")).toString()];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;A;A;A,W,U,W,oB,E,a;A;A;;;A;A;A,W,U,W,oB,E,W;A;A;;;AAAA,yBAAyB;AACzB,uBAAqC;AACrC,IAAM,MAAM,OAAO,KAAK,KAAK,EAAE,SAAS,QAAQ;AAChD,IAAO,qBAAQ,mCAAY;AACzB,QAAM,OAAO,IAAI,SAAS;AAC1B,OAAK,IAAI,QAAQ,IAAI,KAAK,CAAC,MAAM,CAAC,GAAG,OAAO;AAC5C,QAAM,QAAQ,IAAI,gBAAgB,EAAE,WAAW,wBAAC,MAAM,OAAO,GAAG,QAAQ,KAAK,YAAY,CAAC,GAA3C,aAA6C,CAAC;AAC7F,QAAM,MAAM,IAAI,KAAK,CAAC,KAAK,CAAC,EAAE,OAAO,EAAE,YAAY,IAAI,kBAAkB,CAAC,EAAE,YAAY,KAAK;AAC7F,QAAM,QAAQ,CAAC;AACf,mBAAiB,QAAQ,4BAAS,KAAK,CAAC,KAAK,GAAG,CAAC,EAAG,OAAM,KAAK,IAAI;AACnE,QAAM,IAAI,QAAQ,CAAC,SAAS,QAAQ,SAAS,IAAI,CAAC;AAClD,SAAO;AAAA,IAAC;AAAA,IAAK,QAAQ,IAAI;AAAA,IAAM,QAAQ;AAAA,IAAU;AAAA,KAAQ,MAAM,IAAI,UAAU,EAAE,KAAK,GAAG;AAAA,IACrF,OAAO,MAAM,IAAI,SAAS,IAAI,EAAE,SAAS,GAAG,IAAI,MAAM,EAAE,KAAK;AAAA,QAAG,iCAAW,2BAAS,KAAK,CAAC,EAAE,SAAS;AAAA,EAAC;AAC1G,GAVe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.682306+00'),
	('01a2cbea-611d-7000-997e-c17847f8476b', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'f3f32213866b0d7eb31b83361d895eef1440f69272d524029f534a0ca7e338d5', NULL, '{"capabilities":["platform.kv","platform.db.shop"],"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"]},"scriptyard:schema-rules":2}', '{"index.js":"export async function run0() { [\"a\", \"b\"].forEach(async (line) => await scriptyard.kv.set(line, 1)); return \"saved\" }\nexport async function run1() { Promise.reject(new Error(\"save failed\")); return \"saved\" }\nexport async function run2() { return { total: NaN, limit: Infinity } }\nexport async function run3() { return new Error(\"card declined\").stack }\nexport async function run4() { return Promise.race([fetch(\"http://127.0.0.1:44645/silent\"),\n    new Promise((done) => setTimeout(done, 50, \"fallback\"))]) }\nexport async function run5() { await scriptyard.db.query(\"shop\", \"begin\");\n    return (await scriptyard.db.query(\"shop\", \"create table undone (n int)\")).changes }"}', '{"code":"export async function run0() { [\"a\", \"b\"].forEach(async (line) => await scriptyard.kv.set(line, 1)); return \"saved\" }\nexport async function run1() { Promise.reject(new Error(\"save failed\")); return \"saved\" }\nexport async function run2() { return { total: NaN, limit: Infinity } }\nexport async function run3() { return new Error(\"card declined\").stack }\nexport async function run4() { return Promise.race([fetch(\"http://127.0.0.1:44645/silent\"),\n    new Promise((done) => setTimeout(done, 50, \"fallback\"))]) }\nexport async function run5() { await scriptyard.db.query(\"shop\", \"begin\");\n    return (await scriptyard.db.query(\"shop\", \"create table undone (n int)\")).changes }","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""},{"capability":"platform.db.shop","resource":""},{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}]', '["run0","run1","run2","run3","run4","run5"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:24.859311+00'),
	('01a2cbea-6396-7000-9986-4ed2eb249467', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.49228+00'),
	('01a2cbea-62aa-7000-ad70-b54b7121fcc3', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '4dc74d6b6d3f3def54027ecd20d34080f53e8cfdf0416abff07c709d4ac10585', NULL, '{"cache":{"ttl_seconds":3600,"stale_seconds":600},"requests_per_minute":6000,"scriptyard:schema-rules":2}', '{"index.js":"import { cache } from \"scriptyard\";\nexport default (product) => { cache.tag(\"product:\" + product, \"catalogue\"); return crypto.randomUUID() };"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar cache = /* @__PURE__ */ (() => globalThis.scriptyard.cache)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name((product) => {\n  cache.tag(\"product:\" + product, \"catalogue\");\n  return crypto.randomUUID();\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { cache } from \\\"scriptyard\\\";\\nexport default (product) => { cache.tag(\\\"product:\\\" + product, \\\"catalogue\\\"); return crypto.randomUUID() };\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;;;AACA,IAAO,qBAAQ,wBAAC,YAAY;AAAE,QAAM,IAAI,aAAa,SAAS,WAAW;AAAG,SAAO,OAAO,WAAW;AAAE,GAAxF;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.255304+00'),
	('01a2cbea-6456-7000-9868-d70a71c37160', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.68392+00'),
	('01a2cbea-64e0-7000-b994-beca34636ad8', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.817418+00'),
	('01a2cbea-9b60-7000-948c-13a49a820cde', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '374a52cff22690a6715b0e3b3c4765cc02ba43ed76eca9aa61c1fbe3b350c88e', NULL, '{"capabilities":["platform.kv"],"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"],"secrets":["token"]},"scriptyard:schema-rules":2}', '{"index.js":"import { createHash, createHmac } from \"node:crypto\";\nimport { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst hash = createHash(\"sha256\").update(\"a\" + process.env.token).digest(\"hex\");\nconst digest = await crypto.subtle.digest(\"SHA-256\", new TextEncoder().encode(\"a\" + process.env.token));\nconst sign = () => createHmac(\"sha256\", process.env.token).update(\"a\").digest(\"hex\");\nconst signature = sign();\nawait kv.set(input.key, hash);\nawait waitFor(\"go\");\nreturn [(await kv.get(input.key)) === hash, Buffer.from(digest).toString(\"hex\") === hash, sign() === signature];\n};"}', '{"code":"var __create = Object.create;\nvar __defProp = Object.defineProperty;\nvar __getOwnPropDesc = Object.getOwnPropertyDescriptor;\nvar __getOwnPropNames = Object.getOwnPropertyNames;\nvar __getProtoOf = Object.getPrototypeOf;\nvar __hasOwnProp = Object.prototype.hasOwnProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\nvar __commonJS = (cb, mod) => function __require() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\nvar __copyProps = (to, from, except, desc) => {\n  if (from && typeof from === \"object\" || typeof from === \"function\") {\n    for (let key of __getOwnPropNames(from))\n      if (!__hasOwnProp.call(to, key) && key !== except)\n        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });\n  }\n  return to;\n};\nvar __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(\n  // If the importer is in node compatibility mode or this is not an ESM\n  // file that has been converted to a CommonJS file using a Babel-\n  // compatible transform (i.e. \"__esModule\" has not been set), then set\n  // \"default\" to the CommonJS \"module.exports\" for node compatibility.\n  isNodeMode || !mod || !mod.__esModule ? __defProp(target, \"default\", { value: mod, enumerable: true }) : target,\n  mod\n));\n\n// scriptyard:node-crypto\nvar require_node_crypto = __commonJS({\n  \"scriptyard:node-crypto\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"node:crypto\");\n  }\n});\n\n// scriptyard:file-index.js\nvar import_node_crypto = __toESM(require_node_crypto());\n\n// scriptyard:builtin-scriptyard\nvar kv = /* @__PURE__ */ (() => globalThis.scriptyard.kv)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const hash = (0, import_node_crypto.createHash)(\"sha256\").update(\"a\" + process.env.token).digest(\"hex\");\n  const digest = await crypto.subtle.digest(\"SHA-256\", new TextEncoder().encode(\"a\" + process.env.token));\n  const sign = /* @__PURE__ */ __name(() => (0, import_node_crypto.createHmac)(\"sha256\", process.env.token).update(\"a\").digest(\"hex\"), \"sign\");\n  const signature = sign();\n  await kv.set(input.key, hash);\n  await waitFor(\"go\");\n  return [await kv.get(input.key) === hash, Buffer.from(digest).toString(\"hex\") === hash, sign() === signature];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { createHash, createHmac } from \\\"node:crypto\\\";\\nimport { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst hash = createHash(\\\"sha256\\\").update(\\\"a\\\" + process.env.token).digest(\\\"hex\\\");\\nconst digest = await crypto.subtle.digest(\\\"SHA-256\\\", new TextEncoder().encode(\\\"a\\\" + process.env.token));\\nconst sign = () => createHmac(\\\"sha256\\\", process.env.token).update(\\\"a\\\").digest(\\\"hex\\\");\\nconst signature = sign();\\nawait kv.set(input.key, hash);\\nawait waitFor(\\\"go\\\");\\nreturn [(await kv.get(input.key)) === hash, Buffer.from(digest).toString(\\\"hex\\\") === hash, sign() === signature];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;A;A;A,W,U,W,oB,E,a;A;A;;;AAAA,yBAAuC;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AAEvC,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,WAAO,+BAAW,QAAQ,EAAE,OAAO,MAAM,QAAQ,IAAI,KAAK,EAAE,OAAO,KAAK;AAC9E,QAAM,SAAS,MAAM,OAAO,OAAO,OAAO,WAAW,IAAI,YAAY,EAAE,OAAO,MAAM,QAAQ,IAAI,KAAK,CAAC;AACtG,QAAM,OAAO,iCAAM,+BAAW,UAAU,QAAQ,IAAI,KAAK,EAAE,OAAO,GAAG,EAAE,OAAO,KAAK,GAAtE;AACb,QAAM,YAAY,KAAK;AACvB,QAAM,GAAG,IAAI,MAAM,KAAK,IAAI;AAC5B,QAAM,QAAQ,IAAI;AAClB,SAAO,CAAE,MAAM,GAAG,IAAI,MAAM,GAAG,MAAO,MAAM,OAAO,KAAK,MAAM,EAAE,SAAS,KAAK,MAAM,MAAM,KAAK,MAAM,SAAS;AAC9G,GARe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""},{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"},{"capability":"platform.secrets","resource":"token"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.77204+00'),
	('01a2cbea-9caa-7000-9938-92fff65835d3', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '5c5afee6ec44e71a873b1ace22390dadbe093aa3d321ce72078995205bf4ff90', NULL, '{"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"]},"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst { body } = await fetch(input.url + \"/stream?before\");\nlet text = \"\";\nfor await (const part of body.pipeThrough(new TextDecoderStream())) {\n  if (text === \"\") await fetch(input.url + \"/stream/end?before\");\n  text += part;\n}\nreturn [text, await waitFor(\"go\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const { body } = await fetch(input.url + \"/stream?before\");\n  let text = \"\";\n  for await (const part of body.pipeThrough(new TextDecoderStream())) {\n    if (text === \"\") await fetch(input.url + \"/stream/end?before\");\n    text += part;\n  }\n  return [text, await waitFor(\"go\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst { body } = await fetch(input.url + \\\"/stream?before\\\");\\nlet text = \\\"\\\";\\nfor await (const part of body.pipeThrough(new TextDecoderStream())) {\\n  if (text === \\\"\\\") await fetch(input.url + \\\"/stream/end?before\\\");\\n  text += part;\\n}\\nreturn [text, await waitFor(\\\"go\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,EAAE,KAAK,IAAI,MAAM,MAAM,MAAM,MAAM,gBAAgB;AACzD,MAAI,OAAO;AACX,mBAAiB,QAAQ,KAAK,YAAY,IAAI,kBAAkB,CAAC,GAAG;AAClE,QAAI,SAAS,GAAI,OAAM,MAAM,MAAM,MAAM,oBAAoB;AAC7D,YAAQ;AAAA,EACV;AACA,SAAO,CAAC,MAAM,MAAM,QAAQ,IAAI,CAAC;AACjC,GARe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.104398+00'),
	('01a2cbea-afa2-7000-b56d-7b85280e1668', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '4b6b07a137c037aaa6f9509cd587094bb025e0e5244c49c7dd72f09756463d1f', NULL, '{"config":{"unit":{"type":"string"}},"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn [await waitFor(\"go\"), scriptyard.config.unit];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return [await waitFor(\"go\"), scriptyard.config.unit];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn [await waitFor(\\\"go\\\"), scriptyard.config.unit];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,CAAC,MAAM,QAAQ,IAAI,GAAG,WAAW,OAAO,IAAI;AACnD,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:44.959915+00'),
	('01a2cbea-656a-7000-bec3-eb76a80b3360', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:25.960704+00'),
	('01a2cbea-65e4-7000-9f74-e36e4269ab26', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.082437+00'),
	('01a2cbea-66b6-7000-a053-c94a8764ad44', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.291752+00'),
	('01a2cbea-6d7b-7000-8760-fc351eb82e24', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '63b2784cd4f8abfe4a0bfc602559cc0f2cb2734906a0fb0f8e8fa716cada15b8', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst got = [];\nfor (let turn = 0; turn < 4; turn++) {\n  got.push([await waitFor(\"go\"), Math.random() < 1, crypto.randomUUID().length]);\n  if (turn % 2 === 1) await sleep(1200);\n}\nreturn got;\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar sleep = /* @__PURE__ */ (() => globalThis.scriptyard.sleep)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const got = [];\n  for (let turn = 0; turn < 4; turn++) {\n    got.push([await waitFor(\"go\"), Math.random() < 1, crypto.randomUUID().length]);\n    if (turn % 2 === 1) await sleep(1200);\n  }\n  return got;\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst got = [];\\nfor (let turn = 0; turn < 4; turn++) {\\n  got.push([await waitFor(\\\"go\\\"), Math.random() < 1, crypto.randomUUID().length]);\\n  if (turn % 2 === 1) await sleep(1200);\\n}\\nreturn got;\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,MAAM,CAAC;AACb,WAAS,OAAO,GAAG,OAAO,GAAG,QAAQ;AACnC,QAAI,KAAK,CAAC,MAAM,QAAQ,IAAI,GAAG,KAAK,OAAO,IAAI,GAAG,OAAO,WAAW,EAAE,MAAM,CAAC;AAC7E,QAAI,OAAO,MAAM,EAAG,OAAM,MAAM,IAAI;AAAA,EACtC;AACA,SAAO;AACP,GAPe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:28.02423+00'),
	('01a2cbea-67aa-7000-ba46-9060a5458c50', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.536681+00'),
	('01a2cbea-6845-7000-bb3f-cfc1d277a992', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '32d438a3f7396f9f3ddf21806f710f3e1765dfb00c7d95466b09dcee037cc5f9', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };"}', '{"code":"export default { async fetch(request) {\n  const credentials = [\"authorization\", \"cookie\"].map((name) => request.headers.get(name)?.length ?? null);\n  const seen = [request.method, new URL(request.url).pathname, await request.text(), credentials];\n  return Response.json(seen, { status: 201 });\n} };","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.691192+00'),
	('01a2cbea-6916-7000-bdc7-33ef8192b38a', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '4cfe8559a0679eca45216429af3fc7db8201fb36c338251a15cfd540c18dab4b', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn waitFor(\"go\", { timeout: \"30d\" });\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return waitFor(\"go\", { timeout: \"30d\" });\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn waitFor(\\\"go\\\", { timeout: \\\"30d\\\" });\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,QAAQ,MAAM,EAAE,SAAS,MAAM,CAAC;AACvC,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:26.89959+00'),
	('01a2cbea-6aeb-7000-8cee-d0ff2e606428', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '3c2c1fdaf5f469e93c79f8e52d076f55c6742f34d5e44a97b7418387e3d0f275', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst race = () => Promise.race([waitFor(\"go\"), sleep(\"30d\").then(() => \"slept\")]);\nreturn [await race(), await race()];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar sleep = /* @__PURE__ */ (() => globalThis.scriptyard.sleep)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const race = /* @__PURE__ */ __name(() => Promise.race([waitFor(\"go\"), sleep(\"30d\").then(() => \"slept\")]), \"race\");\n  return [await race(), await race()];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst race = () => Promise.race([waitFor(\\\"go\\\"), sleep(\\\"30d\\\").then(() => \\\"slept\\\")]);\\nreturn [await race(), await race()];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,OAAO,6BAAM,QAAQ,KAAK,CAAC,QAAQ,IAAI,GAAG,MAAM,KAAK,EAAE,KAAK,MAAM,OAAO,CAAC,CAAC,GAApE;AACb,SAAO,CAAC,MAAM,KAAK,GAAG,MAAM,KAAK,CAAC;AAClC,GAHe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:27.367845+00'),
	('01a2cbea-90fc-7000-bea4-989580dca4a4', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '9aef5ced75add61ebf831ebd62431398b841e78e3029d4ec4da49b5ec64b773f', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn [await waitFor(\"go\"), await waitFor(\"later\"), await waitFor(\"later\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return [await waitFor(\"go\"), await waitFor(\"later\"), await waitFor(\"later\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn [await waitFor(\\\"go\\\"), await waitFor(\\\"later\\\"), await waitFor(\\\"later\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,CAAC,MAAM,QAAQ,IAAI,GAAG,MAAM,QAAQ,OAAO,GAAG,MAAM,QAAQ,OAAO,CAAC;AAC3E,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:37.114527+00'),
	('01a2cbea-afa2-7000-b56d-7b85280e1668', 2, '01a2cbea-456d-7000-9085-a1a7474cbeee', '6ee3d76c47e2dca9f12a42c247716ce3618b49713ba5c20930635237129350db', NULL, '{"config":{"unit":{"type":"string"}},"scriptyard:schema-rules":2}', '{"index.js":"''version 2''"}', '{"code":"\n(async function(){let $value;\n $value=(''version 2'');\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"''version 2''\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:45.148357+00'),
	('01a2cbea-9336-7000-a702-d2c460639dae', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'b30bacc694b155b2a2c01032a960e41c5ce5afd398614e52b44b8e69ea675b11', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst before = await kv.get(input.key);\nawait kv.set(input.key, { total: NaN, limits: [Infinity, -Infinity] });\nawait kv.set(input.key + \"/bare\", NaN, { ttl: NaN });\nawait waitFor(\"go\");\nreturn [before ?? \"none\", await kv.get(input.key)];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar kv = /* @__PURE__ */ (() => globalThis.scriptyard.kv)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const before = await kv.get(input.key);\n  await kv.set(input.key, { total: NaN, limits: [Infinity, -Infinity] });\n  await kv.set(input.key + \"/bare\", NaN, { ttl: NaN });\n  await waitFor(\"go\");\n  return [before ?? \"none\", await kv.get(input.key)];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst before = await kv.get(input.key);\\nawait kv.set(input.key, { total: NaN, limits: [Infinity, -Infinity] });\\nawait kv.set(input.key + \\\"/bare\\\", NaN, { ttl: NaN });\\nawait waitFor(\\\"go\\\");\\nreturn [before ?? \\\"none\\\", await kv.get(input.key)];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,SAAS,MAAM,GAAG,IAAI,MAAM,GAAG;AACrC,QAAM,GAAG,IAAI,MAAM,KAAK,EAAE,OAAO,KAAK,QAAQ,CAAC,UAAU,SAAS,EAAE,CAAC;AACrE,QAAM,GAAG,IAAI,MAAM,MAAM,SAAS,KAAK,EAAE,KAAK,IAAI,CAAC;AACnD,QAAM,QAAQ,IAAI;AAClB,SAAO,CAAC,UAAU,QAAQ,MAAM,GAAG,IAAI,MAAM,GAAG,CAAC;AACjD,GANe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:37.684294+00'),
	('01a2cbea-945e-7000-a46d-ec9df8f2b7d0', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '4ae098c1f06b2d345a817d394dd42d3738128148f58f8a95df375153b2de06a3', NULL, '{"capabilities":["platform.queue.totals"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst id = await queue.push(\"totals\", { total: NaN });\nreturn [typeof id, await waitFor(\"go\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar queue = /* @__PURE__ */ (() => globalThis.scriptyard.queue)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const id = await queue.push(\"totals\", { total: NaN });\n  return [typeof id, await waitFor(\"go\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst id = await queue.push(\\\"totals\\\", { total: NaN });\\nreturn [typeof id, await waitFor(\\\"go\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,KAAK,MAAM,MAAM,KAAK,UAAU,EAAE,OAAO,IAAI,CAAC;AACpD,SAAO,CAAC,OAAO,IAAI,MAAM,QAAQ,IAAI,CAAC;AACtC,GAHe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.queue.totals","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:37.980188+00'),
	('01a2cbea-970a-7000-8b5b-c72711247472', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'c50daac729f11c85348ab929e72230bf9acb2323dd4706a15fd903265ca262dd', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\n(async () => { throw new Error(\"save failed\") })();\nawait new Promise((done) => setTimeout(done, 5));\nreturn waitFor(\"go\");\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  (async () => {\n    throw new Error(\"save failed\");\n  })();\n  await new Promise((done) => setTimeout(done, 5));\n  return waitFor(\"go\");\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\n(async () => { throw new Error(\\\"save failed\\\") })();\\nawait new Promise((done) => setTimeout(done, 5));\\nreturn waitFor(\\\"go\\\");\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,GAAC,YAAY;AAAE,UAAM,IAAI,MAAM,aAAa;AAAA,EAAE,GAAG;AACjD,QAAM,IAAI,QAAQ,CAAC,SAAS,WAAW,MAAM,CAAC,CAAC;AAC/C,SAAO,QAAQ,IAAI;AACnB,GAJe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:38.664016+00'),
	('01a2cbea-9a26-7000-8886-29eadfb09ef0', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '3f98bedf3278f68704f83d7148ca14044210c9ebb76652197d59bed78e7f9e41', NULL, '{"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"],"secrets":["token"]},"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst inUrl = await fetch(input.url + \"/text?before&key=\" + process.env.token);\nconst inBody = await fetch(input.url + \"/text?before\", { method: \"POST\", body: secret(\"token\") });\nreturn [inUrl.status, inBody.status, await waitFor(\"go\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar secret = /* @__PURE__ */ (() => globalThis.scriptyard.secret)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const inUrl = await fetch(input.url + \"/text?before&key=\" + process.env.token);\n  const inBody = await fetch(input.url + \"/text?before\", { method: \"POST\", body: secret(\"token\") });\n  return [inUrl.status, inBody.status, await waitFor(\"go\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst inUrl = await fetch(input.url + \\\"/text?before&key=\\\" + process.env.token);\\nconst inBody = await fetch(input.url + \\\"/text?before\\\", { method: \\\"POST\\\", body: secret(\\\"token\\\") });\\nreturn [inUrl.status, inBody.status, await waitFor(\\\"go\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,S,uB,W,W,Q;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,QAAQ,MAAM,MAAM,MAAM,MAAM,sBAAsB,QAAQ,IAAI,KAAK;AAC7E,QAAM,SAAS,MAAM,MAAM,MAAM,MAAM,gBAAgB,EAAE,QAAQ,QAAQ,MAAM,OAAO,OAAO,EAAE,CAAC;AAChG,SAAO,CAAC,MAAM,QAAQ,OAAO,QAAQ,MAAM,QAAQ,IAAI,CAAC;AACxD,GAJe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"},{"capability":"platform.secrets","resource":"token"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.458474+00'),
	('01a2cbea-9636-7000-98cc-e6b62757e681', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '0d2b0c2ee4ce9c21b58b994ef587278642f164495be3fdcfa509b78c45ef6b9f', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\n[\"a\", \"b\"].forEach(async (line) => await kv.set(input.key + line, line));\nawait waitFor(\"go\");\nreturn [await kv.get(input.key + \"a\"), await kv.get(input.key + \"b\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar kv = /* @__PURE__ */ (() => globalThis.scriptyard.kv)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  [\"a\", \"b\"].forEach(async (line) => await kv.set(input.key + line, line));\n  await waitFor(\"go\");\n  return [await kv.get(input.key + \"a\"), await kv.get(input.key + \"b\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\n[\\\"a\\\", \\\"b\\\"].forEach(async (line) => await kv.set(input.key + line, line));\\nawait waitFor(\\\"go\\\");\\nreturn [await kv.get(input.key + \\\"a\\\"), await kv.get(input.key + \\\"b\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,GAAC,KAAK,GAAG,EAAE,QAAQ,OAAO,SAAS,MAAM,GAAG,IAAI,MAAM,MAAM,MAAM,IAAI,CAAC;AACvE,QAAM,QAAQ,IAAI;AAClB,SAAO,CAAC,MAAM,GAAG,IAAI,MAAM,MAAM,GAAG,GAAG,MAAM,GAAG,IAAI,MAAM,MAAM,GAAG,CAAC;AACpE,GAJe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:38.45209+00'),
	('01a2cbea-9847-7000-b933-af03ff1ed88f', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'a69eeaa898dff47116a97bf1ae9360cabcc6335489ed166ff67633fdbe9a773f', NULL, '{"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"]},"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst headers = { authorization: \"Bearer made-up-visitor\", cookie: \"session=made-up-cookie\" };\nconst before = await (await fetch(input.url + \"/visitor?before\", { headers })).json();\nawait waitFor(\"go\");\nreturn [before, await (await fetch(input.url + \"/visitor\", { headers })).json()];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const headers = { authorization: \"Bearer made-up-visitor\", cookie: \"session=made-up-cookie\" };\n  const before = await (await fetch(input.url + \"/visitor?before\", { headers })).json();\n  await waitFor(\"go\");\n  return [before, await (await fetch(input.url + \"/visitor\", { headers })).json()];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst headers = { authorization: \\\"Bearer made-up-visitor\\\", cookie: \\\"session=made-up-cookie\\\" };\\nconst before = await (await fetch(input.url + \\\"/visitor?before\\\", { headers })).json();\\nawait waitFor(\\\"go\\\");\\nreturn [before, await (await fetch(input.url + \\\"/visitor\\\", { headers })).json()];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,UAAU,EAAE,eAAe,0BAA0B,QAAQ,yBAAyB;AAC5F,QAAM,SAAS,OAAO,MAAM,MAAM,MAAM,MAAM,mBAAmB,EAAE,QAAQ,CAAC,GAAG,KAAK;AACpF,QAAM,QAAQ,IAAI;AAClB,SAAO,CAAC,QAAQ,OAAO,MAAM,MAAM,MAAM,MAAM,YAAY,EAAE,QAAQ,CAAC,GAAG,KAAK,CAAC;AAC/E,GALe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:38.981316+00'),
	('01a2cbea-9938-7000-bfb1-9b7c2681830c', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'f5e5fc8986459af7819e044983fec213a7d503b11b6b0b7d846a3ebd7cb46ae5', NULL, '{"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"],"secrets":["token"]},"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst ask = async (path, token) =>\n  (await fetch(input.url + path, { headers: { authorization: \"Bearer \" + token } })).json();\nconst token = secret(\"token\");\nconst before = await ask(\"/secret?before\", token);\nawait waitFor(\"go\");\nreturn [before, await ask(\"/secret\", token), await ask(\"/secret\", process.env.token)];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar secret = /* @__PURE__ */ (() => globalThis.scriptyard.secret)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const ask = /* @__PURE__ */ __name(async (path, token2) => (await fetch(input.url + path, { headers: { authorization: \"Bearer \" + token2 } })).json(), \"ask\");\n  const token = secret(\"token\");\n  const before = await ask(\"/secret?before\", token);\n  await waitFor(\"go\");\n  return [before, await ask(\"/secret\", token), await ask(\"/secret\", process.env.token)];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst ask = async (path, token) =>\\n  (await fetch(input.url + path, { headers: { authorization: \\\"Bearer \\\" + token } })).json();\\nconst token = secret(\\\"token\\\");\\nconst before = await ask(\\\"/secret?before\\\", token);\\nawait waitFor(\\\"go\\\");\\nreturn [before, await ask(\\\"/secret\\\", token), await ask(\\\"/secret\\\", process.env.token)];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,S,uB,W,W,Q;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,MAAM,8BAAO,MAAM,YACtB,MAAM,MAAM,MAAM,MAAM,MAAM,EAAE,SAAS,EAAE,eAAe,YAAY,OAAM,EAAE,CAAC,GAAG,KAAK,GAD9E;AAEZ,QAAM,QAAQ,OAAO,OAAO;AAC5B,QAAM,SAAS,MAAM,IAAI,kBAAkB,KAAK;AAChD,QAAM,QAAQ,IAAI;AAClB,SAAO,CAAC,QAAQ,MAAM,IAAI,WAAW,KAAK,GAAG,MAAM,IAAI,WAAW,QAAQ,IAAI,KAAK,CAAC;AACpF,GAPe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"},{"capability":"platform.secrets","resource":"token"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:39.22236+00'),
	('01a2cbea-a728-7000-addb-dc384ddc69e2', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'c87c152c0799da6046697ef3fb80aaad746e8082316584edf7be991278784ebc', NULL, '{"capabilities":["platform.db.shop"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst { columns } = await db.query(\"shop\", \"select 1 as id, 2 as id\");\nawait db.query(\"shop\", \"select $1::jsonb as list\", [[]]);\nreturn [columns, await waitFor(\"go\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar db = /* @__PURE__ */ (() => globalThis.scriptyard.db)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const { columns } = await db.query(\"shop\", \"select 1 as id, 2 as id\");\n  await db.query(\"shop\", \"select $1::jsonb as list\", [[]]);\n  return [columns, await waitFor(\"go\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst { columns } = await db.query(\\\"shop\\\", \\\"select 1 as id, 2 as id\\\");\\nawait db.query(\\\"shop\\\", \\\"select $1::jsonb as list\\\", [[]]);\\nreturn [columns, await waitFor(\\\"go\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,EAAE,QAAQ,IAAI,MAAM,GAAG,MAAM,QAAQ,yBAAyB;AACpE,QAAM,GAAG,MAAM,QAAQ,4BAA4B,CAAC,CAAC,CAAC,CAAC;AACvD,SAAO,CAAC,SAAS,MAAM,QAAQ,IAAI,CAAC;AACpC,GAJe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.db.shop","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:42.790267+00'),
	('01a2cbea-aa8d-7000-b0af-b0224009d026', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'c7c3565f6a03bf76fe8b59cef02db296cff8f42866d53901d6e8d4cf7257c7f5', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"var before = [typeof process.env, Buffer.from(\"a\").length];\n[before, await scriptyard.waitFor(\"go\")]"}', '{"code":"\n(async function(){let $value;\nvar before = [typeof process.env, Buffer.from(\"a\").length];\n $value=([before, await scriptyard.waitFor(\"go\")]);\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"var before = [typeof process.env, Buffer.from(\\\"a\\\").length];\\n[before, await scriptyard.waitFor(\\\"go\\\")]\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;AAAA;SACA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:43.659205+00'),
	('01a2cbea-9dca-7000-b855-ec008f5e4b7d', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '6e98aef3f86ba34d1223c10a85bafbe0ad86b590ca2accc89b2141edb2cd76b8', NULL, '{"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"]},"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst reader = (await fetch(input.url + \"/stream?before\")).body.getReader();\nconst first = new TextDecoder().decode((await reader.read()).value);\nawait waitFor(\"go\");\nreturn [first, await reader.read().catch((error) => error.code)];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const reader = (await fetch(input.url + \"/stream?before\")).body.getReader();\n  const first = new TextDecoder().decode((await reader.read()).value);\n  await waitFor(\"go\");\n  return [first, await reader.read().catch((error) => error.code)];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst reader = (await fetch(input.url + \\\"/stream?before\\\")).body.getReader();\\nconst first = new TextDecoder().decode((await reader.read()).value);\\nawait waitFor(\\\"go\\\");\\nreturn [first, await reader.read().catch((error) => error.code)];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,UAAU,MAAM,MAAM,MAAM,MAAM,gBAAgB,GAAG,KAAK,UAAU;AAC1E,QAAM,QAAQ,IAAI,YAAY,EAAE,QAAQ,MAAM,OAAO,KAAK,GAAG,KAAK;AAClE,QAAM,QAAQ,IAAI;AAClB,SAAO,CAAC,OAAO,MAAM,OAAO,KAAK,EAAE,MAAM,CAAC,UAAU,MAAM,IAAI,CAAC;AAC/D,GALe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.392388+00'),
	('01a2cbea-9f3e-7000-a312-8bf556aef87e', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'ec99f4cd72065e2359d0ca5214c09823743e6e263ca13550bc575ab3b7001d79', NULL, '{"capabilities":["platform.queue.errors"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\ntry { JSON.parse(\"{\") } catch (error) { await queue.push(\"errors\", error.stack) }\nreturn waitFor(\"go\");\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar queue = /* @__PURE__ */ (() => globalThis.scriptyard.queue)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  try {\n    JSON.parse(\"{\");\n  } catch (error) {\n    await queue.push(\"errors\", error.stack);\n  }\n  return waitFor(\"go\");\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\ntry { JSON.parse(\\\"{\\\") } catch (error) { await queue.push(\\\"errors\\\", error.stack) }\\nreturn waitFor(\\\"go\\\");\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,MAAI;AAAE,SAAK,MAAM,GAAG;AAAA,EAAE,SAAS,OAAO;AAAE,UAAM,MAAM,KAAK,UAAU,MAAM,KAAK;AAAA,EAAE;AAChF,SAAO,QAAQ,IAAI;AACnB,GAHe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.queue.errors","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.764002+00'),
	('01a2cbea-b3c7-7000-94d7-95d8e280fa4c', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn [input, await waitFor(\"go\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return [input, await waitFor(\"go\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn [input, await waitFor(\\\"go\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,CAAC,OAAO,MAAM,QAAQ,IAAI,CAAC;AAClC,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:46.022088+00'),
	('01a2cbea-9e9e-7000-9dab-ead2042563dd', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '886ea2d53cedba83055f0afd4b1f7bee5feb61d3d0eb53008bc124d56ee4ff19', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst stacks = [];\ntry { throw new Error(\"card declined\") } catch (error) { stacks.push(error.stack) }\ntry { null.x } catch (error) { stacks.push(error.stack) }\nawait kv.get(7).catch((error) => stacks.push(error.stack));\nawait kv.set(input.key, stacks);\nawait waitFor(\"go\");\nreturn (await kv.get(input.key)).map((stack) => typeof stack);\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar kv = /* @__PURE__ */ (() => globalThis.scriptyard.kv)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const stacks = [];\n  try {\n    throw new Error(\"card declined\");\n  } catch (error) {\n    stacks.push(error.stack);\n  }\n  try {\n    null.x;\n  } catch (error) {\n    stacks.push(error.stack);\n  }\n  await kv.get(7).catch((error) => stacks.push(error.stack));\n  await kv.set(input.key, stacks);\n  await waitFor(\"go\");\n  return (await kv.get(input.key)).map((stack) => typeof stack);\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst stacks = [];\\ntry { throw new Error(\\\"card declined\\\") } catch (error) { stacks.push(error.stack) }\\ntry { null.x } catch (error) { stacks.push(error.stack) }\\nawait kv.get(7).catch((error) => stacks.push(error.stack));\\nawait kv.set(input.key, stacks);\\nawait waitFor(\\\"go\\\");\\nreturn (await kv.get(input.key)).map((stack) => typeof stack);\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,SAAS,CAAC;AAChB,MAAI;AAAE,UAAM,IAAI,MAAM,eAAe;AAAA,EAAE,SAAS,OAAO;AAAE,WAAO,KAAK,MAAM,KAAK;AAAA,EAAE;AAClF,MAAI;AAAE,SAAK;AAAA,EAAE,SAAS,OAAO;AAAE,WAAO,KAAK,MAAM,KAAK;AAAA,EAAE;AACxD,QAAM,GAAG,IAAI,CAAC,EAAE,MAAM,CAAC,UAAU,OAAO,KAAK,MAAM,KAAK,CAAC;AACzD,QAAM,GAAG,IAAI,MAAM,KAAK,MAAM;AAC9B,QAAM,QAAQ,IAAI;AAClB,UAAQ,MAAM,GAAG,IAAI,MAAM,GAAG,GAAG,IAAI,CAAC,UAAU,OAAO,KAAK;AAC5D,GARe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:40.600994+00'),
	('01a2cbea-a072-7000-b5a1-e7f110857815', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '7b0c585cdca3b503c391529352fab117513d23cf9faff6d103d58993ad20c1af', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"const { basename } = require(\"node:path\");\nconst { waitFor } = require(\"scriptyard\");\nmodule.exports = async () => [Buffer.from(basename(\"a/b.csv\", \".csv\")).toString(\"hex\"), await waitFor(\"go\")];"}', '{"code":"var __getOwnPropNames = Object.getOwnPropertyNames;\nvar __commonJS = (cb, mod) => function __require() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\n\n// scriptyard:node-path\nvar require_node_path = __commonJS({\n  \"scriptyard:node-path\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"node:path\");\n  }\n});\n\n// scriptyard:missing-scriptyard\nvar require_missing_scriptyard = __commonJS({\n  \"scriptyard:missing-scriptyard\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"scriptyard\");\n  }\n});\n\n// scriptyard:file-index.js\nlet require_file_index = __commonJS({\n  \"scriptyard:file-index.js\"(exports, module) {\n    var { basename } = require_node_path();\n    var { waitFor } = require_missing_scriptyard();\n    module.exports = async () => [Buffer.from(basename(\"a/b.csv\", \".csv\")).toString(\"hex\"), await waitFor(\"go\")];\n  }\n});\n\n// scriptyard:file-.\nvar file_default = require_file_index();\nexport {\n  file_default as default\n};\n","format":"commonjs","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"const { basename } = require(\\\"node:path\\\");\\nconst { waitFor } = require(\\\"scriptyard\\\");\\nmodule.exports = async () => [Buffer.from(basename(\\\"a/b.csv\\\", \\\".csv\\\")).toString(\\\"hex\\\"), await waitFor(\\\"go\\\")];\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;;;;;;;A;A;A,W,U,W,oB,E,W;A;A;;;A;A;A,W,U,W,oB,E,Y;A;A;;;AAAA;AAAA;AAAA,QAAM,EAAE,SAAS,IAAI;AACrB,QAAM,EAAE,QAAQ,IAAI;AACpB,WAAO,UAAU,YAAY,CAAC,OAAO,KAAK,SAAS,WAAW,MAAM,CAAC,EAAE,SAAS,KAAK,GAAG,MAAM,QAAQ,IAAI,CAAC;AAAA;AAAA;;;A,I,e;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:41.072437+00'),
	('01a2cbea-a1be-7000-a016-550e3c9a3de5', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'fc48e967ee316360f5ed7be1eeb94f562458086ec399c501eadc25e14287cbb4', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"const { kv, waitFor } = require(\"scriptyard\");\nmodule.exports = async ({ key }) => {\n  try { total = 5 } catch (error) { await kv.set(key, error.name) }\n  await waitFor(\"go\");\n  return kv.get(key);\n};"}', '{"code":"var __getOwnPropNames = Object.getOwnPropertyNames;\nvar __commonJS = (cb, mod) => function __require() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\n\n// scriptyard:missing-scriptyard\nvar require_missing_scriptyard = __commonJS({\n  \"scriptyard:missing-scriptyard\"(exports, module) {\n    module.exports = globalThis[\"scriptyard:require\"](\"scriptyard\");\n  }\n});\n\n// scriptyard:file-index.js\nlet require_file_index = __commonJS({\n  \"scriptyard:file-index.js\"(exports, module) {\n    var { kv, waitFor } = require_missing_scriptyard();\n    module.exports = async ({ key }) => {\n      try {\n        total = 5;\n      } catch (error) {\n        await kv.set(key, error.name);\n      }\n      await waitFor(\"go\");\n      return kv.get(key);\n    };\n  }\n});\n\n// scriptyard:file-.\nvar file_default = require_file_index();\nexport {\n  file_default as default\n};\n","format":"commonjs","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"const { kv, waitFor } = require(\\\"scriptyard\\\");\\nmodule.exports = async ({ key }) => {\\n  try { total = 5 } catch (error) { await kv.set(key, error.name) }\\n  await waitFor(\\\"go\\\");\\n  return kv.get(key);\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;;;;;;;A;A;A,W,U,W,oB,E,Y;A;A;;;AAAA;AAAA;AAAA,QAAM,EAAE,IAAI,QAAQ,IAAI;AACxB,WAAO,UAAU,OAAO,EAAE,IAAI,MAAM;AAClC,UAAI;AAAE,gBAAQ;AAAA,MAAE,SAAS,OAAO;AAAE,cAAM,GAAG,IAAI,KAAK,MAAM,IAAI;AAAA,MAAE;AAChE,YAAM,QAAQ,IAAI;AAClB,aAAO,GAAG,IAAI,GAAG;AAAA,IACnB;AAAA;AAAA;;;A,I,e;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:41.404524+00'),
	('01a2cbea-a2e9-7000-994a-7030607bbe6d', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'c4a75da49a430eaf834bfc877bd80d89a846a15fbad46eb7caba3dc8e2e17e69', NULL, '{"capabilities":["platform.queue.sorted"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst days = [\"2024-03-01T10:00:00+02:00\", \"March 7, 2021 10:00\", \"2022-1-5\", \"2020-02-30\", \"1 Jan 2019\"];\nconst compared = [];\ndays.sort((a, b) => (compared.push([a, b]), Date.parse(a) - Date.parse(b)));\nawait queue.push(\"sorted\", [compared, days.map(Date.parse)]);\nawait waitFor(\"go\");\nreturn days;\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar queue = /* @__PURE__ */ (() => globalThis.scriptyard.queue)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const days = [\"2024-03-01T10:00:00+02:00\", \"March 7, 2021 10:00\", \"2022-1-5\", \"2020-02-30\", \"1 Jan 2019\"];\n  const compared = [];\n  days.sort((a, b) => (compared.push([a, b]), Date.parse(a) - Date.parse(b)));\n  await queue.push(\"sorted\", [compared, days.map(Date.parse)]);\n  await waitFor(\"go\");\n  return days;\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst days = [\\\"2024-03-01T10:00:00+02:00\\\", \\\"March 7, 2021 10:00\\\", \\\"2022-1-5\\\", \\\"2020-02-30\\\", \\\"1 Jan 2019\\\"];\\nconst compared = [];\\ndays.sort((a, b) => (compared.push([a, b]), Date.parse(a) - Date.parse(b)));\\nawait queue.push(\\\"sorted\\\", [compared, days.map(Date.parse)]);\\nawait waitFor(\\\"go\\\");\\nreturn days;\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,OAAO,CAAC,6BAA6B,uBAAuB,YAAY,cAAc,YAAY;AACxG,QAAM,WAAW,CAAC;AAClB,OAAK,KAAK,CAAC,GAAG,OAAO,SAAS,KAAK,CAAC,GAAG,CAAC,CAAC,GAAG,KAAK,MAAM,CAAC,IAAI,KAAK,MAAM,CAAC,EAAE;AAC1E,QAAM,MAAM,KAAK,UAAU,CAAC,UAAU,KAAK,IAAI,KAAK,KAAK,CAAC,CAAC;AAC3D,QAAM,QAAQ,IAAI;AAClB,SAAO;AACP,GAPe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.queue.sorted","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:41.703199+00'),
	('01a2cbea-a47b-7000-8e87-a50e7c242660', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '730f8b60aed062f81c7b161d230feb4dada1e714c651005b96969622f7cdd1e3', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst [order, read] = [\"so\" + \"rt\", \"par\" + \"se\"];\nconst compared = [];\nconst numbers = [5, 3, 9, 1, 7, 2, 8][order]((a, b) => (compared.push([a, b]), a - b));\nawait kv.set(input.key, [compared, [\"2022-1-5\", \"2020-02-30\", \"Item 1\"].map((text) => String(globalThis[\"Da\" + \"te\"][read](text)))]);\nawait waitFor(\"go\");\nreturn numbers;\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar kv = /* @__PURE__ */ (() => globalThis.scriptyard.kv)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const [order, read] = [\"sort\", \"parse\"];\n  const compared = [];\n  const numbers = [5, 3, 9, 1, 7, 2, 8][order]((a, b) => (compared.push([a, b]), a - b));\n  await kv.set(input.key, [compared, [\"2022-1-5\", \"2020-02-30\", \"Item 1\"].map((text) => String(globalThis[\"Date\"][read](text)))]);\n  await waitFor(\"go\");\n  return numbers;\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst [order, read] = [\\\"so\\\" + \\\"rt\\\", \\\"par\\\" + \\\"se\\\"];\\nconst compared = [];\\nconst numbers = [5, 3, 9, 1, 7, 2, 8][order]((a, b) => (compared.push([a, b]), a - b));\\nawait kv.set(input.key, [compared, [\\\"2022-1-5\\\", \\\"2020-02-30\\\", \\\"Item 1\\\"].map((text) => String(globalThis[\\\"Da\\\" + \\\"te\\\"][read](text)))]);\\nawait waitFor(\\\"go\\\");\\nreturn numbers;\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,CAAC,OAAO,IAAI,IAAI,CAAC,QAAa,OAAY;AAChD,QAAM,WAAW,CAAC;AAClB,QAAM,UAAU,CAAC,GAAG,GAAG,GAAG,GAAG,GAAG,GAAG,CAAC,EAAE,KAAK,EAAE,CAAC,GAAG,OAAO,SAAS,KAAK,CAAC,GAAG,CAAC,CAAC,GAAG,IAAI,EAAE;AACrF,QAAM,GAAG,IAAI,MAAM,KAAK,CAAC,UAAU,CAAC,YAAY,cAAc,QAAQ,EAAE,IAAI,CAAC,SAAS,OAAO,WAAW,MAAW,EAAE,IAAI,EAAE,IAAI,CAAC,CAAC,CAAC,CAAC;AACnI,QAAM,QAAQ,IAAI;AAClB,SAAO;AACP,GAPe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:42.106078+00'),
	('01a2cbea-a525-7000-a5f9-8cdb24c7bde7', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '5ba3f097a6320f8e09458758b48fbf1a943711172745a23ecfda59f45b83d257', NULL, '{"capabilities":["platform.db.shop"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst double = async (n) => (await db.query(\"shop\", \"select $1::int * 2 as doubled\", [n])).rows;\nconst before = await double(21);\nreturn [before, await double(await waitFor(\"go\"))];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar db = /* @__PURE__ */ (() => globalThis.scriptyard.db)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const double = /* @__PURE__ */ __name(async (n) => (await db.query(\"shop\", \"select $1::int * 2 as doubled\", [n])).rows, \"double\");\n  const before = await double(21);\n  return [before, await double(await waitFor(\"go\"))];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst double = async (n) => (await db.query(\\\"shop\\\", \\\"select $1::int * 2 as doubled\\\", [n])).rows;\\nconst before = await double(21);\\nreturn [before, await double(await waitFor(\\\"go\\\"))];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,SAAS,8BAAO,OAAO,MAAM,GAAG,MAAM,QAAQ,iCAAiC,CAAC,CAAC,CAAC,GAAG,MAA5E;AACf,QAAM,SAAS,MAAM,OAAO,EAAE;AAC9B,SAAO,CAAC,QAAQ,MAAM,OAAO,MAAM,QAAQ,IAAI,CAAC,CAAC;AACjD,GAJe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.db.shop","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:42.27456+00'),
	('01a2cbea-d6d0-7000-b7ca-c3d4f3ab58d8', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'fc14e98e58a209bc9037f60db38a3d8251f2a9500f9bb72cf57a39ccbb1cbca1', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"1"}', '{"code":"\n(async function(){let $value;\n $value=(1);\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"1\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '[]', '[]', false, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:54.990059+00'),
	('01a2cbea-a9d3-7000-bce9-7fd0153bc1d5', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '426ca86c3055a376a1215c32f6daf056f90f09fd78582b3adf9896480e4b41b3', NULL, '{"capabilities":["platform.db.shop"],"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nawait db.query(\"shop\", \"begin\");\nawait waitFor(\"go\");\nconst refusal = await db.query(\"shop\", \"select 1\").catch((error) => error.code);\nawait db.query(\"shop\", \"rollback\");\nreturn [refusal, (await db.query(\"shop\", \"select 1 as one\")).rows];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar db = /* @__PURE__ */ (() => globalThis.scriptyard.db)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  await db.query(\"shop\", \"begin\");\n  await waitFor(\"go\");\n  const refusal = await db.query(\"shop\", \"select 1\").catch((error) => error.code);\n  await db.query(\"shop\", \"rollback\");\n  return [refusal, (await db.query(\"shop\", \"select 1 as one\")).rows];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nawait db.query(\\\"shop\\\", \\\"begin\\\");\\nawait waitFor(\\\"go\\\");\\nconst refusal = await db.query(\\\"shop\\\", \\\"select 1\\\").catch((error) => error.code);\\nawait db.query(\\\"shop\\\", \\\"rollback\\\");\\nreturn [refusal, (await db.query(\\\"shop\\\", \\\"select 1 as one\\\")).rows];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,GAAG,MAAM,QAAQ,OAAO;AAC9B,QAAM,QAAQ,IAAI;AAClB,QAAM,UAAU,MAAM,GAAG,MAAM,QAAQ,UAAU,EAAE,MAAM,CAAC,UAAU,MAAM,IAAI;AAC9E,QAAM,GAAG,MAAM,QAAQ,UAAU;AACjC,SAAO,CAAC,UAAU,MAAM,GAAG,MAAM,QAAQ,iBAAiB,GAAG,IAAI;AACjE,GANe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.db.shop","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:43.474078+00'),
	('01a2cbea-b1b2-7000-9b2a-9b3e79c4c9ea', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '165043f580d0efe0f324924b2ff487204fe02a35d2976fbe6720fef73c2ebe56', NULL, '{"capabilities":["platform.http"],"scriptyard:schema-rules":2}', '{"index.js":"import { waitFor } from \"scriptyard\";\nexport default { fetch(request, env, context) {\n  context.waitUntil(waitFor(\"go\"));\n  return \"answered\";\n} };"}', '{"code":"// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = { fetch(request, env, context) {\n  context.waitUntil(waitFor(\"go\"));\n  return \"answered\";\n} };\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { waitFor } from \\\"scriptyard\\\";\\nexport default { fetch(request, env, context) {\\n  context.waitUntil(waitFor(\\\"go\\\"));\\n  return \\\"answered\\\";\\n} };\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,EAAE,MAAM,SAAS,KAAK,SAAS;AAC5C,UAAQ,UAAU,QAAQ,IAAI,CAAC;AAC/B,SAAO;AACT,EAAE;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:45.48833+00'),
	('01a2cbea-b0b3-7000-81a8-e7a34dd530ca', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'b42e5a2ddda7890742bcf8df0ab5195b538cefe0bdfc9413410ff5df53b3b9fa', NULL, '{"capabilities":["platform.http"],"permissions":{"allowed_urls":["http://127.0.0.1:44645/*"]},"scriptyard:schema-rules":2}', '{"index.js":"import { waitFor } from \"scriptyard\";\nexport default { async fetch(request) {\n  const headers = { authorization: request.headers.get(\"authorization\"), cookie: request.headers.get(\"cookie\") };\n  const before = await (await fetch(\"http://127.0.0.1:44645/visitor?before\", { headers })).json();\n  const text = await request.text();\n  await waitFor(\"go\");\n  return [text, before, await (await fetch(\"http://127.0.0.1:44645/visitor\", { headers })).json()];\n} };"}', '{"code":"// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = { async fetch(request) {\n  const headers = { authorization: request.headers.get(\"authorization\"), cookie: request.headers.get(\"cookie\") };\n  const before = await (await fetch(\"http://127.0.0.1:44645/visitor?before\", { headers })).json();\n  const text = await request.text();\n  await waitFor(\"go\");\n  return [text, before, await (await fetch(\"http://127.0.0.1:44645/visitor\", { headers })).json()];\n} };\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { waitFor } from \\\"scriptyard\\\";\\nexport default { async fetch(request) {\\n  const headers = { authorization: request.headers.get(\\\"authorization\\\"), cookie: request.headers.get(\\\"cookie\\\") };\\n  const before = await (await fetch(\\\"http://127.0.0.1:44645/visitor?before\\\", { headers })).json();\\n  const text = await request.text();\\n  await waitFor(\\\"go\\\");\\n  return [text, before, await (await fetch(\\\"http://127.0.0.1:44645/visitor\\\", { headers })).json()];\\n} };\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,EAAE,MAAM,MAAM,SAAS;AACpC,QAAM,UAAU,EAAE,eAAe,QAAQ,QAAQ,IAAI,eAAe,GAAG,QAAQ,QAAQ,QAAQ,IAAI,QAAQ,EAAE;AAC7G,QAAM,SAAS,OAAO,MAAM,MAAM,yCAAyC,EAAE,QAAQ,CAAC,GAAG,KAAK;AAC9F,QAAM,OAAO,MAAM,QAAQ,KAAK;AAChC,QAAM,QAAQ,IAAI;AAClB,SAAO,CAAC,MAAM,QAAQ,OAAO,MAAM,MAAM,kCAAkC,EAAE,QAAQ,CAAC,GAAG,KAAK,CAAC;AACjG,EAAE;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.http","resource":""},{"capability":"platform.net","resource":"http://127.0.0.1:44645/*"}]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:45.233306+00'),
	('01a2cbea-b262-7000-9691-28f2cd52f029', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '5c27dc04d6b0fbe470dfb6eda31d003cbe03cdcd020f04111f7372285a93ee63', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn [input, await waitFor(\"go\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return [input, await waitFor(\"go\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn [input, await waitFor(\\\"go\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,CAAC,OAAO,MAAM,QAAQ,IAAI,CAAC;AAClC,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:45.664579+00'),
	('01a2cbea-b45d-7000-82e2-1ddcafcb5501', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '629a46ff3c9a8fd5fb745bfbb215912651be7cf95077402c6b974b3e4146f9bf', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconsole.log(await signalUrl(\"first\"));\nconsole.log(await signalUrl(\"second\", { title: \"Approve A-17?\" }));\nreturn [await waitFor(\"second\"), await waitFor(\"first\")];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar signalUrl = /* @__PURE__ */ (() => globalThis.scriptyard.signalUrl)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  console.log(await signalUrl(\"first\"));\n  console.log(await signalUrl(\"second\", { title: \"Approve A-17?\" }));\n  return [await waitFor(\"second\"), await waitFor(\"first\")];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconsole.log(await signalUrl(\\\"first\\\"));\\nconsole.log(await signalUrl(\\\"second\\\", { title: \\\"Approve A-17?\\\" }));\\nreturn [await waitFor(\\\"second\\\"), await waitFor(\\\"first\\\")];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Y,uB,W,W,W;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,UAAQ,IAAI,MAAM,UAAU,OAAO,CAAC;AACpC,UAAQ,IAAI,MAAM,UAAU,UAAU,EAAE,OAAO,gBAAgB,CAAC,CAAC;AACjE,SAAO,CAAC,MAAM,QAAQ,QAAQ,GAAG,MAAM,QAAQ,OAAO,CAAC;AACvD,GAJe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:46.170242+00'),
	('01a2cbea-b4e0-7000-85fe-6b990b5c3d4d', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '022d4a9c62772b535bc7a58ccf733af761450629c6726bdd66897f927779110b', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nconst [startedMs, elapsedMs] = [Date.now(), performance.now()];\nconsole.log(\"before\");\nawait sleep(\"8s\");\nreturn [Date.now() - startedMs >= 7900, performance.now() - elapsedMs >= 7900];\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar sleep = /* @__PURE__ */ (() => globalThis.scriptyard.sleep)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  const [startedMs, elapsedMs] = [Date.now(), performance.now()];\n  console.log(\"before\");\n  await sleep(\"8s\");\n  return [Date.now() - startedMs >= 7900, performance.now() - elapsedMs >= 7900];\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nconst [startedMs, elapsedMs] = [Date.now(), performance.now()];\\nconsole.log(\\\"before\\\");\\nawait sleep(\\\"8s\\\");\\nreturn [Date.now() - startedMs >= 7900, performance.now() - elapsedMs >= 7900];\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,QAAM,CAAC,WAAW,SAAS,IAAI,CAAC,KAAK,IAAI,GAAG,YAAY,IAAI,CAAC;AAC7D,UAAQ,IAAI,QAAQ;AACpB,QAAM,MAAM,IAAI;AAChB,SAAO,CAAC,KAAK,IAAI,IAAI,aAAa,MAAM,YAAY,IAAI,IAAI,aAAa,IAAI;AAC7E,GALe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:46.301869+00'),
	('01a2cbea-b504-7000-aa4a-8f5845b0dbdd', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '0ef9ca75926d06e9314010a2d582267c64f492efda280e1efa3137fa3a1e0d1f', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn waitFor(\"go\", { timeout: \"8s\" }).catch((error) => [error.name, error.code]);\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return waitFor(\"go\", { timeout: \"8s\" }).catch((error) => [error.name, error.code]);\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn waitFor(\\\"go\\\", { timeout: \\\"8s\\\" }).catch((error) => [error.name, error.code]);\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,QAAQ,MAAM,EAAE,SAAS,KAAK,CAAC,EAAE,MAAM,CAAC,UAAU,CAAC,MAAM,MAAM,MAAM,IAAI,CAAC;AACjF,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:46.338187+00'),
	('01a2cbea-b527-7000-a36f-0685bb3933fa', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '3b375e5ba0a62aff7323933bc3fb9e4758985172e54ee9afb837d9dcd295cd1e', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn Promise.race([waitFor(\"go\"), sleep(\"8s\").then(() => \"slept\")]);\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar sleep = /* @__PURE__ */ (() => globalThis.scriptyard.sleep)();\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return Promise.race([waitFor(\"go\"), sleep(\"8s\").then(() => \"slept\")]);\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn Promise.race([waitFor(\\\"go\\\"), sleep(\\\"8s\\\").then(() => \\\"slept\\\")]);\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,QAAQ,KAAK,CAAC,QAAQ,IAAI,GAAG,MAAM,IAAI,EAAE,KAAK,MAAM,OAAO,CAAC,CAAC;AACpE,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:46.373903+00'),
	('01a2cbea-b551-7000-a06d-33dcd2d9e69b', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', '9b0b57e894176c72db5892808abf098c55a428f0408ff8d22e4841e83aa7018e', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \"scriptyard\";\nexport default async (input) => {\nreturn Promise.race([waitFor(\"go\"), new Promise((done) => setTimeout(done, 8000, \"rang\"))]);\n};"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar waitFor = /* @__PURE__ */ (() => globalThis.scriptyard.waitFor)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (input) => {\n  return Promise.race([waitFor(\"go\"), new Promise((done) => setTimeout(done, 8e3, \"rang\"))]);\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { db, kv, queue, secret, signalUrl, sleep, waitFor } from \\\"scriptyard\\\";\\nexport default async (input) => {\\nreturn Promise.race([waitFor(\\\"go\\\"), new Promise((done) => setTimeout(done, 8000, \\\"rang\\\"))]);\\n};\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,U,uB,W,W,S;;;AACA,IAAO,qBAAQ,8BAAO,UAAU;AAChC,SAAO,QAAQ,KAAK,CAAC,QAAQ,IAAI,GAAG,IAAI,QAAQ,CAAC,SAAS,WAAW,MAAM,KAAM,MAAM,CAAC,CAAC,CAAC;AAC1F,GAFe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:46.41527+00'),
	('01a2cbea-e109-7000-a820-330b9ab2c77d', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'ea8fd2f749402f05b66ed4602271153bd62fe51b4d4d774140951af7f7c98163', NULL, '{"scriptyard:schema-rules":2}', '{"index.js":"export default (input) => { if (input === \"fail\") throw new Error(\"card declined\"); return input }"}', '{"code":"export default (input) => { if (input === \"fail\") throw new Error(\"card declined\"); return input }","format":"module","platform":2,"map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:44:57.607571+00'),
	('01a2cbea-efd1-7000-b740-0d0b37c21f8b', 1, '01a2cbea-456d-7000-9085-a1a7474cbeee', 'fc14e98e58a209bc9037f60db38a3d8251f2a9500f9bb72cf57a39ccbb1cbca1', NULL, '{"capabilities":["platform.kv"],"scriptyard:schema-rules":2}', '{"index.js":"1"}', '{"code":"\n(async function(){let $value;\n $value=(1);\n;return $value})","format":"plain","platform":2,"map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"1\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '[]', '[]', false, '[]', 'key:01a2cbea-4571-7000-a71f-db5814e8c8d6', '2026-12-31 11:45:01.387538+00');


--
-- Data for Name: dedup; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.dedup VALUES
	('turns', '01a2cbea-456d-7000-9085-a1a7474cbeee', '172', NULL);


--
-- Data for Name: dedup_next; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: event; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.event VALUES
	('turns', 1, 'added', '{"name": "turn", "jobId": "1"}', 1798717462757),
	('turns', 2, 'waiting', '{"jobId": "1"}', 1798717462758),
	('turns', 3, 'active', '{"prev": "waiting", "jobId": "1"}', 1798717462764),
	('turns', 4, 'deduplicated', '{"jobId": "1", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "2"}', 1798717462768),
	('turns', 5, 'completed', '{"prev": "active", "jobId": "1", "returnvalue": "null"}', 1798717462796),
	('turns', 6, 'waiting', '{"jobId": "2"}', 1798717462802),
	('turns', 7, 'active', '{"prev": "waiting", "jobId": "2"}', 1798717462803),
	('turns', 8, 'completed', '{"prev": "active", "jobId": "2", "returnvalue": "null"}', 1798717462830),
	('turns', 9, 'drained', '{}', 1798717462835),
	('turns', 10, 'added', '{"name": "turn", "jobId": "3"}', 1798717462919),
	('turns', 11, 'waiting', '{"jobId": "3"}', 1798717462919),
	('turns', 12, 'active', '{"prev": "waiting", "jobId": "3"}', 1798717462926),
	('turns', 13, 'completed', '{"prev": "active", "jobId": "3", "returnvalue": "null"}', 1798717462937),
	('turns', 14, 'drained', '{}', 1798717462938),
	('turns', 15, 'added', '{"name": "turn", "jobId": "4"}', 1798717465903),
	('turns', 16, 'waiting', '{"jobId": "4"}', 1798717465903),
	('turns', 17, 'active', '{"prev": "waiting", "jobId": "4"}', 1798717465906),
	('turns', 18, 'completed', '{"prev": "active", "jobId": "4", "returnvalue": "null"}', 1798717465915),
	('turns', 19, 'drained', '{}', 1798717465916),
	('turns', 20, 'added', '{"name": "turn", "jobId": "5"}', 1798717466035),
	('turns', 21, 'waiting', '{"jobId": "5"}', 1798717466035),
	('turns', 22, 'active', '{"prev": "waiting", "jobId": "5"}', 1798717466038),
	('turns', 23, 'completed', '{"prev": "active", "jobId": "5", "returnvalue": "null"}', 1798717466045),
	('turns', 24, 'drained', '{}', 1798717466046),
	('turns', 25, 'added', '{"name": "turn", "jobId": "6"}', 1798717466413),
	('turns', 26, 'waiting', '{"jobId": "6"}', 1798717466413),
	('turns', 27, 'active', '{"prev": "waiting", "jobId": "6"}', 1798717466432),
	('turns', 28, 'completed', '{"prev": "active", "jobId": "6", "returnvalue": "null"}', 1798717466452),
	('turns', 29, 'drained', '{}', 1798717466452),
	('turns', 30, 'added', '{"name": "turn", "jobId": "7"}', 1798717466806),
	('turns', 31, 'waiting', '{"jobId": "7"}', 1798717466806),
	('turns', 32, 'active', '{"prev": "waiting", "jobId": "7"}', 1798717466813),
	('turns', 33, 'completed', '{"prev": "active", "jobId": "7", "returnvalue": "null"}', 1798717466833),
	('turns', 34, 'drained', '{}', 1798717466834),
	('turns', 35, 'added', '{"name": "turn", "jobId": "8"}', 1798717466930),
	('turns', 36, 'waiting', '{"jobId": "8"}', 1798717466930),
	('turns', 37, 'active', '{"prev": "waiting", "jobId": "8"}', 1798717466942),
	('turns', 38, 'completed', '{"prev": "active", "jobId": "8", "returnvalue": "null"}', 1798717466954),
	('turns', 39, 'drained', '{}', 1798717466955),
	('turns', 40, 'added', '{"name": "turn", "jobId": "9"}', 1798717467018),
	('turns', 41, 'waiting', '{"jobId": "9"}', 1798717467019),
	('turns', 42, 'active', '{"prev": "waiting", "jobId": "9"}', 1798717467021),
	('turns', 43, 'completed', '{"prev": "active", "jobId": "9", "returnvalue": "null"}', 1798717467039),
	('turns', 44, 'drained', '{}', 1798717467039),
	('turns', 45, 'added', '{"name": "turn", "jobId": "10"}', 1798717467087),
	('turns', 46, 'waiting', '{"jobId": "10"}', 1798717467087),
	('turns', 47, 'active', '{"prev": "waiting", "jobId": "10"}', 1798717467089),
	('turns', 48, 'completed', '{"prev": "active", "jobId": "10", "returnvalue": "null"}', 1798717467097),
	('turns', 49, 'drained', '{}', 1798717467097),
	('turns', 50, 'added', '{"name": "turn", "jobId": "11"}', 1798717467132),
	('turns', 51, 'waiting', '{"jobId": "11"}', 1798717467132),
	('turns', 52, 'active', '{"prev": "waiting", "jobId": "11"}', 1798717467139),
	('turns', 53, 'completed', '{"prev": "active", "jobId": "11", "returnvalue": "null"}', 1798717467152),
	('turns', 54, 'drained', '{}', 1798717467153),
	('turns', 55, 'added', '{"name": "turn", "jobId": "12"}', 1798717467233),
	('turns', 56, 'waiting', '{"jobId": "12"}', 1798717467233),
	('turns', 57, 'active', '{"prev": "waiting", "jobId": "12"}', 1798717467238),
	('turns', 58, 'completed', '{"prev": "active", "jobId": "12", "returnvalue": "null"}', 1798717467244),
	('turns', 59, 'drained', '{}', 1798717467245),
	('turns', 60, 'added', '{"name": "turn", "jobId": "13"}', 1798717467269),
	('turns', 61, 'waiting', '{"jobId": "13"}', 1798717467269),
	('turns', 62, 'active', '{"prev": "waiting", "jobId": "13"}', 1798717467270),
	('turns', 63, 'completed', '{"prev": "active", "jobId": "13", "returnvalue": "null"}', 1798717467276),
	('turns', 64, 'drained', '{}', 1798717467277),
	('turns', 65, 'added', '{"name": "turn", "jobId": "14"}', 1798717467414),
	('turns', 66, 'waiting', '{"jobId": "14"}', 1798717467414),
	('turns', 67, 'active', '{"prev": "waiting", "jobId": "14"}', 1798717467419),
	('turns', 68, 'completed', '{"prev": "active", "jobId": "14", "returnvalue": "null"}', 1798717467427),
	('turns', 69, 'drained', '{}', 1798717467428),
	('turns', 70, 'added', '{"name": "turn", "jobId": "15"}', 1798717467481),
	('turns', 71, 'waiting', '{"jobId": "15"}', 1798717467481),
	('turns', 72, 'active', '{"prev": "waiting", "jobId": "15"}', 1798717467484),
	('turns', 73, 'completed', '{"prev": "active", "jobId": "15", "returnvalue": "null"}', 1798717467490),
	('turns', 74, 'drained', '{}', 1798717467490),
	('turns', 75, 'added', '{"name": "turn", "jobId": "16"}', 1798717467574),
	('turns', 76, 'waiting', '{"jobId": "16"}', 1798717467574),
	('turns', 77, 'active', '{"prev": "waiting", "jobId": "16"}', 1798717467575),
	('turns', 78, 'completed', '{"prev": "active", "jobId": "16", "returnvalue": "null"}', 1798717467584),
	('turns', 79, 'drained', '{}', 1798717467584),
	('turns', 80, 'added', '{"name": "turn", "jobId": "17"}', 1798717467612),
	('turns', 81, 'waiting', '{"jobId": "17"}', 1798717467613),
	('turns', 82, 'active', '{"prev": "waiting", "jobId": "17"}', 1798717467617),
	('turns', 83, 'completed', '{"prev": "active", "jobId": "17", "returnvalue": "null"}', 1798717467626),
	('turns', 84, 'drained', '{}', 1798717467626),
	('turns', 85, 'added', '{"name": "turn", "jobId": "18"}', 1798717467645),
	('turns', 86, 'waiting', '{"jobId": "18"}', 1798717467646),
	('turns', 90, 'added', '{"name": "turn", "jobId": "19"}', 1798717467690),
	('turns', 91, 'waiting', '{"jobId": "19"}', 1798717467691),
	('turns', 95, 'added', '{"name": "turn", "jobId": "20"}', 1798717467761),
	('turns', 96, 'waiting', '{"jobId": "20"}', 1798717467761),
	('turns', 100, 'added', '{"name": "turn", "jobId": "21"}', 1798717467834),
	('turns', 101, 'waiting', '{"jobId": "21"}', 1798717467835),
	('turns', 105, 'added', '{"name": "turn", "jobId": "22"}', 1798717467875),
	('turns', 106, 'waiting', '{"jobId": "22"}', 1798717467875),
	('turns', 110, 'added', '{"name": "turn", "jobId": "23"}', 1798717467914),
	('turns', 111, 'waiting', '{"jobId": "23"}', 1798717467914),
	('turns', 115, 'added', '{"name": "turn", "jobId": "24"}', 1798717468058),
	('turns', 116, 'waiting', '{"jobId": "24"}', 1798717468058),
	('turns', 120, 'added', '{"name": "turn", "jobId": "25"}', 1798717468147),
	('turns', 121, 'waiting', '{"jobId": "25"}', 1798717468147),
	('turns', 125, 'added', '{"name": "turn", "jobId": "26"}', 1798717468235),
	('turns', 126, 'waiting', '{"jobId": "26"}', 1798717468235),
	('turns', 130, 'added', '{"name": "turn", "jobId": "27"}', 1798717469542),
	('turns', 131, 'waiting', '{"jobId": "27"}', 1798717469542),
	('turns', 135, 'added', '{"name": "turn", "jobId": "28"}', 1798717469589),
	('turns', 136, 'waiting', '{"jobId": "28"}', 1798717469589),
	('turns', 140, 'added', '{"name": "turn", "jobId": "29"}', 1798717471042),
	('turns', 141, 'waiting', '{"jobId": "29"}', 1798717471042),
	('turns', 145, 'added', '{"name": "turn", "jobId": "30"}', 1798717471068),
	('turns', 146, 'waiting', '{"jobId": "30"}', 1798717471068),
	('turns', 150, 'added', '{"name": "turn", "jobId": "31"}', 1798717471118),
	('turns', 151, 'waiting', '{"jobId": "31"}', 1798717471118),
	('turns', 155, 'added', '{"name": "turn", "jobId": "32"}', 1798717471154),
	('turns', 156, 'waiting', '{"jobId": "32"}', 1798717471154),
	('turns', 160, 'added', '{"name": "turn", "jobId": "33"}', 1798717472542),
	('turns', 161, 'waiting', '{"jobId": "33"}', 1798717472542),
	('turns', 165, 'added', '{"name": "turn", "jobId": "34"}', 1798717472567),
	('turns', 166, 'waiting', '{"jobId": "34"}', 1798717472567),
	('turns', 170, 'added', '{"name": "turn", "jobId": "35"}', 1798717472636),
	('turns', 171, 'waiting', '{"jobId": "35"}', 1798717472636),
	('turns', 175, 'added', '{"name": "turn", "jobId": "36"}', 1798717472673),
	('turns', 176, 'waiting', '{"jobId": "36"}', 1798717472673),
	('turns', 180, 'added', '{"name": "turn", "jobId": "37"}', 1798717474045),
	('turns', 181, 'waiting', '{"jobId": "37"}', 1798717474045),
	('turns', 185, 'added', '{"name": "turn", "jobId": "38"}', 1798717474106),
	('turns', 186, 'waiting', '{"jobId": "38"}', 1798717474106),
	('turns', 187, 'deduplicated', '{"jobId": "38", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "39"}', 1798717474108),
	('turns', 191, 'added', '{"name": "turn", "jobId": "40"}', 1798717475552),
	('turns', 192, 'waiting', '{"jobId": "40"}', 1798717475552),
	('turns', 196, 'added', '{"name": "turn", "jobId": "41"}', 1798717475588),
	('turns', 197, 'waiting', '{"jobId": "41"}', 1798717475588),
	('turns', 201, 'added', '{"name": "turn", "jobId": "42"}', 1798717475654),
	('turns', 202, 'waiting', '{"jobId": "42"}', 1798717475654),
	('turns', 206, 'added', '{"name": "turn", "jobId": "43"}', 1798717475716),
	('turns', 207, 'waiting', '{"jobId": "43"}', 1798717475717),
	('turns', 211, 'added', '{"name": "turn", "jobId": "44"}', 1798717477060),
	('turns', 212, 'waiting', '{"jobId": "44"}', 1798717477060),
	('turns', 216, 'added', '{"name": "turn", "jobId": "45"}', 1798717477141),
	('turns', 217, 'waiting', '{"jobId": "45"}', 1798717477141),
	('turns', 221, 'added', '{"name": "turn", "jobId": "46"}', 1798717477239),
	('turns', 222, 'waiting', '{"jobId": "46"}', 1798717477239),
	('turns', 226, 'added', '{"name": "turn", "jobId": "47"}', 1798717477281),
	('turns', 227, 'waiting', '{"jobId": "47"}', 1798717477281),
	('turns', 231, 'added', '{"name": "turn", "jobId": "48"}', 1798717477348),
	('turns', 232, 'waiting', '{"jobId": "48"}', 1798717477348),
	('turns', 236, 'added', '{"name": "turn", "jobId": "49"}', 1798717477509),
	('turns', 237, 'waiting', '{"jobId": "49"}', 1798717477509),
	('turns', 241, 'added', '{"name": "turn", "jobId": "50"}', 1798717477576),
	('turns', 242, 'waiting', '{"jobId": "50"}', 1798717477576),
	('turns', 246, 'added', '{"name": "turn", "jobId": "51"}', 1798717477764),
	('turns', 247, 'waiting', '{"jobId": "51"}', 1798717477764),
	('turns', 251, 'added', '{"name": "turn", "jobId": "52"}', 1798717477867),
	('turns', 252, 'waiting', '{"jobId": "52"}', 1798717477867),
	('turns', 256, 'added', '{"name": "turn", "jobId": "53"}', 1798717477904),
	('turns', 257, 'waiting', '{"jobId": "53"}', 1798717477904),
	('turns', 261, 'added', '{"name": "turn", "jobId": "54"}', 1798717478022),
	('turns', 262, 'waiting', '{"jobId": "54"}', 1798717478022),
	('turns', 266, 'added', '{"name": "turn", "jobId": "55"}', 1798717478122),
	('turns', 267, 'waiting', '{"jobId": "55"}', 1798717478122),
	('turns', 271, 'added', '{"name": "turn", "jobId": "56"}', 1798717478158),
	('turns', 272, 'waiting', '{"jobId": "56"}', 1798717478158),
	('turns', 276, 'added', '{"name": "turn", "jobId": "57"}', 1798717478242),
	('turns', 277, 'waiting', '{"jobId": "57"}', 1798717478242),
	('turns', 281, 'added', '{"name": "turn", "jobId": "58"}', 1798717478343),
	('turns', 282, 'waiting', '{"jobId": "58"}', 1798717478343),
	('turns', 286, 'added', '{"name": "turn", "jobId": "59"}', 1798717478377),
	('turns', 287, 'waiting', '{"jobId": "59"}', 1798717478377),
	('turns', 291, 'added', '{"name": "turn", "jobId": "60"}', 1798717478499),
	('turns', 292, 'waiting', '{"jobId": "60"}', 1798717478499),
	('turns', 294, 'deduplicated', '{"jobId": "60", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "61"}', 1798717478504),
	('turns', 87, 'active', '{"prev": "waiting", "jobId": "18"}', 1798717467649),
	('turns', 88, 'completed', '{"prev": "active", "jobId": "18", "returnvalue": "null"}', 1798717467666),
	('turns', 89, 'drained', '{}', 1798717467666),
	('turns', 92, 'active', '{"prev": "waiting", "jobId": "19"}', 1798717467695),
	('turns', 98, 'completed', '{"prev": "active", "jobId": "20", "returnvalue": "null"}', 1798717467771),
	('turns', 99, 'drained', '{}', 1798717467771),
	('turns', 103, 'completed', '{"prev": "active", "jobId": "21", "returnvalue": "null"}', 1798717467843),
	('turns', 104, 'drained', '{}', 1798717467844),
	('turns', 108, 'completed', '{"prev": "active", "jobId": "22", "returnvalue": "null"}', 1798717467881),
	('turns', 109, 'drained', '{}', 1798717467882),
	('turns', 113, 'completed', '{"prev": "active", "jobId": "23", "returnvalue": "null"}', 1798717467923),
	('turns', 114, 'drained', '{}', 1798717467924),
	('turns', 117, 'active', '{"prev": "waiting", "jobId": "24"}', 1798717468061),
	('turns', 123, 'completed', '{"prev": "active", "jobId": "25", "returnvalue": "null"}', 1798717468163),
	('turns', 124, 'drained', '{}', 1798717468164),
	('turns', 138, 'completed', '{"prev": "active", "jobId": "28", "returnvalue": "null"}', 1798717469598),
	('turns', 139, 'drained', '{}', 1798717469599),
	('turns', 142, 'active', '{"prev": "waiting", "jobId": "29"}', 1798717471043),
	('turns', 143, 'completed', '{"prev": "active", "jobId": "29", "returnvalue": "null"}', 1798717471048),
	('turns', 144, 'drained', '{}', 1798717471048),
	('turns', 147, 'active', '{"prev": "waiting", "jobId": "30"}', 1798717471070),
	('turns', 152, 'active', '{"prev": "waiting", "jobId": "31"}', 1798717471121),
	('turns', 157, 'active', '{"prev": "waiting", "jobId": "32"}', 1798717471162),
	('turns', 163, 'completed', '{"prev": "active", "jobId": "33", "returnvalue": "null"}', 1798717472549),
	('turns', 164, 'drained', '{}', 1798717472549),
	('turns', 167, 'active', '{"prev": "waiting", "jobId": "34"}', 1798717472569),
	('turns', 173, 'completed', '{"prev": "active", "jobId": "35", "returnvalue": "null"}', 1798717472649),
	('turns', 174, 'drained', '{}', 1798717472650),
	('turns', 177, 'active', '{"prev": "waiting", "jobId": "36"}', 1798717472678),
	('turns', 183, 'completed', '{"prev": "active", "jobId": "37", "returnvalue": "null"}', 1798717474058),
	('turns', 184, 'drained', '{}', 1798717474058),
	('turns', 189, 'completed', '{"prev": "active", "jobId": "38", "returnvalue": "null"}', 1798717474114),
	('turns', 190, 'drained', '{}', 1798717474114),
	('turns', 199, 'completed', '{"prev": "active", "jobId": "41", "returnvalue": "null"}', 1798717475613),
	('turns', 200, 'drained', '{}', 1798717475616),
	('turns', 204, 'completed', '{"prev": "active", "jobId": "42", "returnvalue": "null"}', 1798717475665),
	('turns', 205, 'drained', '{}', 1798717475665),
	('turns', 208, 'active', '{"prev": "waiting", "jobId": "43"}', 1798717475721),
	('turns', 214, 'completed', '{"prev": "active", "jobId": "44", "returnvalue": "null"}', 1798717477070),
	('turns', 215, 'drained', '{}', 1798717477070),
	('turns', 218, 'active', '{"prev": "waiting", "jobId": "45"}', 1798717477145),
	('turns', 224, 'completed', '{"prev": "active", "jobId": "46", "returnvalue": "null"}', 1798717477253),
	('turns', 225, 'drained', '{}', 1798717477253),
	('turns', 229, 'completed', '{"prev": "active", "jobId": "47", "returnvalue": "null"}', 1798717477293),
	('turns', 230, 'drained', '{}', 1798717477293),
	('turns', 244, 'completed', '{"prev": "active", "jobId": "50", "returnvalue": "null"}', 1798717477590),
	('turns', 245, 'drained', '{}', 1798717477593),
	('turns', 248, 'active', '{"prev": "waiting", "jobId": "51"}', 1798717477769),
	('turns', 254, 'completed', '{"prev": "active", "jobId": "52", "returnvalue": "null"}', 1798717477874),
	('turns', 255, 'drained', '{}', 1798717477875),
	('turns', 258, 'active', '{"prev": "waiting", "jobId": "53"}', 1798717477905),
	('turns', 264, 'completed', '{"prev": "active", "jobId": "54", "returnvalue": "null"}', 1798717478031),
	('turns', 265, 'drained', '{}', 1798717478031),
	('turns', 268, 'active', '{"prev": "waiting", "jobId": "55"}', 1798717478127),
	('turns', 273, 'active', '{"prev": "waiting", "jobId": "56"}', 1798717478165),
	('turns', 284, 'completed', '{"prev": "active", "jobId": "58", "returnvalue": "null"}', 1798717478356),
	('turns', 285, 'drained', '{}', 1798717478356),
	('turns', 295, 'completed', '{"prev": "active", "jobId": "60", "returnvalue": "null"}', 1798717478509),
	('turns', 296, 'waiting', '{"jobId": "61"}', 1798717478512),
	('turns', 297, 'active', '{"prev": "waiting", "jobId": "61"}', 1798717478512),
	('turns', 303, 'completed', '{"prev": "active", "jobId": "62", "returnvalue": "null"}', 1798717478581),
	('turns', 304, 'drained', '{}', 1798717478581),
	('turns', 307, 'active', '{"prev": "waiting", "jobId": "63"}', 1798717478605),
	('turns', 313, 'completed', '{"prev": "active", "jobId": "64", "returnvalue": "null"}', 1798717478697),
	('turns', 314, 'drained', '{}', 1798717478697),
	('turns', 318, 'completed', '{"prev": "active", "jobId": "65", "returnvalue": "null"}', 1798717478765),
	('turns', 319, 'drained', '{}', 1798717478765),
	('turns', 322, 'active', '{"prev": "waiting", "jobId": "66"}', 1798717478788),
	('turns', 323, 'completed', '{"prev": "active", "jobId": "66", "returnvalue": "null"}', 1798717478793),
	('turns', 324, 'drained', '{}', 1798717478793),
	('turns', 327, 'active', '{"prev": "waiting", "jobId": "67"}', 1798717478819),
	('turns', 333, 'completed', '{"prev": "active", "jobId": "68", "returnvalue": "null"}', 1798717478900),
	('turns', 334, 'drained', '{}', 1798717478900),
	('turns', 337, 'active', '{"prev": "waiting", "jobId": "69"}', 1798717478921),
	('turns', 342, 'active', '{"prev": "waiting", "jobId": "70"}', 1798717479040),
	('turns', 347, 'active', '{"prev": "waiting", "jobId": "71"}', 1798717479108),
	('turns', 358, 'completed', '{"prev": "active", "jobId": "73", "returnvalue": "null"}', 1798717479290),
	('turns', 359, 'drained', '{}', 1798717479291),
	('turns', 362, 'active', '{"prev": "waiting", "jobId": "74"}', 1798717479347),
	('turns', 373, 'completed', '{"prev": "active", "jobId": "76", "returnvalue": "null"}', 1798717479515),
	('turns', 374, 'drained', '{}', 1798717479516),
	('turns', 377, 'active', '{"prev": "waiting", "jobId": "77"}', 1798717479610),
	('turns', 382, 'active', '{"prev": "waiting", "jobId": "78"}', 1798717479633),
	('turns', 93, 'completed', '{"prev": "active", "jobId": "19", "returnvalue": "null"}', 1798717467705),
	('turns', 94, 'drained', '{}', 1798717467705),
	('turns', 97, 'active', '{"prev": "waiting", "jobId": "20"}', 1798717467764),
	('turns', 102, 'active', '{"prev": "waiting", "jobId": "21"}', 1798717467838),
	('turns', 107, 'active', '{"prev": "waiting", "jobId": "22"}', 1798717467876),
	('turns', 112, 'active', '{"prev": "waiting", "jobId": "23"}', 1798717467916),
	('turns', 118, 'completed', '{"prev": "active", "jobId": "24", "returnvalue": "null"}', 1798717468074),
	('turns', 119, 'drained', '{}', 1798717468075),
	('turns', 122, 'active', '{"prev": "waiting", "jobId": "25"}', 1798717468149),
	('turns', 127, 'active', '{"prev": "waiting", "jobId": "26"}', 1798717468247),
	('turns', 128, 'completed', '{"prev": "active", "jobId": "26", "returnvalue": "null"}', 1798717468261),
	('turns', 129, 'drained', '{}', 1798717468266),
	('turns', 132, 'active', '{"prev": "waiting", "jobId": "27"}', 1798717469547),
	('turns', 133, 'completed', '{"prev": "active", "jobId": "27", "returnvalue": "null"}', 1798717469557),
	('turns', 134, 'drained', '{}', 1798717469557),
	('turns', 137, 'active', '{"prev": "waiting", "jobId": "28"}', 1798717469591),
	('turns', 148, 'completed', '{"prev": "active", "jobId": "30", "returnvalue": "null"}', 1798717471075),
	('turns', 149, 'drained', '{}', 1798717471075),
	('turns', 153, 'completed', '{"prev": "active", "jobId": "31", "returnvalue": "null"}', 1798717471127),
	('turns', 154, 'drained', '{}', 1798717471128),
	('turns', 158, 'completed', '{"prev": "active", "jobId": "32", "returnvalue": "null"}', 1798717471167),
	('turns', 159, 'drained', '{}', 1798717471168),
	('turns', 162, 'active', '{"prev": "waiting", "jobId": "33"}', 1798717472544),
	('turns', 168, 'completed', '{"prev": "active", "jobId": "34", "returnvalue": "null"}', 1798717472574),
	('turns', 169, 'drained', '{}', 1798717472575),
	('turns', 172, 'active', '{"prev": "waiting", "jobId": "35"}', 1798717472639),
	('turns', 178, 'completed', '{"prev": "active", "jobId": "36", "returnvalue": "null"}', 1798717472684),
	('turns', 179, 'drained', '{}', 1798717472685),
	('turns', 182, 'active', '{"prev": "waiting", "jobId": "37"}', 1798717474050),
	('turns', 188, 'active', '{"prev": "waiting", "jobId": "38"}', 1798717474110),
	('turns', 193, 'active', '{"prev": "waiting", "jobId": "40"}', 1798717475562),
	('turns', 194, 'completed', '{"prev": "active", "jobId": "40", "returnvalue": "null"}', 1798717475569),
	('turns', 195, 'drained', '{}', 1798717475569),
	('turns', 198, 'active', '{"prev": "waiting", "jobId": "41"}', 1798717475589),
	('turns', 203, 'active', '{"prev": "waiting", "jobId": "42"}', 1798717475658),
	('turns', 209, 'completed', '{"prev": "active", "jobId": "43", "returnvalue": "null"}', 1798717475730),
	('turns', 210, 'drained', '{}', 1798717475731),
	('turns', 213, 'active', '{"prev": "waiting", "jobId": "44"}', 1798717477061),
	('turns', 219, 'completed', '{"prev": "active", "jobId": "45", "returnvalue": "null"}', 1798717477154),
	('turns', 220, 'drained', '{}', 1798717477154),
	('turns', 223, 'active', '{"prev": "waiting", "jobId": "46"}', 1798717477244),
	('turns', 228, 'active', '{"prev": "waiting", "jobId": "47"}', 1798717477287),
	('turns', 233, 'active', '{"prev": "waiting", "jobId": "48"}', 1798717477351),
	('turns', 234, 'completed', '{"prev": "active", "jobId": "48", "returnvalue": "null"}', 1798717477359),
	('turns', 235, 'drained', '{}', 1798717477359),
	('turns', 238, 'active', '{"prev": "waiting", "jobId": "49"}', 1798717477517),
	('turns', 239, 'completed', '{"prev": "active", "jobId": "49", "returnvalue": "null"}', 1798717477529),
	('turns', 240, 'drained', '{}', 1798717477529),
	('turns', 243, 'active', '{"prev": "waiting", "jobId": "50"}', 1798717477581),
	('turns', 249, 'completed', '{"prev": "active", "jobId": "51", "returnvalue": "null"}', 1798717477783),
	('turns', 250, 'drained', '{}', 1798717477784),
	('turns', 253, 'active', '{"prev": "waiting", "jobId": "52"}', 1798717477870),
	('turns', 259, 'completed', '{"prev": "active", "jobId": "53", "returnvalue": "null"}', 1798717477909),
	('turns', 260, 'drained', '{}', 1798717477910),
	('turns', 263, 'active', '{"prev": "waiting", "jobId": "54"}', 1798717478026),
	('turns', 269, 'completed', '{"prev": "active", "jobId": "55", "returnvalue": "null"}', 1798717478135),
	('turns', 270, 'drained', '{}', 1798717478135),
	('turns', 274, 'completed', '{"prev": "active", "jobId": "56", "returnvalue": "null"}', 1798717478172),
	('turns', 275, 'drained', '{}', 1798717478172),
	('turns', 278, 'active', '{"prev": "waiting", "jobId": "57"}', 1798717478249),
	('turns', 279, 'completed', '{"prev": "active", "jobId": "57", "returnvalue": "null"}', 1798717478257),
	('turns', 280, 'drained', '{}', 1798717478257),
	('turns', 283, 'active', '{"prev": "waiting", "jobId": "58"}', 1798717478351),
	('turns', 288, 'active', '{"prev": "waiting", "jobId": "59"}', 1798717478382),
	('turns', 289, 'completed', '{"prev": "active", "jobId": "59", "returnvalue": "null"}', 1798717478387),
	('turns', 290, 'drained', '{}', 1798717478388),
	('turns', 293, 'active', '{"prev": "waiting", "jobId": "60"}', 1798717478503),
	('turns', 298, 'completed', '{"prev": "active", "jobId": "61", "returnvalue": "null"}', 1798717478521),
	('turns', 299, 'drained', '{}', 1798717478521),
	('turns', 302, 'active', '{"prev": "waiting", "jobId": "62"}', 1798717478577),
	('turns', 308, 'completed', '{"prev": "active", "jobId": "63", "returnvalue": "null"}', 1798717478610),
	('turns', 309, 'drained', '{}', 1798717478611),
	('turns', 312, 'active', '{"prev": "waiting", "jobId": "64"}', 1798717478688),
	('turns', 317, 'active', '{"prev": "waiting", "jobId": "65"}', 1798717478760),
	('turns', 328, 'completed', '{"prev": "active", "jobId": "67", "returnvalue": "null"}', 1798717478828),
	('turns', 329, 'drained', '{}', 1798717478828),
	('turns', 332, 'active', '{"prev": "waiting", "jobId": "68"}', 1798717478894),
	('turns', 338, 'completed', '{"prev": "active", "jobId": "69", "returnvalue": "null"}', 1798717478925),
	('turns', 339, 'drained', '{}', 1798717478925),
	('turns', 343, 'completed', '{"prev": "active", "jobId": "70", "returnvalue": "null"}', 1798717479045),
	('turns', 344, 'drained', '{}', 1798717479045),
	('turns', 348, 'completed', '{"prev": "active", "jobId": "71", "returnvalue": "null"}', 1798717479112),
	('turns', 349, 'drained', '{}', 1798717479113),
	('turns', 300, 'added', '{"name": "turn", "jobId": "62"}', 1798717478575),
	('turns', 301, 'waiting', '{"jobId": "62"}', 1798717478575),
	('turns', 305, 'added', '{"name": "turn", "jobId": "63"}', 1798717478602),
	('turns', 306, 'waiting', '{"jobId": "63"}', 1798717478602),
	('turns', 310, 'added', '{"name": "turn", "jobId": "64"}', 1798717478686),
	('turns', 311, 'waiting', '{"jobId": "64"}', 1798717478686),
	('turns', 315, 'added', '{"name": "turn", "jobId": "65"}', 1798717478755),
	('turns', 316, 'waiting', '{"jobId": "65"}', 1798717478755),
	('turns', 320, 'added', '{"name": "turn", "jobId": "66"}', 1798717478784),
	('turns', 321, 'waiting', '{"jobId": "66"}', 1798717478785),
	('turns', 325, 'added', '{"name": "turn", "jobId": "67"}', 1798717478818),
	('turns', 326, 'waiting', '{"jobId": "67"}', 1798717478818),
	('turns', 330, 'added', '{"name": "turn", "jobId": "68"}', 1798717478892),
	('turns', 331, 'waiting', '{"jobId": "68"}', 1798717478893),
	('turns', 335, 'added', '{"name": "turn", "jobId": "69"}', 1798717478918),
	('turns', 336, 'waiting', '{"jobId": "69"}', 1798717478918),
	('turns', 340, 'added', '{"name": "turn", "jobId": "70"}', 1798717479034),
	('turns', 341, 'waiting', '{"jobId": "70"}', 1798717479034),
	('turns', 345, 'added', '{"name": "turn", "jobId": "71"}', 1798717479107),
	('turns', 346, 'waiting', '{"jobId": "71"}', 1798717479107),
	('turns', 350, 'added', '{"name": "turn", "jobId": "72"}', 1798717479158),
	('turns', 351, 'waiting', '{"jobId": "72"}', 1798717479158),
	('turns', 355, 'added', '{"name": "turn", "jobId": "73"}', 1798717479285),
	('turns', 356, 'waiting', '{"jobId": "73"}', 1798717479286),
	('turns', 360, 'added', '{"name": "turn", "jobId": "74"}', 1798717479345),
	('turns', 361, 'waiting', '{"jobId": "74"}', 1798717479345),
	('turns', 365, 'added', '{"name": "turn", "jobId": "75"}', 1798717479396),
	('turns', 366, 'waiting', '{"jobId": "75"}', 1798717479396),
	('turns', 370, 'added', '{"name": "turn", "jobId": "76"}', 1798717479510),
	('turns', 371, 'waiting', '{"jobId": "76"}', 1798717479510),
	('turns', 375, 'added', '{"name": "turn", "jobId": "77"}', 1798717479604),
	('turns', 376, 'waiting', '{"jobId": "77"}', 1798717479604),
	('turns', 380, 'added', '{"name": "turn", "jobId": "78"}', 1798717479631),
	('turns', 381, 'waiting', '{"jobId": "78"}', 1798717479632),
	('turns', 385, 'added', '{"name": "turn", "jobId": "79"}', 1798717479865),
	('turns', 386, 'waiting', '{"jobId": "79"}', 1798717479865),
	('turns', 390, 'added', '{"name": "turn", "jobId": "80"}', 1798717479958),
	('turns', 391, 'waiting', '{"jobId": "80"}', 1798717479958),
	('turns', 395, 'added', '{"name": "turn", "jobId": "81"}', 1798717479997),
	('turns', 396, 'waiting', '{"jobId": "81"}', 1798717479997),
	('turns', 400, 'added', '{"name": "turn", "jobId": "82"}', 1798717480147),
	('turns', 401, 'waiting', '{"jobId": "82"}', 1798717480147),
	('turns', 405, 'added', '{"name": "turn", "jobId": "83"}', 1798717480263),
	('turns', 406, 'waiting', '{"jobId": "83"}', 1798717480263),
	('turns', 410, 'added', '{"name": "turn", "jobId": "84"}', 1798717480289),
	('turns', 411, 'waiting', '{"jobId": "84"}', 1798717480289),
	('turns', 415, 'added', '{"name": "turn", "jobId": "85"}', 1798717480428),
	('turns', 416, 'waiting', '{"jobId": "85"}', 1798717480428),
	('turns', 420, 'added', '{"name": "turn", "jobId": "86"}', 1798717480515),
	('turns', 421, 'waiting', '{"jobId": "86"}', 1798717480516),
	('turns', 425, 'added', '{"name": "turn", "jobId": "87"}', 1798717480550),
	('turns', 426, 'waiting', '{"jobId": "87"}', 1798717480550),
	('turns', 430, 'added', '{"name": "turn", "jobId": "88"}', 1798717480651),
	('turns', 431, 'waiting', '{"jobId": "88"}', 1798717480651),
	('turns', 435, 'added', '{"name": "turn", "jobId": "89"}', 1798717480685),
	('turns', 436, 'waiting', '{"jobId": "89"}', 1798717480685),
	('turns', 440, 'added', '{"name": "turn", "jobId": "90"}', 1798717480711),
	('turns', 441, 'waiting', '{"jobId": "90"}', 1798717480711),
	('turns', 445, 'added', '{"name": "turn", "jobId": "91"}', 1798717480802),
	('turns', 446, 'waiting', '{"jobId": "91"}', 1798717480802),
	('turns', 450, 'added', '{"name": "turn", "jobId": "92"}', 1798717480860),
	('turns', 451, 'waiting', '{"jobId": "92"}', 1798717480860),
	('turns', 455, 'added', '{"name": "turn", "jobId": "93"}', 1798717480882),
	('turns', 456, 'waiting', '{"jobId": "93"}', 1798717480882),
	('turns', 460, 'added', '{"name": "turn", "jobId": "94"}', 1798717480914),
	('turns', 461, 'waiting', '{"jobId": "94"}', 1798717480914),
	('turns', 465, 'added', '{"name": "turn", "jobId": "95"}', 1798717480976),
	('turns', 466, 'waiting', '{"jobId": "95"}', 1798717480976),
	('turns', 470, 'added', '{"name": "turn", "jobId": "96"}', 1798717480994),
	('turns', 471, 'waiting', '{"jobId": "96"}', 1798717480994),
	('turns', 475, 'added', '{"name": "turn", "jobId": "97"}', 1798717481096),
	('turns', 476, 'waiting', '{"jobId": "97"}', 1798717481096),
	('turns', 480, 'added', '{"name": "turn", "jobId": "98"}', 1798717481166),
	('turns', 481, 'waiting', '{"jobId": "98"}', 1798717481166),
	('turns', 485, 'added', '{"name": "turn", "jobId": "99"}', 1798717481226),
	('turns', 486, 'waiting', '{"jobId": "99"}', 1798717481226),
	('turns', 490, 'added', '{"name": "turn", "jobId": "100"}', 1798717481264),
	('turns', 491, 'waiting', '{"jobId": "100"}', 1798717481264),
	('turns', 495, 'added', '{"name": "turn", "jobId": "101"}', 1798717481322),
	('turns', 496, 'waiting', '{"jobId": "101"}', 1798717481322),
	('turns', 500, 'added', '{"name": "turn", "jobId": "102"}', 1798717481349),
	('turns', 501, 'waiting', '{"jobId": "102"}', 1798717481349),
	('turns', 505, 'added', '{"name": "turn", "jobId": "103"}', 1798717481442),
	('turns', 506, 'waiting', '{"jobId": "103"}', 1798717481442),
	('turns', 510, 'added', '{"name": "turn", "jobId": "104"}', 1798717481513),
	('turns', 511, 'waiting', '{"jobId": "104"}', 1798717481513),
	('turns', 515, 'added', '{"name": "turn", "jobId": "105"}', 1798717481567),
	('turns', 516, 'waiting', '{"jobId": "105"}', 1798717481567),
	('turns', 352, 'active', '{"prev": "waiting", "jobId": "72"}', 1798717479160),
	('turns', 353, 'completed', '{"prev": "active", "jobId": "72", "returnvalue": "null"}', 1798717479172),
	('turns', 354, 'drained', '{}', 1798717479172),
	('turns', 357, 'active', '{"prev": "waiting", "jobId": "73"}', 1798717479287),
	('turns', 363, 'completed', '{"prev": "active", "jobId": "74", "returnvalue": "null"}', 1798717479353),
	('turns', 364, 'drained', '{}', 1798717479353),
	('turns', 367, 'active', '{"prev": "waiting", "jobId": "75"}', 1798717479399),
	('turns', 368, 'completed', '{"prev": "active", "jobId": "75", "returnvalue": "null"}', 1798717479406),
	('turns', 369, 'drained', '{}', 1798717479407),
	('turns', 372, 'active', '{"prev": "waiting", "jobId": "76"}', 1798717479512),
	('turns', 378, 'completed', '{"prev": "active", "jobId": "77", "returnvalue": "null"}', 1798717479615),
	('turns', 379, 'drained', '{}', 1798717479616),
	('turns', 383, 'completed', '{"prev": "active", "jobId": "78", "returnvalue": "null"}', 1798717479640),
	('turns', 384, 'drained', '{}', 1798717479640),
	('turns', 387, 'active', '{"prev": "waiting", "jobId": "79"}', 1798717479868),
	('turns', 392, 'active', '{"prev": "waiting", "jobId": "80"}', 1798717479960),
	('turns', 397, 'active', '{"prev": "waiting", "jobId": "81"}', 1798717479999),
	('turns', 403, 'completed', '{"prev": "active", "jobId": "82", "returnvalue": "null"}', 1798717480163),
	('turns', 404, 'drained', '{}', 1798717480163),
	('turns', 407, 'active', '{"prev": "waiting", "jobId": "83"}', 1798717480266),
	('turns', 412, 'active', '{"prev": "waiting", "jobId": "84"}', 1798717480292),
	('turns', 417, 'active', '{"prev": "waiting", "jobId": "85"}', 1798717480430),
	('turns', 418, 'completed', '{"prev": "active", "jobId": "85", "returnvalue": "null"}', 1798717480436),
	('turns', 419, 'drained', '{}', 1798717480437),
	('turns', 422, 'active', '{"prev": "waiting", "jobId": "86"}', 1798717480518),
	('turns', 427, 'active', '{"prev": "waiting", "jobId": "87"}', 1798717480551),
	('turns', 428, 'completed', '{"prev": "active", "jobId": "87", "returnvalue": "null"}', 1798717480557),
	('turns', 429, 'drained', '{}', 1798717480557),
	('turns', 432, 'active', '{"prev": "waiting", "jobId": "88"}', 1798717480653),
	('turns', 433, 'completed', '{"prev": "active", "jobId": "88", "returnvalue": "null"}', 1798717480657),
	('turns', 434, 'drained', '{}', 1798717480657),
	('turns', 437, 'active', '{"prev": "waiting", "jobId": "89"}', 1798717480688),
	('turns', 443, 'completed', '{"prev": "active", "jobId": "90", "returnvalue": "null"}', 1798717480718),
	('turns', 444, 'drained', '{}', 1798717480718),
	('turns', 447, 'active', '{"prev": "waiting", "jobId": "91"}', 1798717480804),
	('turns', 458, 'completed', '{"prev": "active", "jobId": "93", "returnvalue": "null"}', 1798717480888),
	('turns', 459, 'drained', '{}', 1798717480888),
	('turns', 463, 'completed', '{"prev": "active", "jobId": "94", "returnvalue": "null"}', 1798717480923),
	('turns', 464, 'drained', '{}', 1798717480923),
	('turns', 468, 'completed', '{"prev": "active", "jobId": "95", "returnvalue": "null"}', 1798717480983),
	('turns', 469, 'drained', '{}', 1798717480983),
	('turns', 472, 'active', '{"prev": "waiting", "jobId": "96"}', 1798717480997),
	('turns', 477, 'active', '{"prev": "waiting", "jobId": "97"}', 1798717481101),
	('turns', 483, 'completed', '{"prev": "active", "jobId": "98", "returnvalue": "null"}', 1798717481179),
	('turns', 484, 'drained', '{}', 1798717481180),
	('turns', 487, 'active', '{"prev": "waiting", "jobId": "99"}', 1798717481228),
	('turns', 493, 'completed', '{"prev": "active", "jobId": "100", "returnvalue": "null"}', 1798717481271),
	('turns', 494, 'drained', '{}', 1798717481271),
	('turns', 497, 'active', '{"prev": "waiting", "jobId": "101"}', 1798717481327),
	('turns', 503, 'completed', '{"prev": "active", "jobId": "102", "returnvalue": "null"}', 1798717481353),
	('turns', 504, 'drained', '{}', 1798717481353),
	('turns', 508, 'completed', '{"prev": "active", "jobId": "103", "returnvalue": "null"}', 1798717481449),
	('turns', 509, 'drained', '{}', 1798717481449),
	('turns', 513, 'completed', '{"prev": "active", "jobId": "104", "returnvalue": "null"}', 1798717481524),
	('turns', 514, 'drained', '{}', 1798717481524),
	('turns', 517, 'active', '{"prev": "waiting", "jobId": "105"}', 1798717481574),
	('turns', 522, 'active', '{"prev": "waiting", "jobId": "106"}', 1798717481775),
	('turns', 527, 'active', '{"prev": "waiting", "jobId": "107"}', 1798717481847),
	('turns', 532, 'active', '{"prev": "waiting", "jobId": "108"}', 1798717481869),
	('turns', 543, 'completed', '{"prev": "active", "jobId": "110", "returnvalue": "null"}', 1798717481989),
	('turns', 544, 'drained', '{}', 1798717481989),
	('turns', 548, 'completed', '{"prev": "active", "jobId": "111", "returnvalue": "null"}', 1798717482017),
	('turns', 549, 'drained', '{}', 1798717482017),
	('turns', 553, 'completed', '{"prev": "active", "jobId": "112", "returnvalue": "null"}', 1798717482153),
	('turns', 554, 'drained', '{}', 1798717482154),
	('turns', 557, 'active', '{"prev": "waiting", "jobId": "113"}', 1798717482183),
	('turns', 563, 'completed', '{"prev": "active", "jobId": "114", "returnvalue": "null"}', 1798717482221),
	('turns', 564, 'drained', '{}', 1798717482222),
	('turns', 568, 'completed', '{"prev": "active", "jobId": "115", "returnvalue": "null"}', 1798717482344),
	('turns', 569, 'drained', '{}', 1798717482344),
	('turns', 572, 'active', '{"prev": "waiting", "jobId": "116"}', 1798717482395),
	('turns', 573, 'completed', '{"prev": "active", "jobId": "116", "returnvalue": "null"}', 1798717482401),
	('turns', 574, 'drained', '{}', 1798717482402),
	('turns', 577, 'active', '{"prev": "waiting", "jobId": "117"}', 1798717482436),
	('turns', 582, 'active', '{"prev": "waiting", "jobId": "118"}', 1798717482471),
	('turns', 588, 'completed', '{"prev": "active", "jobId": "119", "returnvalue": "null"}', 1798717482597),
	('turns', 589, 'drained', '{}', 1798717482597),
	('turns', 592, 'active', '{"prev": "waiting", "jobId": "120"}', 1798717482636),
	('turns', 593, 'completed', '{"prev": "active", "jobId": "120", "returnvalue": "null"}', 1798717482652),
	('turns', 594, 'drained', '{}', 1798717482652),
	('turns', 597, 'active', '{"prev": "waiting", "jobId": "121"}', 1798717482839),
	('turns', 598, 'completed', '{"prev": "active", "jobId": "121", "returnvalue": "null"}', 1798717482846),
	('turns', 599, 'drained', '{}', 1798717482847),
	('turns', 388, 'completed', '{"prev": "active", "jobId": "79", "returnvalue": "null"}', 1798717479872),
	('turns', 389, 'drained', '{}', 1798717479873),
	('turns', 393, 'completed', '{"prev": "active", "jobId": "80", "returnvalue": "null"}', 1798717479966),
	('turns', 394, 'drained', '{}', 1798717479966),
	('turns', 398, 'completed', '{"prev": "active", "jobId": "81", "returnvalue": "null"}', 1798717480006),
	('turns', 399, 'drained', '{}', 1798717480007),
	('turns', 402, 'active', '{"prev": "waiting", "jobId": "82"}', 1798717480148),
	('turns', 408, 'completed', '{"prev": "active", "jobId": "83", "returnvalue": "null"}', 1798717480270),
	('turns', 409, 'drained', '{}', 1798717480270),
	('turns', 413, 'completed', '{"prev": "active", "jobId": "84", "returnvalue": "null"}', 1798717480296),
	('turns', 414, 'drained', '{}', 1798717480297),
	('turns', 423, 'completed', '{"prev": "active", "jobId": "86", "returnvalue": "null"}', 1798717480529),
	('turns', 424, 'drained', '{}', 1798717480529),
	('turns', 438, 'completed', '{"prev": "active", "jobId": "89", "returnvalue": "null"}', 1798717480694),
	('turns', 439, 'drained', '{}', 1798717480694),
	('turns', 442, 'active', '{"prev": "waiting", "jobId": "90"}', 1798717480712),
	('turns', 448, 'completed', '{"prev": "active", "jobId": "91", "returnvalue": "null"}', 1798717480808),
	('turns', 449, 'drained', '{}', 1798717480808),
	('turns', 452, 'active', '{"prev": "waiting", "jobId": "92"}', 1798717480862),
	('turns', 453, 'completed', '{"prev": "active", "jobId": "92", "returnvalue": "null"}', 1798717480868),
	('turns', 454, 'drained', '{}', 1798717480868),
	('turns', 457, 'active', '{"prev": "waiting", "jobId": "93"}', 1798717480885),
	('turns', 462, 'active', '{"prev": "waiting", "jobId": "94"}', 1798717480917),
	('turns', 467, 'active', '{"prev": "waiting", "jobId": "95"}', 1798717480979),
	('turns', 473, 'completed', '{"prev": "active", "jobId": "96", "returnvalue": "null"}', 1798717481008),
	('turns', 474, 'drained', '{}', 1798717481008),
	('turns', 478, 'completed', '{"prev": "active", "jobId": "97", "returnvalue": "null"}', 1798717481109),
	('turns', 479, 'drained', '{}', 1798717481109),
	('turns', 482, 'active', '{"prev": "waiting", "jobId": "98"}', 1798717481173),
	('turns', 488, 'completed', '{"prev": "active", "jobId": "99", "returnvalue": "null"}', 1798717481233),
	('turns', 489, 'drained', '{}', 1798717481233),
	('turns', 492, 'active', '{"prev": "waiting", "jobId": "100"}', 1798717481266),
	('turns', 498, 'completed', '{"prev": "active", "jobId": "101", "returnvalue": "null"}', 1798717481336),
	('turns', 499, 'drained', '{}', 1798717481336),
	('turns', 502, 'active', '{"prev": "waiting", "jobId": "102"}', 1798717481350),
	('turns', 507, 'active', '{"prev": "waiting", "jobId": "103"}', 1798717481443),
	('turns', 512, 'active', '{"prev": "waiting", "jobId": "104"}', 1798717481519),
	('turns', 518, 'completed', '{"prev": "active", "jobId": "105", "returnvalue": "null"}', 1798717481594),
	('turns', 519, 'drained', '{}', 1798717481594),
	('turns', 523, 'completed', '{"prev": "active", "jobId": "106", "returnvalue": "null"}', 1798717481787),
	('turns', 524, 'drained', '{}', 1798717481787),
	('turns', 528, 'completed', '{"prev": "active", "jobId": "107", "returnvalue": "null"}', 1798717481854),
	('turns', 529, 'drained', '{}', 1798717481855),
	('turns', 533, 'completed', '{"prev": "active", "jobId": "108", "returnvalue": "null"}', 1798717481874),
	('turns', 534, 'drained', '{}', 1798717481874),
	('turns', 537, 'active', '{"prev": "waiting", "jobId": "109"}', 1798717481912),
	('turns', 538, 'completed', '{"prev": "active", "jobId": "109", "returnvalue": "null"}', 1798717481918),
	('turns', 539, 'drained', '{}', 1798717481919),
	('turns', 542, 'active', '{"prev": "waiting", "jobId": "110"}', 1798717481981),
	('turns', 547, 'active', '{"prev": "waiting", "jobId": "111"}', 1798717482007),
	('turns', 552, 'active', '{"prev": "waiting", "jobId": "112"}', 1798717482146),
	('turns', 558, 'completed', '{"prev": "active", "jobId": "113", "returnvalue": "null"}', 1798717482193),
	('turns', 559, 'drained', '{}', 1798717482193),
	('turns', 562, 'active', '{"prev": "waiting", "jobId": "114"}', 1798717482217),
	('turns', 567, 'active', '{"prev": "waiting", "jobId": "115"}', 1798717482336),
	('turns', 578, 'completed', '{"prev": "active", "jobId": "117", "returnvalue": "null"}', 1798717482440),
	('turns', 579, 'drained', '{}', 1798717482441),
	('turns', 583, 'completed', '{"prev": "active", "jobId": "118", "returnvalue": "null"}', 1798717482478),
	('turns', 584, 'drained', '{}', 1798717482479),
	('turns', 587, 'active', '{"prev": "waiting", "jobId": "119"}', 1798717482592),
	('turns', 603, 'completed', '{"prev": "active", "jobId": "122", "returnvalue": "null"}', 1798717482921),
	('turns', 604, 'drained', '{}', 1798717482922),
	('turns', 613, 'completed', '{"prev": "active", "jobId": "124", "returnvalue": "null"}', 1798717483078),
	('turns', 614, 'drained', '{}', 1798717483078),
	('turns', 617, 'active', '{"prev": "waiting", "jobId": "125"}', 1798717483151),
	('turns', 622, 'active', '{"prev": "waiting", "jobId": "126"}', 1798717483213),
	('turns', 627, 'active', '{"prev": "waiting", "jobId": "127"}', 1798717483277),
	('turns', 638, 'completed', '{"prev": "active", "jobId": "129", "returnvalue": "null"}', 1798717483426),
	('turns', 639, 'drained', '{}', 1798717483426),
	('turns', 642, 'active', '{"prev": "waiting", "jobId": "130"}', 1798717483506),
	('turns', 658, 'completed', '{"prev": "active", "jobId": "133", "returnvalue": "null"}', 1798717483686),
	('turns', 659, 'drained', '{}', 1798717483686),
	('turns', 662, 'active', '{"prev": "waiting", "jobId": "134"}', 1798717483722),
	('turns', 668, 'completed', '{"prev": "active", "jobId": "135", "returnvalue": "null"}', 1798717483747),
	('turns', 669, 'drained', '{}', 1798717483747),
	('turns', 673, 'completed', '{"prev": "active", "jobId": "136", "returnvalue": "null"}', 1798717483779),
	('turns', 674, 'drained', '{}', 1798717483779),
	('turns', 677, 'active', '{"prev": "waiting", "jobId": "137"}', 1798717483833),
	('turns', 683, 'completed', '{"prev": "active", "jobId": "138", "returnvalue": "null"}', 1798717483859),
	('turns', 684, 'drained', '{}', 1798717483860),
	('turns', 687, 'active', '{"prev": "waiting", "jobId": "139"}', 1798717483895),
	('turns', 688, 'completed', '{"prev": "active", "jobId": "139", "returnvalue": "null"}', 1798717483899),
	('turns', 689, 'drained', '{}', 1798717483899),
	('turns', 692, 'active', '{"prev": "waiting", "jobId": "140"}', 1798717483953),
	('turns', 520, 'added', '{"name": "turn", "jobId": "106"}', 1798717481773),
	('turns', 521, 'waiting', '{"jobId": "106"}', 1798717481773),
	('turns', 525, 'added', '{"name": "turn", "jobId": "107"}', 1798717481846),
	('turns', 526, 'waiting', '{"jobId": "107"}', 1798717481846),
	('turns', 530, 'added', '{"name": "turn", "jobId": "108"}', 1798717481868),
	('turns', 531, 'waiting', '{"jobId": "108"}', 1798717481868),
	('turns', 535, 'added', '{"name": "turn", "jobId": "109"}', 1798717481911),
	('turns', 536, 'waiting', '{"jobId": "109"}', 1798717481911),
	('turns', 540, 'added', '{"name": "turn", "jobId": "110"}', 1798717481977),
	('turns', 541, 'waiting', '{"jobId": "110"}', 1798717481977),
	('turns', 545, 'added', '{"name": "turn", "jobId": "111"}', 1798717482005),
	('turns', 546, 'waiting', '{"jobId": "111"}', 1798717482005),
	('turns', 550, 'added', '{"name": "turn", "jobId": "112"}', 1798717482144),
	('turns', 551, 'waiting', '{"jobId": "112"}', 1798717482144),
	('turns', 555, 'added', '{"name": "turn", "jobId": "113"}', 1798717482181),
	('turns', 556, 'waiting', '{"jobId": "113"}', 1798717482181),
	('turns', 560, 'added', '{"name": "turn", "jobId": "114"}', 1798717482213),
	('turns', 561, 'waiting', '{"jobId": "114"}', 1798717482213),
	('turns', 565, 'added', '{"name": "turn", "jobId": "115"}', 1798717482333),
	('turns', 566, 'waiting', '{"jobId": "115"}', 1798717482333),
	('turns', 570, 'added', '{"name": "turn", "jobId": "116"}', 1798717482395),
	('turns', 571, 'waiting', '{"jobId": "116"}', 1798717482395),
	('turns', 575, 'added', '{"name": "turn", "jobId": "117"}', 1798717482434),
	('turns', 576, 'waiting', '{"jobId": "117"}', 1798717482434),
	('turns', 580, 'added', '{"name": "turn", "jobId": "118"}', 1798717482470),
	('turns', 581, 'waiting', '{"jobId": "118"}', 1798717482470),
	('turns', 585, 'added', '{"name": "turn", "jobId": "119"}', 1798717482591),
	('turns', 586, 'waiting', '{"jobId": "119"}', 1798717482591),
	('turns', 590, 'added', '{"name": "turn", "jobId": "120"}', 1798717482634),
	('turns', 591, 'waiting', '{"jobId": "120"}', 1798717482634),
	('turns', 595, 'added', '{"name": "turn", "jobId": "121"}', 1798717482837),
	('turns', 596, 'waiting', '{"jobId": "121"}', 1798717482837),
	('turns', 600, 'added', '{"name": "turn", "jobId": "122"}', 1798717482906),
	('turns', 601, 'waiting', '{"jobId": "122"}', 1798717482906),
	('turns', 605, 'added', '{"name": "turn", "jobId": "123"}', 1798717482944),
	('turns', 606, 'waiting', '{"jobId": "123"}', 1798717482944),
	('turns', 610, 'added', '{"name": "turn", "jobId": "124"}', 1798717483071),
	('turns', 611, 'waiting', '{"jobId": "124"}', 1798717483071),
	('turns', 615, 'added', '{"name": "turn", "jobId": "125"}', 1798717483148),
	('turns', 616, 'waiting', '{"jobId": "125"}', 1798717483148),
	('turns', 620, 'added', '{"name": "turn", "jobId": "126"}', 1798717483202),
	('turns', 621, 'waiting', '{"jobId": "126"}', 1798717483202),
	('turns', 625, 'added', '{"name": "turn", "jobId": "127"}', 1798717483272),
	('turns', 626, 'waiting', '{"jobId": "127"}', 1798717483272),
	('turns', 630, 'added', '{"name": "turn", "jobId": "128"}', 1798717483372),
	('turns', 631, 'waiting', '{"jobId": "128"}', 1798717483372),
	('turns', 635, 'added', '{"name": "turn", "jobId": "129"}', 1798717483418),
	('turns', 636, 'waiting', '{"jobId": "129"}', 1798717483418),
	('turns', 640, 'added', '{"name": "turn", "jobId": "130"}', 1798717483504),
	('turns', 641, 'waiting', '{"jobId": "130"}', 1798717483504),
	('turns', 645, 'added', '{"name": "turn", "jobId": "131"}', 1798717483567),
	('turns', 646, 'waiting', '{"jobId": "131"}', 1798717483567),
	('turns', 650, 'added', '{"name": "turn", "jobId": "132"}', 1798717483604),
	('turns', 651, 'waiting', '{"jobId": "132"}', 1798717483604),
	('turns', 655, 'added', '{"name": "turn", "jobId": "133"}', 1798717483677),
	('turns', 656, 'waiting', '{"jobId": "133"}', 1798717483677),
	('turns', 660, 'added', '{"name": "turn", "jobId": "134"}', 1798717483720),
	('turns', 661, 'waiting', '{"jobId": "134"}', 1798717483721),
	('turns', 665, 'added', '{"name": "turn", "jobId": "135"}', 1798717483740),
	('turns', 666, 'waiting', '{"jobId": "135"}', 1798717483740),
	('turns', 670, 'added', '{"name": "turn", "jobId": "136"}', 1798717483773),
	('turns', 671, 'waiting', '{"jobId": "136"}', 1798717483774),
	('turns', 675, 'added', '{"name": "turn", "jobId": "137"}', 1798717483831),
	('turns', 676, 'waiting', '{"jobId": "137"}', 1798717483831),
	('turns', 680, 'added', '{"name": "turn", "jobId": "138"}', 1798717483855),
	('turns', 681, 'waiting', '{"jobId": "138"}', 1798717483855),
	('turns', 685, 'added', '{"name": "turn", "jobId": "139"}', 1798717483891),
	('turns', 686, 'waiting', '{"jobId": "139"}', 1798717483892),
	('turns', 690, 'added', '{"name": "turn", "jobId": "140"}', 1798717483952),
	('turns', 691, 'waiting', '{"jobId": "140"}', 1798717483952),
	('turns', 695, 'added', '{"name": "turn", "jobId": "141"}', 1798717483980),
	('turns', 696, 'waiting', '{"jobId": "141"}', 1798717483980),
	('turns', 700, 'added', '{"name": "turn", "jobId": "142"}', 1798717484014),
	('turns', 701, 'waiting', '{"jobId": "142"}', 1798717484014),
	('turns', 705, 'added', '{"name": "turn", "jobId": "143"}', 1798717484991),
	('turns', 706, 'waiting', '{"jobId": "143"}', 1798717484991),
	('turns', 710, 'added', '{"name": "turn", "jobId": "144"}', 1798717485055),
	('turns', 711, 'waiting', '{"jobId": "144"}', 1798717485055),
	('turns', 715, 'added', '{"name": "turn", "jobId": "145"}', 1798717485076),
	('turns', 716, 'waiting', '{"jobId": "145"}', 1798717485076),
	('turns', 720, 'added', '{"name": "turn", "jobId": "146"}', 1798717485337),
	('turns', 721, 'waiting', '{"jobId": "146"}', 1798717485337),
	('turns', 725, 'added', '{"name": "turn", "jobId": "147"}', 1798717485402),
	('turns', 726, 'waiting', '{"jobId": "147"}', 1798717485402),
	('turns', 730, 'added', '{"name": "turn", "jobId": "148"}', 1798717485428),
	('turns', 731, 'waiting', '{"jobId": "148"}', 1798717485428),
	('turns', 735, 'added', '{"name": "turn", "jobId": "149"}', 1798717485584),
	('turns', 736, 'waiting', '{"jobId": "149"}', 1798717485584),
	('turns', 602, 'active', '{"prev": "waiting", "jobId": "122"}', 1798717482915),
	('turns', 607, 'active', '{"prev": "waiting", "jobId": "123"}', 1798717482945),
	('turns', 608, 'completed', '{"prev": "active", "jobId": "123", "returnvalue": "null"}', 1798717482952),
	('turns', 609, 'drained', '{}', 1798717482952),
	('turns', 612, 'active', '{"prev": "waiting", "jobId": "124"}', 1798717483074),
	('turns', 618, 'completed', '{"prev": "active", "jobId": "125", "returnvalue": "null"}', 1798717483156),
	('turns', 619, 'drained', '{}', 1798717483156),
	('turns', 623, 'completed', '{"prev": "active", "jobId": "126", "returnvalue": "null"}', 1798717483217),
	('turns', 624, 'drained', '{}', 1798717483217),
	('turns', 628, 'completed', '{"prev": "active", "jobId": "127", "returnvalue": "null"}', 1798717483287),
	('turns', 629, 'drained', '{}', 1798717483287),
	('turns', 632, 'active', '{"prev": "waiting", "jobId": "128"}', 1798717483373),
	('turns', 633, 'completed', '{"prev": "active", "jobId": "128", "returnvalue": "null"}', 1798717483381),
	('turns', 634, 'drained', '{}', 1798717483381),
	('turns', 637, 'active', '{"prev": "waiting", "jobId": "129"}', 1798717483420),
	('turns', 643, 'completed', '{"prev": "active", "jobId": "130", "returnvalue": "null"}', 1798717483512),
	('turns', 644, 'drained', '{}', 1798717483513),
	('turns', 647, 'active', '{"prev": "waiting", "jobId": "131"}', 1798717483569),
	('turns', 648, 'completed', '{"prev": "active", "jobId": "131", "returnvalue": "null"}', 1798717483573),
	('turns', 649, 'drained', '{}', 1798717483573),
	('turns', 652, 'active', '{"prev": "waiting", "jobId": "132"}', 1798717483606),
	('turns', 653, 'completed', '{"prev": "active", "jobId": "132", "returnvalue": "null"}', 1798717483611),
	('turns', 654, 'drained', '{}', 1798717483612),
	('turns', 657, 'active', '{"prev": "waiting", "jobId": "133"}', 1798717483680),
	('turns', 663, 'completed', '{"prev": "active", "jobId": "134", "returnvalue": "null"}', 1798717483727),
	('turns', 664, 'drained', '{}', 1798717483728),
	('turns', 667, 'active', '{"prev": "waiting", "jobId": "135"}', 1798717483742),
	('turns', 672, 'active', '{"prev": "waiting", "jobId": "136"}', 1798717483775),
	('turns', 678, 'completed', '{"prev": "active", "jobId": "137", "returnvalue": "null"}', 1798717483837),
	('turns', 679, 'drained', '{}', 1798717483837),
	('turns', 682, 'active', '{"prev": "waiting", "jobId": "138"}', 1798717483857),
	('turns', 698, 'completed', '{"prev": "active", "jobId": "141", "returnvalue": "null"}', 1798717483986),
	('turns', 699, 'drained', '{}', 1798717483986),
	('turns', 702, 'active', '{"prev": "waiting", "jobId": "142"}', 1798717484018),
	('turns', 707, 'active', '{"prev": "waiting", "jobId": "143"}', 1798717484993),
	('turns', 718, 'completed', '{"prev": "active", "jobId": "145", "returnvalue": "null"}', 1798717485087),
	('turns', 719, 'drained', '{}', 1798717485087),
	('turns', 722, 'active', '{"prev": "waiting", "jobId": "146"}', 1798717485347),
	('turns', 723, 'completed', '{"prev": "active", "jobId": "146", "returnvalue": "null"}', 1798717485352),
	('turns', 724, 'drained', '{}', 1798717485352),
	('turns', 727, 'active', '{"prev": "waiting", "jobId": "147"}', 1798717485404),
	('turns', 732, 'active', '{"prev": "waiting", "jobId": "148"}', 1798717485431),
	('turns', 733, 'completed', '{"prev": "active", "jobId": "148", "returnvalue": "null"}', 1798717485434),
	('turns', 734, 'drained', '{}', 1798717485435),
	('turns', 737, 'active', '{"prev": "waiting", "jobId": "149"}', 1798717485586),
	('turns', 743, 'completed', '{"prev": "active", "jobId": "150", "returnvalue": "null"}', 1798717485703),
	('turns', 744, 'drained', '{}', 1798717485703),
	('turns', 747, 'active', '{"prev": "waiting", "jobId": "151"}', 1798717485734),
	('turns', 752, 'active', '{"prev": "waiting", "jobId": "152"}', 1798717485763),
	('turns', 758, 'completed', '{"prev": "active", "jobId": "153", "returnvalue": "null"}', 1798717485921),
	('turns', 759, 'drained', '{}', 1798717485922),
	('turns', 762, 'active', '{"prev": "waiting", "jobId": "154"}', 1798717485952),
	('turns', 773, 'completed', '{"prev": "active", "jobId": "156", "returnvalue": "null"}', 1798717486048),
	('turns', 774, 'drained', '{}', 1798717486048),
	('turns', 777, 'active', '{"prev": "waiting", "jobId": "157"}', 1798717486091),
	('turns', 788, 'completed', '{"prev": "active", "jobId": "159", "returnvalue": "null"}', 1798717486246),
	('turns', 789, 'drained', '{}', 1798717486246),
	('turns', 792, 'active', '{"prev": "waiting", "jobId": "160"}', 1798717486454),
	('turns', 799, 'completed', '{"prev": "active", "jobId": "163", "returnvalue": "null"}', 1798717486475),
	('turns', 800, 'drained', '{}', 1798717486475),
	('turns', 803, 'active', '{"prev": "waiting", "jobId": "164"}', 1798717494596),
	('turns', 804, 'completed', '{"prev": "active", "jobId": "164", "returnvalue": "null"}', 1798717494607),
	('turns', 805, 'drained', '{}', 1798717494607),
	('turns', 808, 'active', '{"prev": "waiting", "jobId": "165"}', 1798717498109),
	('turns', 811, 'completed', '{"prev": "active", "jobId": "165", "returnvalue": "null"}', 1798717498125),
	('turns', 812, 'waiting', '{"jobId": "167"}', 1798717498126),
	('turns', 813, 'active', '{"prev": "waiting", "jobId": "167"}', 1798717498126),
	('turns', 832, 'completed', '{"prev": "active", "jobId": "171", "returnvalue": "null"}', 1798717498314),
	('turns', 833, 'drained', '{}', 1798717498314),
	('turns', 693, 'completed', '{"prev": "active", "jobId": "140", "returnvalue": "null"}', 1798717483957),
	('turns', 694, 'drained', '{}', 1798717483957),
	('turns', 697, 'active', '{"prev": "waiting", "jobId": "141"}', 1798717483983),
	('turns', 703, 'completed', '{"prev": "active", "jobId": "142", "returnvalue": "null"}', 1798717484024),
	('turns', 704, 'drained', '{}', 1798717484025),
	('turns', 708, 'completed', '{"prev": "active", "jobId": "143", "returnvalue": "null"}', 1798717485001),
	('turns', 709, 'drained', '{}', 1798717485001),
	('turns', 712, 'active', '{"prev": "waiting", "jobId": "144"}', 1798717485057),
	('turns', 713, 'completed', '{"prev": "active", "jobId": "144", "returnvalue": "null"}', 1798717485062),
	('turns', 714, 'drained', '{}', 1798717485063),
	('turns', 717, 'active', '{"prev": "waiting", "jobId": "145"}', 1798717485079),
	('turns', 728, 'completed', '{"prev": "active", "jobId": "147", "returnvalue": "null"}', 1798717485408),
	('turns', 729, 'drained', '{}', 1798717485408),
	('turns', 738, 'completed', '{"prev": "active", "jobId": "149", "returnvalue": "null"}', 1798717485592),
	('turns', 739, 'drained', '{}', 1798717485592),
	('turns', 742, 'active', '{"prev": "waiting", "jobId": "150"}', 1798717485698),
	('turns', 748, 'completed', '{"prev": "active", "jobId": "151", "returnvalue": "null"}', 1798717485739),
	('turns', 749, 'drained', '{}', 1798717485739),
	('turns', 753, 'completed', '{"prev": "active", "jobId": "152", "returnvalue": "null"}', 1798717485767),
	('turns', 754, 'drained', '{}', 1798717485767),
	('turns', 757, 'active', '{"prev": "waiting", "jobId": "153"}', 1798717485917),
	('turns', 763, 'completed', '{"prev": "active", "jobId": "154", "returnvalue": "null"}', 1798717485955),
	('turns', 764, 'drained', '{}', 1798717485955),
	('turns', 767, 'active', '{"prev": "waiting", "jobId": "155"}', 1798717485973),
	('turns', 768, 'completed', '{"prev": "active", "jobId": "155", "returnvalue": "null"}', 1798717485979),
	('turns', 769, 'drained', '{}', 1798717485979),
	('turns', 772, 'active', '{"prev": "waiting", "jobId": "156"}', 1798717486041),
	('turns', 778, 'completed', '{"prev": "active", "jobId": "157", "returnvalue": "null"}', 1798717486099),
	('turns', 779, 'drained', '{}', 1798717486099),
	('turns', 782, 'active', '{"prev": "waiting", "jobId": "158"}', 1798717486196),
	('turns', 783, 'completed', '{"prev": "active", "jobId": "158", "returnvalue": "null"}', 1798717486202),
	('turns', 784, 'drained', '{}', 1798717486202),
	('turns', 787, 'active', '{"prev": "waiting", "jobId": "159"}', 1798717486243),
	('turns', 796, 'completed', '{"prev": "active", "jobId": "160", "returnvalue": "null"}', 1798717486466),
	('turns', 797, 'waiting', '{"jobId": "163"}', 1798717486467),
	('turns', 798, 'active', '{"prev": "waiting", "jobId": "163"}', 1798717486468),
	('turns', 814, 'completed', '{"prev": "active", "jobId": "167", "returnvalue": "null"}', 1798717498135),
	('turns', 815, 'drained', '{}', 1798717498136),
	('turns', 818, 'active', '{"prev": "waiting", "jobId": "168"}', 1798717498226),
	('turns', 820, 'completed', '{"prev": "active", "jobId": "168", "returnvalue": "null"}', 1798717498239),
	('turns', 821, 'waiting', '{"jobId": "169"}', 1798717498239),
	('turns', 822, 'active', '{"prev": "waiting", "jobId": "169"}', 1798717498240),
	('turns', 823, 'completed', '{"prev": "active", "jobId": "169", "returnvalue": "null"}', 1798717498245),
	('turns', 824, 'drained', '{}', 1798717498245),
	('turns', 827, 'active', '{"prev": "waiting", "jobId": "170"}', 1798717498284),
	('turns', 829, 'completed', '{"prev": "active", "jobId": "170", "returnvalue": "null"}', 1798717498303),
	('turns', 830, 'waiting', '{"jobId": "171"}', 1798717498304),
	('turns', 831, 'active', '{"prev": "waiting", "jobId": "171"}', 1798717498304),
	('turns', 740, 'added', '{"name": "turn", "jobId": "150"}', 1798717485697),
	('turns', 741, 'waiting', '{"jobId": "150"}', 1798717485697),
	('turns', 745, 'added', '{"name": "turn", "jobId": "151"}', 1798717485733),
	('turns', 746, 'waiting', '{"jobId": "151"}', 1798717485733),
	('turns', 750, 'added', '{"name": "turn", "jobId": "152"}', 1798717485762),
	('turns', 751, 'waiting', '{"jobId": "152"}', 1798717485762),
	('turns', 755, 'added', '{"name": "turn", "jobId": "153"}', 1798717485915),
	('turns', 756, 'waiting', '{"jobId": "153"}', 1798717485916),
	('turns', 760, 'added', '{"name": "turn", "jobId": "154"}', 1798717485950),
	('turns', 761, 'waiting', '{"jobId": "154"}', 1798717485950),
	('turns', 765, 'added', '{"name": "turn", "jobId": "155"}', 1798717485972),
	('turns', 766, 'waiting', '{"jobId": "155"}', 1798717485972),
	('turns', 770, 'added', '{"name": "turn", "jobId": "156"}', 1798717486039),
	('turns', 771, 'waiting', '{"jobId": "156"}', 1798717486039),
	('turns', 775, 'added', '{"name": "turn", "jobId": "157"}', 1798717486088),
	('turns', 776, 'waiting', '{"jobId": "157"}', 1798717486088),
	('turns', 780, 'added', '{"name": "turn", "jobId": "158"}', 1798717486192),
	('turns', 781, 'waiting', '{"jobId": "158"}', 1798717486192),
	('turns', 785, 'added', '{"name": "turn", "jobId": "159"}', 1798717486240),
	('turns', 786, 'waiting', '{"jobId": "159"}', 1798717486240),
	('turns', 790, 'added', '{"name": "turn", "jobId": "160"}', 1798717486451),
	('turns', 791, 'waiting', '{"jobId": "160"}', 1798717486451),
	('turns', 793, 'deduplicated', '{"jobId": "160", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "161"}', 1798717486455),
	('turns', 794, 'deduplicated', '{"jobId": "160", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "162"}', 1798717486458),
	('turns', 795, 'deduplicated', '{"jobId": "160", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "163"}', 1798717486460),
	('turns', 801, 'added', '{"name": "turn", "jobId": "164"}', 1798717494595),
	('turns', 802, 'waiting', '{"jobId": "164"}', 1798717494595),
	('turns', 806, 'added', '{"name": "turn", "jobId": "165"}', 1798717498108),
	('turns', 807, 'waiting', '{"jobId": "165"}', 1798717498108),
	('turns', 809, 'deduplicated', '{"jobId": "165", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "166"}', 1798717498113),
	('turns', 810, 'deduplicated', '{"jobId": "165", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "167"}', 1798717498116),
	('turns', 816, 'added', '{"name": "turn", "jobId": "168"}', 1798717498224),
	('turns', 817, 'waiting', '{"jobId": "168"}', 1798717498224),
	('turns', 819, 'deduplicated', '{"jobId": "168", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "169"}', 1798717498232),
	('turns', 825, 'added', '{"name": "turn", "jobId": "170"}', 1798717498279),
	('turns', 826, 'waiting', '{"jobId": "170"}', 1798717498280),
	('turns', 828, 'deduplicated', '{"jobId": "170", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "171"}', 1798717498286),
	('turns', 834, 'added', '{"name": "turn", "jobId": "172"}', 1798717499721),
	('turns', 835, 'waiting', '{"jobId": "172"}', 1798717499722),
	('turns', 836, 'deduplicated', '{"jobId": "172", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "173"}', 1798717501033),
	('turns', 837, 'deduplicated', '{"jobId": "172", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "174"}', 1798717501074),
	('turns', 838, 'deduplicated', '{"jobId": "172", "deduplicationId": "01a2cbea-456d-7000-9085-a1a7474cbeee", "deduplicatedJobId": "175"}', 1798717501081);


--
-- Data for Name: job; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.job VALUES
	('turns', '172', 168, 'turn', 'waiting', '{"tenantId": "01a2cbea-456d-7000-9085-a1a7474cbeee"}', '{"attempts": 0, "removeOnFail": true, "deduplication": {"id": "01a2cbea-456d-7000-9085-a1a7474cbeee", "keepLastIfActive": true}, "removeOnComplete": true}', 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1798717499697, NULL, NULL, NULL, NULL, NULL, 0, '01a2cbea-456d-7000-9085-a1a7474cbeee', NULL, NULL, NULL, NULL, 0, false);


--
-- Data for Name: job_dependency; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: job_log; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: meta; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.meta VALUES
	('turns', 'stalled-check', '1798717497644'),
	('turns', 'opts.maxLenEvents', '10000'),
	('turns', 'version', 'bullmq:6.7.12');


--
-- Data for Name: metrics; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: migration; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.migration VALUES
	(1, '0001_schema', 6, '2026-12-31 11:44:17.235343+00'),
	(2, '0002_functions', 6, '2026-12-31 11:44:17.235343+00'),
	(3, '0003_dedup_stale_key', 6, '2026-12-31 11:44:17.235343+00'),
	(4, '0004_relay', 6, '2026-12-31 11:44:17.235343+00'),
	(5, '0005_flow_parent_release', 6, '2026-12-31 11:44:17.235343+00'),
	(6, '0006_dedup_reschedule', 6, '2026-12-31 11:44:17.235343+00'),
	(7, '0007_obliterate_dedup_lock_order', 6, '2026-12-31 11:44:17.235343+00'),
	(8, '0008_bulk_dedup_lock_order', 6, '2026-12-31 11:44:17.235343+00'),
	(9, '0009_obliterate_bounded_dedup_locks', 6, '2026-12-31 11:44:17.235343+00'),
	(10, '0010_obliterate_finalization_lock', 6, '2026-12-31 11:44:17.235343+00'),
	(11, '0011_obliterate_producer_lock', 6, '2026-12-31 11:44:17.235343+00'),
	(12, '0012_move_active_to_wait_lock_check', 6, '2026-12-31 11:44:17.235343+00'),
	(13, '0013_get_range_ascending', 6, '2026-12-31 11:44:17.235343+00');


--
-- Data for Name: rate_limit; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: relay_inbox; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: relay_node; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: relay_retained; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: relay_subscription; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: scheduler; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Name: alert_events_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.alert_events_id_seq', 6, true);


--
-- Name: bullmq_jid_7b27dc1e1a23efc62996ca016c97769e; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.bullmq_jid_7b27dc1e1a23efc62996ca016c97769e', 175, true);


--
-- Name: event_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.event_seq', 838, true);


--
-- Name: job_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.job_seq', 168, true);


--
-- Name: relay_inbox_id_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.relay_inbox_id_seq', 1, false);


--
-- Name: relay_mid_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.relay_mid_seq', 1, false);


--
-- Name: alert_events alert_events_tenant_id_id_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alert_events
    ADD CONSTRAINT alert_events_tenant_id_id_pk PRIMARY KEY (tenant_id, id);


--
-- Name: alert_tallies alert_tallies_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alert_tallies
    ADD CONSTRAINT alert_tallies_pk PRIMARY KEY (alert_id, type, script, code);


--
-- Name: alerts alerts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);


--
-- Name: audit_heads audit_heads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_heads
    ADD CONSTRAINT audit_heads_pkey PRIMARY KEY (tenant_id);


--
-- Name: audit_log audit_log_tenant_id_id_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_tenant_id_id_pk PRIMARY KEY (tenant_id, id);


--
-- Name: cache_purges cache_purges_tenant_id_number_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cache_purges
    ADD CONSTRAINT cache_purges_tenant_id_number_pk PRIMARY KEY (tenant_id, number);


--
-- Name: callbacks callbacks_tenant_id_id_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.callbacks
    ADD CONSTRAINT callbacks_tenant_id_id_pk PRIMARY KEY (tenant_id, id);


--
-- Name: databases databases_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.databases
    ADD CONSTRAINT databases_pkey PRIMARY KEY (id);


--
-- Name: durations durations_tenant_id_hour_script_bin_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.durations
    ADD CONSTRAINT durations_tenant_id_hour_script_bin_pk PRIMARY KEY (tenant_id, hour, script, bin);


--
-- Name: events events_topic_id_position_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_topic_id_position_pk PRIMARY KEY (topic_id, "position");


--
-- Name: execution_bytes execution_bytes_tenant_id_shard_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.execution_bytes
    ADD CONSTRAINT execution_bytes_tenant_id_shard_pk PRIMARY KEY (tenant_id, shard);


--
-- Name: executions executions_tenant_id_id_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.executions
    ADD CONSTRAINT executions_tenant_id_id_pk PRIMARY KEY (tenant_id, id);


--
-- Name: failing_scripts failing_scripts_tenant_id_script_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.failing_scripts
    ADD CONSTRAINT failing_scripts_tenant_id_script_pk PRIMARY KEY (tenant_id, script);


--
-- Name: grants grants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_pkey PRIMARY KEY (id);


--
-- Name: idempotency_keys idempotency_keys_tenant_id_key_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_tenant_id_key_pk PRIMARY KEY (tenant_id, key);


--
-- Name: installation installation_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (is_only);


--
-- Name: keys keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keys
    ADD CONSTRAINT keys_pkey PRIMARY KEY (id);


--
-- Name: kv_entries kv_entries_script_id_key_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.kv_entries
    ADD CONSTRAINT kv_entries_script_id_key_pk PRIMARY KEY (script_id, key);


--
-- Name: kv_stores kv_stores_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.kv_stores
    ADD CONSTRAINT kv_stores_pkey PRIMARY KEY (script_id);


--
-- Name: libraries libraries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.libraries
    ADD CONSTRAINT libraries_pkey PRIMARY KEY (id);


--
-- Name: manifest_revisions manifest_revisions_manifest_id_revision_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.manifest_revisions
    ADD CONSTRAINT manifest_revisions_manifest_id_revision_pk PRIMARY KEY (manifest_id, revision);


--
-- Name: manifests manifests_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.manifests
    ADD CONSTRAINT manifests_pkey PRIMARY KEY (id);


--
-- Name: messages messages_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);


--
-- Name: metrics metrics_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.metrics
    ADD CONSTRAINT metrics_pkey PRIMARY KEY (id);


--
-- Name: processes processes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.processes
    ADD CONSTRAINT processes_pkey PRIMARY KEY (id);


--
-- Name: queues queues_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queues
    ADD CONSTRAINT queues_pkey PRIMARY KEY (id);


--
-- Name: retention retention_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retention
    ADD CONSTRAINT retention_pkey PRIMARY KEY (tenant);


--
-- Name: schedules schedules_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_pkey PRIMARY KEY (id);


--
-- Name: script_urls script_urls_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.script_urls
    ADD CONSTRAINT script_urls_pkey PRIMARY KEY (script_id);


--
-- Name: scripts scripts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scripts
    ADD CONSTRAINT scripts_pkey PRIMARY KEY (id);


--
-- Name: scriptyard_migrations scriptyard_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scriptyard_migrations
    ADD CONSTRAINT scriptyard_migrations_pkey PRIMARY KEY (number);


--
-- Name: secrets secrets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (id);


--
-- Name: signals signals_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.signals
    ADD CONSTRAINT signals_pk PRIMARY KEY (tenant_id, execution_id, name, number);


--
-- Name: sources sources_tenant_id_hash_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT sources_tenant_id_hash_pk PRIMARY KEY (tenant_id, hash);


--
-- Name: tallies tallies_tenant_id_name_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_tenant_id_name_pk PRIMARY KEY (tenant_id, name);


--
-- Name: tenants tenants_name_unique; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_name_unique UNIQUE (name);


--
-- Name: tenants tenants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);


--
-- Name: topics topics_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.topics
    ADD CONSTRAINT topics_pkey PRIMARY KEY (id);


--
-- Name: usage usage_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.usage
    ADD CONSTRAINT usage_pk PRIMARY KEY (tenant_id, hour, script, version, is_replay, shard);


--
-- Name: versions versions_script_id_version_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_script_id_version_pk PRIMARY KEY (script_id, version);


--
-- Name: dedup_next dedup_next_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.dedup_next
    ADD CONSTRAINT dedup_next_pkey PRIMARY KEY (queue, dedup_id);


--
-- Name: dedup dedup_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.dedup
    ADD CONSTRAINT dedup_pkey PRIMARY KEY (queue, dedup_id);


--
-- Name: event event_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (queue, id);


--
-- Name: job_dependency job_dependency_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.job_dependency
    ADD CONSTRAINT job_dependency_pkey PRIMARY KEY (parent_queue, parent_id, child_key);


--
-- Name: job_log job_log_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.job_log
    ADD CONSTRAINT job_log_pkey PRIMARY KEY (queue, job_id, idx);


--
-- Name: job job_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (queue, id);


--
-- Name: meta meta_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.meta
    ADD CONSTRAINT meta_pkey PRIMARY KEY (queue, field);


--
-- Name: metrics metrics_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.metrics
    ADD CONSTRAINT metrics_pkey PRIMARY KEY (queue, kind);


--
-- Name: migration migration_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.migration
    ADD CONSTRAINT migration_pkey PRIMARY KEY (version);


--
-- Name: rate_limit rate_limit_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.rate_limit
    ADD CONSTRAINT rate_limit_pkey PRIMARY KEY (queue);


--
-- Name: relay_inbox relay_inbox_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.relay_inbox
    ADD CONSTRAINT relay_inbox_pkey PRIMARY KEY (id);


--
-- Name: relay_node relay_node_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.relay_node
    ADD CONSTRAINT relay_node_pkey PRIMARY KEY (ns, node_id);


--
-- Name: relay_retained relay_retained_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.relay_retained
    ADD CONSTRAINT relay_retained_pkey PRIMARY KEY (ns, topic);


--
-- Name: relay_subscription relay_subscription_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.relay_subscription
    ADD CONSTRAINT relay_subscription_pkey PRIMARY KEY (ns, pattern, node_id, endpoint_id);


--
-- Name: scheduler scheduler_pkey; Type: CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.scheduler
    ADD CONSTRAINT scheduler_pkey PRIMARY KEY (queue, scheduler_id);


--
-- Name: alert_tallies_quiet_until_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX alert_tallies_quiet_until_index ON public.alert_tallies USING btree (quiet_until);


--
-- Name: alerts_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX alerts_tenant_id_name_index ON public.alerts USING btree (tenant_id, name);


--
-- Name: audit_log_by_action; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_action ON public.audit_log USING btree (tenant_id, action, id);


--
-- Name: audit_log_by_execution; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_execution ON public.audit_log USING btree (execution_id) WHERE (execution_id IS NOT NULL);


--
-- Name: audit_log_by_script; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_script ON public.audit_log USING btree (tenant_id, script, id) WHERE (script IS NOT NULL);


--
-- Name: audit_log_chain; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX audit_log_chain ON public.audit_log USING btree (tenant_id, "position") WHERE ("position" IS NOT NULL);


--
-- Name: audit_log_unsealed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_unsealed ON public.audit_log USING btree (tenant_id, id) WHERE ("position" IS NULL);


--
-- Name: callbacks_by_alert; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX callbacks_by_alert ON public.callbacks USING btree (alert_id) WHERE (alert_id IS NOT NULL);


--
-- Name: callbacks_by_execution; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX callbacks_by_execution ON public.callbacks USING btree (tenant_id, execution_id);


--
-- Name: callbacks_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX callbacks_due ON public.callbacks USING btree (tenant_id, due_at) WHERE (status = 'pending'::text);


--
-- Name: databases_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX databases_tenant_id_name_index ON public.databases USING btree (tenant_id, name);


--
-- Name: events_published_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_published_at_index ON public.events USING btree (published_at);


--
-- Name: events_tenant_id_published_at_position_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_tenant_id_published_at_position_index ON public.events USING btree (tenant_id, published_at, "position");


--
-- Name: executions_by_script; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX executions_by_script ON public.executions USING btree (tenant_id, script, id) WHERE (script IS NOT NULL);


--
-- Name: executions_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX executions_by_status ON public.executions USING btree (tenant_id, status, id) WHERE (status <> 'succeeded'::text);


--
-- Name: executions_by_tags; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX executions_by_tags ON public.executions USING gin (tags jsonb_path_ops) WHERE (tags IS NOT NULL);


--
-- Name: executions_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX executions_due ON public.executions USING btree (tenant_id, due_at, id) WHERE (status = 'queued'::text);


--
-- Name: executions_running; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX executions_running ON public.executions USING btree (worker_id) WHERE (status = 'running'::text);


--
-- Name: executions_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX executions_waiting ON public.executions USING btree (due_at) WHERE (status = 'waiting'::text);


--
-- Name: grants_expires_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX grants_expires_at_index ON public.grants USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: grants_script_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX grants_script_id_index ON public.grants USING btree (script_id);


--
-- Name: grants_tenant_id_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX grants_tenant_id_id_index ON public.grants USING btree (tenant_id, id);


--
-- Name: idempotency_keys_created_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idempotency_keys_created_at_index ON public.idempotency_keys USING btree (created_at);


--
-- Name: keys_hash_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX keys_hash_index ON public.keys USING btree (hash);


--
-- Name: keys_tenant_id_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keys_tenant_id_id_index ON public.keys USING btree (tenant_id, id);


--
-- Name: kv_entries_expires_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX kv_entries_expires_at_index ON public.kv_entries USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: kv_entries_script_id_expires_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX kv_entries_script_id_expires_at_index ON public.kv_entries USING btree (script_id, expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: kv_entries_tenant_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX kv_entries_tenant_id_index ON public.kv_entries USING btree (tenant_id);


--
-- Name: libraries_tenant_id_specifier_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX libraries_tenant_id_specifier_index ON public.libraries USING btree (tenant_id, specifier);


--
-- Name: manifests_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX manifests_tenant_id_name_index ON public.manifests USING btree (tenant_id, name);


--
-- Name: messages_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX messages_by_status ON public.messages USING btree (queue_id, status, due_at, id);


--
-- Name: messages_queue_id_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX messages_queue_id_id_index ON public.messages USING btree (queue_id, id);


--
-- Name: messages_tenant_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX messages_tenant_id_index ON public.messages USING btree (tenant_id);


--
-- Name: messages_to_sweep; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX messages_to_sweep ON public.messages USING btree (status, due_at) WHERE (status = ANY (ARRAY['pulled'::text, 'dead'::text]));


--
-- Name: metrics_script_id_series_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX metrics_script_id_series_index ON public.metrics USING btree (script_id, series);


--
-- Name: metrics_tenant_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX metrics_tenant_id_index ON public.metrics USING btree (tenant_id);


--
-- Name: queues_consumer_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX queues_consumer_id_index ON public.queues USING btree (consumer_id) WHERE (consumer_id IS NOT NULL);


--
-- Name: queues_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX queues_tenant_id_name_index ON public.queues USING btree (tenant_id, name);


--
-- Name: rates_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX rates_tenant_id_name_index ON public.rates USING btree (tenant_id, name);


--
-- Name: retention_due_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX retention_due_at_index ON public.retention USING btree (due_at);


--
-- Name: schedules_next_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX schedules_next_at_index ON public.schedules USING btree (next_at);


--
-- Name: schedules_script_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX schedules_script_id_index ON public.schedules USING btree (script_id);


--
-- Name: schedules_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX schedules_tenant_id_name_index ON public.schedules USING btree (tenant_id, name);


--
-- Name: script_urls_token_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX script_urls_token_index ON public.script_urls USING btree (token);


--
-- Name: scripts_tenant_id_id_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scripts_tenant_id_id_index ON public.scripts USING btree (tenant_id, id);


--
-- Name: scripts_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX scripts_tenant_id_name_index ON public.scripts USING btree (tenant_id, name);


--
-- Name: scripts_with_canary; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scripts_with_canary ON public.scripts USING btree (id) WHERE (canary IS NOT NULL);


--
-- Name: secrets_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX secrets_tenant_id_name_index ON public.secrets USING btree (tenant_id, name);


--
-- Name: tenants_deleted_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_deleted_at_index ON public.tenants USING btree (deleted_at) WHERE (deleted_at IS NOT NULL);


--
-- Name: tenants_epoch_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_epoch_index ON public.tenants USING btree (epoch);


--
-- Name: topics_published_at_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX topics_published_at_index ON public.topics USING btree (published_at);


--
-- Name: topics_tenant_id_name_index; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX topics_tenant_id_name_index ON public.topics USING btree (tenant_id, name);


--
-- Name: versions_tenant_id_app_index; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX versions_tenant_id_app_index ON public.versions USING btree (tenant_id, app);


--
-- Name: dedup_expire_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX dedup_expire_idx ON scriptyard_queue.dedup USING btree (queue, expire_at_ms) WHERE (expire_at_ms IS NOT NULL);


--
-- Name: dedup_job_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX dedup_job_idx ON scriptyard_queue.dedup USING btree (queue, job_id);


--
-- Name: dep_child_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX dep_child_idx ON scriptyard_queue.job_dependency USING btree (child_queue, child_id);


--
-- Name: dep_parent_status_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX dep_parent_status_idx ON scriptyard_queue.job_dependency USING btree (parent_queue, parent_id, status);


--
-- Name: job_active_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX job_active_idx ON scriptyard_queue.job USING btree (queue, locked_until_ms) WHERE (state = 'active'::scriptyard_queue.job_state);


--
-- Name: job_delayed_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX job_delayed_idx ON scriptyard_queue.job USING btree (queue, process_at_ms) WHERE (state = 'delayed'::scriptyard_queue.job_state);


--
-- Name: job_finished_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX job_finished_idx ON scriptyard_queue.job USING btree (queue, state, finished_at_ms) WHERE (state = ANY (ARRAY['completed'::scriptyard_queue.job_state, 'failed'::scriptyard_queue.job_state]));


--
-- Name: job_parent_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX job_parent_idx ON scriptyard_queue.job USING btree (parent_queue, parent_id) WHERE (parent_id IS NOT NULL);


--
-- Name: job_ready_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX job_ready_idx ON scriptyard_queue.job USING btree (queue, priority, seq) WHERE (state = 'waiting'::scriptyard_queue.job_state);


--
-- Name: job_scheduler_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX job_scheduler_idx ON scriptyard_queue.job USING btree (queue, scheduler_id) WHERE (scheduler_id IS NOT NULL);


--
-- Name: job_waiting_children_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX job_waiting_children_idx ON scriptyard_queue.job USING btree (queue, seq) WHERE (state = 'waiting-children'::scriptyard_queue.job_state);


--
-- Name: relay_inbox_node_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX relay_inbox_node_idx ON scriptyard_queue.relay_inbox USING btree (ns, node_id, id);


--
-- Name: relay_node_lease_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX relay_node_lease_idx ON scriptyard_queue.relay_node USING btree (lease_until);


--
-- Name: relay_node_registered_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX relay_node_registered_idx ON scriptyard_queue.relay_node USING btree (ns, registered_at);


--
-- Name: relay_retained_expiry_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX relay_retained_expiry_idx ON scriptyard_queue.relay_retained USING btree (expires_at);


--
-- Name: relay_subscription_endpoint_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX relay_subscription_endpoint_idx ON scriptyard_queue.relay_subscription USING btree (ns, node_id, endpoint_id);


--
-- Name: relay_subscription_root_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX relay_subscription_root_idx ON scriptyard_queue.relay_subscription USING btree (ns, root);


--
-- Name: scheduler_next_idx; Type: INDEX; Schema: scriptyard_queue; Owner: -
--

CREATE INDEX scheduler_next_idx ON scriptyard_queue.scheduler USING btree (queue, next_run_ms);


--
-- Name: audit_log append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE ON public.audit_log FOR EACH ROW EXECUTE FUNCTION public.guard_audit_log();


--
-- Name: executions count_deleted; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER count_deleted AFTER DELETE ON public.executions REFERENCING OLD TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.count_usage();


--
-- Name: executions count_inserted; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER count_inserted AFTER INSERT ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.count_usage();


--
-- Name: executions count_updated; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER count_updated AFTER UPDATE ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.count_usage();


--
-- Name: executions drop_signals; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER drop_signals AFTER UPDATE ON public.executions FOR EACH ROW WHEN (((new.signals > 0) AND (new.finished_at IS NOT NULL))) EXECUTE FUNCTION public.drop_signals();


--
-- Name: executions follow_up; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER follow_up AFTER UPDATE ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.follow_up_executions();


--
-- Name: executions forget_request; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER forget_request BEFORE INSERT OR UPDATE ON public.executions FOR EACH ROW WHEN (((new.finished_at IS NOT NULL) AND (strpos(new.spec, '"record":false'::text) > 0))) EXECUTE FUNCTION public.forget_request();


--
-- Name: executions park_message; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER park_message AFTER UPDATE ON public.executions FOR EACH ROW WHEN (((new.message_id IS NOT NULL) AND (new.status = 'waiting'::text) AND (old.status = 'running'::text))) EXECUTE FUNCTION public.park_message();


--
-- Name: messages raise_dead; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER raise_dead AFTER UPDATE OF status ON public.messages FOR EACH ROW WHEN (((new.status = 'dead'::text) AND (old.status <> 'dead'::text))) EXECUTE FUNCTION public.alert_of_message();


--
-- Name: executions raise_inserted; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER raise_inserted AFTER INSERT ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.alert_of_executions();


--
-- Name: executions raise_updated; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER raise_updated AFTER UPDATE ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.alert_of_executions();


--
-- Name: tenants review_retention; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER review_retention AFTER INSERT OR DELETE OR UPDATE OF limits, deleted_at ON public.tenants FOR EACH ROW EXECUTE FUNCTION public.review_retention();


--
-- Name: alert_tallies alert_tallies_alert_id_alerts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alert_tallies
    ADD CONSTRAINT alert_tallies_alert_id_alerts_id_fk FOREIGN KEY (alert_id) REFERENCES public.alerts(id) ON DELETE CASCADE;


--
-- Name: alerts alerts_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: audit_heads audit_heads_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_heads
    ADD CONSTRAINT audit_heads_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: cache_purges cache_purges_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cache_purges
    ADD CONSTRAINT cache_purges_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: callbacks callbacks_alert_id_alerts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.callbacks
    ADD CONSTRAINT callbacks_alert_id_alerts_id_fk FOREIGN KEY (alert_id) REFERENCES public.alerts(id) ON DELETE CASCADE;


--
-- Name: callbacks callbacks_execution_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.callbacks
    ADD CONSTRAINT callbacks_execution_fk FOREIGN KEY (tenant_id, execution_id) REFERENCES public.executions(tenant_id, id) ON DELETE CASCADE;


--
-- Name: databases databases_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.databases
    ADD CONSTRAINT databases_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: events events_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: events events_topic_id_topics_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_topic_id_topics_id_fk FOREIGN KEY (topic_id) REFERENCES public.topics(id) ON DELETE CASCADE;


--
-- Name: grants grants_script_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_script_id_scripts_id_fk FOREIGN KEY (script_id) REFERENCES public.scripts(id) ON DELETE CASCADE;


--
-- Name: grants grants_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: keys keys_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keys
    ADD CONSTRAINT keys_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: kv_entries kv_entries_script_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.kv_entries
    ADD CONSTRAINT kv_entries_script_id_scripts_id_fk FOREIGN KEY (script_id) REFERENCES public.scripts(id) ON DELETE CASCADE;


--
-- Name: kv_entries kv_entries_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.kv_entries
    ADD CONSTRAINT kv_entries_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: kv_stores kv_stores_script_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.kv_stores
    ADD CONSTRAINT kv_stores_script_id_scripts_id_fk FOREIGN KEY (script_id) REFERENCES public.scripts(id) ON DELETE CASCADE;


--
-- Name: kv_stores kv_stores_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.kv_stores
    ADD CONSTRAINT kv_stores_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: libraries libraries_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.libraries
    ADD CONSTRAINT libraries_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: manifest_revisions manifest_revisions_manifest_id_manifests_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.manifest_revisions
    ADD CONSTRAINT manifest_revisions_manifest_id_manifests_id_fk FOREIGN KEY (manifest_id) REFERENCES public.manifests(id) ON DELETE CASCADE;


--
-- Name: manifests manifests_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.manifests
    ADD CONSTRAINT manifests_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: messages messages_queue_id_queues_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_queue_id_queues_id_fk FOREIGN KEY (queue_id) REFERENCES public.queues(id) ON DELETE CASCADE;


--
-- Name: messages messages_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: metrics metrics_script_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.metrics
    ADD CONSTRAINT metrics_script_id_scripts_id_fk FOREIGN KEY (script_id) REFERENCES public.scripts(id) ON DELETE CASCADE;


--
-- Name: metrics metrics_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.metrics
    ADD CONSTRAINT metrics_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: queues queues_consumer_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queues
    ADD CONSTRAINT queues_consumer_id_scripts_id_fk FOREIGN KEY (consumer_id) REFERENCES public.scripts(id) ON DELETE SET NULL;


--
-- Name: queues queues_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queues
    ADD CONSTRAINT queues_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: rates rates_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rates
    ADD CONSTRAINT rates_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: schedules schedules_script_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_script_id_scripts_id_fk FOREIGN KEY (script_id) REFERENCES public.scripts(id) ON DELETE CASCADE;


--
-- Name: schedules schedules_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: script_urls script_urls_script_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.script_urls
    ADD CONSTRAINT script_urls_script_id_scripts_id_fk FOREIGN KEY (script_id) REFERENCES public.scripts(id) ON DELETE CASCADE;


--
-- Name: script_urls script_urls_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.script_urls
    ADD CONSTRAINT script_urls_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: scripts scripts_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scripts
    ADD CONSTRAINT scripts_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: secrets secrets_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: sources sources_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT sources_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: tallies tallies_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: topics topics_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.topics
    ADD CONSTRAINT topics_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: versions versions_script_id_scripts_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_script_id_scripts_id_fk FOREIGN KEY (script_id) REFERENCES public.scripts(id) ON DELETE CASCADE;


--
-- Name: versions versions_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: job_dependency job_dependency_parent_queue_parent_id_fkey; Type: FK CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.job_dependency
    ADD CONSTRAINT job_dependency_parent_queue_parent_id_fkey FOREIGN KEY (parent_queue, parent_id) REFERENCES scriptyard_queue.job(queue, id) ON DELETE CASCADE;


--
-- Name: job_log job_log_queue_job_id_fkey; Type: FK CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.job_log
    ADD CONSTRAINT job_log_queue_job_id_fkey FOREIGN KEY (queue, job_id) REFERENCES scriptyard_queue.job(queue, id) ON DELETE CASCADE;


--
-- Name: relay_inbox relay_inbox_ns_node_id_fkey; Type: FK CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.relay_inbox
    ADD CONSTRAINT relay_inbox_ns_node_id_fkey FOREIGN KEY (ns, node_id) REFERENCES scriptyard_queue.relay_node(ns, node_id) ON DELETE CASCADE;


--
-- Name: relay_subscription relay_subscription_ns_node_id_fkey; Type: FK CONSTRAINT; Schema: scriptyard_queue; Owner: -
--

ALTER TABLE ONLY scriptyard_queue.relay_subscription
    ADD CONSTRAINT relay_subscription_ns_node_id_fkey FOREIGN KEY (ns, node_id) REFERENCES scriptyard_queue.relay_node(ns, node_id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


