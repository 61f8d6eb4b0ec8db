//! What a heading says that its column holds.

use super::Role;

/// Each role, with the headings that name it once case, spaces, accents and units are dropped. Earlier ones are
/// preferred.
pub type Names = [(Role, &'static str)];

const PLACE: &Names = &[
    (
        Role::Latitude,
        "latitude lat stationlatitude stationlat stnlat beaconlat beaconlatitude breite breitengrad latitud latitudine lat1 latitude1 leftlatitude leftlat y",
    ),
    (
        Role::Longitude,
        "longitude lon long lng stationlongitude stationlon stationlong stnlon beaconlon beaconlongitude lange laenge langengrad longitud longitudine lon1 longitude1 leftlongitude leftlon x",
    ),
    (
        Role::Position,
        "position stationposition pos latlon latlong latlng latitudelongitude coordinates coords location left wkt",
    ),
];

/// Words of a heading that qualify it.
const QUALIFIERS: &str = "deg degs degree degrees decimal dd dm ddm dms wgs84 utc gmt z zulu nm nmi km m metres meters mi ft kn kt kts knots kmh kph mph ms mps h s khz mhz \
    mil mils rad radians grad gon t true mag magnetic c compass r rel relative to from n e w north south east west observed obs of the in";

/// Words that suggest a role wherever they stand in a heading. The first row that has one decides.
const KEYWORDS: &Names = &[
    (Role::Band, "band letter"),
    (Role::Zone, "zone fuseau huso gzd"),
    (Role::Datum, "datum srs crs"),
    (Role::Latitude, "latitude lat breite latitud"),
    (Role::Longitude, "longitude lon long lng lange laenge longitud"),
    (Role::Easting, "easting eastings rechtswert ostwert"),
    (Role::Northing, "northing northings hochwert nordwert"),
    (Role::Bearing, "bearing bearings brg azimuth azimut az azim peilung direction dir richtung doa aoa"),
    (Role::Longitude, "x"),
    (Role::Latitude, "y"),
    (Role::Position, "mgrs usng locator maidenhead qth gridref"),
];

/// Words that programs join to a keyword with no space: `rxlat`, `utmx`, `latmin`.
const JOINED: &str = "rx tx obs observer gps utm stn sta station buoy true est target my left right coord deg min sec d m s dd hem dir";

/// Words before `date` or `time` that leave it the observation's own. Such a heading ranks after every plain name.
const OF_THE_OBSERVATION: &str =
    "gps gnss obs observation observed fix bearing survey sample record reading local utc gmt";
const AFTER_PLAIN_NAMES: usize = 100;

/// Words that make a column something about the quantity, and not the quantity.
const ABOUT: &str = "error err sd se sigma std stdev accuracy acc uncertainty variance var cov diff difference delta offset correction residual \
    time date wind current swell wave quality confidence count number no num id type ref reference method name notes comment";

/// Words for a place from which bearings are taken, or of which.
pub const STATION_WORDS: &str = "station stn sta post site tower point waypoint wpt location loc place mark beacon";

/// Words that mark a position as the observer's.
const OBSERVER: &str = "obs observer rx receiver station stn sta buoy gps user my tower antenna";

/// Words that may stand beside a coordinate's keyword, and leave it a plain coordinate.
const OF_A_PLACE: &str = "gps gnss utm grid map geo coord coords coordinate point pos position loc location site start wgs nad left right";

/// Words that mark a position as the answer, and a bearing as worked out from it.
const ANSWER: &str =
    "true truth actual known real target tx transmitter est estimate estimated fix result animal collar source";
const DERIVED: &str = "back reverse reciprocal actual calc calculated predicted expected travel";

/// Words that mark a position as known, and so as the true position of a trial.
const TRUTH: &str = "true truth actual known real";

/// Headings of what is tracked. They tell one fix from another, if their cells differ.
const SUBJECTS: &str =
    "collar collarid collarno collarfreq individual individualid indiv indid tagid birdid trial trialid";

/// How surely a heading names a role. The surest is least.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Rank {
    /// The heading is one of the role's names, at this index among them.
    Named(usize),
    /// The heading says that the column is the observer's.
    Observers,
    /// The heading has a keyword.
    Likely,
    /// The heading has a keyword among words that are not of a place, as `minx` and `max_lat` have.
    Resembling,
    /// The heading has a keyword, but is probably the answer or derived from it. It is never taken unasked.
    Unlikely,
}

/// A heading, as its words in lower case.
#[derive(Clone, Default)]
pub struct Heading {
    pub text: String,
    pub words: Vec<String>,
    /// The heading's words, and the parts of any that join a keyword to another.
    parts: Vec<String>,
}

pub fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known.eq_ignore_ascii_case(word))
}

