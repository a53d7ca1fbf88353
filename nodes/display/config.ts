import type { SavedDisplay } from "../../src/display/settings";

export type DisplayConfig = SavedDisplay & { name?: string };
