import { IllegalArgumentError } from "@effuse/errors";
import { lockedOut } from "../locks.js";
import type { GlobalPermission, PathPermission } from "../permissions.js";
import { printed } from "../printer.js";
import { type ApplyOptions, scanFile, scanScript } from "../script-text.js";
import { finish, type Steps, sorting, visiting } from "../steps.js";
import { type Access, RoleAccess } from "./access.js";
import { applyingSecurityScript } from "./apply.js";
import { readVersion } from "./commands.js";
import { type CompareOptions, type Comparison, comparing } from "./compare.js";
import {
  configurationOf,
  listingSecurity,
  printingSecurity,
  type SecurityConfiguration,
  type SecurityContents,
} from "./configuration.js";
import { findingDifferences } from "./differences.js";
import type { Explanation } from "./explain.js";
import { Grants } from "./grants.js";
import { type PathRule, rulesIn } from "./path-tree.js";
import { emptyState, type SecurityState, versionOf } from "./state.js";
import { TreeEditor } from "./tree-editor.js";

/** {@link ApplyOptions} for a security script. */
export interface SecurityApplyOptions extends ApplyOptions {
  /** The most characters in a path. The default is 4,096. */
  readonly maxPathLength?: number;
}

/** How to convert a store to the `per-role` rule. */
export interface ConversionOptions {
  /**
   * Whether to isolate each assigned path, so that every answer stays, as by default. Otherwise roles inherit at paths
   * where only other roles are assigned, which can add permissions and never takes any.
   */
  readonly keepAnswers?: boolean;
}

// For a script of the other version, by the store's rule. Merely deleting the version line would change its meaning.
const REMEDIES: Record<PathRule, string> = {
  nearest:
    "convert the store first with `effuse security convert`, or start a new one with --path-rule per-role",
  "per-role": "to keep the script's meaning, drop its version line and isolate each path that it assigns",
};

const MAX_SHARED_BYTES = 4 * 1024 * 1024;
const VIEW_BYTES = 1024;
const BYTES_PER_ROLE = 64;
// Sets of more roles are not shared, since their key would cost more than it saves.
const MOST_ROLES_SHARED = 1000;

/**
 * What each role may do. A store is an immutable value.
 *
 * Each method whose work grows with its input has a form `…InSteps`, for a caller that must not be held up.
 */
export class SecurityStore {
  readonly #state: SecurityState;
  readonly #views = new Map<string, Access>();
  #viewBytes = 0;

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
    return finish(SecurityStore.loadInSteps(file));
  }

  static *loadInSteps(file: string): Steps<SecurityStore> {
    const scanner = scanFile(file);
    const empty = emptyState(readVersion(scanner) ?? "nearest");
    return new SecurityStore(yield* applyingSecurityScript(empty, scanner, { maxPathLength: Infinity }));
  }

  get pathRule(): PathRule {
    return this.#state.pathRule;
  }

  /**
   * Gives the store that results from all of `script`. This one is unchanged.
   * @throws InvalidScriptError with the line and column of the first fault.
   */
  apply(script: string, options?: SecurityApplyOptions): SecurityStore {
    return finish(this.applyInSteps(script, options));
  }

  *applyInSteps(
    script: string,
    { principal, maxLength, maxPathLength = 4096 }: SecurityApplyOptions = {},
  ): Steps<SecurityStore> {
    const scanner = scanScript(script, maxLength);
    const start = scanner.offset;
    const rule = this.pathRule;
    if ((readVersion(scanner) ?? rule) !== rule) {
      scanner.fail(
        `the store has language version ${versionOf(rule)} (${rule}), and a script cannot change that; ${REMEDIES[rule]}`,
        start,
      );
    }
    return new SecurityStore(
      yield* applyingSecurityScript(this.#state, scanner, { caller: principal ?? "", maxPathLength }),
    );
  }

  /**
   * Gives the store that a file holds, as `load` does, for a caller who wants it in the place of this one.
   * @throws InvalidScriptError if the file is faulty, or differs in a role that another principal has locked.
   */
  *replaceInSteps(file: string, { principal = "" }: ApplyOptions = {}): Steps<SecurityStore> {
    const next = yield* SecurityStore.loadInSteps(file);
    const changed = (yield* findingDifferences(this.#state, next.#state)).roles;
    yield* visiting(this.#state.roles, ([name, { lockedBy }]) => {
      if (lockedBy === undefined || lockedBy === principal) return;
      if (changed.has(name) || next.#state.roles.get(name)?.lockedBy !== lockedBy)
        throw lockedOut("role", name, lockedBy);
    });
    return next;
  }

  /** What each role would gain and lose if `next` took the place of this store. */
  compare(next: SecurityStore, options?: CompareOptions): Comparison {
    return finish(this.compareInSteps(next, options));
  }

  compareInSteps(next: SecurityStore, options: CompareOptions = {}): Steps<Comparison> {
    return comparing(this.#state, next.#state, options);
  }

  /** The roles that a session starts with. The anonymous principal is the empty string. */
  defaultRoles(principal: string): string[] {
    return [...(principal === "" ? this.#state.anonymous : this.#state.named)];
  }

  /** Resolves a set of roles once, for many checks. Sessions with the same roles share the result. */
  accessFor(roles: Iterable<string>): Access {
    return finish(this.accessInSteps(roles));
  }

  *accessInSteps(roles: Iterable<string>): Steps<Access> {
    // A string is iterable too, and would make a role of each character.
    if (typeof roles !== "object" || !roles?.[Symbol.iterator]) {
      throw new IllegalArgumentError("Roles must be an array or a set");
    }
    const given: string[] = [];
    yield* visiting(roles, (role) => given.push(role));
    const names = yield* sorting(given);
    const key = names.length <= MOST_ROLES_SHARED ? JSON.stringify(names) : undefined;
    const shared = key && this.#views.get(key);
    if (shared) return shared;

    const grants = yield* Grants.resolving(this.#state, names);
    const access = new RoleAccess(names, grants);
    if (!key) return access;
    const bytes = VIEW_BYTES + 4 * key.length + BYTES_PER_ROLE * (names.length + grants.defaults.size);
    if (this.#viewBytes + bytes > MAX_SHARED_BYTES) {
      this.#views.clear();
      this.#viewBytes = 0;
    }
    this.#viewBytes += bytes;
    this.#views.set(key, access);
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

  /** A `per-role` store. By default it gives the same answers as this one, since each assigned path is isolated. */
  toPerRole(options?: ConversionOptions): SecurityStore {
    return finish(this.toPerRoleInSteps(options));
  }

  *toPerRoleInSteps({ keepAnswers = true }: ConversionOptions = {}): Steps<SecurityStore> {
    if (this.pathRule === "per-role") return this;
    const tree = new TreeEditor(this.#state.root);
    for (const { path } of keepAnswers ? rulesIn(this.#state.root) : [])
      yield void (yield* tree.isolating(path, true));
    return new SecurityStore({ ...this.#state, pathRule: "per-role", root: tree.root });
  }

  configuration(): SecurityConfiguration {
    return configurationOf(this.#state);
  }

  contentsInSteps(): Steps<SecurityContents> {
    return listingSecurity(this.#state);
  }

  /** The text of a file from which {@link SecurityStore.load} makes an equal store. */
  toString(): string {
    return printed((print) => this.printInSteps(print));
  }

  /** Gives `print` that text, piece by piece. */
  printInSteps(print: (piece: string) => void): Steps {
    return printingSecurity(this.#state, print);
  }
}
