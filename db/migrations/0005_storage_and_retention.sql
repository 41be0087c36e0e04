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
-- A row that has ended is never updated again, so it is added once, and its bytes are taken off when it is deleted.
CREATE OR REPLACE FUNCTION count_usage() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM written WHERE finished_at IS NOT NULL) THEN
    RETURN NULL;
  END IF;
  IF TG_OP <> 'DELETE' THEN
    INSERT INTO usage AS u (tenant_id, hour, script, version, is_replay, shard,
      executions, failed, duration_ms, cpu_ms, fuel, host_calls)
    SELECT tenant_id, date_trunc('hour', finished_at, 'UTC'), coalesce(script, ''), coalesce(version, 0),
      trigger = 'replay', pg_backend_pid() % 16, count(*), count(*) FILTER (WHERE status = 'failed'),
      coalesce(sum(duration_ms), 0), sum(cpu_ms), sum(fuel), sum(host_calls)
    FROM written WHERE finished_at IS NOT NULL AND trigger <> 'deploy'
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
    ON CONFLICT ON CONSTRAINT usage_pk DO UPDATE SET executions = u.executions + excluded.executions,
      failed = u.failed + excluded.failed, duration_ms = u.duration_ms + excluded.duration_ms,
      cpu_ms = u.cpu_ms + excluded.cpu_ms, fuel = u.fuel + excluded.fuel, host_calls = u.host_calls + excluded.host_calls;
  END IF;
  INSERT INTO execution_bytes AS b (tenant_id, shard, bytes)
  SELECT tenant_id, pg_backend_pid() % 16,
    sum(bytes_of(spec, input, metadata, value, error, logs, record)) * CASE TG_OP WHEN 'DELETE' THEN -1 ELSE 1 END
  FROM written WHERE finished_at IS NOT NULL GROUP BY 1 ORDER BY 1
  ON CONFLICT (tenant_id, shard) DO UPDATE SET bytes = b.bytes + excluded.bytes;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER count_deleted AFTER DELETE ON executions REFERENCING OLD TABLE AS written
  FOR EACH STATEMENT EXECUTE FUNCTION count_usage();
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
