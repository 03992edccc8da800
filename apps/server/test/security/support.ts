import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { toCredentials } from "@effuse/protocol";
import { connectInMemory, Host, randomHalfId } from "@effuse/protocol/server";
import { onTestFinished } from "vitest";
import { resolveOptions } from "../../src/options/resolve.js";
import { Security } from "../../src/security/security.js";

/** Writes a file in a folder of its own, which lasts as long as the test. */
export function fileWith(content: string | Uint8Array, mode = 0o644) {
  const folder = mkdtempSync(join(tmpdir(), "effuse-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "test.store");
  writeFileSync(file, content, { mode });
  return file;
}

/** What several nodes share: records kept as bytes and changed by compare-and-set, and each other's operations. */
export class Shared {
  readonly records = new Map<string, Uint8Array>();
  private readonly nodes = [];
  private readonly directories = [];
  private revision = 0;

  /** A node that has not started. It applies others' commits `lag` turns late. */
  node(options: any = {}, lag = 1) {
    const lines = [];
    const write = (fields, message) => lines.push({ message, ...fields });
    const state = {
      id: randomHalfId(),
      collections: new Map(),
      operations: new Map(),
      lag,
      applied: Promise.resolve(),
    };
    this.nodes.push(state);
    const { clock, maxSecurityStoreBytes = Infinity } = options;
    const host = new Host({
      clock,
      limits: { maxSecurityStoreBytes },
      log: { debug() {}, info: write, warn: write, error: write },
      store: this.storeOf(state),
      cluster: this.clusterOf(state),
      accessOf: (roles) => security.accessOf(roles),
    });
    const security = new Security(host, resolveOptions(options));
    onTestFinished(() => host.stop());
    const node = {
      host,
      lines,
      async start() {
        await host.start();
        await security.start();
        return node;
      },
      login: (principal, password, address = "192.0.2.1") =>
        security.admit(
          {
            hello: { principal, credentials: toCredentials(password), proposed: new Map() } as any,
            address,
            gone: false,
          },
          new Map([["$ClientIP", address]]),
        ),
      as: (role) => connectInMemory(host, { properties: { $Principal: "tester", $Roles: role } }),
    };
    return node;
  }

  text(name: string) {
    return Buffer.from(this.records.get(name)).toString();
  }

  private storeOf(state) {
    const apply = (node, name, bytes) => {
      const collection = node.collections.get(name);
      collection.apply("store", collection.decode(bytes, "store"), ++this.revision);
    };
    const publish = (name, bytes) => {
      this.records.set(name, bytes);
      for (const node of this.nodes.filter(({ open }) => open)) {
        node.applied = node.applied.then(async () => {
          for (let turn = 0; turn < node.lag; turn++) await nextTurn();
          apply(node, name, bytes);
        });
      }
      return state.applied;
    };
    return {
      problem: undefined,
      attach: (collection) => {
        const { name } = collection;
        state.collections.set(name, collection);
        return async (key, decide) => {
          for (;;) {
            const seen = this.records.get(name);
            const current = seen && collection.decode(seen, key);
            const next = decide(current);
            if (next === current) return;
            await nextTurn();
            if (this.records.get(name) === seen) return publish(name, collection.encode(next));
          }
        };
      },
      open: async () => {
        state.open = true;
        for (const [name, bytes] of this.records) apply(state, name, bytes);
      },
      async close() {
        state.open = false;
      },
    };
  }

  private clusterOf(state): any {
    const call = async (node, name, request) => node.operations.get(name)(structuredClone(request));
    return {
      nodeId: state.id,
      operation: (name, run) => {
        state.operations.set(name, run);
        return {
          at: (id, request) =>
            call(
              this.nodes.find((node) => node.id === id),
              name,
              request,
            ),
          everywhere: (request) =>
            Promise.all(this.nodes.filter(({ open }) => open).map((node) => call(node, name, request))),
        };
      },
      directory: (name, changed) => {
        this.directories.push({ name, changed });
        const put = async (key, value?) => {
          for (const other of this.directories) if (other.name === name) other.changed(key, value);
        };
        return { put, delete: put };
      },
    };
  }
}
