import { expect, test } from "vitest";
import { typeFaults } from "../support/type-faults.js";

const application = (from: string) => `
import * as diffusion from "${from}";
import type { FetchResult, RecoverableUpdateStream, Session, TopicAddResult, TopicSpecification, UnsubscribeReason, UpdateConstraint, UpdateStream, ValueStream } from "${from}";

const { TopicType, TopicSpecification: Specification, UnsubscribeReason: Reasons, TopicAddFailReason } = diffusion.topics;
const { UpdateConstraintOperator, TopicCreationResult } = diffusion.topicUpdate;
const { datatypes } = diffusion;

export async function publish(session: Session): Promise<void> {
  const specification: TopicSpecification = new Specification(TopicType.JSON, { PRIORITY: "low" }).withProperty(Specification.CONFLATION, "off");
  const result: TopicAddResult = await session.topics.add("a", specification);
  await session.topics.add(result.topic, TopicType.STRING).catch((error) => error.id === TopicAddFailReason.EXISTS_MISMATCH.id);
  const constraint: UpdateConstraint = diffusion.updateConstraints().jsonValue().with("/bid", 1, UpdateConstraintOperator.GT).without("/x").or(diffusion.updateConstraints().noTopic());
  if ((await session.topicUpdate.set("a", datatypes.json(), { bid: 2 }, { specification, constraint })) === TopicCreationResult.CREATED) return;
  await session.topicUpdate.set("b", datatypes.string(), null);
  await session.topicUpdate.set("c", datatypes.int64(), 1);
  await session.topicUpdate.set("d", datatypes.binary(), Buffer.from("x"));
  await session.topicUpdate.set("e", datatypes.recordv2(), datatypes.recordv2().valueBuilder().addRecord("x").build());
  const failed: number | undefined = (await session.topicUpdate.applyJsonPatch("a", [{ op: "remove", path: "/bid" }], constraint)).failedOperation;

  const stream: UpdateStream = session.topicUpdate.createUpdateStream("a", datatypes.json(), { constraint });
  await stream.set({ bid: stream.get().get().bid + failed });
  const recoverable: RecoverableUpdateStream = session.topicUpdate.newUpdateStreamBuilder().specification(TopicType.DOUBLE).suppressDeltas(true).build("f", datatypes.double(), { interval: 1, attempts: 2 });
  if (recoverable.isRecoverable()) await recoverable.recover();
  const removed: number = (await session.topics.remove("a", diffusion.selectors.parse("?b//"))).removedCount;
  await session.topics.remove([String(removed)]);
}

export async function subscribe(session: Session): Promise<ValueStream> {
  const stream: ValueStream = session.addStream(["a", "?b/"], datatypes.json()).on("value", (path: string, specification: TopicSpecification, value: any) => value.get().bid + path + specification.type) as ValueStream;
  session.addStream("a", datatypes.json()).on("value", (_path, specification, value) => value.get().bid + specification.properties.PRIORITY);
  session.addStream("b", datatypes.string()).on({
    value: (_path: string, _specification: TopicSpecification, value: string, old: string) => value + old,
    unsubscribe: (_path: string, _specification: TopicSpecification, reason: UnsubscribeReason) => reason === Reasons.REMOVED,
    close() {},
  });
  session.addFallbackStream(datatypes.double()).off("value").close();
  await Promise.all([session.select("a", "b"), session.select(["a"]), session.selectWithScope(stream.selector, session.DEFAULT_SELECTION_SCOPE), session.unsubscribe("a"), session.unsubscribeAllScopes(["a"])]);
  const page: FetchResult<any> = await session.fetchRequest().topicTypes(diffusion.topics.FetchRequest.getAllTypes()).withValues(datatypes.json()).withProperties().after("a").first(5).fetch("?.*//");
  for (const found of page.results()) console.log(found.path(), found.value().get().bid, TopicType[found.type()], found.valueTotalSize().toNumber());
  return stream;
}
`;

const interfaces = [
  "Topics",
  "TopicUpdate",
  "UpdateStream",
  "RecoverableUpdateStream",
  "UpdateStreamBuilder",
  "UpdateConstraintFactory",
  "PartialJSON",
  "ValueStream",
  "FetchRequest",
  "TopicResult",
  "TopicSpecification",
];

const precise = `
import type * as stock from "diffusion";
import type * as ours from "@effuse/topics";
import { datatypes, type Session } from "@effuse/client";
import type { Int64, JSONValue } from "@effuse/datatypes";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(value: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => void;
declare function none<Missing extends never>(): void;
declare const session: Session;
${interfaces.map((name) => `none<Exclude<keyof stock.${name}, keyof ours.${name}>>();`).join("\n")}
none<Exclude<keyof stock.Topics, keyof Session>>();
none<Exclude<keyof stock.TopicsNamespace, keyof typeof ours.topics>>();

const quotes = datatypes.json<{ bid: number }>();
session.addStream("a", quotes).on("value", (_path, _specification, value, old) => {
  exactly<number>()(value.get().bid);
  exactly<JSONValue<{ bid: number }> | null>()(old);
});
using names = session.addStream("a", datatypes.string());
for await (const { value } of names) exactly<string | null>()(value);
exactly<number | Int64 | null>()(session.topicUpdate.createUpdateStream("a", datatypes.int64()).get());
exactly<number | null>()((await session.fetchRequest().withValues(datatypes.double()).first(1).fetch("a")).results()[0].value());
session.topicUpdate.set("a", quotes, { bid: 1 });
// @ts-expect-error
session.topicUpdate.set("a", quotes, { bud: 1 });
// @ts-expect-error
session.topicUpdate.createUpdateStream("a", datatypes.double()).set("1");
// @ts-expect-error
session.addStream("a", quotes).on("valeu", () => {});
// @ts-expect-error
session.addStream("a", datatypes.string()).on("value", (_path, _specification, value: number) => value);
`;

test("an application typed against the stock client compiles against ours, whose types are more precise", () => {
  expect(
    typeFaults({ stock: application("diffusion"), ours: application("@effuse/client"), precise }),
  ).toEqual([]);
});
