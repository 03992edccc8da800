import { systemClock } from "@effuse/wire";
import type { Network } from "./network.js";

/** What the sessions of both clients have. */
interface ClientSession {
  isConnected(): boolean;
  isClosed(): boolean;
  pingServer(): PromiseLike<unknown>;
  close(): unknown;
}

const REDIAL_MS = 50;
const MOST_RETURN_MS = 1500;

/** The stock client would wait five seconds before each attempt, which is as long as a runner gives a whole test. */
export const promptly = { strategy: (dial: () => void): void => void systemClock.after(REDIAL_MS, dial) };

/** The sessions that the kit has connected, and so must close. */
export class Clients {
  private readonly sessions = new Set<ClientSession>();

  constructor(private readonly network: Network) {}

  add(session: unknown): void {
    this.sessions.add(session as ClientSession);
  }

  /**
   * Mends the network and closes them all. Those that are away first get a moment to resume, since the stock client
   * keeps its process alive for a minute if it is closed while away. Gives a promise only if there are any such.
   */
  dismiss(): Promise<void> | undefined {
    const open = [...this.sessions].filter((session) => !session.isClosed());
    const away = this.network.isDown ? open : open.filter((session) => !session.isConnected());
    this.sessions.clear();
    this.network.mend();
    if (away.length > 0) return returnOf(away).then(() => closeAll(open));
    closeAll(open);
    return undefined;
  }
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => systemClock.after(ms, resolve));

/** Only an answer shows that a session is back, since it may not have noticed yet that it was cut off. */
async function returnOf(away: ClientSession[]): Promise<void> {
  let isOver = false;
  async function reach(session: ClientSession): Promise<unknown> {
    while (!isOver && !session.isClosed()) {
      try {
        return await session.pingServer();
      } catch {
        // The stock client refuses to ping while it is away.
        await pause(REDIAL_MS);
      }
    }
    return undefined;
  }
  await new Promise<void>((resolve) => {
    const cancel = systemClock.after(MOST_RETURN_MS, resolve);
    Promise.all(away.map(reach)).then(() => resolve(cancel()));
  });
  isOver = true;
}

function closeAll(sessions: ClientSession[]): void {
  for (const session of sessions) {
    try {
      session.close();
    } catch {
      // The stock client throws if it is closed just as its connection goes.
    }
  }
}
