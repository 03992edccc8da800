import type { Scanner } from "@effuse/selectors";
import { show } from "../script-text.js";
import { copying, type Steps, visiting, waitingFor } from "../steps.js";
import { readingAuthenticationCommands, type Secret } from "./commands.js";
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
export function* applyingAuthenticationScript(
  state: AuthenticationState,
  scanner: Scanner,
  caller?: string,
): Steps<{ state: AuthenticationState; hadPasswords: boolean }> {
  const { principals, verifications, passwordAt, ...rest } = yield* drafting(state, scanner, caller);
  const { hasher } = state;
  for (const { at, name, password, secret } of verifications) {
    const hash = typeof secret === "string" ? secret : yield* waitingFor(hasher.hash(secret.password));
    if (!(yield* waitingFor(hasher.verify(password, hash)))) {
      scanner.fail(`the password given for principal ${show(name)} is wrong`, at);
    }
  }
  return {
    state: { ...rest, principals: yield* hashingAll(principals, hasher) },
    hadPasswords: passwordAt !== undefined,
  };
}

/** Runs a file that holds hashes but no passwords. */
export function* restoringAuthentication(
  state: AuthenticationState,
  scanner: Scanner,
): Steps<AuthenticationState> {
  const { anonymous, trusted, principals, passwordAt } = yield* drafting(state, scanner);
  if (passwordAt !== undefined) scanner.fail("a saved store holds hashes, and no passwords", passwordAt);
  return { ...state, anonymous, trusted, principals: principals as Map<string, Principal> };
}

function* drafting(state: AuthenticationState, scanner: Scanner, caller?: string): Steps<Draft> {
  const { hasher, patterns } = state;
  const commands = yield* readingAuthenticationCommands(
    scanner,
    patterns,
    caller === undefined ? hasher : undefined,
  );
  const principals = yield* copying<string, Principal<Secret>>(state.principals);
  const trusted = yield* copying(state.trusted);
  let { anonymous } = state;
  const verifications: Draft["verifications"] = [];
  let passwordAt: number | undefined;

  for (const command of commands) {
    yield;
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
  return { hasher, patterns, anonymous, trusted, principals, verifications, passwordAt };
}

/** Hashing comes last, so that a faulty script costs none. */
function* hashingAll(
  principals: Map<string, Principal<Secret>>,
  hasher: PasswordHasher,
): Steps<Map<string, Principal>> {
  const pending: (() => Promise<unknown>)[] = [];
  yield* visiting(principals, ([name, principal]) => {
    const { secret } = principal;
    if (typeof secret === "string") return;
    pending.push(async () =>
      principals.set(name, { ...principal, secret: await hasher.hash(secret.password) }),
    );
  });
  for (let start = 0; start < pending.length; start += HASHES_AT_ONCE)
    yield* waitingFor(Promise.all(pending.slice(start, start + HASHES_AT_ONCE).map((hash) => hash())));
  return principals as Map<string, Principal>;
}
