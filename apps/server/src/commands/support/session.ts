import { X509Certificate } from "node:crypto";
import { CloseReasonEnum, connect, EffuseError, type Options, type Session } from "@effuse/client";
import { readTextFile } from "../../text-file.js";
import { badInput, Exit, Failure, note, readingInput } from "./failure.js";
import { type ClientFlags, DEFAULT_URL } from "./flags.js";
import { passwordOf } from "./password.js";

function authoritiesIn(file: string): string {
  const pem = readingInput(() => readTextFile("CA file", file));
  try {
    // TLS would pass over a file that is not one, and then blame the server's certificate.
    new X509Certificate(pem);
  } catch {
    throw badInput(`${file} holds no PEM certificate`);
  }
  return pem;
}

function adviceFor(detail: string): string {
  if (/altnames/i.test(detail)) return "Use a host name in --url that the server's certificate has.";
  if (/certificate/i.test(detail)) return "If you trust the certificate's authority, name it with --ca-file.";
  if (/wrong version number/.test(detail)) return "The server does not speak TLS: use ws:// in --url.";
  if (/hang up|ECONNRESET/.test(detail)) return "If the server speaks TLS, use wss:// in --url.";
  return "Check --url or EFFUSE_URL, and that the server is running. `effuse serve --dev` starts one.";
}

function refusal(reason: EffuseError, { host, principal }: Options, detail: string): Failure {
  if (reason.code === "ILLEGAL_ARGUMENT") {
    // It is not quoted, because it may hold a password.
    return badInput(`The URL must look like ${DEFAULT_URL}, with no name, password or query in it`);
  }
  if (reason !== CloseReasonEnum.ACCESS_DENIED)
    return new Failure(
      Exit.unreachable,
      `Cannot connect to ${host}: ${detail || reason.message}`,
      adviceFor(detail),
    );
  return principal
    ? new Failure(Exit.denied, `${host} refused ${principal}`, "Check the principal and the password.")
    : new Failure(Exit.denied, `${host} refuses anonymous sessions`, "Sign in with --principal.");
}

async function open(options: Options): Promise<Session> {
  let detail = "";
  const onFailure = (_reason: unknown, account: string): void => {
    detail = /SSL routines:[^:]*:([^:]+)/.exec(account)?.[1] ?? account;
  };
  try {
    return await connect({ ...options, onFailure });
  } catch (error) {
    throw error instanceof EffuseError ? refusal(error, options, detail) : error;
  }
}

/** Connects as the flags say, does the work, and closes the session. */
export async function withSession(
  { url, principal, caFile }: ClientFlags,
  work: (session: Session) => Promise<void>,
  { reconnect = false } = {},
): Promise<void> {
  const session = await open({
    host: url || DEFAULT_URL,
    reconnect,
    ...(caFile && { tlsOptions: { ca: authoritiesIn(caFile) } }),
    ...(principal && { principal, credentials: await passwordOf(principal) }),
  });
  session.on("error", (error) => note((error as Error)?.message ?? String(error)));
  try {
    await work(session);
  } finally {
    await session.closeSession();
  }
}
