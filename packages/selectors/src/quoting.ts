import { naming, refuse } from "./limits.js";

/** Puts a backslash before each `"`, `'` and `\`, so that `text` can stand between quotes in a filter or policy. */
// biome-ignore lint/suspicious/noShadowRestrictedNames: the stock client's name for it
export function escape(text: string): string {
  if (typeof text !== "string") refuse("Only a string can be escaped");
  return text.replace(/["'\\]/g, "\\$&");
}

/** Writes roles as the `$Roles` session property holds them: `"a","b"`. */
export function rolesToString(roles: Iterable<string>): string {
  // A string is iterable too, and would make a role of each character.
  if (typeof roles !== "object" || !roles?.[Symbol.iterator]) refuse("Roles must be an array or a set");
  return Array.from(roles, (role) => `"${escape(role)}"`).join(",");
}

/**
 * Reads a `$Roles` value: roles in either quote, with commas or white space between them.
 * @throws IllegalArgumentError if anything is outside quotes, or a quote is not closed.
 */
export function stringToRoles(text: string): Set<string> {
  return naming(
    "list of roles",
    text,
    () => readRoles(text) ?? refuse("each role must be in a pair of quotes"),
  );
}

/** Does not throw, because one filter can hold thousands of values that are not lists of roles. */
export function readRoles(text: string): Set<string> | undefined {
  const roles = new Set<string>();
  let quote = "";
  let role = "";
  for (const [token, escaped] of text.matchAll(/\\(["'\\])|[^"'\\]+|./g)) {
    if (token === quote) {
      roles.add(role);
      quote = role = "";
    } else if (quote) role += escaped ?? token;
    else if (token === '"' || token === "'") quote = token;
    else if (/[^\s,]/.test(token)) return undefined;
  }
  return quote ? undefined : roles;
}
