//! Ellipsoids by name, and as a spec gives them.

macro_rules! named {
    ($($variant:ident $name:literal $figure:expr,)+) => {
        /// An ellipsoid that has a name: PROJ's, but for the sphere of the earth's mean radius.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[non_exhaustive]
        #[allow(missing_docs)]
        pub enum EarthName {
            $(#[serde(rename = $name)] $variant,)+
        }

        /// Each with its name, its equatorial radius and its reciprocal flattening.
        pub(super) const NAMED: &[(EarthName, &str, (f64, f64))] = &[$((EarthName::$variant, $name, $figure)),+];
    };
}

named! {
    Wgs84 "WGS84" (6_378_137.0, 298.257_223_563),
    Grs80 "GRS80" (6_378_137.0, 298.257_222_101),
    International "intl" (6_378_388.0, 297.0),
    Sphere "sphere" (6_371_008.8, 0.0),
    Wgs72 "WGS72" (6_378_135.0, 298.26),
    Airy "airy" (6_377_563.396, 299.324_964_6),
    Bessel "bessel" (6_377_397.155, 299.152_812_8),
    Clarke1866 "clrk66" (6_378_206.4, 6_378_206.4 / (6_378_206.4 - 6_356_583.8)),
    Clarke1880 "clrk80" (6_378_249.145, 293.466_3),
    Clarke1880Ign "clrk80ign" (6_378_249.2, 293.466_021_293_626_9),
    Everest1830 "evrst30" (6_377_276.345, 300.801_7),
    Krassovsky "krass" (6_378_245.0, 298.3),
}

union! {
    by type "a name such as \"WGS84\", or { a, rf }",
    /// An ellipsoid, by its name or by its size and shape.
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[cfg_attr(test, schemars(rename = "Earth"))]
    #[non_exhaustive]
    pub enum EarthSpec {
        /// By name.
        #[serde(rename(deserialize = "string"))]
        Named(EarthName),
        /// By size and shape.
        #[serde(rename(deserialize = "object"))]
        Figure {
            /// The equatorial radius.
            a: f64,
            /// The reciprocal flattening; absent or 0 for a sphere.
            #[serde(skip_serializing_if = "Option::is_none")]
            rf: Option<f64>,
        },
    }
}
