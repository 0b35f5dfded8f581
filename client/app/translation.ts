// Keeps a page live under the browser's translator. A translator replaces, merges, reorders and
// rewrites the nodes that Svelte holds, so Svelte would go on changing nodes that nobody sees. This
// file records what the translator does to each passage, and undoes it just before Svelte next
// touches that passage. The translator then finds new text there, and translates it.
//
// A passage is a block element with the inline content that it holds: a translator moves words
// within one, and never between two. config/vite.client.ts passes Svelte's DOM operations through
// `onOriginalNodes`, so any change made outside them is taken for the translator's.

/** The children, or the text, that each changed node had when Svelte last left it. */
const originals = new WeakMap<Node, Node[] | string>();
/** The parent that each of those children had. */
const originalParents = new WeakMap<Node, Node>();
/** The nodes in each translated passage, by its block, and the block of each of those nodes. */
const passages = new WeakMap<Node, Node[]>();
const blockOf = new WeakMap<Node, Node>();

const observer = new MutationObserver(remember);
observer.observe(document.body, { subtree: true, childList: true, characterDataOldValue: true });

/** Makes a DOM operation act on a page in which the passage of its first argument is untranslated. */
export function onOriginalNodes<Rest extends unknown[], Outcome>(
  operation: (node: Node, ...rest: Rest) => Outcome,
): (node: Node, ...rest: Rest) => Outcome {
  return (node, ...rest) => {
    remember(observer.takeRecords());
    restore(blockOf.get(node));
    restore(node);
    const outcome = operation(node, ...rest);
    // These are Svelte's changes and this file's own.
    observer.takeRecords();
    return outcome;
  };
}

function remember(records: MutationRecord[]): void {
  if (records.length === 0) return;
  const before = statesBefore(records);
  // The body holds no text, and what extensions add to it must stay.
  before.delete(document.body);
  for (const [node, state] of before) {
    if (originals.has(node)) continue;
    originals.set(node, state);
    if (typeof state !== 'string') for (const child of state) originalParents.set(child, node);
  }
  for (const block of new Set([...before.keys()].map(blockAround))) {
    const content = [...contentOf(block)];
    passages.set(block, content);
    for (const node of content) {
      blockOf.set(node, block);
      if (isInline(node)) passages.delete(node);
    }
  }
}

/** Plays the records backwards, to find the children or the text that their targets began with. */
function statesBefore(records: MutationRecord[]): Map<Node, Node[] | string> {
  const states = new Map<Node, Node[] | string>();
  for (const record of records.reverse()) {
    const { target, addedNodes, removedNodes, previousSibling, oldValue } = record;
    const later = oldValue ?? states.get(target) ?? [...target.childNodes];
    if (typeof later !== 'string') {
      const at = previousSibling ? later.indexOf(previousSibling) + 1 : 0;
      later.splice(at, addedNodes.length, ...removedNodes);
    }
    states.set(target, later);
  }
  return states;
}

/** An element that the translator has replaced by a copy has no style, and counts as inline. */
function isInline(node: Node): boolean {
  return !(node instanceof Element) || /^(inline|contents|)$/.test(getComputedStyle(node).display);
}

function blockAround(node: Node): Node {
  const parent = originalParents.get(node) ?? node.parentNode;
  return parent && isInline(node) ? blockAround(parent) : node;
}

function* contentOf(parent: Node): Generator<Node> {
  const original = originals.get(parent);
  for (const child of Array.isArray(original) ? original : parent.childNodes) {
    yield child;
    if (isInline(child)) yield* contentOf(child);
  }
}

function restore(block: Node | undefined): void {
  const content = block && passages.get(block);
  if (!content) return;
  passages.delete(block);
  restoreNode(block);
  for (const node of content) {
    originalParents.delete(node);
    blockOf.delete(node);
    // A block inside this one is a passage of its own, and stays translated.
    if (!passages.has(node)) restoreNode(node);
  }
}

function restoreNode(node: Node): void {
  const original = originals.get(node);
  originals.delete(node);
  if (typeof original === 'string') node.nodeValue = original;
  else if (original) setChildren(node, original);
}

/** Moves only the nodes that are out of place, since a moved element loses the focus. */
function setChildren(parent: Node, children: readonly Node[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}
