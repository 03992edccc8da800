import * as classic from "@effuse/client/classic";
import { expect, vi } from "vitest";
import { DIFFERS, same, throws, walk } from "./walk.js";

const {
  AbstractCustomTopicDataHandler,
  CustomTopicData,
  DeltaMessage,
  ProtocolBufferTopicData,
  ProtocolBufferTopicDetails,
  TopicDetails,
} = classic;

/** Attaches data to "t", and gives the deltas that it goes on to send. */
function sentBy(data) {
  const sent = [];
  data.attach({ path: "t", hasSubscribers: () => true, stage: (delta) => () => sent.push(delta) });
  return sent;
}

class Text extends AbstractCustomTopicDataHandler {
  state = "a";
  draft = "a";
  populateTopicLoad(load) {
    load.put(this.state);
  }
  startUpdate() {
    this.draft = this.state;
  }
  update(message) {
    this.draft += message.nextString();
    return message.length > 0;
  }
  hasChanges() {
    return this.draft !== this.state;
  }
  populateDelta(delta) {
    delta.put(this.draft.slice(this.state.length));
  }
  abortUpdate() {
    this.draft = this.state;
  }
  endUpdate() {
    const changed = this.hasChanges();
    this.state = this.draft;
    return changed;
  }
}

const message = (text) => new DeltaMessage("t").put(text);
const fail = () => {
  throw new Error("handler failed");
};

/** Custom data, and a spy on one method of its handler. */
function spying(method) {
  const handler = new Text();
  const spy = vi.spyOn(handler, method);
  return { handler, spy, data: new CustomTopicData(handler) };
}

walk("CustomTopicDataHandler", [
  [
    "setTopicData",
    "setTopicData",
    () => {
      const { spy, data, handler } = spying("setTopicData");
      same(
        [spy.mock.calls.length, spy.mock.calls[0][0] === data, handler.topicData === data],
        [1, true, true],
      );
    },
  ],
  [
    "initialise",
    "initialise",
    () => {
      const { spy, data, handler } = spying("initialise");
      spy.mockImplementation((given) => void Object.assign(handler, { state: given.nextString() }));
      data.initialise(message("b"));
      sentBy(data);
      throws("ILLEGAL_STATE", () => data.initialise(message("c")));
      same(data.asString(), "b");
    },
  ],
  [
    "prepare",
    "prepare",
    () => {
      const { spy, data } = spying("prepare");
      spy.mockImplementationOnce(fail);
      expect(() => sentBy(data)).toThrow("handler failed");
      same(data.getTopic(), null);
      sentBy(data);
      same([spy.mock.calls.length, data.getTopic()], [2, "t"]);
    },
  ],
  [
    "populateTopicLoad",
    "populateTopicLoad",
    () => {
      const { data } = spying("populateTopicLoad");
      data.inUpdate(() => data.update(message("b")) && same(data.getLoadMessage().asString(), "a"));
      same([data.getLoadMessage().asString(), data.getLoadMessage().isTopicLoad], ["ab", true]);
    },
  ],
  [
    "startUpdate",
    "startUpdate",
    () => {
      const { spy, data } = spying("startUpdate");
      spy.mockImplementation(() => data.isLockedByCurrentThread());
      data.updateAndPublish(message("b"));
      data.startUpdate();
      same(
        spy.mock.results.map(({ value }) => value),
        [true, true],
      );
    },
  ],
  [
    "update",
    "update",
    () => {
      const { data } = spying("update");
      throws("ILLEGAL_STATE", () => data.update(message("b")));
      data.inUpdate(() =>
        same(
          ["b", "", "c"].map((text) => data.update(message(text))),
          [true, false, true],
        ),
      );
      same(data.asString(), "abc");
    },
  ],
  [
    "hasChanges",
    "hasChanges",
    () => {
      const { data } = spying("hasChanges");
      data.inUpdate(() =>
        same([data.hasChanges(), data.update(message("b")), data.hasChanges()], [false, true, true]),
      );
      same(data.hasChanges(), false);
    },
  ],
  [
    "populateDelta",
    "populateDelta",
    () => {
      const { spy, data } = spying("populateDelta");
      data.startUpdate();
      same([data.generateDeltaMessage("h"), spy.mock.calls.length], [null, 0]);
      data.update(message("b"));
      const delta = data.generateDeltaMessage("h");
      same([delta.asString(), delta.getHeaders()], ["b", ["h"]]);
    },
  ],
  [
    "abortUpdate",
    "abortUpdate",
    () => {
      const { spy, data } = spying("abortUpdate");
      const sent = sentBy(data);
      data.inUpdate(() => data.update(message("b")) && data.abortUpdate());
      data.inUpdate(() => data.update(message("c")) && data.setUpdateErrors(true));
      same([spy.mock.calls.length, data.asString(), sent], [2, "a", []]);
    },
  ],
  [
    "endUpdate",
    "endUpdate",
    () => {
      const { data } = spying("endUpdate");
      const sent = sentBy(data);
      const generate = (text) =>
        data.inUpdate(() => data.update(message(text)) && data.generateDeltaMessage());
      same([generate(""), generate("b"), sent.length], [false, true, 1]);
      data.autoPublish = false;
      same([generate("c"), data.asString(), sent.length], [true, "abc", 1]);
    },
    DIFFERS,
  ],
  [
    "asString",
    "asString",
    () => {
      const { spy, data } = spying("asString");
      spy.mockReturnValue("for a log");
      same(data.asString(), "for a log");
    },
  ],
  [
    "AbstractCustomTopicDataHandler",
    "AbstractCustomTopicDataHandler",
    () => {
      same([new Text().prepare(), new Text().asString()], [undefined, "a"]);
      throws("UNSUPPORTED", () => new Text().initialise(message("b")));
    },
  ],
]);

