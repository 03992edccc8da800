import { IllegalArgumentError } from "@effuse/errors";
import type { ServerSession, Steps } from "@effuse/host";
import { type Codec, encode, type RequestOf, type ResponseOf } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { canonicalPath, isAtOrBelow, type TopicSelector } from "@effuse/selectors";
import type { Bound } from "./path-index.js";
import { may } from "./rights.js";
import type { Topic } from "./topic.js";
import type { TopicTree } from "./tree.js";
import { Walk } from "./walk.js";

type Request = RequestOf<typeof services.fetch>;
type Response = ResponseOf<typeof services.fetch>;
type Result = Response["results"][number];

const NOT_SET = 2 ** 31 - 1;
// The message's type and conversation, the two counts and `hasMore`, at their usual sizes.
const ENVELOPE_BYTES = 8;
const NO_SIZE = { kind: "none" } as const;

const canonical = (bound: Bound | undefined): Bound | undefined =>
  bound && { ...bound, path: canonicalPath(bound.path) };
const varintBytes = (value: number): number => (value < 0x80 ? 1 : 1 + varintBytes(value / 0x80));
const withLength = (length: number): number => varintBytes(length) + length;
const textBytes = (text: string): number => withLength(Buffer.byteLength(text));

/** The first `depth` segments of a path, or nothing if it has fewer. */
function branchOf(path: string, depth: number): string | undefined {
  let end = -1;
  for (let segment = 1; segment <= depth; segment++) {
    end = path.indexOf("/", end + 1);
    if (end < 0) return segment === depth ? path : undefined;
  }
  return path.slice(0, Math.max(end, 0));
}

/** The topics that a request asks for, before its limits on count and size. `undefined` is a chance to pause. */
function* wanted(
  walk: Walk<Topic>,
  request: Request,
  session: ServerSession,
): Generator<Topic | undefined, void> {
  const { types, deepDepth, deepLimit } = request;
  let branch: string | undefined;
  let taken = 0;
  for (const topic of walk) {
    const fits = topic && types & (1 << topic.specification.type) && may(session, "READ_TOPIC", topic.record);
    if (fits && deepLimit !== NOT_SET) {
      if (branch === undefined || !isAtOrBelow(topic.path, branch))
        [branch, taken] = [branchOf(topic.path, deepDepth), 0];
      if (branch !== undefined && ++taken > deepLimit) {
        walk.skipBelow(branch);
        yield;
        continue;
      }
    }
    yield fits ? topic : undefined;
  }
}

/** A deep branch keeps its first topics whichever end the results are taken from, so it is searched forwards. */
function* reversed(topics: Iterable<Topic | undefined>): Generator<Topic | undefined, void> {
  const all: Topic[] = [];
  for (const topic of topics) yield void (topic && all.push(topic));
  yield* all.reverse();
}

function sizeOf(topic: Topic): Result["size"] {
  const { value, specification } = topic;
  if (!value) return NO_SIZE;
  return specification.kind
    ? { kind: "series", ...specification.kind.sizeOf(topic) }
    : { kind: "value", valueSize: value.length };
}

function bytesOf({ path, value, propertyIndex, size }: Result): number {
  let bytes = textBytes(path) + 3 + (value ? withLength(value.length) : 0) + varintBytes(propertyIndex);
  if (size.kind !== "none") bytes += varintBytes(size.valueSize);
  return size.kind === "series" ? bytes + varintBytes(size.eventCount) + varintBytes(size.totalSize) : bytes;
}

const MANY_RESULTS = 10_000;
const RESULTS_PER_PIECE = 500;
const piece: Codec<readonly Result[]> = {
  read: () => [],
  write(output, results) {
    for (const result of results) services.fetch.result.write(output, result);
  },
};

/** The response is written in one turn, so for a long one most of that work is done here, in slices. */
function* encodedAhead(results: Result[]): Steps<Response["results"]> {
  if (results.length < MANY_RESULTS) return results;
  const encoded: Uint8Array[] = [];
  for (let start = 0; start < results.length; start += RESULTS_PER_PIECE) {
    encoded.push(encode(piece, results.slice(start, start + RESULTS_PER_PIECE)));
    yield;
  }
  return Object.assign(results, { encoded });
}

/** Answers a fetch. Beyond its first result, the answer stays within the server's own `maxBytes` too. */
export function* fetching(
  tree: TopicTree,
  selector: TopicSelector,
  request: Request,
  session: ServerSession,
  maxBytes: number,
): Steps<Response> {
  const { limit, withValues, withProperties, withSizes, deepDepth, deepLimit } = request;
  if (Math.min(request.maxBytes, deepDepth, deepLimit) < 0) {
    throw new IllegalArgumentError("The size and the branch limits of a fetch cannot be negative");
  }
  const backwards = limit < 0 && deepLimit === NOT_SET;
  const isReversed = limit < 0 && !backwards;
  const walk = new Walk(tree.topics, selector, {
    from: canonical(request.from),
    to: canonical(request.to),
    backwards,
  });
  const topics = wanted(walk, request, session);

  const results: Result[] = [];
  const propertySets: ReadonlyMap<string, string>[] = [];
  const setIndexes = new Map<string, number>();
  let bytes = ENVELOPE_BYTES;
  let hasMore = false;
  for (const topic of isReversed ? reversed(topics) : topics) {
    if (session.closed) break;
    // A reversed list was made over many turns, and the right to read may have gone since.
    if (topic && (!isReversed || may(session, "READ_TOPIC", topic.record))) {
      const { key, type, properties } = topic.specification;
      const knownSet = withProperties ? setIndexes.get(key) : 0;
      const result: Result = {
        path: topic.path,
        type,
        value: withValues ? topic.value : undefined,
        propertyIndex: knownSet ?? propertySets.length,
        size: withSizes ? sizeOf(topic) : NO_SIZE,
      };
      bytes += bytesOf(result);
      if (knownSet === undefined)
        bytes += [...properties].flat().reduce((sum, text) => sum + textBytes(text), 1);
      hasMore =
        results.length === Math.abs(limit) ||
        bytes > request.maxBytes ||
        (bytes > maxBytes && results.length > 0);
      if (hasMore) break;
      if (knownSet === undefined) setIndexes.set(key, propertySets.push(properties) - 1);
      results.push(result);
    }
    yield;
  }
  if (limit < 0) results.reverse();
  return { propertySets, results: yield* encodedAhead(results), hasMore };
}
