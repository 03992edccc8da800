import { AccessDeniedError, EffuseError, HandlerConflictError, RequestTimeoutError } from "@effuse/errors";
import { createRelay, HandlerTable, type Host, needs, type ServerSession } from "@effuse/host";
import type { Credentials, Eventually } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { Authenticate, AuthenticationRequest, Verdict } from "@effuse/security-model";

const PERMISSIONS = ["REGISTER_HANDLER", "AUTHENTICATE"] as const;

/** The authenticators that sessions register, on any node. */
export class SessionAuthenticators {
  private readonly connected: HandlerTable<number>;
  // Those whose sessions may yet resume. They are asked last, so that a crashed one fails nobody if it has a twin.
  private readonly disconnected: HandlerTable<number>;
  private readonly registered = new WeakMap<ServerSession, Map<string, Registered>>();
  private readonly relay;

  /** `names` are the places in the chain that sessions may take. */
  constructor(
    private readonly host: Host,
    private readonly names: readonly string[],
  ) {
    this.connected = new HandlerTable(host, "authenticator");
    this.disconnected = new HandlerTable(host, "disconnected authenticator");
    this.relay = createRelay(host, services.authenticate);

    const { gate, events } = host;
    gate.handle(
      services.addAuthenticator,
      needs.global(...PERMISSIONS),
      ({ name, listener }, session) => this.add(session, name, listener),
      "exclusive",
    );
    gate.handle(
      services.removeAuthenticator,
      needs.nothing,
      ({ name }, session) => this.remove(session, name),
      "exclusive",
    );
    for (const event of ["accessChanged", "disconnected", "reconnected"] as const) {
      events.add(event, (session) => {
        for (const [name, entry] of this.registered.get(session) ?? [])
          host.inBackground(() => this.place(session, name, entry));
      });
    }
  }

  /** Asks the session whose turn it is for this name. With none, the name abstains. */
  async ask(name: string, request: AuthenticationRequest, credentials: Credentials): Promise<Verdict> {
    const handler = this.connected.pickAt(name) ?? this.disconnected.pickAt(name);
    if (!handler) return { action: "abstain" };
    const body = {
      principal: request.principal,
      credentials,
      session: request.sessionProperties,
      proposed: request.proposedProperties,
      listener: handler.detail,
    };
    try {
      const options = { timeout: this.host.limits.authenticatorTimeoutMs };
      const answer = await this.relay.request(handler.sessionId, body, options);
      return answer.kind === "allow" ? { action: "allow", changes: answer.changes } : { action: answer.kind };
    } catch (error) {
      throw withoutMessage(`Session ${handler.sessionId}`, error);
    }
  }

  private async add(session: ServerSession, name: string, listener: number): Promise<void> {
    if (!this.names.includes(name)) {
      throw new AccessDeniedError(
        `The authentication chain has no place named ${JSON.stringify(name)} for an authenticator. ` +
          `It has: ${this.names.join(", ") || "none"}`,
      );
    }
    const entries = this.registered.get(session) ?? new Map<string, Registered>();
    if (entries.has(name))
      throw new HandlerConflictError(
        `This session's authenticator ${JSON.stringify(name)} is already registered`,
      );
    const entry: Registered = { listener };
    this.registered.set(session, entries.set(name, entry));
    try {
      await this.place(session, name, entry);
    } catch (error) {
      entries.delete(name);
      throw error;
    }
  }

  private remove(session: ServerSession, name: string): Eventually<void> {
    const entries = this.registered.get(session);
    const table = entries?.get(name)?.table;
    entries?.delete(name);
    return table?.remove(session, name);
  }

  /** An authenticator sees passwords and hands out roles, so it is in no table while it lacks the right to. */
  private async place(session: ServerSession, name: string, entry: Registered): Promise<void> {
    const permitted =
      !session.closed && PERMISSIONS.every((permission) => session.access.hasGlobal(permission));
    const previous = entry.table;
    const next = permitted ? (session.connected ? this.connected : this.disconnected) : undefined;
    if (next === previous) return;
    // Added before it is removed, so that no node sees the name empty in between.
    const added = next?.add(session, name, entry.listener);
    entry.table = next;
    await Promise.all([added, previous?.remove(session, name)]);
  }
}

interface Registered {
  readonly listener: number;
  table?: HandlerTable<number>;
}

/** Holds an authenticator of this process to the time that a session's gets. */
export function inProcess({ clock, limits }: Host, authenticator: Authenticate): Authenticate {
  return (request) =>
    new Promise<Verdict>((resolve, reject) => {
      const cancel = clock.after(limits.authenticatorTimeoutMs, () => reject(new RequestTimeoutError("")));
      new Promise<Verdict>((answer) => answer(authenticator(request))).then(resolve, reject).finally(cancel);
    }).catch((error) => {
      throw withoutMessage("The authenticator", error);
    });
}

/** An authenticator's own words could quote the password, so only the kind of its failure may be logged. */
function withoutMessage(who: string, error: unknown): Error {
  if (error instanceof RequestTimeoutError)
    return new Error(`${who} did not answer within authenticatorTimeoutMs`);
  if (error instanceof EffuseError) return new Error(`${who} failed with ${error.code}`);
  if (!(error instanceof Error)) return new Error(`${who} threw a ${typeof error}`);
  const place = /^\s+at .*:\d+\)?$/m.exec(error.stack?.replace(error.message, "") ?? "")?.[0].trim() ?? "";
  return new Error(`${who} threw ${error.name} ${place}`);
}
