// The page is built of elements and text nodes only, so no input is ever read as HTML.

export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag)
  if (className) node.className = className
  node.append(...children)
  return node
}

/** Unlike `replaceChildren`, takes more children than a call can have arguments. */
export function fill(parent: HTMLElement, children: (Node | string)[]): void {
  parent.replaceChildren()
  for (const child of children) parent.append(child)
}
