import { serveBare } from "./bare.js";

await serveBare(
  (webSocket) => webSocket,
  (update, subscribers) => {
    for (const subscriber of subscribers) subscriber.send(update);
  },
);
