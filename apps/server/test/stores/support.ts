import { mkdtempSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MemoryStore, SingleNode } from "@effuse/protocol/server";
import { onTestFinished } from "vitest";
import { NatsServer } from "../../../../tooling/nats-for-tests.js";
import { createBackend } from "../../src/stores/backend.js";

export { skipNats } from "../../../../tooling/nats-for-tests.js";

export function folderForTest() {
  const folder = mkdtempSync(join(tmpdir(), "effuse-store-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function natsForTest(config = "") {
  const nats = await NatsServer.start(config);
  onTestFinished(() => nats.remove());
  return nats;
}

function recordingLog() {
  const lines = [];
  const at = (level) => (fields, message) => lines.push({ level, ...fields, message });
  return { lines, debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

/** A collection of `{ value, history?, transient? }` records that notes everything that is applied to it. */
export function notebook(store, name = "notes") {
  const records = new Map();
  const applied = [];
  const commit = store.attach({
    name,
    current: (key) => records.get(key),
    apply(key, record, revision) {
      applied.push({ key, value: record?.value, revision });
      if (record) records.set(key, record);
      else records.delete(key);
    },
    encode: (record) => Buffer.from(JSON.stringify(record)),
    decode: (bytes) => JSON.parse(Buffer.from(bytes).toString()),
    persistent: (record) => !record.transient,
    history: (record) => record.history ?? 1,
  });
  return {
    applied,
    commit: async (key, decide) => commit(key, decide),
    set: async (key, value, more = {}) => commit(key, () => ({ value, ...more })),
    remove: async (key) => commit(key, () => undefined),
    increment: async (key) => commit(key, (current) => ({ value: (current?.value ?? 0) + 1 })),
    get: (key) => records.get(key)?.value,
    contents: () => new Map([...records].map(([key, { value }]) => [key, value])),
    changes: () => applied.map(({ key, value }) => [key, value]),
  };
}

/** Opens a store and a cluster, with a notebook and whatever `declare` adds, until the test ends. */
export async function openNode(options, declare: any = () => ({})) {
  const log = recordingLog();
  const {
    store = new MemoryStore(),
    cluster = new SingleNode(),
    expelled,
  } = await createBackend(options, log);
  onTestFinished(() => store.close());
  const node = { store, cluster, expelled, log, ...notebook(store), ...declare({ store, cluster }) };
  await store.open();
  return node;
}

/** A way to NATS that can fail: in one direction, silently, or outright. */
export async function faultyRoute(nats) {
  const sockets = new Set<any>();
  const route = {
    url: "",
    /** Bytes that NATS has sent this way. */
    received: 0,
    losesRequests: false,
    losesReplies: false,
    isDown: false,
    cut() {
      for (const socket of sockets) socket.destroy();
    },
    goDown() {
      route.isDown = true;
      route.cut();
    },
    mend() {
      route.cut();
      Object.assign(route, { losesRequests: false, losesReplies: false, isDown: false });
    },
  };
  const proxy = createServer({ noDelay: true }, (near) => {
    if (route.isDown) return near.destroy();
    const far = connect({ port: nats.port, host: "127.0.0.1", noDelay: true });
    near.on("data", (data) => route.losesRequests || far.write(data));
    far.on("data", (data) => {
      route.received += data.length;
      if (!route.losesReplies) near.write(data);
    });
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket.on("error", () => {});
      socket.on("close", () => sockets.delete(socket) && other.destroy());
    }
  });
  await new Promise<void>((resolve) => proxy.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    route.goDown();
    proxy.close();
  });
  route.url = `nats://127.0.0.1:${(proxy.address() as any).port}`;
  return route;
}

export const times = (count) => Array.from({ length: count }, (_, index) => index);
