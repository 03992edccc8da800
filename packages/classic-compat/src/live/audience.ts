import { EffuseError, IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import type { TopicData } from "../data/topic-data.js";
import { quote, wholeNumber } from "../errors.js";
import type { TopicMessage } from "../messages/topic-message.js";
import { PagedRecordTopicData } from "../paged/paged-data.js";
import type { Acks } from "./acks.js";
import type { History } from "./history.js";
import type { Feed, PublisherTopics } from "./topics.js";
import { ViewFeed } from "./view-feed.js";
import { type Command, frameOf, fromBase64Frame, type Reply } from "./wire.js";

// Each subscriber can cost a topic, so one session may not have any number of them.
const MOST_PER_SESSION = 100;

/** One subscriber, as its publisher knows it. */
interface Member {
  readonly sessionId: string;
  readonly id: string;
  feed?: Feed;
  view?: ViewFeed;
}

/** What an {@link Audience} works with, and whom it tells. */
export interface AudienceParts {
  readonly data: TopicData;
  readonly topics: PublisherTopics;
  readonly history: History;
  readonly acks: Acks;
  readonly acknowledgeLoads: boolean;
  readonly maxLinesPerPage: number;
  arrived(sessionId: string): void;
  left(sessionId: string): void;
  received(message: TopicMessage, sessionId: string): void;
  report(error: unknown): void;
}

/** A publisher's subscribers, and the answers to what they ask. */
export class Audience {
  readonly #sessions = new Map<string, Map<string, Member>>();

  constructor(private readonly parts: AudienceParts) {}

  get sessionIds(): string[] {
    return [...this.#sessions.keys()];
  }

  get isEmpty(): boolean {
    return this.#sessions.size === 0;
  }

  *members(): Iterable<Member> {
    for (const members of this.#sessions.values()) yield* members.values();
  }

  membersIn(sessionId: string): Member[] {
    return [...(this.#sessions.get(sessionId)?.values() ?? [])];
  }

  /** Never rejects: whatever a subscriber sends, the worst is an error for that subscriber. */
  async answer(sessionId: string, request: unknown): Promise<Reply> {
    try {
      const command: Command & { id: string } = JSON.parse(request as string);
      if (typeof command.id !== "string" || command.id.length > 64)
        throw new IllegalArgumentError("The command needs an id");
      if (command.op === "join") return await this.#join(sessionId, command.id, command.after);
      const member = this.#sessions.get(sessionId)?.get(command.id);
      if (!member) return { unknown: true };
      this.#carryOut(member, command);
      return {};
    } catch (error) {
      return { error: error instanceof EffuseError ? error.message : "The command is malformed" };
    }
  }

  dropSession(sessionId: string): void {
    for (const member of this.#sessions.get(sessionId)?.values() ?? []) this.#drop(member);
  }

  /** Forgets everyone without a word. Their feeds go with the publisher's branch. */
  close(): void {
    for (const member of this.members()) member.view?.close();
    this.#sessions.clear();
  }

  #carryOut(member: Member, command: Exclude<Command, { op: "join" }>): void {
    const { acks, topics, received } = this.parts;
    if (command.op === "leave") this.#drop(member);
    else if (command.op === "ack") acks.received(command.ackId, member);
    else if (command.op === "joined") {
      if (member.feed?.name === command.feed) this.#endFeed(member);
    } else if (command.op === "send") {
      const message = fromBase64Frame(command.frame, topics.maxLength);
      if (!message.isDelta || !message.isForTopic(topics.path)) {
        throw new IllegalArgumentError(`Only a delta for ${quote(topics.path)} can be sent to its publisher`);
      }
      received(message, member.sessionId);
    } else if (member.view && ["open", "page", "close"].includes(command.op)) member.view.run(command);
    else throw new IllegalArgumentError(`${quote(command.op)} is not a command for this topic`);
  }

  /** The frames and their number are taken in one step, so that no delta can fall between them. */
  async #join(sessionId: string, id: string, after: number | undefined): Promise<Reply> {
    const { data, topics, history, acks, maxLinesPerPage, arrived, report } = this.parts;
    const members = this.#sessions.get(sessionId) ?? new Map<string, Member>();
    if (!members.has(id) && members.size >= MOST_PER_SESSION) {
      throw new IllegalStateError(`A session may subscribe to one topic at most ${MOST_PER_SESSION} times`);
    }
    const missed = after === undefined ? undefined : history.since(wholeNumber("The position", after));
    const { load, frames } =
      missed && missed.length <= topics.maxLength ? { load: undefined, frames: missed } : this.#load();

    const isNewSession = members.size === 0;
    const member = members.get(id) ?? { sessionId, id };
    this.#sessions.set(sessionId, members.set(id, member));
    this.#endFeed(member);
    const feed = topics.newFeed();
    member.feed = feed;
    if (data instanceof PagedRecordTopicData) {
      member.view = new ViewFeed(
        data,
        topics,
        feed,
        maxLinesPerPage,
        () => member.feed === feed && this.#endFeed(member),
      );
    }
    const written = feed.write(history.sequence, frames);
    if (load) acks.expect(load, [member]);
    if (isNewSession) arrived(sessionId);
    try {
      await written;
      return { feed: feed.name };
    } catch (error) {
      report(error);
      this.#drop(member);
      throw new IllegalStateError("The publisher could not send a load");
    }
  }

  #load(): { load: TopicMessage; frames: Uint8Array } {
    const { data, topics, acknowledgeLoads, report } = this.parts;
    try {
      const load = data.getLoadMessage();
      if (acknowledgeLoads && data.isPublishing()) load.setAckRequired();
      return { load, frames: topics.checkLength("A load", frameOf(load)) };
    } catch (error) {
      // A handler's own words might give away data, so only the publisher gets them.
      report(error);
      throw new IllegalStateError("The publisher could not make a load");
    }
  }

  #endFeed(member: Member): void {
    member.view?.close();
    member.feed?.remove();
    member.view = member.feed = undefined;
  }

  #drop(member: Member): void {
    const members = this.#sessions.get(member.sessionId);
    this.#endFeed(member);
    if (!members?.delete(member.id) || members.size > 0) return;
    this.#sessions.delete(member.sessionId);
    this.parts.left(member.sessionId);
  }
}
