import { once } from "node:events";
import { createServer } from "node:http";
import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { encodeRequest } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { createUpgrade } from "../src/server/index.js";
import { dialer } from "../src/socket/node.js";

// Each of our two ends of a WebSocket, with `ws` at the other.

async function listen(onUpgrade) {
  const http = createServer().on("upgrade", onUpgrade);
  await once(http.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void http.close());
  return `ws://127.0.0.1:${(http.address() as any).port}`;
}

async function ourServer() {
  const end: any = { heard: [] };
  const upgrade = createUpgrade(1000);
  const url = await listen((request, socket, head) =>
    upgrade(request, socket, head, (connection) => {
      end.connection = connection;
      connection.listener = {
        received: (message) => end.heard.push(Buffer.from(message).toString()),
        violated: (reason, detail) => end.heard.push(`${reason}: ${detail}`),
        lost: () => end.heard.push("closed"),
        drained() {},
      };
    }),
  );
  const peer: any = new WebSocket(url);
  onTestFinished(() => peer.terminate());
  await once(peer, "open");
  return Object.assign(end, { peer, tcp: peer._socket });
}

async function ourClient() {
  const end: any = { heard: [] };
  const server = new WebSocketServer({ noServer: true });
  const url = await listen((request, tcp, head) =>
    server.handleUpgrade(request, tcp, head, (peer) => {
      Object.assign(end, { peer, tcp });
      peer.send(Buffer.from("hello"));
    }),
  );
  const listener = {
    received: (message) => end.heard.push(Buffer.from(message).toString()),
    closed: (detail) => end.heard.push(detail ? `closed: ${detail}` : "closed"),
  };
  end.socket = dialer.dial(url, listener, {});
  onTestFinished(() => end.socket.destroy());
  await expect.poll(() => end.heard).toEqual(["hello"]);
  end.heard.length = 0;
  return end;
}

describe.for([
  ["the server's end", ourServer],
  ["the client's end", ourClient],
])("%s", ([, open]: any) => {
  test("joins a message's fragments, and answers a ping between them", async () => {
    const { peer, heard } = await open();
    peer.send(Buffer.from("one "), { fin: false });
    peer.ping("there?");
    expect(String((await once(peer, "pong"))[0])).toBe("there?");
    peer.send(Buffer.from("message"));
    await expect.poll(() => heard).toEqual(["one message"]);
  });

  test("answers a close with the same status, after taking what came before it", async () => {
    const { peer, heard } = await open();
    peer.send(Buffer.from("last"));
    peer.close(4000);
    expect((await once(peer, "close"))[0]).toBe(4000);
    await expect.poll(() => heard).toEqual(["last", "closed"]);
  });

  test.for(["end", "resetAndDestroy"])("reports a socket's %s once", async (way) => {
    const { peer, tcp, heard } = await open();
    tcp[way]();
    await once(peer, "close");
    await expect.poll(() => heard).toEqual(["closed"]);
  });

  test("closes with status 1002 at a malformed frame, and says what is wrong with it", async () => {
    const { peer, tcp, heard } = await open();
    tcp.write(Buffer.of(0xc2, 0));
    expect((await once(peer, "close"))[0]).toBe(1002);
    await expect.poll(() => heard[0]).toMatch(/: A WebSocket frame is malformed: a reserved bit is set$/);
  });
});

test("the server refuses fragments that add up to more than its limit, with status 1009", async () => {
  const { peer, heard } = await ourServer();
  peer.send(Buffer.alloc(600), { fin: false });
  peer.send(Buffer.alloc(401), { fin: false });
  expect((await once(peer, "close"))[0]).toBe(1009);
  expect(heard[0]).toBe("MESSAGE_TOO_LARGE: A message is too large; maxMessageBytes is 1000");
});

