import { CloseReasonEnum } from "@effuse/transport-ws";
import { sessionDetailEnums } from "../security/session-details.js";
import { PropertyKeys, SessionEventStreamEventType, SessionState } from "./constants.js";

/** Constants about sessions, grouped as the stock client groups them. */
export const clients = {
  PropertyKeys,
  /** The principal of an anonymous session. */
  ANONYMOUS: "",
  CloseReason: CloseReasonEnum,
  SessionEventStreamEventType,
  SessionState,
  ...sessionDetailEnums,
};
