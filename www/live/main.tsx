// The live page: a direction finder's bearings as they come, and the region as it closes in.
import { init } from "littrow";
import { render } from "preact";
import { $ } from "../shared/dom.js";
import { startPage } from "../shared/page.js";
import { Filtering } from "./filtering.js";
import { Picture } from "./picture.js";
import { Result } from "./result.js";
import { playExample, session, start } from "./session.js";
import { Sources } from "./sources.js";

const page = () => (
  <>
    <Picture {...session} />
    <Result {...session} />
    <div id="controls">
      <Sources {...session} />
      <Filtering {...session} />
    </div>
  </>
);

void startPage(async () => {
  await start(() => render(page(), $("live")));
  if (location.hash === "#example") playExample();
}, init);
