import { UnhandledMessageError } from "@effuse/errors";
import {
  createRelay,
  HandlerTable,
  type Host,
  needs,
  type Relay,
  type ServerSession,
  sizeOfKeys,
} from "@effuse/host";
import type * as services from "@effuse/protocol/services";
import { canonicalPath } from "@effuse/selectors";
import type { GlobalPermissionName, Service } from "@effuse/wire";

/** What every delivery to a path's handler has. */
interface Addressed {
  readonly path: string;
  readonly listener: number;
  readonly properties: ReadonlyMap<string, string>;
}

/** The handler whose turn it is, and what it may know of the sender. */
export interface Destination extends Omit<Addressed, "path"> {
  readonly sessionId: string;
  /** The path that it was added at. */
  readonly place: string;
}

/** The way to the handlers of one kind. */
export interface Handlers<Request, Response> {
  find(sender: ServerSession, path: string): Destination | undefined;
  readonly relay: Relay<Request & Pick<Destination, "place">, Response>;
}

/** The services of one kind of handler. */
export interface HandlerServices<Request, Response> {
  readonly add: typeof services.addRequestHandler;
  readonly remove: typeof services.removeRequestHandler;
  readonly deliver: Service<Request, Response>;
}

const NO_PROPERTIES: ReadonlyMap<string, string> = new Map();

const permissionsFor = (keys: readonly string[]): GlobalPermissionName[] =>
  keys.length > 0 ? ["REGISTER_HANDLER", "VIEW_SESSION"] : ["REGISTER_HANDLER"];

/** Serves the adding and removing of one kind of handler. */
export function serveHandlers<Request extends Addressed, Response>(
  host: Host,
  name: string,
  { add, remove, deliver }: HandlerServices<Request, Response>,
): Handlers<Request, Response> {
  type Routed = Request & Pick<Destination, "place">;
  const table = new HandlerTable<{ listener: number; keys: readonly string[] }>(host, name);
  host.gate.handle(
    add,
    needs.custom(
      (session, { keys }) => {
        for (const permission of permissionsFor(keys)) session.requireGlobal(permission);
      },
      (session) => session.requireGlobal("REGISTER_HANDLER"),
    ),
    ({ path, keys, listener }, session) => {
      host.requireRoomForKeys(keys);
      const terms = { permissions: permissionsFor(keys), listener, bytes: sizeOfKeys(keys) };
      return table.add(session, canonicalPath(path), { listener, keys }, terms);
    },
    "exclusive",
  );
  host.gate.handle(
    remove,
    needs.nothing,
    ({ path }, session) => table.remove(session, canonicalPath(path)),
    "exclusive",
  );

  /**
   * Another node may not know yet that a handler was taken away. One that its session is removing still gets what is
   * on its way, so that handing over to another loses nothing.
   */
  function vet(owner: ServerSession, body: Routed): Routed {
    const mayHandle = table.has(owner, body.place) || owner.access.hasGlobal("REGISTER_HANDLER");
    if (mayHandle && (body.properties.size === 0 || owner.access.hasGlobal("VIEW_SESSION"))) return body;
    throw new UnhandledMessageError(`The ${name} for ${JSON.stringify(body.path)} has just ended`);
  }

  return {
    relay: createRelay(host, deliver as Service<Routed, Response>, vet),
    find(sender, path) {
      const handler = table.pickCovering(canonicalPath(path));
      if (!handler) return undefined;
      const { sessionId, place, detail } = handler;
      const properties = detail.keys.length > 0 ? sender.pickProperties(detail.keys) : NO_PROPERTIES;
      return { sessionId, place, listener: detail.listener, properties };
    },
  };
}
