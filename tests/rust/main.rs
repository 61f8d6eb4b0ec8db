//! The native tests, in one binary so that they link once.

// The tests of release 0.1 are kept as they were, to show that its programs still work.
#![allow(deprecated)]

mod slips;
mod support;

mod blunders;
mod cases;
mod charts;
mod constructions;
mod coverage;
mod exports;
mod feeds;
mod figures;
mod files;
mod fixes;
mod loci;
mod logs;
mod navigation;
mod passages;
mod pilotage;
mod positions;
mod projections;
mod regions;
mod released;
mod sights;
mod survey;
mod tables;
mod vanssay;
