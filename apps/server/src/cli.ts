#!/usr/bin/env node
import { EffuseError } from "@effuse/errors";
import { Command } from "commander";
import { serveCommand } from "./commands/serve.js";

new Command("effuse")
  .description("An independent server for the Diffusion real-time protocol")
  .addCommand(serveCommand())
  .parseAsync()
  .catch((error) => {
    console.error(error instanceof EffuseError ? `effuse: ${error.message}` : error);
    process.exitCode = 1;
  });
