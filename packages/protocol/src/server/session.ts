import { AccessDeniedError, EffuseError, NoSuchSessionError } from "@effuse/errors";
import { Conversations } from "../conversations.js";
import { MessageType, type Priority } from "../messages.js";
import * as services from "../services/index.js";
import type { GlobalPermissionName, PathPermissionName } from "../services/security.js";
import type { SessionEndReason } from "../services/session-end.js";
import { MalformedMessageError } from "../wire/malformed.js";
import type { Access, Reach } from "./access.js";
import { BoundedReader } from "./bounded-reader.js";
import { Dispatcher } from "./dispatcher.js";
import type { Host } from "./host.js";
import { Outgoing, type TopicRoute } from "./outgoing.js";
import type { LinkListener, SessionLink } from "./session-link.js";

const CLIENT_CLOSED = "The client closed the session";
// An answer this short takes no more room than the error that would replace it.
const SHORT_ANSWER_BYTES = 128;

/** The server's end of a session. `request` and `notify` go to its client. */
export class ServerSession extends Conversations implements LinkListener {
  /** False while the client may still resume. */
  connected = true;
  /** Requests of this session that wait for others. The gate counts those whose handler returned a promise. */
  pendingRequests = 0;
  access: Access;
  private handlers = 0;
  /** Bytes of other clients' answers, since the link was last seen to keep up. */
  private relayedBytes = 0;
  private leaving = false;
  private readonly dispatcher: Dispatcher;

  constructor(
    private readonly host: Host,
    readonly id: string,
    /** Fixed and user properties. Change them with {@link ServerSession.setProperties}. */
    public properties: ReadonlyMap<string, string>,
    readonly link: SessionLink,
    /** For a session inside the server, whose rights do not come from its roles. */
    private readonly fixedAccess?: Access,
  ) {
    super(host.clock);
    this.dispatcher = new Dispatcher(host, this);
    this.access = fixedAccess ?? host.accessOf(this.roles);
  }

  /** Empty for an anonymous session. */
  get principal(): string {
    return this.properties.get("$Principal") ?? "";
  }

  /** The `$Roles` property. */
  get roles(): string {
    return this.properties.get("$Roles") ?? "";
  }

  /** When it started, in milliseconds since 1970. */
  get startTime(): number {
    return Number(this.properties.get("$StartTime"));
  }

  /** Whether any of its requests is still to be answered. Waiting for a lock does not count. */
  get busy(): boolean {
    return this.pendingRequests > this.dispatcher.lockWaits || this.dispatcher.inbox.busy;
  }

  /** Replaces the properties. A new principal or new roles take effect at once. */
  setProperties(properties: ReadonlyMap<string, string>): void {
    if (this.closed) return;
    const { principal, roles, properties: previous } = this;
    this.properties = properties;
    if (this.principal !== principal || this.roles !== roles) this.refreshAccess();
    this.host.events.emit("changed", this, previous);
  }

  /** Works out again what the session may do, and tells the features. */
  refreshAccess(): void {
    this.access = this.fixedAccess ?? this.host.accessOf(this.roles);
    this.host.events.emit("accessChanged", this);
  }

  /** The properties that `keys` names, where `*F` is every fixed one and `*U` every user one. */
  pickProperties(keys: readonly string[], from = this.properties): Map<string, string> {
    const picked = new Map<string, string>();
    if (keys.length === 0) return picked;
    for (const [key, value] of from) {
      if (keys.includes(key.startsWith("$") ? "*F" : "*U") || keys.includes(key)) picked.set(key, value);
    }
    return picked;
  }

  requireGlobal(permission: GlobalPermissionName): void {
    if (this.access.hasGlobal(permission)) return;
    this.refuse(permission, "on this server", this.access.explain(permission).sentence);
  }

  requirePath(permission: PathPermissionName, path: string): void {
    if (this.access.hasPath(permission, path)) return;
    this.refuse(permission, `at ${JSON.stringify(path)}`, this.access.explain(permission, path).sentence);
  }

  /** Demands SELECT_TOPIC wherever the selector could match. */
  requireSelect(selector: Reach): void {
    if (this.access.canSelect(selector)) return;
    this.requirePath("SELECT_TOPIC", selector.prefix);
    const where = `at a path below ${JSON.stringify(selector.prefix)} that the selector could match`;
    this.refuse("SELECT_TOPIC", where, `SELECT_TOPIC is not granted ${where}.`);
  }

