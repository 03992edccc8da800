import { EffuseError, InvalidDataError } from "@effuse/errors";
import type { Host, Limits } from "@effuse/host";
import { andThen, type Eventually } from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { TopicType } from "../../topic-type.js";
import { retainedValue, type TopicRecord, updated } from "../record.js";
import { checkJson } from "./json-document.js";
import { applyPatch, type Operation, parsePatch } from "./json-patch.js";
import { needsUnlessOwner } from "./permissions.js";
import { updating, type Writer, type Written, withValue } from "./writer.js";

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

function valueToPatch(current: TopicRecord, limits: Limits): Uint8Array {
  const refusal = (problem: string): EffuseError =>
    new EffuseError("UNPATCHABLE_VALUE", `Cannot patch ${JSON.stringify(current.path)}: ${problem}`);
  const value = retainedValue(current);
  if (!value) throw refusal("it has no value");
  try {
    checkJson(value, limits.maxValueDepth);
  } catch (error) {
    throw refusal((error as Error).message);
  }
  return value;
}

function withPatched(current: TopicRecord, value: Uint8Array, limits: Limits): TopicRecord {
  const { maxMessageBytes: most, maxValueDepth } = limits;
  updating(current.path, () => {
    if (value.length > most)
      throw new InvalidDataError(`The value would be ${value.length} bytes long; maxMessageBytes is ${most}`);
    checkJson(value, maxValueDepth);
  });
  // It may be a view of part of the old value.
  return updated(current, value.length === value.buffer.byteLength ? value : value.slice());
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
    needsUnlessOwner("MODIFY_TOPIC"),
    (request, session, work) =>
      withAddFailures(() => andThen(writer.write(session, { ...request, work }), outcomeOf)),
    "pipelined",
  );

  gate.handle(
    services.setTopic,
    needsUnlessOwner("UPDATE_TOPIC"),
    (request, session) =>
      andThen(
        writer.write(session, request, (current) => withValue(current, request.value, session)),
        nothing,
      ),
    "pipelined",
  );

  gate.handle(
    services.addAndSetTopic,
    needsUnlessOwner("MODIFY_TOPIC", "UPDATE_TOPIC"),
    (request, session) =>
      andThen(
        writer.write(session, request, (current) => withValue(current, request.value, session)),
        outcomeOf,
      ),
    "pipelined",
  );

  gate.handle(
    services.applyJsonPatch,
    needsUnlessOwner("UPDATE_TOPIC"),
    ({ path, patch, constraint }, session) => {
      let operations: Operation[];
      let failedOperation: number;
      const admit = (current: TopicRecord | undefined): void => {
        operations ??= parsePatch(patch);
        requireJson(current);
      };
      const written = writer.write(session, { path, constraint, admit }, (current) => {
        const patched = applyPatch(valueToPatch(current, limits), operations);
        failedOperation = typeof patched === "number" ? patched : ALL_APPLIED;
        return typeof patched === "number" ? current : withPatched(current, patched, limits);
      });
      return andThen(written, () => failedOperation);
    },
    "pipelined",
  );
}
