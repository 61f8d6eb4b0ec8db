//! PROJ's names for ellipsoids, prime meridians and units.

/// The ellipsoids that [`Earth::named`](crate::Earth::named) lacks, and PROJ's own sphere: each with its equatorial
/// radius and reciprocal flattening.
pub const ELLIPSOIDS: &[(&str, (f64, f64))] = &[
    ("MERIT", (6_378_137.0, 298.257)),
    ("SGS85", (6_378_136.0, 298.257)),
    ("IAU76", (6_378_140.0, 298.257)),
    ("APL4.9", (6_378_137.0, 298.25)),
    ("NWL9D", (6_378_145.0, 298.25)),
    ("mod_airy", (6_377_340.189, rf(6_377_340.189, 6_356_034.446))),
    ("andrae", (6_377_104.43, 300.0)),
    ("danish", (6_377_019.256_3, 300.0)),
    ("aust_SA", (6_378_160.0, 298.25)),
    ("GRS67", (6_378_160.0, 298.247167427)),
    ("GSK2011", (6_378_136.5, 298.2564151)),
    ("bess_nam", (6_377_483.865, 299.1528128)),
    ("CPM", (6_375_738.7, 334.29)),
    ("delmbr", (6_376_428.0, 311.5)),
    ("engelis", (6_378_136.05, 298.2566)),
    ("evrst48", (6_377_304.063, 300.8017)),
    ("evrst56", (6_377_301.243, 300.8017)),
    ("evrst69", (6_377_295.664, 300.8017)),
    ("evrstSS", (6_377_298.556, 300.8017)),
    ("fschr60", (6_378_166.0, 298.3)),
    ("fschr60m", (6_378_155.0, 298.3)),
    ("fschr68", (6_378_150.0, 298.3)),
    ("helmert", (6_378_200.0, 298.3)),
    ("hough", (6_378_270.0, 297.0)),
    ("kaula", (6_378_163.0, 298.24)),
    ("lerch", (6_378_139.0, 298.257)),
    ("mprts", (6_397_300.0, 191.0)),
    ("new_intl", (6_378_157.5, rf(6_378_157.5, 6_356_772.2))),
    ("plessis", (6_376_523.0, rf(6_376_523.0, 6_355_863.0))),
    ("PZ90", (6_378_136.0, 298.25784)),
    ("SEasia", (6_378_155.0, rf(6_378_155.0, 6_356_773.320_5))),
    ("walbeck", (6_376_896.0, rf(6_376_896.0, 6_355_834.846_7))),
    ("WGS60", (6_378_165.0, 298.3)),
    ("WGS66", (6_378_145.0, 298.25)),
    ("sphere", (6_370_997.0, 0.0)),
];

const fn rf(a: f64, b: f64) -> f64 {
    a / (a - b)
}

const fn east(degrees: f64, minutes: f64, seconds: f64) -> f64 {
    degrees + minutes / 60.0 + seconds / 3600.0
}

/// The longitude of the Paris meridian.
pub const PARIS: f64 = east(2.0, 20.0, 14.025);

pub const MERIDIANS: &[(&str, f64)] = &[
    ("greenwich", 0.0),
    ("lisbon", -east(9.0, 7.0, 54.862)),
    ("paris", PARIS),
    ("bogota", -east(74.0, 4.0, 51.3)),
    ("madrid", -east(3.0, 41.0, 16.58)),
    ("rome", east(12.0, 27.0, 8.4)),
    ("bern", east(7.0, 26.0, 22.5)),
    ("jakarta", east(106.0, 48.0, 27.79)),
    ("ferro", -east(17.0, 40.0, 0.0)),
    ("brussels", east(4.0, 22.0, 4.71)),
    ("stockholm", east(18.0, 3.0, 29.8)),
    ("athens", east(23.0, 42.0, 58.815)),
    ("oslo", east(10.0, 43.0, 22.5)),
    ("copenhagen", east(12.0, 34.0, 40.35)),
];

const SURVEY_FOOT: f64 = 1200.0 / 3937.0;

/// Each unit in metres.
pub const UNITS: &[(&str, f64)] = &[
    ("m", 1.0),
    ("km", 1e3),
    ("dm", 0.1),
    ("cm", 0.01),
    ("mm", 1e-3),
    ("kmi", 1852.0),
    ("in", 0.0254),
    ("ft", 0.3048),
    ("yd", 0.9144),
    ("mi", 1609.344),
    ("fath", 1.8288),
    ("ch", 20.1168),
    ("link", 0.201_168),
    ("us-in", SURVEY_FOOT / 12.0),
    ("us-ft", SURVEY_FOOT),
    ("us-yd", SURVEY_FOOT * 3.0),
    ("us-ch", SURVEY_FOOT * 66.0),
    ("us-mi", SURVEY_FOOT * 5280.0),
    ("ind-yd", 0.914_395_23),
    ("ind-ft", 0.304_798_41),
    ("ind-ch", 20.116_695_06),
];

/// What a name stands for. PROJ's names that are spelt alike mean different things, so none is suggested.
pub fn find<T: Copy>(names: &[(&str, T)], name: &str) -> Option<T> {
    names.iter().find(|(known, _)| *known == name).map(|(_, meaning)| *meaning)
}
