import * as classic from "@effuse/client/classic";
import { describe, expect, test } from "vitest";
import { reactive, ref, watch } from "vue";
import { nextEvent, ours, serverForTest } from "../support/clients.js";

const { datatypes, selectors, topics, TopicType, updateConstraints } = ours.api;

/** Wraps every object that is read from it too, but for those that no Proxy may replace. */
const deep = (object) =>
  new Proxy(object, {
    get(target, key, receiver) {
      const value = Reflect.get(target, key, receiver);
      return typeof value === "object" && value && !Object.isFrozen(target) ? deep(value) : value;
    },
  });

describe.for<any>([
  ["Vue's reactive", reactive],
  ["Vue's ref", (object) => ref(object).value],
  ["a bare Proxy", (object) => new Proxy(object, {})],
  ["a deep Proxy", deep],
])("inside %s", ([, wrap]) => {
  const open = async () => wrap(await (await serverForTest({ store: "memory" })).connect(ours, "admin"));
  const [json, string] = [wrap(datatypes.json()), wrap(datatypes.string())];

  test("a session, its streams, update streams and constraints work", async () => {
    const session = await open();
    const specification = wrap(new topics.TopicSpecification(TopicType.JSON));
    await session.topics.add("a", specification);
    const selector = wrap(selectors.parse("?a"));
    expect(selector.selects("a")).toBe(true);
    const stream = wrap(session.addStream(selector, json));
    const loop = wrap(stream[Symbol.asyncIterator]());
    await session.select(selector);

    const builder = wrap(session.topicUpdate.newUpdateStreamBuilder());
    const updates = wrap(builder.build("a", json));
    await updates.set(wrap({ n: "one" }));
    expect(wrap(updates.get()).get()).toEqual({ n: "one" });
    const { value } = wrap((await loop.next()).value);
    const constraint = wrap(
      wrap(wrap(updateConstraints().jsonValue()).with("/n", "one")).and(
        wrap(updateConstraints().value(value)),
      ),
    );
    await session.topicUpdate.set("a", json, { was: value }, wrap({ constraint }));
    const next = wrap((await loop.next()).value).value;
    expect(wrap(wrap(next.jsonDiff(value)).inserted()).get("/was")).toEqual({ n: "one" });
    expect(value.apply(wrap(wrap(json.deltaType()).diff(value, next))).equals(next)).toBe(true);
    await wrap(builder.build("a", json, { attempts: 1, interval: 1 })).set(next);

    const fetched = wrap(await wrap(wrap(session.fetchRequest()).withValues(json)).fetch("a"));
    expect(wrap(fetched.results()[0]).value().get()).toEqual({ was: { n: "one" } });
    const closed = nextEvent(stream, "close");
    stream.close();
    await closed;
    expect(String(session)).toBe(`Session<${session.sessionId} connected>`);
    await session.closeSession();
    expect(session.isClosed()).toBe(true);
  });

  test("locks, registrations, time series, control and security work", async () => {
    const session = await open();
    const lock = wrap(await session.lock("door"));
    const series = new topics.TopicSpecification(TopicType.TIME_SERIES, {
      TIME_SERIES_EVENT_VALUE_TYPE: "string",
    });
    await session.topics.add("log", series);
    await session.topicUpdate.set("log", string, "one", { constraint: updateConstraints().locked(lock) });
    expect([lock.isOwned(), await lock.unlock()]).toEqual([true, true]);
    const query = wrap(wrap(session.timeseries.rangeQuery()).fromStart()).as(string);
    expect(wrap(await wrap(query).selectFrom("log")).events[0].value).toBe("one");

    const onRequest = (request, _context, responder) => wrap(responder).respond(`${request}!`);
    const registration = wrap(await session.messages.addRequestHandler("echo", wrap({ onRequest })));
    expect(await session.messages.sendRequest("echo", "hi", string)).toBe("hi!");
    await registration.close();
    const notifications = wrap(await session.notifications.addListener({ onTopicNotification() {} }));
    await notifications.select("log");
    await notifications.close();

    expect((await session.clients.getSessionProperties(session.sessionId, ["$Principal"])).$Principal).toBe(
      "admin",
    );
    expect(
      wrap(await wrap(wrap(session.clients.fetchRequest()).filter("all")).fetch()).results(),
    ).toHaveLength(1);
    const parameters = wrap(wrap(ours.api.newSessionEventParametersBuilder()).filter("all").build());
    await wrap(await session.clients.addSessionEventListener({ onSessionEvent() {} }, parameters)).close();
    const script = wrap(
      wrap(session.security.securityScriptBuilder()).setGlobalPermissions("R", ["VIEW_SESSION"]),
    );
    await session.security.updateSecurityStore(script.build());
  });

  test("records, schemas and models work", () => {
    const records = wrap(datatypes.recordv2());
    const schema = wrap(wrap(wrap(records.schemaBuilder()).record("R")).string("a").build());
    const model = wrap(schema.createMutableModel());
    const before = wrap(wrap(records.valueBuilder()).addRecord(["x"]).build());
    const after = wrap(wrap(schema.createMutableModel().set("R.a", "y")).asValue());
    expect([model.get("R.a"), wrap(after.asModel(schema)).get("R", "a")]).toEqual(["", "y"]);
    expect(wrap(after.diff(before)).changes(schema)).toMatchObject([{ key: "R(0).a(0)" }]);
    expect(wrap(schema.getRecord("R")).getField("a").name).toBe("a");
  });

  test("the Classic API works", async () => {
    const session = await open();
    const metadata = wrap(new classic.MRecord("quote", [classic.MField.string("name")]));
    const record = wrap(wrap(new classic.StructuredBuilder(metadata)).set("name", "GBP").build());
    const quote = wrap(new classic.RecordTopicData(metadata));
    quote.updateAndPublish([[record.getField("name")]]);
    const publisher = wrap(await classic.publish(session, "fx", quote));
    const loop = wrap(classic.subscribe(session, "fx"))[Symbol.asyncIterator]();
    const message = wrap((await loop.next()).value);
    expect(wrap(new classic.DeltaMessage("copy")).setBodyFromMessage(message).asFields()).toEqual(["GBP"]);
    await loop.return();
    await publisher.close();
  });
});

test("a deep watcher of Vue's can hold a session, and is not woken by its traffic", async () => {
  const state = reactive({
    session: await (await serverForTest({ store: "memory" })).connect(ours, "admin"),
  });
  let wakings = 0;
  const stop = watch(state, () => wakings++, { flush: "sync" });
  await state.session.pingServer();
  stop();
  expect(wakings).toBe(0);
});
