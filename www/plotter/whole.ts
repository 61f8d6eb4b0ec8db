export { init } from "littrow";
