import { randomBytes } from "node:crypto";
import type { Log } from "@effuse/host";
import {
  AuthenticationStore,
  type PasswordHasher,
  SecurityStore,
  STOCK_AUTHENTICATION_SCRIPT,
  STOCK_SECURITY_SCRIPT,
  SystemAuthenticationScriptBuilder,
} from "@effuse/security-model";
import { ConfigurationError } from "../options/config-error.js";
import type { ResolvedOptions } from "../options/resolve.js";
import type { Printable } from "./encoding.js";
import { isDevHash } from "./passwords.js";
import { loadStoreFile, rewriteStoreFile, type StoreFile } from "./store-files.js";
import type { StoredScript } from "./stored-script.js";
import type { Stores } from "./stores.js";

const ADMIN_ROLES = ["ADMINISTRATOR", "AUTHENTICATION_HANDLER"];

// A reset starts again with the same options, and must not make up another password.
const madeUpPasswords = new WeakMap<ResolvedOptions, string>();

/** Gives each store its first contents, from its file or else from the defaults. One that has some keeps them. */
export async function fillStores(
  { security, authentication }: Stores,
  hasher: PasswordHasher,
  options: ResolvedOptions,
  log: Log,
): Promise<void> {
  // Both files are checked before anything is written, so that a faulty one changes nothing.
  const { dev, pathRule, replaceStores } = options;
  const roles = options.securityStore ? await loadRoles(options.securityStore, options) : undefined;
  const principals = options.authStore
    ? await loadStoreFile("authentication store file", options.authStore, (text) =>
        AuthenticationStore.load(text, hasher),
      )
    : undefined;
  const usesFile = principals && (replaceStores || authentication.isEmpty);
  if (!dev) refuseDevPasswords(usesFile ? principals.value : authentication.value);

  if (roles) await useFile(security, roles, options, log);
  else if (security.isEmpty) await security.fill(SecurityStore.empty(pathRule).apply(STOCK_SECURITY_SCRIPT));
  if (pathRule && pathRule !== security.value.pathRule)
    log.warn(
      { pathRule: security.value.pathRule },
      "the stored path rule stays; --path-rule is for a new store",
    );

  if (principals) await useFile(authentication, principals, options, log);
  else if (authentication.isEmpty && dev)
    await authentication.fill(await authentication.value.apply(STOCK_AUTHENTICATION_SCRIPT));
  else if (authentication.isEmpty) await makeAdmin(authentication, adminRoles(security.value, log), options);
  // Another node may have filled the store first.
  if (!dev) refuseDevPasswords(authentication.value);

  if (!principals?.value.loadedClearText) return;
  await rewriteStoreFile(principals).then(
    () => log.info({ file: principals.file }, "the file's passwords were replaced by hashes"),
    ({ message }) => log.warn({ file: principals.file, problem: message }, "the file still holds passwords"),
  );
}

async function loadRoles(file: string, { pathRule }: ResolvedOptions): Promise<StoreFile<SecurityStore>> {
  const loaded = await loadStoreFile("security store file", file, SecurityStore.load);
  if (!pathRule || pathRule === loaded.value.pathRule) return loaded;
  // Going on with either rule could grant what the author of the file, or of the flag, meant to refuse.
  throw new ConfigurationError(
    `${file} has the ${loaded.value.pathRule} path rule, but --path-rule is ${pathRule}. ` +
      `Leave the flag out, or start the file with "language version ${pathRule === "nearest" ? 1 : 2}"`,
  );
}

async function useFile<Value extends Printable>(
  store: StoredScript<Value>,
  { file, value }: StoreFile<Value>,
  { replaceStores }: ResolvedOptions,
  log: Log,
): Promise<void> {
  if ((await store.fill(value)) || String(store.value) === String(value)) return;
  if (replaceStores) await store.replace(value);
  else log.warn({ file }, "the store is not empty, so the file is not used; see --replace-stores");
}

/** A security store from a file may have its own name for the role that administers. */
function adminRoles(store: SecurityStore, log: Log): string[] {
  if (store.hasGlobal(ADMIN_ROLES, "MODIFY_SECURITY")) return ADMIN_ROLES;
  const able = store.configuration().roles.filter(({ global }) => global.includes("MODIFY_SECURITY"));
  if (able.length > 0) return able.map(({ name }) => name);
  log.warn({}, "no role has MODIFY_SECURITY, so admin cannot change the stores");
  return ADMIN_ROLES;
}

async function makeAdmin(
  store: Stores["authentication"],
  roles: string[],
  options: ResolvedOptions,
): Promise<void> {
  const known = options.adminPassword || process.env.EFFUSE_ADMIN_PASSWORD || madeUpPasswords.get(options);
  // Hexadecimal survives shells, URLs and a double click.
  const password = known ?? randomBytes(16).toString("hex");
  const script = new SystemAuthenticationScriptBuilder().addPrincipal("admin", password, roles).build();
  if (!(await store.fill(await store.value.apply(script))) || known) return;
  madeUpPasswords.set(options, password);
  // Standard output, because the log is on standard error and is often shipped elsewhere.
  console.log(`admin password (shown only now): ${password}`);
}

function refuseDevPasswords(store: AuthenticationStore): void {
  const names = store
    .configuration()
    .principals.filter(({ name }) => isDevHash(store.hashOf(name) ?? ""))
    .map(({ name }) => JSON.stringify(name));
  if (names.length === 0) return;
  throw new ConfigurationError(
    `The authentication store holds the well-known --dev password, for ${names.join(", ")}. ` +
      "Start with --dev and change or remove each, or give new principals with --auth-store and --replace-stores",
  );
}
