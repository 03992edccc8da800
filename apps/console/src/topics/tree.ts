/** A topic, a branch, or both. */
export interface TreeNode<Topic> {
  readonly name: string;
  readonly path: string;
  /** 1 at the top of the tree. */
  readonly depth: number;
  readonly parent: TreeNode<Topic> | undefined;
  topic: Topic | undefined;
  /** The number of topics below it. */
  below: number;
  open: boolean;
  children: Map<string, TreeNode<Topic>> | undefined;
  /** The children by name, until they change. */
  sorted: TreeNode<Topic>[] | undefined;
}

function newNode<Topic>(name: string, parent?: TreeNode<Topic>): TreeNode<Topic> {
  return {
    name,
    path: parent?.parent ? `${parent.path}/${name}` : name,
    depth: parent ? parent.depth + 1 : 0,
    parent,
    topic: undefined,
    below: 0,
    open: false,
    children: undefined,
    sorted: undefined,
  };
}

/** Escapes text for a regular expression, in JavaScript or in a selector. */
export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** The known topics, and which branches are open. A change costs its path's depth; rows are made on demand. */
export class TopicTree<Topic> {
  readonly #root = newNode<Topic>("");
  #rows: { search: string; nodes: TreeNode<Topic>[] } | undefined;

  get size(): number {
    return this.#root.below;
  }

  find(path: string): TreeNode<Topic> | undefined {
    return path
      .split("/")
      .reduce<TreeNode<Topic> | undefined>((node, name) => node?.children?.get(name), this.#root);
  }

  add(path: string, topic: Topic): void {
    let node = this.#root;
    for (const name of path.split("/")) {
      let child = node.children?.get(name);
      if (!child) {
        child = newNode(name, node);
        node.children = (node.children ?? new Map()).set(name, child);
        node.sorted = undefined;
      }
      node = child;
    }
    if (node.topic === undefined) for (let above = node.parent; above; above = above.parent) above.below++;
    node.topic = topic;
    this.#rows = undefined;
  }

  remove(path: string): void {
    let node = this.find(path);
    if (node?.topic === undefined) return;
    node.topic = undefined;
    for (; node.parent; node = node.parent) {
      node.parent.below--;
      if (node.below > 0 || node.topic !== undefined) continue;
      node.parent.children?.delete(node.name);
      node.parent.sorted = undefined;
    }
    this.#rows = undefined;
  }

  setOpen(node: TreeNode<Topic>, open: boolean): void {
    node.open = open;
    this.#rows = undefined;
  }

  openAll(): void {
    this.#walk((node) => {
      this.setOpen(node, true);
      return true;
    });
  }

  /** Opens the branches above a path. */
  reveal(path: string): void {
    for (let node = this.find(path)?.parent; node; node = node.parent) this.setOpen(node, true);
  }

  /** What is under open branches or, with a search, the topics whose paths hold each of its words, in any case. */
  rows(search = ""): readonly TreeNode<Topic>[] {
    if (this.#rows?.search === search) return this.#rows.nodes;
    const words = search.match(/\S+/g)?.map((word) => new RegExp(literally(word), "i"));
    const nodes: TreeNode<Topic>[] = [];
    this.#walk((node) => {
      if (!words || (node.topic !== undefined && words.every((word) => word.test(node.path))))
        nodes.push(node);
      return words !== undefined || node.open;
    });
    this.#rows = { search, nodes };
    return nodes;
  }

  /** Visits nodes in path order, and goes below those for which `visit` is true. */
  #walk(visit: (node: TreeNode<Topic>) => boolean, parent = this.#root): void {
    if (!parent.children) return;
    parent.sorted ??= [...parent.children.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const node of parent.sorted) if (visit(node)) this.#walk(visit, node);
  }
}
