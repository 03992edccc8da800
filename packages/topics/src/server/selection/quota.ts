import { EffuseError } from "@effuse/errors";
import type { Account, ServerSession } from "@effuse/host";

/** What one session's selections may take, shared by its subscriptions and all its notification listeners. */
export class SelectionQuota {
  selected = 0;
  deselected = 0;
  /** Each added topic is tried against all the entries that share a prefix of it, so those have a lower limit. */
  readonly mostWithOnePrefix: number;

  constructor(
    readonly maxSelections: number,
    readonly account: Account,
  ) {
    this.mostWithOnePrefix = Math.max(1000, Math.floor(maxSelections / 20));
  }

  tooMany(what: string): EffuseError {
    return new EffuseError(
      "COMMUNICATION_FAILURE",
      `This session would have ${what}; maxSelections is ${this.maxSelections}`,
    );
  }
}

/** Each session's quota, made when it first selects. */
export class SelectionQuotas {
  private readonly bySession = new WeakMap<ServerSession, SelectionQuota>();

  constructor(private readonly maxSelections: number) {}

  of(session: ServerSession): SelectionQuota {
    const quota = this.bySession.get(session) ?? new SelectionQuota(this.maxSelections, session.account);
    this.bySession.set(session, quota);
    return quota;
  }
}
