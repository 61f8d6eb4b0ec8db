// The survey page.
import { init } from "littrow";
import { startPage } from "../site/page.js";
import { Converter } from "./converter.js";
import { Designer } from "./designer.js";
import { Gore } from "./gore.js";

function Survey() {
  return (
    <>
      <Designer />
      <Converter />
      <Gore />
    </>
  );
}

void startPage(Survey, init);
