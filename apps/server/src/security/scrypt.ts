import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import type { PasswordHasher } from "@effuse/security-model";

const FORMAT = /^\$scrypt\$ln=(\d{1,2}),r=8,p=1\$([\w+/]{22})\$([\w+/]{43})$/;
const unpadded = (bytes: Buffer): string => bytes.toString("base64").replace(/=+$/, "");

function derive(password: string, salt: Buffer, logCost: number): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password, salt, 32, { N: 2 ** logCost, maxmem: 2 ** (logCost + 11) + 2 ** 20 }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

/** Salted scrypt hashes in the PHC string format, made off the event loop. */
export function scryptHasher(logCost: number): PasswordHasher {
  return {
    async hash(password) {
      const salt = randomBytes(16);
      return `$scrypt$ln=${logCost},r=8,p=1$${unpadded(salt)}$${unpadded(await derive(password, salt, logCost))}`;
    },
    async verify(password, hash) {
      const [, cost, salt, key] = FORMAT.exec(hash) ?? [];
      return timingSafeEqual(
        await derive(password, Buffer.from(salt, "base64"), Number(cost)),
        Buffer.from(key, "base64"),
      );
    },
    recognises: (hash) => FORMAT.test(hash),
  };
}
