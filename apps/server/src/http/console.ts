import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname } from "node:path";

// The page loads only its own files and talks only to this server. Trusted types make the browser refuse to
// read any string as markup or script.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join("; ");

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

interface Asset {
  readonly body: Buffer;
  readonly tag: string;
}

let loading: Promise<Map<string, Asset>> | undefined;

// The build inlines this import, so the files travel inside the server wherever it is installed or bundled.
async function loadAssets(): Promise<Map<string, Asset>> {
  const { assets } = await import("@effuse/console");
  return new Map(
    Object.entries(assets).map(([name, text]) => [
      name,
      { body: Buffer.from(text), tag: `"${createHash("sha256").update(text).digest("base64url")}"` },
    ]),
  );
}

function answer(response: ServerResponse, status: number, text: string, headers = {}): void {
  response.writeHead(status, { "Content-Type": "text/plain", ...headers }).end(`${text}\n`);
}

async function sendAsset(name: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  loading ??= loadAssets();
  const asset = (await loading).get(name);
  if (!asset) return answer(response, 404, "The console has no such file");
  const headers = {
    "Content-Type": `${MEDIA_TYPES[extname(name)]}; charset=utf-8`,
    "Content-Security-Policy": CONTENT_SECURITY_POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
    ETag: asset.tag,
  };
  if (request.headers["if-none-match"]?.includes(asset.tag)) response.writeHead(304, headers).end();
  else response.writeHead(200, { ...headers, "Content-Length": asset.body.length }).end(asset.body);
}

/** Answers a request for the console, under any prefix. For any other request it does nothing, and gives false. */
export function serveConsole(request: IncomingMessage, response: ServerResponse): boolean {
  const [path] = (request.url ?? "").split("?");
  const match = /\/console(?:\/([^/]*))?$/.exec(path);
  if (!match) return false;
  const [, name] = match;
  if (request.method !== "GET" && request.method !== "HEAD") {
    answer(response, 405, "The console takes only GET and HEAD", { Allow: "GET, HEAD" });
  } else if (name === undefined) {
    // Relative, like every address in the page, since a proxy may have taken a prefix off.
    answer(response, 302, "The console is at console/", { Location: "console/" });
  } else {
    sendAsset(name || "index.html", request, response).catch((error: Error) =>
      answer(response, 500, `The console cannot be loaded: ${error.message}`),
    );
  }
  return true;
}
