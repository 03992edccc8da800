import { expect, test } from "vitest";
import { failureOf, ours } from "../support/clients.js";
import { runNode, runServe } from "../support/programs.js";

const { datatypes } = ours.api;

test("the log tells of start and stop, and a flood of refusals stays small and safe to show", async () => {
  const server = await runServe("--dev");
  const session = await ours.api.connect(`ws://127.0.0.1:${server.port}`);
  const path = `\u009b\u202e${"x".repeat(4000)}`;
  await Promise.all(
    Array.from({ length: 1000 }, () => failureOf(session.topicUpdate.set(path, datatypes.string(), ""))),
  );
  await session.closeSession();
  server.child.kill("SIGTERM");
  expect(await server.exitCode).toBe(0);

  const entries = server.stderr
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
  expect(entries.filter(({ msg }) => msg !== "permission refused")).toMatchObject([
    {
      level: "info",
      time,
      msg: "server started",
      url: `ws://127.0.0.1:${server.port}`,
      pid: server.child.pid,
    },
    { msg: "server stopping" },
    { msg: "log lines left out", repeated: "permission refused", count: 900 },
    { msg: "server stopped" },
  ]);
  expect(entries).toHaveLength(104);
  expect(server.stderr.length).toBeLessThan(104 * 1400);
  expect(server.stderr).not.toMatch(/[\u009b\u202e]/);
});

test("a server goes on when the reader of its log has gone", async () => {
  const server = await runServe("--dev", "--log-level", "debug");
  server.child.stderr.destroy();
  for (let round = 0; round < 2; round++)
    await (await ours.api.connect(`ws://127.0.0.1:${server.port}`)).closeSession();
  server.child.kill("SIGTERM");
  expect(await server.exitCode).toBe(0);
});

test("a server that was scraped and has logged leaves no timer after it closes", async () => {
  const program = runNode(
    [
      "--input-type=module",
      "-e",
      `import { createHook } from "node:async_hooks";
       import { once } from "node:events";
       import { connect } from "node:net";
       import { setImmediate } from "node:timers/promises";
       import { startServer } from "@effuse/server";
       const timers = new Set();
       createHook({
         // Node keeps a short timer of its own, for the Date header.
         init: (id, type, _, timer) => type === "Timeout" && timer._idleTimeout > 1000 && timers.add(id),
         destroy: (id) => timers.delete(id),
       }).enable();
       const server = await startServer({ dev: true, port: 0, logLevel: "info" });
       const socket = connect(server.port, "127.0.0.1");
       socket.write("GET /metrics HTTP/1.0\\r\\n\\r\\n");
       await once(socket.resume(), "close");
       const before = timers.size;
       await server.close();
       await setImmediate();
       await setImmediate();
       console.log(before > 0, timers.size);`,
    ],
    { stdio: "pipe" },
  );
  expect([await program.exitCode, program.stdout]).toEqual([0, "true 0\n"]);
});
