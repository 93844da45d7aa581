//! The state of a membrane panel, on a sheet that holds its laws, its bars and the shares of its load.

use super::{THEORY, state};
use crate::calc::{Sheet, calc, given, text};
use crate::section::mcft::{Loading, Membrane, PanelState};

/// The state at the greatest load, with the equilibrium that it satisfies.
pub fn peak(sheet: &mut Sheet, peak: &PanelState, loading: Loading) {
    state::strains(sheet, &peak.concrete);
    bars(sheet);
    concrete(sheet, &peak.concrete, loading.tau != 0.0);
    given!(sheet, "p_u" = peak.load, "MPa", "greatest load, by iteration", "største last, ved iterasjon");
    if loading.tau != 0.0 {
        sheet.note(|| {
            text!(
                "Equilibrium: these three shear stresses must agree.",
                "Likevekt: disse tre skjærspenningene skal være like."
            )
        });
        state::shear_stress(sheet);
        calc!(
            sheet,
            "tau_x = (f_1 + rho_x * f_sx - n_x * p_u) * tan(theta)",
            "MPa",
            THEORY,
            "from equilibrium along x",
            "fra likevekt langs x"
        );
        calc!(
            sheet,
            "tau_y = (f_1 + rho_y * f_sy - n_y * p_u) / tan(theta)",
            "MPa",
            THEORY,
            "from equilibrium along y",
            "fra likevekt langs y"
        );
    }
    if loading.sigma_x != 0.0 {
        calc!(
            sheet,
            "sigma_x_u = f_1 * sin(theta)^2 - f_2 * cos(theta)^2 + rho_x * f_sx",
            "MPa",
            THEORY,
            "stress along x at the greatest load",
            "spenning langs x ved største last"
        );
    }
    if loading.sigma_y != 0.0 {
        calc!(
            sheet,
            "sigma_y_u = f_1 * cos(theta)^2 - f_2 * sin(theta)^2 + rho_y * f_sy",
            "MPa",
            THEORY,
            "stress along y at the greatest load",
            "spenning langs y ved største last"
        );
    }
    calc!(sheet, "tau_u = n_xy * p_u", "MPa", "", "shear strength", "skjærfasthet");
}

/// The principal stresses `f_1` and `f_2`.
fn concrete(sheet: &mut Sheet, state: &Membrane, is_sheared: bool) {
    if state.eps_2 < 0.0 {
        state::compression(sheet);
    } else {
        given!(
            sheet,
            "f_2" = state.f_2,
            "MPa",
            "principal stress at ε₂, by the laws for f₁",
            "hovedspenning ved ε₂, etter lovene for f₁"
        );
    }
    if state.eps_1 < 0.0 {
        calc!(
            sheet,
            "f_1 = f_c * eps_1 / eps_c0 * (2 + eps_1 / eps_c0)",
            "MPa",
            THEORY,
            "greater principal stress",
            "største hovedspenning"
        );
        return;
    }
    if !state.is_cracked() {
        return state::uncracked_tension(sheet);
    }
    state::cracks(sheet);
    calc!(
        sheet,
        "f_1c = Delta_x * sin(theta)^2 + Delta_y * cos(theta)^2",
        "MPa",
        THEORY,
        "limit from yield at a crack",
        "grense for flyt i et riss"
    );
    if is_sheared {
        calc!(
            sheet,
            "f_1b = min(Delta_y + v_ci * tan(theta), Delta_x + v_ci / tan(theta))",
            "MPa",
            THEORY,
            "limit from slip along a crack",
            "grense for glidning langs et riss"
        );
        calc!(sheet, "f_1 = min(f_1a, f_1b, f_1c)", "MPa", THEORY, "principal tension", "hovedstrekkspenning");
    } else {
        calc!(sheet, "f_1 = min(f_1a, f_1c)", "MPa", THEORY, "principal tension", "hovedstrekkspenning");
    }
}

/// The stresses in the bars, and what they have left to yield.
fn bars(sheet: &mut Sheet) {
    if sheet.line("f_yx").is_some() {
        calc!(
            sheet,
            "f_sx = max(min(E_sx * eps_x, f_yx), -f_yx)",
            "MPa",
            THEORY,
            "stress in the x bars",
            "spenning i x-armeringen"
        );
        calc!(sheet, "Delta_x = rho_x * (f_yx - f_sx)", "MPa", THEORY, "their reserve", "armeringens reserve");
    } else {
        given!(sheet, "f_sx" = 0.0, "MPa", "stress in the x bars", "spenning i x-armeringen");
        given!(sheet, "Delta_x" = 0.0, "MPa", "their reserve", "armeringens reserve");
    }
    if sheet.line("f_yy").is_some() {
        calc!(
            sheet,
            "f_sy = max(min(E_sy * eps_y, f_yy), -f_yy)",
            "MPa",
            THEORY,
            "stress in the y bars",
            "spenning i y-armeringen"
        );
        calc!(sheet, "Delta_y = rho_y * (f_yy - f_sy)", "MPa", THEORY, "their reserve", "armeringens reserve");
    } else {
        given!(sheet, "f_sy" = 0.0, "MPa", "stress in the y bars", "spenning i y-armeringen");
        given!(sheet, "Delta_y" = 0.0, "MPa", "their reserve", "armeringens reserve");
    }
}

/// The shear stress under the cracking load `p_cr`.
pub fn cracking_shear(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "tau_cr = n_xy * p_cr", "MPa", "", "shear stress at cracking", "skjærspenning ved opprissing")
}