fn words(heading: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for c in heading.chars().take(80) {
        if c.is_ascii_uppercase() && last.is_ascii_lowercase() && !matches!((last, c), ('k', 'H')) {
            spaced.push(' ');
        }
        spaced.push(match c.to_ascii_lowercase() {
            'é' | 'è' | 'ê' | 'É' | 'È' => 'e',
            'ä' | 'á' | 'à' | 'Ä' => 'a',
            'ó' | 'ö' | 'Ó' => 'o',
            c if c.is_ascii_digit() || (c.is_alphabetic() && c != 'º') => c,
            _ => ' ',
        });
        last = c;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// A word as the keyword and the word that are joined in it, or else as itself, less any number at its end.
fn parted(word: &str) -> Vec<&str> {
    let word = word.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_key = |part: &str| KEYWORDS.iter().any(|(_, keys)| is_among(part, keys)) || ["e", "n"].contains(&part);
    let is_joined = |key: &str, other: &str| key.len() + other.len() > 3 && is_among(other, JOINED) && is_key(key);
    let mut halves = (1..word.len()).filter_map(|place| word.split_at_checked(place));
    let found = halves.find(|(a, b)| is_joined(a, b) || (is_joined(b, a) && a.len() > 1)).filter(|_| !is_key(word));
    found.map_or(vec![word], |(a, b)| vec![a, b])
}

impl Heading {
    pub fn new(text: &str) -> Self {
        let words = words(text);
        let parts = words
            .iter()
            .flat_map(|word| parted(word).into_iter().chain([word.as_str()]))
            .map(str::to_owned)
            .collect();
        Self { text: text.to_owned(), words, parts }
    }

    /// Whether the heading has any of these words, alone or joined to a keyword.
    pub fn has(&self, list: &str) -> bool {
        self.parts.iter().any(|part| is_among(part, list))
    }

    /// Whether the heading is one of these, once its spaces are dropped.
    pub fn is(&self, list: &str) -> bool {
        is_among(&self.words.concat(), list)
    }

    /// The role that has this heading among its names.
    pub fn named(&self, names: &Names) -> Option<(Role, Rank)> {
        let find = |name: String| {
            let rank = |(role, names): &(Role, &str)| {
                names.split(' ').position(|known| known == name).map(|place| (*role, Rank::Named(place)))
            };
            PLACE.iter().chain(names).find_map(rank)
        };
        let stem = self.words.iter().filter(|word| !is_among(word, QUALIFIERS)).map(String::as_str);
        let time = || self.is_zoned_time().then(|| find("time".to_owned())).flatten();
        let stem: String = stem.collect();
        let prefixed = || {
            let rest = OF_THE_OBSERVATION.split(' ').find_map(|word| {
                stem.strip_prefix(word).filter(|rest| is_among(rest, "date time datetime timestamp"))
            })?;
            Some((find(rest.to_owned())?.0, Rank::Named(AFTER_PLAIN_NAMES)))
        };
        find(self.words.concat()).or_else(|| find(stem.clone())).or_else(time).or_else(prefixed)
    }

    /// Whether the heading is a time with its zone, as `Time (local)`, `Time (MDT)` and `Time (GMT-6)` are.
    fn is_zoned_time(&self) -> bool {
        let is_zone = |word: &String| {
            let is_short = (3..=4).contains(&word.len()) && (word.ends_with("st") || word.ends_with("dt"));
            is_short
                || is_among(word, "time local lt utc gmt cet eet wet")
                || (self.has("utc gmt") && word.parse::<u16>().is_ok())
        };
        self.has("time") && !self.has("last best test dist rest lost post") && self.words.iter().all(is_zone)
    }

    /// Whether the heading says that its times are UTC, with no offset.
    pub fn is_utc(&self) -> bool {
        let is_offset =
            |pair: &[String]| is_among(&pair[0], "utc gmt") && pair[1].parse::<u16>().is_ok_and(|hours| hours > 0);
        (self.has("utc gmt z zulu ut ut1") || self.is("utctime gmttime")) && !self.words.windows(2).any(is_offset)
    }

    /// Whether the heading names a datum that lies far from WGS84.
    pub fn names_old_datum(&self) -> bool {
        let whole = self.words.concat();
        "nad27 nad1927 ed50 osgb36 agd66 agd84 nzgd49 sad69 arc1960".split(' ').any(|datum| whole.contains(datum))
    }

    /// The role that the heading suggests, though it is not one of that role's names.
    pub fn suggested(&self) -> Option<(Role, Rank)> {
        if self.has("range distance dist") && self.has("sigma sd error err accuracy uncertainty") {
            return Some((Role::DistanceSigma, Rank::Likely));
        }
        if self.is(SUBJECTS) {
            return Some((Role::Group, Rank::Likely));
        }
        let on_grid = |list: &str| self.has(list) && (self.words.len() == 1 || self.has("utm grid m"));
        let role = match KEYWORDS.iter().find(|(_, keys)| self.has(keys)) {
            Some((Role::Latitude, _)) if self.has("lon long lng longitude") => Role::Position,
            Some((role, _)) => *role,
            None if on_grid("e east") => Role::Easting,
            None if on_grid("n north") => Role::Northing,
            None if self.is_truth() && self.has("position pos location coordinates coords utm") => Role::Position,
            None if self.is("utm utms gridref gridreference gridsquare") => {
                return Some((Role::Position, Rank::Likely));
            }
            None => return None,
        };
        let role = match role {
            Role::Easting if self.has("right easting2") => Role::RightEasting,
            Role::Northing if self.has("right northing2") => Role::RightNorthing,
            Role::Latitude if self.has("right lat2 latitude2") => Role::RightLatitude,
            Role::Longitude if self.has("right lon2 longitude2") => Role::RightLongitude,
            role => role,
        };
        let rank = match role {
            Role::Zone | Role::Band | Role::Datum if !self.has("time") => Rank::Likely,
            _ if self.has(ABOUT) => return None,
            Role::Bearing if self.has(DERIVED) => Rank::Unlikely,
            Role::Bearing if self.has("direction dir") => Rank::Likely,
            Role::Bearing => Rank::Observers,
            _ if self.has(ANSWER) => Rank::Unlikely,
            _ if self.has(OBSERVER) => Rank::Observers,
            Role::Latitude | Role::Longitude if !self.is_of_a_place() => Rank::Resembling,
            _ => Rank::Likely,
        };
        Some((role, rank))
    }

    fn is_of_a_place(&self) -> bool {
        let is_known = |part: &str| {
            let lists = KEYWORDS.iter().map(|(_, keys)| *keys).chain([OF_A_PLACE, QUALIFIERS, "d"]);
            part.is_empty() || lists.into_iter().any(|list| is_among(part, list))
        };
        self.words.iter().flat_map(|word| parted(word)).all(is_known)
    }

    /// Whether the heading says that its position is the known one of a trial.
    pub fn is_truth(&self) -> bool {
        self.has(TRUTH)
    }

    /// Whether the heading is an x or a y, which may be degrees or metres.
    pub fn is_plain_axis(&self) -> bool {
        self.has("x y") && !self.has("lat latitude lon long lng longitude deg degrees dd wgs84")
    }

    /// 1 if the heading says that its column holds minutes, and 2 if seconds. A heading that also says degrees means
    /// the whole angle.
    pub fn sexagesimal_place(&self) -> Option<usize> {
        let begins =
            |starts: &[&str]| self.words.iter().any(|word| starts.iter().any(|start| word.starts_with(start)));
        if self.has("deg degs degree degrees") || self.text.contains('°') {
            None
        } else if self.has("sec secs")
            || begins(&["second", "sekund", "segund"])
            || self.text.contains(['"', '″'])
            || self.text.contains("''")
        {
            Some(2)
        } else {
            (self.has("min mins")
                || begins(&["minut"])
                || self.text.trim_end_matches([')', ']']).ends_with(['\'', '′', '’']))
            .then_some(1)
        }
    }

    /// Whether the heading is blank, or what a program calls a column that had no heading.
    pub fn is_blank(&self) -> bool {
        self.words.iter().all(|word| word == "unnamed" || word.parse::<u32>().is_ok())
            && self.sexagesimal_place().is_none()
    }
}
