import {
  bool,
  enumeration,
  list,
  map,
  optional,
  service,
  sessionId,
  struct,
  text,
  v32,
  v64,
  variant,
} from "@effuse/wire";
import { fetchedSession, sessionEvent } from "./items.js";
import { counted, filter, keys, listener, path, properties, reports, selected, selector } from "./shapes.js";

const names = list(text);
const edit = { set: optional(properties), remove: optional(names) };
const roleChange = { remove: names, add: names };
const selection = { selector, scope: path };

export { systemPing, userPing } from "@effuse/wire";

export const getProperties = service(67, struct({ sessionId, keys }), optional(properties));
export const setProperties = service(
  105,
  struct({ sessionId, ...edit }),
  struct({ previous: optional(properties), added: optional(names) }),
);
export const setPropertiesByFilter = service(106, struct({ filter, ...edit }), counted);
export const changeRoles = service(123, struct({ sessionId, ...roleChange }));
export const changeRolesByFilter = service(124, struct({ filter, ...roleChange }), counted);
export const closeSession = service(14, struct({ sessionId }));
export const closeByFilter = service(162, struct({ filter }), counted);
export const setConflation = service(15, struct({ sessionId, on: bool }));
export const setConflationByFilter = service(163, struct({ filter, on: bool }), counted);

export const subscribeSession = service(10, struct({ sessionId, ...selection }));
export const subscribeByFilter = service(65, struct({ filter, ...selection }), selected);
export const unsubscribeSession = service(11, struct({ sessionId, ...selection }));
export const unsubscribeByFilter = service(66, struct({ filter, ...selection }), selected);
export const unsubscribeSessionAllScopes = service(201, struct({ selector, sessionId }));
export const unsubscribeAllScopesByFilter = service(200, struct({ selector, filter }), selected);
export const getSelections = service(
  198,
  struct({ sessionId }),
  map(list(struct({ selector, kind: enumeration({ select: 0, deselect: 1 }) }))),
);

export const addSessionListener = service(
  189,
  struct({ cluster: bool, filter: optional(filter), keys: optional(keys), after: optional(v64), listener }),
  reports,
);
export const removeSessionListener = service(190, struct({ listener }));
export const propertiesListener = service(
  81,
  variant({ add: [0, { keys, listener }], remove: [1, { listener }] }),
);
export const sessionEvents = service(82, struct({ listener, events: list(sessionEvent) }));

export const fetchSessions = service(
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
    found: [0, { sessions: list(fetchedSession), total: v32 }],
    invalid: [1, { reports }],
  }),
);
