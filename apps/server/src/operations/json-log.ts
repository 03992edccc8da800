import type { Log } from "@effuse/host";
import { pino } from "pino";
import { printableLines } from "../printable.js";
import { clipped } from "./bounded-log.js";

/** One line of JSON on standard error for each entry. */
export function createJsonLog(level: string | undefined): Log {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // An error's message, and so its stack, may quote a client.
      serializers: {
        err: (error) => (error instanceof Error ? clipped(pino.stdSerializers.err(error), 4096) : error),
      },
    },
    // JSON leaves C1 controls and bidirectional overrides as they are, and logs are read on terminals.
    { write: (line) => void process.stderr.write(printableLines(line)) },
  );
}
