import { type Host, nodeOf, type ServerSession } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import { andThen, type Eventually, type ResponseOf } from "@effuse/protocol";
import type * as services from "@effuse/protocol/services";

type Counted = ResponseOf<typeof services.closeByFilter>;

/** One thing that can be done to sessions, wherever they are. Its fields fit the gate as handlers. */
export interface Action<Request, Result> {
  byId(request: Request & { sessionId: string }): Eventually<Result>;
  byFilter(request: Request & { filter: string }): Eventually<Counted>;
}

export type DefineAction = <Request, Result>(
  name: string,
  act: (target: ServerSession, request: Request) => Eventually<Result>,
) => Action<Request, Result>;

export function actionsOn(host: Host, filters: Filters): DefineAction {
  return <Request, Result>(
    name: string,
    act: (target: ServerSession, request: Request) => Eventually<Result>,
  ): Action<Request, Result> => {
    const one = host.cluster.operation(name, (request: Request & { sessionId: string }) =>
      act(host.requireSession(request.sessionId), request),
    );
    const many = host.cluster.operation(
      `${name}-by-filter`,
      async (request: Request & { filter: string }) => {
        const targets = filters.matching(request.filter);
        // One target's failure, such as a limit of its own, must not spare the others.
        await Promise.all(targets.map(async (target) => act(target, request)));
        return targets.length;
      },
    );
    return {
      byId: (request) => one.at(nodeOf(request.sessionId), request),
      byFilter(request) {
        const reports = filters.faultsIn(request.filter);
        if (reports) return { matched: 0, reports };
        return andThen(many.everywhere(request), (counts) => ({
          matched: counts.reduce((sum, count) => sum + count, 0),
          reports: [],
        }));
      },
    };
  };
}
