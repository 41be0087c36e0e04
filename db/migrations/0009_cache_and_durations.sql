CREATE TABLE "cache_purges" (
	"tenant_id" uuid NOT NULL,
	"number" bigint NOT NULL,
	"script" text,
	"tags" text[],
	CONSTRAINT "cache_purges_tenant_id_number_pk" PRIMARY KEY("tenant_id","number")
);
--> statement-breakpoint
CREATE TABLE "durations" (
	"tenant_id" uuid NOT NULL,
	"hour" timestamp with time zone NOT NULL,
	"script" text NOT NULL,
	"bin" smallint NOT NULL,
	"count" bigint NOT NULL,
	CONSTRAINT "durations_tenant_id_hour_script_bin_pk" PRIMARY KEY("tenant_id","hour","script","bin")
);
--> statement-breakpoint
ALTER TABLE "executions" ADD COLUMN "cache_tags" text[];--> statement-breakpoint
ALTER TABLE "usage" ADD COLUMN "cache_hits" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "cache_purges" ADD CONSTRAINT "cache_purges_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;