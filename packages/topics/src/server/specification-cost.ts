import type { Work } from "@effuse/host";

const STEPS_PER_CHARACTER = 2;
// Text that is not ASCII is many times slower to encode.
const STEPS_PER_EXTRA_BYTE = 8;
// A schema's text is quick to read. Its cost is in the objects that it makes, and in keys that are new to the engine.
const STEPS_PER_SCHEMA_CHARACTER = 0.4;
const STEPS_PER_SCHEMA_MARK = { "{": 40, "[": 24, ",": 1, "\r": 1 };
const STEPS_PER_UNKNOWN_KEY = 24;
const AFTER_KNOWN_KEY = /(?<="(?:records|fields|name|type|min|max|occurs|scale)" ?)/y;

/**
 * A specification cannot be sliced: each server parses it inside a commit, and it is encoded whole into every commit
 * of its topic and every subscriber's notice. So its properties draw on the budget of the request that adds it.
 */
export function spendOnProperty(name: string, value: string, work: Work): void {
  const isSchema = name === "SCHEMA";
  work.spend(value.length * (isSchema ? STEPS_PER_SCHEMA_CHARACTER : STEPS_PER_CHARACTER));
  work.spend((Buffer.byteLength(value) - value.length) * STEPS_PER_EXTRA_BYTE);
  if (!isSchema) return;
  for (const [mark, steps] of Object.entries(STEPS_PER_SCHEMA_MARK))
    for (let at = value.indexOf(mark); at >= 0; at = value.indexOf(mark, at + 1)) work.spend(steps);
  for (let at = value.indexOf(":"); at >= 0; at = value.indexOf(":", at + 1)) {
    AFTER_KNOWN_KEY.lastIndex = at;
    if (!AFTER_KNOWN_KEY.test(value)) work.spend(STEPS_PER_UNKNOWN_KEY);
  }
}
