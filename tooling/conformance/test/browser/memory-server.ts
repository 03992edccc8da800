import { connect } from "@effuse/client";
import { startServer } from "@effuse/server";
import { onTestFinished } from "vitest";

/**
 * A `--dev` server for one test, with `connect(principal)`. A page cannot tell one store from another, so these
 * slow tests run once, in memory.
 */
export async function memoryServer(options = {}) {
  const server = await startServer({ dev: true, port: 0, logLevel: "error", ...options });
  onTestFinished(() => server.close());
  return Object.assign(server, {
    connect: (principal): Promise<any> => connect({ host: server.url, principal, credentials: "password" }),
  });
}
