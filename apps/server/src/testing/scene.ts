import { parseSelector } from "@effuse/selectors";
import { nextTurn } from "@effuse/wire";
import type { Core } from "../core.js";
import { isPersistent } from "../transfer/seed.js";
import { Activity, type Journal } from "./activity.js";
import { Failures } from "./failures.js";
import type { Plan } from "./options.js";
import { Stubs } from "./stubs.js";
import { Topics } from "./topics.js";
import { Waits } from "./waits.js";

/** All that the kit keeps about one core. A reset makes a new core, and so forgets it all. */
export class Scene {
  readonly topics: Topics;
  readonly stubs: Stubs;
  readonly failures: Failures;
  readonly activity: Activity;
  readonly waits: Waits;

  private constructor(
    readonly core: Core,
    maxRecorded: number,
  ) {
    const { host, topics } = core;
    this.topics = new Topics(topics.direct, core.ownActor(), host.clock);
    // The last to intercept a call is the first to see it: it is recorded, then failed, and only then answered.
    this.stubs = new Stubs(host, (who) => this.activity.callerOf(who));
    this.failures = new Failures(host.gate);
    this.activity = new Activity(core, maxRecorded);
    this.waits = new Waits(topics.direct);
    host.events.add("stopping", () => this.waits.abandon());
  }

  static async set(core: Core, { arrangement, topics, maxRecorded }: Plan): Promise<Scene> {
    await core.security.arrange(arrangement);
    const scene = new Scene(core, maxRecorded);
    await scene.topics.declareAll(topics);
    return scene;
  }

  read<Shown>(journal: Journal<Shown>, expression: string | undefined): Shown[] {
    const selector = expression === undefined ? undefined : parseSelector(expression);
    return journal
      .all()
      .filter((entry) => !selector || entry.isUnder(selector))
      .map((entry) => entry.show());
  }

  /** Resolves when the server has no more work that it can do without time passing. */
  async settle(): Promise<void> {
    do await new Promise<void>((resolve) => nextTurn(resolve));
    while (this.core.host.scheduler.busy);
  }

  /** All else that a restart loses belongs to sessions, and goes with them. */
  async restart(): Promise<void> {
    const { host, endpoint } = this.core;
    const { direct, actor } = this.topics;
    for (const id of [...endpoint.links.keys()])
      host.sessions.get(id)?.close("ABORTED", "The server is restarting");
    const lost = [...direct.all()].filter((topic) => !isPersistent(topic));
    for (const { path } of lost) await direct.remove(actor, parseSelector(`>${path}`));
    await this.settle();
  }
}
