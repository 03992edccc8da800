import { applyDelta } from "@effuse/datatypes";
import { EffuseError } from "@effuse/errors";
import { type Actor, type Host, needs, type ServerSession } from "@effuse/host";
import { andThen, type Eventually, type RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { ACCEPTS_DELTAS, TopicType } from "../../topic-type.js";
import { type TopicRecord, updated } from "../record.js";
import type { Specification } from "../specification.js";
import type { TopicTree } from "../tree.js";
import { needsUnlessOwner } from "./permissions.js";
import { outcomeOf } from "./serve-writes.js";
import { type Change, checkValue, updating, type Write, type Writer, withValue } from "./writer.js";

type StreamId = RequestOf<typeof services.checkStream>["stream"];

/** A local session's update stream. Whether it is still valid is in the topic's record, which all servers share. */
interface Stream {
  readonly sessionId: string;
  readonly path: string;
  readonly identity: number;
  /** The topic's serial once the stream had opened. */
  readonly openedAt: number;
  /** Its serial once all that the stream has sent is applied. After a failure it never gets there. */
  expected: number;
  hasSet: boolean;
}

const MAY_MERGE_SETS = 2;

function flagsFor({ valueType, retains, conflation, kind }: Specification): number {
  // The stock client diffs a string against the wrong text, and its deltas would corrupt the topic unnoticed.
  if (!retains || valueType === TopicType.STRING) return 0;
  return kind || conflation === "off" ? ACCEPTS_DELTAS : ACCEPTS_DELTAS | MAY_MERGE_SETS;
}

const instanceOf = (stream: Stream): number => stream.openedAt % 2 ** 31;

const invalidStream = (): EffuseError =>
  new EffuseError(
    "INVALID_UPDATE_STREAM",
    "The update stream is no longer valid: its topic was removed or updated by another, or one of its updates failed",
  );

/** The update streams of this server's sessions: at most one for each topic, so they need no closing. */
class Streams {
  private readonly byTopicId = new Map<number, Stream>();

  constructor(
    private readonly tree: TopicTree,
    private readonly writer: Writer,
  ) {
    tree.events.add("removed", ({ id }) => this.byTopicId.delete(id));
  }

  open(session: ServerSession, request: Write & { value?: Uint8Array }) {
    const { value } = request;
    const written = this.writer.write(session, request, (current) => {
      const serial = current.serial + 1;
      return value ? withValue(current, value, session, serial) : { ...current, serial, stream: serial };
    });
    return andThen(written, (result) => {
      const { path, identity, serial, specification } = result.record;
      const stream = {
        sessionId: session.id,
        path,
        identity,
        openedAt: serial,
        expected: serial,
        hasSet: !!value,
      };
      // A later commit may have ended the stream already. Then it gets an id that names nothing.
      const topic = this.tree.topics.get(path);
      const topicId = topic && owns(stream, topic.record) ? topic.id : 0;
      if (topicId) this.byTopicId.set(topicId, stream);
      return {
        outcome: outcomeOf(result),
        stream: { topicId, instance: instanceOf(stream), partition: 0, generation: 0 },
        flags: flagsFor(specification),
      };
    });
  }

  /** Commits a stream's next update or, without one, only checks the stream. */
  use(
    session: ServerSession,
    id: StreamId,
    update?: (current: TopicRecord, hasSet: boolean) => TopicRecord,
  ): Eventually<void> {
    const stream = this.byTopicId.get(id.topicId);
    if (stream?.sessionId !== session.id || instanceOf(stream) !== id.instance) throw invalidStream();
    const { path, expected, hasSet } = stream;
    if (update) {
      stream.expected++;
      stream.hasSet = true;
    }
    const admit = (current: TopicRecord | undefined): void => {
      if (!current || !owns(stream, current) || current.serial !== expected) throw invalidStream();
    };
    const change: Change = (current) => update?.(current, hasSet) ?? current;
    const end = (error: unknown): never => {
      if (this.byTopicId.get(id.topicId) === stream) this.byTopicId.delete(id.topicId);
      throw error;
    };
    try {
      const written = this.writer.write(session, { path, admit }, change);
      return written instanceof Promise ? written.then(() => {}, end) : undefined;
    } catch (error) {
      return end(error);
    }
  }
}

const owns = (stream: Stream, record: TopicRecord): boolean =>
  record.identity === stream.identity && record.stream === stream.openedAt;

function withDelta(
  current: TopicRecord,
  delta: Uint8Array,
  hasSet: boolean,
  actor: Actor,
  maxLength: number,
): TopicRecord {
  const { path, specification, value: last, stream } = current;
  const { kind } = specification;
  const value = updating(path, () => {
    if (!(flagsFor(specification) & ACCEPTS_DELTAS))
      throw new EffuseError("UPDATE_FAILED", "its streams take no deltas");
    if (!hasSet || !last)
      throw new EffuseError("UPDATE_FAILED", "the stream has set no value for a delta to apply to");
    return applyDelta(kind?.valueIn(last) ?? last, delta, maxLength);
  });
  if (kind) return withValue(current, value, actor, stream);
  checkValue(current, value);
  return updated(current, value, stream, new Uint8Array(delta));
}

/** Serves the opening of update streams, and their values, deltas and checks. */
export function serveStreams({ gate, limits }: Host, tree: TopicTree, writer: Writer): void {
  const streams = new Streams(tree, writer);
  const open = (request: Write & { value?: Uint8Array }, session: ServerSession) =>
    streams.open(session, request);
  const updates = needsUnlessOwner("UPDATE_TOPIC");
  const adds = needsUnlessOwner("MODIFY_TOPIC", "UPDATE_TOPIC");
  gate.handle(services.openStream, updates, open, "pipelined");
  gate.handle(services.openStreamAndSet, updates, open, "pipelined");
  gate.handle(services.addAndOpenStream, adds, open, "pipelined");
  gate.handle(services.addOpenStreamAndSet, adds, open, "pipelined");

  // These name no path. The writer demands UPDATE_TOPIC at the stream's, each time.
  gate.handle(
    services.checkStream,
    needs.nothing,
    ({ stream }, session) => streams.use(session, stream),
    "pipelined",
  );
  gate.handle(
    services.streamValue,
    needs.nothing,
    ({ stream, value }, session) =>
      streams.use(session, stream, (current) => withValue(current, value, session, current.stream)),
    "pipelined",
  );
  gate.handle(
    services.streamDelta,
    needs.nothing,
    ({ stream, delta }, session) =>
      streams.use(session, stream, (current, hasSet) =>
        withDelta(current, delta, hasSet, session, limits.maxMessageBytes),
      ),
    "pipelined",
  );
}
