/** @module @effuse/transport-ws */

export type { Destination } from "./client/attempt.js";
export { type CloseReason, CloseReasonEnum } from "./client/close-reasons.js";
export type { ClientSocket, Dialer, DialOptions, SocketListener } from "./client/dialer.js";
export { ClientLink } from "./client/link.js";
export type { ClientLinkListener, LinkOptions, ReconnectStrategy } from "./client/link-options.js";
