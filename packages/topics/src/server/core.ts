import { type Host, needs, type Permission, type Scheduler, type ServerSession } from "@effuse/host";
import type { Eventually } from "@effuse/protocol";
import type { TopicSelector } from "@effuse/selectors";
import { removing } from "./remove.js";
import type { Authority } from "./rights.js";
import { SelectionQuotas } from "./selection/quota.js";
import { SelectorReader } from "./selection/selector-reader.js";
import { Specifications } from "./specification.js";
import { Subscriptions } from "./subscription/subscriptions.js";
import { TopicTree } from "./tree.js";
import { Writer } from "./update/writer.js";

/** The parts that every topic service is built on. */
export class TopicCore {
  readonly specifications: Specifications;
  readonly tree: TopicTree;
  readonly scheduler: Scheduler;
  readonly selectors: SelectorReader;
  readonly quotas: SelectionQuotas;
  readonly subscriptions: Subscriptions;
  readonly writer: Writer;
  /** The gate for a request with a selector: SELECT_TOPIC wherever that could match. */
  readonly needsSelect: Permission<{ selector: string }> = needs.custom((session, request) =>
    session.requireSelect(this.selectors.of(request)),
  );

  constructor(readonly host: Host) {
    this.specifications = new Specifications(host.limits.maxValueDepth);
    this.tree = new TopicTree(host, this.specifications);
    this.scheduler = host.scheduler;
    this.selectors = new SelectorReader(host);
    this.quotas = new SelectionQuotas(host.limits.maxSelections);
    this.subscriptions = new Subscriptions(host, this.tree, this.selectors, this.quotas);
    this.writer = new Writer(host, this.tree, this.specifications);
  }

  /** Removes the selected topics that `who` may modify, and counts them. It goes on if `session` closes. */
  remove(selector: TopicSelector, who: Authority, session?: ServerSession): Eventually<number> {
    return this.scheduler.run(removing(this.tree, selector, who), { session });
  }
}
