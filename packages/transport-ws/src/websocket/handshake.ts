// Fixed by RFC 6455, section 1.3.
const KEY_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

export const VERSION = "13";

type CreateHash = (name: string) => { update(text: string): { digest(encoding: "base64"): string } };

/** What a server puts in `Sec-WebSocket-Accept`, to show that it understood the request with this key. */
export const acceptanceOf = (key: string, createHash: CreateHash): string =>
  createHash("sha1")
    .update(key + KEY_SUFFIX)
    .digest("base64");
