CREATE TABLE "databases" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"sealed_url" text NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "kv_entries" (
	"script_id" uuid NOT NULL,
	"key" text collate "C" NOT NULL,
	"tenant_id" uuid NOT NULL,
	"value" text NOT NULL,
	"bytes" integer NOT NULL,
	"expires_at" timestamp with time zone,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "kv_entries_script_id_key_pk" PRIMARY KEY("script_id","key")
);
--> statement-breakpoint
CREATE TABLE "kv_stores" (
	"script_id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"bytes" bigint DEFAULT 0 NOT NULL,
	"keys" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "metrics" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"script_id" uuid NOT NULL,
	"series" text NOT NULL,
	"name" text NOT NULL,
	"tags" text NOT NULL,
	"count" bigint NOT NULL,
	"sum" double precision NOT NULL,
	"min" double precision NOT NULL,
	"max" double precision NOT NULL,
	"last" double precision NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "secrets" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"sealed_value" text NOT NULL,
	"urls" text NOT NULL,
	"places" text NOT NULL,
	"can_sign" boolean NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "databases" ADD CONSTRAINT "databases_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "kv_entries" ADD CONSTRAINT "kv_entries_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "kv_entries" ADD CONSTRAINT "kv_entries_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "kv_stores" ADD CONSTRAINT "kv_stores_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "kv_stores" ADD CONSTRAINT "kv_stores_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "metrics" ADD CONSTRAINT "metrics_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "metrics" ADD CONSTRAINT "metrics_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "secrets" ADD CONSTRAINT "secrets_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "databases_tenant_id_name_index" ON "databases" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE INDEX "kv_entries_tenant_id_index" ON "kv_entries" USING btree ("tenant_id");--> statement-breakpoint
CREATE INDEX "kv_entries_script_id_expires_at_index" ON "kv_entries" USING btree ("script_id","expires_at") WHERE expires_at is not null;--> statement-breakpoint
CREATE INDEX "kv_entries_expires_at_index" ON "kv_entries" USING btree ("expires_at") WHERE expires_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "metrics_script_id_series_index" ON "metrics" USING btree ("script_id","series");--> statement-breakpoint
CREATE INDEX "metrics_tenant_id_index" ON "metrics" USING btree ("tenant_id");--> statement-breakpoint
CREATE UNIQUE INDEX "secrets_tenant_id_name_index" ON "secrets" USING btree ("tenant_id","name");--> statement-breakpoint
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
--> statement-breakpoint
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
--> statement-breakpoint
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
