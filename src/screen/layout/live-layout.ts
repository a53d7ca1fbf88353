import type { Group, PendingDrawing, Screen } from "../../graphics/drawing";
import { messageOf } from "../../input/errors";
import type { Surroundings } from "../values/surroundings";
import { Composer } from "./composer";
import { CONTENTS } from "./contents";
import type { Needs } from "./element-scope";
import type { Memory } from "./memory";
import { ElementError, everyElement, type LayoutElement } from "./read";
import { type Showing, survey } from "./survey";

export interface LiveOptions {
  readonly memory: Memory;
  readonly screen: Screen;
  readonly surroundings: Surroundings;
  /** Called once for each element that fails. */
  readonly onFailure: (error: ElementError) => void;
}

export interface LivePage {
  readonly name: string;
  readonly hasChanged: boolean;
  readonly showings: readonly Showing[];
  readonly needs?: Needs;
  readonly group: () => Group | PendingDrawing;
}

/** A layout with its data. It keeps no time itself: each `update` tells how soon the next one is due. */
export class LiveLayout {
  /** In the order in which the elements name them. */
  readonly pages: readonly string[];
  /** Whether samples have to be brought up to date before a message changes what they are taken of. */
  readonly takesSamples: boolean;
  private readonly composers: ReadonlyMap<string, Composer>;
  private readonly reported = new Set<LayoutElement>();

  /** Throws an ElementError for an icon or a picture that the layout names and that cannot be had. */
  constructor(
    private readonly layout: readonly LayoutElement[],
    private readonly options: LiveOptions,
  ) {
    const elements = everyElement(layout);
    elements.forEach(checkAssets);
    this.pages = [...new Set(elements.map(({ page }) => page))];
    this.takesSamples = elements.some(
      ({ fields, templated }) =>
        fields.everySeconds !== undefined || templated.some(({ name }) => name === "everySeconds"),
    );
    this.composers = new Map(this.pages.map((page) => [page, new Composer(options.screen, this.onFailure)]));
  }

  takeSamples(): void {
    this.survey();
  }

  update(): LivePage[] {
    const surveyed = this.survey();
    return [...this.composers].map(([name, composer]) => {
      const { showings = [], needs } = surveyed.get(name) ?? {};
      return { name, showings, needs, hasChanged: composer.update(showings), group: () => composer.group };
    });
  }

  private survey(): ReturnType<typeof survey> {
    const { memory, screen, surroundings } = this.options;
    return survey(this.layout, { memory, size: screen, surroundings, onFailure: this.onFailure });
  }

  private readonly onFailure = (element: LayoutElement, error: unknown): void => {
    if (this.reported.has(element)) return;
    this.reported.add(element);
    this.options.onFailure(new ElementError(element.number, undefined, messageOf(error)));
  };
}

/** Throws an ElementError for an icon or a picture that the element names and that cannot be had. */
export function checkAssets({ kind, number, fields }: LayoutElement): void {
  for (const [name, checkField] of Object.entries((kind !== "list" && CONTENTS[kind].check) || {})) {
    try {
      if (typeof fields[name] === "string") checkField?.(fields[name]);
    } catch (error) {
      throw new ElementError(number, name, messageOf(error));
    }
  }
}
