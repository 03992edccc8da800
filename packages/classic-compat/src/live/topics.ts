import { IllegalArgumentError, IllegalStateError } from "@effuse/errors";
import { selectors } from "@effuse/selectors";
import { NO_BYTES, utf8 } from "../bytes.js";
import { quote } from "../errors.js";
import type { Outbox } from "./outbox.js";
import {
  idOf,
  type PublisherSession,
  randomId,
  type Settings,
  type Specification,
  type TopicWriter,
} from "./session.js";
import { branchOf, ENVELOPE_ALLOWANCE, type Kind, writeEnvelope } from "./wire.js";

const EXISTS_WITH_ANOTHER_SPECIFICATION = 9004;

const specificationOf = (conflation: "off" | "unsubscribe", removes = ""): Specification => ({
  type: 14,
  properties: {
    CONFLATION: conflation,
    PERSISTENT: "false",
    PUBLISH_VALUES_ONLY: "true",
    REMOVAL: `when this session closes${removes}`,
  },
});

/** A topic that carries what is meant for one subscriber. The server checks READ_TOPIC on it as on any other. */
export interface Feed {
  readonly name: string;
  write(sequence: number, frames: Uint8Array): Promise<unknown>;
  remove(): void;
}

/** The topics of one publisher: the one at its path, and a feed for each subscriber that needs one. */
export class PublisherTopics {
  readonly branch: string;
  /** The most bytes of frames that one value can hold. */
  readonly maxLength: number;
  readonly epoch = randomId();
  readonly #allFeeds: string;
  #writer: TopicWriter | undefined;

  constructor(
    private readonly session: PublisherSession,
    private readonly outbox: Outbox,
    readonly path: string,
    private readonly kind: Kind,
    private readonly settings: Settings,
  ) {
    this.branch = branchOf(path, this.epoch);
    this.#allFeeds = `?${this.branch.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}/`;
    this.maxLength = settings.maxMessageBytes - ENVELOPE_ALLOWANCE - utf8(path).length;
  }

  /** Makes the topic, which fails if anything is at the path. */
  async create(replaces: boolean): Promise<void> {
    if (replaces) await this.outbox.run(() => this.session.topics.remove(`>${this.path}`));
    // Naming the branch also makes the specification unlike any other publisher's, so the add cannot share a topic.
    const all = selectors.parse(`>${this.path}`, this.#allFeeds).expression;
    const specification = specificationOf("unsubscribe", ` remove "${all.replace(/["\\]/g, "\\$&")}"`);
    const builder = this.session.topicUpdate.newUpdateStreamBuilder();
    const writer = builder
      .specification(specification)
      .suppressDeltas(true)
      .build(this.path, this.settings.binary);
    try {
      await this.outbox.run(() => writer.set(this.#envelope(0, NO_BYTES)));
    } catch (cause) {
      if (idOf(cause) !== EXISTS_WITH_ANOTHER_SPECIFICATION) throw cause;
      throw new IllegalStateError(
        `${quote(this.path)} already has a topic. Pass { replace: true } to take it over`,
        { cause },
      );
    }
    this.#writer = writer;
  }

  /** Sends to every subscriber. Before the topic is made there are none, and joiners get a load. */
  async write(sequence: number, frames: Uint8Array): Promise<void> {
    const writer = this.#writer;
    if (writer) await this.outbox.run(() => writer.set(this.#envelope(sequence, frames)));
  }

  /** Resolves once the server has all that was written, and rejects if the topic is no longer ours. */
  async validate(): Promise<void> {
    await this.outbox.run(() => this.#writer?.validate());
  }

  /** A message past the server's limit would close the publisher's whole session. */
  checkLength(what: string, frames: Uint8Array): Uint8Array {
    if (frames.length <= this.maxLength) return frames;
    throw new IllegalArgumentError(
      `${what} of ${frames.length} bytes is past the ${this.maxLength} that maxMessageBytes allows`,
    );
  }

  newFeed(): Feed {
    const name = randomId();
    const path = `${this.branch}/${name}`;
    // A load is a feed's only value, and must get through however far behind its reader is.
    let options: object | undefined = {
      specification: specificationOf(this.kind === "pages" ? "unsubscribe" : "off"),
    };
    return {
      name,
      write: (sequence, frames) => {
        const given = options;
        options = undefined;
        return this.outbox.run(() =>
          this.session.topicUpdate.set(path, this.settings.binary, this.#envelope(sequence, frames), given),
        );
      },
      remove: () => void this.outbox.attempt(() => this.session.topics.remove(`>${path}`)),
    };
  }

  /** Removes the topic, unless another publisher has the path by now, and then the feeds. */
  async remove(): Promise<void> {
    try {
      await this.validate();
      if (this.#writer) await this.outbox.run(() => this.session.topics.remove(`>${this.path}`));
    } finally {
      await this.outbox.attempt(() => this.session.topics.remove(this.#allFeeds));
    }
  }

  #envelope(sequence: number, frames: Uint8Array): Uint8Array {
    return writeEnvelope({ epoch: this.epoch, kind: this.kind, sequence, frames });
  }
}
