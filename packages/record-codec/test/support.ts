import fc from "fast-check";

export const hex = (bytes) => Buffer.from(bytes).toString("hex");
export const fromHex = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));

// The awkward cases are empty records, empty fields, reserved bytes, and text of every UTF-8 width.
const unit = fc.constantFrom("a", "b", "\0", "é", "€", "😀", "\ufeff", "\x03", "\x04", "\x05", "\x06");
const field = fc.oneof(
  { weight: 9, arbitrary: fc.string({ unit, maxLength: 2 }) },
  { weight: 1, arbitrary: fc.string({ minLength: 60, maxLength: 70 }) },
);

const isOnly = (fields, text) => fields.length === 1 && fields[0] === text;
export const isWritable = (records) =>
  !records.some((fields) => isOnly(fields, "\x05")) && !(records.length === 1 && isOnly(records[0], "\x04"));

export const anyRecords = fc.array(fc.array(field, { maxLength: 4 }), { maxLength: 4 });
export const records = anyRecords.filter(isWritable);

/** Bytes with a few of them overwritten, inserted or removed, or with the end cut off. */
export const mutated = (valid) =>
  fc
    .tuple(
      valid,
      fc.array(
        fc.tuple(
          fc.nat(),
          fc.constantFrom(0, 1, Infinity),
          fc.array(fc.oneof(fc.nat(6), fc.nat(255)), { maxLength: 2 }),
        ),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([original, edits]) => {
      const bytes = [...original];
      for (const [at, removed, inserted] of edits)
        bytes.splice(at % (bytes.length + 1), removed, ...inserted);
      return new Uint8Array(bytes);
    });
