// Runs before a package is packed or published from its own folder, whose manifest depends on `@effuse/*`. pnpm packs
// the folder that `publishConfig.directory` names instead, which this fills. Other package managers would not.
import { resolve } from "node:path";
import { stageStandalone } from "./stage.js";
import { projectNamed, readManifest } from "./workspace.js";

const { name, publishConfig } = readManifest(".");

try {
  if (!process.env.npm_config_user_agent?.startsWith("pnpm/"))
    throw new Error(
      `${name} cannot be packed this way: its tarball would lack the packages that it needs. ` +
        "Run `npm run tarballs` at the top of the checkout, or `pnpm pack` here.",
    );
  stageStandalone(projectNamed(name), resolve(publishConfig.directory));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
