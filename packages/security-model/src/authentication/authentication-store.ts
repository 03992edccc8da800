import { IllegalArgumentError } from "@effuse/errors";
import { lockedOut } from "../locks.js";
import { printed } from "../printer.js";
import { type ApplyOptions, scanFile, scanScript } from "../script-text.js";
import { finish, finishWaiting, type RunSteps, type Steps, sameItems, visiting } from "../steps.js";
import { applyingAuthenticationScript, restoringAuthentication } from "./apply.js";
import {
  type AuthenticationContents,
  configurationOf,
  listingAuthentication,
  printingAuthentication,
  type SystemAuthenticationConfiguration,
} from "./configuration.js";
import { editsOfFile, type TextEdit } from "./file-edits.js";
import type { Authenticate } from "./handler.js";
import { Patterns } from "./patterns.js";
import type { AuthenticationState, PasswordHasher } from "./state.js";
import { checkWithHasher, type PasswordCheck, systemVerdict } from "./system-handler.js";

/**
 * Who may connect, and with which roles. A store is an immutable value, and holds hashes but no passwords.
 *
 * Each method whose work grows with its input has a form `…InSteps`, for a caller that must not be held up.
 */
export class AuthenticationStore {
  readonly #state: AuthenticationState;
  /** Whether this store came from a file with a password in it. {@link AuthenticationStore.editsFor} takes it out. */
  readonly loadedClearText: boolean;
  /** The system handler for this store, to put in a chain. */
  readonly authenticate: Authenticate = (request) =>
    systemVerdict(this.#state, request, checkWithHasher(this.#state), finish);

  private constructor(state: AuthenticationState, loadedClearText = false) {
    this.#state = state;
    this.loadedClearText = loadedClearText;
  }

  /** A store that has no principals and denies anonymous connections. */
  static empty(hasher: PasswordHasher): AuthenticationStore {
    if ([hasher?.hash, hasher?.verify, hasher?.recognises].some((method) => typeof method !== "function")) {
      throw new IllegalArgumentError("A password hasher needs the methods hash, verify and recognises");
    }
    const anonymous = { action: "deny", roles: [] } as const;
    return new AuthenticationStore({
      hasher,
      patterns: new Patterns(),
      anonymous,
      principals: new Map(),
      trusted: new Map(),
    });
  }

  /**
   * Reads the text of a store file.
   * Rejects with an `InvalidScriptError` that has the line and column of the first fault.
   */
  static async load(file: string, hasher: PasswordHasher): Promise<AuthenticationStore> {
    const empty = AuthenticationStore.empty(hasher).#state;
    const { state, hadPasswords } = await finishWaiting(applyingAuthenticationScript(empty, scanFile(file)));
    return new AuthenticationStore(state, hadPasswords);
  }

  /**
   * Reads what `toString` wrote, without waiting: such text holds no password to hash.
   * @throws InvalidScriptError with the line and column of the first fault.
   */
  static restore(text: string, hasher: PasswordHasher): AuthenticationStore {
    return finish(AuthenticationStore.empty(hasher).restoreInSteps(text));
  }

  /** The new store takes this one's hasher, and the patterns that it has compiled, but none of its contents. */
  *restoreInSteps(text: string): Steps<AuthenticationStore> {
    const { hasher, patterns } = this.#state;
    const empty = { ...AuthenticationStore.empty(hasher).#state, patterns };
    return new AuthenticationStore(yield* restoringAuthentication(empty, scanFile(text)));
  }

  /**
   * Gives the store that results from all of `script`. This one is unchanged.
   * Rejects with an `InvalidScriptError` that has the line and column of the first fault.
   */
  async apply(script: string, options?: ApplyOptions): Promise<AuthenticationStore> {
    return finishWaiting(this.applyInSteps(script, options));
  }

  *applyInSteps(script: string, { principal, maxLength }: ApplyOptions = {}): Steps<AuthenticationStore> {
    const { state } = yield* applyingAuthenticationScript(
      this.#state,
      scanScript(script, maxLength),
      principal ?? "",
    );
    return new AuthenticationStore(state);
  }

  /**
   * Gives the store that a file holds, as `load` does, for a caller who wants it in the place of this one.
   * @throws InvalidScriptError if the file is faulty, or differs in a principal that another has locked.
   */
  *replaceInSteps(file: string, { principal: caller = "" }: ApplyOptions = {}): Steps<AuthenticationStore> {
    const { hasher, patterns, principals } = this.#state;
    const empty = { ...AuthenticationStore.empty(hasher).#state, patterns };
    const { state } = yield* applyingAuthenticationScript(empty, scanFile(file));
    for (const [name, { secret, roles, lockedBy }] of principals) {
      yield;
      if (lockedBy === undefined || lockedBy === caller) continue;
      const next = state.principals.get(name);
      if (next?.secret !== secret || next.lockedBy !== lockedBy || !(yield* sameItems(roles, next.roles)))
        throw lockedOut("principal", name, lockedBy);
    }
    return new AuthenticationStore(state);
  }

  /**
   * The edits, in order, that put this store's hashes in a file and leave no password in its commands. Its comments
   * and layout stay, as does a hash of an unknown format until its principal has a password.
   */
  editsFor(file: string): Promise<TextEdit[]> {
    return editsOfFile(this.#state, file);
  }

  /** The principals that cannot sign in until they are given a password. See {@link PasswordHasher.disabledHash}. */
  *disabledInSteps(): Steps<string[]> {
    const { principals, hasher } = this.#state;
    const names: string[] = [];
    yield* visiting(principals, ([name, { secret }]) => secret === hasher.disabledHash && names.push(name));
    return names;
  }

  /**
   * The system handler, with `check` in the hasher's place. A server can queue and cache checks this way. `run` is
   * given the work that grows with the roles and the proposed properties.
   */
  authenticateWith(check: PasswordCheck, run: RunSteps = finish): Authenticate {
    return (request) => systemVerdict(this.#state, request, check, run);
  }

  /** The hash of a principal's password, if the store has that principal. */
  hashOf(principal: string): string | undefined {
    return this.#state.principals.get(principal)?.secret;
  }

  configuration(): SystemAuthenticationConfiguration {
    return configurationOf(this.#state);
  }

  contentsInSteps(): Steps<AuthenticationContents> {
    return listingAuthentication(this.#state);
  }

  /** The text of a file from which {@link AuthenticationStore.load} makes an equal store. It holds the hashes. */
  toString(): string {
    return printed((print) => this.printInSteps(print));
  }

  /** Gives `print` that text, piece by piece. */
  printInSteps(print: (piece: string) => void): Steps {
    return printingAuthentication(this.#state, print);
  }
}
