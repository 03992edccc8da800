import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** One connection through a proxy. */
class Pipe {
  /** Bytes that may still reach the client before the connection is cut. */
  budget = Number.POSITIVE_INFINITY;
  silent = false;
  /** How late the server's bytes reach the client. Set it once, or they may overtake each other. */
  lagMs = 0;

  constructor(
    readonly client,
    readonly server,
    rewrite,
  ) {
    client.on("data", (chunk) => this.silent || server.write(rewrite(chunk)));
    const pass = (chunk) => {
      if (this.silent) return;
      const allowed = chunk.subarray(0, this.budget);
      this.budget -= allowed.length;
      client.write(allowed);
      if (this.budget > 0) return;
      server.destroy();
      client.end();
    };
    server.on("data", (chunk) => (this.lagMs ? setTimeout(pass, this.lagMs, chunk) : pass(chunk)));
    client.on("error", () => {}).on("close", () => this.silent || server.destroy());
    server.on("error", () => {}).on("close", () => this.silent || client.end());
  }

  cut() {
    this.client.destroy();
    this.server.destroy();
  }
}

/** A loopback TCP proxy in front of a test's server. With a prefix, it serves only that path, and strips it. */
export async function proxyTo(server, prefix = "") {
  const { port } = server;
  const proxy = {
    port: 0,
    pipes: [] as Pipe[],
    dials: 0,
    refusing: false,
    /** Budgets for the next connections, in order. */
    budgets: [] as number[],
    get pipe() {
      return proxy.pipes.at(-1);
    },
  };
  const rewrite = (chunk) => {
    const text = chunk.toString("latin1");
    if (!prefix || !text.startsWith("GET ")) return chunk;
    return Buffer.from(
      text.startsWith(`GET ${prefix}/`) ? text.replace(prefix, "") : text.replace("/diffusion", "/wrong"),
      "latin1",
    );
  };
  const listener = createServer({ noDelay: true }, (client) => {
    proxy.dials++;
    if (proxy.refusing) return client.destroy();
    const pipe = new Pipe(client, connect({ port, host: "127.0.0.1", noDelay: true }), rewrite);
    pipe.budget = proxy.budgets.shift() ?? pipe.budget;
    proxy.pipes.push(pipe);
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    listener.close();
    for (const pipe of proxy.pipes) pipe.cut();
  });
  return Object.assign(proxy, { port: (listener.address() as any).port });
}
