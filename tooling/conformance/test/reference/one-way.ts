import { datatypes, Priority } from "@effuse/client";
import { expect } from "vitest";
import { closed, live } from "./sessions.js";
import { type Row, rejects, same } from "./walk.js";

/** A stream that keeps what it is given and told. */
export function keeper() {
  const seen = [];
  return {
    seen,
    onMessage: ({ path }) => seen.push(path),
    onClose: () => seen.push("close"),
    onDiscard: () => seen.push("discard"),
  };
}

const OPTIONS = { priority: Priority.HIGH, headers: ["h"] };
const DEFAULTS = { priority: Priority.NORMAL, headers: [] };
const FORMS = [
  ["string", "é", undefined, "c3a9"],
  ["IBytes", datatypes.json().from(1), undefined, "01"],
  ["IBytes, ITopicSendOptions", datatypes.binary().from(Uint8Array.of(255)), OPTIONS, "ff"],
] as const;

/**
 * The six overloads of a .NET send. A promise stands for the callback, and its `then` holds any context.
 *
 * @param targetOf - Gives the recipient, or nothing to send to the path's handler.
 */
export const sendRows = (name, targetOf): Row[] =>
  FORMS.flatMap(([parameters, message, options, hex]): Row[] => {
    /** A check that is given a way to send to a path, and what has been received below "a". */
    const sending = (check) =>
      live(async ({ control, client }) => {
        const [target, seen] = [targetOf(client), []];
        const keep = ({ path, content, options }) => seen.push([path, content.toString("hex"), options]);
        if (target) client.messages.listen("?a/", keep);
        else await control.messages.addHandler("a", keep);
        const sender = target ? control : client;
        await check({
          send: (path) => sender.messages.send(path, message, options, target),
          sender,
          target,
          seen,
        });
      });
    return [
      [
        `${name}(${parameters})`,
        "send",
        sending(async ({ send, target, seen }) => {
          const result = await send("a/b");
          same([result.path, result.recipient], ["a/b", target && String(target)]);
          await expect.poll(() => seen).toEqual([["a/b", hex, options ?? DEFAULTS]]);
        }),
      ],
      [
        `${name}<TContext>(${parameters})`,
        "send, each call with an outcome of its own",
        sending(async ({ send, sender }) => {
          const results = await Promise.all([send("a/1"), send("a/2")]);
          same(
            results.map(({ path }) => path),
            ["a/1", "a/2"],
          );
          await closed(sender);
          await rejects("SESSION_CLOSED", send("a/3"));
        }),
      ],
    ];
  });

export const sendOptionsRow: Row = [
  "CreateSendOptionsBuilder",
  "a SendOptions object",
  live(async ({ control, client }) => {
    const seen = [];
    client.messages.listen("p", ({ options }) => seen.push(options));
    for (const options of [{}, { headers: ["h"] }, { priority: Priority.LOW }])
      await control.messages.send("p", "x", options, client.sessionId);
    same(seen, [DEFAULTS, { ...DEFAULTS, headers: ["h"] }, { ...DEFAULTS, priority: 2 }]);
  }),
];

/** The most specific handler takes a message, and a session has one for a branch until it closes it. */
export const handlersByBranch = live(async ({ control, client }) => {
  const [wide, narrow] = [keeper(), keeper()];
  let unregister;
  await control.messages.addHandler("a", wide);
  await control.messages.addHandler("a/b", {
    ...narrow,
    onActive: (close) => {
      unregister = close;
    },
  });
  await expect(control.messages.addHandler("a", keeper())).rejects.toMatchObject({
    code: "HANDLER_CONFLICT",
  });
  await expect(client.messages.addHandler("a", keeper())).rejects.toMatchObject({ code: "ACCESS_DENIED" });
  for (const path of ["unhandled", "a/b/c", "a/c"]) await client.messages.send(path, "x");
  await expect.poll(() => wide.seen).toEqual(["a/c"]);
  await unregister();
  await client.messages.send("a/b", "x");
  await expect
    .poll(() => [wide.seen, narrow.seen])
    .toEqual([
      ["a/c", "a/b"],
      ["a/b/c", "close"],
    ]);
});
