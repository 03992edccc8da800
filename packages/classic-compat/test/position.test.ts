import fc from "fast-check";
import { expect, test } from "vitest";
import { DeltaMessage, MField, MRecord, RecordTopicData } from "../src/index.js";

test("puts at any positions give what writing into an array gives, and one that does not fit changes nothing", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.uint8Array({ maxLength: 6 }))), (puts) => {
      const [message, model] = [new DeltaMessage("t", 12), []];
      for (const [seed, bytes] of puts) {
        const position = seed % (model.length + 1);
        message.position = position;
        if (position + bytes.length > 12) expect(() => message.put(bytes)).toThrow(/capacity of 12/);
        else {
          model.splice(position, bytes.length, ...bytes);
          expect(message.put(bytes).position).toBe(position + bytes.length);
        }
        expect([...message.asBytes()]).toEqual(model);
      }
    }),
  );
});

test("a copy, a load and a generated delta are read from the start, but added to at the end", () => {
  const data = new RecordTopicData(new MRecord("r", [MField.string("f", { default: "a" })]));
  data.startUpdate();
  data.update([["b"]]);
  const made = [
    new DeltaMessage("t").put("c").duplicate(),
    data.getLoadMessage(),
    data.generateDeltaMessage(),
  ];
  expect(made.map((message) => [message.position, message.putFields("x").asFields().join()])).toEqual([
    [0, "c,x"],
    [0, "a,x"],
    [0, "b,x"],
  ]);
});
