-- Trigger: drops the input and the record of a finished execution that was not to be recorded.
CREATE FUNCTION forget_request() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.input := NULL;
  NEW.record := NULL;
  NEW.piece_bytes := 0;
  NEW.spec := '{"caller":"","actor":"","record":false}';
  RETURN NEW;
END $$;
