import type { Session } from "@effuse/client";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Requests } from "./requests.js";
import { Roles } from "./roles/roles.js";
import { linkTo, useRoute } from "./route.js";
import { Sessions } from "./sessions.js";
import { Topics } from "./topics/topics.js";

const VIEWS = { topics: "Topics", requests: "Requests", sessions: "Sessions", roles: "Roles" };

export function Shell({ session }: { session: Session }): JSX.Element {
  const { view: wanted, query } = useRoute();
  const view = Object.hasOwn(VIEWS, wanted) ? wanted : "topics";
  const [connected, setConnected] = useState(true);
  useLayoutEffect(() => {
    session.on("disconnect", () => setConnected(false)).on("reconnect", () => setConnected(true));
  }, [session]);

  return (
    <div class="shell">
      <header class="top">
        <img src="icon.svg" alt="" width="24" height="24" />
        <h1>Effuse</h1>
        <nav aria-label="Views">
          {Object.entries(VIEWS).map(([name, title]) => (
            <a key={name} href={linkTo(name)} aria-current={name === view ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <span class={connected ? "link" : "link lost"} role="status">
          {connected ? location.host : "Reconnecting…"}
        </span>
        <strong>{session.security.getPrincipal() || "anonymous"}</strong>
        <button type="button" onClick={() => session.close()}>
          Sign out
        </button>
      </header>
      {/* It stays mounted, so that a large tree is listed only once. */}
      <Topics session={session} shown={view === "topics"} query={query} />
      {view === "requests" && <Requests session={session} query={query} />}
      {view === "sessions" && <Sessions session={session} />}
      {view === "roles" && <Roles session={session} query={query} />}
    </div>
  );
}
