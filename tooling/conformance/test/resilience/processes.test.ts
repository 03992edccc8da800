import { expect, test } from "vitest";
import { clients, nextEvent, ours } from "../support/clients.js";
import { runNode, runServe } from "../support/programs.js";

const run = (...args) => runNode(["--expose-gc", ...args], { stdio: "pipe" });

test.for([
  ...["connected", "waiting for an answer", "unheard", "backing off", "waiting to reconnect", "dialling"].map(
    (state) => ["@effuse/client", state],
  ),
  ["diffusion", "connected"],
])(
  "after %s is closed while %s, and the server too, nothing keeps the process alive",
  async ([client, state]) => {
    const program = run("test/resilience/programs/close-and-exit.mjs", client, state);
    expect([await program.exitCode, program.stdout, program.stderr]).toEqual([0, "[]\n", ""]);
  },
);

test.for(["failed dials", "connections", "requests", "streams"])(
  "heap and listeners stay flat over 10,000 %s",
  { timeout: 240_000 },
  async (work) => {
    const program = run("test/resilience/programs/cycles.mjs", work);
    expect([await program.exitCode, program.stderr]).toEqual([0, ""]);
    const { bytesPerCycle, listeners } = JSON.parse(program.stdout);
    // Any object kept per cycle, with its place in a map or array, is more than this.
    expect(bytesPerCycle).toBeLessThan(80);
    expect(listeners).toBeLessThanOrEqual(0);
  },
);

test.for(clients)(
  "on SIGTERM, the server lets $name finish its request, tells it, and exits",
  async ({ api }) => {
    const server = await runServe("--dev");
    const options = { host: "127.0.0.1", port: server.port, principal: "admin", credentials: "password" };
    const [service, caller] = [await ours.api.connect(options), await api.connect(options)];
    await service.messages.addRequestHandler("slow", async () => {
      server.child.kill("SIGTERM");
      // New requests are refused once the server has begun to drain.
      await expect
        .poll(() => service.pingServer().catch((error) => error.message))
        .toBe("The server is shutting down");
      return "finished";
    });
    const closed = nextEvent(caller, "close");
    expect(await caller.messages.sendRequest("slow", "x")).toBe("finished");
    expect([(await closed)[0], await server.exitCode]).toEqual([api.CloseReasonEnum.CLOSED_BY_SERVER, 0]);
  },
);
