import { InvalidDataError, NoSuchSessionError } from "@effuse/errors";
import {
  type Host,
  type Limits,
  needs,
  requirePropertiesWithin,
  type ServerSession,
  type Steps,
  sizeOfProperties,
  type Work,
} from "@effuse/host";
import { andThen, type Eventually } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { rolesToString, stringToRoles } from "@effuse/selectors";
import type { CatchUp } from "../stores/backend.js";
import { type Edit, editProperties } from "./edit-properties.js";
import type { DefineAction } from "./targets.js";

const modify = needs.global("MODIFY_SESSION");

/** What must be done before a session gains roles. */
export interface Granting {
  readonly catchUp?: CatchUp | undefined;
  /** Works out what they allow, which takes long if they include very many others. */
  resolving?(roles: string): Steps<unknown>;
}

type RoleChange = Record<"remove" | "add", readonly string[]>;
type Handle<Request, Result> = (request: Request, caller: ServerSession, work: Work) => Eventually<Result>;

function serveProperties({ gate, limits }: Host, define: DefineAction): void {
  const get = define("get-properties", (target, { keys }: { keys: readonly string[] }) =>
    target.pickProperties(keys),
  );
  gate.handle(
    services.getProperties,
    needs.global("VIEW_SESSION"),
    async (request) => {
      try {
        return await get.byId(request);
      } catch (error) {
        if (error instanceof NoSuchSessionError) return undefined;
        throw error;
      }
    },
    "exclusive",
  );

  const set = define("set-properties", (target, edit: Edit) => {
    const before = target.properties;
    const after = editProperties(before, edit);
    target.setProperties(after);
    return {
      previous: new Map([...before].filter(([key, value]) => after.get(key) !== value)),
      added: [...after.keys()].filter((key) => !before.has(key)),
    };
  });
  const viewAndModify = needs.global("VIEW_SESSION", "MODIFY_SESSION");
  // What no session has room for is refused once, and not tried on each.
  const bounded =
    <Request extends Edit, Result>(handle: Handle<Request, Result>): Handle<Request, Result> =>
    (request, caller, work) => {
      if (request.set) requirePropertiesWithin(limits, sizeOfProperties(request.set));
      return handle(request, caller, work);
    };
  gate.handle(services.setProperties, viewAndModify, bounded(set.byId), "exclusive");
  gate.handle(services.setPropertiesByFilter, viewAndModify, bounded(set.byFilter), "exclusive");
}

/** Roles are parsed and evaluated as well as copied, so they have only a part of the properties' room. */
function requireRolesWithin({ maxPropertiesBytes }: Limits, characters: number): void {
  if (2 * characters <= maxPropertiesBytes / 8) return;
  throw new InvalidDataError(
    `The session's roles would take over an eighth of its properties' room; maxPropertiesBytes is ${maxPropertiesBytes}`,
  );
}

function serveRoles(
  { gate, limits, scheduler }: Host,
  define: DefineAction,
  { catchUp, resolving }: Granting,
): void {
  function* changing(target: ServerSession, { remove, add }: RoleChange): Steps {
    const before = target.roles;
    const roles = stringToRoles(before);
    for (const role of remove) roles.delete(role);
    for (const role of add) roles.add(role);
    const text = rolesToString(roles);
    if (text.length > target.roles.length) requireRolesWithin(limits, text.length);
    if (resolving) yield* resolving(text);
    if (target.roles === before) target.setProperties(new Map(target.properties).set("$Roles", text));
    else yield* changing(target, { remove, add });
  }
  const changeRoles = define("change-roles", (target, change: RoleChange) =>
    scheduler.run(changing(target, change), { session: target }),
  );
  // Catching up here is enough: another node holds the call until it has read as far as this one.
  const caughtUp =
    <Request extends RoleChange, Result>(handle: Handle<Request, Result>): Handle<Request, Result> =>
    (request, caller, work) => {
      const characters = request.add.reduce((sum, role) => sum + role.length + 2, 0);
      requireRolesWithin(limits, characters);
      return andThen(catchUp?.(), () => handle(request, caller, work));
    };
  gate.handle(services.changeRoles, modify, caughtUp(changeRoles.byId), "exclusive");
  gate.handle(services.changeRolesByFilter, modify, caughtUp(changeRoles.byFilter), "exclusive");
}

function serveClosing({ gate }: Host, define: DefineAction): void {
  const end = (target: ServerSession): void =>
    target.close("CLOSED_BY_CONTROLLER", "Another session closed this one");
  // A caller that is among its own targets is answered first.
  const closingThemselves = new WeakSet<ServerSession>();
  const close = define("close", (target, { callerId }: { callerId: string }) => {
    if (target.id === callerId) closingThemselves.add(target);
    else end(target);
  });
  async function thenCaller<T>(closed: Eventually<T>, caller: ServerSession): Promise<T> {
    try {
      return await closed;
    } finally {
      if (closingThemselves.has(caller)) {
        // Never released: what it asked for after its own closing is not carried out.
        caller.holdRequests();
        caller.link.nextTurn(() => end(caller));
      }
    }
  }
  gate.handle(
    services.closeSession,
    modify,
    (request, caller) => thenCaller(close.byId({ ...request, callerId: caller.id }), caller),
    "exclusive",
  );
  gate.handle(
    services.closeByFilter,
    modify,
    (request, caller, work) =>
      thenCaller(close.byFilter({ ...request, callerId: caller.id }, caller, work), caller),
    "exclusive",
  );
}

/** Serves the changes that one session makes to others: properties, roles, conflation and closing. */
export function serveControl(host: Host, define: DefineAction, granting: Granting): void {
  serveProperties(host, define);
  serveRoles(host, define, granting);
  serveClosing(host, define);
  const conflate = define("set-conflation", (target, { on }: { on: boolean }) => {
    target.link.conflating = on;
  });
  host.gate.handle(services.setConflation, modify, conflate.byId, "exclusive");
  host.gate.handle(services.setConflationByFilter, modify, conflate.byFilter, "exclusive");
}
