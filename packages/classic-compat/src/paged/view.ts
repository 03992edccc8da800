import { IllegalStateError } from "@effuse/errors";
import type { DataRecord } from "@effuse/record-codec";
import { logError, oneOf, wholeNumber } from "../errors.js";
import type { LineList } from "./line-list.js";

/** Where a view stood when a notification was made. */
export interface PageStatus {
  /** Counted from 1. */
  readonly currentPage: number;
  /** At least 1: data without lines has one empty page. */
  readonly lastPage: number;
  readonly totalLines: number;
  /** Whether lines were inserted or removed on or before the page, so that it should be refreshed. */
  readonly isDirty: boolean;
}

/** What a view is told. An update's `index` counts from 0 within the page. */
export type PageNotification = { readonly status: PageStatus } & (
  | { readonly type: "page"; readonly lines: DataRecord[] }
  | { readonly type: "add"; readonly lines: DataRecord[] }
  | { readonly type: "update"; readonly index: number; readonly line: DataRecord }
  | { readonly type: "status" }
);

const MOVES = ["refresh", "next", "prior", "first", "last"] as const;

/**
 * A page's number, from 1 and with -1 for the last, or a move from the current page.
 *
 * @useDeclaredType
 */
export type PageRequest = number | (typeof MOVES)[number];

export function checkPage(page: PageRequest): PageRequest {
  if (typeof page === "string") return oneOf("The move", page, MOVES);
  return page === -1 ? "last" : wholeNumber("The page, unless -1,", page, 1);
}

/** One reader's window on paged data. Its listener hears nothing until it is opened. */
export interface PagedView {
  /** Sends a page, and then the changes that affect it. Opening again changes the view. */
  open(linesPerPage: number, page?: PageRequest): void;
  /** Sends a page. One past either end gives the nearest that there is. */
  page(page: PageRequest): void;
  /** Ends the notifications. The view can be opened again. */
  close(): void;
}

/** A change to the lines: some inserted or removed at `index`, or the one there replaced. */
export interface LineChange {
  kind: "insert" | "remove" | "replace";
  index: number;
  count: number;
}

interface Window {
  readonly linesPerPage: number;
  readonly listener: (notification: PageNotification) => void;
  currentPage: number;
  lastPage: number;
  isDirty: boolean;
}

/** The open views of one list of lines. */
export class Views {
  readonly #open = new Set<Window>();
  // A listener may move its view or change the data, so what is due waits its turn here.
  readonly #due: [Window, PageNotification][] = [];

  constructor(private readonly lines: LineList<DataRecord>) {}

  create(listener: Window["listener"]): PagedView {
    let window: Window | undefined;
    const close = (): void => {
      if (window) this.#open.delete(window);
      window = undefined;
    };
    const page = (request: PageRequest): void => {
      if (!window) throw new IllegalStateError("The view is not open");
      this.#show(window, checkPage(request));
    };
    const open = (linesPerPage: number, request: PageRequest = 1): void => {
      wholeNumber("Lines per page", linesPerPage, 1);
      checkPage(request);
      close();
      window = { linesPerPage, listener, currentPage: 1, lastPage: 1, isDirty: false };
      this.#open.add(window);
      page(request);
    };
    return { open, page, close };
  }

  /** Tells each view what a change that has just been made means for it. */
  changed(change: LineChange): void {
    const due: [Window, PageNotification][] = [];
    for (const window of this.#open) {
      const notification = this.#effectOn(window, change);
      if (notification) due.push([window, notification]);
    }
    this.#deliver(due);
  }

  #show(window: Window, request: PageRequest): void {
    const { currentPage: at, linesPerPage } = window;
    const last = this.#lastPage(window);
    const moves = { refresh: at, next: at + 1, prior: at - 1, first: 1, last };
    window.currentPage = Math.max(1, Math.min(last, typeof request === "number" ? request : moves[request]));
    window.isDirty = false;
    const start = (window.currentPage - 1) * linesPerPage;
    const lines = this.lines.slice(start, start + linesPerPage);
    this.#deliver([[window, { type: "page", lines, status: this.#status(window) }]]);
  }

  #effectOn(window: Window, { kind, index, count }: LineChange): PageNotification | undefined {
    const end = window.currentPage * window.linesPerPage;
    const start = end - window.linesPerPage;
    // A dirty page is no longer what the reader holds, so changes to its lines would mean nothing to them.
    if (index < end && !window.isDirty) {
      if (kind === "replace") {
        if (index < start) return undefined;
        return {
          type: "update",
          index: index - start,
          line: this.lines.get(index),
          status: this.#status(window),
        };
      }
      if (kind === "insert" && index + count === this.lines.length) {
        return { type: "add", lines: this.lines.slice(index, end), status: this.#status(window) };
      }
      window.isDirty = true;
    } else if (window.lastPage === this.#lastPage(window)) return undefined;
    return { type: "status", status: this.#status(window) };
  }

  #lastPage({ linesPerPage }: Window): number {
    return Math.max(1, Math.ceil(this.lines.length / linesPerPage));
  }

  #status(window: Window): PageStatus {
    window.lastPage = this.#lastPage(window);
    const { currentPage, lastPage, isDirty } = window;
    return { currentPage, lastPage, totalLines: this.lines.length, isDirty };
  }

  #deliver(due: [Window, PageNotification][]): void {
    const isDelivering = this.#due.length > 0;
    for (const entry of due) this.#due.push(entry);
    if (isDelivering) return;
    for (const [window, notification] of this.#due) {
      try {
        if (this.#open.has(window)) window.listener(notification);
      } catch (error) {
        logError(error);
      }
    }
    this.#due.length = 0;
  }
}
