import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../../../..", import.meta.url));

const inFolder = (folder: string, name: (entry: string) => string) =>
  existsSync(join(repository, folder))
    ? readdirSync(join(repository, folder)).map((entry) => `${folder}/${name(entry)}`)
    : [];

/** Every page of the manual and every README, relative to the repository. */
export const pages = [
  "README.md",
  ...inFolder("docs", (page) => page),
  ...["packages", "apps"].flatMap((folder) => inFolder(folder, (name) => `${name}/README.md`)),
].filter((page) => page.endsWith(".md") && existsSync(join(repository, page)));

/** The `js` and `ts` blocks of a page, each with the `text` block straight after it as its output. */
export function samplesIn(page: string) {
  const text = readFileSync(join(repository, page), "utf8");
  const blocks = text.matchAll(/^```(js|ts)(?: (\S+))?\n(.*?)^```\n(?:\n```text\n(.*?)^```$)?/gms);
  return [...blocks].map(({ 1: language, 2: tag, 3: code, 4: output, index }) => ({
    page,
    line: text.slice(0, index).split("\n").length,
    language,
    tag,
    code,
    output,
  }));
}
