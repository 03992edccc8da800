import * as classic from "@effuse/client/classic";
import { expect } from "vitest";
import { dataRows } from "./message-data.js";
import { frameRows } from "./message-frames.js";
import { headerRows, received } from "./message-headers.js";
import { constants, DIFFERS, type Row, same, throws, walk } from "./walk.js";

const {
  CommandCategory,
  DataMessage,
  DeltaMessage,
  DeltaMessageAck,
  FetchReplyMessage,
  MessageType,
  TopicAliasMap,
  TopicLoadMessage,
  TopicMessage,
  decodeFrame,
  messageFromFrame,
} = classic;

const plain = (capacity?) => new DataMessage(MessageType.DELTA, capacity).addFixedHeader("t");
const acked = (capacity?) => new DeltaMessageAck("a/b", "7", capacity);

function aliased() {
  const [sending, receiving] = [new TopicAliasMap(), new TopicAliasMap()];
  const [load, delta] = [new TopicLoadMessage("a/b"), acked()].map((message) =>
    message.getBufferForWriting(null, sending),
  );
  decodeFrame(load, "dpt", receiving);
  const frame = decodeFrame(delta, "dpt", receiving);
  same([frame.aliasOnly, messageFromFrame(frame).topicName], [true, "a/b"]);
}

walk("DataMessageImpl", [
  ...headerRows(plain, MessageType.DELTA, ["t"]),
  ...dataRows(plain),
  ...frameRows(plain),
  ["SetFixedHeaders(TopicAliasMap, string[])", "the aliases of toFrame", aliased],
  ["IsTopicMessage", "isTopicMessage", () => same(plain().isTopicMessage(), false)],
  [
    "IsAckRequired",
    "isAckRequired",
    () => same([plain().isAckRequired(), new DataMessage(31).isAckRequired()], [false, true]),
  ],
  [
    "GetAckId",
    "ackId",
    () => same([plain().ackId, new DataMessage(MessageType.ACK).addFixedHeader("7").ackId], [null, "7"]),
  ],
  [
    "AckId",
    "ackId",
    () => {
      same(received(Object.assign(new DataMessage(31).addFixedHeader("t"), { ackId: "9" })).ackId, "9");
      throws("ILLEGAL_STATE", () => Object.assign(plain(), { ackId: "9" }));
    },
  ],
  [
    "CheckHeaders",
    "toFrame",
    () => throws("INVALID_DATA", () => new DataMessage(31).addFixedHeader("t").toFrame()),
  ],
  ["theUserHeaders", "getHeaders", () => same(plain().setHeaders("h").duplicate().getHeaders(), ["h"])],
  ...constants(classic, {
    MESSAGE_DELIMITER: 0,
    MESSAGE_DELIMITER_CHAR: "\x00",
    RECORD_DELIMITER: 1,
    RECORD_DELIMITER_CHAR: "\x01",
    FIELD_DELIMITER: 2,
    FIELD_DELIMITER_CHAR: "\x02",
    MESSAGE_SEPARATOR: 8,
    MESSAGE_SEPARATOR_CHAR: "\x08",
    EMPTY_FIELD_CHAR: "\x03",
    EMPTY_FIELD_STRING: "\x03",
    LIST_DELIMITER: 6,
    LIST_DELIMITER_CHAR: "\x06",
    LIST_DELIMITER_STRING: "\x06",
  }),
]);

const commandLoad = (name, category): Row => [
  `I${name.slice(1)}`,
  name,
  () => {
    const load = new TopicMessage(MessageType.COMMAND_TOPIC_LOAD, "t")
      .addFixedHeader(category)
      .addFixedHeader("x");
    same([acked()[name], received(load)[name]], [false, true]);
    same(
      [
        Object.assign(acked(), { [name]: true }).duplicate()[name],
        Object.assign(load, { [name]: false })[name],
      ],
      [true, false],
    );
  },
];

