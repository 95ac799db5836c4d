// The box in which a cell of the grid is typed.
import {element} from "../common/dom.js";

/** @import {Editor} from "tabulator-tables" */
/** @import {Column} from "./columns.js" */

/**
 * @param {Column} column
 * @param {(direction: "down" | "right" | "left") => void} move called once Enter or Tab has ended the edit
 * @returns {Editor}
 */
export function cellEditor(column, move) {
  return (cell, onRendered, success, cancel) => {
    const input = element("input", {value: cell.getValue() ?? "", ariaLabel: column.title, spellcheck: false});
    input.setAttribute("autocapitalize", "off");
    if (column.choices) input.setAttribute("list", column.choices);
    let ended = false;
    const end = (/** @type {(value: string) => void} */ how) => {
      if (ended) return false;
      ended = true;
      how(input.value);
      return true;
    };
    onRendered(() => {
      input.focus({preventScroll: true});
      input.select();
    });
    input.addEventListener("blur", ({relatedTarget}) => {
      // Tabulator takes the focus back, although the user has gone elsewhere.
      if (end(success) && relatedTarget instanceof HTMLElement) relatedTarget.focus({preventScroll: true});
    });
    input.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (event.key === "Escape") end(cancel);
      if ((event.key === "Enter" || event.key === "Tab") && !event.isComposing) {
        event.preventDefault();
        end(success);
        move(event.key === "Enter" ? "down" : event.shiftKey ? "left" : "right");
      }
    });
    return input;
  };
}
