import { deserialize, serialize } from "node:v8";
import { NoSuchSessionError } from "@effuse/errors";
import { connectInMemory, fullAccess, Host, randomHalfId } from "@effuse/host";
import { addMessageRouter } from "@effuse/messaging/server";
import * as services from "@effuse/protocol/services";
import { addTopics } from "@effuse/topics/server";
import { ManualClock } from "@effuse/wire";
import { addSessionControl } from "../../src/sessions/session-control.js";

export const turn = () => new Promise((resolve) => setImmediate(resolve));
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Lets turns pass until `count` has stood still for some. */
async function untilStill(count = () => 0) {
  for (let still = 0, last; still < 12; last = count()) {
    await turn();
    still = count() === last ? still + 1 : 0;
  }
}

/** Every reading is a little later, so that slices end after a known number of steps, whatever the machine. */
class SteppingClock extends ManualClock {
  readings = 0;
  monotonic = () => this.now() + ++this.readings / 100;
}

/** Nodes whose calls and directories reach each other in order, a turn later, unless they are cut apart. */
export class World {
  clock = new SteppingClock(1000);
  nodes = [];
  private cable: Promise<unknown> = turn();

  /** Gives the function that mends the cable. */
  cut() {
    let mend;
    this.cable = new Promise((resolve) => {
      mend = resolve;
    });
    return mend;
  }

  /** Waits until no job has work that it can do. */
  settle = () => untilStill(() => this.clock.readings);

  async start(limits = {}) {
    const node: any = { id: randomHalfId(), operations: new Map(), directories: new Map(), onLost: [] };
    // A session has every permission but those that its roles name.
    const accessOf = (roles) => ({
      ...fullAccess,
      hasGlobal: (name) => !roles.includes(name),
      hasPath: (name) => !roles.includes(name),
    });
    const host = new Host({ clock: this.clock, limits, cluster: this.clusterOf(node), accessOf });
    addMessageRouter(host);
    addSessionControl(host, addTopics(host));
    await host.start();
    this.nodes.push(node);
    return Object.assign(node, { host, connect: (properties = {}) => connect(host, properties) });
  }

  kill(node) {
    this.nodes = this.nodes.filter((other) => other !== node);
    for (const other of this.nodes) for (const listener of other.onLost) listener(node.id);
  }

  private carry(value) {
    const bytes = serialize(value);
    return this.cable.then(turn).then(() => deserialize(bytes));
  }

  private clusterOf(node): any {
    const find = (id) => this.nodes.find((other) => other.id === id);
    return {
      nodeId: node.id,
      isAlive: (id) => !!find(id),
      onNodeLost: (listener) => node.onLost.push(listener),
      operation: (name, run) => {
        node.operations.set(name, run);
        const at = (id, request) => {
          if (id === node.id) return run(request);
          const target = find(id);
          if (!target) throw new NoSuchSessionError("There is no such session");
          const lost = new Promise((_, reject) =>
            node.onLost.push((gone) => gone === id && reject(new NoSuchSessionError("Its server was lost"))),
          );
          const answer = this.carry(request).then(target.operations.get(name));
          return Promise.race([lost, answer.then((result) => this.carry(result))]);
        };
        return { at, everywhere: (request) => Promise.all(this.nodes.map(({ id }) => at(id, request))) };
      },
      directory: (name, changed) => {
        node.directories.set(name, changed);
        const put = (key, value?) => {
          changed(key, value);
          const others = this.nodes.filter((other) => other !== node);
          const tell = (other) => this.carry(value).then((copy) => other.directories.get(name)(key, copy));
          return Promise.all(others.map(tell));
        };
        return { put, delete: put };
      },
    };
  }
}

function connect(host, properties) {
  const { channel, session } = connectInMemory(host, { properties });
  const link: any = session.link;
  const sent = [];
  const waiters = [];
  const { send, whenDrained } = link;
  link.send = (message) => {
    sent.push(message);
    send(message);
  };
  link.whenDrained = (resume) => (link.congested ? waiters.push(resume) : whenDrained(resume));
  const events = [];
  channel.serve(services.sessionEvents, ({ listener, events: some }) => {
    for (const { sessionId, event } of some) events.push({ listener, sessionId, ...event });
  });
  const call = (name, body?): Promise<any> => channel.request(services[name], body);
  return {
    id: session.id,
    session,
    channel,
    call,
    sent,
    events,
    listen: (listener, filter, keys = ["*U"]) =>
      call("addSessionListener", { cluster: true, listener, filter, keys }),
    set: (key, value) => session.setProperties(new Map(session.properties).set(key, value)),
    close: () => session.close("CLOSED_BY_CLIENT", "The test closed it"),
    congest(congested = true) {
      link.congested = congested;
      if (!congested) for (const resume of waiters.splice(0)) resume();
    },
  };
}

/** The most that `count` grows in one turn, until some work is done. */
export async function mostInOneTurn(count: () => number, work: () => Promise<unknown>) {
  let [most, last, done] = [0, count(), false];
  const finished = work().finally(() => {
    done = true;
  });
  finished.catch(() => {});
  while (!done) {
    await turn();
    [most, last] = [Math.max(most, count() - last), count()];
  }
  await finished;
  return most;
}
