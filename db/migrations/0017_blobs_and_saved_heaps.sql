CREATE TABLE "blob_pieces" (
	"blob_id" uuid NOT NULL,
	"start" integer NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "blob_pieces_blob_id_start_pk" PRIMARY KEY("blob_id","start")
);
--> statement-breakpoint
CREATE TABLE "blobs" (
	"id" uuid PRIMARY KEY NOT NULL,
	"tenant_id" uuid NOT NULL,
	"script_id" uuid,
	"state" text NOT NULL,
	"key" text collate "C" NOT NULL,
	"type" text NOT NULL,
	"bytes" bigint NOT NULL,
	"expires_at" timestamp with time zone,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "answer_parts" (
	"execution_id" uuid NOT NULL,
	"arrival" bigint GENERATED ALWAYS AS IDENTITY (sequence name "answer_parts_arrival_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"number" integer NOT NULL,
	"data" "bytea",
	"written_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "answer_parts_execution_id_arrival_pk" PRIMARY KEY("execution_id","arrival")
);
--> statement-breakpoint
CREATE TABLE "saved_heaps" (
	"tenant_id" uuid NOT NULL,
	"execution_id" uuid NOT NULL,
	"attempt" integer NOT NULL,
	"engine" text NOT NULL,
	"sealed" "bytea" NOT NULL,
	CONSTRAINT "saved_heaps_pk" PRIMARY KEY("tenant_id","execution_id")
);
--> statement-breakpoint
ALTER TABLE "blobs" ADD CONSTRAINT "blobs_script_id_scripts_id_fk" FOREIGN KEY ("script_id") REFERENCES "public"."scripts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "blobs_by_key" ON "blobs" USING btree ("script_id","key") WHERE state = 'stored';--> statement-breakpoint
CREATE INDEX "blobs_script_id_state_index" ON "blobs" USING btree ("script_id","state");--> statement-breakpoint
CREATE INDEX "blobs_tenant_id_index" ON "blobs" USING btree ("tenant_id");--> statement-breakpoint
CREATE INDEX "blobs_state_expires_at_index" ON "blobs" USING btree ("state","expires_at") WHERE expires_at is not null;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION drop_heap() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM saved_heaps WHERE tenant_id = OLD.tenant_id AND execution_id = OLD.id;
  RETURN NULL;
END $$;
--> statement-breakpoint
-- Compressing these would cost Postgres more time than writing them does.
ALTER TABLE blob_pieces ALTER COLUMN data SET STORAGE EXTERNAL;
--> statement-breakpoint
ALTER TABLE saved_heaps ALTER COLUMN sealed SET STORAGE EXTERNAL;
--> statement-breakpoint
ALTER TABLE answer_parts ALTER COLUMN data SET STORAGE EXTERNAL, SET UNLOGGED;
--> statement-breakpoint
CREATE TRIGGER drop_heap_at_end AFTER UPDATE ON executions FOR EACH ROW
  WHEN (NEW.finished_at IS NOT NULL AND OLD.finished_at IS NULL AND (OLD.wakes > 0 OR OLD.waiting_for IS NOT NULL))
  EXECUTE FUNCTION drop_heap();
--> statement-breakpoint
CREATE TRIGGER drop_heap_at_delete AFTER DELETE ON executions FOR EACH ROW WHEN (OLD.finished_at IS NULL)
  EXECUTE FUNCTION drop_heap();
