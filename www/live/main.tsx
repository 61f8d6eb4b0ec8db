// The live page: a direction finder's bearings as they come, and the region as it closes in.
import { init } from "littrow";
import { startPage } from "../site/page.js";
import { live, playExample, startLive } from "../state/live.js";
import { Filtering } from "./filtering.js";
import { Picture } from "./picture.js";
import { Result } from "./result.js";
import { Sources } from "./sources.js";

function Page() {
  return (
    <>
      <Picture {...live.value} />
      <Result {...live.value} />
      <div id="controls">
        <Sources />
        <Filtering />
      </div>
    </>
  );
}

void startPage(Page, async () => {
  await init();
  await startLive();
  if (location.hash === "#example") playExample();
});
