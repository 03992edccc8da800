import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Server, type Socket } from "socket.io";
import { expose } from "../processes.js";

const http = createServer();
const io = new Server(http, { transports: ["websocket"] });
let handler: Socket | undefined;

io.on("connection", (socket) => {
  socket.on("join", (rooms: string[], joined: () => void) => {
    void socket.join(rooms);
    joined();
  });
  socket.on("publish", (room: string, value: string) => io.to(room).emit(room, value));
  socket.on("handle", (registered: () => void) => {
    handler = socket;
    registered();
  });
  socket.on("request", (request: string, respond: (response: string) => void) =>
    handler?.emit("request", request, respond),
  );
});

await once(http.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
expose({ port: () => (http.address() as AddressInfo).port });
