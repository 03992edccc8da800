import { datatypes, selectors } from "@effuse/client";
import { expect, vi } from "vitest";
import { handlersByBranch, keeper, sendOptionsRow, sendRows } from "./one-way.js";
import {
  addingHandlers,
  CLIENTS,
  cancelling,
  expectAborted,
  removingStreams,
  requesting,
  requestingByFilter,
  settingStreams,
} from "./requests.js";
import { closed, live, sessionRow } from "./sessions.js";
import { DIFFERS, rejects, same, walk } from "./walk.js";

async function sendTo({ control, client }, ...paths) {
  for (const path of paths) await control.messages.send(path, "x", client.sessionId);
}

const addingStreams = (parse) =>
  live(async (scene) => {
    const [first, second] = [keeper(), keeper()];
    for (const [selector, stream] of [
      ["?a/", first],
      [">b", first],
      [">a/1", second],
    ])
      scene.client.messages.addMessageStream(parse(selector), stream);
    await sendTo(scene, "a/1", "b");
    await closed(scene.client);
    same(
      [first.seen, second.seen],
      [
        ["a/1", "b", "discard"],
        ["a/1", "discard"],
      ],
    );
  });

walk("IMessaging", [
  ...sendRows("Send", () => undefined),
  [
    "SEND_TO_MESSAGE_HANDLER",
    "a rejection of send",
    live(async ({ client, shut }) => {
      await shut();
      await rejects("ACCESS_DENIED", client.messages.send("shut", "x"));
    }),
    DIFFERS,
  ],
  ["SendRequestAsync", "sendRequest", requesting(false), DIFFERS],
  ["SendRequestAsync(CancellationToken)", "sendRequest with a signal", cancelling(false)],
  ["AddMessageStream(ITopicSelector)", "addMessageStream", addingStreams((text) => selectors.parse(text))],
  ["AddMessageStream(string)", "addMessageStream", addingStreams(String)],
  [
    "AddFallbackMessageStream",
    "addFallbackMessageStream",
    live(async (scene) => {
      const [first, second] = [keeper(), keeper()];
      for (const stream of [first, first, second]) scene.client.messages.addFallbackMessageStream(stream);
      scene.client.messages.listen("taken");
      await sendTo(scene, "taken", "other");
      same([first.seen, second.seen], [["other"], ["other"]]);
    }),
  ],
  [
    "RemoveMessageStream",
    "removeMessageStream",
    live(({ client: { messages } }) => {
      const stream = messages.addFallbackMessageStream(
        messages.addMessageStream("a", messages.addMessageStream("b", keeper())),
      );
      messages.removeMessageStream(stream);
      messages.removeMessageStream(stream);
      same(
        [stream.seen, ["a", "b", "c"].map((path) => messages.getStreamsForTopic(path).size)],
        [["close"], [0, 0, 0]],
      );
    }),
  ],
  [
    "GetStreamsForTopic",
    "getStreamsForTopic",
    live(({ client: { messages } }) => {
      const [matching, fallback] = [
        messages.addMessageStream("a", keeper()),
        messages.addFallbackMessageStream(keeper()),
      ];
      same(
        ["a", "b"].map((path) => [...messages.getStreamsForTopic(path)]),
        [[matching], [fallback]],
      );
    }),
  ],
  ["SetRequestStream", "setRequestStream", settingStreams],
  ["RemoveRequestStream", "removeRequestStream", removingStreams],
  sendOptionsRow,
  sessionRow("Session", "messages"),
]);

walk("IMessagingControl", [
  ...sendRows("Send", (client) => client.sessionId),
  ...sendRows("SendToFilter", () => CLIENTS),
  [
    "SEND_TO_SESSION",
    "a rejection of send",
    live(async ({ control, client }) => {
      for (const target of [control.sessionId, "all"])
        await rejects("ACCESS_DENIED", client.messages.send("p", "x", target));
      await rejects("UNHANDLED_MESSAGE", control.messages.send("p", "x", client.sessionId));
    }),
  ],
  ["SendRequestAsync", "sendRequest", requesting(true), DIFFERS],
  ["SendRequestAsync(CancellationToken)", "sendRequest with a signal", cancelling(true)],
  ["AddMessageHandler", "addHandler", handlersByBranch],
  ["AddRequestHandlerAsync", "addRequestHandler", addingHandlers],
  [
    "AddRequestHandlerAsync(CancellationToken)",
    "addRequestHandler with a signal",
    live(({ control }) =>
      expectAborted((options) => control.messages.addRequestHandler("p", () => "a", options)),
    ),
  ],
  ["SendRequestToFilterAsync", "sendRequestToFilter", live(requestingByFilter)],
  [
    "SendRequestToFilterAsync(CancellationToken)",
    "sendRequestToFilter with a signal",
    live(({ control }) =>
      expectAborted((options) =>
        control.messages.sendRequestToFilter(CLIENTS, "p", "a", { onResponse() {} }, options),
      ),
    ),
  ],
  sendOptionsRow,
  sessionRow("Session", "messages"),
]);

