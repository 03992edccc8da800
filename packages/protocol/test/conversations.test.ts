import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { AsyncQueue, Emitter, ManualClock } from "../src/index.js";
import { connectInMemory, createRelay, fullAccess, HandlerTable, Host, needs } from "../src/server/index.js";
import * as services from "../src/services/index.js";

const turn = () => new Promise((resolve) => setImmediate(resolve));
const never = () => new Promise<never>(() => {});

test("a service without a handler answers UNSUPPORTED and names itself", async () => {
  const { channel } = connectInMemory(new Host());
  await expect(channel.request(services.listLocks, undefined)).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("197 (listLocks)"),
  });
});

test("the permission is checked before the handler runs", async () => {
  const host = new Host({ accessOf: () => ({ ...fullAccess, hasGlobal: () => false }) });
  const handler = vi.fn();
  host.gate.handle(services.listLocks, needs.global("VIEW_SERVER"), handler);
  await expect(connectInMemory(host).channel.request(services.listLocks, undefined)).rejects.toMatchObject({
    id: 103,
  });
  expect(handler).not.toHaveBeenCalled();
});

test("a fault in a handler is logged, and its text stays on the server", async () => {
  const log = { debug() {}, info() {}, warn() {}, error: vi.fn() };
  const host = new Host({ log });
  host.gate.handle(services.listLocks, needs.nothing, () => Promise.reject(new TypeError("secret")));
  const failure = await connectInMemory(host)
    .channel.request(services.listLocks, undefined)
    .catch((error) => error);
  expect(failure.code).toBe("COMMUNICATION_FAILURE");
  expect(failure.message).not.toContain("secret");
  expect(log.error).toHaveBeenCalledOnce();
});

test("a slow call gets its answer, however many others come and go meanwhile", async () => {
  const host = new Host();
  let answer;
  host.gate.handle(
    services.listLocks,
    needs.nothing,
    () => new Promise<any>((resolve) => (answer = resolve)),
  );
  host.gate.handle(services.removeTopics, needs.nothing, ({ selector }) => Number(selector));
  const { channel } = connectInMemory(host);
  const slow = channel.request(services.listLocks, undefined);
  const numbers = Array.from({ length: 300 }, (_, index) => index);
  for (let round = 0; round < 5; round++) {
    const calls = numbers.map((number) => channel.request(services.removeTopics, { selector: `${number}` }));
    expect(await Promise.all(calls)).toEqual(numbers);
  }
  answer(new Map());
  expect(await slow).toEqual(new Map());
});

test("a call ends by timeout, signal or close, and leaves no timer", async () => {
  const clock = new ManualClock();
  const host = new Host({ clock });
  host.gate.handle(services.listLocks, needs.nothing, never);
  const { channel, session } = connectInMemory(host);
  const abort = new AbortController();
  const calls = [{ timeout: 5 }, { timeout: 50, signal: abort.signal }, { timeout: 50 }].map((options) =>
    channel.request(services.listLocks, undefined, options).catch((error) => error.name),
  );
  clock.advance(5);
  abort.abort();
  session.close("ABORTED", "test");
  expect(await Promise.all(calls)).toEqual(["RequestTimeoutError", "AbortError", "SessionClosedError"]);
  expect(clock.pending).toBe(0);
});

test("requests take effect in the order sent, however late the writes finish", async () => {
  const kinds = {
    pipelined: services.select,
    exclusive: services.unsubscribe,
    independent: services.unsubscribeAllScopes,
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...Object.keys(kinds))),
      fc.scheduler(),
      async (orderings, scheduler) => {
        const host = new Host();
        const started = [];
        const running = new Set<number>();
        const overlaps = [];
        for (const [ordering, service] of Object.entries<any>(kinds)) {
          const handler = async ({ selector }) => {
            started.push(Number(selector));
            for (const other of running) overlaps.push(`${orderings[other]} ${ordering}`);
            if (ordering !== "independent") running.add(Number(selector));
            await scheduler.schedule(Promise.resolve());
            running.delete(Number(selector));
          };
          host.gate.handle<any, void>(service, needs.nothing, handler, ordering as any);
        }
        const { channel } = connectInMemory(host);
        await scheduler.waitFor(
          Promise.all(
            orderings.map((kind, index) => channel.request(kinds[kind], { selector: `${index}`, scope: "" })),
          ),
        );
        expect(started).toEqual(orderings.map((_, index) => index));
        expect(overlaps.filter((pair) => pair !== "pipelined pipelined")).toEqual([]);
      },
    ),
  );
});

