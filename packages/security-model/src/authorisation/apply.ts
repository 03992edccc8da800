import type { Scanner } from "@effuse/selectors";
import { show } from "../script-text.js";
import { copying, type Steps } from "../steps.js";
import { securityCommandReader } from "./commands.js";
import { findingCycle, type IncludesChange } from "./cycles.js";
import { NEW_ROLE, type SecurityState } from "./state.js";
import { TreeEditor } from "./tree-editor.js";

/** Runs the rest of a script on a copy of `state`. A file has no `caller`, and locks do not bind it. */
export function* applyingSecurityScript(
  state: SecurityState,
  scanner: Scanner,
  { caller, maxPathLength }: { caller?: string; maxPathLength: number },
): Steps<SecurityState> {
  const defaultRoles = { anonymous: state.anonymous, named: state.named };
  const roles = yield* copying(state.roles);
  const tree = new TreeEditor(state.root);
  const changes: IncludesChange[] = [];
  const readingCommand = securityCommandReader(scanner, maxPathLength);

  function* applyingCommand(): Steps {
    const command = yield* readingCommand();
    if (command.kind === "isolate") return yield* tree.isolating(command.path, command.isolated);
    if (command.kind === "defaultRoles") {
      defaultRoles[command.sessions] = command.roles;
      return;
    }

    const { role: name, at } = command;
    const role = roles.get(name) ?? NEW_ROLE;
    if (caller !== undefined && role.lockedBy !== undefined && role.lockedBy !== caller) {
      scanner.fail(`role ${show(name)} is locked by principal ${show(role.lockedBy)}`, at);
    }
    if (command.kind === "assign") {
      if (command.mask !== undefined) roles.set(name, role);
      return yield* tree.assigning(command.path, name, command.mask);
    }
    if (command.change.includes) changes.push({ at, role: name, includes: command.change.includes });
    roles.set(name, { ...role, ...command.change });
  }

  function* refusingCycle(): Steps {
    const fault = yield* findingCycle(state.roles, changes, caller !== undefined);
    if (!fault) return;
    const { at, role } = fault.change;
    scanner.fail(
      fault.gaveUp
        ? "the script turns includes around too often to be checked for cycles; send it in parts"
        : `role ${show(role)} would include itself`,
      at,
    );
  }

  try {
    while (!scanner.atEnd) yield void (yield* applyingCommand());
  } catch (fault) {
    // A cycle in the commands so far comes before this fault.
    yield* refusingCycle();
    throw fault;
  }
  yield* refusingCycle();
  return { pathRule: state.pathRule, ...defaultRoles, roles, root: tree.root };
}
