// Explains pasted init code, command by command, and marks the line of a mistake.
import type { Controller } from "../../../src/controllers/controller";
import { hex } from "../../../src/input/errors";
import type { InitCommand } from "../../../src/modules/init-code/commands";
import { explainInitCode, type InitCode } from "../../../src/modules/init-code/parse";
import { InitCodeError, type Token } from "../../../src/modules/init-code/source";
import { element, setText, withAttributes } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { t } from "../../../src/editor/texts";
import { abilitiesOf } from "./abilities";
import { findProblems } from "./problems";

export function addInitCodeView(form: Form): void {
  const code = form.input("initCode");
  const gutter = withAttributes(element("div", "oled-code-lines"), { "aria-hidden": "true" });
  $(code).attr("wrap", "off").wrap(element("div", "oled-code")).before(gutter);
  const table = form.find(".oled-commands");
  const body = form.find(".oled-commands tbody");
  code.addEventListener("scroll", () => (gutter.scrollTop = code.scrollTop));

  form.watch((settings) => {
    const { controller } = abilitiesOf(settings);
    const lines = code.value.split("\n");
    const { commands, passedOver, mistake: misread } = explain(lines, controller);
    const problem = misread ?? findProblems(settings).get("initCode");
    const mistake = problem instanceof InitCodeError ? problem : undefined;

    setText(gutter, lines.map((_, index) => index + 1).join("\n"));
    code.style.setProperty("--oled-wrong-line", String(mistake?.line ?? -1));
    const rows = [
      ...commands.map((command) => rowOf(command, command.source.number === mistake?.line)),
      ...passedOverRows(passedOver, commands),
    ];
    if (misread) rows.push(row("oled-problem", String(misread.line), "", t("initCode.mistake")));
    body.replaceChildren(...rows);
    table.hidden = rows.length === 0;
  });
}

const NOTHING: InitCode = { commands: [], passedOver: [] };

/** Where the code has a mistake, the commands are those of the lines before it. */
function explain(
  lines: readonly string[],
  controller: Controller | undefined,
): InitCode & { mistake?: InitCodeError } {
  const read = (count: number): InitCode =>
    controller ? explainInitCode(lines.slice(0, count).join("\n"), controller) : NOTHING;
  try {
    return read(lines.length);
  } catch (mistake) {
    if (!(mistake instanceof InitCodeError)) return NOTHING;
    try {
      return { ...read(mistake.line - 1), mistake };
    } catch {
      return { ...NOTHING, mistake };
    }
  }
}

function rowOf({ source, bytes, spec, sister }: InitCommand, isWrong: boolean): HTMLElement {
  const { meaning, managed } = spec;
  const look = isWrong ? "oled-problem" : managed || sister ? "oled-managed" : "";
  const own = managed ? t("initCode.managed", { meaning }) : meaning;
  const text = sister ? t("initCode.leftOut", { meaning, chip: sister.toUpperCase() }) : own;
  return row(look, String(source.number), bytes.map(hex).join(" "), text);
}

/** One row for each stretch of lines, which ends where a command stands on a line between. */
function passedOverRows(numbers: readonly Token[], commands: readonly InitCommand[]): HTMLElement[] {
  const commandLines = new Set(commands.map(({ source }) => source.number));
  const stretches: Token[][] = [];
  let line = 0;
  for (const number of numbers) {
    let isParted = stretches.length === 0;
    while (++line < number.source.number) isParted ||= commandLines.has(line);
    line = number.source.number;
    if (isParted) stretches.push([]);
    stretches[stretches.length - 1].push(number);
  }
  return stretches.map((stretch) => {
    const lines = new Set([stretch[0], stretch[stretch.length - 1]].map(({ source }) => source.number));
    const texts = new Set(stretch.map(({ text }) => text));
    return row("oled-managed", [...lines].join("–"), [...texts].join(" "), t("initCode.passedOver"));
  });
}

function row(look: string, lines: string, bytes: string, meaning: string): HTMLElement {
  return element("tr", look, ...[lines, bytes, meaning].map((cell) => element("td", "", cell)));
}
