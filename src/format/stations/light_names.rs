//! The names of a List of Lights, which stand under headings by their count of dashes.

use crate::LonLat;
use std::collections::HashMap;

/// Words with which a name says nothing unless its place comes first.
const GENERIC: &str = "n s e w ne nw se sw nne ene ese sse ssw wsw wnw nnw no range entrance breakwater mole pier jetty wharf quay \
    harbor head outer inner north south east west front rear dir racon aviation light channel approach marina ferry on \
    largest tower summit top";

/// The degrees beyond which a light is not under a heading, or under another light. The service leaves some headings
/// standing long after their place, and omits others.
const HEADING_REACH: f64 = 1.5;
const LIGHT_REACH: f64 = 0.06;

#[derive(Clone, Default)]
struct Parent {
    name: String,
    position: LonLat,
    reach: f64,
}

/// The last name or heading at each depth.
#[derive(Default)]
pub struct Outline {
    parents: Vec<Parent>,
    /// Where each heading was first used.
    firsts: HashMap<String, LonLat>,
}

/// A text's count of dashes, and the rest of it as it would be written.
fn parted(text: &str) -> (usize, String) {
    let rest = text.trim_start_matches(['-', ' ']);
    let words: Vec<&str> = rest.trim_end_matches([':', '.', ' ', '\n']).split_whitespace().collect();
    (text[..text.len() - rest.len()].matches('-').count(), words.join(" ").replace('^', "°"))
}

/// A heading in capitals, with only each word's first letter left so.
fn in_title_case(heading: &str) -> String {
    let befores = " ".chars().chain(heading.chars());
    let letter = |(before, letter): (char, char)| match before.is_alphabetic() || before == '\'' {
        true => letter.to_lowercase().next().unwrap_or(letter),
        false => letter,
    };
    if heading.contains(char::is_lowercase) {
        heading.to_owned()
    } else {
        befores.zip(heading.chars()).map(letter).collect()
    }
}

fn before_comma(name: &str) -> &str {
    name.split(',').next().unwrap_or_default()
}

impl Outline {
    fn put(&mut self, depth: usize, parent: Parent) {
        self.parents.resize(depth.min(9), Parent::default());
        self.parents.push(parent);
    }

    /// Begins afresh under some headings, whose first light is at `position`.
    pub fn head(&mut self, headings: &[&str], position: LonLat) {
        self.parents.clear();
        for (depth, heading) in headings.iter().map(|heading| parted(heading)) {
            let position = *self.firsts.entry(heading.clone()).or_insert(position);
            self.put(depth, Parent { name: in_title_case(&heading), position, reach: HEADING_REACH });
        }
    }

    /// A light's name as it can stand alone, and the places that it stands under.
    pub fn name(&mut self, text: &str, position: LonLat) -> (String, String) {
        let (depth, own) = parted(text);
        let reach = |parent: &Parent| {
            if own.starts_with("Rear") && parent.reach > 0.0 { HEADING_REACH } else { parent.reach }
        };
        let near =
            self.parents.iter().take(depth).filter(|parent| parent.position.arc_to(position) < reach(parent));
        let above: Vec<&str> =
            near.map(|parent| before_comma(&parent.name)).filter(|name| !name.is_empty()).collect();
        let first = own.split([' ', '.', ',']).next().unwrap_or_default();
        let is_generic = GENERIC.split_ascii_whitespace().any(|word| word.eq_ignore_ascii_case(first));
        let (name, place) = match above.split_last() {
            Some((front, rest)) if first == "Rear" => (format!("{front}, rear"), rest.join(", ")),
            Some((parent, rest)) if is_generic => (format!("{parent}: {own}"), rest.join(", ")),
            _ => (own, above.join(", ")),
        };
        // The lights after a buoy or an aviation light stand under a heading that the service has dropped.
        let is_no_place = ["Buoy", "AVIATION"].iter().any(|word| name.split([' ', ',']).any(|own| own == *word));
        self.put(
            depth,
            Parent { name: name.clone(), position, reach: if is_no_place { 0.0 } else { LIGHT_REACH } },
        );
        (name, place)
    }
}
