import { performance } from "node:perf_hooks";
import { HandshakeCode } from "@effuse/protocol";
import { Counter, Gauge, Registry } from "prom-client";
import type { Core } from "../core.js";
import { version } from "../version.js";
import type { Tally } from "./tally.js";

/** One number, or a number for each value of one label. */
type Reading = number | { label: string; values: Iterable<readonly [string, number]> };
type Row = [name: string, help: string, reading: Reading];

export const contentType: string = Registry.PROMETHEUS_CONTENT_TYPE;

function sessionRows({ host, endpoint }: Core, tally: Tally): Row[] {
  let connected = 0;
  for (const session of host.sessions.values()) if (session.connected) connected++;
  const states = Object.entries({ connected, disconnected: host.sessions.size - connected });
  const refusals = Object.entries(HandshakeCode)
    .filter(([, code]) => endpoint.refusals.has(code))
    .map(
      ([name, code]) =>
        [name.replace(/[A-Z]/g, "_$&").toUpperCase(), endpoint.refusals.get(code) ?? 0] as const,
    );
  refusals.push(["ORIGIN", tally.refusedOrigins]);
  return [
    ["effuse_sessions", "Open sessions", { label: "state", values: states }],
    ["effuse_sessions_opened_total", "Sessions opened", tally.opened],
    ["effuse_sessions_resumed_total", "Sessions resumed after a lost connection", tally.resumed],
    ["effuse_sessions_closed_total", "Sessions closed", { label: "reason", values: tally.closedByReason }],
    [
      "effuse_requests_refused_total",
      "Requests answered with an error",
      { label: "error", values: tally.refusedByError },
    ],
    [
      "effuse_connections_refused_total",
      "Connections that did not become sessions",
      { label: "reason", values: refusals },
    ],
  ];
}

function trafficRows({ topics, endpoint }: Core, tally: Tally): Row[] {
  let [waiting, most] = [0, 0];
  for (const { waitingBytes } of endpoint.links.values()) {
    waiting += waitingBytes;
    most = Math.max(most, waitingBytes);
  }
  const { counters } = topics;
  const { traffic } = endpoint;
  return [
    ["effuse_topics", "Topics", topics.size],
    ["effuse_deliveries_total", "Topic values queued for subscribers", counters.deliveries],
    ["effuse_delta_saved_bytes_total", "Bytes saved by sending deltas", counters.bytesSavedByDeltas],
    ["effuse_sent_messages_total", "Messages written to sockets", traffic.messagesWritten],
    ["effuse_sent_bytes_total", "Bytes written to sockets", traffic.bytesWritten],
    ["effuse_queue_bytes", "Bytes that wait to be sent, over all sessions", waiting],
    ["effuse_queue_max_bytes", "Bytes that wait for the session that is furthest behind", most],
    ["effuse_conflations_total", "Queued updates merged into a later one or dropped", traffic.conflated],
    ["effuse_overflow_unsubscriptions_total", "Subscriptions ended by a full queue", tally.overflowed],
  ];
}

// prom-client's default metrics start observers that cannot be stopped, which would outlive an embedded server.
function processRows(): Row[] {
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed } = process.memoryUsage();
  // This reads process.hrtime, which fake timers start from 0.
  const { active } = performance.eventLoopUtilization();
  return [
    ["process_cpu_seconds_total", "CPU time used", (user + system) / 1e6],
    ["process_resident_memory_bytes", "Resident memory", rss],
    ["process_start_time_seconds", "When the process started, since 1970", performance.timeOrigin / 1000],
    ["nodejs_heap_size_used_bytes", "JavaScript heap in use", heapUsed],
    [
      "nodejs_eventloop_active_seconds_total",
      "Time for which the event loop was busy",
      Math.max(active, 0) / 1000,
    ],
  ];
}

/** Reads everything at the moment of the scrape, into a registry that no other server shares. */
export function scrape(core: Core, tally: Tally, ready: boolean): Promise<string> {
  const registry = new Registry();
  const rows: Row[] = [
    ["effuse_info", "The server's version", { label: "version", values: [[version, 1]] }],
    ["effuse_ready", "1 if the server is ready, and 0 if not", Number(ready)],
    ...sessionRows(core, tally),
    ...trafficRows(core, tally),
    ...processRows(),
  ];
  for (const [name, help, reading] of rows) {
    const labelNames = typeof reading === "number" ? [] : [reading.label];
    const definition = { name, help, labelNames, registers: [registry] };
    const metric = name.endsWith("_total") ? new Counter(definition) : new Gauge(definition);
    if (typeof reading === "number") metric.inc(reading);
    else for (const [value, count] of reading.values) metric.labels(value).inc(count);
  }
  return registry.metrics();
}
