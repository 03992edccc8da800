// Installs the workspace and runs one of its scripts on a machine that has only Node and npm.
import { execSync } from "node:child_process";

const task = process.argv.at(-1);
// A git install sets force, and pnpm then fetches every platform's binaries (2 GB).
const { npm_config_force, ...env } = process.env;
// `prepare` is for npm, which cannot install the workspace. pnpm's install, below or by hand, runs it too.
if (process.argv.includes("--prepare") && env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

// Only tests need the binaries of other runtimes (500 MB).
const wanted = ["assemble", "build:published"].includes(task) ? ' --filter "!@effuse/runtimes"' : "";

try {
  for (const args of [`install --frozen-lockfile${wanted}`, `run ${task}`]) {
    execSync(`npx -y pnpm@10.34.9 ${args}`, {
      stdio: "inherit",
      env: { TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1", ...env },
    });
  }
} catch (error) {
  // The failing command has already said why.
  process.exit(error.status ?? 1);
}
