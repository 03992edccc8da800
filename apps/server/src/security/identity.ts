import { EffuseError, InvalidDataError, RequestTimeoutError } from "@effuse/errors";
import { type Host, needs, nodeOf, type ServerSession } from "@effuse/host";
import type { Cancel, RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { GlobalPermission, PathPermission } from "@effuse/security-model";
import type { Logins } from "./logins.js";

type Reauthentication = RequestOf<typeof services.reauthenticate>;

// As much as a connection's URL can carry. More could fill the queue of the authenticator that it is sent to.
const MAX_LOGIN_LENGTH = 64 * 1024;
const MAX_LOGINS_WAITING = 100;

/** Serves what a session may know and change about who it is, and ends it when its authentication ends. */
export function addIdentity(host: Host, logins: Logins): void {
  serveQueries(host);
  serveReauthentication(host, logins);
  serveRevocation(host);
  closeOnExpiry(host);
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

function serveReauthentication({ gate, clock, limits, log }: Host, logins: Logins): void {
  const lines = new WeakMap<ServerSession, { length: number; last: Promise<unknown> }>();

  async function attempt(request: Reauthentication, session: ServerSession): Promise<boolean> {
    const deadline = clock.now() + limits.handshakeTimeoutMs;
    const isGone = (): boolean => session.closed || clock.now() >= deadline;
    const properties = await logins.attempt({ ...request, properties: session.properties, isGone });
    if (properties) {
      session.setProperties(properties);
      log.debug({ session: session.id, principal: session.principal }, "session reauthenticated");
    } else if (isGone()) {
      throw new RequestTimeoutError(
        `Authentication took too long; handshakeTimeoutMs is ${limits.handshakeTimeoutMs}`,
      );
    }
    return properties !== undefined;
  }

  // One session's attempts take turns, so that the last one sent decides. Its other requests go on meanwhile.
  function inTurn(request: Reauthentication, session: ServerSession): Promise<boolean> {
    checkLength(request);
    session.requireRoomToWait();
    const line = lines.get(session) ?? { length: 0, last: Promise.resolve() };
    if (line.length >= MAX_LOGINS_WAITING) {
      throw new EffuseError(
        "COMMUNICATION_FAILURE",
        `This session has reached the limit of ${MAX_LOGINS_WAITING} unanswered reauthentications`,
      );
    }
    line.length++;
    const allowed = line.last.then(() => attempt(request, session)).finally(() => line.length--);
    line.last = allowed.catch(() => {});
    lines.set(session, line);
    return allowed;
  }

  gate.handle(services.reauthenticate, needs.nothing, inTurn);
  gate.handle(services.changePrincipal, needs.nothing, (request, session) =>
    inTurn({ ...request, proposed: new Map() }, session),
  );
}

function checkLength({ principal, credentials, proposed }: Reauthentication): void {
  let length = principal.length + credentials.data.length;
  for (const [key, value] of proposed) length += key.length + value.length;
  if (length <= MAX_LOGIN_LENGTH) return;
  throw new InvalidDataError(
    `The principal, credentials and properties are together longer than the limit of ${MAX_LOGIN_LENGTH}`,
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
      // A session that revokes itself gets its answer first.
      queueMicrotask(() => session.closed || close(sessionId));
    },
  );
}

function closeOnExpiry({ events, clock }: Host): void {
  const timers = new Map<ServerSession, Cancel>();
  function watch(session: ServerSession): void {
    timers.get(session)?.();
    timers.delete(session);
    const expiry = session.properties.get("$ExpiryTime");
    if (expiry === undefined || session.closed) return;
    const expire = (): void => session.close("EXPIRED", "Its authentication expired");
    timers.set(session, clock.after(Math.max(0, Number(expiry) - clock.now()), expire));
  }
  events.add("opened", watch);
  events.add("changed", watch);
  events.add("closed", watch);
}
