import { datatypes, type Session, type TopicSpecification, TopicType } from "@effuse/client";
import type { Schema } from "@effuse/record-schema";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { linkTo } from "../route.js";
import { useAction, useFocusOnMount } from "../ui/hooks.js";
import { counted, Facts, Form, Notice } from "../ui/parts.js";
import { Charts } from "../values/chart.js";
import { draftOf, FORMATS, summaryOf, typeNameOf, valueTypeOf } from "../values/text.js";
import { ValueView } from "../values/value-view.js";
import { type Sample, useWatch } from "./watch.js";

const EVENTS_SHOWN = 10;

const clock = (time: number): string => new Date(time).toLocaleTimeString();

interface EditorProps {
  session: Session;
  path: string;
  specification: TopicSpecification;
  schema: Schema | undefined;
  value: unknown;
  onDone(): void;
}

function Editor({ session, path, specification, schema, value, onDone }: EditorProps): JSX.Element {
  const type = valueTypeOf(specification);
  const { dataType, parse, hint } = FORMATS[type];
  const isSeries = specification.type === TopicType.TIME_SERIES;
  // Taken once, so that updates do not overwrite what is being typed.
  const [draft] = useState(() => draftOf(type, value));
  const save = useAction(async ({ text }: Record<string, string>) => {
    const next = parse(text, schema);
    if (isSeries) await session.timeseries.append(path, next, dataType);
    else await session.topicUpdate.set(path, dataType, next);
    onDone();
  });
  return (
    <Form class="card" onSubmit={save.run}>
      <label>
        New value
        <textarea
          name="text"
          ref={useFocusOnMount()}
          rows={Math.min(16, draft.text.split("\n", 16).length + 1)}
          defaultValue={draft.text}
          placeholder={hint}
          spellcheck={false}
          onKeyDown={(event) => event.key === "Escape" && onDone()}
        />
      </label>
      {draft.warning && <Notice>{draft.warning}</Notice>}
      {save.problem && <Notice problem>Not saved. {save.problem}</Notice>}
      <div class="actions">
        <button type="submit" class="primary" aria-busy={save.busy}>
          {isSeries ? "Append" : "Save"}
        </button>
        <button type="button" onClick={onDone}>
          Cancel
        </button>
        <kbd>Ctrl+Enter</kbd>
      </div>
    </Form>
  );
}

function Events({ samples }: { samples: readonly Sample[] }): JSX.Element {
  return (
    <section class="card" aria-label="Events">
      <h3>Events</h3>
      <table>
        <tbody>
          {samples
            .slice(-EVENTS_SHOWN)
            .reverse()
            .map(({ sequence, time, author, value }) => (
              <tr key={sequence}>
                <th scope="row">{sequence}</th>
                <td>{clock(time)}</td>
                <td>{author}</td>
                <td>
                  <code>{summaryOf(value)}</code>
                </td>
              </tr>
            ))}
        </tbody>
      </table>
    </section>
  );
}

export function TopicPanel({ session, path }: { session: Session; path: string }): JSX.Element {
  const { specification, samples, received, settled, problem } = useWatch(session, path);
  const [editing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const schemaText = specification?.type === TopicType.RECORD_V2 && specification.properties.SCHEMA;
  const schema = useMemo(
    () => (schemaText ? datatypes.recordv2().parseSchema(schemaText) : undefined),
    [schemaText],
  );
  const latest = samples.at(-1);
  const properties = Object.entries(specification?.properties ?? {});
  const onDone = (): void => {
    setEditing(false);
    editButton.current?.focus();
  };

  return (
    <article class="topic" aria-label="Topic">
      <header>
        <h2>{path}</h2>
        {specification && (
          <span class={`type ${typeNameOf(specification)}`}>{typeNameOf(specification)}</span>
        )}
        <a href={linkTo("roles", { path })}>Permissions</a>
        {specification && (
          <button type="button" ref={editButton} aria-expanded={editing} onClick={() => setEditing(!editing)}>
            Edit
          </button>
        )}
      </header>
      {problem && <Notice problem>Cannot subscribe. {problem}</Notice>}
      {settled && !specification && (
        <Notice>There is no topic here, or this session lacks READ_TOPIC for it.</Notice>
      )}
      {specification && editing && (
        <Editor {...{ session, path, specification, schema, onDone }} value={latest?.value} />
      )}
      {specification && (
        <section class="card" aria-label="Value">
          <header>
            <h3>Value</h3>
            {latest && (
              <span class="quiet">{`${counted(received, "update")}, the last at ${clock(latest.time)}`}</span>
            )}
          </header>
          <ValueView value={latest?.value} previous={samples.at(-2)?.value} schema={schema} />
        </section>
      )}
      <Charts samples={samples} schema={schema} />
      {latest?.sequence !== undefined && <Events samples={samples} />}
      {properties.length > 0 && (
        <section class="card" aria-label="Properties">
          <h3>Properties</h3>
          <Facts entries={properties.map(([key, value]) => [key, <code key={key}>{value}</code>])} />
        </section>
      )}
    </article>
  );
}
