// An amendment as it is typed: read from the form, and put back into it.
import {all} from "../common/dom.js";

/**
 * @typedef {object} Draft
 * @property {Record<string, string>} about the id, title, date and citation
 * @property {Record<string, Record<string, string>>} cells the changed ones, by provision and name
 */

/** @param {HTMLFormElement} form */
function provisions(form) {
  return all("[data-provision]", HTMLElement, form);
}

/** @param {HTMLElement} provision */
function cellsOf(provision) {
  return all("[data-cell]", HTMLInputElement, provision);
}

/**
 * Also marks the changed cells.
 * @param {HTMLFormElement} form
 * @returns {Draft}
 */
export function readDraft(form) {
  /** @type {Draft["cells"]} */
  const cells = {};
  for (const provision of provisions(form)) {
    for (const cell of cellsOf(provision)) {
      const changed = cell.classList.toggle("changed", cell.value.trim() !== cell.defaultValue);
      cell.title = changed ? `Was ${cell.defaultValue || "empty"}` : "";
      if (changed) (cells[provision.dataset.provision ?? ""] ??= {})[cell.dataset.cell ?? ""] = cell.value;
    }
  }
  return {about: Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)])), cells};
}

/**
 * @param {HTMLFormElement} form
 * @param {Draft} draft
 */
export function showDraft(form, {about, cells}) {
  for (const [name, value] of Object.entries(about)) Object.assign(form.elements.namedItem(name) ?? {}, {value});
  for (const provision of provisions(form)) {
    const changed = cells[provision.dataset.provision ?? ""] ?? {};
    const rows = provision.querySelector("tbody")?.rows;
    const last = Math.max(...Object.keys(changed).map((name) => parseInt(name) || 0));
    while (rows && rows.length <= last) addRow(provision);
    for (const cell of cellsOf(provision)) cell.value = changed[cell.dataset.cell ?? ""] ?? cell.defaultValue;
    if (provision instanceof HTMLDetailsElement) provision.open ||= Object.keys(changed).length > 0;
  }
}

/**
 * @param {HTMLElement} provision
 * @returns {HTMLInputElement | undefined} the new row's first cell
 */
export function addRow(provision) {
  const body = provision.querySelector("tbody");
  const row = body?.rows[0]?.cloneNode(true);
  if (!body || !(row instanceof HTMLElement)) return undefined;
  for (const cell of cellsOf(row)) {
    Object.assign(cell, {defaultValue: "", value: "", readOnly: false, className: ""});
    cell.dataset.cell = cell.dataset.cell?.replace(/^\d+/, String(body.rows.length));
    cell.ariaLabel = cell.ariaLabel?.replace(/\d+$/, String(body.rows.length + 1)) ?? null;
  }
  body.append(row);
  return cellsOf(row)[0];
}
