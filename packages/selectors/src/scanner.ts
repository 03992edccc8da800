import type { ErrorReport } from "@effuse/errors";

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
    const token = this.#options.comments ? /[()[\],]|[^\t-\r "'()[\],#;]*/y : /[()[\],]|[^\t-\r "'()[\],]*/y;
    token.lastIndex = this.#offset;
    return (token.exec(this.#text) as RegExpExecArray)[0];
  }

  /** Reads the next token if it is one of `keywords`, in any case, and gives that keyword. */
  accept<Keyword extends string>(...keywords: Keyword[]): Keyword | undefined {
    const token = this.peek().toLowerCase();
    const keyword = keywords.find((word) => word.length === token.length && word.toLowerCase() === token);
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
    const text = this.#text;
    const start = this.#offset;
    let end = start + 1;
    while (end < text.length && text[end] !== text[start]) end += text[end] === "\\" ? 2 : 1;
    if (end >= text.length) this.fail("the string has no closing quote");
    this.#moveTo(end + 1);
    const body = text.slice(start + 1, end);
    return body.includes("\\") ? body.replace(/\\(["'\\])/g, "$1") : body;
  }

  /** Reads `[ … ]`, with white space or a comma between the items. */
  list<Item>(readItem: () => Item): Item[] {
    const start = this.#offset;
    const items: Item[] = [];
    this.expect("[");
    while (!this.accept("]")) {
      if (this.atEnd) this.fail('the list has no closing "]"', start);
      items.push(readItem());
      this.accept(",");
    }
    return items;
  }

  /** Throws a fault at the next token, or at an earlier offset. */
  fail(message: string, offset = this.#offset): never {
    let line = 1;
    let column = 1;
    let previous = "";
    for (const character of this.#text.slice(0, offset)) {
      if (character === "\r" || (character === "\n" && previous !== "\r")) line++;
      column = character === "\r" || character === "\n" ? 1 : column + 1;
      previous = character;
    }
    throw this.#options.error({ message, line, column });
  }

  #moveTo(offset: number): void {
    const text = this.#text;
    let at = offset;
    for (let inComment = false; at < text.length; at++) {
      const character = text[at];
      if (character === "\n" || character === "\r") inComment = false;
      else if (this.#options.comments && (character === "#" || character === ";")) inComment = true;
      else if (!inComment && character !== " " && (character < "\t" || character > "\r")) break;
    }
    this.#offset = at;
  }
}
