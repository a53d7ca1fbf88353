import { flowNode } from "../../src/editor/flow-node";
import { offerPages, PAGE_INPUT } from "../../src/editor/pages";
import { fieldProblems, knownSettings, type Problems, tryRead } from "../../src/editor/settings";
import { t } from "../../src/editor/texts";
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

RED.nodes.registerType(
  "oled-screen",
  flowNode({
    name: "screen",
    fields: screenFields,
    rows: [
      { icon: "clone", inputs: [PAGE_INPUT, "layer"] },
      { icon: "th-large", inputs: [{ field: "elements", lines: 16 }] },
      { icon: "font", inputs: ["font"] },
      { icon: "hourglass-end", inputs: ["staleSeconds"] },
    ],
    findProblems,
    describe({ elements }) {
      const count = tryRead(screenFields.elements, elements)?.length;
      return count ? t("screen.label", { count }) : undefined;
    },
    prepare: (form) => offerPages(form, [EVERY_PAGE]),
  }),
);
