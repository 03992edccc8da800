import { encodeRequest } from "@effuse/protocol";
import { Outgoing } from "@effuse/protocol/server";
import * as services from "@effuse/protocol/services";

/** A topic whose value is "ID:VERSION" and whose deltas name their base, so that a missing base shows. */
export class CountingTopic {
  version = 0;
  subscribed = false;
  compressionLevel = 0;
  tidy = false;
  priority = "default";

  constructor(
    readonly id: number,
    public conflation: any,
    readonly path = `topic${id}`,
  ) {}

  lastPublished() {
    return Buffer.from(`${this.id}:${this.version}`.padEnd(40));
  }

  subscribe(link) {
    if (this.subscribed) return;
    this.subscribed = true;
    const notice = { topicId: this.id, path: this.path, specification: { type: 17, properties: new Map() } };
    link.send(this.message("subscribed", encodeRequest(services.subscribed, 0, notice)));
    link.send(this.message("value", this.lastPublished()));
  }

  unsubscribe(link) {
    if (!this.subscribed) return;
    this.subscribed = false;
    link.send(
      this.message(
        "unsubscribed",
        encodeRequest(services.unsubscribed, 0, { topicId: this.id, reason: "REMOVED" }),
      ),
    );
  }

  publish(link, asDelta = true) {
    const delta = Buffer.from(`${this.id}:${this.version++}`.padEnd(30));
    if (this.subscribed)
      link.send(asDelta ? this.message("delta", delta) : this.message("value", this.lastPublished()));
  }

  private message(kind, body) {
    return Outgoing.forTopic(kind, this as any, body);
  }
}

/** Follows counting topics as a client would, and notes each breach of the delivery rules. */
export function watch(channel) {
  const view = { versions: new Map(), paths: new Map(), log: [], breaches: [] };
  channel.serve(services.subscribed, ({ topicId, path }) => {
    if ([...view.paths.values()].includes(path)) view.breaches.push(`${path} subscribed twice`);
    view.paths.set(topicId, path);
  });
  channel.serve(services.unsubscribed, ({ topicId }) => {
    if (!view.paths.delete(topicId)) view.breaches.push(`${topicId} was not subscribed`);
    view.versions.delete(topicId);
  });
  channel.onTopicMessage = (id, isDelta, payload) => {
    const version = Number(Buffer.from(payload).toString().split(":")[1]);
    if (!view.paths.has(id)) view.breaches.push(`${id} updated without a subscription`);
    if (isDelta && view.versions.get(id) !== version) view.breaches.push(`a delta for ${id} has no base`);
    if (!isDelta && version <= view.versions.get(id)) view.breaches.push(`${id} went backwards`);
    view.versions.set(id, isDelta ? version + 1 : version);
    view.log.push(`${id}:${view.versions.get(id)}`);
  };
  return view;
}
