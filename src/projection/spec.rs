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
                /// The ellipsoid; WGS84 by default.
                earth: EarthSpec,
            }
        }

        impl $name {
            /// Returns the parameters with those common to every survey projection replaced from a `GridSpec`.
            pub fn on(self, GridSpec { lon0, lat0, k0, x0, y0, unit, earth }: GridSpec) -> Self {
                #[allow(clippy::needless_update)]
                Self { lon0, lat0, k0, x0, y0, unit, earth, ..self }
            }

            /// The parameters that are common to every survey projection.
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
        /// The longitude of the central meridian; 0 by default.
        lon0: f64,
    }
}

parameters! {
    /// A diagram about a point.
    OriginSpec {
        /// The origin's longitude; 0 by default.
        lon0: f64,
        /// The origin's latitude; 0 by default.
        lat0: f64,
    }
}

parameters! {
    /// A diagram along a great circle.
    AxisSpec {
        /// The central longitude, if the great circle is the equator; 0 by default.
        lon0: f64,
        /// Two points on the great circle, if it is not the equator.
        through: [LonLat; 2],
    }
}

/// A diagram for the bearings of one station.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct StationSpec {
    /// The position of the station.
    pub station: LonLat,
}

grid! {
    /// What every survey projection takes.
    GridSpec {}
}

grid! {
    /// A survey projection for a long area.
    ObliqueSpec {
        /// The azimuth of the area's long axis; 0 by default.
        azimuth: f64,
        /// The elongation of the area, from 0 for a circle to 1 for a strip; 1 by default.
        elongation: f64,
    }
}

grid! {
    /// A conic projection.
    ConicSpec {
        /// The first standard parallel; `lat0` by default.
        lat1: f64,
        /// The second standard parallel; the first by default.
        lat2: f64,
    }
}

grid! {
    /// A survey projection whose central meridian follows s + t3·s³ + t4·s⁴, or with neither, the stereographic law.
    LawSpec {
        /// The coefficient of s³, in 1/m².
        t3: f64,
        /// The coefficient of s⁴, in 1/m³.
        t4: f64,
    }
}

union! {
    by kind,
    /// Names a projection. Diagrams are on the unit sphere.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    pub enum ProjectionSpec {
        /// Littrow's diagram, on which a bearing taken aboard is a ray.
        Littrow(MeridianSpec),
        /// Littrow's diagram with its origin at any latitude.
        Transverse(OriginSpec),
        /// The conformal projection of exponent 2, on which an angle is an arc.
        Exponent2(AxisSpec),
        /// Littrow's diagram, with its meridian sent to infinity.
        InvertedLittrow(MeridianSpec),
        /// Littrow's diagram, brought within a strip.
        Nomogram(MeridianSpec),
        /// Gougenheim's polyconic: the projection of exponent 2 with its equator sent to infinity.
        GougenheimPolyconic(MeridianSpec),
        /// Lecoq's diagram, on which a bearing of the station is an arc through the pole.
        Lecoq(StationSpec),
        /// Lecoq's diagram, with the pole sent to infinity.
        InvertedLecoq(StationSpec),
        /// The diagram by radial amplification, on which a bearing of the station is a ray from the origin.
        Radial(StationSpec),
        /// The radial diagram with straight meridians. A bearing of the station is a ray from the origin.
        RadialTangent(StationSpec),
        /// Another projection followed by a projective transformation.
        Projective {
            /// The projection that is applied first.
            #[serde(deserialize_with = "crate::input::spec_or_name")]
            #[cfg_attr(test, schemars(with = "crate::Projection"))]
            base: Box<ProjectionSpec>,
            /// The matrix that maps the plane of `base` to the new plane.
            matrix: Homography,
        },
        /// Mercator's projection, with northings counted from `lat0`.
        Mercator(GridSpec),
        /// The Cassini–Soldner projection: distances along the central meridian and at right angles to it.
        Cassini(GridSpec),
        /// The transverse Mercator projection, by Krüger's series.
        TransverseMercator(GridSpec),
        /// The transverse Mercator of Gauss's sphere.
        GaussSchreiber(GridSpec),
        /// The stereographic projection of Gauss's sphere.
        Stereographic(GridSpec),
        /// Laborde's projection, which is conformal and least deformed along an oblique axis.
        Laborde(ObliqueSpec),
        /// Tissot's projection of least deformation, in Courtier's form.
        Tissot(ObliqueSpec),
        /// Roussilhe's projection, which is conformal with any law for its central meridian.
        Roussilhe(LawSpec),
        /// Lambert's conformal conic projection.
        LambertConic(ConicSpec),
        /// The equidistant conic projection, whose meridians are true to scale.
        EquidistantConic(ConicSpec),
        /// Laborde's grid of Madagascar.
        Madagascar,
        /// De Vanssay's example grid for the west coast of Italy.
        ItalyWestCoast,
        /// Gore's conic projection for India.
        GoreIndia,
        /// The gnomonic projection, on which a bearing taken at a station is a ray.
        Gnomonic(OriginSpec),
    }
}

impl ProjectionSpec {
    /// Sets the scale factor of a survey projection.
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
