import {
  bool,
  enumeration,
  map,
  nothing,
  optional,
  service,
  sessionId,
  struct,
  text,
  v64,
} from "@effuse/wire";
import { path } from "./shapes.js";

const scope = enumeration({ session: 0, connection: 1 });
const lock = struct({ name: path, sequence: v64, scope });
const holder = struct({ serverName: text, sessionId, sequence: v64 });

export const acquireLock = service(114, struct({ name: path, requestId: v64, scope }), lock);
export const releaseLock = service(116, lock, bool);
export const getLock = service(196, struct({ name: path }), optional(holder));
export const listLocks = service(197, nothing, map(holder));
