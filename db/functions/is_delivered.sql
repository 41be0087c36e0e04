-- Whether the run of a webhook's delivery has succeeded or is under way. A response that refuses the delivery is no
-- success, since the sender will deliver again.
CREATE FUNCTION is_delivered(tenant uuid, execution uuid) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT NOT EXISTS (SELECT FROM executions WHERE tenant_id = tenant AND id = execution AND finished_at IS NOT NULL
    AND (status <> 'succeeded' OR left(value, 32) ~ '^\{"status":[45]\d\d,"headers":\{'))
$$;
