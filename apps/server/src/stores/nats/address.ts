import { isIP } from "node:net";
import { checkServerIdentity, type PeerCertificate } from "node:tls";
import { credsAuthenticator, type NodeConnectionOptions, nkeyAuthenticator } from "@nats-io/transport-node";
import { ConfigurationError } from "../../options/config-error.js";
import { readSettingFile } from "../../options/read-file.js";
import type { StoreOptions } from "../options.js";

/** How to reach NATS. `servers` are bare hosts and ports: the only part that may be logged or quoted. */
export type Address = Access & { servers: string[] };
type Access = Omit<NodeConnectionOptions, "servers">;

export function addressOf(options: StoreOptions): Address {
  const given = [options.nats].flat().flatMap((text) => String(text).split(/,\s*(?=\w+:\/\/)/));
  const urls = (given.length > 0 ? given : [""]).map(parse);
  return {
    servers: urls.map(({ hostname, port }) => `${hostname}:${port || 4222}`),
    ...credentialsOf(urls, options.natsCreds),
    ...tlsOf(urls, options),
  };
}

function parse(text: string, index: number): URL {
  try {
    const url = new URL(text.includes("://") ? text : `nats://${text}`);
    decodeURIComponent(url.username + url.password);
    // An unescaped / ? or # in a password would make its first half pass for the host.
    const bare = url.pathname.length <= 1 && !url.search && !url.hash && /^[\w.:[\]-]+$/.test(url.hostname);
    if (bare && ["nats:", "tls:"].includes(url.protocol)) return url;
  } catch {
    // Its message would quote the URL.
  }
  throw new ConfigurationError(
    `URL ${index + 1} of --nats must be like nats://HOST:PORT or tls://USER:PASSWORD@HOST:PORT, ` +
      "with any punctuation in the password percent-encoded",
  );
}

function credentialsOf(urls: readonly URL[], file: string | undefined): Access {
  const named = urls.filter((url) => url.username || url.password);
  if (new Set(named.map((url) => `${url.username}:${url.password}`)).size + (file ? 1 : 0) > 1)
    throw new ConfigurationError("Give NATS one set of credentials: the same in every URL, or --nats-creds");
  if (file) {
    const content = readSettingFile("NATS credentials", file);
    const seed = /^\s*(S[A-Z2-7]+)\s*$/.exec(content.toString())?.[1];
    return { authenticator: seed ? nkeyAuthenticator(Buffer.from(seed)) : credsAuthenticator(content) };
  }
  if (named.length === 0) return {};
  const [user, pass] = [named[0].username, named[0].password].map(decodeURIComponent);
  return pass ? { user, pass } : { token: user };
}

function tlsOf(urls: readonly URL[], { natsTlsCa, natsTlsCert, natsTlsKey }: StoreOptions): Access {
  if (!natsTlsCert !== !natsTlsKey)
    throw new ConfigurationError("A client certificate needs both --nats-tls-cert and --nats-tls-key");
  if (!natsTlsCa && !natsTlsCert && !urls.some((url) => url.protocol === "tls:")) return {};
  const read = (what: string, file: string | undefined): string | undefined =>
    file && readSettingFile(what, file).toString();
  const addresses = urls.map(({ hostname }) => hostname.replace(/^\[|\]$/g, "")).filter(isIP);
  const tls = {
    ca: read("NATS authorities", natsTlsCa),
    cert: read("NATS client certificate", natsTlsCert),
    key: read("NATS client key", natsTlsKey),
    // The client checks a server that it dialled by address against the name "localhost".
    checkServerIdentity: (name: string, certificate: PeerCertificate) =>
      name === "localhost" && addresses.some((address) => !checkServerIdentity(address, certificate))
        ? undefined
        : checkServerIdentity(name, certificate),
  };
  return { tls };
}
