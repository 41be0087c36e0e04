-- Trigger: deletes the pieces of a record that has been dropped.
CREATE FUNCTION drop_pieces() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM record_pieces WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  RETURN NULL;
END $$;
