//! The name of a group that several columns make, such as `F01 / 2026-05-13`.

const JOINT: &str = " / ";

/// A part that holds the joint is quoted, so that no two groups share a name.
pub fn joined<'a>(parts: impl ExactSizeIterator<Item = &'a str>) -> String {
    let is_several = parts.len() > 1;
    let shown = |text: &str| if is_several && text.contains(JOINT) { format!("{text:?}") } else { text.to_owned() };
    parts.map(shown).collect::<Vec<_>>().join(JOINT)
}

/// The parts of a name.
pub fn parts(mut name: &str) -> Vec<String> {
    let mut found = Vec::new();
    loop {
        let ends = name.match_indices(JOINT).map(|(end, _)| end).chain([name.len()]);
        let unquoted =
            |end: usize| serde_json::from_str(&name[..end]).ok().filter(|text: &String| text.contains(JOINT));
        let quoted = ends.filter(|_| name.starts_with('"')).find_map(|end| Some((end, unquoted(end)?)));
        let end = name.find(JOINT).unwrap_or(name.len());
        let (end, part) = quoted.unwrap_or_else(|| (end, name[..end].to_owned()));
        found.push(part);
        match name[end..].strip_prefix(JOINT) {
            Some(rest) => name = rest,
            None => return found,
        }
    }
}
