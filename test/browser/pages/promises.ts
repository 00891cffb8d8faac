export { default } from "../../promises/site.js";
