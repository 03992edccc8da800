import { once } from "node:events";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";

/** The query of a named session with the well-known password. */
export const asPrincipal = (principal) => `&username=${principal}&password=AQhwYXNzd29yZA%3D%3D`;

/** A bare WebSocket to a test's server, for bytes that no client would send. */
export async function rawSession(server, query = "v=29&r=0", options = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${server.port}/diffusion?${query}`, options);
  onTestFinished(() => socket.terminate());
  const messages: Buffer[] = [];
  const closed = new Promise<string>((resolve) =>
    socket.on("close", (_code, reason) => resolve(String(reason))),
  );
  socket.on("message", (message: Buffer) => messages.push(message));
  await once(socket, "message");
  socket.on("error", () => {});
  return { socket, handshake: messages.shift(), messages, closed };
}
