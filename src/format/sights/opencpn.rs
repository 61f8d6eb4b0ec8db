//! The `Sights.xml` of OpenCPN's Celestial Navigation plugin, as a table with each sight on the line of its element.

use crate::error::quoted;
use crate::format::table::cell;
use crate::v2::Result;
use quick_xml::events::{BytesStart, Event};
use std::borrow::Cow;

const ROOT: &str = "<OpenCPNCelestialNavigation";

/// The plugin's own shift of a line has no role, so a reader is asked about it where there is one.
const HEADER: &str = "Entry,Used,Body,Limb,Date (UTC),Time (UTC),Watch fast (s),Hs,Height of eye (m),Index error (min),\
    Temperature (C),Pressure (hPa),Horizon,Shore (NM)";
const SHIFT: &str = ",Shifted by (NM)";

fn attribute(tag: &BytesStart, name: &str) -> String {
    let found =
        tag.try_get_attribute(name).ok().flatten().map(|found| found.value.into_owned()).unwrap_or_default();
    quick_xml::escape::unescape(&found).map_or(found.clone(), Cow::into_owned)
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    cell::plain(&attribute(tag, name)).is_some_and(|value| value != 0.0)
}

/// The word for a numbered choice, which is the first if the attribute is absent.
fn choice(tag: &BytesStart, name: &str, words: &[&str]) -> String {
    let text = attribute(tag, name);
    let place = if text.is_empty() { Some(0) } else { text.parse().ok() };
    place.and_then(|place| words.get(place)).map_or(text, |word| (*word).to_owned())
}

/// `correction` is the seconds that the plugin adds to every time.
fn row(tag: &BytesStart, correction: f64) -> String {
    let own = |name: &str| attribute(tag, name);
    let when = |name: &str, text: String| if is_set(tag, name) { text } else { String::new() };
    let cells = [
        choice(tag, "Type", &["sight", "azimuth", "lunar", "sunrise"]),
        if own("Visible") == "0" { "no" } else { "yes" }.to_owned(),
        own("Body"),
        choice(tag, "BodyLimb", &["lower", "centre", "upper"]),
        own("Date"),
        own("Time"),
        (-correction - cell::plain(&own("Milliseconds")).unwrap_or(0.0) / 1e3).to_string(),
        own("Measurement"),
        own("EyeHeight"),
        own("IndexError"),
        own("Temperature"),
        own("Pressure"),
        when("ArtificialHorizon", "artificial".to_owned()),
        when("DipShort", own("DipShortDistance")),
        when("ShiftNm", own("ShiftNm")),
    ];
    cells.map(|text| format!("\"{}\"", text.replace('"', "\"\"").replace('\n', " "))).join(",")
}

/// The text itself, or its table if it is the plugin's file.
pub fn as_table(text: Cow<'_, str>) -> Result<Cow<'_, str>> {
    if !(text.trim_start().starts_with('<') && text.contains(ROOT)) {
        return Ok(text);
    }
    let (mut reader, mut tags, mut depth) = (quick_xml::Reader::from_str(&text), Vec::new(), 0);
    reader.config_mut().expand_empty_elements = true;
    let (mut line, mut counted) = (1, 0);
    loop {
        let start = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..start].iter().filter(|byte| **byte == b'\n').count();
        counted = start;
        match reader.read_event() {
            Ok(Event::Start(tag)) => {
                depth += 1;
                tags.push((line, tag));
            }
            Ok(Event::End(_)) => depth -= 1,
            Ok(Event::Eof) if depth == 0 => break,
            Ok(Event::Eof) => fail!("unreadable-file", "the XML ends too soon, at line {line}"),
            Err(why) => fail!("unreadable-file", "the XML is damaged at line {line}: {}", quoted(&why.to_string())),
            Ok(_) => {}
        }
    }
    let named = |name: &'static str| tags.iter().filter(move |(_, tag)| tag.local_name().into_inner() == name);
    let correction =
        named("ClockError").find_map(|(_, tag)| cell::plain(&attribute(tag, "Seconds"))).unwrap_or(0.0);
    let is_shifted = named("Sight").any(|(_, tag)| is_set(tag, "ShiftNm"));
    let (mut table, mut written) = (format!("{HEADER}{}", if is_shifted { SHIFT } else { "" }), 1);
    for (line, tag) in named("Sight") {
        let gap = line.saturating_sub(written).max(1);
        table += &"\n".repeat(gap);
        table += &row(tag, correction);
        written += gap;
    }
    Ok(table.into())
}
