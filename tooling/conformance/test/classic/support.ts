import * as classic from "@effuse/client/classic";
import { expect } from "vitest";
import { stock } from "../support/clients.js";

const { CustomTopicData, DeltaMessage } = classic;

const optionsFor = (session, options) =>
  Symbol.asyncDispose in session ? options : { datatypes: stock.api.datatypes, ...options };

export const publish = (session, path, data, options?) =>
  classic.publish(session, path, data, optionsFor(session, options));
export const subscribe = (session, path, options?) =>
  classic.subscribe(session, path, optionsFor(session, options));
export const subscribePaged = (session, path) =>
  classic.subscribePaged(session, path, optionsFor(session, {}));

/** A count whose load is its value and whose deltas are each next value, so that a gap or a repeat shows. */
export function counter(start = 0, padding = "") {
  let [count, next] = [start, start];
  const data = new CustomTopicData({
    populateTopicLoad: (load) => void load.putFields(count),
    startUpdate() {
      next = count;
    },
    update: () => ++next > 0,
    hasChanges: () => next !== count,
    populateDelta: (delta) => void delta.putFields(next, padding),
    abortUpdate() {},
    endUpdate() {
      count = next;
      return true;
    },
  });
  const tick = (times = 1, message = new DeltaMessage("")) => {
    for (let done = 0; done < times; done++) data.updateAndPublish(message);
    return count;
  };
  return Object.assign(data, { tick });
}

/** Publishes a counter at "count" as `control`, and records the publisher's events. */
export async function publishCounter(server, client, options = {}, data = counter()) {
  const session = await server.connect(client, "control");
  const publisher = await publish(session, "count", data, options);
  const events = [];
  for (const name of ["acknowledged", "notAcknowledged", "error", "close"]) {
    publisher.on(name, (detail) => events.push([name, detail.sessions ?? detail]));
  }
  return { session, publisher, data, events };
}

/** Subscribes to "count". `seen` has "load 3" for a load, 4 for a delta, and the names of other events. */
export function follow(session, options = {}) {
  const seen = [];
  const subscriber = subscribe(session, "count", options).on({
    message(message) {
      const count = Number(message.reader.nextField());
      seen.push(message.isTopicLoad ? `load ${count}` : count);
    },
    unavailable: () => seen.push("unavailable"),
    error: (error) => seen.push(error),
  });
  const reaches = (last) => expect.poll(() => seen.at(-1)).toBe(last);
  return { session, id: String(session.sessionId), subscriber, seen, reaches };
}

/** A subscriber in a new session, once it has its load. */
export async function joined(server, client, options = {}) {
  const follower = follow(await server.connect(client, "client"), options);
  await expect.poll(() => follower.seen).toEqual([expect.stringMatching(/^load/)]);
  return follower;
}

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Checks that a load was followed by every later delta, once each. */
export function expectUnbroken(seen, last) {
  const start = Number(/^load (\d+)$/.exec(seen[0])[1]);
  expect(seen.slice(1)).toEqual(range(start + 1, last));
}

/** The paths of all the topics that a session can read. */
export const topicsSeenBy = async (session) =>
  (await session.fetchRequest().fetch("?.*//")).results().map((result) => result.path());
