import { AccessDeniedError, type Session, type TopicSpecification } from "@effuse/client";
import { useEffect, useMemo } from "preact/hooks";
import { useRedraw } from "../ui/hooks.js";
import { messageOf } from "../ui/parts.js";
import { literally, TopicTree } from "./tree.js";

// Without (?s), a dot misses a line break in a path.
const EVERYTHING = "?(?s).*//";
const MOST_OPENED_AT_FIRST = 40;
const REDRAW_MS = 100;

/** The topics that a selector matches, kept up to date. */
export interface Listing {
  readonly tree: TopicTree<TopicSpecification>;
  complete: boolean;
  problem?: string;
  /** The top-level branches that were left out, because the session may not select all of them. */
  omitted: string[];
}

/** The top-level branches that hold a path where this session lacks SELECT_TOPIC. It needs VIEW_SECURITY. */
async function closedBranches({ security }: Session): Promise<string[]> {
  const { roles, isolatedPaths } = await security.getSecurityConfiguration();
  const closed = new Set<string>();
  for (const path of new Set([...roles.flatMap((role) => Object.keys(role.topic)), ...isolatedPaths])) {
    const [top] = path.split("/");
    if (!closed.has(top) && !(await security.getPathPermissions(path)).includes("SELECT_TOPIC"))
      closed.add(top);
  }
  return [...closed];
}

/** Lists by notifications, which carry no values and subscribe to nothing. Gives the function that stops it. */
async function list(
  session: Session,
  selector: string,
  listing: Listing,
  changed: () => void,
): Promise<() => void> {
  const { ADDED, SELECTED } = session.notifications.TopicNotificationType;
  const ignore = (): void => {};
  async function listen(to: string): Promise<() => void> {
    let selected = false;
    const registration = await session.notifications.addListener({
      onTopicNotification(path, specification, type) {
        if (type === ADDED || type === SELECTED) listing.tree.add(path, specification);
        else listing.tree.remove(path);
        changed();
      },
      onDescendantNotification: ignore,
      onClose: ignore,
      onError(error) {
        // Until then, the failure is that of `select`.
        if (selected) listing.problem = messageOf(error);
        changed();
      },
    });
    await registration.select(to);
    selected = true;
    return () => void registration.close();
  }

  try {
    return await listen(selector || EVERYTHING);
  } catch (refusal) {
    if (selector || !(refusal instanceof AccessDeniedError)) throw refusal;
    // One closed branch is enough to refuse a selector for everything, so go round such branches if possible.
    const omitted = await closedBranches(session).catch(() => Promise.reject(refusal));
    const stop = await listen(`?(?s)(?!(?:${omitted.map(literally).join("|")})\\z).*//`);
    listing.omitted = omitted;
    return stop;
  }
}

/** The empty selector means every topic. */
export function useListing(session: Session, selector: string): Listing {
  const redraw = useRedraw(REDRAW_MS);
  const listing = useMemo(
    (): Listing => ({ tree: new TopicTree(), complete: false, omitted: [] }),
    [selector],
  );
  useEffect(() => {
    const listening = list(session, selector, listing, redraw)
      .catch((failure) => {
        listing.problem = messageOf(failure);
      })
      .finally(() => {
        if (listing.tree.size <= MOST_OPENED_AT_FIRST) listing.tree.openAll();
        listing.complete = true;
        redraw();
      });
    return () => void listening.then((stop) => stop?.());
  }, [listing]);
  return listing;
}
