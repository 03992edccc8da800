import { IllegalArgumentError } from "@effuse/errors";

/** How much the client writes to the console. */
export const LogLevel = {
  trace: "trace",
  debug: "debug",
  info: "info",
  warn: "warn",
  error: "error",
  silent: "silent",
} as const;
export type LogLevel = keyof typeof LogLevel;

const levels: string[] = Object.keys(LogLevel);
let threshold = levels.indexOf("warn");

/** Sets how much the client writes to the console. The default is `warn`. */
export function log(level: LogLevel): void {
  if (!levels.includes(level))
    throw new IllegalArgumentError(`A log level is one of ${levels.join(", ")}, not ${level}`);
  threshold = levels.indexOf(level);
}

export function write(level: "info" | "warn" | "error", ...details: unknown[]): void {
  if (levels.indexOf(level) >= threshold) console[level]("effuse:", ...details);
}
