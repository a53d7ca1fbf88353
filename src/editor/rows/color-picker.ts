// The browser's colour picker beside a colour's text input. The text stays the field, as it may hold a template.
import { color, toRgb } from "../../graphics/color";
import { hasColors } from "../../graphics/pixel-format";
import { element, icon, withAttributes, withTitle } from "../dom";
import { tryRead, tryReadScreen } from "../settings";
import { t, textOf } from "../texts";

export const COLOR_FIELDS = ["color", "background", "highlight"];

export function colorPicker(textId: string): HTMLElement {
  const picker = withAttributes(element("input"), { type: "color", "aria-controls": textId });
  return element(
    "span",
    "red-ui-button oled-color-picker",
    icon("eyedropper"),
    withTitle(picker, t("common.pickColor")),
  );
}

/** Works the pickers of an open dialog, later ones too. They show while the display in `menu` has colour glass. */
export function offerColorPickers(menu: JQuery): void {
  const form = menu.closest(".oled-form");
  const followDisplay = (): void => {
    const screen = tryReadScreen(RED.nodes.node(textOf(menu.val())));
    form.toggleClass("oled-color-glass", screen !== undefined && hasColors(screen.format));
  };
  menu.on("change", followDisplay);
  followDisplay();
  form.on("click input change", ".oled-color-picker input", ({ type, currentTarget }) => {
    const picker = currentTarget as HTMLInputElement;
    const text = document.getElementById(picker.getAttribute("aria-controls") ?? "");
    if (!(text instanceof HTMLInputElement)) return;
    if (type === "click") {
      picker.value = hexOf(text.value);
    } else {
      text.value = picker.value;
      text.dispatchEvent(new Event(type, { bubbles: true }));
    }
  });
}

function hexOf(value: string): string {
  const given = tryRead(color, value);
  if (given === undefined || given === "invert") return "#ffffff";
  const { red, green, blue } = toRgb(given);
  return `#${[red, green, blue].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}
