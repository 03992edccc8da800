import type { Access, Host, Steps } from "@effuse/host";
import type { Applicant } from "@effuse/transport-ws/server";
import type { ResolvedOptions } from "../options/resolve.js";
import type { CatchUp } from "../stores/backend.js";
import { type Arrangement, arrange, rolesThatModifyTopics } from "./arrangement.js";
import { closeOnExpiry } from "./expiry.js";
import { fillStores } from "./first-start.js";
import { addIdentity } from "./identity.js";
import { LoginOrder } from "./login-order.js";
import { Logins } from "./logins.js";
import { checkSecurityOptions } from "./options.js";
import { Passwords } from "./passwords.js";
import { serveReauthentication } from "./reauthentication.js";
import { addStores, type Stores } from "./stores.js";

/** Who may connect, and what each session may do. */
export class Security {
  private readonly passwords: Passwords;
  private readonly stores: Stores;
  private readonly logins: Logins;

  /** Runs before the store opens. */
  constructor(
    private readonly host: Host,
    private readonly options: ResolvedOptions,
    catchUp?: CatchUp,
  ) {
    checkSecurityOptions(options);
    this.passwords = new Passwords(options.dev === true);
    this.stores = addStores(host, this.passwords, options.dev === true);
    const order = new LoginOrder();
    this.logins = new Logins(host, this.stores, this.passwords, order, options, catchUp);
    serveReauthentication(host, this.logins, order);
    addIdentity(host);
    closeOnExpiry(host);
    host.events.add("stopping", () => this.passwords.stop());
  }

  /** Runs after the store has opened, and before any client is let in. */
  start(): Promise<void> {
    return fillStores(this.stores, this.passwords, this.options, this.host.log);
  }

  accessOf(roles: string): Access {
    return this.stores.rights.accessOf(roles);
  }

  /** The roles that have MODIFY_TOPIC anywhere. */
  rolesThatModifyTopics(): string[] {
    return rolesThatModifyTopics(this.stores);
  }

  /** Adds a test's principals, and applies its security script. */
  arrange(arrangement: Arrangement): Promise<void> {
    return arrange(this.stores, this.passwords, arrangement);
  }

  /** Makes the next {@link accessOf} of these roles quick. */
  resolving(roles: string): Steps<unknown> {
    return this.stores.rights.resolving(roles);
  }

  /** The properties of a new session, given its fixed ones; or nothing if it is refused. */
  admit(
    applicant: Applicant,
    fixed: ReadonlyMap<string, string>,
  ): Promise<ReadonlyMap<string, string> | undefined> {
    return this.logins.attempt({ ...applicant.hello, properties: fixed, isGone: () => applicant.gone });
  }
}
