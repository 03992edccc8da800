import { ManualClock } from "@effuse/protocol";
import { connectInMemory, fullAccess, Host } from "@effuse/protocol/server";
import { TopicControl, Topics, TopicUpdate } from "../src/index.js";
import { addTopics } from "../src/server/index.js";
import { SlowStorage } from "./slow-store.js";

/** For `describe.for(stores)`. Each call of `create` gives a function that makes stores over the same storage. */
export const stores = [
  { name: "the memory store", create: () => () => undefined },
  {
    name: "an asynchronous store",
    create() {
      const storage = new SlowStorage();
      return () => storage.store();
    },
  },
];

export const nextTurn = () => new Promise(setImmediate);

/** A clock on which every step of a job seems slow, so that even small jobs are cut into slices. */
export class HurriedClock extends ManualClock {
  private readings = 0;
  override now(): number {
    return super.now() + 3 * this.readings++;
  }
}

function attach(host, options: any = {}) {
  const errors: unknown[] = [];
  const { channel, session } = connectInMemory(host, { report: (error) => errors.push(error), ...options });
  const link: any = session.link;
  const sent: any[] = [];
  const { send } = link;
  let waiters: (() => void)[] = [];
  let room = Infinity;
  link.conflating = true;
  link.nextTurn = setImmediate;
  link.whenDrained = (resume) => waiters.push(resume);
  link.send = (message) => {
    sent.push(message);
    link.congested = --room <= 0;
    options.onSend?.(message);
    send(message);
  };
  return {
    channel,
    session,
    errors,
    sent,
    topics: new Topics(channel),
    control: new TopicControl(channel),
    update: new TopicUpdate(channel),
    /** Lets the link take this many more messages before it counts as congested. */
    allow(messages: number) {
      room = messages;
      link.congested = room <= 0;
      const woken = link.congested ? [] : waiters;
      if (!link.congested) waiters = [];
      for (const resume of woken) setImmediate(resume);
    },
  };
}

export async function startHost(options: any = {}) {
  const logged: unknown[] = [];
  const note = (fields) => logged.push(fields);
  const host = new Host({ log: { debug() {}, info() {}, warn: note, error: note }, ...options });
  const server = addTopics(host);
  await host.start();
  return { host, server, logged, connect: (options?) => attach(host, options) };
}

/** Allows everything but what `denies(permission, path)` is true of. */
export const accessExcept = (denies) => ({
  ...fullAccess,
  hasPath: (permission, path) => !denies(permission, path),
});

/** Records a stream's events as text. */
export function transcript(stream): string[] {
  const lines: string[] = [];
  stream.on({
    subscribe: (path) => lines.push(`+${path}`),
    value: (path, _specification, value) => lines.push(`${path}=${value}`),
    unsubscribe: (path, _specification, { reason }) => lines.push(`-${path} ${reason}`),
  });
  return lines;
}
