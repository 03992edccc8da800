import { bindingTo } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { BEFORE } from "./support.js";

// Who may call each service. Bodies refer to the scene that service-table.test.ts sets up.

const JSON_TYPE = 15;
const MOST = 2 ** 31 - 1;
const constraint = { kind: "none" };
const specification = { type: JSON_TYPE, properties: new Map() };
const value = Uint8Array.of(7);
const listener = 1;

export const topic = { path: "topic", type: JSON_TYPE, constraint };
export const newTopic = { path: "new", specification, constraint, value };
export const event = { path: "series", dataType: "json", value };
export const request = { value: { type: "json", data: value } };
export const message = {
  content: { encoding: 0, data: value },
  options: { priority: "default", headers: [] },
  unused: 0,
};
const selection = { selector: ">topic", scope: "" };
export const allSessions = { filter: "all", keys: undefined, maxBytes: MOST, withStartTime: false };
export const allTopics = {
  selector: "?.*//",
  types: 2 ** 15 + 2 ** 16,
  withValues: true,
  withProperties: true,
  limit: MOST,
  maxBytes: MOST,
  deepDepth: MOST,
  deepLimit: MOST,
};

const whole = { anchor: { n: 0, type: "start" }, span: { n: 0, type: "lastCount" } };
const query = { path: "series", view: whole, edits: whole, limit: MOST };
const handler = (delivery, keys = []) => ({ binding: bindingTo(delivery), path: "spare", keys, listener });
const edit = { set: new Map([["Desk", "7"]]) };
const roles = { add: ["NEW"], remove: [] };
const kept = { selector: ">kept", scope: "" };

// A body that is a function is given the scene, and runs while the caller has every permission.
const byId =
  (rest = {}) =>
  ({ target }) => ({ sessionId: target.id, ...rest });
const byFilter = (rest = {}) => ({ filter: "$Principal is 'target'", ...rest });
const onStream =
  (rest = {}) =>
  async ({ caller }) => ({
    ...(await caller.ask("openStreamAndSet", { ...topic, value: Uint8Array.of(1) })),
    ...rest,
  });

/** With its permissions, it changes something that the test can see. */
const writes = (name, needs: string, body, refusal: unknown = undefined) => ({
  name,
  needs: needs.split(" "),
  body,
  refusal,
  visible: true,
});
/** It only reads, or the test cannot see its effect. */
const reads = (name, needs: string, body = undefined) => ({ ...writes(name, needs, body), visible: false });

const isolation = { store: "security", action: "apply", script: "isolate path 'z'" };

const RESTORING = "MODIFY_TOPIC UPDATE_TOPIC EDIT_TIME_SERIES_EVENTS";
/** An event by an author. Given the author of an original, it is an edit. */
function restored(author, originalAuthor?) {
  const metadata = { sequence: 100, timestamp: Date.UTC(2100, 0), author };
  const original = { sequence: 0, timestamp: 0, author: originalAuthor };
  const kind = originalAuthor ? { kind: "edit", original } : { kind: "original" };
  return { path: "series", event: { ...kind, metadata, value } };
}

