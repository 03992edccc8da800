/** What `changeStore` is to do. */
export interface StoreChange {
  readonly store: "security" | "authentication";
  /**
   * `apply` runs the script. `restore` puts it, as a store file, in the place of the store. `keepAnswers` and
   * `dropIsolation` convert the security store to the `per-role` rule, and take no script.
   */
  readonly action: "apply" | "restore" | "keepAnswers" | "dropIsolation";
  readonly script?: string;
  /** Gives the effect and changes nothing. Needs VIEW_SECURITY too. */
  readonly dryRun?: boolean;
}

/** What one role gains and loses in one place. */
export interface RoleEffect {
  readonly role: string;
  /** The top of the branch; empty for default path permissions, and absent for global ones. */
  readonly path?: string | undefined;
  readonly gained: readonly string[];
  readonly lost: readonly string[];
}

/** What a {@link StoreChange} did, or would do. Without VIEW_SECURITY, it names nothing that is in the stores. */
export interface StoreEffect {
  /** What roles lose although the change does not name them there. */
  readonly losses: readonly RoleEffect[];
  /** What every role gains and loses. It is empty for a script that was applied. */
  readonly changes: readonly RoleEffect[];
  /** Other effects, such as on principals, as sentences. */
  readonly notes: readonly string[];
  /** False if the lists were cut short. */
  readonly complete: boolean;
}
