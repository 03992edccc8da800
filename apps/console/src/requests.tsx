import type { Session } from "@effuse/client";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useAction } from "./ui/hooks.js";
import { Form, Notice } from "./ui/parts.js";
import { FORMATS, type TypeName } from "./values/text.js";
import { ValueView } from "./values/value-view.js";

export function Requests({ session, query }: { session: Session; query: URLSearchParams }): JSX.Element {
  const [type, setType] = useState<TypeName>("string");
  const send = useAction(async ({ path, target, text }: Record<string, string>) => {
    const { dataType, parse } = FORMATS[type];
    const started = performance.now();
    const response = await (target
      ? session.messages.sendRequest(path, parse(text), target.trim(), dataType)
      : session.messages.sendRequest(path, parse(text), dataType));
    return { response, ms: performance.now() - started };
  });

  return (
    <main class="page columns">
      <Form class="card" onSubmit={send.run}>
        <h2>Send a request</h2>
        <label>
          Path
          <input name="path" required placeholder="demo/quote" spellcheck={false} />
        </label>
        <div class="fields">
          <label>
            To session
            <input name="target" placeholder="The path's handler" defaultValue={query.get("to") ?? ""} />
          </label>
          <label>
            Type
            <select value={type} onChange={(event) => setType(event.currentTarget.value as TypeName)}>
              {Object.keys(FORMATS).map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        </div>
        <label>
          Request
          <textarea name="text" rows={8} placeholder={FORMATS[type].hint} spellcheck={false} />
        </label>
        <div class="actions">
          <button type="submit" class="primary" aria-busy={send.busy}>
            Send
          </button>
          <kbd>Ctrl+Enter</kbd>
        </div>
      </Form>
      <section class="card" aria-label="Response" aria-live="polite">
        <header>
          <h2>Response</h2>
          {send.result && <span class="quiet">{send.result.ms.toFixed(1)} ms</span>}
        </header>
        {send.problem && <Notice problem>{send.problem}</Notice>}
        {send.result && <ValueView value={send.result.response} />}
        {!send.result && !send.problem && <p class="quiet">{send.busy ? "Waiting…" : "Nothing sent yet."}</p>}
      </section>
    </main>
  );
}
