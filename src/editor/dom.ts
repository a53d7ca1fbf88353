// Elements are built from nodes and text, never from markup, so that what users wrote stays text.

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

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

/** An icon of Font Awesome. It is decoration, so screen readers pass over it. */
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
  return withTitle(button(className, onClick, icon(iconName)), title);
}

/** Names a control that has no label, in a tooltip and to screen readers. */
export function withTitle<Target extends HTMLElement>(target: Target, title: string): Target {
  return withAttributes(target, { title, "aria-label": title });
}

/** A text input that has no label, and shows its name while it is empty. */
export function namedInput(name: string): HTMLInputElement {
  return withAttributes(element("input"), { type: "text", placeholder: name, "aria-label": name });
}

/** An empty line for remarks that come and go. Screen readers read each one out. */
export function statusLine(className = ""): HTMLElement {
  return withAttributes(element("div", `oled-note ${className}`), { role: "status" });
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
