import type { Person } from "../../core/person.ts";

/** A subject's id is always shown, since names need not differ and `--subject` takes the id. */
export function describePerson(person: Partial<Person> | null, actor: string | null = null): string | null {
  const { subject, key_name: key } = person ?? {};
  if (!subject) return key ? `key ${key}` : actor;
  const name = subject.name ?? subject.email;
  return name ? `${name} (${subject.id})` : subject.id;
}
