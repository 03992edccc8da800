import { IllegalArgumentError } from "@effuse/errors";
import type { Scanner } from "@effuse/selectors";
import { expectPhrase, optionalStrings, principalName, strings } from "../script-text.js";
import type { Steps } from "../steps.js";
import type { Patterns } from "./patterns.js";
import type { Anonymous, PasswordHasher, Principal, Trust } from "./state.js";

/** A hash, or a password that has yet to be hashed. */
export type Secret = string | { readonly password: string };

/**
 * A command of the authentication language. `at` is the offset of its principal's name, `secretAt` that of its quoted
 * password or hash, and `tokens` those of all its parts.
 */
export type AuthenticationCommand =
  | { kind: "anonymous"; anonymous: Anonymous }
  | { kind: "trust"; key: string; trust: Trust | undefined }
  | { kind: "add"; at: number; name: string; principal: Principal<Secret>; secretAt: number }
  | { kind: "change"; at: number; name: string; change: Partial<Principal<Secret>>; secretAt?: number }
  | { kind: "remove"; at: number; name: string }
  | { kind: "verify"; at: number; name: string; password: string; tokens: number[] };

/** Each pattern has its own budget for compiling, so their number is what bounds a script's cost. */
const MAX_PATTERNS_IN_SCRIPT = 100;

/**
 * Reads a whole script, so that a misplaced quote is found before a password could be taken for a name
 * and reported. `fileHasher` is given for a file, which alone may hold hashes.
 */
export function* readingAuthenticationCommands(
  scanner: Scanner,
  patterns: Patterns,
  fileHasher?: PasswordHasher,
): Steps<AuthenticationCommand[]> {
  let patternCount = 0;

  function subject(keyword: string): { at: number; name: string } {
    scanner.expect(keyword);
    return { at: scanner.offset, name: principalName(scanner) };
  }

  function readSecret(): { secret: Secret; secretAt: number } {
    const keywordAt = scanner.offset;
    if (!scanner.accept("encrypted"))
      return { secret: { password: scanner.string("a password") }, secretAt: keywordAt };
    if (!fileHasher) scanner.fail('"encrypted" is allowed only in a store file', keywordAt);
    const secretAt = scanner.offset;
    const hash = scanner.string("a hash");
    const secret = fileHasher.recognises(hash) ? hash : fileHasher.disabledHash;
    return secret === undefined
      ? scanner.fail("the hash is in an unknown format; put a password in its place", secretAt)
      : { secret, secretAt };
  }

  function lock(): string | undefined {
    if (!scanner.accept("locked")) return undefined;
    scanner.expect("by");
    return principalName(scanner);
  }

  function propertyKey(): string {
    expectPhrase(scanner, "client proposed property");
    return scanner.string("a property name");
  }

  function* trust(): Steps<Trust> {
    expectPhrase(scanner, "if value");
    if (scanner.expect("in", "matches") === "in") return { values: yield* strings(scanner, "a value") };
    const at = scanner.offset;
    if (!fileHasher && ++patternCount > MAX_PATTERNS_IN_SCRIPT) {
      scanner.fail(`the script has more than the limit of ${MAX_PATTERNS_IN_SCRIPT} patterns`);
    }
    const source = scanner.string("a pattern");
    try {
      yield* patterns.compiling(source);
      return { source };
    } catch (error) {
      if (error instanceof IllegalArgumentError) scanner.fail(error.message, at);
      throw error;
    }
  }

  function* command(): Steps<AuthenticationCommand> {
    const start = scanner.offset;
    const verb = scanner.expect(
      "add",
      "remove",
      "assign",
      "set",
      "verify",
      "allow",
      "deny",
      "abstain",
      "trust",
      "ignore",
    );
    switch (verb) {
      case "add": {
        const { at, name } = subject("principal");
        const { secret, secretAt } = readSecret();
        const principal = { secret, roles: yield* optionalStrings(scanner, "a role"), lockedBy: lock() };
        return { kind: "add", at, name, principal, secretAt };
      }
      case "remove":
        return { kind: "remove", ...subject("principal") };
      case "assign":
        return {
          kind: "change",
          ...subject("roles"),
          change: { roles: [...(yield* strings(scanner, "a role"))] },
        };
      case "set": {
        const { at, name } = subject("password");
        const { secret, secretAt } = readSecret();
        return { kind: "change", at, name, change: { secret }, secretAt };
      }
      case "verify": {
        const keywordAt = scanner.offset;
        const { at, name } = subject("password");
        const tokens = [start, keywordAt, at, scanner.offset];
        return { kind: "verify", at, name, password: scanner.string("a password"), tokens };
      }
      case "trust":
        return { kind: "trust", key: propertyKey(), trust: yield* trust() };
      case "ignore":
        return { kind: "trust", key: propertyKey(), trust: undefined };
      default: {
        expectPhrase(scanner, "anonymous connections");
        const roles = verb === "allow" ? yield* optionalStrings(scanner, "a role") : [];
        return { kind: "anonymous", anonymous: { action: verb, roles } };
      }
    }
  }

  const commands: AuthenticationCommand[] = [];
  while (!scanner.atEnd) yield void commands.push(yield* command());
  return commands;
}
