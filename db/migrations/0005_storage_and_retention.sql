CREATE TABLE "execution_bytes" (
	"tenant_id" uuid NOT NULL,
	"shard" smallint NOT NULL,
	"bytes" bigint NOT NULL,
	CONSTRAINT "execution_bytes_tenant_id_shard_pk" PRIMARY KEY("tenant_id","shard")
);
--> statement-breakpoint
CREATE TABLE "retention" (
	"tenant" uuid PRIMARY KEY NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE INDEX "retention_due_at_index" ON "retention" USING btree ("due_at");--> statement-breakpoint
CREATE FUNCTION bytes_of(text, text, text, text, text, text, text) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
  SELECT coalesce(octet_length($1), 0)::bigint + coalesce(octet_length($2), 0) + coalesce(octet_length($3), 0)
    + coalesce(octet_length($4), 0) + coalesce(octet_length($5), 0) + coalesce(octet_length($6), 0)
    + coalesce(octet_length($7), 0)
$$;
--> statement-breakpoint
-- A row that has ended is never updated again, so it is added once, and taken off when it is deleted.
CREATE FUNCTION count_bytes() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO execution_bytes AS b (tenant_id, shard, bytes)
  SELECT tenant_id, pg_backend_pid() % 16,
    sum(bytes_of(spec, input, metadata, value, error, logs, record)) * CASE TG_OP WHEN 'DELETE' THEN -1 ELSE 1 END
  FROM written WHERE finished_at IS NOT NULL GROUP BY 1 ORDER BY 1
  ON CONFLICT (tenant_id, shard) DO UPDATE SET bytes = b.bytes + excluded.bytes;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER weigh_inserted AFTER INSERT ON executions REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION count_bytes();
--> statement-breakpoint
CREATE TRIGGER weigh_updated AFTER UPDATE ON executions REFERENCING NEW TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION count_bytes();
--> statement-breakpoint
CREATE TRIGGER weigh_deleted AFTER DELETE ON executions REFERENCING OLD TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION count_bytes();
--> statement-breakpoint
INSERT INTO execution_bytes (tenant_id, shard, bytes)
SELECT tenant_id, 0, sum(bytes_of(spec, input, metadata, value, error, logs, record))
FROM executions WHERE finished_at IS NOT NULL GROUP BY 1;
--> statement-breakpoint
CREATE FUNCTION review_retention() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    DELETE FROM retention WHERE tenant = OLD.id;
  ELSIF NEW.id <> '00000000-0000-0000-0000-000000000000' THEN
    INSERT INTO retention (tenant) VALUES (NEW.id) ON CONFLICT (tenant) DO UPDATE SET due_at = now();
  END IF;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER review_retention AFTER INSERT OR DELETE OR UPDATE OF limits, deleted_at ON tenants
  FOR EACH ROW EXECUTE FUNCTION review_retention();
--> statement-breakpoint
INSERT INTO retention (tenant) SELECT id FROM tenants WHERE id <> '00000000-0000-0000-0000-000000000000';
