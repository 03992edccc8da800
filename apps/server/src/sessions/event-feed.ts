import { nodeOf, type ServerSession } from "@effuse/host";
import type { RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";

export type SessionEvent = RequestOf<typeof services.sessionEvents>["events"][number];

const EVENTS_PER_MESSAGE = 200;

/** One listener's events on their way to its client, in batches and no faster than it reads. */
export class EventFeed {
  private waiting: SessionEvent[] = [];
  /** Nothing is sent until the request that added the listener has been answered. */
  private state: "unanswered" | "idle" | "sending" | "closed" = "unanswered";
  /** Sessions announced by other nodes, which cannot report their end if they die. */
  private readonly remote = new Set<string>();

  constructor(
    private readonly session: ServerSession,
    private readonly listener: number,
    private readonly mostWaiting: number,
  ) {}

  start(): void {
    if (this.state === "unanswered") this.send();
  }

  push(events: readonly SessionEvent[]): void {
    for (const item of events) {
      this.waiting.push(item);
      if (item.event.kind === "closed") this.remote.delete(item.sessionId);
      else if (nodeOf(item.sessionId) !== nodeOf(this.session.id)) this.remote.add(item.sessionId);
    }
    if (this.waiting.length > this.mostWaiting) {
      this.session.close(
        "MESSAGE_QUEUE_LIMIT_REACHED",
        `More than ${this.mostWaiting} session events wait to be read`,
      );
    } else if (this.state === "idle") this.sendSoon();
  }

  nodeLost(nodeId: string): void {
    const event = { kind: "closed", reason: "CONNECTION_LOST", properties: new Map() } as const;
    this.push(
      [...this.remote].filter((id) => nodeOf(id) === nodeId).map((sessionId) => ({ sessionId, event })),
    );
  }

  close(): void {
    this.state = "closed";
  }

  private sendSoon(): void {
    this.state = "sending";
    this.session.link.whenDrained(() => this.state === "closed" || this.send());
  }

  private send(): void {
    const { session, listener, waiting } = this;
    let sent = 0;
    for (; sent < waiting.length && !session.link.congested; sent += EVENTS_PER_MESSAGE) {
      session.notify(services.sessionEvents, {
        listener,
        events: waiting.slice(sent, sent + EVENTS_PER_MESSAGE),
      });
    }
    this.waiting = waiting.slice(sent);
    this.state = "idle";
    if (this.waiting.length > 0) this.sendSoon();
  }
}
