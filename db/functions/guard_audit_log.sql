-- An entry can be sealed, once, and goes only with its tenant.
CREATE FUNCTION guard_audit_log() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND OLD.position IS NULL
    AND (NEW.tenant_id, NEW.id, NEW.actor, NEW.person, NEW.action, NEW.script, NEW.execution_id, NEW.details, NEW.mac)
    IS NOT DISTINCT FROM (OLD.tenant_id, OLD.id, OLD.actor, OLD.person, OLD.action, OLD.script, OLD.execution_id, OLD.details, OLD.mac)
  THEN
    RETURN NEW;
  END IF;
  IF TG_OP = 'DELETE' AND NOT EXISTS (SELECT FROM tenants WHERE id = OLD.tenant_id AND deleted_at IS NULL) THEN
    RETURN OLD;
  END IF;
  RAISE EXCEPTION 'The audit log is append-only.';
END $$;
