import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

// Debian installs it outside an ordinary user's PATH.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** Whether the tests that need NATS are to be skipped. In CI they never are, and so fail without it. */
export const skipNats = !process.env.CI && Boolean(spawnSync("nats-server", ["-v"], { env }).error);
if (skipNats) console.warn("Skipping the tests that need NATS: nats-server is not on the PATH.");

const running = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

/** A real nats-server with JetStream, on loopback, with a port and a folder of its own. */
export class NatsServer {
  port = -1;
  /** Where it listens for the other servers of its cluster, if it is in one. */
  clusterPort = -1;
  /** Its HTTP port, if it has one. */
  monitorPort = -1;
  readonly folder = mkdtempSync(join(tmpdir(), "effuse-nats-"));
  private child: ChildProcess | undefined;

  private constructor(private readonly config: (server: NatsServer) => string) {}

  /** `config` is more lines for its configuration file. */
  static async start(config: string | ((server: NatsServer) => string) = ""): Promise<NatsServer> {
    const server = new NatsServer(typeof config === "string" ? () => config : config);
    await server.restart().catch(async (error) => {
      await server.remove();
      throw error;
    });
    return server;
  }

  get url(): string {
    return `nats://127.0.0.1:${this.port}`;
  }

  /** Starts it again, on the same port and with the same store. */
  async restart(): Promise<void> {
    const file = join(this.folder, "nats.conf");
    const store = `jetstream { store_dir: ${JSON.stringify(this.folder)} }`;
    writeFileSync(file, `host: 127.0.0.1\nport: ${this.port}\n${store}\n${this.config(this)}`);
    const child = spawn("nats-server", ["-c", file, "--ports_file_dir", this.folder], {
      env,
      stdio: ["ignore", "ignore", "pipe"],
    });
    this.child = child;
    running.add(child);
    child.on("exit", () => running.delete(child));
    let log = "";
    child.stderr.on("data", (text) => {
      log += text;
    });
    // It writes this file once it listens on everything.
    const portsFile = join(this.folder, `nats-server_${child.pid}.ports`);
    await once(child, "spawn");
    while (!log.includes("Server is ready") || !statSync(portsFile, { throwIfNoEntry: false })?.size) {
      if (!running.has(child)) throw new Error(`nats-server did not start:\n${log}`);
      await sleep(5);
    }
    const urls = JSON.parse(readFileSync(portsFile, "utf8"));
    const portOf = (kind: string): number => Number(urls[kind]?.[0].split(":").at(-1) ?? -1);
    [this.port, this.clusterPort, this.monitorPort] = ["nats", "cluster", "monitoring"].map(portOf);
  }

  async kill(): Promise<void> {
    const { child } = this;
    if (!child?.pid || !running.has(child)) return;
    child.kill("SIGKILL");
    await once(child, "exit");
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
