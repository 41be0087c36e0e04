// Who is behind a request. It is stored with what they do, so that it outlives their key.

/** One of the tenant's people, as its backend or its identity provider names them. */
export interface Subject {
  id: string;
  name?: string | undefined;
  email?: string | undefined;
}

export interface Person {
  subject: Subject | null;
  key_name: string | null;
}

export interface Author {
  /** `key:<id>`, `token:<its key's id>`, `issuer:<name>`, `operator` or `system`. */
  actor: string;
  /** JSON text of a `Person`. Null for the operator, for the service itself, and in what earlier releases stored. */
  person: string | null;
}

export const SYSTEM: Author = { actor: "system", person: null };
export const NOBODY = '{"subject":null,"key_name":null}';

export function writePerson(subject: Subject | undefined, keyName: string | undefined): string | null {
  return subject || keyName ? JSON.stringify({ subject: subject ?? null, key_name: keyName ?? null }) : null;
}

export const readPerson = (text: string | null): Person => JSON.parse(text ?? NOBODY);

export const subjectIdOf = (text: string | null): string | undefined =>
  text?.startsWith('{"subject":{') ? readPerson(text).subject?.id : undefined;

export const authorOf = ({ actor, person }: Author): Author => ({ actor, person });

/** A person is a subject, or else a key together with those of its tokens that name nobody. */
export function isSamePerson(a: Author, b: Author): boolean {
  const [first, second] = [a, b].map(({ actor, person }) => {
    const id = subjectIdOf(person);
    return id === undefined ? actor.replace(/^token:/, "key:") : `subject:${id}`;
  });
  return first === second;
}
