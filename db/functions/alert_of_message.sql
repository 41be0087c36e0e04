-- Trigger: raises an alert when a queue's message becomes a dead letter.
CREATE FUNCTION alert_of_message() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM raise_alert(NEW.tenant_id, 'message.dead', s.name, q.name, 1, json_build_object(
    'queue', q.name, 'message_id', NEW.id, 'failure', NEW.failure, 'execution_id', NEW.execution_id)::text)
  FROM queues q LEFT JOIN scripts s ON s.id = q.consumer_id WHERE q.id = NEW.queue_id;
  RETURN NULL;
END $$;
