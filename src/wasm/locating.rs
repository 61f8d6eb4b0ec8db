//! Regions, and the calibration of their errors.

use crate::locate::{self, ErrorModel, Group, Located, Options, Trial};
use crate::{Observation, fix};

operations!(
    fn locate(observations: Vec<Observation>, options: Options) -> Located {
        locate::locate(&observations, &options)
    }

    fn locate_groups(observations: Vec<Observation>, options: Options) -> Vec<Group> {
        locate::locate_groups(&observations, &options)
    }

    fn calibrate(trials: Vec<Trial>, options: fix::Options) -> ErrorModel {
        locate::calibrate(&trials, &options)
    }
);
