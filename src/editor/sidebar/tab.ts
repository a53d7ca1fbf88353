// Puts the OLED tab into Node-RED's sidebar, and decides when it opens by itself.
import type { Start } from "../../node-red/routes/api";
import { get } from "../request";
import { t } from "../texts";
import { enabledDisplays } from "../workspace";
import { Sidebar } from "./sidebar";

const TAB = "oled";

export function addSidebar(): void {
  removeSidebar();
  const { content, toolbar } = new Sidebar();
  const label = t("sidebar.title");
  const looks = { label, name: label, iconClass: "fa fa-television" };
  RED.sidebar.addTab({ id: TAB, ...looks, content, toolbar, pinned: true, enableOnEdit: true });
}

export function removeSidebar(): void {
  if (RED.sidebar.containsTab(TAB)) RED.sidebar.removeTab(TAB);
  document.querySelector(".oled-zoom-tools")?.remove();
}

/** Shows the tab when the first display is deployed, and at load if the runtime's `oledOpenSidebar` asks for that. */
export function showSidebarWhenDue(): void {
  let hadDisplays = true;
  // Node-RED shows a first flow and then its own first tab in one go. Version 3.1 has no event for the end of that.
  const loaded = new Promise((resolve) => RED.events.on("workspace:change", resolve));
  const start = async (): Promise<void> => {
    const { hasDisplays, openSidebar } = await get<Start>("start");
    hadDisplays = hasDisplays;
    await loaded;
    if (openSidebar) RED.sidebar.show(TAB);
  };
  start().catch(() => undefined);

  RED.events.on("deploy", () => {
    const hasDisplays = enabledDisplays().length > 0;
    // A sidebar of the default width has no room for the tab's button, so a newcomer would not find it.
    if (hasDisplays && !hadDisplays) RED.sidebar.show(TAB);
    hadDisplays = hasDisplays;
  });
}
