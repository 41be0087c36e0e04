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
    finished_at timestamp with time zone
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
      SELECT id, due_at, coalesce(octet_length(input), 0) + octet_length(spec) AS bytes FROM executions
      WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
      ORDER BY due_at, id LIMIT greatest(least(most, room), 0) FOR UPDATE SKIP LOCKED) due) sized
  WHERE bytes_before < most_bytes;
  has_more := EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND status = 'queued' AND due_at <= now()
    ORDER BY due_at, id OFFSET coalesce(cardinality(ids), 0));
  IF ids IS NULL THEN
    RETURN NEXT;
  ELSE
    RETURN QUERY UPDATE executions x SET status = 'running', worker_id = worker, attempt = attempt + 1, error = NULL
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

  INSERT INTO callbacks (tenant_id, execution_id, status, due_at, attempts)
  SELECT tenant_id, id, 'pending', now(), '[]' FROM written WHERE finished_at IS NOT NULL AND callback_url IS NOT NULL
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
-- Name: insert_executions(json, text[], text[]); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.insert_executions(rows json, inputs text[], results text[]) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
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
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_ms, input, value);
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
-- Name: settle_executions(json, uuid[], uuid[], text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.settle_executions(rows json, tenants uuid[], ids uuid[], cancelled text) RETURNS SETOF text
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET enable_nestloop TO 'off'
    SET jit TO 'off'
    AS $$
BEGIN
  RETURN QUERY UPDATE executions e SET version = r.version, hash = r.hash, value = r.value,
    status = CASE WHEN e.is_cancelling AND r.status = 'queued' THEN 'cancelled' ELSE r.status END,
    error = CASE WHEN e.is_cancelling AND r.status = 'queued' THEN cancelled ELSE r.error END,
    logs = r.logs, logs_truncated = coalesce(r.logs_truncated, false), duration_ms = r.duration_ms, cpu_ms = r.cpu_ms,
    fuel = r.fuel, memory_bytes = r.memory_bytes, host_calls = r.host_calls, record = r.record, losses = r.losses,
    finished_at = CASE WHEN e.is_cancelling AND r.status = 'queued' THEN now() ELSE to_timestamp(r.finished_ms / 1000) END,
    due_at = now() + r.delay_ms * interval '1 ms',
    worker_id = NULL, has_effects = e.has_effects AND r.status <> 'queued',
    input = CASE WHEN r.forget THEN NULL ELSE e.input END
    FROM json_to_recordset(rows) AS r (tenant_id uuid, id uuid, attempt int, losses int, delay_ms float8, forget boolean,
    status text, version int, hash text, value text, error text, logs text, logs_truncated boolean,
    duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, record text, finished_ms float8)
    WHERE (e.tenant_id, e.id, e.attempt) = (r.tenant_id, r.id, r.attempt) AND e.status || '' = 'running'
    AND e.tenant_id = ANY (tenants) AND e.id = ANY (ids)
    RETURNING e.id || ' ' || e.attempt;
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
-- Name: callbacks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.callbacks (
    tenant_id uuid NOT NULL,
    execution_id uuid NOT NULL,
    status text NOT NULL,
    due_at timestamp with time zone,
    claims integer DEFAULT 0 NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    attempts text NOT NULL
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
    pin_version integer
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
    host_calls bigint NOT NULL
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
-- Data for Name: audit_heads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_heads VALUES
	('01a2a90d-76c4-7000-82f7-c33a7cd7462a', 2, 'll8CtbPubypQWdzlwYi4rlHyvPxUGEbyevJxiOBIN-0', 'jkP1P7kYlrghF7eGrU8YZA6HS1bSq9hcrEMOE3QA5WU'),
	('00000000-0000-0000-0000-000000000000', 4, 'H3h0bOqjcgGpBXzUnjFUE7ZrWv7cpyNkHZbS-jJhKcU', '9p9_MjnXJP4IVgf2XBiPzPPkrV5zFZLFZNIZniuTqK4'),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', 4, 'WbHtqFcFaXHXk6N19QviwvtYj9uHuNGCmBwoVp04QQ8', 'tzIsGjszZ-b1QWVv8seONk7SYO4OB5nzGWh1zEbklcU'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', 114, 'HK9LVG0iChI6lKk85MYwM6yTXCvDj8lPBJuDk4NwbMo', 'cLE51rnl61WyEfdpBNzMfErT8QaC8l4G1imQWbzJv-s');


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES
	('00000000-0000-0000-0000-000000000000', '01a2a90d-76d1-7000-9d1b-c89333729a8f', 'operator', 'tenant.created', NULL, NULL, '{"id":"01a2a90d-76c4-7000-82f7-c33a7cd7462a","name":"default"}', 'Z5IDA6n-yjkHmmp3PaWRH1L121g9o6oMG3s_cw4D-iU', 1, 'FJv1mdJXptzmTYt_ElO71syWa0GXJEmWyGPjQjrbANE'),
	('01a2a90d-76c4-7000-82f7-c33a7cd7462a', '01a2a90d-76d2-7000-b581-cc82179095cf', 'operator', 'tenant.created', NULL, NULL, '{"name":"default","limits":{}}', '3LxaSggy6GUrmcJqS8njhrAYlM_LArHbBfFJ5Ytd3Gk', 1, 'PGDehBUtve7fW9Em3TqO8BrlR8vUDwjbqkMPoiuNbfI'),
	('01a2a90d-76c4-7000-82f7-c33a7cd7462a', '01a2a90d-76d2-7001-ad7b-cb338185013e', 'operator', 'key.created', NULL, NULL, '{"id":"01a2a90d-76c8-7000-b495-90c3d2468d8f","name":"first admin","role":"admin"}', 'AaeWKr4KlSDS5JDzQgiFcqpIf_svrHUJbFbT9X2j1IQ', 2, 'll8CtbPubypQWdzlwYi4rlHyvPxUGEbyevJxiOBIN-0'),
	('00000000-0000-0000-0000-000000000000', '01a2a90d-7871-7000-ba9c-e5d9c833eb16', 'operator', 'tenant.created', NULL, NULL, '{"id":"01a2a90d-7866-7000-b2a5-abddf0863670","name":"acme"}', 'zHLTifn_AKdb29naoT4PZyDlPVeoWz4Zd_QpOE1TTaA', 2, 'aWeGbcSLfM8eDHtUwjwklwlArE6f1N3DkYfKFo4BpPQ'),
	('00000000-0000-0000-0000-000000000000', '01a2a90d-78e5-7000-be39-fa86fc19a2ed', 'operator', 'tenant.created', NULL, NULL, '{"id":"01a2a90d-78d7-7000-903d-fa7167921ce7","name":"globex"}', 'oO43o_eDLf8w5tzbZw32rt3dWledyd3jl0KERWWENsc', 3, 'H-VtKcAGhVQlnviLTU02OF7L3SD9F1iotUBJ9OjYITk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7872-7000-9c79-630e5054e19b', 'operator', 'tenant.created', NULL, NULL, '{"name":"acme","limits":{"retention_days":36500}}', 'zNC5d4djix3djXCWJYEVNX88MySvj0H45hjhpTFo10s', 1, 'TNgKscEZaTxJ-6cfWIn_IP3yE6ct-mdfEMihpYG3u24'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7872-7001-baff-85246c5c1eee', 'operator', 'key.created', NULL, NULL, '{"id":"01a2a90d-7870-7000-be2c-b91467501849","name":"first admin","role":"admin"}', 'UXQRW0EaBEDtdEhGmclhab1aahKFuGYABW3hT7nwtNs', 2, 'dYW4AMxQM1hphyISrogyNb3wwjSqJ92Tqzf9puquFHw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7916-7000-b269-170565adf847', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'key.created', NULL, NULL, '{"id":"01a2a90d-7912-7000-85d6-13c4c1feb4a0","name":"developer","role":"developer"}', '1J9E_7CWnrDH_YKU2J9aWAnZlfBHEarl7aiWSp2U7uw', 3, 'hTkfFRWzRSzNHuTIdVOSpwAgqkPP9VfHYgNaKiknq4w'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7964-7000-a935-e1de2d4d3f9c', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'key.created', NULL, NULL, '{"id":"01a2a90d-7960-7000-915c-a59f5c9131ec","name":"runner","role":"runner"}', 'oQRo2GljFM-rpDIMgYyCBxwW5QQww1He2n-tELW1WG4', 4, 'WRPsUld2C2ZNLzBjP23Zjk6T1wM2e8iyGfinZGQUBXI'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-79ae-7000-8608-083f5e7c0cda', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'key.created', NULL, NULL, '{"id":"01a2a90d-79ad-7000-b88d-502c75f5129d","name":"revoked","role":"runner"}', 'oznddMppw4yJDpHNYAe-hcTCx4uRUjOuX66Q1c51rvs', 5, 'PKx3V29gsGmRR3aunvM_S9-Km2OyWGrRGeeL4f5ycYU'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-79ec-7000-b230-dc3590990ad7', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'key.deleted', NULL, NULL, '{"id":"01a2a90d-79ad-7000-b88d-502c75f5129d","name":"revoked","role":"runner"}', 'U1p84WPtaBVrZXqK0a3z9NYW2MpQmgszHLmJSxBnOVI', 6, '02Lv2S_96tL_yNgLRAQp_O3-s9MvZ9tQGjXRETmKxc8'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7a1c-7000-a06f-c6bfbcd068ee', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'signing_secret.rotated', NULL, NULL, '{}', 'HsVf83cG57RhicJWY1t-h2psVY-ivRU23KD_dZ47xiE', 7, 'xj8lI-4cLgRcvJny0PsYjf7mfy8nGAYofF3m_j8_wKA'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7a64-7000-acd5-37956b1379fd', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'manifest.stored', NULL, NULL, '{"name":"shop","revision":1}', 'lIbcahSX0i2Df0ZYIigfjLr3p-2kWDfZoNG2tamISZw', 8, '7_2jef_l94bmW8ZspehYWNokyW_2dMk3onKDaDI7gsM'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7a9e-7000-90a4-f5f381c6cde7', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'manifest.stored', NULL, NULL, '{"name":"shop","revision":2}', 'Qdqt9_6ylmGGRzos_A2sMx3y9yRqqF6Sx2g_pkSzn1Y', 9, 'Y0nz-llahlHm6xyjh4los_WIY0Md8JyG6_7F-rfaFNk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7ad0-7000-bd03-e23558eb9e57', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'manifest.endpoint_set', NULL, NULL, '{"name":"shop","url":"http://127.0.0.1:43573/bindings"}', '99KSx1b8cfDOIXfDqXXIbFckLv7uMvPL90to_hKrZXY', 10, '4vGakzep2PuMCxCkAZnz8LPm_y6GTDdlbUE9ltHfVuY'),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '01a2a90d-78e5-7001-bfc0-f05066f830e2', 'operator', 'tenant.created', NULL, NULL, '{"name":"globex","limits":{"fuel":5000000,"retention_days":36500}}', '_guolIfKLSU1OOT9EtTxHWlwi8cllEMLB8N9QkJwkSw', 1, 'Dt2PvbuOEqTdXDkd2Qr1Rwk9rTrPtc3KKWMCDVYI1D4'),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '01a2a90d-78e6-7000-bef2-7d2b6b62ae95', 'operator', 'key.created', NULL, NULL, '{"id":"01a2a90d-78e0-7000-aa5f-fa1fa6ce9b1d","name":"first admin","role":"admin"}', 'fmXe5khKI8_cki1Ewr7J8YaD_-l5BmiqZFPKjk5M1X8', 2, 'xIzoeNcaFkf9yqGoionZHhcnIDq6El-YBIKH0VV5gy4'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7afb-7000-bfcf-139a53ecaf4e', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'manifest.stored', NULL, NULL, '{"name":"factory","revision":1}', '8iY3-NkdNQrMMkRFv95Wvk9BEUC4njvzdXDekUXdzBM', 11, 'WDZfBgOJI4HHPdgsg_FPyvAO6Qd2laWZ-5dUNiBNUdc'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7b22-7000-b00a-25fc2d8c1ac8', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'manifest.endpoint_set', NULL, NULL, '{"name":"factory","url":"http://127.0.0.1:43573/bindings"}', 'N7plMq0cOIuOtnvkAH_iZEB_t2UQvMv73TdY_0T3Ris', 12, '6bsJDrTYO1bGHUyxGo6jD9b_klirFp-BQvcX1p0y9lo'),
	('00000000-0000-0000-0000-000000000000', '01a2a90d-7d19-7000-9e5a-7e29d18ad589', 'operator', 'library.stored', NULL, NULL, '{"specifier":"tiny-shared","version":"2.0.0","hash":"629104668f66d8459f6343e2b41ba6be8dedc9a5a9e38ac7be5ce25b913b7aa6"}', '7fUFHmhPXMx48nuMLg_KoUCdlpU5mQ-t126KVg4JBb8', 4, 'H3h0bOqjcgGpBXzUnjFUE7ZrWv7cpyNkHZbS-jJhKcU'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7ca4-7000-a1f0-95da72fdbebe', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'library.stored', NULL, NULL, '{"specifier":"tiny-module","version":"1.0.0","hash":"2fdae88d48a6e109f41b5af749ab6116a2a1b53f0a64819cece99ebe303b3a46"}', 'lSO2zIY5CfnZWsX1MND9bhpKFF2m6LbIePigMCCa7po', 13, 'lCcKxbVrsfqSgb0TIFmqYo6JKabgDDPX1Q3quPFxr0g'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7ce0-7000-9a83-1fbdf2191317', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'library.stored', NULL, NULL, '{"specifier":"tiny-common","version":"1.0.0","hash":"42d4ae2604ea70eeb4f1fc37e4b8f844a875f39ccc706e9250ddae131ce1456f"}', 'Hnjphs3MIy6qemUKE89NM6p_2A02dSI3RjmVPoKVkhg', 14, 'NdUgRizQEB6SjxhIV-MMHlxC1o-R0uIhTKH3s-fLbV0'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7d3e-7000-9c77-72debf16ec8d', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'secret.stored', NULL, NULL, '{"name":"token","urls":["http://127.0.0.1:43573/*"],"in":["headers"],"sign":true}', 's9OBN8VujIYxbTS33xk65on7_zVzTRdIur_cLDquMh0', 15, 'BRAZIskGEIE1VKv3M10EEmEzwKkMizZ33A7t0scA_Sg'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7d6d-7000-addc-6c8dc809996f', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'database.stored', NULL, NULL, '{"name":"reports"}', 'G8E1kBmlx8J3Mji_fX4OUvOpQEAvB-UUhmEFk8-qT-E', 16, 'wNNC1K0QOROwMLHdC8MR1hFYHo7x3F9VjfzUzShfCEw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7e64-7000-9b39-6e0a98525ada', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'price', NULL, '{"version":1,"hash":"3f870a76a8d96b102f9e48def905660239268e6e82b3168b7d82eeefb1404865","app":null,"released":true}', 'JGO4o7nPQ0ccGXDi0jjN9avhbE45cWPpVtWrbB_MLHM', 17, 'qMtkUpP3dGBF_EMnmQw6ZFI-6lmetSuo5b5AjG4rVt4'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7e94-7000-add1-e79a44d87132', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'price', NULL, '{"version":2,"hash":"8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc","app":null,"released":true}', 'la_ZELanE8HzhWaQ84IQzkqPdtP5D0-P2W-Dt-FP-BI', 18, 'qQXtPWht_XEPhHKyUgw3PWff_Xqr6XsS4MTJdXU66jY'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7ebf-7000-a33f-7b739a1d3fe6', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.configured', 'price', NULL, '{"fields":["rate"]}', '8yFi2N5KJHhY_KLAP_cxf89-J5LVqHSJ_Sg4HBsHjuA', 19, '0_wd_bT0EocrpYY4c_FP2l817IoJJ9ffyjSewYaLZBo'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7f3f-7000-95b5-c00f92978ac9', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'price', NULL, '{"version":3,"hash":"78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680","app":null,"released":false}', 'DYCAh4lSx-eknXpdVRJ_TOxHTYOFzAk6CYJyYpe2BGU', 20, 'ROP72IzjE1nYrJrz4iRNEbovvCUxQDj1QeedoSiU8zA'),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '01a2a90d-7dc4-7000-a200-d8207e1c7630', 'key:01a2a90d-78e0-7000-aa5f-fa1fa6ce9b1d', 'script.deployed', 'price', NULL, '{"version":1,"hash":"91dd315824c968bc1878275e888724ee298fc5968c72c51048d5275ec81f7e74","app":null,"released":true}', 'JhBKaFUmCgqybgr9Pb4cxkRsbybMV65lE7I85_o42Bo', 3, 'sT3swgionp1ICMktM6tryXZOQ2c79VY_O0ZEx8cTTNk'),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '01a2a90d-7e1d-7000-a1d9-13fec875303d', 'key:01a2a90d-78e0-7000-aa5f-fa1fa6ce9b1d', 'tenant.updated', NULL, NULL, '{"record":false}', 'dYV4iYbi0GbkeCVkXpwRs9Ef5gyIukyCYzf6Glzi-cA', 4, 'WbHtqFcFaXHXk6N19QviwvtYj9uHuNGCmBwoVp04QQ8'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7f9c-7000-a70a-d8bf9d9f79e8', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.released', 'price', NULL, '{"version":2,"previous_version":2,"canary":{"version":3,"percent":0,"max_failure_rate":null}}', 'wok342O_aa7IHnQJqQS-fx-8IVxpYfkgs8bCQzXw_jQ', 21, '9BCSL83AOv_Cu9tX__BEcx9Rzj2afgU7jOyiah-ST2E'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8048-7000-b9ae-c47253b975a4', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'typed', NULL, '{"version":1,"hash":"20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759","app":null,"released":true}', 'v7kF6HMZuPU4TFFyOZ5gqfemsalNBNe1rXyln47qDxo', 22, 'NQBVJHz0MyhIQDLUFedX-ZOO9u5-gyuq2sYfV3d5Y48'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-80d2-7000-9460-ce086e29fdfe', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'disabled', NULL, '{"version":1,"hash":"50f270073b5e290d2b6d7524aac9a08a9717ff24437bfc6ba4016240c6441f1d","app":null,"released":true}', '1QTJXeyAa9VK9yIKiee2xYt-mqeieygPWR9qah6SWtQ', 23, 'yrWhm_viLbYZBLdW6yDyJutu7-Fa4Ebu6G9-AydJ0I8'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-80fc-7000-b776-f8512e9ded59', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.disabled', 'disabled', NULL, '{}', '7HjvbyFUw7emtnNaqSzpgI3Lm7Ga6xYEX96hh_gJf0U', 24, 'SA78qFIh2oWnLCVCaZnBS9mvAEgS7TZRugFlyGKTp-Y'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-83a9-7000-a3c6-35fa26410ccc', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'declare', NULL, '{"version":1,"hash":"0329114747974b59ef09017fa1d3c1035ce9d4c9c0334af06458302656995ced","app":null,"released":true}', 'DVRaTaGvHeLsgdf_WkvWzIykz3DEaHnegmpWhQooeus', 28, '0zm4-CWmKGDXvkqZ__DW62wAao25OLBnAMPv1lFNnfM'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-83f3-7000-af08-2696094b96ed', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'attempt', NULL, '{"version":1,"hash":"6041d192a262a56a3fd751c22bf730f464f48fd8b8682d54a18c417c10af12c0","app":null,"released":true}', 'eC8zDTcl-mYRUAcI7zlwwKzSIn6VaRO-RTA_SUkr_iw', 29, 'ZXC-KX4Oc8h6vUQ8kvT7lz5YRPOxaKhWT9jy--lBXGQ'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-845a-7000-803a-9cbdeba674a7', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'missing', NULL, '{"version":1,"hash":"64c5e9ecbc45171bc4d509d69488f256a97531a270baaa454bca68d2bc18e575","app":null,"released":true}', 'Bi1PKO-d7xWrnyubDrvH9fgqrt8wiiB6HK7zXUx2w4o', 30, 'BdAA-QHP1CcowZOhocD0sr5ZL8vuSpAaFjarkTLFurQ'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-818d-7000-b6e1-78e02010d3d2', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'imports', NULL, '{"version":1,"hash":"04e7cdac5a521df1b3fb0e7d8de1a4475758e5017fddb5d6ef2c4902021db4c3","app":null,"released":true}', 'RbzDT8EzF63y3e215TpWCVnvE2yuTRtOEMDrEIu93Ow', 25, '08a2Orvqf-gwqf7uA6Yww06RmFO-RyGtXWspTHXQhJg'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-828b-7000-a5f3-54f4eb7b4b45', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'detect', NULL, '{"version":1,"hash":"4f4aac4cd8940182a7ad2842e3fefb713686633f2f7ee6635c5b7ec82afdc2a7","app":null,"released":true}', 'lva1bucSHqAbiAwopenhplTiN8TW-7UBEkEhPtzjN30', 26, 'MuamNB4TZxM_gl3GJOJKIzrm0YcD-SgzTEPl7MWcHGs'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8356-7000-8425-faa5cd8f3647', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'globals', NULL, '{"version":1,"hash":"4d2b430e31aabf7f2d7fc52685eefbdb86a6f45a59e63c9be5b3f3e35bebe025","app":null,"released":true}', 'kMJmCwAVIcRA-ynbBDHCz_5u1clZVNqtbc_IunvFGrE', 27, 'ndXQPmVCDqdXkAuZoWNezfmyEkzbMD2-BxYCWA__Uto'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-84a2-7000-a77d-06388ac06272', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'detect-module', NULL, '{"version":1,"hash":"0440949765274a049eb523192b164d1faf445289f5d71f636050a533c9605bd2","app":null,"released":true}', 'GKPEH5qaBTXrhmeRacj6gA1ZQiEv82iLwD9iW6jftKU', 31, 'jYcIpauo4Mc3KIvUwMkJZRbzRO0Iyw_gA6dKnXt6wXo'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-851c-7000-9d56-0a7ae81543c9', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'factory', NULL, '{"version":1,"hash":"b0bc5f87f565dce701c336f6fdcec4e5511c214a10815ae5b37c13faeb893d9f","app":"factory","released":true}', 'ab8NdMAz--EbyN2EqD7IBHd8oRgpcecTkg4pTGi0hWk', 32, '5TC5g7HmFfxzifolaqcM9SSdXnub6pG2fGF8uD-lU5U'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8625-7000-9f65-c91825f3dffd', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'grant-pending', NULL, '{"grant_id":"01a2a90d-8619-7000-8196-35dc8e4a25cb","app":"shop","capability":"read:orders","version":1}', 'patBdZfu6j-FSIPHzmsMoY0A2RRfNiGWehrlq_ubaPQ', 33, 'fkv-v9a0UVCDQqKWPwwMdtaC7GvvZGUqcQHntN_xkbM'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8625-7001-b7c0-201a4e14de50', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'grant-pending', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'oNpgYAvkwULBX03o2jAGp23jtEP8Xa59DwKV0r9f-BQ', 34, 'WgnFnGOqUbmGnLFM1-ieolm3VZ3nS5TxyYZSwFp2L-w'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8664-7000-8999-9ffea45758a5', 'script:grant-pending', 'call.denied', 'grant-pending', '01a2a90d-8648-7000-b14b-2719f7a567aa', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', 'bmNQrfc2VFig7DatNa0vnuPizHEdu8LoV94bVZHQzxU', 35, 'xgJv9Fzakf87bNcgfHBawlBqTLdrPbh478nX1suvUZo'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-86c4-7000-b616-43a123fcd882', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'grant-approved', NULL, '{"grant_id":"01a2a90d-86ae-7000-b763-d015b0994793","app":"shop","capability":"read:orders","version":1}', '98dmhLbSu38fNy8g5F6FELZ_ktecuszsg8TQvFRHcmg', 36, '95vYExYDxMMfUJt_3vTfzKotOFYbdzi5Ml01fh8jkhw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-86c4-7001-aa4c-133a78efdf65', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'grant-approved', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'okFW1Lulr2F4tY5866ezHV5YEVqKvhB0bNhaFCTZlqg', 37, 'R68to2Bj3lGqf6Kr8hyxh9oISgyLlgTrqx-Q9DJNz3A'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-86e6-7000-b574-1845b0110bb2', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'grant-approved', NULL, '{"grant_id":"01a2a90d-86ae-7000-b763-d015b0994793","app":"shop","capability":"read:orders","note":"Fine.","expires_at":"2200-01-01T00:00:00Z"}', 'jRsS5a3x0_7F5_5rYPdr3F_2Gi0TN6nMvAVWAIWZjqI', 38, 'LwaVqHBb1gfZlm9st6LKAw3obfXvJfhhwTCbG7x3SP4'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-870c-7000-aa23-5f117ac64c03', 'script:grant-approved', 'call.allowed', 'grant-approved', '01a2a90d-86ff-7000-b174-20fe3b804909', '{"binding":"orders.get","capability":"read:orders","grant_id":"01a2a90d-86ae-7000-b763-d015b0994793","version":1,"count":1}', 'BXK3g1HEKDKIf6U8lQkueNPrGTaLF0grYF9ZJF8N8SA', 39, 'i5kRxLYFFAQB_qljrEDJRIlNCOi-ckmBGepP3L96Bgc'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8747-7000-8e54-4ce98bec496c', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'grant-pinned', NULL, '{"grant_id":"01a2a90d-873f-7000-ad41-54eb7efb5203","app":"shop","capability":"read:orders","version":1}', 'ARIA-o0-lpkDp72w3wDN5NEObYl5cw8mcCWRJtQa9jQ', 40, 'cfXa-FAdTOkrmhPLW9NRxizYXgmjfjK2iRJfxKQ1dkM'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8747-7001-8e8a-9d021bbc7851', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'grant-pinned', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'XsSS37rZs0q-QEA1sXBdyaBHj1vjMBwbbhf-HVLH6RY', 41, '1IdQaV859JtxBwSH3eHJpDl2dwnSP4Dzexf83GokFb4'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8774-7000-bac4-1c1887dee2a5', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'grant-pinned', NULL, '{"grant_id":"01a2a90d-873f-7000-ad41-54eb7efb5203","app":"shop","capability":"read:orders","pin_version":1}', 'sRHHXavIcH42P_fn2ig1RcuHAmVcYa36arOLJSOVXrA', 42, 'WZ96ev1ypfOHEMYWsDpNwKoq1YEu34omg7a76iZ7q9s'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-890b-7000-b2c4-205d082a3343', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'grant-expired', NULL, '{"grant_id":"01a2a90d-88c9-7000-896a-6e40e2310272","app":"shop","capability":"read:orders","expires_at":"2026-12-24T17:16:07.269Z"}', 'r8pP3pBZxXxKcV_DbN5K9_gDswu1fDBBKNX9XMCQ_lU', 55, 'KsowovW4HSZS4_s9UFIvLXr_mIvopkl2wgqDhPw3Q5Q'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8cf4-7000-abdf-cd56180a4354', 'script:grant-expired', 'call.denied', 'grant-expired', '01a2a90d-8ceb-7001-a95f-53178e60afcd', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', 'CQ4rwektFzZx7O8sCr3T_NRC1_tB1fS3XVp7yk1gjiY', 56, 'v2l4fuW_BWhDsnsNIULCYU147lt5s0Mb8fEzwnd_YjQ'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-879f-7000-aa45-0c1de187c082', 'script:grant-pinned', 'call.allowed', 'grant-pinned', '01a2a90d-878e-7000-97d1-b68c204f353b', '{"binding":"orders.get","capability":"read:orders","grant_id":"01a2a90d-873f-7000-ad41-54eb7efb5203","version":1,"count":1}', 'aTMo_XfFkmya_xD0xGWjDoTPfeDOQ8aT6Z9JZjdNIDM', 43, 'ZmHN2P40DCwi2ZeFZCWDAkCtyf2iuUgNp_8lDC0Ar1I'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-87d0-7000-a9b0-0ccff43b79e2', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'grant-denied', NULL, '{"grant_id":"01a2a90d-87cc-7000-b35f-62a11edcc662","app":"shop","capability":"read:orders","version":1}', '5XSEs2EzZKsyqepTY9rMqWqIKCzJxM17yJcCyR4BS9k', 44, 'ETKZJJdnq-XLvA--uSqZETzTVf0n-DB47tQfSVtit94'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-87d0-7001-866b-2b99e4bce6de', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'grant-denied', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', '9A17WtS_c_9c0vTAbBgLCDAWbMnWe3sgSCiDjWqBtMg', 45, 'ASk0fCbKgKq1Wws85CSYjHW3821Nu6cbRU7zfrr6qOc'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-87ef-7000-bbae-38b6351a0ad4', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.denied', 'grant-denied', NULL, '{"grant_id":"01a2a90d-87cc-7000-b35f-62a11edcc662","app":"shop","capability":"read:orders","note":"No."}', 'I0NFrEfYYyCaG15p-JKSS-aiL3EqQlDiA8jBs_JICGA', 46, 'CrkrAUqLN72q6fAWK99ciqkpIrboPg3H8IebaBEa79o'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-880e-7000-9734-d22c345f3d7d', 'script:grant-denied', 'call.denied', 'grant-denied', '01a2a90d-8808-7000-a054-4dccc5396c4d', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', 'mHphUaUP3tkpEfbbduLGOCDyreU5TfJsDJr2pQFOYCc', 47, 'xoU4Y0mzsCWi5OXzdabsX0GAP02QIGJ0ZKysMJD7pH0'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8834-7000-9db6-c978b8e26cef', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'grant-revoked', NULL, '{"grant_id":"01a2a90d-882b-7000-a4cf-580aced35106","app":"shop","capability":"read:orders","version":1}', 'GgHCp1QE17UW1aQ_d7_IKL7vaJIV9YUe5Y1glx7-Mr0', 48, 'c1_S1B6ibOUNmlgFJLW8h9itLrrzvkXceLYxbne5YMc'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8835-7000-9050-965dc40be4a5', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'grant-revoked', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', '75rix1gC-FOhGW59g3i7B9Rkgt9iQI-7-LbRAI7RO9o', 49, 'm1Pi_W6V0UhEN4Xy1HEkGmtZab9OtA3Q8PDWZ3KkOjw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8855-7000-a3a6-98e05a226161', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'grant-revoked', NULL, '{"grant_id":"01a2a90d-882b-7000-a4cf-580aced35106","app":"shop","capability":"read:orders"}', 'CsoQfAhG_h0UozeA3rCGJJVLIO19RHoJ5ztIjXs_-Qo', 50, 'zFV7-bl5L0wew7f98RMmu16GRcGe0S4RzD_mgQF0724'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8886-7000-813f-e39471a7dd75', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.revoked', 'grant-revoked', NULL, '{"grant_id":"01a2a90d-882b-7000-a4cf-580aced35106","app":"shop","capability":"read:orders"}', 'r31aaaS9-Tc98iNZGQGmh8bJPAeyd_LdcHUrWmB12es', 51, 'Z5RGzmq0m0jteve93JbSDqahGOyo_MWKKi0PfGbD6Sw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-88ab-7000-8bb7-9e2f1f48ed6e', 'script:grant-revoked', 'call.denied', 'grant-revoked', '01a2a90d-889d-7000-a8e7-b597a34aca83', '{"binding":"orders.get","capability":"read:orders","version":1,"count":1}', 'lvcTLW2Q0FwnDt6K8l4xm_SHqaVSZOZtD8Qquy8uDIU', 52, '4PcMdsRXUcn5UnP4F8C0FxOBCwb5omq8aJlUk_a8GHk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-88d0-7000-84c1-d15f3555d963', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'grant-expired', NULL, '{"grant_id":"01a2a90d-88c9-7000-896a-6e40e2310272","app":"shop","capability":"read:orders","version":1}', 'WdEHRDzDWvEbb8j8-Om8NgCOQyZK5GTa7mar2QsflWA', 53, '7cMSHFjtj-NzSE9yxRR_mBvm4n9lh7zFklCku2GAKW0'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-88d2-7000-96d1-f42dcc1a3251', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'grant-expired', NULL, '{"version":1,"hash":"45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8","app":"shop","released":true}', 'yGbCJjPIWcAvLWUnW2KgLrpmL74xny-WbVNQrN3h96A', 54, 'XBGRY_2CMWXWp30Rf2e8NuzCrCIkM8ygUDAkqJFjkyw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8e63-7000-bca0-8335e36dd87a', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'call.denied', NULL, '01a2a90d-8e58-7001-9d23-21f3d8920863', '{"binding":"orders.get","capability":"read:orders","version":null,"count":1}', 'rpEXrupy97UvdgPzWc1xK6lJPpXoU155hlXG2l4V83M', 57, '2MGSAIA4Jcp2s5FDr6sfQoOHtcV3Iab6Z0bbTWv1sMc'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8fd3-7000-9352-df25620f423a', 'script:fetch', 'call.denied', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"fetch","capability":"platform.net","resource":"https://127.0.0.1:43573/","version":1,"count":1}', 'kUo-viXxNB90BCXe1BBXUwqxQgnJgAHTC_JlqP7gEFo', 68, 'cv_gGxrUe42GsS2R9gbzcu4s2YK4GXf6dH41tXZ7F9Y'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8fd9-7000-a8c8-e03f60fa3f62', 'script:fetch', 'call.allowed', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:43573/text","grant_id":"01a2a90d-8f28-7000-a036-9610b8ce01ba","version":1,"count":3,"repeats":true}', 'S5s_btLUQfoxw06ZfWQ6pwUVW6u2EPMTolEtMAK8p88', 69, '9tEZAOfhC6UMa1TK8mnDX1744X64iM4xwTr5u8KHrMQ'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8fd9-7001-b95a-9967eae0e22b', 'script:fetch', 'call.allowed', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:43573/echo","grant_id":"01a2a90d-8f28-7000-a036-9610b8ce01ba","version":1,"count":4,"repeats":true}', '4EBd9gb7I-JUscbg2Zi5CkuzMBetL7dOUUBt2TzVZAo', 70, 'nqQ6hEutGT1GsyX8ns4uZGR8ClrPWEZ0b4konbbLC4c'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-901b-7000-adca-6fe40ef75c42', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'sign', NULL, '{"grant_id":"01a2a90d-9013-7000-b3b1-ba9f7afad829","app":null,"capability":"platform.secrets","resource":"token","version":1}', 'ijru7Tib_5nj2V8gWM7eZFlocLlezJwxdYkS8pREOGQ', 71, 'z5bMfs1wVjNkeQdFWNC0zoiqJf_-W3qEUpoAhO3k2io'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-901b-7001-83a8-58b1e369189f', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'sign', NULL, '{"version":1,"hash":"78167d84792a516268fcad0738f09fc2f1531181555604a75a41b3ea2ae5640b","app":null,"released":true}', 'epZeoezEVHMrkhBweWxLXfWBPRXSBKnukbH_Aqtc330', 72, '70QWxaSk8EBF2fxi_dtt2bLtgQ2yMAoiuFa2wLmZhjI'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9030-7000-87ff-db920642e139', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'sign', NULL, '{"grant_id":"01a2a90d-9013-7000-b3b1-ba9f7afad829","app":null,"capability":"platform.secrets","resource":"token"}', 'YEPJIWm6mKnWyRX1dnJOp_u7TXyFWOw8u-Z-XRJ70V8', 73, 'ywUGeQ-CA9gO0RFevciOwuloNwI8U_NdRORk4sTlDAY'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9058-7000-a679-551108b804a3', 'script:sign', 'call.allowed', 'sign', '01a2a90d-9046-7000-8415-847030dde6bf', '{"binding":"sign","capability":"platform.secrets","resource":"token","grant_id":"01a2a90d-9013-7000-b3b1-ba9f7afad829","version":1,"count":1}', '9A5Cr1iWGefnkFNdA5n5Q0I7DYzFbUSRVaxXZYQHlro', 74, 'z-To3TS2oeZkZkHiDaUUeooCQSvgcxPZRlaHliZxzgY'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9096-7000-afa5-44fadecfa3e4', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'store', NULL, '{"grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","app":null,"capability":"platform.kv","version":1}', 'wjURKheIBNCU6Q1t6TQB7gQcfTmjLl2IwKk1T_OwUjA', 75, 'qi8jdtgOprDBhPuObCGu4sKgL7IAiJqgPM7NH7XUvt4'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9096-7001-9da3-085561632f66', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'store', NULL, '{"version":1,"hash":"f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc","app":null,"released":true}', '0LZlvfCfr35ptypfVdwplOuKt6wPPjW5dEUqh9Q-3II', 76, 'mxuKTjGfzzDTV_7jtcX_cuWp8zbbRZFUFX-zbV9I4y8'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-90ba-7000-80c9-82e39fc80d45', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'store', NULL, '{"grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","app":null,"capability":"platform.kv"}', 'qakdQUkk4MLikluzN4ekrQWYPw0ohFJ6G73ms5yVXXk', 77, 'SVyQgo3EqE37UjYAho-ur0-ZD4oC9NPIXudba0OuUJk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9188-7000-9193-5d16770b4b6e', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'kv.set', 'store', NULL, '{"key":"put"}', 'Qple3Tn_Yt6L7fAe1u6OiGWgkhN9CM_6v-SzJ8nPM5s', 90, '1cX8VbGIyB0D_435sx5-he1q0TiXrHvZaE5e8OC5J-M'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f2d-7000-b5f5-1c098eac728f', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'fetch', NULL, '{"grant_id":"01a2a90d-8f28-7000-a036-9610b8ce01ba","app":null,"capability":"platform.net","resource":"http://127.0.0.1:43573/*","version":1}', 'QSwuBcw2_V4YPp1RDkyeIOnRqAeH-W3B277pggrNF3k', 58, '56lxclwQJzkd5oHc_UG0r37I25NLY7LaLq5DsKgW-p0'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f2e-7000-bca8-b147818486f7', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'fetch', NULL, '{"grant_id":"01a2a90d-8f28-7001-8b7a-1f8805abaf17","app":null,"capability":"platform.secrets","resource":"token","version":1}', 'ngzbjh6lIveDoLRdaMsdY1fM7KRFjQsSKnXN0e7k8Y0', 59, 'iXR7ibjnImFiHdKlxsYRuufoiAdi6t-a67bQDCCYkBY'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f2e-7001-8fad-ed21045261b5', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'fetch', NULL, '{"version":1,"hash":"104905ffb5a128c9f5dad6562599f36e2c92c1efbcbb76adb3059244ebf1aeaf","app":null,"released":true}', 'oGlRDhqxJ08P94vTbC68NvluQbb62iZoBtuFuFX8w5s', 60, 'n_MnfeXF3zUy1lXsTUeEy7GWGRIb-tsw82w5xXdGaEg'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f3d-7000-aa92-e28194feff3c', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'fetch', NULL, '{"grant_id":"01a2a90d-8f28-7000-a036-9610b8ce01ba","app":null,"capability":"platform.net","resource":"http://127.0.0.1:43573/*"}', '4xhIHSTIdidgGLyrbITmTNB8q4ujdANGeBmJEk6uVXI', 61, 'BpWwGUHdsBkreVF7bihiXF6XEf817eS9AJGvkpaKPtU'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f54-7000-812e-e62dc196a92f', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'fetch', NULL, '{"grant_id":"01a2a90d-8f28-7001-8b7a-1f8805abaf17","app":null,"capability":"platform.secrets","resource":"token"}', 'F11a4P_u3PjHfG-xSVWfEt8m-5iwP7zak4KficGLbwo', 62, 'pH0kM0R69-uq4P41s2Yzvp6xoPNfw-XWChRSxT892ck'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f78-7000-9034-e53286129637', 'script:fetch', 'call.allowed', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:43573/text","grant_id":"01a2a90d-8f28-7000-a036-9610b8ce01ba","version":1,"count":1}', 'zVR2oZRItN4BlPVHUS82zpXUlbGZTweuWrgA0tqqdFY', 63, 'R24KBVm-hZ3aDAEJiakViNl0fiPBZz5r4ZTSewi0EfI'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f8b-7000-9348-24c9b6553130', 'script:fetch', 'call.allowed', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:43573/binary","grant_id":"01a2a90d-8f28-7000-a036-9610b8ce01ba","version":1,"count":1}', 'udfT_Q1IE5x8dwuljt_su3---y8kLpF9fXnY1DC9CVY', 64, 'gDA9XYVHVrOWUosI3_bEX5XtwjiIZQBSE1MwnZhE6Qw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8fa5-7000-ae2f-69167452cf95', 'script:fetch', 'call.allowed', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"fetch","capability":"platform.net","resource":"http://127.0.0.1:43573/echo","grant_id":"01a2a90d-8f28-7000-a036-9610b8ce01ba","version":1,"count":1}', 'tflrZtwB9E0UCu2yk6uIcwGDSz44h5hExc0VzuZqdQw', 65, '24IskMZ-M1xCD3Amoo5J6zMyT-AwCvss2L6YKrHX7ZU'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8fc4-7000-80fc-072d4dd5e0ff', 'script:fetch', 'call.allowed', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"secret","capability":"platform.secrets","resource":"token","grant_id":"01a2a90d-8f28-7001-8b7a-1f8805abaf17","version":1,"count":1}', '6yiYS0DMRJWLCHgPEQWgRgfIUzqLY697AcV4j7wuP3c', 66, 'FE398VV9fhp9J2-QXvr2Dhe8r-gMO3A1nbwR3XJzay4'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8fcf-7000-b56f-dae54f913354', 'script:fetch', 'call.allowed', 'fetch', '01a2a90d-8f66-7000-b5a4-967c35e70e95', '{"binding":"sign","capability":"platform.secrets","resource":"token","grant_id":"01a2a90d-8f28-7001-8b7a-1f8805abaf17","version":1,"count":1}', 'ccN681WceJQlQ4Ik4KITpFS4tKCAxB0suSkpNVOsnCc', 67, 'HZAQqSCTdSdr0MBkA66c8ztwI4MQc3mCKbCYsmqQA1s'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-90eb-7000-bfc3-2bdff86007c8', 'script:store', 'call.allowed', 'store', '01a2a90d-90d4-7000-b54b-931444635e4e', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'XDwnHgN110sekrgRiElQISzxCzB0AnsSu_iaMtmoQRA', 78, '4Z1xUf-DqMpT_vGADa5LoP6S-AUzDLSyjzqmO9cfaks'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9101-7000-abfd-1e6f70cc9f23', 'script:store', 'call.allowed', 'store', '01a2a90d-90d4-7000-b54b-931444635e4e', '{"binding":"kv.increment","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', '5dfF8iAQNpP5ED2jKNL1-slR_fVcJFeOwNpVDEx0bjU', 79, 'SwpkrSMyn1MXr6YrFLLHtOFL55thMT4LX-GQQlBiwvw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9110-7000-8a8d-a944e1e92705', 'script:store', 'call.allowed', 'store', '01a2a90d-90d4-7000-b54b-931444635e4e', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'drDSSkF6eHqozL_O1rk59BlQ5eZsUQARZqwTiOrXnO0', 80, 'xQiAQE7NlZbuxy7AIF3lojTsybYyNEUXtptPcXW3ako'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9118-7000-aa65-4b66ac87065f', 'script:store', 'call.allowed', 'store', '01a2a90d-90d4-7000-b54b-931444635e4e', '{"binding":"kv.list","capability":"read:platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'wst6_ghN5kAiQ5fbBzdIRhwoViYrisv1-eUllQNPHOQ', 81, '_LeTCjgSCdM7yA0Pl3_dO6NSN-J65ruRLW9BVv88CCk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9120-7000-9b59-67f82c2d3ed6', 'script:store', 'call.allowed', 'store', '01a2a90d-90d4-7000-b54b-931444635e4e', '{"binding":"kv.delete","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'RLQhTu2PrGEa1veORvk0i-6TQ3_dHmIpC7um4meZJtA', 82, 'RwngDw3uhDki9N2CR03Mo9Q-pzBebrjPr4v1Fhv7fjw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-912b-7001-94b7-6fc3d5348815', 'script:store', 'call.allowed', 'store', '01a2a90d-90d4-7000-b54b-931444635e4e', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1,"repeats":true}', 'DPyGKCNoDqgaWevzRXUjFNi-HVZ7NltPMj215a13nig', 83, 'JpigeBheUeS6GZV8FItnCw27h9ifoM45deCqAhhn3yM'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9140-7000-a7a8-ad005fb2d257', 'script:store', 'call.allowed', 'store', '01a2a90d-9137-7001-b019-daf13fa81d42', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'xdAlVj_IrRZe_vvBc1t-NDMxlRXV0bw09m5XM_ezKws', 84, 'qJ1cAoErNPzp8vXGOcBfjGqrFm2tCKmwPs4tnJV4_hk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-914b-7000-89b2-0e3fd1f6d045', 'script:store', 'call.allowed', 'store', '01a2a90d-9137-7001-b019-daf13fa81d42', '{"binding":"kv.increment","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'WERRE1H4gXVLV6UNna3agEKUXVyRTYeE7KxzXDW46c4', 85, 'u8C0OOH6lOFhA5-FpB7qzTNBFEGewop75YNgHMLbOx0'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9152-7000-9828-a722c037b462', 'script:store', 'call.allowed', 'store', '01a2a90d-9137-7001-b019-daf13fa81d42', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'fVTz-o87E9SJrRv0NJ6sliiL8aSIDr5BOaABsQEWCBY', 86, 'cotClCN9BsMlDbx8yoZ0Qj4pWB-VE-Qempi2-BO4QR8'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9158-7000-896a-a06b36cb54ef', 'script:store', 'call.allowed', 'store', '01a2a90d-9137-7001-b019-daf13fa81d42', '{"binding":"kv.list","capability":"read:platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'x9VpMBg6nBS7Yig6fNLG0QxN7FItb7N2EEJpI0KEFGE', 87, '1_OboUyqRWivdun8hawv-IgUODDaqakDcRDg0PQ2QtI'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-915e-7000-b214-17689b11b531', 'script:store', 'call.allowed', 'store', '01a2a90d-9137-7001-b019-daf13fa81d42', '{"binding":"kv.delete","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'qo4bAHiIPYG1Va2EpaMjn8X1qkRO0ffB7ZwhHILuaLc', 88, 'z77AaoUlxcwntLcXhZGkLFb_cqI4FLHtG6yviSUCRBI'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9166-7000-900b-8a37fbc17b3b', 'script:store', 'call.allowed', 'store', '01a2a90d-9137-7001-b019-daf13fa81d42', '{"binding":"kv.set","capability":"platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1,"repeats":true}', 'CMxhW5rqU7DHMEsvflJ3ApPcP9YK6oPaRyM3KExV2io', 89, 'wrm559-OJWt99QuKYbA-4shmzGywMcKWZsBlgaCiOA4'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-91a0-7000-8259-af090543308d', 'script:store', 'call.allowed', 'store', '01a2a90d-9195-7000-8a1e-edf26ba80379', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":1}', 'eWCXg8eNwzdkpUVqcStuId-ILjuElFxTtCGF3-IpfEw', 91, 'm82rkmP4brb_jfAI-h9Ur7YOsWqBQoCwNU_nn-zslMs'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-91a9-7000-a649-c95d8eed5e28', 'script:store', 'call.allowed', 'store', '01a2a90d-9195-7000-8a1e-edf26ba80379', '{"binding":"kv.get","capability":"read:platform.kv","grant_id":"01a2a90d-9091-7000-8327-71d9cec6f89d","version":1,"count":3,"repeats":true}', 'Gm9ncbTr4gmUdpgubddOKHrGbCnfW0hXwz1Cc5Yjhtc', 92, 'ZXMKgJhn_oK2-KRBuWjN3c-Oxl4-avfV5X6kLg_ZCLY'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-91c9-7000-b661-4dadde431d36', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'hooked', NULL, '{"version":1,"hash":"12763ca569f9539caced9566c8df3a9cce6a3f14c08cb9738340c512245fa75b","app":"shop","released":true}', 'AWVz3YehNm1vVD86CAkoE4kPto-PAVB4gA9d79854fs', 93, 'srKy8KWmSANur2FPRT1XQa8mG1_KE-fo-n_V3z32iWA'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9242-7000-829f-b9b534faf5c0', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'ship', NULL, '{"grant_id":"01a2a90d-923f-7000-8ceb-26c5889cf46d","app":null,"capability":"platform.events","resource":"send:shipped","version":1}', 'QjCHprDPaKCIu6Qy7Shit23pkFBs0jlEOaesrlVmkNY', 94, 'RhvAQXV3Za6P72qfVCzuxoWhD4hW1QGV54Cy7qFJDag'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9242-7001-9b06-a9d3db097b8d', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'ship', NULL, '{"grant_id":"01a2a90d-923f-7001-bda1-d78441ede317","app":null,"capability":"platform.events","resource":"receive:paid","version":1}', 'CZfZ8-OeiqZcHCB9z6In4LnvZsTMSgVnziwlY9OAkJ0', 95, '963rXL7zHmxY0oSZdj3GbdRvG3FUIPRM3a6HrxwnIHs'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9242-7002-a024-9ea7ecb5292c', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'ship', NULL, '{"version":1,"hash":"8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360","app":null,"released":true}', 'iNnWWHthrMgd3AcpA23sOLAdRctYe6KaHVy-WyzzYAU', 96, '-3kOXmKdCXyZV9uRd6V6-JuBovu08Dv-Oz6KQY573Cg'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-925e-7000-b168-b122084d70d2', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'ship', NULL, '{"grant_id":"01a2a90d-923f-7000-8ceb-26c5889cf46d","app":null,"capability":"platform.events","resource":"send:shipped"}', 'pyhQdhSIl4A3xFFwXoIiX8GB28DjKuMSW1NcGDfbLYc', 97, '_hjz4VF498dyKMi8MYHlcAibPGYFSlnbnpAWNpUqaEw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-926d-7000-9dd1-ea011a04d2d0', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'ship', NULL, '{"grant_id":"01a2a90d-923f-7001-bda1-d78441ede317","app":null,"capability":"platform.events","resource":"receive:paid"}', 'QxE0NCl_Mo4U-kK-Byyt_ZcMZ4grZHRJMB3hCG3gHNg', 98, 'ReWajseZSsj5yI2lyPNs11Fp2_U7_uGbyqwwaz773UU'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-92dd-7000-aeb7-5f0a3e086031', 'script:ship', 'call.allowed', 'ship', '01a2a90d-927e-7000-8122-88632eeea347', '{"binding":"topic paid","capability":"platform.events","resource":"receive:paid","grant_id":"01a2a90d-923f-7001-bda1-d78441ede317","version":1,"count":1}', 'GSyMf2ybIQ6hJWcbcIfHeDexf8ZYVD_qHOcakvgT4Cg', 99, '3HTzkJpNXbVesW0umET1aApDF7XAi0XPQv2mkjGLFPc'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-92dd-7001-95f4-81f461752757', 'script:ship', 'call.allowed', 'ship', '01a2a90d-9295-7000-bb0a-a19ca8190f6e', '{"binding":"topic paid","capability":"platform.events","resource":"receive:paid","grant_id":"01a2a90d-923f-7001-bda1-d78441ede317","version":1,"count":1}', 'xRLClmNvSS6HB9vk6d74XStVnTqWb1Gs006iZ9WIEUE', 100, '7pJLgl0vVPVT19A6KQF1CmzB4J4_HoXFFbRFMdCK52k'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9316-7000-8156-8c7d20901e1b', 'script:ship', 'call.allowed', 'ship', '01a2a90d-9295-7000-bb0a-a19ca8190f6e', '{"binding":"publish","capability":"platform.events","resource":"send:shipped","grant_id":"01a2a90d-923f-7000-8ceb-26c5889cf46d","version":1,"count":1}', '9_6f62HkXILnOcHDT8xdXQxmPo38dlE5ZnxBvyE-RWc', 101, 'c-h9JwfJBhBdhjBKJDXAJ_R0Gla3egWZHaUCGweMQ6w'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9316-7001-8fac-370fc0321134', 'script:ship', 'call.allowed', 'ship', '01a2a90d-927e-7000-8122-88632eeea347', '{"binding":"publish","capability":"platform.events","resource":"send:shipped","grant_id":"01a2a90d-923f-7000-8ceb-26c5889cf46d","version":1,"count":1}', 'IE4SnUropXfWHezDmQGRIrUZiF07kL4AOszJhcMzBaA', 102, 'kDSRvTByYmSOQkn2rBd28bojKCSvZM3F41sjZpX9mEw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-934b-7000-8a1f-0aa7807bd12c', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'queue.stored', 'consume', NULL, '{"queue":"orders","consumer":"consume","concurrency":10,"max_attempts":1,"backoff_ms":1000,"visibility_seconds":30}', 'AHfnJQ7BllW0KoEcyCYXIORDlLkPftRGScGByTkEFKA', 104, 'f_vm8HQoJRa7CZtZNrZENCAXBALwgRiWlWqAkjDBK-E'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-93d2-7000-a5e7-2ee0c75269e5', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.approved', 'push', NULL, '{"grant_id":"01a2a90d-93b5-7000-b862-017a09eebe99","app":null,"capability":"platform.queue.inbox"}', 'i5jEwGidGepeXD_PSq78Ky0YQxqvMaEI65AYjhlkdKc', 107, 'ETz6PUueiEWEEWyN3zAVPrys3SoBdr5X2kKnQ73rG-Y'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-93f8-7000-940c-75da738098e5', 'script:push', 'call.allowed', 'push', '01a2a90d-93e9-7000-a94f-03dbd2bdb32b', '{"binding":"queue.push","capability":"platform.queue.inbox","grant_id":"01a2a90d-93b5-7000-b862-017a09eebe99","version":1,"count":1}', 'mub16vEPz54R_QWWp309_7hAhKI3JnIY0MfHyckmVTM', 108, 'Nd4J89sOykLCPMvalV1uwG5_XEk3ZjW6lCW5frklgMk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9494-7000-b2e6-bb8258e586f6', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.compared', 'price', NULL, '{"version":3,"runs":6}', '8CkrHim23lmZ7mC2I4yI8Y_ae8FuDtAOXlriE2MYI90', 109, 'JlWcx5dqnICOkIzv0Xgwon7UuiU1hdgiJdJpjk_Y-Ig'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-94b4-7000-b715-30aeaa852015', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.compared', 'fetch', NULL, '{"version":1,"runs":1}', 'fZAM0lxxJnTf5c7cR4dPmrjq-eFhSE6CgXmL6WnYyV8', 110, '5zMblfa16NUaKg_c6ocESGs9boDkDD9CMyCZQoBlnTw'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9518-7000-aa4e-e3db8b26a03d', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.compared', 'store', NULL, '{"version":1,"runs":3}', 'ulsPdJlnCqLmjsFCDMEtmPVV86Rn_wIVpuegS-bvO4c', 111, 'OwRnFMMKM3qtO_SwJ9KW6vtCDo3XqBp8TxIIVv7FoKs'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-95db-7000-80c6-6c77b22878c4', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.compared', 'globals', NULL, '{"version":1,"runs":1}', 'FCRV04I9tR2O4yF7uRVAC-e5CvJAHSmp5IFF43hAHCw', 112, 'O7pXzW5kcxNOjf5jaz5b_xkFQAX5ybteBqwEPV23rrM'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9321-7000-b330-7fff5067adde', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'consume', NULL, '{"version":1,"hash":"f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208","app":null,"released":true}', 'OA2ADOSaWbbmjpNlHBO1eFsRYAhFb4gx3i10DY-Hhac', 103, 'xk6K1dwQ6Btr72lkxBj5_LzQjSY6DVnUrvqEKGLUvpg'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-93bf-7000-9ae0-262edb39d311', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'grant.requested', 'push', NULL, '{"grant_id":"01a2a90d-93b5-7000-b862-017a09eebe99","app":null,"capability":"platform.queue.inbox","version":1}', 'wNh16QWlZ_hy_vaqBH8zGhsb_STbxxXioftWkPfyn3c', 105, 'nMksrsmSJCjGUlbw_uAuOL1gCcWgtsX42QwrSQnfmxQ'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-93bf-7001-a362-e34cafbdf6fa', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'script.deployed', 'push', NULL, '{"version":1,"hash":"bbd1cbdd53f45c15a4eac029db94a56c2bf79c9fc7f48a1af8facbfcaa5f5804","app":null,"released":true}', 'O9b4B03VXp33OetbhVwEfjgpXbNf8OK15XHAVnV6rt0', 106, 'IIWAQETGqGuMDqDJosQslvfc4FfroOkE0F0o7a-YMlk'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-a13a-7000-98b9-891f3b861433', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'schedule.stored', 'consume', NULL, '{"schedule":"often","cron":"*/2 * * * * *","timezone":"UTC","paused":false}', 'cr8_g2Kcx9g-z5EipEdUnlcoCTWmR99Ay0LQ0k3eMXY', 113, 'p5A3uNi0kd_fWk38qxKzg42lblpLxMU4cvZ0BqRmy1E'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-a27b-7000-ab4b-0aeb4af4a725', 'key:01a2a90d-7870-7000-be2c-b91467501849', 'schedule.stored', 'consume', NULL, '{"schedule":"paused","cron":"0 9 * * mon","timezone":"Europe/Berlin","paused":true}', '8bq9W_6qcZR5S-SNFTOQuPzDBtadK4nrrDyQT5HphZY', 114, 'HK9LVG0iChI6lKk85MYwM6yTXCvDj8lPBJuDk4NwbMo');


--
-- Data for Name: callbacks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.callbacks VALUES
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-96cd-7001-92b9-ff7b4a5b8255', 'pending', '2026-12-24 17:16:11.038377+00', 1, 1, '[{"at":"2026-12-24T17:16:09.996Z","durationMs":9,"statusCode":500,"error":"The receiver answered with HTTP 500."}]');


--
-- Data for Name: databases; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.databases VALUES
	('01a2a90d-7d6c-7000-9b6b-eca11ba7e2c1', '01a2a90d-7866-7000-b2a5-abddf0863670', 'reports', 'v1.OdLTxBWS48e1YZQx7mpwZJjl7-A1KMWWUkrXUS99fztI5lg2KoRD-3T9z1iB-i3hTW8Fl881vwdn5ZiEMstrIYgzL2GOvvrQrSa4gkaco5_8KLn4jHZHxI4', '2026-12-24 17:16:03.303543+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9285-7000-bd13-a49a4e694496', 1798132568709001, '{"id":"A-1"}', '2026-12-24 17:16:08.705856+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9285-7000-bd13-a49a4e694496', 1798132568709002, '{"id":"A-2"}', '2026-12-24 17:16:08.726328+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9327-7000-8b1d-ee0dd1d7fd9f', 1798132568871001, '{"id":"A-2"}', '2026-12-24 17:16:08.866774+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9327-7000-8b1d-ee0dd1d7fd9f', 1798132568871002, '{"id":"A-1"}', '2026-12-24 17:16:08.866774+00');


--
-- Data for Name: executions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.executions VALUES
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '01a2a90d-7dde-7000-b73d-43815410319b', 'request', 'succeeded', 'price', 1, '91dd315824c968bc1878275e888724ee298fc5968c72c51048d5275ec81f7e74', '{"caller":"admin","actor":"key:01a2a90d-78e0-7000-aa5f-fa1fa6ce9b1d","scriptId":"01a2a90d-7db8-7000-9be6-150991407baf"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"globex"', NULL, NULL, false, 1.595, 1.607, 1007, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132563433}', '2026-12-24 17:16:03.436+00'),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '01a2a90d-7e37-7000-9a90-05203f159b01', 'request', 'succeeded', NULL, NULL, 'c96c6d5be8d08a12e7b5cdc1b207fa6b2430974c86803d8891675e76fd992c20', '{"caller":"","actor":"","record":false}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"unrecorded"', NULL, NULL, false, 1.815, 1.882, 1224, 257952, 0, NULL, '2026-12-24 17:16:03.519+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7edb-7000-add5-a73d2be44974', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a"}', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[3,"cents"]', NULL, NULL, false, 15.318, 15.332, 4889, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132563686,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-24 17:16:03.708+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7edb-7001-bd31-af707967be47', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a"}', '2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[6,"cents"]', NULL, NULL, false, 0.581, 0.595, 4889, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132563709,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-24 17:16:03.713+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7edb-7002-aece-adbc4b33ca3c', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a"}', '30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[90,"cents"]', NULL, NULL, false, 18.777, 18.902, 4895, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132563696,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-24 17:16:03.718+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7fb4-7000-a3da-c9510ed69bfc', 'request', 'succeeded', 'price', 2, '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', '{"caller":"runner","actor":"key:01a2a90d-7960-7000-915c-a59f5c9131ec","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a"}', '20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[60,"cents"]', NULL, NULL, false, 0.634, 0.66, 4895, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132563899,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-24 17:16:03.9+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7fd4-7000-bd1f-c1f1c9ee9c5f', 'request', 'succeeded', 'price', 1, '3f870a76a8d96b102f9e48def905660239268e6e82b3168b7d82eeefb1404865', '{"caller":"developer","actor":"key:01a2a90d-7912-7000-85d6-13c4c1feb4a0","version":1,"scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a"}', '20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[61,"cents"]', NULL, NULL, false, 4.501, 4.531, 4895, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132563932,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-24 17:16:03.939+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-7fef-7000-96b3-1d2bfc34b5a9', 'request', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"developer","actor":"key:01a2a90d-7912-7000-85d6-13c4c1feb4a0","version":3,"scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a"}', '20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 5.872, 5.888, 4906, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132563956,"config":"{\"rate\":3,\"unit\":\"cents\"}"}', '2026-12-24 17:16:03.962+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-806c-7000-b6ca-dac65b4c0aa9', 'request', 'succeeded', 'typed', 1, '20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8038-7000-8879-ba35d790f915"}', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[1,{"a":1},"A note."]', NULL, NULL, false, 15.163, 6.391, 5492, 257952, 1, '{"engine":"35b21de8c74a","origin":1798132564088,"calls":[{"id":1,"name":"platform.files.readFile","args":"[\"note.txt\"]","answer":{"text":"{\"value\":\"A note.\"}"},"atMs":6.9,"tookMs":5.299999999999999}]}', '2026-12-24 17:16:04.104+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8095-7000-9a7a-48d7bb633739', 'request', 'failed', 'typed', 1, '20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8038-7000-8879-ba35d790f915"}', '-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"RangeError","message":"negative","stack":"RangeError: negative\n    at check (check.ts:2:24)\n    at default (index.ts:2:32)","file":"check.ts","line":2,"column":24,"frame":"  1 | export function check(n: number): number {\n> 2 |   if (n < 0) throw new RangeError(\"negative\");\n    |                        ^\n  3 |   return n;\n  4 | }","data":null}', NULL, false, 1.763, 1.791, 7938, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132564120}', '2026-12-24 17:16:04.126+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-81a6-7000-9710-0dc825de149b', 'request', 'succeeded', 'imports', 1, '04e7cdac5a521df1b3fb0e7d8de1a4475758e5017fddb5d6ef2c4902021db4c3', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8187-7000-843d-ce16d40e8d65"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[4,false,"elsewhere","Dynamic require of \"crypto\" is not supported","shared"]', NULL, NULL, false, 9.355, 9.401, 7040, 278432, 0, '{"engine":"35b21de8c74a","origin":1798132564395}', '2026-12-24 17:16:04.405+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-81c2-7000-be6e-1bd1c736d08e', 'request', 'succeeded', NULL, NULL, '5f294e778964c109ba40c1e0858798565eb2519d0ba39fbe97a35359696f647e', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"import common from \"tiny-common\";\nimport { double, hasBuffer } from \"tiny-module\";\nimport shared from \"tiny-shared\";\nexport default () => [hasBuffer, common.where, common.optional];"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[false,"elsewhere","Dynamic require of \"crypto\" is not supported"]', NULL, NULL, false, 4.85, 4.866, 6891, 278432, 0, '{"engine":"35b21de8c74a","origin":1798132564472,"libraries":"0b3ce0396f08"}', '2026-12-24 17:16:04.477+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8207-7001-88ea-31db9de1e33c', 'request', 'succeeded', NULL, NULL, '8dc7cad17d565107cce7b746528ffcb68e97cc7e5ecfd2b7764c2e93b36483e7', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"import common from \"tiny-common\";\nimport { double, hasBuffer } from \"tiny-module\";\nimport shared from \"tiny-shared\";\nexport default () => [double(2), common.encode(''a''), shared];"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[4,"YQ==","shared"]', NULL, NULL, false, 16.562, 16.571, 10008, 278432, 0, '{"engine":"35b21de8c74a","origin":1798132564553,"libraries":"0b3ce0396f08"}', '2026-12-24 17:16:04.57+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-82a7-7000-a4fe-fef0fd68bbb5', 'request', 'succeeded', 'detect', 1, '4f4aac4cd8940182a7ad2842e3fefb713686633f2f7ee6635c5b7ec82afdc2a7', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8282-7000-9171-47ffd7504926"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"process":"undefined","Buffer":"undefined","require":"undefined","global":"undefined","module":"undefined","exports":"undefined","__dirname":"undefined","window":"undefined","setImmediate":"undefined","Blob":"undefined","File":"undefined","FormData":"undefined","ReadableStream":"undefined","navigator":"undefined","WebAssembly":"undefined","encrypt":"function","generateKey":"function","responseBody":true,"requestBody":true,"blob":"function","formData":"function","mark":"undefined"}', NULL, NULL, false, 73.372, 73.39, 214795, 393120, 0, '{"engine":"35b21de8c74a","origin":1798132564657}', '2026-12-24 17:16:04.731+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-847a-7001-9ea8-48d228585fe1', 'request', 'failed', NULL, NULL, 'd7de405d2769407ccabfaf7942c5d09a8dde6d975e7af31ae7eb77718bff4e65', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"Buffer.from(''a'')"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"ReferenceError","message":"''Buffer'' is not defined","stack":"ReferenceError: ''Buffer'' is not defined\n    at <anonymous> (script.js:1:1)","file":"script.js","line":1,"column":1,"frame":"> 1 | Buffer.from(''a'')\n    | ^","data":null}', NULL, false, 1.277, 1.286, 4278, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132565116}', '2026-12-24 17:16:05.118+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-830d-7000-9cba-4e13524bb43f', 'request', 'succeeded', NULL, NULL, 'a58c57fd1b7575b7dc9fe5432090de55c8f4d0fc49362d946184cbe28e920a29', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"({\n  process: typeof process, Buffer: typeof Buffer, require: typeof require, global: typeof global,\n  module: typeof module, exports: typeof exports, __dirname: typeof __dirname, window: typeof window,\n  setImmediate: typeof setImmediate, Blob: typeof Blob, File: typeof File, FormData: typeof FormData,\n  ReadableStream: typeof ReadableStream, navigator: typeof navigator, WebAssembly: typeof WebAssembly,\n  encrypt: typeof crypto.subtle.encrypt, generateKey: typeof crypto.subtle.generateKey,\n  responseBody: \"body\" in new Response(\"x\"), requestBody: \"body\" in new Request(\"https://example.com/\"),\n  blob: typeof new Response(\"x\").blob, formData: typeof new Response(\"x\").formData, mark: typeof performance.mark,\n})"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"process":"undefined","Buffer":"undefined","require":"undefined","global":"undefined","module":"undefined","exports":"undefined","__dirname":"undefined","window":"undefined","setImmediate":"undefined","Blob":"undefined","File":"undefined","FormData":"undefined","ReadableStream":"undefined","navigator":"undefined","WebAssembly":"undefined","encrypt":"function","generateKey":"function","responseBody":true,"requestBody":true,"blob":"function","formData":"function","mark":"undefined"}', NULL, NULL, false, 31.032, 31.052, 214795, 393120, 0, '{"engine":"35b21de8c74a","origin":1798132564761}', '2026-12-24 17:16:04.793+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-836e-7000-a7de-474f153e0ea5', 'request', 'succeeded', 'globals', 1, '4d2b430e31aabf7f2d7fc52685eefbdb86a6f45a59e63c9be5b3f3e35bebe025', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-834f-7000-be3c-66198d8aef53"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"names":["AbortController","AbortSignal","AggregateError","Array","ArrayBuffer","Atomics","BigInt","BigInt64Array","BigUint64Array","BindingError","Boolean","CapabilityDeniedError","CryptoKey","CustomEvent","DOMException","DataView","Date","Error","EvalError","Event","EventTarget","FinalizationRegistry","Float16Array","Float32Array","Float64Array","Function","Headers","Infinity","Int16Array","Int32Array","Int8Array","Intl","Iterator","JSON","Map","Math","MessageChannel","MessageEvent","MessagePort","NaN","Number","Object","Promise","Proxy","RangeError","ReferenceError","Reflect","RegExp","Request","Response","Set","SharedArrayBuffer","String","Symbol","SyntaxError","TextDecoder","TextEncoder","TypeError","URIError","URL","URLSearchParams","Uint16Array","Uint32Array","Uint8Array","Uint8ClampedArray","WeakMap","WeakRef","WeakSet","atob","btoa","clearInterval","clearTimeout","console","crypto","decodeURI","decodeURIComponent","encodeURI","encodeURIComponent","escape","eval","events","fetch","globalThis","hooks","input","isFinite","isNaN","parseFloat","parseInt","performance","queueMicrotask","scriptyard","self","setInterval","setTimeout","structuredClone","undefined","unescape","xript"],"computed":[false,false,false]}', NULL, NULL, false, 4.283, 4.291, 9647, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132564853}', '2026-12-24 17:16:04.859+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8382-7000-a14d-f30bc1ff720f', 'request', 'succeeded', NULL, NULL, 'dd27bf5acf71cd80a430821df4d58a7f43b804cffa44e7436af17747d95fdd7d', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"({\n  names: Object.getOwnPropertyNames(globalThis).filter((name) => !name.startsWith(\"_\")).sort(),\n  computed: [\"pro\" + \"cess\", \"Buf\" + \"fer\", \"Bl\" + \"ob\"].map((name) => name in globalThis),\n})"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '{"names":["AbortController","AbortSignal","AggregateError","Array","ArrayBuffer","Atomics","BigInt","BigInt64Array","BigUint64Array","BindingError","Boolean","CapabilityDeniedError","CryptoKey","CustomEvent","DOMException","DataView","Date","Error","EvalError","Event","EventTarget","FinalizationRegistry","Float16Array","Float32Array","Float64Array","Function","Headers","Infinity","Int16Array","Int32Array","Int8Array","Intl","Iterator","JSON","Map","Math","MessageChannel","MessageEvent","MessagePort","NaN","Number","Object","Promise","Proxy","RangeError","ReferenceError","Reflect","RegExp","Request","Response","Set","SharedArrayBuffer","String","Symbol","SyntaxError","TextDecoder","TextEncoder","TypeError","URIError","URL","URLSearchParams","Uint16Array","Uint32Array","Uint8Array","Uint8ClampedArray","WeakMap","WeakRef","WeakSet","atob","btoa","clearInterval","clearTimeout","console","crypto","decodeURI","decodeURIComponent","encodeURI","encodeURIComponent","escape","eval","events","fetch","globalThis","hooks","input","isFinite","isNaN","parseFloat","parseInt","performance","queueMicrotask","scriptyard","self","setInterval","setTimeout","structuredClone","undefined","unescape","xript"],"computed":[false,false,false]}', NULL, NULL, false, 1.305, 1.316, 9647, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132564870}', '2026-12-24 17:16:04.872+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-83b8-7000-b268-0e1b5e66156e', 'request', 'succeeded', 'declare', 1, '0329114747974b59ef09017fa1d3c1035ce9d4c9c0334af06458302656995ced', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-83a1-7000-a6ed-8e45d3bceecc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[1,2,3,4,5]', NULL, NULL, false, 1.365, 1.373, 1303, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132564928}', '2026-12-24 17:16:04.931+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-83cf-7000-9cba-254140c3b00e', 'request', 'succeeded', NULL, NULL, 'd0dc6d1d1099b34bdd1c2e11f09a3dcd622917b0a3f11c5b776d8489a5dde1a9', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"const process = (n) => n + 1; let Buffer = 2; class Blob { size = 3 } var global = 4;\nfunction require(n) { return n * 5 }\n[process(0), Buffer, new Blob().size, global, require(1)]"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[1,2,3,4,5]', NULL, NULL, false, 1.093, 1.101, 1303, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132564946}', '2026-12-24 17:16:04.948+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8408-7000-9eb6-6001dec5a4f3', 'request', 'succeeded', 'attempt', 1, '6041d192a262a56a3fd751c22bf730f464f48fd8b8682d54a18c417c10af12c0', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-83ed-7000-adb9-67a8d1b20062"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["NotSupportedError","TypeError","x","TypeError"]', NULL, NULL, false, 21.43, 21.454, 88961, 352160, 0, '{"engine":"35b21de8c74a","origin":1798132565008}', '2026-12-24 17:16:05.031+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8431-7000-ba9a-d991ef36af2f', 'request', 'succeeded', NULL, NULL, '24ed4a5f18fa5b18462be37673d3e2cf5844d40ac7fe7f474ef76de1212a763a', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"const uses = [\n  () => crypto.subtle.generateKey({ name: \"AES-GCM\", length: 128 }, false, [\"encrypt\"]),\n  () => new Response(\"x\").body.getReader(),\n  () => new Response(new Response(\"x\").body).text(),\n  () => new Response(\"x\").blob(),\n];\nawait Promise.all(uses.map((use) => Promise.resolve().then(use).then(String, (error) => error.name)))"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["NotSupportedError","TypeError","x","TypeError"]', NULL, NULL, false, 9.618, 9.627, 88961, 352160, 0, '{"engine":"35b21de8c74a","origin":1798132565049}', '2026-12-24 17:16:05.059+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8469-7000-ab0e-6eb7e05361ce', 'request', 'failed', 'missing', 1, '64c5e9ecbc45171bc4d509d69488f256a97531a270baaa454bca68d2bc18e575', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8454-7000-9b03-1dc0118c48d5"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"ReferenceError","message":"''Buffer'' is not defined","stack":"ReferenceError: ''Buffer'' is not defined\n    at <anonymous> (index.js:1:1)","file":"index.js","line":1,"column":1,"frame":"> 1 | Buffer.from(''a'')\n    | ^","data":null}', NULL, false, 2.346, 2.355, 4278, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132565102}', '2026-12-24 17:16:05.106+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-84bc-7000-b65d-455bae005571', 'request', 'succeeded', 'detect-module', 1, '0440949765274a049eb523192b164d1faf445289f5d71f636050a533c9605bd2', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-849d-7000-9143-6855ee0c13de"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[{"process":"undefined","Buffer":"undefined","require":"undefined","global":"undefined","module":"undefined","exports":"undefined","__dirname":"undefined","window":"undefined","setImmediate":"undefined","Blob":"undefined","File":"undefined","FormData":"undefined","ReadableStream":"undefined","navigator":"undefined","WebAssembly":"undefined","encrypt":"function","generateKey":"function","responseBody":true,"requestBody":true,"blob":"function","formData":"function","mark":"undefined"},{"names":["AbortController","AbortSignal","AggregateError","Array","ArrayBuffer","Atomics","BigInt","BigInt64Array","BigUint64Array","BindingError","Boolean","CapabilityDeniedError","CryptoKey","CustomEvent","DOMException","DataView","Date","Error","EvalError","Event","EventTarget","FinalizationRegistry","Float16Array","Float32Array","Float64Array","Function","Headers","Infinity","Int16Array","Int32Array","Int8Array","Intl","Iterator","JSON","Map","Math","MessageChannel","MessageEvent","MessagePort","NaN","Number","Object","Promise","Proxy","RangeError","ReferenceError","Reflect","RegExp","Request","Response","Set","SharedArrayBuffer","String","Symbol","SyntaxError","TextDecoder","TextEncoder","TypeError","URIError","URL","URLSearchParams","Uint16Array","Uint32Array","Uint8Array","Uint8ClampedArray","WeakMap","WeakRef","WeakSet","atob","btoa","clearInterval","clearTimeout","console","crypto","decodeURI","decodeURIComponent","encodeURI","encodeURIComponent","escape","eval","events","fetch","globalThis","hooks","isFinite","isNaN","parseFloat","parseInt","performance","queueMicrotask","scriptyard","self","setInterval","setTimeout","structuredClone","undefined","unescape","xript"],"computed":[false,false,false]}]', NULL, NULL, false, 18.191, 18.209, 223078, 397216, 0, '{"engine":"35b21de8c74a","origin":1798132565188}', '2026-12-24 17:16:05.207+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8532-7000-b661-211736cc75a0', 'request', 'succeeded', 'factory', 1, 'b0bc5f87f565dce701c336f6fdcec4e5511c214a10815ae5b37c13faeb893d9f', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8511-7000-a93e-90d3a5f0a1ff"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[["process",["a"],null],["Buffer",["b"],null],["setImmediate",["c"],null],["navigator.route",["d"],null],"undefined","undefined","undefined"]', NULL, NULL, false, 70.587, 6.069, 7957, 298912, 4, '{"engine":"35b21de8c74a","origin":1798132565307,"calls":[{"id":1,"name":"process","args":"[\"a\"]","answer":{"text":"{\"value\":[\"process\",[\"a\"],null]}"},"atMs":3.9,"tookMs":38.5},{"id":2,"name":"Buffer","args":"[\"b\"]","answer":{"text":"{\"value\":[\"Buffer\",[\"b\"],null]}"},"atMs":45.4,"tookMs":5.800000000000004},{"id":3,"name":"setImmediate","args":"[\"c\"]","answer":{"text":"{\"value\":[\"setImmediate\",[\"c\"],null]}"},"atMs":58,"tookMs":5},{"id":4,"name":"navigator.route","args":"[\"d\"]","answer":{"text":"{\"value\":[\"navigator.route\",[\"d\"],null]}"},"atMs":64.8,"tookMs":5}],"order":[3],"app":"01a2a90d-7af3-7000-830e-500eb955251e@1"}', '2026-12-24 17:16:05.379+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8598-7000-ac9b-01f44574c00e', 'request', 'succeeded', NULL, NULL, '10873baa7e36a43e3fa4b3adb66d2b18f96fb2d50391a8d1c6e7b0780b8e739c', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"[process(\"a\"), Buffer(\"b\"), await setImmediate(\"c\"), navigator.route(\"d\"),\n  typeof process.env, typeof Buffer.from, typeof navigator.userAgent]","app":"factory"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[["process",["a"],null],["Buffer",["b"],null],["setImmediate",["c"],null],["navigator.route",["d"],null],"undefined","undefined","undefined"]', NULL, NULL, false, 59.392, 16.116, 7730, 298912, 4, '{"engine":"35b21de8c74a","origin":1798132565407,"calls":[{"id":1,"name":"process","args":"[\"a\"]","answer":{"text":"{\"value\":[\"process\",[\"a\"],null]}"},"atMs":8.2,"tookMs":17.7},{"id":2,"name":"Buffer","args":"[\"b\"]","answer":{"text":"{\"value\":[\"Buffer\",[\"b\"],null]}"},"atMs":29,"tookMs":8.799999999999997},{"id":3,"name":"setImmediate","args":"[\"c\"]","answer":{"text":"{\"value\":[\"setImmediate\",[\"c\"],null]}"},"atMs":45.4,"tookMs":8.5},{"id":4,"name":"navigator.route","args":"[\"d\"]","answer":{"text":"{\"value\":[\"navigator.route\",[\"d\"],null]}"},"atMs":55.4,"tookMs":3}],"order":[3],"app":"01a2a90d-7af3-7000-830e-500eb955251e@1"}', '2026-12-24 17:16:05.466+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8648-7000-b14b-2719f7a567aa', 'request', 'succeeded', 'grant-pending', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8611-7000-9248-8553d276308e"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 26.049, 11.185, 7965, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132565588,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is pending. An admin can approve it: POST /grants/01a2a90d-8619-7000-8196-35dc8e4a25cb/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":14.4,"tookMs":9.200000000000001}],"order":[1],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:05.617+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-86ff-7000-b174-20fe3b804909', 'request', 'succeeded', 'grant-approved', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-86aa-7000-ad96-7b302a8fef40"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '["orders.get",["A-1"],null]', NULL, NULL, false, 14.987, 1.115, 5115, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132565767,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"value\":[\"orders.get\",[\"A-1\"],null]}"},"atMs":1.2,"tookMs":12}],"order":[1],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:05.782+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-878e-7000-97d1-b68c204f353b', 'request', 'succeeded', 'grant-pinned', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-873b-7000-9ece-7471e47efc21"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '["orders.get",["A-1"],null]', NULL, NULL, false, 22.991, 2.814, 5115, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132565910,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"value\":[\"orders.get\",[\"A-1\"],null]}"},"atMs":1.7,"tookMs":16.2}],"order":[1],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:05.933+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8e16-7001-9936-fb936045768d', 'request', 'failed', NULL, NULL, '354d594a12b59e5b397387eccfe0168f5ef0d306c14ca64632d6ce6213bc81ed', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"1 +"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"syntax_error","name":"SyntaxError","message":"Unexpected end of file","stack":null,"file":"script.js","line":1,"column":4,"frame":null,"data":null}', NULL, false, NULL, 0, 0, 0, 0, NULL, '2026-12-24 17:16:07.58+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9497-7004-ab6f-0b15b385cab1', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-7edb-7001-bd31-af707967be47', NULL, NULL, 1, 0, false, false, '[6,"cents"]', NULL, NULL, false, 0.331, 0.335, 4899, 257952, 0, '{"changes":[],"fuelBefore":4889,"used":[]}', '2026-12-24 17:16:09.253+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8808-7000-a054-4dccc5396c4d', 'request', 'succeeded', 'grant-denied', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-87c8-7000-90b7-3c499cb794bc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 4.664, 1.427, 7961, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132566029,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is denied. An admin can approve it: POST /grants/01a2a90d-87cc-7000-b35f-62a11edcc662/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":1.1,"tookMs":2.8}],"order":[1],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:06.034+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-889d-7000-a8e7-b597a34aca83', 'request', 'succeeded', 'grant-revoked', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8826-7000-acc6-bcb62c9de306"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 6.55, 2.146, 7965, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132566185,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is revoked. An admin can approve it: POST /grants/01a2a90d-882b-7000-a4cf-580aced35106/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":2.1,"tookMs":2.9999999999999996}],"order":[1],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:06.192+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9195-7000-8a1e-edf26ba80379', 'request', 'succeeded', 'store', 1, 'f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","export":"read","scriptId":"01a2a90d-908d-7000-b0dd-a636d24b82a5"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[{"nul":"\u0000","lone":"\ud800","z":1,"a":2},2,true,[1]]', NULL, NULL, false, 14.323, 5.485, 21144, 257952, 4, '{"engine":"35b21de8c74a","origin":1798132568474,"calls":[{"id":1,"name":"platform.kv.get","args":"[\"first\"]","answer":{"text":"{\"value\":{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2}}"},"atMs":4.8,"tookMs":7.000000000000001},{"id":2,"name":"platform.kv.get","args":"[\"count\"]","answer":{"text":"{\"value\":2}"},"atMs":5.2,"tookMs":6.7},{"id":3,"name":"platform.kv.get","args":"[\"expiring\"]","answer":{"text":"{\"value\":true}"},"atMs":5.2,"tookMs":7.7},{"id":4,"name":"platform.kv.get","args":"[\"put\"]","answer":{"text":"{\"value\":[1]}"},"atMs":5.3,"tookMs":6.8}],"order":[1,2,4,3]}', '2026-12-24 17:16:08.491+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-91f4-7000-bce9-5320192f6802', 'hook', 'succeeded', 'hooked', 1, '12763ca569f9539caced9566c8df3a9cce6a3f14c08cb9738340c512245fa75b', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","target":{"kind":"hook","name":"checkout"},"app":"shop","scriptId":"01a2a90d-91c2-7000-8dc1-2038fd103470"}', '[100]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[{"status":"succeeded","value":23.946973596955612,"error":null}]', NULL, NULL, false, 4.914, 4.922, 2908, 303008, 0, '{"engine":"35b21de8c74a","origin":1798132568569,"seed":"ZvAO5QDPgfNL2Te9WymolFlmUtrziJraBgZ8QxL0rVg=","app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:08.575+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-920b-7001-8717-5acc3b1a6e0a', 'request', 'succeeded', NULL, NULL, '4496fd40dbb79d3c67078e72189aea5c2b82c9c045b919439748ee8cabe1827e', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"crypto.randomUUID()"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"986556f1-a5f0-4a2e-891f-30adad968f01"', NULL, NULL, false, 10.661, 10.669, 4752, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132568601,"seed":"rLoSFYfnELOaimRRfFTNzbV0sEpp4eVfWE/+vzPeNXM="}', '2026-12-24 17:16:08.612+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-93e9-7000-a94f-03dbd2bdb32b', 'request', 'succeeded', 'push', 1, 'bbd1cbdd53f45c15a4eac029db94a56c2bf79c9fc7f48a1af8facbfcaa5f5804', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-93ac-7000-ac90-2ba009c5a0c6"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '"01a2a90d-93fc-7000-bd14-81af29b06339"', NULL, NULL, false, 38.236, 4.966, 8064, 257952, 1, '{"engine":"35b21de8c74a","origin":1798132569070,"calls":[{"id":1,"name":"platform.queue.push","args":"[\"inbox\",\"first\",null]","answer":{"text":"{\"value\":\"01a2a90d-93fc-7000-bd14-81af29b06339\"}"},"atMs":4.8,"tookMs":24.099999999999998}],"order":[1]}', '2026-12-24 17:16:09.109+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-927e-7000-8122-88632eeea347', 'topic', 'succeeded', 'ship', 1, '8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360', '{"caller":"topic","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","origin":"paid","depth":0,"scriptId":"01a2a90d-923b-7000-89c0-53c152dc0093"}', '{"id":"A-1"}', '{"topic":"paid","event_id":"1798132568709001"}', '["[\"topic\",\"paid\"]", "[\"event_id\",\"1798132568709001\"]"]', NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '"1798132568871002"', NULL, NULL, false, 71.617, 18.137, 8138, 257952, 1, '{"engine":"35b21de8c74a","origin":1798132568816,"calls":[{"id":1,"name":"platform.publish","args":"[\"shipped\",{\"id\":\"A-1\"}]","answer":{"text":"{\"value\":\"1798132568871002\"}"},"atMs":22.6,"tookMs":41.800000000000004}],"order":[1]}', '2026-12-24 17:16:08.889+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-936f-7000-9b90-c7eb54f63b46', 'queue', 'succeeded', 'consume', 1, 'f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208', '{"caller":"queue","actor":"queue:orders","scriptId":"01a2a90d-9303-7000-a699-2994c0781b06","origin":"orders","depth":0}', '"good"', '{"queue":"orders","message_id":"01a2a90d-935b-7000-bc9a-aa112a41afac","attempt":"1"}', '["[\"queue\",\"orders\"]", "[\"message_id\",\"01a2a90d-935b-7000-bc9a-aa112a41afac\"]", "[\"attempt\",\"1\"]"]', NULL, '01a2a90d-935b-7000-bc9a-aa112a41afac', NULL, NULL, NULL, 1, 0, false, false, '"good"', NULL, NULL, false, 0.999, 1.046, 1077, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132569014}', '2026-12-24 17:16:09.017+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9497-7000-a8f3-76067424ca9a', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-7fef-7000-96b3-1d2bfc34b5a9', NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 0.424, 0.447, 4906, 257952, 0, '{"changes":[],"fuelBefore":4906,"used":[]}', '2026-12-24 17:16:09.249+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9497-7003-996d-5cdbdc119aa8', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-7edb-7002-aece-adbc4b33ca3c', NULL, NULL, 1, 0, false, false, '[95,"cents"]', NULL, NULL, false, 0.174, 0.176, 4906, 257952, 0, '{"changes":[{"path":"value[0]","before":"90","after":"95"}],"fuelBefore":4895,"used":[]}', '2026-12-24 17:16:09.249+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9497-7005-8967-a799ca5211f3', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-7edb-7000-add5-a73d2be44974', NULL, NULL, 1, 0, false, false, '[3,"cents"]', NULL, NULL, false, 0.417, 0.434, 4899, 257952, 0, '{"changes":[],"fuelBefore":4889,"used":[]}', '2026-12-24 17:16:09.253+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8ceb-7001-a95f-53178e60afcd', 'request', 'succeeded', 'grant-expired', 1, '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-88c6-7000-807d-90f7cb81674d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["CapabilityDeniedError","E_PERMISSION_DENIED"]', NULL, NULL, false, 5.643, 1.408, 7965, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132567281,"calls":[{"id":1,"name":"orders.get","args":"[\"A-1\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. Its grant is expired. An admin can approve it: POST /grants/01a2a90d-88c9-7000-896a-6e40e2310272/approve.\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":1.6,"tookMs":3.1999999999999997}],"order":[1],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:07.288+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8cff-7000-b42c-cc0879651a27', 'request', 'succeeded', NULL, NULL, '9e2f25c7b21200be322ce81a6f37965b144ee49b70c889fb0533fac129314050', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"const bytes = (text) => new TextEncoder().encode(text);\nconst hex = (buffer) => [...new Uint8Array(buffer)].map((byte) => byte.toString(16).padStart(2, \"0\")).join(\"\");\nconst key = await crypto.subtle.importKey(\"raw\", crypto.getRandomValues(new Uint8Array(16)),\n  { name: \"HMAC\", hash: \"SHA-256\" }, false, [\"sign\"]);\n[Math.random(), crypto.randomUUID(), [...crypto.getRandomValues(new Uint32Array(3))], Math.random(),\n  hex(await crypto.subtle.digest(\"SHA-256\", bytes(crypto.randomUUID()))),\n  hex(await crypto.subtle.sign(\"HMAC\", key, bytes(\"text\")))]"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '[0.4251008345044134,"26f46192-8eda-4982-86e3-d9a710e43fc5",[2482727552,3752570142,1184416676],0.3511386832887,"51e81b09451eda5d715ef23720bfccc1b73c2558dc9fbd5acff1a9bc3ace7fc9","137c3680b08d6dc6e17c0d5b86810805628100dd21ebdd2aeae17a2e3f2b8471"]', NULL, NULL, false, 12.677, 12.687, 29417, 303008, 0, '{"engine":"35b21de8c74a","origin":1798132567300,"seed":"tzi54WHdZt14XEFXoh9hf307BWRBo0/OnOq04RQFrts="}', '2026-12-24 17:16:07.313+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8d18-7000-9ef2-a7da91219452', 'request', 'succeeded', NULL, NULL, '032e31ea734727b43cea78b0d94d89210e93dd7be3693d96df3bd55366fdbc07', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","context":"{\"user\":1}","code":"const seen = [Date.now()];\nclearTimeout(setTimeout(() => seen.push(\"never\"), 1));\nawait Promise.all([\n  new Promise((done) => setTimeout(() => done(seen.push(\"late\", performance.now())), 30)),\n  new Promise((done) => { let n = 0; const id = setInterval(() => seen.push(n) && ++n > 2 && done(clearInterval(id)), 4) }),\n  charge(\"between\").then((value) => seen.push(value)),\n  crypto.subtle.digest(\"SHA-1\", new Uint8Array(1)).then(() => seen.push(\"digest\")),\n]);\n[seen, new Date().toISOString()]","app":"shop"}', NULL, '{"order":"A-17"}', '["[\"order\",\"A-17\"]"]', NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[[1798132567341,"digest",0,["charge",["between"],{"user":1}],1,2,"late",39],"2026-12-24T17:16:07.375Z"]', NULL, NULL, false, 40.664, 10.986, 12841, 343968, 1, '{"engine":"35b21de8c74a","origin":1798132567335,"clock":[1798132567341,1,1798132567374,1,1798132567375,1],"calls":[{"id":4,"name":"charge","args":"[\"between\"]","answer":{"text":"{\"value\":[\"charge\",[\"between\"],{\"user\":1}]}"},"atMs":9.3,"tookMs":9.099999999999998}],"order":[3,4,3,3,2],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:07.376+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8d5e-7000-b335-b30e8f050b49', 'request', 'succeeded', NULL, NULL, '166e0baac32e2086224e018046db3939e13e6337b2ce68cd8385af7f5f7cc6b2', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"[typeof input.id, input]"}', '{"z": "\u0000", "id": 12345678901234567890}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '["bigint",{"z":"\u0000","id":12345678901234567890}]', NULL, NULL, false, 4.887, 4.893, 3587, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132567393}', '2026-12-24 17:16:07.398+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8d70-7000-95b9-eb002bc4406e', 'request', 'succeeded', NULL, NULL, '81560e0c45b7747be55e3ce6cbd2851cbee9eb49926baf2580562b26601a3cd1', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"console.log(''a %d'', 1, { b: [new Map([[1, 2]])] }); console.error(new URL(''http://a/'').host)"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, 'null', NULL, '[{"level":"log","message":"a 1 { b: [ Map(1) { 1 => 2 } ] }","at_ms":13},{"level":"error","message":"a","at_ms":13}]', false, 13.252, 13.262, 20873, 348064, 0, '{"engine":"35b21de8c74a","origin":1798132567410}', '2026-12-24 17:16:07.425+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8d8b-7000-8936-460bd8485efe', 'request', 'succeeded', NULL, NULL, 'db48c74243e8b0e3fe9177d6e6ad629bd047a612a8b900cf5bd4b426860f53bf', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"export const area = (w: number, h: number) => w * h","language":"typescript","export":"area","spread":true}', '[3,4]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '12', NULL, NULL, false, 1.107, 1.118, 1507, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132567464}', '2026-12-24 17:16:07.465+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8db1-7000-90ed-110baf64637a', 'request', 'succeeded', NULL, NULL, '641ddbb2a236f394aa484716a4ed01fd5ee9b6c08026cbde732631b1cb0b1b12', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","bindings":[["echo","\"given\""]],"code":"echo(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"given"', NULL, NULL, false, 15.783, 13.542, 2013, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132567488,"calls":[{"id":1,"name":"echo","args":"[\"a\"]","answer":{"text":"{\"value\":\"given\"}"},"atMs":15,"tookMs":0.40000000000000036}],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:07.507+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8de0-7001-a10f-a2d967e078d1', 'request', 'failed', NULL, NULL, 'd3566b98b27bd03d5c838a669d16f20e75716277b4c4c32b16c940c1efb4858d', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"console.warn(''before''); null.x"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"TypeError","message":"cannot read property ''x'' of null","stack":"TypeError: cannot read property ''x'' of null\n    at <anonymous> (script.js:1:29)","file":"script.js","line":1,"column":29,"frame":"> 1 | console.warn(''before''); null.x\n    |                             ^","data":null}', '[{"level":"warn","message":"before","at_ms":6}]', false, 6.422, 6.433, 6969, 331680, 0, '{"engine":"35b21de8c74a","origin":1798132567532}', '2026-12-24 17:16:07.541+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8e00-7000-8aa3-0394e5accf29', 'request', 'failed', NULL, NULL, 'a6bdc7a36b26948a305bc2c395fbedbcd0c8d8176d1b7aa0825ba3a279851109', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"throw { reason: 1 }"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"Error","message":"{\"reason\":1}","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":{"reason":1}}', NULL, false, 2.707, 2.715, 2609, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132567559}', '2026-12-24 17:16:07.562+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8e25-7000-9a5e-2e0dc78029aa', 'request', 'failed', NULL, NULL, '4a663a6cfac2a3d8d3ba68979e75fb3d15f9eba40b35c071f9bf5d052a26863b', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"refuse(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, NULL, '{"code":"binding_error","name":"BindingError","message":"refuse(): No.","stack":"BindingError: refuse(): No.\n    at <anonymous> (script.js:1:7)","file":"script.js","line":1,"column":7,"frame":"> 1 | refuse(''a'')\n    |       ^","data":1}', NULL, false, 24.526, 4.501, 7400, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132567598,"calls":[{"id":1,"name":"refuse","args":"[\"a\"]","answer":{"text":"{\"error\":{\"name\":\"BindingError\",\"message\":\"refuse(): No.\",\"binding\":\"refuse\",\"code\":\"E_NO\",\"data\":1}}","code":"binding_error"},"atMs":4,"tookMs":19.4}],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:07.628+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8e58-7001-9d23-21f3d8920863', 'request', 'failed', NULL, NULL, '209d5fc9ac31a2c4f4546717de60c6a3359db0dfb97dca63d8998fad488dacf6', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"await orders.get(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"capability_denied","name":"CapabilityDeniedError","message":"orders.get() requires the \"read:orders\" capability, which this run does not hold. For inline code, an admin can pass it in \"capabilities\".","stack":"CapabilityDeniedError: orders.get() requires the \"read:orders\" capability, which this run does not hold. For inline code, an admin can pass it in \"capabilities\".\n    at <anonymous> (script.js:1:17)","file":"script.js","line":1,"column":17,"frame":"> 1 | await orders.get(''a'')\n    |                 ^","data":null}', NULL, false, 9.442, 2.999, 9998, 298912, 1, '{"engine":"35b21de8c74a","origin":1798132567647,"calls":[{"id":1,"name":"orders.get","args":"[\"a\"]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"orders.get() requires the \\\"read:orders\\\" capability, which this run does not hold. For inline code, an admin can pass it in \\\"capabilities\\\".\",\"binding\":\"orders.get\",\"capability\":\"read:orders\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":3.3,"tookMs":5.2}],"order":[1],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:07.658+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8e76-7000-951e-2734b6d1238d', 'request', 'failed', NULL, NULL, '5e84bc6ecc2105397bac13d598bf92513471877b18e9d64437212672fff04a78', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","limits":{"host_calls":2},"code":"for (;;) echo(''a'')","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, NULL, '{"code":"host_call_limit","name":"ExecutionLimitError","message":"The run made more than its host_calls of 2.","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":null}', NULL, false, 27.239, 11.753, 3126, 298912, 2, '{"engine":"35b21de8c74a","origin":1798132567677,"calls":[{"id":1,"name":"echo","args":"[\"a\"]","answer":{"text":"{\"value\":[\"echo\",[\"a\"],null]}"},"atMs":13.7,"tookMs":8.7},{"id":2,"name":"echo","args":"[\"a\"]","answer":{"text":"{\"value\":[\"echo\",[\"a\"],null]}"},"atMs":23.5,"tookMs":2.6000000000000014}],"app":"01a2a90d-7a5d-7000-85cc-1021479fbcf9@2"}', '2026-12-24 17:16:07.705+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8ea8-7000-b819-db2726224794', 'request', 'failed', NULL, NULL, '62623e7186e77c1d485c128a5c1c6a6a7284ec60d514b9040dd42293ff4261e4', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","limits":{"fuel":100000},"code":"for (;;) {}"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"fuel_limit","name":"ExecutionLimitError","message":"The run used up its fuel of 100000.","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":null}', NULL, false, 1.759, 1.782, 100000, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132567744}', '2026-12-24 17:16:07.746+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8ed6-7001-abe5-745ac6be7045', 'request', 'failed', NULL, NULL, '62623e7186e77c1d485c128a5c1c6a6a7284ec60d514b9040dd42293ff4261e4', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","limits":{"timeout_ms":20},"code":"for (;;) {}"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"timeout","name":"ExecutionLimitError","message":"The run took longer than its timeout_ms of 20.","stack":null,"file":null,"line":null,"column":null,"frame":null,"data":null}', NULL, false, 24.638, 24.65, 2875509, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132567767}', '2026-12-24 17:16:07.793+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9137-7001-b019-daf13fa81d42', 'request', 'succeeded', 'store', 1, 'f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-908d-7000-b0dd-a636d24b82a5"}', '"second"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[2,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first","second"],false]', NULL, NULL, false, 43.633, 5.614, 22235, 257952, 7, '{"engine":"35b21de8c74a","origin":1798132568376,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"second\",{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2},null]","answer":{"text":"{\"value\":null}"},"atMs":1.3,"tookMs":12.299999999999999},{"id":2,"name":"platform.kv.set","args":"[\"expiring\",true,{\"ttl\":86400}]","answer":{"text":"{\"value\":null}"},"atMs":14.4,"tookMs":1.9000000000000004},{"id":3,"name":"platform.metric","args":"[\"stored\",2,{\"key\":\"second\"}]","answer":{"text":"{}"},"atMs":17.7,"tookMs":0.3000000000000007},{"id":4,"name":"platform.kv.increment","args":"[\"count\",null,null]","answer":{"text":"{\"value\":2}"},"atMs":18.5,"tookMs":5.899999999999999},{"id":5,"name":"platform.kv.get","args":"[\"second\"]","answer":{"text":"{\"value\":{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2}}"},"atMs":25.2,"tookMs":5.300000000000001},{"id":6,"name":"platform.kv.list","args":"[null]","answer":{"text":"{\"value\":[\"count\",\"expiring\",\"first\",\"second\"]}"},"atMs":31.7,"tookMs":4.599999999999998},{"id":7,"name":"platform.kv.delete","args":"[\"none\"]","answer":{"text":"{\"value\":false}"},"atMs":38,"tookMs":3.8999999999999986}],"order":[1,2,4,5,6,7]}', '2026-12-24 17:16:08.431+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f66-7000-b5a4-967c35e70e95', 'request', 'succeeded', 'fetch', 1, '104905ffb5a128c9f5dad6562599f36e2c92c1efbcbb76adb3059244ebf1aeaf', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8f25-7000-8a96-3919a781b8a6"}', '"http://127.0.0.1:43573"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '{"text":[200,"text/plain",false,"héllo ✓","héllo ✓"],"binary":[0,159,146,150,255],"unread":true,"raced":["héllo ✓","héllo ✓"],"json":{"method":"POST","type":"application/json","hex":"7b2261223a317d"},"bytes":{"method":"POST","hex":"00ff80"},"form":{"method":"POST","type":"application/x-www-form-urlencoded;charset=UTF-8","hex":"613d622b63"},"request":{"method":"PUT","type":"text/plain;charset=UTF-8","hex":"c3a9"},"secret":{"method":"POST","type":"text/plain;charset=UTF-8","authorization":"Bearer [redacted]","hex":""},"signature":"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e","denied":"CapabilityDeniedError"}', NULL, NULL, false, 109.805, 26.028, 285346, 372640, 13, '{"engine":"35b21de8c74a","origin":1798132567914,"calls":[{"id":1,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/text\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/text\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":6.3,"tookMs":23.8},{"id":2,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/binary\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/binary\",\"redirected\":false,\"headers\":[[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"5\"]],\"base64\":\"AJ+Slv8=\"}}"},"atMs":32.1,"tookMs":6.699999999999996},{"id":3,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/text?unread\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/text?unread\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":41.4,"tookMs":4},{"id":4,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/text?1\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/text?1\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":48.1,"tookMs":6.799999999999997},{"id":5,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/text?2\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/text?2\",\"redirected\":false,\"headers\":[[\"content-type\",\"text/plain\"],[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"10\"]],\"text\":\"héllo ✓\"}}"},"atMs":48.4,"tookMs":6.200000000000003},{"id":6,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/echo\",\"method\":\"POST\",\"headers\":[[\"content-type\",\"application/json\"]],\"text\":\"{\\\"a\\\":1}\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"66\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"type\\\":\\\"application/json\\\",\\\"hex\\\":\\\"7b2261223a317d\\\"}\"}}"},"atMs":58,"tookMs":9.299999999999997},{"id":7,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/echo\",\"method\":\"POST\",\"headers\":[],\"base64\":\"AP+A\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"32\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"hex\\\":\\\"00ff80\\\"}\"}}"},"atMs":70.4,"tookMs":3.299999999999997},{"id":8,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/echo\",\"method\":\"POST\",\"headers\":[[\"content-type\",\"application/x-www-form-urlencoded;charset=UTF-8\"]],\"text\":\"a=b+c\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 24 Dec 2026 17:16:07 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"93\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"type\\\":\\\"application/x-www-form-urlencoded;charset=UTF-8\\\",\\\"hex\\\":\\\"613d622b63\\\"}\"}}"},"atMs":75,"tookMs":2.5999999999999943},{"id":9,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/echo\",\"method\":\"PUT\",\"headers\":[[\"content-type\",\"text/plain;charset=UTF-8\"]],\"text\":\"é\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 24 Dec 2026 17:16:08 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"63\"]],\"text\":\"{\\\"method\\\":\\\"PUT\\\",\\\"type\\\":\\\"text/plain;charset=UTF-8\\\",\\\"hex\\\":\\\"c3a9\\\"}\"}}"},"atMs":85,"tookMs":3.5},{"id":10,"name":"platform.secret","args":"[\"token\"]","answer":{"text":"{\"value\":\"scriptyard_secret_3b0bfc2595ceeb76f937e76da19cedc0\"}"},"atMs":89.3,"tookMs":4.200000000000003},{"id":11,"name":"platform.fetch","args":"[{\"url\":\"http://127.0.0.1:43573/echo\",\"method\":\"POST\",\"headers\":[[\"authorization\",\"Bearer scriptyard_secret_3b0bfc2595ceeb76f937e76da19cedc0\"],[\"content-type\",\"text/plain;charset=UTF-8\"]],\"text\":\"\",\"redirect\":\"follow\"}]","answer":{"text":"{\"value\":{\"status\":200,\"statusText\":\"OK\",\"url\":\"http://127.0.0.1:43573/echo\",\"redirected\":false,\"headers\":[[\"content-type\",\"application/json\"],[\"date\",\"Thu, 24 Dec 2026 17:16:08 GMT\"],[\"connection\",\"keep-alive\"],[\"keep-alive\",\"timeout=5\"],[\"content-length\",\"100\"]],\"text\":\"{\\\"method\\\":\\\"POST\\\",\\\"type\\\":\\\"text/plain;charset=UTF-8\\\",\\\"authorization\\\":\\\"Bearer [redacted]\\\",\\\"hex\\\":\\\"\\\"}\"}}"},"atMs":94.7,"tookMs":4.5},{"id":12,"name":"platform.sign","args":"[\"token\",\"text\",null]","answer":{"text":"{\"value\":\"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e\"}"},"atMs":100.1,"tookMs":2.8000000000000114},{"id":13,"name":"platform.fetch","args":"[{\"url\":\"https://127.0.0.1:43573/\",\"method\":\"GET\",\"headers\":[],\"redirect\":\"follow\"}]","answer":{"text":"{\"error\":{\"name\":\"CapabilityDeniedError\",\"message\":\"fetch() requires the \\\"platform.net\\\" capability for https://127.0.0.1:43573/, which this run does not hold. Ask for it under \\\"permissions.allowed_urls\\\" in the script''s manifest, deploy, and have an admin approve it.\",\"binding\":\"fetch\",\"capability\":\"platform.net\",\"code\":\"E_PERMISSION_DENIED\"}}","code":"capability_denied"},"atMs":104.2,"tookMs":5}],"order":[1,2,3,5,4,6,7,8,9,11,12,13]}', '2026-12-24 17:16:08.027+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9046-7000-8415-847030dde6bf', 'request', 'succeeded', 'sign', 1, '78167d84792a516268fcad0738f09fc2f1531181555604a75a41b3ea2ae5640b', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-900d-7000-acc7-d0a383a1ec1e"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, false, false, '"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e"', NULL, NULL, false, 13.45, 7.946, 8183, 257952, 1, '{"engine":"35b21de8c74a","origin":1798132568144,"calls":[{"id":1,"name":"platform.sign","args":"[\"token\",\"text\",null]","answer":{"text":"{\"value\":\"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e\"}"},"atMs":7.9,"tookMs":4.799999999999999}],"order":[1]}', '2026-12-24 17:16:08.158+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-90d4-7000-b54b-931444635e4e', 'request', 'succeeded', 'store', 1, 'f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-908d-7000-b0dd-a636d24b82a5"}', '"first"', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '[1,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first"],false]', NULL, NULL, false, 76.892, 11.922, 22188, 257952, 7, '{"engine":"35b21de8c74a","origin":1798132568284,"calls":[{"id":1,"name":"platform.kv.set","args":"[\"first\",{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2},null]","answer":{"text":"{\"value\":null}"},"atMs":11.5,"tookMs":15.8},{"id":2,"name":"platform.kv.set","args":"[\"expiring\",true,{\"ttl\":86400}]","answer":{"text":"{\"value\":null}"},"atMs":28.9,"tookMs":2.200000000000003},{"id":3,"name":"platform.metric","args":"[\"stored\",2,{\"key\":\"first\"}]","answer":{"text":"{}"},"atMs":32.9,"tookMs":3.3000000000000043},{"id":4,"name":"platform.kv.increment","args":"[\"count\",null,null]","answer":{"text":"{\"value\":1}"},"atMs":37,"tookMs":10.5},{"id":5,"name":"platform.kv.get","args":"[\"first\"]","answer":{"text":"{\"value\":{\"nul\":\"\\u0000\",\"lone\":\"\\ud800\",\"z\":1,\"a\":2}}"},"atMs":50.8,"tookMs":6.100000000000001},{"id":6,"name":"platform.kv.list","args":"[null]","answer":{"text":"{\"value\":[\"count\",\"expiring\",\"first\"]}"},"atMs":59.1,"tookMs":5.300000000000004},{"id":7,"name":"platform.kv.delete","args":"[\"none\"]","answer":{"text":"{\"value\":false}"},"atMs":67.4,"tookMs":8.399999999999991}],"order":[1,2,4,5,6,7]}', '2026-12-24 17:16:08.367+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9295-7000-bb0a-a19ca8190f6e', 'topic', 'succeeded', 'ship', 1, '8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360', '{"caller":"topic","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","origin":"paid","depth":0,"scriptId":"01a2a90d-923b-7000-89c0-53c152dc0093"}', '{"id":"A-2"}', '{"topic":"paid","event_id":"1798132568709002"}', '["[\"topic\",\"paid\"]", "[\"event_id\",\"1798132568709002\"]"]', NULL, NULL, NULL, NULL, NULL, 1, 0, true, false, '"1798132568871001"', NULL, NULL, false, 66.838, 3.671, 8138, 257952, 1, '{"engine":"35b21de8c74a","origin":1798132568820,"calls":[{"id":1,"name":"platform.publish","args":"[\"shipped\",{\"id\":\"A-2\"}]","answer":{"text":"{\"value\":\"1798132568871001\"}"},"atMs":9.1,"tookMs":51.6}],"order":[1]}', '2026-12-24 17:16:08.889+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9388-7000-a445-7888f9247bbb', 'queue', 'failed', 'consume', 1, 'f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208', '{"caller":"queue","actor":"queue:orders","scriptId":"01a2a90d-9303-7000-a699-2994c0781b06","origin":"orders","depth":0}', '"bad"', '{"queue":"orders","message_id":"01a2a90d-9365-7001-8ac7-9074b85df3d2","attempt":"1"}', '["[\"queue\",\"orders\"]", "[\"message_id\",\"01a2a90d-9365-7001-8ac7-9074b85df3d2\"]", "[\"attempt\",\"1\"]"]', NULL, '01a2a90d-9365-7001-8ac7-9074b85df3d2', NULL, NULL, NULL, 1, 0, false, false, NULL, '{"code":"script_error","name":"Error","message":"bad","stack":"Error: bad\n    at default (index.js:1:63)","file":"index.js","line":1,"column":63,"frame":"> 1 | export default (body) => { if (body === ''bad'') throw new Error(body); return body }\n    |                                                               ^","data":null}', NULL, false, 1.184, 1.195, 3921, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132569011}', '2026-12-24 17:16:09.017+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9497-7001-a0df-bb00b90e3be3', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-7fd4-7000-bd1f-c1f1c9ee9c5f', NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 0.399, 0.405, 4906, 257952, 0, '{"changes":[{"path":"value[0]","before":"61","after":"65"}],"fuelBefore":4895,"used":[]}', '2026-12-24 17:16:09.258+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9497-7002-8c78-b31d9d7f614e', 'replay', 'succeeded', 'price', 3, '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-7e5e-7000-9300-8c0a4cd1c03a","version":3}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-7fb4-7000-a3da-c9510ed69bfc', NULL, NULL, 1, 0, false, false, '[65,"cents"]', NULL, NULL, false, 0.192, 0.197, 4906, 257952, 0, '{"changes":[{"path":"value[0]","before":"60","after":"65"}],"fuelBefore":4895,"used":[]}', '2026-12-24 17:16:09.258+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-94c2-7000-8b31-7a33762c1098', 'replay', 'succeeded', 'fetch', 1, '104905ffb5a128c9f5dad6562599f36e2c92c1efbcbb76adb3059244ebf1aeaf', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8f25-7000-8a96-3919a781b8a6","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-8f66-7000-b5a4-967c35e70e95', NULL, NULL, 1, 0, false, false, '{"text":[200,"text/plain",false,"héllo ✓","héllo ✓"],"binary":[0,159,146,150,255],"unread":true,"raced":["héllo ✓","héllo ✓"],"json":{"method":"POST","type":"application/json","hex":"7b2261223a317d"},"bytes":{"method":"POST","hex":"00ff80"},"form":{"method":"POST","type":"application/x-www-form-urlencoded;charset=UTF-8","hex":"613d622b63"},"request":{"method":"PUT","type":"text/plain;charset=UTF-8","hex":"c3a9"},"secret":{"method":"POST","type":"text/plain;charset=UTF-8","authorization":"Bearer [redacted]","hex":""},"signature":"1ccab9df2d0f523ebd732c27d2da096d10d537bc32b756e1d645e0859bdcb91e","denied":"CapabilityDeniedError"}', NULL, NULL, false, 52.444, 25.65, 285346, 372640, 13, '{"changes":[],"fuelBefore":285346,"used":["platform.net http://127.0.0.1:43573/*","platform.secrets token"]}', '2026-12-24 17:16:09.341+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-951c-7000-b60c-f32041e4d6c3', 'replay', 'succeeded', 'store', 1, 'f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","export":"read","scriptId":"01a2a90d-908d-7000-b0dd-a636d24b82a5","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-9195-7000-8a1e-edf26ba80379', NULL, NULL, 1, 0, false, false, '[{"nul":"\u0000","lone":"\ud800","z":1,"a":2},2,true,[1]]', NULL, NULL, false, 78.814, 18.919, 21144, 257952, 4, '{"changes":[],"fuelBefore":21144,"used":["platform.kv"]}', '2026-12-24 17:16:09.464+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-951c-7001-9c02-d42738ae31ff', 'replay', 'succeeded', 'store', 1, 'f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-908d-7000-b0dd-a636d24b82a5","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-9137-7001-b019-daf13fa81d42', NULL, NULL, 1, 0, false, false, '[2,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first","second"],false]', NULL, NULL, false, 90.544, 9.959, 22235, 257952, 7, '{"changes":[],"fuelBefore":22235,"used":["platform.kv"]}', '2026-12-24 17:16:09.488+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-951c-7002-8741-e6d24fc7c656', 'replay', 'succeeded', 'store', 1, 'f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-908d-7000-b0dd-a636d24b82a5","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-90d4-7000-b54b-931444635e4e', NULL, NULL, 1, 0, false, false, '[1,{"nul":"\u0000","lone":"\ud800","z":1,"a":2},["count","expiring","first"],false]', NULL, NULL, false, 137.552, 26.494, 22188, 257952, 7, '{"changes":[],"fuelBefore":22188,"used":["platform.kv"]}', '2026-12-24 17:16:09.532+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-95e3-7000-885d-abf74874539a', 'replay', 'succeeded', 'globals', 1, '4d2b430e31aabf7f2d7fc52685eefbdb86a6f45a59e63c9be5b3f3e35bebe025', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-834f-7000-be3c-66198d8aef53","version":1}', NULL, NULL, NULL, NULL, NULL, '01a2a90d-836e-7000-a7de-474f153e0ea5', NULL, NULL, 1, 0, false, false, '{"names":["AbortController","AbortSignal","AggregateError","Array","ArrayBuffer","Atomics","BigInt","BigInt64Array","BigUint64Array","BindingError","Boolean","CapabilityDeniedError","CryptoKey","CustomEvent","DOMException","DataView","Date","Error","EvalError","Event","EventTarget","FinalizationRegistry","Float16Array","Float32Array","Float64Array","Function","Headers","Infinity","Int16Array","Int32Array","Int8Array","Intl","Iterator","JSON","Map","Math","MessageChannel","MessageEvent","MessagePort","NaN","Number","Object","Promise","Proxy","RangeError","ReferenceError","Reflect","RegExp","Request","Response","Set","SharedArrayBuffer","String","Symbol","SyntaxError","TextDecoder","TextEncoder","TypeError","URIError","URL","URLSearchParams","Uint16Array","Uint32Array","Uint8Array","Uint8ClampedArray","WeakMap","WeakRef","WeakSet","atob","btoa","clearInterval","clearTimeout","console","crypto","decodeURI","decodeURIComponent","encodeURI","encodeURIComponent","escape","eval","events","fetch","globalThis","hooks","input","isFinite","isNaN","parseFloat","parseInt","performance","queueMicrotask","scriptyard","self","setInterval","setTimeout","structuredClone","undefined","unescape","xript"],"computed":[false,false,false]}', NULL, NULL, false, 3.451, 3.52, 9647, 257952, 0, '{"changes":[],"fuelBefore":9647,"used":[]}', '2026-12-24 17:16:09.592+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9658-7000-818b-e8d6947e7783', 'request', 'running', NULL, NULL, 'b5fb7f6dc3c88d9dfed34753fcb8ebfe5ff37468d1db234121807c7ae758f44b', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"(await charge(''hold''))[0]","app":"shop","retry":{"attempts":2,"backoffMs":1000}}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-24 17:16:09.688816+00', '25561211-3fce-46d3-a229-da10b490a6c1', 1, 0, true, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-962d-7000-94eb-e9761e365e31', 'request', 'running', NULL, NULL, 'b5fb7f6dc3c88d9dfed34753fcb8ebfe5ff37468d1db234121807c7ae758f44b', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"(await charge(''hold''))[0]","app":"shop"}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-24 17:16:09.674284+00', '25561211-3fce-46d3-a229-da10b490a6c1', 1, 0, true, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-96b3-7000-83e2-f710dfb7f9ff', 'request', 'running', NULL, NULL, NULL, '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"await new Promise((done) => setTimeout(done, 1500, ''woke''))"}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-24 17:16:09.784042+00', '25561211-3fce-46d3-a229-da10b490a6c1', 1, 0, false, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-96cd-7001-92b9-ff7b4a5b8255', 'request', 'succeeded', NULL, NULL, 'e1192b81a83c2eda616a4e3e84d88df62e0af62dcbe251807b320c7e2b78acf6', '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"''called back''"}', NULL, NULL, NULL, 'http://127.0.0.1:43573/callback', NULL, NULL, NULL, NULL, 1, 0, false, false, '"called back"', NULL, NULL, false, 1.548, 1.814, 1144, 257952, 0, '{"engine":"35b21de8c74a","origin":1798132569949}', '2026-12-24 17:16:09.965+00'),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-a0a5-7000-8b8d-1a22233cb02a', 'request', 'queued', NULL, NULL, NULL, '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","code":"input * 2"}', '21', NULL, NULL, NULL, NULL, NULL, '2026-12-24 17:16:12.332138+00', NULL, 0, 0, false, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-a0c2-7000-8056-d82b21188eb7', 'request', 'queued', 'detect', NULL, NULL, '{"caller":"admin","actor":"key:01a2a90d-7870-7000-be2c-b91467501849","scriptId":"01a2a90d-8282-7000-9171-47ffd7504926"}', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-24 17:16:12.374652+00', NULL, 0, 0, false, false, NULL, NULL, NULL, false, NULL, 0, 0, 0, 0, NULL, NULL);


