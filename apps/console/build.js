import { mkdirSync, writeFileSync } from "node:fs";
import { assets } from "./assets.js";

mkdirSync("dist", { recursive: true });
writeFileSync("dist/assets.js", `export const assets = ${JSON.stringify(assets)};\n`);
