import { expect, test } from "vitest";
import { clients, ours } from "../support/clients.js";
import { commandForTest, failure, jsonLines, scratch } from "./support.js";

test.for(clients)("request reaches a handler of $name, and reports each way of failing", async (client) => {
  const { server, run, output } = await commandForTest();
  const control = await server.connect(client, "control");
  const json = client.api.datatypes.json();
  await control.messages.addRequestHandler(
    "echo",
    {
      onRequest(request, { path }, responder) {
        if (path === "echo/no") responder.reject("not today");
        else if (path === "echo") responder.respond({ got: request.get() }, json);
      },
      onError() {},
      onClose() {},
    },
    [],
    json,
  );
  expect(await output(["request", "echo", "[1]"])).toBe('{"got":[1]}\n');
  expect(await output(["request", "echo", "--json"])).toBe('{"path":"echo","value":{"got":null}}\n');
  expect(await run(["request", "echo/no", "1"])).toEqual(failure(1, "not today"));
  expect(await run(["request", "echo/never", "1", "--timeout", "0.05"])).toEqual(failure(6, "--timeout"));
  expect(await run(["request", "nobody", "1"])).toEqual(failure(5, "No request handler"));
});

test("sessions lists the others, and request can ask one of them", async () => {
  const { server, run, output } = await commandForTest();
  const [device] = [await server.connect(ours, "client"), await server.connect(ours)];
  device.messages.setRequestStream("battery", () => 0.8);
  const id = String(device.sessionId);
  const table = (await output(["sessions"]))
    .trimEnd()
    .split("\n")
    .map((line) => line.split(/ +/));
  expect(table.map((row) => row[1])).toEqual(["PRINCIPAL", "client", "(anonymous)"]);
  expect(jsonLines(await output(["sessions", "$Principal is 'client'", "--json"]))).toMatchObject([
    { $SessionId: id },
  ]);
  expect(await output(["request", "battery", "--session", id])).toBe("0.8\n");
  expect(await run(["sessions", "-u", "client"])).toEqual(failure(4, "VIEW_SESSION"));
  expect(await run(["sessions", "is"])).toEqual(failure(2, "Invalid session filter"));
});

test.for([
  ["nearest", false],
  ["per-role", true],
])("under %s, explain agrees with what the server enforces", async ([pathRule, granted]: any) => {
  const { server, run, output } = await commandForTest({ pathRule });
  await output(["security", "apply"], { input: 'set "OTHER" path "a" permissions [READ_TOPIC]' });
  const client = await server.connect(ours, "client");
  expect((await client.security.getPathPermissions("a/b")).includes("READ_TOPIC")).toBe(granted);
  for (const who of [
    ["--for", "client"],
    ["--anonymous"],
    ["--role", "CLIENT"],
    ["--session", `${client.sessionId}`],
  ]) {
    const { code, out } = await run(["security", "explain", "read_topic", "a/b", "--json", ...who]);
    expect([code, JSON.parse(out)]).toMatchObject([
      granted ? 0 : 7,
      { granted, pathRule, roles: ["CLIENT"] },
    ]);
  }
});

test("explain counts a topic's owner, and names what it does not know", async () => {
  const { run, output } = await commandForTest();
  await output(["set", "mine", "1", "--property", 'OWNER=$Principal is "client"']);
  expect(await output(["security", "explain", "UPDATE_TOPIC", "mine", "--for", "client"])).toContain("OWNER");
  expect(await output(["set", "mine", "2", "-u", "client"])).toBe("set mine (int64)\n");
  expect((await run(["security", "explain", "UPDATE_TOPIC", "mine", "--for", "operator"])).code).toBe(7);
  expect(await run(["security", "explain", "VIEW_SESION"])).toEqual(failure(2, "Did you mean VIEW_SESSION?"));
  expect(await run(["security", "explain", "VIEW_SERVER", "--for", "x"])).toEqual(
    failure(5, 'no principal "x"'),
  );
});

test("what show prints, apply takes; a faulty script names its line and changes nothing", async () => {
  const { run, output } = await commandForTest({ pathRule: "per-role" });
  const { file } = scratch();
  const before = await output(["security", "show"]);
  expect(before).toMatch(/^language version 2\n.*# principal "operator" \["OPERATOR"\]/s);
  await output(["security", "apply", file("all.store", Buffer.from(`\ufeff${before}`, "utf16le"))]);
  const faulty = file("bad.store", 'isolate path "a"\r\nadd principal "ann" "secret" []\r\n');
  const refused = await run(["security", "apply", faulty]);
  expect(refused).toEqual(failure(2, "bad.store, line 2, column 1"));
  expect(refused.err).toContain("needs --auth");
  expect(await output(["security", "show"])).toBe(before);
  expect(JSON.parse(await output(["security", "show", "--json"]))).toMatchObject({
    pathRule: "per-role",
    security: { isolatedPaths: [] },
  });
  expect(await run(["security", "show", "-u", "control"])).toEqual(failure(4, "VIEW_SECURITY"));
});
