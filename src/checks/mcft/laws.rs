//! The concrete's laws, from a project's keys to a sheet.

use crate::calc::{MPA, Sheet, given, text};
use crate::codes::mcft_1986::laws;
use crate::diag::Diagnostic;
use crate::project::OptionalValue;
use crate::project::schema::mcft::Laws;
use crate::section::mcft::Concrete;

/// The k of tension stiffening: that of 1986 for a panel, and the later and lower law for a section.
pub const PANEL_STIFFENING: f64 = 200.0;
pub const SECTION_STIFFENING: f64 = 500.0;
const EPS_C0: f64 = 0.002;
const EPS_CU: f64 = 0.0035;
const INTERLOCK: f64 = 0.18;
const AGGREGATE: f64 = 0.016;
/// Above this strength the cracks run through the aggregate, whose size then counts for nothing.
const SMOOTH_CRACKS: f64 = 60.0 * MPA;

/// The design strength of a concrete, and the partial factor for what rests on its tensile strength.
#[derive(Debug, Clone, Copy)]
pub struct Design {
    pub f_cd: f64,
    pub gamma_c: f64,
}

/// Refuses what no concrete does. `strength` is the cylinder strength that applies unless the laws give one.
pub fn validate(laws: &Laws, strength: f64) -> Result<(), Diagnostic> {
    if let Some(strain) = laws.eps_c0.filter(|strain| !(0.001..=0.005).contains(&strain.value.abs())) {
        return Err(
            Diagnostic::at(strain.place, "`eps_c0` is not plausible").hint("its size should be from 0.001 to 0.005")
        );
    }
    let strength = laws.fc.or_else_use(strength);
    if let Some(fcr) = laws.fcr.filter(|fcr| fcr.value > 0.25 * strength) {
        return Err(Diagnostic::at(fcr.place, "`fcr` is above a quarter of the cylinder strength"));
    }
    if let Some(ec) = laws.ec.filter(|ec| !(5e3 * MPA..=2e5 * MPA).contains(&ec.value)) {
        return Err(Diagnostic::at(ec.place, "`Ec` is not plausible").hint("it should be from 5000 to 200000 MPa"));
    }
    Ok(())
}

/// Enters the cylinder strength, the cracking stress and the modulus, and returns the last two.
pub fn enter_uncracked(sheet: &mut Sheet, laws: &Laws, strength: f64) -> [f64; 2] {
    given!(sheet, "f_c" = laws.fc.or_else_use(strength), "MPa", "cylinder strength", "sylinderfasthet");
    given!(
        sheet,
        "eps_c0" = laws.eps_c0.or_else_use(EPS_C0).abs(),
        "‰",
        "strain at that strength",
        "tøyning ved denne fastheten"
    );
    let f_cr = match laws.fcr.get() {
        Some(stated) => given!(sheet, "f_cr" = stated, "MPa", "cracking stress", "risspenning"),
        None => laws::cracking_stress(sheet),
    };
    let e_c = match laws.ec.get() {
        Some(stated) => given!(sheet, "E_c" = stated, "MPa", "modulus of the concrete", "betongens elastisitetsmodul"),
        None => laws::modulus(sheet),
    };
    [f_cr, e_c]
}

/// Enters all the laws, with the material's strength and aggregate unless they give their own.
/// With `design`, the strengths are then replaced by their design values.
pub fn enter(
    sheet: &mut Sheet,
    laws: &Laws,
    (strength, aggregate): (f64, Option<f64>),
    stiffening: f64,
    design: Option<Design>,
) -> Concrete {
    let [mut f_cr, e_c] = enter_uncracked(sheet, laws, strength);
    let (mut f_c, eps_c0) = (laws.fc.or_else_use(strength), laws.eps_c0.or_else_use(EPS_C0).abs());
    let stiffening = laws.tension_stiffening.or_else_use(stiffening);
    given!(sheet, "k" = stiffening, "", "factor for tension between cracks", "faktor for strekk mellom riss");
    let aggregate = match laws.aggregate.get().or(aggregate.filter(|_| f_c <= SMOOTH_CRACKS)) {
        Some(stated) => given!(sheet, "a" = stated, "mm", "size of the aggregate", "tilslagets kornstørrelse"),
        None => {
            let usual = if f_c > SMOOTH_CRACKS { 0.0 } else { AGGREGATE };
            given!(sheet, "a" = usual, "mm", "size of the aggregate, assumed", "tilslagets kornstørrelse, antatt")
        }
    };
    given!(sheet, "c_i" = laws.interlock.or_else_use(INTERLOCK), "", "factor for interlock", "faktor for fortanning");
    let mut interlock = laws::interlock(sheet);
    if let Some(design) = design {
        given!(sheet, "gamma_c" = design.gamma_c, "", "partial factor of the concrete", "materialfaktor for betongen");
        f_c = given!(sheet, "f_cd" = design.f_cd, "MPa", "design compressive strength", "dimensjonerende trykkfasthet");
        f_cr = laws::design_cracking_stress(sheet);
        interlock = laws::design_interlock(sheet);
        sheet.note(|| text!("The steel too has its design strength.", "Også stålet har dimensjonerende fasthet."));
    }
    Concrete { f_c, eps_c0, eps_cu: EPS_CU.max(eps_c0), f_cr, e_c, stiffening, interlock, aggregate }
}
