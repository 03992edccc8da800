import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { type Server, startServer } from "@effuse/server";
import { cpuSeconds } from "../measure.js";
import { expose } from "../network/processes.js";

// A turn is the time between two ticks of a fast timer. It counts as the lesser of the time that passed and the CPU
// time used, so that neither a busy machine nor the collector's other threads lengthen it.
let longestMs = 0;
let [wall, cpu] = [performance.now(), cpuSeconds()];
function tick(): void {
  const [nextWall, nextCpu] = [performance.now(), cpuSeconds()];
  longestMs = Math.max(longestMs, Math.min(nextWall - wall, 1000 * (nextCpu - cpu)));
  [wall, cpu] = [nextWall, nextCpu];
}
setInterval(tick, 1);

const dataDir = process.env.EFFUSE_BENCH_ON_DISK ? mkdtempSync(join(tmpdir(), "effuse-sweep-")) : undefined;
process.on("exit", () => dataDir && rmSync(dataDir, { recursive: true, force: true }));

let server: Server | undefined;
let faults: string[] = [];
const quiet = (): void => {};
const error = (fields: object, message: string): void =>
  void faults.push(`${message}: ${(fields as { err?: Error }).err?.message}`);

const methods = {
  /** Starts a fresh server with the default limits, and gives its port. */
  async restart(): Promise<number> {
    await server?.close();
    faults = [];
    if (dataDir) rmSync(dataDir, { recursive: true, force: true });
    server = await startServer({
      dev: true,
      port: 0,
      log: { debug: quiet, info: quiet, warn: quiet, error },
      dataDir,
    });
    return server.port;
  },

  /** Waits until the server has no more work in the background. */
  async settle(): Promise<void> {
    for (let busy = true; busy; ) {
      const before = performance.eventLoopUtilization();
      await sleep(15);
      busy = performance.eventLoopUtilization(before).utilization > 0.5;
    }
  },

  /** The longest turn since the last call, and then the bytes in use. Collecting garbage for that is no turn. */
  measure(): { longestMs: number; bytes: number; faults: string[] } {
    tick();
    const measured = longestMs;
    // The first pass only marks the buffers that the second frees.
    for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    tick();
    longestMs = 0;
    return { longestMs: measured, bytes: heapUsed + external, faults };
  },
};

export type SweptServer = typeof methods;
expose(methods);
