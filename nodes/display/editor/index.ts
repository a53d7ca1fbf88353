import { displayFields } from "../../../src/display/fields";
import { dialog } from "../../../src/editor/dialog";
import { addSidebar, removeSidebar } from "../../../src/editor/sidebar/tab";
import { t } from "../../../src/editor/texts";
import { casesOf, displayLabel } from "./abilities";
import { addBoardDevices } from "./devices";
import { addScan } from "./scan";
import { addInitCodeView } from "./init-code";
import { followBoard, showBoardValues } from "./known-boards";
import { followModule } from "./modules";
import { findProblems } from "./problems";
import { displayRows } from "./rows";
import { addTestCard } from "./test-card";
import { proposePins } from "./usual-pins";
import { addWiringTable } from "./wiring-table";

const parts = [
  showBoardValues,
  followModule,
  proposePins,
  followBoard,
  addWiringTable,
  addBoardDevices,
  addScan,
  addInitCodeView,
  addTestCard,
];

RED.nodes.registerType("oled-display", {
  ...dialog("node-config-input", {
    name: "display",
    fields: displayFields,
    rows: displayRows,
    findProblems,
    cases: casesOf,
    prepare: (form) => parts.forEach((add) => add(form)),
  }),
  category: "config",
  paletteLabel: t("display.title"),
  onpaletteadd: addSidebar,
  onpaletteremove: removeSidebar,
  label() {
    return displayLabel(this);
  },
});
