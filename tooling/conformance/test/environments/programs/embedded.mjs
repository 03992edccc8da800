import * as client from "@effuse/client";
import { startServer } from "@effuse/server";
import scenario from "./scenario.cjs";

const server = await startServer({ dev: true, port: 0, ...JSON.parse(process.env.SERVER ?? "{}") });
await scenario.useServer(client, server);
await server.close();
console.log("done");
