//! The two palettes.

use super::Color;
use serde::{Deserialize, Deserializer};

/// A colour as `#rrggbb`.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
pub struct Ink(#[cfg_attr(test, schemars(with = "String"))] u32);

impl Ink {
    pub fn color(self) -> Color {
        Color(self.0, 1.0)
    }
}

impl<'de> Deserialize<'de> for Ink {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let text = String::deserialize(from)?;
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6 && !digits.starts_with('+'));
        let value = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        value.map(Self).ok_or_else(|| serde::de::Error::custom("must be a colour such as #c24e00"))
    }
}

pub struct Theme {
    pub paper: Color,
    pub sea: Color,
    pub land: Color,
    pub coast: Color,
    pub grid: Color,
    pub ink: Color,
    /// For construction lines and distortion.
    pub pencil: Color,
    /// Okabe and Ito's hues, which colour-blind eyes tell apart, darkened or lightened to stand out from the sea.
    pub lines: [u32; 6],
}

impl Theme {
    pub fn line(&self, index: usize) -> Color {
        Color(self.lines[index % self.lines.len()], 1.0)
    }
}

pub const DAY: Theme = Theme {
    paper: Color(0xfbf8f0, 1.0),
    sea: Color(0xf1f5f1, 1.0),
    land: Color(0xeee0b9, 1.0),
    coast: Color(0x6f6650, 1.0),
    grid: Color(0x4f6b75, 0.42),
    ink: Color(0x1d282e, 1.0),
    pencil: Color(0x5d5580, 1.0),
    lines: [0xc24e00, 0x0067a5, 0x00795a, 0xa8487f, 0x8f6400, 0x505050],
};

pub const NIGHT: Theme = Theme {
    paper: Color(0x0c0d0f, 1.0),
    sea: Color(0x0f1317, 1.0),
    land: Color(0x27221a, 1.0),
    coast: Color(0x6d6046, 1.0),
    grid: Color(0x8b8068, 0.36),
    ink: Color(0xd0b48c, 1.0),
    pencil: Color(0x9d92bd, 1.0),
    lines: [0xe0702a, 0x4a9ad0, 0x2aa583, 0xcc79a7, 0xd09a28, 0xa8a89c],
};
