//! Grids: what eastings and northings are measured on, and the references that are written with them.

pub(super) mod maidenhead;
pub(super) mod mgrs;
pub(super) mod utm;

use crate::error::quoted;
use crate::input::{HERE, Like, named_spec, read_as};
use crate::math::Point;
use crate::{LonLat, Projection, Result};
use std::rc::Rc;
use utm::{Letter, Zone};

/// EPSG's codes of UTM zones on datums that are WGS84 to a metre or two: the first code, its zone, the number of
/// zones, and whether they are southern.
const EPSG: [(u32, u8, u32, bool); 23] = [
    // WGS84, with its polar caps.
    (32601, 1, 60, false),
    (32701, 1, 60, true),
    (32661, 0, 1, false),
    (32761, 0, 1, true),
    // ETRS89.
    (25828, 28, 11, false),
    (3040, 28, 10, false),
    // NAD83, and its realisations 2011, NSRS2007, HARN and CSRS.
    (26901, 1, 23, false),
    (9712, 24, 1, false),
    (3372, 59, 2, false),
    (6328, 59, 2, false),
    (6330, 1, 19, false),
    (3706, 59, 2, false),
    (3708, 1, 19, false),
    (3740, 10, 10, false),
    (3750, 4, 2, false),
    (3154, 7, 4, false),
    (2955, 11, 3, false),
    (3158, 14, 3, false),
    (2958, 17, 5, false),
    (3761, 22, 1, false),
    // GDA94 and GDA2020.
    (28348, 48, 11, true),
    (7846, 46, 14, true),
    // SIRGAS 2000.
    (31977, 17, 9, true),
];

/// What eastings and northings are measured on: UTM, or any survey projection.
///
/// ```
/// use littrow::{LonLat, format::Grid};
///
/// let point = Grid::named("EPSG:32631")?.point(LonLat::new(3.0, 0.0)).unwrap();
/// assert_eq!((point.x, point.y), (500_000.0, 0.0));
/// # Ok::<(), littrow::Error>(())
/// ```
#[derive(Clone)]
pub struct Grid(pub(super) Kind);

#[derive(Clone)]
pub(super) enum Kind {
    /// What is absent here may be given by each row of a table, or follow from the position that is written.
    Utm {
        number: Option<u8>,
        south: Option<bool>,
    },
    Other(Rc<Projection>),
}

impl Grid {
    /// UTM, with each position in its own zone.
    pub const UTM: Self = Self(Kind::Utm { number: None, south: None });

    /// The grid of a name such as `UTM 22N`, `UTM north` or `EPSG:32622`, of a PROJ string, or of a preset. In such a
    /// name `S` is the southern hemisphere.
    pub fn named(name: &str) -> Result<Self> {
        let plain = name.trim().to_ascii_lowercase();
        // Another authority's code, such as ESRI:102002, is no number, and so is refused below.
        let is_coded = plain.split_once(':').is_some_and(|(authority, code)| {
            !authority.starts_with("utm")
                && authority.chars().all(char::is_alphabetic)
                && code.trim().parse::<u32>().is_ok()
        });
        let code = plain.strip_prefix("epsg").map(|code| code.trim_start_matches([':', ' ']));
        if let Some(code) = code.or(is_coded.then_some(plain.as_str())) {
            return Ok(Self::coded(code).ok_or_else(|| {
                error!(
                    "unknown-value",
                    "the grid {} is not supported by its code, as only UTM on WGS84, NAD83 and ETRS89 is; give its PROJ string",
                    quoted(name)
                )
            })?);
        }
        // EPSG's own names begin with the datum.
        let zone = match plain.split_once('/') {
            Some((datum, zone)) if is_wgs84(datum) => zone,
            _ => &plain,
        };
        match utm::zone_name(zone).filter(|_| !plain.is_empty()) {
            Some((number, letter)) => {
                let south = |letter| matches!(letter, Letter::South | Letter::S | Letter::Band(..'N'));
                Ok(Self(Kind::Utm {
                    number: number.or(zone.contains("ups").then_some(0)),
                    south: letter.map(south),
                }))
            }
            None if plain.contains("utm") && !plain.contains('=') => fail!(
                "unknown-value",
                "the grid {} is not a zone from 1 to 60 on WGS84, such as \"UTM 22N\"; there are no datum shifts",
                quoted(name)
            ),
            None => Self::new(Projection::from_spec(named_spec(name.trim())?)?),
        }
    }

