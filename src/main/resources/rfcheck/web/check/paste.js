// What the clipboard holds.

/**
 * Splits what a spreadsheet copied into rows of cells.
 * @param {string} text
 */
export function cellsOf(text) {
  return text.replace(/\r?\n$/, "").split(/\r?\n/).map((line) => line.split("\t"));
}

/** @param {string} text */
export function isDeviceFile(text) {
  return /^\s*["']?transmitters["']?\s*:/im.test(text) || /^\s*\{/.test(text);
}

/**
 * Tells a table with headings, which the server must read, from bare cells, which go where they are pasted.
 * Headings are a line of words, with more figures in some line below it.
 * @param {string} text
 */
export function isTable(text) {
  const separator = text.includes("\t") ? /\t/ : /[,;|]| {2,}/;
  const lines = text.split(/\r?\n/).map((line) => line.split(separator).map((cell) => cell.trim()).filter(Boolean));
  const figures = (/** @type {string[]} */ cells) => cells.filter((cell) => /^[<>≤≥±+−–-]?\s*[.,]?\d/.test(cell)).length;
  const headings = lines.findIndex((cells) => cells.length > 1 && figures(cells) === 0);
  const form = lines.some(([label]) => /^(frequency|power|antenna gain|gain)\b/i.test(label ?? ""));
  return !isDeviceFile(text) && (form || (headings >= 0 && lines.slice(headings).some(figures))) && lines.length > 1;
}
