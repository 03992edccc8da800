// Closes a session in some state, closes the server, and prints what would still keep the process alive.
import { setTimeout as sleep } from "node:timers/promises";
import { startServer } from "@effuse/server";

const [client, state] = process.argv.slice(2);
const api = (await import(client)).default;
const server = await startServer({ dev: true, demo: true, port: 0, logLevel: "error" });
const reconnect =
  state === "waiting to reconnect" ? { strategy() {} } : state === "dialling" ? (dial) => dial() : true;
const session = await api.connect({
  host: "127.0.0.1",
  port: server.port,
  principal: "admin",
  credentials: "password",
  reconnect,
});

if (state === "waiting for an answer") {
  await session.messages.addRequestHandler("silent", { onRequest() {}, onClose() {}, onError() {} });
  session.messages.sendRequest("silent", "x").catch(() => {});
  await session.pingServer();
} else if (state === "unheard") server.hold();
else if (state !== "connected") {
  server.cut();
  await new Promise((resolve) => session.on("disconnect", resolve));
}

await session.closeSession();
await server.close();
const busy = () => process.getActiveResourcesInfo().filter((kind) => /Timeout|TCP|Connect/.test(kind));
// Closed sockets take a few turns of the event loop to go.
for (let turn = 0; turn < 20 && busy().length > 0; turn++) await sleep(10);
console.log(JSON.stringify(busy()));
