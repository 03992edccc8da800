/** A repeatable source of whole numbers below a limit. */
export function seededRandom(seed: number): (limit: number) => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

export interface Quote {
  id: number;
  symbol: string;
  bid: number;
  ask: number;
  volume: number;
  open: boolean;
  venue: string;
}

const venues = ["London Stock Exchange", "NASDAQ", "Börse Frankfurt", "Euronext Paris"];

/** Market quotes of about 86 bytes each as CBOR. */
export function quotes(count: number, seed = 1): Quote[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const cents = 100 + random(90_000);
    return {
      id: 1000 + index,
      symbol: String.fromCharCode(...Array.from({ length: 3 + random(2) }, () => 65 + random(26))),
      bid: cents / 100,
      ask: (cents + 1 + random(20)) / 100,
      volume: random(1_000_000),
      open: random(4) > 0,
      venue: venues[random(venues.length)],
    };
  });
}

/** The quote after one trade. */
export const traded = (quote: Quote): Quote => ({
  ...quote,
  bid: Math.round(quote.bid * 100 - 3) / 100,
  volume: quote.volume + 500,
});