export const guarded = [
  reads("getSecurityStore", "VIEW_SECURITY"),
  reads("getSecurityScript", "VIEW_SECURITY"),
  reads("getAuthenticationStore", "VIEW_SECURITY"),
  writes("updateSecurityStore", "MODIFY_SECURITY", { script: "isolate path 'z'" }),
  writes("updateAuthenticationStore", "MODIFY_SECURITY", { script: "remove principal 'client'" }),
  reads("getAuthenticationScript", "VIEW_SECURITY MODIFY_SECURITY"),
  reads("getDisabledPrincipals", "VIEW_SECURITY"),
  writes("changeStore", "MODIFY_SECURITY", { ...isolation, dryRun: false }),
  reads("changeStore", "MODIFY_SECURITY VIEW_SECURITY", { ...isolation, dryRun: true }),
  writes("revokeAuthentication", "MODIFY_SESSION AUTHENTICATE", byId()),
  writes("addAuthenticator", "REGISTER_HANDLER AUTHENTICATE", {
    binding: bindingTo(services.authenticate),
    name: BEFORE,
    listener,
  }),

  reads("getProperties", "VIEW_SESSION", byId({ keys: ["*F"] })),
  reads("getSelections", "VIEW_SESSION", byId()),
  reads("fetchSessions", "VIEW_SESSION", allSessions),
  writes("setProperties", "VIEW_SESSION MODIFY_SESSION", byId(edit)),
  writes("setPropertiesByFilter", "VIEW_SESSION MODIFY_SESSION", byFilter(edit)),
  writes("changeRoles", "MODIFY_SESSION", byId(roles)),
  writes("changeRolesByFilter", "MODIFY_SESSION", byFilter(roles)),
  writes("closeSession", "MODIFY_SESSION", byId()),
  writes("closeByFilter", "MODIFY_SESSION", byFilter()),
  reads("setConflation", "MODIFY_SESSION", byId({ on: false })),
  reads("setConflationByFilter", "MODIFY_SESSION", byFilter({ on: false })),
  writes("addSessionListener", "VIEW_SESSION REGISTER_HANDLER", { cluster: true, listener }),
  writes("propertiesListener", "VIEW_SESSION REGISTER_HANDLER", { kind: "add", keys: ["*F"], listener }),
  writes("subscribeSession", "MODIFY_SESSION SELECT_TOPIC", byId(selection)),
  writes("unsubscribeSession", "MODIFY_SESSION SELECT_TOPIC", byId(kept)),
  writes("unsubscribeSessionAllScopes", "MODIFY_SESSION SELECT_TOPIC", byId(kept)),
  writes("subscribeByFilter", "VIEW_SESSION MODIFY_SESSION SELECT_TOPIC", byFilter(selection)),
  writes("unsubscribeByFilter", "VIEW_SESSION MODIFY_SESSION SELECT_TOPIC", byFilter(kept)),
  writes("unsubscribeAllScopesByFilter", "VIEW_SESSION MODIFY_SESSION SELECT_TOPIC", byFilter(kept)),

  writes("addRequestHandler", "REGISTER_HANDLER", handler(services.requestForHandler)),
  writes("addRequestHandler", "REGISTER_HANDLER VIEW_SESSION", handler(services.requestForHandler, ["*F"])),
  writes("addMessageHandler", "REGISTER_HANDLER", handler(services.messageForHandler)),
  writes("addMessageHandler", "REGISTER_HANDLER VIEW_SESSION", handler(services.messageForHandler, ["*F"])),
  writes("request", "SEND_TO_MESSAGE_HANDLER", { path: "handled", ...request }),
  writes("requestToSession", "SEND_TO_SESSION", byId({ path: "p", ...request })),
  writes("requestToFilter", "SEND_TO_SESSION", byFilter({ path: "p", listener, ...request })),
  writes("message", "SEND_TO_MESSAGE_HANDLER", { path: "handled", ...message }),
  writes("messageToSession", "SEND_TO_SESSION", byId({ path: "p", ...message })),
  writes("messageToFilter", "SEND_TO_SESSION", byFilter({ path: "p", ...message })),

  // Without READ_TOPIC as well, a selection brings nothing.
  reads("select", "SELECT_TOPIC", selection),
  reads("fetch", "SELECT_TOPIC", allTopics),
  reads("selectNotifications", "SELECT_TOPIC", { listener, ...selection }),
  writes("addMissingTopicHandler", "REGISTER_HANDLER", handler(services.missingTopic)),
  writes("addTopic", "MODIFY_TOPIC", newTopic),
  // Topics that the caller may not modify just stay, so the refusal is a count of none.
  writes("removeTopics", "MODIFY_TOPIC", selection, 0),
  writes("setTopic", "UPDATE_TOPIC", { ...topic, value }),
  writes("addAndSetTopic", "MODIFY_TOPIC UPDATE_TOPIC", newTopic),
  writes("applyJsonPatch", "UPDATE_TOPIC", { ...topic, patch: '[{"op":"replace","path":"","value":7}]' }),
  writes("openStream", "UPDATE_TOPIC", topic),
  writes("openStreamAndSet", "UPDATE_TOPIC", { ...topic, value }),
  writes("addAndOpenStream", "MODIFY_TOPIC UPDATE_TOPIC", newTopic),
  writes("addOpenStreamAndSet", "MODIFY_TOPIC UPDATE_TOPIC", newTopic),
  reads("checkStream", "UPDATE_TOPIC", onStream()),
  writes("streamValue", "UPDATE_TOPIC", onStream({ value })),
  writes("streamDelta", "UPDATE_TOPIC", onStream({ delta: Uint8Array.of(0x41, ...value) })),

  writes("appendEvent", "UPDATE_TOPIC", event),
  writes("appendEventAt", "UPDATE_TOPIC", { ...event, timestamp: Date.UTC(2100, 0) }),
  writes("restoreEvent", RESTORING, restored("caller")),
  writes("restoreEvent", RESTORING, restored("caller", "caller")),
  writes("restoreEvent", `${RESTORING} MODIFY_SECURITY`, restored("ann")),
  writes("restoreEvent", `${RESTORING} MODIFY_SECURITY`, restored("")),
  writes("restoreEvent", `${RESTORING} MODIFY_SECURITY`, restored("caller", "ann")),
  reads("checkTopic", "MODIFY_TOPIC UPDATE_TOPIC", { ...newTopic, alongside: 0 }),
  writes("editEvent", "UPDATE_TOPIC EDIT_TIME_SERIES_EVENTS", { ...event, original: 0 }),
  reads("queryEvents", "READ_TOPIC", { ...query, kind: "values" }),
  reads("queryEvents", "READ_TOPIC QUERY_OBSOLETE_TIME_SERIES_EVENTS", { ...query, kind: "allEdits" }),

  writes("acquireLock", "ACQUIRE_LOCK", { name: "lock", requestId: 1, scope: "session" }),
  reads("getLock", "VIEW_SERVER", { name: "lock" }),
  reads("listLocks", "VIEW_SERVER"),
];

