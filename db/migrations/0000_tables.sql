CREATE TABLE "audit_heads" (
	"tenant_id" uuid PRIMARY KEY NOT NULL,
	"position" bigint NOT NULL,
	"chain" text NOT NULL,
	"signature" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "audit_log" (
	"tenant_id" uuid NOT NULL,
	"id" uuid NOT NULL,
	"actor" text NOT NULL,
	"action" text NOT NULL,
	"script" text,
	"execution_id" uuid,
	"details" text NOT NULL,
	"mac" text NOT NULL,
	"position" bigint,
	"chain" text,
	CONSTRAINT "audit_log_tenant_id_id_pk" PRIMARY KEY("tenant_id","id")
);
--> statement-breakpoint
CREATE TABLE "executions" (
	"tenant_id" uuid NOT NULL,
	"id" uuid NOT NULL,
	"trigger" text NOT NULL,
	"status" text NOT NULL,
	"script" text,
	"version" integer,
	"hash" text,
	"spec" text NOT NULL,
	"input" text,
	"metadata" text,
	"tags" jsonb,
	"callback_url" text,
	"message_id" uuid,
	"replay_of" uuid,
	"due_at" timestamp with time zone,
	"worker_id" uuid,
	"attempt" integer DEFAULT 0 NOT NULL,
	"losses" integer DEFAULT 0 NOT NULL,
	"has_effects" boolean DEFAULT false NOT NULL,
	"is_cancelling" boolean DEFAULT false NOT NULL,
	"value" text,
	"error" text,
	"logs" text,
	"logs_truncated" boolean DEFAULT false NOT NULL,
	"duration_ms" double precision,
	"cpu_ms" double precision DEFAULT 0 NOT NULL,
	"fuel" bigint DEFAULT 0 NOT NULL,
	"memory_bytes" integer DEFAULT 0 NOT NULL,
	"host_calls" integer DEFAULT 0 NOT NULL,
	"record" text,
	"finished_at" timestamp with time zone,
	CONSTRAINT "executions_tenant_id_id_pk" PRIMARY KEY("tenant_id","id")
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"tenant_id" uuid NOT NULL,
	"key" text NOT NULL,
	"fingerprint" text NOT NULL,
	"execution_ids" uuid[] NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "idempotency_keys_tenant_id_key_pk" PRIMARY KEY("tenant_id","key")
);
--> statement-breakpoint
CREATE TABLE "sources" (
	"tenant_id" uuid NOT NULL,
	"hash" text NOT NULL,
	"code" text NOT NULL,
	"used_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "sources_tenant_id_hash_pk" PRIMARY KEY("tenant_id","hash")
);
--> statement-breakpoint
CREATE TABLE "usage" (
	"tenant_id" uuid NOT NULL,
	"hour" timestamp with time zone NOT NULL,
	"script" text NOT NULL,
	"version" integer NOT NULL,
	"is_replay" boolean NOT NULL,
	"shard" smallint NOT NULL,
	"executions" bigint NOT NULL,
	"failed" bigint NOT NULL,
	"duration_ms" double precision NOT NULL,
	"cpu_ms" double precision NOT NULL,
	"fuel" double precision NOT NULL,
	"host_calls" bigint NOT NULL,
	CONSTRAINT "usage_pk" PRIMARY KEY("tenant_id","hour","script","version","is_replay","shard")
);
--> statement-breakpoint
CREATE TABLE "grants" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"script_id" uuid NOT NULL,
	"app" text,
	"capability" text NOT NULL,
	"resource" text NOT NULL,
	"description" text NOT NULL,
	"risk" text NOT NULL,
	"status" text NOT NULL,
	"requested_by" text NOT NULL,
	"first_version" integer NOT NULL,
	"last_version" integer NOT NULL,
	"decided_by" text,
	"decided_at" timestamp with time zone,
	"approved_version" integer,
	"note" text,
	"expires_at" timestamp with time zone,
	"pin_version" integer
);
--> statement-breakpoint
CREATE TABLE "libraries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"specifier" text NOT NULL,
	"version" text NOT NULL,
	"source" text NOT NULL,
	"hash" text NOT NULL,
	"bytes" integer NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "manifest_revisions" (
	"manifest_id" uuid NOT NULL,
	"revision" integer NOT NULL,
	"source" text NOT NULL,
	"resolved" text NOT NULL,
	"warnings" text NOT NULL,
	"created_by" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "manifest_revisions_manifest_id_revision_pk" PRIMARY KEY("manifest_id","revision")
);
--> statement-breakpoint
CREATE TABLE "manifests" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"revision" integer NOT NULL,
	"endpoint" text
);
--> statement-breakpoint
CREATE TABLE "scripts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"latest_version" integer DEFAULT 0 NOT NULL,
	"version" integer,
	"history" integer[] DEFAULT '{}' NOT NULL,
	"canary" text,
	"is_disabled" boolean DEFAULT false NOT NULL,
	"config" text DEFAULT '{}' NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "versions" (
	"script_id" uuid NOT NULL,
	"version" integer NOT NULL,
	"tenant_id" uuid NOT NULL,
	"hash" text NOT NULL,
	"app" text,
	"manifest" text NOT NULL,
	"files" text NOT NULL,
	"program" text NOT NULL,
	"libraries" text NOT NULL,
	"requests" text NOT NULL,
	"exports" text NOT NULL,
	"handlers" text,
	"snapshot" boolean NOT NULL,
	"warnings" text NOT NULL,
	"created_by" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "versions_script_id_version_pk" PRIMARY KEY("script_id","version")
);
--> statement-breakpoint
CREATE TABLE "installation" (
	"is_only" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"root_key" text NOT NULL,
	"epoch" bigint DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "keys" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"hash" text NOT NULL,
	"hint" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "processes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"role" text NOT NULL,
	"epoch" bigint NOT NULL,
	"seen_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "rates" (
	"tenant_id" uuid NOT NULL,
	"name" text NOT NULL,
	"tokens" double precision NOT NULL,
	"granted" double precision NOT NULL,
	"taken_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tenants" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text,
	"limits" text NOT NULL,
	"record" boolean DEFAULT true NOT NULL,
	"signing_secret" text NOT NULL,
	"previous_signing_secret" text,
	"rotated_at" timestamp with time zone,
	"epoch" bigint DEFAULT 0 NOT NULL,
	"deleted_at" timestamp with time zone,
	CONSTRAINT "tenants_name_unique" UNIQUE("name")
);
--> statement-breakpoint
ALTER TABLE "audit_heads" ADD CONSTRAINT "audit_heads_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "audit_log" ADD CONSTRAINT "audit_log_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "idempotency_keys" ADD CONSTRAINT "idempotency_keys_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sources" ADD CONSTRAINT "sources_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grants" ADD CONSTRAINT "grants_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grants" ADD CONSTRAINT "grants_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "libraries" ADD CONSTRAINT "libraries_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manifest_revisions" ADD CONSTRAINT "manifest_revisions_manifest_id_manifests_id_fk" FOREIGN KEY ("manifest_id") REFERENCES "public"."manifests"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manifests" ADD CONSTRAINT "manifests_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scripts" ADD CONSTRAINT "scripts_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "keys" ADD CONSTRAINT "keys_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "rates" ADD CONSTRAINT "rates_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "audit_log_chain" ON "audit_log" USING btree ("tenant_id","position") WHERE position is not null;--> statement-breakpoint
CREATE INDEX "audit_log_unsealed" ON "audit_log" USING btree ("tenant_id","id") WHERE position is null;--> statement-breakpoint
CREATE INDEX "audit_log_by_action" ON "audit_log" USING btree ("tenant_id","action","id");--> statement-breakpoint
CREATE INDEX "audit_log_by_script" ON "audit_log" USING btree ("tenant_id","script","id") WHERE script is not null;--> statement-breakpoint
CREATE INDEX "audit_log_by_execution" ON "audit_log" USING btree ("execution_id") WHERE execution_id is not null;--> statement-breakpoint
CREATE INDEX "executions_by_script" ON "executions" USING btree ("tenant_id","script","id") WHERE script is not null;--> statement-breakpoint
CREATE INDEX "executions_by_status" ON "executions" USING btree ("tenant_id","status","id") WHERE status <> 'succeeded';--> statement-breakpoint
CREATE INDEX "executions_by_tags" ON "executions" USING gin ("tags" jsonb_path_ops) WHERE tags is not null;--> statement-breakpoint
CREATE INDEX "executions_due" ON "executions" USING btree ("tenant_id","due_at","id") WHERE status = 'queued';--> statement-breakpoint
CREATE INDEX "executions_running" ON "executions" USING btree ("worker_id") WHERE status = 'running';--> statement-breakpoint
CREATE INDEX "idempotency_keys_created_at_index" ON "idempotency_keys" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "grants_script_id_index" ON "grants" USING btree ("script_id");--> statement-breakpoint
CREATE INDEX "grants_tenant_id_id_index" ON "grants" USING btree ("tenant_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "libraries_tenant_id_specifier_index" ON "libraries" USING btree ("tenant_id","specifier");--> statement-breakpoint
CREATE UNIQUE INDEX "manifests_tenant_id_name_index" ON "manifests" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE UNIQUE INDEX "scripts_tenant_id_name_index" ON "scripts" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE INDEX "scripts_tenant_id_id_index" ON "scripts" USING btree ("tenant_id","id");--> statement-breakpoint
CREATE INDEX "scripts_with_canary" ON "scripts" USING btree ("id") WHERE canary is not null;--> statement-breakpoint
CREATE INDEX "versions_tenant_id_app_index" ON "versions" USING btree ("tenant_id","app");--> statement-breakpoint
CREATE UNIQUE INDEX "keys_hash_index" ON "keys" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "keys_tenant_id_id_index" ON "keys" USING btree ("tenant_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "rates_tenant_id_name_index" ON "rates" USING btree ("tenant_id","name");--> statement-breakpoint
CREATE INDEX "tenants_epoch_index" ON "tenants" USING btree ("epoch");--> statement-breakpoint
CREATE INDEX "tenants_deleted_at_index" ON "tenants" USING btree ("deleted_at") WHERE deleted_at is not null;