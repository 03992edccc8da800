import { textEncoder } from "@effuse/errors";
import { decode } from "@effuse/wire";
import {
  ACCEPTANCE_BYTES,
  type Acceptance,
  CAN_INFLATE,
  HANDSHAKE_MARK,
  HandshakeCode,
  type Hello,
  PROTOCOL_VERSION,
} from "../handshake.js";
import { type Credentials, credentials } from "../services/shapes.js";

function wholeNumber(text: string | null): number {
  if (!/^\d{1,19}$/.test(text ?? "")) throw new RangeError("not a whole number");
  return Number(text);
}

function readProposals(json: string | null): Map<string, string> {
  const proposed: unknown = JSON.parse(json ?? "{}");
  if (typeof proposed !== "object" || proposed === null || Array.isArray(proposed))
    throw new TypeError("not an object");
  const entries = Object.entries(proposed);
  if (entries.some(([, value]) => typeof value !== "string")) throw new TypeError("not text");
  return new Map(entries);
}

function readCredentials(base64: string | null): Credentials {
  if (!base64) return { kind: "none", data: new Uint8Array(0) };
  return decode(
    credentials,
    Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
  );
}

/** Reads the query of a client's URL. Gives the code to refuse it with, if it is not a valid hello. */
export function decodeHello(query: string): Hello | number {
  // Clients percent-encode, so a "+" is itself: it occurs in base64.
  const parameters = new URLSearchParams(query.replaceAll("+", "%2B"));
  if (!parameters.has("v")) return HandshakeCode.malformed;
  if (parameters.get("v") !== String(PROTOCOL_VERSION)) return HandshakeCode.wrongVersion;
  const token = parameters.get("c");
  try {
    return {
      clientType: parameters.get("ty") ?? "",
      canInflate: (wholeNumber(parameters.get("ca") ?? "0") & CAN_INFLATE) !== 0,
      ...(parameters.get("parts") === "1" && { joinsParts: true }),
      resumeWithinMs: wholeNumber(parameters.get("r") ?? "60000"),
      proposed: readProposals(parameters.get("sp")),
      principal: parameters.get("username") ?? "",
      credentials: readCredentials(parameters.get("password")),
      resume:
        token === null
          ? undefined
          : {
              token,
              received: wholeNumber(parameters.get("ss")),
              oldestKept: wholeNumber(parameters.get("cs")),
            },
    };
  } catch {
    // The cause is dropped on purpose: it could quote the password.
    return HandshakeCode.malformed;
  }
}

export function encodeRefusal(code: number): Uint8Array {
  return Uint8Array.of(HANDSHAKE_MARK, PROTOCOL_VERSION, code);
}

export function encodeAcceptance({ code, sessionId, token, pingPeriodMs, last }: Acceptance): Uint8Array {
  const message = new Uint8Array(ACCEPTANCE_BYTES);
  const view = new DataView(message.buffer);
  message.set(encodeRefusal(code));
  view.setBigUint64(3, BigInt(`0x${sessionId.slice(0, 16)}`));
  view.setBigUint64(11, BigInt(`0x${sessionId.slice(17)}`));
  message.set(textEncoder().encode(token), 19);
  view.setBigInt64(43, BigInt(pingPeriodMs));
  view.setUint32(51, last);
  return message;
}
