import { IllegalStateError } from "@effuse/errors";
import { wholeNumber } from "../errors.js";
import type { TopicMessage } from "../messages/topic-message.js";
import { checkPage, type PageNotification, type PageRequest } from "../paged/view.js";
import { BaseSubscriber, type CommonEvents } from "./base-subscriber.js";
import { isFinal } from "./follower.js";
import { ignore, type SessionOptions, type SubscriberSession } from "./session.js";
import { readViewEvent, type ViewCommand } from "./wire.js";

/** @inline */
type Notification<Type> = Extract<PageNotification, { type: Type }>;

/** A page's lines, and the status that goes with them. */
export type Page = Extract<PageNotification, { type: "page" }>;

/** The events of a {@link PagedSubscriber}. */
export interface PagedSubscriberEvents extends CommonEvents {
  /** A whole page: one that was asked for, or the current one again after a break. */
  page: [page: Page];
  /** Lines were appended to the page. */
  add: [notification: Notification<"add">];
  /** A line of the page was replaced. */
  update: [notification: Notification<"update">];
  /** The page became dirty, or the number of pages changed. */
  status: [notification: Notification<"status">];
  /** The publisher sent this session a message of its own. Any acknowledgement has been given. */
  message: [message: TopicMessage];
}

interface Pending {
  readonly command: ViewCommand;
  resolve(page: Page): void;
  reject(error: unknown): void;
}

/** A view of paged data. Calls wait until there is a publisher, and a view that is open outlasts its publisher. */
export class PagedSubscriber extends BaseSubscriber<PagedSubscriberEvents, PageNotification> {
  readonly #pending = new Map<number, Pending>();
  #commands = 0;
  /** Counts loads, so that the failure of a command which has since been sent again is ignored. */
  #loads = 0;
  /** The view as the publisher last confirmed it. */
  #view: { linesPerPage: number; page: number } | undefined;

  /** Use {@link subscribePaged}. */
  constructor(session: SubscriberSession, path: string, options: SessionOptions) {
    super(session, path, "pages", options);
  }

  /** Opens the view, or changes it, and gives its page. Pages count from 1, and -1 is the last. */
  async open(linesPerPage: number, page: PageRequest = 1): Promise<Page> {
    wholeNumber("Lines per page", linesPerPage, 1);
    return this.#run({ op: "open", linesPerPage, page: checkPage(page), number: ++this.#commands });
  }

  /** Moves to a page by number, or `"refresh"`, `"next"`, `"prior"`, `"first"` or `"last"`, stopping at either end. */
  async page(page: PageRequest): Promise<Page> {
    return this.#run({ op: "page", page: checkPage(page), number: ++this.#commands });
  }

  /** Ends the notifications, but not the subscription. */
  async closeView(): Promise<void> {
    await this.#run({ op: "close", number: ++this.#commands });
  }

  protected received(message: TopicMessage): void {
    if (message.isPagedLoad) {
      this.#loads++;
      if (this.#view) this.#send({ op: "open", ...this.#view, number: 0 });
      for (const { command } of this.#pending.values()) this.#send(command);
      return;
    }
    const { number, notification } = readViewEvent(message);
    const pending = this.#pending.get(number);
    this.#pending.delete(number);
    const linesPerPage =
      pending?.command.op === "open" ? pending.command.linesPerPage : this.#view?.linesPerPage;
    this.#view =
      notification && linesPerPage ? { linesPerPage, page: notification.status.currentPage } : undefined;
    pending?.resolve(notification as Page);
    if (!notification) return;
    this.feedLoops(notification);
    this.listeners.emit(notification.type as "page", notification as Page);
  }

  protected override receivedDirect(given: TopicMessage): void {
    const { ackId } = given;
    if (ackId !== null) this.follower.asker()({ op: "ack", ackId }).catch(ignore);
    const message = Object.assign(given.convertToTopicMessage(), { pendingAckId: null, isLocked: true });
    this.listeners.emit("message", message);
  }

  protected override isAwaitingAnswer(): boolean {
    return this.#pending.size > 0;
  }

  protected override abandon(failure: unknown): boolean {
    const waiting = [...this.#pending.values()];
    this.#pending.clear();
    for (const { reject } of waiting) reject(failure ?? new IllegalStateError("The subscriber has closed"));
    return waiting.length > 0;
  }

  #run(command: ViewCommand): Promise<Page> {
    if (this.isClosed) throw new IllegalStateError("The subscriber has closed");
    return new Promise((resolve, reject) => {
      this.#pending.set(command.number, { command, resolve, reject });
      if (this.follower.isJoined) this.#send(command);
    });
  }

  #send(command: ViewCommand): void {
    const loads = this.#loads;
    const isCurrent = (): boolean => loads === this.#loads && this.follower.isJoined;
    const failed = (error?: unknown): void => {
      if (!isCurrent()) return;
      if (!isFinal(error)) this.follower.join();
      else if (command.number === 0) this.follower.close(error);
      else {
        this.#pending.get(command.number)?.reject(error);
        this.#pending.delete(command.number);
      }
    };
    this.follower
      .asker()(command)
      .then(({ unknown }) => unknown && failed(), failed);
  }
}

/** Follows the publisher of paged data at a path. Nothing arrives until `open` is called. Permissions are as for `subscribe`. */
export function subscribePaged(
  session: SubscriberSession,
  path: string,
  options: SessionOptions = {},
): PagedSubscriber {
  return new PagedSubscriber(session, path, options);
}
