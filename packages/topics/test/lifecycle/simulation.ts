import { EffuseError } from "@effuse/errors";
import { ManualClock } from "@effuse/protocol";
import { connectInMemory, Host, randomHalfId } from "@effuse/protocol/server";
import {
  SessionLocks,
  TimeSeries,
  TopicControl,
  TopicNotifications,
  TopicSpecification,
  Topics,
  TopicType,
  TopicUpdate,
} from "../../src/index.js";
import { addTopics } from "../../src/server/index.js";

const turn = () => new Promise((resolve) => setImmediate(resolve));

export function clientOf(host, options = {}) {
  const { channel, session } = connectInMemory(host, options);
  const topics = new Topics(channel);
  const control = new TopicControl(channel);
  return {
    session,
    topics,
    control,
    update: new TopicUpdate(channel),
    series: new TimeSeries(channel),
    locks: new SessionLocks(channel),
    notifications: new TopicNotifications(channel),
    add: (path, properties = {}, type = TopicType.STRING) =>
      control.add(path, new TopicSpecification(type, properties)),
    paths: async () => (await topics.fetchRequest().fetch("*.*")).results().map((result) => result.path()),
    close: () => session.close("CLOSED_BY_CLIENT", "The test closed it"),
  };
}

/**
 * Nodes that can be killed at any moment, on one manual clock. Their store decides on a later turn and twice,
 * passes every record through its stored form, and keeps no more history than it is asked to.
 */
export class Simulation {
  clock = new ManualClock(1_000_000);
  nodes = new Set<any>();
  stored: any[] = [];
  commits: string[] = [];
  refusing = false;
  /** Runs after each commit has been applied. */
  afterCommit = (_collection, _key) => {};
  private queue: Promise<unknown> = Promise.resolve();
  private pending = 0;

  async start(options = {}) {
    const node: any = {
      id: randomHalfId(),
      collections: new Map(),
      operations: new Map(),
      directories: new Map(),
      entries: new Map(),
      onLost: [],
    };
    node.host = new Host({
      clock: this.clock,
      store: this.storeOf(node),
      cluster: this.clusterOf(node),
      ...options,
    });
    addTopics(node.host);
    node.connect = (more?) => clientOf(node.host, more);
    await node.host.start();
    return node;
  }

  kill(node) {
    this.nodes.delete(node);
    for (const other of this.nodes) {
      for (const { name, key } of node.entries.values()) other.directories.get(name)(key, undefined);
      for (const listener of other.onLost) listener(node.id);
    }
  }

  /** Ends every node without warning, and starts one on what was persistent. */
  restart() {
    this.nodes.clear();
    this.stored = this.stored.filter(({ persistent }) => persistent);
    return this.start();
  }

  /** Lets all work finish, moves the clock, and lets it finish again. */
  async pass(ms = 0) {
    for (const step of [0, ms]) {
      this.clock.advance(step);
      for (let quiet = 0; quiet < 4; quiet = this.pending > 0 ? 0 : quiet + 1) await turn();
    }
  }

  private later(work) {
    this.pending++;
    const done = this.queue
      .then(turn)
      .then(work)
      .finally(() => this.pending--);
    this.queue = done.catch(() => {});
    return done;
  }

  private storeOf(node) {
    const apply = ({ collections }, { name, key, bytes }) =>
      collections
        .get(name)
        .apply(key, bytes && collections.get(name).decode(bytes, key), this.commits.length);
    const commit = (collection, key, decide) => {
      if (this.refusing || !this.nodes.has(node))
        throw new EffuseError("COMMUNICATION_FAILURE", "The store is away");
      const { name } = collection;
      const current = collection.current(key);
      decide(current);
      const next = decide(current);
      if (next === current) return;
      const entry = {
        name,
        key,
        bytes: next && new Uint8Array(collection.encode(next)),
        persistent: next && (collection.persistent?.(next) ?? true),
      };
      const revisions = [...this.stored.filter((other) => other.name === name && other.key === key), entry];
      const dropped = next ? revisions.slice(0, -(collection.history?.(next) ?? 1)) : revisions;
      this.stored = [...this.stored, entry].filter((other) => !dropped.includes(other));
      this.commits.push(`${name} ${key}`);
      for (const each of this.nodes) apply(each, entry);
      this.afterCommit(name, key);
    };
    return {
      problem: undefined,
      attach: (collection) => {
        node.collections.set(collection.name, collection);
        return (key, decide) => this.later(() => commit(collection, key, decide));
      },
      open: async () => {
        for (const entry of this.stored) apply(node, entry);
        for (const other of this.nodes)
          for (const { name, key, value } of other.entries.values()) node.directories.get(name)(key, value);
        this.nodes.add(node);
      },
      close: () => this.later(() => this.kill(node)),
    };
  }

  private clusterOf(node): any {
    const find = (id) => [...this.nodes].find((other) => other.id === id);
    return {
      nodeId: node.id,
      isAlive: (id) => !!find(id),
      onNodeLost: (listener) => node.onLost.push(listener),
      operation: (name, run) => {
        node.operations.set(name, run);
        return {
          at: (id, request) => this.later(() => find(id).operations.get(name)(request)),
          everywhere: (request) =>
            this.later(() => [...this.nodes].map(({ operations }) => operations.get(name)(request))),
        };
      },
      directory: (name, changed) => {
        node.directories.set(name, changed);
        // Slower than calls, so that a node can act on an old view.
        const put = async (key, value?) => {
          await this.later(() => {});
          await this.later(() => {
            if (value === undefined) node.entries.delete(name + key);
            else node.entries.set(name + key, { name, key, value });
            if (this.nodes.has(node))
              for (const { directories } of this.nodes) directories.get(name)(key, value);
          });
        };
        return { put, delete: put };
      },
    };
  }
}
