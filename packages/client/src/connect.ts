import { toCredentials } from "@effuse/protocol";
import { type Options, resolveOptions } from "./options.js";
import { Session } from "./session.js";

/**
 * Opens a session. A string is a host, or a URL such as `ws://127.0.0.1:8080`.
 * If the server cannot be reached or refuses, it rejects with one of the constants of `CloseReasonEnum`.
 */
export function connect(options: Options | string = {}): Promise<Session> {
  return new Promise((resolve, reject) => {
    const given = typeof options === "string" ? { host: options } : options;
    const session: Session = new Session(
      resolveOptions(given),
      toCredentials(given.credentials),
      (failure) => (failure ? reject(failure) : resolve(session)),
    );
  });
}
