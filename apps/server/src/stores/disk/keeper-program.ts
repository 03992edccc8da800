import type * as Lmdb from "lmdb";

/** Values and their keys, packed so that they cross between processes as three arrays. */
export interface Entries {
  readonly keys: Float64Array;
  readonly sizes: Uint32Array;
  readonly data: Uint8Array;
}

/** What a keeper can be asked, one call at a time. */
export interface KeeperCalls {
  /** Takes the folder, and opens the database. Gives false if any process but `predecessor` has it. */
  claim(files: { owner: string; data: string }, predecessor: number | undefined): boolean;
  /** The entries from a key on, up to about so many bytes. */
  read(from: number, bytes: number): Entries;
  /** One transaction, which is on disk when this returns. */
  write(entries: Entries, removals: Float64Array): void;
}

/**
 * The whole of the keeper process. It is started from this function's source text, so that it needs no file of
 * its own wherever the server is bundled. It can therefore use nothing from outside but its argument and globals.
 */
export function keeperProgram({ open }: typeof Lmdb): void {
  // By default lmdb reports a commit before it has flushed it.
  const options = { overlappingSync: false, encoding: "binary", keyEncoding: "binary" } as const;
  const held: unknown[] = [];
  let database: Lmdb.RootDatabase<Uint8Array, Buffer>;

  function keyOf(number: number): Buffer {
    const key = Buffer.allocUnsafe(8);
    key.writeUInt16BE(0);
    key.writeUIntBE(number, 2, 6);
    return key;
  }

  const calls: KeeperCalls = {
    // LMDB lets processes share a database, but it does track its readers, by file locks that end with their
    // process. So the owner is whoever is reading a second, empty database.
    claim(files, predecessor) {
      const owner = open({ path: files.owner, ...options });
      held.push(owner, owner.useReadTransaction());
      owner.readerCheck();
      const readers = [...owner.readerList().matchAll(/^\s*(\d+) /gm)].map(([, pid]) => Number(pid));
      if (readers.some((pid) => pid !== process.pid && pid !== predecessor)) return false;
      database = open({ path: files.data, ...options });
      return true;
    },
    read(from, bytes) {
      const keys: number[] = [];
      const values: Uint8Array[] = [];
      let size = 0;
      for (const { key, value } of database.getRange({ start: keyOf(from) })) {
        keys.push(key.readUIntBE(2, 6));
        values.push(value);
        size += value.length + 8;
        if (size >= bytes) break;
      }
      const sizes = new Uint32Array(values.map((value) => value.length));
      return { keys: new Float64Array(keys), sizes, data: Buffer.concat(values) };
    },
    write({ keys, sizes, data }, removals) {
      database.transactionSync(() => {
        for (let index = 0, start = 0; index < keys.length; start += sizes[index++])
          database.putSync(keyOf(keys[index]), data.subarray(start, start + sizes[index]));
        for (const key of removals) database.removeSync(keyOf(key));
      });
    },
  };

  // The store holds password hashes.
  process.umask(0o077);
  process.on("message", ([name, ...given]: [keyof KeeperCalls, ...unknown[]]) => {
    try {
      process.send?.({ result: Reflect.apply(calls[name], undefined, given) });
    } catch (error) {
      process.send?.({ failure: (error as Error).message });
    }
  });
  // A terminal or a service manager signals every process at once, but the server has commits to finish.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
}
