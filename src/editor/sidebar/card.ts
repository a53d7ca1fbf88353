import type { DisplayReport } from "../../display/status";
import type { DisplayState, Watch } from "../../node-red/routes/api";
import { element, iconButton, setText, withAttributes, withTitle } from "../dom";
import { PictureCanvas } from "../picture-canvas";
import { t } from "../texts";
import { DISPLAY_TYPE } from "../workspace";
import { Keypads } from "./keypad";
import { Rate } from "./rate";

/** The brightness that stands for a contrast of 0, at which a real module is still easy to read. */
const DIMMEST = 0.5;
const NIGHT = 0.35;

/** One display in the sidebar. */
export class Card {
  readonly root: HTMLElement;
  private readonly glass = new PictureCanvas();
  private readonly bezel = element("div", "oled-bezel", this.glass.canvas);
  private readonly name = element("span", "oled-card-name");
  private readonly state = element("span", "oled-card-state");
  private readonly pages = element("select", "oled-card-pages");
  private readonly pointer = element("span", "oled-card-pointer");
  private readonly figures = element("div", "oled-card-figures");
  private readonly error = element("div", "oled-card-error");
  private readonly unused = element("div", "oled-card-unused");
  private readonly edit = iconButton("red-ui-button red-ui-button-small", "cog", t("sidebar.edit"), () =>
    RED.editor.editConfig("", DISPLAY_TYPE, this.id),
  );
  private readonly keypads: Keypads;
  private readonly body: HTMLElement;
  private readonly frames = new Rate();
  private readonly bytes = new Rate();
  private listedPages = "";
  private stamp?: string;
  private isInSight = false;

  /** `onNeed` is called when the card needs a picture that it does not have. */
  constructor(
    private readonly id: string,
    onNeed: () => void,
  ) {
    const { canvas } = this.glass;
    const save = iconButton("red-ui-button red-ui-button-small", "download", t("sidebar.save"), () =>
      this.save(),
    );
    withTitle(this.pages, t("sidebar.pages"));
    this.pages.addEventListener("change", onNeed);
    const tools = element("div", "oled-card-row", this.pages, this.pointer, save);
    this.keypads = new Keypads(onNeed);
    this.body = element("div", "", this.bezel, this.unused, this.keypads.root, tools, this.figures);
    const head = element("div", "oled-card-row", this.name, this.state, this.edit);
    this.root = element("section", "oled-card", head, this.body, this.error);
    this.root.dataset.display = id;

    canvas.addEventListener("pointermove", (event) =>
      setText(this.pointer, t("sidebar.pointer", this.glass.pixelUnder(event))),
    );
    canvas.addEventListener("pointerleave", () => setText(this.pointer, ""));
    new IntersectionObserver((entries) => {
      this.isInSight = entries[entries.length - 1].isIntersecting;
      if (this.isInSight) onNeed();
    }).observe(this.body);
  }

  /** Not set while the picture is scrolled out of sight. */
  get watch(): Watch | undefined {
    return this.isInSight
      ? { id: this.id, page: this.pages.value || undefined, stamp: this.stamp }
      : undefined;
  }

  update({ id, name, status, lastError, keypads, running }: DisplayState): void {
    // A display in a subflow runs under an id that the editor does not know.
    this.edit.hidden = !RED.nodes.node(id);
    setText(this.name, name === id && running ? running.title : name);
    this.name.title = [running?.title, running?.place].filter(Boolean).join("\n");
    const isVirtual = status.state === "online" && !running?.place;
    setText(this.state, t(`sidebar.state.${isVirtual ? "virtual" : status.state}`));
    this.root.dataset.state = status.state;
    const past = lastError && {
      time: new Date(lastError.at).toLocaleTimeString(),
      message: lastError.message,
    };
    setText(this.error, status.cause?.message ?? (past ? t("sidebar.lastError", past) : ""));

    this.body.hidden = !running;
    if (!running) return;
    const { canvas } = this.glass;
    withAttributes(canvas, {
      role: "img",
      "aria-label": t("sidebar.picture", { name: this.name.textContent }),
    });
    if (running.picture) {
      this.glass.show(running.picture);
      this.stamp = running.stamp;
    } else if (this.stamp === undefined) {
      // The card takes its room at once, so that the list does not jump when the picture comes.
      Object.assign(canvas, running.size);
    }
    const isWaiting = running.isUnused && status.state === "online" && this.pages.value === "";
    setText(this.unused, isWaiting ? t("sidebar.unused", { page: running.report.page }) : "");
    this.keypads.update(keypads ?? []);
    this.listPages(running.report);
    this.showFigures(running.report);
  }

  setEditable(isEditable: boolean): void {
    this.edit.disabled = !isEditable;
  }

  /** Without a zoom, the picture is as large as fits. Returns the zoom that it has. */
  setZoom(zoom: number | undefined): number {
    const { paddingLeft } = getComputedStyle(this.bezel);
    const width = this.root.clientWidth - 2 * parseFloat(paddingLeft);
    const used = zoom ?? this.glass.zoomToFit({ width, height: width });
    this.glass.setZoom(used);
    return used;
  }

  private listPages({ page, pages }: DisplayReport): void {
    const listed = JSON.stringify(pages);
    // A rotation of pages must not rebuild the list under the user's pointer.
    if (listed !== this.listedPages) {
      this.listedPages = listed;
      const chosen = this.pages.value;
      const options = pages.map((name) => new Option(t("sidebar.page", { page: name }), name));
      this.pages.replaceChildren(new Option("", ""), ...options);
      this.pages.value = pages.includes(chosen) ? chosen : "";
    }
    setText(this.pages.options[0], t("sidebar.showing", { page }));
  }

  private showFigures({ contrast, night, framesSent, bytesSent }: DisplayReport): void {
    const isGlass = this.pages.value === "";
    const brightness = night ? NIGHT : DIMMEST + ((1 - DIMMEST) * contrast) / 255;
    this.glass.canvas.style.opacity = String(isGlass ? brightness : 1);
    this.bezel.classList.toggle("oled-other-page", !isGlass);
    const [frames, bytes] = [this.frames.add(framesSent), this.bytes.add(bytesSent)];
    const figures = [
      night ? t("sidebar.night") : t("sidebar.contrast", { contrast }),
      t("sidebar.frames", { frames: frames.toFixed(frames < 10 ? 1 : 0) }),
      bytes < 1000
        ? t("sidebar.bytes", { bytes: bytes.toFixed(0) })
        : t("sidebar.kilobytes", { kilobytes: (bytes / 1000).toFixed(1) }),
    ];
    setText(this.figures, figures.join(" · "));
  }

  private save(): void {
    const link = element("a");
    link.download = `${[this.name.textContent, this.pages.value]
      .join(" ")
      .trim()
      .replace(/[^\p{L}\p{N}]+/gu, "-")}.png`;
    link.href = this.glass.canvas.toDataURL("image/png");
    link.click();
  }
}
