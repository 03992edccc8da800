import { EffuseError, IllegalArgumentError, type WireCode, wireIds } from "@effuse/errors";
import type { Gate, ServerSession } from "@effuse/host";
import type { Service } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";

/** What a client can be made to fail at. */
export type CallKind =
  | "connect"
  | "select"
  | "unsubscribe"
  | "fetch"
  | "add"
  | "set"
  | "remove"
  | "append"
  | "edit"
  | "query"
  | "request"
  | "message"
  | "addHandler"
  | "lock";

/** The code of a failure that travels on the wire, alone or with a message. An `EffuseError` fits, as do a client's `errors`. */
export type ChosenError =
  | WireCode
  | { readonly code: string; readonly message?: string }
  | { readonly id: number; readonly reason?: string };

const SERVICES: Record<CallKind, readonly { readonly id: number }[]> = {
  connect: [],
  select: [services.select],
  unsubscribe: [services.unsubscribe, services.unsubscribeAllScopes],
  fetch: [services.fetch],
  add: [services.addTopic],
  set: [
    services.setTopic,
    services.addAndSetTopic,
    services.applyJsonPatch,
    services.openStreamAndSet,
    services.addOpenStreamAndSet,
    services.streamValue,
    services.streamDelta,
  ],
  remove: [services.removeTopics],
  append: [services.appendEvent, services.appendEventAt],
  edit: [services.editEvent],
  query: [services.queryEvents],
  request: [services.request, services.requestToSession, services.requestToFilter],
  message: [services.message, services.messageToSession, services.messageToFilter],
  addHandler: [services.addRequestHandler, services.addMessageHandler, services.addMissingTopicHandler],
  lock: [services.acquireLock],
};

type StreamCall = { readonly stream?: { readonly topicId: number; readonly instance: number } };

export const isWireCode = (code: unknown): code is WireCode =>
  typeof code === "string" && Object.hasOwn(wireIds, code);

function detailsOf(error: ChosenError): { code: unknown; message?: unknown } {
  if (typeof error === "string") return { code: error };
  const { code, message, id, reason } = Object(error);
  const codeOfId = Object.entries(wireIds).find(([, known]) => known === id)?.[0];
  return { code: code ?? codeOfId, message: message ?? reason };
}

/** The failures that a test has ordered. Each is used once, in place of the call's effect. */
export class Failures {
  private readonly due = new Map<CallKind, EffuseError[]>();
  /** A stream's later deltas were made against the update that failed, so they must fail too. */
  private readonly brokenStreams = new WeakMap<ServerSession, Set<string>>();

  constructor(gate: Gate) {
    for (const [kind, ofKind] of Object.entries(SERVICES)) {
      for (const service of ofKind) {
        gate.intercept(service as Service<StreamCall, unknown>, ({ stream }, session, proceed) => {
          const streamId = stream && `${stream.topicId} ${stream.instance}`;
          const broken = this.brokenStreams.get(session);
          if (streamId && broken?.has(streamId))
            throw new EffuseError(
              "INVALID_UPDATE_STREAM",
              "The update stream is no longer valid: one of its updates failed",
            );
          const failure = this.take(kind as CallKind);
          if (!failure) return proceed();
          if (streamId) this.brokenStreams.set(session, (broken ?? new Set<string>()).add(streamId));
          throw failure;
        });
      }
    }
  }

  add(
    kind: CallKind,
    error: ChosenError = kind === "connect" || kind === "add" ? "ACCESS_DENIED" : "COMMUNICATION_FAILURE",
  ): void {
    if (!Object.hasOwn(SERVICES, kind))
      throw new IllegalArgumentError(
        `A kind of call is one of ${Object.keys(SERVICES).join(", ")}, not ${String(kind)}`,
      );
    const { code, message = `The test made this ${kind} fail` } = detailsOf(error);
    if (!isWireCode(code))
      throw new IllegalArgumentError(
        `An error's code is one of ${Object.keys(wireIds).join(", ")}, not ${String(code)}`,
      );
    if (kind === "connect" && code !== "ACCESS_DENIED")
      throw new IllegalArgumentError(
        "connect can fail only with ACCESS_DENIED; for a server that is not there, use outage()",
      );
    const queue = this.due.get(kind) ?? [];
    queue.push(new EffuseError(code, String(message)));
    this.due.set(kind, queue);
  }

  take(kind: CallKind): EffuseError | undefined {
    return this.due.get(kind)?.shift();
  }
}
