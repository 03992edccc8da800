import { EffuseError, InvalidDataError, RequestTimeoutError } from "@effuse/errors";
import { type Host, needs, type ServerSession } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { rolesToString, stringToRoles } from "@effuse/selectors";
import { monotonicNow, type RequestOf } from "@effuse/wire";
import type { LoginOrder } from "./login-order.js";
import type { Logins } from "./logins.js";

type Reauthentication = RequestOf<typeof services.reauthenticate>;
type Properties = ReadonlyMap<string, string>;

// As much as a connection's URL can carry. More could fill the queue of the authenticator that it is sent to.
const MAX_LOGIN_LENGTH = 64 * 1024;

/** Serves a session's change of its own principal. */
export function serveReauthentication(
  { gate, clock, limits, log }: Host,
  logins: Logins,
  order: LoginOrder,
): void {
  async function attempt(request: Reauthentication, session: ServerSession): Promise<boolean> {
    const deadline = monotonicNow(clock) + limits.handshakeTimeoutMs;
    const isGone = (): boolean => session.closed || monotonicNow(clock) >= deadline;
    const before = session.properties;
    const granted = await logins.attempt({ ...request, properties: before, payer: session, isGone });
    if (granted) {
      session.setProperties(withChangesSince(before, session.properties, granted), { ownLogin: true });
      log.debug({ session: session.id, principal: session.principal }, "session reauthenticated");
    } else if (isGone()) {
      throw new RequestTimeoutError(
        `Authentication took too long; handshakeTimeoutMs is ${limits.handshakeTimeoutMs}`,
      );
    }
    return granted !== undefined;
  }

  function inTurn(request: Reauthentication, session: ServerSession): Promise<boolean> {
    checkLength(request);
    return order.inTurn(session, () => attempt(request, session));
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

/**
 * What a login has `granted`, with the changes that other sessions made while it was under way. Roles and user
 * properties were meant for the principal of that time, so they do not pass to another.
 */
function withChangesSince(before: Properties, now: Properties, granted: Properties): Properties {
  if (now === before) return granted;
  const isSamePrincipal = granted.get("$Principal") === before.get("$Principal");
  const merged = new Map(granted);
  if (isSamePrincipal) for (const key of before.keys()) if (!now.has(key)) merged.delete(key);
  for (const [key, value] of now) {
    if (value === before.get(key)) continue;
    if (key !== "$Roles") {
      if (isSamePrincipal || key.startsWith("$")) merged.set(key, value);
    } else if (isSamePrincipal) merged.set(key, mergeRoles(before, now, granted));
    else {
      throw new EffuseError(
        "COMMUNICATION_FAILURE",
        "This session's roles were changed while it authenticated, so its principal is unchanged; try again",
      );
    }
  }
  return merged;
}

function mergeRoles(...versions: [before: Properties, now: Properties, granted: Properties]): string {
  const [before, now, merged] = versions.map((properties) => stringToRoles(properties.get("$Roles") ?? ""));
  for (const role of before) if (!now.has(role)) merged.delete(role);
  for (const role of now) if (!before.has(role)) merged.add(role);
  return rolesToString(merged);
}
