// What every page does.
import {all} from "./dom.js";
import {takeToken} from "./lab.js";

takeToken();
addEventListener("hashchange", takeToken);

const openMenus = () => all("details.menu[open]", HTMLDetailsElement);

document.addEventListener("click", ({target}) => {
  for (const menu of openMenus()) {
    if (!(target instanceof Element && target.closest("summary")?.parentElement === menu)) menu.open = false;
  }
});

document.addEventListener("keydown", ({key}) => {
  for (const menu of key === "Escape" ? openMenus() : []) {
    menu.open = false;
    menu.querySelector("summary")?.focus();
  }
});
