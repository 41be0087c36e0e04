-- Trigger: has retention look at a tenant again when its limits change.
CREATE FUNCTION review_retention() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    DELETE FROM retention WHERE tenant = OLD.id;
  ELSIF NEW.id <> '00000000-0000-0000-0000-000000000000' THEN
    INSERT INTO retention (tenant) VALUES (NEW.id) ON CONFLICT (tenant) DO UPDATE SET due_at = now();
  END IF;
  RETURN NULL;
END $$;
