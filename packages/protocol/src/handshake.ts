import { encode, MalformedMessageError } from "@effuse/wire";
import { type Credentials, credentials as credentialsCodec } from "./services/shapes.js";

export const PROTOCOL_VERSION = 29;

/** The third byte of the server's first message. */
export const HandshakeCode = {
  connected: 100,
  wrongVersion: 102,
  resumed: 105,
  resumedWithLoss: 106,
  tooManySessions: 113,
  resumingDisabled: 114,
  malformed: 115,
  accessDenied: 116,
  unknownSession: 117,
  messagesLost: 118,
  unavailable: 119,
} as const;

export const HANDSHAKE_MARK = 0x23;
const TOKEN_LENGTH = 24;
export const ACCEPTANCE_BYTES = 55;
export const CAN_INFLATE = 2;

/** Where a client stands when it asks to resume. Messages count from 1 in each direction. */
export interface Resumption {
  token: string;
  /** How many messages the client has received. */
  received: number;
  /** The number of the oldest message that it can send again. */
  oldestKept: number;
}

/** What a client says in the query of its WebSocket URL. */
export interface Hello {
  clientType: string;
  canInflate: boolean;
  /** Whether a long message may be sent to it in parts. This is Effuse's addition. */
  joinsParts?: boolean;
  /** How long the server should keep the session after losing the connection. */
  resumeWithinMs: number;
  proposed: ReadonlyMap<string, string>;
  principal: string;
  credentials: Credentials;
  resume?: Resumption;
}

/** The server's answer to a hello that it accepts. */
export interface Acceptance {
  code: number;
  sessionId: string;
  token: string;
  pingPeriodMs: number;
  /** The largest message that the server takes or, on resuming, the number of the next that it expects. */
  last: number;
}

/** The query holds the password and the token: never log it. */
export function encodeHello(hello: Hello): string {
  const { resume } = hello;
  const query: Record<string, string | number> = {
    ty: hello.clientType,
    v: PROTOCOL_VERSION,
    ca: hello.canInflate ? 8 | CAN_INFLATE : 8,
    r: hello.resumeWithinMs,
    ...(hello.joinsParts && { parts: 1 }),
    ...(resume && { c: resume.token, cs: resume.oldestKept, ss: resume.received }),
    sp: JSON.stringify(Object.fromEntries(hello.proposed)),
  };
  // The token alone identifies a session, so the password crosses the network once.
  if (hello.principal && !resume) {
    query.username = hello.principal;
    query.password = btoa(
      Array.from(encode(credentialsCodec, hello.credentials), (byte) => String.fromCharCode(byte)).join(""),
    );
  }
  // URLSearchParams writes a space as "+", which not every server reads back as one.
  return new URLSearchParams(query as Record<string, string>).toString().replaceAll("+", "%20");
}

/** Reads the server's first message: an acceptance, or the code of a refusal. */
export function decodeHandshake(message: Uint8Array): Acceptance | number {
  if (message.length < 3 || message[0] !== HANDSHAKE_MARK)
    throw new MalformedMessageError("not a handshake", 0);
  if (message[1] !== PROTOCOL_VERSION) return HandshakeCode.wrongVersion;
  const code = message[2];
  if (code !== HandshakeCode.connected && code !== HandshakeCode.resumed) return code;
  if (message.length < ACCEPTANCE_BYTES) throw new MalformedMessageError("it ends too soon", message.length);

  const view = new DataView(message.buffer, message.byteOffset);
  const hexAt = (offset: number): string => view.getBigUint64(offset).toString(16).padStart(16, "0");
  return {
    code,
    sessionId: `${hexAt(3)}-${hexAt(11)}`,
    token: String.fromCharCode(...message.subarray(19, 19 + TOKEN_LENGTH)),
    pingPeriodMs: Number(view.getBigInt64(43)),
    last: view.getInt32(51),
  };
}
