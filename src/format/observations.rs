//! A log of observations, from CSV, TSV or pasted cells.

use super::cell::{self, LENGTHS, SPEEDS};
use super::columns::{Columns, Roles};
use super::date::{DateOrder, moment};
use super::table::{Row, Table};
use super::{Problem, decode};
use crate::earth::{Earth, Time};
use crate::error::quoted;
use crate::input::{Field, Read};
use crate::locus::{Corrections, Deviation, Observation, Reference, Sight};
use crate::{Result, Warning};
use serde::Serialize;
use std::cell::Cell;

/// The most rows that one log may hold.
const MAX_ROWS: usize = 1_000_000;

const ROLES: &Roles = &[
    (
        "name",
        "name stationname station beacon beaconname ident callsign label site mark navaid observer nom nombre id",
    ),
    ("kind", "kind tofrom fromto type sense taken"),
    (
        "bearing",
        "bearing brg brng bearingstation bearingbeacon azimuth az azi azimut peilung relevement demora radial qte qdr lob",
    ),
    ("angle", "angle horizontalangle hsa sextantangle"),
    ("distance", "distance range dist rng dme"),
    (
        "sigma",
        "sigma sd stdev stddev std standarddeviation error err accuracy uncertainty bearingerror bearingsigma σ",
    ),
    ("time", "time datetime timestamp utc gmt when zeit uhrzeit heure hora"),
    ("date", "date datum day fecha"),
    ("reference", "reference ref north bearingreference bearingtype"),
    ("heading", "heading hdg shipshead"),
    ("heading reference", "headingreference headingref"),
    ("variation", "variation var magvar declination decl"),
    ("deviation", "deviation dev"),
    ("course", "course cog crs track"),
    ("speed", "speed sog spd groundspeed"),
    ("group", "group groupid gid fix fixid fixno set target animal animalid tag"),
    ("right latitude", "rightlatitude rightlat lat2 latitude2"),
    ("right longitude", "rightlongitude rightlon lon2 longitude2"),
    ("right position", "right rightposition position2"),
];

/// Which way a bearing was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Aboard, to the station.
    To,
    /// At the station.
    From,
}

const DIRECTIONS: &[(&str, Direction)] =
    &[("to aboard ship", Direction::To), ("from shore ashore radial qte qdr", Direction::From)];

/// What a file may leave unsaid.
#[derive(Clone, Copy, Debug, Default)]
pub struct ReadOptions {
    /// The direction of the bearings that give none.
    pub kind: Option<Direction>,
    /// The order of dates such as 03/04/2026.
    pub date_order: Option<DateOrder>,
}

impl Read for ReadOptions {
    fn read(field: &Field) -> Result<Self> {
        field.only(&[&["kind", "dateOrder"]])?;
        let kind = field.get("kind").map(|kind| kind.choice(&[("to", Direction::To), ("from", Direction::From)]));
        Ok(Self { kind: kind.transpose()?, date_order: field.optional("dateOrder")? })
    }
}

/// What a file held.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Log {
    /// Its good rows.
    pub observations: Vec<Observation>,
    /// Its bad rows.
    pub problems: Vec<Problem>,
    /// Units and encodings that were assumed, and columns that were passed over.
    pub warnings: Vec<Warning>,
}

struct Reader {
    columns: Columns,
    direction: Option<Direction>,
    order: DateOrder,
    decimal_commas: bool,
    assumed: [Cell<bool>; 2],
}

