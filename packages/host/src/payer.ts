import type { Host } from "./host.js";
import type { Payer } from "./scheduler.js";

/** Who pays for work that a session asks of this node. One that is elsewhere gets a stand-in, with an equal share. */
export const payerFor = ({ sessions }: Host, sessionId: string): Payer =>
  sessions.get(sessionId) ?? { congested: false, whenDrained: (resume) => resume() };
