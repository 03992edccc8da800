import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from "vitest";

const ABSENT = "Chromium was not found: install it, or set EFFUSE_TEST_CHROMIUM to its path";

function findChromium() {
  if (process.env.EFFUSE_TEST_CHROMIUM) return process.env.EFFUSE_TEST_CHROMIUM;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
}

/** Runs one Chromium for a file's tests, and gives a function that opens a page for the length of a test. */
export function useChromium() {
  const executablePath = findChromium();
  let browser;
  beforeAll(async () => {
    if (!executablePath) {
      if (process.env.CI) throw new Error(ABSENT);
      return void process.stderr.write(`Skipping the browser tests. ${ABSENT}\n`);
    }
    browser = await chromium.launch({
      executablePath,
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
  });
  beforeEach(({ skip }) => skip(!executablePath, ABSENT));
  afterAll(() => browser?.close());

  /** The test fails if the page throws, or breaks its content security policy. */
  return async function open(url, options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 760 },
      locale: "en-GB",
      ...options,
    });
    const page = await context.newPage();
    const faults = [];
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (line) => /Content.Security.Policy|Trusted/i.test(line.text()) && faults.push(line.text()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}