/// Reads a log, calling `progress` now and then with the share that is done.
///
/// ```
/// let log = littrow::format::read_observations(b"lat;lon;bearing to\n62,1;-7,6;70,8", Default::default(), &|_| {})?;
/// assert_eq!(log.observations[0].sight.value(), 70.8);
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn read_observations(bytes: &[u8], options: ReadOptions, progress: &dyn Fn(f64)) -> Result<Log> {
    let text = decode(bytes)?;
    let score = |header: &[String]| {
        let columns = Columns::new(header, ROLES);
        let measured = ["bearing", "angle", "distance"].iter().any(|role| columns.get(role).is_some());
        if measured && columns.has_place() { columns.known.len() } else { 0 }
    };
    let Some(table) = Table::find(&text, score) else {
        fail!(
            "no-header",
            "no header row was found; one row must name the columns latitude and longitude (or position), and bearing, angle or distance, parted by commas, semicolons or tabs"
        );
    };
    let columns = Columns::new(&table.header, ROLES);
    columns.single(&[
        "latitude",
        "longitude",
        "bearing",
        "angle",
        "distance",
        "variation",
        "deviation",
        "heading",
    ])?;
    let headed = columns
        .get("bearing")
        .and_then(|column| cell::headed(column, DIRECTIONS).or(cell::meaning(&column.heading, DIRECTIONS)));
    let mut reader = Reader {
        columns,
        direction: headed.or(options.kind),
        order: DateOrder::DayFirst,
        decimal_commas: table.delimiter == b';',
        assumed: Default::default(),
    };
    reader.order = reader.survey(&table, options)?;

    let (mut log, earth) = (Log::default(), Earth::default());
    // What the options of a fix may still supply is no fault of the row.
    let supplied =
        Corrections { variation: Some(0.0), deviation: Some(Deviation::Constant(0.0)), ..Corrections::default() };
    table.rows(|row| {
        let read = row.fault.clone().map_or_else(|| reader.observation(&row), Err);
        match read.and_then(|one| one.line(&earth, &supplied).map(|_| one).map_err(|error| error.message)) {
            Ok(observation) => log.observations.push(observation),
            Err(message) => log.problems.push(Problem { line: row.line, message }),
        }
        if (log.observations.len() + log.problems.len()) % 4096 == 0 {
            progress(row.progress);
        }
        Ok(())
    })?;
    for (assumed, what) in reader
        .assumed
        .iter()
        .zip(["Distances with no unit were read as metres.", "Speeds with no unit were read as knots."])
    {
        log.warnings.extend(assumed.get().then(|| warning!("assumed-unit", "{what}")));
    }
    log.warnings.extend(decode::doubt(bytes));
    let unused: Vec<String> = reader.columns.unused.iter().take(12).map(|column| quoted(&column.heading)).collect();
    log.warnings.extend(
        (!unused.is_empty())
            .then(|| warning!("unused-columns", "These columns were not used: {}.", unused.join(", "))),
    );
    Ok(log)
}

impl Reader {
    /// Settles what holds for the whole file, or asks, before any row is read.
    fn survey(&self, table: &Table, options: ReadOptions) -> Result<DateOrder> {
        let (mut count, mut directed, mut undirected) = (0, false, false);
        let (mut only, mut doubtful) = ([false; 2], None);
        table.rows(|row| {
            count += 1;
            if count > MAX_ROWS {
                fail!("too-large", "the file has more than {MAX_ROWS} rows; divide it");
            }
            if self.columns.text(&row, "bearing").is_some() {
                let said =
                    self.columns.text(&row, "kind").and_then(|kind| cell::meaning(kind, DIRECTIONS)).is_some();
                (directed, undirected) = (directed || said, undirected || !said);
            }
            for text in ["date", "time"].iter().filter_map(|role| self.columns.text(&row, role)) {
                match [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| moment(text, order)) {
                    [Some(one), Some(other)] if one != other => {
                        doubtful = doubtful.take().or_else(|| Some(quoted(text)))
                    }
                    [Some(_), None] => only[0] = true,
                    [None, Some(_)] => only[1] = true,
                    _ => {}
                }
            }
            Ok(())
        })?;
        if undirected && !directed && self.direction.is_none() {
            fail!(
                "ambiguous-kind",
                "the file does not say whether its bearings were taken aboard, to the station, or from it; give the option kind (\"to\" or \"from\"), or add a kind column"
            );
        }
        match (options.date_order, only, doubtful) {
            (Some(order), ..) => Ok(order),
            (_, [false, true], _) => Ok(DateOrder::MonthFirst),
            (_, [true, false], _) | (_, [false, false], None) => Ok(DateOrder::DayFirst),
            (.., example) => fail!(
                "ambiguous-date",
                "{} may have the day or the month first; give the option dateOrder (\"dmy\" or \"mdy\")",
                example.map_or("the dates".to_owned(), |text| format!("the date {text}"))
            ),
        }
    }

    fn measure(&self, row: &Row, role: &str, speed: bool) -> std::result::Result<Option<f64>, String> {
        let (units, usual) = if speed { (SPEEDS, SPEEDS[0].1) } else { (LENGTHS, 1.0) };
        let found = self
            .columns
            .read(row, role, |text, column| cell::quantity(text, column, units, self.decimal_commas))?;
        // A range's sigma with no unit of its own is in that of its column of distances.
        let shared =
            || self.columns.get("distance").filter(|_| !speed).and_then(|column| cell::headed(column, units));
        Ok(found.map(|(value, unit)| {
            value
                * unit.or_else(shared).unwrap_or_else(|| {
                    self.assumed[usize::from(speed)].set(true);
                    usual
                })
        }))
    }

