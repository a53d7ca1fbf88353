// Explains pasted init code, command by command, and marks the line of a mistake.
import type { Controller } from "../../../src/controllers/controller";
import { hex } from "../../../src/input/errors";
import { type InitCommand, parseInitCode } from "../../../src/modules/init-code/parse";
import { InitCodeError } from "../../../src/modules/init-code/tokens";
import { element, setText, withAttributes } from "../../../src/editor/dom";
import type { Form } from "../../../src/editor/form";
import { t } from "../../../src/editor/texts";
import { abilitiesOf } from "./modules";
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
    const { commands, mistake: misread } = explain(lines, controller);
    const problem = misread ?? findProblems(settings).get("initCode");
    const mistake = problem instanceof InitCodeError ? problem : undefined;

    setText(gutter, lines.map((_, index) => index + 1).join("\n"));
    code.style.setProperty("--oled-wrong-line", String(mistake?.line ?? -1));
    const rows = commands.map((command) => rowOf(command, command.source.number === mistake?.line));
    if (misread) rows.push(row("oled-problem", misread.line, "", t("initCode.mistake")));
    body.replaceChildren(...rows);
    table.hidden = rows.length === 0;
  });
}

/** Where the code has a mistake, the commands are those of the lines before it. */
function explain(
  lines: readonly string[],
  controller: Controller | undefined,
): { commands: InitCommand[]; mistake?: InitCodeError } {
  const read = (count: number): InitCommand[] =>
    controller ? parseInitCode(lines.slice(0, count).join("\n"), controller) : [];
  try {
    return { commands: read(lines.length) };
  } catch (mistake) {
    if (!(mistake instanceof InitCodeError)) return { commands: [] };
    try {
      return { commands: read(mistake.line - 1), mistake };
    } catch {
      return { commands: [], mistake };
    }
  }
}

function rowOf({ source, bytes, spec }: InitCommand, isWrong: boolean): HTMLElement {
  const look = isWrong ? "oled-problem" : spec.managed ? "oled-managed" : "";
  const meaning = spec.managed ? t("initCode.managed", { meaning: spec.meaning }) : spec.meaning;
  return row(look, source.number, bytes.map(hex).join(" "), meaning);
}

function row(look: string, line: number, bytes: string, meaning: string): HTMLElement {
  return element("tr", look, ...[String(line), bytes, meaning].map((cell) => element("td", "", cell)));
}
