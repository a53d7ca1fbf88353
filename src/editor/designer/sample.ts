import { InputError, messageOf } from "../../input/errors";
import { isRecord } from "../../input/fields";
import type { SampleMessage } from "../../node-red/routes/api";

/** Takes a payload, or a whole message as the debug sidebar copies it. A typed topic comes before the message's. */
export function readSample(pasted: string, topic: string): SampleMessage {
  let parsed: unknown = pasted.trim();
  try {
    parsed = JSON.parse(pasted);
  } catch (error) {
    // Anything else is a payload of plain text.
    if (/^\s*[[{]/.test(pasted)) throw new InputError(messageOf(error));
  }
  const msg = isRecord(parsed) && "payload" in parsed ? parsed : { payload: parsed };
  return { ...msg, topic: topic || ("topic" in msg && typeof msg.topic === "string" ? msg.topic : "") };
}
