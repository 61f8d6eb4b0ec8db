//! Forms of position that are known by their shape, so that a refusal can name them.

/// Why a text is refused, if it is in such a form.
pub fn reason(text: &str) -> Option<String> {
    let packed: String = text.split_whitespace().collect::<String>().to_ascii_uppercase();
    let (letters, figures) =
        packed.split_at(packed.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(packed.len()));
    let is_square = (2..=10).contains(&figures.len())
        && figures.len().is_multiple_of(2)
        && figures.bytes().all(|byte| byte.is_ascii_digit());
    let shape: String = packed.chars().map(|c| if c.is_ascii_digit() { '9' } else { 'A' }).collect();
    let is_plus_code = |word: &str| {
        word.split_once('+').is_some_and(|(area, _)| {
            area.len() >= 4
                && area.contains(char::is_alphabetic)
                && area.chars().all(|c| "023456789CFGHJMPQRVWX".contains(c))
        })
    };
    let words: Vec<&str> = text.trim_start_matches('/').split('.').collect();
    let numbers: Vec<Option<f64>> =
        text.split([' ', ',', ';', '\t']).filter(|part| !part.is_empty()).map(|part| part.parse().ok()).collect();
    let name = match letters.as_bytes() {
        [b'H' | b'N' | b'O' | b'S' | b'T', _] if is_square => "a British grid reference",
        [_] if is_square && figures.len() >= 6 && text.starts_with(char::is_alphabetic) => {
            "an Irish grid reference"
        }
        [_, _, _, _] if is_square && figures.len() >= 4 => "a GEOREF reference",
        _ if shape == "999AA99" => "a GARS cell",
        _ if text.to_ascii_uppercase().split([' ', ',']).any(is_plus_code) => "a Plus Code",
        _ if words.len() == 3
            && words.iter().all(|word| word.len() > 1 && word.chars().all(char::is_alphabetic)) =>
        {
            "a what3words address"
        }
        _ if matches!(numbers[..], [Some(x), Some(y)] if x.min(y) >= 1e4) => {
            return Some("an easting and a northing need their UTM zone, as in 12T 545807 4941300".to_owned());
        }
        _ => return None,
    };
    Some(format!("it looks like {name}, which is not supported; give degrees, UTM or MGRS"))
}
