import { datatypes } from "@effuse/datatypes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TopicType, timeSeriesDataType } from "../../src/index.js";
import { Simulation } from "../lifecycle/simulation.js";

const string = datatypes.string();
const addSeries = (client, properties) =>
  client.add("t", { TIME_SERIES_EVENT_VALUE_TYPE: "string", ...properties }, TopicType.TIME_SERIES);
const eventsOf = async ({ series }) =>
  (await series.rangeQuery().forEdits().as(string).selectFrom("t")).events;

test("every node, and a restart, has the same events, from a store that keeps little more than those", async () => {
  const step = fc.tuple(fc.constantFrom("append", "append", "append", "edit", "stream"), fc.nat(20));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("limit 1", "limit 4", "last 20ms"),
      fc.array(step, { minLength: 5, maxLength: 30 }),
      async (range, steps) => {
        const world = new Simulation();
        const clients = [(await world.start()).connect(), (await world.start()).connect()];
        await addSeries(clients[0], { TIME_SERIES_RETAINED_RANGE: range });
        for (const [action, n] of steps) {
          const { series, update } = clients[n % 2];
          world.clock.advance(n);
          if (action === "append") await series.append("t", `value ${n}`);
          else if (action === "stream") await update.newUpdateStreamBuilder().build("t", string).validate();
          else await series.edit("t", n, "edit").catch((error) => expect(error.code).toBe("NO_SUCH_EVENT"));
        }
        const events = await eventsOf(clients[0]);
        expect(await eventsOf(clients[1])).toEqual(events);
        const [topic] = (await clients[0].topics.fetchRequest().withSizes().fetch("t")).results();
        const openings = steps.filter(([action]) => action === "stream").length;
        expect(world.stored.length).toBeLessThanOrEqual(Math.max(1, topic.valueCount() + openings));
        expect(await eventsOf((await world.restart()).connect())).toEqual(events);
      },
    ),
    { numRuns: 60 },
  );
});

test("a slow subscriber gets its range and then what was appended meanwhile, in order", async () => {
  const world = new Simulation();
  const node = await world.start();
  const [writer, reader] = [node.connect(), node.connect()];
  await addSeries(writer, { TIME_SERIES_SUBSCRIPTION_RANGE: "limit 10" });
  await Promise.all([..."abc"].map((letter) => writer.series.append("t", letter)));
  const { link } = reader.session;
  const values = [];
  const { send } = link;
  let drained: () => void;
  link.whenDrained = (resume) => {
    drained = resume;
  };
  link.send = (message) => {
    link.congested = true;
    send(message);
  };
  reader.topics.addStream("t", string).on("value", (_path, _specification, value) => values.push(value));
  const selected = reader.topics.select("t");
  await writer.series.edit("t", 0, "1");
  await writer.series.edit("t", 0, "2");
  expect(values).toEqual(["a"]);
  Object.assign(link, { send, congested: false });
  drained();
  await selected;
  await writer.series.append("t", "d");
  expect(values.join("")).toBe("abc12d");
});

test("the data type of events reads what it writes", () => {
  const type = timeSeriesDataType(string);
  const bytes = Uint8Array.of(1, 0, 5, 1, 0x61, 2, 7, 1, 0x62, 2, 0x61, 0x78);
  const event = type.readValue(bytes);
  expect(event).toMatchObject({
    sequence: 2,
    timestamp: 7,
    author: "b",
    value: "x",
    originalEvent: { timestamp: 5, author: "a" },
  });
  expect(type.writeValueToArray(event)).toEqual(bytes);
});
