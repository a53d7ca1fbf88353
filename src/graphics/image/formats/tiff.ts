import type { Size } from "../../box";

const TAGS = { compression: 259, colors: 262, stripRows: 278, planes: 284, tileWidth: 322, tileHeight: 323 };
const UNCOMPRESSED = 1;
const WEBP = 50_001;
const Y_CB_CR = 6;
const SEPARATE_PLANES = 2;
/** The bytes of a number, by the code for its type. */
const LENGTHS = new Map([
  [1, 1],
  [3, 2],
  [4, 4],
  [16, 8],
]);
const MOST_TAGS = 4096;

/** The bytes that libtiff holds at once, which depend on the pieces that the first page is stored in. */
export function tiffPieceBytes(file: Buffer, { width, height }: Size, pixelBytes: number): number {
  const tags = readTags(file);
  const tileWidth = tags.get(TAGS.tileWidth);
  const tileHeight = tags.get(TAGS.tileHeight);
  if (tileWidth && tileHeight) {
    // Two rows of tiles are kept, while one more tile is unpacked.
    const tiles = Math.ceil(width / tileWidth) * Math.min(2, Math.ceil(height / tileHeight)) + 1;
    return tiles * tileWidth * tileHeight * pixelBytes;
  }
  const rows = Math.min(height, tags.get(TAGS.stripRows) ?? height);
  const compression = tags.get(TAGS.compression) ?? UNCOMPRESSED;
  const packed = compression === UNCOMPRESSED ? 0 : (file.length * rows) / height;
  // Other strips are unpacked a row at a time.
  const isUnpackedWhole =
    tags.get(TAGS.planes) === SEPARATE_PLANES || tags.get(TAGS.colors) === Y_CB_CR || compression === WEBP;
  return packed + (isUnpackedWhole ? 2 * rows * width * pixelBytes : 0);
}

/** The tags of the first page that hold one number. */
function readTags(file: Buffer): Map<number, number> {
  const isLittleEndian = file[0] === 0x49;
  const numberAt = (at: number, length: number): number => {
    const bytes = [...file.subarray(at, at + length)];
    return (isLittleEndian ? bytes.reverse() : bytes).reduce((sum, byte) => sum * 256 + byte, 0);
  };
  // BigTIFF has the same parts, with longer numbers.
  const [word, countLength] = numberAt(2, 2) === 43 ? [8, 8] : [4, 2];
  const page = numberAt(word, word);
  const tags = new Map<number, number>();
  for (let n = Math.min(numberAt(page, countLength), MOST_TAGS) - 1; n >= 0; n--) {
    const at = page + countLength + n * (4 + 2 * word);
    tags.set(numberAt(at, 2), numberAt(at + 4 + word, LENGTHS.get(numberAt(at + 2, 2)) ?? word));
  }
  return tags;
}
