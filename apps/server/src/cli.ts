#!/usr/bin/env node
import { createProgram } from "./commands/program.js";
import { reportFailure } from "./commands/support/failure.js";

// A server must not stop because the reader of its log has gone, and there is nowhere left to complain.
process.stderr.on("error", () => {});

createProgram()
  .parseAsync()
  .catch((error) => {
    process.exitCode = reportFailure(error);
  });
