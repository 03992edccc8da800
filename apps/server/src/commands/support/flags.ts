import { InvalidArgumentError, Option } from "commander";

/** The flags of every command that connects to a server. */
export interface ClientFlags {
  url: string;
  principal?: string;
  caFile?: string;
  json?: boolean;
}

/** The flags of a command that sends a value. */
export interface ValueFlags extends ClientFlags {
  file?: string;
  type?: string;
}

export const DEFAULT_URL = "ws://127.0.0.1:8080";

export const clientOptions = (): Option[] => [
  new Option("--url <URL>", "the server").env("EFFUSE_URL").default(DEFAULT_URL, DEFAULT_URL),
  new Option("-u, --principal <NAME>", "who to sign in as; anonymous without it").env("EFFUSE_PRINCIPAL"),
  new Option("--ca-file <FILE>", "the PEM authorities to trust for wss://").env("EFFUSE_CA_FILE"),
  new Option("--json", "print one line of JSON for each result"),
];

export const fileOption = (): Option =>
  new Option("-f, --file <FILE>", "read the value from a file; - is standard input");

export const typeOption = (help: string): Option =>
  new Option("-t, --type <TYPE>", help).choices(["json", "string", "int64", "double", "binary", "record"]);

export const repeated = (item: string, earlier: string[] = []): string[] => [...earlier, item];

export function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1 up.");
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds, above 0 and at most 86400.");
}
