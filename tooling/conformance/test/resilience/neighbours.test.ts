import { once } from "node:events";
import { connect } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, failureOf, ours, serverForTest } from "../support/clients.js";

describe.for(clients)("$name", (client) => {
  test.for(["responses", "rejections"])(
    "keeps its session when others' %s outgrow its queue, and every request settles",
    async (kind) => {
      const server = await serverForTest({ maxQueueBytes: 64 * 1024, sticky: true });
      const [asker, other] = [await server.connect(client, "admin"), await server.connect(ours, "admin")];
      const responders = [];
      const stream = { onRequest: (_path, _request, responder) => responders.push(responder) };
      other.messages.setRequestStream("big", stream);
      await other.messages.addRequestHandler("big", stream);

      const outcomes = [];
      const note = (outcome) => outcomes.push(outcome.reason ?? outcome.message ?? outcome);
      const otherId = String(other.sessionId);
      const callback = {
        onResponse: (_id, response) => note(response),
        onResponseError: (_id, error) => note(error),
        onError() {},
        onClose() {},
      };
      for (let round = 0; round < 10; round++) {
        asker.messages.sendRequest("big", "?").then(note, note);
        asker.messages.sendRequest("big", "?", otherId).then(note, note);
        asker.messages.sendRequestToFilter(`$SessionId is '${otherId}'`, "big", "?", callback);
      }
      await expect.poll(() => responders.length).toBe(30);

      const release = server.hold(asker);
      const big = "x".repeat(20_000);
      for (const responder of responders) responder[kind === "responses" ? "respond" : "reject"](big);
      await other.pingServer();
      await other.pingServer();
      release();

      await asker.pingServer();
      await expect.poll(() => outcomes.length).toBe(30);
      const refused = outcomes.filter((outcome) => !outcome.includes(big));
      expect(refused).toHaveLength(27);
      for (const text of refused) expect(text).toContain("maxQueueBytes is 65536");
    },
  );

  test("does not hold up a drain by waiting for a lock", async () => {
    const server = await serverForTest();
    const [holder, waiter] = [await server.connect(client, "admin"), await server.connect(client, "admin")];
    await holder.lock("leader");
    waiter.lock("leader").catch(() => {});
    await waiter.pingServer();
    await server.close({ drainMs: 600_000 });
    await expect.poll(() => waiter.isClosed()).toBe(true);
  });
});

test("a handler that answers while its session is closing harms nothing", async () => {
  const server = await serverForTest();
  const [asker, service] = [await server.connect(ours, "admin"), await server.connect(ours, "admin")];
  const errors = [];
  service.on("error", (error) => errors.push(error));
  await service.messages.addRequestHandler("stop", async () => {
    service.close();
    return "too late";
  });
  expect((await failureOf(asker.messages.sendRequest("stop", "now"))).code).toBe("NO_SUCH_SESSION");
  expect(errors).toEqual([]);
});

test("a handler can be closed while its session is closing", async () => {
  const server = await serverForTest();
  const service = await server.connect(ours, "admin");
  const registration = await service.messages.addRequestHandler("path", () => 1);
  service.close();
  await expect(registration.close()).resolves.toBeUndefined();
});

test("onFailure is told what the network said, and connect still rejects with the constant", async () => {
  const server = await serverForTest({ sticky: true });
  await server.close();
  const told = [];
  const onFailure = (...account) => told.push(account);
  const reason = await failureOf(server.connect(ours, undefined, { onFailure }));
  expect(reason).toBe(ours.api.clients.CloseReason.CONNECTION_ERROR);
  expect(told).toEqual([[reason, expect.stringContaining("ECONNREFUSED")]]);
});

test.for(clients)("what $name responds just before it closes still arrives", async (client) => {
  const server = await serverForTest();
  const [asker, service] = [await server.connect(ours, "admin"), await server.connect(client, "admin")];
  const onRequest = (_request, _context, responder) => {
    responder.respond("goodbye");
    service.close();
  };
  await service.messages.addRequestHandler("stop", { onRequest, onError() {}, onClose() {} });
  expect(await asker.messages.sendRequest("stop", "now")).toBe("goodbye");
});

test("a refused connection cannot go on filling the server's memory", async () => {
  const server = await serverForTest();
  const socket = connect(server.port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => void socket.destroy());
  const upgrade = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13";
  socket.write(
    `GET /diffusion?v=1 HTTP/1.1\r\nHost: localhost\r\n${upgrade}\r\nSec-WebSocket-Key: ${"A".repeat(22)}==\r\n\r\n`,
  );
  await once(socket, "data");
  // The start of a masked message of 8 MiB, whose end never comes.
  socket.write(Uint8Array.of(0x82, 0xff, 0, 0, 0, 0, 0, 0x80, 0, 0, 0, 0, 0, 0));
  socket.resume().write(new Uint8Array(200_000));
  await expect.poll(() => socket.destroyed, { timeout: 4000 }).toBe(true);
});
