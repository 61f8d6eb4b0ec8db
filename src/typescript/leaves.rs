//! The schemas of the values that have a form of their own.

use crate::earth::{Earth, EarthSpec, LonLat, Time};
use crate::format::{Choices, ColumnName, Grid, Role, TimeZone};
use crate::input::{LocusOptions, Value};
use crate::math::{Homography, Point, Vector};
use crate::projection::ProjectionSpec;
use crate::{Projection, chart, locus, survey};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use std::borrow::Cow;

/// Gives each type a schema: under a name of its own, or else wherever it is used.
macro_rules! schemas {
    ($($type:ty $(as $name:literal)? => $schema:expr;)+) => {
        $(impl JsonSchema for $type {
            fn inline_schema() -> bool {
                stringify!($($name)?).is_empty()
            }

            fn schema_name() -> Cow<'static, str> {
                [$($name,)? stringify!($type)][0].into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                let schema: fn(&mut SchemaGenerator) -> Schema = $schema;
                schema(generator)
            }
        })+
    };
}

fn named(description: &str, typed: &str) -> Schema {
    json_schema!({ "description": description, "tsType": typed })
}

/// A type that is read more loosely than it is written.
fn either(generator: &SchemaGenerator, read: &str, written: &str) -> Schema {
    json_schema!({ "tsType": if generator.contract().is_deserialize() { read } else { written } })
}

schemas! {
    LonLat as "LonLat" => |_| named("Longitude and then latitude, in degrees, as in GeoJSON.", "[number, number]");
    Point as "XY" => |_| named("A point of a projection's plane: x east and y north.", "[number, number]");
    Vector as "Triple" => |_| named("Three numbers: a row of a matrix, or the homogeneous point (wx, wy, w).", "[number, number, number]");
    locus::Table as "CorrectionTable" => |_| {
        named("Rows of a direction and its correction in degrees, interpolated right round the circle.", "readonly (readonly [number, number])[]")
    };
    Time => |generator| either(generator, "Time", "string");
    Homography => |generator| either(generator, "MatrixLike", "[Triple, Triple, Triple]");
    TimeZone => |generator| either(generator, "string", "never");
    Grid => |generator| either(generator, "ProjectionLike", "string | ProjectionSpec");
    Projection => |generator| either(generator, "ProjectionLike", "ProjectionSpec");
    survey::Area => |generator| either(generator, "{ type: string } | readonly LonLat[]", "never");
    Choices => |generator| {
        let _ = (generator.subschema_for::<Role>(), generator.subschema_for::<ColumnName>());
        either(generator, "{ [role in Role]?: ColumnName | null }", "never")
    };
    Earth => SchemaGenerator::subschema_for::<EarthSpec>;
    locus::Options => SchemaGenerator::subschema_for::<LocusOptions>;
    chart::Chart => SchemaGenerator::subschema_for::<chart::ChartSpec>;
    // The only untyped values that are written are specs. They are declared as they are read.
    Value => |generator| either(generator, "never", "ProjectionSpec");
}

/// Declares what no operation names but JavaScript passes.
pub fn declare(all: &mut crate::wasm::declarations::Declarations) {
    all.input::<ProjectionSpec>();
    all.input::<crate::format::Export>();
}
