//! A projection from its spec, its PROJ string or its name.

use super::Value;
use super::fault::{HERE, refused};
use super::leaves::read_as;
use crate::Projection;
use crate::projection::ProjectionSpec;
use crate::v2::Result;
use serde::{Deserialize, Deserializer};

#[derive(Deserialize)]
#[serde(rename = "an object with \"kind\"")]
pub enum Like {
    #[serde(rename = "string")]
    Text(String),
    #[serde(rename = "object")]
    Spec(ProjectionSpec),
}

/// The spec of a PROJ string, or of the name of a kind or a preset.
pub fn named_spec(text: &str) -> Result<ProjectionSpec> {
    if text.contains('=') {
        Ok(ProjectionSpec::from_proj(text)?)
    } else {
        crate::v2::read("spec", &Value::map([("kind", text.into())]))
    }
}

pub fn spec_or_name<'de, D: Deserializer<'de>>(source: D) -> std::result::Result<Box<ProjectionSpec>, D::Error> {
    match Like::deserialize(source)? {
        Like::Text(text) => named_spec(&text).map(Box::new).map_err(refused),
        Like::Spec(spec) => Ok(Box::new(spec)),
    }
}

read_as! {
    Projection: Like => |like| match like {
        Like::Text(text) => Ok(Projection::from_spec(named_spec(&text)?)?),
        Like::Spec(spec) => Ok(spec.build(HERE)?),
    };
}
