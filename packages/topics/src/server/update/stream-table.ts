import type { Host, ServerSession, Steps } from "@effuse/host";
import type { TopicTree } from "../tree.js";

/** A local session's update stream. Whether it is still valid is in the topic's record, which all servers share. */
export interface Stream {
  readonly session: ServerSession;
  readonly path: string;
  readonly identity: number;
  /** The topic's serial once the stream had opened. */
  readonly openedAt: number;
  /** Its serial once all that the stream has sent is applied. After a failure it never gets there. */
  expected: number;
  hasSet: boolean;
}

// A stream and its two entries here. Its path is the topic's own.
const STREAM_BYTES = 192;
const WHAT = "another update stream";

/**
 * The update streams of this server's sessions: at most one for each topic, and each on its session's account. A
 * client never closes one, so it is dropped when anything else updates or removes its topic, or its session ends.
 */
export class StreamTable {
  private readonly byTopicId = new Map<number, Stream>();
  private readonly topicIdsBySession = new Map<ServerSession, Set<number>>();

  constructor({ events, scheduler }: Host, tree: TopicTree) {
    tree.events.add("removed", ({ id }) => this.delete(id));
    tree.events.add("updated", ({ id, record }, previous) => {
      if (record.stream !== previous.stream) this.delete(id);
    });
    events.add("closed", (session) => {
      if (this.topicIdsBySession.has(session)) scheduler.later(this.dropping(session), { session });
    });
  }

  get(topicId: number): Stream | undefined {
    return this.byTopicId.get(topicId);
  }

  /** Holds room for a stream that is opening, or throws if there is none. Give it back just before {@link set}. */
  reserve({ account }: ServerSession): () => void {
    account.reserve(STREAM_BYTES, WHAT);
    return () => account.release(STREAM_BYTES);
  }

  set(topicId: number, stream: Stream): void {
    const { session } = stream;
    this.delete(topicId);
    if (session.closed || !session.account.charge(STREAM_BYTES, WHAT)) return;
    this.byTopicId.set(topicId, stream);
    this.topicIdsBySession.set(
      session,
      (this.topicIdsBySession.get(session) ?? new Set<number>()).add(topicId),
    );
  }

  delete(topicId: number): void {
    const session = this.byTopicId.get(topicId)?.session;
    if (!session) return;
    this.byTopicId.delete(topicId);
    session.account.release(STREAM_BYTES);
    const topicIds = this.topicIdsBySession.get(session);
    if (topicIds?.delete(topicId) && topicIds.size === 0) this.topicIdsBySession.delete(session);
  }

  private *dropping(session: ServerSession): Steps {
    for (const topicId of this.topicIdsBySession.get(session) ?? []) yield void this.delete(topicId);
  }
}
