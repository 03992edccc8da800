import { type Session, stringToRoles } from "@effuse/client";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { linkTo } from "./route.js";
import { usePoll } from "./ui/hooks.js";
import { Chips, counted, Facts, Form, Notice } from "./ui/parts.js";

const MOST_SHOWN = 200;
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });

function Row({ properties, isOwn }: { properties: Record<string, string>; isOwn: boolean }): JSX.Element {
  const [open, setOpen] = useState(false);
  const { $SessionId: id, $Principal, $Roles, $ClientIP, $Environment, $StartTime } = properties;
  return (
    <tbody>
      <tr>
        <td>
          <button type="button" class="disclose" aria-expanded={open} onClick={() => setOpen(!open)}>
            {id}
          </button>
        </td>
        <td>
          {$Principal || <span class="quiet">anonymous</span>} {isOwn && <span class="badge">you</span>}
        </td>
        <td>
          <Chips names={[...stringToRoles($Roles ?? "")]} />
        </td>
        <td>
          <span title={$Environment}>{$ClientIP}</span>
        </td>
        <td class="quiet">{$StartTime && TIME.format(Number($StartTime))}</td>
        <td class="links">
          <a href={linkTo("requests", { to: id })}>Request</a>
          <a href={linkTo("roles", { session: id })}>Permissions</a>
        </td>
      </tr>
      {open && (
        <tr>
          <td colSpan={6}>
            <Facts entries={Object.entries(properties)} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

export function Sessions({ session }: { session: Session }): JSX.Element {
  const [filter, setFilter] = useState("");
  // A query needs only VIEW_SESSION, and its size is bounded. A listener needs REGISTER_HANDLER too.
  const { result, problem } = usePoll(
    () =>
      session.clients
        .fetchRequest()
        .filter(filter.trim() || "all")
        .last(MOST_SHOWN)
        .fetch(),
    1000,
    [filter],
  );
  return (
    <main class="page">
      <section class="card">
        <header>
          <h2>{result ? counted(result.totalSelected(), "session") : "Sessions"}</h2>
          <Form class="inline" onSubmit={(fields) => setFilter(fields.filter)}>
            <input
              name="filter"
              aria-label="Session filter"
              placeholder="$Principal is 'ann'"
              spellcheck={false}
            />
            <button type="submit">Filter</button>
          </Form>
        </header>
        {problem && <Notice problem>Cannot list sessions. {problem}</Notice>}
        {result?.hasMore() && (
          <Notice>These are the newest {result.size()}. A filter finds the others.</Notice>
        )}
        {result && (
          <div class="scrolls">
            <table>
              <thead>
                <tr>
                  {["Session", "Principal", "Roles", "From", "Started", "Actions"].map((title) => (
                    <th key={title}>{title}</th>
                  ))}
                </tr>
              </thead>
              {result
                .results()
                .toReversed()
                .map((found) => (
                  <Row
                    key={found.$SessionId}
                    properties={found}
                    isOwn={found.$SessionId === String(session.sessionId)}
                  />
                ))}
            </table>
          </div>
        )}
      </section>
    </main>
  );
}
