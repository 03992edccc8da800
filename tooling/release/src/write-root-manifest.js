import { derivedRootManifest } from "./root-manifest.js";
import { repository, writeManifest } from "./workspace.js";

writeManifest(repository, derivedRootManifest());
