//! The priors of the scales of the errors, each as a few nodes of the trapezium rule in the logarithm of the scale.

/// The lines whose sigmas are multiplied by one unknown scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Bearings, angles and ranges that state no sigma.
    Field,
    /// Altitudes that state none.
    Sextant,
    /// Lines whose sigmas are stated or calibrated, and may be understated.
    Given,
}

/// What the sigmas of each family are multiplied by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scales(pub [f64; 3]);

/// The least and greatest scale in degrees of a bearing's error: a good compass, and a hand-held aerial among hills.
const FIELD_SCALES: [f64; 2] = [0.3, 35.0];

/// The prior of the scale is about log-uniform, but falls off below this many degrees. Real bearings agree with each
/// other better than with the truth, and the value was chosen with such trials in view.
const FIELD_KNEE: f64 = 1.5;

/// The least and greatest sigma in minutes of a sight: an expert's on a calm day, and a beginner's in a
/// seaway. A wider range would let the sights excuse a mistyped bearing.
const SEXTANT_SCALES: [f64; 2] = [0.5, 10.0];

/// The prior of a sight's sigma is log-normal, with this median in minutes and this sigma of the logarithm. Two yachts'
/// sights had spreads of 1.2′ and 2.7′, and six runs of one body scattered by 0.6′ to 3.6′. The median is on the high
/// side of those, so that three sights, which say little of their own scatter, are still covered when their error is
/// 3′.
const SEXTANT_MEDIAN: f64 = 2.5;
const SEXTANT_SPREAD: f64 = 0.45;

/// The median spread of real sights, as a share of the prior's. Blunders are judged against it, since the margin that
/// keeps a region honest would excuse a watch that was misread by a minute.
pub const TYPICAL_SIGHTS: f64 = 1.5 / SEXTANT_MEDIAN;

/// Sigmas that are given may be too small by each power of this ratio, up to the last. The first has this probability,
/// which is about that of an outlier among a few lines.
const UNDERSTATED_RATIO: f64 = 2.5;
const UNDERSTATED_POWERS: i32 = 4;
const UNDERSTATED: f64 = 0.01;

/// Each further power of `UNDERSTATED_RATIO` has this share of the previous one's probability. There is one share for
/// fewer lines than a quorum, and one for a quorum. A wide scale explains any three or four lines, and with the greater
/// share their region would be ten times as large after a blunder.
const FURTHER_AMONG_FEW: f64 = 0.01;
const FURTHER: f64 = 0.3;

/// The lines that can show how they err: two to cross and three to confirm.
pub const QUORUM: f64 = 5.0;

/// The steps in which a scale is summed, for two lines and for many. More lines tell the scale more finely.
const FEWEST_STEPS: f64 = 6.0;
const MOST_STEPS: f64 = 11.0;

impl Family {
    pub const ALL: [Self; 3] = [Self::Field, Self::Sextant, Self::Given];

    /// The sigma in degrees with which lines of unknown accuracy are searched and compared: the middle of its prior.
    pub fn working_sigma(self) -> f64 {
        if self == Self::Sextant { SEXTANT_MEDIAN / 60.0 } else { 5.0 }
    }

    /// The scales for so many of its lines, the widest first, each with the logarithm of its probability.
    pub fn nodes(self, lines: usize) -> Vec<(f64, f64)> {
        let steps = (4.0 * (lines as f64).sqrt()).round().clamp(FEWEST_STEPS, MOST_STEPS) as usize;
        let trapezium = |[least, most]: [f64; 2], working: f64, density: fn(f64) -> f64| {
            let node = |step: usize| {
                let sigma = most * (least / most).powf(step as f64 / steps as f64);
                (sigma / working, density(sigma) * if step.is_multiple_of(steps) { 0.5 } else { 1.0 })
            };
            (0..=steps).map(node).collect()
        };
        let nodes: Vec<(f64, f64)> = match self {
            _ if lines == 0 => vec![(1.0, 1.0)],
            Self::Field => {
                trapezium(FIELD_SCALES, self.working_sigma(), |degrees| degrees / (degrees + FIELD_KNEE))
            }
            Self::Sextant => trapezium(SEXTANT_SCALES, SEXTANT_MEDIAN, |minutes| {
                (-0.5 * ((minutes / SEXTANT_MEDIAN).ln() / SEXTANT_SPREAD).powi(2)).exp()
            }),
            Self::Given => {
                let further = if (lines as f64) < QUORUM { FURTHER_AMONG_FEW } else { FURTHER };
                let weight = |power: i32| if power == 0 { 1.0 } else { UNDERSTATED * further.powi(power - 1) };
                (0..=UNDERSTATED_POWERS).rev().map(|power| (UNDERSTATED_RATIO.powi(power), weight(power))).collect()
            }
        };
        let total: f64 = nodes.iter().map(|node| node.1).sum();
        nodes.into_iter().map(|(scale, weight)| (scale, (weight / total).ln())).collect()
    }
}

impl Scales {
    pub const ONE: Self = Self([1.0; 3]);

    pub fn of(self, family: Family) -> f64 {
        self.0[family as usize]
    }

    pub fn with(mut self, family: Family, scale: f64) -> Self {
        self.0[family as usize] = scale;
        self
    }

    /// Whether each scale is no wider than the corresponding one in `others`.
    pub fn are_within(self, others: Self) -> bool {
        self.0.iter().zip(others.0).all(|(own, other)| *own <= other)
    }

    /// Whether the scale of the field's bearings is its widest, at which no residual is far out.
    pub fn are_widest(self) -> bool {
        self.of(Family::Field) * Family::Field.working_sigma() > 0.99 * FIELD_SCALES[1]
    }
}
