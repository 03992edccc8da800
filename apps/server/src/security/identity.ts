import { type Host, needs, nodeOf } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { GlobalPermission, PathPermission } from "@effuse/security-model";
import { soon } from "@effuse/wire";

/** Serves what a session may know about who it is, and the revoking of its authentication. */
export function addIdentity(host: Host): void {
  serveQueries(host);
  serveRevocation(host);
}

const realOnes = <Name>(permissions: object): Name[] =>
  Object.values(permissions).filter((name) => !name.startsWith("UNKNOWN_"));

function serveQueries({ gate }: Host): void {
  gate.handle(services.getOwnProperties, needs.nothing, (_request, session) => {
    const properties = session.pickProperties(["*F"]);
    properties.delete("$Roles");
    return properties;
  });
  gate.handle(services.getGlobalPermissions, needs.nothing, (_request, { access }) =>
    realOnes<GlobalPermission>(GlobalPermission).filter((permission) => access.hasGlobal(permission)),
  );
  gate.handle(services.getPathPermissions, needs.nothing, ({ path }, { access }) =>
    realOnes<PathPermission>(PathPermission).filter((permission) => access.hasPath(permission, path)),
  );
}

function serveRevocation(host: Host): void {
  const close = (id: string): void =>
    host.requireSession(id).close("REVOKED", "Its authentication was revoked");
  const revoke = host.cluster.operation("revoke", close);
  host.gate.handle(
    services.revokeAuthentication,
    needs.global("MODIFY_SESSION", "AUTHENTICATE"),
    ({ sessionId }, session) => {
      if (sessionId !== session.id) return revoke.at(nodeOf(sessionId), sessionId);
      // A session that revokes itself gets this answer first, and no later request of its is carried out.
      session.holdRequests();
      soon(() => session.closed || close(sessionId));
    },
    "exclusive",
  );
}
