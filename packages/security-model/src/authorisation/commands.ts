import { canonicalPath, isValidPath, type Scanner } from "@effuse/selectors";
import { expectPhrase, optionalStrings, principalName, show } from "../script-text.js";
import { type Steps, visiting } from "../steps.js";
import type { PathRule } from "./path-tree.js";
import { globalScope, pathScope, type Scope } from "./scope.js";
import type { RoleState } from "./state.js";

/** A command of the security language. `at` is the offset of its role, where a fault in applying it points. */
export type SecurityCommand =
  | { kind: "defaultRoles"; sessions: "anonymous" | "named"; roles: string[] }
  | { kind: "isolate"; path: string; isolated: boolean }
  | { kind: "assign"; at: number; role: string; path: string; mask: number | undefined }
  | { kind: "changeRole"; at: number; role: string; change: Partial<RoleState> };

// Longer than any permission's name.
const LONGEST_WORD = 64;

/** Reads the `language version` line, if the script starts with one. */
export function readVersion(scanner: Scanner): PathRule | undefined {
  if (!scanner.accept("language")) return undefined;
  scanner.expect("version");
  return scanner.expect("1", "2") === "1" ? "nearest" : "per-role";
}

/** Gives the function that reads the next command. */
export function securityCommandReader(scanner: Scanner, maxPathLength: number): () => Steps<SecurityCommand> {
  // `topic` is the older word for `path`.
  const pathKeyword = () => scanner.accept("topic") ?? scanner.expect("path");

  function path(): string {
    const at = scanner.offset;
    const text = scanner.string("a path");
    if (text.length > maxPathLength)
      scanner.fail(`the path is longer than the limit of ${maxPathLength} characters`, at);
    if (!isValidPath(text)) scanner.fail(`${show(text)} is not a path: it has an empty segment`, at);
    return canonicalPath(text);
  }

  function* permissions<Name extends string>(scope: Scope<Name>): Steps<number> {
    const permission = (): number => {
      const at = scanner.offset;
      const word = scanner.word("a permission, without quotes");
      const name = word.slice(0, LONGEST_WORD).toUpperCase();
      return scope.has(name)
        ? scope.bitOf(name)
        : scanner.fail(`${show(word)} is not a ${scope.kind} permission`, at);
    };
    let mask = 0;
    if (!scanner.atList) return mask;
    yield* visiting(scanner.items(permission), (bit) => {
      mask |= bit;
    });
    return mask;
  }

  function* setOnRole(): Steps<SecurityCommand> {
    const at = scanner.offset;
    const role = scanner.string("a role");
    switch (scanner.expect("permissions", "default", "includes", "path", "topic")) {
      case "permissions":
        return { kind: "changeRole", at, role, change: { global: yield* permissions(globalScope) } };
      case "default":
        pathKeyword();
        scanner.expect("permissions");
        return { kind: "changeRole", at, role, change: { defaults: yield* permissions(pathScope) } };
      case "includes":
        return {
          kind: "changeRole",
          at,
          role,
          change: { includes: yield* optionalStrings(scanner, "a role") },
        };
      default: {
        const where = path();
        scanner.expect("permissions");
        return { kind: "assign", at, role, path: where, mask: yield* permissions(pathScope) };
      }
    }
  }

  function* set(): Steps<SecurityCommand> {
    if (scanner.accept("roles")) {
      scanner.expect("for");
      const sessions = scanner.expect("anonymous", "named");
      scanner.expect("sessions");
      return { kind: "defaultRoles", sessions, roles: yield* optionalStrings(scanner, "a role") };
    }
    if (!scanner.accept("role")) return yield* setOnRole();
    const at = scanner.offset;
    const role = scanner.string("a role");
    expectPhrase(scanner, "locked by principal");
    return { kind: "changeRole", at, role, change: { lockedBy: principalName(scanner) } };
  }

  function remove(): SecurityCommand {
    const at = scanner.offset;
    const role = scanner.string("a role");
    expectPhrase(scanner, "permissions for");
    pathKeyword();
    return { kind: "assign", at, role, path: path(), mask: undefined };
  }

  return function* command() {
    const at = scanner.offset;
    if (scanner.accept("language")) scanner.fail("the language version must be the first command", at);
    const verb = scanner.expect("set", "remove", "isolate", "deisolate");
    if (verb === "set") return yield* set();
    if (verb === "remove") return remove();
    pathKeyword();
    return { kind: "isolate", path: path(), isolated: verb === "isolate" };
  };
}
