/** More rows than this would slow the page down, and nobody reads them. */
const MAX_ROWS = 300;

/** The page's element with that id. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${kind.name} #${id}`);
  return found;
}

/** Makes an element. Strings become text nodes, so nothing from a document is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A node for each of the first items, and a note in a `tag` for the rest. */
export function cutShort<Item>(items: readonly Item[], tag: 'dd' | 'li' | 'div', toNode: (item: Item) => Node): Node[] {
  const nodes = items.slice(0, MAX_ROWS).map(toNode);
  if (items.length > MAX_ROWS) nodes.push(element(tag, { className: 'note' }, `and ${items.length - MAX_ROWS} more`));
  return nodes;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Fills a pane with the text that `make` gives, or with the reason why it failed. */
export function showResult(pane: HTMLElement, make: () => string): void {
  try {
    pane.textContent = make();
    pane.className = '';
  } catch (error) {
    pane.textContent = messageOf(error);
    pane.className = 'error';
  }
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
