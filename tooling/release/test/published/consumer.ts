import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { samplesIn } from "../../../conformance/test/support/samples.js";
import { repository } from "../../src/workspace.js";

// A user's shell has nothing of this checkout's: pnpm's shims would otherwise lend its modules through NODE_PATH.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_(PATH|ENV)$|npm_(package_|lifecycle_|config_(user_agent|frozen_lockfile|verify_deps|recursive)))/.test(
        name,
      ),
  ),
);

/** Runs a program to its end and gives its standard output. A failure shows all that it printed. */
export async function run(cwd: string, program: string, ...given: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(program, given, { cwd, env, maxBuffer: 2 ** 26 }).catch(
    (error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    },
  );
  return stdout;
}

/** A folder outside the checkout, for the length of a test file. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "effuse-release-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 300_000);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, unknown>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** The text of a file in `programs/`. */
export const programText = (name: string) =>
  readFileSync(new URL(`programs/${name}`, import.meta.url), "utf8");

/** A README's first example as an ES module and as CommonJS, and what it prints. */
export function exampleOf(page: string) {
  const [{ code: esm, output = "" }] = samplesIn(page);
  const required = esm.replace(
    /^import (?:\* as )?(\{[^}]*\}|\w+) from (".*");/gm,
    "const $1 = require($2);",
  );
  return { esm, cjs: `(async () => {\n${required}\n})();`, output };
}

/** Runs a file. `require` may not fall back on an ES module, as it cannot under Jest. */
export const runNode = (cwd: string, file: string) =>
  run(cwd, "node", "--no-experimental-require-module", file);

/**
 * Checks the entries' typings, libraries and all, as a Node project without the DOM's types and as a browser
 * project without Node's. Neither has a `lib` past ES2020. Gives the compiler's complaints.
 */
export async function typeCheck(cwd: string, specifiers: string[], program = ""): Promise<string> {
  const importing = (names: string[]) =>
    names.map((name, index) => `export * as entry${index} from "${name}";\n`).join("") + program;
  const common = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    target: "es2020",
  };
  writeFiles(cwd, {
    "node.mts": importing(specifiers),
    "node.cts": importing(specifiers),
    "browser.ts": importing(specifiers.filter((name) => !name.endsWith("/transport-ws/server"))),
    "node16.json": {
      files: ["node.mts", "node.cts"],
      compilerOptions: {
        ...common,
        module: "node16",
        lib: ["es2020"],
        types: ["node"],
        typeRoots: [join(repository, "node_modules/@types")],
      },
    },
    "bundler.json": {
      files: ["browser.ts"],
      compilerOptions: {
        ...common,
        module: "esnext",
        moduleResolution: "bundler",
        lib: ["es2020", "dom"],
        types: [],
      },
    },
  });
  const tsc = join(repository, "node_modules/typescript/bin/tsc");
  const check = (project: string) => run(cwd, "node", tsc, "-p", project).catch(({ message }) => message);
  return (await Promise.all([check("node16.json"), check("bundler.json")])).join("");
}

/** Stands in for the `@effuse` scope's registry, for the length of a test file. It has nothing, and notes who asks. */
export function emptyRegistry() {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url!);
    response.writeHead(404).end();
  });
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => void server.close());
  const npmrc = () =>
    `@effuse:registry=http://127.0.0.1:${(server.address() as any).port}/\naudit=false\nfund=false\nupdate-notifier=false\n`;
  return { asked, npmrc };
}

/** Does as `serve --demo` says in a project, and gives what the printed sample imports the client as. */
export async function runDemoSample(cwd: string): Promise<string> {
  function start(program: string, ...given: string[]) {
    const child = spawn(program, given, { cwd, env });
    onTestFinished(() => void child.kill());
    let printed = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => {
        printed += text;
      });
    return () => printed;
  }
  const server = start("node_modules/.bin/effuse", "serve", "--dev", "--demo", "--port", "0");
  await expect.poll(server).toContain("session.select");
  const [sample, specifier] = /^ {2}import .*? from "(.*?)".*session\.select.*?$/ms.exec(server())!;
  writeFiles(cwd, { "demo.mjs": sample });
  await expect.poll(start("node", "demo.mjs")).toMatch(/demo\/prices\/EURUSD .*bid: 1\./s);
  return specifier;
}
