import { randomBytes } from "node:crypto";
import type { Log } from "@effuse/host";
import {
  type AuthenticationStore,
  type SecurityStore,
  type Steps,
  SystemAuthenticationScriptBuilder,
} from "@effuse/security-model";
import { ConfigurationError } from "../options/config-error.js";
import type { ResolvedOptions } from "../options/resolve.js";
import { printable } from "../printable.js";
import type { Stores } from "./stores.js";

const ADMIN_ROLES = ["ADMINISTRATOR", "AUTHENTICATION_HANDLER"];

// `server.reset()` starts again with the same options, and must not make up another password.
const madeUpPasswords = new WeakMap<ResolvedOptions, string>();

/** The password that the operator gave, or else a new one. `announce` shows a new one, once it is in force. */
function choosePassword(name: string, options: ResolvedOptions): { password: string; announce(): void } {
  const known = options.adminPassword || process.env.EFFUSE_ADMIN_PASSWORD || madeUpPasswords.get(options);
  // Hexadecimal survives shells, URLs and a double click.
  const password = known ?? randomBytes(16).toString("hex");
  return {
    password,
    announce() {
      if (known) return;
      madeUpPasswords.set(options, password);
      // Standard output, because the log is on standard error and is often shipped elsewhere.
      console.log(`${printable(name)} password (shown only now): ${password}`);
    },
  };
}

/** A security store from a file may have its own name for the role that administers. */
function adminRoles(store: SecurityStore, log: Log): string[] {
  if (store.hasGlobal(ADMIN_ROLES, "MODIFY_SECURITY")) return ADMIN_ROLES;
  const able = store.configuration().roles.filter(({ global }) => global.includes("MODIFY_SECURITY"));
  if (able.length > 0) return able.map(({ name }) => name);
  log.warn({}, "no role has MODIFY_SECURITY, so admin cannot change the stores");
  return ADMIN_ROLES;
}

/** Fills an empty authentication store with the principal `admin`. */
export async function makeAdmin(
  { security, authentication }: Stores,
  options: ResolvedOptions,
  log: Log,
): Promise<void> {
  const { password, announce } = choosePassword("admin", options);
  const roles = adminRoles(security.value, log);
  const script = new SystemAuthenticationScriptBuilder().addPrincipal("admin", password, roles).build();
  if (await authentication.fill(await authentication.value.apply(script))) announce();
}

/** Refuses a `--reset-password` that names nobody. */
export function requirePrincipal(store: AuthenticationStore, name: string): void {
  if (store.hashOf(name) !== undefined) return;
  const isEmpty = store.configuration().principals.length === 0;
  // The name is not repeated: someone may have taken the flag's value to be the new password.
  throw new ConfigurationError(
    isEmpty
      ? "--reset-password found no principals; give it with the server's usual --data-dir, --nats or --auth-store"
      : "--reset-password takes the name of a principal, and the authentication store has none of that name",
  );
}

/** Gives one principal a new password, and changes nothing else. */
export async function resetPassword(
  { authentication }: Stores,
  name: string,
  options: ResolvedOptions,
  log: Log,
): Promise<void> {
  const { password, announce } = choosePassword(name, options);
  const script = new SystemAuthenticationScriptBuilder().setPassword(name, password).build();
  await authentication.update({
    *applying(current): Steps<AuthenticationStore> {
      requirePrincipal(current, name);
      // Whoever starts the server is bound by no lock, so the script runs as the lock's owner.
      const { principals } = yield* current.contentsInSteps();
      const owner = principals.find((principal) => principal.name === name)?.lockedBy;
      return yield* current.applyInSteps(script, { principal: owner });
    },
  });
  announce();
  log.warn({ principal: name }, "a password was reset; leave --reset-password out of the next start");
}
