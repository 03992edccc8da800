import { type ChildProcess, spawn } from "node:child_process";
import { createRequire } from "node:module";
import { type KeeperCalls, keeperProgram } from "./keeper-program.js";

/** The keeper ended without answering. */
export class KeeperCrash extends Error {}

/**
 * The child process in which LMDB runs. LMDB trusts the file that it maps, so a damaged one kills its process,
 * and lmdb 3.5 overruns a buffer when it words a failed write. Kept apart, neither can take sessions with it,
 * and waiting for the disk never stalls the event loop.
 */
export class Keeper {
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private crash: KeeperCrash | undefined;
  private caller: { resolve(result: never): void; reject(error: Error): void } | undefined;

  constructor() {
    const lmdb = createRequire(import.meta.url).resolve("lmdb");
    this.child = spawn(
      process.execPath,
      ["--title=effuse-store", "-e", `(${keeperProgram})(require(${JSON.stringify(lmdb)}))`],
      { stdio: ["ignore", "ignore", "ignore", "ipc"], serialization: "advanced", windowsHide: true },
    );
    this.child.on("message", ({ result, failure }: { result: never; failure?: string }) => {
      if (failure === undefined) this.caller?.resolve(result);
      // After the colon come page numbers and uninitialised memory.
      else this.caller?.reject(new Error(failure.replace(/: Attempting .*/s, "")));
    });
    this.ended = new Promise((resolve) => {
      const end = (cause: unknown): void => {
        this.crash ??= new KeeperCrash(`the LMDB process ended (${cause})`);
        this.caller?.reject(this.crash);
        resolve();
      };
      this.child.on("exit", (code, signal) => end(signal ?? `exit code ${code}`));
      this.child.on("error", (error) => end(error.message));
    });
  }

  get pid(): number | undefined {
    return this.crash ? undefined : this.child.pid;
  }

  /** Runs `listener` when the process has ended, for whatever reason. */
  onEnd(listener: () => void): void {
    void this.ended.then(listener);
  }

  call<Name extends keyof KeeperCalls>(
    name: Name,
    ...given: Parameters<KeeperCalls[Name]>
  ): Promise<ReturnType<KeeperCalls[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.crash) throw this.crash;
      this.caller = { resolve, reject };
      // A failure to send means that the process has gone, which "exit" reports.
      this.child.send([name, ...given], () => {});
    });
  }

  /** LMDB has nothing to tidy between transactions. */
  stop(): Promise<void> {
    this.child.kill("SIGKILL");
    return this.ended;
  }
}
