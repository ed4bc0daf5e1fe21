export function find(selector: string): HTMLElement {
  const found = document.querySelector<HTMLElement>(selector);
  if (!found) throw new Error(`The report has no ${selector}.`);
  return found;
}

/** Strings become text nodes, never markup. */
export function create(tag: string, children: readonly (Node | string)[] = [], className = ''): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  if (className) created.className = className;
  return created;
}
