import { once } from "node:events";
import { createServer, request } from "node:http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { frameMessage } from "../src/server/frames.js";
import { createUpgrade } from "../src/server/index.js";
import { dialer } from "../src/socket/node.js";

async function listen(onUpgrade) {
  const http = createServer().on("upgrade", onUpgrade);
  await once(http.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void http.close());
  return `127.0.0.1:${(http.address() as any).port}`;
}

// The example of RFC 6455, section 1.3.
const proper = {
  connection: "Upgrade",
  upgrade: "websocket",
  "sec-websocket-version": "13",
  "sec-websocket-key": "dGhlIHNhbXBsZSBub25jZQ==",
};

describe.for(["fast", "portable"])("on the %s path", (path) => {
  function choosePath() {
    vi.stubEnv("EFFUSE_SOCKETS", path);
    onTestFinished(() => void vi.unstubAllEnvs());
  }

  async function serve(accept) {
    choosePath();
    const upgrade = createUpgrade(1000);
    return listen((request, socket, head) => upgrade(request, socket, head, accept));
  }

  async function answerTo(headers, method = "GET") {
    const address = await serve((connection) => connection.end(""));
    const asking = request(`http://${address}`, { method, headers: { ...proper, ...headers } }).end();
    const [response] = await Promise.race([once(asking, "upgrade"), once(asking, "response")]);
    response.socket.destroy();
    return response;
  }

  test("the server proves that it read the key, and chooses the first subprotocol", async () => {
    expect((await answerTo({ "sec-websocket-protocol": "a, b" })).headers).toMatchObject({
      "sec-websocket-accept": "s3pPLMBiTxaQ9kYGzzhZRbK+xOo=",
      "sec-websocket-protocol": "a",
    });
  });

  test.for<any>([
    [{}, "POST", 405],
    [{ upgrade: "h2c" }, "GET", 400],
    [{ "sec-websocket-key": "short" }, "GET", 400],
    [{ "sec-websocket-version": "12" }, "GET", 400],
    [{ "sec-websocket-protocol": "a,,b" }, "GET", 400],
  ])("the server answers %j by %s with %i", async ([headers, method, status]) => {
    expect((await answerTo(headers, method)).statusCode).toBe(status);
  });

  test.for([
    ["403 Forbidden\r\nContent-Length: 0", "Unexpected server response: 403"],
    ["101 OK\r\nConnection: Upgrade\r\nUpgrade: h2c", "Invalid Upgrade header"],
    ["101 OK\r\nConnection: Upgrade\r\nUpgrade: websocket", "Invalid Sec-WebSocket-Accept header"],
  ])("the client reports the answer %j", async ([answer, problem]) => {
    choosePath();
    const address = await listen((_request, socket) => socket.end(`HTTP/1.1 ${answer}\r\n\r\n`));
    const closed = vi.fn();
    dialer.dial(`ws://${address}`, { received() {}, closed }, {});
    await expect.poll(() => closed.mock.calls).toEqual([[problem]]);
  });

  /** The first message that a client gets, or else why it was closed. */
  const firstNews = (address, tlsOptions = {}) =>
    new Promise((resolve) => {
      choosePath();
      const received = (bytes) => resolve(Buffer.from(bytes).toString());
      const socket = dialer.dial(`ws://${address}`, { received, closed: resolve }, { tlsOptions });
      onTestFinished(() => socket.destroy());
    });

  const greeting = (greet) =>
    listen((request, socket, head) =>
      new WebSocketServer({ noServer: true }).handleUpgrade(request, socket, head, greet),
    );

  test.for<any>([
    [{ origin: "https://shop.example" }, "https://shop.example"],
    [{ headers: { origin: "given" } }, "given"],
    [{ method: "POST", protocol: "https:", hostname: 42, timeout: 1 }, "none"],
  ])("the client treats the options %j as ws does", async ([options, origin]) => {
    const address = await greeting((peer, { headers }) => peer.send(Buffer.from(headers.origin ?? "none")));
    expect(await firstNews(address, options)).toBe(origin);
  });

  test("the client follows a redirect only if it is told to", async () => {
    const target = await greeting((peer) => peer.send(Buffer.from("here")));
    const address = await listen((_request, socket) =>
      socket.end(`HTTP/1.1 302 Found\r\nLocation: ws://${target}\r\n\r\n`),
    );
    expect(await firstNews(address)).toBe("Unexpected server response: 302");
    expect(await firstNews(address, { followRedirects: true })).toBe("here");
  });

  test("the client keeps a time limit on the handshake", async () => {
    const address = await listen((_request, socket) => socket.resume().on("end", () => socket.destroy()));
    expect(await firstNews(address, { handshakeTimeout: 20 })).toBe("Opening handshake has timed out");
  });

  test("the client reads a message in as many parts as a slow link needs", async () => {
    const parts = 17_000;
    const address = await greeting((peer) => {
      for (let part = 1; part <= parts; part++) peer.send(Buffer.from("a"), { fin: part === parts });
    });
    expect(await firstNews(address)).toHaveLength(parts);
  });

  test.for<any>([
    ["text", "words", 1003, "A message is text, not binary"],
    ["too much", Buffer.alloc(1001), 1009, "A message is too large; maxMessageBytes is 1000"],
  ])("the server closes on %s, and says why", async ([, message, status, problem]) => {
    const problems = [];
    const address = await serve((connection) => {
      const violated = (_reason, detail) => connection.end(problems.push(detail) && detail);
      connection.listener = { violated, lost() {} };
    });
    const peer = new WebSocket(`ws://${address}`).on("open", () => peer.send(message));
    expect([(await once(peer, "close"))[0], problems]).toEqual([status, [problem]]);
  });

  test("the server's end is full while a client does not read, and reports when it has drained", async () => {
    let connection: any;
    const drained = vi.fn();
    const address = await serve((accepted) => {
      connection = Object.assign(accepted, { listener: { drained, lost() {} } });
    });
    const peer = new WebSocket(`ws://${address}`);
    onTestFinished(() => peer.terminate());
    await once(peer, "open");
    let unread = 0;
    peer.on("message", () => unread--).pause();
    for (; !connection.full; unread++) connection.write([frameMessage(new Uint8Array(100_000))]);
    expect(drained).not.toHaveBeenCalled();
    peer.resume();
    await expect
      .poll(() => [unread, drained.mock.calls.length > 0, connection.full])
      .toEqual([0, true, false]);
  });
});
