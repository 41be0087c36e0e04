export const SIGNAL_NAME = /^\w[\w.:-]{0,127}$/;
export const SIGNAL_NAME_RULE =
  'must be up to 128 letters, digits, "_", ".", ":" and "-", and start with none of the last three';
