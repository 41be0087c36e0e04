CREATE TABLE "approvals" (
	"tenant_id" uuid NOT NULL,
	"id" uuid NOT NULL,
	"execution_id" uuid NOT NULL,
	"call_key" text NOT NULL,
	"script" text,
	"binding" text NOT NULL,
	"capability" text NOT NULL,
	"args" text,
	"status" text NOT NULL,
	"requested_by" text NOT NULL,
	"requester" text,
	"expires_at" timestamp with time zone NOT NULL,
	"decided_by" text,
	"decider" text,
	"decided_at" timestamp with time zone,
	"note" text,
	CONSTRAINT "approvals_tenant_id_id_pk" PRIMARY KEY("tenant_id","id")
);
--> statement-breakpoint
CREATE TABLE "issuers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"settings" text NOT NULL,
	"sealed_secret" text,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "audit_log" ADD COLUMN "person" text;--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "person" text;--> statement-breakpoint
ALTER TABLE "grants" ADD COLUMN "requester" text;--> statement-breakpoint
ALTER TABLE "grants" ADD COLUMN "decider" text;--> statement-breakpoint
ALTER TABLE "grants" ADD COLUMN "each_call" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "versions" ADD COLUMN "message" text;--> statement-breakpoint
ALTER TABLE "versions" ADD COLUMN "commit" text;--> statement-breakpoint
ALTER TABLE "versions" ADD COLUMN "creator" text;--> statement-breakpoint
ALTER TABLE "tenants" ADD COLUMN "two_person" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "issuers" ADD CONSTRAINT "issuers_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "approvals_by_call" ON "approvals" USING btree ("tenant_id","execution_id","call_key");--> statement-breakpoint
CREATE INDEX "approvals_pending" ON "approvals" USING btree ("tenant_id","id") WHERE status = 'pending';--> statement-breakpoint
CREATE UNIQUE INDEX "issuers_tenant_id_name_index" ON "issuers" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE INDEX "audit_log_by_subject" ON "audit_log" USING btree ("tenant_id",(person::json -> 'subject' ->> 'id'),"id") WHERE person like '{"subject":{%';
--> statement-breakpoint
CREATE OR REPLACE FUNCTION append_audit(entries json, but_for uuid[]) RETURNS void
LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  IF entries IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO audit_log (tenant_id, id, actor, action, script, execution_id, details, mac, person)
  SELECT * FROM json_to_recordset(entries) AS r ("tenantId" uuid, id uuid, actor text, action text, script text,
    "executionId" uuid, details text, mac text, person text)
  WHERE (SELECT deleted_at IS NULL FROM tenants t WHERE t.id = "tenantId") AND ("executionId" = ANY (but_for)) IS NOT TRUE
  ON CONFLICT (tenant_id, id) DO NOTHING;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION drop_dependents() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  DELETE FROM record_pieces p USING written w WHERE (p.tenant_id, p.execution_id) = (w.tenant_id, w.id) AND w.host_calls + w.piece_bytes > 0;
  DELETE FROM signals s USING written w WHERE (s.tenant_id, s.execution_id) = (w.tenant_id, w.id) AND w.signals > 0;
  DELETE FROM approvals a USING written w WHERE (a.tenant_id, a.execution_id) = (w.tenant_id, w.id) AND w.host_calls > 0;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION drop_pieces() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM record_pieces WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  UPDATE approvals SET args = NULL WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION guard_audit_log() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND OLD.position IS NULL
    AND (NEW.tenant_id, NEW.id, NEW.actor, NEW.person, NEW.action, NEW.script, NEW.execution_id, NEW.details, NEW.mac)
    IS NOT DISTINCT FROM (OLD.tenant_id, OLD.id, OLD.actor, OLD.person, OLD.action, OLD.script, OLD.execution_id, OLD.details, OLD.mac)
  THEN
    RETURN NEW;
  END IF;
  IF TG_OP = 'DELETE' AND NOT EXISTS (SELECT FROM tenants WHERE id = OLD.tenant_id AND deleted_at IS NULL) THEN
    RETURN OLD;
  END IF;
  RAISE EXCEPTION 'The audit log is append-only.';
END $$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION insert_executions(rows json, inputs text[], results text[], claims json, kept_ms float8, audit json)
RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  repeats uuid[];
BEGIN
  IF claims IS NOT NULL THEN
    repeats := take_keys(claims, kept_ms);
  END IF;
  IF audit IS NOT NULL THEN
    PERFORM append_audit(audit, repeats);
  END IF;
  INSERT INTO executions (tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, person, tags,
    callback_url, message_id, replay_of, due_at, worker_id, attempt, has_effects, value, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_at)
  SELECT tenant_id, id, trigger, status, script, version, hash, spec, input, metadata, person, tags,
    callback_url, message_id, replay_of, CASE WHEN finished_ms IS NULL THEN now() END, worker_id, attempt,
    coalesce(has_effects, false), value, error, logs, coalesce(logs_truncated, false),
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, to_timestamp(finished_ms / 1000)
  FROM ROWS FROM (json_to_recordset(rows) AS (tenant_id uuid, id uuid, trigger text, status text, script text, version int,
    hash text, spec text, metadata text, person text, tags jsonb, callback_url text, message_id uuid, replay_of uuid,
    worker_id uuid, attempt int, has_effects boolean, error text, logs text, logs_truncated boolean,
    duration_ms float8, cpu_ms float8, fuel int8, memory_bytes int, host_calls int, record text, finished_ms float8),
    unnest(inputs), unnest(results)) AS r (tenant_id, id, trigger, status, script, version, hash, spec, metadata, person, tags,
    callback_url, message_id, replay_of, worker_id, attempt, has_effects, error, logs, logs_truncated,
    duration_ms, cpu_ms, fuel, memory_bytes, host_calls, record, finished_ms, input, value)
  WHERE (id = ANY (repeats)) IS NOT TRUE;
  RETURN repeats;
END $$;
