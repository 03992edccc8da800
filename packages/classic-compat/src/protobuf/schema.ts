import { InvalidDataError, proxySafe, SchemaParseError } from "@effuse/errors";
import { textOfFile } from "@effuse/record-codec";
import type { Field, INamespace, Root, Type } from "protobufjs";
import { isBytes } from "../bytes.js";
import { messageOf, quote } from "../errors.js";
import { protobuf } from "../protobufjs.js";
import { checkObject } from "./check.js";
import { messageTypeOf, type ProtobufObject } from "./model.js";

/** A file as text, or as UTF-8 or UTF-16 bytes. */
export type ProtoFile = string | Uint8Array;

/** The bytes of a `FileDescriptorSet`, as `protoc -o` writes them, or a protobufjs JSON descriptor or root. */
export type ProtoDescriptor = Uint8Array | object;

export function rootOfSource(source: ProtoFile, imports: Readonly<Record<string, ProtoFile>>): Root {
  const root = new protobuf.Root();
  const seen = new Set<string>();
  const add = (file: ProtoFile): void => {
    for (const name of protobuf.parse(textOfFile(file), root, { keepCase: true }).imports ?? []) {
      if (seen.has(name)) continue;
      seen.add(name);
      const builtIn = protobuf.common.get(name)?.nested;
      if (Object.hasOwn(imports, name)) add(imports[name]);
      else if (builtIn) root.addJSON(builtIn);
      // This one only lets a file declare options, which say nothing about the bytes.
      else if (name !== "google/protobuf/descriptor.proto")
        throw new Error(`give the import ${quote(name)} too`);
    }
  };
  add(source);
  return root;
}

export function rootOfDescriptor(descriptor: ProtoDescriptor): Root {
  if (isBytes(descriptor)) return protobuf.Root.fromDescriptor(descriptor, { keepCase: true });
  // A copy, because the schema changes its root.
  return protobuf.Root.fromJSON(JSON.parse(JSON.stringify(descriptor)) as INamespace);
}

/** One message type, with the means to turn plain objects into its bytes and back. */
export class ProtocolBufferSchema {
  /** The full name of the message, without a leading dot. */
  readonly messageName: string;
  /** @internal */
  readonly type: Type;
  /** @internal */
  readonly implicit = new Set<Field>();

  /** @internal */
  constructor(load: () => Root, messageName: string) {
    proxySafe(this);
    try {
      this.type = load().lookupType(messageName);
      this.#trackPresence();
    } catch (cause) {
      throw new SchemaParseError(`Cannot load message ${quote(messageName)}: ${messageOf(cause)}`, { cause });
    }
    this.messageName = this.type.fullName.slice(1);
  }

  /** Writes the fields that `object` has, even those at zero. Throws a `SchemaViolationError` if it does not fit. */
  encode(object: object): Uint8Array {
    checkObject(this.type, object);
    return new Uint8Array(this.type.encode(this.type.fromObject(object)).finish());
  }

  /** The fields that are present in `bytes`. Fields that the schema does not know are left out. */
  decode(bytes: Uint8Array): ProtobufObject {
    try {
      // A copy, because bytes fields are views of what is decoded.
      return this.type.toObject(this.type.decode(new Uint8Array(bytes)), { longs: BigInt });
    } catch (cause) {
      throw new InvalidDataError(`The data is not a ${this.messageName}: ${messageOf(cause)}`, { cause });
    }
  }

  /** proto3 drops a field that is zero, but a delta must be able to say that a field has become zero. */
  #trackPresence(): void {
    this.type.root.resolveAll();
    const types = new Set([this.type]);
    for (const type of types) {
      for (const field of type.fieldsArray) {
        const nested = messageTypeOf(field);
        if (nested) types.add(nested);
        else if (!field.repeated && !field.map && !field.hasPresence) {
          this.implicit.add(field);
          Object.defineProperty(field, "hasPresence", { value: true });
        }
      }
    }
  }
}
