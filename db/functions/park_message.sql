-- A consumer's run that has parked no longer counts against its queue's concurrency.
CREATE FUNCTION park_message() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE messages SET due_at = 'infinity' WHERE id = NEW.message_id AND execution_id = NEW.id AND status = 'running';
  RETURN NULL;
END $$;
