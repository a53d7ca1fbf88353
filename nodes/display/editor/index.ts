import { displayFields } from "../../../src/display/fields";
import { dialog } from "../../../src/editor/dialog";
import { addSidebar, removeSidebar } from "../../../src/editor/sidebar/sidebar";
import { t } from "../../../src/editor/texts";
import { addBoardDevices, addScan } from "./board";
import { addInitCodeView } from "./init-code";
import { addModuleOptions, casesOf, displayLabel, followModule } from "./modules";
import { findProblems } from "./problems";
import { addTestCard } from "./test-card";
import { proposePins } from "./usual-pins";
import { addWiringTable } from "./wiring-table";

const parts = [
  followModule,
  proposePins,
  addWiringTable,
  addBoardDevices,
  addScan,
  addInitCodeView,
  addTestCard,
];

RED.nodes.registerType("oled-display", {
  ...dialog("node-config-input", {
    fields: displayFields,
    findProblems,
    cases: casesOf,
    addOptions: addModuleOptions,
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
