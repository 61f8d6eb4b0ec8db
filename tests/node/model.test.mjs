// The page's model, with no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exportPlot, formatPosition } from "littrow";
import { pageLayerFaults } from "../../scripts/lib/page-layers.mjs";
import { model } from "./page-model.mjs";
import { apart, close, fixture, travel, way } from "./support.mjs";

const HOME = [-110.4187, 44.6312];

/** Three error-free bearings of a position, from it or to it. */
const rowsOf = (group, truth, more = {}) =>
  [0, 115, 230].map((azimuth) => {
    const station = travel(truth, azimuth, 700);
    const bearing = more.kind === "to" ? azimuth : (way(station, truth).azi1 + 360) % 360;
    return {
      kind: "from",
      group,
      station: formatPosition(station, { digits: 5 }),
      value: bearing.toFixed(4),
      sigma: "2",
      ...more,
    };
  });

const solvedOf = (entries, settings = {}) =>
  [...model.groupsOf(entries).values()].map((group) => ({
    group,
    settings,
    solution: model.solveGroup(group.entries, settings, true),
  }));

test("every stored plot is written again as it was read, as a file and as a link", async () => {
  for (const version of [1, 2, 3, 4, 5, 6, 7]) {
    const file = JSON.parse(fixture(`plot-v${version}.json`));
    const [read, linked] = [model.readPlot(JSON.stringify(file)), await model.readLink(fixture(`link-v${version}.txt`).trim())];
    for (const plot of [read, linked, await model.readLink(await model.writeLink(read))])
      assert.deepEqual(JSON.parse(model.writePlot(plot)), file);
  }
});

test("an edit leaves the other groups' rows the same, and so does another tab's", () => {
  const plot = { ...model.EMPTY, entries: [...rowsOf("A", HOME), ...rowsOf("B", HOME)], selected: 4 };
  const edited = model.withRowEdited(plot, { value: "10" });
  const same = (after) =>
    [...model.groupsOf(after.entries)].map(([name, group]) => model.hasSameRows(group, model.groupsOf(plot.entries).get(name)));
  assert.deepEqual(same(edited), [true, false]);
  assert.deepEqual(same(model.sharingWith(plot, model.readPlot(model.writePlot(edited)))), [true, false]);
  assert.deepEqual(same(model.withoutRow(plot, 0)), [false, true]);
});

test("a group is solved without its wrong and unfinished rows, which are named by their place in the plot", () => {
  const entries = [
    ...rowsOf("A", HOME),
    { group: "B", station: "95N 1E", value: "3" },
    { group: "B", name: "Late" },
    ...rowsOf("B", HOME),
  ];
  const [, solved] = solvedOf(entries);
  assert.ok(apart(solved.solution.fix.position, HOME) < 0.1);
  assert.deepEqual(model.roundOf(solved).places, [5, 6, 7]);
  assert.deepEqual(model.warningsOf(solved), ["Left out until corrected: Observation 4.", "Left out until complete: Late."]);
  assert.match(model.failureOf(solvedOf(entries, { speed: "fast" })[0]), /settings is wrong/);
});

test("a vessel has what it made good, and an animal only its track", () => {
  const twice = (name, kind) =>
    [0, 1].flatMap((hour) =>
      rowsOf(`${name} / ${hour}`, travel(HOME, 80, 3600 * hour), { kind, time: `2026-05-13 0${hour}:00` }),
    );
  const { lines, legs } = model.tracksOf(solvedOf([...twice("Fox", "from"), ...twice("Boat", "to")]));
  assert.deepEqual([lines.map(({ subject }) => subject), [...legs.keys()]], [["Fox", "Boat"], ["Boat / 1"]]);
  close(Object.values(legs.get("Boat / 1")), [80, 1], 0.01);
});

