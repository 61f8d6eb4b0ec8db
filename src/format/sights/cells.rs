//! The cells that only a table of sights has.

use crate::format::table::{Heading, cell};
use crate::sky::{Horizon, Limb};

type Read<T> = Result<T, String>;

pub const FOOT: f64 = 0.3048;
const MINUTE_MARKS: [char; 3] = ['\'', '′', '’'];

const LIMBS: [(&str, Limb); 3] = [
    ("lower ll l lowerlimb", Limb::Lower),
    ("upper ul u upperlimb", Limb::Upper),
    ("center centre c", Limb::Center),
];

pub fn number(text: &str, _: &Heading) -> Read<f64> {
    cell::plain(text).ok_or_else(|| "it is not a number".to_owned())
}

pub fn limb(text: &str, _: &Heading) -> Read<Limb> {
    cell::meaning(&text.replace(' ', ""), &LIMBS).ok_or_else(|| "write lower, upper or centre".to_owned())
}

/// A body's name, and any limb that is written with it, as in `Sun LL`.
pub fn body(text: &str) -> (&str, Option<Limb>) {
    let parted = ["Sun", "Moon"].into_iter().find_map(|name| {
        let (start, rest) = text.split_at_checked(name.len())?;
        let letters: String = rest.chars().filter(char::is_ascii_alphanumeric).collect();
        Some((start, cell::meaning(&letters, &LIMBS).filter(|_| start.eq_ignore_ascii_case(name))?))
    });
    parted.map_or((text, None), |(name, limb)| (name, Some(limb)))
}

pub fn horizon(text: &str, _: &Heading) -> Read<Horizon> {
    let horizons = [
        ("sea natural", Horizon::Sea),
        ("artificial", Horizon::Artificial),
        ("bubble", Horizon::Bubble),
        ("corrected", Horizon::Corrected),
    ];
    cell::meaning(text, &horizons).ok_or_else(|| "write sea, artificial or bubble".to_owned())
}

/// A height of eye, and the metres in its unit if the cell or its heading names one. A minute's mark is feet.
pub fn height(text: &str, heading: &Heading) -> Read<(f64, Option<f64>)> {
    let units = [("m metres meters", 1.0), ("ft feet", FOOT)];
    let (value, unit) = cell::quantity(text, heading, &units, cell::Lone::Decimal)?;
    let headed = heading.text.contains(MINUTE_MARKS).then_some(FOOT);
    Ok((value, if text.ends_with(MINUTE_MARKS) { Some(FOOT) } else { unit.or(headed) }))
}

pub fn altitude(text: &str, heading: &Heading) -> Read<f64> {
    if heading.has("mm") && cell::plain(text).is_some() {
        return Err("write a space between the degrees and the minutes, such as 32 08.5".to_owned());
    }
    // The minute's mark may stand before the decimals, as in 69°16',0.
    cell::angle(&text.replace("',", ",").replace("'.", "."), heading)
}

/// A small angle in degrees. It is written in minutes unless its heading says degrees.
pub fn minutes(text: &str, heading: &Heading) -> Read<f64> {
    Ok(number(&text.replace(MINUTE_MARKS, ""), heading)? / if heading.has("deg degrees") { 1.0 } else { 60.0 })
}

/// The degrees to add for the index. `sign` is that of a bare number: 1 for a correction, and −1 for an error.
pub fn index(text: &str, heading: &Heading, sign: f64) -> Read<f64> {
    let (figures, said) = cell::signed_by_word(text.trim_end_matches(" the arc"), &[("on", -1.0), ("off", 1.0)])?;
    let headed =
        cell::headed(heading, &[("on", -1.0), ("off", 1.0)]).filter(|_| !(heading.has("on") && heading.has("off")));
    Ok(said.or(headed).unwrap_or(sign)
        * minutes(figures, heading).map_err(|_| "write minutes, such as 2.0 on or 1.5 off")?)
}

/// A temperature in °C.
pub fn temperature(text: &str, heading: &Heading) -> Read<f64> {
    let (figures, unit) = cell::suffixed(text);
    let value = number(figures.trim_end_matches('°'), heading)?;
    match unit {
        "F" | "f" => Ok((value - 32.0) / 1.8),
        "" if heading.has("f") => Ok((value - 32.0) / 1.8),
        "" | "C" | "c" => Ok(value),
        _ => Err("write it in °C or °F".to_owned()),
    }
}
