import { AccessDeniedError, EffuseError, HandlerConflictError, RequestTimeoutError } from "@effuse/errors";
import {
  type Directory,
  type Host,
  needs,
  nodeOf,
  type Operation,
  type Registration,
  requirePropertiesWithin,
  type ServerSession,
  sizeOfProperties,
} from "@effuse/host";
import type { Credentials } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { Authenticate, AuthenticationRequest, Verdict } from "@effuse/security-model";
import type { LoginOrder } from "./login-order.js";
import { PERMISSIONS, type Question, SessionAuthenticator } from "./session-authenticator.js";

/** What every node knows of a session's authenticator. */
interface Listing {
  readonly connected: boolean;
}

interface Registered {
  readonly authenticator: SessionAuthenticator;
  readonly registration: Registration;
}

const keyOf = (sessionId: string, name: string): string => `${sessionId} ${name}`;

/** The authenticators that sessions register, on any node. */
export class SessionAuthenticators {
  /** For each name, by session id. A Map keeps its order, so moving the chosen one to the end makes them take turns. */
  private readonly listed: ReadonlyMap<string, Map<string, Listing>>;
  /** Those of this node's sessions, by key. */
  private readonly registered = new Map<string, Registered>();
  private readonly directory: Directory<Listing>;
  private readonly forward: Operation<[key: string, question: Question], Verdict | undefined>;

  /** `names` are the places in the chain that sessions may take. */
  constructor(
    private readonly host: Host,
    private readonly names: readonly string[],
    private readonly order: LoginOrder,
  ) {
    const { gate, events, cluster } = host;
    this.listed = new Map(names.map((name) => [name, new Map()]));
    this.directory = cluster.directory("authenticators", (key, listing: Listing | undefined) => {
      const split = key.indexOf(" ");
      const listings = this.listed.get(key.slice(split + 1));
      if (listing) listings?.set(key.slice(0, split), listing);
      else listings?.delete(key.slice(0, split));
    });
    // Another node's list may be a moment old, so the session's own node has the last word.
    this.forward = cluster.operation("ask-authenticator", ([key, question]) =>
      this.registered.get(key)?.authenticator.ask(question),
    );

    gate.handle(
      services.addAuthenticator,
      needs.global(...PERMISSIONS),
      ({ name, listener }, session) => this.add(session, name, listener),
      "exclusive",
    );
    gate.handle(
      services.removeAuthenticator,
      needs.nothing,
      ({ name }, { id }) => this.registered.get(keyOf(id, name))?.registration.end(),
      "exclusive",
    );
    events.add("disconnected", (session) => this.connectionChanged(session));
    events.add("reconnected", (session) => this.connectionChanged(session));
  }

  /** Asks the session whose turn it is for this name. With none, the name abstains. */
  async ask(name: string, request: AuthenticationRequest, credentials: Credentials): Promise<Verdict> {
    const { principal, sessionProperties: session, proposedProperties: proposed } = request;
    const question = { principal, credentials, session, proposed };
    const withdrawn = new Set<string>();
    for (let id = this.pick(name, withdrawn); id; id = this.pick(name, withdrawn.add(id))) {
      let verdict: Verdict | undefined;
      try {
        verdict = await this.forward.at(nodeOf(id), [keyOf(id, name), question]);
      } catch (error) {
        throw withoutMessage(`Session ${id}`, error);
      }
      if (verdict?.action === "allow" && verdict.changes instanceof Map)
        requirePropertiesWithin(this.host.limits, sizeOfProperties(verdict.changes));
      if (verdict) return verdict;
    }
    return { action: "abstain" };
  }

  /** One that has lost its connection comes last, so that a crashed one fails nobody if it has a twin. */
  private pick(name: string, except: ReadonlySet<string>): string | undefined {
    const listings = this.listed.get(name);
    let chosen: [string, Listing] | undefined;
    for (const [id, listing] of listings ?? []) {
      if (except.has(id)) continue;
      if (!chosen || listing.connected) chosen = [id, listing];
      if (listing.connected) break;
    }
    if (chosen && listings?.delete(chosen[0])) listings.set(...chosen);
    return chosen?.[0];
  }

  private async add(session: ServerSession, name: string, listener: number): Promise<void> {
    if (!this.names.includes(name)) {
      throw new AccessDeniedError(
        `The authentication chain has no place named ${JSON.stringify(name.slice(0, 200))} for an authenticator. ` +
          `It has: ${this.names.join(", ") || "none"}`,
      );
    }
    const key = keyOf(session.id, name);
    if (this.registered.has(key))
      throw new HandlerConflictError(
        `This session's authenticator ${JSON.stringify(name)} is already registered`,
      );
    const authenticator = new SessionAuthenticator(session, listener, this.host.limits, this.order);
    const registration = session.register({
      name: "authenticator",
      permissions: PERMISSIONS,
      listener,
      dispose: (cause) => {
        this.registered.delete(key);
        authenticator.ended(cause);
        return this.directory.delete(key);
      },
    });
    this.registered.set(key, { authenticator, registration });
    try {
      await this.directory.put(key, { connected: session.connected });
    } catch (error) {
      this.host.inBackground(() => registration.end());
      throw error;
    }
  }

  private connectionChanged({ id, connected }: ServerSession): void {
    for (const name of this.names) {
      const key = keyOf(id, name);
      const authenticator = this.registered.get(key)?.authenticator;
      if (!authenticator) continue;
      this.host.inBackground(() => this.directory.put(key, { connected }));
      if (connected) authenticator.reconnected();
    }
  }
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
