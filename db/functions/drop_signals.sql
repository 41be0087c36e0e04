-- Trigger: drops the signals of an execution that has ended, unless it can be retried. A link's signal keeps its row,
-- without the data, so that the link's page can say what happened.
CREATE FUNCTION drop_signals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW.status <> 'failed' OR strpos(NEW.spec, '"record":false') > 0 THEN
    DELETE FROM signals WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id AND link IS NULL;
    UPDATE signals SET data = '' WHERE tenant_id = NEW.tenant_id AND execution_id = NEW.id;
  END IF;
  RETURN NULL;
END $$;
