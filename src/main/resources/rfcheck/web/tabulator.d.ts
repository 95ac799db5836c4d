// The types of /assets/tabulator.js, which the server takes from Tabulator's WebJar.
export {TabulatorFull} from "tabulator-tables";
