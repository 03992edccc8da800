import { EffuseError, InvalidDataError, NoSuchSessionError } from "@effuse/errors";
import {
  Conversations,
  type Eventually,
  encodeError,
  type GlobalPermissionName,
  MalformedMessageError,
  MessageType,
  type PathPermissionName,
  type Priority,
  type SessionEndReason,
  soon,
  systemPing,
} from "@effuse/wire";
import type { Access, Reach } from "./access.js";
import { Account } from "./account.js";
import { refuse, refuseLack } from "./actor.js";
import type { SessionContext } from "./context.js";
import { Dispatcher } from "./dispatcher.js";
import { Outgoing, type TopicRoute } from "./outgoing.js";
import { pickProperties, requirePropertiesWithin, sizeOfProperties } from "./properties.js";
import { type Owner, type Registration, Registrations, type Terms } from "./registrations.js";
import { RequestReader } from "./request-reader.js";
import type { ServerSession } from "./session.js";
import type { SessionLink } from "./session-link.js";
import { toWireError } from "./wire-error.js";

const CLIENT_CLOSED = "The client closed the session";
// An answer this short takes no more room than the error that would replace it.
const SHORT_ANSWER_BYTES = 128;

/** The ends that are only the link's. They do not stop the requests of a client that has asked to close. */
const LINK_FAILURES: ReadonlySet<SessionEndReason> = new Set([
  "CONNECTION_LOST",
  "IO_EXCEPTION",
  "CLIENT_UNRESPONSIVE",
  "MESSAGE_QUEUE_LIMIT_REACHED",
] as const);

/** The one implementation of {@link ServerSession}, which describes its members. */
export class HostedSession extends Conversations implements ServerSession, Owner {
  connected = true;
  pendingRequests = 0;
  access: Access;
  readonly account: Account;
  private readonly dispatcher: Dispatcher;
  private accessVersion: number;
  /** Made on first use, like the next, since most sessions never need them. */
  private registrations: Registrations | undefined;
  private drainWaiters: Set<() => void> | undefined;
  /** Bytes of other clients' answers, since the link was last seen to keep up. */
  private relayedBytes = 0;
  /** Whether the client has asked to close. That takes its turn after its requests. */
  private leaving = false;
  private linkEnded = false;
  private overdrawn = false;

  constructor(
    private readonly host: SessionContext,
    readonly id: string,
    public properties: ReadonlyMap<string, string>,
    readonly link: SessionLink,
    /** For a session inside the server, whose rights do not come from its roles. */
    private readonly fixedAccess?: Access,
  ) {
    super(host.clock);
    this.dispatcher = new Dispatcher(host, this);
    this.access = fixedAccess ?? host.accessOf(this.roles);
    this.accessVersion = host.accessVersion;
    this.account = new Account(host.limits.maxSessionBytes, (detail) => this.closeOverdrawn(detail));
    this.account.held = sizeOfProperties(properties);
  }

  get principal(): string {
    return this.properties.get("$Principal") ?? "";
  }

  get roles(): string {
    return this.properties.get("$Roles") ?? "";
  }

  get startTime(): number {
    return Number(this.properties.get("$StartTime"));
  }

  get busy(): boolean {
    return this.dispatcher.busy;
  }

  get hasWorkInHand(): boolean {
    return this.dispatcher.inbox.busy;
  }

  get congested(): boolean {
    return !this.linkEnded && this.link.congested;
  }

  get hasEnough(): boolean {
    return !this.linkEnded && !!this.link.hasEnough;
  }

  whenDrained(resume: () => void): void {
    if (this.linkEnded) soon(resume);
    else if (this.drainWaiters) this.drainWaiters.add(resume);
    else {
      this.drainWaiters = new Set([resume]);
      this.link.whenDrained(() => this.wakeDrainWaiters());
    }
  }

  setProperties(properties: ReadonlyMap<string, string>, { ownLogin = false } = {}): void {
    if (this.closed) return;
    this.confirmAccess();
    const { principal, roles, properties: previous } = this;
    const bytes = sizeOfProperties(properties);
    const growth = bytes - sizeOfProperties(previous);
    if (growth > 0) requirePropertiesWithin(this.host.limits, bytes);
    // A session must not keep its roles by filling its account.
    if (!ownLogin && (properties.get("$Roles") ?? "") !== roles) this.account.borrow(growth, "these roles");
    else this.account.reserve(growth, "these properties");
    this.properties = properties;
    if (this.principal !== principal || this.roles !== roles) this.refreshAccess(ownLogin);
    this.host.events.emit("changed", this, previous);
  }

  confirmAccess(): void {
    if (this.accessVersion !== this.host.accessVersion && !this.closed) this.refreshAccess();
  }

  refreshAccess(afterOwnLogin = false): void {
    this.accessVersion = this.host.accessVersion;
    this.access = this.fixedAccess ?? this.host.accessOf(this.roles);
    this.registrations?.recheck(afterOwnLogin);
    this.host.events.emit("accessChanged", this);
  }

