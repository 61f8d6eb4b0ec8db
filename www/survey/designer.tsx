// Draw or import an area, and see the projection that fits it.
import { decodeText, formatPosition, type DesignOptions, type LonLat } from "littrow";
import fineCoast from "littrow/coast-10m.bin?url";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { SURVEY_TITLES } from "../model/chart/specs.js";
import { useChart } from "../site/chart.js";
import { counting } from "../state/notices.js";
import { messageOf } from "../text/sentences.js";
import { Button, FileButton } from "../ui/controls.js";
import { Field } from "../ui/field.js";
import { useForm } from "../ui/form.js";
import { fitted } from "./area.js";
import { EARTHS } from "./earths.js";
import { MADAGASCAR } from "./madagascar.js";
import { Ranking } from "./ranking.js";

const CRITERIA = Object.entries({ linear: "Linear alteration", angular: "Angular correction" });
const WORLD: LonLat[] = [
  [-100, -45],
  [100, 65],
];

/** The area as it is being typed, as it was last fitted, and as it was before it was replaced. */
interface Area {
  typed: string;
  settled: string;
  before?: string;
  isDrawing?: boolean;
  /** Why a file could not be opened. */
  refusal?: string;
}

function madagascar(): Area {
  const typed = MADAGASCAR.map((position) => formatPosition(position, { digits: 1 })).join("\n");
  return { typed, settled: typed };
}

export function Designer() {
  const [area, setArea] = useState(madagascar);
  const { typed, settled, before, isDrawing = false, refusal } = area;
  const [options, field] = useForm("", { criterion: "linear", earth: "WGS84" });
  const { lines, design, fault } = useMemo(
    () => fitted(settled, isDrawing ? undefined : (options as DesignOptions)),
    [settled, isDrawing, options],
  );
  const [choice, setChoice] = useState({ design, index: 0 });
  const chosen = choice.design === design ? choice.index : 0;

  const replace = (text: string, isDrawing = false): void => setArea({ typed: text, settled: text, before: typed, isDrawing });
  const addCorner = (position: LonLat): void => {
    const text = `${typed}${formatPosition(position, { digits: 2 })}\n`;
    if (isDrawing) setArea({ ...area, typed: text, settled: text });
  };
  const openFile = async (file: File): Promise<void> => {
    try {
      replace(decodeText(await file.arrayBuffer()));
    } catch (error) {
      setArea({ ...area, refusal: messageOf(error) });
    }
  };

  const [frame, chart] = useChart({ projection: "mercator", cooperative: true, scaleBar: true, fineCoast });
  useLayoutEffect(() => {
    if (!isDrawing) return;
    chart().update({ projection: "mercator", shapes: [], equalScale: false });
    chart().fit(WORLD);
  }, [isDrawing]);
  useLayoutEffect(() => {
    const spec = design?.ranking[chosen]?.spec;
    chart().update(
      {
        shapes: lines.map((positions) => ({ positions, color: 0 })),
        marks: isDrawing
          ? lines
              .flat()
              .slice(0, 200)
              .map((position) => ({ position }))
          : [],
        equalScale: spec !== undefined,
        onClick: addCorner,
        ...(spec && {
          projection: spec,
          label: `The area on the fitted ${SURVEY_TITLES[spec.kind]} projection, with curves of equal scale.`,
        }),
      },
      { keepView: isDrawing, refit: spec !== undefined },
    );
  }, [lines, chosen]);

  return (
    <section class="screen split" aria-label="Designer">
      <div>
        <div class="controls">
          <Button
            id="draw"
            aria-pressed={isDrawing}
            onClick={() => (isDrawing ? setArea({ ...area, isDrawing: false }) : replace("", true))}
          >
            {isDrawing ? "Finish and fit" : "Draw an area"}
          </Button>
          <FileButton id="area-file" onFile={(file) => void counting(openFile(file))}>
            Open GeoJSON
          </FileButton>
          {before?.trim() && <Button onClick={() => replace(before)}>Back to the last area</Button>}
        </div>
        {isDrawing && <p>Click or tap each corner on the chart. Drag to pan, and zoom with the buttons under it.</p>}
        <div class="fields">
          <Field
            id="area"
            label="The area: one position a line, or GeoJSON"
            shape="lines"
            rows={3}
            wide
            value={typed}
            fault={refusal ?? fault}
            onText={(text) => setArea({ ...area, typed: text, refusal: undefined })}
            onDone={(text) => setArea({ ...area, typed: text, settled: text })}
          />
          {field("criterion", "Make least", { choices: CRITERIA })}
          {field("earth", "Ellipsoid", { choices: EARTHS })}
        </div>
        {design && <Ranking design={design} chosen={chosen} onChoose={(index) => setChoice({ design, index })} />}
      </div>
      <div>
        <div class="frame" id="area-chart" ref={frame} />
        <div class="controls">
          <Button id="area-out" onClick={() => chart().zoom(0.5)}>
            Zoom out
          </Button>
          <Button id="area-in" onClick={() => chart().zoom(2)}>
            Zoom in
          </Button>
          <small>The numbered curves are those of equal scale.</small>
        </div>
      </div>
    </section>
  );
}
