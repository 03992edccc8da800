import { IllegalArgumentError, proxySafe } from "@effuse/errors";

/** Collects commands. Each call changes the builder and returns it. */
export abstract class ScriptBuilder {
  readonly #commands: string[] = [];

  constructor() {
    proxySafe(this);
  }

  protected add(command: string): this {
    this.#commands.push(command);
    return this;
  }

  /** The script so far, one command a line. */
  build(): string {
    return this.#commands.join("\n");
  }
}

/** Writes any text as one string token. The error leaves the value out, since it may be a password. */
export function literal(text: string, what: string): string {
  if (typeof text !== "string") throw new IllegalArgumentError(`The ${what} must be a string`);
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

function list(items: Iterable<string>, what: string, write: (item: string) => string): string {
  if (typeof items !== "object" || !items?.[Symbol.iterator]) {
    throw new IllegalArgumentError(`The ${what}s must be an array or a set`);
  }
  return `[${Array.from(items, write).join(" ")}]`;
}

export const literals = (items: Iterable<string>, what: string): string =>
  list(items, what, (item) => literal(item, what));

/** Permissions have no quotes around them, so anything but a word could be read as more commands. */
export const permissionList = (names: Iterable<string>): string =>
  list(names, "permission", (name) => {
    if (typeof name === "string" && /^\w+$/.test(name)) return name;
    throw new IllegalArgumentError(`${JSON.stringify(name)} is not the name of a permission`);
  });
