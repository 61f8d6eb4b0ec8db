//! A table of sextant sights.

use super::table::date::moment;
use super::table::{Heading, Row, by_header, cell};
use super::{DateOrder, Problem, decode};
use crate::Time;
use crate::earth::NAUTICAL_MILE;
use crate::sky::{Horizon, Limb, SextantSight};
use crate::v2::{Result, Warning};

/// What a column may hold, with the headings that name it once case, spaces and units are dropped.
const COLUMNS: [(&str, &str); 16] = [
    ("body", "body star object celestialbody"),
    ("altitude", "altitude hs alt sextantaltitude reading sextant"),
    ("minutes", "min minutes altitudemin hsmin altitudeminutes hsminutes"),
    ("date", "date day"),
    ("time", "time ut utc gmt datetime timestamp"),
    ("limb", "limb"),
    ("eye", "eye heightofeye eyeheight he hoe"),
    ("index correction", "indexcorrection ic indexcorr"),
    ("index error", "indexerror ie"),
    ("temperature", "temperature temp"),
    ("pressure", "pressure"),
    ("horizon", "horizon"),
    ("course", "course cog"),
    ("speed", "speed sog"),
    ("group", "group fix round"),
    ("sigma", "sigma sd"),
];

/// Words of a heading that give its unit. Any other makes it a column of something else, as in "Time (local)".
const UNITS: &str = "deg degrees m ft feet c hpa mb kn kt kts knots true ut utc gmt arcmin";

/// What a table of sights held.
#[derive(Clone, Debug, Default, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "SightTable"))]
#[non_exhaustive]
pub struct Sights {
    /// Its good rows.
    pub sights: Vec<SextantSight>,
    /// Its bad ones.
    pub problems: Vec<Problem>,
    /// `unused-columns`, if there are any.
    pub warnings: Vec<Warning>,
}

fn role_of(heading: &Heading) -> Option<&'static str> {
    let named = |name: String| COLUMNS.iter().find(|(_, names)| names.split(' ').any(|known| known == name));
    let without = |units: &str| {
        heading.words.iter().filter(|word| !units.split(' ').any(|unit| unit == *word)).cloned().collect()
    };
    let found =
        named(heading.words.concat()).or_else(|| named(without(UNITS))).or_else(|| named(without("min minutes")));
    found.map(|(role, _)| *role)
}

struct Cells<'a> {
    columns: &'a [(Heading, Option<&'static str>)],
    row: &'a Row<'a>,
}

type Read<T> = std::result::Result<T, String>;

