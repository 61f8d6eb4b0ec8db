//! The deserializer. It finds fields and variants by the lists that serde gives it, so no shape has code to match
//! names.

use super::Value;
use super::fault::{Fault, advice};
use super::place::{Claimed, Place};
use crate::error::{Shown, quoted};
use serde::de::value::{StrDeserializer, UsizeDeserializer};
use serde::de::{self, DeserializeSeed, Deserializer, Visitor};

type Result<T> = std::result::Result<T, Fault>;

/// The name of a field whose own fields are in the same object.
const WITHIN: &str = "..";

/// The field that tells a variant, and the name under which such enums are read.
const KIND: &str = "kind";

/// The names of the variants of an enum that is told by the type of its value.
const TYPES: [&str; 4] = ["string", "number", "array", "object"];

impl Place<'_> {
    #[inline(never)]
    fn number(&self) -> Result<f64> {
        match *self.value {
            Value::Number(number) if number.is_finite() => Ok(number),
            Value::Number(number) => {
                Err(error!("not-finite", self.path() => "must be a finite number, not {}", Shown(number)).into())
            }
            _ => Err(Fault::wanting("a number")),
        }
    }

    /// The entries of an object, or none if the value is absent. Keys outside `names` are refused, unless more fields
    /// are still to be read.
    #[inline(never)]
    fn entries(&self, names: &'static [&'static str]) -> Result<&[(String, Value)]> {
        let entries = match self.value {
            Value::Map(entries) => &entries[..],
            Value::Null => &[],
            _ => return Err(Fault::wanting("an object")),
        };
        if self.is_open || names.first() == Some(&WITHIN) {
            return Ok(entries);
        }
        let claimed = Claimed { names, outer: self.claimed };
        let known = || {
            std::iter::successors(Some(&claimed), |claimed| claimed.outer)
                .flat_map(|claimed| claimed.names.iter().copied())
                .filter(|name| *name != WITHIN)
        };
        match entries.iter().find(|(key, value)| !matches!(value, Value::Null) && !known().any(|name| name == key))
        {
            Some((key, _)) => {
                let advice = advice(key, &known().collect::<Vec<_>>());
                Err(error!("unknown-field", self.path() => "has no field {}{advice}", quoted(key)).into())
            }
            None => Ok(entries),
        }
    }

    /// The index of the variant that this value selects.
    #[inline(never)]
    fn variant(&self, name: &str, variants: &'static [&'static str]) -> Result<usize> {
        let find = |wanted: &str| variants.iter().position(|variant| *variant == wanted);
        if TYPES.contains(&variants[0]) {
            let own = match self.value {
                Value::Text(_) => TYPES[0],
                Value::Number(_) => TYPES[1],
                Value::List(_) => TYPES[2],
                Value::Map(_) => TYPES[3],
                _ => "",
            };
            return find(own).ok_or_else(|| Fault::wanting(name));
        }
        let tag = match name {
            KIND => {
                self.entry(KIND, self.value.get(KIND).ok_or_else(|| <Fault as de::Error>::missing_field(KIND))?)
            }
            _ => *self,
        };
        let Value::Text(text) = tag.value else { return Err(tag.blame(Fault::wanting("a string"))) };
        find(text).ok_or_else(|| {
            error!("unknown-value", tag.path() => "cannot be {}{}", quoted(text), advice(text, variants)).into()
        })
    }
}