test("the filter goes by animal and day, whichever comes first in a name, and the table sorts", () => {
  const names = ["F1 / 2026-05-13", "2026-05-15 / F1", "F2 / 2026-05-15"];
  const fixes = solvedOf([
    ...names.flatMap((name, index) => rowsOf(name, HOME, { sigma: String([2, 9, 4][index]) })),
    rowsOf("F3", HOME)[0],
  ]);
  const passing = (filter) => fixes.map(({ group }) => model.passes(group, {}, { subjects: [], ...filter }));
  assert.deepEqual(passing({ subjects: ["F1"] }), [true, true, false, false]);
  assert.deepEqual(passing({ from: "2026-05-14", to: "2026-05-15" }), [false, true, true, false]);
  const order = (name) => model.ORDERS[name].sorted(fixes).map((one) => fixes.indexOf(one));
  assert.deepEqual([order("widest"), order("warnings")[0]], [[3, 1, 2, 0], 3]);
  assert.equal(new Set(Array.from({ length: 120 }, (_, index) => model.inkOf(index, "day"))).size, 120);
});

test("a file that is joined from parts is the one that the library writes whole", () => {
  const groups = [
    ...model
      .groupsOf(
        ["A", "B", "C"].flatMap((name, index) => rowsOf(name, travel(HOME, 90, 2000 * index), { time: "2026-05-13 09:00" })),
      )
      .values(),
  ];
  const observations = groups.flatMap(({ name, entries }) =>
    model.readGroup(entries, {}).observations.map((one) => ({ ...one, group: name })),
  );
  for (const format of ["geojson", "gpx", "kml", "csv", "table"]) {
    const parts = groups.flatMap((group) => model.exportPart([group], {}, format, {}).pieces);
    assert.ok(model.joined(parts).join("") === exportPlot(observations, format, { region: {} }), format);
  }
});

test("a mistyped station does not move the frame of a season", () => {
  const entries = Array.from({ length: 40 }, (_, index) => rowsOf(`F${index}`, travel(HOME, 9 * index, 2000))).flat();
  const ground = model.groundOf([...model.groupsOf([{ group: "blunder", station: "44.6N 110.4E" }, ...entries]).values()]);
  assert.deepEqual([ground.length, ground.every((place) => apart(place, HOME) < 3000)], [40, true]);
});

test("the lint finds a circle, and a folder that uses a later one", () => {
  const faults = pageLayerFaults(
    new Map(Object.entries({ "model/a.ts": ["state/b.ts"], "state/b.ts": ["model/a.ts"], "ui/c.tsx": ["text/d.ts"] })),
  );
  assert.deepEqual(faults, ["Out of order: www/model/a.ts uses www/state/b.ts", "A circle: model/a.ts, state/b.ts"]);
});

test("an answer that is given before the last is shown keeps both", () => {
  const shown = { kind: "from", columns: { bearing: 1 } };
  const first = model.withChanges(shown, shown, { ...shown, grid: "12N", columns: { bearing: 1, name: 0 } });
  const second = model.withChanges(first, shown, { ...shown, columns: { bearing: 2 } });
  assert.deepEqual(second, { kind: "from", grid: "12N", columns: { bearing: 2, name: 0 } });
});

test("another's rows keep the meaning that their own plot gave them", () => {
  const [first, ...rest] = rowsOf(undefined, HOME, { sigma: undefined });
  const ours = { ...model.EMPTY, entries: [first], settings: { north: "true", instrument: "doppler" } };
  const read = rest.map((row) => ({ ...row, kind: undefined, value: String((Number(row.value) + 350) % 360) }));
  const theirs = {
    ...model.EMPTY,
    entries: read,
    settings: { task: "transmitter", north: "magnetic", variation: "10E", instrument: "yagi" },
  };
  const { plot, notes } = model.joinPlots(ours, theirs);
  assert.deepEqual(
    plot.entries.map(({ name, sigma }) => [name, sigma]),
    [
      [undefined, undefined],
      ["Hunter 2", "25"],
      ["Hunter 2", "25"],
    ],
  );
  close(
    plot.entries.slice(1).map(({ value }) => Number(value)),
    rest.map(({ value }) => Number(value)),
    0.01,
  );
  assert.match(notes.join(" "), /made true/);
  assert.equal(model.joinPlots(plot, theirs).added, 0);
});
