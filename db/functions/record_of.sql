-- All of an execution's record, one piece to a line. It is volatile so that it sees the pieces that were added while
-- the calling statement waited to claim the execution.
CREATE FUNCTION record_of(tenant uuid, execution uuid, first_pieces text) RETURNS text LANGUAGE plpgsql VOLATILE AS $$
BEGIN
  RETURN nullif(concat_ws(E'\n', first_pieces, (SELECT string_agg(piece, E'\n' ORDER BY attempt, number)
    FROM record_pieces WHERE tenant_id = tenant AND execution_id = execution)), '');
END $$;
