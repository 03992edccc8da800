import { type Host, nodeOf, payerFor, type ServerSession, type Work } from "@effuse/host";
import type { Filters } from "@effuse/messaging/server";
import type * as services from "@effuse/protocol/services";
import { andThen, type Eventually, type ResponseOf } from "@effuse/wire";

type Counted = ResponseOf<typeof services.closeByFilter>;

/** One thing that can be done to sessions, wherever they are. Its fields fit the gate as `exclusive` handlers. */
export interface Action<Request, Result> {
  byId(request: Request & { sessionId: string }): Eventually<Result>;
  /** Acts in slices, which `caller` pays for, and finishes when every act has. */
  byFilter(request: Request & { filter: string }, caller?: ServerSession, work?: Work): Eventually<Counted>;
}

export type DefineAction = <Request, Result>(
  name: string,
  act: (target: ServerSession, request: Request) => Eventually<Result>,
) => Action<Request, Result>;

// Each unfinished act holds a paused job.
const MOST_UNFINISHED = 256;

/** The acts of one request. One target's failure, such as a limit of its own, must not spare the others. */
class Acts {
  private readonly unfinished = new Set<Promise<unknown>>();
  private failure: { error: unknown } | undefined;
  private makeRoom: (() => void) | undefined;

  /** Gives a promise if the next act is to wait. */
  start(act: () => unknown): Promise<void> | undefined {
    try {
      const result = act();
      if (result instanceof Promise) this.follow(result);
    } catch (error) {
      this.failure ??= { error };
    }
    if (this.unfinished.size < MOST_UNFINISHED) return undefined;
    return new Promise((resolve) => {
      this.makeRoom = resolve;
    });
  }

  /** Waits for them all, and throws the first failure. */
  finish(): Eventually<void> {
    return andThen(this.unfinished.size > 0 ? Promise.all(this.unfinished) : undefined, () => {
      if (this.failure) throw this.failure.error;
    });
  }

  private follow(result: Promise<unknown>): void {
    const finished = result
      .catch((error) => {
        this.failure ??= { error };
      })
      .then(() => {
        this.unfinished.delete(finished);
        this.makeRoom?.();
      });
    this.unfinished.add(finished);
  }
}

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
      ([request, callerId]: [Request & { filter: string }, string]) => {
        const acts = new Acts();
        const steps = filters.visit(request.filter, (target) => acts.start(() => act(target, request)));
        return andThen(host.scheduler.run(steps, { session: payerFor(host, callerId) }), (matched) =>
          andThen(acts.finish(), () => matched),
        );
      },
    );
    return {
      byId: (request) => one.at(nodeOf(request.sessionId), request),
      byFilter(request, caller, work) {
        const reports = filters.faultsIn(request.filter, work);
        if (reports) return { matched: 0, reports };
        return andThen(many.everywhere([request, caller?.id ?? ""]), (counts) => ({
          matched: counts.reduce((sum, count) => sum + count, 0),
          reports: [],
        }));
      },
    };
  };
}
