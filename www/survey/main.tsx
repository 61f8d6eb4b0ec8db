// The survey page.
import { init } from "littrow";
import { startPage } from "../shared/page.js";
import { startConverter } from "./converter.js";
import { startDesigner } from "./designer.js";
import { startGore } from "./gore.js";

void startPage(() => {
  startDesigner();
  startConverter();
  startGore();
}, init);
