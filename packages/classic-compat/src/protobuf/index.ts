// An entry of its own gives protobufjs a chunk of its own, which bundlers drop unless these names are used.

export {
  type ProtocolBufferAttributes,
  ProtocolBufferTopicDetails,
  ProtocolBufferTopicDetailsBuilder,
} from "./details.js";
export type { ProtobufObject } from "./model.js";
export type { ProtocolBufferSchema, ProtoDescriptor, ProtoFile } from "./schema.js";
