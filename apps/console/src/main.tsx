import type { Session } from "@effuse/client";
import { type JSX, render } from "preact";
import { useState } from "preact/hooks";
import { Shell } from "./shell.js";
import { SignIn } from "./sign-in.js";

function Console(): JSX.Element {
  const [session, setSession] = useState<Session>();
  const [ending, setEnding] = useState<string>();

  function enter(opened: Session): void {
    opened.on("close", (reason, detail) => {
      const signedOut = reason.code === "CLOSED_BY_CLIENT";
      setEnding(signedOut ? undefined : `The session ended: ${reason.message}${detail && ` (${detail})`}`);
      setSession(undefined);
    });
    setSession(opened);
  }
  return session ? <Shell session={session} /> : <SignIn ending={ending} onSession={enter} />;
}

render(<Console />, document.body);
