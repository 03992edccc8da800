import effuse from "@effuse/client";
import diffusion from "diffusion";
import { onTestFinished } from "vitest";
import { startTestServer } from "./server.js";

diffusion.log("silent");
effuse.log("error");

export const ours: { name: string; api: any; isStock: boolean } = {
  name: "our client",
  api: effuse,
  isStock: false,
};
export const stock: typeof ours = { name: "the stock client", api: diffusion, isStock: true };

/** For `describe.for(clients)("$name", (client) => …)`. */
export const clients = [ours, stock];

/** For tests in which two sessions talk: each client with itself, and with the other. */
export const pairs = clients.flatMap((first) =>
  clients.map((second) => ({ name: `${first.name} and ${second.name}`, first, second })),
);

/**
 * Starts a server that lasts as long as the test, and adds `connect(client, principal?, options?)` to it.
 * Sessions have the well-known password, and are closed before the server.
 */
export async function serverForTest(options = {}) {
  const server = await startTestServer(options);
  const sessions = [];
  onTestFinished(async () => {
    // The stock client throws if it is closed just as its connection goes.
    await Promise.allSettled(sessions.map(async (session) => void session.close()));
    await server.close();
  });
  return Object.assign(server, {
    async connect(client, principal?, more = {}) {
      const identity = principal ? { principal, credentials: "password" } : {};
      const session = await client.api.connect({
        host: "127.0.0.1",
        port: server.port,
        secure: false,
        ...identity,
        ...more,
      });
      sessions.push(session);
      return session;
    },
  });
}

/** The arguments of an emitter's next event. */
export const nextEvent = (emitter, event) =>
  new Promise<any[]>((resolve) => emitter.on(event, (...args) => resolve(args)));

/** What a call rejects with. The stock client's failures are not Errors, so compare their `id`. */
export const failureOf = (call) =>
  Promise.resolve(call).then(
    () => Promise.reject(new Error("The call should have failed")),
    (failure) => failure,
  );
