// What every node's dialog does: defaults and validation from the runtime's readers, and rows that come and go.
import { messageOf } from "../input/errors";
import { type Fields, optional, text } from "../input/fields";
import type { Settings } from "../node-red/routes/api";
import { element } from "./dom";
import { Form } from "./form";
import { fieldProblems, type Problems } from "./settings";

export interface DialogSpec {
  readonly fields: Fields;
  /** Set where the fields cannot be judged one by one. `editedId` is set while the node's dialog is open. */
  readonly findProblems?: (settings: Settings, editedId?: string) => Problems;
  /** An element with `data-when` shows while one of its words is among these. */
  readonly cases?: (settings: Settings) => readonly unknown[];
  /** Adds the options of selects, before the form is filled. */
  readonly addOptions?: (root: HTMLElement) => void;
  readonly prepare?: (form: Form) => void;
}

type Dialog = Pick<
  NodeDefinition,
  "defaults" | "oneditprepare" | "oneditsave" | "oneditcancel" | "oneditdelete"
>;

export function dialog(prefix: "node-input" | "node-config-input", spec: DialogSpec): Dialog {
  const fields = { name: optional(text), ...spec.fields };
  const { findProblems = (settings: Settings): Problems => fieldProblems(fields, settings) } = spec;
  let open: Form | undefined;
  const problemsOf = (node: EditorNode): Problems =>
    open?.node.id === node.id ? findProblems(open.values, node.id) : findProblems(node);
  const close = (): void => (open = undefined);

  const properties = Object.entries(fields).map(([name, read]): [string, NodeProperty] => {
    const fallback: unknown = read(undefined, name);
    function validate(this: EditorNode): true | string {
      const problem = problemsOf(this).get(name);
      // The message quotes the user's value, and Node-RED's outline puts it into markup as it is.
      return problem === undefined || messageOf(problem).replaceAll("<", "‹");
    }
    // A reader may give a number in another unit than it takes, so those are left unset.
    const value = typeof fallback === "string" || typeof fallback === "boolean" ? fallback : "";
    return [name, { value, validate: Object.defineProperty(validate, "length", { value: 2 }) }];
  });

  return {
    defaults: Object.fromEntries(properties),
    oneditprepare() {
      const [root] = $(`#${prefix}-name`).closest(".oled-form");
      spec.addOptions?.(root);
      const form = (open = new Form(this, root, prefix, fields));
      form.watch((settings) => {
        showProblems(form, Object.keys(fields), findProblems(settings, this.id));
        showCases(root, spec.cases?.(settings) ?? []);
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

function showProblems(form: Form, names: readonly string[], problems: Problems): void {
  for (const old of form.root.querySelectorAll(".oled-field-problem")) old.remove();
  for (const name of names) {
    const input = form.input(name);
    input.classList.toggle("input-error", problems.has(name));
    if (!problems.has(name)) continue;
    const message = messageOf(problems.get(name));
    input.closest(".form-row")?.append(element("div", "oled-note oled-problem oled-field-problem", message));
    input.closest("details")?.setAttribute("open", "");
  }
}

/** A row with a mistake stays, or it could not be put right. */
function showCases(root: HTMLElement, cases: readonly unknown[]): void {
  for (const part of root.querySelectorAll<HTMLElement>("[data-when]")) {
    const applies = part.dataset.when?.split(" ").some((word) => cases.includes(word));
    part.hidden = !applies && !part.querySelector(".input-error");
  }
}
