-- The size of an execution's texts, as it counts towards `max_storage_mb`.
CREATE FUNCTION bytes_of(text, text, text, text, text, text, text) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
  SELECT coalesce(octet_length($1), 0)::bigint + coalesce(octet_length($2), 0) + coalesce(octet_length($3), 0)
    + coalesce(octet_length($4), 0) + coalesce(octet_length($5), 0) + coalesce(octet_length($6), 0)
    + coalesce(octet_length($7), 0)
$$;
