import type { Steps } from "@effuse/host";
import { AckPolicy, DeliverPolicy } from "@nats-io/jetstream";
import { createInbox, type Msg, nanos, type Subscription } from "@nats-io/transport-node";
import { Slicer } from "../slicer.js";
import { type Bus, TICK_MS } from "./bus.js";

/** A message of the store's stream. */
export interface Stored {
  readonly subject: string;
  readonly sequence: number;
  /** When NATS stored it. A message with the same sequence and another time is from another history. */
  readonly time: string;
  readonly data: Uint8Array;
}

/** Takes in a message. If that is long work, it gives the steps, and the next message waits for them. */
type VisitStored = (message: Stored) => Steps | undefined;

const HEARTBEAT_MS = 500;
const SILENT_TICKS = 2000 / TICK_MS;

/**
 * One pass over the stream, without a gap, by a push consumer. It ends at the first doubt and does not mend
 * itself, as the client's ordered consumer would: its owner must check what happened to the stream meanwhile.
 *
 * Messages are visited in slices. NATS's requests for flow control wait their turn among them, which bounds the
 * backlog. A visit that has begun is always finished, and the pass ends only after it.
 */
export class StreamReader {
  /** Rejects with the reason why the pass broke off. Resolves if it was stopped. */
  readonly ended: Promise<void>;
  private end: (error?: unknown) => void = () => {};
  private readonly subscription: Subscription;
  private readonly slicer = new Slicer();
  private readonly backlog: Msg[] = [];
  private working: Promise<void> | undefined;
  private hasEnded = false;
  private delivered = 0;
  private silentTicks = 0;

  constructor(
    private readonly bus: Bus,
    from: number,
    private readonly visit: VisitStored,
    subject?: string,
  ) {
    const stream = bus.streamName("store");
    const inbox = createInbox();
    this.subscription = bus.connection.subscribe(inbox, {
      callback: (error, message) => {
        if (error) this.end(error);
        else if (!this.subscription.isClosed()) this.accept(message);
      },
    });
    const stopListening = [
      bus.events.add("disconnected", () => this.end(new Error("the connection was lost"))),
      bus.events.add("tick", () => {
        if (!this.behind && ++this.silentTicks > SILENT_TICKS) this.end(new Error("the stream fell silent"));
      }),
    ];
    this.ended = new Promise<void>((resolve, reject) => {
      this.end = (error) => {
        this.hasEnded = true;
        for (const stop of stopListening) stop();
        this.subscription.unsubscribe();
        if (error) reject(error);
        else resolve();
      };
    }).finally(() => this.working);
    bus.manager.consumers
      .add(stream, {
        deliver_subject: inbox,
        deliver_policy: DeliverPolicy.StartSequence,
        opt_start_seq: Math.max(1, from),
        filter_subject: subject,
        ack_policy: AckPolicy.None,
        max_deliver: 1,
        flow_control: true,
        idle_heartbeat: nanos(HEARTBEAT_MS),
        // NATS removes the consumer this long after the subscription has gone.
        inactive_threshold: nanos(5000),
        mem_storage: true,
        num_replicas: 1,
      })
      .catch((error) => this.end(error));
  }

  /** Whether it has messages that it has not finished with. */
  get behind(): boolean {
    return this.working !== undefined;
  }

  stop(): void {
    this.end();
  }

  private accept(message: Msg): void {
    this.silentTicks = 0;
    this.backlog.push(message);
    if (!this.working) this.working = this.slicer.run(this.workingThroughBacklog()) ?? undefined;
  }

  private *workingThroughBacklog(): Steps {
    try {
      while (this.backlog.length > 0) {
        for (const message of this.backlog.splice(0)) {
          if (this.hasEnded) return;
          const steps = this.receive(message);
          if (steps) yield* steps;
          else yield;
        }
      }
    } catch (failure) {
      this.end(failure);
    } finally {
      this.working = undefined;
    }
  }

  private receive(message: Msg): Steps | undefined {
    const { headers, reply = "", subject, data } = message;
    if (headers?.code) {
      if (headers.code !== 100) throw new Error(`NATS ended the consumer: ${headers.description}`);
      const flowControl = reply || headers.get("Nats-Consumer-Stalled");
      if (flowControl) this.bus.publish(flowControl);
      if (Number(headers.get("Nats-Last-Consumer")) > this.delivered) throw new Error("a message was missed");
      return;
    }
    // $JS.ACK.[domain.account.]stream.consumer.deliveries.sequence.count.time.pending[.random]
    const tokens = reply.split(".");
    const [sequence, count, time] = tokens.slice(tokens.length === 9 ? 5 : 7);
    if (Number(count) !== ++this.delivered) throw new Error("a message was missed");
    return this.visit({ subject, sequence: Number(sequence), time, data });
  }
}

/** Visits the messages from one sequence to another, both included. It rejects unless the last is reached. */
export async function readRange(
  bus: Bus,
  range: { first: number; last: number; subject?: string },
  visit: (message: Stored) => void,
): Promise<void> {
  if (range.last < range.first) return;
  let next = range.first;
  const reader: StreamReader = new StreamReader(
    bus,
    range.first,
    (message) => {
      // A replica that is behind starts from its own end.
      if (message.sequence < next) return undefined;
      if (message.sequence > (range.subject ? range.last : next))
        throw new Error(`message ${next} is missing`);
      next = message.sequence + 1;
      visit(message);
      if (message.sequence === range.last) reader.stop();
      return undefined;
    },
    range.subject,
  );
  // A consumer that has nothing to deliver sends heartbeats for ever.
  let [seen, idleTicks] = [next, 0];
  const stopWatching = bus.events.add("tick", () => {
    idleTicks = seen === next ? idleTicks + 1 : 0;
    seen = next;
    if (idleTicks > 2 * SILENT_TICKS) reader.stop();
  });
  await reader.ended.finally(stopWatching);
  if (next <= range.last) throw new Error(`message ${next} is missing`);
}
