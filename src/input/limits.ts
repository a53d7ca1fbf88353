export const MAX_IMAGE_BYTES = 32 * 1024 * 1024;
export const MAX_IMAGE_PIXELS = 64_000_000;
export const MAX_IMAGE_FRAMES = 1000;
export const MAX_IMAGE_MEMORY = 100_000_000;
export const MAX_TEXT_LENGTH = 65_536;
export const MAX_SHAPES = 100_000;
export const MAX_PAGES = 64;
export const MAX_ELEMENTS = 1000;
export const MAX_TOPICS = 256;
export const MAX_COORDINATE = 32_767;
/** Timers overflow at 2^31 ms, a little over 24 days. */
export const MAX_SECONDS = 2_000_000;
