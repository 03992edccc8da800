import { EffuseError } from "@effuse/errors";
import type { Eventually, Priority, RequestOptions, Service } from "@effuse/wire";
import { nodeOf } from "./cluster.js";
import type { Host } from "./host.js";
import type { ServerSession } from "./session.js";

export type RelayOptions = Omit<RequestOptions, "signal">;

/**
 * Reaches a session's client with one service, on whichever node holds the session. A session whose queue is
 * nearly full is not sent more, so that a flood from one client cannot end another's session.
 */
export interface Relay<Request, Response> {
  /** Fails with the client's own error, a NoSuchSessionError, or a RequestTimeoutError. */
  request(sessionId: string, body: Request, options?: RelayOptions): Promise<Response>;
  /** Sends one-way, and finishes once the message is in the session's queue. */
  deliver(sessionId: string, body: Request, priority?: Priority): Eventually<void>;
  /** As `deliver`, but a failure is only logged. */
  notify(sessionId: string, body: Request, priority?: Priority): void;
}

/** A session of this node that has room for another client's message, or else an error. */
export function requireRecipient(host: Host, id: string): ServerSession {
  const session = host.requireSession(id);
  if (!session.link.crowded) return session;
  throw new EffuseError(
    "COMMUNICATION_FAILURE",
    `Session ${id} is too far behind to be sent more; maxQueueBytes is ${host.limits.maxQueueBytes}`,
  );
}

/**
 * Declares the relay for a service. There is one per service and host. `vet` runs on the recipient's own node, where
 * its rights are never out of date: it gives what may be sent, or throws.
 */
export function createRelay<Request, Response>(
  host: Host,
  service: Service<Request, Response>,
  vet: (recipient: ServerSession, body: Request) => Request = (_recipient, body) => body,
): Relay<Request, Response> {
  const { cluster, limits } = host;
  function reach(id: string): ServerSession {
    const recipient = requireRecipient(host, id);
    recipient.confirmAccess();
    return recipient;
  }
  const request = cluster.operation(
    `request-${service.id}`,
    ([id, body, options]: [string, Request, RelayOptions | undefined]) => {
      const recipient = reach(id);
      return recipient.request(service, vet(recipient, body), {
        timeout: options?.timeout ?? limits.requestTimeoutMs,
        priority: options?.priority,
      });
    },
  );
  const oneWay = cluster.operation(
    `deliver-${service.id}`,
    ([id, body, priority]: [string, Request, Priority]) => {
      const recipient = reach(id);
      recipient.notify(service, vet(recipient, body), priority);
    },
  );
  const deliver: Relay<Request, Response>["deliver"] = (sessionId, body, priority = "default") =>
    oneWay.at(nodeOf(sessionId), [sessionId, body, priority]);

  return {
    request(sessionId, body, options) {
      try {
        return Promise.resolve(request.at(nodeOf(sessionId), [sessionId, body, options]));
      } catch (error) {
        return Promise.reject(error);
      }
    },
    deliver,
    notify: (sessionId, body, priority) => host.inBackground(() => deliver(sessionId, body, priority)),
  };
}
