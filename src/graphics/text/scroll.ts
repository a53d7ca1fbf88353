// The timing of a scrolling text, and the place at which a changed text goes on.
import type { Box } from "../box";
import type { Frame, Motion } from "../drawing";
import type { TextLayout } from "./layout";
import { fittingEnd, widthOf } from "./lines";
import { unchangedWords, type Word, wordsOf } from "./words";

/** Faster text moves by several pixels a step, so that steps stay about as long as a frame. */
const MOST_STEPS_A_SECOND = 50;
/** On every round the start of a text stands still for a moment, so that it can be read. */
const REST_MS = 1000;
/** Between the end of a scrolling line and its next start, in line heights. */
const GAP = 2;

/** How far a line of this width moves sideways until it is back at its start. */
export function lapOf(lineWidth: number, { lineHeight, box }: TextLayout): number {
  return lineWidth + Math.min(GAP * lineHeight, box.width);
}

/**
 * A text that goes round and round, sideways or upwards. A round begins with a rest. Sideways it is as long as the
 * widest line needs, and shorter lines wait for that one at their start.
 */
export class Scroll implements Motion {
  /** In pixels a step. */
  private readonly stride: number;
  private readonly stepsPerRound: number;
  private readonly widestRow: number;
  private knownWords?: Word[];

  /** `frameAt` is given the pixels that the text has travelled in its round. */
  constructor(
    readonly box: Box,
    private readonly layout: TextLayout,
    lineWidths: readonly number[],
    private readonly frameAt: (travelled: number) => Frame,
  ) {
    const widest = lineWidths.reduce((most, width) => Math.max(most, width));
    const round = layout.rolls ? (lineWidths.length + 1) * layout.lineHeight : lapOf(widest, layout);
    this.widestRow = lineWidths.indexOf(widest);
    this.stride = Math.ceil(layout.style.speed / MOST_STEPS_A_SECOND);
    this.stepsPerRound = Math.ceil(round / this.stride);
  }

  duration(step: number): number {
    const moving = (1000 * this.stride) / this.layout.style.speed;
    return this.travelledAt(step) === 0 ? Math.max(REST_MS, moving) : moving;
  }

  frame(step: number): Frame {
    return this.frameAt(this.travelledAt(step));
  }

  /**
   * Goes on if more than half of the words are unchanged. The first of them that is in view stays where it is, so
   * nothing jumps when a number that has already passed gains a digit.
   */
  resume(earlier: Motion, step: number): number | undefined {
    if (!(earlier instanceof Scroll) || earlier.layout.rolls !== this.layout.rolls) return undefined;
    const unchanged = unchangedWords(earlier.words, this.words);
    if (2 * unchanged.length <= Math.max(earlier.words.length, this.words.length)) return undefined;

    const travelled = earlier.travelledAt(step);
    if (travelled === 0) return 0;
    const leading = unchanged.filter(({ before }) => this.layout.rolls || before.row === earlier.widestRow);
    const isInView = earlier.viewAt(travelled);
    const anchor = leading.find(({ before }) => isInView(before)) ?? leading.at(-1);
    const shift = anchor ? this.distanceTo(anchor.after) - earlier.distanceTo(anchor.before) : 0;
    return Math.max(0, Math.min(Math.round((travelled + shift) / this.stride), this.stepsPerRound - 1));
  }

  private get words(): Word[] {
    return (this.knownWords ??= wordsOf(this.layout.lines));
  }

  private travelledAt(step: number): number {
    return (step % this.stepsPerRound) * this.stride;
  }

  /** Tells whether a word has not yet begun to leave the box. Sideways, it must be one of the widest row. */
  private viewAt(travelled: number): (word: Word) => boolean {
    const { rolls, lines, metrics } = this.layout;
    if (rolls) return (word) => this.distanceTo(word) >= travelled;
    const lastGone = fittingEnd(lines[this.widestRow], 0, travelled - 1, metrics);
    return ({ index }) => index > lastGone;
  }

  /** How far the text has travelled when the word begins to leave the box. */
  private distanceTo({ row, index }: Word): number {
    const { rolls, lines, lineHeight, metrics } = this.layout;
    return rolls ? row * lineHeight : widthOf(lines[row].slice(0, index), metrics);
  }
}
