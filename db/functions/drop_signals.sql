-- Trigger: deletes an execution's signals once it has ended.
CREATE FUNCTION drop_signals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM signals WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  RETURN NULL;
END $$;
