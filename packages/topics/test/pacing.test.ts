import { datatypes } from "@effuse/datatypes";
import { ManualClock } from "@effuse/protocol";
import { parseSelector } from "@effuse/selectors";
import { expect, test } from "vitest";
import { TopicSpecification, TopicType } from "../src/index.js";
import { accessExcept, HurriedClock, nextTurn, startHost, transcript } from "./setup.js";

async function start(options?, readerOptions?) {
  const node = await startHost(options);
  const writer = node.connect();
  const reader = node.connect(readerOptions);
  const put = (path, value, properties?) =>
    writer.update.set(path, datatypes.string(), value, {
      specification: new TopicSpecification(TopicType.STRING, properties),
    });
  const fill = (count) => Promise.all(Array.from({ length: count }, (_, index) => put(`t/${index}`, "v")));
  return {
    ...node,
    writer,
    reader,
    put,
    fill,
    heard: transcript(reader.topics.addFallbackStream(datatypes.string())),
  };
}

async function turns(count = 5) {
  while (count-- > 0) await nextTurn();
}

test("a snapshot stops while the link is congested, and its response comes last", async () => {
  const { reader, fill, heard } = await start();
  await fill(100);
  reader.allow(10);
  const selected = reader.topics.select("*.*").then(() => heard.length);
  await turns();
  expect(heard).toHaveLength(10);
  reader.allow(Infinity);
  expect(await selected).toBe(200);
});

test("adds and removals wait for a congested link, and a path's old topic ends before its new one starts", async () => {
  const { reader, writer, put, heard } = await start();
  await put("a", "old");
  await reader.topics.select("*.*");
  reader.allow(0);
  await put("brief", "unseen");
  await writer.control.remove("*.*");
  await put("a", "skipped");
  await put("a", "new");
  await turns();
  expect(heard).toEqual(["+a", "a=old"]);
  reader.allow(Infinity);
  await expect.poll(() => heard.slice(2)).toEqual(["-a Removed", "+a", "a=new"]);
});

test("waiting never skips an update that must be delivered", async () => {
  const { reader, writer, put, heard } = await start();
  await reader.topics.select("*.*");
  reader.allow(0);
  for (const value of ["1", "2"]) await put("all", value, { CONFLATION: "off" });
  await put("passing", "1", { DONT_RETAIN_VALUE: "true" });
  await put("brief", "1", { CONFLATION: "off" });
  await writer.control.remove("brief");
  reader.allow(Infinity);
  await expect
    .poll(() => heard)
    .toEqual(["+all", "all=1", "all=2", "+passing", "passing=1", "+brief", "brief=1", "-brief Removed"]);
});

test("a congested session stops getting updates as soon as it unsubscribes or loses permission", async () => {
  let denied = "";
  const { reader, put, heard } = await start(
    {},
    { access: accessExcept((_permission, path) => path === denied) },
  );
  const paths = ["dropped", "kept", "secret"];
  for (const path of paths) await put(path, "1");
  await reader.topics.select("*.*");
  heard.length = 0;
  reader.allow(0);
  denied = "secret";
  reader.session.refreshAccess();
  const unsubscribed = reader.topics.unsubscribe("dropped");
  await turns();
  for (const path of paths) await put(path, "2");
  expect(heard).toEqual(["-dropped Requested", "kept=2", "-secret Authorization"]);
  reader.allow(Infinity);
  await unsubscribed;
});

test("a large request gives others their turn", async () => {
  const { reader, writer, fill, connect, put } = await start({ clock: new HurriedClock() });
  await fill(300);
  const bystander = connect();
  for (const large of [
    () => reader.topics.select("?t/"),
    () => reader.topics.fetchRequest().fetch("*.*nothing"),
    () => reader.topics.unsubscribe("?t/"),
    () => writer.control.remove("?t/"),
  ]) {
    const order: string[] = [];
    const slow = large().then(() => order.push("large"));
    await turns();
    await bystander.topics.fetchRequest().first(1).fetch("?t/");
    order.push("small");
    await slow;
    expect(order).toEqual(["small", "large"]);
  }
  await put("still", "works");
});

test("a removal finishes after its session has gone, and a wait for a session ends with the session", async () => {
  const { server, reader, writer, fill } = await start({ clock: new HurriedClock() });
  await fill(50);
  reader.allow(3);
  const selecting = server.select(reader.session, parseSelector("*.*"), "");
  await turns();
  reader.session.close("ABORTED", "");
  await selecting;
  expect(server.selectionsOf(reader.session).size).toBe(0);

  const removing = writer.control.remove("*.*").catch(({ code }) => code);
  await turns();
  writer.session.close("ABORTED", "");
  expect(await removing).toBe("SESSION_CLOSED");
  await expect.poll(() => server.size).toBe(0);
});

test("a closed session leaves nothing behind on its topics", async () => {
  const { reader, put } = await start();
  await put("a", "1");
  await reader.topics.select("*.*");
  const { topic } = reader.sent[0];
  expect(topic.subscribers).toHaveLength(1);
  reader.session.close("ABORTED", "");
  await expect.poll(() => topic.subscribers).toEqual([]);
});

test("an overflow unsubscribes in every scope until the topic is selected again", async () => {
  const { reader, put, heard } = await start();
  await put("a", "1", { CONFLATION: "unsubscribe" });
  await reader.topics.select("*.*");
  await reader.topics.selectWithScope("a", "other");
  reader.session.overflowed(reader.sent[0].topic);
  reader.session.refreshAccess();
  await put("a", "2", { CONFLATION: "unsubscribe" });
  await turns();
  expect(heard.slice(2)).toEqual(["-a Back pressure"]);
  await reader.topics.select("a");
  expect(heard.slice(3)).toEqual(["+a", "a=2"]);
});

test("the server selects and unsubscribes for a session, and lists its selections", async () => {
  const { server, reader, put, heard } = await start({ clock: new ManualClock() });
  for (const path of ["a", "b"]) await put(path, "1");
  server.select(reader.session, server.parseSelector("*.*"), "given");
  server.unsubscribe(reader.session, server.parseSelector("a"), "given");
  expect(server.selectionsOf(reader.session)).toEqual(
    new Map([
      [
        "given",
        [
          { selector: "*.*", kind: "select" },
          { selector: ">a", kind: "deselect" },
        ],
      ],
    ]),
  );
  server.unsubscribeAllScopes(reader.session, server.parseSelector("*.*"));
  await expect.poll(() => heard.slice(4)).toEqual(["-a Control", "-b Control"]);
  expect(() => server.select(reader.session, server.parseSelector("a"), "$x")).toThrow("reserved");
});

test("a path that is added again just as the link drains still waits for the end of its old topic", async () => {
  const { reader, writer, put, heard } = await start();
  await put("a", "old");
  await reader.topics.select("a");
  reader.allow(0);
  await writer.control.remove("a");
  reader.allow(Infinity);
  await put("a", "new");
  expect(heard.slice(2)).toEqual(["-a Removed", "+a", "a=new"]);
});
