import type { Session } from "@effuse/client";
import type { PublisherSession, SessionOptions, SubscriberSession } from "@effuse/client/classic";
import type * as stock from "diffusion";

type Both = PublisherSession & SubscriberSession;

export const ours = (session: Session): Both => session;
export const theirs = (session: stock.Session): Both => session;
export const options = (datatypes: stock.DataTypes): SessionOptions => ({ datatypes });
type Pared<Name extends keyof Session["messages"]> = Omit<Session, "messages"> & {
  messages: Pick<Session["messages"], Name>;
};
export const subscribing = (session: Pared<"sendRequest">): SubscriberSession => session;
export const publishing = (session: Pared<"addRequestHandler">): PublisherSession => session;
// @ts-expect-error: a session without topics will not do
export const partial = (session: Omit<Session, "topics">): Both => session;
