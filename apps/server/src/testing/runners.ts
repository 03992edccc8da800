import { IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import type { TestServerOptions } from "./options.js";
import { startTestServer } from "./start-test-server.js";
import type { TestServer } from "./test-server.js";

// Each test has a server and a port of its own, so that not even a client which an earlier test left trying to
// reconnect can reach it. Nothing here imports a runner.

/** What Vitest's `test.extend` takes. */
export interface TestServerFixtures {
  server: (context: object, use: (server: TestServer) => Promise<void>) => Promise<void>;
}

/** A runner's hooks: the globals of Jest, or the exports of `node:test`. */
export interface TestHooks {
  beforeEach(hook: () => Promise<void>): unknown;
  afterEach(hook: () => Promise<void>): unknown;
}

/** For Vitest's `test.extend`: each test that names `server` is given a new one, also if tests run concurrently. */
export function testServerFixtures(options: TestServerOptions = {}): TestServerFixtures {
  return {
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern
    server: async ({}, use) => {
      const server = await startTestServer(options);
      try {
        await use(server);
      } finally {
        await server.close();
      }
    },
  };
}

/**
 * Starts a server before each test of the file or `describe` block, and closes it afterwards. What it returns stands
 * for the server of the test that is running, so those tests must not run concurrently.
 */
export function useTestServer(
  options: TestServerOptions = {},
  hooks: TestHooks = globalThis as unknown as TestHooks,
): TestServer {
  if (typeof hooks?.beforeEach !== "function" || typeof hooks.afterEach !== "function")
    throw new IllegalArgumentError(
      "This runner has no global hooks, so pass them: useTestServer(options, { beforeEach, afterEach })",
    );
  // node:test runs the hooks around a subtest too, while its parent's server is still needed.
  const running: { server?: TestServer }[] = [];
  hooks.beforeEach(async () => {
    const slot: (typeof running)[number] = {};
    running.push(slot);
    slot.server = await startTestServer(options);
  });
  hooks.afterEach(async () => running.pop()?.server?.close());

  return new Proxy({} as TestServer, {
    get(_target, key) {
      const server = running.at(-1)?.server;
      if (server) return server[key as keyof TestServer];
      // `await` and inspectors probe any object.
      if (typeof key === "symbol" || key === "then") return undefined;
      throw new IllegalStateError(
        `server.${key} is there only during a test, and in the beforeEach hooks that follow useTestServer()`,
      );
    },
  });
}
