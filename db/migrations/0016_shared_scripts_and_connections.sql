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