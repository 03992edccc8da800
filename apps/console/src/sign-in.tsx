import { CloseReasonEnum, connect, type Session } from "@effuse/client";
import type { JSX } from "preact";
import { useAction, useFocusOnMount } from "./ui/hooks.js";
import { Form, messageOf, Notice } from "./ui/parts.js";

// The page is at <prefix>/console/, and sessions connect at <prefix>/diffusion.
const server = new URL("..", location.href);

async function open(principal: string, credentials: string): Promise<Session> {
  try {
    return await connect({ host: server.href, principal, credentials: principal ? credentials : undefined });
  } catch (failure) {
    if (failure !== CloseReasonEnum.ACCESS_DENIED) {
      throw new Error(
        `Cannot connect: ${messageOf(failure)}. Check that the server is running, that any proxy passes ` +
          `WebSockets, and that --allow-origin admits ${location.origin}.`,
      );
    }
    throw new Error(
      principal
        ? "The server refused that principal and password."
        : "This server refuses anonymous sessions.",
    );
  }
}

export function SignIn(props: { ending?: string; onSession(session: Session): void }): JSX.Element {
  const signIn = useAction(async (principal: string, password: string) =>
    props.onSession(await open(principal, password)),
  );
  const problem = signIn.problem ?? props.ending;
  return (
    <main class="sign-in">
      <Form class="card" onSubmit={({ principal, password }) => signIn.run(principal, password)}>
        <img src="icon.svg" alt="" width="44" height="44" />
        <h1>Effuse console</h1>
        <p class="quiet">{server.host}</p>
        <label>
          Principal
          <input
            name="principal"
            autocomplete="username"
            autocapitalize="off"
            required
            ref={useFocusOnMount()}
          />
        </label>
        <label>
          Password
          <input name="password" type="password" autocomplete="current-password" />
        </label>
        {problem && <Notice problem>{problem}</Notice>}
        <button type="submit" class="primary" aria-busy={signIn.busy}>
          Sign in
        </button>
        <button type="button" onClick={() => signIn.run("", "")}>
          Continue anonymously
        </button>
      </Form>
    </main>
  );
}
