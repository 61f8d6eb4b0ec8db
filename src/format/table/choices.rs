//! The choice of a table's columns, in which a null is a choice too.

use super::Choices;
use crate::input::{HERE, Place, Value, mistyped, read_as};
use crate::v2::{Error, read};

read_as! {
    Choices: Value => |value| {
        let (Value::Map(entries), whole) = (&value, Place::new(HERE, &value)) else {
            return Err(mistyped(HERE, &value, "an object"));
        };
        let choice = |(key, column): &(String, Value)| {
            let no_role = |error: Error| error!("unknown-field", "{}", error.message.replacen("cannot be", "has no field", 1));
            Ok((read(HERE, &key.as_str().into()).map_err(no_role)?, whole.entry(key, column).read()?))
        };
        entries.iter().map(choice).collect::<crate::v2::Result<_>>().map(Choices)
    };
}
