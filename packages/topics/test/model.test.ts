import { datatypes } from "@effuse/datatypes";
import { isAtOrBelow, parseSelector } from "@effuse/selectors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TopicSpecification, TopicType } from "../src/index.js";
import { path, scope, selector } from "./arbitraries.js";
import { accessExcept, HurriedClock, nextTurn, startHost, stores } from "./setup.js";

const reader = fc.nat(2);
// Long and alike, so that most updates travel as deltas.
const value = fc.option(
  fc.nat(9).map((digit) => `${"0123456789".repeat(20)}${digit}`),
  { freq: 8 },
);
const step = (kind, fields = {}, weight = 1) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});
const steps = fc.array(
  fc.oneof(
    step("add", { path }),
    step("put", { path, value }, 6),
    step("setAll", { value }, 3),
    step("remove", { selector }),
    step("select", { reader, selector, scope }, 4),
    step("unsubscribe", { reader, selector, scope }, 2),
    step("unsubscribeAll", { reader, selector }),
    step("deny", { reader, branches: fc.array(path, { maxLength: 2 }) }, 2),
    step("congest", { reader, room: fc.nat(4) }, 2),
    step("wait", {}, 4),
    step("compare"),
  ),
  { minLength: 10, maxLength: 80, size: "max" },
);

/** A reader as the naive model has it: it keeps every entry, and works out its view from nothing each time. */
class ModelReader {
  entries: { selector; scope: string | undefined; selects: boolean }[] = [];
  denied: string[] = [];

  mayRead(path: string): boolean {
    return !this.denied.some((branch) => isAtOrBelow(path, branch));
  }

  view(topics: Map<string, string | null>) {
    const selects = (path, scope) =>
      this.entries.findLast((entry) => (entry.scope ?? scope) === scope && entry.selector.selects(path))
        ?.selects;
    return new Map(
      [...topics].filter(([path]) => this.mayRead(path) && (selects(path, "") || selects(path, "other"))),
    );
  }
}

function startReader(node) {
  const model = new ModelReader();
  const faults: string[] = [];
  const view = new Map<string, string | null>();
  const client = node.connect({
    access: accessExcept((permission, path) => permission === "READ_TOPIC" && !model.mayRead(path)),
    onSend({ kind, topic }) {
      if (topic && kind !== "unsubscribed" && !model.mayRead(topic.path)) faults.push(`leaked ${topic.path}`);
    },
  });
  client.topics.addFallbackStream(datatypes.string()).on({
    subscribe(path) {
      if (view.has(path)) faults.push(`subscribed to ${path} twice`);
      view.set(path, null);
    },
    value: (path, _specification, value) => view.set(path, value),
    unsubscribe: (path) => view.delete(path),
  });
  return { ...client, model, view, faults };
}

// A path always has the same properties, so no add is refused.
const specificationAt = (path: string) =>
  new TopicSpecification(
    TopicType.STRING,
    [{}, { CONFLATION: "off" }, { PUBLISH_VALUES_ONLY: "true" }][path.length % 3],
  );

async function run(plan: any[], newStore) {
  const first = await startHost({ store: newStore(), clock: new HurriedClock() });
  const shared = newStore();
  const second = shared ? await startHost({ store: shared, clock: new HurriedClock() }) : first;
  const writer = first.connect();
  const readers = [first, first, second].map(startReader);
  const topics = new Map<string, string | null>();
  let calls: Promise<unknown>[] = [];

  for (const { kind, path, value, selector, scope, ...rest } of [...plan, { kind: "compare" }]) {
    const target = readers[rest.reader];
    const remember = (selects) =>
      target.model.entries.push({ selector: parseSelector(selector), scope, selects });
    if (kind === "add") {
      calls.push(writer.control.add(path, specificationAt(path)));
      topics.set(path, topics.get(path) ?? null);
    } else if (kind === "put") {
      calls.push(
        writer.update.set(path, datatypes.string(), value, { specification: specificationAt(path) }),
      );
      topics.set(path, value);
    } else if (kind === "setAll") {
      for (const path of topics.keys()) {
        calls.push(writer.update.set(path, datatypes.string(), value));
        topics.set(path, value);
      }
    } else if (kind === "remove") {
      const removedCount = [...topics.keys()].filter(
        (path) => parseSelector(selector).selects(path) && topics.delete(path),
      ).length;
      calls.push(writer.control.remove(selector).then((result) => expect(result).toEqual({ removedCount })));
    } else if (kind === "select") {
      calls.push(target.topics.selectWithScope(selector, scope));
      remember(true);
    } else if (kind === "unsubscribe" || kind === "unsubscribeAll") {
      calls.push(
        scope === undefined
          ? target.topics.unsubscribeAllScopes(selector)
          : target.topics.unsubscribeWithScope(selector, scope),
      );
      remember(false);
    } else if (kind === "deny") {
      target.model.denied = rest.branches;
      target.session.refreshAccess();
    } else if (kind === "congest") target.allow(rest.room);
    else if (kind === "wait") await nextTurn();
    else {
      for (const each of readers) each.allow(Infinity);
      await Promise.all(calls);
      calls = [];
      await untilIdle([first, second]);
      for (const { view, model, faults, errors } of readers) {
        expect([...faults, ...errors]).toEqual([]);
        expect(view).toEqual(model.view(topics));
      }
      expect([first.server.size, second.server.size]).toEqual([topics.size, topics.size]);
      expect([...first.logged, ...second.logged]).toEqual([]);
    }
  }
}

/** Every step of a job reads the clock, so a few turns in which nobody has read it mean that all have ended. */
async function untilIdle(nodes) {
  const readings = () => nodes.reduce((sum, { host }) => sum + host.clock.readings, 0);
  for (let before = -1; before !== readings(); ) {
    before = readings();
    for (let turn = 0; turn < 3; turn++) await nextTurn();
  }
}

describe.for(stores)("with $name", ({ create }) => {
  test("every session's view equals a naive model's, however work is sliced and delayed", async () => {
    await fc.assert(
      fc.asyncProperty(steps, (plan) => run(plan, create())),
      { numRuns: 100 },
    );
  });
});
