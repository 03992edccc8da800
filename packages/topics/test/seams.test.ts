import { connectInMemory, Host } from "@effuse/host";
import { expect, test } from "vitest";
import { TopicType } from "../src/index.js";
import { TopicCore } from "../src/server/core.js";
import { newRecord, updated } from "../src/server/record.js";
import { Subscriber } from "../src/server/subscription/subscriber.js";
import { accessExcept } from "./setup.js";

const specification = { type: TopicType.BINARY, properties: new Map() };

function start() {
  const host = new Host({ accessOf: (roles) => accessExcept(() => roles !== "WRITER") });
  const core = new TopicCore(host);
  const actor = host.actorFor({ id: "", principal: "feed", roles: "WRITER" });
  const set = (path, byte, as = actor) =>
    core.writer.write(as, { path, specification }, (current) => updated(current, Uint8Array.of(byte)));
  function reader(readable: string) {
    const { session } = connectInMemory(host, {
      access: accessExcept((_permission, path) => path !== readable),
    });
    const sent = [];
    session.link.send = (message) => sent.push(message);
    const context = { scheduler: host.scheduler, counters: core.subscriptions.counters, counted() {} };
    return { sent, subscriber: new Subscriber(session, context, undefined as any) };
  }
  return { host, core, tree: core.tree, actor, set, reader };
}

test("sessions that see a topic at one path share its id and its frames, and are authorised there", () => {
  const { tree, set, reader } = start();
  set("real", 1);
  const topic = tree.topics.get("real")!;
  const [first, second, direct] = [reader("shown"), reader("shown"), reader("real")];
  for (const { subscriber } of [first, second]) subscriber.subscribe(tree.subscriptionTo(topic, "shown"));
  direct.subscriber.subscribe(tree.subscriptionTo(topic, "real"));
  first.subscriber.setRechecking(true);
  set("real", 2);

  expect(first.sent[2]).toBe(second.sent[2]);
  expect(first.sent[2].topic).toMatchObject({ path: "shown", topic });
  expect(first.sent[2].topic.id).not.toBe(direct.sent[2].topic.id);
  expect(first.sent[2].body).toBe(direct.sent[2].body);

  tree.commit("real", () => undefined);
  expect([first, second, direct].map(({ sent }) => sent[3].kind)).toEqual(Array(3).fill("unsubscribed"));
  expect(topic.aliases).toBeUndefined();
});

test("an actor without a session writes with the rights of its roles", () => {
  const { host, tree, set } = start();
  set("a", 1);
  expect(() => set("a", 2, host.actorFor({ id: "", principal: "guest", roles: "" }))).toThrow("lacks");
  expect(tree.topics.get("a")?.value).toEqual(Uint8Array.of(1));
});

test("the store never sees a derived topic, and a stored one takes its path", () => {
  const { core, tree, actor, set } = start();
  const record = newRecord("a", core.specifications.accept(specification), actor, 0);
  expect(tree.derive("a", updated(record, Uint8Array.of(1)))).toBe(true);
  const seen = [];
  tree.commit("a", (current) => void seen.push(current));
  expect([seen, tree.topics.get("a")?.value]).toEqual([[undefined], Uint8Array.of(1)]);

  set("a", 2);
  expect(tree.derive("a", undefined)).toBe(false);
  expect(tree.topics.get("a")?.value).toEqual(Uint8Array.of(2));
});
