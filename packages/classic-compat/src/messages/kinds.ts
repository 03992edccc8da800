import { brand, InvalidDataError } from "@effuse/errors";
import { DEFAULT_MAX_LENGTH } from "../bytes.js";
import { quote } from "../errors.js";
import { APPLIED, MessageEncoding, removeEncoding } from "../frames/encodings.js";
import type { Frame } from "../frames/frame.js";
import { layouts, MessageType } from "../frames/types.js";
import { TopicMessage } from "./topic-message.js";

/** The whole state of a topic. */
export class TopicLoadMessage extends TopicMessage {
  static {
    brand(TopicLoadMessage, "TopicLoadMessage");
  }

  constructor(topicName: string, capacity?: number) {
    super(MessageType.TOPIC_LOAD, topicName, capacity);
  }
}

/** A change to a topic. */
export class DeltaMessage extends TopicMessage {
  static {
    brand(DeltaMessage, "DeltaMessage");
  }

  constructor(topicName: string, capacity?: number) {
    super(MessageType.DELTA, topicName, capacity);
  }
}

/** The state of a topic, given to someone who has not subscribed. */
export class FetchReplyMessage extends TopicMessage {
  static {
    brand(FetchReplyMessage, "FetchReplyMessage");
  }

  constructor(topicName: string, capacity?: number) {
    super(MessageType.FETCH_REPLY, topicName, capacity);
  }
}

/** A load that requires acknowledgement. Without an id, it is given one. */
export class TopicLoadMessageAck extends TopicLoadMessage {
  static {
    brand(TopicLoadMessageAck, "TopicLoadMessageAck");
  }

  constructor(topicName: string, ackId?: string, capacity?: number) {
    super(topicName, capacity);
    this.ackId = ackId ?? this.setAckRequired();
  }
}

/** A delta that requires acknowledgement. Without an id, it is given one. */
export class DeltaMessageAck extends DeltaMessage {
  static {
    brand(DeltaMessageAck, "DeltaMessageAck");
  }

  constructor(topicName: string, ackId?: string, capacity?: number) {
    super(topicName, capacity);
    this.ackId = ackId ?? this.setAckRequired();
  }
}

function emptyMessage(type: number, topic: string, ackId: string, capacity: number): TopicMessage {
  if (type === MessageType.TOPIC_LOAD) return new TopicLoadMessage(topic, capacity);
  if (type === MessageType.DELTA) return new DeltaMessage(topic, capacity);
  if (type === MessageType.FETCH_REPLY) return new FetchReplyMessage(topic, capacity);
  if (type === MessageType.TOPIC_LOAD_ACK_REQUIRED) return new TopicLoadMessageAck(topic, ackId, capacity);
  if (type === MessageType.DELTA_ACK_REQUIRED) return new DeltaMessageAck(topic, ackId, capacity);
  return new TopicMessage(type, topic, capacity);
}

/**
 * The message in a frame that names a topic: decoded, locked, and ready to read.
 *
 * @param maxLength - The most bytes that compressed data may inflate to. The default is 16 MiB.
 */
export function messageFromFrame(frame: Frame, maxLength = DEFAULT_MAX_LENGTH): TopicMessage {
  const { type, topic, alias, ackId, headers, body } = frame;
  const { subject, moreFixed = 0 } = layouts[type] ?? {};
  if (subject !== "topic") throw new InvalidDataError(`A frame of type ${type} is not a topic message`);
  if (topic === null) {
    throw new InvalidDataError(
      `Alias ${quote(alias)} is unknown: decode the connection's frames with one TopicAliasMap`,
    );
  }
  if (headers.length < moreFixed) throw new InvalidDataError(`A frame of type ${type} lacks a fixed header`);

  const encoding = (frame.encoding % APPLIED) as MessageEncoding;
  const data = frame.encoding > APPLIED ? removeEncoding(encoding, body, maxLength) : body;
  const message = emptyMessage(type, topic, ackId ?? "", Math.max(maxLength, data.length));
  for (const header of headers.slice(0, moreFixed)) message.addFixedHeader(header);
  if (headers.length > moreFixed) message.setHeaders(headers.slice(moreFixed));
  // A request for encryption that was never carried out leaves the data readable.
  if (encoding !== MessageEncoding.ENCRYPTED) message.setEncoding(encoding);
  message.put(data).handOver().isLocked = true;
  return message;
}
