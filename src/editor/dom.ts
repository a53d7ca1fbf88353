// Elements are built from nodes and text, never from markup, so that what users wrote stays text.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function withAttributes<Target extends HTMLElement>(
  target: Target,
  attributes: Record<string, string>,
): Target {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, value);
  return target;
}

/** One of Font Awesome's. It is decoration, so screen readers pass over it. */
export function icon(name: string): HTMLElement {
  return withAttributes(element("i", `fa fa-${name}`), { "aria-hidden": "true" });
}

export function button(
  className: string,
  onClick: () => void,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

export function iconButton(
  className: string,
  iconName: string,
  title: string,
  onClick: () => void,
): HTMLButtonElement {
  const made = button(className, onClick, icon(iconName));
  made.title = title;
  made.setAttribute("aria-label", title);
  return made;
}

/** Leaves an unchanged text alone, so that the user can select it while it is being kept up to date. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** Shows a remark, or a problem in the colour for errors. */
export function say(target: HTMLElement, text: string, isProblem = false): void {
  setText(target, text);
  target.classList.toggle("oled-problem", isProblem);
}
