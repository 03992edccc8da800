import { BaseDataType, Bytes, type DataType, type ValueClass } from "@effuse/datatypes";
import { decode, encode, type TimeSeriesEvent, timeSeriesEvent } from "@effuse/protocol";
import { nameOf } from "../arguments.js";

type Metadata = TimeSeriesEvent["metadata"];

/** Where an event is in its time series, and who put it there. */
export class EventMetadata {
  /** From 0, without gaps. Edits take one too. */
  readonly sequence: number;
  /** Milliseconds since 1970. */
  readonly timestamp: number;
  /** The writer's principal, which is empty for an anonymous session. */
  readonly author: string;

  constructor({ sequence, timestamp, author }: Metadata) {
    this.sequence = sequence;
    this.timestamp = timestamp;
    this.author = author;
  }

  /** Whether `other` has the same sequence, timestamp and author. */
  equals(other: unknown): boolean {
    const { sequence, timestamp, author } = Object(other);
    return sequence === this.sequence && timestamp === this.timestamp && author === this.author;
  }
}

/** One event of a time series. */
export class Event<Value> extends EventMetadata {
  /** The event that this one edits, or else its own metadata. */
  readonly originalEvent: EventMetadata;
  readonly isEditEvent: boolean;
  readonly isOriginalEvent: boolean;

  constructor(
    event: TimeSeriesEvent,
    readonly value: Value,
  ) {
    super(event.metadata);
    this.originalEvent = new EventMetadata(event.kind === "edit" ? event.original : event.metadata);
    this.isEditEvent = event.kind === "edit";
    this.isOriginalEvent = !this.isEditEvent;
  }
}

export function readEvent<Value>(bytes: Uint8Array, readValue: (bytes: Uint8Array) => Value): Event<Value> {
  const event = decode(timeSeriesEvent, bytes);
  return new Event(event, readValue(event.value));
}

class EventDataType<Value, Source> extends BaseDataType<Event<Value>, Event<Source>> {
  constructor(readonly eventValueType: DataType<Value, Source>) {
    super(`timeseriesevent-${nameOf(eventValueType)}`);
  }

  protected decode(bytes: Uint8Array): Event<Value> {
    return readEvent(bytes, (value) => this.eventValueType.readValue(value));
  }

  protected isOwnClass(valueClass: ValueClass): boolean {
    return valueClass === Event;
  }

  writeValueToArray(event: Event<Source>): Uint8Array {
    const kind = event.isEditEvent ? "edit" : "original";
    const value = this.eventValueType.writeValueToArray(event.value);
    return new Uint8Array(
      encode(timeSeriesEvent, {
        kind,
        original: event.originalEvent,
        metadata: event,
        value,
      } as TimeSeriesEvent),
    );
  }

  toBytes(event: Event<Source>): Bytes {
    return new Bytes(this.writeValueToArray(event));
  }
}

/** The data type of the events of a time series whose values are of `valueType`. It is `datatypes.timeseries`. */
export const timeSeriesDataType = <Value, Source>(
  valueType: DataType<Value, Source>,
): DataType<Event<Value>, Event<Source>> => new EventDataType(valueType);

/** The data type of the values inside, if this is a data type of events. */
export const eventValueTypeOf = (dataType: object): DataType | undefined =>
  (dataType as Partial<EventDataType<unknown, unknown>>).eventValueType;
