/**
 * The platform's timers, even if a test runner has put fakes in their place before this module is loaded.
 *
 * | Runner               | Replaces                      | What is left                         |
 * | -------------------- | ----------------------------- | ------------------------------------ |
 * | Jest, and its jsdom  | Its sandbox's globals         | `node:timers`                        |
 * | Vitest and node:test | The globals and `node:timers` | A socket's idle timer, message ports |
 */
import { nodeModule } from "@effuse/errors";

const { setTimeout, clearTimeout, setImmediate } = nodeModule<typeof globalThis>("timers") ?? globalThis;

export const realPerformance: { now(): number } = (nodeModule<typeof globalThis>("perf_hooks") ?? globalThis)
  .performance;

/** The fakes of Jest, Vitest and Sinon all carry their clock. */
export const isFake = (timer: object): boolean => "clock" in timer;

// Node's own timers can be promisified, and the fakes of node:test cannot.
const isReplaced = (timer: object): boolean =>
  !!nodeModule("timers") && (isFake(timer) || !(Symbol.for("nodejs.util.promisify.custom") in timer));

/** A port with a listener keeps the process alive until it is closed. */
function openPorts(onMessage: () => void): MessageChannel {
  const ports = new MessageChannel();
  ports.port1.onmessage = onMessage;
  return ports;
}

/** Starts a timer, and gives the function that stops it. With `unlessIdle` it lets Node exit. */
type Timeout = (delayMs: number, run: () => void, unlessIdle?: boolean) => () => void;

const plainTimeout: Timeout = (delayMs, run, unlessIdle) => {
  const timer = setTimeout(run, delayMs);
  if (unlessIdle) timer.unref();
  return () => clearTimeout(timer);
};

interface IdleSocket {
  setTimeout(delayMs: number, run?: () => void): this;
  removeAllListeners(): this;
}

const socketTimeout: Timeout = (delayMs, run, unlessIdle) => {
  const { Socket } = nodeModule("net") as { Socket: new () => IdleSocket };
  const keepingAlive = unlessIdle ? undefined : openPorts(run);
  const cancel = (): void => {
    socket.removeAllListeners().setTimeout(0);
    keepingAlive?.port1.close();
  };
  // To a socket, 0 means never.
  const socket = new Socket().setTimeout(Math.max(delayMs, 1), () => {
    cancel();
    run();
  });
  return cancel;
};

// Ports are new each time, since one port delivers many messages in a row without letting sockets be read.
function turnByMessage(run: () => void): void {
  const { port1, port2 } = openPorts(() => {
    port1.close();
    run();
  });
  port2.postMessage(0);
}

export const realTimeout: Timeout = isReplaced(setTimeout) ? socketTimeout : plainTimeout;

export const realTurn: (run: () => void) => void = /* @__PURE__ */ (() =>
  isReplaced(setImmediate) ? turnByMessage : setImmediate)();
