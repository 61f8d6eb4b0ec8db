//! The operations' signatures as schemas, from which the TypeScript is generated.

use schemars::{JsonSchema, SchemaGenerator};
use serde_json::Value as Json;

pub struct Operation {
    pub name: &'static str,
    pub arguments: Vec<(&'static str, Json)>,
    pub result: Json,
}

/// The shapes that have been met, as they are read and as they are written, and the operations' signatures.
pub struct Declarations {
    pub read: SchemaGenerator,
    pub written: SchemaGenerator,
    pub operations: Vec<Operation>,
}

impl Declarations {
    pub fn input<T: JsonSchema>(&mut self) -> Json {
        self.read.subschema_for::<T>().into()
    }

    pub fn operation<T: JsonSchema>(&mut self, name: &'static str, arguments: Vec<(&'static str, Json)>) {
        let result = self.written.subschema_for::<T>().into();
        self.operations.push(Operation { name, arguments, result });
    }
}
