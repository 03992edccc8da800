import type { ComponentChildren, JSX } from "preact";

export const messageOf = (failure: unknown): string =>
  failure instanceof Error ? failure.message : String(failure);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function Notice(props: { problem?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <p class={props.problem ? "notice problem" : "notice"} role={props.problem ? "alert" : "status"}>
      {props.children}
    </p>
  );
}

interface FormProps {
  class?: string;
  children: ComponentChildren;
  onSubmit(fields: Record<string, string>): void;
}

/** A form that stays on the page. Ctrl+Enter submits it from a text area too. */
export function Form({ onSubmit, ...rest }: FormProps): JSX.Element {
  return (
    <form
      {...rest}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
      }}
      onKeyDown={(event) => {
        if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        event.currentTarget.requestSubmit();
      }}
    />
  );
}

export function Chips({ names }: { names: readonly string[] }): JSX.Element {
  return (
    <span class="chips">
      {names.length === 0 && <span class="quiet">none</span>}
      {names.map((name) => (
        <span class="chip" key={name}>
          {name}
        </span>
      ))}
    </span>
  );
}

export function Facts({
  entries,
}: {
  entries: readonly (readonly [string, ComponentChildren])[];
}): JSX.Element {
  return (
    <dl class="facts">
      {entries.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
