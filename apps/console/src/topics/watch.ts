import { datatypes, type Session, type TopicSpecification, TopicType } from "@effuse/client";
import { useEffect, useMemo } from "preact/hooks";
import { useRedraw } from "../ui/hooks.js";
import { messageOf } from "../ui/parts.js";

const MOST_KEPT = 120;
const MOST_KEPT_BYTES = 1_000_000;
const REDRAW_MS = 50;

/** One value of a topic. */
export interface Sample {
  readonly value: unknown;
  /** When it arrived or, for a time series, its event's timestamp. */
  readonly time: number;
  readonly sequence?: number;
  readonly author?: string;
}

/** What is known of the topic being watched. */
export interface Watch {
  /** Absent while there is no topic that the session may read. */
  specification?: TopicSpecification;
  /** The latest values, oldest first. */
  samples: Sample[];
  received: number;
  settled: boolean;
  problem?: string;
}

function sizeOf(value: unknown): number {
  const { length = 0 } = (value ?? {}) as { length?: number | (() => number) };
  return typeof length === "number" ? length : length.call(value);
}

function keep(samples: Sample[], sample: Sample): void {
  samples.push(sample);
  const room = Math.max(2, Math.min(MOST_KEPT, MOST_KEPT_BYTES / sizeOf(sample.value)));
  while (samples.length > room) samples.shift();
}

/** Subscribes to one topic for as long as the component lives. */
export function useWatch(session: Session, path: string): Watch {
  const redraw = useRedraw(REDRAW_MS);
  const watch = useMemo((): Watch => ({ samples: [], received: 0, settled: false }), [path]);
  useEffect(() => {
    const change = (changes: Partial<Watch>): void => {
      Object.assign(watch, changes);
      redraw();
    };
    let stop: (() => void) | undefined;
    async function start(): Promise<void> {
      const stream = session.addStream(`>${path}`, datatypes.any()).on({
        subscribe: (_, specification) => change({ specification }),
        unsubscribe: () => change({ specification: undefined, samples: [] }),
        value(_, { type }, value) {
          if (type !== TopicType.TIME_SERIES) keep(watch.samples, { value, time: Date.now() });
          else {
            const { sequence, timestamp: time } = value.originalEvent;
            const sample = { value: value.value, author: value.author, sequence, time };
            if (!value.isEditEvent) keep(watch.samples, sample);
            else watch.samples = watch.samples.map((old) => (old.sequence === sequence ? sample : old));
          }
          change({ received: watch.received + 1 });
        },
      });
      stop = () => {
        stream.close();
        // It fails only if the session has closed, which unsubscribes too.
        session.unsubscribe(`>${path}`).catch(() => {});
      };
      await session.select(`>${path}`);
    }
    start().then(
      () => change({ settled: true }),
      (failure) => change({ problem: messageOf(failure) }),
    );
    return () => stop?.();
  }, [watch]);
  return watch;
}
