// A table as it was read, with its meanings to change and, if it was pasted, its text to correct.
import {byId, fill, one, onPress} from "../common/dom.js";
import {saveInLab} from "../common/lab.js";

/** @import {Session, View} from "./session.js" */

/**
 * @param {Session} session
 * @returns {View}
 */
export function tableView(session) {
  const read = byId("table-read");
  const box = one("#table-text", HTMLTextAreaElement);
  read.addEventListener("change", ({target}) => {
    if (target instanceof HTMLSelectElement) session.edit({options: JSON.parse(target.value)});
  });
  box.addEventListener("input", () => session.typeTable(box.value));
  onPress("#remember", () => saveInLab("/lab/columns", session.work));

  return {
    answered({html, table}) {
      const {scrollLeft = 0, scrollTop = 0} = read.querySelector("#as-read") ?? {};
      fill(read, html.table);
      read.querySelector("#as-read")?.scrollTo(scrollLeft, scrollTop);
      const text = table ? session.work.text : undefined;
      byId("pasted").hidden = text === undefined;
      if (box.value !== text) box.value = text ?? "";
    },
  };
}
