import { Host } from "@effuse/protocol/server";
import { parseSelector } from "@effuse/selectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TopicNotificationType } from "../../src/index.js";
import { addTopics } from "../../src/server/index.js";
import { clientOf } from "./simulation.js";

const turn = () => new Promise((resolve) => setImmediate(resolve));
const path = fc
  .array(fc.constantFrom("a", "b"), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join("/"));
const selector = fc
  .tuple(path, fc.nat(3))
  .map(([at, form]) => [`>${at}`, `?${at}/`, `?${at}//`, `?${at}/.*`][form]);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant("add"), path) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom("remove", "select", "select", "deselect"), selector) },
  fc.tuple(fc.constantFrom("congest", "drain")),
);

test("however slowly it reads, a listener ends up knowing the selected topics, each announced once", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 40 }), async (steps) => {
      const host = new Host();
      addTopics(host);
      await host.start();
      const [writer, reader] = [clientOf(host), clientOf(host)];
      const { link } = reader.session;
      const waiting = [];
      const faults = [];
      const view = new Set();
      link.whenDrained = (resume) => waiting.push(resume);
      const drain = () => {
        link.congested = false;
        for (const resume of waiting.splice(0)) resume();
      };
      const registration = await reader.notifications.addListener({
        onTopicNotification(path, _specification, type) {
          const arrives = type <= TopicNotificationType.SELECTED;
          if (view.has(path) === arrives || link.congested) faults.push([path, type]);
          view[arrives ? "add" : "delete"](path);
        },
      });

      const changes = [];
      const requests = [];
      for (const [action, argument] of steps) {
        if (action === "add") await writer.add(argument);
        else if (action === "remove") await writer.control.remove(argument);
        else if (action === "congest") link.congested = true;
        else if (action === "drain") drain();
        else {
          changes.push([action, parseSelector(argument)]);
          requests.push(registration[action](argument));
        }
        await turn();
      }
      drain();
      await Promise.all(requests);
      await turn();
      const isSelected = (path) =>
        changes.findLast(([, selector]) => selector.selects(path))?.[0] === "select";
      expect(faults).toEqual([]);
      expect(view).toEqual(new Set((await writer.paths()).filter(isSelected)));
    }),
    { numRuns: 100 },
  );
});
