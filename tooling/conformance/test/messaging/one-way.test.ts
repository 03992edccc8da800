import { describe, expect, test, vi } from "vitest";
import { failureOf, nextEvent, ours, serverForTest, stock } from "../support/clients.js";

// The stock client has no one-way messages, so it appears here only as a recipient that must not be harmed.
const { Priority, datatypes } = ours.api;

async function twoSessions(options = {}) {
  const server = await serverForTest(options);
  return {
    server,
    sender: await server.connect(ours, "control"),
    recipient: await server.connect(ours, "admin"),
  };
}

test("a message to a path reaches its handler with headers, sender and properties", async () => {
  const { sender, recipient } = await twoSessions();
  const handler = { onMessage: vi.fn(), onActive: vi.fn(), onClose: vi.fn() };
  await recipient.messages.addHandler("chat", handler, ["$Principal"]);
  const options = { priority: Priority.HIGH, headers: ["h", ""] };
  expect(await sender.messages.send("chat/room", "héllo", options)).toEqual({ path: "chat/room" });
  await expect
    .poll(() => handler.onMessage.mock.calls)
    .toEqual([
      [
        {
          path: "chat/room",
          content: Buffer.from("héllo"),
          options,
          session: String(sender.sessionId),
          properties: { $Principal: "control" },
        },
      ],
    ]);

  await handler.onActive.mock.calls[0][0]();
  expect(await sender.messages.send("chat", "dropped")).toEqual({ path: "chat" });
  await recipient.pingServer();
  expect([handler.onMessage.mock.calls.length, handler.onClose.mock.calls.length]).toEqual([1, 1]);
});

test("content is text, bytes or a value's own encoding", async () => {
  const { sender, recipient } = await twoSessions();
  const contents = [];
  recipient.messages.listen("p", ({ content }) => contents.push(content.toString("hex")));
  for (const message of [123, Uint8Array.of(0, 255), datatypes.json().from("a"), { a: 1 }]) {
    expect(await sender.messages.send("p", message, recipient.sessionId)).toEqual({
      path: "p",
      recipient: String(recipient.sessionId),
    });
  }
  expect(contents).toEqual(["313233", "00ff", "6161", "bf616101ff"]);
});

test("a message to a filter counts those that took it, and reports the others", async () => {
  const { server, sender, recipient } = await twoSessions();
  const bystander = await server.connect(stock, "admin");
  const arrived = nextEvent(recipient.messages.listen(["other", "?news/.*"]), "message");
  const filter = "$Principal is 'admin'";
  expect(await sender.messages.send("news/today", "x", {}, filter)).toEqual({
    path: "news/today",
    recipient: filter,
    sent: 1,
    errors: [{ message: expect.stringContaining(String(bystander.sessionId)), line: 0, column: 0 }],
  });
  expect((await arrived)[0].path).toBe("news/today");
  expect(await sender.messages.send("p", "x", "has")).toMatchObject({
    sent: 0,
    errors: [{ line: 1, column: 4 }],
  });
  expect(await failureOf(sender.messages.send("p", "x", recipient.sessionId))).toMatchObject({
    code: "UNHANDLED_MESSAGE",
  });
  await bystander.pingServer();
});

describe("while the recipient reads nothing", () => {
  test("a higher priority overtakes what waits, and a lower one falls behind", async () => {
    const { server, sender, recipient } = await twoSessions();
    const order = [];
    await recipient.messages.addHandler("p", ({ content }) => order.push(String(content)));
    const release = server.hold(recipient);
    for (const name of ["LOW 1", "NORMAL 1", "HIGH 1", "LOW 2", "HIGH 2", "NORMAL 2"]) {
      await sender.messages.send("p", name, { priority: Priority[name.split(" ")[0]] });
    }
    release();
    await expect.poll(() => order).toEqual(["HIGH 1", "HIGH 2", "NORMAL 1", "NORMAL 2", "LOW 1", "LOW 2"]);
  });

  test("a flood is refused, and the recipient keeps its session and all that was accepted", async () => {
    const { server, sender, recipient } = await twoSessions({ maxQueueBytes: 100_000 });
    const onMessage = vi.fn();
    await recipient.messages.addHandler("p", onMessage);
    const release = server.hold(recipient);
    const sends = await Promise.allSettled(
      Array.from({ length: 50 }, () => sender.messages.send("p", new Uint8Array(10_000))),
    );
    release();
    expect((sends.at(-1) as any).reason.message).toContain("maxQueueBytes is 100000");
    await expect
      .poll(() => onMessage.mock.calls.length)
      .toBe(sends.filter(({ status }) => status === "fulfilled").length);
    expect(recipient.isConnected()).toBe(true);
  });
});
