import { datatypes, type Session, TopicType } from "@effuse/client";
import { useEffect, useState } from "preact/hooks";
import { usePoll } from "../ui/hooks.js";
import { FORMATS, summaryOf, valueTypeOf } from "../values/text.js";

const REFRESH_MS = 500;
const SETTLE_MS = 80;
const LARGEST_BYTES = 2048;

const selectorsFor = (paths: readonly string[]): string[] => paths.map((path) => `>${path}`);

async function fetchPreviews(session: Session, paths: readonly string[]): Promise<Map<string, string>> {
  const previews = new Map<string, string>();
  if (paths.length === 0) return previews;
  const small: string[] = [];
  for (const topic of (await session.fetchRequest().withSizes().fetch(selectorsFor(paths))).results()) {
    if (topic.valueSize() > LARGEST_BYTES)
      previews.set(topic.path(), `${Math.round(topic.valueSize() / 1000)} kB`);
    else if (topic.valueCount() > 0) small.push(topic.path());
  }
  if (small.length === 0) return previews;
  const request = session.fetchRequest().withValues(datatypes.any()).withProperties();
  for (const topic of (await request.fetch(selectorsFor(small))).results()) {
    try {
      const { dataType } = FORMATS[valueTypeOf(topic.specification())];
      // A fetch leaves an event's value as bytes.
      const isSeries = topic.type() === TopicType.TIME_SERIES;
      previews.set(
        topic.path(),
        summaryOf(isSeries ? dataType.readValue(topic.value().value) : topic.value()),
      );
    } catch {
      previews.set(topic.path(), "unreadable");
    }
  }
  return previews;
}

/**
 * A line about the value of each topic in view. They are fetched, not subscribed to, so that neither a fast nor
 * a large topic costs much, and scrolling past a topic does not count as a subscription.
 */
export function usePreviews(
  session: Session,
  paths: readonly string[],
): ReadonlyMap<string, string> | undefined {
  const inView = paths.join("//");
  const [settled, setSettled] = useState(inView);
  useEffect(() => {
    const timer = setTimeout(setSettled, SETTLE_MS, inView);
    return () => clearTimeout(timer);
  }, [inView]);
  return usePoll(() => fetchPreviews(session, paths), REFRESH_MS, [settled]).result;
}
