import { type Host, needs, type Steps } from "@effuse/host";
import * as services from "@effuse/protocol/services";
import { bytes, type Codec, type Eventually, type Service } from "@effuse/wire";
import { encoding, printing } from "./encoding.js";
import type { Stores } from "./stores.js";

/** A response that is encoded already. */
const encoded: Codec<Uint8Array> = {
  write: (output, body) => output.raw(body),
  read: (input) => input.fail("only clients read responses"),
};

/** Serves the contents of the two stores. Each answer is made in slices, once for each version of its store. */
export function serveStoreQueries({ gate, scheduler }: Host, { security, authentication }: Stores): void {
  function serve<Store extends object>(
    service: Service<void, Uint8Array>,
    stored: { readonly value: Store },
    answering: (store: Store) => Steps<Uint8Array>,
    permission = needs.global("VIEW_SECURITY"),
  ): void {
    const answers = new WeakMap<Store, Eventually<Uint8Array>>();
    gate.handle(
      service,
      permission,
      (_request, session) => {
        const store = stored.value;
        const answer = answers.get(store) ?? scheduler.run(answering(store), { session });
        answers.set(store, answer);
        return answer;
      },
      // One at a time, or a session could have thousands of copies of a large answer fall due at one moment.
      "exclusive",
    );
  }

  const {
    getSecurityStore,
    getSecurityScript,
    getAuthenticationStore,
    getAuthenticationScript,
    getDisabledPrincipals,
  } = services;
  // On the wire, text is its UTF-8 as bytes.
  serve({ ...getSecurityScript, response: bytes }, security, printing);
  // Hashes can be guessed at away from the server, so they are only for those who could replace them anyway.
  const mayExport = needs.global("VIEW_SECURITY", "MODIFY_SECURITY");
  serve({ ...getAuthenticationScript, response: bytes }, authentication, printing, mayExport);
  serve({ ...getDisabledPrincipals, response: encoded }, authentication, function* (store) {
    return yield* encoding(getDisabledPrincipals.response, yield* store.disabledInSteps());
  });
  serve({ ...getSecurityStore, response: encoded }, security, function* (store) {
    return yield* encoding(getSecurityStore.response, yield* store.contentsInSteps());
  });
  serve({ ...getAuthenticationStore, response: encoded }, authentication, function* (store) {
    return yield* encoding(getAuthenticationStore.response, yield* store.contentsInSteps());
  });
}
