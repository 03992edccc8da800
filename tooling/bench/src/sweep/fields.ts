import { setTimeout as sleep } from "node:timers/promises";
import { type Codec, encode, Reader, type Service } from "@effuse/protocol";
import { defaultLimits } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";
import { fetchAll, json, LARGEST, MOST, put, specification, TYPES, times, unconstrained } from "./bodies.js";
import type { Stage, Trial } from "./trial.js";

// These trials come from the service table itself, so a new service or field is swept without a word here. Each takes
// an ordinary request, and makes one of its fields extreme.

type Body = Record<string, unknown>;

/** Services that only the server sends. */
const DELIVERIES = new Set<Service>([
  services.systemPing,
  services.subscribed,
  services.unsubscribed,
  services.topicEvent,
  services.descendantEvent,
  services.missingTopic,
  services.requestForHandler,
  services.filterResponse,
  services.messageForHandler,
  services.authenticate,
  services.sessionEvents,
]);

/** Failed logins wait their turn for seconds each, so these are watched for a while instead of to the end. */
const RATIONED = new Set<Service>([services.changePrincipal, services.reauthenticate]);
const WATCH_MS = 1500;

const whole = { anchor: { n: 0, type: "start" }, span: { n: 0, type: "lastCount" } };
const TARGET = `${"0".repeat(16)}-${"0".repeat(16)}`;

/** Values with which a request gets past its first checks. Other fields get whatever their codec reads. */
const ORDINARY: Body = {
  ...fetchAll,
  from: undefined,
  to: undefined,
  path: "topic",
  type: TYPES.json,
  dataType: "json",
  specification: specification(TYPES.json, { CONFLATION: "conflate" }),
  constraint: unconstrained,
  patch: '[{"op":"add","path":"/b","value":2}]',
  filter: "$Principal is 'client'",
  sessionId: TARGET,
  keys: ["*F"],
  script: "",
  view: whole,
  edits: whole,
  original: 0,
};

/** A value for a codec, made by letting it read from a source that gives one of everything. */
function sampleOf(codec: Codec<unknown>): unknown {
  for (const code of [1, 0]) {
    const source = Object.assign(new Reader(new Uint8Array(0)), {
      u8: () => code,
      varint: () => 1,
      count: () => 1,
      text: () => "a",
      bytes: () => json(1),
    });
    try {
      return codec.read(source);
    } catch {}
  }
  throw new Error("The codec takes neither code 0 nor 1");
}

function ordinaryBody(name: string, { request }: Service): Body {
  const body = (sampleOf(request) ?? {}) as Body;
  for (const field of Object.keys(body)) if (field in ORDINARY) body[field] = ORDINARY[field];
  if (/Event/.test(name)) body.path = "series";
  if (name === "addAuthenticator") body.name = "before-system-handler";
  if ("content" in body) body.content = { encoding: 0, data: json(1) };
  // A lock's scope is one of two names, which the sample has got right.
  if (body.scope === "a") body.scope = "";
  return body;
}

const { maxPathBytes, maxSelectorBytes, maxScriptBytes } = defaultLimits;
const WIDEST = 65_000;
const REPEATS = 10_500;

/** The extremes of one value, each made only when it is wanted. A repeated one is given the request's number. */
type Extremes = Record<string, (index: number) => unknown>;

function extremesOf(value: unknown, field: string): Extremes {
  if (typeof value === "number")
    return { least: () => -MOST, most: () => MOST, "each different": (index) => index };
  if (value instanceof Uint8Array) return { largest: () => new Uint8Array(LARGEST).fill(0x9f) };
  if (typeof value === "string") {
    const limits: Record<string, number> = {
      selector: maxSelectorBytes,
      filter: maxSelectorBytes,
      script: maxScriptBytes,
    };
    const longest = limits[field] ?? (/^(path|scope|name)$/.test(field) ? maxPathBytes : LARGEST);
    return {
      longest: () => "x".repeat(longest),
      "longest, not ASCII": () => "é€".repeat(longest / 5),
      deepest: () => `${"x/".repeat(longest / 2 - 1)}x`,
      "each different": (index) => `${index}`.padEnd(Math.min(longest, maxPathBytes), "x"),
    };
  }
  if (Array.isArray(value)) {
    return {
      widest: () => times(WIDEST, (index) => (typeof value[0] === "string" ? `k${index}` : value[0])),
      "widest and largest": () => times(WIDEST, (index) => `${index}`.padEnd(LARGEST / WIDEST - 3, "x")),
      "one largest item": () => ["x".repeat(LARGEST)],
    };
  }
  if (!(value instanceof Map)) return {};
  const [[key]] = value;
  return {
    widest: () => new Map(times(WIDEST, (index) => [`k${index}`, "v"])),
    "widest and largest": () =>
      new Map(times(WIDEST, (index) => [`k${index}`, "x".repeat(LARGEST / WIDEST - 10)])),
    "one largest item": () => new Map([[key, "x".repeat(LARGEST)]]),
    "each different": (index) => new Map([[`k${index}`, "x".repeat(maxPathBytes)]]),
  };
}

/** Every way to make one field of a body extreme, at any depth. */
function* variants(body: Body, above = ""): Generator<[input: string, bodyAt: (index: number) => Body]> {
  for (const [field, value] of Object.entries(body)) {
    const name = above + field;
    if (value?.constructor === Object) {
      for (const [input, inner] of variants(value as Body, `${name}.`))
        yield [input, (index) => ({ ...body, [field]: inner(index) })];
    }
    for (const [shape, make] of Object.entries(extremesOf(value, field)))
      yield [`${name}: ${shape}`, (index) => ({ ...body, [field]: make(index) })];
  }
}

function encodes({ request }: Service, body: Body): boolean {
  try {
    return encode(request, body).length < defaultLimits.maxMessageBytes;
  } catch {
    return false;
  }
}

async function setScene({ connect }: Stage): Promise<string> {
  const [owner, target] = [await connect("admin"), await connect("client")];
  await owner.ask(services.addAndSetTopic, put("topic", json({ a: 1 }), { CONFLATION: "conflate" }));
  await owner.ask(
    services.addAndSetTopic,
    put("series", json(1), { TIME_SERIES_EVENT_VALUE_TYPE: "json" }, TYPES.series),
  );
  const handler = { binding: { service: 0, group: "" }, path: "", keys: ["*F"], listener: 1 };
  for (const service of [services.addRequestHandler, services.addMessageHandler])
    await owner.ask(service, handler);
  await target.ask(services.select, { selector: "?.*//", scope: "" });
  return target.id;
}

/** Each is sent by a session that may, and by an anonymous one, which mostly may not. */
export function* fieldTrials(): Generator<Trial> {
  for (const [name, service] of Object.entries<Service>(services)) {
    if (DELIVERIES.has(service)) continue;
    const body = ordinaryBody(name, service);
    const repeated: [string, (index: number) => Body] = ["the same, repeated", () => body];
    for (const [input, bodyAt] of [repeated, ...variants(body)]) {
      const count = /repeated|each different/.test(input) ? REPEATS : 1;
      if (!encodes(service, bodyAt(0))) continue;
      yield {
        service: name,
        input,
        async run(stage) {
          const sessionId = await setScene(stage);
          const callers = [await stage.connect("admin"), await stage.connect()];
          await stage.begin();
          for (const caller of callers) {
            const finished = caller.attempt(service, count, (index) => ({ ...bodyAt(index), sessionId }));
            await (RATIONED.has(service) ? Promise.race([finished, sleep(WATCH_MS)]) : finished);
          }
        },
      };
    }
  }
}