  pickProperties(keys: readonly string[], from = this.properties): Map<string, string> {
    return pickProperties(from, keys);
  }

  requireGlobal(permission: GlobalPermissionName): void {
    if (!this.access.hasGlobal(permission)) refuseLack(this.host.log, this, permission);
  }

  requirePath(permission: PathPermissionName, path: string): void {
    if (!this.access.hasPath(permission, path)) refuseLack(this.host.log, this, permission, path);
  }

  requireSelect(selector: Reach): void {
    if (this.access.canSelect(selector)) return;
    this.requirePath("SELECT_TOPIC", selector.prefix);
    const where = `at a path below ${JSON.stringify(selector.prefix)} that the selector could match`;
    const byPathRule = this.access.isRefusedByPathRule?.("SELECT_TOPIC", selector);
    refuse(this.host.log, this, "SELECT_TOPIC", where, `SELECT_TOPIC is not granted ${where}.`, byPathRule);
  }

  register(terms: Terms): Registration {
    return this.ownRegistrations().add(terms);
  }

  claimHandler(): void {
    this.ownRegistrations().requireRoom();
    this.ownRegistrations().count++;
  }

  releaseHandler(): void {
    this.ownRegistrations().count--;
  }

  tell(listener: number, error: EffuseError): void {
    const { id, text } = toWireError(error);
    this.transmit(encodeError(listener, id, text), "default");
  }

  requireRoomToWait(): void {
    const most = this.host.limits.maxPendingRequests;
    if (this.pendingRequests < most) return;
    throw new EffuseError(
      "COMMUNICATION_FAILURE",
      `Too many of this session's requests are unanswered; maxPendingRequests is ${most}`,
    );
  }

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

  afterDeliveries(): Eventually<void> {
    return this.dispatcher.answers.afterDeliveries();
  }

  holdRequests(): () => void {
    return this.dispatcher.inbox.hold();
  }

  setRequestsAside(): () => void {
    const putBack = this.dispatcher.inbox.setAside();
    return () => this.closed || putBack();
  }

  readAhead(): () => void {
    const bytes = Math.max(0, Math.floor(this.account.roomForAnswer));
    this.account.reserve(bytes, "the requests that wait");
    this.dispatcher.inbox.addRoom(bytes);
    return () => {
      this.account.release(bytes);
      if (!this.closed) this.dispatcher.inbox.addRoom(-bytes);
    };
  }

  close(reason: SessionEndReason, detail: string): void {
    if (this.closed) return;
    this.connected = false;
    if (this.leaving && LINK_FAILURES.has(reason) && !this.overdrawn) {
      this.endLink("CLOSED_BY_CLIENT", CLIENT_CLOSED);
      return;
    }
    this.dispatcher.inbox.clear();
    this.host.sessions.delete(this.id);
    this.endConversations(new NoSuchSessionError(`Session ${this.id} closed before it answered`));
    this.endLink(reason, detail);
    this.registrations?.endAll();
    this.host.events.emit("closed", this, reason, detail);
  }

  received(message: Uint8Array): void {
    if (this.closed) return;
    try {
      if (message[0] !== MessageType.request)
        this.receiveOther(new RequestReader(message, 0, this.host.limits));
      else if (!this.leaving) this.dispatcher.receive(message);
    } catch (error) {
      // An answer past a limit cannot be refused, as a request would be.
      if (error instanceof MalformedMessageError || error instanceof InvalidDataError)
        this.close("INVALID_INBOUND_MESSAGE", error.message);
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
    this.call(systemPing, undefined, answered, () => {}, options);
  }

  disconnected(): void {
    this.connected = false;
    if (this.leaving) this.endLink("CLOSED_BY_CLIENT", CLIENT_CLOSED);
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

  private receiveOther(input: RequestReader): void {
    const type = input.u8();
    if (type === MessageType.response) this.receiveResponse(input);
    else if (type === MessageType.error) this.receiveError(input);
    else if (type !== MessageType.close) input.fail(`${type} is not a message type`);
    else {
      this.leaving = true;
      this.dispatcher.inbox.whenIdle(() => this.close("CLOSED_BY_CLIENT", CLIENT_CLOSED));
    }
  }

  private ownRegistrations(): Registrations {
    this.registrations ??= new Registrations(this, this.host);
    return this.registrations;
  }

  private endLink(reason: SessionEndReason, detail: string): void {
    if (this.linkEnded) return;
    this.linkEnded = true;
    this.link.close(reason, detail);
    if (this.drainWaiters) soon(() => this.wakeDrainWaiters());
  }

  private wakeDrainWaiters(): void {
    const waiters = this.drainWaiters ?? [];
    this.drainWaiters = undefined;
    for (const resume of waiters) resume();
  }

  /** Not at once, since the account may run out in the middle of a fan-out. */
  private closeOverdrawn(detail: string): void {
    if (this.overdrawn) return;
    this.overdrawn = true;
    soon(() => this.close("MESSAGE_QUEUE_LIMIT_REACHED", detail));
  }
}
