-- Trigger: deletes the saved heap of a run that has ended, or has been deleted before its end.
CREATE FUNCTION drop_heap() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM saved_heaps WHERE tenant_id = OLD.tenant_id AND execution_id = OLD.id;
  RETURN NULL;
END $$;
