// The layouts to start from, beneath the canvas for as long as its page is empty.
import { button, element, say, withAttributes } from "../dom";
import { messageOf } from "../../input/errors";
import { oneAtATime } from "../one-at-a-time";
import { PictureCanvas } from "../picture-canvas";
import { t } from "../texts";
import { withAdded } from "./commands";
import type { Design } from "./design";
import { drawAside, fetchValues } from "./requests";
import { type Starter, startersFor } from "./starters";

export class StarterGallery {
  private readonly cards = element("div", "oled-starter-cards");
  readonly root = withAttributes(
    element("div", "oled-starters", element("div", "oled-note", t("designer.starters.title")), this.cards),
    { role: "group", "aria-label": t("designer.starters.title"), hidden: "" },
  );
  private shown = "";

  /** `onChoice` is called once the gallery, and with it the focus, has gone. */
  constructor(
    private readonly design: Design,
    private readonly onChoice: () => void,
  ) {
    let display: unknown;
    design.watch(() => {
      const isEmpty = design.entries.every(({ number }) => design.pageOf(number) !== design.page);
      const isDue = isEmpty && (this.root.hidden !== false || display !== design.view.display);
      ({ display } = design.view);
      this.root.hidden = !isEmpty;
      if (isDue) this.refresh();
    });
  }

  readonly refresh = oneAtATime(async () => {
    if (this.root.hidden) return;
    try {
      const starters = startersFor(this.design.view.screen, await fetchValues(this.design));
      const content = JSON.stringify([starters, this.design.view.display]);
      if (content === this.shown) return;
      const cards = await Promise.all(starters.map((starter) => this.card(starter)));
      say(this.cards, "");
      this.cards.replaceChildren(...cards);
      this.shown = content;
    } catch (error) {
      this.shown = "";
      say(this.cards, messageOf(error), true);
    }
  });

  private async card({ name, elements, samples }: Starter): Promise<HTMLElement> {
    const glass = new PictureCanvas();
    glass.show((await drawAside(this.design, elements, samples)).picture);
    const choose = (): void => {
      this.design.edit({ ...withAdded(this.design, structuredClone(elements)), selection: [] });
      this.onChoice();
    };
    return button("oled-starter", choose, glass.canvas, t(`designer.starters.${name}`));
  }
}
