// What the designer's routes work on. It is a copy, since looking at a layout adds to the charts and logs of a memory.
import type { Node } from "node-red";
import { text } from "../../input/fields";
import { Memory } from "../../screen/layout/memory";
import { screenMemories } from "../displays";
import type { Settings } from "./api";
import { listOf, record } from "./wire";

/** Gives nothing for a node that is not deployed. */
export type NodeFinder = (id: string) => Node | undefined;

export function memoryFor({ id, samples = [] }: Settings): Memory {
  const real = screenMemories.get(text(id, "id")) ?? new Memory();
  return real.copyWith(listOf(record)(samples, "samples"));
}
