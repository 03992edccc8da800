import { brand, IllegalArgumentError, IllegalStateError, OutOfBoundsError } from "@effuse/errors";
import { DataRecord, encodeRecords } from "@effuse/record-codec";
import { TopicData } from "../data/topic-data.js";
import { oneOf, quote, wholeNumber } from "../errors.js";
import { MessageType } from "../frames/types.js";
import { CommandCategory, TopicMessage } from "../messages/topic-message.js";
import {
  checkEmptyFieldValue,
  type MContent,
  type MRecord,
  type RecordInput,
  singleRecord,
} from "../metadata/record.js";
import { StructuredRecord } from "../metadata/structured.js";
import { LineList } from "./line-list.js";
import { type PagedView, type PageNotification, Views } from "./view.js";

/** Where a line goes among those that compare equal to it, and which of them a match picks. */
export const Duplicates = { FIRST: 1, LAST: 2, NOT_ALLOWED: 3 } as const;
/** One of the values of {@link Duplicates}. */
export type Duplicates = (typeof Duplicates)[keyof typeof Duplicates];

/** Orders two lines, as for `Array.sort`. */
export type LineComparator = (a: StructuredRecord, b: StructuredRecord) => number;

/** What {@link PagedRecordTopicData} may be given. */
export interface PagedOptions {
  /** Makes the data ordered. `orderBy` makes one from field names. */
  comparator?: LineComparator;
  /** The default is `NOT_ALLOWED`. */
  duplicates?: Duplicates;
  /** The text that, beside `""`, counts as an empty field. */
  emptyFieldValue?: string;
}

/** @inline */
type Lines = readonly RecordInput[];

const isLines = (value: unknown): value is Lines =>
  Array.isArray(value) && value.every((item) => Array.isArray(item) || item instanceof DataRecord);

/**
 * Lines of records that subscribers see a page at a time. Ordered data places and finds lines by comparator,
 * unordered data by index, and each refuses the other's operations. A call that throws changes nothing.
 */
export class PagedRecordTopicData extends TopicData {
  static {
    brand(PagedRecordTopicData, "PagedRecordTopicData");
  }

  readonly #lines = new LineList<StructuredRecord>();
  readonly #views = new Views(this.#lines);
  readonly #comparator: LineComparator | null;
  readonly #emptyFieldValue: string;
  #metadata: MRecord;
  #duplicates: Duplicates = Duplicates.NOT_ALLOWED;

  constructor(
    metadata: MRecord | MContent,
    { comparator, duplicates, emptyFieldValue = "" }: PagedOptions = {},
  ) {
    super();
    if (comparator && typeof comparator !== "function")
      throw new IllegalArgumentError("The comparator must be a function");
    this.#metadata = singleRecord(metadata);
    this.#comparator = comparator ?? null;
    this.#emptyFieldValue = checkEmptyFieldValue(emptyFieldValue);
    if (duplicates !== undefined) this.setDuplicatesPolicy(duplicates);
  }

  getType(): "PAGED_RECORD" {
    return "PAGED_RECORD";
  }

  isPagedRecord(): boolean {
    return true;
  }

  isPagedString(): boolean {
    return false;
  }

  /** A paged load has no lines. It tells a subscriber that it can open a view. */
  getLoadMessage(...headers: string[]): TopicMessage {
    const load = new TopicMessage(MessageType.COMMAND_TOPIC_LOAD, this.getTopic() ?? "");
    return load.addFixedHeader(CommandCategory.PAGED).addFixedHeader("PR").setHeaders(headers);
  }

  getMetadata(): MRecord {
    return this.#metadata;
  }

  /** The same as {@link getMetadata}. */
  getMetadataNode(): MRecord {
    return this.#metadata;
  }