impl<'de> Deserializer<'de> for &Place<'_> {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.value {
            Value::Null => visitor.visit_unit(),
            Value::Bool(value) => visitor.visit_bool(*value),
            Value::Number(number) => visitor.visit_f64(*number),
            Value::Text(text) => visitor.visit_str(text),
            Value::List(items) => visitor.visit_seq(Items { place: self, items, next: 0 }),
            Value::Map(entries) => visitor.visit_map(Entries { place: self, entries, next: 0 }),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let Value::Bool(value) = self.value else { return Err(Fault::wanting("true or false")) };
        visitor.visit_bool(*value)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_f64(self.number()?)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let count = Some(self.number()?).filter(|count| *count >= 0.0 && count.fract() == 0.0);
        visitor.visit_u64(count.ok_or_else(|| Fault::wanting("a whole number from 0"))? as u64)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let Value::Text(text) = self.value else { return Err(Fault::wanting("a string")) };
        visitor.visit_str(text)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if matches!(self.value, Value::Null) { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, name: &'static str, visitor: V) -> Result<V::Value> {
        let mut inner = *self;
        inner.is_open |= name == "Open";
        visitor.visit_newtype_struct(&inner)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let Value::List(items) = self.value else { return Err(Fault::wanting("an array")) };
        visitor.visit_seq(Items { place: self, items, next: 0 })
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value> {
        match self.value {
            Value::List(items) if items.len() == length => self.deserialize_seq(visitor),
            _ => Err(Fault::wanting(&format!("an array of {length}"))),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_map(Fields { place: self, entries: self.entries(names)?, names, next: 0, value: self.value })
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let (index, tag) = (self.variant(name, variants)?, Claimed { names: &[KIND], outer: self.claimed });
        let mut place = *self;
        if name == KIND {
            place.claimed = Some(&tag);
        }
        visitor.visit_enum(Variant { place: &place, index })
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 f32 char str bytes byte_buf unit unit_struct tuple_struct map identifier
    }
}

struct Items<'a> {
    place: &'a Place<'a>,
    items: &'a [Value],
    next: usize,
}

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Fault;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        let Some(value) = self.items.get(self.next) else { return Ok(None) };
        let item = self.place.item(self.next, value);
        self.next += 1;
        seed.deserialize(&item).map(Some).map_err(|fault| item.blame(fault))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.items.len() - self.next)
    }
}

/// The entries of a map, nulls too.
struct Entries<'a> {
    place: &'a Place<'a>,
    entries: &'a [(String, Value)],
    next: usize,
}

impl<'de> de::MapAccess<'de> for Entries<'_> {
    type Error = Fault;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let Some((key, _)) = self.entries.get(self.next) else { return Ok(None) };
        seed.deserialize(StrDeserializer::new(key)).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        let (key, value) = &self.entries[self.next];
        let entry = self.place.entry(key, value);
        self.next += 1;
        seed.deserialize(&entry).map_err(|fault| entry.blame(fault))
    }
}

/// The fields of a struct that are present, in the order in which they are declared.
struct Fields<'a> {
    place: &'a Place<'a>,
    entries: &'a [(String, Value)],
    names: &'static [&'static str],
    /// One more than the index of the field that was last found, and its value.
    next: usize,
    value: &'a Value,
}

impl Fields<'_> {
    #[inline(never)]
    fn advance(&mut self) -> Option<usize> {
        loop {
            let name = *self.names.get(self.next)?;
            self.next += 1;
            let found = self.entries.iter().find(|(key, value)| key == name && !matches!(value, Value::Null));
            if let Some(value) = found.map(|(_, value)| value).or((name == WITHIN).then_some(self.place.value)) {
                self.value = value;
                return Some(self.next - 1);
            }
        }
    }
}

impl<'de> de::MapAccess<'de> for Fields<'_> {
    type Error = Fault;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        self.advance().map(|index| seed.deserialize(UsizeDeserializer::new(index))).transpose()
    }

    #[inline(never)]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        let (name, own) = (self.names[self.next - 1], Claimed { names: self.names, outer: self.place.claimed });
        let mut field = if name == WITHIN { *self.place } else { self.place.entry(name, self.value) };
        field.claimed = (name == WITHIN).then_some(&own);
        seed.deserialize(&field).map_err(|fault| field.blame(fault))
    }
}

struct Variant<'a> {
    place: &'a Place<'a>,
    index: usize,
}

impl<'de> de::EnumAccess<'de> for Variant<'_> {
    type Error = Fault;
    type Variant = Self;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self)> {
        Ok((seed.deserialize(UsizeDeserializer::<Fault>::new(self.index))?, self))
    }
}

impl<'de> de::VariantAccess<'de> for Variant<'_> {
    type Error = Fault;

    fn unit_variant(self) -> Result<()> {
        if matches!(self.place.value, Value::Map(_)) { self.place.entries(&[]).map(|_| ()) } else { Ok(()) }
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value> {
        seed.deserialize(self.place)
    }

    fn tuple_variant<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value> {
        self.place.deserialize_tuple(length, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, names: &'static [&'static str], visitor: V) -> Result<V::Value> {
        self.place.deserialize_struct("", names, visitor)
    }
}
