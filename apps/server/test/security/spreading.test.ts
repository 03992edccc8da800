import { setImmediate as nextTurn } from "node:timers/promises";
import { connectInMemory, Host } from "@effuse/host";
import { addMessageRouter } from "@effuse/messaging/server";
import { ManualClock, MessageType } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { addTopics } from "@effuse/topics/server";
import { expect, onTestFinished, test } from "vitest";
import { resolveOptions } from "../../src/options/resolve.js";
import { Security } from "../../src/security/security.js";
import { addSessionControl } from "../../src/sessions/session-control.js";

const LISTENER = 1000;
const binding = { service: 0, group: "" };
const value = { type: "json", data: Uint8Array.of(1) };
const content = { encoding: 0, data: Uint8Array.of(1) };
const options = { priority: "default", headers: [] };
const put = (path, byte) => ({
  path,
  specification: { type: 14, properties: new Map() },
  value: Uint8Array.of(byte),
  constraint: { kind: "none" },
});

/** Each reading is later, so a turn has time for only a few steps. */
class HurriedClock extends ManualClock {
  readings = 0;
  monotonic = () => ++this.readings / 2;
}

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await nextTurn();
}

/** The owner is the last of a crowd, and so the last to be told of a change. */
async function setUp() {
  const host = new Host({ clock: new HurriedClock(), accessOf: (roles) => security.accessOf(roles) });
  const security = new Security(host, resolveOptions({ dev: true }));
  addMessageRouter(host);
  addSessionControl(host, addTopics(host));
  await host.start();
  await security.start();
  onTestFinished(() => host.stop());
  const as = (roles) => {
    const { session, channel } = connectInMemory(host, { properties: { $Roles: roles } });
    return { session, channel, call: (name, body): Promise<any> => channel.request(services[name], body) };
  };
  const [admin, other] = [as('"ADMINISTRATOR"'), as('"ADMINISTRATOR"')];
  const change = (script) => admin.call("updateSecurityStore", { script });
  await change('set "OWNER" includes ["CLIENT_CONTROL"]');
  const crowd = Array.from({ length: 500 }, () => as('"CLIENT"').session);
  const owner = as('"OWNER"');
  const sent = [];
  owner.session.link.send = (message) => sent.push(message);
  const told = new Set();
  host.events.add("accessChanged", (session) => told.add(session.id));

  /** Gives what the owner is sent, when something happens after the change and long before the owner's turn. */
  async function sentInTheGap(provoke) {
    await turns(100);
    const changed = change('set "OWNER" includes []');
    while (told.size === 0) await nextTurn();
    sent.length = 0;
    provoke();
    await turns(20);
    expect(told.has(crowd.at(-1).id)).toBe(false);
    await changed;
    await turns(20);
    return sent.map(({ kind, body }) =>
      kind === "service" ? ["request", "response", "error"][typeOf(body)] : kind,
    );
  }
  return { owner, other, sentInTheGap };
}

const typeOf = ([type]) => [MessageType.request, MessageType.response, MessageType.error].indexOf(type);
const quietly = (call) => void call.catch(() => {});
const handler = { binding, path: "p", keys: [], listener: LISTENER };

test.for<any>([
  {
    kind: "a request handler",
    add: ["addRequestHandler", handler],
    provoke: ["request", { path: "p", value }],
  },
  {
    kind: "a message handler",
    add: ["addMessageHandler", handler],
    provoke: ["message", { path: "p", content, options }],
  },
  {
    kind: "a missing-topic handler",
    add: ["addMissingTopicHandler", handler],
    provoke: ["select", { selector: "p/none", scope: "" }],
  },
])("$kind is sent only its error, once a store change is in force", async ({ add, provoke }) => {
  const { owner, other, sentInTheGap } = await setUp();
  quietly(owner.call(add[0], add[1]));
  expect(await sentInTheGap(() => quietly(other.call(provoke[0], provoke[1])))).toEqual(["error"]);
});

test("so is a session listener", async () => {
  const { owner, other, sentInTheGap } = await setUp();
  const filter = "has Mark";
  quietly(owner.call("addSessionListener", { cluster: true, listener: LISTENER, filter, keys: ["*U"] }));
  await turns(200);
  const mark = () => other.session.setProperties(new Map(other.session.properties).set("Mark", "secret"));
  expect(await sentInTheGap(mark)).toEqual(["error"]);
});

test("a wait for a lock is refused, though the lock comes free before its session is told", async () => {
  const { owner, other, sentInTheGap } = await setUp();
  const wish = { name: "l", requestId: 1, scope: "session" };
  const lock = await other.call("acquireLock", wish);
  quietly(owner.call("acquireLock", wish));
  expect(await sentInTheGap(() => other.call("releaseLock", lock))).toEqual(["error"]);
  expect(await other.call("getLock", { name: "l" })).toBeUndefined();
});

test("a subscriber is sent no update", async () => {
  const { owner, other, sentInTheGap } = await setUp();
  await other.call("addAndSetTopic", put("t", 1));
  quietly(owner.call("select", { selector: "t", scope: "" }));
  expect(await sentInTheGap(() => other.call("addAndSetTopic", put("t", 2)))).toEqual(["unsubscribed"]);
});

test("a session's own login does not spare what the store had already taken", async () => {
  const { owner, sentInTheGap } = await setUp();
  quietly(owner.call("addRequestHandler", handler));
  const properties = new Map(owner.session.properties).set("$Roles", '"CLIENT_CONTROL"');
  expect(await sentInTheGap(() => owner.session.setProperties(properties, { ownLogin: true }))).toEqual([
    "error",
  ]);
});
