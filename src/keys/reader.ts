// Holds a node's lines and feeds their edges to the decoder. After any fault it lets go of them and starts again.
import { edgeClockMs, InputLines, type InputWiring } from "../bus/gpio-inputs";
import { Timers } from "../system/timers";
import { KeyDecoder } from "./decoder";
import type { KeySettings } from "./settings";

const RETRY_MS = 1000;
/** A pull that has just been switched on needs this long to charge a debouncing capacitor. */
const PULL_SETTLES_MS = 30;
const CHECK_AFTER_MS = 50;

export interface KeyListener {
  onKey(key: string): void;
  onOnline(): void;
  /** Called again for each try that fails. */
  onFault(error: unknown): void;
}

export class KeyReader {
  private readonly timers = new Timers((error) => this.listener.onFault(error));
  private readonly startTimer = this.timers.create();
  private readonly dueTimer = this.timers.create();
  private readonly checkTimer = this.timers.create();
  private lines?: InputLines;
  /** Set while keys are being read. */
  private decoder?: KeyDecoder;
  /** The steps that call the chip run one after the other, so that none finds its lines closed halfway. */
  private steps: Promise<void>;
  private isStopped = false;

  constructor(
    private readonly settings: KeySettings,
    private readonly wiring: InputWiring,
    private readonly listener: KeyListener,
    linesAreFree: Promise<void>,
  ) {
    this.steps = linesAreFree;
    this.queue(() => this.open());
  }

  /** Settles when the lines are free. */
  stop(): Promise<void> {
    this.isStopped = true;
    this.decoder = undefined;
    this.timers.stop();
    return this.steps.then(() => this.close());
  }

  private queue(step: () => Promise<void>): void {
    this.steps = this.steps
      .then(() => (this.isStopped ? undefined : step()))
      .catch((error: unknown) => this.fail(error));
  }

  private async open(): Promise<void> {
    this.lines = await InputLines.open(this.wiring, "pin of oled-buttons");
    this.lines.watch(() => this.catchUp());
    this.startTimer.set(PULL_SETTLES_MS, () => this.queue(() => this.startDecoding()));
  }

  private async startDecoding(): Promise<void> {
    this.lines?.takeEdges();
    const active = await this.lines?.activeLines();
    if (!active || this.isStopped) return;
    this.decoder = new KeyDecoder(this.settings, active, (key) => this.listener.onKey(key));
    this.listener.onOnline();
  }

  /**
   * Gives the new edges and the time to the decoder. The timer for a held button calls it too, since after a busy
   * spell that fires before the edges are reported, and the button may long have been released.
   */
  private catchUp(): void {
    try {
      const now = edgeClockMs();
      const edges = this.lines?.takeEdges() ?? [];
      const { decoder } = this;
      if (!decoder) return;
      for (const edge of edges) decoder.take(edge);
      decoder.advanceTo(now);
      if (edges.length > 0) this.checkTimer.set(CHECK_AFTER_MS, () => this.queue(() => this.checkLevels()));
      if (decoder.dueAt === Infinity) this.dueTimer.clear();
      else this.dueTimer.set(Math.ceil(decoder.dueAt - now), () => this.catchUp());
    } catch (error) {
      this.queue(() => this.fail(error));
    }
  }

  /** An interrupt can miss the last edge of a bounce, which would leave an arrow repeating for ever. */
  private async checkLevels(): Promise<void> {
    const active = await this.lines?.activeLines();
    this.catchUp();
    const hasMovedSince = this.checkTimer.isSet;
    if (!active || hasMovedSince) return;
    const atMs = edgeClockMs();
    for (const line of this.wiring.lines) this.decoder?.take({ line, isActive: active.has(line), atMs });
    this.catchUp();
  }

  private async fail(error: unknown): Promise<void> {
    await this.close();
    if (!this.isStopped) this.listener.onFault(error);
    this.startTimer.set(RETRY_MS, () => this.queue(() => this.open()));
  }

  private async close(): Promise<void> {
    const { lines } = this;
    this.lines = this.decoder = undefined;
    // The kernel frees a descriptor even if closing it reports an error.
    await lines?.close().catch(() => undefined);
  }
}
