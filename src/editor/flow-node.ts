// What the flow nodes have in common.
import type { Settings } from "../node-red/routes/api";
import { dialog, type DialogSpec, NAME_ROW } from "./dialog";
import { element, withAttributes } from "./dom";
import type { Part, Row } from "./rows/build";
import { offerColorPickers } from "./rows/color-picker";
import { t, textOf } from "./texts";
import { DISPLAY_TYPE, enabledDisplays } from "./workspace";

const LONGEST_LABEL = 36;
/** What the select of a config node holds while none is chosen. */
const NO_DISPLAY = "_ADD_";

/** Node-RED turns this input into its menu of config nodes, and takes the menu's width from the style. */
const DISPLAY_ROW: Row = {
  icon: "television",
  title: "common.display",
  inputs: [
    () => withAttributes(element("input"), { type: "text", id: "node-input-display", style: "width: 100%" }),
  ],
};
const LOCK_ROW: Row = { icon: "lock", title: "common.lock", inputs: ["locked"] };

export interface FlowNodeSpec extends DialogSpec {
  /** What stands above the choice of the display. `rows` come below it, and are followed by the lock and the name. */
  readonly firstRows?: readonly Part[];
  /** What the node is set to do. Where this gives nothing, its label is its name in the palette. */
  readonly describe: (settings: Settings) => string | undefined;
}

export function flowNode(spec: FlowNodeSpec): NodeDefinition {
  const lock = "locked" in spec.fields ? [LOCK_ROW] : [];
  const rows = [...(spec.firstRows ?? []), DISPLAY_ROW, ...spec.rows, ...lock, NAME_ROW];
  const base = dialog("node-input", { ...spec, rows });
  const paletteLabel = t(`${spec.name}.title`);
  return {
    ...base,
    category: "OLED",
    color: "#8fc7dc",
    icon: `oled-${spec.name}.svg`,
    inputs: 1,
    outputs: 1,
    defaults: { ...base.defaults, display: { value: "", type: DISPLAY_TYPE, required: true } },
    paletteLabel,
    label() {
      return textOf(this.name) || shorten(spec.describe(this) || paletteLabel);
    },
    labelStyle() {
      return this.name ? "node_label_italic" : "";
    },
    onadd() {
      const displays = enabledDisplays().filter((display) => !display.z || display.z === this.z);
      if (displays.length === 1) this.display ||= displays[0].id;
    },
    oneditprepare() {
      // Node-RED 3.1 shows the first display in place of one that is missing.
      const select = $("#node-input-display");
      if (select.val() !== this.display) select.val(NO_DISPLAY);
      base.oneditprepare.call(this);
      offerColorPickers(select);
    },
    oneditsave() {
      const select = $("#node-input-display");
      const hasNone = !RED.nodes.node(textOf(this.display));
      // Without its id Node-RED does not read the menu, and so leaves the name of a missing display as it is.
      if (hasNone && (select.val() ?? NO_DISPLAY) === NO_DISPLAY) select.removeAttr("id");
      return base.oneditsave.call(this);
    },
  };
}

function shorten(label: string): string {
  const letters = Array.from(label.slice(0, 4 * LONGEST_LABEL).replace(/\s+/g, " "));
  return letters.length > LONGEST_LABEL
    ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…`
    : letters.join("");
}
