import type { Scanner } from "@effuse/selectors";
import { show } from "../script-text.js";
import { readSecurityCommands } from "./commands.js";
import { TreeEditor } from "./path-tree.js";
import { NEW_ROLE, type SecurityState, withIncludes } from "./state.js";

/** Runs the rest of a script on a copy of `state`. A file has no `caller`, and locks do not bind it. */
export function applySecurityScript(
  state: SecurityState,
  scanner: Scanner,
  { caller, maxPathLength }: { caller?: string; maxPathLength: number },
): SecurityState {
  const defaultRoles = { anonymous: state.anonymous, named: state.named };
  const roles = new Map(state.roles);
  const tree = new TreeEditor(state.root);
  // Only a role that another includes can close a cycle, so the rest need no search.
  const included = new Set([...roles.values()].flatMap((role) => role.includes));

  for (const command of readSecurityCommands(scanner, maxPathLength)) {
    if (command.kind === "defaultRoles") {
      defaultRoles[command.sessions] = command.roles;
      continue;
    }
    if (command.kind === "isolate") {
      tree.isolate(command.path, command.isolated);
      continue;
    }

    const { role: name, at } = command;
    const role = roles.get(name) ?? NEW_ROLE;
    if (caller !== undefined && role.lockedBy !== undefined && role.lockedBy !== caller) {
      scanner.fail(`role ${show(name)} is locked by principal ${show(role.lockedBy)}`, at);
    }
    if (command.kind === "assign") {
      tree.assign(command.path, name, command.mask);
      if (command.mask !== undefined) roles.set(name, role);
      continue;
    }

    const { includes = [] } = command.change;
    for (const other of includes) included.add(other);
    if (included.has(name) && withIncludes(roles, includes).has(name)) {
      scanner.fail(`role ${show(name)} would include itself`, at);
    }
    roles.set(name, { ...role, ...command.change });
  }
  return { pathRule: state.pathRule, ...defaultRoles, roles, root: tree.root };
}
