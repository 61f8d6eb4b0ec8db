//! The numbers, signs and letters that a written angle or position is made of.

/// A number as written.
#[derive(Clone, Copy, Debug, Default)]
pub struct Number {
    pub size: f64,
    /// 1 or −1 where a sign was written.
    pub sign: Option<f64>,
    /// Digits before the point.
    pub digits: usize,
    pub has_fraction: bool,
    /// 0, 1 or 2 where it is marked as degrees, minutes or seconds.
    pub unit: Option<usize>,
    /// Whether a hyphen or colon ties it to the number before.
    pub joined: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Token {
    Number(Number),
    /// `n`, `s`, `e` or `w`.
    Hemisphere(char),
    /// The word latitude (true) or longitude.
    Label(bool),
    Separator,
}

fn plain(text: &str) -> Vec<char> {
    let plain = |c: char| match c {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        'º' | '˚' | '⁰' | '*' => '°',
        '′' | '’' | '‘' | '´' | '`' | 'ʹ' => '\'',
        '″' | '”' | '“' | 'ʺ' => '"',
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '=' | '\u{200b}' | '\u{200e}' | '\u{feff}' => ' ',
        c if c.is_whitespace() => ' ',
        c => c,
    };
    text.chars().map(plain).collect::<String>().replace("''", "\"").chars().collect()
}

/// The tokens of a short text, or why it has none.
pub fn tokens(text: &str) -> Result<Vec<Token>, String> {
    if text.len() > 300 {
        return Err("it is far too long".to_owned());
    }
    let text = plain(text);
    let at = |index: usize| text.get(index).copied().unwrap_or(' ');
    let run =
        |from: usize, like: fn(&char) -> bool| text.iter().skip(from).take_while(|c| like(c)).collect::<String>();
    let (mut found, mut next, mut pending) = (Vec::new(), 0, Number::default());
    let (mut decimal_comma, mut tight_comma, mut lettered) = (false, false, false);
    while next < text.len() {
        let (c, before) = (at(next), at(next.wrapping_sub(1)));
        let last = if let Some(Token::Number(number)) = found.last() { Some(*number) } else { None };
        let mut unit = None;
        if c.is_ascii_digit() || (c == '.' && at(next + 1).is_ascii_digit()) {
            let whole = run(next, char::is_ascii_digit);
            next += whole.len();
            // Charts put the unit before the point: 15'.0.
            let early = ['°', '\'', '"']
                .iter()
                .position(|mark| at(next) == *mark && at(next + 1) == '.' && at(next + 2).is_ascii_digit());
            next += usize::from(early.is_some());
            let mut fraction = run(next + 1, char::is_ascii_digit);
            let is_point = at(next) == '.' || (at(next) == ',' && at(next + 1 + fraction.len()) != '.');
            if is_point && !fraction.is_empty() {
                decimal_comma |= at(next) == ',';
                next += 1 + fraction.len();
                if at(next) == '.' && at(next + 1).is_ascii_digit() {
                    return Err("a number has two decimal points".to_owned());
                }
            } else {
                fraction.clear();
            }
            let size = format!("0{whole}.{fraction}0").parse().unwrap_or(f64::NAN);
            let number =
                Number { size, digits: whole.len(), has_fraction: !fraction.is_empty(), unit: early, ..pending };
            found.push(Token::Number(number));
            pending = Number::default();
            continue;
        }
        if pending.sign.is_some() && c != ' ' {
            return Err("a sign has no number after it".to_owned());
        }
        let word = run(next, |c| c.is_alphabetic());
        match (c, word.to_ascii_lowercase().as_str()) {
            (' ', _) => {}
            ('(' | ')', _) => return Err("brackets may or may not mean a minus".to_owned()),
            ('°', _) | (_, "d" | "deg" | "degree" | "degrees") => unit = Some(0),
            ('\'', _) | (_, "min" | "minute" | "minutes") => unit = Some(1),
            ('"', _) | (_, "sec" | "second" | "seconds") => unit = Some(2),
            (_, "m") => (unit, lettered) = (Some(1), true),
            // After 15m a small s means seconds, and not south.
            ('s', "s" | "sn" | "ss" | "se" | "sw") if lettered && last.is_some_and(|last| last.unit.is_none()) => {
                if let Some(Token::Number(number)) = found.last_mut() {
                    number.unit = Some(2);
                }
                (next, lettered) = (next + 1, false);
                continue;
            }
            (_, "n" | "s" | "e" | "w" | "north" | "south" | "east" | "west") => {
                found.push(Token::Hemisphere(c.to_ascii_lowercase()));
                lettered = false;
            }
            (_, "lat" | "latitude") => found.push(Token::Label(true)),
            (_, "lon" | "long" | "lng" | "longitude") => found.push(Token::Label(false)),
            ('.', _) if before.is_alphabetic() => {}
            (':', _) => pending.joined = last.is_some(),
            ('-', _) if before != ' ' && last.is_some_and(|last| !last.has_fraction) => pending.joined = true,
            ('-', _)
                if matches!(found[..], [.., Token::Number(_), Token::Hemisphere(_)])
                    && matches!(found[0], Token::Number(_))
                    && (before != ' ' || at(next + 1) == ' ') =>
            {
                found.push(Token::Separator);
            }
            ('-' | '+', _) if at(next + 1) == ' ' && !found.is_empty() => {
                return Err("a dash stands alone, and may or may not be a minus".to_owned());
            }
            ('-' | '+', _) => pending.sign = Some(if c == '-' { -1.0 } else { 1.0 }),
            (',' | ';' | '/' | '|', _) => {
                tight_comma |= c == ',' && before.is_ascii_digit() && at(next + 1).is_ascii_digit();
                found.push(Token::Separator);
            }
            (_, "") => return Err(format!("{} has no meaning there", crate::error::quoted(&c.to_string()))),
            _ => return Err(format!("{} has no meaning there", crate::error::quoted(&word))),
        }
        match (unit, found.last_mut()) {
            (None, _) => {}
            (_, Some(Token::Number(number))) if number.unit.is_none() => number.unit = unit,
            _ => return Err("a degree, minute or second sign has no number before it".to_owned()),
        }
        next += word.chars().count().max(1);
    }
    if pending.sign.is_some() || pending.joined || (decimal_comma && tight_comma) {
        return Err("it is not clear where one number ends and the next begins".to_owned());
    }
    Ok(found)
}

/// Degrees from one to three numbers, with the sign of the first.
pub fn sexagesimal(parts: &[Number]) -> Result<f64, String> {
    if parts.is_empty() || parts.len() > 3 {
        return Err("an angle is degrees, then perhaps minutes and seconds".to_owned());
    }
    let mut total = 0.0;
    for (place, part) in parts.iter().enumerate() {
        if part.unit.is_some_and(|unit| unit != place)
            || (place > 0 && part.sign.is_some())
            || (place == 0 && part.joined)
        {
            return Err("its degrees, minutes and seconds are out of order".to_owned());
        }
        if part.has_fraction && place + 1 < parts.len() {
            return Err("only the last part of an angle may have decimals".to_owned());
        }
        if place > 0 && part.size >= 60.0 {
            return Err(format!("{} must be under 60, not {}", ["minutes", "seconds"][place - 1], part.size));
        }
        total = total * 60.0 + part.size;
    }
    Ok(total / 60f64.powi(parts.len() as i32 - 1) * parts[0].sign.unwrap_or(1.0) + 0.0)
}

/// The numbers among some tokens.
pub fn numbers(tokens: &[Token]) -> Vec<Number> {
    tokens.iter().filter_map(|token| if let Token::Number(number) = token { Some(*number) } else { None }).collect()
}

/// The hemisphere letters among some tokens.
pub fn hemispheres(tokens: &[Token]) -> Vec<char> {
    tokens
        .iter()
        .filter_map(|token| if let Token::Hemisphere(letter) = token { Some(*letter) } else { None })
        .collect()
}
