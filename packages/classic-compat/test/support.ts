import { AbstractCustomTopicDataHandler, decodeFrame, messageFromFrame } from "../src/index.js";

/** The message as its receiver gets it. */
export const carried = (message) => messageFromFrame(decodeFrame(message.getBufferForWriting(), "dpt"));

/** Attaches data to a path, and gives the list that its deltas arrive in. */
export function deltasOf(data) {
  const deltas = [];
  data.attach({
    path: "t",
    hasSubscribers: () => true,
    stage(delta) {
      const copy = carried(delta);
      return () => deltas.push(copy);
    },
  });
  return deltas;
}

/** A list that updates append to, so that a delta missed or repeated shows. */
export class Journal extends AbstractCustomTopicDataHandler {
  entries = [];
  added = [];

  initialise(message) {
    this.entries = message.asFields();
  }
  populateTopicLoad(load) {
    load.putFields(this.entries);
  }
  startUpdate() {
    this.added = [];
  }
  update(message) {
    this.added.push(...message.asFields());
    if (this.added.includes("bad")) this.topicData.setUpdateErrors(true);
    return message.hasRemaining;
  }
  hasChanges() {
    return this.added.length > 0;
  }
  populateDelta(delta) {
    delta.putFields(this.added);
  }
  abortUpdate() {
    this.added = [];
  }
  endUpdate() {
    const added = this.added.splice(0);
    this.entries.push(...added);
    return added.length > 0;
  }
}

/** Runs update blocks, and gives copies that each followed from a load taken in the middle of one. */
export function followers(make, blocks, apply) {
  const data = make();
  const deltas = deltasOf(data);
  const joins = [];
  const join = () => joins.push([carried(data.getLoadMessage()), deltas.length]);
  for (const [updates, commits] of blocks) {
    data.startUpdate();
    for (const update of updates) apply(data, update);
    join();
    if (commits) data.endUpdate();
    else data.abortUpdate();
  }
  join();
  const copies = joins.map(([load, from]) => {
    const copy = make();
    for (const message of [load, ...deltas.slice(from)]) copy.follow(message);
    return copy;
  });
  return { data, copies };
}
