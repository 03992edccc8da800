import { startServer } from "@effuse/server";
import { expose } from "../processes.js";

// The defaults: permissions, stored values, deltas and resumption are all on.
const { port } = await startServer({ dev: true, port: 0 });
expose({ port: () => port });
