//! JSON Schema, as schemars writes it, in TypeScript. In what is read, a null is an absence and an array is read-only.

use serde_json::Value as Json;

/// The property that holds a shape whose fields are in the same object.
const WITHIN: &str = "..";

fn comment(schema: &Json, indent: &str) -> String {
    let Some(text) = schema["description"].as_str() else { return String::new() };
    // Rust's links and its examples mean nothing here.
    let text = text.split("\n\n```").next().unwrap_or_default().replace("[`", "`").replace("`]", "`");
    format!("{indent}/** {} */\n", text.split_whitespace().collect::<Vec<_>>().join(" "))
}

fn choices(schema: &Json) -> Option<&Vec<Json>> {
    schema["oneOf"].as_array().or(schema["anyOf"].as_array())
}

fn fields(schema: &Json, is_read: bool) -> Vec<(String, String)> {
    let field = |(name, own): (&String, &Json)| {
        let is_required = schema["required"].as_array().is_some_and(|names| names.contains(&name.as_str().into()));
        let typed = any(own, is_read);
        let typed =
            if is_required { format!(": {typed}") } else { format!("?: {}", typed.trim_end_matches(" | null")) };
        (comment(own, "  "), format!("{name}{typed};"))
    };
    schema["properties"].as_object().into_iter().flatten().filter(|(name, _)| *name != WITHIN).map(field).collect()
}

fn body(schema: &Json, is_read: bool) -> String {
    format!(
        "{{\n{}}}",
        fields(schema, is_read).iter().map(|(comment, field)| format!("{comment}  {field}\n")).collect::<String>()
    )
}

fn bracketed(typed: String) -> String {
    if typed.contains('|') || typed.starts_with("readonly") { format!("({typed})") } else { typed }
}

fn of_type(name: &str, schema: &Json, is_read: bool) -> String {
    match name {
        "integer" => "number".to_owned(),
        "array" => match (any(&schema["items"], is_read), schema["maxItems"].as_u64()) {
            (item, Some(count)) => format!("[{}]", vec![item; count as usize].join(", ")),
            (item, None) => format!("{}{}[]", if is_read { "readonly " } else { "" }, bracketed(item)),
        },
        "object" => format!(
            "{{ {} }}",
            fields(schema, is_read).into_iter().map(|(_, field)| field).collect::<Vec<_>>().join(" ")
        ),
        name => name.to_owned(),
    }
}

/// Any type, on one line.
pub fn any(schema: &Json, is_read: bool) -> String {
    let union = |parts: Vec<String>| parts.join(" | ");
    if let Some(typed) = schema["tsType"].as_str() {
        return typed.to_owned();
    }
    if let Some(values) = schema["enum"].as_array().cloned().or(schema.get("const").map(|only| vec![only.clone()]))
    {
        return union(values.iter().map(Json::to_string).collect());
    }
    let types = schema["type"].as_array().cloned().or(schema.get("type").map(|only| vec![only.clone()]));
    let parts = [
        types.map(|types| {
            union(types.iter().filter_map(Json::as_str).map(|name| of_type(name, schema, is_read)).collect())
        }),
        schema["$ref"].as_str().and_then(|path| path.rsplit('/').next()).map(str::to_owned),
        choices(schema).map(|choices| union(choices.iter().map(|choice| any(choice, is_read)).collect())),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" & ")
}

/// A named type, with its comments.
pub fn declaration(name: &str, schema: &Json, is_read: bool) -> String {
    let listed = |choices: &Vec<Json>| {
        choices
            .iter()
            .map(|choice| format!("\n{}  | {}", comment(choice, "  "), any(choice, is_read)))
            .collect::<String>()
    };
    let declared = match (schema.get("properties"), choices(schema)) {
        (Some(_), Some(choices)) => format!("type {name} = {} & ({}\n);", body(schema, is_read), listed(choices)),
        (Some(properties), None) => {
            let base =
                properties.get(WITHIN).map_or(String::new(), |base| format!(" extends {}", any(base, is_read)));
            format!("interface {name}{base} {}", body(schema, is_read))
        }
        (None, Some(choices)) => format!("type {name} ={};", listed(choices)),
        (None, None) => format!("type {name} = {};", any(schema, is_read)),
    };
    format!("\n{}export {declared}\n", comment(schema, ""))
}
