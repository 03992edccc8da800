import { Command, Option } from "commander";
import { demoWelcome } from "../demo/welcome.js";
import { fromCommandLine, resolveOptions } from "../options/resolve.js";
import { flagOf, type Setting } from "../options/setting.js";
import { limitNames, settings } from "../options/settings.js";

// Within the ten seconds that container runtimes allow before they kill.
const DRAIN_MS = 3000;

function optionFor(name: string, { kind, help, default: fallback }: Setting): Option {
  // The default is only shown: commander must not fill it in over a variable or the config file.
  const description = fallback === undefined ? help : `${help} (default: ${fallback})`;
  const option = new Option(
    `${flagOf(name)}${kind.placeholder ? ` <${kind.placeholder}>` : ""}`,
    description,
  );
  if (kind.repeatable) option.argParser((item, earlier?: string) => (earlier ? `${earlier},${item}` : item));
  return (limitNames as string[]).includes(name) ? option.helpGroup("Limits:") : option;
}

async function serve(flags: Record<string, unknown>): Promise<void> {
  const options = resolveOptions(fromCommandLine(flags, process.env), { logLevel: "info" });
  // Loaded here, so that the other commands start without it.
  const { start } = await import("../start-server.js");
  const server = await start(options);
  // `once`, so that a second signal ends the process at once.
  for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => server.close({ drainMs: DRAIN_MS }));
  console.log(`listening on ${server.url}`);
  console.log(`console at ${server.url.replace("ws", "http")}/console/`);
  if (options.demo) console.log(demoWelcome(server.url));
}

export function serveCommand(): Command {
  const command = new Command("serve")
    .description("run a server")
    .addHelpText(
      "after",
      "\nEach flag is also a variable (--tls-cert is EFFUSE_TLS_CERT) and a config key (tlsCert).",
    )
    .action(serve);
  for (const [name, setting] of Object.entries(settings)) command.addOption(optionFor(name, setting));
  return command;
}
