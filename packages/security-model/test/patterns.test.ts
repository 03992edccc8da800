import { compilePattern } from "@effuse/selectors";
import { expect, test, vi } from "vitest";
import { AuthenticationStore, authenticate } from "../src/index.js";
import { hasher } from "./support.js";

// Each pattern claims to be so large that only one can be kept.
vi.mock("@effuse/selectors", async (original) => {
  const real: any = await original();
  const compile = (source, { onCompiled }) => {
    onCompiled(20 * 1024 * 1024);
    return real.compilePattern(source);
  };
  return { ...real, compilePattern: vi.fn(compile) };
});

test("a login compiles nothing, even if the store's patterns are too large to keep", async () => {
  const keys = ["a", "b", "c"];
  const trust = keys.map((key) => `trust client proposed property "${key}" if value matches "[${key}c]+"`);
  const store = await AuthenticationStore.load(`allow anonymous connections ${trust.join(" ")}`, hasher);
  const proposedProperties = new Map(keys.map((key) => [key, key === "b" ? "a" : "cc"]));
  const attempt = { principal: "", credentials: null, defaultRoles: [], proposedProperties };
  const { properties }: any = await authenticate([store.authenticate], attempt);
  expect(keys.map((key) => properties.get(key))).toEqual(["cc", undefined, "cc"]);
  expect(compilePattern).toHaveBeenCalledTimes(keys.length);
});
