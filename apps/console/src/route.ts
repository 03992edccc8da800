import { useLayoutEffect, useState } from "preact/hooks";

/** Where the user is. It is kept in the address's fragment, so links, Back and reloading work. */
export interface Route {
  readonly view: string;
  readonly query: URLSearchParams;
}

export function linkTo(view: string, query: Record<string, string> = {}): string {
  const given = String(new URLSearchParams(Object.entries(query).filter(([, value]) => value)));
  return `#${view}${given && `?${given}`}`;
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const [view, query] = hash.slice(1).split("?");
  return { view, query: new URLSearchParams(query) };
}
