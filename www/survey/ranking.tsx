// The fitted projections in order, and the spec of the one that is chosen.
import { formatPosition, projection, type Design } from "littrow";
import { useState } from "preact/hooks";
import { copyText } from "../devices/clipboard.js";
import { SURVEY_TITLES } from "../model/chart/specs.js";
import { plain } from "../text/numbers.js";
import { Button, Table } from "../ui/controls.js";
import { Field } from "../ui/field.js";
import { convertWith } from "./converter.js";

const perMillion = (error: number): string => plain(error * 1e6, error < 1e-5 ? 2 : 0);

function conicInWords({ conic: { semiMajor, semiMinor, center, azimuth, elongation } }: Design): string {
  const size =
    semiMajor === null
      ? `a strip ${plain(semiMinor / 500, 0)} km wide`
      : `${plain(semiMajor / 500, 0)} km by ${plain(semiMinor / 500, 0)} km`;
  return `Tissot's limiting conic is ${size}, about ${formatPosition(center, { digits: 1 })}, with azimuth ${azimuth.toFixed(1)}° and elongation ${elongation.toFixed(2)}.`;
}

export function Ranking({ design, chosen, onChoose }: { design: Design; chosen: number; onChoose(index: number): void }) {
  const { spec } = design.ranking[chosen] ?? design;
  const [text, [copied, setCopied]] = [JSON.stringify(spec), useState("")];
  const rows = design.ranking.map(({ kind, worstScaleError, worstCorrection }, index) => [
    <Button aria-pressed={index === chosen} onClick={() => onChoose(index)}>
      {SURVEY_TITLES[kind] ?? kind}
    </Button>,
    perMillion(worstScaleError),
    (worstCorrection * 3600).toFixed(3),
  ]);
  const copy = (): void => {
    document.querySelector<HTMLTextAreaElement>("#spec")?.select();
    void copyText(Promise.resolve(text)).then((isCopied) => isCopied && setCopied(text));
  };
  return (
    <div id="design">
      <p class="prose" id="conic">
        {conicInWords(design)}
      </p>
      <div id="ranking">
        <Table head={["Projection", "Worst scale error, mm a km", "Worst arc-to-chord, ″ a km"]} rows={rows} />
      </div>
      <div class="fields">
        <Field id="spec" label="Spec" shape="lines" rows={3} wide value={text} />
        <Field
          id="proj"
          label="PROJ string"
          shape="lines"
          rows={2}
          wide
          value={projection(spec).toProjString() ?? "PROJ has no projection of this shape."}
        />
      </div>
      <div class="controls">
        <Button id="copy-spec" onClick={copy}>
          Copy the spec
        </Button>
        <Button id="use-spec" onClick={() => convertWith(text)}>
          Convert with it
        </Button>
        <small id="copied" role="status">
          {copied === text && "Copied."}
        </small>
      </div>
    </div>
  );
}
