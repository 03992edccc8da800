import { constants } from "node:fs";
import { access, mkdir, open, readFile, rename, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { sleep } from "@effuse/wire";
import { ConfigurationError } from "../../options/config-error.js";
import { decodeHeader, FORMAT, HEADER_KEY, type Header, unpack } from "./format.js";
import { Keeper, KeeperCrash } from "./keeper.js";

// A killed server's keeper takes a moment to notice, and two that claim at once both give way.
const CLAIM_TRIES = 4;
const CLAIM_PAUSE_MS = 300;

const ifMissing = (error: NodeJS.ErrnoException): undefined => {
  if (error.code !== "ENOENT") throw error;
};

/** The files of `--data-dir`, and the reasons for refusing them. */
export class Folder {
  readonly path: string;
  private readonly files: { marker: string; owner: string; data: string };

  constructor(path: string) {
    this.path = resolve(path);
    const file = (name: string): string => join(this.path, name);
    this.files = { marker: file("FORMAT"), owner: file("owner.mdb"), data: file("data.mdb") };
  }

  damaged(cause: unknown): ConfigurationError {
    if (cause instanceof ConfigurationError) return cause;
    return new ConfigurationError(
      `The store in ${this.path} is damaged: ${cause instanceof Error ? cause.message : cause}. ` +
        "Restore it from a backup, or move the folder away to start with nothing",
    );
  }

  unusable(cause: unknown): ConfigurationError {
    if (cause instanceof ConfigurationError) return cause;
    // LMDB maps its lock table, and dies if there is no room for it.
    const hint = cause instanceof KeeperCrash ? "; the disk may be full" : "";
    return new ConfigurationError(`Cannot keep a store in ${this.path}: ${(cause as Error).message}${hint}`);
  }

  /** Makes the folder if need be, and tells whether it has held a store. LMDB would replace a lost file silently. */
  async inspect(): Promise<boolean> {
    // The store holds password hashes.
    await mkdir(this.path, { recursive: true, mode: 0o700 });
    await access(this.path, constants.W_OK);
    for (const file of [this.files.data, this.files.owner])
      await access(file, constants.R_OK | constants.W_OK).catch(ifMissing);
    const marker = await readFile(this.files.marker, "utf8").catch(ifMissing);
    if (marker === undefined) return false;
    const format = /^Effuse store, format (\d+)\s*$/.exec(marker)?.[1];
    if (!format) throw this.damaged("its FORMAT file cannot be read");
    this.checkFormat(Number(format));
    if (!(await stat(this.files.data).catch(ifMissing))?.size)
      throw this.damaged("data.mdb is missing or empty");
    return true;
  }

  /** Records, durably, that the folder holds a store. */
  async mark(): Promise<void> {
    const draft = `${this.files.marker}.new`;
    await flush(draft, `Effuse store, format ${FORMAT}\n`);
    await rename(draft, this.files.marker);
    // Windows cannot open a folder, and does not need to.
    if (process.platform !== "win32")
      for (const folder of [this.path, dirname(this.path)]) await flush(folder);
  }

  /** Starts a keeper that owns the folder, and reads the header if there is one. */
  async claim(predecessor?: Keeper): Promise<{ keeper: Keeper; header: Header | undefined }> {
    for (let tries = 1; ; tries++) {
      const keeper = new Keeper();
      try {
        if (await keeper.call("claim", this.files, predecessor?.pid))
          return { keeper, header: await this.readHeader(keeper) };
      } catch (error) {
        await keeper.stop();
        throw error;
      }
      await keeper.stop();
      if (tries === CLAIM_TRIES) {
        throw new ConfigurationError(
          `The store in ${this.path} is in use by another server. Stop that one, or give this one its own --data-dir`,
        );
      }
      await sleep(Math.random() * CLAIM_PAUSE_MS);
    }
  }

  private async readHeader(keeper: Keeper): Promise<Header | undefined> {
    let header: Header | undefined;
    unpack(await keeper.call("read", HEADER_KEY, 1), (key, body) => {
      if (key !== HEADER_KEY) throw new Error("its header is missing");
      this.checkFormat(body[0]);
      header = decodeHeader(body);
    });
    return header;
  }

  private checkFormat(format: number): void {
    if (format <= FORMAT) return;
    throw new ConfigurationError(
      `The store in ${this.path} has format ${format}, from a newer release; this one reads up to format ${FORMAT}. Upgrade Effuse`,
    );
  }
}

async function flush(path: string, content?: string): Promise<void> {
  const handle = await open(path, content ? "w" : "r");
  try {
    if (content) await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}