walk("DeltaMessageAck", [
  ...headerRows(acked, MessageType.DELTA_ACK_REQUIRED, ["a/b", "7"]),
  ...dataRows(acked),
  ...frameRows(acked),
  [
    "DeltaMessageAck(ByteBuffer)",
    "messageFromFrame(decodeFrame(…))",
    () => expect(received(acked())).toBeInstanceOf(DeltaMessageAck),
  ],
  [
    "DeltaMessageAck(IExternalMessage)",
    "messageFromFrame",
    () => same(messageFromFrame(acked().toFrame()).ackId, "7"),
  ],
  [
    "DeltaMessageAck(string)",
    "new DeltaMessageAck(topic, ackId)",
    () => same([acked().ackId, new DeltaMessageAck("7").topicName], ["7", "7"]),
    DIFFERS,
  ],
  [
    "TopicMessageImpl(IExternalMessage)",
    "messageFromFrame",
    () => same(messageFromFrame(acked().toFrame()).topicName, "a/b"),
  ],
  [
    "TopicMessageImpl(byte, TopicMessageImpl, List)",
    "setHeaders and setBodyFromMessage",
    () => {
      const message = new TopicMessage(20, "t").setHeaders("more").setBodyFromMessage(acked().put("x"));
      same([message.getAllHeaders(), message.asString()], [["t", "more"], "x"]);
    },
  ],
  [
    "TopicMessageImpl(byte, int, TopicAliasMap, string[])",
    "addFixedHeader",
    () => same(new TopicMessage(36, "t", 4).addFixedHeader("O").fixedHeaders, ["t", "O"]),
  ],
  [
    "TopicMessageImpl(byte, string, int, TopicAliasMap)",
    "new TopicMessage(type, topic, capacity)",
    () => same(new TopicMessage(21, "t", 4).capacity(), 4),
  ],
  [
    "TopicMessageImpl(byte, string, TopicAliasMap)",
    "new TopicMessage(type, topic)",
    () => {
      same(new TopicMessage(21, "t").topicName, "t");
      throws("ILLEGAL_ARGUMENT", () => new TopicMessage(MessageType.CLOSE, "t"));
    },
  ],
  ["TopicMessageImpl(byte, ByteBuffer, IMessageHeaderTransformer)", "the aliases of decodeFrame", aliased],
  [
    "TopicMessageImpl(byte, string, DataMessageImpl)",
    "setBodyFromMessage",
    () => same(new TopicMessage(21, "t").setBodyFromMessage(plain().put("x")).put("y").asString(), "xy"),
  ],
  ["SetFixedHeaders(TopicAliasMap, string[])", "the aliases of toFrame", aliased],
  ["SetTopicHeader", "the aliases of toFrame", aliased],
  [
    "convertToTopicMessage",
    "convertToTopicMessage",
    () => {
      const message = received(acked().put("x")).convertToTopicMessage();
      same([message.messageType, message.pendingAckId, message.asString()], [MessageType.DELTA, "7", "x"]);
    },
  ],
  ...["Duplicate", "CreateDuplicateMessage"].map(
    (name): Row => [
      name,
      "duplicate",
      () => {
        const message = Object.assign(acked(9).setHeaders("h").put("x").setEncoding(2), {
          ackTimeout: 5,
          topicNumber: 3,
        });
        const copy = message.duplicate();
        same(
          [copy.constructor, copy.getBufferForWriting(), copy.capacity(), copy.ackTimeout, copy.topicNumber],
          [DeltaMessageAck, message.getBufferForWriting(), 9, 5, 3],
        );
        same(
          [copy.put("y").asString(), copy.rewind().put("z").asString(), message.asString()],
          ["xy", "zy", "x"],
        );
      },
    ],
  ),
  ["IsTopicMessage", "isTopicMessage", () => same(acked().isTopicMessage(), true)],
  [
    "IsAckRequired",
    "isAckRequired",
    () => same([acked().isAckRequired(), new DeltaMessage("t").isAckRequired()], [true, false]),
  ],
  [
    "IsFor",
    "isFor",
    () =>
      same(
        ["a/b", "a/", "a/.", "a", "c/"].map((pattern) => acked().isFor(pattern)),
        [true, true, true, false, false],
      ),
  ],
  [
    "IsForTopic",
    "isForTopic",
    () =>
      same(
        ["a/b", "a", "a/."].map((name) => acked().isForTopic(name)),
        [true, false, false],
      ),
  ],
  [
    "SetAckRequired",
    "setAckRequired",
    () => {
      const message = new DeltaMessage("t");
      same(message.setAckRequired(), received(message).ackId);
      expect(new DeltaMessage("t").setAckRequired()).not.toBe(message.ackId);
    },
  ],
  [
    "AckRequired",
    "ackRequired",
    () =>
      same(
        [acked().ackRequired, received(Object.assign(acked(), { ackRequired: false })).ackRequired],
        [true, false],
      ),
  ],
  ["AckId", "ackId", () => same(received(Object.assign(acked(), { ackId: "9" })).ackId, "9")],
  ["GetAckId", "ackId", () => same([acked().ackId, new DeltaMessage("t").ackId], ["7", null])],
  [
    "AckTimeout",
    "ackTimeout",
    () => {
      same(Object.assign(acked(), { ackTimeout: 50 }).ackTimeout, 50);
      throws("ILLEGAL_ARGUMENT", () => Object.assign(acked(), { ackTimeout: -1 }));
    },
  ],
  [
    "IsAckPending",
    "isAckPending",
    () => same([acked().isAckPending, acked().convertToTopicMessage().isAckPending], [false, true]),
  ],
  [
    "PendingAckId",
    "pendingAckId",
    () => same(Object.assign(acked().convertToTopicMessage(), { pendingAckId: null }).isAckPending, false),
  ],
  ["TopicName", "topicName", () => same(received(acked()).topicName, "a/b")],
  [
    "SetTopicName",
    "topicName",
    () => same(received(Object.assign(acked(), { topicName: "c" })).topicName, "c"),
  ],
  [
    "TopicNumber",
    "topicNumber",
    () => same(Object.assign(acked(), { topicNumber: 4 }).convertToTopicMessage().topicNumber, 4),
  ],
  ["IsDelta", "isDelta", () => same([acked().isDelta, new TopicLoadMessage("t").isDelta], [true, false])],
  [
    "IsTopicLoad",
    "isTopicLoad",
    () => same([acked().isTopicLoad, new TopicLoadMessage("t").isTopicLoad], [false, true]),
  ],
  [
    "IsFetchReply",
    "isFetchReply",
    () => same([acked().isFetchReply, new FetchReplyMessage("t").isFetchReply], [false, true]),
  ],
  commandLoad("isServiceLoad", CommandCategory.SERVICE),
  commandLoad("isPagedLoad", CommandCategory.PAGED),
  commandLoad("isTopicNotifyLoad", CommandCategory.TOPIC_NOTIFY),
]);
