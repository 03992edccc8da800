import { type CborWriter, writeTextInSteps } from "@effuse/datatypes/server";
import { type Pace, type Steps, sortInSteps } from "@effuse/host";
import { CLOSE, DEEPEST, LITERALS, OPEN_ARRAY, OPEN_MAP } from "./format.js";
import { OrderedMap } from "./ordered-map.js";
import { indexOf } from "./pointer.js";

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LONG_INTEGER = /^-?\d{16,19}$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string.
const STRING_PIECE = /(?:[^"\\\x00-\x1f]{1,64}|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4}){1,512}/y;

const STEPS_PER_TOKEN = 4;
const CHARACTERS_PER_STEP = 4;
const BYTES_COPIED_PER_STEP = 32;
const LARGEST_INDEX = 2 ** 32 - 2;

/** A key and its value, as they have been written. */
interface Member {
  readonly start: number;
  readonly end: number;
  /** An object lists its keys that are array indexes first, in ascending order, and then the rest. */
  readonly rank: number;
}

/**
 * Reads JSON text straight into CBOR. The bytes are those that encoding the result of `JSON.parse` would give,
 * except that integers keep all of their 64 bits. `JSON.parse` itself cannot pause, and takes seconds over the
 * worst 16 MB. Faults are SyntaxErrors.
 */
export class JsonTextReader {
  private at = 0;
  private countedTo = 0;

  constructor(
    private readonly text: string,
    private readonly pace: Pace,
  ) {}

  /** The character after any white space, left unread. Empty at the end. */
  peek(): string {
    if (this.text.charCodeAt(this.at) <= 0x20) this.match(SPACE);
    return this.text.charAt(this.at);
  }

  /** Reads a character if it is next. */
  accept(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.at++;
    return isNext;
  }

  expectEnd(): void {
    if (this.peek() !== "") this.fail("the end");
  }

  /** Whether an array or object goes on. Reads the comma before its next item, or else its closing bracket. */
  hasItem(index: number, closing: "]" | "}"): boolean {
    if (this.accept(closing)) return false;
    if (index > 0 && !this.accept(",")) this.fail(`"," or "${closing}"`);
    return true;
  }

  *string(): Steps<string> {
    if (!this.accept('"')) this.fail("a string");
    let string = "";
    do {
      const piece =
        this.text[this.at] === '"' ? "" : (this.match(STRING_PIECE) ?? this.fail("more of a string"));
      string += piece.includes("\\") ? JSON.parse(`"${piece}"`) : piece;
      if (this.isDue()) yield;
    } while (this.text[this.at] !== '"');
    this.at++;
    return string;
  }

  /** Reads a member's key and its colon. */
  *key(): Steps<string> {
    const key = yield* this.string();
    if (!this.accept(":")) this.fail('":"');
    return key;
  }

  /** Reads any value, which lies inside `depth` containers, and writes it. */
  *value(output: CborWriter, depth = 0): Steps {
    const first = this.peek();
    if (first === '"') yield* writeTextInSteps(output, yield* this.string(), this.pace);
    else if (first !== "[" && first !== "{") this.scalar(output);
    else if (depth >= DEEPEST) throw new SyntaxError(`a value is nested deeper than ${DEEPEST} levels`);
    else {
      this.at++;
      output.byte(first === "[" ? OPEN_ARRAY : OPEN_MAP);
      if (first === "{") yield* this.members(output, depth + 1);
      else for (let index = 0; this.hasItem(index, "]"); index++) yield* this.value(output, depth + 1);
      output.byte(CLOSE);
    }
    if (this.isDue()) yield;
  }

  private scalar(output: CborWriter): void {
    const number = this.match(NUMBER);
    if (number === undefined) {
      const literal = this.match(LITERAL) ?? this.fail("a value");
      output.byte(LITERALS[literal as keyof typeof LITERALS]);
      return;
    }
    const long = number.length >= 16 && LONG_INTEGER.test(number) ? BigInt(number) : undefined;
    if (long !== undefined && BigInt.asIntN(64, long) === long) output.bigint(long);
    else output.number(Number(number));
  }

  private *members(output: CborWriter, depth: number): Steps {
    const first = output.position;
    const members = new OrderedMap<Member>();
    let isInOrder = true;
    for (let index = 0, lastRank = 0; this.hasItem(index, "}"); index++) {
      const start = output.position - first;
      const key = yield* this.key();
      yield* writeTextInSteps(output, key, this.pace);
      yield* this.value(output, depth);
      const rank = indexOf(key) <= LARGEST_INDEX ? Number(key) : Number.POSITIVE_INFINITY;
      isInOrder &&= rank >= lastRank && !members.get(key);
      lastRank = rank;
      members.set(key, { start, end: output.position - first, rank });
    }
    if (!isInOrder) yield* this.rewriting(output, first, members);
  }

  /** Writes an object's members again as JavaScript would hold them: in its order, and the last of a repeated key. */
  private *rewriting(output: CborWriter, first: number, members: OrderedMap<Member>): Steps {
    const { pace } = this;
    const listed: Member[] = [];
    for (const [, member] of members.entries()) {
      listed.push(member);
      if (pace.due(1)) yield;
    }
    const written = output.bytes.slice(first, output.position);
    output.position = first;
    if (pace.due(written.length / BYTES_COPIED_PER_STEP)) yield;
    for (const { start, end } of yield* sortInSteps(listed, ({ rank }) => rank, pace)) {
      output.raw(written, start, end);
      if (pace.due(1 + (end - start) / BYTES_COPIED_PER_STEP)) yield;
    }
  }

  private match(pattern: RegExp): string | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private isDue(): boolean {
    const read = this.at - this.countedTo;
    this.countedTo = this.at;
    return this.pace.due(STEPS_PER_TOKEN + read / CHARACTERS_PER_STEP);
  }

  private fail(expected: string): never {
    throw new SyntaxError(`expected ${expected} at position ${this.at}`);
  }
}
