import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from "preact/hooks";
import { messageOf } from "./parts.js";

/** The latest outcome of some asynchronous work. */
export interface Outcome<Result> {
  readonly result?: Result;
  readonly problem?: string;
}

const outcomeOf = <Result>(work: Promise<Result>): Promise<Outcome<Result>> =>
  work.then(
    (result) => ({ result }),
    (failure) => ({ problem: messageOf(failure) }),
  );

/** Work that the user starts. It is not started again while it runs. */
export function useAction<Args extends unknown[], Result>(
  work: (...args: Args) => Promise<Result>,
): Outcome<Result> & { busy: boolean; run(...args: Args): void } {
  const [outcome, setOutcome] = useState<Outcome<Result>>({});
  const busy = useRef(false);
  async function run(...args: Args): Promise<void> {
    if (busy.current) return;
    busy.current = true;
    setOutcome({});
    const next = await outcomeOf(work(...args));
    busy.current = false;
    setOutcome(next);
  }
  return { ...outcome, busy: busy.current, run };
}

/** Repeats a query while the page is in view, and starts it afresh when `inputs` change. */
export function usePoll<Result>(
  query: () => Promise<Result>,
  pauseMs: number,
  inputs: unknown[],
): Outcome<Result> {
  const [outcome, setOutcome] = useState<Outcome<Result>>({});
  const latest = useRef(query);
  latest.current = query;
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let stopped = false;
    async function poll(): Promise<void> {
      const next = document.hidden ? undefined : await outcomeOf(latest.current());
      if (stopped) return;
      if (next) setOutcome(next);
      timer = setTimeout(poll, pauseMs);
    }
    void poll();
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [pauseMs, ...inputs]);
  return outcome;
}

/** For state that changes faster than it is worth drawing: however often it is called, it draws once a period. */
export function useRedraw(periodMs: number): () => void {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  return useMemo(() => {
    let due = false;
    return () => {
      if (due) return;
      due = true;
      setTimeout(() => {
        due = false;
        redraw();
      }, periodMs);
    };
  }, [periodMs]);
}

export function useFocusOnMount<Element extends HTMLElement>(): RefObject<Element> {
  const element = useRef<Element>(null);
  useLayoutEffect(() => element.current?.focus(), []);
  return element;
}
