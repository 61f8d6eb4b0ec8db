//! Declaring an enum that is written in one of serde's forms, and read with no copy and no loss of its path.
//!
//! Serde's own tagged and untagged enums buffer their input, which costs the paths in messages and much code. So the
//! one declaration is given to serde twice: as it is written, and as a plain enum for [`crate::input`] to read.

/// An enum whose variant is told by the field `kind`, or else by the type of the value. In the second case each
/// variant is renamed, for reading, to `string`, `number`, `array` or `object`.
macro_rules! union {
    (by kind, $($declaration:tt)+) => { union!(@ (tag = "kind") "kind" $($declaration)+); };
    (by type $wanted:literal, $($declaration:tt)+) => { union!(@ (untagged) $wanted $($declaration)+); };
    (@ ($form:meta) $read_as:literal $(#[$attribute:meta])* $visibility:vis enum $name:ident $variants:tt) => {
        #[derive(serde::Serialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde($form, rename_all = "camelCase")]
        $(#[$attribute])*
        $visibility enum $name $variants

        const _: () = {
            type Declared = $name;

            #[derive(serde::Deserialize)]
            #[cfg_attr(test, derive(schemars::JsonSchema))]
            #[serde(remote = "Declared", rename = $read_as, rename_all = "camelCase")]
            enum Plain $variants

            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<D: serde::Deserializer<'de>>(source: D) -> std::result::Result<Self, D::Error> {
                    Plain::deserialize(source)
                }
            }
        };
    };
}
