//! Regions, and the calibration of their errors.

use crate::fix;
use crate::locate::{ErrorModel, Options};
use crate::v2::GroupLocated;
use crate::v2::{Located, Observation, Trial};

operations!(
    fn locate(observations: Vec<Observation>, options: Options) -> Located {
        crate::v2::locate(&observations, &options)
    }

    fn locate_groups(observations: Vec<Observation>, options: Options) -> Vec<GroupLocated> {
        crate::v2::locate_groups(&observations, &options)
    }

    fn calibrate(trials: Vec<Trial>, options: fix::Options) -> ErrorModel {
        crate::v2::calibrate(&trials, &options)
    }
);
