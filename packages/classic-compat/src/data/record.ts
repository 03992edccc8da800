import { brand, IllegalArgumentError, OutOfBoundsError } from "@effuse/errors";
import {
  applyRecordDelta,
  createRecordDelta,
  EMPTY_FIELD_STRING,
  encodeRecords,
  type Records,
} from "@effuse/record-codec";
import { quote } from "../errors.js";
import { TopicMessage } from "../messages/topic-message.js";
import { deal, violation } from "../metadata/multiplicity.js";
import { checkEmptyFieldValue, MContent, MRecord, type RecordInput } from "../metadata/record.js";
import { StructuredRecord } from "../metadata/structured.js";
import { PublishingTopicData } from "./publishing.js";
import { ValueState } from "./value-state.js";

/** What {@link RecordTopicData} may be given. */
export interface RecordTopicOptions {
  /** The text that, in a delta, stands for a field that became empty. The default is `EMPTY_FIELD_STRING`. */
  emptyFieldValue?: string;
}

const recordsIn = (message: TopicMessage): string[][] => message.asRecords().map((record) => record.fields());

/** Records that fit metadata. A load holds them all; a delta has their shape, with unchanged fields empty. */
export class RecordTopicData extends PublishingTopicData {
  static {
    brand(RecordTopicData, "RecordTopicData");
  }

  /** The text that, in a delta, stands for a field that became empty. */
  readonly emptyFieldValue: string;
  protected readonly state: ValueState<Records>;
  readonly #metadata: MContent;

  /** The state starts at the metadata's defaults. */
  constructor(
    metadata: MContent | MRecord,
    { emptyFieldValue = EMPTY_FIELD_STRING }: RecordTopicOptions = {},
  ) {
    super();
    this.#metadata = metadata instanceof MRecord ? new MContent(metadata.name, [metadata]) : metadata;
    if (!(this.#metadata instanceof MContent))
      throw new IllegalArgumentError("Expected an MContent or an MRecord");
    this.emptyFieldValue = checkEmptyFieldValue(emptyFieldValue);
    this.state = new ValueState<Records>(
      {
        read: (message) => this.#parseLoad(recordsIn(message)),
        update: (_, message) => this.#parse(recordsIn(message)),
        write: encodeRecords,
        delta: (before, after) => this.#delta(before, after),
        describe: (records) => JSON.stringify(records),
      },
      this.#metadata.defaults(),
    );
  }

  getType(): "RECORD" {
    return "RECORD";
  }

  getMetadata(): MContent {
    return this.#metadata;
  }

  /** The committed records: all of them, or the occurrences of one. */
  getRecords(name?: string): StructuredRecord[] {
    const wanted = name === undefined ? undefined : this.#metadata.getRecord(name);
    return deal(this.#metadata.records, this.state.committed).flatMap(([metadata, records]) =>
      wanted && wanted !== metadata ? [] : records.map((fields) => new StructuredRecord(fields, metadata)),
    );
  }

  /** Replaces the whole value in the open block, from a message or from records. */
  override update(value: TopicMessage | readonly RecordInput[]): boolean {
    if (!Array.isArray(value)) return super.update(value as TopicMessage);
    return this.change(() => this.state.replace(this.#parse(value)));
  }

  /** Replaces one occurrence of a record in the open block. The index after the last adds one. */
  updateRecord(name: string, record: RecordInput, index = 0): boolean {
    return this.change(() => {
      const wanted = this.#metadata.getRecord(name);
      const records = deal(this.#metadata.records, this.state.working).flatMap(([metadata, occurrences]) => {
        if (metadata !== wanted) return occurrences;
        if (!Number.isInteger(index) || index < 0 || index > occurrences.length) {
          throw new OutOfBoundsError(`${quote(name)} has no occurrence ${index}`);
        }
        occurrences[index] = this.#plain(metadata.parse(record, this.emptyFieldValue));
        return occurrences;
      });
      return this.state.replace(this.#checked(records));
    });
  }

  /** Applies a delta, in which an empty field means no change, to the open block. */
  updateFromDelta(delta: TopicMessage): boolean {
    return this.change(() =>
      this.state.replace(
        this.#parseLoad(applyRecordDelta(this.state.working, recordsIn(delta), this.emptyFieldValue)),
      ),
    );
  }

  /** Replaces the whole value in a block of its own, from a message or from records. */
  override updateAndPublish(value: TopicMessage | readonly RecordInput[]): boolean {
    return value instanceof TopicMessage
      ? super.updateAndPublish(value)
      : this.inPublishedUpdate(() => this.update(value));
  }

  protected override applyDelta(delta: TopicMessage): void {
    this.updateFromDelta(delta);
  }

  #parse(records: readonly RecordInput[]): Records {
    return this.#checked(
      this.#metadata.parse(records, this.emptyFieldValue).map((record) => this.#plain(record)),
    );
  }

  /** Like `#parse`, but a record may still be at its defaults, even where those are not allowed to stay. */
  #parseLoad(records: Records): Records {
    return deal(this.#metadata.records, records).flatMap(([metadata, occurrences]) => {
      const defaults = metadata.defaults().join("\x02");
      return occurrences.map((fields) =>
        fields.length > 0 && fields.join("\x02") === defaults
          ? fields
          : this.#plain(metadata.parse(fields, this.emptyFieldValue)),
      );
    });
  }

  #plain(record: Iterable<string>): string[] {
    return Array.from(record, (text) => (text === this.emptyFieldValue ? "" : text));
  }

  /** Refuses now what a later load could not hold. */
  #checked(records: Records): Records {
    deal(this.#metadata.records, records);
    if (records.some((fields) => fields.length === 1)) encodeRecords(records);
    return records;
  }

  #delta(before: Records, after: Records): Uint8Array | null {
    const isEmptied = (fields: readonly string[], record: number) =>
      fields.some((text, field) => text === "" && before[record]?.[field]);
    if (this.emptyFieldValue === "" && after.some(isEmptied)) {
      violation('A delta cannot empty a field while the empty field value is "". Use EMPTY_FIELD_STRING');
    }
    const delta = createRecordDelta(before, after, this.emptyFieldValue);
    return delta && encodeRecords(delta);
  }
}
