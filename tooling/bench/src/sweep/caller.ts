import { once } from "node:events";
import { SessionClosedError } from "@effuse/errors";
import {
  Channel,
  decodeHandshake,
  encodeHello,
  MessageType,
  type Service,
  toCredentials,
} from "@effuse/protocol";
import * as services from "@effuse/protocol/services";
import { WebSocket } from "ws";

const BATCH = 5000;

const ignore = (): void => {};

/** A session that sends whatever it is given, checks nothing, and drops all that it is sent but answers. */
export class Caller {
  private constructor(
    readonly id: string,
    readonly channel: Channel,
    private readonly socket: WebSocket,
  ) {}

  /** With no principal it is anonymous, and may only read and send to handlers. */
  static async connect(port: number, principal = "", proposed = new Map<string, string>()): Promise<Caller> {
    const credentials = toCredentials(principal ? "password" : undefined);
    const hello = { clientType: "WB", canInflate: true, resumeWithinMs: 0, proposed, principal, credentials };
    const socket = new WebSocket(`ws://127.0.0.1:${port}/diffusion?${encodeHello(hello)}`, { maxPayload: 0 });
    const channel = new Channel({ send: (message) => socket.send(message), report: ignore });
    channel.serve(services.systemPing, ignore);
    channel.serve(services.message, ignore);
    channel.serve(services.request, ({ value }) => value);
    channel.serve(services.requestForHandler, ({ value }) => value);
    let greeted = false;
    socket
      .on("error", ignore)
      .on("close", (code, reason) =>
        channel.close(new SessionClosedError(`The socket closed with ${code} ${reason}`)),
      );
    socket.on("message", (message: Buffer) => {
      const type = message[0];
      if (
        greeted &&
        (type === MessageType.request || type === MessageType.response || type === MessageType.error)
      )
        channel.receive(message);
      greeted = true;
    });
    const acceptance = decodeHandshake((await once(socket, "message"))[0]);
    if (typeof acceptance === "number")
      throw new Error(`The server refused ${principal} with code ${acceptance}`);
    return new Caller(acceptance.sessionId, channel, socket);
  }

  /** Fails if the server refuses. */
  ask<Request, Response>(service: Service<Request, Response>, body: Request): Promise<Response> {
    return this.channel.request(service, body);
  }

  /** Sends requests without waiting between them, and finishes once all have been carried out or refused. */
  async attempt<Request>(
    service: Service<Request>,
    count: number,
    bodyAt: (index: number) => Request,
  ): Promise<void> {
    for (let index = 0; index < count; index++) this.channel.call(service, bodyAt(index), ignore, ignore);
    await this.ask(services.userPing, undefined).catch(ignore);
  }

  /** For setting a scene: sends requests in batches whose answers fit in the queue. Fails if any is refused. */
  async askAll<Request>(
    service: Service<Request>,
    count: number,
    bodyAt: (index: number) => Request,
  ): Promise<void> {
    for (let start = 0; start < count; start += BATCH) {
      const length = Math.min(BATCH, count - start);
      await Promise.all(Array.from({ length }, (_, index) => this.ask(service, bodyAt(start + index))));
    }
  }

  /** Stops reading, as a client on a stalled link would. */
  stall(): void {
    this.socket.pause();
  }

  drop(): void {
    this.socket.terminate();
  }
}
