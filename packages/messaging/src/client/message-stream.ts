import { AsyncQueue, Emitter, type Report } from "@effuse/protocol";
import type { Message, MessageReceiver } from "./one-way-types.js";

/** The events of a {@link MessageStream}. */
export interface MessageStreamEvents {
  message: [message: Message];
  close: [];
}

/** One-way messages, as events or in a `for await` loop. Leaving the loop closes the stream. */
export class MessageStream
  extends Emitter<MessageStreamEvents>
  implements MessageReceiver, AsyncIterable<Message>, Disposable
{
  readonly #remove: (stream: MessageStream) => void;
  #closed = false;

  constructor(report: Report, remove: (stream: MessageStream) => void) {
    super(report);
    this.#remove = remove;
  }

  onMessage(message: Message): void {
    this.listeners.emit("message", message);
  }

  onClose(): void {
    this.#closed = true;
    this.listeners.emit("close");
  }

  /** Stops taking messages. */
  close(): void {
    this.#remove(this);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** Gives the messages that arrive from now on. */
  [Symbol.asyncIterator](): AsyncIterator<Message> {
    const queue = new AsyncQueue<Message>(() => this.close());
    if (this.#closed) queue.end();
    else this.on({ message: (message) => queue.push(message), close: () => queue.end() });
    return queue;
  }
}
