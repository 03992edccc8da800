/** The permissions that apply to a whole server. */
export const GlobalPermission = {
  /** Registering authenticators, and revoking a session's authentication. */
  AUTHENTICATE: "AUTHENTICATE",
  /** Reading and watching other sessions. */
  VIEW_SESSION: "VIEW_SESSION",
  /** Changing and closing other sessions. */
  MODIFY_SESSION: "MODIFY_SESSION",
  /** Registering any handler or listener with the server. */
  REGISTER_HANDLER: "REGISTER_HANDLER",
  /** Reading the server's state. */
  VIEW_SERVER: "VIEW_SERVER",
  /** Changing the server's state. */
  CONTROL_SERVER: "CONTROL_SERVER",
  /** Reading both stores. */
  VIEW_SECURITY: "VIEW_SECURITY",
  /** Changing both stores. */
  MODIFY_SECURITY: "MODIFY_SECURITY",
  /** The stock client's placeholder. No role can hold it. */
  UNKNOWN_GLOBAL_PERMISSION: "UNKNOWN_GLOBAL_PERMISSION",
  /** Listing topic views. */
  READ_TOPIC_VIEWS: "READ_TOPIC_VIEWS",
  /** Changing topic views. */
  MODIFY_TOPIC_VIEWS: "MODIFY_TOPIC_VIEWS",
} as const;
export type GlobalPermission = Exclude<keyof typeof GlobalPermission, "UNKNOWN_GLOBAL_PERMISSION">;

/** The permissions that apply to a path and, unless overridden, to the paths below it. */
export const PathPermission = {
  /** Seeing a topic at all. */
  READ_TOPIC: "READ_TOPIC",
  /** Setting a topic's value. */
  UPDATE_TOPIC: "UPDATE_TOPIC",
  /** Adding and removing topics. */
  MODIFY_TOPIC: "MODIFY_TOPIC",
  /** Sending messages to a path's handler. */
  SEND_TO_MESSAGE_HANDLER: "SEND_TO_MESSAGE_HANDLER",
  /** Sending messages to sessions. */
  SEND_TO_SESSION: "SEND_TO_SESSION",
  /** Using a selector that could match the path. */
  SELECT_TOPIC: "SELECT_TOPIC",
  /** Querying time series events that have since been edited. */
  QUERY_OBSOLETE_TIME_SERIES_EVENTS: "QUERY_OBSOLETE_TIME_SERIES_EVENTS",
  /** Editing anyone's time series events. */
  EDIT_TIME_SERIES_EVENTS: "EDIT_TIME_SERIES_EVENTS",
  /** Editing the time series events that the same principal wrote. */
  EDIT_OWN_TIME_SERIES_EVENTS: "EDIT_OWN_TIME_SERIES_EVENTS",
  /** Taking the session lock that has the path as its name. */
  ACQUIRE_LOCK: "ACQUIRE_LOCK",
  /** Exposing a branch in a session tree. */
  EXPOSE_BRANCH: "EXPOSE_BRANCH",
  /** The stock client's placeholder. No role can hold it. */
  UNKNOWN_PATH_PERMISSION: "UNKNOWN_PATH_PERMISSION",
} as const;
export type PathPermission = Exclude<keyof typeof PathPermission, "UNKNOWN_PATH_PERMISSION">;
