import * as classic from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { nextEvent, ours, serverForTest } from "../support/clients.js";

const {
  DeltaMessage,
  DeltaMessageAck,
  MField,
  MRecord,
  PagedRecordTopicData,
  Record,
  RecordTopicData,
  StructuredBuilder,
} = classic;

/** Wraps an object, and the ordinary objects read from it, as a UI framework's state does. */
const proxies = new WeakMap();
function deep(value) {
  if (Object.prototype.toString.call(value) !== "[object Object]" || !Object.isExtensible(value))
    return value;
  if (!proxies.has(value)) {
    const proxy = new Proxy(value, {
      get: (target, key, receiver) => deep(Reflect.get(target, key, receiver)),
    });
    proxies.set(value, proxy).set(proxy, proxy);
  }
  return proxies.get(value);
}

describe.for([
  { name: "a plain Proxy", wrap: (value) => new Proxy(value, {}) },
  { name: "a deep Proxy", wrap: deep },
])("inside $name", ({ wrap }) => {
  const metadata = wrap(new MRecord("r", [MField.string("f")]));

  test("messages, records and builders work", () => {
    const message = wrap(wrap(new DeltaMessage("t")).setHeaders("h").putRecord("a").duplicate());
    expect(wrap(message.nextRecord(metadata)).getField("f")).toBe("a");
    const builders = [
      wrap(new StructuredBuilder(metadata)).set("f", "a"),
      wrap(new Record.Builder()).add("a"),
    ];
    expect(builders.map((builder) => JSON.stringify(builder.build()))).toEqual(
      Array(2).fill(JSON.stringify(Record.of("a"))),
    );
    const content = wrap(new classic.RecordContentBuilder()).putFields("a").build();
    expect(wrap(new classic.RecordContentReader(content)).nextField()).toBe("a");
  });

  test("topic data works", async () => {
    const paged = wrap(new PagedRecordTopicData(metadata));
    await paged.withLock(() => paged.add(["a"]));
    expect([paged.getLines().join(), paged.isLocked()]).toEqual(["[a]", false]);
    const builder = wrap(classic.ProtocolBufferTopicDetails.newBuilder()).source(
      "message M { optional int32 n = 1; }",
      "M",
    );
    const item = wrap(new classic.ProtocolBufferTopicData(wrap(builder.build())));
    item.updateAndPublish({ n: 1 });
    expect(item.getValue()).toEqual({ n: 1 });
  });

  test("a publisher and a subscriber work", async () => {
    const server = await serverForTest();
    const [control, client] = [await server.connect(ours, "control"), await server.connect(ours, "client")];
    const data = wrap(new RecordTopicData(metadata));
    const publisher = await classic.publish(control, "t", data);
    const subscriber = classic.subscribe(client, "t");
    const seen = [];
    subscriber.on("message", (message) => seen.push(message.asString()));
    const acknowledged = nextEvent(publisher, "acknowledged");
    await nextEvent(subscriber, "message");
    data.updateAndPublish([["a"]]);
    await wrap(publisher).send(client.sessionId, wrap(new DeltaMessageAck("t").put("b")));
    await acknowledged;
    await wrap(subscriber).close();
    await wrap(publisher).close();
    expect([seen.slice(1), data.getTopic()]).toEqual([["a", "b"], null]);
  });
});
