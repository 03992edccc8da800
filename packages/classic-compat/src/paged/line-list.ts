const MOST_CHILDREN = 64;
const FEWEST_CHILDREN = MOST_CHILDREN / 4;

/** A leaf's children are items; a branch's are nodes of one depth. */
interface Node {
  readonly isLeaf: boolean;
  children: unknown[];
  /** The number of items at or below this node. */
  size: number;
}

const nodesOf = (branch: Node): Node[] => branch.children as Node[];

const nodeOf = (isLeaf: boolean, children: unknown[]): Node => ({
  isLeaf,
  children,
  size: isLeaf ? children.length : (children as Node[]).reduce((size, child) => size + child.size, 0),
});

/** One node, or two halves if the children are too many for one. */
function nodesFor(isLeaf: boolean, children: unknown[]): Node[] {
  if (children.length <= MOST_CHILDREN) return [nodeOf(isLeaf, children)];
  const half = children.length >> 1;
  return [nodeOf(isLeaf, children.slice(0, half)), nodeOf(isLeaf, children.slice(half))];
}

/** The child of a branch that holds `index`, and the index within it. The end belongs to the last child. */
function locate(branch: Node, index: number): [slot: number, within: number] {
  const nodes = nodesOf(branch);
  let slot = 0;
  let within = index;
  while (slot < nodes.length - 1 && within >= nodes[slot].size) within -= nodes[slot++].size;
  return [slot, within];
}

/** Inserts `item`, or else removes one, and then mends the child that this overfilled or drained. */
function edit(node: Node, index: number, added: unknown[]): void {
  node.size += added.length || -1;
  if (node.isLeaf) {
    node.children.splice(index, 1 - added.length, ...added);
    return;
  }
  const nodes = nodesOf(node);
  const [slot, within] = locate(node, index);
  const child = nodes[slot];
  edit(child, within, added);
  if (child.children.length > MOST_CHILDREN) nodes.splice(slot, 1, ...nodesFor(child.isLeaf, child.children));
  else if (child.children.length < FEWEST_CHILDREN) {
    const left = Math.max(0, slot - 1);
    nodes.splice(left, 2, ...nodesFor(child.isLeaf, [...nodes[left].children, ...nodes[left + 1].children]));
  }
}

function collect(node: Node, start: number, end: number, into: unknown[]): void {
  if (node.isLeaf) {
    into.push(...node.children.slice(Math.max(0, start), end));
    return;
  }
  let offset = 0;
  for (const child of nodesOf(node)) {
    if (offset < end && offset + child.size > start) collect(child, start - offset, end - offset, into);
    offset += child.size;
  }
}

const firstIn = (node: Node): unknown => (node.isLeaf ? node.children[0] : firstIn(nodesOf(node)[0]));

/**
 * A list in which reading, inserting and removing at any index, and searching, take logarithmic time. It is a
 * B+ tree that counts its items: sorted-map libraries cannot reach an item by its position.
 */
export class LineList<T> {
  #root = nodeOf(true, []);

  get length(): number {
    return this.#root.size;
  }

  get(index: number): T {
    const [leaf, within] = this.#leafAt(index);
    return leaf.children[within] as T;
  }

  set(index: number, item: T): void {
    const [leaf, within] = this.#leafAt(index);
    leaf.children[within] = item;
  }

  insert(index: number, item: T): void {
    edit(this.#root, index, [item]);
    const { isLeaf, children } = this.#root;
    if (children.length > MOST_CHILDREN) this.#root = nodeOf(false, nodesFor(isLeaf, children));
  }

  remove(index: number): void {
    edit(this.#root, index, []);
    if (!this.#root.isLeaf && this.#root.children.length === 1) [this.#root] = nodesOf(this.#root);
  }

  /** The items from `start` up to, but not including, `end`. */
  slice(start: number, end: number): T[] {
    const items: T[] = [];
    if (start < end) collect(this.#root, start, end, items);
    return items;
  }

  /** How many items pass `isBefore`, given that all those come first. */
  countWhile(isBefore: (item: T) => boolean): number {
    let count = 0;
    for (let node = this.#root; ; ) {
      const { isLeaf, children } = node;
      // The first child of a branch is the one to enter if no later one starts with a passing item.
      let low = isLeaf ? 0 : 1;
      let high = children.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (isBefore((isLeaf ? children[middle] : firstIn(children[middle] as Node)) as T)) low = middle + 1;
        else high = middle;
      }
      if (isLeaf) return count + low;
      const nodes = nodesOf(node);
      for (let slot = 0; slot < low - 1; slot++) count += nodes[slot].size;
      node = nodes[low - 1];
    }
  }

  #leafAt(index: number): [leaf: Node, within: number] {
    let node = this.#root;
    let within = index;
    while (!node.isLeaf) {
      const [slot, rest] = locate(node, within);
      node = nodesOf(node)[slot];
      within = rest;
    }
    return [node, within];
  }
}
