import { brand, IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import { checkSynchronous, quote } from "../errors.js";
import { DeltaMessage, TopicLoadMessage } from "../messages/kinds.js";
import { addressTo, TopicMessage } from "../messages/topic-message.js";
import { TopicData } from "./topic-data.js";

/** The state behind publishing data, and its working copy during an update block. */
export interface TopicState {
  initialise(message: TopicMessage): void;
  /** Writes the committed state, even during a block. */
  populateTopicLoad(topicLoad: TopicMessage): void;
  startUpdate(): void;
  /** Changes the working copy, and says whether this message changed it. */
  update(message: TopicMessage): boolean;
  /** Whether the working copy differs from the committed state. */
  hasChanges(): boolean;
  /** Writes all the changes of the block. */
  populateDelta(delta: TopicMessage): void;
  /** Drops the working copy. */
  abortUpdate(): void;
  /** Commits the working copy, and says whether it differed. */
  endUpdate(): boolean;
  /** The state, for a log. */
  asString(): string;
}

interface Block {
  /** The delta last generated, unless an update has made it stale. */
  delta?: TopicMessage;
  /** Whether `delta` was given to `publishMessage`, after which the block may change no more. */
  isSealed?: boolean;
  /** Whether the block is `updateAndPublish`'s, which asks for its delta to be sent. */
  isPublishing?: boolean;
}

/** A handler reads a copy, so that it starts at the beginning and the caller's position stays. */
function readable(message: TopicMessage): TopicMessage {
  if (message instanceof TopicMessage) return message.duplicate();
  throw new IllegalArgumentError(`Expected a TopicMessage, not ${quote(message)}`);
}

function checkDelta(delta: TopicMessage): TopicMessage {
  if (delta?.isDelta) return delta;
  throw new IllegalArgumentError("Only a delta can be published");
}

/**
 * Topic data whose subscribers get a load and then deltas. It changes only in update blocks, and each block
 * that commits a change sends exactly one delta, unless `autoPublish` is false.
 */
export abstract class PublishingTopicData extends TopicData {
  static {
    brand(PublishingTopicData, "PublishingTopicData");
  }

  /**
   * Whether a block sends its delta unasked. If false, only `publishMessage` and `updateAndPublish` send, and a
   * change that is not published reaches subscribers only in their next load.
   */
  autoPublish = true;

  protected abstract readonly state: TopicState;
  #block: Block | undefined;
  #hasErrors = false;
  #lastSent: TopicMessage | undefined;

  /** Sets the whole state from a message. Only before the data is attached, since no delta is sent. */
  initialise(message: TopicMessage): void {
    this.mutex.checkAccess();
    if (this.outlet)
      throw new IllegalStateError("Data that is attached to a topic cannot be initialised: update it");
    if (this.#block) throw new IllegalStateError("Data cannot be initialised during an update block");
    this.state.initialise(readable(message));
  }

  getLoadMessage(...headers: string[]): TopicMessage {
    const load = new TopicLoadMessage(this.getTopic() ?? "").setEncoding(this.getLoadEncoding());
    if (headers.length > 0) load.setHeaders(headers);
    this.state.populateTopicLoad(load);
    return load.handOver();
  }

  /** Opens an update block. It must be closed with {@link endUpdate} or {@link abortUpdate}. */
  startUpdate(): void {
    this.mutex.checkAccess();
    if (this.#block)
      throw new IllegalStateError("An update block is already open. Wait for it with withLock");
    this.#block = {};
    this.#hasErrors = false;
    this.mutex.setInBlock(true);
    this.#orAbort(() => this.state.startUpdate());
  }

  /** Applies a message to the block, and says whether it changed anything. If it throws, the block cannot commit. */
  update(message: TopicMessage): boolean {
    return this.change(() => this.state.update(readable(message)));
  }

  /** Whether the open block has changed the state. False outside a block. */
  hasChanges(): boolean {
    return this.#block !== undefined && this.state.hasChanges();
  }

  /** Marks the open block as failed, so that ending it abandons it, or clears that mark. */
  setUpdateErrors(hasErrors: boolean): void {
    this.#hasErrors = hasErrors;
  }

  /** Whether the open block, or else the last one, has failed. */
  hasUpdateErrors(): boolean {
    return this.#hasErrors;
  }

  /**
   * The block's delta, with these user headers, or null if there are no changes. Unless more updates follow,
   * this is the very message that {@link endUpdate} sends under `autoPublish`, so it can be made to require
   * acknowledgement.
   */
  generateDeltaMessage(...headers: string[]): TopicMessage | null {
    const block = this.#openBlock();
    if (this.#hasErrors || !this.#orFail(() => this.state.hasChanges())) return null;
    const delta = new DeltaMessage(this.getTopic() ?? "").setEncoding(this.getDeltaEncoding());
    if (headers.length > 0) delta.setHeaders(headers);
    this.#orFail(() => this.state.populateDelta(delta));
    if (!block.isSealed) block.delta = delta;
    return delta.handOver();
  }

  /**
   * Makes `delta` the one that the open block sends when it commits. No update may follow it. Outside a block, if
   * `autoPublish` is false, it sends `delta` at once.
   */
  publishMessage(delta: TopicMessage): void {
    if (!this.#block && !this.autoPublish) {
      this.mutex.checkAccess();
      this.#stage(checkDelta(delta))?.();
      return;
    }
    // Classic code may publish just after ending the block, by when the delta has been sent.
    if (!this.#block && delta && delta === this.#lastSent) return;
    const block = this.#openBlock();
    checkDelta(delta);
    if (block.isSealed) throw new IllegalStateError("An update block publishes one delta");
    block.delta = delta;
    block.isSealed = true;
  }

  /** Commits the block and sends its delta. False if it changed nothing, or had errors and was abandoned. */
  endUpdate(): boolean {
    const block = this.#openBlock();
    const send = this.#orAbort(() => {
      if (!this.autoPublish && !block.isSealed && !block.isPublishing) return undefined;
      const delta = block.delta ?? (this.outlet && this.generateDeltaMessage());
      return this.#hasErrors || !delta ? undefined : this.#stage(delta);
    });
    if (this.#hasErrors) {
      this.abortUpdate();
      return false;
    }
    const changed = this.#orAbort(() => this.state.endUpdate());
    this.#lastSent = block.delta;
    this.#close();
    send?.();
    return changed;
  }

  /** Abandons the open block, if there is one. Nothing changes and nothing is sent. */
  abortUpdate(): void {
    if (!this.#block) return;
    this.mutex.checkAccess();
    try {
      this.state.abortUpdate();
    } finally {
      this.#close();
    }
  }

  /** Runs `work` in an update block, which commits unless `work` throws. Says whether the state changed. */
  inUpdate(work: () => unknown): boolean {
    this.startUpdate();
    this.#orAbort(() => checkSynchronous("inUpdate's function", work()));
    return this.#block !== undefined && this.endUpdate();
  }

  /** Applies one message in a block of its own. The delta takes its user headers and any need for an ack. */
  updateAndPublish(message: TopicMessage): boolean {
    return this.inPublishedUpdate(() => {
      this.update(message);
      const delta = this.generateDeltaMessage(...message.getHeaders());
      if (delta && message.ackId !== null) {
        delta.ackId = message.ackId;
        delta.ackTimeout = message.ackTimeout;
      }
    });
  }

  /** Follows a publisher: give it each load and delta that a subscriber gets, and it holds the same state. */
  follow(message: TopicMessage): void {
    if (message?.isDelta) this.inUpdate(() => this.applyDelta(message));
    else this.initialise(message);
  }

  /** The committed state, for a log. */
  asString(): string {
    return this.state.asString();
  }

  /** As `inUpdate`, but the delta is sent whatever `autoPublish` says. */
  protected inPublishedUpdate(work: () => unknown): boolean {
    return this.inUpdate(() => {
      this.#openBlock().isPublishing = true;
      work();
    });
  }

  /** Applies a delta that data of this kind generated. */
  protected applyDelta(delta: TopicMessage): void {
    this.update(delta);
  }

  /** Makes one change to the open block. */
  protected change(apply: () => boolean): boolean {
    const block = this.#openBlock();
    if (block.isSealed)
      throw new IllegalStateError("The block's delta has been published, so end the block first");
    block.delta = undefined;
    return this.#orFail(apply);
  }

  /** Offers a delta to the outlet, if there is one, and gives the function that sends it. */
  #stage(delta: TopicMessage): (() => void) | undefined {
    if (!this.outlet) return undefined;
    const send = this.outlet.stage(addressTo(this.outlet.path, delta));
    return () => {
      delta.isLocked = true;
      send();
    };
  }

  #openBlock(): Block {
    this.mutex.checkAccess();
    if (!this.#block) throw new IllegalStateError("No update block is open. Call startUpdate first");
    return this.#block;
  }

  #orFail<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      this.#hasErrors = true;
      throw error;
    }
  }

  #orAbort<T>(step: () => T): T {
    try {
      return this.#orFail(step);
    } catch (error) {
      try {
        this.abortUpdate();
      } catch {
        // The first failure is the one that explains what happened.
      }
      throw error;
    }
  }

  #close(): void {
    this.#block = undefined;
    this.mutex.setInBlock(false);
  }
}
