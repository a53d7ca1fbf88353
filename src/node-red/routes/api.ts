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
  /** The stamp of the picture that the sidebar already has. */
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
  /** The start of the payload, if the node was drawn with its last message. */
  readonly lastPayload?: string;
}

/** Stands in for the messages of its topic, in the designer alone. */
export type SampleMessage = Settings & { readonly topic: string };

/** Whose messages the designer shows: those that the deployed oled-screen of this id has had, and the samples. */
interface DesignData {
  readonly id: string;
  readonly samples: readonly SampleMessage[];
}

export interface DesignRequest extends DesignData {
  readonly display: Settings;
  /** The node's `page`, `layer`, `font` and `staleSeconds`. */
  readonly inherited: object;
  readonly elements: readonly Settings[];
  /** The page to draw. */
  readonly page: string;
  /** Draws it as if no value had come. */
  readonly isMissing: boolean;
}

/** Where an element lies on the screen. For one in a list, that is in the first row. */
export interface Placement {
  /** As its fields give it. A side that they leave open is as long as what was drawn. */
  readonly box: Box;
  /** What was drawn, which for a text may be a small part of the box. */
  readonly ink: Box;
  /** What its coordinates count from: the screen, or its list's first row. */
  readonly room: Box;
  /** Of a list: its first row. */
  readonly row?: Box;
  /** Its condition does not hold, or its list has no rows. */
  readonly isHidden: boolean;
  /** Set for a chart that has no points yet, and is drawn with made-up ones. */
  readonly isExample?: boolean;
}

/** The points of a chart that has no data yet, as parts of its scale. */
export const SAMPLE_CURVE = [0.2, 0.3, 0.55, 0.45, 0.7, 0.9, 0.75, 0.5, 0.65];

export interface ElementProblem {
  /** Such as "4.2". */
  readonly element: string;
  readonly field?: string;
  readonly reason: string;
}

export interface DrawnDesign {
  readonly picture: PictureData;
  /** By the number of each element on the page. */
  readonly placements: Readonly<Partial<Record<string, Placement>>>;
  readonly problems: readonly ElementProblem[];
}

/** By an element's number: what it writes. One that is hidden has no entry. */
export type DesignResults = Readonly<Partial<Record<string, string>>>;

export interface ValuesRequest extends DesignData {
  /** By a row's key: how many of its children to list. Without this, all that are not too many are listed. */
  readonly opened?: Readonly<Record<string, number>>;
}

/** Something that an element can show. */
export interface Value {
  readonly label: string;
  /** `numbers` is an array of them, `list` any other array, and `topics` the topics that differ in the last level. */
  readonly type: "number" | "text" | "time" | "picture" | "numbers" | "list" | "object" | "topics";
  /** What it holds now, in short. */
  readonly text: string;
  /** Not set for a mere heading. */
  readonly path?: string;
  /** Not set outside the messages. */
  readonly topic?: string;
  /** Of what can fill a list: the first row's values, with paths from `item`. */
  readonly columns?: readonly Value[];
}

/** A line in the tree of values. */
export interface ValueRow extends Value {
  readonly key: string;
  readonly depth: number;
  readonly children: number;
  /** How many of its children follow it. */
  readonly listed: number;
}

/** A row that is opened lists this many children, and then as many more on request. */
export const CHILDREN_AT_ONCE = 30;

export interface TestCardRequest {
  readonly id?: string;
  /** A field that is left out has its deployed value. */
  readonly settings: Settings;
}

export interface TestCard {
  readonly picture: PictureData;
  /** The status of the display that was given the card, if any was. */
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
