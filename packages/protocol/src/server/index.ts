/** @module @effuse/protocol/server */

export {
  type Access,
  type Cluster,
  type Collection,
  type Commit,
  type Conflation,
  connectInMemory,
  createRelay,
  type Directory,
  defaultLimits,
  fullAccess,
  type Gate,
  type Handler,
  HandlerTable,
  type HostEvents,
  type HostOptions,
  type InMemoryOptions,
  type InMemorySession,
  type LinkListener,
  type Log,
  MemoryStore,
  needs,
  nodeOf,
  type Operation,
  type Ordering,
  Outgoing,
  type Permission,
  type Reach,
  type Relay,
  type RelayOptions,
  type Route,
  randomHalfId,
  type ServerSession,
  type SessionLink,
  SingleNode,
  type Store,
  type TopicRoute,
  toWireError,
} from "@effuse/host";
export { bool, bytes, list, map, optional, struct, text, u8, v32, v64 } from "@effuse/wire";
export { fetchedSession, lockHolder, sessionEvent } from "../services/items.js";
export { errorReport } from "../services/shapes.js";
export { decodeHello, encodeAcceptance, encodeRefusal } from "./handshake.js";
export { Host } from "./host.js";
export type { Limits } from "./limits.js";
