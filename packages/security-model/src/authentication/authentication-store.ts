import { IllegalArgumentError } from "@effuse/errors";
import { type ApplyOptions, scanFile, scanScript } from "../script-text.js";
import { applyAuthenticationScript } from "./apply.js";
import {
  configurationOf,
  printAuthentication,
  type SystemAuthenticationConfiguration,
} from "./configuration.js";
import type { Authenticate } from "./handler.js";
import type { AuthenticationState, PasswordHasher } from "./state.js";
import { systemVerdict } from "./system-handler.js";

/** Who may connect, and with which roles. A store is an immutable value, and holds hashes but no passwords. */
export class AuthenticationStore {
  readonly #state: AuthenticationState;
  /** Whether this store came from a file with a password in it. That file should be written again. */
  readonly loadedClearText: boolean;
  /** The system handler for this store, to put in a chain. */
  readonly authenticate: Authenticate = (request) => systemVerdict(this.#state, request);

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
    return new AuthenticationStore({ hasher, anonymous, principals: new Map(), trusted: new Map() });
  }

  /**
   * Reads a store file, as text or as UTF-8 or UTF-16 bytes.
   * Rejects with an `InvalidScriptError` that has the line and column of the first fault.
   */
  static async load(file: string | Uint8Array, hasher: PasswordHasher): Promise<AuthenticationStore> {
    const empty = AuthenticationStore.empty(hasher).#state;
    const { state, hadPasswords } = await applyAuthenticationScript(empty, scanFile(file));
    return new AuthenticationStore(state, hadPasswords);
  }

  /**
   * Gives the store that results from all of `script`. This one is unchanged.
   * Rejects with an `InvalidScriptError` that has the line and column of the first fault.
   */
  async apply(script: string, { principal, maxLength }: ApplyOptions = {}): Promise<AuthenticationStore> {
    const { state } = await applyAuthenticationScript(
      this.#state,
      scanScript(script, maxLength),
      principal ?? "",
    );
    return new AuthenticationStore(state);
  }

  configuration(): SystemAuthenticationConfiguration {
    return configurationOf(this.#state);
  }

  /** The text of a file from which {@link AuthenticationStore.load} makes an equal store. It holds the hashes. */
  toString(): string {
    return printAuthentication(this.#state);
  }
}
