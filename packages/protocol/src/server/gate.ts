import { IllegalStateError } from "@effuse/errors";
import type { Eventually } from "../eventually.js";
import * as services from "../services/index.js";
import type { GlobalPermissionName, PathPermissionName } from "../services/security.js";
import type { Service } from "../services/service.js";
import type { ServerSession } from "./session.js";

/** What a service demands of its caller. `check` throws an AccessDeniedError if it is not met. */
export interface Permission<Request> {
  readonly check: (session: ServerSession, request: Request) => void;
}

/** The ways to state a service's {@link Permission}. */
export const needs = {
  /** Any session may call it, or the handler decides item by item. */
  nothing: { check() {} } as Permission<unknown>,

  global: (...permissions: GlobalPermissionName[]): Permission<unknown> => ({
    check(session) {
      for (const permission of permissions) session.requireGlobal(permission);
    },
  }),

  /** Permissions at the request's `path`. */
  path: (...permissions: PathPermissionName[]): Permission<{ path: string }> => ({
    check(session, { path }) {
      for (const permission of permissions) session.requirePath(permission, path);
    },
  }),

  /** For a permission that depends on the request. `check` calls the session's `require…` methods. */
  custom: <Request>(check: Permission<Request>["check"]): Permission<Request> => ({ check }),
};

/**
 * How a request lines up with the same session's others when a handler has to wait, so that they take
 * effect in the order sent.
 *
 * - `pipelined`: a write that makes its one `Store` commit before it returns. The store keeps their order.
 * - `exclusive`: starts after earlier writes, and holds back everything after it until it is answered.
 * - `independent`: starts after earlier writes, and holds nothing back, however long its answer takes.
 */
export type Ordering = "pipelined" | "exclusive" | "independent";

/** A service with its permission and handler. */
export interface Route<Request = unknown, Response = unknown> {
  readonly service: Service<Request, Response>;
  readonly permission: Permission<Request>;
  readonly handler: (request: Request, session: ServerSession) => Eventually<Response>;
  readonly ordering: Ordering;
}

/** The only way to a handler, and a handler cannot be registered without its permission. */
export class Gate {
  private readonly routes = new Map<number, Route>();

  handle<Request, Response>(
    service: Service<Request, Response>,
    permission: Permission<NoInfer<Request>>,
    handler: (request: Request, session: ServerSession) => Eventually<NoInfer<Response>>,
    ordering: Ordering = "independent",
  ): void {
    if (this.routes.has(service.id))
      throw new IllegalStateError(`${describeService(service.id)} has a handler already`);
    this.routes.set(service.id, { service, permission, handler, ordering } as Route);
  }

  routeOf(serviceId: number): Route | undefined {
    return this.routes.get(serviceId);
  }
}

// Services of the stock client that are not in the table, by the feature that they belong to.
const otherFeatures: Record<string, number[]> = {
  "topic views": [138, 139, 141, 182],
  "session trees": [176, 177, 178],
  "remote servers": [157, 158, 164, 165],
  metrics: [135, 136, 137, 142, 145, 146, 147, 148, 186, 187, 188, 191],
  gateway: [170, 173, 174, 175, 185],
  "server management": [132, 149, 159],
};

/** Names a service for people, such as `Service 138 (topic views)`. */
export function describeService(id: number): string {
  const name =
    Object.entries(services).find(([, service]) => service.id === id)?.[0] ??
    Object.entries(otherFeatures).find(([, ids]) => ids.includes(id))?.[0];
  return `Service ${id} (${name ?? "unknown"})`;
}
