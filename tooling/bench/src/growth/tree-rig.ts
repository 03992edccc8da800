import { encodeRequest, MessageType, type RequestOf, type Service } from "@effuse/protocol";
import { fullAccess, Host, type Outgoing, type ServerSession } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { TopicType } from "@effuse/topics";
import { addTopics } from "@effuse/topics/server";
import { cpuSeconds } from "../measure.js";

export const BRANCH_SIZE = 100;
export const VALUE_BYTES = 100;

/** A session without a client. Its link counts what it is sent and is never congested, so only the server is measured. */
export class BareSession {
  readonly session: ServerSession;
  values = 0;
  unsubscriptions = 0;
  private answered: ((answer: Outgoing) => void) | undefined;

  constructor(host: Host) {
    this.session = host.openSession(host.newSessionId(), new Map(), {
      conflating: true,
      congested: false,
      crowded: false,
      send: (message) => {
        if (message.kind === "value") this.values++;
        else if (message.kind === "unsubscribed") this.unsubscriptions++;
        else if (message.kind === "service") this.answered?.(message);
      },
      whenDrained: setImmediate,
      nextTurn: setImmediate,
      throttle() {},
      close() {},
    });
  }

  ask<S extends Service>(service: S, request: RequestOf<S>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.answered = ({ body }) =>
        body[0] === MessageType.response ? resolve() : reject(new Error(Buffer.from(body).toString()));
      this.session.received(encodeRequest(service, 1, request));
    });
  }

  add(path: string): Promise<void> {
    const specification = { type: TopicType.BINARY, properties: new Map() };
    return this.ask(services.addAndSetTopic, {
      path,
      specification,
      value: new Uint8Array(VALUE_BYTES),
      constraint: { kind: "none" },
    });
  }

  select(selector: string): Promise<void> {
    return this.ask(services.select, { selector, scope: "" });
  }

  unsubscribe(selector: string): Promise<void> {
    return this.ask(services.unsubscribe, { selector, scope: "" });
  }

  /** Takes away every permission, and waits until this many topics have been unsubscribed. */
  async revoke(subscriptions: number): Promise<void> {
    const until = this.unsubscriptions + subscriptions;
    this.session.setProperties(new Map([["$Roles", "none"]]));
    while (this.unsubscriptions < until) await new Promise(setImmediate);
  }

  fetch(selector: string, withValues = true): Promise<void> {
    const notSet = 2 ** 31 - 1;
    return this.ask(services.fetch, {
      selector,
      from: undefined,
      to: undefined,
      types: 1 << TopicType.BINARY,
      withValues,
      withProperties: false,
      limit: notSet,
      maxBytes: notSet,
      deepDepth: notSet,
      deepLimit: notSet,
      withUnpublished: false,
      withSizes: false,
    });
  }
}

function memory(): { held: number; resident: number } {
  // The second collection frees the buffers that the first found dead.
  for (let pass = 0; pass < 2; pass++) gc?.();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return { held: heapUsed + arrayBuffers, resident: rss };
}

/** A server with `size` topics in branches of equal size, added out of order, and what each costs beyond its own bytes. */
export async function growTree(size: number) {
  const noAccess = { ...fullAccess, hasPath: () => false };
  const host = new Host({ accessOf: (roles) => (roles ? noAccess : fullAccess) });
  const topics = addTopics(host);
  await host.start();
  const writer = new BareSession(host);
  const branches = size / BRANCH_SIZE;
  const before = memory();
  let ownBytes = 0;
  for (let index = 0; index < size; index++) {
    const path = `prices/${(index * 7919) % branches}/${Math.floor(index / branches)}`;
    ownBytes += path.length + VALUE_BYTES;
    await writer.add(path);
  }
  const after = memory();
  const overhead = (kind: "held" | "resident"): number => (after[kind] - before[kind] - ownBytes) / size;
  return { host, topics, writer, branches, held: overhead("held"), resident: overhead("resident") };
}

/** The most CPU time, in milliseconds, that any one turn of the event loop takes while `work` runs. */
export async function longestTurn(work: () => Promise<unknown>): Promise<number> {
  let finished = false;
  let longest = 0;
  // The wall clock would count other processes, and the CPU clock counts the collector's helper threads.
  let [wall, cpu] = [performance.now(), cpuSeconds()];
  const done = work().finally(() => {
    finished = true;
  });
  do {
    await new Promise(setImmediate);
    longest = Math.max(longest, Math.min(performance.now() - wall, 1000 * (cpuSeconds() - cpu)));
    [wall, cpu] = [performance.now(), cpuSeconds()];
  } while (!finished);
  await done;
  return longest;
}
