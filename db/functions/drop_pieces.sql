-- Trigger: deletes the pieces of a record that has been dropped, and its calls' arguments in approvals.
CREATE FUNCTION drop_pieces() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM record_pieces WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  UPDATE approvals SET args = NULL WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  RETURN NULL;
END $$;
