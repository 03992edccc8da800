import type { Session } from "@effuse/client";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { linkTo } from "../route.js";
import { counted, Form, Notice } from "../ui/parts.js";
import { useListing } from "./listing.js";
import { TopicPanel } from "./topic-panel.js";
import { TreeView } from "./tree-view.js";

export function Topics(props: { session: Session; shown: boolean; query: URLSearchParams }): JSX.Element {
  const { session, shown, query } = props;
  // The other views have addresses of their own, and the choices made here outlast a visit to them.
  const chosen = useRef({ path: "", selector: "" });
  useMemo(() => {
    if (!shown || query.size === 0) return;
    chosen.current = { path: query.get("path") ?? "", selector: query.get("selector") ?? "" };
  }, [shown, String(query)]);
  const { path, selector } = chosen.current;
  const go = (changes: Partial<typeof chosen.current>): void => {
    chosen.current = { ...chosen.current, ...changes };
    location.hash = linkTo("topics", chosen.current);
  };

  const { tree, complete, problem, omitted } = useListing(session, selector);
  const [search, setSearch] = useState("");
  const searchBox = useRef<HTMLInputElement>(null);
  const viewport = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "/" || (event.target as Element).matches("input, textarea, select")) return;
      event.preventDefault();
      searchBox.current?.select();
      searchBox.current?.focus();
    }
    if (shown) addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [shown]);

  const found = search && `${tree.rows(search).length.toLocaleString("en")} of `;
  return (
    <main class="topics" hidden={!shown}>
      <section class="browser" aria-label="Topic tree">
        <div class="search">
          <input
            ref={searchBox}
            type="search"
            aria-label="Search topics"
            placeholder="Search topics"
            spellcheck={false}
            onInput={(event) => setSearch(event.currentTarget.value.trim())}
            onKeyDown={(event) => {
              if (event.key !== "ArrowDown" && event.key !== "Enter") return;
              event.preventDefault();
              viewport.current?.focus();
            }}
          />
          <kbd>/</kbd>
        </div>
        {problem && (
          <Notice problem>
            Cannot list these topics. {problem}. Give a selector below for a branch that you may select, such
            as <code>{"?prices//"}</code>
          </Notice>
        )}
        {omitted.length > 0 && <Notice>Left out, for want of SELECT_TOPIC: {omitted.join(", ")}</Notice>}
        <TreeView
          {...{ session, tree, search, shown, viewport, complete }}
          selected={path}
          onSelect={(path) => go({ path })}
        />
        <footer>
          <span class="total">{`${found}${counted(tree.size, "topic")}${complete ? "" : "…"}`}</span>
          <Form key={selector} onSubmit={(fields) => go({ selector: fields.selector })}>
            <input
              name="selector"
              aria-label="Selector"
              placeholder="Selector: everything"
              defaultValue={selector}
            />
          </Form>
        </footer>
      </section>
      {shown && path ? (
        <TopicPanel key={path} session={session} path={path} />
      ) : (
        <div class="empty">
          <h2>{complete && !problem && tree.size === 0 ? "No topics yet" : "Choose a topic"}</h2>
          <p class="quiet">
            <kbd>/</kbd> searches, the arrow keys move, and <kbd>Enter</kbd> shows a topic's live value.
          </p>
        </div>
      )}
    </main>
  );
}
