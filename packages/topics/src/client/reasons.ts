import { sharedConstant } from "@effuse/errors";

/** Why a topic was unsubscribed. Compare it with the members of `topics.UnsubscribeReason`. */
export interface UnsubscribeReason {
  /** Reasons that arise inside the client have none. */
  readonly id: number | undefined;
  readonly reason: string;
}

/** Why a topic was not added. Compare its `id` with that of the error from `topics.add`. */
export interface TopicAddFailReason {
  readonly id: number;
  readonly reason: string;
}

/** The stock client's older names for why an update failed. Errors carry the ids of `errors` instead. */
export type UpdateFailReason = TopicAddFailReason;

type Reasons<Name extends string, Id> = Readonly<
  Record<Name, { readonly id: Id; readonly reason: string }> & Record<number, Name>
>;

/** Each reason by name, and each name by number. */
function reasons<Name extends string, Id extends number | undefined>(
  ids: Record<Name, Id>,
): Reasons<Name, Id> {
  const entries = Object.entries<Id>(ids).flatMap(([name, id]) => {
    const words = name[0] + name.slice(1).toLowerCase().replaceAll("_", " ");
    const reason = [name, sharedConstant(`TopicReason.${name}.${id}`, { id, reason: words })];
    return id === undefined ? [reason] : [reason, [id, name]];
  });
  return Object.fromEntries(entries);
}

/** Every {@link UnsubscribeReason}. */
export const UnsubscribeReason = /* @__PURE__ */ reasons({
  SUBSCRIPTION_REFRESH: undefined,
  /** A fallback stream lost the topic to a stream with a selector. */
  STREAM_CHANGE: undefined,
  /** This session unsubscribed. */
  REQUESTED: 0,
  /** Another session unsubscribed this one. */
  CONTROL: 1,
  REMOVED: 2,
  /** The session may no longer read the topic. */
  AUTHORIZATION: 3,
  UNKNOWN_UNSUBSCRIBE_REASON: 4,
  /** The session fell behind, and the topic's conflation policy is `unsubscribe`. */
  BACK_PRESSURE: 5,
  BRANCH_MAPPINGS: 6,
});

/** Every {@link TopicAddFailReason}. */
export const TopicAddFailReason = /* @__PURE__ */ reasons({
  EXISTS: 1,
  EXISTS_MISMATCH: 2,
  INVALID_DETAILS: 4,
  PERMISSIONS_FAILURE: 7,
  UNEXPECTED_ERROR: 9,
  CLUSTER_REPARTITION: 10,
  EXCEEDED_LICENSE_LIMIT: 11,
  EXISTS_INCOMPATIBLE: 14,
  INVALID_NAME: 15,
});

/** Every {@link UpdateFailReason}. */
export const UpdateFailReason = /* @__PURE__ */ reasons({
  INCOMPATIBLE_UPDATE: 1,
  UPDATE_FAILED: 2,
  MISSING_TOPIC: 4,
  DELTA_WITHOUT_VALUE: 8,
  CLUSTER_REPARTITION: 9,
  INCOMPATIBLE_STATE: 10,
  UNSATISFIED_CONSTRAINT: -1,
  INVALID_UPDATE_STREAM: -2,
});
