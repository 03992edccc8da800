import { EffuseError, InvalidDataError } from "@effuse/errors";
import type { Host, Limits, Pace, Steps } from "@effuse/host";
import { andThen, type Eventually } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { TopicType } from "../../topic-type.js";
import { retainedValue, type TopicRecord, updated } from "../record.js";
import type { Costly } from "./costly.js";
import { applyingPatch, type Operation, parsingPatch } from "./json-patch.js";
import { needsUnlessOwner } from "./permissions.js";
import { checkingJson } from "./validation.js";
import { failedUpdate, withValue } from "./values.js";
import type { Writer, Written } from "./writer.js";

export const outcomeOf = ({ created }: Written): "created" | "exists" => (created ? "created" : "exists");

const nothing = (): void => {};
const ALL_APPLIED = -1;

// The stock client rejects an add with `undefined` if the server answers with any other code.
const ADD_FAILURES =
  /^(ACCESS_DENIED|EXISTS_MISMATCH|INVALID_TOPIC_\w+|TOPIC_LIMIT_REACHED|CLUSTER_REPARTITION)$/;

function withAddFailures<T>(add: () => Eventually<T>): Eventually<T> {
  const fail = (error: unknown): never => {
    const isForeign = error instanceof EffuseError && !ADD_FAILURES.test(error.code);
    throw isForeign ? new EffuseError("ADD_TOPIC_FAILED", error.message) : error;
  };
  try {
    const result = add();
    return result instanceof Promise ? result.catch(fail) : result;
  } catch (error) {
    return fail(error);
  }
}

const unpatchable = (path: string, problem: string): EffuseError =>
  new EffuseError("UNPATCHABLE_VALUE", `Cannot patch ${JSON.stringify(path)}: ${problem}`);

/** The patched value, in bytes of its own, or the index of the first operation that fails. */
function* patching(
  path: string,
  value: Uint8Array,
  operations: readonly Operation[],
  { maxMessageBytes: most, maxValueDepth }: Limits,
  pace: Pace,
): Steps<Uint8Array | number> {
  try {
    yield* checkingJson(value, maxValueDepth, pace);
  } catch (error) {
    throw unpatchable(path, (error as Error).message);
  }
  const patched = yield* applyingPatch(value, operations, pace);
  if (typeof patched === "number") return patched;
  try {
    if (patched.length > most)
      throw new InvalidDataError(
        `The value would be ${patched.length} bytes long; maxMessageBytes is ${most}`,
      );
    yield* checkingJson(patched, maxValueDepth, pace);
  } catch (error) {
    throw failedUpdate(path, error);
  }
  // It may be a view of part of the old value.
  return patched.length === patched.buffer.byteLength ? patched : patched.slice();
}

function requireJson(current: TopicRecord | undefined): void {
  if (!current || current.specification.type === TopicType.JSON) return;
  const problem = `it is ${TopicType[current.specification.type]}, not JSON`;
  throw new EffuseError("INCOMPATIBLE_UPDATE", `Cannot patch ${JSON.stringify(current.path)}: ${problem}`);
}

/** Serves add, set, add-and-set and JSON patch. */
export function serveWrites({ gate, limits }: Host, writer: Writer): void {
  gate.handle(
    services.addTopic,
    needsUnlessOwner(writer, "MODIFY_TOPIC"),
    (request, session, work) =>
      withAddFailures(() => andThen(writer.write(session, request, undefined, work), outcomeOf)),
    "pipelined",
  );

  gate.handle(
    services.setTopic,
    needsUnlessOwner(writer, "UPDATE_TOPIC"),
    (request, session) =>
      andThen(
        writer.write(session, request, (current, costly) =>
          withValue(current, request.value, session, costly),
        ),
        nothing,
      ),
    "pipelined",
  );

  gate.handle(
    services.addAndSetTopic,
    needsUnlessOwner(writer, "MODIFY_TOPIC", "UPDATE_TOPIC"),
    (request, session, work) =>
      andThen(
        writer.write(
          session,
          request,
          (current, costly) => withValue(current, request.value, session, costly),
          work,
        ),
        outcomeOf,
      ),
    "pipelined",
  );

  gate.handle(
    services.applyJsonPatch,
    needsUnlessOwner(writer, "UPDATE_TOPIC"),
    ({ path, patch, constraint }, session) => {
      let operations: Operation[];
      let failedOperation: number;
      const admit = (current: TopicRecord | undefined, costly: Costly): void => {
        operations = costly.fromRequest("patch text", "", (pace) => parsingPatch(patch, pace));
        requireJson(current);
      };
      const written = writer.write(session, { path, constraint, admit }, (current, costly) => {
        const value = retainedValue(current);
        if (!value) throw unpatchable(current.path, "it has no value");
        const patched = costly.fromValue("patch", value, (pace) =>
          patching(current.path, value, operations, limits, pace),
        );
        failedOperation = typeof patched === "number" ? patched : ALL_APPLIED;
        const onlyTests = operations.every(({ op }) => op === "test");
        return typeof patched === "number" || onlyTests ? current : updated(current, patched);
      });
      return andThen(written, () => failedOperation);
    },
    "pipelined",
  );
}
