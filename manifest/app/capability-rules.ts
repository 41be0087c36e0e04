import { MANIFEST } from "../../core/limits.ts";
import { quote } from "../checking/report.ts";
import { type Rule, textUpTo } from "../checking/rules.ts";
import { isPlatform, PLATFORM, SCOPE_PATTERN, scopeOf } from "./capability.ts";

function namingRule(toScope: (value: string) => string, expected: string): Rule {
  return textUpTo(MANIFEST.nameChars, (value, place) => {
    if (!SCOPE_PATTERN.test(toScope(value))) place.error(`must be ${expected}, got ${quote(value)}`);
    else if (isPlatform(value)) place.error(`the scope "${PLATFORM}" is reserved for Scriptyard's services`);
  });
}

export const capabilityRule: Rule = namingRule(scopeOf, 'a capability such as "orders" or "read:orders.items"');
export const scopeRule: Rule = namingRule(
  (value) => value,
  'a scope such as "orders.items", without "read:" or "write:"',
);
