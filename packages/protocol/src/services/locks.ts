import { bool, enumeration, map, nothing, optional, service, struct, v64 } from "@effuse/wire";
import { lockHolder } from "./items.js";
import { path } from "./shapes.js";

const scope = enumeration({ session: 0, connection: 1 });
const lock = struct({ name: path, sequence: v64, scope });

export const acquireLock = service(114, struct({ name: path, requestId: v64, scope }), lock);
export const releaseLock = service(116, lock, bool);
export const getLock = service(196, struct({ name: path }), optional(lockHolder));
export const listLocks = service(197, nothing, map(lockHolder));
