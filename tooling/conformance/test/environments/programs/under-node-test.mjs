import { test } from "node:test";
import scenario from "./scenario.cjs";

const load = (name) => import(name);

test("the server and the client answer", (t) => scenario.underFakeTimers(() => t.mock.timers.enable(), load));