  /** Replaces the metadata, while the data has no lines and no topic. */
  setMetadataNode(metadata: MRecord | MContent): void {
    this.mutex.checkAccess();
    if (this.outlet || this.#lines.length > 0)
      throw new IllegalStateError("Metadata cannot change once it is in use");
    this.#metadata = singleRecord(metadata);
  }

  isMetadataMandatory(): boolean {
    return true;
  }

  isOrdered(): boolean {
    return this.#comparator !== null;
  }

  getComparator(): LineComparator | null {
    return this.#comparator;
  }

  getDuplicatesPolicy(): Duplicates {
    return this.#duplicates;
  }

  /** `NOT_ALLOWED` is refused while there are duplicates. */
  setDuplicatesPolicy(policy: Duplicates): void {
    this.mutex.checkAccess();
    const compare = this.#comparator;
    if (oneOf("The duplicates policy", policy, [1, 2, 3]) === Duplicates.NOT_ALLOWED && compare) {
      const twin = this.getLines().find(
        (line, index, lines) => index > 0 && compare(lines[index - 1], line) === 0,
      );
      if (twin) throw new IllegalStateError(`Duplicates cannot be disallowed while ${quote(twin)} has one`);
    }
    this.#duplicates = policy;
  }

  getNumberOfLines(): number {
    return this.#lines.length;
  }

  /** A view in this process. Subscribers get theirs through `subscribePaged`. */
  newView(listener: (notification: PageNotification) => void): PagedView {
    return this.#views.create(listener);
  }

  /** Adds a line in its place, or at the end of unordered data, and gives its index. */
  add(line: RecordInput): number;
  /** Adds lines, or the records of a message, to the end of unordered data. Gives the index of the first. */
  add(lines: Lines | TopicMessage): number;
  /** Inserts one or more lines into unordered data. */
  add(index: number, lines: RecordInput | Lines): number;
  add(first: number | RecordInput | Lines | TopicMessage, second?: RecordInput | Lines): number {
    this.mutex.checkAccess();
    const hasIndex = typeof first === "number";
    const given = hasIndex ? second : first instanceof TopicMessage ? first.asRecords() : first;
    if (hasIndex || isLines(given)) this.#checkUnordered("add several lines or add at an index");
    const lines = (isLines(given) ? given : [given as RecordInput]).map((line) => this.#parse(line));

    let index = this.#lines.length;
    if (hasIndex) index = this.#checkIndex(first, 1);
    else if (this.#comparator) index = this.#placeFor(lines[0]);
    for (const [offset, line] of lines.entries()) this.#lines.insert(index + offset, line);
    if (lines.length > 0) this.#views.changed({ kind: "insert", index, count: lines.length });
    return index;
  }

  /** Replaces a line of unordered data, or removes it if given null. Says whether anything changed. */
  update(index: number, line: RecordInput | null): boolean;
  /** Replaces the matching line of ordered data and gives true, or adds the line and gives false. */
  update(line: RecordInput): boolean;
  update(first: number | RecordInput, second?: RecordInput | null): boolean {
    this.mutex.checkAccess();
    if (typeof first === "number") {
      this.#checkUnordered("update by index");
      if (second === null) return this.remove(first).length > 0;
      return this.#replace(this.#checkIndex(first), this.#parse(second as RecordInput));
    }
    this.#order();
    const line = this.#parse(first);
    const index = this.#indexOf(line);
    if (index < 0) this.add(line);
    else this.#replace(index, line);
    return index >= 0;
  }

  /** Removes `count` lines from `index`, or as many as there are, and gives them. */
  remove(index: number, count?: number): StructuredRecord[];
  /** Removes the matching line of ordered data, and gives it. Null if none matches. */
  remove(line: RecordInput): StructuredRecord | null;
  remove(first: number | RecordInput, count = 1): StructuredRecord[] | StructuredRecord | null {
    this.mutex.checkAccess();
    if (typeof first !== "number") {
      const index = this.#indexOf(this.#probe(first));
      return index < 0 ? null : this.remove(index)[0];
    }
    const removed = this.#lines.slice(this.#checkIndex(first), first + wholeNumber("The count", count));
    for (let left = removed.length; left > 0; left--) this.#lines.remove(first);
    if (removed.length > 0) this.#views.changed({ kind: "remove", index: first, count: removed.length });
    return removed;
  }

  /** The line at an index. Throws an `OutOfBoundsError` if there is none. */
  get(index: number): StructuredRecord;
  /** The matching line of ordered data, or null. `line` needs only the fields that the comparator reads. */
  get(line: RecordInput): StructuredRecord | null;
  get(wanted: number | RecordInput): StructuredRecord | null {
    const index = typeof wanted === "number" ? this.#checkIndex(wanted) : this.#indexOf(this.#probe(wanted));
    return index < 0 ? null : this.#lines.get(index);
  }

  /** The lines from `from` to `to`, both included. A negative `to` means the end. With neither, all lines. */
  getLines(from?: number, to?: number): StructuredRecord[];
  /** All the matching lines of ordered data. */
  getLines(line: RecordInput): StructuredRecord[];
  getLines(first: number | RecordInput = 0, to = -1): StructuredRecord[] {
    if (typeof first !== "number") {
      const probe = this.#probe(first);
      return this.#lines.slice(this.#countBefore(probe, false), this.#countBefore(probe, true));
    }
    if (![first, to].every(Number.isInteger)) throw new IllegalArgumentError("Indexes must be whole numbers");
    const from = Math.max(0, first);
    return this.#lines.slice(from, to < 0 ? this.#lines.length : Math.max(from, to) + 1);
  }

  #parse(line: RecordInput): StructuredRecord {
    const record = this.#metadata.parse(line, this.#emptyFieldValue);
    // Refuses now the one kind of line that a page could not hold: a lone mu.
    if (record.size() === 1) encodeRecords([record.fields()]);
    return this.#probe(record);
  }

  #probe(line: RecordInput): StructuredRecord {
    return new StructuredRecord(line, this.#metadata, this.#emptyFieldValue);
  }

  #replace(index: number, line: StructuredRecord): boolean {
    if (line.equals(this.#lines.get(index))) return false;
    this.#lines.set(index, line);
    this.#views.changed({ kind: "replace", index, count: 1 });
    return true;
  }

  #countBefore(probe: StructuredRecord, withEquals: boolean): number {
    const compare = this.#order();
    return this.#lines.countWhile((line) =>
      withEquals ? compare(line, probe) <= 0 : compare(line, probe) < 0,
    );
  }

  #matchesAt(index: number, probe: StructuredRecord): boolean {
    return index >= 0 && index < this.#lines.length && this.#order()(this.#lines.get(index), probe) === 0;
  }

