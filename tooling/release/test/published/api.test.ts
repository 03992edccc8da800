import { expect, test } from "vitest";
import { published } from "../../src/workspace.js";
import { reportOf } from "./api-report.js";

test.for(published)("the report of $name's API is current; `pnpm run api` refreshes it", async (project) => {
  await expect(reportOf(project)).toMatchFileSnapshot(`../../api/${project.name}.txt`);
});