--
-- Data for Name: grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.grants VALUES
	('01a2a90d-8619-7000-8196-35dc8e4a25cb', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8611-7000-9248-8553d276308e', 'shop', 'read:orders', '', '"A capability."', 'medium', 'pending', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a2a90d-86ae-7000-b763-d015b0994793', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-86aa-7000-ad96-7b302a8fef40', 'shop', 'read:orders', '', '"A capability."', 'medium', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.727+00', 1, 'Fine.', '2200-01-01 00:00:00+00', NULL),
	('01a2a90d-873f-7000-ad41-54eb7efb5203', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-873b-7000-9ece-7471e47efc21', 'shop', 'read:orders', '', '"A capability."', 'medium', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.873+00', 1, NULL, NULL, 1),
	('01a2a90d-87cc-7000-b35f-62a11edcc662', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-87c8-7000-90b7-3c499cb794bc', 'shop', 'read:orders', '', '"A capability."', 'medium', 'denied', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.997+00', NULL, 'No.', NULL, NULL),
	('01a2a90d-882b-7000-a4cf-580aced35106', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8826-7000-acc6-bcb62c9de306', 'shop', 'read:orders', '', '"A capability."', 'medium', 'revoked', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:06.148+00', 1, NULL, NULL, NULL),
	('01a2a90d-88c9-7000-896a-6e40e2310272', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-88c6-7000-807d-90f7cb81674d', 'shop', 'read:orders', '', '"A capability."', 'medium', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:06.28+00', 1, NULL, '2026-12-24 17:16:07.269+00', NULL),
	('01a2a90d-8f28-7000-a036-9610b8ce01ba', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f25-7000-8a96-3919a781b8a6', NULL, 'platform.net', 'http://127.0.0.1:43573/*', '"Send requests, and any data it holds, to http://127.0.0.1:43573/*"', 'medium', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:07.867+00', 1, NULL, NULL, NULL),
	('01a2a90d-8f28-7001-8b7a-1f8805abaf17', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-8f25-7000-8a96-3919a781b8a6', NULL, 'platform.secrets', 'token', '"Use the secret \"token\" without seeing it."', 'high', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:07.89+00', 1, NULL, NULL, NULL),
	('01a2a90d-9013-7000-b3b1-ba9f7afad829', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-900d-7000-acc7-d0a383a1ec1e', NULL, 'platform.secrets', 'token', '"Use the secret \"token\" without seeing it."', 'high', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.11+00', 1, NULL, NULL, NULL),
	('01a2a90d-9091-7000-8327-71d9cec6f89d', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-908d-7000-b0dd-a636d24b82a5', NULL, 'platform.kv', '', '"Read and change the script''s own key-value store."', 'low', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.232+00', 1, NULL, NULL, NULL),
	('01a2a90d-923f-7000-8ceb-26c5889cf46d', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-923b-7000-89c0-53c152dc0093', NULL, 'platform.events', 'send:shipped', '"Publish events on \"shipped\"."', 'medium', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.667+00', 1, NULL, NULL, NULL),
	('01a2a90d-923f-7001-bda1-d78441ede317', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-923b-7000-89c0-53c152dc0093', NULL, 'platform.events', 'receive:paid', '"Run on every event on \"paid\"."', 'medium', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.683+00', 1, NULL, NULL, NULL),
	('01a2a90d-93b5-7000-b862-017a09eebe99', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-93ac-7000-ac90-2ba009c5a0c6', NULL, 'platform.queue.inbox', '', '"Push messages to the queue \"inbox\"."', 'medium', 'approved', 'key:01a2a90d-7870-7000-be2c-b91467501849', 1, 1, 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:09.04+00', 1, NULL, NULL, NULL);


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency_keys VALUES
	('01a2a90d-7866-7000-b2a5-abddf0863670', 'order-17', '4b87c9da840cdec10110c94d594785f36860fbb4922d4354b7204595db2cfaca', '{01a2a90d-920b-7001-8717-5acc3b1a6e0a}', '2026-12-24 17:16:08.588487+00');


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES
	(true, 'v1.J7TU_KWven7WbFGjhUKeV9dUwtyjqWSQkuQMBuYLEWjVoYWBIJSGNEPqA103lhnj_PaTIaENupARDdc2RC70gm9CmH5uev4NvfNDW_YFqCWzxylWgIKthF3AhMo', 62);


--
-- Data for Name: keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keys VALUES
	('01a2a90d-76c8-7000-b495-90c3d2468d8f', '01a2a90d-76c4-7000-82f7-c33a7cd7462a', 'first admin', 'admin', 'bc4f3a1b0016a8537be790aedbef10e64e4e1dce2a359dafe92116fc59425d2a', '42b2'),
	('01a2a90d-7870-7000-be2c-b91467501849', '01a2a90d-7866-7000-b2a5-abddf0863670', 'first admin', 'admin', '6c1c076dc97e14848fdeb5a9ba5126cec1e4d3e6f520e4f3856832c7e1d70a8e', '73cc'),
	('01a2a90d-78e0-7000-aa5f-fa1fa6ce9b1d', '01a2a90d-78d7-7000-903d-fa7167921ce7', 'first admin', 'admin', 'd3aa349b2b1c90a6a016e643dd1d5ac8cf5eb1481718cce81f47a2e0232f1509', 'dd80'),
	('01a2a90d-7912-7000-85d6-13c4c1feb4a0', '01a2a90d-7866-7000-b2a5-abddf0863670', 'developer', 'developer', '8d6d03578fbca592f0ff9ae59a40596364f923d320f02d292cad378721eb7ec1', '26dc'),
	('01a2a90d-7960-7000-915c-a59f5c9131ec', '01a2a90d-7866-7000-b2a5-abddf0863670', 'runner', 'runner', '759b61d869d27e790ba049c39918a571ad0d1370bd16621af1859bf39edeeae8', '7d8b');


--
-- Data for Name: kv_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.kv_entries VALUES
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', 'first', '01a2a90d-7866-7000-b2a5-abddf0863670', '{"nul":"\u0000","lone":"\ud800","z":1,"a":2}', 49, NULL, '2026-12-24 17:16:08.303673+00'),
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', 'second', '01a2a90d-7866-7000-b2a5-abddf0863670', '{"nul":"\u0000","lone":"\ud800","z":1,"a":2}', 50, NULL, '2026-12-24 17:16:08.387403+00'),
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', 'expiring', '01a2a90d-7866-7000-b2a5-abddf0863670', 'true', 12, '2026-12-25 17:16:08.39155+00', '2026-12-24 17:16:08.39155+00'),
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', 'count', '01a2a90d-7866-7000-b2a5-abddf0863670', '2', 6, NULL, '2026-12-24 17:16:08.397881+00'),
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', 'put', '01a2a90d-7866-7000-b2a5-abddf0863670', '[1]', 6, NULL, '2026-12-24 17:16:08.449336+00');


--
-- Data for Name: kv_stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.kv_stores VALUES
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', '01a2a90d-7866-7000-b2a5-abddf0863670', 123, 5);


--
-- Data for Name: libraries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.libraries VALUES
	('01a2a90d-7ca0-7000-a7e6-572abd0624ce', '01a2a90d-7866-7000-b2a5-abddf0863670', 'tiny-module', '1.0.0', '"export const double = (n) => n * 2; export const hasBuffer = typeof Buffer !== ''undefined'';"', '2fdae88d48a6e109f41b5af749ab6116a2a1b53f0a64819cece99ebe303b3a46', 91, '2026-12-24 17:16:03.099084+00'),
	('01a2a90d-7cdf-7000-82bd-93dcf902b10f', '01a2a90d-7866-7000-b2a5-abddf0863670', 'tiny-common', '1.0.0', '"var __getOwnPropNames = Object.getOwnPropertyNames;\nvar __require = /* @__PURE__ */ ((x) => typeof require !== \"undefined\" ? require : typeof Proxy !== \"undefined\" ? new Proxy(x, {\n  get: (a, b) => (typeof require !== \"undefined\" ? require : a)[b]\n}) : x)(function(x) {\n  if (typeof require !== \"undefined\") return require.apply(this, arguments);\n  throw Error(''Dynamic require of \"'' + x + ''\" is not supported'');\n});\nvar __commonJS = (cb, mod) => function __require2() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\n\n// index.cjs\nvar require_index = __commonJS({\n  \"index.cjs\"(exports) {\n    var isNode = typeof process === \"object\" && typeof __require === \"function\";\n    exports.where = isNode ? \"node\" : typeof global === \"object\" ? \"global\" : \"elsewhere\";\n    exports.encode = (text) => typeof Buffer === \"function\" ? Buffer.from(text).toString(\"base64\") : btoa(text);\n    try {\n      exports.optional = typeof __require(\"crypto\");\n    } catch (error) {\n      exports.optional = error.message;\n    }\n  }\n});\nexport default require_index();\n"', '42d4ae2604ea70eeb4f1fc37e4b8f844a875f39ccc706e9250ddae131ce1456f', 1156, '2026-12-24 17:16:03.164873+00'),
	('01a2a90d-7d18-7000-897d-f8e3bc536417', '00000000-0000-0000-0000-000000000000', 'tiny-shared', '2.0.0', '"export default ''shared''"', '629104668f66d8459f6343e2b41ba6be8dedc9a5a9e38ac7be5ce25b913b7aa6', 23, '2026-12-24 17:16:03.203984+00');


--
-- Data for Name: manifest_revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.manifest_revisions VALUES
	('01a2a90d-7a5d-7000-85cc-1021479fbcf9', 1, '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{}}', '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{}}', '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:02.515737+00'),
	('01a2a90d-7a5d-7000-85cc-1021479fbcf9', 2, '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{"checkout":{"description":"Before payment.","params":[{"name":"cents","type":"number"}]}}}', '{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"A capability.","risk":"medium"},"refunds":{"description":"A capability.","risk":"high"},"ui":{"description":"A capability.","risk":"low"}},"bindings":{"echo":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"refuse":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"charge":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"orders":{"description":"Orders.","members":{"get":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true,"capability":"read:orders"}}}},"hooks":{"checkout":{"description":"Before payment.","params":[{"name":"cents","type":"number"}]}}}', '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:02.561331+00'),
	('01a2a90d-7af3-7000-830e-500eb955251e', 1, '{"xript":"0.7","name":"factory","bindings":{"process":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"Buffer":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"setImmediate":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"navigator":{"description":"Routes.","members":{"route":{"description":"A binding.","params":[{"name":"value","type":"string"}]}}}}}', '{"xript":"0.7","name":"factory","bindings":{"process":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"Buffer":{"description":"A binding.","params":[{"name":"value","type":"string"}]},"setImmediate":{"description":"A binding.","params":[{"name":"value","type":"string"}],"async":true},"navigator":{"description":"Routes.","members":{"route":{"description":"A binding.","params":[{"name":"value","type":"string"}]}}}}}', '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:02.669833+00');


--
-- Data for Name: manifests; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.manifests VALUES
	('01a2a90d-7a5d-7000-85cc-1021479fbcf9', '01a2a90d-7866-7000-b2a5-abddf0863670', 'shop', 2, 'http://127.0.0.1:43573/bindings'),
	('01a2a90d-7af3-7000-830e-500eb955251e', '01a2a90d-7866-7000-b2a5-abddf0863670', 'factory', 1, 'http://127.0.0.1:43573/bindings');


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.messages VALUES
	('01a2a90d-9365-7001-8ac7-9074b85df3d2', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9347-7000-8ef1-7f232fb2f453', '"bad"', 0, 'dead', '2026-12-24 17:16:09.018973+00', 1, '01a2a90d-9388-7000-a445-7888f9247bbb', 'script_error'),
	('01a2a90d-93fc-7000-bd14-81af29b06339', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9403-7000-9bea-d35871d39d6d', '"first"', 1, 'pulled', '2026-12-25 05:16:09.141996+00', 1, NULL, NULL),
	('01a2a90d-944d-7000-bd46-f9e4979f80e4', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9403-7000-9bea-d35871d39d6d', '"delayed"', 0, 'waiting', '2026-12-25 17:16:09.165746+00', 0, NULL, NULL),
	('01a2a90d-945a-7000-80eb-82f3f433b258', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9403-7000-9bea-d35871d39d6d', '"waiting"', 0, 'waiting', '2026-12-24 17:16:09.17856+00', 0, NULL, NULL),
	('01a2a90d-a0ec-7000-9d95-6de07a6b1e12', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-9347-7000-8ef1-7f232fb2f453', '"unconsumed"', 0, 'waiting', '2026-12-24 17:16:12.396763+00', 0, NULL, NULL);


--
-- Data for Name: metrics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.metrics VALUES
	('01a2a90d-912b-7000-a9d5-91eef9d789c4', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-908d-7000-b0dd-a636d24b82a5', '3edcfc46e52752de736a1f2956ae5c980bee6be20dc3475c31f9dd60e032a2ca', 'stored', '{"key":"first"}', 1, 2, 2, 2, 2, '2026-12-24 17:16:08.363917+00'),
	('01a2a90d-9164-7000-8430-205eab7b99bc', '01a2a90d-7866-7000-b2a5-abddf0863670', '01a2a90d-908d-7000-b0dd-a636d24b82a5', '7e9accb94e52ae45aab7fa485bbfaf1e2a4bd49c3fa1c75d4f7fc056af340e7d', 'stored', '{"key":"second"}', 1, 2, 2, 2, 2, '2026-12-24 17:16:08.421032+00');


--
-- Data for Name: processes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.processes VALUES
	('25561211-3fce-46d3-a229-da10b490a6c1', 'all', 60, '2026-12-24 17:16:09.451022+00');


--
-- Data for Name: queues; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queues VALUES
	('01a2a90d-9347-7000-8ef1-7f232fb2f453', '01a2a90d-7866-7000-b2a5-abddf0863670', 'orders', '01a2a90d-9303-7000-a699-2994c0781b06', 10, 1, 1000, 30),
	('01a2a90d-9403-7000-9bea-d35871d39d6d', '01a2a90d-7866-7000-b2a5-abddf0863670', 'inbox', NULL, 10, 5, 1000, 30);


--
-- Data for Name: rates; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rates VALUES
	('01a2a90d-7866-7000-b2a5-abddf0863670', 'fetch fetch', 1191.4834600000002, 1, '2026-12-24 17:16:08.010016+00');


--
-- Data for Name: schedules; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedules VALUES
	('01a2a90d-a134-7000-8025-89c13afd74ee', '01a2a90d-7866-7000-b2a5-abddf0863670', 'often', '01a2a90d-9303-7000-a699-2994c0781b06', '*/2 * * * * *', 'UTC', '"tick"', 'skip', false, '2026-12-24 17:16:14+00', NULL, NULL, NULL, '2026-12-24 17:16:12.467+00'),
	('01a2a90d-a277-7000-a748-134328a16b2c', '01a2a90d-7866-7000-b2a5-abddf0863670', 'paused', '01a2a90d-9303-7000-a699-2994c0781b06', '0 9 * * mon', 'Europe/Berlin', NULL, 'allow', true, NULL, NULL, NULL, NULL, '2026-12-24 17:16:12.791+00');


--
-- Data for Name: scripts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scripts VALUES
	('01a2a90d-7db8-7000-9be6-150991407baf', '01a2a90d-78d7-7000-903d-fa7167921ce7', 'price', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:03.394+00'),
	('01a2a90d-7e5e-7000-9300-8c0a4cd1c03a', '01a2a90d-7866-7000-b2a5-abddf0863670', 'price', 3, 2, '{1}', '{"version":3,"percent":0,"maxFailureRate":null,"minRuns":20,"startedAt":"2026-12-24T17:16:03.840Z","before":[{"version":2,"executions":3,"failed":0,"durationMs":34.676}]}', false, '{"rate":3}', '2026-12-24 17:16:03.844+00'),
	('01a2a90d-8038-7000-8879-ba35d790f915', '01a2a90d-7866-7000-b2a5-abddf0863670', 'typed', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:04.038+00'),
	('01a2a90d-80c1-7000-a5cd-27e576690aff', '01a2a90d-7866-7000-b2a5-abddf0863670', 'disabled', 1, 1, '{}', NULL, true, '{}', '2026-12-24 17:16:04.214+00'),
	('01a2a90d-8187-7000-843d-ce16d40e8d65', '01a2a90d-7866-7000-b2a5-abddf0863670', 'imports', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:04.364+00'),
	('01a2a90d-8282-7000-9171-47ffd7504926', '01a2a90d-7866-7000-b2a5-abddf0863670', 'detect', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:04.617+00'),
	('01a2a90d-834f-7000-be3c-66198d8aef53', '01a2a90d-7866-7000-b2a5-abddf0863670', 'globals', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:04.82+00'),
	('01a2a90d-83a1-7000-a6ed-8e45d3bceecc', '01a2a90d-7866-7000-b2a5-abddf0863670', 'declare', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:04.904+00'),
	('01a2a90d-83ed-7000-adb9-67a8d1b20062', '01a2a90d-7866-7000-b2a5-abddf0863670', 'attempt', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:04.978+00'),
	('01a2a90d-8454-7000-9b03-1dc0118c48d5', '01a2a90d-7866-7000-b2a5-abddf0863670', 'missing', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:05.081+00'),
	('01a2a90d-849d-7000-9143-6855ee0c13de', '01a2a90d-7866-7000-b2a5-abddf0863670', 'detect-module', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:05.152+00'),
	('01a2a90d-8511-7000-a93e-90d3a5f0a1ff', '01a2a90d-7866-7000-b2a5-abddf0863670', 'factory', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:05.273+00'),
	('01a2a90d-8611-7000-9248-8553d276308e', '01a2a90d-7866-7000-b2a5-abddf0863670', 'grant-pending', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:05.536+00'),
	('01a2a90d-86aa-7000-ad96-7b302a8fef40', '01a2a90d-7866-7000-b2a5-abddf0863670', 'grant-approved', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:05.695+00'),
	('01a2a90d-873b-7000-9ece-7471e47efc21', '01a2a90d-7866-7000-b2a5-abddf0863670', 'grant-pinned', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:05.826+00'),
	('01a2a90d-87c8-7000-90b7-3c499cb794bc', '01a2a90d-7866-7000-b2a5-abddf0863670', 'grant-denied', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:05.967+00'),
	('01a2a90d-8826-7000-acc6-bcb62c9de306', '01a2a90d-7866-7000-b2a5-abddf0863670', 'grant-revoked', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:06.065+00'),
	('01a2a90d-88c6-7000-807d-90f7cb81674d', '01a2a90d-7866-7000-b2a5-abddf0863670', 'grant-expired', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:06.22+00'),
	('01a2a90d-8f25-7000-8a96-3919a781b8a6', '01a2a90d-7866-7000-b2a5-abddf0863670', 'fetch', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:07.852+00'),
	('01a2a90d-900d-7000-acc7-d0a383a1ec1e', '01a2a90d-7866-7000-b2a5-abddf0863670', 'sign', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:08.089+00'),
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', '01a2a90d-7866-7000-b2a5-abddf0863670', 'store', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:08.213+00'),
	('01a2a90d-91c2-7000-8dc1-2038fd103470', '01a2a90d-7866-7000-b2a5-abddf0863670', 'hooked', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:08.52+00'),
	('01a2a90d-923b-7000-89c0-53c152dc0093', '01a2a90d-7866-7000-b2a5-abddf0863670', 'ship', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:08.641+00'),
	('01a2a90d-9303-7000-a699-2994c0781b06', '01a2a90d-7866-7000-b2a5-abddf0863670', 'consume', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:08.861+00'),
	('01a2a90d-93ac-7000-ac90-2ba009c5a0c6', '01a2a90d-7866-7000-b2a5-abddf0863670', 'push', 1, 1, '{}', NULL, false, '{}', '2026-12-24 17:16:09.022+00');


--
-- Data for Name: scriptyard_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scriptyard_migrations VALUES
	(0, '3b44759f870e964a4a27f521e211fe12f4ad588e1135e07e2d6b3f357e34b265', '2026-12-24 17:15:59.777381+00'),
	(1, 'cfdbcf27f56b2b7008915ef560f43347fa0e85e32bd60971b8be5bc4dcd74795', '2026-12-24 17:15:59.777381+00'),
	(2, '6dcff8349cdb9846ebc6b4ec31bd74faa22ee48847c3169e642f0f3ad14c0992', '2026-12-24 17:15:59.777381+00'),
	(3, '1a772cd3a839afd757f1d27c4365fa716b9c81fc49a7b96d04fb911dce101cbf', '2026-12-24 17:15:59.777381+00'),
	(4, '148eff3e58c2b1fd4983a985d157fddc7e023837dc02f78c11c4f6a11595a628', '2026-12-24 17:15:59.777381+00');


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.secrets VALUES
	('01a2a90d-7d3c-7000-848a-40472a814a57', '01a2a90d-7866-7000-b2a5-abddf0863670', 'token', 'v1.wlG7FmwvHKZPDIeyvLg8gzJmjU6pT1gnTLipmKZcwQYXpPpOvxBvIGr9', '["http://127.0.0.1:43573/*"]', '["headers"]', true, '2026-12-24 17:16:03.253053+00');


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: tallies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tallies VALUES
	('01a2a90d-7866-7000-b2a5-abddf0863670', 'events', 4, 48, NULL),
	('01a2a90d-7866-7000-b2a5-abddf0863670', 'messages', 6, 48, NULL);


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES
	('01a2a90d-76c4-7000-82f7-c33a7cd7462a', 'default', '{}', true, 'v1.EZcxlSTpBNuMBujrwCVi1lGi68XaXqycy8XGk4maokVywDu5OKxx0WT8IlOcbbSc6b-vGbwcMuvPS-Juv46z98tbdzEwzGj3hwTbjiNU', NULL, NULL, 0, NULL),
	('00000000-0000-0000-0000-000000000000', NULL, '{}', true, 'v1.i1yInHFVMa6xda_K27f1Tt9IYAzgHnK34njLAmihyNBJg_N5Vv0bMnilmh1fJ6KTgsWV5aD0gG4TEnlFU2mSe0hboYGgcSwvkZSvc_me', NULL, NULL, 13, NULL),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', 'globex', '{"fuel":5000000,"retention_days":36500}', false, 'v1.HpRwcmNSf0-264tmbhivl8no8_hqAHvNTStmQiJl9_QpSfX5qj1-LUmsEGiyO3AAw3BxIV3go9qeeMlcUPQTM8jEz_lb08zQgL6IZXTR', NULL, NULL, 17, NULL),
	('01a2a90d-7866-7000-b2a5-abddf0863670', 'acme', '{"retention_days":36500}', true, 'v1.fV8sS1jtvxRSCoqUEpnyUXsB1C9ATAAPydwbYLXA35CghnG-pP26dz3WfK5fxubA9wd_GaKgB7AvxNh-zvmadq1DOy_x9_Yzn86cc4Xw', 'v1._rrw8VHYsC25V3NP5Qv_8sGwAa43UievgaqQq87LU_mx5Gv9_w9HmoyF998wUQCVosNVyELzjPHsHXaN3hwHl3kICU92WV0GVLzJebDA', '2026-12-24 17:16:02.456+00', 62, NULL);


--
-- Data for Name: topics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.topics VALUES
	('01a2a90d-9285-7000-bd13-a49a4e694496', '01a2a90d-7866-7000-b2a5-abddf0863670', 'paid', 1798132568709002, '2026-12-24 17:16:08.726328+00'),
	('01a2a90d-9327-7000-8b1d-ee0dd1d7fd9f', '01a2a90d-7866-7000-b2a5-abddf0863670', 'shipped', 1798132568871002, '2026-12-24 17:16:08.866774+00');


--
-- Data for Name: usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.usage VALUES
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '2026-12-24 17:00:00+00', 'price', 1, false, 7, 1, 0, 1.595, 1.607, 1007, 0),
	('01a2a90d-78d7-7000-903d-fa7167921ce7', '2026-12-24 17:00:00+00', '', 0, false, 7, 1, 0, 1.815, 1.882, 1224, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'price', 2, false, 7, 3, 0, 34.676, 34.829, 14673, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'price', 2, false, 4, 1, 0, 0.634, 0.66, 4895, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'price', 1, false, 4, 1, 0, 4.501, 4.531, 4895, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'price', 3, false, 4, 1, 0, 5.872, 5.888, 4906, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'typed', 1, false, 4, 2, 1, 16.926000000000002, 8.182, 13430, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'imports', 1, false, 7, 1, 0, 9.355, 9.401, 7040, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'detect', 1, false, 7, 1, 0, 73.372, 73.39, 214795, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'globals', 1, false, 4, 1, 0, 4.283, 4.291, 9647, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'declare', 1, false, 4, 1, 0, 1.365, 1.373, 1303, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'attempt', 1, false, 4, 1, 0, 21.43, 21.454, 88961, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'missing', 1, false, 4, 1, 1, 2.346, 2.355, 4278, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', '', 0, false, 4, 6, 1, 49.175000000000004, 49.248000000000005, 325875, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'detect-module', 1, false, 4, 1, 0, 18.191, 18.209, 223078, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'factory', 1, false, 5, 1, 0, 70.587, 6.069, 7957, 4),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'grant-pending', 1, false, 5, 1, 0, 26.049, 11.185, 7965, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'grant-approved', 1, false, 7, 1, 0, 14.987, 1.115, 5115, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'grant-pinned', 1, false, 5, 1, 0, 22.991, 2.814, 5115, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'grant-denied', 1, false, 5, 1, 0, 4.664, 1.427, 7961, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'grant-revoked', 1, false, 5, 1, 0, 6.55, 2.146, 7965, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'grant-expired', 1, false, 7, 1, 0, 5.643, 1.408, 7965, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', '', 0, false, 7, 15, 8, 201.665, 127.892, 3085857, 6),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'fetch', 1, false, 4, 1, 0, 109.805, 26.028, 285346, 13),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'sign', 1, false, 4, 1, 0, 13.45, 7.946, 8183, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'store', 1, false, 7, 1, 0, 76.892, 11.922, 22188, 7),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'store', 1, false, 4, 1, 0, 43.633, 5.614, 22235, 7),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'store', 1, false, 5, 1, 0, 14.323, 5.485, 21144, 4),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'hooked', 1, false, 5, 1, 0, 4.914, 4.922, 2908, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', '', 0, false, 5, 2, 0, 70.053, 26.785, 12482, 4),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'ship', 1, false, 4, 2, 0, 138.45499999999998, 21.808, 16276, 2),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'consume', 1, false, 5, 2, 1, 2.183, 2.241, 4998, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'push', 1, false, 5, 1, 0, 38.236, 4.966, 8064, 1),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'price', 3, true, 5, 6, 0, 1.937, 1.994, 29422, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'fetch', 1, true, 5, 1, 0, 52.444, 25.65, 285346, 13),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'store', 1, true, 8, 3, 0, 306.90999999999997, 55.372, 65567, 18),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', 'globals', 1, true, 8, 1, 0, 3.451, 3.52, 9647, 0),
	('01a2a90d-7866-7000-b2a5-abddf0863670', '2026-12-24 17:00:00+00', '', 0, false, 9, 1, 0, 1.548, 1.814, 1144, 0);


--
-- Data for Name: versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.versions VALUES
	('01a2a90d-7db8-7000-9be6-150991407baf', 1, '01a2a90d-78d7-7000-903d-fa7167921ce7', '91dd315824c968bc1878275e888724ee298fc5968c72c51048d5275ec81f7e74', NULL, '{}', '{"index.js":"export default () => ''globex''"}', '{"code":"export default () => ''globex''","format":"module","map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-78e0-7000-aa5f-fa1fa6ce9b1d', '2026-12-24 17:16:03.376628+00'),
	('01a2a90d-7e5e-7000-9300-8c0a4cd1c03a', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '3f870a76a8d96b102f9e48def905660239268e6e82b3168b7d82eeefb1404865', NULL, '{"config":{"rate":{"type":"number","defaultValue":1},"unit":{"type":"string","defaultValue":"cents"}}}', '{"index.js":"export default (n) => [n * scriptyard.config.rate + 1, scriptyard.config.unit]"}', '{"code":"export default (n) => [n * scriptyard.config.rate + 1, scriptyard.config.unit]","format":"module","map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:03.547665+00'),
	('01a2a90d-7e5e-7000-9300-8c0a4cd1c03a', 2, '01a2a90d-7866-7000-b2a5-abddf0863670', '8b59d6c68f7b7ca2a1e6b09e41f86ff3908a969a8f65dd213ba1beb83325f7cc', NULL, '{"config":{"rate":{"type":"number","defaultValue":1},"unit":{"type":"string","defaultValue":"cents"}}}', '{"index.js":"export default (n) => [n * scriptyard.config.rate + 0, scriptyard.config.unit]"}', '{"code":"export default (n) => [n * scriptyard.config.rate + 0, scriptyard.config.unit]","format":"module","map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:03.590142+00'),
	('01a2a90d-7e5e-7000-9300-8c0a4cd1c03a', 3, '01a2a90d-7866-7000-b2a5-abddf0863670', '78bd35be970e2b2602f8ddbf412780fe439bb34b23715e700d013b4266776680', NULL, '{"config":{"rate":{"type":"number","defaultValue":1},"unit":{"type":"string","defaultValue":"cents"}}}', '{"index.js":"export default (n) => [n * scriptyard.config.rate + (n > 10 ? 5 : 0), scriptyard.config.unit]"}', '{"code":"export default (n) => [n * scriptyard.config.rate + (n > 10 ? 5 : 0), scriptyard.config.unit]","format":"module","map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:03.75511+00'),
	('01a2a90d-8038-7000-8879-ba35d790f915', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '20a75e7dab39af337c15bf01fd61444d2e6662ff39425786bda2ad0964090759', NULL, '{}', '{"index.ts":"import { files } from \"scriptyard\"; import { check } from \"./check.ts\"; import data from \"./data.json\";\nexport default (n: number) => [check(n), data, files.readFile(\"note.txt\")];","check.ts":"export function check(n: number): number {\n  if (n < 0) throw new RangeError(\"negative\");\n  return n;\n}","data.json":"{\"a\": 1}","note.txt":"A note."}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar files = /* @__PURE__ */ (() => globalThis.scriptyard.files)();\n\n// scriptyard:file-check.ts\nfunction check(n) {\n  if (n < 0) throw new RangeError(\"negative\");\n  return n;\n}\n__name(check, \"check\");\n\n// scriptyard:file-data.json\nvar file_data_default = { a: 1 };\n\n// scriptyard:file-index.ts\nvar file_index_default = /* @__PURE__ */ __name((n) => [check(n), file_data_default, files.readFile(\"note.txt\")], \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","map":"{\"version\":3,\"sources\":[\"check.ts\",\"data.json\",\"index.ts\"],\"sourcesContent\":[\"export function check(n: number): number {\\n  if (n < 0) throw new RangeError(\\\"negative\\\");\\n  return n;\\n}\",\"{\\\"a\\\": 1}\",\"import { files } from \\\"scriptyard\\\"; import { check } from \\\"./check.ts\\\"; import data from \\\"./data.json\\\";\\nexport default (n: number) => [check(n), data, files.readFile(\\\"note.txt\\\")];\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,Q,uB,W,W,O;;;AAAO,SAAS,MAAM,GAAmB;AACvC,MAAI,IAAI,EAAG,OAAM,IAAI,WAAW,UAAU;AAC1C,SAAO;AACT;AAHgB;;;ACAhB,0BAAC,GAAK,EAAC;;;ACCP,IAAO,qBAAQ,wBAAC,MAAc,CAAC,MAAM,CAAC,GAAG,mBAAM,MAAM,SAAS,UAAU,CAAC,GAA1D;\",\"x_copied\":false}","entry":"index.ts"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:04.021241+00'),
	('01a2a90d-80c1-7000-a5cd-27e576690aff', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '50f270073b5e290d2b6d7524aac9a08a9717ff24437bfc6ba4016240c6441f1d', NULL, '{}', '{"index.js":"1"}', '{"code":"\n(async function(){let $value;\n $value=(1);\n;return $value})","format":"plain","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"1\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:04.151452+00'),
	('01a2a90d-8187-7000-843d-ce16d40e8d65', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '04e7cdac5a521df1b3fb0e7d8de1a4475758e5017fddb5d6ef2c4902021db4c3', NULL, '{}', '{"index.js":"import common from \"tiny-common\";\nimport { double, hasBuffer } from \"tiny-module\";\nimport shared from \"tiny-shared\";\nexport default () => [double(2), hasBuffer, common.where, common.optional, shared];"}', '{"code":"var __create = Object.create;\nvar __defProp = Object.defineProperty;\nvar __getOwnPropDesc = Object.getOwnPropertyDescriptor;\nvar __getOwnPropNames = Object.getOwnPropertyNames;\nvar __getProtoOf = Object.getPrototypeOf;\nvar __hasOwnProp = Object.prototype.hasOwnProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\nvar __esm = (fn, res, err) => function __init() {\n  if (err) throw err[0];\n  try {\n    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;\n  } catch (e) {\n    throw err = [e], e;\n  }\n};\nvar __commonJS = (cb, mod) => function __require2() {\n  try {\n    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n  } catch (e) {\n    throw mod = 0, e;\n  }\n};\nvar __export = (target, all) => {\n  for (var name in all)\n    __defProp(target, name, { get: all[name], enumerable: true });\n};\nvar __copyProps = (to, from, except, desc) => {\n  if (from && typeof from === \"object\" || typeof from === \"function\") {\n    for (let key of __getOwnPropNames(from))\n      if (!__hasOwnProp.call(to, key) && key !== except)\n        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });\n  }\n  return to;\n};\nvar __reExport = (target, mod, secondTarget) => (__copyProps(target, mod, \"default\"), secondTarget && __copyProps(secondTarget, mod, \"default\"));\nvar __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(\n  // If the importer is in node compatibility mode or this is not an ESM\n  // file that has been converted to a CommonJS file using a Babel-\n  // compatible transform (i.e. \"__esModule\" has not been set), then set\n  // \"default\" to the CommonJS \"module.exports\" for node compatibility.\n  isNodeMode || !mod || !mod.__esModule ? __defProp(target, \"default\", { value: mod, enumerable: true }) : target,\n  mod\n));\n\n// scriptyard:library-tiny-2d-common\nvar __getOwnPropNames2, __require, __commonJS2, require_index, library_tiny_2d_common_default;\nvar init_library_tiny_2d_common = __esm({\n  \"scriptyard:library-tiny-2d-common\"() {\n    __getOwnPropNames2 = Object.getOwnPropertyNames;\n    __require = /* @__PURE__ */ ((x) => typeof globalThis.require !== \"undefined\" ? globalThis.require : typeof Proxy !== \"undefined\" ? new Proxy(x, {\n      get: /* @__PURE__ */ __name((a, b) => (typeof globalThis.require !== \"undefined\" ? globalThis.require : a)[b], \"get\")\n    }) : x)(function(x) {\n      if (typeof globalThis.require !== \"undefined\") return globalThis.require.apply(this, arguments);\n      throw Error(''Dynamic require of \"'' + x + ''\" is not supported'');\n    });\n    __commonJS2 = /* @__PURE__ */ __name((cb, mod) => /* @__PURE__ */ __name(function __require2() {\n      try {\n        return mod || (0, cb[__getOwnPropNames2(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;\n      } catch (e) {\n        throw mod = 0, e;\n      }\n    }, \"__require2\"), \"__commonJS\");\n    require_index = __commonJS2({\n      \"index.cjs\"(exports) {\n        var isNode = typeof process === \"object\" && typeof __require === \"function\";\n        exports.where = isNode ? \"node\" : typeof global === \"object\" ? \"global\" : \"elsewhere\";\n        exports.encode = (text) => typeof Buffer === \"function\" ? Buffer.from(text).toString(\"base64\") : btoa(text);\n        try {\n          exports.optional = typeof __require(\"crypto\");\n        } catch (error) {\n          exports.optional = error.message;\n        }\n      }\n    });\n    library_tiny_2d_common_default = require_index();\n  }\n});\n\n// scriptyard:members-tiny-2d-common\nvar require_members_tiny_2d_common = __commonJS({\n  \"scriptyard:members-tiny-2d-common\"(exports, module) {\n    init_library_tiny_2d_common();\n    module.exports = library_tiny_2d_common_default;\n  }\n});\n\n// scriptyard:library-tiny-2d-shared\nvar library_tiny_2d_shared_default;\nvar init_library_tiny_2d_shared = __esm({\n  \"scriptyard:library-tiny-2d-shared\"() {\n    library_tiny_2d_shared_default = \"shared\";\n  }\n});\n\n// scriptyard:members-tiny-2d-shared\nvar require_members_tiny_2d_shared = __commonJS({\n  \"scriptyard:members-tiny-2d-shared\"(exports, module) {\n    init_library_tiny_2d_shared();\n    module.exports = library_tiny_2d_shared_default;\n  }\n});\n\n// scriptyard:facade-tiny-2d-common\nvar facade_tiny_2d_common_exports = {};\n__export(facade_tiny_2d_common_exports, {\n  default: () => library_tiny_2d_common_default\n});\ninit_library_tiny_2d_common();\n__reExport(facade_tiny_2d_common_exports, __toESM(require_members_tiny_2d_common()));\n\n// scriptyard:library-tiny-2d-module\nvar double = /* @__PURE__ */ __name((n) => n * 2, \"double\");\nvar hasBuffer = typeof Buffer !== \"undefined\";\n\n// scriptyard:facade-tiny-2d-shared\nvar facade_tiny_2d_shared_exports = {};\n__export(facade_tiny_2d_shared_exports, {\n  default: () => library_tiny_2d_shared_default\n});\ninit_library_tiny_2d_shared();\n__reExport(facade_tiny_2d_shared_exports, __toESM(require_members_tiny_2d_shared()));\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(() => [double(2), hasBuffer, library_tiny_2d_common_default.where, library_tiny_2d_common_default.optional, library_tiny_2d_shared_default], \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","map":"{\"version\":3,\"sources\":[\"tiny-common\",\"tiny-shared\",\"tiny-module\",\"index.js\"],\"sourcesContent\":[null,null,null,\"import common from \\\"tiny-common\\\";\\nimport { double, hasBuffer } from \\\"tiny-module\\\";\\nimport shared from \\\"tiny-shared\\\";\\nexport default () => [double(2), hasBuffer, common.where, common.optional, shared];\"],\"ignoreList\":[0,1,2],\"names\":[],\"mappings\":\";;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;AAAA,IAAI,oBACA,WAMA,aASA,eAYG;AA5BP;AAAA;AAAA,IAAI,qBAAoB,OAAO;AAC/B,IAAI,YAA6B,kBAAC,MAAM,OAAO,uBAAY,cAAc,qBAAU,OAAO,UAAU,cAAc,IAAI,MAAM,GAAG;AAAA,MAC7H,KAAK,wBAAC,GAAG,OAAO,OAAO,uBAAY,cAAc,qBAAU,GAAG,CAAC,GAA1D;AAAA,IACP,CAAC,IAAI,GAAG,SAAS,GAAG;AAClB,UAAI,OAAO,uBAAY,YAAa,QAAO,mBAAQ,MAAM,MAAM,SAAS;AACxE,YAAM,MAAM,yBAAyB,IAAI,oBAAoB;AAAA,IAC/D,CAAC;AACD,IAAI,cAAa,wBAAC,IAAI,QAAQ,gCAAS,aAAa;AAClD,UAAI;AACF,eAAO,QAAQ,GAAG,GAAG,mBAAkB,EAAE,EAAE,CAAC,CAAC,IAAI,MAAM,EAAE,SAAS,CAAC,EAAE,GAAG,SAAS,GAAG,GAAG,IAAI;AAAA,MAC7F,SAAS,GAAG;AACV,cAAM,MAAM,GAAG;AAAA,MACjB;AAAA,IACF,GAN8B,eAAb;AASjB,IAAI,gBAAgB,YAAW;AAAA,MAC7B,YAAY,SAAS;AACnB,YAAI,SAAS,OAAO,YAAY,YAAY,OAAO,cAAc;AACjE,gBAAQ,QAAQ,SAAS,SAAS,OAAO,WAAW,WAAW,WAAW;AAC1E,gBAAQ,SAAS,CAAC,SAAS,OAAO,WAAW,aAAa,OAAO,KAAK,IAAI,EAAE,SAAS,QAAQ,IAAI,KAAK,IAAI;AAC1G,YAAI;AACF,kBAAQ,WAAW,OAAO,UAAU,QAAQ;AAAA,QAC9C,SAAS,OAAO;AACd,kBAAQ,WAAW,MAAM;AAAA,QAC3B;AAAA,MACF;AAAA,IACF,CAAC;AACD,IAAO,iCAAQ,cAAc;AAAA;AAAA;;;A;A;A;A,W,U;A;A;;;AC5B7B,IAAO;AAAP;AAAA;AAAA,IAAO,iCAAQ;AAAA;AAAA;;;A;A;A;A,W,U;A;A;;;A;A;A;A;A;A,0C;;;ACAR,IAAM,SAAS,wBAAC,MAAM,IAAI,GAAX;AAAqB,IAAM,YAAY,OAAO,WAAW;;;A;A;A;A;A;A,0C;;;ACG/E,IAAO,qBAAQ,6BAAM,CAAC,OAAO,CAAC,GAAG,WAAW,+BAAO,OAAO,+BAAO,UAAU,8BAAM,GAAlE;\",\"x_copied\":false}","entry":"index.js"}', '["tiny-common","tiny-module","tiny-shared"]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:04.356413+00'),
	('01a2a90d-8282-7000-9171-47ffd7504926', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '4f4aac4cd8940182a7ad2842e3fefb713686633f2f7ee6635c5b7ec82afdc2a7', NULL, '{}', '{"index.js":"({\n  process: typeof process, Buffer: typeof Buffer, require: typeof require, global: typeof global,\n  module: typeof module, exports: typeof exports, __dirname: typeof __dirname, window: typeof window,\n  setImmediate: typeof setImmediate, Blob: typeof Blob, File: typeof File, FormData: typeof FormData,\n  ReadableStream: typeof ReadableStream, navigator: typeof navigator, WebAssembly: typeof WebAssembly,\n  encrypt: typeof crypto.subtle.encrypt, generateKey: typeof crypto.subtle.generateKey,\n  responseBody: \"body\" in new Response(\"x\"), requestBody: \"body\" in new Request(\"https://example.com/\"),\n  blob: typeof new Response(\"x\").blob, formData: typeof new Response(\"x\").formData, mark: typeof performance.mark,\n})"}', '{"code":"\n(async function(){let $value;\n $value=(({\n  process: typeof process, Buffer: typeof Buffer, require: typeof require, global: typeof global,\n  module: typeof module, exports: typeof exports, __dirname: typeof __dirname, window: typeof window,\n  setImmediate: typeof setImmediate, Blob: typeof Blob, File: typeof File, FormData: typeof FormData,\n  ReadableStream: typeof ReadableStream, navigator: typeof navigator, WebAssembly: typeof WebAssembly,\n  encrypt: typeof crypto.subtle.encrypt, generateKey: typeof crypto.subtle.generateKey,\n  responseBody: \"body\" in new Response(\"x\"), requestBody: \"body\" in new Request(\"https://example.com/\"),\n  blob: typeof new Response(\"x\").blob, formData: typeof new Response(\"x\").formData, mark: typeof performance.mark,\n}));\n;return $value})","format":"plain","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"({\\n  process: typeof process, Buffer: typeof Buffer, require: typeof require, global: typeof global,\\n  module: typeof module, exports: typeof exports, __dirname: typeof __dirname, window: typeof window,\\n  setImmediate: typeof setImmediate, Blob: typeof Blob, File: typeof File, FormData: typeof FormData,\\n  ReadableStream: typeof ReadableStream, navigator: typeof navigator, WebAssembly: typeof WebAssembly,\\n  encrypt: typeof crypto.subtle.encrypt, generateKey: typeof crypto.subtle.generateKey,\\n  responseBody: \\\"body\\\" in new Response(\\\"x\\\"), requestBody: \\\"body\\\" in new Request(\\\"https://example.com/\\\"),\\n  blob: typeof new Response(\\\"x\\\").blob, formData: typeof new Response(\\\"x\\\").formData, mark: typeof performance.mark,\\n})\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;AACA;AACA;AACA;AACA;AACA;AACA;AACA;AACA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:04.604196+00'),
	('01a2a90d-834f-7000-be3c-66198d8aef53', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '4d2b430e31aabf7f2d7fc52685eefbdb86a6f45a59e63c9be5b3f3e35bebe025', NULL, '{}', '{"index.js":"({\n  names: Object.getOwnPropertyNames(globalThis).filter((name) => !name.startsWith(\"_\")).sort(),\n  computed: [\"pro\" + \"cess\", \"Buf\" + \"fer\", \"Bl\" + \"ob\"].map((name) => name in globalThis),\n})"}', '{"code":"\n(async function(){let $value;\n $value=(({\n  names: Object.getOwnPropertyNames(globalThis).filter((name) => !name.startsWith(\"_\")).sort(),\n  computed: [\"pro\" + \"cess\", \"Buf\" + \"fer\", \"Bl\" + \"ob\"].map((name) => name in globalThis),\n}));\n;return $value})","format":"plain","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"({\\n  names: Object.getOwnPropertyNames(globalThis).filter((name) => !name.startsWith(\\\"_\\\")).sort(),\\n  computed: [\\\"pro\\\" + \\\"cess\\\", \\\"Buf\\\" + \\\"fer\\\", \\\"Bl\\\" + \\\"ob\\\"].map((name) => name in globalThis),\\n})\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;AACA;AACA;AACA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:04.809248+00'),
	('01a2a90d-83a1-7000-a6ed-8e45d3bceecc', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '0329114747974b59ef09017fa1d3c1035ce9d4c9c0334af06458302656995ced', NULL, '{}', '{"index.js":"const process = (n) => n + 1; let Buffer = 2; class Blob { size = 3 } var global = 4;\nfunction require(n) { return n * 5 }\n[process(0), Buffer, new Blob().size, global, require(1)]"}', '{"code":"\n(async function(){let $value;try{globalThis.require=require}catch{}\nconst process = (n) => n + 1; let Buffer = 2; class Blob { size = 3 } var global = 4;\nfunction require(n) { return n * 5 }\n $value=([process(0), Buffer, new Blob().size, global, require(1)]);\n;return $value})","format":"plain","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"const process = (n) => n + 1; let Buffer = 2; class Blob { size = 3 } var global = 4;\\nfunction require(n) { return n * 5 }\\n[process(0), Buffer, new Blob().size, global, require(1)]\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;AAAA;AACA;SACA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:04.89367+00'),
	('01a2a90d-83ed-7000-adb9-67a8d1b20062', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '6041d192a262a56a3fd751c22bf730f464f48fd8b8682d54a18c417c10af12c0', NULL, '{}', '{"index.js":"const uses = [\n  () => crypto.subtle.generateKey({ name: \"AES-GCM\", length: 128 }, false, [\"encrypt\"]),\n  () => new Response(\"x\").body.getReader(),\n  () => new Response(new Response(\"x\").body).text(),\n  () => new Response(\"x\").blob(),\n];\nawait Promise.all(uses.map((use) => Promise.resolve().then(use).then(String, (error) => error.name)))"}', '{"code":"\n(async function(){let $value;\nconst uses = [\n  () => crypto.subtle.generateKey({ name: \"AES-GCM\", length: 128 }, false, [\"encrypt\"]),\n  () => new Response(\"x\").body.getReader(),\n  () => new Response(new Response(\"x\").body).text(),\n  () => new Response(\"x\").blob(),\n];\n $value=(await Promise.all(uses.map((use) => Promise.resolve().then(use).then(String, (error) => error.name))));\n;return $value})","format":"plain","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"const uses = [\\n  () => crypto.subtle.generateKey({ name: \\\"AES-GCM\\\", length: 128 }, false, [\\\"encrypt\\\"]),\\n  () => new Response(\\\"x\\\").body.getReader(),\\n  () => new Response(new Response(\\\"x\\\").body).text(),\\n  () => new Response(\\\"x\\\").blob(),\\n];\\nawait Promise.all(uses.map((use) => Promise.resolve().then(use).then(String, (error) => error.name)))\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;AAAA;AACA;AACA;AACA;AACA;AACA;SACA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:04.964944+00'),
	('01a2a90d-8454-7000-9b03-1dc0118c48d5', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '64c5e9ecbc45171bc4d509d69488f256a97531a270baaa454bca68d2bc18e575', NULL, '{}', '{"index.js":"Buffer.from(''a'')"}', '{"code":"\n(async function(){let $value;\n $value=(Buffer.from(''a''));\n;return $value})","format":"plain","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"Buffer.from(''a'')\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '[]', false, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.069797+00'),
	('01a2a90d-849d-7000-9143-6855ee0c13de', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '0440949765274a049eb523192b164d1faf445289f5d71f636050a533c9605bd2', NULL, '{}', '{"index.js":"const top = ({\n  process: typeof process, Buffer: typeof Buffer, require: typeof require, global: typeof global,\n  module: typeof module, exports: typeof exports, __dirname: typeof __dirname, window: typeof window,\n  setImmediate: typeof setImmediate, Blob: typeof Blob, File: typeof File, FormData: typeof FormData,\n  ReadableStream: typeof ReadableStream, navigator: typeof navigator, WebAssembly: typeof WebAssembly,\n  encrypt: typeof crypto.subtle.encrypt, generateKey: typeof crypto.subtle.generateKey,\n  responseBody: \"body\" in new Response(\"x\"), requestBody: \"body\" in new Request(\"https://example.com/\"),\n  blob: typeof new Response(\"x\").blob, formData: typeof new Response(\"x\").formData, mark: typeof performance.mark,\n});\nexport default () => [top, ({\n  names: Object.getOwnPropertyNames(globalThis).filter((name) => !name.startsWith(\"_\")).sort(),\n  computed: [\"pro\" + \"cess\", \"Buf\" + \"fer\", \"Bl\" + \"ob\"].map((name) => name in globalThis),\n})]"}', '{"code":"const top = ({\n  process: typeof process, Buffer: typeof Buffer, require: typeof require, global: typeof global,\n  module: typeof module, exports: typeof exports, __dirname: typeof __dirname, window: typeof window,\n  setImmediate: typeof setImmediate, Blob: typeof Blob, File: typeof File, FormData: typeof FormData,\n  ReadableStream: typeof ReadableStream, navigator: typeof navigator, WebAssembly: typeof WebAssembly,\n  encrypt: typeof crypto.subtle.encrypt, generateKey: typeof crypto.subtle.generateKey,\n  responseBody: \"body\" in new Response(\"x\"), requestBody: \"body\" in new Request(\"https://example.com/\"),\n  blob: typeof new Response(\"x\").blob, formData: typeof new Response(\"x\").formData, mark: typeof performance.mark,\n});\nexport default () => [top, ({\n  names: Object.getOwnPropertyNames(globalThis).filter((name) => !name.startsWith(\"_\")).sort(),\n  computed: [\"pro\" + \"cess\", \"Buf\" + \"fer\", \"Bl\" + \"ob\"].map((name) => name in globalThis),\n})]","format":"module","map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.146279+00'),
	('01a2a90d-8511-7000-a93e-90d3a5f0a1ff', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', 'b0bc5f87f565dce701c336f6fdcec4e5511c214a10815ae5b37c13faeb893d9f', 'factory', '{}', '{"index.js":"export default async () => [process(\"a\"), Buffer(\"b\"), await setImmediate(\"c\"), navigator.route(\"d\"),\n  typeof process.env, typeof Buffer.from, typeof navigator.userAgent]"}', '{"code":"export default async () => [process(\"a\"), Buffer(\"b\"), await setImmediate(\"c\"), navigator.route(\"d\"),\n  typeof process.env, typeof Buffer.from, typeof navigator.userAgent]","format":"module","map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.254871+00'),
	('01a2a90d-8f25-7000-8a96-3919a781b8a6', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '104905ffb5a128c9f5dad6562599f36e2c92c1efbcbb76adb3059244ebf1aeaf', NULL, '{"permissions":{"allowed_urls":["http://127.0.0.1:43573/*"],"secrets":["token"]}}', '{"index.js":"import { secret, sign } from \"scriptyard\";\nexport default async (url) => {\n  const text = await fetch(url + \"/text\");\n  const post = async (body, headers) => (await fetch(url + \"/echo\", { method: \"POST\", body, headers })).json();\n  return {\n    text: [text.status, text.headers.get(\"content-type\"), text.bodyUsed, await text.clone().text(), await text.text()],\n    binary: [...new Uint8Array(await (await fetch(url + \"/binary\")).arrayBuffer())],\n    unread: (await fetch(url + \"/text?unread\")).ok,\n    raced: await Promise.all([\"/text?1\", \"/text?2\"].map(async (path) => (await fetch(url + path)).text())),\n    json: await post(JSON.stringify({ a: 1 }), { \"content-type\": \"application/json\" }),\n    bytes: await post(new Uint8Array([0, 255, 128])),\n    form: await post(new URLSearchParams({ a: \"b c\" })),\n    request: await (await fetch(new Request(url + \"/echo\", { method: \"PUT\", body: \"é\" }))).json(),\n    secret: await post(\"\", { authorization: \"Bearer \" + secret(\"token\") }),\n    signature: await sign(\"token\", \"text\"),\n    denied: await fetch(url.replace(\"http:\", \"https:\")).catch((error) => error.name),\n  };\n}"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar secret = /* @__PURE__ */ (() => globalThis.scriptyard.secret)();\nvar sign = /* @__PURE__ */ (() => globalThis.scriptyard.sign)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (url) => {\n  const text = await fetch(url + \"/text\");\n  const post = /* @__PURE__ */ __name(async (body, headers) => (await fetch(url + \"/echo\", { method: \"POST\", body, headers })).json(), \"post\");\n  return {\n    text: [text.status, text.headers.get(\"content-type\"), text.bodyUsed, await text.clone().text(), await text.text()],\n    binary: [...new Uint8Array(await (await fetch(url + \"/binary\")).arrayBuffer())],\n    unread: (await fetch(url + \"/text?unread\")).ok,\n    raced: await Promise.all([\"/text?1\", \"/text?2\"].map(async (path) => (await fetch(url + path)).text())),\n    json: await post(JSON.stringify({ a: 1 }), { \"content-type\": \"application/json\" }),\n    bytes: await post(new Uint8Array([0, 255, 128])),\n    form: await post(new URLSearchParams({ a: \"b c\" })),\n    request: await (await fetch(new Request(url + \"/echo\", { method: \"PUT\", body: \"\\xE9\" }))).json(),\n    secret: await post(\"\", { authorization: \"Bearer \" + secret(\"token\") }),\n    signature: await sign(\"token\", \"text\"),\n    denied: await fetch(url.replace(\"http:\", \"https:\")).catch((error) => error.name)\n  };\n}, \"default\");\nexport {\n  file_index_default as default\n};\n","format":"module","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { secret, sign } from \\\"scriptyard\\\";\\nexport default async (url) => {\\n  const text = await fetch(url + \\\"/text\\\");\\n  const post = async (body, headers) => (await fetch(url + \\\"/echo\\\", { method: \\\"POST\\\", body, headers })).json();\\n  return {\\n    text: [text.status, text.headers.get(\\\"content-type\\\"), text.bodyUsed, await text.clone().text(), await text.text()],\\n    binary: [...new Uint8Array(await (await fetch(url + \\\"/binary\\\")).arrayBuffer())],\\n    unread: (await fetch(url + \\\"/text?unread\\\")).ok,\\n    raced: await Promise.all([\\\"/text?1\\\", \\\"/text?2\\\"].map(async (path) => (await fetch(url + path)).text())),\\n    json: await post(JSON.stringify({ a: 1 }), { \\\"content-type\\\": \\\"application/json\\\" }),\\n    bytes: await post(new Uint8Array([0, 255, 128])),\\n    form: await post(new URLSearchParams({ a: \\\"b c\\\" })),\\n    request: await (await fetch(new Request(url + \\\"/echo\\\", { method: \\\"PUT\\\", body: \\\"é\\\" }))).json(),\\n    secret: await post(\\\"\\\", { authorization: \\\"Bearer \\\" + secret(\\\"token\\\") }),\\n    signature: await sign(\\\"token\\\", \\\"text\\\"),\\n    denied: await fetch(url.replace(\\\"http:\\\", \\\"https:\\\")).catch((error) => error.name),\\n  };\\n}\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,S,uB,W,W,Q;A,I,O,uB,W,W,M;;;AACA,IAAO,qBAAQ,8BAAO,QAAQ;AAC5B,QAAM,OAAO,MAAM,MAAM,MAAM,OAAO;AACtC,QAAM,OAAO,8BAAO,MAAM,aAAa,MAAM,MAAM,MAAM,SAAS,EAAE,QAAQ,QAAQ,MAAM,QAAQ,CAAC,GAAG,KAAK,GAA9F;AACb,SAAO;AAAA,IACL,MAAM,CAAC,KAAK,QAAQ,KAAK,QAAQ,IAAI,cAAc,GAAG,KAAK,UAAU,MAAM,KAAK,MAAM,EAAE,KAAK,GAAG,MAAM,KAAK,KAAK,CAAC;AAAA,IACjH,QAAQ,CAAC,GAAG,IAAI,WAAW,OAAO,MAAM,MAAM,MAAM,SAAS,GAAG,YAAY,CAAC,CAAC;AAAA,IAC9E,SAAS,MAAM,MAAM,MAAM,cAAc,GAAG;AAAA,IAC5C,OAAO,MAAM,QAAQ,IAAI,CAAC,WAAW,SAAS,EAAE,IAAI,OAAO,UAAU,MAAM,MAAM,MAAM,IAAI,GAAG,KAAK,CAAC,CAAC;AAAA,IACrG,MAAM,MAAM,KAAK,KAAK,UAAU,EAAE,GAAG,EAAE,CAAC,GAAG,EAAE,gBAAgB,mBAAmB,CAAC;AAAA,IACjF,OAAO,MAAM,KAAK,IAAI,WAAW,CAAC,GAAG,KAAK,GAAG,CAAC,CAAC;AAAA,IAC/C,MAAM,MAAM,KAAK,IAAI,gBAAgB,EAAE,GAAG,MAAM,CAAC,CAAC;AAAA,IAClD,SAAS,OAAO,MAAM,MAAM,IAAI,QAAQ,MAAM,SAAS,EAAE,QAAQ,OAAO,MAAM,OAAI,CAAC,CAAC,GAAG,KAAK;AAAA,IAC5F,QAAQ,MAAM,KAAK,IAAI,EAAE,eAAe,YAAY,OAAO,OAAO,EAAE,CAAC;AAAA,IACrE,WAAW,MAAM,KAAK,SAAS,MAAM;AAAA,IACrC,QAAQ,MAAM,MAAM,IAAI,QAAQ,SAAS,QAAQ,CAAC,EAAE,MAAM,CAAC,UAAU,MAAM,IAAI;AAAA,EACjF;AACF,GAhBe;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.net","resource":"http://127.0.0.1:43573/*"},{"capability":"platform.secrets","resource":"token"}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:07.841837+00'),
	('01a2a90d-900d-7000-acc7-d0a383a1ec1e', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '78167d84792a516268fcad0738f09fc2f1531181555604a75a41b3ea2ae5640b', NULL, '{"permissions":{"secrets":["token"]}}', '{"index.js":"export default () => scriptyard.sign(''token'', ''text'')"}', '{"code":"export default () => scriptyard.sign(''token'', ''text'')","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.secrets","resource":"token"}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.070738+00'),
	('01a2a90d-8611-7000-9248-8553d276308e', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"]}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.517866+00'),
	('01a2a90d-86aa-7000-ad96-7b302a8fef40', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"]}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.669384+00'),
	('01a2a90d-873b-7000-9ece-7471e47efc21', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"]}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.815132+00'),
	('01a2a90d-87c8-7000-90b7-3c499cb794bc', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"]}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:05.956773+00'),
	('01a2a90d-8826-7000-acc6-bcb62c9de306', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"]}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:06.050421+00'),
	('01a2a90d-88c6-7000-807d-90f7cb81674d', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '45d9c877d5523f3e8b12cffb157a7463554448019ced59cb7eea33b6b970fae8', 'shop', '{"capabilities":["read:orders"]}', '{"index.js":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])"}', '{"code":"export default () => orders.get(''A-1'').catch((error) => [error.name, error.code])","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"read:orders","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:06.211506+00'),
	('01a2a90d-91c2-7000-8dc1-2038fd103470', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '12763ca569f9539caced9566c8df3a9cce6a3f14c08cb9738340c512245fa75b', 'shop', '{}', '{"index.js":"hooks.checkout((cents) => cents * Math.random())"}', '{"code":"\n(async function(){let $value;\n $value=(hooks.checkout((cents) => cents * Math.random()));\n;return $value})","format":"plain","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"hooks.checkout((cents) => cents * Math.random())\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;SAAA;;\",\"x_copied\":true}","entry":"index.js"}', '[]', '[]', '[]', '["hook:checkout"]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.51226+00'),
	('01a2a90d-923b-7000-89c0-53c152dc0093', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', '8537538821a24e8741aa2ba0bfff4ec0474ba8c0340abac99cf3b487a5477360', NULL, '{"permissions":{"receive":["paid"],"send":["shipped"]}}', '{"index.js":"export default (order) => scriptyard.publish(''shipped'', order)"}', '{"code":"export default (order) => scriptyard.publish(''shipped'', order)","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.events","resource":"send:shipped"},{"capability":"platform.events","resource":"receive:paid"}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.633629+00'),
	('01a2a90d-908d-7000-b0dd-a636d24b82a5', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', 'f907d926bd69d72670103a1408e15a851ef83b501bfb3a07c915ae60f81e55cc', NULL, '{"capabilities":["platform.kv"]}', '{"index.js":"import { kv, metric } from \"scriptyard\";\nexport default async (key) => {\n  await kv.set(key, { nul: \"\\0\", lone: \"\\ud800\", z: 1, a: 2 });\n  await kv.set(\"expiring\", true, { ttl: 86400 });\n  metric(\"stored\", 2, { key });\n  return [await kv.increment(\"count\"), await kv.get(key), await kv.list(), await kv.delete(\"none\")];\n};\nexport const read = () => Promise.all([\"first\", \"count\", \"expiring\", \"put\"].map((key) => kv.get(key)));"}', '{"code":"var __defProp = Object.defineProperty;\nvar __name = (target, value) => __defProp(target, \"name\", { value, configurable: true });\n\n// scriptyard:builtin-scriptyard\nvar kv = /* @__PURE__ */ (() => globalThis.scriptyard.kv)();\nvar metric = /* @__PURE__ */ (() => globalThis.scriptyard.metric)();\n\n// scriptyard:file-index.js\nvar file_index_default = /* @__PURE__ */ __name(async (key) => {\n  await kv.set(key, { nul: \"\\0\", lone: \"\\uD800\", z: 1, a: 2 });\n  await kv.set(\"expiring\", true, { ttl: 86400 });\n  metric(\"stored\", 2, { key });\n  return [await kv.increment(\"count\"), await kv.get(key), await kv.list(), await kv.delete(\"none\")];\n}, \"default\");\nvar read = /* @__PURE__ */ __name(() => Promise.all([\"first\", \"count\", \"expiring\", \"put\"].map((key) => kv.get(key))), \"read\");\nexport {\n  file_index_default as default,\n  read\n};\n","format":"module","map":"{\"version\":3,\"sources\":[\"index.js\"],\"sourcesContent\":[\"import { kv, metric } from \\\"scriptyard\\\";\\nexport default async (key) => {\\n  await kv.set(key, { nul: \\\"\\\\0\\\", lone: \\\"\\\\ud800\\\", z: 1, a: 2 });\\n  await kv.set(\\\"expiring\\\", true, { ttl: 86400 });\\n  metric(\\\"stored\\\", 2, { key });\\n  return [await kv.increment(\\\"count\\\"), await kv.get(key), await kv.list(), await kv.delete(\\\"none\\\")];\\n};\\nexport const read = () => Promise.all([\\\"first\\\", \\\"count\\\", \\\"expiring\\\", \\\"put\\\"].map((key) => kv.get(key)));\"],\"ignoreList\":[],\"names\":[],\"mappings\":\";;;;A,I,K,uB,W,W,I;A,I,S,uB,W,W,Q;;;AACA,IAAO,qBAAQ,8BAAO,QAAQ;AAC5B,QAAM,GAAG,IAAI,KAAK,EAAE,KAAK,MAAM,MAAM,UAAU,GAAG,GAAG,GAAG,EAAE,CAAC;AAC3D,QAAM,GAAG,IAAI,YAAY,MAAM,EAAE,KAAK,MAAM,CAAC;AAC7C,SAAO,UAAU,GAAG,EAAE,IAAI,CAAC;AAC3B,SAAO,CAAC,MAAM,GAAG,UAAU,OAAO,GAAG,MAAM,GAAG,IAAI,GAAG,GAAG,MAAM,GAAG,KAAK,GAAG,MAAM,GAAG,OAAO,MAAM,CAAC;AAClG,GALe;AAMR,IAAM,OAAO,6BAAM,QAAQ,IAAI,CAAC,SAAS,SAAS,YAAY,KAAK,EAAE,IAAI,CAAC,QAAQ,GAAG,IAAI,GAAG,CAAC,CAAC,GAAjF;\",\"x_copied\":false}","entry":"index.js"}', '[]', '[{"capability":"platform.kv","resource":""}]', '["default","read"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.202419+00'),
	('01a2a90d-9303-7000-a699-2994c0781b06', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', 'f2c0a78eb96d61e7b8eefc447fd8a54cb285cdf0fffc878fac48b507629a2208', NULL, '{}', '{"index.js":"export default (body) => { if (body === ''bad'') throw new Error(body); return body }"}', '{"code":"export default (body) => { if (body === ''bad'') throw new Error(body); return body }","format":"module","map":null,"entry":"index.js"}', '[]', '[]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.819737+00'),
	('01a2a90d-93ac-7000-ac90-2ba009c5a0c6', 1, '01a2a90d-7866-7000-b2a5-abddf0863670', 'bbd1cbdd53f45c15a4eac029db94a56c2bf79c9fc7f48a1af8facbfcaa5f5804', NULL, '{"capabilities":["platform.queue.inbox"]}', '{"index.js":"export default () => scriptyard.queue.push(''inbox'', ''first'')"}', '{"code":"export default () => scriptyard.queue.push(''inbox'', ''first'')","format":"module","map":null,"entry":"index.js"}', '[]', '[{"capability":"platform.queue.inbox","resource":""}]', '["default"]', '[]', true, '[]', 'key:01a2a90d-7870-7000-be2c-b91467501849', '2026-12-24 17:16:08.992219+00');


--
-- Data for Name: dedup; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.dedup VALUES
	('turns', '01a2a90d-7866-7000-b2a5-abddf0863670', '10', NULL);


--
-- Data for Name: dedup_next; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: event; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.event VALUES
	('turns', 1, 'added', '{"name": "turn", "jobId": "1"}', 1798132568733),
	('turns', 2, 'waiting', '{"jobId": "1"}', 1798132568734),
	('turns', 3, 'deduplicated', '{"jobId": "1", "deduplicationId": "01a2a90d-7866-7000-b2a5-abddf0863670", "deduplicatedJobId": "2"}', 1798132568746),
	('turns', 4, 'active', '{"prev": "waiting", "jobId": "1"}', 1798132568752),
	('turns', 5, 'deduplicated', '{"jobId": "1", "deduplicationId": "01a2a90d-7866-7000-b2a5-abddf0863670", "deduplicatedJobId": "3"}', 1798132568785),
	('turns', 6, 'completed', '{"prev": "active", "jobId": "1", "returnvalue": "null"}', 1798132568812),
	('turns', 7, 'waiting', '{"jobId": "3"}', 1798132568816),
	('turns', 8, 'active', '{"prev": "waiting", "jobId": "3"}', 1798132568817),
	('turns', 9, 'completed', '{"prev": "active", "jobId": "3", "returnvalue": "null"}', 1798132568844),
	('turns', 10, 'drained', '{}', 1798132568846),
	('turns', 11, 'added', '{"name": "turn", "jobId": "4"}', 1798132568957),
	('turns', 12, 'waiting', '{"jobId": "4"}', 1798132568957),
	('turns', 13, 'active', '{"prev": "waiting", "jobId": "4"}', 1798132568967),
	('turns', 14, 'deduplicated', '{"jobId": "4", "deduplicationId": "01a2a90d-7866-7000-b2a5-abddf0863670", "deduplicatedJobId": "5"}', 1798132568988),
	('turns', 15, 'completed', '{"prev": "active", "jobId": "4", "returnvalue": "null"}', 1798132569001),
	('turns', 16, 'waiting', '{"jobId": "5"}', 1798132569001),
	('turns', 17, 'active', '{"prev": "waiting", "jobId": "5"}', 1798132569002),
	('turns', 18, 'completed', '{"prev": "active", "jobId": "5", "returnvalue": "null"}', 1798132569027),
	('turns', 19, 'drained', '{}', 1798132569028),
	('turns', 20, 'added', '{"name": "turn", "jobId": "6"}', 1798132569683),
	('turns', 21, 'waiting', '{"jobId": "6"}', 1798132569683),
	('turns', 22, 'active', '{"prev": "waiting", "jobId": "6"}', 1798132569706),
	('turns', 23, 'deduplicated', '{"jobId": "6", "deduplicationId": "01a2a90d-7866-7000-b2a5-abddf0863670", "deduplicatedJobId": "7"}', 1798132569710),
	('turns', 24, 'completed', '{"prev": "active", "jobId": "6", "returnvalue": "null"}', 1798132569735),
	('turns', 25, 'drained', '{}', 1798132569740),
	('turns', 26, 'added', '{"name": "turn", "jobId": "8"}', 1798132569793),
	('turns', 27, 'waiting', '{"jobId": "8"}', 1798132569793),
	('turns', 28, 'active', '{"prev": "waiting", "jobId": "8"}', 1798132569806),
	('turns', 29, 'deduplicated', '{"jobId": "8", "deduplicationId": "01a2a90d-7866-7000-b2a5-abddf0863670", "deduplicatedJobId": "9"}', 1798132569856),
	('turns', 30, 'completed', '{"prev": "active", "jobId": "8", "returnvalue": "null"}', 1798132569869),
	('turns', 31, 'waiting', '{"jobId": "9"}', 1798132569871),
	('turns', 32, 'active', '{"prev": "waiting", "jobId": "9"}', 1798132569884),
	('turns', 33, 'completed', '{"prev": "active", "jobId": "9", "returnvalue": "null"}', 1798132569938),
	('turns', 34, 'drained', '{}', 1798132569939),
	('turns', 35, 'added', '{"name": "turn", "jobId": "10"}', 1798132572361),
	('turns', 36, 'waiting', '{"jobId": "10"}', 1798132572362),
	('turns', 37, 'deduplicated', '{"jobId": "10", "deduplicationId": "01a2a90d-7866-7000-b2a5-abddf0863670", "deduplicatedJobId": "11"}', 1798132572387);


--
-- Data for Name: job; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.job VALUES
	('turns', '10', 8, 'turn', 'waiting', '{"tenantId": "01a2a90d-7866-7000-b2a5-abddf0863670"}', '{"attempts": 0, "removeOnFail": true, "deduplication": {"id": "01a2a90d-7866-7000-b2a5-abddf0863670", "keepLastIfActive": true}, "removeOnComplete": true}', 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1798132572344, NULL, NULL, NULL, NULL, NULL, 0, '01a2a90d-7866-7000-b2a5-abddf0863670', NULL, NULL, NULL, NULL, 0, false);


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
	('schedules', 'opts.maxLenEvents', '10000'),
	('schedules', 'version', 'bullmq:6.7.12'),
	('turns', 'stalled-check', '1798132565985'),
	('schedules', 'stalled-check', '1798132566054'),
	('turns', 'opts.maxLenEvents', '10000'),
	('turns', 'version', 'bullmq:6.7.12');


--
-- Data for Name: metrics; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--



--
-- Data for Name: migration; Type: TABLE DATA; Schema: scriptyard_queue; Owner: -
--

INSERT INTO scriptyard_queue.migration VALUES
	(1, '0001_schema', 6, '2026-12-24 17:16:00.442733+00'),
	(2, '0002_functions', 6, '2026-12-24 17:16:00.442733+00'),
	(3, '0003_dedup_stale_key', 6, '2026-12-24 17:16:00.442733+00'),
	(4, '0004_relay', 6, '2026-12-24 17:16:00.442733+00'),
	(5, '0005_flow_parent_release', 6, '2026-12-24 17:16:00.442733+00'),
	(6, '0006_dedup_reschedule', 6, '2026-12-24 17:16:00.442733+00'),
	(7, '0007_obliterate_dedup_lock_order', 6, '2026-12-24 17:16:00.442733+00'),
	(8, '0008_bulk_dedup_lock_order', 6, '2026-12-24 17:16:00.442733+00'),
	(9, '0009_obliterate_bounded_dedup_locks', 6, '2026-12-24 17:16:00.442733+00'),
	(10, '0010_obliterate_finalization_lock', 6, '2026-12-24 17:16:00.442733+00'),
	(11, '0011_obliterate_producer_lock', 6, '2026-12-24 17:16:00.442733+00'),
	(12, '0012_move_active_to_wait_lock_check', 6, '2026-12-24 17:16:00.442733+00'),
	(13, '0013_get_range_ascending', 6, '2026-12-24 17:16:00.442733+00');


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
-- Name: bullmq_jid_7b27dc1e1a23efc62996ca016c97769e; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.bullmq_jid_7b27dc1e1a23efc62996ca016c97769e', 11, true);


--
-- Name: event_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.event_seq', 37, true);


--
-- Name: job_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.job_seq', 8, true);


--
-- Name: relay_inbox_id_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.relay_inbox_id_seq', 1, false);


--
-- Name: relay_mid_seq; Type: SEQUENCE SET; Schema: scriptyard_queue; Owner: -
--

SELECT pg_catalog.setval('scriptyard_queue.relay_mid_seq', 1, false);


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
-- Name: callbacks callbacks_tenant_id_execution_id_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.callbacks
    ADD CONSTRAINT callbacks_tenant_id_execution_id_pk PRIMARY KEY (tenant_id, execution_id);


--
-- Name: databases databases_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.databases
    ADD CONSTRAINT databases_pkey PRIMARY KEY (id);


--
-- Name: events events_topic_id_position_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_topic_id_position_pk PRIMARY KEY (topic_id, "position");


--
-- Name: executions executions_tenant_id_id_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.executions
    ADD CONSTRAINT executions_tenant_id_id_pk PRIMARY KEY (tenant_id, id);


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
-- Name: schedules schedules_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_pkey PRIMARY KEY (id);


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
-- Name: executions count_inserted; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER count_inserted AFTER INSERT ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.count_usage();


--
-- Name: executions count_updated; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER count_updated AFTER UPDATE ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.count_usage();


--
-- Name: executions follow_up; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER follow_up AFTER UPDATE ON public.executions REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.follow_up_executions();


--
-- Name: executions forget_request; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER forget_request BEFORE INSERT OR UPDATE ON public.executions FOR EACH ROW WHEN (((new.finished_at IS NOT NULL) AND (strpos(new.spec, '"record":false'::text) > 0))) EXECUTE FUNCTION public.forget_request();


--
-- Name: audit_heads audit_heads_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_heads
    ADD CONSTRAINT audit_heads_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


--
-- Name: audit_log audit_log_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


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
-- Name: idempotency_keys idempotency_keys_tenant_id_tenants_id_fk; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_tenant_id_tenants_id_fk FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON DELETE CASCADE;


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