const PROTO =
  "message Item { required int32 id = 1; optional string note = 2; optional int32 stock = 3; repeated string tags = 4; }";
const builder = () => ProtocolBufferTopicDetails.newBuilder().source(PROTO, "Item");

/** The state and the deltas that some updates lead to, from an item with every field. */
function after(made, ...updates) {
  const details = made.build();
  const data = new ProtocolBufferTopicData(details);
  data.updateAndPublish({ id: 1, note: "n", stock: 2, tags: ["a"] });
  const sent = sentBy(data);
  for (const update of updates) data.updateAndPublish(message(details.getSchema().encode(update)));
  return { value: data.getValue(), deltas: sent.map((delta) => details.getSchema().decode(delta.asBytes())) };
}

walk("ProtocolBufferTopicDetails", [
  [
    "ProtocolBufferTopicDetails.Attributes",
    "ProtocolBufferAttributes",
    () =>
      expect(builder().updateMode("FULL").deletionValue("-").build().getAttributes()).toMatchObject({
        updateMode: "FULL",
        deletionValue: "-",
      }),
  ],
  [
    "ProtocolBufferTopicDetails.Builder",
    "ProtocolBufferTopicDetails.Builder",
    () => {
      same(
        new ProtocolBufferTopicDetails.Builder().source(PROTO, "Item").build().getType(),
        "PROTOCOL_BUFFER",
      );
      throws("ILLEGAL_STATE", () => ProtocolBufferTopicDetails.newBuilder().build());
      throws("SCHEMA_PARSE", () => builder().source("com.example.Items", "Item"));
    },
    DIFFERS,
  ],
  [
    "ProtocolBufferTopicDetails.Schema",
    "ProtocolBufferSchema",
    () => same([...builder().build().getSchema().encode({ id: 7 })], [8, 7]),
  ],
  [
    "TopicDetails.Level",
    "TopicDetails.Level",
    () =>
      same(
        [Object.keys(TopicDetails.Level), ProtocolBufferTopicDetails.Level],
        [["BASIC", "SCHEMA", "FULL"], TopicDetails.Level],
      ),
  ],
  [
    "newBuilder",
    "newBuilder",
    () => {
      const first = builder().deletionValue("-").build();
      const second = first.newBuilder().updateMode("FULL").build();
      same(
        [
          second.getSchema() === first.getSchema(),
          second.getAttributes().deletionValue,
          first.getAttributes().updateMode,
        ],
        [true, "-", "PARTIAL"],
      );
    },
  ],
  ["getAttributes", "getAttributes", () => same(builder().build().getAttributes().updateMode, "PARTIAL")],
  ["getLevel", "getLevel", () => same(builder().build().getLevel(), TopicDetails.Level.FULL)],
  [
    "getSchema",
    "getSchema",
    () => same(builder().build().getSchema().decode(Uint8Array.of(8, 7)), { id: 7 }),
  ],
  ["getType", "getType", () => same(builder().build().getType(), "PROTOCOL_BUFFER")],
  [
    "UpdateMode.PARTIAL",
    'updateMode("PARTIAL")',
    () =>
      same(
        after(
          builder().deletionValue("-"),
          { id: 1, stock: 2 },
          { id: 1, note: "-", stock: 2 },
          { id: 1, tags: ["a", "b"] },
        ),
        {
          value: { id: 1, stock: 2, tags: ["a", "b"] },
          deltas: [
            { id: 1, note: "-" },
            { id: 1, tags: ["a", "b"] },
          ],
        },
      ),
  ],
  [
    "UpdateMode.FULL",
    'updateMode("FULL")',
    () => {
      const full = () => builder().updateMode("FULL").deletionValue("-");
      same(after(full(), { id: 1, tags: ["a"] }), {
        value: { id: 1, stock: 2, tags: ["a"] },
        deltas: [{ id: 1, note: "-" }],
      });
      throws("SCHEMA_VIOLATION", () => after(full().unsupportedDeletion("REFUSE"), { id: 1, tags: ["a"] }));
    },
    DIFFERS,
  ],
]);
