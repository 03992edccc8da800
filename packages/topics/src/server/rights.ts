import type { Access, Actor } from "@effuse/host";
import type { TopicRecord } from "./record.js";

/** Someone who acts on topics: a session, or a topic's creator after the session has gone. */
export interface Authority {
  readonly access: Access;
  readonly principal: string;
}

/** The permissions that a topic's owner has without any role. */
type TopicPermission = "READ_TOPIC" | "UPDATE_TOPIC" | "MODIFY_TOPIC";

export function may(who: Authority, permission: TopicPermission, topic: TopicRecord): boolean {
  return who.access.hasPath(permission, topic.path) || topic.specification.owner === who.principal;
}

/** Reading is judged at the path that the session sees. */
export function mayRead(
  who: Authority,
  { path, specification }: Pick<TopicRecord, "path" | "specification">,
): boolean {
  return who.access.hasPath("READ_TOPIC", path) || specification.owner === who.principal;
}

/** Throws an AccessDeniedError unless the actor has the permission at `path`, or owns the topic there. */
export function demand(
  actor: Actor,
  permission: TopicPermission,
  path: string,
  topic: TopicRecord | undefined,
): void {
  const owner = topic?.specification.owner;
  if (owner === undefined || owner !== actor.principal) actor.requirePath(permission, path);
}
