//! The spec that names a projection, and the list of kinds.

use crate::earth::{EarthSpec, LonLat};
use crate::math::Homography;
use serde::{Deserialize, Serialize};

/// A set of parameters, each of which may be left to its default or set by the method of its name.
macro_rules! parameters {
    ($(#[$doc:meta])+ $name:ident { $($(#[$field_doc:meta])+ $field:ident: $type:ty,)* }) => {
        $(#[$doc])+
        #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$field_doc])+ #[serde(skip_serializing_if = "Option::is_none")] pub $field: Option<$type>,)*
        }

        impl $name {
            $($(#[$field_doc])+ pub fn $field(self, $field: $type) -> Self {
                Self { $field: Some($field), ..self }
            })*
        }
    };
}

/// The parameters of every survey projection, with some more.
macro_rules! grid {
    ($(#[$doc:meta])+ $name:ident { $($more:tt)* }) => {
        parameters! {
            $(#[$doc])+ $name {
                /// The origin's longitude; 0 by default.
                lon0: f64,
                /// The origin's latitude; 0 by default.
                lat0: f64,
                $($more)*
                /// The scale at the origin; 1 by default.
                k0: f64,
                /// The false easting, in metres.
                x0: f64,
                /// The false northing, in metres.
                y0: f64,
                /// The metres in one unit of x and y; 1 by default.
                unit: f64,
                /// WGS84 by default.
                earth: EarthSpec,
            }
        }

        impl $name {
            /// These parameters, with those that every survey projection takes set as in `grid`.
            pub fn on(self, GridSpec { lon0, lat0, k0, x0, y0, unit, earth }: GridSpec) -> Self {
                #[allow(clippy::needless_update)]
                Self { lon0, lat0, k0, x0, y0, unit, earth, ..self }
            }

            /// Those that every survey projection takes.
            pub fn grid(self) -> GridSpec {
                let Self { lon0, lat0, k0, x0, y0, unit, earth, .. } = self;
                GridSpec { lon0, lat0, k0, x0, y0, unit, earth }
            }
        }
    };
}

parameters! {
    /// A diagram about a meridian.
    MeridianSpec {
        /// That meridian; 0 by default.
        lon0: f64,
    }
}

parameters! {
    /// A diagram about a point.
    OriginSpec {
        /// Its longitude; 0 by default.
        lon0: f64,
        /// Its latitude; 0 by default.
        lat0: f64,
    }
}

parameters! {
    /// A diagram along a great circle.
    AxisSpec {
        /// The middle, if that circle is the equator; 0 by default.
        lon0: f64,
        /// Two points of any other.
        through: [LonLat; 2],
    }
}

/// A diagram for the bearings of one station.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct StationSpec {
    /// That station.
    pub station: LonLat,
}

grid! {
    /// What every survey projection takes.
    GridSpec {}
}

grid! {
    /// A survey projection for a long area.
    ObliqueSpec {
        /// The direction of its length; 0 by default.
        azimuth: f64,
        /// From 0 for a circle to 1, the default, for a strip.
        elongation: f64,
    }
}

grid! {
    /// A conic projection.
    ConicSpec {
        /// The first true parallel; `lat0` by default.
        lat1: f64,
        /// The second; the first by default.
        lat2: f64,
    }
}

grid! {
    /// A survey projection whose central meridian follows s + t3·s³ + t4·s⁴, or with neither, the stereographic law.
    LawSpec {
        /// In 1/m².
        t3: f64,
        /// In 1/m³.
        t4: f64,
    }
}

union! {
    by kind,
    /// Names a projection. Diagrams are on the unit sphere.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    pub enum ProjectionSpec {
        /// On which a bearing taken aboard is a ray.
        Littrow(MeridianSpec),
        /// Littrow's with its origin at any latitude.
        Transverse(OriginSpec),
        /// On which an angle is an arc.
        Exponent2(AxisSpec),
        /// Littrow's, with its meridian sent to infinity.
        InvertedLittrow(MeridianSpec),
        /// Littrow's, brought within a strip.
        Nomogram(MeridianSpec),
        /// That of exponent 2, with its equator sent to infinity.
        GougenheimPolyconic(MeridianSpec),
        /// On which a bearing of the station is an arc through the pole.
        Lecoq(StationSpec),
        /// Lecoq's, with the pole sent to infinity.
        InvertedLecoq(StationSpec),
        /// On which a bearing of the station is a ray from the origin.
        Radial(StationSpec),
        /// The same, with straight meridians.
        RadialTangent(StationSpec),
        /// Another projection followed by a projective transformation.
        Projective {
            /// That projection.
            #[serde(deserialize_with = "crate::input::spec_or_name")]
            #[cfg_attr(test, schemars(with = "crate::Projection"))]
            base: Box<ProjectionSpec>,
            /// It maps the base's plane to the new one.
            matrix: Homography,
        },
        /// With northings from `lat0`.
        Mercator(GridSpec),
        /// Distances along the meridian and square to it.
        Cassini(GridSpec),
        /// Krüger's.
        TransverseMercator(GridSpec),
        /// The transverse Mercator of Gauss's sphere.
        GaussSchreiber(GridSpec),
        /// Of Gauss's sphere.
        Stereographic(GridSpec),
        /// Conformal, and least deformed along an oblique axis.
        Laborde(ObliqueSpec),
        /// Tissot's projection of least deformation, in Courtier's form.
        Tissot(ObliqueSpec),
        /// Conformal, with any law for its central meridian.
        Roussilhe(LawSpec),
        /// Conformal.
        LambertConic(ConicSpec),
        /// With true meridians.
        EquidistantConic(ConicSpec),
        /// Laborde's own grid.
        Madagascar,
        /// De Vanssay's example.
        ItalyWestCoast,
        /// Gore's conic.
        GoreIndia,
        /// On which a bearing taken at a station is a ray.
        Gnomonic(OriginSpec),
    }
}

impl ProjectionSpec {
    /// The same survey projection at another scale.
    #[cfg(feature = "full")]
    pub(crate) fn set_k0(&mut self, k0: f64) {
        let grid = self.grid().unwrap_or_default().k0(k0);
        match self {
            Self::Laborde(own) | Self::Tissot(own) => *own = own.on(grid),
            Self::Roussilhe(own) => *own = own.on(grid),
            Self::LambertConic(own) | Self::EquidistantConic(own) => *own = own.on(grid),
            Self::Mercator(own)
            | Self::Cassini(own)
            | Self::TransverseMercator(own)
            | Self::GaussSchreiber(own)
            | Self::Stereographic(own) => *own = grid,
            _ => {}
        }
    }

    /// The parameters that every survey projection takes, if it is one and not a preset.
    pub fn grid(&self) -> Option<GridSpec> {
        match self {
            Self::Laborde(own) | Self::Tissot(own) => Some(own.grid()),
            Self::Roussilhe(own) => Some(own.grid()),
            Self::LambertConic(own) | Self::EquidistantConic(own) => Some(own.grid()),
            Self::Mercator(own)
            | Self::Cassini(own)
            | Self::TransverseMercator(own)
            | Self::GaussSchreiber(own)
            | Self::Stereographic(own) => Some(*own),
            _ => None,
        }
    }
}
