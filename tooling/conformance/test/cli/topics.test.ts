import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { clients, ours } from "../support/clients.js";
import { commandForTest, failure, jsonLines, scratch } from "./support.js";

const { datatypes, TopicType, TopicSpecification } = ours.api;
const setText = (session, path, text) =>
  session.topicUpdate.set(path, datatypes.string(), text, { specification: TopicType.STRING });

test("set infers a new topic's type, and both clients read what it wrote", async () => {
  const { server, output } = await commandForTest();
  const given = { a: '{"x":[1,2.5]}', b: "-9223372036854775808", c: "1.5", d: "007" };
  for (const [path, value] of Object.entries(given)) await output(["set", `t/${path}`, value]);
  expect(await output(["get", "?t/", "--json"])).toBe(
    `{"path":"t/a","type":"json","value":{"x":[1,2.5]}}
{"path":"t/b","type":"int64","value":-9223372036854775808}
{"path":"t/c","type":"double","value":1.5}
{"path":"t/d","type":"string","value":"007"}\n`,
  );
  for (const client of clients) {
    const found = await (await server.connect(client))
      .fetchRequest()
      .withValues(client.api.datatypes.any())
      .fetch("?t/");
    const [a, ...rest] = found.results().map((topic) => topic.value());
    expect([JSON.stringify(a.get()), ...rest.map(String)]).toEqual(Object.values(given));
  }
});

test("an existing topic keeps its type, and a value that does not fit changes nothing", async () => {
  const { run, output } = await commandForTest();
  await output(["set", "n", "1", "--type", "double"]);
  expect(await output(["set", "n", "2"])).toBe("set n (double)\n");
  expect(await run(["set", "n", "1,5"])).toEqual(failure(2, 'not "1,5"\nThe topic n holds double.'));
  expect(await run(["set", "n", "3", "--type", "int64"])).toEqual(failure(2, "n holds double, not int64"));
  expect(await run(["set", "n"])).toEqual(failure(2, "There is no value"));
  expect(await run(["set", "n", "-f", scratch().file("empty", "")])).toEqual(failure(2, "empty is empty"));
  expect(await output(["get", "n"])).toBe("2\n");
});

test("values come from files as people save them, and from pipes", async () => {
  const { output } = await commandForTest();
  const file = scratch().file("v.json", Buffer.from('\ufeff{\r\n "name": "Zoë"\r\n}\r\n', "utf16le"));
  await output(["set", "file", "--file", file]);
  await output(["set", "pipe"], { input: "\ufeffone\r\ntwo\r\n" });
  expect(await output(["get", "file", "pipe"])).toBe('file  {"name":"Zoë"}\npipe  "one\\ntwo"\n');
});

test("binary values go in and out byte for byte", async () => {
  const { start, output } = await commandForTest();
  const file = scratch().file("bytes", Buffer.from("00ff0d0a1b", "hex"));
  await output(["set", "b", "--type", "binary", "--file", file]);
  expect(await output(["get", "b"])).toBe("00ff0d0a1b\n");
  const { child } = start(["get", "b", "--raw"]);
  expect(Buffer.concat(await child.stdout.toArray())).toEqual(readFileSync(file));
});

test("records use their schema's names and keep every digit; those that do not fit it still show", async () => {
  const { server, run, output } = await commandForTest();
  const control = await server.connect(ours, "control");
  const schema = datatypes
    .recordv2()
    .schemaBuilder()
    .record("fill")
    .integer("size")
    .decimal("price", 3)
    .build();
  await control.topics.add("r", new TopicSpecification(TopicType.RECORD_V2, { SCHEMA: schema.asJSON() }));
  expect(await run(["get", "r"])).toEqual(failure(5, "has no value"));
  await output(["set", "r", '{"fill":{"size":123456789012345678901,"price":9007199254740993.1}}']);
  expect(await output(["get", "r"])).toBe(
    '{"fill":{"size":"123456789012345678901","price":"9007199254740993.100"}}\n',
  );
  expect(await run(["set", "r", '{"fill":{"size":1,"prize":1}}'])).toEqual(failure(2, "prize"));
  await control.topicUpdate.set("r", datatypes.recordv2(), datatypes.recordv2().RecordV2.from([["x"]]));
  expect(await output(["get", "r"])).toBe('[["x"]]\n');
});

