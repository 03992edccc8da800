/** What every feature of a session, such as `session.messages`, has. */
export interface Feature<Owner> {
  /** The session that the feature belongs to. */
  readonly session: Owner;
  /** The same as `session`. */
  getSession(): Owner;
}

/** Lets a feature name its session. The members are not enumerable, so they make no cycle in a log. */
export const featureOf = <Owner, Members>(session: Owner, feature: Members): Members & Feature<Owner> =>
  Object.defineProperties(feature, {
    // A Proxy may wrap a value only if its property is configurable.
    session: { value: session, configurable: true },
    getSession: { value: () => session, configurable: true },
  }) as Members & Feature<Owner>;
