import { HandlerTable, type Host, needs, type ServerSession } from "@effuse/host";
import type * as services from "@effuse/protocol/services";
import { canonicalPath } from "@effuse/selectors";

/** What a delivery to a path's handler needs. */
export interface Delivery {
  readonly sessionId: string;
  readonly listener: number;
  readonly properties: ReadonlyMap<string, string>;
}

const NO_PROPERTIES: ReadonlyMap<string, string> = new Map();

/** Serves the adding and removing of one kind of handler. Returns the way to find one for a sender and path. */
export function serveHandlers(
  host: Host,
  name: string,
  add: typeof services.addRequestHandler,
  remove: typeof services.removeRequestHandler,
): (sender: ServerSession, path: string) => Delivery | undefined {
  const table = new HandlerTable<{ listener: number; keys: readonly string[] }>(host, name);
  host.gate.handle(
    add,
    needs.custom((session, { keys }) => {
      session.requireGlobal("REGISTER_HANDLER");
      if (keys.length > 0) session.requireGlobal("VIEW_SESSION");
    }),
    ({ path, keys, listener }, session) => {
      host.requireRoomForKeys(keys);
      return table.add(session, canonicalPath(path), { listener, keys });
    },
    "exclusive",
  );
  host.gate.handle(
    remove,
    needs.nothing,
    ({ path }, session) => table.remove(session, canonicalPath(path)),
    "exclusive",
  );

  return (sender, path) => {
    const handler = table.pickCovering(canonicalPath(path));
    if (!handler) return undefined;
    const { listener, keys } = handler.detail;
    return {
      sessionId: handler.sessionId,
      listener,
      properties: keys.length > 0 ? sender.pickProperties(keys) : NO_PROPERTIES,
    };
  };
}
