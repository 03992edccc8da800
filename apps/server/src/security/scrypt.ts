import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

/** scrypt's parameters: N is 2 to the power `ln`, and r is always 8. */
export interface Cost {
  readonly ln: number;
  readonly p: number;
}

const FORMAT = /^\$scrypt\$ln=([1-9]|1[0-7]),r=8,p=([1-9]|1[0-6])\$([A-Za-z\d+/]{22})\$([A-Za-z\d+/]{43})$/;
const unpadded = (bytes: Buffer): string => bytes.toString("base64").replace(/=+$/, "");

function derive(password: string, salt: Buffer, { ln, p }: Cost): Promise<Buffer> {
  // scrypt pads with zeros, so it would take "a\0" for "a". No UTF-8 text holds the byte added here.
  const bytes = Buffer.concat([Buffer.from(password), Buffer.from(password.endsWith("\0") ? [0xff] : [])]);
  const options = { N: 2 ** ln, p, maxmem: 2 ** (ln + 10) + 2 ** 20 };
  return new Promise((resolve, reject) =>
    scrypt(bytes, salt, 32, options, (error, key) => (error ? reject(error) : resolve(key))),
  );
}

/** A salted hash in the PHC string format, made off the event loop. */
export async function makeHash(password: string, cost: Cost): Promise<string> {
  const salt = randomBytes(16);
  return `$scrypt$ln=${cost.ln},r=8,p=${cost.p}$${unpadded(salt)}$${unpadded(await derive(password, salt, cost))}`;
}

/** The cost that a hash names, or nothing if the text is not a hash that can be checked. */
export function costOf(hash: string): Cost | undefined {
  const parts = FORMAT.exec(hash);
  return parts ? { ln: Number(parts[1]), p: Number(parts[2]) } : undefined;
}

export async function matchesHash(password: string, hash: string): Promise<boolean> {
  const cost = costOf(hash);
  const [salt, key] = hash
    .split("$")
    .slice(3)
    .map((part) => Buffer.from(part, "base64"));
  return cost !== undefined && timingSafeEqual(await derive(password, salt, cost), key);
}
