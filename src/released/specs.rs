//! Specs as untyped values.

use crate::input::{Value, read};
use crate::projection::ProjectionSpec;
use crate::{Earth, Projection, Result};
use serde::{Deserialize, Serialize};

fn plain(typed: &impl Serialize) -> Value {
    let mut value = serde_json::to_value(typed).and_then(Value::deserialize).unwrap_or_default();
    if let Value::Map(entries) = &mut value {
        let kind = entries.iter().position(|(key, _)| key == "kind").map_or(0, |place| place + 1);
        entries[..kind].rotate_right(kind.min(1));
    }
    value
}

impl From<&ProjectionSpec> for Value {
    fn from(spec: &ProjectionSpec) -> Self {
        plain(spec)
    }
}

impl TryFrom<&Value> for ProjectionSpec {
    type Error = crate::Error;

    fn try_from(value: &Value) -> Result<Self> {
        read("spec", value)
    }
}

impl From<&Earth> for Value {
    fn from(earth: &Earth) -> Self {
        plain(&crate::earth::EarthSpec::from(earth))
    }
}

impl Projection {
    /// The projection that a spec or a PROJ string names.
    #[deprecated(note = "use from_spec, or input::read")]
    pub fn new(spec: &Value) -> Result<Self> {
        read("spec", spec)
    }

    /// The projection of this kind with these parameters, on WGS84 if it takes an ellipsoid.
    #[deprecated(note = "use from_spec")]
    pub fn of(kind: &str, parameters: &[(&str, f64)]) -> Result<Self> {
        let parameters = parameters.iter().map(|(name, value)| (*name, Value::Number(*value)));
        Self::new(&Value::map(parameters.chain([("kind", kind.into())])))
    }

    /// The spec that names this projection.
    #[deprecated(note = "use as_spec")]
    pub fn spec(&self) -> &Value {
        self.plain_spec.get_or_init(|| self.as_spec().into())
    }
}

/// A blank sheet as SVG, from untyped options.
#[cfg(feature = "full")]
#[deprecated(note = "use blank_sheet")]
pub fn plotting_sheet(projection: &Projection, options: &super::Field) -> Result<String> {
    crate::chart::blank_sheet(projection, &read(&options.path(), options.value)?)
}
