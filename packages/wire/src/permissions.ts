import type { ValueOf } from "./codec/codec.js";
import { enumeration } from "./codec/codecs.js";

export const globalPermission = enumeration({
  AUTHENTICATE: 0,
  VIEW_SESSION: 1,
  MODIFY_SESSION: 2,
  REGISTER_HANDLER: 3,
  VIEW_SERVER: 4,
  CONTROL_SERVER: 5,
  VIEW_SECURITY: 6,
  MODIFY_SECURITY: 7,
  READ_TOPIC_VIEWS: 9,
  MODIFY_TOPIC_VIEWS: 10,
});

export const pathPermission = enumeration({
  READ_TOPIC: 0,
  UPDATE_TOPIC: 1,
  MODIFY_TOPIC: 2,
  SEND_TO_MESSAGE_HANDLER: 3,
  SEND_TO_SESSION: 4,
  SELECT_TOPIC: 5,
  QUERY_OBSOLETE_TIME_SERIES_EVENTS: 6,
  EDIT_TIME_SERIES_EVENTS: 7,
  EDIT_OWN_TIME_SERIES_EVENTS: 8,
  ACQUIRE_LOCK: 9,
  EXPOSE_BRANCH: 11,
});

/**
 * A permission that applies to the whole server.
 *
 * @useDeclaredType
 */
export type GlobalPermissionName = ValueOf<typeof globalPermission>;

/**
 * A permission that applies to a path.
 *
 * @useDeclaredType
 */
export type PathPermissionName = ValueOf<typeof pathPermission>;
