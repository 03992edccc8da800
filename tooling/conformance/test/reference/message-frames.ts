import { inflateSync } from "node:zlib";
import { Capabilities, DataMessage, decodeBatch, decodeFrame, MessageEncoding } from "@effuse/client/classic";
import { expect } from "vitest";
import { text } from "./message-data.js";
import { DIFFERS, type Row, same, throws } from "./walk.js";

/** The members that encode a message and write it out. `make` gives an empty message of the page's class. */
export function frameRows(make): Row[] {
  const holding = (data) => make().put(data);
  const packed = () => holding("abc".repeat(100)).setEncoding(MessageEncoding.COMPRESSED);
  return [
    [
      "SetEncoding",
      "setEncoding",
      () => {
        same(text(inflateSync(packed().toFrame().body)), "abc".repeat(100));
        same(text(holding("abc").setEncoding(MessageEncoding.BASE64).toFrame().body), "YWJj");
        throws("UNSUPPORTED", () => make().setEncoding(MessageEncoding.ENCRYPTED));
      },
      DIFFERS,
    ],
    ["TheEncoding", "encoding", () => same([make().encoding, packed().encoding], [0, 2])],
    [
      "Encode",
      "encode",
      () => {
        const message = packed();
        same([holding("a").encode(), message.encode(), message.encode()], [false, true, true]);
      },
    ],
    [
      "Decode",
      "decode",
      () => {
        for (const keepEncoded of [true, false]) {
          const message = packed();
          const frame = message.getBufferForWriting();
          message.decode(keepEncoded);
          same([message.asString(), message.getBufferForWriting()], ["abc".repeat(100), frame]);
        }
      },
    ],
    [
      "SetBodyFromMessage",
      "setBodyFromMessage",
      () => {
        const message = make().setBodyFromMessage(packed());
        same([message.length, message.encoding], [300, 2]);
        throws("ILLEGAL_STATE", () => message.setBodyFromMessage(new DataMessage(21)));
      },
    ],
    ["Size", "size", () => same(packed().size(), packed().getBufferForWriting(Capabilities.NONE).length)],
    [
      "GetMessageLength",
      "getMessageLength",
      () => {
        same(packed().getMessageLength(), packed().getBufferForWriting().length);
        expect(packed().getMessageLength()).toBeLessThan(300);
      },
    ],
    [
      "GetBufferForWriting",
      "getBufferForWriting",
      () => {
        const encodingFor = (capabilities) =>
          decodeFrame(packed().getBufferForWriting(capabilities), "dpt").encoding;
        same([null, Capabilities.COMPRESSION, Capabilities.BASE64].map(encodingFor), [0x22, 0x22, 0]);
      },
    ],
    [
      "WriteToHttpBuffer",
      "writeToHttpBuffer",
      () => {
        const buffer = new Uint8Array(64);
        const end = holding("b").writeToHttpBuffer(buffer, holding("a").writeToHttpBuffer(buffer));
        same(
          decodeBatch(buffer.subarray(0, end)).map(({ body }) => text(body)),
          ["a", "b"],
        );
        throws("OUT_OF_BOUNDS", () => holding("a").writeToHttpBuffer(new Uint8Array(2)));
      },
    ],
    [
      "Write(ByteBuffer, ConnectionCapabilities)",
      "writeToBuffer",
      () => {
        const buffer = new Uint8Array(400);
        const end = packed().writeToBuffer(buffer, 3, Capabilities.NONE);
        same(decodeFrame(buffer.subarray(3, end), "dpt").body.length, 300);
      },
    ],
    ...["SslStream", "ClientSocket"].flatMap((sink): Row[] => [
      [
        `Write(${sink})`,
        "write",
        () => same(packed().write({ write: (frame) => decodeFrame(frame, "dpt").encoding }), 0x22),
      ],
      [
        `Write(${sink}, ConnectionCapabilities)`,
        "write",
        async () =>
          same(
            await packed().write(
              { write: async (frame) => decodeFrame(frame, "dpt").encoding },
              Capabilities.NONE,
            ),
            0,
          ),
      ],
    ]),
  ];
}
