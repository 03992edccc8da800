import { EffuseError, IllegalArgumentError, type WireCode } from "@effuse/errors";
import type { Codec, ValueOf } from "./codec.js";
import { PreEncoded } from "./pre-encoded.js";
import type { ReadLimits } from "./reader.js";

/** @inline */
type Fields = Record<string, Codec<unknown>>;
export type Struct<F extends Fields> = { [Name in keyof F]: ValueOf<F[Name]> };
/** @inline */
type Cases = Record<string, readonly [code: number, fields: Fields]>;
export type Variant<C extends Cases> = { [Kind in keyof C]: { kind: Kind } & Struct<C[Kind][1]> }[keyof C];

export const nothing: Codec<void> = { write() {}, read() {} };
export const u8: Codec<number> = { write: (output, value) => output.u8(value), read: (input) => input.u8() };
export const v32: Codec<number> = {
  write: (output, value) => output.v32(value),
  read: (input) => input.v32(),
};
export const v64: Codec<number> = {
  write: (output, value) => output.v64(value),
  read: (input) => input.v64(),
};

export const bool: Codec<boolean> = {
  write: (output, value) => output.u8(value ? 1 : 0),
  read: (input) => input.u8() !== 0,
};

/** Reads a view of the message, which keeps the whole network buffer alive: copy what is kept. */
export const bytes: Codec<Uint8Array> = {
  write: (output, value) => output.bytes(value),
  read: (input) => input.bytes(),
};

export const text: Codec<string> = {
  write(output, value) {
    if (typeof value !== "string") throw new IllegalArgumentError(`Expected a string, not ${typeof value}`);
    output.text(value);
  },
  read: (input) => input.text(),
};

/** Text that the reader refuses, before decoding it, when it is longer than one of its limits. */
export function limitedText(
  what: string,
  limit: keyof ReadLimits,
  code: WireCode = "INVALID_DATA",
): Codec<string> {
  return {
    write: text.write,
    read(input) {
      const length = input.count();
      const most = input.limits?.[limit] ?? length;
      if (length <= most) return input.text(length);
      throw new EffuseError(code, `The ${what} is ${length} bytes long; ${limit} is ${most}`);
    },
  };
}

export function optional<T>(item: Codec<T>): Codec<T | undefined> {
  return {
    write(output, value) {
      bool.write(output, value !== undefined);
      if (value !== undefined) item.write(output, value);
    },
    read: (input) => (bool.read(input) ? item.read(input) : undefined),
  };
}

export function list<T>(item: Codec<T>): Codec<readonly T[]> {
  return {
    item,
    write(output, values) {
      if (values instanceof PreEncoded) return values.writeTo(output);
      output.v32(values.length);
      for (const value of values) item.write(output, value);
    },
    read(input) {
      const values: T[] = [];
      for (let left = input.items(); left > 0; left--) values.push(item.read(input));
      return values;
    },
  };
}

/** Keys are users' text, so they go in a Map, where `__proto__` is a key like any other. */
export function map<T>(item: Codec<T>): Codec<ReadonlyMap<string, T>> {
  return {
    item,
    write(output, entries) {
      if (entries instanceof PreEncoded) return entries.writeTo(output);
      output.v32(entries.size);
      for (const [key, value] of entries) {
        text.write(output, key);
        item.write(output, value);
      }
    },
    read(input) {
      const entries = new Map<string, T>();
      for (let left = input.items(); left > 0; left--) entries.set(input.key(), item.read(input));
      return entries;
    },
  };
}

/** Key order is wire order. */
export function struct<F extends Fields>(fields: F): Codec<Struct<F>> {
  const names = Object.keys(fields);
  const codecs = Object.values(fields);
  return {
    fields,
    write(output, value) {
      for (let index = 0; index < names.length; index++) codecs[index].write(output, value[names[index]]);
    },
    read(input) {
      const value: Record<string, unknown> = {};
      for (let index = 0; index < names.length; index++) value[names[index]] = codecs[index].read(input);
      return value as Struct<F>;
    },
  };
}

/** One byte that stands for a name. */
export function enumeration<Name extends string>(codes: Readonly<Record<Name, number>>): Codec<Name> {
  const names = new Map(Object.entries<number>(codes).map(([name, code]) => [code, name as Name]));
  return {
    write(output, name) {
      if (!Object.hasOwn(codes, name)) {
        throw new IllegalArgumentError(`Expected one of ${[...names.values()].join(", ")}, not ${name}`);
      }
      output.u8(codes[name]);
    },
    read(input) {
      const code = input.u8();
      return names.get(code) ?? input.fail(`${code} is not a known code`);
    },
  };
}

/** One byte that says which fields follow. Values carry the case's name as `kind`. */
export function variant<const C extends Cases>(cases: C): Codec<Variant<C>> {
  const entries = Object.entries(cases);
  const kinds = enumeration(Object.fromEntries(entries.map(([kind, [code]]) => [kind, code])));
  const bodies = Object.fromEntries(entries.map(([kind, [, fields]]) => [kind, struct(fields)]));
  return {
    write(output, value) {
      kinds.write(output, value.kind as string);
      bodies[value.kind as string].write(output, value);
    },
    read(input) {
      const kind = kinds.read(input);
      const value = bodies[kind].read(input);
      value.kind = kind;
      return value as Variant<C>;
    },
  };
}

/** A codec that contains itself, to a bounded depth. */
export function recursive<T>(what: string, define: (self: Codec<T>) => Codec<T>): Codec<T> {
  const self: Codec<T> = {
    write: (output, value) => body.write(output, value),
    read(input) {
      const most = input.limits?.maxExpressionDepth ?? 64;
      if (++input.depth > most) {
        throw new EffuseError(
          "INVALID_DATA",
          `The ${what} is nested too deeply; maxExpressionDepth is ${most}`,
        );
      }
      input.makes?.(1);
      const value = body.read(input);
      input.depth--;
      return value;
    },
  };
  const body = define(self);
  return self;
}
