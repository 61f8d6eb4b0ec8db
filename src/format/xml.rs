//! Users' text within XML.

/// The text escaped, with each character that XML 1.0 cannot hold replaced.
pub fn escaped(text: &str) -> String {
    let legal = |c: char| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..);
    quick_xml::escape::escape(text.chars().map(|c| if legal(c) { c } else { '\u{fffd}' }).collect::<String>())
        .into_owned()
}

/// The first line of a document.
pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// An element that holds a text, or nothing if there is no text.
pub fn element(tag: &str, text: Option<impl ToString>) -> String {
    text.map_or(String::new(), |text| format!("<{tag}>{}</{tag}>", escaped(&text.to_string())))
}
