import type { RequestOptions } from "../conversations.js";
import type { Priority } from "../messages.js";
import type { Service } from "../services/service.js";
import { nodeOf } from "./cluster.js";
import type { Host } from "./host.js";

type RelayOptions = Omit<RequestOptions, "signal">;

/** Reaches a session's client with one service, on whichever node holds the session. */
export interface Relay<Request, Response> {
  /** Fails with the client's own error, a NoSuchSessionError, or a RequestTimeoutError. */
  request(sessionId: string, body: Request, options?: RelayOptions): Promise<Response>;
  /** Does nothing if the session has gone. */
  notify(sessionId: string, body: Request, priority?: Priority): void;
}

/** Declares the relay for a service. There is one per service and host. */
export function createRelay<Request, Response>(
  host: Host,
  service: Service<Request, Response>,
): Relay<Request, Response> {
  const request = host.cluster.operation(
    `request-${service.id}`,
    ([id, body, options]: [string, Request, RelayOptions | undefined]) =>
      host.requireSession(id).request(service, body, {
        timeout: options?.timeout ?? host.limits.requestTimeoutMs,
        priority: options?.priority,
      }),
  );
  const notify = host.cluster.operation(
    `notify-${service.id}`,
    ([id, body, priority]: [string, Request, Priority]) =>
      host.sessions.get(id)?.notify(service, body, priority),
  );

  return {
    request(sessionId, body, options) {
      try {
        return Promise.resolve(request.at(nodeOf(sessionId), [sessionId, body, options]));
      } catch (error) {
        return Promise.reject(error);
      }
    },
    notify(sessionId, body, priority = "default") {
      const node = nodeOf(sessionId);
      if (host.cluster.isAlive(node)) host.inBackground(() => notify.at(node, [sessionId, body, priority]));
    },
  };
}
