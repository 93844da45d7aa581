//! What a criterion may know of the member on either side of the place that it checks.

/// Empty unless [`About::looks_around`](super::criterion::About::looks_around) asks for it.
#[derive(Debug, Clone, Copy, Default)]
pub struct Surroundings {
    /// The envelopes of Mz and of My nearby, where they are known.
    pub moments: [Option<MomentRange>; 2],
    /// The nearest direct support, if it is close.
    pub support: Option<NearSupport>,
}

/// The least and the greatest design moment along a stretch.
#[derive(Debug, Clone, Copy)]
pub struct MomentRange {
    pub least: f64,
    pub greatest: f64,
}

impl MomentRange {
    /// The size of the largest moment with the sign of `sense`. It is zero if there is none but round-off.
    pub fn largest(&self, sense: f64) -> f64 {
        let largest = if sense > 0.0 { self.greatest } else { -self.least };
        if largest > 1e-9 * (self.greatest - self.least) { largest } else { 0.0 }
    }
}

/// A support that pushes on the underside of a level member.
#[derive(Debug, Clone, Copy)]
pub struct NearSupport {
    /// From its centre to the place that is checked: positive if that place lies further along the member.
    pub offset: f64,
    /// The design load per length that is spread evenly beside it, positive downward.
    pub even_load: f64,
}
