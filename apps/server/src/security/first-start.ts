import { finish, type Log } from "@effuse/host";
import {
  AuthenticationStore,
  type PasswordHasher,
  SecurityStore,
  STOCK_AUTHENTICATION_SCRIPT,
  STOCK_SECURITY_SCRIPT,
} from "@effuse/security-model";
import { ConfigurationError } from "../options/config-error.js";
import type { ResolvedOptions } from "../options/resolve.js";
import { makeAdmin, requirePrincipal, resetPassword } from "./admin-password.js";
import { findingLosses, listingRemoved, logDisabled, logLosses, principalFields } from "./effects.js";
import type { Printable } from "./encoding.js";
import { listingDevPrincipals } from "./passwords.js";
import { loadStoreFile, rewriteStoreFile, type StoreFile } from "./store-files.js";
import type { StoredScript } from "./stored-script.js";
import type { Stores } from "./stores.js";

/** Gives each store its first contents, from its file or else from the defaults. One that has some keeps them. */
export async function fillStores(
  stores: Stores,
  hasher: PasswordHasher,
  options: ResolvedOptions,
  log: Log,
): Promise<void> {
  // Both files are checked before anything is written, so that a faulty one changes nothing.
  const { authentication } = stores;
  const { dev, replaceStores, resetPassword: toReset } = options;
  const roles = options.securityStore ? await loadRoles(options.securityStore, options) : undefined;
  const principals = options.authStore
    ? await loadStoreFile("authentication store file", options.authStore, (text) =>
        AuthenticationStore.load(text, hasher),
      )
    : undefined;
  const usesFile = principals && (replaceStores || authentication.isEmpty);
  const expected = usesFile ? principals.value : authentication.value;
  if (toReset) requirePrincipal(expected, toReset);
  if (!dev) refuseDevPasswords(expected, toReset);

  await fillSecurity(stores, roles, options, log);
  await fillAuthentication(stores, principals, options, log);
  // A file that is the same as the store gets the new password too, or the next start from it would bring back the old.
  const resetsFile = toReset && principals && String(principals.value) === String(authentication.value);
  if (toReset) await resetPassword(stores, toReset, options, log);
  // Another node may have filled the store first.
  if (!dev) refuseDevPasswords(authentication.value);

  if (resetsFile)
    await saveHashes(principals, authentication.value, "the file still holds the old password", log);
  else if (principals?.value.loadedClearText)
    await saveHashes(principals, principals.value, "the file still holds passwords", log);
  logDisabled(log, {}, finish(authentication.value.disabledInSteps()));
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

async function fillSecurity(
  { security }: Stores,
  roles: StoreFile<SecurityStore> | undefined,
  options: ResolvedOptions,
  log: Log,
): Promise<void> {
  const { pathRule } = options;
  if (roles) {
    const replaced = await useFile(security, roles, options, log);
    if (replaced) logLosses(log, { file: roles.file }, finish(findingLosses(replaced, roles.value)));
  } else if (security.isEmpty)
    await security.fill(SecurityStore.empty(pathRule).apply(STOCK_SECURITY_SCRIPT));
  if (pathRule && pathRule !== security.value.pathRule) {
    log.warn(
      { pathRule: security.value.pathRule },
      "the stored path rule stays; --path-rule is for a new store, and `effuse security convert` for this one",
    );
  }
}

async function fillAuthentication(
  stores: Stores,
  principals: StoreFile<AuthenticationStore> | undefined,
  options: ResolvedOptions,
  log: Log,
): Promise<void> {
  const { authentication } = stores;
  if (principals) {
    const replaced = await useFile(authentication, principals, options, log);
    const removed = replaced ? finish(listingRemoved(replaced, principals.value)) : [];
    if (removed.length > 0)
      log.warn({ file: principals.file, ...principalFields(removed) }, "--replace-stores removed principals");
  } else if (authentication.isEmpty && options.dev)
    await authentication.fill(await authentication.value.apply(STOCK_AUTHENTICATION_SCRIPT));
  else if (authentication.isEmpty) await makeAdmin(stores, options, log);
}

/** Gives what the file replaced, if anything. */
async function useFile<Value extends Printable>(
  store: StoredScript<Value>,
  { file, value }: StoreFile<Value>,
  { replaceStores }: ResolvedOptions,
  log: Log,
): Promise<Value | undefined> {
  if ((await store.fill(value)) || String(store.value) === String(value)) return undefined;
  if (!replaceStores) {
    log.warn({ file }, "the store is not empty, so the file is not used; see --replace-stores");
    return undefined;
  }
  const replaced = store.value;
  await store.replace(value);
  return replaced;
}

/** Writes a store's hashes into the file that it came from, or else logs `warning`. */
async function saveHashes(
  source: StoreFile<object>,
  store: AuthenticationStore,
  warning: string,
  log: Log,
): Promise<void> {
  const { file, text } = source;
  await rewriteStoreFile(source, await store.editsFor(text)).then(
    () => log.info({ file }, "the file's passwords were replaced by hashes"),
    ({ message }) => log.warn({ file, problem: message }, warning),
  );
}

function refuseDevPasswords(store: AuthenticationStore, except?: string): void {
  const names = finish(listingDevPrincipals(store))
    .filter((name) => name !== except)
    .map((name) => JSON.stringify(name));
  if (names.length === 0) return;
  throw new ConfigurationError(
    `The authentication store holds the well-known --dev password, for ${names.join(", ")}. ` +
      "Start with --dev and change or remove each, or give new principals with --auth-store and --replace-stores",
  );
}
