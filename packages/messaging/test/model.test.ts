import fc from "fast-check";
import { expect, test } from "vitest";
import { createRouter, settle } from "./setup.js";

const TIMEOUT_MS = 1000;
const step = fc.record({
  act: fc.constantFrom(
    "add",
    "add",
    "remove",
    "send",
    "send",
    "send",
    "respond",
    "reject",
    "throw",
    "close",
    "wait",
  ),
  who: fc.nat(3),
  path: fc.constantFrom("", "a", "a/b", "a/b/c", "ab"),
  pick: fc.nat(20),
});
const covers = (branch, path) => branch === "" || path === branch || path.startsWith(`${branch}/`);

test("each request reaches the right handler and settles once, and nothing is left behind", async () => {
  const seenOutcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 60, size: "max" }), async (steps) => {
      const { clock, host, connect } = createRouter({ limits: { requestTimeoutMs: TIMEOUT_MS } });
      const everyone = [0, 1, 2, 3].map(() => connect());
      const peers = [...everyone];
      let handlers = [];
      const requests = [];
      const deliveries = [];
      // The model: the first thing that happens to a request decides it.
      const decide = (request, outcome) => (request.expected ??= outcome);
      const outcomeOf = (promise) => promise.catch((error) => error.code);

      for (const { act, who, path, pick } of steps) {
        const peer = peers[who];
        const held = handlers.find((handler) => handler.peer === peer && handler.path === path);
        const delivery = deliveries[pick % deliveries.length];
        if (act === "add") {
          const onRequest = (index, _context, responder) =>
            new Promise((_resolve, fail) =>
              deliveries.push({ request: requests[index], peer, path, responder, fail }),
            );
          const registration = await outcomeOf(peer.messages.addRequestHandler(path, { onRequest }));
          expect(registration === "HANDLER_CONFLICT").toBe(held !== undefined);
          if (!held) handlers.push({ peer, path, registration });
        } else if (act === "remove") {
          await held?.registration.close();
          handlers = handlers.filter((handler) => handler !== held);
        } else if (act === "send") {
          const request: any = { peer, dueAt: clock.now() + TIMEOUT_MS, actual: [] };
          outcomeOf(peer.messages.sendRequest(path, requests.push(request) - 1)).then((outcome) =>
            request.actual.push(outcome),
          );
          await settle();
          const covering = handlers.filter((handler) => covers(handler.path, path));
          const nearest = covering.filter((handler) =>
            covering.every((other) => other.path.length <= handler.path.length),
          );
          const reached = deliveries.filter((one) => one.request === request);
          expect(reached).toHaveLength(Math.min(1, nearest.length));
          if (nearest.length === 0) decide(request, "UNHANDLED_MESSAGE");
          else
            expect(
              nearest.some((handler) => handler.peer === reached[0].peer && handler.path === reached[0].path),
            ).toBe(true);
        } else if (act === "close") {
          for (const request of requests) if (request.peer === peer) decide(request, "SESSION_CLOSED");
          for (const one of deliveries) if (one.peer === peer) decide(one.request, "NO_SUCH_SESSION");
          peer.session.close("ABORTED", "test");
          handlers = handlers.filter((handler) => handler.peer !== peer);
          peers[who] = connect();
          everyone.push(peers[who]);
        } else if (act === "wait") {
          clock.advance(pick * 50);
          for (const request of requests)
            if (request.dueAt <= clock.now()) decide(request, "REQUEST_TIME_OUT");
        } else if (delivery) {
          decide(
            delivery.request,
            { respond: `answer ${pick}`, reject: "REJECTED_REQUEST", throw: "CALLBACK_EXCEPTION" }[act],
          );
          if (act === "respond") delivery.responder.respond(`answer ${pick}`);
          else if (act === "reject") delivery.responder.reject("no");
          else delivery.fail(new Error("thrown"));
        }
        await settle();
        expect(requests.map(({ actual }) => actual)).toEqual(
          requests.map(({ expected }) => (expected ? [expected] : [])),
        );
      }

      clock.advance(TIMEOUT_MS);
      await settle();
      for (const { actual } of requests) seenOutcomes.add(actual[0].slice(0, 6));
      expect(requests.filter(({ actual }) => actual.length !== 1)).toEqual([]);
      const leftOver = everyone.map(
        ({ channel, session }: any) =>
          (channel.waiting?.size ?? 0) + (session.waiting?.size ?? 0) + session.pendingRequests,
      );
      expect([clock.pending, ...leftOver].filter(Boolean)).toEqual([]);
      await host.stop();
      expect(await outcomeOf(connect().messages.sendRequest("a/b/c", 0))).toBe("UNHANDLED_MESSAGE");
    }),
    { numRuns: 300 },
  );
  expect(seenOutcomes.size).toBe(7);
});
