import { test, vi } from "vitest";
import scenario from "./scenario.cjs";

const load = (name) => import(name);

test(
  "the server and the client answer",
  () => scenario.underFakeTimers(() => vi.useFakeTimers(), load),
  50_000,
);
