//! What the words of a List of Lights say of an aid: that it floats, that it has no light, or that it may not be lit.

fn has_word(text: &str, wanted: &[&str]) -> bool {
    text.split(|c: char| !c.is_alphabetic()).any(|word| wanted.iter().any(|one| one.eq_ignore_ascii_case(word)))
}

/// A buoy is named as one, or is described by its class and shape. A fixed pillar has its height there too.
pub fn is_floating(name: &str, structure: &str) -> bool {
    let is_classed = has_word(
        structure.split(',').next().unwrap_or_default(),
        &["cardinal", "port", "starboard", "safe", "isolated", "special"],
    ) && structure.chars().take(4).all(|c| !c.is_lowercase());
    let is_shaped =
        has_word(structure, &["pillar", "spherical", "spar", "can", "conical", "buoy"]) && !structure.contains(';');
    has_word(name, &["buoy", "superbuoy", "lightfloat", "lightship", "lightvessel", "lanby"])
        || (is_classed && is_shaped)
}

/// Whether an aid shows no light. A racon has its Morse letter as its characteristic, and a fog signal has none.
pub fn is_unlit(name: &str, characteristic: &str) -> bool {
    let first = characteristic.lines().next().unwrap_or_default();
    !first.contains('.') && (first.contains('•') || first.contains("(-") || has_word(name, &["racon", "fog"]))
}

/// The remarks that bear on whether it will be seen, in a few words.
pub fn caution(remarks: &str) -> Option<String> {
    let sentences: Vec<String> =
        remarks.split(['.', '\n']).map(|sentence| sentence.trim().to_lowercase()).collect();
    let is_said = |words: &&str| sentences.iter().any(|sentence| sentence.starts_with(*words));
    let said: Vec<&str> =
        ["temporarily extinguished", "unreliable", "seasonal", "occasional"].into_iter().filter(is_said).collect();
    let is_extinguished =
        sentences.iter().any(|sentence| sentence == "extinguished" || sentence.starts_with("extinguished ("));
    Some(if is_extinguished { "extinguished".to_owned() } else { said.join(", ") }).filter(|said| !said.is_empty())
}