    fn coded(code: &str) -> Option<Self> {
        let code: u32 = code.parse().ok()?;
        let (first, number, _, south) =
            EPSG.into_iter().find(|(first, _, count, _)| (*first..first + count).contains(&code))?;
        Some(Zone { number: number + (code - first) as u8, south }.into())
    }

    /// The grid of a survey projection.
    pub fn new(projection: Projection) -> Result<Self> {
        if projection.earth().a() == 1.0 {
            fail!("unknown-value", "the grid must be a survey projection, and not a diagram of the unit sphere");
        }
        // A zone that is spelt out is still that zone: two points tell.
        let origin = projection.origin();
        let is_zone = |zone: &Zone| {
            [origin, LonLat::new(origin.lon + 3.0, 45.0)].into_iter().all(|at| {
                projection.forward(at).zip(zone.projection().forward(at)).is_some_and(|(a, b)| a.distance(b) < 1e-3)
            })
        };
        let zone = [false, true].map(|south| Zone { south, ..Zone::of(origin) }).into_iter().find(is_zone);
        Ok(zone.map_or_else(|| Self(Kind::Other(Rc::new(projection))), Self::from))
    }

    /// The zone in which a position is given, if this is UTM.
    pub(super) fn zone_of(&self, at: LonLat) -> Option<Zone> {
        let (Kind::Utm { number, south }, usual) = (&self.0, Zone::of(at)) else { return None };
        Some(Zone { number: number.unwrap_or(usual.number), south: south.unwrap_or(usual.south) })
    }

    fn about<T>(&self, at: LonLat, work: impl Fn(&Projection) -> Option<T>) -> Option<T> {
        match &self.0 {
            Kind::Other(projection) => work(projection),
            Kind::Utm { .. } => work(&self.zone_of(at)?.projection()),
        }
    }

    /// The easting and northing of a position, if the grid reaches it.
    pub fn point(&self, at: LonLat) -> Option<Point> {
        self.about(at, |projection| projection.forward(at))
    }

    /// The degrees from true north to grid north at a position.
    pub(super) fn convergence(&self, at: LonLat) -> Option<f64> {
        self.about(at, |projection| projection.factors(at)).map(|factors| factors.convergence)
    }
}

/// Whether a datum's name is that of WGS84, or of one within a metre or two of it.
pub(super) fn is_wgs84(datum: &str) -> bool {
    const NEAR: &str = "wgs84 wgs1984 w84 epsg4326 4326 nad83 nad1983 etrs etrf euref itrf grs80 gda nzgd2000 sirgas jgd20 rgf93 sweref cgcs2000";
    let plain: String = datum.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect();
    NEAR.split(' ').any(|name| plain.starts_with(name))
}

impl From<Zone> for Grid {
    fn from(zone: Zone) -> Self {
        Self(Kind::Utm { number: Some(zone.number), south: Some(zone.south) })
    }
}

impl PartialEq for Grid {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Kind::Utm { number: a, south: b }, Kind::Utm { number: c, south: d }) => (a, b) == (c, d),
            (Kind::Other(one), Kind::Other(other)) => one.as_spec() == other.as_spec(),
            _ => false,
        }
    }
}

/// The name that gives a zone, or what is known of one, again.
fn zone_name(number: Option<u8>, south: Option<bool>) -> String {
    let side = |names: [&'static str; 2]| south.map_or("", |south| names[usize::from(south)]);
    match number {
        None => format!("UTM{}", side([" north", " south"])),
        Some(0) => format!("UPS{}", side([" north", " south"])),
        Some(number) => format!("UTM {number}{}", side(["N", " south"])),
    }
}

impl std::fmt::Debug for Grid {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.0 {
            Kind::Utm { number, south } => f.write_str(&zone_name(*number, *south)),
            Kind::Other(projection) => projection.as_spec().fmt(f),
        }
    }
}

impl serde::Serialize for Grid {
    fn serialize<S: serde::Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        match &self.0 {
            Kind::Utm { number, south } => out.serialize_str(&zone_name(*number, *south)),
            Kind::Other(projection) => projection.as_spec().serialize(out),
        }
    }
}

read_as! {
    Grid: Like => |like| match like {
        Like::Text(name) => Ok(Grid::named(&name)?),
        Like::Spec(spec) => Ok(Grid::new(spec.build(HERE)?)?),
    };
}