test("a client's close waits for the requests sent before it", async () => {
  const host = new Host();
  const applied = [];
  host.gate.handle(
    services.unsubscribeAllScopes,
    needs.nothing,
    ({ selector }) => turn().then(() => void applied.push(selector)),
    "exclusive",
  );
  const { channel, session } = connectInMemory(host);
  for (const selector of ["a", "b"]) channel.notify(services.unsubscribeAllScopes, { selector });
  channel.close(new Error("closed") as any);
  await expect.poll(() => session.closed).toBe(true);
  expect(applied).toEqual(["a", "b"]);
});

test("a malformed message ends its own session only", async () => {
  const host = new Host();
  const [bad, good] = [connectInMemory(host), connectInMemory(host)];
  bad.session.received(Uint8Array.of(0, 56));
  await turn();
  expect([bad.channel.closed, host.sessions.size]).toEqual([true, 1]);
  await expect(good.channel.request(services.userPing, undefined)).resolves.toBeUndefined();
});

test("the longest covering path wins, sessions take turns, and handlers end with their session", () => {
  const host = new Host({ limits: { maxHandlers: 2 } });
  const table = new HandlerTable<string>(host, "test handler");
  const [a, b] = [connectInMemory(host).session, connectInMemory(host).session];
  table.add(a, "", "a root");
  table.add(a, "x/y", "a");
  table.add(b, "x/y", "b");
  expect(() => table.add(b, "x/y", "again")).toThrow("already registered");
  expect(() => table.add(a, "z", "third")).toThrow("maxHandlers is 2");
  expect(["x/y/z", "x/y", "x/y", "x/yy"].map((path) => table.pickCovering(path)?.detail)).toEqual([
    "a",
    "b",
    "a",
    "a root",
  ]);
  a.close("ABORTED", "test");
  expect(["x/y", "x/y", "x"].map((path) => table.pickCovering(path)?.detail)).toEqual(["b", "b", undefined]);
});

test("a relayed request fails when its recipient closes, or was never there", async () => {
  const host = new Host();
  const relay = createRelay(host, services.systemPing);
  const { channel, session } = connectInMemory(host);
  channel.serve(services.systemPing, never);
  const asked = relay.request(session.id, undefined);
  session.close("ABORTED", "test");
  await expect(asked).rejects.toMatchObject({ code: "NO_SUCH_SESSION" });
  await expect(relay.request(`${"0".repeat(16)}-${"0".repeat(16)}`, undefined)).rejects.toMatchObject({
    id: 107,
  });
});

test("a listener that throws or rejects is reported, and the others still run", async () => {
  const reported = [];
  const heard = vi.fn();
  const emitter: any = new Emitter((error) => reported.push(error));
  emitter
    .on("x", () => Promise.reject("late"))
    .on({ x: () => JSON.parse("{") })
    .on("x", heard);
  emitter.listeners.emit("x", 1);
  await turn();
  expect(heard).toHaveBeenCalledWith(1);
  expect(reported).toEqual([expect.any(SyntaxError), "late"]);
});

test("a queue gives its loop every item, and then its failure", async () => {
  const queue = new AsyncQueue<number>();
  const seen = [];
  const loop = (async () => {
    for await (const item of queue) seen.push(item);
  })();
  queue.push(1);
  await turn();
  queue.push(2);
  queue.push(3);
  queue.fail(new Error("over"));
  await expect(loop).rejects.toThrow("over");
  expect(seen).toEqual([1, 2, 3]);
});
