import { Outgoing, type TopicRoute } from "@effuse/host";
import { Reader } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import type { Backlog } from "./backlog.js";
import type { Entry } from "./lanes.js";

// Conflation works on runs. A run is the updates of one subscription that wait one after another at its path.
//
// | A run is                   | When                                                                              |
// | -------------------------- | --------------------------------------------------------------------------------- |
// | dropped                    | it has ended, and its topic is tidy, or the client asked and is far behind        |
// | dropped, and unsubscribed  | its policy is `unsubscribe`, and the queue is over its limit                      |
// | merged                     | its policy is `always`                                                            |
// | merged                     | its policy is `conflate`, and the queue is over its limit, or the run holds up a  |
// |                            | notice or snapshot on a link that is far behind                                   |

/** The state of a queue, as far as it decides what becomes of a run. */
export interface Pressure {
  /** Whether the session lets updates be merged. */
  readonly conflating: boolean;
  readonly farBehind: boolean;
  readonly overLimit: boolean;
}

function runEndingAt(last: Entry): Entry[] {
  const run: Entry[] = [];
  for (let entry: Entry | undefined = last; entry; entry = entry.earlierOfPath) {
    if (!entry.message.isUpdate || entry.message.topic !== last.message.topic) break;
    run.push(entry);
  }
  return run.reverse();
}

const endsRun = ({ message, laterOfPath: later }: Entry): boolean =>
  message.isUpdate && !(later?.message.isUpdate && later.message.topic === message.topic);

function wasRequested(notice: Outgoing): boolean {
  const input = new Reader(notice.body, 1);
  // The service and the conversation.
  input.v32();
  input.v64();
  return services.unsubscribed.request.read(input).reason === "REQUESTED";
}

/** Cuts a run down to what gives the same final value. A delta never loses its base. */
function merge(backlog: Backlog, run: Entry[], topic: TopicRoute, { farBehind }: Pressure): void {
  let from = Math.max(
    0,
    run.findLastIndex(({ message }) => message.kind === "value"),
  );
  let { message } = run[from];
  // Once the subscription has ended, the topic's present value is not this session's to see.
  if (from < run.length - 1 && !run[run.length - 1].laterOfPath) {
    const whole = Outgoing.forTopic("value", topic, topic.lastPublished());
    const restBytes = run.slice(from).reduce((sum, entry) => sum + entry.message.size, 0);
    if (topic.conflation === "always" || whole.size <= restBytes) [from, message] = [run.length - 1, whole];
  }
  // The merged value takes the latest place, so that topics change in the order that they did. It takes an earlier
  // one where a receipt may be waiting for it, or where a busy topic would be sent to the back for ever.
  const merged = run.slice(0, from + 1);
  const place = merged.find(({ lane }) => !lane.isLive) ?? (farBehind ? run[0] : run[from]);
  for (const entry of merged) if (entry !== place) backlog.remove(entry);
  backlog.replace(place, message);
}

/** Returns the run's topic if the session must now be unsubscribed from it. */
function conflateRun(backlog: Backlog, last: Entry, pressure: Pressure): TopicRoute | undefined {
  const { conflating, farBehind, overLimit } = pressure;
  const topic = last.message.topic as TopicRoute;
  const next = last.laterOfPath?.message;
  const ended = next?.kind === "unsubscribed";
  const policy = conflating ? topic.conflation : "off";
  const evicted = policy === "unsubscribe" && overLimit;
  if (evicted || (ended && (topic.tidy || (farBehind && wasRequested(next))))) {
    for (const entry of runEndingAt(last)) backlog.remove(entry);
  } else if (policy === "always" || (policy === "conflate" && (overLimit || farBehind))) {
    merge(backlog, runEndingAt(last), topic, pressure);
  }
  return evicted && !ended ? topic : undefined;
}

/** Looks only at the runs that newly added entries may have made obsolete. */
export function conflateSuperseded(backlog: Backlog, pressure: Pressure): void {
  for (const entry of backlog.superseding) {
    const last = entry.message.isUpdate ? entry : entry.earlierOfPath;
    if (last && endsRun(last)) conflateRun(backlog, last, pressure);
  }
  backlog.superseding.clear();
}

/** Looks at every run. Returns the topics that the session must now be unsubscribed from. */
export function conflateAll(backlog: Backlog, pressure: Pressure): TopicRoute[] {
  const evicted = new Set<TopicRoute>();
  for (const path of backlog.paths.values()) {
    // An entry that has been removed still points to the one that followed it.
    for (let entry = path.first; entry; entry = entry.laterOfPath) {
      const topic = endsRun(entry) && conflateRun(backlog, entry, pressure);
      if (topic) evicted.add(topic);
    }
  }
  return [...evicted];
}
