// Made-up observations. The ocean fix is on real beacons; the other stations are only near the places they are named for.
import type { Entry } from "./entry.js";
import { EMPTY, type Plot } from "./plot.js";

export interface Example {
  plot: Plot;
  note: string;
}

function bearings(kind: "to" | "from", sigma: string, rows: [name: string, station: string, value: string][]): Entry[] {
  return rows.map(([name, station, value]) => ({ kind, name, station, value, sigma }));
}

function example(title: string, note: string, parts: Partial<Plot>): Example {
  return { note, plot: { ...EMPTY, title, ...parts } };
}

/** What a first visit opens on: bearings so long that their curves are plain to see. */
export const FIRST = example("Atlantic crossing", "Here a ship off Greenland takes three long bearings.", {
  view: { diagram: "littrow", shortcuts: true },
  entries: bearings("to", "1", [
    ["Stavanger", "58°37.50′N 005°37.80′E", "65.0"],
    ["Lugo", "43°14.90′N 007°28.90′W", "104.0"],
    ["Nantucket", "41°15.60′N 070°09.30′W", "236.6"],
  ]),
});

const OCEAN = example("Ocean fix", "Here a ship south of Iceland has taken four radio bearings.", {
  entries: bearings("to", "1", [
    ["Vestmannaeyjar", "63°23.98′N 020°17.30′W", "307.8"],
    ["Djupivogur", "64°39.15′N 014°16.61′W", "353.5"],
    ["Myggenes", "62°06.41′N 007°35.27′W", "70.8"],
    ["Barra", "57°01.54′N 007°26.94′W", "140.3"],
  ]),
});

/** The examples, by the name that a link's `#example=` gives. */
export const EXAMPLES = new Map<string, Example>([
  ["atlantic", FIRST],
  ["ocean", OCEAN],
  [
    "polar",
    example("Polar flight", "Here an aircraft is 230 miles from the Pole, where the curves bend most.", {
      entries: bearings("to", "1", [
        ["Alert", "82°30.00′N 062°19.80′W", "302.9"],
        ["Svalbard", "78°15.00′N 015°24.00′E", "207.9"],
        ["Nagurskoye", "80°48.00′N 047°39.00′E", "159.1"],
        ["Chelyuskin", "77°43.20′N 104°16.80′E", "92.7"],
      ]),
    }),
  ],
  [
    "hunt",
    example("Transmitter hunt", "Here six shore stations hear one transmitter, and Lundy's bad bearing is found and left out.", {
      settings: { robust: true },
      entries: bearings("from", "2", [
        ["St Ann's Head", "51°40.92′N 005°10.38′W", "196"],
        ["Worms Head", "51°33.90′N 004°18.60′W", "243"],
        ["Lundy", "51°10.20′N 004°40.20′W", "305"],
        ["Hartland Point", "51°01.20′N 004°31.50′W", "295"],
        ["Trevose Head", "50°33.00′N 005°02.10′W", "343"],
        ["Carnsore Point", "52°10.38′N 006°21.78′W", "146"],
      ]),
    }),
  ],
  [
    "sextant",
    example("Sextant fix", "Here two horizontal angles between three peaks fix a boat in the Bay of Naples.", {
      entries: [
        {
          kind: "angle",
          name: "Ischia – Vesuvius",
          station: "40°43.80′N 013°53.70′E",
          right: "40°49.26′N 014°25.56′E",
          value: "122.91",
          sigma: "0.1",
        },
        {
          kind: "angle",
          name: "Vesuvius – Capri",
          station: "40°49.26′N 014°25.56′E",
          right: "40°33.30′N 014°13.32′E",
          value: "91.86",
          sigma: "0.1",
        },
      ],
    }),
  ],
  [
    "running",
    example("Running fix", "Here one beacon on Ushant gives three relative bearings, each carried forward by the run.", {
      settings: { course: "35", speed: "12" },
      selected: 2,
      entries: [
        ["09:00", "54.9"],
        ["10:30", "78.3"],
        ["12:00", "108.5"],
      ].map(([clock, value]) => ({
        kind: "to",
        name: `Ushant ${clock}`,
        station: "48°27.60′N 005°07.80′W",
        value,
        sigma: "1",
        reference: "relative",
        heading: "35",
        headingReference: "magnetic",
        variation: "0.6W",
        time: `2026-03-14 ${clock}`,
      })),
    }),
  ],
  [
    "sun",
    example(
      "Sun, run, Sun",
      "Here a yacht takes the Sun in the morning and the afternoon, and the first line is carried forward.",
      {
        settings: { course: "250", speed: "6", eye: "2.5", near: "25°N 030°W" },
        selected: 1,
        entries: [
          { kind: "sextant", name: "Sun", time: "2026-03-14 11:20:15", value: "40 40.1" },
          { kind: "sextant", name: "Sun", time: "2026-03-14 16:45:40", value: "43 27.0" },
        ],
      },
    ),
  ],
]);
