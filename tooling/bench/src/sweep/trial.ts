import type { Remote } from "../network/processes.js";
import { times } from "./bodies.js";
import { Caller } from "./caller.js";
import type { SweptServer } from "./server.js";

/** What a trial has to work with. */
export interface Stage {
  /** A session that is dropped when the trial ends. */
  connect(principal?: string, proposed?: Map<string, string>): Promise<Caller>;
  /** Starts the measuring. What came before is the setting of the scene. */
  begin(): Promise<void>;
}

/** One way of making the server work. */
export interface Trial {
  readonly service: string;
  readonly input: string;
  run(stage: Stage): Promise<unknown>;
}

export interface Outcome {
  /** The longest turn, up to the end of all the work that closing the sessions causes. */
  readonly longestMs: number;
  /** What the server kept for the sessions: the memory that it gave back when they went. */
  readonly heldBytes: number;
  /** Errors in the server's log, or in the trial itself. */
  readonly faults: readonly string[];
}

export async function runTrial(server: Remote<SweptServer>, trial: Trial): Promise<Outcome> {
  const port = await server.restart();
  const callers: Caller[] = [];
  const measure = async () => {
    await server.settle();
    return server.measure();
  };
  const stage: Stage = {
    async connect(principal, proposed) {
      const caller = await Caller.connect(port, principal, proposed);
      callers.push(caller);
      return caller;
    },
    begin: async () => void (await measure()),
  };
  const failures: string[] = [];
  await trial.run(stage).catch((error) => failures.push(`the trial did not finish: ${error.message}`));
  const open = await measure();
  // A few at a time, since thousands of sockets that close together are not one session's doing.
  for (const [index, caller] of callers.entries()) {
    caller.drop();
    if (index % 200 === 199) await server.settle();
  }
  const closed = await measure();
  return {
    longestMs: Math.max(open.longestMs, closed.longestMs),
    heldBytes: Math.max(0, open.bytes - closed.bytes),
    faults: [...failures, ...closed.faults],
  };
}

/** Anonymous sessions. */
export async function crowdOf({ connect }: Stage, count: number): Promise<Caller[]> {
  const crowd: Caller[] = [];
  while (crowd.length < count)
    crowd.push(...(await Promise.all(times(Math.min(100, count - crowd.length), () => connect()))));
  return crowd;
}
