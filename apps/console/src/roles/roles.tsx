import { type Role, type SecurityConfiguration, type Session, stringToRoles } from "@effuse/client";
import { SecurityStore } from "@effuse/security-model";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { usePoll } from "../ui/hooks.js";
import { Chips, Facts, Notice } from "../ui/parts.js";
import { type Subject, Why } from "./why.js";

const REFRESH_MS = 2000;
const MOST_LISTED = 200;

function RoleCard({ role }: { role: Role }): JSX.Element {
  const paths = Object.entries(role.topic);
  const lists = [
    ["Includes", role.roles],
    ["Global", role.global],
    ["Path defaults", role.default],
  ] as const;
  const entries = [
    ...lists.filter(([, names]) => names.length > 0),
    ...paths.slice(0, MOST_LISTED).map(([path, names]) => [`At ${path}`, names] as const),
  ];
  return (
    <section class="card" aria-label={role.name}>
      <header>
        <h3>{role.name}</h3>
        {role.lockingPrincipal && <span class="badge">locked by {role.lockingPrincipal}</span>}
      </header>
      {entries.length === 0 && <p class="quiet">It grants nothing.</p>}
      <Facts entries={entries.map(([title, names]) => [title, <Chips key={title} names={names} />])} />
      {paths.length > MOST_LISTED && <p class="quiet">And {paths.length - MOST_LISTED} more paths.</p>}
    </section>
  );
}

async function subjectsOf(
  session: Session,
  { named, anonymous, roles }: SecurityConfiguration,
  sessionId: string | null,
): Promise<Subject[]> {
  const logins = await session.security.getSystemAuthenticationConfiguration();
  // A session that has closed is left out.
  const live =
    sessionId && (await session.clients.getSessionProperties(sessionId, ["$Roles"]).catch(() => {}));
  return [
    ...(live ? [{ name: `Session ${sessionId}`, roles: [...stringToRoles(live.$Roles)] }] : []),
    ...logins.principals.map(({ name, roles }) => ({
      name: `Principal ${name}`,
      roles: [...roles, ...named],
    })),
    { name: "Anonymous", roles: [...logins.anonymous.roles, ...anonymous] },
    ...roles.map(({ name }) => ({ name: `Role ${name}`, roles: [name] })),
  ];
}

export function Roles({ session, query }: { session: Session; query: URLSearchParams }): JSX.Element {
  const sessionId = query.get("session");
  const kept = useRef<{ script: string; store: SecurityStore }>();
  const { result, problem } = usePoll(
    async () => {
      // The script, unlike the configuration, says which path rule the server follows.
      const script = await session.security.getSecurityScript();
      if (kept.current?.script !== script) kept.current = { script, store: SecurityStore.load(script) };
      const { store } = kept.current;
      const configuration = store.configuration();
      return { store, configuration, subjects: await subjectsOf(session, configuration, sessionId) };
    },
    REFRESH_MS,
    [sessionId],
  );
  if (!result)
    return <main class="page">{problem && <Notice problem>Cannot show roles. {problem}</Notice>}</main>;

  const { roles, named, anonymous, isolatedPaths } = result.configuration;
  const who = sessionId ? `Session ${sessionId}` : undefined;
  return (
    <main class="page columns">
      <Why store={result.store} subjects={result.subjects} who={who} path={query.get("path") ?? ""} />
      <div class="stack">
        <section class="card">
          <h2>Roles</h2>
          <Facts
            entries={[
              ["Path rule", result.store.pathRule],
              ["Every principal", <Chips key="named" names={named} />],
              ["Anonymous", <Chips key="anonymous" names={anonymous} />],
              ["Isolated paths", <Chips key="isolated" names={isolatedPaths} />],
            ]}
          />
        </section>
        {roles.slice(0, MOST_LISTED).map((role) => (
          <RoleCard key={role.name} role={role} />
        ))}
        {roles.length > MOST_LISTED && <Notice>And {roles.length - MOST_LISTED} more roles.</Notice>}
      </div>
    </main>
  );
}
