import { InvalidDataError } from "@effuse/errors";
import { type Access, finish, type Steps, Work } from "@effuse/host";
import type { Access as Resolved, SecurityStore } from "@effuse/security-model";
import { eachRole, type TopicSelector } from "@effuse/selectors";

// About 5 ms. A refusal whose hint would take longer goes without it.
const HINT_STEPS = 100_000;

/** What one `$Roles` text may do. It answers by the store in force, even before its holder has heard of a change. */
class LiveAccess implements Access {
  constructor(
    private readonly rights: Rights,
    private readonly roles: string,
    private store: SecurityStore,
    private resolved: Resolved,
  ) {}

  private get current(): Resolved {
    if (this.store !== this.rights.store) {
      this.resolved = this.rights.accessOf(this.roles).resolved;
      this.store = this.rights.store;
    }
    return this.resolved;
  }

  hasGlobal(permission: Parameters<Access["hasGlobal"]>[0]): boolean {
    return this.current.hasGlobal(permission);
  }

  hasPath(permission: Parameters<Access["hasPath"]>[0], path: string): boolean {
    return this.current.hasPath(permission, path);
  }

  canSelect(selector: TopicSelector, work = new Work(this.rights.maxRequestSteps)): boolean {
    return this.current.canSelect(selector, work);
  }

  explain(permission: Parameters<Access["explain"]>[0], path?: string): { readonly sentence: string } {
    return this.current.explain(permission, path);
  }

  isRefusedByPathRule(permission: Parameters<Access["hasPath"]>[0], where: string | TopicSelector): boolean {
    try {
      return this.current.isRefusedByPathRule(permission, where, new Work(HINT_STEPS));
    } catch (error) {
      if (error instanceof InvalidDataError) return false;
      throw error;
    }
  }
}

/** Resolves roles by the security store in force. All who have the same roles share the result, while any holds it. */
export class Rights {
  private shared = new Map<string, WeakRef<LiveAccess>>();
  private readonly unheld = new FinalizationRegistry<string>((roles) => {
    if (!this.shared.get(roles)?.deref()) this.shared.delete(roles);
  });

  constructor(
    public store: SecurityStore,
    readonly maxRequestSteps: number,
  ) {}

  /** Puts a store in force for everyone at once. */
  use(store: SecurityStore): void {
    this.store = store;
    this.shared = new Map();
  }

  accessOf(roles: string): LiveAccess {
    return this.shared.get(roles)?.deref() ?? finish(this.resolving(roles));
  }

  /** Makes the next {@link accessOf} of these roles quick, however many they are or include. */
  *resolving(roles: string): Steps<LiveAccess> {
    const { store, shared } = this;
    const known = shared.get(roles)?.deref();
    if (known) return known;
    const access = new LiveAccess(this, roles, store, yield* store.accessInSteps(eachRole(roles)));
    shared.set(roles, new WeakRef(access));
    this.unheld.register(access, roles);
    return access;
  }
}
