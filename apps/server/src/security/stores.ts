import { type ErrorReport, InvalidScriptError } from "@effuse/errors";
import { type Host, needs, type ServerSession } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { AuthenticationStore, type PasswordHasher, SecurityStore } from "@effuse/security-model";
import { StoredScript } from "./stored-script.js";

/** The two stores. */
export interface Stores {
  readonly security: StoredScript<SecurityStore>;
  readonly authentication: StoredScript<AuthenticationStore>;
}

/** Attaches both stores to a host that has not started, with the services that read and change them. */
export function addStores(host: Host, hasher: PasswordHasher): Stores {
  const stores: Stores = {
    security: new StoredScript(host, {
      name: "security",
      empty: SecurityStore.empty(),
      restore: SecurityStore.load,
      changed() {
        for (const session of host.sessions.values()) session.refreshAccess();
      },
    }),
    authentication: new StoredScript(host, {
      name: "authentication",
      empty: AuthenticationStore.empty(hasher),
      restore: (script) => AuthenticationStore.restore(script, hasher),
    }),
  };
  serveQueries(host, stores);
  serveUpdates(host, stores);
  return stores;
}

function serveQueries({ gate }: Host, { security, authentication }: Stores): void {
  gate.handle(services.getSecurityStore, needs.global("VIEW_SECURITY"), () => {
    const { anonymous, named, roles, isolatedPaths } = security.value.configuration();
    return {
      anonymousRoles: anonymous,
      namedRoles: named,
      isolatedPaths,
      roles: roles.map((role) => ({
        ...role,
        paths: new Map(Object.entries(role.topic)),
        includes: role.roles,
        lockedBy: role.lockingPrincipal,
      })),
    };
  });

  gate.handle(services.getSecurityScript, needs.global("VIEW_SECURITY"), () => String(security.value));

  gate.handle(services.getAuthenticationStore, needs.global("VIEW_SECURITY"), () => {
    const { principals, anonymous, trustedClientProposedProperties } = authentication.value.configuration();
    return {
      principals: principals.map((principal) => ({ ...principal, lockedBy: principal.lockingPrincipal })),
      anonymousAction: anonymous.action,
      anonymousRoles: anonymous.roles,
      trusted: new Map(
        Object.entries(trustedClientProposedProperties).map(([key, check]) => [
          key,
          "regex" in check ? { ...check, kind: "matches" as const } : { ...check, kind: "values" as const },
        ]),
      ),
    };
  });
}

function serveUpdates({ gate, limits, log }: Host, stores: Stores): void {
  const updater =
    (store: keyof Stores) =>
    async (
      { script }: { script: string },
      { id, principal }: ServerSession,
    ): Promise<readonly ErrorReport[]> => {
      const options = { principal, maxLength: limits.maxScriptBytes, maxPathLength: limits.maxPathBytes };
      try {
        if (store === "security") await stores.security.update((current) => current.apply(script, options));
        else await stores.authentication.update((current) => current.apply(script, options));
      } catch (error) {
        if (error instanceof InvalidScriptError) return error.reports;
        throw error;
      }
      log.info({ session: id, principal, store }, "store updated");
      return [];
    };

  // Exclusive, so that the session's later requests are judged by the store that it has just written.
  const permission = needs.global("MODIFY_SECURITY");
  gate.handle(services.updateSecurityStore, permission, updater("security"), "exclusive");
  gate.handle(services.updateAuthenticationStore, permission, updater("authentication"), "exclusive");
}
