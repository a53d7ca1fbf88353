/** What a walk through a file tells about the memory that it will take. sharp tells these too late, or not at all. */
export interface Survey {
  readonly frames?: number;
  /** Comments, colour profiles and the like, once they are unpacked. */
  readonly metadataBytes?: number;
  /** Of a JPEG: the values in all its channels, some of which may have a lower resolution. */
  readonly samples?: number;
  /** Of a WebP. */
  readonly isLossless?: boolean;
}
