// Tabs that work by mouse and by arrow keys.
import {all, byId} from "./dom.js";

/**
 * @param {HTMLElement} list holds a button with the role "tab" for each panel
 * @param {(panel: string) => void} shown
 * @returns {(panel: string) => void} shows the panel with that id
 */
export function tabs(list, shown) {
  const buttons = all("[role=tab]", HTMLButtonElement, list);
  const panelOf = (/** @type {HTMLElement} */ tab) => tab.getAttribute("aria-controls") ?? "";
  const show = (/** @type {string} */ panel) => {
    for (const tab of buttons) {
      const chosen = panelOf(tab) === panel;
      tab.ariaSelected = String(chosen);
      tab.tabIndex = chosen ? 0 : -1;
      byId(panelOf(tab)).hidden = !chosen;
    }
    shown(panel);
  };
  buttons.forEach((tab, index) => {
    tab.addEventListener("click", () => show(panelOf(tab)));
    tab.addEventListener("keydown", ({key}) => {
      const step = {ArrowRight: 1, ArrowLeft: -1}[key];
      const next = step && buttons.at((index + step) % buttons.length);
      if (next) {
        show(panelOf(next));
        next.focus();
      }
    });
  });
  return show;
}
