import { type RequestOf, type SessionId, toSessionId } from "@effuse/protocol";
import type * as services from "@effuse/protocol/services";
import {
  ClientCloseReason,
  SessionEventStreamEventType,
  SessionEventType,
  SessionState,
} from "./constants.js";

export type WireEvent = RequestOf<typeof services.sessionEvents>["events"][number];

/** Session properties by key. In a set of previous values, null marks a key that is new. */
export interface SessionProperties {
  [key: string]: string | null;
}

/** Something that happened to a session. */
export interface SessionEvent {
  readonly sessionId: SessionId;
  readonly type: SessionEventStreamEventType;
  readonly state: SessionState;
  /** The properties that the listener asked for, as they are now. Empty once the session has closed. */
  readonly properties: SessionProperties;
  /** The previous values of those that changed. */
  readonly changedProperties: SessionProperties;
  readonly closeReason?: ClientCloseReason;
  /** Whether the session has just opened, or was open when the listener was added. */
  isOpenEvent(): boolean;
}

/** Listens to sessions. */
export interface SessionEventStream {
  onSessionEvent(event: SessionEvent): unknown;
  /** The listener has been removed, or its session has ended. */
  onClose?(): unknown;
  /** The listener could not be added; or the session has lost a permission that it needs, and `onClose` follows. */
  onError?(error: unknown): unknown;
}

/** The older way to listen to sessions. */
export interface SessionPropertiesListener {
  onActive?(deregister: () => Promise<void>): unknown;
  onSessionOpen?(session: SessionId, properties: SessionProperties): unknown;
  onSessionEvent?(
    session: SessionId,
    type: SessionEventType,
    properties: SessionProperties,
    previous: SessionProperties,
  ): unknown;
  onSessionClose?(session: SessionId, properties: SessionProperties, reason: ClientCloseReason): unknown;
  /** The listener has been removed, or its session has ended. */
  onClose?(): unknown;
  /** The listener could not be added; or the session has lost a permission that it needs, and `onClose` follows. */
  onError?(error: unknown): unknown;
}

const STATES = {
  opened: SessionState.ACTIVE,
  properties: SessionState.ACTIVE,
  disconnected: SessionState.DISCONNECTED,
  reconnected: SessionState.RECONNECTED,
  failedOver: SessionState.FAILED_OVER,
  closed: SessionState.CLOSED,
};

const EVENT_TYPES = {
  properties: SessionEventType.UPDATED,
  disconnected: SessionEventType.DISCONNECTED,
  reconnected: SessionEventType.RECONNECTED,
  failedOver: SessionEventType.FAILED_OVER,
};

export function toSessionEvent({ sessionId, event }: WireEvent): SessionEvent {
  const what = event.kind === "updated" ? event.what : event.kind;
  const current = new Map(event.kind === "updated" ? [] : event.properties);
  const previous = new Map<string, string | null>();
  for (const [key, change] of event.kind === "updated" ? event.changes : []) {
    if (change.kind !== "removed") current.set(key, change.value);
    if (change.kind !== "unchanged") previous.set(key, change.kind === "added" ? null : change.previous);
  }
  return {
    sessionId: toSessionId(sessionId),
    type: what === "properties" ? SessionEventStreamEventType.PROPERTIES : SessionEventStreamEventType.STATE,
    state: STATES[what],
    properties: Object.fromEntries(current),
    changedProperties: Object.fromEntries(previous),
    closeReason: event.kind === "closed" ? ClientCloseReason[event.reason] : undefined,
    isOpenEvent: () => what === "opened",
  };
}

export function tellPropertiesListener(listener: SessionPropertiesListener, wire: WireEvent): unknown {
  const { sessionId, properties, changedProperties } = toSessionEvent(wire);
  const { event } = wire;
  if (event.kind === "opened") return listener.onSessionOpen?.(sessionId, properties);
  if (event.kind === "closed")
    return listener.onSessionClose?.(sessionId, properties, ClientCloseReason[event.reason]);
  return listener.onSessionEvent?.(sessionId, EVENT_TYPES[event.what], properties, changedProperties);
}