walk("Session.messages", [
  [
    "Priority",
    "Priority",
    live(({ client }) => same(client.messages.Priority, { NORMAL: 0, HIGH: 1, LOW: 2 })),
  ],
  ["addHandler", "addHandler", handlersByBranch],
  [
    "listen",
    "listen",
    live(async (scene) => {
      const seen = [];
      const keep = ({ path }) => seen.push(path);
      scene.client.messages.listen("a", keep);
      scene.client.messages.listen(selectors.parse("?b/")).on("message", keep);
      scene.client.messages.listen(["c", selectors.parse("d")], keep);
      await sendTo(scene, "a", "b/1", "c", "d");
      same(seen, ["a", "b/1", "c", "d"]);
    }),
  ],
  [
    "send",
    "send",
    live(async ({ control, client }) => {
      const seen = [];
      client.messages.listen("p", ({ content }) => seen.push(String(content)));
      for (const target of [client.sessionId, String(client.sessionId), '$Principal is "client"'])
        await control.messages.send("p", 123, target);
      same(seen, ["123", "123", "123"]);
    }),
  ],
  [
    "Message",
    "Message",
    live(async ({ control, client }) => {
      const listener = vi.fn();
      client.messages.listen("p", listener);
      await control.messages.send("p", datatypes.json().from({ a: 1 }), client.sessionId);
      const [{ path, content, session }] = listener.mock.calls[0];
      same(
        [path, Buffer.isBuffer(content), datatypes.json().readValue(content).get(), session],
        ["p", true, { a: 1 }, undefined],
      );
    }),
  ],
  [
    "MessageSendResult",
    "MessageSendResult",
    live(async ({ control, client }) => {
      client.messages.listen("p");
      const [id, filter] = [String(client.sessionId), "$Principal ne 'control'"];
      same(
        await Promise.all(
          [undefined, id, filter].map((target) => control.messages.send("p", "x", {}, target)),
        ),
        [
          { path: "p" },
          { path: "p", recipient: id },
          {
            path: "p",
            recipient: filter,
            sent: 1,
            errors: [expect.objectContaining({ message: expect.any(String) })],
          },
        ],
      );
    }),
  ],
  ["SendOptions", "SendOptions", sendOptionsRow[2]],
  [
    "SessionMessage",
    "SessionMessage",
    live(async ({ control, client }) => {
      const onMessage = vi.fn();
      await control.messages.addHandler("p", { onMessage }, ["$Principal"]);
      await client.messages.send("p/q", "x");
      await expect
        .poll(() => onMessage.mock.calls[0]?.[0])
        .toMatchObject({
          path: "p/q",
          content: Buffer.from("x"),
          session: String(client.sessionId),
          properties: { $Principal: "client" },
        });
    }),
  ],
]);

// The page's private members are its own implementation, except for the two that sendRequest chooses between.
walk("MessagesImpl", [
  [
    "constructor",
    "session.messages",
    live(({ control, client }) =>
      same(
        [client.messages === client.messages.session.messages, client.messages === control.messages],
        [true, false],
      ),
    ),
  ],
  ["addRequestHandler", "addRequestHandler", addingHandlers],
  ["removeRequestStream", "removeRequestStream", removingStreams],
  ["setRequestStream", "setRequestStream", settingStreams],
  [
    "sendRequest",
    "sendRequest",
    live(async ({ control, client }) => {
      client.messages.setRequestStream("p", (request) => request.get().length, datatypes.json());
      same(
        await control.messages.sendRequest(
          "p",
          ["a"],
          String(client.sessionId),
          datatypes.json(),
          datatypes.double(),
        ),
        1,
      );
    }),
  ],
  ["sendRequestToController", "sendRequest", requesting(false)],
  ["sendRequestToSession", "sendRequest", requesting(true)],
  [
    "sendRequestToFilter",
    "sendRequestToFilter",
    live(async (scene) => {
      await scene.admin.security.updateSecurityStore(
        'set "CLIENT" path "open" permissions [SEND_TO_SESSION]',
      );
      same(await scene.client.messages.sendRequestToFilter(CLIENTS, "open", "a", { onResponse() {} }), 1);
      await requestingByFilter(scene);
    }),
    DIFFERS,
  ],
]);
