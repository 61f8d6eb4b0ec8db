//! The `+key=value` words of a PROJ string.

use crate::Result;
use crate::digits::number;
use crate::error::quoted;

/// The parameters not yet taken; any that is left at the end is refused.
pub struct Parameters<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Parameters<'a> {
    pub fn new(text: &'a str) -> Self {
        let words = text.split_ascii_whitespace().map(|word| word.trim_start_matches('+'));
        Self(words.map(|word| word.split_once('=').unwrap_or((word, ""))).collect())
    }

    pub fn take(&mut self, name: &str) -> Option<&'a str> {
        let index = self.0.iter().position(|(key, _)| *key == name)?;
        Some(self.0.remove(index).1)
    }

    pub fn number(&mut self, name: &str) -> Result<Option<f64>> {
        self.read(name, "a number", number)
    }

    pub fn angle(&mut self, name: &str) -> Result<Option<f64>> {
        self.read(name, "a number, or an angle such as 18d54'S", angle)
    }

    fn read(&mut self, name: &str, wanted: &str, parse: fn(&str) -> Option<f64>) -> Result<Option<f64>> {
        let read = |text| {
            parse(text)
                .ok_or_else(|| error!("invalid-proj-string", "+{name} must be {wanted}, not {}", quoted(text)))
        };
        Ok(self.take(name).map(read).transpose()?)
    }

    /// Refuses whatever is left and would change the result.
    pub fn finish(self, method: &str) -> Result<()> {
        let idle = |(key, value): &&(&str, &str)| match *key {
            "no_defs" | "wktext" | "type" | "title" | "vunits" | "vto_meter" => true,
            "towgs84" => value.split(',').all(|part| number(part) == Some(0.0)),
            _ => [("axis", "enu"), ("nadgrids", "@null")].contains(&(key, value)),
        };
        let Some((key, value)) = self.0.iter().find(|parameter| !idle(parameter)) else { return Ok(()) };
        let why = if matches!(*key, "towgs84" | "nadgrids") { ": there are no datum shifts" } else { "" };
        fail!(
            "unsupported-parameter",
            "{} is not supported with +proj={method}{why}",
            quoted(&format!("+{key}={value}"))
        )
    }
}

/// Degrees. As in PROJ, a compass letter overrules a sign, an unmarked part is in the unit after the last, and a
/// final `r` means radians.
pub fn angle(text: &str) -> Option<f64> {
    let letter = text.strip_suffix(['N', 'E', 'S', 'W', 'n', 'e', 's', 'w']);
    let negative = if letter.is_some() { text.ends_with(['S', 'W', 's', 'w']) } else { text.starts_with('-') };
    let body = letter.unwrap_or(text);
    let body = body.strip_prefix(['+', '-']).unwrap_or(body);
    let size = match body.strip_suffix(['r', 'R']) {
        Some(radians) => number(radians)?.to_degrees(),
        None => sexagesimal(body)?,
    };
    Some(if negative { -size } else { size })
}

fn sexagesimal(mut rest: &str) -> Option<f64> {
    let (mut sum, mut next) = (0.0, 0);
    loop {
        let (digits, marked) = rest.split_at(rest.find(['d', 'D', '°', '\'', '"']).unwrap_or(rest.len()));
        let mut after = marked.chars();
        let place = match after.next() {
            None => next,
            Some('"') => 2,
            Some('\'') => 1,
            Some(_) => 0,
        };
        let part = number(digits).filter(|part| *part >= 0.0 && (next..3).contains(&place))?;
        (sum, next, rest) = (sum + part / [1.0, 60.0, 3600.0][place], place + 1, after.as_str());
        if rest.is_empty() {
            return Some(sum);
        }
    }
}