  /** The index of the match that the policy picks, or -1. */
  #indexOf(probe: StructuredRecord): number {
    const picksLast = this.#duplicates === Duplicates.LAST;
    const index = this.#countBefore(probe, picksLast) - Number(picksLast);
    return this.#matchesAt(index, probe) ? index : -1;
  }

  #placeFor(line: StructuredRecord): number {
    const index = this.#countBefore(line, this.#duplicates === Duplicates.LAST);
    if (this.#duplicates === Duplicates.NOT_ALLOWED && this.#matchesAt(index, line)) {
      throw new IllegalArgumentError(
        `${quote(line)} would duplicate line ${index}. Use update, or allow duplicates`,
      );
    }
    return index;
  }

  #checkIndex(index: number, beyond = 0): number {
    if (Number.isInteger(index) && index >= 0 && index < this.#lines.length + beyond) return index;
    throw new OutOfBoundsError(`Index ${index} is outside ${this.#lines.length} lines`);
  }

  #order(): LineComparator {
    if (this.#comparator) return this.#comparator;
    throw new IllegalStateError("Unordered data cannot match a line. Give its index");
  }

  #checkUnordered(operation: string): void {
    if (this.#comparator)
      throw new IllegalStateError(`Ordered data places each line itself, so it cannot ${operation}`);
  }
}