    fn time(&self, row: &Row) -> std::result::Result<Option<Time>, String> {
        let read = |role: &str| {
            self.columns.read(row, role, |text, _| {
                moment(text, self.order).ok_or_else(|| "write it as 2026-03-14 09:30".to_owned())
            })
        };
        Ok(match (read("date")?, read("time")?) {
            (Some(date), Some(time)) if date.dated && !time.dated => {
                // The clock is read again with its day, since an offset may carry it over midnight.
                let day = Time { seconds: (date.seconds / 86_400.0).floor() * 86_400.0, dated: true };
                let whole = format!(
                    "{} {}",
                    day.to_string().split('T').next().unwrap_or_default(),
                    self.columns.text(row, "time").unwrap_or_default()
                );
                moment(&whole, self.order).or(Some(Time { seconds: day.seconds + time.seconds, dated: true }))
            }
            (date, time) => time.or(date),
        })
    }

    fn observation(&self, row: &Row) -> std::result::Result<Observation, String> {
        let columns = &self.columns;
        let station = columns.place(row, ["latitude", "longitude", "position"])?;
        let said = columns.text(row, "kind");
        let measured: Vec<&str> =
            ["bearing", "angle", "distance"].into_iter().filter(|role| columns.text(row, role).is_some()).collect();
        let direction = said.and_then(|kind| cell::meaning(kind, DIRECTIONS));
        let named = said
            .and_then(|kind| cell::meaning(kind, &[("angle hsa", "angle"), ("range distance dme", "distance")]));
        let role = match (named.or(direction.map(|_| "bearing")), &measured[..]) {
            (Some(role), _) | (None, &[role]) => role,
            (None, ["bearing", ..]) if self.direction.is_some() => "bearing",
            (None, []) => return Err("the bearing is missing".to_owned()),
            _ => return Err("it has more than one measurement; say in the kind column which is meant".to_owned()),
        };
        let missing = || format!("the {role} is missing");
        let mut north = None;
        let sight = match role {
            "distance" => Sight::Range { station, distance: self.measure(row, role, false)?.ok_or_else(missing)? },
            "angle" => Sight::Angle {
                left: station,
                right: columns.place(row, ["right latitude", "right longitude", "right position"])?,
                angle: columns.read(row, role, cell::direction)?.ok_or_else(missing)?.0,
            },
            _ => {
                let (bearing, written) = columns.read(row, role, cell::direction)?.ok_or_else(missing)?;
                let implied = |word: &str| {
                    cell::meaning(word, &[("radial", Reference::Radial), ("qdr", Reference::Magnetic)])
                };
                let stated = columns.read(row, "reference", |text, _| cell::north(text))?;
                if stated.zip(written).is_some_and(|(one, other)| one != other) {
                    return Err("the bearing and the reference column name different norths".to_owned());
                }
                north = stated
                    .or(written)
                    .or(said.and_then(implied))
                    .or(columns.get(role).and_then(|column| implied(&column.heading)));
                // A column headed "type" may be about the beacon; one headed "kind" is about the bearing.
                let strict = said.is_some()
                    && columns.get("kind").is_some_and(|column| !column.heading.eq_ignore_ascii_case("type"));
                match direction.or(self.direction.filter(|_| !strict)) {
                    Some(Direction::To) => Sight::To { station, bearing },
                    Some(Direction::From) => Sight::From { station, bearing },
                    None => {
                        return Err(format!(
                            "the kind must be to, from, angle or range, not {}",
                            quoted(said.unwrap_or_default())
                        ));
                    }
                }
            }
        };
        let (heading, course) =
            (columns.read(row, "heading", cell::direction)?, columns.read(row, "course", cell::direction)?);
        if course.is_some_and(|(_, north)| north.is_some_and(|north| north != Reference::True)) {
            return Err("the course must be true".to_owned());
        }
        let of_bearing =
            |role: &str| columns.read(row, role, cell::angle).map(|found| found.filter(|_| sight.is_bearing()));
        Ok(Observation {
            name: columns.text(row, "name").map(str::to_owned),
            group: columns.text(row, "group").map(str::to_owned),
            sigma: if sight.is_angular() {
                columns.read(row, "sigma", cell::angle)?
            } else {
                self.measure(row, "sigma", false)?
            },
            time: self.time(row)?,
            reference: north,
            heading: heading.map(|heading| heading.0),
            heading_reference: columns
                .read(row, "heading reference", |text, _| cell::north(text))?
                .or(heading.and_then(|heading| heading.1)),
            variation: of_bearing("variation")?,
            deviation: of_bearing("deviation")?.map(Deviation::Constant),
            course: course.map(|course| course.0),
            speed: self.measure(row, "speed", true)?,
            ..sight.into()
        })
    }
}
