import type { Host } from "@effuse/host";
import { AuthenticationStore, type PasswordHasher, SecurityStore } from "@effuse/security-model";
import { Rights } from "./rights.js";
import { serveStoreChanges } from "./store-changes.js";
import { serveStoreQueries } from "./store-queries.js";
import { StoredScript } from "./stored-script.js";

/** The two stores, and what the first lets each set of roles do. */
export interface Stores {
  readonly security: StoredScript<SecurityStore>;
  readonly authentication: StoredScript<AuthenticationStore>;
  readonly rights: Rights;
}

// A security store of this size is read in about 20 ms.
const READ_AT_ONCE_BYTES = 128 * 1024;

/** Attaches both stores to a host that has not started, with the services that read and change them. */
export function addStores(host: Host, hasher: PasswordHasher, dev: boolean): Stores {
  const rights = new Rights(SecurityStore.empty(), host.limits.maxRequestSteps);
  const stores: Stores = {
    rights,
    security: new StoredScript(host, {
      name: "security",
      empty: rights.store,
      // A change of rights then keeps its place among the writes that follow it.
      readAtOnceBytes: READ_AT_ONCE_BYTES,
      restoring: SecurityStore.loadInSteps,
      changed(store) {
        rights.use(store);
        host.outdateAccess();
      },
      *spreading() {
        for (const session of host.sessions.values()) {
          yield* rights.resolving(session.roles);
          yield void session.confirmAccess();
        }
      },
    }),
    authentication: new StoredScript(host, {
      name: "authentication",
      empty: AuthenticationStore.empty(hasher),
      // Even a small one may have costly patterns. Only logins use it, and they wait until it has been read.
      readAtOnceBytes: 0,
      restoring: (text, current) => current.restoreInSteps(text),
    }),
  };
  serveStoreQueries(host, stores);
  serveStoreChanges(host, stores, dev);
  return stores;
}
