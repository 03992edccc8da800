import { EffuseError } from "@effuse/errors";
import { type Host, needs, type ServerSession, type Work } from "@effuse/host";
import type { Eventually, RequestOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { ACCEPTS_DELTAS, TopicType } from "../../topic-type.js";
import { type TopicRecord, updated } from "../record.js";
import type { Specification } from "../specification.js";
import type { TopicTree } from "../tree.js";
import type { Costly } from "./costly.js";
import { needsUnlessOwner } from "./permissions.js";
import { outcomeOf } from "./serve-writes.js";
import { type Stream, StreamTable } from "./stream-table.js";
import { cannotUpdate, valueAfter, withValue } from "./values.js";
import type { Change, Write, Writer, Written } from "./writer.js";

type StreamId = RequestOf<typeof services.checkStream>["stream"];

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

/** Opens and uses the update streams of this server's sessions. */
class Streams {
  constructor(
    private readonly table: StreamTable,
    private readonly tree: TopicTree,
    private readonly writer: Writer,
  ) {}

  open(session: ServerSession, request: Write & { value?: Uint8Array }, work: Work) {
    const { value } = request;
    const change: Change = (current, costly) => {
      const serial = current.serial + 1;
      return value
        ? withValue(current, value, session, costly, serial)
        : { ...current, serial, stream: serial };
    };
    const opened = (written: Written) => {
      release();
      return this.keep(session, written, !!value);
    };
    const failed = (error: unknown): never => {
      release();
      throw error;
    };
    const release = this.table.reserve(session);
    let written: Eventually<Written>;
    try {
      written = this.writer.write(session, request, change, work);
    } catch (error) {
      return failed(error);
    }
    return written instanceof Promise ? written.then(opened, failed) : opened(written);
  }

  private keep(session: ServerSession, written: Written, hasSet: boolean) {
    const { path, identity, serial, specification } = written.record;
    const stream = { session, path, identity, openedAt: serial, expected: serial, hasSet };
    // A later commit may have ended the stream already. Then it gets an id that names nothing.
    const topic = this.tree.topics.get(path);
    const topicId = topic && owns(stream, topic.record) ? topic.id : 0;
    if (topicId) this.table.set(topicId, stream);
    return {
      outcome: outcomeOf(written),
      stream: { topicId, instance: instanceOf(stream), partition: 0, generation: 0 },
      flags: flagsFor(specification),
    };
  }

  /** Commits a stream's next update or, without one, only checks the stream. */
  use(
    session: ServerSession,
    id: StreamId,
    update?: (current: TopicRecord, costly: Costly, hasSet: boolean) => TopicRecord,
  ): Eventually<void> {
    const stream = this.table.get(id.topicId);
    if (stream?.session !== session || instanceOf(stream) !== id.instance) throw invalidStream();
    const { path, expected, hasSet } = stream;
    if (update) {
      stream.expected++;
      stream.hasSet = true;
    }
    const admit = (current: TopicRecord | undefined): void => {
      if (!current || !owns(stream, current) || current.serial !== expected) throw invalidStream();
    };
    const change: Change = (current, costly) => update?.(current, costly, hasSet) ?? current;
    const end = (error: unknown): never => {
      if (this.table.get(id.topicId) === stream) this.table.delete(id.topicId);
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

/** The update that a stream's delta applies to. */
function baseForDelta({ path, specification, value }: TopicRecord, hasSet: boolean): Uint8Array {
  if (!(flagsFor(specification) & ACCEPTS_DELTAS)) throw cannotUpdate(path, "its streams take no deltas");
  if (!hasSet || !value) throw cannotUpdate(path, "the stream has set no value for a delta to apply to");
  return value;
}

/** Serves the opening of update streams, and their values, deltas and checks. */
export function serveStreams(host: Host, tree: TopicTree, writer: Writer): void {
  const { gate, limits } = host;
  const streams = new Streams(new StreamTable(host, tree), tree, writer);
  const open = (request: Write & { value?: Uint8Array }, session: ServerSession, work: Work) =>
    streams.open(session, request, work);
  const updates = needsUnlessOwner(writer, "UPDATE_TOPIC");
  const adds = needsUnlessOwner(writer, "MODIFY_TOPIC", "UPDATE_TOPIC");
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
      streams.use(session, stream, (current, costly) =>
        withValue(current, value, session, costly, current.stream),
      ),
    "pipelined",
  );
  gate.handle(
    services.streamDelta,
    needs.nothing,
    ({ stream, delta }, session) =>
      streams.use(session, stream, (current, costly, hasSet) => {
        const value = valueAfter(
          current,
          baseForDelta(current, hasSet),
          delta,
          limits.maxMessageBytes,
          costly,
        );
        const { specification, stream } = current;
        return specification.kind
          ? updated(current, specification.kind.append(value, current, session), stream)
          : updated(current, value, stream, new Uint8Array(delta));
      }),
    "pipelined",
  );
}
