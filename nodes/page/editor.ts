import { flowNode } from "../../src/editor/flow-node";
import { offerPages, PAGE_INPUT } from "../../src/editor/pages";
import { tryRead } from "../../src/editor/settings";
import { t, textOf } from "../../src/editor/texts";
import type { Settings } from "../../src/node-red/routes/api";
import { pageFields } from "./config";

const STEPS = ["next", "previous"];

function describe(settings: Settings): string | undefined {
  const page = textOf(settings.page);
  const seconds = tryRead(pageFields.seconds, settings.seconds);
  const rotateSeconds = tryRead(pageFields.rotateSeconds, settings.rotateSeconds);
  if (STEPS.includes(page)) return t(`page.label.${page}`);
  if (page) return seconds ? t("page.label.timed", { page, seconds }) : t("page.label.fixed", { page });
  return rotateSeconds ? t("page.label.rotate", { seconds: rotateSeconds }) : undefined;
}

RED.nodes.registerType(
  "oled-page",
  flowNode({
    name: "page",
    fields: pageFields,
    rows: [
      { icon: "clone", inputs: [PAGE_INPUT] },
      { icon: "clock-o", inputs: ["seconds"] },
      { icon: "refresh", inputs: ["rotateSeconds"] },
      { icon: "list", inputs: ["pages"] },
    ],
    describe,
    prepare: (form) => offerPages(form, STEPS),
  }),
);
