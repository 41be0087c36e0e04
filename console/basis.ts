// Keeps a form from undoing what someone else has changed since the form was filled in.

import { useRef } from "preact/hooks";
import { refresh, statusOf } from "./load.ts";

/** What a form edits, as the API gave it. A grant's `version` can move while its ETag stays. */
export interface Basis {
  etag: string;
  version?: unknown;
}

/** The headers that make a write hold only for the form's basis. */
export type Condition = Record<string, string>;

export interface Based {
  /** What the form changes, or null if it creates something. Left out for a route that has no ETag. */
  basis?: Basis | null;
}

interface Held<Props> {
  props: Props;
  /** The basis that the last write was refused for, once the form has moved on to the present one. */
  outdated: Basis | null | undefined;
  send(write: (condition: Condition) => Promise<unknown>): Promise<void>;
}

function conditionOf(basis: Based["basis"]): Condition {
  if (basis === undefined) return {};
  return basis ? { "if-match": basis.etag } : { "if-none-match": "*" };
}

const isSame = (a: Based, b: Based): boolean =>
  a.basis?.etag === b.basis?.etag && a.basis?.version === b.basis?.version;

/**
 * Holds a form's props at the basis that the person has seen, although a live view keeps loading behind the form.
 * The form moves on to a newer basis only after a write has succeeded, or has been refused as stale.
 */
export function useBasis<Props extends Based>(live: Props): Held<Props> {
  const state = useRef<{ props: Props; last?: "refused" | "saved"; outdated?: Basis | null }>({ props: live }).current;

  if (isSame(state.props, live)) {
    if (state.last === "saved" && state.props.basis !== live.basis) state.last = undefined;
    state.props = live;
  } else if (state.last) {
    if (state.last === "refused") state.outdated = state.props.basis;
    state.last = undefined;
    state.props = live;
  }

  async function send(write: (condition: Condition) => Promise<unknown>): Promise<void> {
    const { basis } = state.props;
    state.last = undefined;
    state.outdated = undefined;
    try {
      await write(conditionOf(basis));
      state.last = "saved";
    } catch (error) {
      if (basis !== undefined && (statusOf(error) === 412 || statusOf(error) === 409)) {
        state.last = "refused";
        refresh();
      }
      throw error;
    }
  }

  return { props: state.props, outdated: state.outdated, send };
}
