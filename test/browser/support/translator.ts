/**
 * Stands in for a browser's translator, inside the page. It translates into capitals, a moment after
 * text appears, honours `translate="no"`, and lists all that it was given in `window.translated`.
 *
 * - "font" is Chrome's way. Each run of text nodes becomes two nested <font> elements.
 * - "copies" is the way of Chrome and Safari with a sentence that holds inline elements. The text
 *   is in new nodes, and the inline elements are replaced by copies.
 * - "in place" is Firefox's way. It empties an element, then puts back its elements and its text
 *   nodes, with the text rewritten. Comments and empty text nodes are lost.
 */
export function startTranslator(way: 'font' | 'copies' | 'in place') {
  const given: string[] = (window.translated = []);
  const results = new WeakMap<Node, string>();
  const isText = (node: Node | null) => node?.nodeType === Node.TEXT_NODE;
  const isNew = (node: Node) =>
    isText(node) && /\S/.test(node.data) && results.get(node) !== node.data;

  function translate(node: Text) {
    given.push(node.data);
    node.data = node.data.toUpperCase();
    results.set(node, node.data);
    return node;
  }

  function replaceRuns(element: Element, wrap: (text: Text) => Node) {
    for (const first of [...element.childNodes]) {
      if (first.parentNode !== element || !isNew(first)) continue;
      let text = first.data;
      while (isText(first.nextSibling)) text += element.removeChild(first.nextSibling!).data;
      element.insertBefore(wrap(translate(new Text(text))), first);
      element.removeChild(first);
    }
  }

  function inFont(node: Node) {
    const font = document.createElement('font');
    font.style.verticalAlign = 'inherit';
    font.append(node);
    return font;
  }

  const WAYS = {
    font: (element: Element) => replaceRuns(element, (text) => inFont(inFont(text))),
    copies(element: Element) {
      replaceRuns(element, (text) => text);
      for (const inline of element.querySelectorAll(
        ':scope > :is(var, b, strong, bdi, span[translate])',
      )) {
        inline.replaceWith(inline.cloneNode(true));
      }
    },
    'in place'(element: Element) {
      const kept = [...element.childNodes].filter(
        (node) => node instanceof Element || (isText(node) && node.data),
      );
      while (element.firstChild) element.firstChild.remove();
      for (const node of kept) element.append(isNew(node) ? translate(node) : node);
    },
  };

  function visit(element: Element) {
    if (element.getAttribute('translate') === 'no' || element.matches('noscript, textarea')) return;
    if ([...element.childNodes].some(isNew)) WAYS[way](element);
    [...element.children].forEach(visit);
  }

  let timer = 0;
  const changes = { subtree: true, childList: true, characterData: true };
  new MutationObserver(() => {
    timer ||= setTimeout(() => {
      timer = 0;
      visit(document.body);
    }, 20);
  }).observe(document, changes);
}
