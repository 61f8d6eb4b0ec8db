//! The choice of a table's columns, in which a null is a choice too.

use super::Value;
use super::fault::{HERE, mistyped};
use super::leaves::read_as;
use super::place::Place;
use crate::Error;
use crate::format::Choices;

read_as! {
    Choices: Value => |value| {
        let (Value::Map(entries), whole) = (&value, Place::new(HERE, &value)) else {
            return Err(mistyped(HERE, &value, "an object"));
        };
        let choice = |(key, column): &(String, Value)| {
            let no_role = |error: Error| error!("unknown-field", "{}", error.message.replacen("cannot be", "has no field", 1));
            Ok((super::read(HERE, &key.as_str().into()).map_err(no_role)?, whole.entry(key, column).read()?))
        };
        entries.iter().map(choice).collect::<crate::Result<_>>().map(Choices)
    };
}
