CREATE TABLE "alert_events" (
	"tenant_id" uuid NOT NULL,
	"id" bigint GENERATED ALWAYS AS IDENTITY (sequence name "alert_events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"script" text NOT NULL,
	"code" text NOT NULL,
	"count" bigint NOT NULL,
	"data" text NOT NULL,
	CONSTRAINT "alert_events_tenant_id_id_pk" PRIMARY KEY("tenant_id","id")
);
--> statement-breakpoint
CREATE TABLE "alert_tallies" (
	"tenant_id" uuid NOT NULL,
	"alert_id" uuid NOT NULL,
	"type" text NOT NULL,
	"script" text NOT NULL,
	"code" text NOT NULL,
	"count" bigint NOT NULL,
	"data" text NOT NULL,
	"quiet_until" timestamp with time zone NOT NULL,
	CONSTRAINT "alert_tallies_pk" PRIMARY KEY("alert_id","type","script","code")
);
--> statement-breakpoint
CREATE TABLE "alerts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"url" text NOT NULL,
	"types" text[] NOT NULL,
	"scripts" text[],
	"format" text NOT NULL,
	"quiet_seconds" integer NOT NULL,
	"last_attempt" text,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "failing_scripts" (
	"tenant_id" uuid NOT NULL,
	"script" text NOT NULL,
	CONSTRAINT "failing_scripts_tenant_id_script_pk" PRIMARY KEY("tenant_id","script")
);
--> statement-breakpoint
CREATE TABLE "script_urls" (
	"script_id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"token" text NOT NULL,
	"mode" text NOT NULL,
	"verify" text,
	"idempotency_header" text,
	"retry" text,
	"requests_per_minute" integer NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "callbacks" DROP CONSTRAINT "callbacks_tenant_id_execution_id_pk";--> statement-breakpoint
ALTER TABLE "callbacks" ALTER COLUMN "execution_id" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "callbacks" ADD COLUMN "id" uuid;--> statement-breakpoint
UPDATE "callbacks" SET "id" = "execution_id";--> statement-breakpoint
ALTER TABLE "callbacks" ADD CONSTRAINT "callbacks_tenant_id_id_pk" PRIMARY KEY("tenant_id","id");--> statement-breakpoint
ALTER TABLE "callbacks" ADD COLUMN "alert_id" uuid;--> statement-breakpoint
ALTER TABLE "callbacks" ADD COLUMN "body" text;--> statement-breakpoint
ALTER TABLE "schedules" ADD COLUMN "export" text;--> statement-breakpoint
ALTER TABLE "schedules" ADD COLUMN "retry" text;--> statement-breakpoint
ALTER TABLE "schedules" ADD COLUMN "callback_url" text;--> statement-breakpoint
ALTER TABLE "grants" ADD COLUMN "warned_of" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "alert_tallies" ADD CONSTRAINT "alert_tallies_alert_id_alerts_id_fk" FOREIGN KEY ("alert_id") REFERENCES "public"."alerts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "alerts" ADD CONSTRAINT "alerts_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "script_urls" ADD CONSTRAINT "script_urls_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "script_urls" ADD CONSTRAINT "script_urls_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "alert_tallies_quiet_until_index" ON "alert_tallies" USING btree ("quiet_until");--> statement-breakpoint
CREATE UNIQUE INDEX "alerts_tenant_id_name_index" ON "alerts" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE UNIQUE INDEX "script_urls_token_index" ON "script_urls" USING btree ("token");--> statement-breakpoint
ALTER TABLE "callbacks" ADD CONSTRAINT "callbacks_alert_id_alerts_id_fk" FOREIGN KEY ("alert_id") REFERENCES "public"."alerts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "callbacks_by_execution" ON "callbacks" USING btree ("tenant_id","execution_id");--> statement-breakpoint
CREATE INDEX "callbacks_by_alert" ON "callbacks" USING btree ("alert_id") WHERE alert_id is not null;--> statement-breakpoint
CREATE INDEX "grants_expires_at_index" ON "grants" USING btree ("expires_at") WHERE expires_at is not null;--> statement-breakpoint
CREATE FUNCTION raise_alert(tenant uuid, kind text, of_script text, of_code text, times bigint, facts text) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO alert_events (tenant_id, type, script, code, count, data)
  SELECT tenant, kind, coalesce(of_script, ''), of_code, times, facts
  WHERE EXISTS (SELECT FROM alerts WHERE tenant_id = tenant AND kind = ANY (types)
    AND (scripts IS NULL OR of_script = ANY (scripts)));
END $$;
--> statement-breakpoint
-- One event for each script and error code in a statement, however many runs that ends.
CREATE FUNCTION alert_of_executions() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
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
--> statement-breakpoint
-- Triggers fire in the order of their names, and these are to hold no row while the others wait for one.
CREATE TRIGGER raise_inserted AFTER INSERT ON executions REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION alert_of_executions();
--> statement-breakpoint
CREATE TRIGGER raise_updated AFTER UPDATE ON executions REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION alert_of_executions();
--> statement-breakpoint
CREATE FUNCTION alert_of_message() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM raise_alert(NEW.tenant_id, 'message.dead', s.name, q.name, 1, json_build_object(
    'queue', q.name, 'message_id', NEW.id, 'failure', NEW.failure, 'execution_id', NEW.execution_id)::text)
  FROM queues q LEFT JOIN scripts s ON s.id = q.consumer_id WHERE q.id = NEW.queue_id;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER raise_dead AFTER UPDATE OF status ON messages
  FOR EACH ROW WHEN (NEW.status = 'dead' AND OLD.status <> 'dead') EXECUTE FUNCTION alert_of_message();
--> statement-breakpoint
-- As before, but for the callback's `id`.
CREATE OR REPLACE FUNCTION follow_up_executions() RETURNS trigger LANGUAGE plpgsql AS $$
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
