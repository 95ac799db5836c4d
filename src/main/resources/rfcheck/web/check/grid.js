// Draws the transmitters as a grid, each with its result, and keeps the selection.
import {TabulatorFull} from "../tabulator.js";
import {button, element} from "../common/dom.js";
import {cellEditor} from "./cell-editor.js";

/** @import {CellComponent, ColumnDefinition, Options} from "tabulator-tables" */
/** @import {Row} from "./answer.js" */
/** @import {Column} from "./columns.js" */
/** @typedef {{top: number, left: number, bottom: number, right: number}} Selection places among rows and columns */

const SPARE_ROWS = 3;
const LEAST_ROWS = 6;

export class Grid {
  /** @type {Column[]} */
  columns = [];
  #table;
  #built;
  #tabs = {row: -1, from: 0, to: 0};

  /**
   * @param {HTMLElement} holder
   * @param {{typed: (row: number, column: Column, text: string) => void, opened: (id: string) => void}} listener
   */
  constructor(holder, listener) {
    this.holder = holder;
    this.listener = listener;
    this.#table = new TabulatorFull(holder, /** @type {Options} */ ({
      index: "place",
      layout: "fitColumns",
      maxHeight: "27rem",
      rowHeight: 31,
      columnDefaults: {headerSort: false},
      editTriggerEvent: matchMedia("(pointer: coarse)").matches ? "click" : "dblclick",
      selectableRange: 1,
      selectableRangeRows: true,
      selectableRangeAutoFocus: false,
      // Tabulator's own Tab never leaves the grid.
      keybindings: {navNext: false, navPrev: false},
      columns: this.#definitions(),
    }));
    this.#built = new Promise((resolve) => this.#table.on("tableBuilt", () => resolve(undefined)));
    this.#built.then(() => holder.querySelector(".tabulator-header")?.removeAttribute("tabindex"));
  }

  get editing() {
    return this.holder.classList.contains("tabulator-editing");
  }

  /** @returns {Selection} */
  get selection() {
    const range = this.#table.getRanges()[0];
    const column = (/** @type {number} */ edge) => Math.max(0, edge - 1);
    return {
      top: range?.getTopEdge() ?? 0,
      bottom: range?.getBottomEdge() ?? 0,
      left: column(range?.getLeftEdge() ?? 0),
      right: column(range?.getRightEdge() ?? 0),
    };
  }

  /** Whether the selection starts in the column of results. */
  get onResult() {
    return this.#table.getRanges()[0]?.getLeftEdge() === 0;
  }

  /**
   * @param {Row[]} rows
   * @param {Column[]} columns
   */
  async show(rows, columns) {
    await this.#built;
    const drawn = this.#table.getRows();
    const spare = drawn.length - rows.length;
    const reshaped = JSON.stringify(columns) !== JSON.stringify(this.columns);
    // Drawing anew would end the edit in hand, so while there is one only the cells' values follow.
    const anew = !this.editing && (reshaped || spare < 2 || (spare > SPARE_ROWS && drawn.length > LEAST_ROWS));
    const {top, left} = this.selection;
    if (anew && reshaped) {
      this.columns = columns;
      this.#table.setColumns(this.#definitions());
    }
    const count = anew ? Math.max(LEAST_ROWS, rows.length + SPARE_ROWS) : drawn.length;
    const data = Array.from({length: count}, (_, place) => this.#data(rows[place], place));
    if (anew) {
      await this.#table.replaceData(data);
      this.select(Math.min(top, rows.length), left);
    } else {
      drawn.forEach((row, place) => {
        const old = row.getData();
        const changes = Object.entries(data[place] ?? {}).filter(
          ([field, value]) => old[field] !== value && !(this.editing && place === top && field === `c${left}`),
        );
        if (changes.length > 0) row.update(Object.fromEntries(changes));
      });
    }
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  select(row, column) {
    const cell = this.#cell(row, column);
    if (!cell) return;
    this.#table.getRanges()[0]?.setBounds(cell, cell);
    if (this.holder.contains(document.activeElement)) {
      if (cell.getElement().isConnected) cell.getElement().scrollIntoView({block: "nearest", inline: "nearest"});
      else cell.getRow().scrollTo("center", false);
    }
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  edit(row, column) {
    this.#cell(row, column)?.edit(true);
  }

  /**
   * Moves as a spreadsheet does: past the last column to the next row, and down to where a run of tabs began.
   * @param {"down" | "right" | "left"} direction
   */
  move(direction) {
    const {top, left} = this.selection;
    const from = this.#tabs.row === top && this.#tabs.to === left ? this.#tabs.from : left;
    this.#tabs = {row: direction === "right" ? top : -1, from, to: left + 1};
    if (direction === "down") this.select(top + 1, from);
    else if (direction === "left") this.select(top, Math.max(0, left - 1));
    else if (left + 1 < this.columns.length) this.select(top, left + 1);
    else this.select(top + 1, 0);
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  #cell(row, column) {
    return this.#table.getRows()[row]?.getCell(`c${column}`) || undefined;
  }

  /**
   * @param {Row | undefined} row
   * @param {number} place
   * @returns {Record<string, string | number>}
   */
  #data(row, place) {
    const result = row ? JSON.stringify([row.cells.id ?? "", row.verdict, row.result, row.share, row.detail]) : "";
    const cells = this.columns.map(({key}, index) => [`c${index}`, row?.cells[key] ?? ""]);
    return {place, result, ...Object.fromEntries(cells)};
  }

  /** @returns {ColumnDefinition[]} */
  #definitions() {
    const inputs = this.columns.map((column, index) => ({
      field: `c${index}`,
      title: "",
      titleFormatter: () => element("span", {}, column.title, element("small", {}, column.unit ?? "")),
      minWidth: column.width ?? 84,
      cssClass: `key-${column.key.replace(/\W/g, "")}`,
      editor: cellEditor(column, (direction) => this.move(direction)),
      formatter: (/** @type {CellComponent} */ cell) => {
        cell.getElement().tabIndex = -1;
        return element("span", {title: cell.getValue()}, cell.getValue() ?? "");
      },
      cellEdited: (/** @type {CellComponent} */ cell) => this.listener.typed(cell.getData().place, column, cell.getValue()),
    }));
    const formatter = (/** @type {CellComponent} */ cell) => this.#result(cell.getValue());
    return [{field: "result", title: "Result", width: 158, frozen: true, resizable: false, formatter}, ...inputs];
  }

  /** @param {string} packed */
  #result(packed) {
    const [id, verdict, result, share, detail] = packed ? JSON.parse(packed) : [];
    if (!verdict) return element("span", {className: "row-problem", title: detail ?? ""}, detail ? "Has a problem" : "");
    const why = button("", () => this.listener.opened(id), {className: "row-result", title: detail, tabIndex: -1});
    why.append(element("span", {className: `verdict ${verdict}`}, result), element("b", {}, share));
    return why;
  }
}
