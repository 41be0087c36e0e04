CREATE TABLE "providers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"settings" text NOT NULL,
	"sealed_secret" text NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "scripts" ADD COLUMN "shared_id" uuid;--> statement-breakpoint
ALTER TABLE "scripts" ADD COLUMN "pin" integer;--> statement-breakpoint
ALTER TABLE "scripts" ADD COLUMN "releases" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "provider_id" uuid;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "provider_name" text;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "status" text;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "problem" text;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "sealed_refresh_token" text;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "refresh_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "refreshing_until" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "state_hash" text;--> statement-breakpoint
ALTER TABLE "secrets" ADD COLUMN "sealed_flow" text;--> statement-breakpoint
ALTER TABLE "tenants" ADD COLUMN "is_suspended" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "providers" ADD CONSTRAINT "providers_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "providers_tenant_id_name_index" ON "providers" USING btree ("tenant_id","name");--> statement-breakpoint
ALTER TABLE "scripts" ADD CONSTRAINT "scripts_shared_id_scripts_id_fk" FOREIGN KEY ("shared_id") REFERENCES "public"."scripts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "scripts_shared_id_releases_index" ON "scripts" USING btree ("shared_id","releases") WHERE shared_id is not null;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION claim_executions(tenant uuid, worker uuid, most int, most_bytes int, concurrency int)
RETURNS TABLE (e executions, has_more boolean) LANGUAGE plpgsql SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off AS $$
DECLARE
  room int;
  ids uuid[];
BEGIN
  PERFORM pg_advisory_xact_lock(hashtextextended('claim ' || tenant, 0));
  SELECT concurrency - count(*) INTO room FROM executions WHERE status = 'running' AND tenant_id = tenant;
  SELECT array_agg(id) INTO ids FROM (
    SELECT id, sum(bytes) OVER (ORDER BY due_at, id) - bytes AS bytes_before FROM (
      SELECT id, due_at, bytes_of(spec, input, logs, record, null, null, null) + piece_bytes AS bytes FROM executions
      WHERE tenant_id = tenant AND status = 'queued' AND due_at BETWEEN now() - interval '24 hours' AND now()
      ORDER BY due_at, id LIMIT greatest(least(most, room), 0) FOR UPDATE SKIP LOCKED) due) sized
  WHERE bytes_before < most_bytes;
  has_more := EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND status = 'queued' AND due_at BETWEEN now() - interval '24 hours' AND now()
    ORDER BY due_at, id OFFSET coalesce(cardinality(ids), 0));
  IF ids IS NULL THEN
    RETURN NEXT;
  ELSE
    RETURN QUERY UPDATE executions x SET status = 'running', worker_id = worker, attempt = attempt + 1, error = NULL,
      wakes = wakes + (waiting_for IS NOT NULL)::int, waiting_for = NULL
      WHERE tenant_id = tenant AND id = ANY (ids) RETURNING x, has_more;
  END IF;
END $$;
