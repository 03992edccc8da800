import { IllegalStateError } from "@effuse/errors";
import { NO_BYTES } from "../bytes.js";
import { wholeNumber } from "../errors.js";
import type { PagedRecordTopicData } from "../paged/paged-data.js";
import type { PagedView, PageNotification } from "../paged/view.js";
import type { Feed, PublisherTopics } from "./topics.js";
import { type ViewCommand, writeViewEvent } from "./wire.js";

/** One subscriber's view of paged data, and the feed that carries its notifications. */
export class ViewFeed {
  readonly #view: PagedView;
  #sequence = 0;
  /** The number of the command being carried out. */
  #answering = 0;
  #refusal: unknown;

  constructor(
    private readonly data: PagedRecordTopicData,
    private readonly topics: PublisherTopics,
    private readonly feed: Feed,
    private readonly maxLinesPerPage: number,
    /** Called when a notification is lost, after which the subscriber must start again. */
    private readonly broken: () => void,
  ) {
    this.#view = data.newView((notification) => this.#notify(notification));
  }

  run(command: ViewCommand): void {
    this.#answering = wholeNumber("The command number", command.number);
    this.#refusal = undefined;
    try {
      if (command.op === "open") {
        this.#view.open(
          wholeNumber("Lines per page", command.linesPerPage, 1, this.maxLinesPerPage),
          command.page,
        );
      } else if (command.op === "page") this.#view.page(command.page);
      else {
        this.#view.close();
        this.#notify(undefined);
      }
    } finally {
      this.#answering = 0;
    }
    // The length stays unsaid, since it is a fact about the data.
    if (this.#refusal)
      throw new IllegalStateError("The page is too large to send. Open the view with fewer lines");
  }

  /** Says how many notifications there have been, so that a subscriber can tell if it has missed the last. */
  remind(): void {
    // Until the first notification, the feed must keep its load for the subscriber to find.
    if (this.#sequence > 0) this.feed.write(this.#sequence, NO_BYTES).catch(this.broken);
  }

  close(): void {
    this.#view.close();
  }

  #notify(notification: PageNotification | undefined): void {
    try {
      const message = writeViewEvent(this.topics.path, { number: this.#answering, notification });
      this.topics.checkLength("A page", message.internalBuffer);
      message.setEncoding(
        notification?.type === "page" ? this.data.getLoadEncoding() : this.data.getDeltaEncoding(),
      );
      const frame = this.topics.checkLength("A page", message.getBufferForWriting());
      this.feed.write(++this.#sequence, frame).catch(this.broken);
    } catch (error) {
      this.#refusal = error;
      this.#view.close();
      this.#answering = 0;
      if (notification?.type === "page") this.#notify(undefined);
      else this.broken();
    }
  }
}
