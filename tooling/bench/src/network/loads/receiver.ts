import type * as effuse from "@effuse/client";
import { expose } from "../processes.js";

// One real client, ours or the stock one, reading every value of every topic.

let received = 0;
let wanted = 0;
let caughtUp = (): void => {};

const methods = {
  async connect(client: string, port: number, type: "string" | "json"): Promise<void> {
    const api: typeof effuse = (await import(client)).default;
    const session = await api.connect({ host: "127.0.0.1", port, secure: false });
    const count = (intact: boolean): void => {
      if (!intact) throw new Error("A value is wrong");
      if (++received === wanted) caughtUp();
    };
    if (type === "string") {
      session
        .addStream("?t/", api.datatypes.string())
        .on("value", (_path, _specification, value) => count(value?.length === 100));
    } else {
      const json = api.datatypes.json<{ price: number }>();
      session
        .addStream("?t/", json)
        .on("value", (_path, _specification, value) => count(value.get().price > 0));
    }
    await session.select("?t/");
  },

  /** Resolves once this many values have been read since connecting. */
  until: (total: number): Promise<void> =>
    new Promise((resolve) => {
      [wanted, caughtUp] = [total, resolve];
      if (received >= total) resolve();
    }),
};

export type Receiver = typeof methods;
expose(methods);
