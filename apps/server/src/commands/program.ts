import { Command, Option } from "commander";
import { printableLines } from "../printable.js";
import { version } from "../version.js";
import { addClientCommands } from "./client-commands.js";
import { serveCommand } from "./serve.js";
import { badInput } from "./support/failure.js";
import { clientOptions } from "./support/flags.js";

const EPILOGUE = `
To try it:
  effuse serve --dev --demo
  effuse watch '?demo//'       (in another terminal)

Exit codes: 1 failed, 2 bad input, 3 no connection, 4 access denied,
5 not found, 6 timed out, 7 not granted (security explain).`;

/** The `effuse` command. Its failures are thrown, for `reportFailure`. */
export function createProgram(): Command {
  const program = new Command("effuse")
    .description("An independent server for the Diffusion real-time protocol, and a client for the shell")
    .version(version)
    .exitOverride()
    .showHelpAfterError("--help shows how to use it.")
    .configureOutput({
      outputError: (text, write) => write(printableLines(text.replace(/^error:/, "effuse:"))),
    })
    .addHelpText("after", EPILOGUE);

  // On the program, so that they may come before the command's name as well as after it.
  const options = clientOptions();
  for (const option of options) program.addOption(option);
  // Declared only to be refused: as an unknown option it would be quoted back, value and all.
  program.addOption(new Option("--password [text]").hideHelp()).on("option:password", () => {
    throw badInput(
      "A password is never a flag, which other users of the machine can see",
      "Set EFFUSE_PASSWORD, or leave it out to be asked.",
    );
  });

  const serve = serveCommand().hook("preAction", () => {
    const stray = options.find((option) => program.getOptionValueSource(option.attributeName()) === "cli");
    if (stray) throw badInput(`${stray.long} is not a flag of serve`, "`effuse serve --help` lists them.");
  });
  program.addCommand(serve.copyInheritedSettings(program));
  addClientCommands(program);
  return program;
}
