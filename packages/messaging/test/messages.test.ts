import { datatypes } from "@effuse/datatypes";
import * as errors from "@effuse/errors";
import { fullAccess } from "@effuse/protocol/server";
import { describe, expect, test, vi } from "vitest";
import { createRouter, settle } from "./setup.js";

const never = () => new Promise(() => {});

test("each failure has its own class", async () => {
  const { clock, connect } = createRouter({
    accessOf: (roles) => ({ ...fullAccess, hasPath: () => roles === "" }),
  });
  const { messages, session } = connect();
  await messages.addRequestHandler("text", (request) => request, [], datatypes.string());
  await messages.addRequestHandler("no", () => Promise.reject(new errors.RejectedRequestError("no")));
  await messages.addRequestHandler("throw", () => JSON.parse("secret"));
  await messages.addRequestHandler("slow", never);
  const failures = [
    [messages.sendRequest("nowhere", "x"), errors.UnhandledMessageError],
    [messages.sendRequest("text", 1), errors.IncompatibleDataTypeError],
    [messages.sendRequest("text", "x", "string", "double"), errors.IncompatibleDataTypeError],
    [messages.sendRequest("no", "x"), errors.RejectedRequestError],
    [messages.sendRequest("throw", "x"), errors.CallbackError],
    [messages.addRequestHandler("text", never), errors.HandlerConflictError],
    [messages.sendRequestToFilter("is", "p", "x"), errors.InvalidFilterError],
    [
      messages.sendRequest("p", "x", `${session.id.slice(0, 17)}${"0".repeat(16)}`),
      errors.NoSuchSessionError,
    ],
    [connect({ $Roles: "none" }).messages.sendRequest("text", "x"), errors.AccessDeniedError],
    [messages.sendRequest("slow", "x", { timeout: 5 }), errors.RequestTimeoutError],
    [messages.sendRequest("slow", "x"), errors.SessionClosedError],
    [messages.sendRequest("text", Symbol()), errors.IllegalArgumentError],
    [messages.sendRequest("text", "x", "no such type"), errors.IllegalArgumentError],
  ].map(([call, type]) =>
    call.then(
      () => "resolved",
      (error) => (error instanceof type && !error.message.includes("secret")) || error,
    ),
  );
  await settle();
  clock.advance(5);
  session.close("ABORTED", "test");
  expect(await Promise.all(failures)).toEqual(failures.map(() => true));
});

test("a handler stays registered after a throw and after a request of the wrong type", async () => {
  const { messages, reported } = createRouter().connect();
  await messages.addRequestHandler("p", async (text) => JSON.parse(text), [], datatypes.string());
  await Promise.allSettled([messages.sendRequest("p", "{"), messages.sendRequest("p", 1)]);
  expect((await messages.sendRequest("p", "[1]")).get()).toEqual([1]);
  expect(reported).toEqual([expect.any(SyntaxError)]);
});

test("a type is given as itself, its name, its topic type or its class, and JSON reads the scalars", async () => {
  const { messages } = createRouter().connect();
  await messages.addRequestHandler("p", (request) => request, [], datatypes.json());
  for (const type of [datatypes.string(), "string", 17, String])
    expect((await messages.sendRequest("p", "x", type)).get()).toBe("x");
  await messages.addRequestHandler("void", () => {});
  expect((await messages.sendRequest("void", null)).get()).toBeNull();
});

describe("giving up", () => {
  test("a signal that has already aborted sends nothing", async () => {
    const { messages } = createRouter().connect();
    const handler = vi.fn();
    await messages.addRequestHandler("p", handler);
    const signal = AbortSignal.abort("why");
    const calls = [
      messages.sendRequest("p", "x", { signal }),
      messages.sendRequestToFilter("all", "p", "x", { signal }),
      messages.addRequestHandler("q", handler, { signal }),
      messages.addHandler("q", handler, [], { signal }),
      messages.send("p", "x", { signal }),
    ];
    expect((await Promise.allSettled(calls)).map((call: any) => call.reason)).toEqual(calls.map(() => "why"));
    expect(handler).not.toHaveBeenCalled();
  });

  test("a handler whose registration was aborted on the way is removed again", async () => {
    const { messages } = createRouter().connect();
    const abort = new AbortController();
    const adding = messages.addRequestHandler("p", never, { signal: abort.signal });
    abort.abort();
    await expect(adding).rejects.toThrow("aborted");
    await settle();
    await messages.addRequestHandler("p", () => "second");
    expect(await messages.sendRequest("p", "x")).toBe("second");
  });

  test("a filter request's loop gives what came in time, and then throws", async () => {
    const { clock, connect } = createRouter();
    connect({ Kind: "x" }).messages.setRequestStream("p", () => "quick");
    connect({ Kind: "x" }).messages.setRequestStream("p", never);
    const loop = connect()
      .messages.sendRequestToFilter("has Kind", "p", "x", { timeout: 10 })
      [Symbol.asyncIterator]();
    expect((await loop.next()).value.response).toBe("quick");
    clock.advance(10);
    await expect(loop.next()).rejects.toBeInstanceOf(errors.RequestTimeoutError);
  });
});

test("a request stream is closed when it is replaced or removed, or its session ends", async () => {
  const { messages, session } = createRouter().connect();
  const streams = [1, 2, 3].map(() => ({ onRequest() {}, onClose: vi.fn() }));
  messages.setRequestStream("p", streams[0]);
  expect(messages.setRequestStream("p", streams[1])).toBe(streams[0]);
  messages.removeRequestStream("p");
  messages.setRequestStream("q", streams[2]);
  session.close("ABORTED", "test");
  await settle();
  expect(streams.map(({ onClose }) => onClose.mock.calls.length)).toEqual([1, 1, 1]);
});

test("a request stream may reject later, and then respond, without a throw or a second answer", async () => {
  const { messages, session, reported } = createRouter().connect();
  const onRequest = async (_path, _request, responder) => {
    await settle();
    responder.reject("late");
    responder.respond("ignored");
  };
  messages.setRequestStream("p", { onRequest });
  const received = vi.spyOn(session, "received");
  await expect(messages.sendRequest("p", "x", session.id)).rejects.toThrow("late");
  await settle();
  expect([received.mock.calls.length, reported]).toEqual([2, []]);
});

test("messages go to every matching stream once, or else to the fallbacks", async () => {
  const { messages, session } = createRouter().connect();
  const [both, fallback] = [1, 2].map(() => ({ onMessage: vi.fn(), onClose: vi.fn() }));
  const stream = messages.listen("a");
  const loop = stream[Symbol.asyncIterator]();
  messages.addMessageStream("a", both);
  messages.addMessageStream("?.*", both);
  messages.addFallbackMessageStream(fallback);
  messages.addFallbackMessageStream(fallback);
  expect([...messages.getStreamsForTopic("a")]).toEqual([stream, both]);
  expect([...messages.getStreamsForTopic("x/y")]).toEqual([fallback]);

  await messages.send("a", "1", session.id);
  messages.removeMessageStream(both);
  stream.close();
  await messages.send("a", "2", session.id);
  const contents = ({ onMessage }) => onMessage.mock.calls.map(([{ content }]) => String(content));
  expect([contents(both), contents(fallback), both.onClose.mock.calls.length]).toEqual([["1"], ["2"], 1]);
  expect([String((await loop.next()).value.content), (await loop.next()).done]).toEqual(["1", true]);
});
