import type { Scanner } from "@effuse/selectors";
import { show } from "../script-text.js";
import { readAuthenticationCommands, type Secret } from "./commands.js";
import type { AuthenticationState, PasswordHasher, Principal } from "./state.js";

/** Enough to overlap a few hashes, and few enough that logins do not queue behind a long script. */
const HASHES_AT_ONCE = 4;

/** What a script leads to, before any password is hashed or verified. */
interface Draft extends Omit<AuthenticationState, "principals"> {
  readonly principals: Map<string, Principal<Secret>>;
  readonly verifications: { at: number; name: string; password: string; secret: Secret }[];
  /** The offset of the first command that holds a password. */
  readonly passwordAt: number | undefined;
}

/**
 * Runs a script on a copy of `state`, and says whether it held a password.
 * A file has no `caller`: locks do not bind it, and it may hold hashes.
 */
export async function applyAuthenticationScript(
  state: AuthenticationState,
  scanner: Scanner,
  caller?: string,
): Promise<{ state: AuthenticationState; hadPasswords: boolean }> {
  const { hasher, anonymous, trusted, principals, verifications, passwordAt } = draft(state, scanner, caller);
  for (const { at, name, password, secret } of verifications) {
    if (!(await hasher.verify(password, await hashOf(secret, hasher)))) {
      scanner.fail(`the password given for principal ${show(name)} is wrong`, at);
    }
  }
  return {
    state: { hasher, anonymous, trusted, principals: await hashAll(principals, hasher) },
    hadPasswords: passwordAt !== undefined,
  };
}

/** Runs a file that holds hashes but no passwords. */
export function restoreAuthentication(state: AuthenticationState, scanner: Scanner): AuthenticationState {
  const { hasher, anonymous, trusted, principals, passwordAt } = draft(state, scanner);
  if (passwordAt !== undefined) scanner.fail("a saved store holds hashes, and no passwords", passwordAt);
  return { hasher, anonymous, trusted, principals: principals as Map<string, Principal> };
}

function draft(state: AuthenticationState, scanner: Scanner, caller?: string): Draft {
  const { hasher } = state;
  const principals = new Map<string, Principal<Secret>>(state.principals);
  const trusted = new Map(state.trusted);
  let { anonymous } = state;
  const verifications: Draft["verifications"] = [];
  let passwordAt: number | undefined;

  for (const command of readAuthenticationCommands(scanner, caller === undefined ? hasher : undefined)) {
    if (command.kind === "anonymous") {
      anonymous = command.anonymous;
      continue;
    }
    if (command.kind === "trust") {
      if (command.trust) trusted.set(command.key, command.trust);
      else trusted.delete(command.key);
      continue;
    }

    const { name, at } = command;
    const principal = principals.get(name);
    if (command.kind === "add") {
      if (principal) scanner.fail(`principal ${show(name)} already exists`, at);
      principals.set(name, command.principal);
    } else if (!principal) {
      // The name is not repeated: with the arguments the wrong way round, it would be a password.
      scanner.fail("there is no such principal", at);
    } else if (command.kind === "verify") {
      verifications.push({ at, name, password: command.password, secret: principal.secret });
    } else if (caller !== undefined && principal.lockedBy !== undefined && principal.lockedBy !== caller) {
      scanner.fail(`principal ${show(name)} is locked by principal ${show(principal.lockedBy)}`, at);
    } else if (command.kind === "remove") principals.delete(name);
    else principals.set(name, { ...principal, ...command.change });
    if (command.kind === "verify" || typeof principals.get(name)?.secret === "object") passwordAt ??= at;
  }
  return { hasher, anonymous, trusted, principals, verifications, passwordAt };
}

function hashOf(secret: Secret, hasher: PasswordHasher): string | Promise<string> {
  return typeof secret === "string" ? secret : hasher.hash(secret.password);
}

/** Hashing comes last, so that a faulty script costs none. */
async function hashAll(
  principals: Map<string, Principal<Secret>>,
  hasher: PasswordHasher,
): Promise<Map<string, Principal>> {
  const pending = [...principals].filter(([, { secret }]) => typeof secret !== "string");
  for (let start = 0; start < pending.length; start += HASHES_AT_ONCE) {
    await Promise.all(
      pending.slice(start, start + HASHES_AT_ONCE).map(async ([name, principal]) => {
        principals.set(name, { ...principal, secret: await hashOf(principal.secret, hasher) });
      }),
    );
  }
  return principals as Map<string, Principal>;
}
