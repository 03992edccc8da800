import { datatypes, type RecordV2 } from "@effuse/datatypes";
import { RejectedRequestError } from "@effuse/errors";
import { connectInMemory, fullAccess, type Host } from "@effuse/host";
import { Messages } from "@effuse/messaging";
import type { Cancel } from "@effuse/protocol";
import { TopicSpecification, TopicType, TopicUpdate } from "@effuse/topics";

const TICK_MS = 500;
const SPREAD = 0.0001;
const BOOK_DEPTH = 5;
const OPENING_PRICES = { EURUSD: 1.085, GBPUSD: 1.27, USDCHF: 0.88, AUDUSD: 0.66 };

const bookSchema = datatypes
  .recordv2()
  .schemaBuilder()
  .record("level", 0, -1)
  .decimal("bid", 5)
  .decimal("ask", 5)
  .integer("size")
  .build();

// The feed is made again at each start, so a durable store need not keep it.
const specification = (type: TopicType, properties = {}): TopicSpecification =>
  new TopicSpecification(type, { PERSISTENT: "false", ...properties });
const rounded = (price: number): number => Number(price.toFixed(5));
const quoteOf = (symbol: string, mid: number): object => ({
  symbol,
  bid: rounded(mid - SPREAD),
  ask: rounded(mid + SPREAD),
});

function bookOf(mid: number): RecordV2 {
  const book = bookSchema.createMutableModel();
  for (let level = 0; level < BOOK_DEPTH; level++) {
    const distance = SPREAD * (level + 1);
    book
      .addRecord()
      .set(`level(${level}).bid`, mid - distance)
      .set(`level(${level}).ask`, mid + distance)
      .set(`level(${level}).size`, 1000 * (level + 1));
  }
  return book.asValue();
}

/** Publishes made-up exchange rates and answers requests for them, as an ordinary session would. */
export async function startDemo(host: Host): Promise<void> {
  const report = (error: unknown): void => host.log.warn({ err: error }, "the demo feed failed");
  const { channel } = connectInMemory(host, {
    access: fullAccess,
    properties: { $Principal: "demo" },
    report,
  });
  const updates = new TopicUpdate(channel);
  const prices = new Map(Object.entries(OPENING_PRICES));
  const [quotes, books, mids] = [
    specification(TopicType.JSON),
    specification(TopicType.RECORD_V2, { SCHEMA: bookSchema.asJSON() }),
    specification(TopicType.DOUBLE),
  ];

  await new Messages(channel).addRequestHandler("demo/quote", (symbol) => {
    const mid = prices.get(String(symbol));
    if (mid === undefined) throw new RejectedRequestError(`Ask for one of ${[...prices.keys()].join(", ")}`);
    return quoteOf(String(symbol), mid);
  });

  let cancelTimer: Cancel | undefined;
  async function tick(): Promise<void> {
    const writes = [...prices].flatMap(([symbol, previous]) => {
      const mid = previous * (1 + (Math.random() - 0.5) / 2000);
      prices.set(symbol, mid);
      return [
        updates.set(`demo/prices/${symbol}`, datatypes.json(), quoteOf(symbol, mid), {
          specification: quotes,
        }),
        updates.set(`demo/books/${symbol}`, datatypes.recordv2(), bookOf(mid), { specification: books }),
        updates.set(`demo/mid/${symbol}`, datatypes.double(), rounded(mid), { specification: mids }),
      ];
    });
    await Promise.all(writes).catch((error) => channel.closed || host.draining || report(error));
    if (!channel.closed) cancelTimer = host.clock.after(TICK_MS, tick);
  }
  channel.events.add("close", () => cancelTimer?.());
  await tick();
}
