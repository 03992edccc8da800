import { IllegalArgumentError } from "@effuse/errors";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import { type ApplyOptions, scanFile, scanScript } from "../script-text.js";
import { type Access, RoleAccess } from "./access.js";
import { applySecurityScript } from "./apply.js";
import { readVersion } from "./commands.js";
import { configurationOf, printSecurity, type SecurityConfiguration } from "./configuration.js";
import type { Explanation } from "./explain.js";
import { type PathRule, rulesBelow, TreeEditor } from "./path-tree.js";
import { emptyState, type SecurityState, versionOf } from "./state.js";

/** {@link ApplyOptions} for a security script. */
export interface SecurityApplyOptions extends ApplyOptions {
  /** The most characters in a path. The default is 4,096. */
  readonly maxPathLength?: number;
}

const MAX_SHARED_VIEWS = 1000;

/** What each role may do. A store is an immutable value. */
export class SecurityStore {
  readonly #state: SecurityState;
  readonly #views = new Map<string, Access>();

  private constructor(state: SecurityState) {
    this.#state = state;
  }

  /** A store that grants nothing. */
  static empty(pathRule: PathRule = "nearest"): SecurityStore {
    if (pathRule !== "nearest" && pathRule !== "per-role") {
      throw new IllegalArgumentError(
        `The path rule must be "nearest" or "per-role", not ${JSON.stringify(pathRule)}`,
      );
    }
    return new SecurityStore(emptyState(pathRule));
  }

  /**
   * Reads the text of a store file. Its version line sets the path rule.
   * @throws InvalidScriptError with the line and column of the first fault.
   */
  static load(file: string): SecurityStore {
    const scanner = scanFile(file);
    const empty = emptyState(readVersion(scanner) ?? "nearest");
    return new SecurityStore(applySecurityScript(empty, scanner, { maxPathLength: Infinity }));
  }

  get pathRule(): PathRule {
    return this.#state.pathRule;
  }

  /**
   * Gives the store that results from all of `script`. This one is unchanged.
   * @throws InvalidScriptError with the line and column of the first fault.
   */
  apply(
    script: string,
    { principal, maxLength, maxPathLength = 4096 }: SecurityApplyOptions = {},
  ): SecurityStore {
    const scanner = scanScript(script, maxLength);
    const start = scanner.offset;
    const rule = this.pathRule;
    if ((readVersion(scanner) ?? rule) !== rule) {
      scanner.fail(
        `the store has language version ${versionOf(rule)} (${rule}), and a script cannot change that`,
        start,
      );
    }
    return new SecurityStore(
      applySecurityScript(this.#state, scanner, { caller: principal ?? "", maxPathLength }),
    );
  }

  /** The roles that a session starts with. The anonymous principal is the empty string. */
  defaultRoles(principal: string): string[] {
    return [...(principal === "" ? this.#state.anonymous : this.#state.named)];
  }

  /** Resolves a set of roles once, for many checks. Sessions with the same roles share the result. */
  accessFor(roles: Iterable<string>): Access {
    // A string is iterable too, and would make a role of each character.
    if (typeof roles !== "object" || !roles?.[Symbol.iterator]) {
      throw new IllegalArgumentError("Roles must be an array or a set");
    }
    const names = [...roles].sort();
    const key = JSON.stringify(names);
    let access = this.#views.get(key);
    if (!access) {
      if (this.#views.size === MAX_SHARED_VIEWS) this.#views.clear();
      access = new RoleAccess(this.#state, names);
      this.#views.set(key, access);
    }
    return access;
  }

  /** One check. For many, keep the result of {@link accessFor}. */
  hasGlobal(roles: Iterable<string>, permission: GlobalPermission): boolean {
    return this.accessFor(roles).hasGlobal(permission);
  }

  /** One check. For many, keep the result of {@link accessFor}. */
  hasPath(roles: Iterable<string>, permission: PathPermission, path: string): boolean {
    return this.accessFor(roles).hasPath(permission, path);
  }

  /** Says which assignment decides a permission. A path permission needs a path. */
  explain(
    roles: Iterable<string>,
    permission: GlobalPermission | PathPermission,
    path?: string,
  ): Explanation {
    return this.accessFor(roles).explain(permission, path);
  }

  /** A `per-role` store that gives the same answers as this one, made by isolating each assigned path. */
  toPerRole(): SecurityStore {
    if (this.pathRule === "per-role") return this;
    const tree = new TreeEditor(this.#state.root);
    for (const { path } of rulesBelow(this.#state.root)) tree.isolate(path, true);
    return new SecurityStore({ ...this.#state, pathRule: "per-role", root: tree.root });
  }

  configuration(): SecurityConfiguration {
    return configurationOf(this.#state);
  }

  /** The text of a file from which {@link SecurityStore.load} makes an equal store. */
  toString(): string {
    return printSecurity(this.#state);
  }
}
