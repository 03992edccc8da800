import { MContent, MessageEncoding, MField, MRecord, Record } from "@effuse/client/classic";
import { DIFFERS, type Row, same, throws } from "./walk.js";

export const text = (bytes) => Buffer.from(bytes).toString("latin1");
const bytes = (string) => Uint8Array.from(Buffer.from(string, "latin1"));
const pair = new MRecord("pair", [MField.string("key"), MField.integer("count")]);
const at = (message, position) => Object.assign(message, { position });
const asLists = (records) => records.map((record) => record.fields());

/** The members that put and read a message's data. `make(capacity?)` gives an empty message of the page's class. */
export function dataRows(make): Row[] {
  const holding = (data) => make().put(data).rewind();
  const written = (message) => text(message.asBytes());
  const packed = () => holding("abc".repeat(100)).setEncoding(MessageEncoding.COMPRESSED);
  return [
    [
      "Capacity",
      "capacity",
      () => {
        same(make(3).put("abc").capacity(), 3);
        throws("MESSAGE_FULL", () => make(3).put("abcd"));
      },
    ],
    [
      "Available",
      "available",
      () => {
        same(make(10).put("é").available(), 8);
        same(Object.assign(make(10), { isLocked: true }).available(), 0);
      },
    ],
    ["Length", "length", () => same(make().setHeaders("h").put("é").length, 2)],
    [
      "Remaining",
      "remaining",
      () => same([holding("abc").remaining, at(holding("abc"), 2).remaining], [3, 1]),
    ],
    [
      "HasRemaining",
      "hasRemaining",
      () => same([holding("a").hasRemaining, make().put("a").hasRemaining], [true, false]),
    ],
    [
      "Rewind",
      "rewind",
      () => {
        const message = make().put("abc").rewind();
        same([message.position, message.length, message.nextString()], [0, 3, "abc"]);
      },
    ],
    ["BufferPosition()", "position", () => same(make().put("abc").position, 3)],
    [
      "BufferPosition(int)",
      "position",
      () => {
        same(at(holding("abc"), 2).nextString(), "c");
        throws(
          "OUT_OF_BOUNDS",
          () => at(holding("abc"), 4),
          () => at(holding("abc"), -1),
        );
      },
    ],
    [
      "Put(ByteBuffer)",
      "put",
      () => same(written(make().put(new DataView(bytes("abcd").buffer, 1, 2))), "bc"),
    ],
    [
      "Put(byte)",
      "put",
      () => {
        same(written(at(holding("abc"), 1).put(255)), "a\xffc");
        throws("ILLEGAL_ARGUMENT", () => make().put(256));
      },
    ],
    ["Put(byte[])", "put", () => same(written(at(holding("abc"), 2).put(bytes("XY"))), "abXY")],
    [
      "Put(string[])",
      "put",
      () => {
        const message = at(holding("abcd"), 1).put("X", "Y");
        same([written(message), message.position], ["aXYd", 3]);
        const full = at(make(4).put("abcd"), 3);
        throws("MESSAGE_FULL", () => full.put("XY"));
        same([written(full), full.position], ["abcd", 3]);
      },
    ],
    [
      "Put(IDataMessage)",
      "put",
      () => {
        const [source, message] = [at(holding("XY"), 1), at(holding("abcd"), 1)];
        same([written(message.put(source)), message.position, source.position], ["aXYd", 3, 1]);
      },
    ],
    [
      "PutRecord(string[])",
      "putRecord",
      () => {
        same(written(make().putRecord("a", "b").putRecord("c")), "a\x02b\x01c");
        same(written(make().put("a\x01").putRecord("b")), "a\x01b");
        same(written(at(holding("a\x01b\x01c"), 2).putRecord("X")), "a\x01X\x01c");
      },
    ],
    [
      "PutRecord(byte[])",
      "putRecord",
      () => same(written(make().put("a").putRecord(bytes("\xff"), bytes("b"))), "a\x01\xff\x02b"),
    ],
    [
      "PutRecords(Record[])",
      "putRecords",
      () => {
        same(
          written(make().put("x").putRecords(Record.of("a", "b"), null, Record.of("c"))),
          "x\x01a\x02b\x01\x01c",
        );
        same(make().putRecords().length, 0);
      },
    ],
    [
      "PutRecords(List)",
      "putRecords",
      () => same(written(make().putRecords([Record.of("a"), Record.of("b")])), "a\x01b"),
    ],
    [
      "PutFields(string[])",
      "putFields",
      () => {
        const after = (data) => written(make().put(data).putFields(["b", "c"]));
        same(["a", "a\x01", "a\x02"].map(after), ["a\x02b\x02c", "a\x01b\x02c", "a\x02b\x02c"]);
        same(written(at(holding("a\x02b\x02c"), 1).putFields("X")), "a\x02X\x02c");
        same(make().putFields("a", "").putFields("b").asFields(), ["a", "", "b"]);
      },
      DIFFERS,
    ],
    [
      "PutFields(byte[])",
      "putFields",
      () => same(written(make().put("a").putFields(bytes("\xff"), null, bytes("b"))), "a\x02\xff\x02\x02b"),
    ],
    [
      "PutObject",
      "putObject",
      () => {
        const message = make()
          .put("x")
          .putObject({ a: [1] });
        same([at(message, 1).nextObject(), written(make().putObject("a"))], [{ a: [1] }, "aa"]);
      },
      DIFFERS,
    ],
    ["AsString", "asString", () => same(make().put("é", "b").asString(), "éb")],
    [
      "AsBytes",
      "asBytes",
      () => {
        const message = make().put("ab");
        message.asBytes().fill(0);
        same(message.asBytes(), bytes("ab"));
      },
    ],
    [
      "AsByteBuffer",
      "asByteBuffer",
      () => {
        const message = at(packed(), 1);
        message.asByteBuffer().setUint8(0, 0);
        same(
          [message.asByteBuffer().getUint8(0), message.asByteBuffer().byteLength, message.position],
          [97, 300, 1],
        );
      },
    ],
    [
      "AsFields",
      "asFields",
      () => {
        const message = at(holding("a\x02\x02b"), 1);
        same([message.asFields(), message.position, holding("ab").asFields()], [["a", "", "b"], 1, ["ab"]]);
      },
    ],
    [
      "AsRecords()",
      "asRecords",
      () => {
        const message = at(holding("a\x02b\x01c"), 1);
        same(
          [asLists(message.asRecords()), message.position, asLists(holding("ab").asRecords())],
          [[["a", "b"], ["c"]], 1, [["ab"]]],
        );
      },
    ],
    [
      "AsRecords(IMRecord)",
      "asRecords",
      () => {
        for (const metadata of [pair, new MContent("m", [pair])]) {
          same(
            holding("a\x021\x01b\x022")
              .asRecords(metadata)
              .map((record) => record.getField("count")),
            ["1", "2"],
          );
        }
        throws("ILLEGAL_ARGUMENT", () =>
          holding("a").asRecords(new MContent("m", [pair, new MRecord("other", pair.fields)])),
        );
      },
    ],
    [
      "NextByte()",
      "nextByte",
      () => {
        const message = holding("ab");
        same([message.nextByte(), message.nextByte()], [97, 98]);
        throws("OUT_OF_BOUNDS", () => message.nextByte());
      },
    ],
    [
      "NextBytes(byte[])",
      "nextBytes",
      () => {
        const [message, destination] = [holding("abc"), new Uint8Array(2)];
        message.nextBytes(destination);
        throws("OUT_OF_BOUNDS", () => message.nextBytes(destination));
        same([text(destination), message.position], ["ab", 2]);
      },
    ],
    [
      "NextField()",
      "nextField",
      () => {
        const message = holding("a\x02b\x01c");
        same(
          [
            message.nextField(),
            message.position,
            message.nextField(),
            message.nextField(),
            message.nextField(),
          ],
          ["a", 2, "b", "c", null],
        );
      },
    ],
    [
      "NextRecord()",
      "nextRecord",
      () => {
        const message = holding("a\x02b\x01c");
        same(
          [message.nextRecord(), message.position, message.nextRecord(), message.nextRecord()],
          [Record.of("a", "b"), 4, Record.of("c"), null],
        );
      },
    ],
    [
      "NextRecord(IMRecord)",
      "nextRecord",
      () => {
        const message = holding("a\x027");
        same([message.nextRecord(pair).getField("count"), message.nextRecord(pair)], ["7", null]);
      },
    ],
    ["NextByte(ByteBuffer)", "reader.nextByte", () => same(make().put("a").reader.nextByte(), 97)],
    [
      "NextBytes(ByteBuffer, byte[])",
      "reader.nextBytes",
      () => same(text(make().put("abc").reader.nextBytes(new Uint8Array(2))), "ab"),
    ],
    [
      "NextField(ByteBuffer)",
      "reader.nextField",
      () => same(make().putFields("a", "b").reader.nextField(), "a"),
    ],
    [
      "NextRecord(ByteBuffer, IMRecord)",
      "reader.nextRecord",
      () => same(make().putFields("a", 7).reader.nextRecord(pair).getField("key"), "a"),
    ],
    ["GetBufferForReading", "reader", () => same(make().setHeaders("h").put("ab").reader.nextString(), "ab")],
    [
      "Reader",
      "reader",
      () => {
        const message = at(holding("abc"), 1);
        same([message.reader.nextString(), message.reader.nextByte(), message.position], ["abc", 97, 1]);
      },
    ],
    [
      "InputStream",
      "inputStream",
      async () => same(await new Response(at(holding("abc"), 1).inputStream).text(), "bc"),
    ],
    [
      "OutputStream",
      "outputStream",
      async () => {
        const message = at(holding("abcd"), 1);
        await message.outputStream.getWriter().write(bytes("XY"));
        same(written(message), "aXYd");
      },
    ],
    ["InternalBuffer", "internalBuffer", () => same(text(make().put("ab").internalBuffer), "ab")],
    [
      "Charset",
      "charset",
      () => {
        const message = Object.assign(make(), { charset: "ISO-8859-1" }).put("é");
        same(
          [make().charset, message.charset, written(message), message.asString()],
          ["UTF-8", "ISO-8859-1", "\xe9", "é"],
        );
      },
    ],
    [
      "Dispose",
      "dispose",
      () => {
        const message = holding("a");
        message.dispose();
        same([message.length, message.available()], [0, 0]);
      },
    ],
  ];
}
