// What the routes and the editor send each other. This file also runs in the editor.
import type { DisplayReport, DisplayStatus } from "../../display/status";
import type { Box, Size } from "../../graphics/box";
import type { TintedArea } from "../../graphics/tint";

/** A node's fields, as the flow file or a form holds them. */
export type Settings = Record<string, unknown>;

export interface PictureData extends Size {
  /** Row by row, in base64: a byte a pixel, or red, green and blue where `channels` is set. */
  readonly pixels: string;
  readonly channels?: 3;
  /** Not set for white glass and colour glass. */
  readonly tint?: readonly TintedArea[];
}

export interface Start {
  readonly openSidebar: boolean;
  readonly hasDisplays: boolean;
}

/** What the sidebar looks at on one display. */
export interface Watch {
  readonly id: string;
  /** Not set for the glass itself. */
  readonly page?: string;
  /** Of the picture that the sidebar already has. */
  readonly stamp?: string;
}

export interface DisplayState {
  readonly id: string;
  readonly name: string;
  readonly status: DisplayStatus;
  readonly lastError?: { readonly message: string; readonly at: number };
  /** Not set if no oled-buttons node names it. */
  readonly keypads?: readonly KeypadState[];
  /** Not set if the display's settings were refused. */
  readonly running?: {
    readonly title: string;
    /** Not set for a virtual display. */
    readonly place?: string;
    readonly report: DisplayReport;
    readonly size: Size;
    /** Whether the page that shows has had no drawing since the deploy. */
    readonly isUnused: boolean;
    readonly stamp: string;
    /** Left out if the stamp is the one that the sidebar has, or if it asks only for others. */
    readonly picture?: PictureData;
  };
}

export interface PreviewNode {
  readonly id: string;
  readonly type: string;
  readonly settings: Settings;
  /** Without any message, a node of the backdrop is left out. An oled-screen needs none. */
  readonly message?: Settings;
  /** Set if `message` is made up, so that the last one that the deployed node has had is better. */
  readonly prefersLast?: boolean;
}

export interface PreviewRequest {
  readonly display: { readonly id: string; readonly settings: Settings };
  readonly node: PreviewNode;
  /** The page's other nodes, in the order in which to draw them. */
  readonly others: readonly PreviewNode[];
}

export interface Preview {
  readonly picture: PictureData;
  /** The node's box with nothing left open. Not set if its fields cannot be read. */
  readonly box?: Box;
  /** Why the node drew nothing. */
  readonly problem?: string;
  /** In short, if the node was drawn with its last message. */
  readonly lastPayload?: string;
}

export interface TestCardRequest {
  readonly id?: string;
  /** A field that is left out has its deployed value. */
  readonly settings: Settings;
}

export interface TestCard {
  readonly picture: PictureData;
  /** Of the display that was given the card, if any was. */
  readonly status?: DisplayStatus;
}

export const TEST_CARD_SECONDS = 10;

export interface MenuPreviewRequest {
  readonly display: Settings;
  readonly settings: Settings;
  /** The item that is selected at first: its index in each list on the way to it. */
  readonly way: readonly number[];
  readonly keys: readonly string[];
}

export interface MenuPreview {
  readonly picture: PictureData;
  readonly isOpen: boolean;
  /** What the last key sent. */
  readonly sent?: { readonly topic: string; readonly payload: unknown };
  readonly problem?: string;
}

/** An oled-buttons node, and the keys that it can send. */
export interface KeypadState {
  readonly id: string;
  readonly name: string;
  readonly keys: readonly string[];
}

export interface KeyRequest {
  readonly id: string;
  readonly key: string;
}

export interface FontSample {
  readonly name: string;
  readonly picture: PictureData;
}

export interface IconSheet {
  readonly names: readonly string[];
  /** The icons in rows, in the order of their names, as a PNG in base64. */
  readonly png: string;
  readonly columns: number;
  readonly side: number;
}
