//! From the current types to their released forms.

use crate::v2;

/// Converts a current value to its released form, dropping what that has no place for.
pub trait Release<Old> {
    fn released(self) -> Old;
}

impl<New: Release<Old>, Old> Release<Vec<Old>> for Vec<New> {
    fn released(self) -> Vec<Old> {
        self.into_iter().map(Release::released).collect()
    }
}

impl<New: Release<Old>, Old> Release<Option<Old>> for Option<New> {
    fn released(self) -> Option<Old> {
        self.map(Release::released)
    }
}

impl<New: Release<Old>, Old> Release<crate::Result<Old>> for v2::Result<New> {
    fn released(self) -> crate::Result<Old> {
        Ok(self?.released())
    }
}

impl Release<crate::Error> for v2::Error {
    fn released(self) -> crate::Error {
        self.into()
    }
}

impl Release<crate::Warning> for v2::Warning {
    fn released(self) -> crate::Warning {
        self.into()
    }
}

/// Declares the released form of a struct, and its conversion. A field marked `= released` is converted too.
macro_rules! released_struct {
    (
        $(#[$attribute:meta])* pub struct $name:ident from $current:ty {
            $($(#[$about:meta])* $field:ident: $type:ty $(= $convert:ident)?,)+
        }
    ) => {
        $(#[$attribute])*
        pub struct $name {
            $($(#[$about])* pub $field: $type,)+
        }

        impl super::convert::Release<$name> for $current {
            fn released(self) -> $name {
                $name { $($field: self.$field $(.$convert())?),+ }
            }
        }
    };
}
pub(super) use released_struct;
