import type { RequestListener } from "node:http";
import type { Operations } from "../operations/operations.js";
import { serveConsole } from "./console.js";

/** Answers plain HTTP requests. */
export function createRoutes(operations: Operations): RequestListener {
  return (request, response) => {
    if (operations.answer(request, response)) return;
    if (serveConsole(request, response)) return;
    response
      .writeHead(404, { "Content-Type": "text/plain" })
      .end("Sessions connect by WebSocket at /diffusion\n");
  };
}
