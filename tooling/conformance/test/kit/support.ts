import * as kit from "@effuse/server/testing";
import { onTestFinished } from "vitest";

/** A server of the kit that lasts as long as the test. */
export async function kitForTest(options: kit.TestServerOptions = {}) {
  const server = await kit.startTestServer({ logLevel: "error", ...options });
  onTestFinished(() => server.close());
  return server;
}

/** The stock client otherwise waits five seconds before each attempt to resume. */
export const quickly = { reconnect: { strategy: (dial) => setTimeout(dial, 20) } };

/** The plain values that a session receives under a selector, from now on. */
export async function received(session, selector, dataType) {
  const values = [];
  session.addStream(selector, dataType).on("value", (_path, _specification, value) => {
    values.push(value?.get ? value.get() : value);
  });
  await session.select(selector);
  return values;
}
