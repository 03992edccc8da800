import { once } from "node:events";
import type { AddressInfo, Socket } from "node:net";
import { type WebSocket, WebSocketServer } from "ws";
import { expose } from "../processes.js";

/**
 * A server with no features. A text message lists the topics to subscribe to. A binary one is an update, whose
 * first two bytes are its topic.
 */
export async function serveBare<Subscriber>(
  subscriberFor: (webSocket: WebSocket, tcp: Socket) => Subscriber,
  publish: (update: Buffer, subscribers: Subscriber[]) => void,
): Promise<void> {
  const subscribers: Subscriber[][] = [];
  const server = new WebSocketServer({ port: 0, host: "127.0.0.1", backlog: 4096 });
  server.on("connection", (webSocket, { socket }) => {
    const subscriber = subscriberFor(webSocket, socket);
    webSocket.on("error", () => {});
    webSocket.on("message", (message: Buffer, isBinary) => {
      if (isBinary) return publish(message, subscribers[message.readUInt16BE(0)] ?? []);
      for (const topic of JSON.parse(String(message))) {
        subscribers[topic] ??= [];
        subscribers[topic].push(subscriber);
      }
      webSocket.send("subscribed");
    });
  });
  await once(server, "listening");
  expose({ port: () => (server.address() as AddressInfo).port });
}
