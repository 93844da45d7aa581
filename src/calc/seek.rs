//! A root finder that starts where it last ended, as neighbouring states have nearly the same solution.

#[derive(Debug, Clone, Copy)]
pub struct Seeker {
    pub at: f64,
    /// An estimate of the function's slope.
    pub slope: f64,
    /// The longest first step.
    pub reach: f64,
}

impl Seeker {
    /// Moves to where a function that rises on the whole is within `tolerance` of zero, and returns what is left of it.
    ///
    /// It takes secant steps, and bisects where they stray or stall. It ends at a limit if there is no root before it,
    /// and always with a call of `f` at the place where it ends.
    pub fn seek(&mut self, mut f: impl FnMut(f64) -> f64, limits: [f64; 2], tolerance: f64) -> f64 {
        let (mut below, mut above) = (None, None);
        let (mut x, mut slope, mut reach) = (self.at.clamp(limits[0], limits[1]), self.slope, self.reach);
        let mut value = f(x);
        for step in 0..200 {
            if value.abs() <= tolerance || value.is_nan() {
                break;
            }
            *(if value < 0.0 { &mut below } else { &mut above }) = Some(x);
            let secant = x - value / slope;
            let next = if let Some((a, b)) = below.zip(above) {
                let inside = (secant - a) * (secant - b) < 0.0;
                if inside && (step < 8 || step % 2 == 0) { secant } else { 0.5 * (a + b) }
            } else if slope > 0.0 && (secant - x).abs() <= reach && secant != x && step < 12 {
                secant
            } else {
                reach *= 3.0;
                x - (reach / 3.0).copysign(value)
            };
            let next = next.clamp(limits[0], limits[1]);
            if Some(next) == below || Some(next) == above {
                break;
            }
            let found = f(next);
            (slope, x, value) = ((found - value) / (next - x), next, found);
        }
        self.at = x;
        if slope > 0.0 && slope.is_finite() {
            self.slope = slope;
        }
        value
    }
}
