/** @module @effuse/host */

export { type Access, fullAccess, type Reach } from "./access.js";
export { Account, sizeOfText } from "./account.js";
export type { Actor, Identity } from "./actor.js";
export { watchCalendar } from "./calendar.js";
export { type Cluster, type Directory, nodeOf, type Operation, randomHalfId, SingleNode } from "./cluster.js";
export type { HostEvents } from "./context.js";
export { Delivery } from "./delivery.js";
export type { Gate, Ordering, Route, RouteHandler, RouteOptions } from "./gate.js";
export { type Handler, HandlerTable, type HandlerTerms } from "./handler-table.js";
export { Host, type HostOptions } from "./host.js";
export { connectInMemory, type InMemoryOptions, type InMemorySession } from "./in-memory.js";
export { defaultLimits, type Limits } from "./limits.js";
export type { Log } from "./log.js";
export { type Conflation, Outgoing, type TopicRoute } from "./outgoing.js";
export { Pace, sortInSteps } from "./pace.js";
export { payerFor } from "./payer.js";
export { needs, type Permission } from "./permission.js";

export { pickProperties, requirePropertiesWithin, sizeOfKeys, sizeOfProperties } from "./properties.js";

export type { Registration, Right, Terms } from "./registrations.js";
export { createRelay, type Relay, type RelayOptions, requireRecipient } from "./relay.js";
export { finish, type JobOptions, type Payer, type Scheduler, type Steps } from "./scheduler.js";
export type { ServerSession } from "./session.js";
export type { LinkListener, SessionLink } from "./session-link.js";
export { type Collection, type Commit, type Decide, MemoryStore, Postponement, type Store } from "./store.js";
export { Trickle } from "./trickle.js";
export { toWireError } from "./wire-error.js";
export { Work } from "./work.js";
