import { expect, test } from "vitest";
import {
  DeltaMessage,
  MField,
  MRecord,
  ProtocolBufferTopicData,
  ProtocolBufferTopicDetails,
  RecordTopicData,
} from "../src/index.js";
import { deltasOf } from "./support.js";

function explicit(data = new RecordTopicData(new MRecord("r", [MField.string("f")]))) {
  data.autoPublish = false;
  const deltas = deltasOf(data);
  const generate = (text) => data.update([[text]]) && data.generateDeltaMessage();
  return { data, generate, deltas, sent: () => deltas.map((delta) => delta.asString()) };
}

test("a block commits without sending, whether or not its delta was generated", () => {
  const { data, generate, sent } = explicit();
  expect([data.inUpdate(() => generate("a")), data.inUpdate(() => data.update([["b"]]))]).toEqual([
    true,
    true,
  ]);
  expect([sent(), data.getLoadMessage().asString()]).toEqual([[], "b"]);
});

test("a delta published in a block is sent only if that commits, and one published later is sent at once", () => {
  const { data, generate, sent } = explicit();
  data.inUpdate(() => data.publishMessage(generate("lost")) ?? data.abortUpdate());
  data.inUpdate(() => data.publishMessage(generate("a")));
  data.startUpdate();
  const delta = generate("b");
  data.endUpdate();
  expect(sent()).toEqual(["a"]);
  data.publishMessage(delta);
  expect([sent(), delta.isLocked]).toEqual([["a", "b"], true]);
  expect(() => data.publishMessage(new DeltaMessage("other"))).toThrow(/is for "other"/);
  expect(() => data.publishMessage(data.getLoadMessage())).toThrow(/Only a delta/);
});

test("every form of updateAndPublish sends", () => {
  const { data, sent } = explicit();
  for (const update of [[["a"]], new DeltaMessage("").put("b"), [["b"]]]) data.updateAndPublish(update);
  const details = ProtocolBufferTopicDetails.newBuilder()
    .source("message M { optional int32 n = 1; }", "M")
    .build();
  const buffers = explicit(new ProtocolBufferTopicData(details));
  buffers.data.updateAndPublish({ n: 1 });
  expect([sent(), buffers.sent()]).toEqual([["a", "b"], ["\x08\x01"]]);
});
