import type { Session } from "@effuse/client";
import type { PublisherSession, SessionOptions, SubscriberSession } from "@effuse/client/classic";
import type * as stock from "diffusion";

type Both = PublisherSession & SubscriberSession;

export const ours = (session: Session): Both => session;
export const theirs = (session: stock.Session): Both => session;
export const options = (datatypes: stock.DataTypes): SessionOptions => ({ datatypes });
// @ts-expect-error: a session without topics will not do
export const partial = (session: Omit<Session, "topics">): Both => session;
