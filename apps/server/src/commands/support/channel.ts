import type { Session } from "@effuse/client";
import type { Channel } from "@effuse/protocol";

/** The way to services as they are on the wire, for commands that must not decode what they carry. */
// biome-ignore lint/complexity/useLiteralKeys: it is protected, since applications have no use for it
export const channelOf = (session: Session): Channel => session["channel"];
