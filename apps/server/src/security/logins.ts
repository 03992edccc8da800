import { RequestTimeoutError } from "@effuse/errors";
import { type Host, type Payer, sizeOfProperties } from "@effuse/host";
import { type Credentials, systemClock } from "@effuse/protocol";
import {
  type Authenticate,
  type AuthenticationStore,
  authenticate,
  type PasswordCheck,
  type RunSteps,
} from "@effuse/security-model";
import { afterUnlessIdle } from "@effuse/wire";
import type { CatchUp } from "../stores/backend.js";
import { inProcess, SessionAuthenticators } from "./authenticators.js";
import { Failures, networkOf, sourceOf } from "./failures.js";
import type { Asker } from "./fair-queue.js";
import { guarded } from "./guarded.js";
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

interface Allowance {
  readonly properties: Properties;
  /** The store that let it in, unless another handler did. */
  readonly allowedBy: AuthenticationStore | undefined;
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
    for (const { reading } of [this.stores.security, this.stores.authentication]) if (reading) await reading;
    if (login.isGone()) return undefined;

    const outcome = await this.decide(login, {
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
    const hash = this.stores.authentication.value.hashOf(principal);
    const who = (principal === "" || hash !== undefined) && { principal };
    const why = hash === this.passwords.disabledHash && { needsPassword: true };
    const level = outcome.problem === undefined ? "info" : "warn";
    this.host.log[level]({ address, ...who, ...outcome, ...why }, "authentication refused");
    return undefined;
  }

  /** A password or roles that an administrator changes while the chain runs must not be the ones that count. */
  private async decide(login: Login, asker: Asker): Promise<Properties | Refusal> {
    const { security, authentication, rights } = this.stores;
    const check = (): void => {
      if (login.isGone()) throw new RequestTimeoutError("The login was given up");
    };
    const run: RunSteps = (steps) => this.host.scheduler.run(guarded(steps, check), { session: login.payer });
    try {
      for (;;) {
        const defaultRoles = security.value.defaultRoles(login.principal);
        const outcome = await this.runChain(login, asker, defaultRoles, run);
        if ("reason" in outcome) return outcome;
        const { properties, allowedBy } = outcome;
        await run(rights.resolving(properties.get("$Roles") ?? ""));
        const isCurrent =
          (!allowedBy || allowedBy === authentication.value) &&
          areEqual(defaultRoles, security.value.defaultRoles(login.principal));
        if (isCurrent) return properties;
      }
    } catch (error) {
      if (login.isGone()) return { reason: "gone" };
      throw error;
    }
  }

  private async runChain(
    login: Login,
    asker: Asker,
    defaultRoles: string[],
    run: RunSteps,
  ): Promise<Allowance | Refusal> {
    const { principal, credentials } = login;
    const { authentication } = this.stores;
    let allowedBy: AuthenticationStore | undefined;
    // An unknown principal must cost what a wrong password does, but only if no later handler lets it in.
    let unchecked: string | undefined;
    const check: PasswordCheck = async (password, hash) => {
      if (hash !== undefined)
        return this.passwords.check(asker, password, hash, this.failures.isFamiliar(asker.source));
      unchecked = password;
      return false;
    };
    const systemHandler: Authenticate = async (request) => {
      for (;;) {
        // Asking again here spares the handlers before this one.
        const store = authentication.value;
        const verdict = await store.authenticateWith(check, run)(request);
        if (verdict.action !== "allow") return verdict;
        allowedBy = store;
        if (store === authentication.value) return verdict;
      }
    };
    const handlers = this.chain.map(({ name, local }): Authenticate => {
      if (name === SYSTEM_HANDLER) return systemHandler;
      return local ?? ((request) => this.remote.ask(name, request, credentials));
    });
    const outcome = await authenticate(
      handlers,
      {
        principal,
        credentials: plainCredentials(credentials),
        defaultRoles,
        sessionProperties: login.properties,
        proposedProperties: login.proposed,
      },
      run,
    );

    if (outcome.allowed) {
      const { properties } = outcome;
      const handler = this.chain[outcome.handler].name;
      if (Number(properties.get("$ExpiryTime")) <= this.host.clock.now())
        return { reason: "expired", handler };
      const most = this.host.limits.maxPropertiesBytes;
      if (sizeOfProperties(properties) > most)
        return {
          reason: "failed",
          handler,
          problem: `The properties are too large; maxPropertiesBytes is ${most}`,
        };
      return { properties, allowedBy: handler === SYSTEM_HANDLER ? allowedBy : undefined };
    }
    if (unchecked !== undefined) await this.passwords.pretend(asker, principal, unchecked);
    return {
      reason: outcome.reason,
      ...("handler" in outcome && { handler: this.chain[outcome.handler].name }),
      ...("error" in outcome && { problem: (outcome.error as Error).message }),
    };
  }
}

const areEqual = (one: readonly string[], other: readonly string[]): boolean =>
  one.length === other.length && one.every((role, index) => role === other[index]);

function plainCredentials({ kind, data }: Credentials): string | Uint8Array | null {
  if (kind === "none") return null;
  return kind === "password" ? Buffer.from(data).toString() : data;
}
