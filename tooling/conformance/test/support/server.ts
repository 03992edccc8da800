import { startServer } from "@effuse/server";

/** Starts a `--dev` server for one test. */
export async function startTestServer(options = {}): Promise<any> {
  return startServer({ dev: true, port: 0, logLevel: "error", ...options });
}
