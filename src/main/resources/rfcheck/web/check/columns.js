// The grid's columns: one for each key of a transmitter.

/**
 * @typedef {object} Column
 * @property {string} key
 * @property {string} title
 * @property {string} [unit] what a bare number is taken to be in; the heading says so
 * @property {string} [choices] the id of a list of completions
 * @property {boolean} [always] whether it is shown while no row uses it
 * @property {number} [width] the least, in pixels
 */

/** @type {Column[]} */
export const COLUMNS = [
  {key: "id", title: "Transmitter", always: true, width: 112},
  {key: "radio", title: "Radio"},
  {key: "band", title: "Band", choices: "bands", always: true, width: 96},
  {key: "frequency", title: "Frequency", unit: "MHz", always: true, width: 146},
  {key: "power", title: "Power", unit: "dBm", always: true, width: 118},
  {key: "eirp", title: "EIRP", unit: "dBm"},
  {key: "erp", title: "ERP", unit: "dBm"},
  {key: "field", title: "Field at a distance", width: 160},
  {key: "tolerance", title: "Tolerance", unit: "dB", always: true, width: 78},
  {key: "gain", title: "Gain", unit: "dBi", always: true, width: 92},
  {key: "directional_gain", title: "Directional gain", unit: "dBi", width: 120},
  {key: "antennas", title: "Antennas"},
  {key: "streams", title: "Streams"},
  {key: "correlated", title: "Correlated", choices: "truths"},
  {key: "loss", title: "Loss", unit: "dB", width: 62},
  {key: "duty", title: "Duty", unit: "%", always: true, width: 62},
  {key: "distance", title: "Distance", unit: "cm"},
  {key: "body", title: "Body part", choices: "bodies"},
  {key: "sar", title: "SAR", unit: "W/kg"},
  {key: "sar_1g", title: "SAR, 1 g", unit: "W/kg"},
  {key: "sar_10g", title: "SAR, 10 g", unit: "W/kg"},
  {key: "power_density", title: "Power density", unit: "mW/cm2", width: 116},
  {key: "e_field", title: "E field", unit: "V/m"},
  {key: "h_field", title: "H field", unit: "A/m"},
  {key: "cap", title: "Cap", width: 110},
];

/**
 * Returns the columns to show: the usual ones, those asked for, and every key that a row has, even a misspelt one.
 * @param {Record<string, string>[]} rows
 * @param {Set<string>} asked
 * @returns {Column[]}
 */
export function columnsFor(rows, asked) {
  const used = new Set(rows.flatMap(Object.keys));
  const strangers = [...used].filter((key) => !COLUMNS.some((column) => column.key === key));
  return [
    ...COLUMNS.filter(({key, always}) => always || used.has(key) || asked.has(key)),
    ...strangers.slice(0, 20).map((key) => ({key, title: key})),
  ];
}

/**
 * Gives a bare number its column's unit, so that the device file never depends on a heading.
 * @param {string} typed one figure, or one for each antenna with semicolons between
 * @param {string} [unit]
 * @param {string} [replaced] what stood there; if that has another unit, either may be meant, so none is given
 */
export function withUnit(typed, unit, replaced = "") {
  if (!unit || (/\d\s*\p{L}/u.test(replaced) && !replaced.toLowerCase().endsWith(unit.toLowerCase()))) return typed.trim();
  const figure = (/** @type {string} */ text) => {
    // A duty of 0.25 may mean a quarter, which is the higher exposure and how a device file reads it.
    const fraction = unit === "%" && Number(text.replace(",", ".")) <= 1;
    return /^[\d\s.,+±~<>≤≥−–-]*\d$/.test(text) && !fraction ? `${text} ${unit}` : text;
  };
  return typed.split(";").map((part) => figure(part.trim())).filter(Boolean).join("; ");
}
