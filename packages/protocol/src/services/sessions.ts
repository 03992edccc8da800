import type { ValueOf } from "../wire/codec.js";
import {
  bool,
  enumeration,
  list,
  map,
  nothing,
  optional,
  struct,
  text,
  v32,
  v64,
  variant,
} from "../wire/codecs.js";
import { sessionId } from "../wire/session-id.js";
import { service } from "./service.js";
import { counted, filter, keys, listener, path, properties, reports, selected, selector } from "./shapes.js";

/** Why the server ended a session, and the number that session listeners are given. */
export const sessionEndCodes = {
  CONNECTION_LOST: 0,
  IO_EXCEPTION: 1,
  CLIENT_UNRESPONSIVE: 2,
  MESSAGE_QUEUE_LIMIT_REACHED: 3,
  CLOSED_BY_CLIENT: 4,
  MESSAGE_TOO_LARGE: 5,
  INTERNAL_ERROR: 6,
  INVALID_INBOUND_MESSAGE: 7,
  ABORTED: 8,
  LOST_MESSAGES: 9,
  CLOSED_BY_CONTROLLER: 11,
  FAILED_OVER: 12,
  EXPIRED: 13,
  REVOKED: 14,
  SESSION_TAKEN_OVER: 15,
} as const;

const endReason = enumeration(sessionEndCodes);

/** Why the server ended a session. */
export type SessionEndReason = ValueOf<typeof endReason>;

const names = list(text);
const edit = { set: optional(properties), remove: optional(names) };
const roleChange = { remove: names, add: names };
const selection = { selector, scope: path };

const propertyChange = variant({
  added: [1, { value: text }],
  changed: [2, { previous: text, value: text }],
  removed: [3, { previous: text }],
  unchanged: [4, { value: text }],
});

const sessionEvent = variant({
  opened: [0, { properties }],
  updated: [
    1,
    {
      what: enumeration({ properties: 0, reconnected: 1, failedOver: 2, disconnected: 3 }),
      changes: map(propertyChange),
    },
  ],
  closed: [2, { reason: endReason, properties }],
});

export const sessionServices = {
  systemPing: service(55, nothing),
  userPing: service(56, nothing),

  getProperties: service(67, struct({ sessionId, keys }), optional(properties)),
  setProperties: service(
    105,
    struct({ sessionId, ...edit }),
    struct({ previous: optional(properties), added: optional(names) }),
  ),
  setPropertiesByFilter: service(106, struct({ filter, ...edit }), counted),
  changeRoles: service(123, struct({ sessionId, ...roleChange })),
  changeRolesByFilter: service(124, struct({ filter, ...roleChange }), counted),
  closeSession: service(14, struct({ sessionId })),
  closeByFilter: service(162, struct({ filter }), counted),
  setConflation: service(15, struct({ sessionId, on: bool })),
  setConflationByFilter: service(163, struct({ filter, on: bool }), counted),

  subscribeSession: service(10, struct({ sessionId, ...selection })),
  subscribeByFilter: service(65, struct({ filter, ...selection }), selected),
  unsubscribeSession: service(11, struct({ sessionId, ...selection })),
  unsubscribeByFilter: service(66, struct({ filter, ...selection }), selected),
  unsubscribeSessionAllScopes: service(201, struct({ selector, sessionId })),
  unsubscribeAllScopesByFilter: service(200, struct({ selector, filter }), selected),
  getSelections: service(
    198,
    struct({ sessionId }),
    map(list(struct({ selector, kind: enumeration({ select: 0, deselect: 1 }) }))),
  ),

  addSessionListener: service(
    189,
    struct({ cluster: bool, filter: optional(filter), keys: optional(keys), after: optional(v64), listener }),
    reports,
  ),
  removeSessionListener: service(190, struct({ listener })),
  propertiesListener: service(81, variant({ add: [0, { keys, listener }], remove: [1, { listener }] })),
  sessionEvents: service(82, struct({ listener, events: list(struct({ sessionId, event: sessionEvent })) })),

  fetchSessions: service(
    168,
    struct({
      filter,
      keys: optional(keys),
      from: optional(v64),
      to: optional(v64),
      limit: optional(v32),
      maxBytes: v32,
      withStartTime: bool,
    }),
    variant({
      found: [0, { sessions: list(struct({ startTime: optional(v64), properties })), total: v32 }],
      invalid: [1, { reports }],
    }),
  ),
};
