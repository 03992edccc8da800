import {
  type Explanation,
  type Finding,
  GlobalPermission,
  PathPermission,
  type SecurityStore,
} from "@effuse/security-model";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Notice } from "../ui/parts.js";

/** Someone to ask about. */
export interface Subject {
  readonly name: string;
  readonly roles: readonly string[];
}

type Permission = GlobalPermission | PathPermission;

const SOURCES: Record<Finding["source"], string> = {
  global: "Its global permissions",
  default: "Its default path permissions",
  assignment: "Its assignment at",
  isolation: "No assignment at the isolated path",
  "other-role": "Only other roles are assigned at",
};

const optionsOf = (permissions: object): JSX.Element[] =>
  Object.keys(permissions)
    .filter((name) => !name.startsWith("UNKNOWN"))
    .map((name) => <option key={name}>{name}</option>);

function Verdict({ explanation, rule }: { explanation: Explanation; rule: string | false }): JSX.Element {
  const { granted, findings, sentence } = explanation;
  return (
    <div class={granted ? "verdict allowed" : "verdict refused"}>
      <h3>
        {granted ? "Allowed" : "Refused"} {rule && <small>under the {rule} rule</small>}
      </h3>
      <p>{sentence}</p>
      <table>
        <tbody>
          {findings.map(({ role, granted, source, path }) => (
            <tr key={role}>
              <th scope="row">{role}</th>
              <td class={granted ? "yes" : "quiet"}>{granted ? "grants" : "no"}</td>
              <td>
                {SOURCES[source]} {path !== undefined && <code>{path}</code>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface WhyProps {
  store: SecurityStore;
  subjects: readonly Subject[];
  who: string | undefined;
  path: string;
}

export function Why({ store, subjects, ...initial }: WhyProps): JSX.Element {
  const [who, setWho] = useState(initial.who ?? subjects[0].name);
  const [permission, setPermission] = useState<Permission>("READ_TOPIC");
  const [path, setPath] = useState(initial.path);
  const subject = subjects.find(({ name }) => name === who);
  const isGlobal = permission in GlobalPermission;

  return (
    <section class="card why" aria-labelledby="why">
      <h2 id="why">Why is this allowed?</h2>
      <div class="fields">
        <label>
          Who
          <select value={who} onChange={(event) => setWho(event.currentTarget.value)}>
            {subjects.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label>
          Permission
          <select
            value={permission}
            onChange={(event) => setPermission(event.currentTarget.value as Permission)}
          >
            <optgroup label="At a path">{optionsOf(PathPermission)}</optgroup>
            <optgroup label="Global">{optionsOf(GlobalPermission)}</optgroup>
          </select>
        </label>
      </div>
      <label>
        Path
        <input
          value={path}
          disabled={isGlobal}
          placeholder="The top of the tree"
          spellcheck={false}
          onInput={(event) => setPath(event.currentTarget.value)}
        />
      </label>
      <div class="stack" aria-live="polite">
        {subject ? (
          <Verdict
            explanation={store.explain(subject.roles, permission, path)}
            rule={!isGlobal && store.pathRule}
          />
        ) : (
          <Notice problem>{who} is gone, or this session may not read it.</Notice>
        )}
      </div>
      <p class="quiet">
        This covers the roles in the stores. An authenticator can give a session others, and a topic's OWNER
        may read, update and remove it without any.
      </p>
    </section>
  );
}
