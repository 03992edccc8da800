import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { flagOf, onOff, variableOf } from "../src/options/setting.js";
import { limitNames, settings } from "../src/options/settings.js";

const page = readFileSync(new URL("../../../docs/configuration.md", import.meta.url), "utf8");

const rowsIn = (text: string) =>
  text
    .split("\n")
    .filter((line) => /^\| `\w+` +\| `--/.test(line))
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

function expectedRow(name: string) {
  const { kind, help, default: given } = settings[name];
  const [, meaning, inHelp] = /^(.*?)(?:; ([^;]+) by default)?$/.exec(help);
  const value = given ?? (kind === onOff ? false : undefined);
  const flag = [flagOf(name), kind.placeholder?.replaceAll("|", "\\|")].filter(Boolean).join(" ");
  return [
    `\`${name}\``,
    `\`${flag}\``,
    `\`${variableOf(name)}\``,
    // Where the definition gives no default, the page says in plain words what happens.
    value === undefined ? (inHelp ?? expect.stringMatching(/^[^`]+$/)) : `\`${value}\``,
    meaning.replace("*", "`*`"),
  ];
}

test.for(Object.keys(settings))("docs/configuration.md describes %s as it is defined", (name) => {
  expect(rowsIn(page).filter(([key]) => key === `\`${name}\``)).toEqual([expectedRow(name)]);
});

test("the page has no other settings, and its Limits section holds exactly the limits", () => {
  const namesIn = (text) =>
    rowsIn(text)
      .map(([key]) => key.slice(1, -1))
      .sort();
  expect(namesIn(page)).toEqual(Object.keys(settings).sort());
  expect(namesIn(/^## Limits$(.*?)^## /ms.exec(page)[1])).toEqual([...limitNames].sort());
});
