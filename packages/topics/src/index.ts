/** @module @effuse/topics */

export type { Selectors } from "./client/arguments.js";
export {
  type PartialJSON,
  type UpdateConstraint,
  type UpdateConstraintFactory,
  UpdateConstraintOperator,
  updateConstraints,
} from "./client/constraints.js";
export { FetchRequest } from "./client/fetch-request.js";
export type { FetchResult, TopicResult } from "./client/fetch-result.js";
export {
  locks,
  type SessionLock,
  type SessionLockOptions,
  SessionLockScope,
  SessionLocks,
} from "./client/lifecycle/locks.js";
export type { MissingTopicHandler, MissingTopicNotification } from "./client/lifecycle/missing-topics.js";
export {
  type TopicNotificationListener,
  type TopicNotificationRegistration,
  TopicNotifications,
  TopicNotificationType,
} from "./client/lifecycle/notifications.js";
export { topics, topicUpdate } from "./client/namespaces.js";
export type { Undeclared, ValueOf } from "./client/readers.js";
export { TopicAddFailReason, UnsubscribeReason, UpdateFailReason } from "./client/reasons.js";
export type { RecoverableUpdateStream, RecoveryStrategy } from "./client/recoverable-stream.js";
export { type Event, type EventMetadata, timeSeriesDataType } from "./client/series/event.js";
export type { QueryResult, StreamStructure } from "./client/series/query-result.js";
export type { RangeQuery } from "./client/series/range-query.js";
export { TimeSeries } from "./client/series/time-series.js";
export { TopicSpecification } from "./client/specification.js";
export { type TopicAddResult, TopicControl, type TopicRemovalResult } from "./client/topic-control.js";
export {
  type JsonPatchResult,
  type SourceOf,
  TopicUpdate,
  type UpdateStreamBuilder,
} from "./client/topic-update.js";
export { Topics, type TopicsOptions } from "./client/topics.js";
export type { UpdateStream } from "./client/update-stream.js";
export { TopicCreationResult, type TopicUpdateOptions } from "./client/update-target.js";
export type { TopicValue, ValueStream, ValueStreamListeners } from "./client/value-stream.js";
export { TopicType } from "./topic-type.js";
