/** @module @effuse/protocol/server */

export {
  bool,
  bytes,
  list,
  map,
  optional,
  struct,
  text,
  u8,
  v32,
  v64,
} from "../wire/codecs.js";
export { type Access, fullAccess, type Reach } from "./access.js";
export { type Cluster, type Directory, nodeOf, type Operation, randomHalfId, SingleNode } from "./cluster.js";
export { toWireError } from "./dispatcher.js";
export type { Route } from "./gate.js";
export { type Gate, needs, type Ordering, type Permission } from "./gate.js";
export { type Handler, HandlerTable } from "./handler-table.js";
export { decodeHello, encodeAcceptance, encodeRefusal } from "./handshake.js";
export { Host, type HostEvents, type HostOptions } from "./host.js";
export { connectInMemory, type InMemoryOptions, type InMemorySession } from "./in-memory.js";
export { defaultLimits, type Limits } from "./limits.js";
export type { Log } from "./log.js";
export { type Conflation, Outgoing, type TopicRoute } from "./outgoing.js";
export type { RelayOptions } from "./relay.js";
export { createRelay, type Relay } from "./relay.js";
export type { ServerSession } from "./session.js";
export type { LinkListener, SessionLink } from "./session-link.js";
export { type Collection, type Commit, MemoryStore, type Store } from "./store.js";
