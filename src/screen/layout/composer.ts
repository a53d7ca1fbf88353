// Turns what a page is to show into drawings, and keeps each for as long as its element shows the same.
import { isDeepStrictEqual } from "node:util";
import { wholeOf } from "../../graphics/box";
import type { Group, Member, PendingDrawing, Screen } from "../../graphics/drawing";
import { SHAPE_KINDS } from "../fields/elements";
import { CONTENTS, type DrawnKind } from "./contents";
import type { LayoutElement } from "./read";
import type { Showing } from "./survey";

const NOTHING: Member["drawing"] = { kind: "picture", sprites: [] };

interface Drawn {
  readonly showing: Showing;
  /** Not set until a slow drawing has been loaded. */
  member?: Member;
  slow?: { readonly bytes: number; load(): Promise<Member> };
}

export class Composer {
  /** By key, from back to front. */
  private drawn = new Map<string, Drawn>();
  /** What was hidden by the last change, so that a blinking picture is not decoded each second. */
  private hidden = new Map<string, Drawn>();

  constructor(
    private readonly screen: Screen,
    private readonly onFailure: (element: LayoutElement, error: unknown) => void,
  ) {}

  /** Returns whether the page differs from what it was. */
  update(showings: readonly Showing[]): boolean {
    const earlier = this.drawn;
    const drawn = (this.drawn = new Map<string, Drawn>());
    let hasChanged = showings.length !== earlier.size;
    for (const showing of showings) {
      const known = earlier.get(showing.key) ?? this.hidden.get(showing.key);
      const next = known && showsTheSame(known.showing, showing) ? known : this.draw(showing);
      hasChanged ||= next !== earlier.get(showing.key);
      drawn.set(showing.key, next);
    }
    const isBlinkedOff = ([key, { showing }]: [string, Drawn]): boolean =>
      showing.element.blink && !drawn.has(key);
    if (hasChanged) this.hidden = new Map([...earlier].filter(isBlinkedOff));
    return hasChanged;
  }

  /** The page as it stands. A picture that still has to be decoded holds all of it back, so that it makes one frame. */
  get group(): Group | PendingDrawing {
    const all = [...this.drawn.values()];
    const members = all.flatMap(({ member }) => member ?? []);
    if (members.length === all.length) return { kind: "group", members };
    const load = async (): Promise<Group> => {
      const loaded = await Promise.all(all.map(async ({ member, slow }) => member ?? slow?.load()));
      return { kind: "group", members: loaded.flatMap((member) => member ?? []) };
    };
    const bytes = all.reduce((sum, { member, slow }) => sum + (member ? 0 : (slow?.bytes ?? 0)), 0);
    return { kind: "pending", bytes, load };
  }

  /** If the value cannot be drawn, the element is drawn as missing, and if that fails too, not at all. */
  private draw(showing: Showing): Drawn {
    const { element, key, value } = showing;
    const toMember = (drawing: Member["drawing"]): Member => ({
      position: key,
      layer: element.layer,
      drawing,
    });
    const fallBack = (error: unknown): Drawn => {
      this.onFailure(element, error);
      return value === undefined
        ? { showing, member: toMember(NOTHING) }
        : { ...this.draw({ ...showing, value: undefined }), showing };
    };
    try {
      const drawing = drawShowing(showing, this.screen);
      if (drawing.kind !== "pending") return { showing, member: toMember(drawing) };
      let loading: Promise<Member> | undefined;
      const finish = async (): Promise<Member> => {
        const member = await drawing.load().then(toMember, (error: unknown) => {
          const { member: missing, slow } = fallBack(error);
          return missing ?? slow?.load() ?? toMember(NOTHING);
        });
        return (drawn.member = member);
      };
      const drawn: Drawn = { showing, slow: { bytes: drawing.bytes, load: () => (loading ??= finish()) } };
      return drawn;
    } catch (error) {
      return fallBack(error);
    }
  }
}

function showsTheSame(a: Showing, b: Showing): boolean {
  const isSame = (part: keyof Showing): boolean => a[part] === b[part] || isDeepStrictEqual(a[part], b[part]);
  return a.element === b.element && isSame("value") && isSame("fields") && isSame("cell");
}

/** A row's elements draw on a screen that ends where the row does, so that they fill it and align in it. */
function drawShowing(
  { element, fields, value, cell }: Showing,
  screen: Screen,
): ReturnType<(typeof CONTENTS)[DrawnKind]["draw"]> {
  const content = CONTENTS[element.kind as DrawnKind];
  if (!cell) return content.draw(value, fields, screen, wholeOf(screen));
  if (SHAPE_KINDS.includes(element.kind)) return content.draw(value, fields, screen, cell);
  const moved = { ...fields, x: cell.x + Number(fields.x ?? 0), y: cell.y + Number(fields.y ?? 0) };
  const upTo = (end: number, most: number): number => Math.max(0, Math.min(end, most));
  const size = {
    width: upTo(cell.x + cell.width, screen.width),
    height: upTo(cell.y + cell.height, screen.height),
  };
  return content.draw(value, moved, { ...screen, ...size }, cell);
}
