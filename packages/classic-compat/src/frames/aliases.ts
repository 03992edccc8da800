import { IllegalArgumentError, proxySafe } from "@effuse/errors";
import { quote } from "../errors.js";

/** The topic aliases of one connection. An alias is opaque text, held here without its `!`. */
export class TopicAliasMap {
  readonly #topics = new Map<string, string>();
  readonly #aliases = new Map<string, string>();
  #assigned = 0;

  constructor() {
    proxySafe(this);
  }

  /** The topic that an alias stands for, or null. */
  topicOf(alias: string): string | null {
    return this.#topics.get(alias) ?? null;
  }

  /** A topic's alias, or null. */
  aliasOf(topic: string): string | null {
    return this.#aliases.get(topic) ?? null;
  }

  /** Makes `alias` stand for `topic`, in place of any earlier binding of either. */
  bind(alias: string, topic: string): void {
    if (typeof alias !== "string" || alias === "" || alias.includes("!")) {
      throw new IllegalArgumentError(`An alias must be text without "!", not ${quote(alias)}`);
    }
    const formerTopic = this.#topics.get(alias);
    if (formerTopic !== undefined) this.forget(formerTopic);
    this.forget(topic);
    this.#topics.set(alias, topic);
    this.#aliases.set(topic, alias);
  }

  /** A topic's alias, which is made and bound if it has none. */
  assign(topic: string): string {
    let alias = this.aliasOf(topic);
    if (alias !== null) return alias;
    do alias = (++this.#assigned).toString(36);
    while (this.#topics.has(alias));
    this.bind(alias, topic);
    return alias;
  }

  /** Drops a topic's alias, if it has one. */
  forget(topic: string): void {
    const alias = this.#aliases.get(topic);
    if (alias !== undefined) this.#topics.delete(alias);
    this.#aliases.delete(topic);
  }
}
