//! The relaxation of prestressing steel at constant length (EN 1992-1-1, 3.3.2).

use super::tables::TABLES;
use crate::calc::{Sheet, calc, given, text};

/// Class 1 is ordinary wire or strand, 2 has low relaxation, and 3 is hot-rolled bars.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RelaxationClass(usize);

impl RelaxationClass {
    pub fn new(number: u8) -> Option<Self> {
        let number = usize::from(number);
        (1..=TABLES.relaxation.len()).contains(&number).then_some(Self(number))
    }
}

/// The share of its initial stress that a tendon has lost.
///
/// `rho_1000` is the share lost in 1000 hours, where it is not the class's own, and `stress_ratio` the initial stress
/// over the tensile strength, which is below 1.
pub fn relaxation(class: RelaxationClass, rho_1000: Option<f64>, stress_ratio: f64, duration: f64) -> f64 {
    if duration <= 0.0 {
        return 0.0;
    }
    trace_relaxation(&mut Sheet::silent(), class, rho_1000, stress_ratio, duration)
}

/// As [`relaxation`], with the loss as `rho_t`.
pub fn trace_relaxation(
    sheet: &mut Sheet,
    class: RelaxationClass,
    rho_1000: Option<f64>,
    stress_ratio: f64,
    duration: f64,
) -> f64 {
    let row = &TABLES.relaxation[class.0 - 1];
    sheet.note(|| text!("Relaxation class {}. {}", "Relaksasjonsklasse {}. {}", class.0, TABLES.origin()));
    given!(sheet, "c_1" = row.c_1, "", "coefficient of the class", "koeffisient for klassen");
    given!(sheet, "c_2" = row.c_2, "", "coefficient of the class", "koeffisient for klassen");
    given!(sheet, "rho_1000" = rho_1000.unwrap_or(row.rho_1000), "%", "loss in 1000 hours", "tap etter 1000 timer");
    given!(
        sheet,
        "mu" = stress_ratio,
        "",
        "initial stress over tensile strength",
        "initialspenning delt på strekkfasthet"
    );
    given!(sheet, "t" = duration, "h", "time since stressing", "tid etter oppspenning");
    calc!(
        sheet,
        "rho_t = c_1 * rho_1000 / 1 % * exp(c_2 * mu) * (t / 1000 h)^(0.75 * (1 - mu)) / 10^5",
        "%",
        "EN 1992-1-1, (3.28)-(3.30)",
        "loss by relaxation",
        "relaksasjonstap"
    )
}
