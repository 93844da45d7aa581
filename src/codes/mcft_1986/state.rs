//! Prints a converged state: its strains are given, and the laws and the equilibrium then follow by hand.

use super::THEORY;
use crate::calc::{Sheet, Symbol, calc, given, text};
use crate::section::mcft::{Layered, Membrane, State};

/// A law that reads the design strengths if the sheet has them, and else the plain ones.
macro_rules! law {
    ($sheet:expr, $plain:literal, $design:literal, $en:literal, $nb:literal) => {
        if holds($sheet, "f_cd") {
            calc!($sheet, $design, "MPa", THEORY, $en, $nb)
        } else {
            calc!($sheet, $plain, "MPa", THEORY, $en, $nb)
        }
    };
}

fn holds(sheet: &Sheet, symbol: &str) -> bool {
    sheet.quantity(&Symbol::new(symbol)).is_some()
}

/// The unknowns of the iteration, and the strains that follow from them.
pub fn strains(sheet: &mut Sheet, state: &Membrane) {
    given!(
        sheet,
        "eps_1" = state.eps_1,
        "‰",
        "greater principal strain, by iteration",
        "største hovedtøyning, ved iterasjon"
    );
    given!(
        sheet,
        "eps_2" = state.eps_2,
        "‰",
        "lesser principal strain, by iteration",
        "minste hovedtøyning, ved iterasjon"
    );
    given!(
        sheet,
        "theta" = state.theta(),
        "deg",
        "angle of the struts, by iteration",
        "trykkdiagonalens vinkel, ved iterasjon"
    );
    calc!(
        sheet,
        "eps_x = eps_1 * sin(theta)^2 + eps_2 * cos(theta)^2",
        "‰",
        THEORY,
        "strain along x",
        "tøyning langs x"
    );
    calc!(sheet, "eps_y = eps_1 + eps_2 - eps_x", "‰", THEORY, "transverse strain", "tøyning på tvers");
    calc!(sheet, "gamma = (eps_1 - eps_2) * sin(2 * theta)", "‰", THEORY, "shear strain", "skjærtøyning");
}

pub fn compression(sheet: &mut Sheet) {
    law!(
        sheet,
        "f_2max = f_c / max(0.8 + 0.34 * eps_1 / eps_c0, 1)",
        "f_2max = f_cd / max(0.8 + 0.34 * eps_1 / eps_c0, 1)",
        "strength of the struts",
        "trykkdiagonalens fasthet"
    );
    calc!(sheet, "r = -eps_2 / eps_c0", "", THEORY, "relative strain", "relativ tøyning");
    calc!(sheet, "f_2 = f_2max * (2 * r - r^2)", "MPa", THEORY, "principal compression", "hovedtrykkspenning");
}

pub fn uncracked_tension(sheet: &mut Sheet) {
    calc!(sheet, "f_1 = E_c * eps_1", "MPa", THEORY, "principal tension, uncracked", "hovedstrekkspenning, urisset");
}

/// The cracks, and the tension between them before it is limited.
pub fn cracks(sheet: &mut Sheet) {
    if holds(sheet, "s_my") {
        calc!(
            sheet,
            "s_theta = 1 / (sin(theta) / s_mx + cos(theta) / s_my)",
            "mm",
            THEORY,
            "crack spacing",
            "rissavstand"
        );
    } else {
        calc!(sheet, "s_theta = s_mx / sin(theta)", "mm", THEORY, "crack spacing", "rissavstand");
    }
    calc!(sheet, "w = eps_1 * s_theta", "mm", THEORY, "mean crack width", "midlere rissvidde");
    law!(
        sheet,
        "v_ci = v_0 / (0.31 + 24 * w / (a + 16 mm))",
        "v_ci = v_0d / (0.31 + 24 * w / (a + 16 mm))",
        "shear that a crack can pass on",
        "skjær som et riss kan overføre"
    );
    law!(
        sheet,
        "f_1a = f_cr / (1 + sqrt(k * eps_1))",
        "f_1a = f_crd / (1 + sqrt(k * eps_1))",
        "tension between the cracks",
        "strekk mellom rissene"
    );
}

pub fn shear_stress(sheet: &mut Sheet) {
    calc!(sheet, "tau = (f_1 + f_2) * sin(theta) * cos(theta)", "MPa", THEORY, "shear stress", "skjærspenning");
}

