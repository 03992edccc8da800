import { type ErrorReport, InvalidScriptError } from "@effuse/errors";
import { type Host, needs, type ServerSession, type Steps } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import {
  AuthenticationStore,
  type PasswordHasher,
  type SecurityApplyOptions,
  SecurityStore,
} from "@effuse/security-model";
import type { Printable } from "./encoding.js";
import { Rights } from "./rights.js";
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
// No command takes more room in a store file than this many times its own length. A hash is the most.
const MOST_GROWTH = 8;

/** Attaches both stores to a host that has not started, with the services that read and change them. */
export function addStores(host: Host, hasher: PasswordHasher): Stores {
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
  // Exclusive, so that the session's later requests are judged by the store that it has just written.
  const permission = needs.global("MODIFY_SECURITY");
  const { gate } = host;
  gate.handle(services.updateSecurityStore, permission, updater(host, stores.security), "exclusive");
  gate.handle(
    services.updateAuthenticationStore,
    permission,
    updater(host, stores.authentication),
    "exclusive",
  );
  return stores;
}

function updater<
  Store extends Printable & { applyInSteps(script: string, options: SecurityApplyOptions): Steps<Store> },
>({ limits, log }: Host, stored: StoredScript<Store>) {
  return async ({ script }: { script: string }, session: ServerSession): Promise<readonly ErrorReport[]> => {
    const { id, principal } = session;
    const options = { principal, maxLength: limits.maxScriptBytes, maxPathLength: limits.maxPathBytes };
    try {
      await stored.update({
        session,
        mostGrowth: MOST_GROWTH * Buffer.byteLength(script),
        applying: (current) => current.applyInSteps(script, options),
        // A script may wait for its turn, and take long. It lasts no longer than the right to send it.
        check() {
          session.requireOpen();
          session.requireGlobal("MODIFY_SECURITY");
        },
      });
    } catch (error) {
      if (error instanceof InvalidScriptError) return error.reports;
      throw error;
    }
    log.info({ session: id, principal, store: stored.name }, "store updated");
    return [];
  };
}
