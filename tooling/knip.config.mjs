import { readManifest, repository } from "./release/src/workspace.js";

const tests = ["test/**/*.test.ts"];
// Programs and typings that tests run by file name.
const runByTests = ["test/**/{programs,fixtures}/*.{ts,mjs,cjs}", "test/**/*.types.ts"];

export default {
  // A type in an exported signature may be exported beside it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // The vendor's API has second names for constants, and enums whose members only users name.
  exclude: ["duplicates", "enumMembers"],
  workspaces: {
    ".": {
      entry: ["tooling/*.{ts,mjs,cjs}"],
      project: ["tooling/*.{ts,mjs,cjs}"],
      // These are the packages' own, repeated for a git install. Preact is the console's JSX.
      ignoreDependencies: [...Object.keys(readManifest(repository).dependencies), "preact"],
    },
    "packages/*": { entry: ["src/{index,*/index,protobufjs,socket/*}.ts", ...tests, ...runByTests] },
    "apps/server": { entry: ["src/{index,cli,testing/index}.ts", ...tests] },
    "apps/console": { entry: ["assets.{js,d.ts}", "src/main.tsx", ...tests] },
    // Each of these three loads or runs the ignored dependencies by name.
    "tooling/bench": { entry: ["src/suites/*.ts"], ignoreDependencies: ["diffusion"] },
    "tooling/conformance": {
      entry: [...tests, ...runByTests],
      ignoreDependencies: [/^@effuse\//, "jest", "jest-environment-jsdom"],
    },
    // Tests run these by path.
    "tooling/runtimes": { ignoreDependencies: [/^(bun|node\d+)$/] },
    "tooling/release": {
      entry: ["src/prepack.js", ...tests, ...runByTests],
      ignoreDependencies: [/^@effuse\//, "effuse", "@arethetypeswrong/cli", "publint"],
    },
  },
};
