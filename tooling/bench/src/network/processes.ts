import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { cpuSeconds } from "../measure.js";

type Methods = Record<string, (...args: never[]) => unknown>;

const builtIn = {
  cpuSeconds,
  /** Resident bytes, once garbage has been collected and the collector has had time to give pages back. */
  async residentBytes(): Promise<number> {
    for (let pass = 0; pass < 3; pass++) {
      globalThis.gc?.();
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    return process.memoryUsage.rss();
  },
};

/** Another process's methods. Make one call at a time. */
export type Remote<M extends Methods> = {
  [Name in keyof (M & typeof builtIn)]: (
    ...args: Parameters<(M & typeof builtIn)[Name]>
  ) => Promise<Awaited<ReturnType<(M & typeof builtIn)[Name]>>>;
} & AsyncDisposable;

/** Offers methods to the process that started this one, and ends when that one does. */
export function expose(methods: Methods): void {
  const all: Methods = { ...methods, ...builtIn };
  process.on("message", async ([name, args]: [string, never[]]) =>
    process.send?.([await all[name](...args)]),
  );
  process.on("disconnect", () => process.exit());
  process.send?.([]);
}

/** Starts a script of this folder in a process of its own. */
export async function launch<M extends Methods>(script: string, ...args: string[]): Promise<Remote<M>> {
  const profiling = process.env.EFFUSE_BENCH_PROFILE === script ? ["--cpu-prof"] : [];
  const child = fork(fileURLToPath(new URL(`${script}.js`, import.meta.url)), args, {
    execArgv: ["--expose-gc", ...profiling],
    serialization: "advanced",
  });
  const exited = once(child, "exit");
  const reply = async (): Promise<unknown> => {
    const died = exited.then(([code]) => Promise.reject(new Error(`${script} exited with ${code}`)));
    return (await Promise.race([once(child, "message"), died]))[0][0];
  };
  await reply();
  return new Proxy({} as Remote<M>, {
    get(_target, name) {
      if (name === "then") return undefined;
      if (name === Symbol.asyncDispose) {
        return async () => {
          if (child.connected) child.disconnect();
          await exited;
        };
      }
      return (...given: unknown[]) => {
        child.send([name, given]);
        return reply();
      };
    },
  });
}

/** Starts each of some things in turn. Disposing of the result disposes of them all. */
export async function startEach<Name extends string, T extends AsyncDisposable>(
  names: readonly Name[],
  start: (name: Name) => Promise<T>,
): Promise<Record<Name, T> & AsyncDisposable> {
  const started: [Name, T][] = [];
  const dispose = async (): Promise<void> => {
    for (const [, one] of started) await one[Symbol.asyncDispose]();
  };
  try {
    for (const name of names) started.push([name, await start(name)]);
  } catch (error) {
    await dispose();
    throw error;
  }
  return { ...(Object.fromEntries(started) as Record<Name, T>), [Symbol.asyncDispose]: dispose };
}
