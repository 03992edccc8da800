import type { IncomingMessage, ServerResponse } from "node:http";
import type { Log } from "@effuse/host";
import type { Core } from "../core.js";
import type { ResolvedOptions } from "../options/resolve.js";
import { printable } from "../printable.js";
import { version } from "../version.js";
import { BoundedLog } from "./bounded-log.js";
import { createJsonLog } from "./json-log.js";
import { Tally } from "./tally.js";

// Like /diffusion, these are found under any prefix, which a reverse proxy need not take off.
const ROUTE = /^[^?]*\/(healthz|readyz|metrics)\/?(?:\?|$)/;

function reply(response: ServerResponse, status: number, body: string, headers = {}): void {
  response
    .writeHead(status, {
      "Content-Type": "text/plain; charset=utf-8",
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
      ...headers,
    })
    .end(body);
}

/** What an operator sees of one server: its log, its health and its metrics. */
export class Operations {
  private readonly bounded: BoundedLog;
  // The port opens only after the first core has been observed.
  private current!: { core: Core; tally: Tally };
  private isStopping = false;

  constructor(private readonly options: ResolvedOptions) {
    this.bounded = new BoundedLog(options.log ?? createJsonLog(options.logLevel));
  }

  get log(): Log {
    return this.bounded;
  }

  /** Reports on this core from now on. Counters start again, as they do after a restart. */
  observe(core: Core): Core {
    this.current = { core, tally: new Tally(core.host) };
    return core;
  }

  started(url: string): void {
    const { name } = this.current.core.host;
    this.log.info({ url, name, version, pid: process.pid, dev: this.options.dev === true }, "server started");
  }

  refusedOrigin(origin: string | undefined): void {
    this.current.tally.refusedOrigins++;
    this.log.info({ origin }, "origin refused");
  }

  /** Runs `stop`, between the log's last lines. */
  async stopping(stop: () => Promise<void>): Promise<void> {
    this.isStopping = true;
    this.log.info({ sessions: this.current.core.host.sessions.size }, "server stopping");
    try {
      await stop();
    } finally {
      this.bounded.close();
    }
    this.log.info({}, "server stopped");
  }

  /** Answers /healthz, /readyz and /metrics, and says whether the request was for one of them. */
  answer({ url = "", method }: IncomingMessage, response: ServerResponse): boolean {
    const route = ROUTE.exec(url)?.[1];
    if (!route) return false;
    if (method !== "GET" && method !== "HEAD") reply(response, 405, "Use GET\n", { Allow: "GET, HEAD" });
    else if (route === "healthz") reply(response, 200, "ok\n");
    else if (route === "readyz") this.answerReadiness(response);
    else void this.answerMetrics(response);
    return true;
  }

  private whyNotReady(): string | undefined {
    const { host } = this.current.core;
    if (this.isStopping) return "the server is shutting down";
    // A core that stops while the server goes on is being replaced: by a reset, or to rejoin its cluster.
    return host.draining ? "the server is starting afresh" : host.store.problem;
  }

  private answerReadiness(response: ServerResponse): void {
    const problem = this.whyNotReady();
    if (problem === undefined) reply(response, 200, "ready\n");
    else reply(response, 503, `not ready: ${printable(problem)}\n`);
  }

  private async answerMetrics(response: ServerResponse): Promise<void> {
    try {
      // Loaded by the first scrape: a server inside a test never pays for it.
      const { scrape, contentType } = await import("./metrics.js");
      const { core, tally } = this.current;
      const text = await scrape(core, tally, this.whyNotReady() === undefined);
      reply(response, 200, text, { "Content-Type": contentType });
    } catch (error) {
      this.log.error({ err: error }, "cannot collect metrics");
      reply(response, 500, "Cannot collect metrics; see the log\n");
    }
  }
}
