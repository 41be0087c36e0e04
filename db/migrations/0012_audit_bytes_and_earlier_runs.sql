ALTER TABLE "audit_heads" ADD COLUMN "bytes" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
UPDATE audit_heads h SET bytes = (
  SELECT coalesce(sum(octet_length(concat(actor, action, script, details, mac, a.chain))), 0)
  FROM audit_log a WHERE a.tenant_id = h.tenant_id AND a.position IS NOT NULL);
--> statement-breakpoint
-- A run that is parked now may have got past a fault that is refused from here on, such as NaN in a call. Its record
-- says how far it had come, so that a wake does not fail on what is already done. Inside a record's strings, quotes
-- are escaped, so the pattern finds only the record's own "order".
UPDATE executions SET record = '{"uncheckedWakes":'
  || coalesce(cardinality(string_to_array(substring(record FROM ',"order":\[([^]]*)\]'), ',')), 0)
  || ',' || substr(record, 2)
WHERE status IN ('waiting', 'queued', 'running') AND record IS NOT NULL;
--> statement-breakpoint
-- The CommonJS files of stored versions leave strict mode, as newly compiled ones do. The directive goes at the end of
-- the line that opens each file, so the source map holds, and a file's own "use strict" still follows it. A file that
-- starts with one of the compiler's variables may have lost its "use strict", so it stays strict.
-- So does a version with a parked run, which has to take the same path when it wakes.
UPDATE versions v SET program = regexp_replace(program,
  '(__commonJS\(\{\\n  \\"scriptyard:file-[-\w.]+\\"\([\w$, ]*\) \{)(?=\\n(?! *var (?:__filename|__dirname|\$meta)))',
  '\1\\"use sloppy\\";', 'g')
WHERE program LIKE '%\_\_commonJS(%' AND NOT EXISTS (
  SELECT FROM executions e JOIN scripts s ON s.tenant_id = e.tenant_id AND s.name = e.script
  WHERE s.id = v.script_id AND e.version = v.version AND e.status IN ('waiting', 'queued', 'running')
    AND e.record IS NOT NULL);
