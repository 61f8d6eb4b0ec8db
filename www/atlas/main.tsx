// The atlas: one live plate for each diagram.
import { init } from "littrow";
import { startPage } from "../site/page.js";
import { FIXED, MOVING } from "./figures.js";
import { Plate } from "./plate.js";
import { Sheets } from "./sheets.js";

function Atlas() {
  return (
    <>
      <div class="gallery" id="moving">
        {MOVING.map((figure) => (
          <Plate {...figure} />
        ))}
      </div>
      <div class="gallery" id="plates">
        {FIXED.map((figure) => (
          <Plate {...figure} />
        ))}
      </div>
      <Sheets />
    </>
  );
}

void startPage(Atlas, init);
