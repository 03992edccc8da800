import type { Host, Payer } from "@effuse/host";
import { type Credentials, systemClock } from "@effuse/protocol";
import { type Authenticate, authenticate, type PasswordCheck } from "@effuse/security-model";
import { afterUnlessIdle } from "@effuse/wire";
import type { CatchUp } from "../stores/backend.js";
import { inProcess, SessionAuthenticators } from "./authenticators.js";
import { Failures, networkOf, sourceOf } from "./failures.js";
import type { Asker } from "./fair-queue.js";
import type { LoginOrder } from "./login-order.js";
import { type SecurityOptions, SYSTEM_HANDLER } from "./options.js";
import type { Passwords } from "./passwords.js";
import type { Stores } from "./stores.js";

type Properties = ReadonlyMap<string, string>;

/** A new connection, or a session that is authenticating again. */
export interface Login {
  readonly principal: string;
  readonly credentials: Credentials;
  readonly proposed: Properties;
  /** What is known of the session so far. */
  readonly properties: Properties;
  /** The session whose share of the time it takes, if there is one yet. */
  readonly payer?: Payer;
  /** Whether nobody waits for the answer any more. */
  isGone(): boolean;
}

interface Refusal {
  readonly reason: string;
  readonly handler?: string;
  readonly problem?: string;
}

/** Runs the authentication chain, and slows those who keep failing it. */
export class Logins {
  // Real time: a test's clock may be standing still, and a delayed login would then wait for ever.
  private readonly failures = new Failures(systemClock);
  private readonly chain: readonly { name: string; local?: Authenticate }[];
  private readonly remote: SessionAuthenticators;

  constructor(
    private readonly host: Host,
    private readonly stores: Stores,
    private readonly passwords: Passwords,
    order: LoginOrder,
    { authChain = [], authenticators = {} }: SecurityOptions,
    private readonly catchUp?: CatchUp,
  ) {
    // Under one name, the authenticator of this process is asked before a session's.
    this.chain = authChain.flatMap((name) =>
      Object.hasOwn(authenticators, name)
        ? [{ name, local: inProcess(host, authenticators[name]) }, { name }]
        : [{ name }],
    );
    this.remote = new SessionAuthenticators(
      host,
      authChain.filter((name) => name !== SYSTEM_HANDLER),
      order,
    );
  }

  /** All the properties that the session is to have, or nothing if it is refused. */
  async attempt(login: Login): Promise<Properties | undefined> {
    const { principal } = login;
    const address = login.properties.get("$ClientIP") ?? "";
    const network = networkOf(address);
    const source = sourceOf(network, principal);

    // The wait comes first. A guesser who could tell a wrong password by its wait would just hang up.
    const delayMs = this.failures.delayMs(source);
    if (delayMs > 0) await new Promise<void>((resolve) => afterUnlessIdle(delayMs, resolve));
    // Before the chain, so that no wait comes between a password's check and its session.
    if (this.catchUp) await this.catchUp();
    if (login.isGone()) return undefined;

    const outcome = await this.runChain(login, {
      address: network,
      source,
      get gone() {
        return login.isGone();
      },
    });
    const refused = "reason" in outcome;
    this.failures.record(source, !refused);
    if (!refused) return outcome;
    if (login.isGone()) return undefined;
    // People type passwords into the wrong field, so only a name that the store knows is logged.
    const known = principal === "" || this.stores.authentication.value.hashOf(principal) !== undefined;
    const level = outcome.problem === undefined ? "info" : "warn";
    this.host.log[level]({ address, ...(known && { principal }), ...outcome }, "authentication refused");
    return undefined;
  }

  private async runChain(login: Login, asker: Asker): Promise<Properties | Refusal> {
    const { principal, credentials } = login;
    // An unknown principal must cost what a wrong password does, but only if no later handler lets it in.
    let unchecked: string | undefined;
    const check: PasswordCheck = async (password, hash) => {
      if (hash !== undefined)
        return this.passwords.check(asker, password, hash, this.failures.isFamiliar(asker.source));
      unchecked = password;
      return false;
    };
    const handlers = this.chain.map(({ name, local }): Authenticate => {
      if (name === SYSTEM_HANDLER) return this.systemHandler(check);
      return local ?? ((request) => this.remote.ask(name, request, credentials));
    });
    const outcome = await authenticate(handlers, {
      principal,
      credentials: plainCredentials(credentials),
      defaultRoles: this.stores.security.value.defaultRoles(principal),
      sessionProperties: login.properties,
      proposedProperties: login.proposed,
    });

    if (outcome.allowed) {
      const expired = Number(outcome.properties.get("$ExpiryTime")) <= this.host.clock.now();
      return expired ? { reason: "expired", handler: this.chain[outcome.handler].name } : outcome.properties;
    }
    if (unchecked !== undefined) await this.passwords.pretend(asker, principal, unchecked);
    return {
      reason: outcome.reason,
      ...("handler" in outcome && { handler: this.chain[outcome.handler].name }),
      ...("error" in outcome && { problem: (outcome.error as Error).message }),
    };
  }

  private systemHandler(check: PasswordCheck): Authenticate {
    const { authentication } = this.stores;
    return async (request) => {
      for (;;) {
        // A password that was changed while it waited to be checked must not let anyone in.
        const store = authentication.value;
        const verdict = await store.authenticateWith(check)(request);
        if (verdict.action !== "allow" || store === authentication.value) return verdict;
      }
    };
  }
}

function plainCredentials({ kind, data }: Credentials): string | Uint8Array | null {
  if (kind === "none") return null;
  return kind === "password" ? Buffer.from(data).toString() : data;
}
