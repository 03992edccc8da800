import { ManualClock } from "@effuse/protocol";
import { connectInMemory, Host } from "@effuse/protocol/server";
import { Messages } from "../src/index.js";
import { addMessageRouter } from "../src/server/index.js";

export const settle = () => new Promise((resolve) => setImmediate(resolve));

export function createRouter(options = {}) {
  const clock = new ManualClock();
  const host = new Host({ clock, ...options });
  addMessageRouter(host);
  const connect = (properties = {}) => {
    const reported = [];
    const { channel, session } = connectInMemory(host, {
      properties,
      report: (error) => reported.push(error),
    });
    return { messages: new Messages(channel) as any, channel, session, reported };
  };
  return { clock, host, connect };
}
