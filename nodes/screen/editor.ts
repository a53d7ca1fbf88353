import { addDesigner } from "../../src/editor/designer";
import { designOf } from "../../src/editor/designer/node-link";
import { flowNode } from "../../src/editor/flow-node";
import { offerPages, PAGE_INPUT } from "../../src/editor/pages";
import { fieldProblems, knownSettings, type Problems, tryRead } from "../../src/editor/settings";
import { t } from "../../src/editor/texts";
import { BUILT_IN_FONTS } from "../../src/graphics/text/font-names";
import { readFields } from "../../src/input/fields";
import { EVERY_PAGE } from "../../src/input/pages";
import type { Settings } from "../../src/node-red/routes/api";
import { readLayout } from "../../src/screen/layout/read";
import { screenFields } from "./config";

function findProblems(settings: Settings): Problems {
  const problems = fieldProblems(screenFields, settings);
  if (problems.size > 0) return problems;
  try {
    const fields = readFields(screenFields, knownSettings(screenFields, settings));
    readLayout(fields.elements, fields);
  } catch (error) {
    problems.set("elements", error);
  }
  return problems;
}

const definition = flowNode({
  name: "screen",
  fields: screenFields,
  rows: [
    { icon: "code", inputs: [{ field: "elements", lines: 2 }] },
    { icon: "clone", inputs: [PAGE_INPUT, "layer"] },
    { icon: "font", inputs: [{ field: "font", suggestions: BUILT_IN_FONTS }] },
    { icon: "hourglass-end", inputs: ["staleSeconds"] },
  ],
  findProblems,
  describe({ elements }) {
    const count = tryRead(screenFields.elements, elements)?.length;
    return count ? t("screen.label", { count }) : undefined;
  },
  prepare(form) {
    offerPages(form, [EVERY_PAGE]);
    addDesigner(form, designOf(form));
  },
});

RED.nodes.registerType("oled-screen", {
  ...definition,
  defaults: { ...definition.defaults, elements: { ...definition.defaults.elements, value: [] } },
  oneditsave() {
    const before = this.elements;
    const isNew = definition.oneditsave.call(this);
    // The form has written the JSON as text. One with a mistake stays so, for the next dialog to mend.
    if (this.elements !== before)
      this.elements = tryRead(screenFields.elements, this.elements) ?? this.elements;
    return isNew;
  },
});