impl Cells<'_> {
    fn read<T>(&self, role: &str, parse: impl Fn(&str, &Heading) -> Option<T>) -> Read<Option<T>> {
        let Some(place) = self.columns.iter().position(|column| column.1 == Some(role)) else { return Ok(None) };
        let Some(text) = self.row.cells.get(place).map(str::trim).filter(|text| !text.is_empty()) else {
            return Ok(None);
        };
        parse(text, &self.columns[place].0)
            .map(Some)
            .ok_or_else(|| format!("its {role}, \"{text:.40}\", cannot be read"))
    }

    fn number(&self, role: &str) -> Read<Option<f64>> {
        self.read(role, |text, _| cell::plain(text))
    }

    /// Small angles are in minutes, unless their heading says degrees.
    fn minutes(&self, role: &str) -> Read<Option<f64>> {
        self.read(role, |text, heading| {
            Some(
                cell::plain(text.trim_end_matches(['\'', '′']))?
                    / if heading.has("deg degrees") { 1.0 } else { 60.0 },
            )
        })
    }

    fn time(&self) -> Read<Time> {
        let [date, clock] =
            ["date", "time"].map(|role| self.read(role, |text, _| Some(text.to_owned())).ok().flatten());
        let has_clock = clock.is_some() || date.as_ref().is_some_and(|date| date.contains(':'));
        let text = [date, clock].into_iter().flatten().collect::<Vec<_>>().join(" ");
        match [DateOrder::DayFirst, DateOrder::MonthFirst]
            .map(|order| moment(&text, order).filter(|time| time.dated && has_clock))
        {
            [Some(one), Some(other)] if one != other => {
                Err("its day and month could be either way round; write it as 2026-03-14".into())
            }
            [Some(time), _] | [_, Some(time)] => Ok(time),
            _ => Err("it needs a date and a time, such as 2026-03-14 09:30:15".into()),
        }
    }

    fn sight(&self) -> Read<SextantSight> {
        let body = self.read("body", |text, _| Some(text.to_owned()))?.ok_or("it names no body")?;
        let degrees =
            self.read("altitude", |text, heading| cell::angle(text, heading).ok())?.ok_or("it has no altitude")?;
        let limbs = [("lower ll l", Limb::Lower), ("upper ul u", Limb::Upper), ("center centre c", Limb::Center)];
        let horizons =
            [("sea natural", Horizon::Sea), ("artificial", Horizon::Artificial), ("bubble", Horizon::Bubble)];
        let eye = |text: &str, heading: &Heading| {
            Some(cell::plain(text)? * if heading.has("ft feet") { 0.3048 } else { 1.0 })
        };
        let minutes =
            self.read("minutes", |text, _| cell::plain(text).filter(|minutes| (0.0..60.0).contains(minutes)))?;
        Ok(SextantSight {
            limb: self.read("limb", |text, _| cell::meaning(text, &limbs))?,
            horizon: self.read("horizon", |text, _| cell::meaning(text, &horizons))?,
            eye: self.read("eye", eye)?,
            index_correction: self
                .minutes("index correction")?
                .or(self.minutes("index error")?.map(|error| -error)),
            temperature: self.number("temperature")?,
            pressure: self.number("pressure")?,
            sigma: self.minutes("sigma")?,
            course: self.number("course")?,
            speed: self.number("speed")?.map(|knots| knots * NAUTICAL_MILE / 3600.0),
            group: self.read("group", |text, _| Some(text.to_owned()))?,
            ..SextantSight::new(&body, self.time()?, degrees + minutes.unwrap_or(0.0) / 60.0)
        })
    }
}

/// Reads a table that has a body, a time and an altitude in each row. A bad row is reported by line, and the rest are kept.
pub fn read_sights(bytes: &[u8]) -> Result<Sights> {
    let text = decode(bytes)?;
    let columns = |header: &[String]| -> Vec<_> {
        header.iter().map(|text| (Heading::new(text), role_of(&Heading::new(text)))).collect()
    };
    let score = |header: &[String]| {
        let roles: Vec<&str> = columns(header).into_iter().filter_map(|column| column.1).collect();
        roles.len() * usize::from(roles.contains(&"body") && roles.contains(&"altitude"))
    };
    let table = by_header(&text, score)
        .ok_or_else(|| error!("no-header", "no line has headings for a body and an altitude"))?;
    let (columns, mut found) = (columns(&table.header), Sights::default());
    table.rows(|row| {
        match row.fault.clone().map_or_else(|| Cells { columns: &columns, row: &row }.sight(), Err) {
            Ok(sight) => found.sights.push(sight),
            Err(message) => found.problems.push(Problem { line: row.line, message }),
        }
        Ok(())
    })?;
    let is_unused = |place: &usize| {
        let (heading, role) = &columns[*place];
        !heading.text.is_empty() && (role.is_none() || columns[..*place].iter().any(|other| other.1 == *role))
    };
    let unused: Vec<&str> =
        (0..columns.len()).filter(is_unused).map(|place| columns[place].0.text.as_str()).collect();
    found.warnings.extend(
        (!unused.is_empty())
            .then(|| warning!("unused-columns", "These columns were not used: {}.", unused.join(", "))),
    );
    Ok(found)
}
