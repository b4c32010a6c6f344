export { default } from "../open/page";
