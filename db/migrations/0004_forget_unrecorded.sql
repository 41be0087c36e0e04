-- With `record: false`, what the caller sent is held only until the execution ends, whichever statement ends it.
CREATE FUNCTION forget_request() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.input := NULL;
  NEW.spec := '{"caller":"","actor":"","record":false}';
  RETURN NEW;
END $$;
--> statement-breakpoint
-- Inside a JSON string those quotes would be escaped, so no caller's text can match.
CREATE TRIGGER forget_request BEFORE INSERT OR UPDATE ON executions FOR EACH ROW
  WHEN (NEW.finished_at IS NOT NULL AND strpos(NEW.spec, '"record":false') > 0) EXECUTE FUNCTION forget_request();
