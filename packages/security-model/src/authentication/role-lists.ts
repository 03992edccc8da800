import { rolesToString } from "@effuse/selectors";
import { type Steps, visiting } from "../steps.js";

/** The roles of some lists, each once. */
export function* uniting(...lists: Iterable<string>[]): Steps<Set<string>> {
  const roles = new Set<string>();
  for (const list of lists) yield* visiting(list, (role) => roles.add(role));
  return roles;
}

/** `rolesToString`, for any number of roles. */
export function* writingRoles(roles: Iterable<string>): Steps<string> {
  // This is for its refusal of what is no list.
  if (typeof roles !== "object" || !roles?.[Symbol.iterator]) return rolesToString(roles);
  const written: string[] = [];
  yield* visiting(roles, (role) => written.push(rolesToString([role])));
  return written.join(",");
}
