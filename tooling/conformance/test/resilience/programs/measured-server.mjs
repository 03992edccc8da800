// A server that reports the most memory that it has held.
import { startServer } from "@effuse/server";

const server = await startServer({ dev: true, port: 0 });
process.on("message", () => process.send(process.resourceUsage().maxRSS * 1024));
process.send(server.port);
