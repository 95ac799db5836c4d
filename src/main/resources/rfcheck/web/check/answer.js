// What the server says about a device. Types only.

/**
 * @typedef {object} Row
 * @property {Record<string, string>} cells
 * @property {string} verdict empty while the device is not checked
 * @property {string} result the verdict in a word
 * @property {string} share
 * @property {string} detail the edition that the share is under, or the row's problems
 */

/**
 * A set as the device file has it, with whatever other keys it has.
 * @typedef {{id?: string, spacing?: string, transmitters?: string[], one_of_each?: string[][], assumed?: string}} Together
 */

/**
 * @typedef {object} Answer
 * @property {string} name
 * @property {string} title
 * @property {string} text the device as YAML, with every edit made
 * @property {boolean} table whether it comes from a table, which is then read anew with each edit
 * @property {boolean} editable whether it is well-formed enough to show in the grid
 * @property {boolean} record whether it is a record, and no device
 * @property {boolean} unusable whether it is no device at all
 * @property {string[]} remarks why the file or an edit was not taken, and what else an edit changed
 * @property {Record<string, unknown>} device its keys but the transmitters
 * @property {Row[]} rows
 * @property {{summary: string, results: string, table: string}} html
 */

export {};
