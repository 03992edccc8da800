import { UnsupportedError } from "@effuse/errors";
import { toCredentials } from "@effuse/protocol";
import { type Options, resolveOptions } from "./options.js";
import { Session } from "./session.js";

/**
 * Opens a session. A string is a host, or a URL such as `ws://127.0.0.1:8080`.
 * If the server cannot be reached or refuses, it rejects with one of the constants of `CloseReasonEnum`.
 * The stock client's further arguments ask for a session that tabs share, and are refused with an UnsupportedError.
 */
export function connect(options?: Options | string): Promise<Session>;
export function connect(options: Options | string = {}, sharedSessionName?: unknown): Promise<Session> {
  return new Promise((resolve, reject) => {
    // `hosts.map(connect)` passes an index here.
    if (typeof sharedSessionName === "string") {
      throw new UnsupportedError("Effuse does not support shared sessions; give connect only its options");
    }
    const given = typeof options === "string" ? { host: options } : options;
    const session: Session = new Session(
      resolveOptions(given),
      toCredentials(given.credentials),
      (failure) => (failure ? reject(failure) : resolve(session)),
    );
  });
}
