import fc from "fast-check";
import { expect, test } from "vitest";
import { failureOf, ours, serverForTest } from "../support/clients.js";
import { proxyTo } from "../support/proxy.js";

// The stock client lets later calls overtake a stream's, as the manual says.

const { datatypes, topics, updateConstraints } = ours.api;
const double = datatypes.double();
const specification = new topics.TopicSpecification(topics.TopicType.DOUBLE, { CONFLATION: "off" });
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

async function start() {
  const server = await serverForTest({ sticky: true });
  const proxy = await proxyTo(server);
  const session = await server.connect(ours, "control", { port: proxy.port });
  const watcher = await server.connect(ours, "admin");
  const seen = [];
  watcher.addFallbackStream(double).on("value", (_path, _specification, value) => seen.push(value));
  await watcher.select("?.*//");
  const streamOn = (path, options = {}) =>
    session.topicUpdate.createUpdateStream(path, double, { specification, ...options });
  return { proxy, session, seen, streamOn };
}

test("calls on several opening streams, and plain ones between them, take effect in the order made", async () => {
  const { session, streamOn } = await start();
  const runs = fc.sample(
    fc.array(fc.tuple(fc.constantFrom("set", "set", "set", "new", "fetch"), fc.nat(2)), { minLength: 8 }),
    30,
  );
  for (const [run, steps] of runs.entries()) {
    const [streams, latest, checks] = [[], {}, []];
    for (const [value, [act, index]] of steps.entries()) {
      const path = `run${run}/${index}`;
      if (act === "fetch") {
        const expected = { ...latest };
        const found = session.fetchRequest().withValues(double).fetch(`?run${run}/`);
        const valuesIn = (result) =>
          Object.fromEntries(result.results().map((one) => [one.path(), one.value()]));
        checks.push(found.then((result) => expect(valuesIn(result)).toEqual(expected)));
      } else {
        const builder = () => session.topicUpdate.newUpdateStreamBuilder().specification(specification);
        if (act === "new") streams[index] = builder().build(path, double, { attempts: 1 });
        streams[index] ??= streamOn(path);
        const outcome = streams[index].set(value);
        if (!(path in latest))
          checks.push(outcome.then((result) => expect(result).toBe(ours.api.TopicCreationResult.CREATED)));
        checks.push(outcome);
        latest[path] = value;
      }
    }
    await Promise.all(checks);
  }
});

test("2,000 streams with two values each open together, and close() waits for them", async () => {
  const { proxy, session, seen, streamOn } = await start();
  // A round trip for each would take more than three minutes.
  proxy.pipe.lagMs = 100;
  const sets = upTo(2000).flatMap((index) => {
    const stream = streamOn(`t/${index}`);
    return [stream.set(2 * index), stream.set(2 * index + 1)];
  });
  session.close();
  const late = failureOf(streamOn("late").set(-1));
  await Promise.all(sets);
  expect((await late).code).toBe("SESSION_CLOSED");
  await expect.poll(() => seen.toSorted((a, b) => a - b)).toEqual(upTo(4000));
  if (process.env.EFFUSE_TEST_STORE !== "cluster") expect(seen).toEqual(upTo(4000));
});

test("held calls are each carried out once after a lost connection", async () => {
  const { proxy, session, seen, streamOn } = await start();
  const stream = streamOn("a");
  proxy.pipe.silent = true;
  const calls = [stream.set(0), stream.set(1), session.topicUpdate.set("a", double, 2)];
  proxy.pipe.cut();
  await Promise.all(calls);
  await expect.poll(() => seen).toEqual([0, 1, 2]);
});

test("a stream that fails to open lets the calls behind it go, and a held call can time out", async () => {
  const { proxy, session, streamOn } = await start();
  await streamOn("a").set(0);
  proxy.pipe.lagMs = 200;
  const stream = streamOn("a", { constraint: updateConstraints().noValue() });
  const failures = [stream.set(1), stream.set(2), session.pingServer({ timeout: 1 })].map(failureOf);
  await session.pingServer();
  expect((await Promise.all(failures)).map(({ id }) => id)).toEqual([9012, 9012, 102]);
});

test("the server's requests are answered while calls are held", async () => {
  const { session, streamOn } = await start();
  const authenticate = (_principal, _credentials, _properties, _proposed, callback) => callback.abstain();
  await session.security.setAuthenticator("before-system-handler", {
    authenticate,
    onClose() {},
    onError() {},
  });
  // The stream opens after the change, which waits for this session's own authenticator.
  const changed = session.security.changePrincipal("control", "password");
  const stream = streamOn("a");
  await Promise.all([changed, stream.set(1), stream.set(2)]);
  expect(session.isConnected()).toBe(true);
});