test("a time series is appended to, and shows its events", async () => {
  const { server, start, output } = await commandForTest();
  expect(await output(["set", "s", "1.5", "--series"])).toBe("added s (double series)\n");
  expect(await output(["set", "s", "2"])).toBe("appended to s (double series)\n");
  expect(await output(["get", "s"])).toBe("2\n");
  expect(await output(["get", "?s"])).toMatch(/^s {2}2 {2}\(event 1 at \d{4}-\S+Z by admin\)\n$/);
  const watcher = start(["watch", "s", "--json", "--count", "2"]);
  await expect.poll(() => watcher.stdout).not.toBe("");
  await (await server.connect(ours, "control")).timeseries.edit("s", 0, 7.5);
  expect(await watcher.exitCode).toBe(0);
  const event = { sequence: 2, timestamp: expect.any(Number), author: "control", replaces: 0 };
  expect(jsonLines(watcher.stdout)[1]).toEqual({ path: "s", type: "double", value: 7.5, event });
});

test("get pages through many topics, goes on past a bad value, and ends quietly on a closed pipe", async () => {
  const { server, start, output } = await commandForTest();
  const control = await server.connect(ours, "control");
  const paths = Array.from({ length: 2500 }, (_, index) => `t/${String(index).padStart(4, "0")}`);
  await Promise.all(paths.map((path) => setText(control, path, "x".repeat(200))));
  const truncated = datatypes.json().readValue(Uint8Array.of(0x9f));
  await control.topicUpdate.set("t", datatypes.json(), truncated, { specification: TopicType.JSON });
  const [bad, ...rest] = jsonLines(await output(["get", "?t//", "--json"]));
  expect(bad).toEqual({ path: "t", type: "json", error: expect.any(String) });
  expect(rest.map(({ path }) => path)).toEqual(paths);

  for (const command of ["get", "watch"]) {
    const program = start([command, "?t//"]);
    program.child.stdout.once("data", () => program.child.stdout.destroy());
    expect([await program.exitCode, program.stderr]).toEqual([0, ""]);
  }
});

test("watch follows changes and removals across a lost connection, until Ctrl-C", async () => {
  const { server, start } = await commandForTest();
  const control = await server.connect(ours, "control");
  await setText(control, "a/b", "one");
  const watcher = start(["watch", "?a//"]);
  await expect.poll(() => watcher.stdout).toBe('a/b  "one"\n');
  server.cut();
  await setText(control, "a/b", "two");
  await control.topics.remove("a/b");
  await expect.poll(() => watcher.stdout).toBe('a/b  "one"\na/b  "two"\na/b  (removed)\n');
  watcher.child.kill("SIGINT");
  expect([await watcher.exitCode, watcher.stderr]).toEqual([0, expect.stringContaining("Resumed")]);
});

test("watch fails when the server ends its session", async () => {
  const { server, start } = await commandForTest();
  await setText(await server.connect(ours, "control"), "a", "one");
  const watcher = start(["watch", "a"]);
  await expect.poll(() => watcher.stdout).not.toBe("");
  await server.close();
  expect([await watcher.exitCode, watcher.stderr]).toEqual([3, expect.stringContaining("shutting down")]);
});

test("remove tells what is not there from what it may not remove", async () => {
  const { run, output } = await commandForTest();
  await output(["set", "a/b", "1"]);
  expect(await run(["remove", "a"])).toEqual(failure(5, "use '?a//'"));
  expect(await run(["remove", "a/b", "-u", "client"])).toEqual(failure(4, "lacks MODIFY_TOPIC"));
  expect(await output(["remove", "?a//"])).toBe("removed 1 topic\n");
  expect(await run(["get", "a/b"])).toEqual(failure(5, "There is no topic a/b"));
});
