import { once } from "node:events";
import { connect, createServer } from "node:net";
import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { TLSSocket } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { descriptorOf, writeDirectly } from "../src/server/direct-write.js";

/** Gives a function that makes the two ends of a loopback connection. */
async function listen() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return async () => {
    const far = connect((server.address() as any).port, "127.0.0.1");
    const [[near]] = await Promise.all([once(server, "connection"), once(far, "connect")]);
    onTestFinished(() => void [near.destroy(), far.destroy()]);
    return { near, far, descriptor: descriptorOf(near) };
  };
}

test.for([
  ["one chunk", [50_001]],
  ["chunks that are joined", [20_000, 1, 30_000]],
  ["chunks too long to join", [5, 70_000, 5]],
])(
  "writes of %s arrive whole and in order, though the socket fills in the middle of one",
  async ([, sizes]: any) => {
    const pair = await listen();
    const [slow, other] = [await pair(), await pair()];
    const sent = [];
    for (let backedUp = 0; backedUp < 3; backedUp += Number(slow.near.writableLength > 0)) {
      const chunks = sizes.map((size, index) => Buffer.alloc(size, `${sent.length + index},`));
      sent.push(...chunks);
      writeDirectly(slow.near, slow.descriptor, chunks);
    }
    // These take the place where the slow socket's chunks were joined.
    writeDirectly(other.near, other.descriptor, [Buffer.alloc(30_000), Buffer.alloc(30_000)]);
    slow.near.end();
    expect((await buffer(slow.far)).equals(Buffer.concat(sent))).toBe(true);
  },
);

test("a write does not overtake what the stream still holds", async () => {
  const { near, far, descriptor } = await (await listen())();
  near.cork();
  near.write("first, ");
  writeDirectly(near, descriptor, [Buffer.from("second")]);
  near.end();
  expect(String(await buffer(far))).toBe("first, second");
});

test("a destroyed socket's bytes never reach the one that takes over its descriptor", async () => {
  const pair = await listen();
  const [gone, next] = [await pair(), await pair()];
  gone.near.destroy();
  writeDirectly(gone.near, next.descriptor, [Buffer.from("secret")]);
  next.near.end("its own");
  expect(String(await buffer(next.far))).toBe("its own");
});

test("a write to a connection that was reset is the socket's error, and does not throw", async () => {
  const { near, far, descriptor } = await (await listen())();
  near.pause();
  const failed = once(near, "error");
  far.resetAndDestroy();
  for (let count = 0; count < 3; count++) writeDirectly(near, descriptor, [Buffer.from("late")]);
  expect((await failed)[0].code).toMatch(/EPIPE|ECONNRESET/);
});

test("only a plain TCP socket is written to directly", async () => {
  const { near, descriptor } = await (await listen())();
  expect(descriptor !== undefined).toBe(process.platform !== "win32");
  expect([new TLSSocket(near), new PassThrough() as any].map(descriptorOf)).toEqual([undefined, undefined]);
});