const credentials = { kind: "password", data: Buffer.from("password") };

/** Services that need no permission, because they concern only the caller. Each has a body to call it with. */
export const open = {
  userPing: undefined,
  getOwnProperties: undefined,
  getGlobalPermissions: undefined,
  getPathPermissions: { path: "topic" },
  reauthenticate: { principal: "caller", credentials, proposed: new Map() },
  changePrincipal: { principal: "caller", credentials },
  removeAuthenticator: { binding: bindingTo(services.authenticate), name: BEFORE },
  removeSessionListener: { listener },
  removeRequestHandler: { ...handler(services.requestForHandler), path: "handled" },
  removeMessageHandler: { ...handler(services.messageForHandler), path: "handled" },
  removeMissingTopicHandler: handler(services.missingTopic),
  unsubscribe: kept,
  unsubscribeAllScopes: kept,
  deselectNotifications: { listener, ...selection },
  closeNotifications: { listener },
  releaseLock: { name: "lock", sequence: 1, scope: "session" },
};

/** Services that only the server calls. */
export const toClient = [
  "systemPing",
  "authenticate",
  "sessionEvents",
  "requestForHandler",
  "filterResponse",
  "messageForHandler",
  "subscribed",
  "unsubscribed",
  "topicEvent",
  "descendantEvent",
  "missingTopic",
];

/** Services above that the server does not offer. Each must answer UNSUPPORTED until its name leaves this list. */
export const unsupported: string[] = [];
