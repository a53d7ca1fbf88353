// Has the designer fill Node-RED's tray.

const WIDEST_PX = 1500;
const TRAY_MARGINS_PX = 32;
const GAP_PX = 2;

export function fillTray(root: HTMLElement): void {
  const form = root.parentElement;
  const body = root.closest(".red-ui-tray-body-wrapper");
  if (!form || !body) return;
  form.classList.add("oled-designer-form");
  root.closest(".red-ui-tray-content")?.classList.add("oled-designer-pane");

  // Node-RED makes its tray as wide as the form is when it opens. After that the form follows the tray.
  const room = root.closest(".red-ui-tray")?.parentElement?.getBoundingClientRect().left ?? 0;
  root.style.width = `${Math.min(WIDEST_PX, room - TRAY_MARGINS_PX)}px`;
  setTimeout(() => root.style.removeProperty("width"));

  // Each version of Node-RED leaves another gap beneath its form, so the room is measured.
  new ResizeObserver(() => {
    const height = body.getBoundingClientRect().bottom - form.getBoundingClientRect().top - GAP_PX;
    form.style.setProperty("--oled-form-height", `${Math.floor(height)}px`);
  }).observe(body);
}
