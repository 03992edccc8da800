import { startServer } from "@effuse/server";
import { expose } from "../processes.js";

// The defaults: permissions, stored values, deltas and resumption are all on.
const server = await startServer({ dev: true, port: 0, ...JSON.parse(process.argv[2] ?? "{}") });

const methods = {
  port: () => server.port,
  close: () => server.close(),
  cut(sessionIds: string[]): void {
    for (const id of sessionIds) server.cut(id);
  },
};

export type EffuseServer = typeof methods;
expose(methods);
