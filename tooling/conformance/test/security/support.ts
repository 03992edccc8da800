import { failureOf } from "../support/clients.js";

export const BEFORE = "before-system-handler";
export const AFTER = "after-system-handler";

/** The id of the reason that both clients give for a refused connection. */
export const REFUSED = 99;

/** The id that a call is rejected with. */
export const idOf = async (call) => (await failureOf(call)).id;

/** An authenticator that keeps what it is asked and told, and leaves the answer to `decide`. */
export function authenticator(decide: (request: any, callback: any) => unknown) {
  const asked = [];
  const events = [];
  return {
    asked,
    events,
    authenticate(principal, credentials, session, proposed, callback) {
      asked.push({ principal, credentials, session, proposed });
      return decide(asked.at(-1), callback);
    },
    onClose: () => events.push("close"),
    onError: (error) => events.push(error.id),
  };
}

/** A server's `log` option that keeps every line. */
export function keptLog() {
  const lines = [];
  const write = (level) => (fields, message) => lines.push({ level, message, ...fields });
  return { lines, debug: write("debug"), info: write("info"), warn: write("warn"), error: write("error") };
}

/** A session's user properties, as an authenticator sees them when the session authenticates again. */
export async function userPropertiesOf(session, control) {
  const spy = authenticator((_, callback) => callback.deny());
  const registration = await control.security.setAuthenticator(BEFORE, spy);
  await session.security.reauthenticate("spy", "", {});
  await registration.close();
  return Object.fromEntries(Object.entries(spy.asked[0].session).filter(([key]) => !key.startsWith("$")));
}

/** An authenticator that leaves each question open. `nextQuestion` gives the callback of the next one. */
export function slowAuthenticator() {
  let deliver;
  const handler = authenticator((_, callback) => deliver(callback));
  const nextQuestion = () =>
    new Promise<any>((resolve) => {
      deliver = resolve;
    });
  return Object.assign(handler, { nextQuestion });
}

/** Whether a call succeeds. */
export const succeeds = (call) =>
  Promise.resolve(call).then(
    () => true,
    () => false,
  );