test("the server writes nothing after its close frame, whose reason is cut to fit", async () => {
  const { peer, connection } = await ourServer();
  const received = vi.fn();
  peer.on("message", received);
  connection.setReading(false);
  connection.end(`é${"x".repeat(200)}`);
  connection.write([Buffer.of(0x82, 0)]);
  expect((await once(peer, "close")).map(String)).toEqual(["1000", `?${"x".repeat(122)}`]);
  expect(received).not.toHaveBeenCalled();
});

test("what a paused server had read is still delivered when the connection breaks", async () => {
  const { peer, connection, heard } = await ourServer();
  const before = connection.bytesRead;
  connection.setReading(false);
  peer.send(Buffer.from("held"));
  await expect.poll(() => connection.bytesRead).toBeGreaterThan(before);
  expect(heard).toEqual([]);
  connection.destroy();
  await expect.poll(() => heard).toEqual(["held", "closed"]);
});

test("what a client sent before it hung up is still read after a write to it has failed", async () => {
  const { peer, tcp, connection, heard } = await ourServer();
  const before = connection.bytesRead;
  connection.setReading(false);
  const send = (count) =>
    Promise.all(
      Array.from({ length: count }, () => new Promise((done) => peer.send(Buffer.alloc(1000), done))),
    );
  // The first lot fills what a paused socket reads ahead, so the second stays in the kernel.
  await send(17);
  await expect.poll(() => connection.bytesRead - before).toBeGreaterThan(16_384);
  await send(20);
  // A reset discards what has not left the client, and its kernel may be waiting for a delayed acknowledgement.
  await sleep(300);
  await once(tcp.resetAndDestroy(), "close");
  for (const _ of [1, 2]) connection.write([Buffer.of(0x82, 0)]);
  await expect.poll(() => heard.at(-1)).toBe("closed");
  expect(heard).toHaveLength(38);
});

test("a flood of pings gets few pongs, and the last ping is answered", async () => {
  const { peer, tcp } = await ourServer();
  const pongs = [];
  peer.on("pong", (payload) => pongs.push(String(payload)));
  tcp.write(Buffer.alloc(6 * 50_000, Buffer.of(0x89, 0x80, 0, 0, 0, 0)));
  peer.ping("last");
  await expect.poll(() => pongs.at(-1)).toBe("last");
  expect(pongs.length).toBeLessThan(1000);
});

test("a flood of tiny frames is read over many turns", async () => {
  const { tcp, connection } = await ourServer();
  let [count, inTurn, most] = [0, 0, 0];
  connection.listener.received = () => {
    if (inTurn++ === 0) setImmediate(() => (inTurn = 0));
    most = Math.max(most, inTurn);
    count++;
  };
  tcp.write(Buffer.alloc(6 * 300_000, Buffer.of(0x82, 0x80, 0, 0, 0, 0)));
  await expect.poll(() => count).toBe(300_000);
  expect(most).toBeLessThan(45_000);
});

test("a client learns the reason in the server's close frame", async () => {
  const { peer, heard } = await ourClient();
  peer.close(1000, "Fermé");
  await expect.poll(() => heard).toEqual(["closed: Fermé"]);
});

test("a long run of relayed requests leaves in parts, and one of updates in a single write", async () => {
  const { peer, socket } = await ourClient();
  const writes = vi.spyOn(Socket.prototype, "write");
  onTestFinished(() => writes.mockRestore());
  const received = [];
  peer.on("message", (message) => received.push(new Uint8Array(message)));
  async function writesFor(service, body) {
    const messages = Array.from({ length: 70 }, (_, index) => encodeRequest(service, index + 1, body));
    writes.mockClear();
    received.length = 0;
    for (const message of messages) socket.send(message);
    await expect.poll(() => received).toEqual(messages);
    return writes.mock.calls.length;
  }
  const data = Uint8Array.of(0xf6);
  expect(await writesFor(services.request, { path: "a", value: { type: "json", data } })).toBe(3);
  expect(
    await writesFor(services.setTopic, { path: "a", type: 15, value: data, constraint: { kind: "none" } }),
  ).toBe(1);
});
