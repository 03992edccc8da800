import type { Access, Host } from "@effuse/protocol/server";
import {
  AuthenticationStore,
  authenticate,
  SecurityStore,
  STOCK_AUTHENTICATION_SCRIPT,
  STOCK_SECURITY_SCRIPT,
} from "@effuse/security-model";
import { stringToRoles } from "@effuse/selectors";
import type { Applicant } from "@effuse/transport-ws/server";
import type { ResolvedOptions } from "../options/resolve.js";
import { scryptHasher } from "./scrypt.js";

/** Who may connect, and what each session may do. */
export class Security {
  private roles: SecurityStore;
  private principals = AuthenticationStore.empty(scryptHasher(8));

  /** Runs before the store opens. */
  constructor(
    private readonly host: Host,
    private readonly options: ResolvedOptions,
  ) {
    this.roles = SecurityStore.empty(options.pathRule);
  }

  /** Runs after the store has opened, and before any client is let in. */
  async start(): Promise<void> {
    if (!this.options.dev) return;
    this.roles = this.roles.apply(STOCK_SECURITY_SCRIPT);
    this.principals = await this.principals.apply(STOCK_AUTHENTICATION_SCRIPT);
  }

  accessOf(roles: string): Access {
    return this.roles.accessFor(stringToRoles(roles));
  }

  /** The properties of a new session, given its fixed ones; or nothing if it is refused. */
  async admit(
    { hello, address }: Applicant,
    fixed: ReadonlyMap<string, string>,
  ): Promise<ReadonlyMap<string, string> | undefined> {
    const { principal, credentials, proposed } = hello;
    const outcome = await authenticate([this.principals.authenticate], {
      principal,
      credentials: credentials.kind === "password" ? Buffer.from(credentials.data).toString() : null,
      defaultRoles: this.roles.defaultRoles(principal),
      sessionProperties: fixed,
      proposedProperties: proposed,
    });
    if (outcome.allowed) return outcome.properties;
    this.host.log.info({ address, reason: outcome.reason }, "authentication refused");
    return undefined;
  }
}
