//! A file in pieces, so that a long log can be written a few groups at a time.

/// The file is `head`, then the items of each section in turn with `joint` between them, and then `tail`.
#[derive(Default, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
pub struct Pieces {
    pub head: String,
    pub sections: Vec<String>,
    pub joint: &'static str,
    pub tail: &'static str,
}

impl Pieces {
    pub fn new(head: String, body: String, tail: &'static str) -> Self {
        Self { head, sections: vec![body], joint: "", tail }
    }

    pub fn whole(self) -> String {
        [self.head, self.sections.concat(), self.tail.to_owned()].concat()
    }
}
