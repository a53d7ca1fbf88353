import type { Size } from "../graphics/box";
import type { PictureData } from "../node-red/routes/api";
import { element } from "./dom";

/** A canvas that holds a picture pixel for pixel. Only its style enlarges it. */
export class PictureCanvas {
  readonly canvas = element("canvas", "oled-glass");

  constructor() {
    this.canvas.width = this.canvas.height = 0;
  }

  show({ width, height, pixels, channels, tint = [] }: PictureData): void {
    const bytes = atob(pixels);
    const image = new ImageData(width, height);
    image.data.fill(255);
    for (let i = 0; i < width * height; i++) {
      for (let part = 0; part < 3; part++)
        image.data[4 * i + part] = bytes.charCodeAt(channels ? 3 * i + part : i);
    }
    Object.assign(this.canvas, { width, height });
    const context = this.canvas.getContext("2d");
    if (!context) return;
    context.putImageData(image, 0, 0);
    context.globalCompositeOperation = "multiply";
    for (const { box, color } of tint) {
      context.fillStyle = color;
      context.fillRect(box.x, box.y, box.width, box.height);
    }
  }

  /** The largest whole zoom at which the picture fits. */
  zoomToFit(room: Size): number {
    const { width, height } = this.canvas;
    return Math.max(1, Math.floor(Math.min(room.width / (width || 1), room.height / (height || 1))));
  }

  setZoom(zoom: number): void {
    const { width, height, style } = this.canvas;
    style.width = `${width * zoom}px`;
    style.height = `${height * zoom}px`;
  }

  pixelUnder({ clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const zoom = width / this.canvas.width;
    return {
      x: Math.max(0, Math.floor((clientX - left) / zoom)),
      y: Math.max(0, Math.floor((clientY - top) / zoom)),
    };
  }
}
