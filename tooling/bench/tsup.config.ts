import { defineConfig } from "tsup";

// One file out for each file in: suites start servers and load generators by file name.
export default defineConfig({
  entry: ["src/**/*.ts", "!src/**/*.d.ts"],
  bundle: false,
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
});
