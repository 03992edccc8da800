import type { Session, TopicSpecification } from "@effuse/client";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useReducer, useState } from "preact/hooks";
import { typeNameOf } from "../values/text.js";
import { usePreviews } from "./previews.js";
import type { TopicTree, TreeNode } from "./tree.js";

type Node = TreeNode<TopicSpecification>;

const ROW_PX = 28;
const INDENT_PX = 16;
const SPARE_ROWS = 6;

interface TreeViewProps {
  session: Session;
  tree: TopicTree<TopicSpecification>;
  search: string;
  shown: boolean;
  /** Whether the first listing has arrived. */
  complete: boolean;
  selected: string;
  viewport: RefObject<HTMLDivElement>;
  onSelect(path: string): void;
}

/** The tree, of which only the rows in view are in the document. Focus stays on the tree, and a cursor moves. */
export function TreeView(props: TreeViewProps): JSX.Element {
  const { session, tree, search, shown, complete, selected, viewport, onSelect } = props;
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [cursorPath, setCursorPath] = useState(selected);
  const rows = tree.rows(search);
  const isFlat = search !== "";
  const isBranch = (node: Node): boolean => !isFlat && node.below > 0;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => redraw());
    if (viewport.current) observer.observe(viewport.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    tree.reveal(selected);
    redraw();
  }, [selected, complete]);
  useLayoutEffect(() => {
    viewport.current?.scrollTo(0, 0);
  }, [search]);

  const { scrollTop = 0, clientHeight = 0 } = viewport.current ?? {};
  const page = Math.ceil(clientHeight / ROW_PX);
  const first = Math.max(0, Math.min(Math.floor(scrollTop / ROW_PX), rows.length - page) - SPARE_ROWS);
  const inView = shown ? rows.slice(first, first + page + 2 * SPARE_ROWS) : [];
  const previews = usePreviews(
    session,
    inView.filter((node) => node.topic).map((node) => node.path),
  );

  function moveTo(index: number): void {
    const at = Math.max(0, Math.min(index, rows.length - 1));
    const box = viewport.current;
    if (!box || !rows[at]) return;
    box.scrollTop = Math.min(at * ROW_PX, Math.max(box.scrollTop, (at + 1) * ROW_PX - box.clientHeight));
    setCursorPath(rows[at].path);
  }

  function setOpen(node: Node, open: boolean): void {
    tree.setOpen(node, open);
    redraw();
  }

  function activate(node: Node, onArrow = false): void {
    setCursorPath(node.path);
    if (node.topic && !(onArrow && isBranch(node))) onSelect(node.path);
    else setOpen(node, !node.open);
  }

  const cursorIndex = (): number => rows.indexOf(tree.find(cursorPath) as Node);

  function onKeyDown(event: KeyboardEvent): void {
    const at = cursorIndex();
    const node = rows[at];
    const keys: Record<string, () => unknown> = {
      ArrowDown: () => moveTo(at + 1),
      ArrowUp: () => moveTo(at - 1),
      PageDown: () => moveTo(at + page),
      PageUp: () => moveTo(at - page),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length),
      ArrowRight: () => isBranch(node) && (node.open ? moveTo(at + 1) : setOpen(node, true)),
      ArrowLeft: () =>
        isBranch(node) && node.open
          ? setOpen(node, false)
          : !isFlat && node.depth > 1 && moveTo(rows.indexOf(node.parent as Node)),
      Enter: () => activate(node),
      " ": () => activate(node),
    };
    if (!Object.hasOwn(keys, event.key) || event.altKey) return;
    event.preventDefault();
    if (node) keys[event.key]();
    else moveTo(0);
  }

  return (
    <div
      ref={viewport}
      class="tree"
      role="tree"
      aria-label="Topics"
      aria-activedescendant="tree-cursor"
      tabIndex={0}
      onScroll={() => redraw()}
      onKeyDown={onKeyDown}
      onFocus={(event) => event.currentTarget.matches(":focus-visible") && moveTo(cursorIndex())}
    >
      <div style={{ height: `${rows.length * ROW_PX}px`, paddingTop: `${first * ROW_PX}px` }}>
        {inView.map((node) => (
          // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the tree has the focus and the keys
          <div
            key={node.path}
            id={node.path === cursorPath ? "tree-cursor" : undefined}
            role="treeitem"
            aria-label={isFlat ? node.path : node.name}
            aria-level={isFlat ? 1 : node.depth}
            aria-expanded={isBranch(node) ? node.open : undefined}
            aria-selected={node.path === selected}
            title={node.path}
            style={{ height: `${ROW_PX}px`, paddingLeft: `${isFlat ? 0 : (node.depth - 1) * INDENT_PX}px` }}
            onClick={(event) => activate(node, (event.target as Element).matches(".arrow"))}
          >
            <span class="arrow" />
            <bdi class="name">{isFlat ? node.path : node.name}</bdi>
            {isBranch(node) && <span class="count">{node.below.toLocaleString("en")}</span>}
            <bdi class="preview">{previews?.get(node.path)}</bdi>
            {node.topic && <span class={`type ${typeNameOf(node.topic)}`}>{typeNameOf(node.topic)}</span>}
          </div>
        ))}
      </div>
    </div>
  );
}
