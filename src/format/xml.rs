//! Users' text within XML.

/// The text escaped, with each character that XML 1.0 cannot hold replaced.
pub fn escaped(text: &str) -> String {
    let legal = |c: char| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..);
    quick_xml::escape::escape(text.chars().map(|c| if legal(c) { c } else { '\u{fffd}' }).collect::<String>())
        .into_owned()
}