  /** Call before starting work that waits for others. Throws if the session has too much of it. */
  requireRoomToWait(): void {
    const most = this.host.limits.maxPendingRequests;
    if (this.pendingRequests < most) return;
    throw new EffuseError(
      "COMMUNICATION_FAILURE",
      `Too many of this session's requests are unanswered; maxPendingRequests is ${most}`,
    );
  }

  /**
   * Call just before queueing what another client answered. If such answers are filling the queue, it gives
   * the error to send instead, so that the other client cannot end this session.
   */
  admitAnswer(bytes: number): EffuseError | undefined {
    const most = this.host.limits.maxQueueBytes;
    if (!this.link.congested) this.relayedBytes = 0;
    else if (bytes > SHORT_ANSWER_BYTES && this.relayedBytes > most / 8 && this.link.crowded) {
      return new EffuseError(
        "COMMUNICATION_FAILURE",
        `The answer came, but this session is too far behind to be sent it; maxQueueBytes is ${most}`,
      );
    }
    this.relayedBytes += bytes;
    return undefined;
  }

  /** Starts none of the session's later requests until the function that it returns is called. */
  holdRequests(): () => void {
    return this.dispatcher.inbox.rest();
  }

  /** Counts one more handler, listener or lock against the session, or throws if it has too many. */
  claimHandler(): void {
    const most = this.host.limits.maxHandlers;
    if (this.handlers >= most) {
      throw new EffuseError(
        "COMMUNICATION_FAILURE",
        `This session has too many handlers, listeners and locks; maxHandlers is ${most}`,
      );
    }
    this.handlers++;
  }

  releaseHandler(): void {
    this.handlers--;
  }

  /** Ends the session. What is already queued for the client is sent first. */
  close(reason: SessionEndReason, detail: string): void {
    if (this.closed) return;
    this.connected = false;
    this.dispatcher.inbox.clear();
    this.host.sessions.delete(this.id);
    this.endConversations(new NoSuchSessionError(`Session ${this.id} closed before it answered`));
    this.link.close(reason, detail);
    this.host.events.emit("closed", this, reason, detail);
  }

  received(message: Uint8Array): void {
    if (this.closed) return;
    try {
      const input = new BoundedReader(message, 0, this.host.limits);
      const type = input.u8();
      if (type === MessageType.request) this.dispatcher.receive(input);
      else if (type === MessageType.response) this.receiveResponse(input);
      else if (type === MessageType.error) this.receiveError(input);
      else if (type === MessageType.close) this.leave();
      else input.fail(`${type} is not a message type`);
    } catch (error) {
      if (error instanceof MalformedMessageError) this.close("INVALID_INBOUND_MESSAGE", error.message);
      else {
        this.host.log.error({ err: error, session: this.id }, "message failed");
        this.close("INTERNAL_ERROR", "The server failed to handle a message");
      }
    }
  }

  ping(answered: () => void): void {
    // High priority: the stock client gives up on a link that brings it no pings, however busy.
    const options = { priority: "high", timeout: 2 * this.host.limits.pingPeriodMs } as const;
    // The link has its own deadline. The timeout only forgets a ping whose answer was lost.
    this.call(services.systemPing, undefined, answered, () => {}, options);
  }

  disconnected(): void {
    this.connected = false;
    if (this.leaving) this.close("CLOSED_BY_CLIENT", CLIENT_CLOSED);
    else this.host.events.emit("disconnected", this);
  }

  reconnected(): void {
    this.connected = true;
    this.host.events.emit("reconnected", this);
  }

  overflowed(topic: TopicRoute): void {
    this.host.events.emit("overflowed", this, topic);
  }

  protected transmit(message: Uint8Array, priority: Priority): void {
    this.link.send(Outgoing.service(message, priority));
  }

  /** A client's close takes its turn after its requests, so `set(…); close()` applies the set. */
  private leave(): void {
    this.leaving = true;
    this.dispatcher.inbox.whenIdle(() => this.close("CLOSED_BY_CLIENT", CLIENT_CLOSED));
  }

  private refuse(permission: string, where: string, reason: string): never {
    this.host.log.info(
      { session: this.id, principal: this.principal, permission, reason },
      "permission refused",
    );
    throw new AccessDeniedError(`This session lacks ${permission} ${where}`);
  }
}
