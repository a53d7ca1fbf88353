// What every node's dialog does: its form, defaults and validation all come from the runtime's table of fields.
import { type Fields, optional, text } from "../input/fields";
import type { Settings } from "../node-red/routes/api";
import { element } from "./dom";
import { Form } from "./form";
import { problemTexts } from "./problem-text";
import { buildRows, type Part, type Row } from "./rows/build";
import { fieldProblems, type Problems } from "./settings";

export const NAME_ROW: Row = { icon: "tag", inputs: ["name"] };

export interface DialogSpec {
  /** The type without "oled-". It also names the icon and the texts. */
  readonly name: string;
  readonly fields: Fields;
  readonly rows: readonly Part[];
  /** Set where the fields cannot be judged one by one. `editedId` is set while the node's dialog is open. */
  readonly findProblems?: (settings: Settings, editedId?: string) => Problems;
  /** A row with `when` shows while one of its words is among these. */
  readonly cases?: (settings: Settings) => readonly unknown[];
  readonly prepare?: (form: Form) => void;
}

type Dialog = Pick<
  NodeDefinition,
  "defaults" | "oneditprepare" | "oneditsave" | "oneditcancel" | "oneditdelete"
>;

export function dialog(prefix: "node-input" | "node-config-input", spec: DialogSpec): Dialog {
  const fields = { name: optional(text), ...spec.fields };
  const findProblems = (settings: Settings, editedId?: string): Map<string, string> => {
    const problems = spec.findProblems?.(settings, editedId) ?? fieldProblems(fields, settings);
    return problemTexts(problems, spec.name, fields);
  };
  fillTemplate(`oled-${spec.name}`, buildRows({ name: spec.name, fields, prefix }, spec.rows));
  let open: Form | undefined;
  const problemsOf = (node: EditorNode): Map<string, string> =>
    open?.node.id === node.id ? findProblems(open.values, node.id) : findProblems(node);
  const close = (): void => (open = undefined);

  const properties = Object.entries(fields).map(([name, read]): [string, NodeProperty] => {
    const fallback: unknown = read(undefined, name);
    function validate(this: EditorNode): true | string {
      const problem = problemsOf(this).get(name);
      // The message quotes the user's value, and Node-RED's outline puts it into markup as it is.
      return problem === undefined || problem.replaceAll("<", "‹");
    }
    // A default that is a number is left out, since its reader may give it in another unit than it takes.
    const value = typeof fallback === "string" || typeof fallback === "boolean" ? fallback : "";
    // Node-RED shows the reason only if the function declares two parameters.
    return [name, { value, validate: Object.defineProperty(validate, "length", { value: 2 }) }];
  });

  return {
    defaults: Object.fromEntries(properties),
    oneditprepare() {
      const [root] = $(`#${prefix}-name`).closest(".oled-form");
      const form = (open = new Form(this, root, prefix, fields));
      form.watch((settings) => {
        form.showProblems(findProblems(settings, this.id));
        form.showCases(spec.cases?.(settings) ?? []);
      });
      spec.prepare?.(form);
    },
    oneditsave() {
      open?.save();
      close();
      // Node-RED drops a new config node in which nothing has changed.
      return !RED.nodes.node(this.id);
    },
    oneditcancel: close,
    oneditdelete: close,
  };
}

/** Node-RED looks for a node's inputs before it calls `oneditprepare`, so the rows go into the node's template. */
function fillTemplate(type: string, rows: readonly HTMLElement[]): void {
  $(`script[data-template-name="${type}"]`).text(element("div", "oled-form", ...rows).outerHTML);
}
