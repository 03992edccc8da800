import type { ServerSession, Steps } from "@effuse/host";
import type { RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { hashOfText, LargeMap } from "../large-map.js";
import { mayRead } from "../rights.js";
import type { Selections } from "../selection/selections.js";
import type { Topic } from "../topic.js";
import type { TopicTree } from "../tree.js";

export type TopicEvent = RequestOf<typeof services.topicEvent>["event"];

/** What a listener needs of a topic. It may outlast the topic, so it leaves out the value. */
export type Listed = Pick<Topic, "id" | "path" | "specification">;

/** What a topic is to a listener, from least to most. */
enum Standing {
  NONE,
  /** Not selected, but the first topic on its branch below a selected path. */
  DESCENDANT,
  SELECTED,
}

const KNOWN_TOPIC_BYTES = 56;
const ANCESTORS_AT_ONCE = 4;

/** One topic notification listener: what it selects, and what its client has been told. */
export class TopicListener<Owner = unknown> {
  closed = false;
  /** The topics that the client has been told of, by path, and as what. */
  private readonly known = new LargeMap<string, Standing>(hashOfText);

  constructor(
    private readonly tree: TopicTree,
    private readonly session: ServerSession,
    private readonly id: number,
    readonly selections: Selections<Owner>,
  ) {}

  knownPaths(): Iterable<string> {
    return this.known.keys();
  }

  knows({ path }: Listed): boolean {
    return this.known.has(path);
  }

  close(): void {
    this.closed = true;
    this.session.account.release(this.known.size * KNOWN_TOPIC_BYTES);
    this.known.clear();
  }

  /** Tells the client of an event, if that changes what the topic is to it. */
  *announcing(topic: Listed, event: TopicEvent): Steps {
    if (event === "DESELECTED" && !this.knows(topic)) return;
    const after = yield* this.standingOf(topic);
    // A topic that has gone meanwhile is left to its removal.
    if (this.closed || (event !== "REMOVED" && !this.tree.holds(topic))) return;
    const before = this.known.get(topic.path) ?? Standing.NONE;
    let told: Standing;
    if (event === "REMOVED") {
      // It may have become a descendant unannounced, when the topic above it went.
      told = before || (after === Standing.DESCENDANT ? after : Standing.NONE);
      this.note(topic, Standing.NONE);
    } else {
      if (event === "DESELECTED" ? after >= before : after <= before) return;
      told = Math.max(before, after);
      if (!this.note(topic, after)) return;
    }
    const { session, id: listener } = this;
    const { path, specification } = topic;
    if (told === Standing.SELECTED)
      session.notify(services.topicEvent, { listener, path, event, specification });
    else if (told === Standing.DESCENDANT)
      session.notify(services.descendantEvent, { listener, path, event });
  }

  /** Gives false if the account has no room. */
  private note({ path }: Listed, standing: Standing): boolean {
    const { known } = this;
    const { account } = this.session;
    if (standing === Standing.NONE) {
      if (known.delete(path)) account.release(KNOWN_TOPIC_BYTES);
    } else if (known.has(path) || account.charge(KNOWN_TOPIC_BYTES, "the topics that its listeners know"))
      known.set(path, standing);
    else return false;
    return true;
  }

  /** As the selections and the rights stand at the last step. */
  private *standingOf(topic: Listed): Steps<Standing> {
    for (;;) {
      const { version } = this.selections;
      const standing = mayRead(this.session, topic)
        ? yield* this.standingBySelections(topic.path)
        : Standing.NONE;
      if (version === this.selections.version)
        return standing && mayRead(this.session, topic) ? standing : Standing.NONE;
    }
  }

  private *standingBySelections(path: string): Steps<Standing> {
    const { selections, tree, session } = this;
    if (yield* selections.selects(path)) return Standing.SELECTED;
    for (
      let end = path.lastIndexOf("/"), climbed = 1;
      end > 0;
      end = path.lastIndexOf("/", end - 1), climbed++
    ) {
      const ancestor = path.slice(0, end);
      if (yield* selections.selects(ancestor)) return Standing.DESCENDANT;
      const above = tree.topics.get(ancestor);
      if (above && mayRead(session, above)) break;
      if (climbed % ANCESTORS_AT_ONCE === 0) yield;
    }
    return Standing.NONE;
  }
}
