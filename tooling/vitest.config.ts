import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "../tsconfig.json" with { type: "json" };

const inRepository = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Tests import the other packages' source, as the type checker does, so an edit needs no build.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name.replace("*", "([\\w-]+)")}$`),
  replacement: inRepository(source.replace("*", "$1")),
}));

export default defineConfig({
  resolve: { alias },
  // Node 20 has no `await using`.
  oxc: { target: "es2022" },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [inRepository("tooling/seed-properties.ts")],
    // Generous on purpose: no test measures speed, so this only has to catch a hang.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 10 } },
  },
});
