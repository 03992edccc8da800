/** @module @effuse/classic-compat */

export { SchemaViolationError as MetadataViolationError } from "@effuse/errors";
export {
  applyRecordDelta,
  type Charset,
  createRecordDelta,
  DataRecord,
  EMPTY_FIELD,
  EMPTY_FIELD_CHAR,
  EMPTY_FIELD_STRING,
  FIELD_DELIMITER,
  FIELD_DELIMITER_CHAR,
  FIELD_DELIMITER_STRING,
  FIELD_MU,
  LIST_DELIMITER,
  LIST_DELIMITER_CHAR,
  LIST_DELIMITER_STRING,
  RECORD_DELIMITER,
  RECORD_DELIMITER_CHAR,
  RECORD_DELIMITER_STRING,
  RECORD_MU,
  Record,
  RecordBuilder,
  RecordContentBuilder,
  RecordContentReader,
  type StructuredReader,
} from "@effuse/record-codec";
export {
  AbstractCustomTopicDataHandler,
  CustomTopicData,
  type CustomTopicDataHandler,
} from "./data/custom.js";
export type { DataLock } from "./data/lock.js";
export { type ProtobufUpdate, ProtocolBufferTopicData } from "./data/protobuf.js";
export type { PublishingTopicData } from "./data/publishing.js";
export { RecordTopicData, type RecordTopicOptions } from "./data/record.js";
export type { TopicData, TopicDataType, TopicOutlet } from "./data/topic-data.js";
export { LockTimeoutError, MessageFullError } from "./errors.js";
export { TopicAliasMap } from "./frames/aliases.js";
export { decodeBatch, decodeFrame, encodeFrame } from "./frames/codec.js";
export { Capabilities, MessageEncoding } from "./frames/encodings.js";
export type { Frame, FrameInput, Framing } from "./frames/frame.js";
export { DptDecoder, type DptDecoderOptions } from "./frames/stream-decoder.js";
export {
  MESSAGE_DELIMITER,
  MESSAGE_DELIMITER_CHAR,
  MESSAGE_SEPARATOR,
  MESSAGE_SEPARATOR_CHAR,
  MessageType,
} from "./frames/types.js";
export type { AckOutcome } from "./live/acks.js";
export {
  type Page,
  type PagedSubscriber,
  type PagedSubscriberEvents,
  subscribePaged,
} from "./live/paged-subscriber.js";
export {
  type ClassicPublisher,
  type PublisherCloseReason,
  type PublisherEvents,
  type PublishOptions,
  publish,
} from "./live/publisher.js";
export type { PublisherSession, SessionOptions, SubscriberSession } from "./live/session.js";
export {
  type ClassicSubscriber,
  type SubscribeOptions,
  type SubscriberEvents,
  subscribe,
} from "./live/subscriber.js";
export { DataMessage, MessagePriority } from "./messages/data-message.js";
export {
  DeltaMessage,
  DeltaMessageAck,
  FetchReplyMessage,
  messageFromFrame,
  TopicLoadMessage,
  TopicLoadMessageAck,
} from "./messages/kinds.js";
export type { MessageReader } from "./messages/reader.js";
export { CommandCategory, TopicMessage } from "./messages/topic-message.js";
export type { DataInput, FieldInput } from "./messages/writer.js";
export {
  type CustomFieldHandler,
  type FieldValue,
  MField,
  type MFieldOptions,
  type MFieldType,
} from "./metadata/field.js";
export type { Multiplicity } from "./metadata/multiplicity.js";
export { MContent, MRecord, type RecordInput } from "./metadata/record.js";
export { StructuredBuilder, StructuredRecord } from "./metadata/structured.js";
export { type CustomFieldHandlers, type Metadata, metadataToXml, parseMetadata } from "./metadata/xml.js";
export { type OrderKey, orderBy } from "./paged/ordering.js";
export {
  Duplicates,
  type LineComparator,
  type PagedOptions,
  PagedRecordTopicData,
} from "./paged/paged-data.js";
export type { PagedView, PageNotification, PageRequest, PageStatus } from "./paged/view.js";
export {
  type ProtocolBufferAttributes,
  ProtocolBufferTopicDetails,
  ProtocolBufferTopicDetailsBuilder,
} from "./protobuf/details.js";
export { TopicDetails } from "./protobuf/level.js";
export type { ProtobufObject } from "./protobuf/model.js";
export type { ProtocolBufferSchema, ProtoDescriptor, ProtoFile } from "./protobuf/schema.js";
