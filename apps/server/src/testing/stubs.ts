import { EffuseError, IllegalArgumentError, RejectedRequestError, RequestTimeoutError } from "@effuse/errors";
import type { Host, Identity } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { canonicalPath, isAtOrBelow } from "@effuse/selectors";
import type { Cancel } from "@effuse/wire";
import type { ValueType } from "../transfer/topic-kinds.js";
import type { Caller } from "./activity.js";
import { requireText } from "./arguments.js";
import { isWireCode } from "./failures.js";
import { fromWire, toWire, type WireValue } from "./values.js";

/** Is given a request's plain value, and returns the response or a promise of it. What it throws rejects the request. */
export type RequestStub<Request> = (request: Request, context: Caller & { readonly path: string }) => unknown;

interface Stub {
  readonly branch: string;
  readonly respond: RequestStub<never>;
  readonly type: ValueType | undefined;
}

function asRejection(thrown: unknown): EffuseError {
  const { code, message = String(thrown) } = Object(thrown);
  return isWireCode(code)
    ? new EffuseError(code, String(message))
    : new RejectedRequestError(String(message));
}

/** Request handlers that are no session's. They come before those of sessions. */
export class Stubs {
  /** In the order in which they are tried: the longest path first, and then the newest. */
  private stubs: Stub[] = [];
  private readonly deadlines = new Set<Cancel>();

  constructor(
    private readonly host: Host,
    callerOf: (who: Identity) => Caller,
  ) {
    host.gate.intercept(services.request, (request, session, proceed) => {
      const path = canonicalPath(request.path);
      const stub = this.stubs.find(({ branch }) => isAtOrBelow(path, branch));
      if (!stub) return proceed();
      session.requireRoomToWait();
      return this.ask(stub, fromWire(request.value), { path, ...callerOf(session) });
    });
    host.events.add("stopping", () => {
      for (const cancel of this.deadlines) cancel();
    });
  }

  add(path: string, respond: RequestStub<never>, type: ValueType | undefined): () => void {
    requireText("A path", path);
    if (typeof respond !== "function")
      throw new IllegalArgumentError("A stub must be a function that returns the response");
    const stub = { branch: canonicalPath(path), respond, type };
    this.stubs = [stub, ...this.stubs].sort((a, b) => b.branch.length - a.branch.length);
    return () => {
      this.stubs = this.stubs.filter((other) => other !== stub);
    };
  }

  private ask(
    { respond, type }: Stub,
    request: unknown,
    context: Caller & { path: string },
  ): Promise<WireValue> {
    const { clock, limits } = this.host;
    return new Promise((resolve, reject) => {
      const cancel = clock.after(limits.requestTimeoutMs, () => {
        this.deadlines.delete(cancel);
        reject(
          new RequestTimeoutError(`The stub did not answer; requestTimeoutMs is ${limits.requestTimeoutMs}`),
        );
      });
      this.deadlines.add(cancel);
      const answer = async (): Promise<WireValue> =>
        toWire((await respond(request as never, context)) ?? null, type);
      answer()
        .then(resolve, (thrown) => reject(asRejection(thrown)))
        .then(() => this.deadlines.delete(cancel) && cancel());
    });
  }
}
