import type { RequestListener } from "node:http";

/** Answers plain HTTP requests. */
export function createRoutes(): RequestListener {
  return (_request, response) => {
    response
      .writeHead(404, { "Content-Type": "text/plain" })
      .end("Sessions connect by WebSocket at /diffusion\n");
  };
}