/// The state of a layered section, on a sheet that holds its laws, web and forces.
pub fn section(sheet: &mut Sheet, section: &Layered, state: &State) {
    strains(sheet, &state.web);
    given!(sheet, "kappa" = state.curvature, "‰/m", "curvature, by iteration", "krumning, ved iterasjon");
    if holds(sheet, "f_yv") {
        calc!(
            sheet,
            "f_v = max(min(E_v * eps_y, f_yv), -f_yv)",
            "MPa",
            THEORY,
            "stress in the links",
            "spenning i bøylene"
        );
        calc!(sheet, "p_v = rho_v * f_v", "MPa", "", "pull of the links", "strekk fra bøylene");
        calc!(sheet, "p_y = rho_v * f_yv", "MPa", "", "their pull at yield", "strekk fra bøylene ved flyt");
    } else {
        given!(sheet, "p_v" = 0.0, "MPa", "pull of the links", "strekk fra bøylene");
        given!(sheet, "p_y" = 0.0, "MPa", "their pull at yield", "strekk fra bøylene ved flyt");
    }
    compression(sheet);
    if state.web.is_cracked() {
        cracks(sheet);
        crack_check(sheet, section);
    } else {
        uncracked_tension(sheet);
    }
    shear_stress(sheet);
    equilibrium(sheet, section, state);
}

fn crack_check(sheet: &mut Sheet, section: &Layered) {
    given!(
        sheet,
        "F_x" = section.reserve(),
        "kN",
        "plastic reserve of the chords for tension at the web's centre",
        "gurtenes plastiske reserve for strekk midt i steget"
    );
    calc!(
        sheet,
        "p_x = F_x / (b_w * z) * tan(theta)^2",
        "MPa",
        THEORY,
        "pull that it can anchor",
        "strekk som den kan forankre"
    );
    calc!(
        sheet,
        "f_1b = v_ci * tan(theta) + min(p_x, p_y) - p_v",
        "MPa",
        THEORY,
        "limit from slip along a crack",
        "grense for glidning langs et riss"
    );
    calc!(
        sheet,
        "f_1c = (p_x + p_y) / 2 - p_v",
        "MPa",
        THEORY,
        "limit from yield at a crack",
        "grense for flyt i et riss"
    );
    calc!(sheet, "f_1 = max(min(f_1a, f_1b, f_1c), 0)", "MPa", THEORY, "principal tension", "hovedstrekkspenning");
}

fn equilibrium(sheet: &mut Sheet, section: &Layered, state: &State) {
    sheet.note(|| {
        text!(
            "Equilibrium: the shear stress and the steel's force and moment are each found in two ways, which must agree.",
            "Likevekt: skjærspenningen og stålets kraft og moment finnes hver på to måter, som skal gi samme svar."
        )
    });
    calc!(
        sheet,
        "tau_req = (f_1 + p_v) / tan(theta)",
        "MPa",
        THEORY,
        "from transverse equilibrium",
        "fra likevekt på tvers"
    );
    calc!(
        sheet,
        "F_w = (f_1 - tau / tan(theta)) * b_w * z",
        "kN",
        THEORY,
        "axial force in the web",
        "aksialkraft i steget"
    );
    calc!(
        sheet,
        "e_w = (z_b + z_t) / 2 - z_0",
        "mm",
        "",
        "its height above the reference axis",
        "kraftens høyde over referanseaksen"
    );
    let [_, force, moment] = section.layer(state, section.layers.extent());
    given!(sheet, "F_c" = force, "kN", "force in the concrete layers", "kraft i betonglagene");
    given!(sheet, "M_c" = moment, "kNm", "their moment about the reference axis", "momentet deres om referanseaksen");
    let [force, moment] = section.steel_resultants(state.web.eps_x(), state.curvature);
    given!(sheet, "F_s" = force, "kN", "force in the steel, from its strains", "kraft i stålet, fra tøyningene");
    calc!(sheet, "F_s_req = N_Ed - F_c - F_w", "kN", "", "from axial equilibrium", "fra aksiell likevekt");
    given!(sheet, "M_s" = moment, "kNm", "moment of the steel, from its strains", "stålets moment, fra tøyningene");
    calc!(
        sheet,
        "M_s_req = M_Ed - N_Ed * (z_c - z_0) - M_c + F_w * e_w",
        "kNm",
        "",
        "from moment equilibrium",
        "fra momentlikevekt"
    );
}
