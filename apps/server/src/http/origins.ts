import type { IncomingHttpHeaders } from "node:http";
import { ConfigurationError } from "../options/config-error.js";

export const isLoopback = (host: string): boolean =>
  /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);

function normalised(origin: string): string {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (url?.host) return `${url.protocol}//${url.host}`;
  throw new ConfigurationError(
    `An allowed origin looks like https://example.com, not ${JSON.stringify(origin)}`,
  );
}

/**
 * Decides which pages may connect. Browsers let any page open a WebSocket to any server, so with the well-known
 * passwords of `dev` only loopback pages may, unless others are named. Programs send no origin, and pass.
 */
export function createOriginCheck(
  allowed: readonly string[] = [],
  dev = false,
): (headers: IncomingHttpHeaders) => boolean {
  const named = new Set(allowed.filter((origin) => origin !== "*").map(normalised));
  if (allowed.includes("*") || (allowed.length === 0 && !dev)) return () => true;
  return ({ origin, host }) => {
    if (origin === undefined || named.has(origin)) return true;
    if (!URL.canParse(origin)) return false;
    const page = new URL(origin);
    // A stranger's domain can be pointed at loopback, so under `dev` it is not enough to match the Host header.
    return dev ? isLoopback(page.hostname) : page.host === host;
  };
}
