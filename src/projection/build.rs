//! From a spec to its projection.

use super::formula::{Formula, Mapping};
use super::spec::{AxisSpec, ConicSpec, GridSpec, MeridianSpec, ObliqueSpec, ProjectionSpec, StationSpec};
use super::survey::{Cubic, Grid, presets};
use super::{Projection, diagram, survey};
use crate::Result;
use crate::earth::{Earth, LonLat};
use crate::error::within;
use crate::math::{Point, angle};

impl Projection {
    /// The projection that a spec names.
    pub fn from_spec(spec: ProjectionSpec) -> Result<Self> {
        spec.build("spec")
    }
}

/// Builds one projection, whose spec is called `name` in messages.
struct Builder<'a> {
    name: &'a str,
    spec: &'a ProjectionSpec,
}

impl ProjectionSpec {
    pub(crate) fn build(&self, name: &str) -> Result<Projection> {
        let with = Builder { name, spec: self };
        match *self {
            Self::Littrow(own) => with.meridian(own, Box::new(diagram::Littrow)),
            Self::InvertedLittrow(own) => with.meridian(own, Box::new(diagram::InvertedLittrow)),
            Self::Nomogram(own) => with.meridian(own, Box::new(diagram::Nomogram)),
            Self::GougenheimPolyconic(own) => with.meridian(own, Box::new(diagram::Polyconic)),
            Self::Transverse(own) => {
                let origin = with.origin(own.lon0, own.lat0)?;
                with.diagram(origin, Box::new(diagram::Exponent2::transverse(origin.lat)))
            }
            Self::Gnomonic(own) => {
                let origin = with.origin(own.lon0, own.lat0)?;
                with.diagram(origin, Box::new(diagram::Gnomonic::new(origin.lat)))
            }
            Self::Exponent2(own) => with.exponent2(own),
            Self::Lecoq(own) => with.station(own, &|lat| Box::new(diagram::Lecoq::new(lat, false))),
            Self::InvertedLecoq(own) => with.station(own, &|lat| Box::new(diagram::Lecoq::new(lat, true))),
            Self::Radial(own) => with.station(own, &|lat| Box::new(diagram::Radial::new(lat, false))),
            Self::RadialTangent(own) => with.station(own, &|lat| Box::new(diagram::Radial::new(lat, true))),
            Self::Projective { ref base, matrix } => Ok(base.build(&format!("{name}.base"))?.transformed(matrix)),
            Self::Mercator(_) => with.survey(&|grid| boxed(survey::Mercator::new(grid)?)),
            Self::Cassini(_) => with.survey(&|grid| boxed(survey::Cassini::new(grid))),
            Self::TransverseMercator(_) => with.survey(&|grid| boxed(survey::TransverseMercator::new(grid))),
            Self::GaussSchreiber(_) => with.survey(&|grid| boxed(survey::Laborde::new(grid, None))),
            Self::Stereographic(_) => with.survey(&|grid| boxed(survey::Stereographic::new(grid))),
            Self::Laborde(own) => with.survey(&|grid| boxed(survey::Laborde::new(grid, Some(with.cubic(own)?)))),
            Self::Tissot(own) => with.survey(&|grid| boxed(survey::TissotCourtier::new(grid, with.cubic(own)?))),
            Self::Roussilhe(own) => with.survey(&|grid| boxed(survey::Roussilhe::new(grid, own.t3, own.t4)?)),
            Self::LambertConic(own) => {
                with.survey(&|grid| boxed(survey::LambertConic::new(grid, with.parallels(own, grid)?)?))
            }
            Self::EquidistantConic(own) => {
                with.survey(&|grid| boxed(survey::EquidistantConic::new(grid, with.parallels(own, grid)?)))
            }
            Self::Madagascar => presets::madagascar().build(name),
            Self::ItalyWestCoast => presets::italy_west_coast().build(name),
            Self::GoreIndia => presets::gore_india().build(name),
        }
    }
}

fn boxed(formula: impl Formula) -> Result<Box<dyn Mapping>> {
    Ok(Box::new(formula))
}

