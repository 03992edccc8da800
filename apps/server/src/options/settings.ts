import { defaultLimits, type Limits } from "@effuse/host";
import { securitySettings } from "../security/options.js";
import { storeSettings } from "../stores/options.js";
import type { Settings } from "./options.js";
import { oneOf, onOff, path, type Setting, text, texts, wholeNumber } from "./setting.js";

const general: Record<Exclude<keyof Settings, keyof Limits>, Setting> = {
  host: { kind: text("ADDRESS"), default: "127.0.0.1", help: "the address to listen on" },
  port: { kind: wholeNumber(0, 65_535), default: 8080, help: "the port to listen on; 0 takes a free one" },
  dev: { kind: onOff, help: 'start with the well-known principals, whose password is "password"' },
  demo: { kind: onOff, help: "publish a small live price feed" },
  seed: { kind: path("FILE"), help: "a file from effuse export, to fill a store that has no topics" },
  serverName: {
    kind: text("NAME"),
    help: "this server's name in session properties; the machine's by default",
  },
  tlsCert: { kind: path("FILE"), help: "a PEM certificate chain; with a key, the server speaks only TLS" },
  tlsKey: { kind: path("FILE"), help: "the certificate's PEM private key" },
  allowOrigin: { kind: texts("ORIGIN"), help: "an origin whose pages may connect, or *; repeatable" },
  logLevel: {
    kind: oneOf("debug", "info", "warn", "error", "silent"),
    help: "how much to log on standard error",
  },
  config: { kind: path("FILE"), help: "a JSON file of these settings" },
};

const limitHelp: Record<keyof Limits, string> = {
  maxMessageBytes: "the largest message from a client",
  maxPathBytes: "the longest path, lock name or scope name",
  maxSelectorBytes: "the longest selector or session filter",
  maxScriptBytes: "the longest store script",
  maxSecurityStoreBytes: "how far scripts may grow each security store",
  maxValueDepth: "how deeply a value may nest, where the server reads it",
  maxExpressionDepth: "how deeply a filter, constraint or removal policy may nest",
  maxQueueBytes: "what may wait for one session, beside its largest message",
  maxReplayBytes: "what is kept for one session to resume with",
  maxSessionBytes: "all else that is kept for one session",
  maxPropertiesBytes: "one session's properties, roles included",
  maxRequestSteps: "the work of one request that cannot pause",
  maxPendingRequests: "one session's requests that wait for others",
  requestTimeoutMs: "how long a handler has to answer",
  authenticatorTimeoutMs: "how long an authenticator has to answer",
  maxSessions: "sessions on this server",
  maxHandshakes: "connections that are not sessions yet",
  handshakeTimeoutMs: "how long a connection has to become a session",
  maxTopics: "topics in all",
  maxSelections: "one session's selections",
  maxHandlers: "one session's handlers, listeners and locks",
  pingPeriodMs: "how often sessions are pinged",
  maxResumeMs: "the longest that a disconnected session is kept",
};

// The data types read no deeper than their default.
const most: Partial<Limits> = { maxValueDepth: defaultLimits.maxValueDepth, maxExpressionDepth: 1000 };

export const limitNames = Object.keys(limitHelp) as (keyof Limits)[];

/** Every setting, by its name as an option and as a config key. */
export const settings: Readonly<Record<string, Setting>> = {
  ...general,
  ...securitySettings,
  ...storeSettings,
  ...Object.fromEntries(
    limitNames.map((name) => [
      name,
      {
        kind: wholeNumber(1, most[name] ?? 2 ** 31 - 1),
        default: defaultLimits[name],
        help: limitHelp[name],
      },
    ]),
  ),
};
