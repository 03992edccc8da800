import { IllegalArgumentError } from "@effuse/errors";
import type { CredentialsInput } from "@effuse/protocol";
import type { CloseReason, DialOptions, ReconnectStrategy } from "@effuse/transport-ws";

/** Further attempts at the first connection. */
export interface RetryStrategy {
  /** The least wait between attempts, in milliseconds. Up to half as much again is added at random. */
  interval?: number;
  attempts?: number;
}

/** How to connect. */
export interface Options extends DialOptions {
  /** `localhost` by default. It may end in `:port`. */
  host?: string;
  /** 443 if secure and 80 if not or, in a page, the page's own. */
  port?: number | string;
  /** A prefix, for a reverse proxy. `/diffusion` is added unless it is there. */
  path?: string;
  /** Whether to use TLS. True unless a port other than the secure one is given. */
  secure?: boolean;
  /** Anonymous without one. */
  principal?: string;
  credentials?: CredentialsInput;
  /** How long one attempt may take, in milliseconds. 10,000 by default. */
  connectionTimeout?: number;
  retry?: RetryStrategy;
  /** Whether to resume after a lost connection, for how many milliseconds (60,000), or by what strategy. */
  reconnect?: boolean | number | ReconnectStrategy | { timeout?: number; strategy?: ReconnectStrategy };
  /** Must include WebSocket (`ws` or `WEBSOCKET`), the only transport. */
  transports?: string | string[];
  /** Bounds the size of fetch results. */
  maxMessageSize?: number;
  /** Session properties to propose. The server's authenticators decide which to keep. */
  properties?: { readonly [key: string]: { toString(): string } };
  /**
   * Is told why `connect` is about to reject, in place of the console. `detail` is the network's or the
   * server's own account, such as a certificate's fault, and may be empty.
   */
  onFailure?: (reason: CloseReason, detail: string) => unknown;
}

/** {@link Options} with the defaults filled in. The credentials are left out. */
export interface SessionOptions extends DialOptions, Pick<Options, "onFailure"> {
  readonly host: string;
  readonly port: number;
  readonly path: string;
  readonly secure: boolean;
  readonly principal: string;
  readonly connectionTimeout: number;
  readonly retry: Required<RetryStrategy>;
  readonly reconnect: { readonly timeout: number; readonly strategy?: ReconnectStrategy };
  readonly transports: string[];
  readonly maxMessageSize: number;
  readonly properties: { readonly [key: string]: string };
}

const DEFAULT_RECONNECT_MS = 60_000;
const LARGEST_INT = 2 ** 31 - 1;

function wholeNumber(name: string, value: unknown, least: number, most = Number.POSITIVE_INFINITY): number {
  const number = typeof value === "string" && value !== "" ? Number(value) : value;
  if (typeof number === "number" && number >= least && number <= most)
    return Math.min(Math.round(number), LARGEST_INT);
  throw new IllegalArgumentError(`${name} must be a number from ${least} to ${most}, not ${String(value)}`);
}

/** Takes a URL, a host, or a host and port apart. */
function splitHost(given: string): Pick<Options, "host" | "port" | "secure" | "path"> {
  const bareIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(given);
  const parts = /^(?:(?:ws|http)(s?):\/\/)?(\[[\da-f:.]+\]|[^\s:/?#@[\]\\]+)(?::(\d+))?(\/[^?#]*)?$/i.exec(
    bareIpv6 ? `[${given}]` : given,
  );
  // The text is left out of the message: a URL can hold a password.
  if (!parts)
    throw new IllegalArgumentError(
      "host must be a name, an address, or a ws:// or wss:// URL without credentials",
    );
  const [, s, host, port, path] = parts;
  return { host, port, path, secure: s === undefined ? undefined : s !== "" };
}

function address(options: Options): Pick<SessionOptions, "host" | "port" | "secure" | "path"> {
  const { host = "", ...inHost } = splitHost(options.host ?? "localhost");
  const page: Location | undefined = globalThis.location;
  const pagePort = (protocol: string): number => (page?.protocol === protocol && Number(page.port)) || 0;
  const securePort = pagePort("https:") || 443;
  const givenPort = options.port ?? inHost.port;
  const secure =
    options.secure ?? inHost.secure ?? (givenPort === undefined || Number(givenPort) === securePort);
  // A URL means what it says, wherever the page came from.
  const usualPort =
    inHost.secure === undefined ? (secure ? securePort : pagePort("http:") || 80) : secure ? 443 : 80;
  const prefix = (options.path ?? inHost.path ?? "").replace(/^\/?/, "/").replace(/(\/diffusion)?\/?$/, "");
  return {
    host,
    secure,
    port: wholeNumber("port", givenPort ?? usualPort, 1, 65_535),
    path: `${prefix}/diffusion`,
  };
}

function reconnection(given: Options["reconnect"] = true): SessionOptions["reconnect"] {
  if (typeof given === "function") return { timeout: DEFAULT_RECONNECT_MS, strategy: given };
  if (typeof given === "boolean") return { timeout: given ? DEFAULT_RECONNECT_MS : 0 };
  const { timeout = DEFAULT_RECONNECT_MS, strategy } =
    typeof given === "object" ? given : { timeout: given, strategy: undefined };
  return { timeout: wholeNumber("reconnect", timeout, 0), strategy };
}

export function resolveOptions(options: Options): SessionOptions {
  const { transports = "WEBSOCKET", retry, properties = {} } = options;
  if (![transports].flat().some((name) => /^(ws|websocket)$/i.test(name))) {
    throw new IllegalArgumentError("transports must include WEBSOCKET: this client has no long polling");
  }
  return {
    ...address(options),
    principal: options.principal ?? "",
    connectionTimeout: wholeNumber("connectionTimeout", options.connectionTimeout ?? 10_000, 1),
    retry: {
      attempts: wholeNumber("retry.attempts", retry?.attempts ?? (retry?.interval ? LARGEST_INT : 0), 0),
      interval: wholeNumber("retry.interval", retry?.interval ?? (retry?.attempts ? 1000 : 0), 0),
    },
    reconnect: reconnection(options.reconnect),
    transports: ["WEBSOCKET"],
    maxMessageSize: wholeNumber("maxMessageSize", options.maxMessageSize ?? LARGEST_INT, 1024),
    properties: Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, String(value)])),
    httpProxyAgent: options.httpProxyAgent,
    tlsOptions: options.tlsOptions,
    onFailure: options.onFailure,
  };
}
