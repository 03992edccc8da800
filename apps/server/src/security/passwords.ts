import { createHmac, randomBytes } from "node:crypto";
import { availableParallelism } from "node:os";
import { EffuseError } from "@effuse/errors";
import type { AuthenticationStore, PasswordHasher, Steps } from "@effuse/security-model";
import { type Clock, monotonicNow, systemClock } from "@effuse/wire";
import { type Asker, FairQueue } from "./fair-queue.js";
import { RecentMap } from "./recent-map.js";
import { type Cost, costOf, makeHash, matchesHash } from "./scrypt.js";

/** 16 MiB, five times over. */
const FULL_COST: Cost = { ln: 14, p: 5 };

/** The password of `--dev`. Everyone knows it, so its hash has nothing to protect, and this cost marks it. */
const DEV_PASSWORD = "password";
const DEV_COST: Cost = { ln: 1, p: 1 };

const QUICK_GUESSES_PER_SECOND = 20;

/** Whether this is a hash of the well-known password, made under `--dev`. */
const isDevHash = (hash: string): boolean => costOf(hash)?.ln === DEV_COST.ln;

/** The principals that have that password. */
export function* listingDevPrincipals(store: AuthenticationStore): Steps<string[]> {
  const names: string[] = [];
  for (const { name } of (yield* store.contentsInSteps()).principals) {
    if (isDevHash(store.hashOf(name) ?? "")) names.push(name);
    yield;
  }
  return names;
}

/** Leaves half of the thread pool to files and DNS, and a core to the event loop. */
function hashesAtOnce(): number {
  const pool = Number(process.env.UV_THREADPOOL_SIZE) || 4;
  return Math.max(1, Math.min(Math.floor(pool / 2), availableParallelism() - 1));
}

/** All the work of scrypt, in one fair queue. As a hasher, it serves store scripts and files. */
export class Passwords implements PasswordHasher {
  /** Its salt and key are all zeros. It is a hash like any other, so refusing it takes as long as a wrong password. */
  readonly disabledHash =
    `$scrypt$ln=${FULL_COST.ln},r=8,p=${FULL_COST.p}$${"A".repeat(22)}$${"A".repeat(43)}`;
  private readonly queue = new FairQueue<string | boolean>(hashesAtOnce());
  // Passwords that proved right, as digests under a key that never leaves this process.
  private readonly proved = new RecentMap<true>(100_000);
  private readonly key = randomBytes(32);
  private readonly scripts = { address: "scripts", source: "scripts", gone: false };
  private hashesMade = 0;
  private guesses = { second: 0, count: 0 };

  constructor(
    private readonly dev: boolean,
    private readonly clock: Clock = systemClock,
  ) {}

  /** Drops the work that scripts still wait for. */
  stop(): void {
    this.scripts.gone = true;
  }

  recognises(hash: string): boolean {
    return costOf(hash) !== undefined;
  }

  async hash(password: string): Promise<string> {
    const hash =
      this.dev && password === DEV_PASSWORD
        ? await makeHash(password, DEV_COST)
        : await this.queue.add(this.scripts, `hash ${++this.hashesMade}`, () =>
            makeHash(password, FULL_COST),
          );
    if (typeof hash !== "string")
      throw new EffuseError("COMMUNICATION_FAILURE", "The server is shutting down");
    this.proved.set(this.digest(hash, password), true);
    return hash;
  }

  verify(password: string, hash: string): Promise<boolean> {
    return this.check(this.scripts, password, hash, true);
  }

  /**
   * A password that proved right before passes at once, if the asker is `familiar` or few guesses are being made.
   * Any other waits its turn, and a wrong one always costs a full hash.
   */
  async check(asker: Asker, password: string, hash: string, familiar: boolean): Promise<boolean> {
    const isDev = isDevHash(hash);
    if (isDev && this.dev && password === DEV_PASSWORD) return true;
    const digest = this.digest(hash, password);
    if ((familiar || this.mayGuess()) && this.proved.get(digest)) return true;
    this.guesses.count++;
    const run = async (): Promise<boolean> => {
      if (!isDev && (await matchesHash(password, hash))) {
        this.proved.set(digest, true);
        return true;
      }
      await this.spendRest(password, costOf(hash));
      return false;
    };
    return (await this.queue.add(asker, digest, run)) === true;
  }

  /** Takes as long as a wrong password would, for a principal that has none. */
  async pretend(asker: Asker, principal: string, password: string): Promise<void> {
    await this.queue.add(asker, this.digest(`unknown ${principal}`, password), async () => {
      await this.spendRest(password);
      return false;
    });
  }

  /** Passing the right password at once also shows at once that any other is wrong, so that is rationed. */
  private mayGuess(): boolean {
    const second = Math.floor(monotonicNow(this.clock) / 1000);
    if (second !== this.guesses.second) this.guesses = { second, count: 0 };
    return this.guesses.count < QUICK_GUESSES_PER_SECOND;
  }

  /** Makes up the difference between a cheaper hash, or none, and a full one. */
  private async spendRest(password: string, spent: Cost = { ln: 0, p: 0 }): Promise<void> {
    const { ln, p } = FULL_COST;
    const passes = Math.round(p - spent.p * 2 ** (spent.ln - ln));
    if (passes > 0) await makeHash(password, { ln, p: passes });
  }

  private digest(...parts: string[]): string {
    return createHmac("sha256", this.key).update(JSON.stringify(parts)).digest("base64");
  }
}
