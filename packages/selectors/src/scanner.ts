import type { ErrorReport } from "@effuse/errors";
import { closingQuote, unquote } from "./quoting.js";

const TOKEN = /[()[\],]|[^\t-\r "'()[\],]*/y;
const TOKEN_BEFORE_COMMENT = /[()[\],]|[^\t-\r "'()[\],#;]*/y;
const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const SEMICOLON = 0x3b;

/** How a {@link Scanner} reads its language. */
export interface ScannerOptions {
  /** Makes the error to throw for a fault. */
  readonly error: (report: ErrorReport) => Error;
  /** Whether `#` and `;` start a comment that runs to the end of the line. */
  readonly comments?: boolean;
}

/**
 * Reads the words, quoted strings and lists that filters, store scripts and policies are made of.
 * Its faults never quote the text, which may hold passwords.
 */
export class Scanner {
  readonly #text: string;
  readonly #options: ScannerOptions;
  #offset = 0;
  /** The next token, once it has been looked at. */
  #token: string | undefined;

  constructor(text: string, options: ScannerOptions) {
    this.#text = text;
    this.#options = options;
    this.#moveTo(0);
  }

  /** Where the next token starts. Set it to an earlier value to go back. */
  get offset(): number {
    return this.#offset;
  }

  set offset(offset: number) {
    this.#moveTo(offset);
  }

  get atEnd(): boolean {
    return this.#offset === this.#text.length;
  }

  get atString(): boolean {
    return this.#text[this.#offset] === '"' || this.#text[this.#offset] === "'";
  }

  get atList(): boolean {
    return this.#text[this.#offset] === "[";
  }

  /** The next word, bracket, parenthesis or comma, left unread. Empty before a string and at the end. */
  peek(): string {
    if (this.#token === undefined) {
      const token = this.#options.comments ? TOKEN_BEFORE_COMMENT : TOKEN;
      token.lastIndex = this.#offset;
      token.test(this.#text);
      this.#token = this.#text.slice(this.#offset, token.lastIndex);
    }
    return this.#token;
  }

  /** Reads the next token if it is one of `keywords`, in any case, and gives that keyword. */
  accept<Keyword extends string>(...keywords: Keyword[]): Keyword | undefined {
    const token = this.peek();
    const keyword = keywords.find(
      (word) =>
        word.length === token.length && (word === token || word.toLowerCase() === token.toLowerCase()),
    );
    if (keyword) this.#moveTo(this.#offset + keyword.length);
    return keyword;
  }

  /** Like {@link accept}, but any other token is a fault. */
  expect<Keyword extends string>(...keywords: Keyword[]): Keyword {
    return (
      this.accept(...keywords) ?? this.fail(`expected ${keywords.map((word) => `"${word}"`).join(" or ")}`)
    );
  }

  /** Reads a bare word, which runs to white space, a quote, a bracket, a parenthesis or a comma. */
  word(what = "a word"): string {
    const word = this.peek();
    // The empty token is in every string, so this refuses that too.
    if ("()[],".includes(word)) this.fail(`expected ${what}`);
    this.#moveTo(this.#offset + word.length);
    return word;
  }

  /** Reads a string in either quote. `\'`, `\"` and `\\` are escapes; any other backslash is kept. */
  string(what = "a string"): string {
    if (!this.atString) this.fail(`expected ${what} in quotes`);
    const opening = this.#offset;
    const closing = closingQuote(this.#text, opening);
    if (closing < 0) this.fail("the string has no closing quote");
    this.#moveTo(closing + 1);
    return unquote(this.#text, opening, closing);
  }

  /** Reads `[ … ]`, with white space or a comma between the items. */
  list<Item>(readItem: () => Item): Item[] {
    return [...this.items(readItem)];
  }

  /** Like {@link list}, but one item at a time. */
  *items<Item>(readItem: () => Item): Generator<Item, void> {
    const start = this.#offset;
    this.expect("[");
    while (!this.accept("]")) {
      if (this.atEnd) this.fail('the list has no closing "]"', start);
      yield readItem();
      this.accept(",");
    }
  }

  /** Throws a fault at the next token, or at an earlier offset. */
  fail(message: string, offset = this.#offset): never {
    let line = 1;
    let column = 1;
    const text = this.#text;
    for (let at = 0; at < Math.min(offset, text.length); at++) {
      const character = text.codePointAt(at) as number;
      if (character === RETURN || (character === LINE_FEED && text.charCodeAt(at - 1) !== RETURN)) line++;
      column = character === RETURN || character === LINE_FEED ? 1 : column + 1;
      if (character > 0xffff) at++;
    }
    throw this.#options.error({ message, line, column });
  }

  #moveTo(offset: number): void {
    const text = this.#text;
    let at = offset;
    for (let inComment = false; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === LINE_FEED || unit === RETURN) inComment = false;
      else if ((unit === HASH || unit === SEMICOLON) && this.#options.comments) inComment = true;
      else if (!inComment && unit !== SPACE && (unit < TAB || unit > RETURN)) break;
    }
    this.#offset = at;
    this.#token = undefined;
  }
}
