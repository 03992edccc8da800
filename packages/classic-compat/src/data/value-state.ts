import type { TopicMessage } from "../messages/topic-message.js";
import type { TopicState } from "./publishing.js";

/** How one kind of immutable value is read, compared and written. */
export interface ValueFormat<Value> {
  /** The value that a load holds. */
  read(message: TopicMessage): Value;
  /** The value after an update. */
  update(value: Value, message: TopicMessage): Value;
  write(value: Value): Uint8Array;
  /** The delta between two values, or null if they are equal. */
  delta(before: Value, after: Value): Uint8Array | null;
  describe(value: Value): string;
}

/** The state of data whose value is immutable, so that a block needs no copy and cannot half commit. */
export class ValueState<Value> implements TopicState {
  working: Value;

  constructor(
    private readonly format: ValueFormat<Value>,
    public committed: Value,
  ) {
    this.working = committed;
  }

  initialise(message: TopicMessage): void {
    this.committed = this.working = this.format.read(message);
  }

  populateTopicLoad(topicLoad: TopicMessage): void {
    topicLoad.put(this.format.write(this.committed));
  }

  startUpdate(): void {
    this.working = this.committed;
  }

  update(message: TopicMessage): boolean {
    return this.replace(this.format.update(this.working, message));
  }

  /** Sets the working value, and says whether that changed it. */
  replace(value: Value): boolean {
    const changed = this.format.delta(this.working, value) !== null;
    if (changed) this.working = value;
    return changed;
  }

  hasChanges(): boolean {
    return this.#delta() !== null;
  }

  populateDelta(delta: TopicMessage): void {
    delta.put(this.#delta() ?? "");
  }

  abortUpdate(): void {
    this.working = this.committed;
  }

  endUpdate(): boolean {
    const changed = this.hasChanges();
    this.committed = this.working;
    return changed;
  }

  asString(): string {
    return this.format.describe(this.committed);
  }

  #delta(): Uint8Array | null {
    return this.working === this.committed ? null : this.format.delta(this.committed, this.working);
  }
}
