import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { launch } from "./processes.js";

const scripts = { Effuse: "effuse", "Socket.IO": "socket-io", ws: "ws", limit: "limit" };

export type Peer = keyof typeof scripts | "NATS";

/** A server under measurement. */
export interface PeerServer extends AsyncDisposable {
  readonly port: number;
  cpuSeconds(): Promise<number>;
  residentBytes(): Promise<number>;
}

// Debian installs it outside an ordinary user's PATH.
const natsEnvironment = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** The peers that can run here. NATS needs its server, and Linux to read its CPU time. */
export function available(peers: readonly Peer[]): Peer[] {
  const hasNats =
    process.platform === "linux" && !spawnSync("nats-server", ["-v"], { env: natsEnvironment }).error;
  if (!hasNats && peers.includes("NATS"))
    console.log("NATS is left out: it needs Linux, and nats-server on the PATH.");
  return peers.filter((peer) => hasNats || peer !== "NATS");
}

/** NATS as a WebSocket server or, for a store, with JetStream on its own protocol. */
export async function startNats(role: "websocket" | "jetstream" = "websocket"): Promise<PeerServer> {
  const folder = mkdtempSync(join(tmpdir(), "effuse-bench-"));
  const config = join(folder, "nats.conf");
  const [settings, announcement] =
    role === "websocket"
      ? ['host: "127.0.0.1", port: -1, no_tls: true', /websocket clients on .*:(\d+)/]
      : [`store_dir: ${JSON.stringify(folder)}`, /client connections on .*:(\d+)/];
  writeFileSync(config, `listen: "127.0.0.1:-1"\n${role} { ${settings} }\n`);
  const child = spawn("nats-server", ["-c", config], {
    env: natsEnvironment,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exited = once(child, "exit");
  const port = await new Promise<number>((resolve, reject) => {
    createInterface(child.stderr).on("line", (line) => {
      const match = announcement.exec(line);
      if (match) resolve(Number(match[1]));
    });
    void exited.then(() => reject(new Error("nats-server did not start")));
  });
  // Counted from the field after the command's name: user and system time in hundredths, and resident pages.
  const stat = (): number[] =>
    readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1].split(" ").map(Number);
  return {
    port,
    cpuSeconds: async () => (stat()[11] + stat()[12]) / 100,
    residentBytes: async () => stat()[21] * 4096,
    async [Symbol.asyncDispose]() {
      child.kill();
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

export async function startPeer(peer: Peer): Promise<PeerServer> {
  if (peer === "NATS") return startNats();
  const server = await launch<{ port(): number }>(`servers/${scripts[peer]}`);
  const { cpuSeconds, residentBytes } = server;
  return {
    port: await server.port(),
    cpuSeconds,
    residentBytes,
    [Symbol.asyncDispose]: server[Symbol.asyncDispose],
  };
}
