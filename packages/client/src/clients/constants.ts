import { type SessionEndReason, sessionEndCodes } from "@effuse/protocol";

/** Numbers by name and names by number, as a TypeScript enum has them. */
function twoWay<const Codes extends Record<string, number>>(
  codes: Codes,
): Codes & Record<number, keyof Codes> {
  return { ...codes, ...Object.fromEntries(Object.entries(codes).map(([name, code]) => [code, name])) };
}

/** Why the server ended a session, as session listeners are told. */
export const ClientCloseReason = /* @__PURE__ */ twoWay(sessionEndCodes);
export type ClientCloseReason = (typeof sessionEndCodes)[SessionEndReason];

/** What a {@link SessionPropertiesListener} is being told of. */
export const SessionEventType = /* @__PURE__ */ twoWay({
  UPDATED: 0,
  RECONNECTED: 1,
  FAILED_OVER: 2,
  DISCONNECTED: 3,
});
export type SessionEventType = 0 | 1 | 2 | 3;

/** Whether a {@link SessionEvent} is a change of state or of properties. */
export const SessionEventStreamEventType = /* @__PURE__ */ twoWay({ STATE: 0, PROPERTIES: 1 });
export type SessionEventStreamEventType = 0 | 1;

/** The state of the session that a {@link SessionEvent} is about. */
export const SessionState = /* @__PURE__ */ twoWay({
  ACTIVE: 0,
  DISCONNECTED: 1,
  RECONNECTED: 2,
  FAILED_OVER: 3,
  CLOSED: 4,
});
export type SessionState = 0 | 1 | 2 | 3 | 4;

/** Whether a {@link TopicSelection} selects or deselects. */
export const TopicSelectionType = /* @__PURE__ */ twoWay({ SELECT: 0, DESELECT: 1 });
export type TopicSelectionType = 0 | 1;

/** The keys of the fixed session properties, and lists that ask for whole groups. */
export const PropertyKeys = {
  ALL_FIXED_PROPERTIES: ["*F"],
  ALL_USER_PROPERTIES: ["*U"],
  ALL_PROPERTIES: ["*F", "*U"],
  SESSION_ID: "$SessionId",
  PRINCIPAL: "$Principal",
  CONNECTOR: "$Connector",
  TRANSPORT: "$Transport",
  CLIENT_TYPE: "$ClientType",
  COUNTRY: "$Country",
  LANGUAGE: "$Language",
  SERVER_NAME: "$ServerName",
  CLIENT_IP: "$ClientIP",
  LATITUDE: "$Latitude",
  LONGITUDE: "$Longitude",
  START_TIME: "$StartTime",
  EXPIRY_TIME: "$ExpiryTime",
  ROLES: "$Roles",
  MQTT_CLIENT_ID: "$MQTTClientId",
  GATEWAY_TYPE: "$GatewayType",
  GATEWAY_ID: "$GatewayId",
  ENVIRONMENT: "$Environment",
};
