import {
  DataMessage,
  decodeFrame,
  MessagePriority,
  MessageType,
  messageFromFrame,
} from "@effuse/client/classic";
import { expect } from "vitest";
import { DIFFERS, type Row, same, throws } from "./walk.js";

/** A message as its receiver gets it. */
export const received = (message, aliases?) =>
  messageFromFrame(decodeFrame(message.getBufferForWriting(), "dpt", aliases));

/**
 * The members about a message's headers and identity.
 *
 * @param make - Gives an empty message of the page's class.
 * @param fixed - The fixed headers that it has.
 */
export function headerRows(make, type: number, fixed: string[]): Row[] {
  const headerLength = 7 + fixed.join().length;
  const blank = () => new DataMessage(MessageType.COMMAND);
  const setOnce = (set) => () => {
    const message = set(make());
    same(received(message).getHeaders(), ["a", "b"]);
    throws(
      "ILLEGAL_STATE",
      () => set(message),
      () => set(make().put("x")),
    );
  };
  return [
    [
      "DataMessageImpl(byte)",
      "new DataMessage(type)",
      () => {
        same([blank().messageType, blank().length], [36, 0]);
        throws("ILLEGAL_ARGUMENT", () => new DataMessage(256));
      },
    ],
    ...["long", "int"].map(
      (size): Row => [
        `DataMessageImpl(byte, ${size})`,
        "new DataMessage(type, capacity)",
        () => same(new DataMessage(21, 5).available(), 5),
      ],
    ),
    [
      "DataMessageImpl(byte, int, MessageEncodingType)",
      "setEncoding",
      () => same(new DataMessage(21, 5).setEncoding(3).encoding, 3),
    ],
    [
      "MessageImpl(byte)",
      "new DataMessage(type)",
      () => same(new DataMessage(MessageType.CLOSE).getBufferForWriting(), Uint8Array.of(0, 0, 0, 6, 29, 0)),
    ],
    ...["DataMessageImpl", "MessageImpl"].flatMap((name): Row[] => [
      [
        `${name}(IExternalMessage)`,
        "messageFromFrame",
        () => same(messageFromFrame(make().put("x").toFrame()).asString(), "x"),
      ],
      [
        `${name}(byte, ByteBuffer, IMessageHeaderTransformer)`,
        "messageFromFrame(decodeFrame(…))",
        () => {
          const buffer = make().setHeaders("h").put("x").getBufferForWriting();
          const message = messageFromFrame(decodeFrame(buffer, "dpt"));
          buffer.fill(0);
          same([message.getAllHeaders(), message.asString()], [[...fixed, "h"], "x"]);
        },
      ],
    ]),
    [
      "AddFixedHeader",
      "addFixedHeader",
      () => same(make().addFixedHeader("f").setHeaders("h").fixedHeaders, [...fixed, "f"]),
    ],
    [
      "SetFixedHeaders(string[])",
      "addFixedHeader",
      () => same(received(blank().addFixedHeader("t").addFixedHeader("O")).fixedHeaders, ["t", "O"]),
    ],
    ["SetHeaders(List)", "setHeaders", setOnce((message) => message.setHeaders(["a", "b"]))],
    ["SetHeaders(string[])", "setHeaders", setOnce((message) => message.setHeaders("a", "b"))],
    [
      "GetHeaders",
      "getHeaders",
      () => same([make().getHeaders(), make().setHeaders("a", "").getHeaders()], [[], ["a", ""]]),
    ],
    [
      "GetHeader",
      "getHeader",
      () =>
        same(
          [1, 2].map((index) => make().setHeaders("a", "b").getHeader(index)),
          ["b", null],
        ),
    ],
    ["GetAllHeaders", "getAllHeaders", () => same(make().setHeaders("h").getAllHeaders(), [...fixed, "h"])],
    ["FixedHeaders", "fixedHeaders", () => same(make().setHeaders("h").fixedHeaders, fixed)],
    [
      "GetNumberOfFixedHeaders",
      "fixedHeaders.length",
      () => same(received(make().setHeaders("h")).fixedHeaders.length, fixed.length),
    ],
    [
      "ApplyFixedHeaders",
      "messageFromFrame",
      () => throws("INVALID_DATA", () => received(blank().addFixedHeader("t"))),
    ],
    ["HasHeaders", "hasHeaders", () => same([make().hasHeaders, blank().hasHeaders], [true, false])],
    [
      "HasUserHeaders",
      "hasUserHeaders",
      () => same([make().hasUserHeaders, make().setHeaders("h").hasUserHeaders], [false, true]),
    ],
    ["SetHeaderLength", "headerLength", () => same(make().setHeaders("é").headerLength, headerLength + 3)],
    [
      "HeaderLength",
      "headerLength",
      () => {
        same(make().put("xyz").headerLength, headerLength);
        expect(() => Object.assign(make(), { headerLength: 1 })).toThrow(TypeError);
      },
      DIFFERS,
    ],
    [
      "DataPosition",
      "dataPosition",
      () => {
        const message = make().put("xyz");
        same(message.getBufferForWriting().slice(message.dataPosition), message.asBytes());
        message.dataPosition += 2;
        same(
          [message.dataPosition, message.rewind().nextString(), message.reader.nextString()],
          [headerLength + 2, "z", "z"],
        );
        throws("ILLEGAL_ARGUMENT", () => Object.assign(message, { dataPosition: -1 }));
      },
    ],
    [
      "SetMessageLengthOnWrite",
      "setMessageLengthOnWrite",
      () => {
        const message = make().put("x");
        const declared = () => Buffer.from(message.getBufferForWriting()).readUInt32BE();
        same([message.setMessageLengthOnWrite, declared()], [true, headerLength + 1]);
        message.setMessageLengthOnWrite = false;
        same([declared(), message.duplicate().setMessageLengthOnWrite], [0, false]);
      },
    ],
    [
      "MessageType",
      "messageType",
      () => same([make().messageType, Object.assign(make(), { messageType: 34 }).messageType], [type, 34]),
    ],
    [
      "Priority",
      "priority",
      () =>
        same(
          [make().priority, Object.assign(make(), { priority: 0 }).duplicate().priority],
          [MessagePriority.NORMAL, 0],
        ),
    ],
    [
      "IsExpedited",
      "isExpedited",
      () => {
        const message = Object.assign(make(), { isExpedited: true });
        same(
          [make().isExpedited, message.isExpedited, message.priority],
          [false, true, MessagePriority.HIGH],
        );
      },
    ],
    [
      "Timestamp",
      "timestamp",
      () => {
        const before = Date.now();
        expect(make().timestamp).toBeGreaterThanOrEqual(before);
        same(Object.assign(make(), { timestamp: 5 }).duplicate().timestamp, 5);
      },
    ],
    [
      "IsLocked",
      "isLocked",
      () => {
        const message = Object.assign(make(), { isLocked: true });
        throws(
          "ILLEGAL_STATE",
          () => message.put("x"),
          () => message.setHeaders("h"),
        );
        same(Object.assign(message, { isLocked: false }).put("x").length, 1);
      },
    ],
    ["IsDataMessage", "isDataMessage", () => same(make().isDataMessage(), true)],
    [
      "IsControlMessage",
      "isControlMessage",
      () =>
        same(
          [make().isControlMessage(), new DataMessage(MessageType.PING_SERVER).isControlMessage()],
          [false, true],
        ),
    ],
    [
      "CompareTo(IMessage)",
      "compareTo",
      () =>
        same(
          ["a", "b", "c"].map((data) => make().put(data).compareTo(make().put("b"))),
          [-1, 0, 1],
        ),
    ],
    [
      "CompareTo(IMessage, MessageComparator)",
      "compareTo",
      () =>
        same(
          make()
            .put("aaa")
            .compareTo(make().put("b"), (a, b) => a.length - b.length),
          2,
        ),
    ],
    [
      "Equals",
      "equals",
      () =>
        same(
          [make().put("a"), make().put("b"), make().setHeaders("h").put("a"), null].map((other) =>
            make().put("a").equals(other),
          ),
          [true, false, false, false],
        ),
    ],
    [
      "GetHashCode",
      "hashCode",
      () =>
        same(
          ["a", "b"].map((data) => make().put(data).hashCode() === make().put("a").hashCode()),
          [true, false],
        ),
    ],
    [
      "MessageDetails",
      "messageDetails",
      () => same(make().put("x").messageDetails(), `L=${headerLength + 1},T=${type},E=0`),
    ],
    [
      "ToString",
      "toString",
      () => expect(String(make().setHeaders("head").put("body"))).toMatch(/^L=.*head.*body/),
    ],
  ];
}
