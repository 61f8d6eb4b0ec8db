// The plot's link as a QR code, to pass it on where there is no signal.
import { useLayoutEffect, useState } from "preact/hooks";
import { encode } from "uqr";
import { linkToPlot } from "../../state/plot/exporting.js";
import { counting } from "../../state/notices.js";
import { closeDialog } from "../../state/screen.js";
import { Button, Dialog } from "../../ui/controls.js";

/** The most characters of a code that one phone can be expected to read from another's screen: some 50 bearings. */
const LONGEST = 1700;

function Code({ text }: { text: string }) {
  const { data, size } = encode(text, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      id="code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link to this plot, as a QR code"
      shape-rendering="crispEdges"
    >
      <path d={`M0 0H${size}V${size}H0z`} fill="#fff" />
      <path d={squares.join("")} />
    </svg>
  );
}

export function CodeDialog() {
  const [link, setLink] = useState("");
  useLayoutEffect(() => void counting(linkToPlot().then(setLink)), []);
  return (
    <Dialog id="code-dialog" label="QR code" onClose={closeDialog}>
      {link.length > LONGEST ? (
        <p class="error">This plot is too long for a QR code. Share its link, or save it as a plot file.</p>
      ) : (
        <>
          {link && <Code text={link} />}
          <p>
            Point another phone's camera at this. It holds the whole plot, and opens with no signal on a phone that has visited
            this page.
          </p>
        </>
      )}
      <div class="answers">
        <Button onClick={closeDialog}>Close</Button>
      </div>
    </Dialog>
  );
}
