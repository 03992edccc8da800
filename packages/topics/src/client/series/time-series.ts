import { type DataType, datatypes, type Int64, type ValueClass } from "@effuse/datatypes";
import { IllegalArgumentError, proxySafe } from "@effuse/errors";
import type { Channel } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { EventMetadata } from "./event.js";
import { dataTypeFor, RangeQuery, wholeNumber } from "./range-query.js";

function eventOf(path: string, value: unknown, valueType: DataType | ValueClass | undefined) {
  const dataType = valueType ? dataTypeFor(valueType) : datatypes.getByValue(value);
  if (!dataType) throw new IllegalArgumentError("The value's data type cannot be inferred; pass one");
  return { path, dataType: dataType.name(), value: dataType.writeValueToArray(value) };
}

/** `session.timeseries`: appending to time series, editing them and querying them. */
export class TimeSeries {
  readonly #channel: Channel;

  constructor(channel: Channel) {
    proxySafe(this);
    this.#channel = channel;
  }

  /**
   * Appends an event. Without a data type the value's is inferred, and a number is a double. A timestamp must not be
   * before the latest event's; without one, the server's clock gives it.
   */
  async append(
    path: string,
    value: unknown,
    valueType?: DataType | ValueClass,
    timestamp?: number | bigint | Int64 | Date,
  ): Promise<EventMetadata> {
    const event = eventOf(path, value, valueType);
    return new EventMetadata(
      await (timestamp === undefined || timestamp === null
        ? this.#channel.request(services.appendEvent, event)
        : this.#channel.request(services.appendEventAt, {
            ...event,
            timestamp: wholeNumber(timestamp, -Infinity),
          })),
    );
  }

  /** Appends an event that stands in for a retained original one, and gives the edit's own metadata. */
  async edit(
    path: string,
    originalSequence: number | bigint | Int64,
    value: unknown,
    valueType?: DataType | ValueClass,
  ): Promise<EventMetadata> {
    const edit = { ...eventOf(path, value, valueType), original: wholeNumber(originalSequence, -Infinity) };
    return new EventMetadata(await this.#channel.request(services.editEvent, edit));
  }

  /** A query for the latest version of every retained event, to be narrowed. */
  rangeQuery(): RangeQuery {
    return new RangeQuery(this.#channel);
  }
}
