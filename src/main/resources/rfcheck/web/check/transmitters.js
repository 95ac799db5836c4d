// Turns what is typed, pasted and deleted in the grid into edits of the device.
import {byId, element, one, onPress, say} from "../common/dom.js";
import {COLUMNS, columnsFor, withUnit} from "./columns.js";
import {Grid} from "./grid.js";
import {cellsOf} from "./paste.js";

/** @import {Edit} from "../common/devices.js" */
/** @import {Answer, Row} from "./answer.js" */
/** @import {Column} from "./columns.js" */
/** @import {Session} from "./session.js" */

export class Transmitters {
  /** @type {Row[]} with the edits that the server has not answered yet */
  #rows = [];
  /** @type {Set<string>} */
  #asked = new Set();
  #device = "";
  #grid;
  #more = one("#more-columns", HTMLSelectElement);

  /**
   * @param {Session} session
   * @param {(id: string) => void} explain
   */
  constructor(session, explain) {
    this.session = session;
    this.explain = explain;
    this.#grid = new Grid(byId("grid"), {
      typed: (row, column, text) => session.edit(this.#cell(row, column, text)),
      opened: explain,
    });
    this.#grid.holder.addEventListener("keydown", (event) => this.#pressed(event));
    document.addEventListener("copy", (event) => this.#copy(event));
    onPress("#remove-rows", () => this.#removeRows());
    this.#more.addEventListener("change", () => {
      this.#asked.add(this.#more.value);
      this.draw();
    });
  }

  outdated() {
    if (this.#device === this.session.id) return;
    this.#device = this.session.id;
    this.#asked.clear();
    this.#rows = [];
    this.draw();
  }

  /** @param {Answer} answer */
  answered(answer) {
    this.#rows = answer.rows;
    this.draw();
  }

  draw() {
    if (!this.#grid.holder.checkVisibility()) return;
    const columns = columnsFor(this.#rows.map((row) => row.cells), this.#asked);
    // A column stays while its device is open, or clearing its last cell would move the others under the cursor.
    columns.forEach(({key}) => this.#asked.add(key));
    this.#grid.show(this.#rows, columns);
    this.#more.replaceChildren(
      element("option", {value: ""}, "Add a column…"),
      ...COLUMNS.filter((column) => !columns.includes(column)).map(({key, title}) => element("option", {value: key}, title)),
    );
  }

  /**
   * Puts cells from a spreadsheet at the selection.
   * @param {string} text
   */
  paste(text) {
    const {left} = this.#grid.selection;
    const top = Math.min(this.#grid.selection.top, this.#rows.length);
    const lines = cellsOf(text).filter((cells, i) => top + i < this.#rows.length || cells.some((cell) => cell.trim()));
    const columns = this.#grid.columns.slice(left);
    if (lines.some((cells) => cells.slice(columns.length).some((cell) => cell.trim()))) {
      say("Nothing was pasted: the cells reach past the last column. Copy the table with its headings.", "failed");
      return;
    }
    this.session.edit(
      ...lines.flatMap((cells, i) => columns.slice(0, cells.length).map((to, j) => this.#cell(top + i, to, cells[j] ?? ""))),
    );
  }

  /**
   * @param {number} place
   * @param {Column} column
   * @param {string} typed
   * @returns {Edit}
   */
  #cell(place, {key, unit}, typed) {
    const row = Math.min(place, this.#rows.length);
    if (row < place) this.#grid.select(row, this.#grid.selection.left);
    const of = this.#rows[row]?.cells.id;
    const value = withUnit(typed, unit, this.#rows[row]?.cells[key]);
    (this.#rows[row] ??= {cells: {}, verdict: "", result: "", share: "", detail: ""}).cells[key] = value;
    return {row, of, key, value};
  }

  /** @param {KeyboardEvent} event */
  #pressed(event) {
    const {top, left, right} = this.#grid.selection;
    const columns = this.#grid.columns;
    if (this.#grid.editing || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Tab" && (event.shiftKey ? left > 0 : left + 1 < columns.length)) {
      event.preventDefault();
      this.#grid.move(event.shiftKey ? "left" : "right");
    } else if (event.key === "Delete" || event.key === "Backspace") {
      const cleared = columns.slice(left, right + 1);
      if (this.#grid.onResult) this.#removeRows();
      else this.session.edit(...this.#selectedRows().flatMap((row) => cleared.map((column) => this.#cell(row, column, ""))));
    } else if (event.key === "?" && this.#rows[top]?.verdict) {
      this.explain(this.#rows[top].cells.id ?? "");
    } else if (event.key.length === 1 || event.key === "F2") {
      // The key then lands in the editor, which has the focus by now.
      this.#grid.edit(top, left);
    }
  }

  #selectedRows() {
    const {top, bottom} = this.#grid.selection;
    return [...this.#rows.keys()].slice(top, bottom + 1);
  }

  #removeRows() {
    const edits = this.#selectedRows().reverse().map((row) => ({row, of: this.#rows.splice(row, 1)[0]?.cells.id}));
    if (edits.length === 0) return;
    this.session.edit(...edits);
    this.draw();
  }

  /** @param {ClipboardEvent} event */
  #copy(event) {
    if (this.#grid.editing || !this.#grid.holder.contains(document.activeElement)) return;
    const {left, right} = this.#grid.selection;
    const columns = this.#grid.columns.slice(left, right + 1);
    const lines = this.#selectedRows().map((row) => columns.map(({key}) => this.#rows[row]?.cells[key] ?? "").join("\t"));
    event.clipboardData?.setData("text/plain", lines.join("\n"));
    event.preventDefault();
  }
}
