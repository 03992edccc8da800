import { connect } from "@effuse/client";
import { io } from "socket.io-client";
import { expose } from "../processes.js";
import { range, valueFor } from "../workload.js";

// A caller and a handler, each with its product's real client, and the server between them.

const REQUEST = valueFor(0);
let ask: () => Promise<unknown>;

const methods = {
  async connect(peer: "Effuse" | "Socket.IO", port: number): Promise<void> {
    const url = `ws://127.0.0.1:${port}`;
    if (peer === "Effuse") {
      const [handler, caller] = await Promise.all([
        connect({ host: url, principal: "control", credentials: "password" }),
        connect(url),
      ]);
      await handler.messages.addRequestHandler("echo", (request) => request);
      ask = () => caller.messages.sendRequest("echo", REQUEST);
    } else {
      const [handler, caller] = range(2).map(() => io(url, { transports: ["websocket"], forceNew: true }));
      await handler.on("request", (request, respond) => respond(request)).emitWithAck("handle");
      ask = () => caller.emitWithAck("request", REQUEST);
    }
  },

  /** Returns the round trips made, and how long they took. */
  async run(inFlight: number, seconds: number): Promise<{ trips: number; seconds: number }> {
    const start = performance.now();
    let trips = 0;
    await Promise.all(
      range(inFlight).map(async () => {
        for (; performance.now() < start + seconds * 1000; trips++)
          if ((await ask()) !== REQUEST) throw new Error("The response is wrong");
      }),
    );
    return { trips, seconds: (performance.now() - start) / 1000 };
  },
};

export type RequestLoad = typeof methods;
expose(methods);