impl Builder<'_> {
    /// A parameter from `low` to `high`, or `usual` where it is absent.
    #[inline(never)]
    fn parameter(&self, key: &str, given: Option<f64>, usual: f64, [low, high]: [f64; 2]) -> Result<f64> {
        Ok(within(key, given.unwrap_or(usual), low, high).map_err(|error| error.within(self.name))?)
    }

    fn origin(&self, lon0: Option<f64>, lat0: Option<f64>) -> Result<LonLat> {
        let lon = self.parameter("lon0", lon0, 0.0, [-720.0, 720.0])?;
        Ok(LonLat::new(angle::signed(lon), self.parameter("lat0", lat0, 0.0, [-90.0, 90.0])?))
    }

    #[inline(never)]
    fn assemble(&self, formula: Box<dyn Mapping>, earth: Earth, origin: LonLat) -> Projection {
        let (spec, plain_spec) = (self.spec.clone(), Default::default());
        Projection {
            formula,
            earth,
            origin,
            unit: 1.0,
            scale: 1.0,
            offset: Point::default(),
            transform: None,
            spec,
            plain_spec,
        }
    }

    fn diagram(&self, origin: LonLat, formula: Box<dyn Mapping>) -> Result<Projection> {
        Ok(self.assemble(formula, Earth::new(1.0, 0.0)?, origin))
    }

    fn meridian(&self, own: MeridianSpec, formula: Box<dyn Mapping>) -> Result<Projection> {
        self.diagram(self.origin(own.lon0, None)?, formula)
    }

    fn exponent2(&self, AxisSpec { lon0, through }: AxisSpec) -> Result<Projection> {
        let (origin, formula) = match (lon0, through) {
            (_, None) => (self.origin(lon0, None)?, diagram::Exponent2::direct()),
            (None, Some([a, b])) => {
                diagram::Exponent2::through([a.validated("through")?, b.validated("through")?])?
            }
            _ => fail!("conflicting-fields", "{} takes lon0 or through, not both", self.name),
        };
        self.diagram(origin, Box::new(formula))
    }

    fn station(
        &self,
        StationSpec { station }: StationSpec,
        formula: &dyn Fn(f64) -> Box<dyn Mapping>,
    ) -> Result<Projection> {
        if station.validated("station")?.lat.abs() == 90.0 {
            fail!("no-locus", "{}.station is a pole, and a bearing of a pole has no locus", self.name);
        }
        self.diagram(station.wrapped(), formula(station.wrapped().lat))
    }

    fn survey(&self, formula: &dyn Fn(&Grid) -> Result<Box<dyn Mapping>>) -> Result<Projection> {
        const FINITE: [f64; 2] = [f64::MIN, f64::MAX];
        let GridSpec { lon0, lat0, k0, x0, y0, unit, earth } = self.spec.grid().unwrap_or_default();
        let origin = self.origin(lon0, lat0)?;
        let grid =
            Grid { earth: earth.map_or_else(|| Ok(Earth::default()), |earth| earth.earth())?, lat0: origin.lat };
        let unit = self.parameter("unit", unit, 1.0, [1e-6, 1e6])?;
        Ok(Projection {
            unit,
            scale: self.parameter("k0", k0, 1.0, [1e-12, 1e12])? / unit,
            offset: Point::new(
                self.parameter("x0", x0, 0.0, FINITE)? / unit,
                self.parameter("y0", y0, 0.0, FINITE)? / unit,
            ),
            ..self.assemble(formula(&grid)?, grid.earth, origin)
        })
    }

    fn cubic(&self, own: ObliqueSpec) -> Result<Cubic> {
        let azimuth = self.parameter("azimuth", own.azimuth, 0.0, [-360.0, 360.0])?;
        Ok(Cubic::limiting(azimuth, self.parameter("elongation", own.elongation, 1.0, [0.0, 1.0])?))
    }

    fn parallels(&self, own: ConicSpec, grid: &Grid) -> Result<[f64; 2]> {
        let lat1 = self.parameter("lat1", own.lat1, grid.lat0, [-90.0, 90.0])?;
        let lat2 = self.parameter("lat2", own.lat2, lat1, [-90.0, 90.0])?;
        if (lat1 + lat2).abs() < 1e-6 {
            fail!(
                "degenerate-cone",
                "lat1 and lat2 are equal and opposite, which makes a cylinder and not a cone; use mercator"
            );
        }
        if lat1.abs() == 90.0 || lat2.abs() == 90.0 {
            fail!("degenerate-cone", "a standard parallel cannot be a pole; use stereographic");
        }
        Ok([lat1, lat2])
    }
}
