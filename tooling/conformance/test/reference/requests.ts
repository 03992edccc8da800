import { datatypes } from "@effuse/client";
import { expect, vi } from "vitest";
import { closed, live } from "./sessions.js";
import { rejects, same } from "./walk.js";

const [string, double] = [datatypes.string(), datatypes.double()];
export const CLIENTS = "$Principal is 'client'";

function answer(request, responder) {
  if (request === "reject") responder.reject("no");
  else if (request !== "ignore") responder.respond(`re ${request}`);
}

/** Has a handler or a stream answer at "p". Gives the sender, and its way to ask. */
async function asking({ control, client }, toSession) {
  if (toSession)
    client.messages.setRequestStream(
      "p",
      { onRequest: (_, request, responder) => answer(request, responder) },
      string,
    );
  else
    await control.messages.addRequestHandler(
      "p",
      { onRequest: (request, _, responder) => answer(request, responder) },
      [],
      string,
    );
  const [sender, target] = toSession ? [control, [client.sessionId]] : [client, []];
  return {
    sender,
    ask: (path, request, ...rest) => sender.messages.sendRequest(path, request, ...target, ...rest),
  };
}

/** A request is answered, and each way in which it can fail has its error. */
export const requesting = (toSession) =>
  live(async (scene) => {
    const { sender, ask } = await asking(scene, toSession);
    same(await ask("p", "a", string, string), "re a");
    await rejects("ILLEGAL_ARGUMENT", ask("p", new Date()));
    await rejects("UNHANDLED_MESSAGE", ask("other", "a"));
    await rejects("INCOMPATIBLE_DATATYPE", ask("p", 1));
    await rejects("INCOMPATIBLE_DATATYPE", ask("p", "a", string, double));
    await rejects("REJECTED_REQUEST", ask("p", "reject"));
    await rejects("REQUEST_TIME_OUT", ask("p", "ignore", { timeout: 5 }));
    await scene.shut();
    await rejects("ACCESS_DENIED", ask("shut", "a"));
    await closed(sender);
    await rejects("SESSION_CLOSED", ask("p", "a"));
  });

/** Starts a call with a signal, aborts that, and expects the signal's reason. */
export async function expectAborted(call) {
  const controller = new AbortController();
  const calling = call({ signal: controller.signal });
  controller.abort();
  await expect(calling).rejects.toBe(controller.signal.reason);
}

export const cancelling = (toSession) =>
  live(async (scene) => {
    const { ask } = await asking(scene, toSession);
    await expectAborted((options) => ask("p", "ignore", options));
  });

export const addingHandlers = live(async ({ control, client, grant }) => {
  const describe = (_, { sessionId, path, properties }) => [String(sessionId), path, properties];
  const registration = await control.messages.addRequestHandler("a", describe, ["$Principal"]);
  same((await client.messages.sendRequest("a/b", "x")).get(), [
    String(client.sessionId),
    "a/b",
    { $Principal: "client" },
  ]);
  await rejects("HANDLER_CONFLICT", control.messages.addRequestHandler("a", describe));
  await registration.close();
  await control.messages.addRequestHandler("a", describe, ["*F", "*U"]);
  expect((await client.messages.sendRequest("a", "x")).get()[2]).toMatchObject({
    $Principal: "client",
    $SessionId: String(client.sessionId),
  });

  await rejects("ILLEGAL_ARGUMENT", control.messages.addRequestHandler("b", describe, [], Date));
  await rejects("ACCESS_DENIED", client.messages.addRequestHandler("b", describe));
  await grant("REGISTER_HANDLER");
  await rejects("ACCESS_DENIED", client.messages.addRequestHandler("b", describe, ["$Principal"]));
  await client.messages.addRequestHandler("b", describe);
  await rejects("SESSION_CLOSED", (await closed(control)).messages.addRequestHandler("c", describe));
});

export async function requestingByFilter({ admin, control, client, shut }) {
  client.messages.setRequestStream("p", (request) => `re ${request}`);
  const callback = { onResponse: vi.fn(), onResponseError: vi.fn(), onClose: vi.fn() };
  const send = (filter, path = "p") => control.messages.sendRequestToFilter(filter, path, "a", callback);
  same(await send("$Principal ne 'control'"), 2);
  await expect.poll(() => callback.onClose.mock.calls.length).toBe(1);
  same(
    callback.onResponse.mock.calls.map((call) => call.map(String)),
    [[String(client.sessionId), "re a"]],
  );
  same(
    callback.onResponseError.mock.calls.map(([id, { code }]) => [String(id), code]),
    [[String(admin.sessionId), "UNHANDLED_MESSAGE"]],
  );
  await rejects("INVALID_FILTER", send("has"));
  await shut();
  await rejects("ACCESS_DENIED", send(CLIENTS, "shut"));
  await closed(control);
  await rejects("SESSION_CLOSED", send(CLIENTS));
}

export const settingStreams = live(async ({ control, client }) => {
  const [first, second] = [() => "first", () => "second"];
  same(
    [client.messages.setRequestStream("p", first), client.messages.setRequestStream("p", second)],
    [undefined, first],
  );
  same(await control.messages.sendRequest("p", "a", client.sessionId), "second");
});

export const removingStreams = live(async ({ control, client }) => {
  const stream = () => "answer";
  client.messages.setRequestStream("p", stream);
  same(
    [client.messages.removeRequestStream("p"), client.messages.removeRequestStream("p")],
    [stream, undefined],
  );
  await rejects("UNHANDLED_MESSAGE", control.messages.sendRequest("p", "a", client.sessionId));
});
