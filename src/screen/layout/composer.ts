// Turns what a page is to show into drawings, and keeps each for as long as its element shows the same.
import { wholeOf } from "../../graphics/box";
import type { Group, Member, Pending, PendingDrawing, Screen } from "../../graphics/drawing";
import { ownTurn } from "../../graphics/steps";
import { isRecord } from "../../input/fields";
import { SHAPE_KINDS } from "../fields/elements";
import { CONTENTS, type DrawnKind } from "./contents";
import type { LayoutElement } from "./read";
import { showsTheSame } from "./sameness";
import type { Showing } from "./survey";

const NOTHING: Member["drawing"] = { kind: "picture", sprites: [] };
/** Once an update has drawn for this long, each further element is drawn in a turn of its own. */
const LONGEST_DRAWING_MS = 10;
/** But if no more than these have changed, as on most screens, small values are drawn at once even on a slow board. */
const ALWAYS_AT_ONCE = 16;
const LARGEST_SMALL_VALUE = 256;

interface Drawn {
  readonly showing: Showing;
  /** A slow one gives way to its result once that is loaded. */
  member: Member | Pending<Member>;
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
    const lateAt = performance.now() + LONGEST_DRAWING_MS;
    const kept = showings.map((showing) => {
      const known = earlier.get(showing.key) ?? this.hidden.get(showing.key);
      return known && showsTheSame(known.showing, showing) ? known : undefined;
    });
    const areMany = kept.filter((known) => !known).length > ALWAYS_AT_ONCE;
    const drawSoon = (showing: Showing): Drawn => {
      const mayWait = areMany || sizeOf(showing.fields.points ?? showing.value) > LARGEST_SMALL_VALUE;
      return mayWait && performance.now() > lateAt ? this.drawLater(showing) : this.draw(showing);
    };
    for (const [index, showing] of showings.entries()) {
      const next = kept[index] ?? drawSoon(showing);
      hasChanged ||= next !== earlier.get(showing.key);
      drawn.set(showing.key, next);
    }
    const isBlinkedOff = ([key, { showing }]: [string, Drawn]): boolean =>
      showing.element.blink && !drawn.has(key);
    if (hasChanged) this.hidden = new Map([...earlier].filter(isBlinkedOff));
    return hasChanged;
  }

  /** The page as it stands. What still has to be drawn or decoded holds all of it back, so that it makes one frame. */
  get group(): Group | PendingDrawing {
    const all = [...this.drawn.values()];
    const members = all.map(({ member }) => member);
    if (members.every(isReady)) return { kind: "group", members };
    const load = async (): Promise<Group> => ({
      kind: "group",
      members: await Promise.all(all.map(memberOf)),
    });
    const bytes = members.reduce((sum, member) => sum + (isReady(member) ? 0 : member.bytes), 0);
    return { kind: "pending", bytes, load };
  }

  private drawLater(showing: Showing): Drawn {
    return slowly(showing, 0, async () => {
      await ownTurn();
      return memberOf(this.draw(showing));
    });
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
      return slowly(showing, drawing.bytes, () =>
        drawing.load().then(toMember, (error: unknown) => memberOf(fallBack(error))),
      );
    } catch (error) {
      return fallBack(error);
    }
  }
}

const isReady = (member: Drawn["member"]): member is Member => !("kind" in member);

async function memberOf({ member }: Drawn): Promise<Member> {
  return isReady(member) ? member : member.load();
}

function slowly(showing: Showing, bytes: number, make: () => Promise<Member>): Drawn {
  let loading: Promise<Member> | undefined;
  const load = (): Promise<Member> => (loading ??= make().then((member) => (drawn.member = member)));
  const drawn: Drawn = { showing, member: { kind: "pending", bytes, load } };
  return drawn;
}

/** The characters of a text or the entries of a list, also where those are a part of the value, as in a chart's. */
function sizeOf(value: unknown): number {
  const lengthOf = (part: unknown): number =>
    typeof part === "string" || Array.isArray(part) || part instanceof Uint8Array ? part.length : 0;
  return isRecord(value) ? Math.max(0, ...Object.values(value).map(lengthOf)) : lengthOf(value);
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
