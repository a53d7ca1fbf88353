// Keeps a design in step with the node's form. The layout lives in the form's JSON, which is what gets checked and saved.
import { readFields } from "../../input/fields";
import type { SampleMessage, Settings } from "../../node-red/routes/api";
import { layoutFields } from "../../screen/fields/layout";
import type { Form } from "../form";
import { fieldProblems, knownSettings, tryReadScreen } from "../settings";
import { displaySettings } from "../workspace";
import { Design } from "./design";
import { parseDrafts, writeDrafts } from "./draft";

const { page, layer, font, staleSeconds } = layoutFields;
const fields = { page, layer, font, staleSeconds };

const USUAL_SCREEN = { width: 128, height: 64 };

/** The samples that were pasted, by the node's id. They last until the editor is reloaded. */
const samplesOf = new Map<string, readonly SampleMessage[]>();

export function designOf(form: Form): Design {
  const json = form.input("elements");
  const opening = { text: json.value, elements: parseDrafts(json.value) };
  const design = new Design(form.node.id, opening.elements ?? [], {
    screen: USUAL_SCREEN,
    samples: samplesOf.get(form.node.id) ?? [],
    isReadable: opening.elements !== undefined,
  });

  let written = design.elements;
  design.watch(() => {
    samplesOf.set(design.nodeId, design.view.samples);
    if (design.elements === written) return;
    written = design.elements;
    // With everything undone, the form has nothing to save.
    form.set({ elements: written === opening.elements ? opening.text : writeDrafts(written) });
  });
  json.addEventListener("input", () => {
    const elements = parseDrafts(json.value);
    design.show({ isReadable: elements !== undefined });
    if (elements) design.edit({ elements: (written = elements), selection: [] }, json);
    else design.select([]);
  });

  let known = "";
  const follow = (settings: Settings): void => {
    const display = displaySettings(form.input("display").value);
    const wrong = fieldProblems(fields, settings);
    const usable = Object.entries(knownSettings(fields, settings)).filter(([name]) => !wrong.has(name));
    const inherited = readFields(fields, Object.fromEntries(usable));
    const now = JSON.stringify([display, inherited]);
    if (now === known) return;
    known = now;
    const { width, height } = tryReadScreen(display) ?? USUAL_SCREEN;
    design.show({ display, inherited, screen: { width, height } });
  };
  follow(form.values);
  form.watch(follow);
  return design;
}
