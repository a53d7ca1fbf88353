// What each row of an open menu says.
import type { Color } from "../../graphics/color";
import type { MenuSettings } from "../fields/menu";
import { MISSING_TEXT } from "../values/scalars";
import { isSettable, valueText } from "./item-values";
import type { Item } from "./items";
import type { Menu } from "./menu";

export interface Row {
  readonly label: string;
  readonly color: Color;
  readonly isSelected: boolean;
  readonly isEdited: boolean;
  readonly mark?: "back" | "menu" | "on" | "off";
  /** It is asked for only if the row is in view. */
  readonly value?: () => string;
}

/** Without an item, it is the row that goes back. */
export function rowOf(
  item: Item | undefined,
  { values, editing }: Menu,
  isSelected: boolean,
  settings: MenuSettings,
): Row {
  const isEdited = isSelected && editing !== undefined;
  const row = {
    label: item?.label ?? settings.backLabel,
    color: item?.color ?? settings.color,
    isSelected,
    isEdited,
  };
  if (!item || !isSettable(item))
    return { ...row, mark: !item ? "back" : item.kind === "menu" ? "menu" : undefined };
  const value = isEdited ? editing.draft : values.get(item);
  if (item.kind !== "switch") return { ...row, value: () => valueText(item, value) };
  return value === undefined ? { ...row, value: () => MISSING_TEXT } : { ...row, mark: value ? "on" : "off" };
}
