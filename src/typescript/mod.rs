//! Generates `src/js/generated/` from the shapes and the operations, and tests that it is up to date.

mod leaves;
mod print;

use crate::wasm::declarations::{Declarations, Operation};
use schemars::generate::{SchemaGenerator, SchemaSettings};
use serde_json::Value as Json;
use std::collections::BTreeMap;

fn signature(Operation { name, arguments, result }: &Operation) -> String {
    let argument = |(name, schema): &(&str, Json)| {
        let typed = print::any(schema, true);
        format!(
            "{name}: {typed}{}",
            if *name == "options" || typed.ends_with("Options") { " | undefined" } else { "" }
        )
    };
    let arguments = arguments.iter().map(argument).collect::<Vec<_>>().join(", ");
    format!("  {name}({arguments}): {};\n", print::any(result, false))
}

/// The text of each file.
fn generate() -> [(&'static str, String); 2] {
    const HEAD: &str = "// Generated from the Rust declarations by `npm run types`.\n";
    let settings = SchemaSettings::draft2020_12();
    let (read, written) =
        (settings.clone().for_deserialize().into_generator(), settings.for_serialize().into_generator());
    let mut all = Declarations { read, written, operations: Vec::new() };
    crate::wasm::declare(&mut all);
    leaves::declare(&mut all);
    // A shape that is both read and written is declared as it is read, which allows more.
    let tagged = |generator: &SchemaGenerator, is_read: bool| {
        generator.definitions().clone().into_iter().map(move |(name, schema)| (name, (schema, is_read)))
    };
    let shapes: BTreeMap<String, (Json, bool)> =
        tagged(&all.written, false).chain(tagged(&all.read, true)).collect();
    let declared: String =
        shapes.iter().map(|(name, (schema, is_read))| print::declaration(name, schema, *is_read)).collect();
    let import = |names: Vec<&str>, from: &str, user: &str| {
        let is_used = |name: &&str| user.split(|c: char| !c.is_alphanumeric()).any(|word| word == *name);
        format!(
            "import type {{ {} }} from \"{from}\";\n",
            names.into_iter().filter(is_used).collect::<Vec<_>>().join(", ")
        )
    };
    let by_hand = |user: &str| import(vec!["MatrixLike", "ProjectionLike", "Time"], "../types/loose.js", user);
    let operations = format!(
        "\nexport interface Operations {{\n{}}}\n",
        all.operations.iter().map(signature).collect::<String>()
    );
    let generated = import(shapes.keys().map(String::as_str).collect(), "./shapes.js", &operations);
    [
        ("shapes.ts", format!("{HEAD}{}{declared}", by_hand(&declared))),
        ("operations.ts", format!("{HEAD}{}{generated}{operations}", by_hand(&operations))),
    ]
}

#[test]
fn the_generated_types_are_up_to_date() {
    for (name, wanted) in generate() {
        let path = format!("{}/src/js/generated/{name}", env!("CARGO_MANIFEST_DIR"));
        if std::env::var_os("LITTROW_WRITE_TYPES").is_some() {
            std::fs::write(&path, &wanted).unwrap();
        }
        let found = std::fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
        assert!(found == wanted, "src/js/generated/{name} is stale; run `npm run types`");
    }
}
