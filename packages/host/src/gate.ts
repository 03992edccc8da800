import { IllegalStateError } from "@effuse/errors";
import type { Eventually, Service } from "@effuse/wire";
import type { Delivery } from "./delivery.js";
import type { Permission } from "./permission.js";
import type { ServerSession } from "./session.js";
import type { Work } from "./work.js";

/**
 * How a request lines up with the same session's others when a handler has to wait, so that they take
 * effect in the order sent.
 *
 * - `pipelined`: a write that makes its one `Store` commit before it returns. The store keeps their order.
 * - `exclusive`: starts after earlier writes, and holds back everything after it until it has taken effect.
 * - `independent`: starts after earlier writes, and holds nothing back, however long its answer takes.
 */
export type Ordering = "pipelined" | "exclusive" | "independent";

/** How the requests of a service are run and answered. */
export interface RouteOptions<Request = unknown> {
  /** `independent` by default. */
  readonly ordering?: Ordering;
  /** Another client writes the answer, at a size and pace of its own choosing, so a crowded queue refuses it. */
  readonly relayed?: boolean;
  /** The answer may never come, as with a lock, so a server that is shutting down does not wait for it. */
  readonly mayWaitForever?: boolean;
  /**
   * Long work that the permission cannot be checked without, such as parsing a selector. It is done in slices, so the
   * route must be `exclusive`.
   */
  readonly prepare?: ((request: Request, session: ServerSession) => Eventually<void>) | undefined;
}

/** Carries out a request. A service whose response is empty may give a {@link Delivery} in its place. */
export type RouteHandler<Request, Response> = (
  request: Request,
  session: ServerSession,
  work: Work,
) => Eventually<Response | (undefined extends Response ? Delivery : never)>;

/** A service with its permission and handler. */
export interface Route<Request = unknown, Response = unknown> extends RouteOptions<Request> {
  readonly service: Service<Request, Response>;
  readonly permission: Permission<Request>;
  readonly handler: (request: Request, session: ServerSession, work?: Work) => Eventually<Response>;
  readonly ordering: Ordering;
}

/** The only way to a handler, and a handler cannot be registered without its permission. */
export class Gate {
  private readonly routes = new Map<number, Route>();

  constructor(private readonly nameOfService: (id: number) => string | undefined = () => undefined) {}

  handle<Request, Response>(
    service: Service<Request, Response>,
    permission: Permission<NoInfer<Request>>,
    handler: RouteHandler<Request, NoInfer<Response>>,
    options: Ordering | RouteOptions<NoInfer<Request>> = {},
  ): void {
    if (this.routes.has(service.id))
      throw new IllegalStateError(`${this.describe(service.id)} has a handler already`);
    const {
      ordering = "independent",
      relayed = false,
      mayWaitForever = false,
      prepare,
    }: RouteOptions<Request> = typeof options === "string" ? { ordering: options } : options;
    if (prepare && ordering !== "exclusive")
      throw new IllegalStateError(
        `${this.describe(service.id)} prepares its requests, so it must be exclusive`,
      );
    this.routes.set(service.id, {
      service,
      permission,
      handler,
      ordering,
      relayed,
      mayWaitForever,
      prepare,
    } as Route);
  }

  /** Puts `around` between a service's permission and its handler, which `proceed` calls. It is for test servers. */
  intercept<Request, Response>(
    service: Service<Request, Response>,
    around: (
      request: Request,
      session: ServerSession,
      proceed: () => Eventually<Response>,
    ) => Eventually<Response>,
  ): void {
    const route = this.routes.get(service.id) as Route<Request, Response> | undefined;
    if (!route) throw new IllegalStateError(`${this.describe(service.id)} has no handler`);
    const handler: typeof route.handler = (request, session, work) =>
      around(request, session, () => route.handler(request, session, work));
    this.routes.set(service.id, { ...route, handler } as Route);
  }

  routeOf(serviceId: number): Route | undefined {
    return this.routes.get(serviceId);
  }

  /** Names a service for people, such as `Service 138 (topic views)`. */
  describe(serviceId: number): string {
    return `Service ${serviceId} (${this.nameOfService(serviceId) ?? "unknown"})`;
  }
}
