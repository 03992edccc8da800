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

test("the same puts, made again from the start, write the same data", () => {
  const fields = fc.array(fc.constantFrom("", "a"), { maxLength: 2 });
  const put = fc.tuple(fc.constantFrom("put", "putFields", "putRecord"), fields);
  fc.assert(
    fc.property(fc.array(put, { maxLength: 6 }), (puts) => {
      const message = new DeltaMessage("t");
      const write = () => {
        for (const [method, given] of puts) message[method](...given);
        return [message.asString(), message.position];
      };
      const first = write();
      message.rewind();
      expect(write()).toEqual(first);
    }),
    { numRuns: 1000 },
  );
});

test("the data position stays with its byte when the headers grow, and a copy is read from there", () => {
  const message = new DeltaMessage("t").put("xyz");
  message.dataPosition += 1;
  message.setAckRequired();
  expect([message.duplicate().nextString(), message.rewind().nextString()]).toEqual(["yz", "yz"]);
});
