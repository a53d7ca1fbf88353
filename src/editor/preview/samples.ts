import type { Fields } from "../../input/fields";
import type { PreviewNode, Settings } from "../../node-red/routes/api";

export interface Sampler {
  readonly fields: Fields;
  /** A message with which a node of these settings draws something typical. */
  readonly sample: (settings: Settings) => PreviewNode["message"];
  /** Whether the sample is near enough to what the node will draw to stand behind another node's preview. */
  readonly isBackdrop: (settings: Settings) => boolean;
}

/** By node type. */
export const drawingTypes = new Map<string, Sampler>();

/** The payloads that the user has typed since the editor was loaded, by node id. They are no part of the flow. */
export const typedPayloads = new Map<string, unknown>();

export function messageFor(id: string, sampler: Sampler, settings: Settings): PreviewNode["message"] {
  const sample = sampler.sample(settings);
  return typedPayloads.has(id) ? { ...sample, payload: typedPayloads.get(id) } : sample;
}
