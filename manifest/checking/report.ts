import { formatPath, type Problem } from "../../core/errors.ts";
import { MANIFEST } from "../../core/limits.ts";

export type Checked<T> = { ok: true; manifest: T; warnings: Problem[] } | { ok: false; errors: Problem[] };

/** A function puts off costly wording, such as a search for the nearest name, until it is known to be shown. */
type Message = string | (() => string);

const SHOWN_CHARS = 80;

export function clip(text: string, chars: number = SHOWN_CHARS): string {
  return text.length > chars ? `${text.slice(0, chars - 1).toWellFormed()}…` : text;
}

/** A tenant's text as it appears in a message. */
export function quote(text: string): string {
  return JSON.stringify(clip(text));
}

class ProblemList {
  readonly #shown: Problem[] = [];
  #omitted = 0;

  add(place: Place, message: Message): void {
    if (this.#shown.length >= MANIFEST.problems) this.#omitted++;
    else this.#shown.push({ path: place.path, message: typeof message === "string" ? message : message() });
  }

  list(): Problem[] {
    return this.#omitted ? [...this.#shown, { path: "", message: `and ${this.#omitted} more` }] : this.#shown;
  }
}

/** The errors and warnings of one check. */
export class Report {
  readonly errors = new ProblemList();
  readonly warnings = new ProblemList();
  readonly root: Place = new Place(this);

  get failed(): boolean {
    return this.errors.list().length > 0;
  }
}

/** A position in a manifest. Its path is spelled out only when there is something to report. */
export class Place {
  readonly #report: Report;
  readonly #parent: Place | undefined;
  readonly #key: string | number;

  constructor(report: Report, parent?: Place, key: string | number = "") {
    this.#report = report;
    this.#parent = parent;
    this.#key = key;
  }

  at(...keys: (string | number)[]): Place {
    return keys.reduce<Place>((parent, key) => new Place(this.#report, parent, key), this);
  }

  get path(): string {
    const parts: (string | number)[] = [];
    for (let place: Place = this; place.#parent; place = place.#parent) {
      parts.unshift(typeof place.#key === "string" ? clip(place.#key) : place.#key);
    }
    return formatPath(parts);
  }

  error(message: Message): void {
    this.#report.errors.add(this, message);
  }

  warn(message: Message): void {
    this.#report.warnings.add(this, message);
  }
}
