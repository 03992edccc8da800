import { type Command, Option } from "commander";
import { count, fileOption, repeated, seconds, typeOption } from "./support/flags.js";
import { endWithOutput } from "./support/output.js";

type Action = (flags: never, ...args: never[]) => Promise<void>;

const SELECTORS = "a path such as a/b, or a pattern such as '?a//' for a and all below it";
const VALUE = "the value; without it, or as -, standard input";
const OTHER_STORE = "the authentication store (principals), not the security store (roles)";
const DRY_RUN = "show the effect, and change nothing";

/** An action whose code, and the client with it, is loaded only when it runs. */
function lazily(load: () => Promise<Action>): (this: Command) => Promise<void> {
  return async function () {
    endWithOutput();
    await (await load())(this.optsWithGlobals() as never, ...(this.processedArgs as never[]));
  };
}

function define(parent: Command, name: string, description: string, examples: string[]): Command {
  const lines = examples.map((example) => `  effuse ${example}`).join("\n");
  return parent
    .command(name)
    .description(description)
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      "after",
      `\nThe password comes from EFFUSE_PASSWORD, or is asked for.\n\nExamples:\n${lines}`,
    );
}

function addTopicCommands(program: Command): void {
  define(program, "watch", "print topics' values, and then every change", [
    "watch '?prices//'",
    "watch a/b --json --count 10",
  ])
    .argument("<selector...>", SELECTORS)
    .option("-n, --count <N>", "end after this many values", count)
    .action(lazily(async () => (await import("./watch.js")).watch));

  define(program, "get", "print topics' current values", [
    "get a/b",
    "get '?a//' --json",
    "get logo --raw > logo.png",
  ])
    .argument("<selector...>", SELECTORS)
    .option("--raw", "write a string's or binary's exact bytes, to a file or pipe")
    .action(lazily(async () => (await import("./get.js")).get));

  define(program, "set", "set a topic's value, adding the topic if need be", [
    `set a/b '{"x":1}' -u control`,
    "set price 10 --type double -u control",
    "set logo --type binary --file logo.png -u control",
  ])
    .argument("<path>", "the topic")
    .argument("[value]", VALUE)
    .addOption(fileOption())
    .addOption(typeOption("a new topic's type, which is otherwise inferred"))
    .option("-p, --property <KEY=VALUE>", "a property of a new topic; repeatable", repeated)
    .option("--schema <FILE>", "the schema of a new record topic")
    .option("--series", "make a new topic a time series, to which each set appends")
    .action(lazily(async () => (await import("./set.js")).set));

  define(program, "remove", "remove topics", ["remove a/b -u control", "remove '?a//' -u control"])
    .argument("<selector...>", SELECTORS)
    .action(lazily(async () => (await import("./remove.js")).remove));

  define(program, "export", "print topics with their types, properties and events, for import", [
    "export prices > prices.jsonl",
    "export > everything.jsonl",
  ])
    .argument("[branch...]", "a path, for it and all below it, or a pattern; without it, every topic")
    .action(lazily(async () => (await import("./export.js")).exportTopics));

  define(program, "import", "load what export printed, if all of it is sound", [
    "import prices.jsonl -u control",
    "import prices.jsonl --replace -u control",
  ])
    .argument("[file]", "the topics; without it, or as -, standard input")
    .option("--replace", "remove and add again each topic that cannot be updated to match")
    .option("--reset-author", "write events under your own name; another's needs MODIFY_SECURITY")
    .action(lazily(async () => (await import("./import.js")).importTopics));
}

function addSessionCommands(program: Command): void {
  define(program, "request", "send a request, and print the response", [
    "request demo/quote EURUSD",
    "request orders/new --file order.json",
  ])
    .argument("<path>", "the path that a handler serves")
    .argument("[value]", `${VALUE}, or else null`)
    .addOption(fileOption())
    .addOption(typeOption("the value's type, which is otherwise inferred"))
    .option("--session <ID>", "ask this session, not the path's handler")
    .option("--timeout <SECONDS>", "how long to wait for the response", seconds, 30)
    .action(lazily(async () => (await import("./request.js")).request));

  define(program, "sessions", "list the open sessions", [
    "sessions -u operator",
    `sessions '$Principal is "ann"' --json -u operator`,
  ])
    .argument("[filter]", "a session filter")
    .action(lazily(async () => (await import("./sessions.js")).sessions));
}

function addSecurityCommands(program: Command): void {
  const security = program.command("security").description("show, change and explain roles and principals");

  define(security, "show", "print the roles as a script, and the principals", ["security show -u admin"])
    .option("--raw", "write only the script, exactly, to a file or pipe")
    .action(lazily(async () => (await import("./security.js")).show));

  define(security, "apply", "apply all of a script, or none of it", [
    "security apply roles.store --dry-run -u admin",
    "security apply --auth principals.store -u admin",
  ])
    .argument("[file]", "the script; without it, or as -, standard input")
    .option("--auth", `change ${OTHER_STORE}`)
    .option("--dry-run", DRY_RUN)
    .action(lazily(async () => (await import("./change-store.js")).apply));

  define(security, "convert", "convert the security store to the per-role path rule", [
    "security convert --keep-answers -u admin",
    "security convert --drop-isolation --dry-run -u admin",
  ])
    .addOption(
      new Option(
        "--keep-answers",
        "isolate each assigned path, so that nobody's permissions change",
      ).conflicts("dropIsolation"),
    )
    .option("--drop-isolation", "let roles inherit where only other roles are assigned, which can grant more")
    .option("--dry-run", DRY_RUN)
    .action(lazily(async () => (await import("./change-store.js")).convert));

  define(security, "export", "write a store to a new file", [
    "security export roles.store -u admin",
    "security export --auth principals.store -u admin",
  ])
    .argument("[file]", "the file; without it, or as -, standard output")
    .option("--auth", `export ${OTHER_STORE}`)
    .action(lazily(async () => (await import("./security.js")).exportStore));

  define(security, "restore", "put a file in the place of a store", [
    "security restore roles.store --dry-run -u admin",
    "security restore --auth principals.store -u admin",
  ])
    .argument("[file]", "an export or a store file; without it, or as -, standard input")
    .option("--auth", `restore ${OTHER_STORE}`)
    .option("--dry-run", DRY_RUN)
    .action(lazily(async () => (await import("./change-store.js")).restore));

  define(security, "explain", "say whether someone has a permission, and why", [
    "security explain UPDATE_TOPIC a/b --for client -u admin",
    "security explain VIEW_SESSION --role OPERATOR -u admin",
  ])
    .argument("<permission>", "such as READ_TOPIC or VIEW_SESSION")
    .argument("[path]", "where, for a path permission")
    .addOption(
      new Option("--for <PRINCIPAL>", "for this principal; by default, for you").conflicts([
        "anonymous",
        "role",
        "session",
      ]),
    )
    .addOption(new Option("--anonymous", "for an anonymous session").conflicts(["role", "session"]))
    .addOption(
      new Option("--role <ROLE>", "for exactly these roles; repeatable")
        .argParser(repeated)
        .conflicts("session"),
    )
    .option("--session <ID>", "for an open session, with the roles that it has now")
    .action(lazily(async () => (await import("./explain.js")).explain));
}

/** Declares the commands that connect to a server. */
export function addClientCommands(program: Command): void {
  addTopicCommands(program);
  addSessionCommands(program);
  addSecurityCommands(program);
}
