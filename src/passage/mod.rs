//! A whole passage from its deck log: the position and its region at any time, the track and the fixes.
//!
//! The method is a Gaussian-sum filter, each of whose components is an iterated extended Kalman filter. There is one
//! component while the log agrees with itself. A disagreement adds one for each account of what went wrong, and later
//! fixes weigh them.
//!
//! | File | Job |
//! | --- | --- |
//! | `entry.rs`, `options.rs`, `result.rs` | What goes in and what comes out |
//! | `events.rs`, `distance_log.rs` | The log checked, sorted and cut into stretches of one velocity |
//! | `speeds.rs` | Legs and currents that look mistyped |
//! | `state.rs`, `sailing.rs` | The filter's state, and its prediction step |
//! | `round.rs` | The update step, for lines that are close in time |
//! | `weighing.rs`, `causes.rs` | The accounts of a round that disagrees, and its likely cause |
//! | `account.rs`, `navigating.rs` | One component with its track, and the walk through the log |
//! | `observing.rs` | What each round does to the components |
//! | `region.rs` | The region that covers every component |

mod account;
mod causes;
mod distance_log;
mod entry;
mod events;
pub(crate) mod navigating;
mod observing;
mod options;
mod region;
mod result;
mod round;
mod sailing;
mod speeds;
mod state;
mod weighing;

pub use entry::{Current, KnownPosition, Leg, LogEntry, LogReading};
pub use navigating::navigate;
pub use options::Options;
pub use result::{CurrentMet, MadeGood, Passage, PassageFix, PointKind, RunBetween, TrackPoint};
