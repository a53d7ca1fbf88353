// The fonts and the icons, to be chosen by sight.
import { fontChoices } from "../font-picker";
import { iconChoices } from "../icon-picker";
import type { Choice } from "../picker";
import type { Menu } from "./popup";

type Choose = (name: string) => void;

const toMenu = (choices: readonly Choice[], choose: Choose): Menu =>
  choices.map(({ value, look }) => ({ label: value, look, choose: () => choose(value) }));

export async function fontMenu(holder: HTMLElement, choose: Choose): Promise<Menu> {
  holder.classList.add("oled-popup-fonts");
  // A screen's usual fonts come first.
  const rank = ({ value }: Choice): number => (value.startsWith("sans") ? 0 : 1);
  return toMenu(
    (await fontChoices()).sort((a, b) => rank(a) - rank(b)),
    choose,
  );
}

export async function iconMenu(holder: HTMLElement, choose: Choose): Promise<Menu> {
  holder.classList.add("oled-popup-icons");
  return toMenu(await iconChoices(holder), choose);
}
