CREATE TABLE "callbacks" (
	"tenant_id" uuid NOT NULL,
	"execution_id" uuid NOT NULL,
	"status" text NOT NULL,
	"due_at" timestamp with time zone,
	"claims" integer DEFAULT 0 NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"attempts" text NOT NULL,
	CONSTRAINT "callbacks_tenant_id_execution_id_pk" PRIMARY KEY("tenant_id","execution_id")
);
--> statement-breakpoint
CREATE TABLE "events" (
	"tenant_id" uuid NOT NULL,
	"topic_id" uuid NOT NULL,
	"position" bigint NOT NULL,
	"data" text NOT NULL,
	"published_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "events_topic_id_position_pk" PRIMARY KEY("topic_id","position")
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"queue_id" uuid NOT NULL,
	"body" text NOT NULL,
	"depth" integer NOT NULL,
	"status" text NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"execution_id" uuid,
	"failure" text
);
--> statement-breakpoint
CREATE TABLE "queues" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"consumer_id" uuid,
	"concurrency" integer NOT NULL,
	"max_attempts" integer NOT NULL,
	"backoff_ms" integer NOT NULL,
	"visibility_seconds" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tallies" (
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"count" integer NOT NULL,
	"bytes" bigint NOT NULL,
	"counted_at" timestamp with time zone,
	CONSTRAINT "tallies_tenant_id_name_pk" PRIMARY KEY("tenant_id","name")
);
--> statement-breakpoint
CREATE TABLE "topics" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"position" bigint NOT NULL,
	"published_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "schedules" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"script_id" uuid NOT NULL,
	"cron" text NOT NULL,
	"timezone" text NOT NULL,
	"input" text,
	"overlap" text NOT NULL,
	"is_paused" boolean NOT NULL,
	"next_at" timestamp with time zone,
	"last_tick_at" timestamp with time zone,
	"last_skip_reason" text,
	"last_execution_id" uuid,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "callbacks" ADD CONSTRAINT "callbacks_execution_fk" FOREIGN KEY ("tenant_id","execution_id") REFERENCES "public"."executions"("tenant_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_topic_id_topics_id_fk" FOREIGN KEY ("topic_id") REFERENCES "public"."topics"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_queue_id_queues_id_fk" FOREIGN KEY ("queue_id") REFERENCES "public"."queues"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "queues" ADD CONSTRAINT "queues_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "queues" ADD CONSTRAINT "queues_consumer_id_scripts_id_fk" FOREIGN KEY ("consumer_id") REFERENCES "public"."scripts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tallies" ADD CONSTRAINT "tallies_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "topics" ADD CONSTRAINT "topics_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "callbacks_due" ON "callbacks" USING btree ("tenant_id","due_at") WHERE status = 'pending';--> statement-breakpoint
CREATE INDEX "events_tenant_id_published_at_position_index" ON "events" USING btree ("tenant_id","published_at","position");--> statement-breakpoint
CREATE INDEX "events_published_at_index" ON "events" USING btree ("published_at");--> statement-breakpoint
CREATE INDEX "messages_tenant_id_index" ON "messages" USING btree ("tenant_id");--> statement-breakpoint
CREATE INDEX "messages_queue_id_id_index" ON "messages" USING btree ("queue_id","id");--> statement-breakpoint
CREATE INDEX "messages_by_status" ON "messages" USING btree ("queue_id","status","due_at","id");--> statement-breakpoint
CREATE INDEX "messages_to_sweep" ON "messages" USING btree ("status","due_at") WHERE status in ('pulled', 'dead');--> statement-breakpoint
CREATE UNIQUE INDEX "queues_tenant_id_name_index" ON "queues" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE INDEX "queues_consumer_id_index" ON "queues" USING btree ("consumer_id") WHERE consumer_id is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "topics_tenant_id_name_index" ON "topics" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE INDEX "topics_published_at_index" ON "topics" USING btree ("published_at");--> statement-breakpoint
CREATE UNIQUE INDEX "schedules_tenant_id_name_index" ON "schedules" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE INDEX "schedules_script_id_index" ON "schedules" USING btree ("script_id");--> statement-breakpoint
CREATE INDEX "schedules_next_at_index" ON "schedules" USING btree ("next_at");
--> statement-breakpoint
-- However an execution ends, its callback is due and its queue message is settled in the same transaction.
CREATE FUNCTION follow_up_executions() RETURNS trigger LANGUAGE plpgsql AS $$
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
--> statement-breakpoint
CREATE TRIGGER follow_up AFTER UPDATE ON executions REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION follow_up_executions();
--> statement-breakpoint
-- Messages and callbacks leave dead index entries at the very place where workers look.
ALTER TABLE messages SET (autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_threshold = 5000);
--> statement-breakpoint
ALTER TABLE callbacks SET (autovacuum_vacuum_scale_factor = 0.02, autovacuum_vacuum_threshold = 5000);
