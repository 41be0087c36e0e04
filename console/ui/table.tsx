import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { LIVE_MS, useLoad } from "../load.ts";
import { useRemembered } from "../router.ts";
import { Await } from "./states.tsx";

/** `end` aligns to the right, `whole` does not wrap, and `actions` has no visible title. */
export type Column<T> = [title: string, cell: (row: T) => ComponentChildren, look?: string];

interface TableProps<T> {
  label: string;
  columns: (Column<T> | false)[];
  /** Keeps focus and open dialogs with their row while a live list moves. */
  idOf?(row: T): string | number;
  /** Shown in place of a table with no rows. */
  empty?: ComponentChildren;
}

export function Table<T>({ label, columns, rows: live, idOf, empty }: TableProps<T> & { rows: T[] }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const last = useRef(live);
  // A row that someone else deletes stays while its dialog is open, so that what was typed is not lost.
  const edited = last.current[box.current?.querySelector("dialog")?.closest("tr")?.sectionRowIndex ?? -1];
  const isGone = edited && idOf && !live.some((row) => idOf(row) === idOf(edited));
  const rows = isGone ? last.current : live;
  last.current = rows;
  if (rows.length === 0 && empty) return <>{empty}</>;
  const shown = columns.filter((column) => column !== false);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div ref={box} class="table" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {shown.map(([title, , look]) => (
              <th key={title} scope="col" class={look}>
                <span class={look === "actions" ? "unseen" : undefined}>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={idOf?.(row) ?? at}>
              {shown.map(([title, cell, look]) => (
                <td key={title} class={look} data-title={title}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface PagerProps {
  /** Of the pages so far, after the first. */
  cursors: string[];
  next: string | null | undefined;
  turn(cursors: string[]): void;
}

export function Pager({ cursors, next, turn }: PagerProps): VNode | null {
  if (!next && cursors.length === 0) return null;
  return (
    <div class="row pager">
      <button type="button" disabled={cursors.length === 0} onClick={() => turn(cursors.slice(0, -1))}>
        Previous
      </button>
      <button type="button" disabled={!next} onClick={() => next && turn([...cursors, next])}>
        Next
      </button>
    </div>
  );
}

interface ListProps<T> extends TableProps<T> {
  load(cursor: string | undefined): Promise<{ data: T[]; next_cursor: string | null }>;
  /** What `load` depends on. A change goes back to the first page. */
  inputs?: unknown[];
  /** How often it loads again, or 0 for never. */
  everyMs?: number;
  empty: ComponentChildren;
}

/** One of the API's lists, a page at a time. */
export function List<T>({ load, inputs = [], everyMs = LIVE_MS, ...table }: ListProps<T>): VNode {
  const id = JSON.stringify(inputs);
  const [trail, setTrail] = useRemembered(`page of ${table.label}`, { id, cursors: [] as string[] });
  const cursors = trail.id === id ? trail.cursors : [];
  const turn = (next: string[]): void => setTrail({ id, cursors: next });
  const page = useLoad(() => load(cursors.at(-1)), [id, cursors], everyMs);
  const next = page.data?.next_cursor;
  return (
    <>
      <Await on={page}>{({ data }) => <Table {...table} rows={data} />}</Await>
      <Pager cursors={cursors} next={next} turn={turn} />
    </>
  );
}
