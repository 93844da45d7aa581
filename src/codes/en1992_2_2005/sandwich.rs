//! Reinforcement along X and Y by the sandwich model.
//!
//! Two outer layers, a lever arm apart and symmetric about the mid-surface, carry the moments and membrane forces.
//! Each is designed as a membrane by EN 1992-1-1, Annex F. The core is taken to carry the transverse shear uncracked,
//! which [`super::slab_shear`] checks. Bars in compression are not counted.

use super::{ANNEX_LL, Areas, Resultants, depth, unless_faulty};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::Outcome;

const ANNEX_F: &str = "EN 1992-1-1, Annex F";
const MINIMUM: &str = "EN 1992-1-1, 9.2.1.1(1)";
const SECONDARY: &str = "EN 1992-1-1, 9.3.1.1(2)";
/// A stress below this, a thousandth of a megapascal, is the analysis' rounding and neither cracks nor needs steel.
pub(super) const NOISE: f64 = 1.0;

/// A slab at one point.
#[derive(Debug, Clone, Copy)]
pub struct Sandwich {
    pub thickness: f64,
    /// From each face to the centre of its bars.
    pub axis_distance: f64,
    /// 0.9 times the effective depth when `None`.
    pub lever_arm: Option<f64>,
    pub fck: f64,
    pub fcd: f64,
    pub fctm: f64,
    pub fyk: f64,
    pub fyd: f64,
    /// Whether bars that are in tension get at least the minimum area.
    pub minimum_steel: bool,
    /// Whether the lesser direction of each face gets at least 20 % of the greater.
    pub secondary_steel: bool,
}

/// What a point of a slab needs.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Design {
    pub required: Areas,
    /// The utilisation of the concrete in the worse layer, which is also the sheet's last line.
    pub strut: f64,
}

#[derive(Clone, Copy)]
pub(super) enum Face {
    Bottom,
    Top,
}

/// Enters the forces, the layers and the concrete, and gives the largest force per metre that counts as none.
fn enter_layers(sheet: &mut Sheet, slab: &Sandwich, forces: &Resultants) -> Result<f64, Text> {
    forces.enter(sheet);
    depth(sheet, slab.thickness, slab.axis_distance)?;
    let z = match slab.lever_arm {
        Some(z) => given!(sheet, "z" = z, "mm", "lever arm", "indre momentarm"),
        None => calc!(sheet, "z = 0.9 * d", "mm", "", "lever arm", "indre momentarm"),
    };
    if z <= 0.0 || z >= slab.thickness {
        return Err(text!("the lever arm does not fit in the slab", "momentarmen får ikke plass i platen"));
    }
    if slab.fyd <= 0.0 || slab.fcd <= 0.0 {
        return Err(text!("a design strength is not positive", "en dimensjonerende fasthet er ikke positiv"));
    }
    let layer =
        calc!(sheet, "t = min(h - z, z)", "mm", ANNEX_LL, "thickness of an outer layer", "tykkelse av ytterlag");
    given!(
        sheet,
        "f_ck" = slab.fck,
        "MPa",
        "characteristic strength of the concrete",
        "betongens karakteristiske fasthet"
    );
    given!(sheet, "f_cd" = slab.fcd, "MPa", "design strength of the concrete", "betongens dimensjonerende fasthet");
    let nu = calc!(
        sheet,
        "nu = 0.6 * (1 - f_ck / 250 MPa)",
        "",
        "EN 1992-1-1, 6.2.2(6)",
        "strength factor of cracked concrete",
        "fasthetsfaktor for opprisset betong"
    );
    if nu <= 0.0 {
        return Err(text!("the concrete is too strong for the rule", "betongen er for sterk for regelen"));
    }
    Ok(NOISE * layer)
}

fn both_layers(sheet: &mut Sheet) -> f64 {
    sheet.heading(text!("Concrete in both layers", "Betong i begge lag"));
    calc!(sheet, "u = max(u_c_bot, u_c_top)", "", ANNEX_F, "utilisation of the concrete", "utnyttelse av betongen")
}

/// The check of the concrete by itself.
pub fn strut_utilisation(sheet: &mut Sheet, slab: &Sandwich, forces: &Resultants) -> Outcome {
    let noise = enter_layers(sheet, slab, forces)?;
    for face in [Face::Bottom, Face::Top] {
        let forces = layer_forces(sheet, face);
        concrete(sheet, face, forces, noise);
    }
    let utilisation = both_layers(sheet);
    unless_faulty(sheet, utilisation)
}

/// The steel that the resultants need, and the check of the concrete.
pub fn sandwich(sheet: &mut Sheet, slab: &Sandwich, forces: &Resultants) -> Result<Design, Text> {
    let noise = enter_layers(sheet, slab, forces)?;
    given!(sheet, "f_yd" = slab.fyd, "MPa", "design strength of the bars", "armeringens dimensjonerende fasthet");
    if slab.minimum_steel {
        given!(sheet, "f_ctm" = slab.fctm, "MPa", "mean tensile strength", "midlere strekkfasthet");
        given!(sheet, "f_yk" = slab.fyk, "MPa", "yield strength of the bars", "armeringens flytegrense");
        calc!(
            sheet,
            "a_s_min = max(0.26 * f_ctm / f_yk, 0.0013) * d",
            "cm2/m",
            MINIMUM,
            "minimum steel",
            "minimumsarmering"
        );
    }
    let [bottom, top] = [Face::Bottom, Face::Top].map(|face| design_face(sheet, slab, face, noise));
    let strut = both_layers(sheet);
    unless_faulty(sheet, Design { required: Areas { bottom, top }, strut })
}

/// The largest ratio of required to given steel. It is infinite where bars are needed and there are none.
/// The concrete is checked by [`sandwich`].
pub fn reinforcement_utilisation(sheet: &mut Sheet, slab: &Sandwich, forces: &Resultants, provided: &Areas) -> Outcome {
    let required = sandwich(sheet, slab, forces)?.required;
    let layers = [
        (required.bottom[0], provided.bottom[0], text!("bottom bars along X", "underkantarmering langs X")),
        (required.bottom[1], provided.bottom[1], text!("bottom bars along Y", "underkantarmering langs Y")),
        (required.top[0], provided.top[0], text!("top bars along X", "overkantarmering langs X")),
        (required.top[1], provided.top[1], text!("top bars along Y", "overkantarmering langs Y")),
    ];
    let ratio =
        |(required, provided, _): &(f64, f64, Text)| if *required > 0.0 { required / provided.max(0.0) } else { 0.0 };
    sheet.heading(text!("Given reinforcement", "Innlagt armering"));
    let needed = layers.iter().filter(|(required, ..)| *required > 0.0);
    let Some((required, provided, name)) = needed.max_by(|a, b| ratio(a).abs().total_cmp(&ratio(b).abs())) else {
        return Ok(given!(
            sheet,
            "u" = 0.0,
            "",
            "utilisation, as no steel is needed",
            "utnyttelse, da armering ikke trengs"
        ));
    };
    sheet.note(|| text!("The most utilised of the four layers: {}.", "Mest utnyttet av de fire lagene: {}.", name));
    given!(sheet, "a_s_req" = *required, "cm2/m", "required steel", "nødvendig armering");
    if given!(sheet, "a_s_prov" = *provided, "cm2/m", "given steel", "innlagt armering") <= 0.0 {
        sheet.note(|| text!("Steel is needed, and there is none.", "Armering er nødvendig, men mangler."));
        return Ok(f64::INFINITY);
    }
    let utilisation = calc!(sheet, "u = a_s_req / a_s_prov", "", ANNEX_LL, "utilisation", "utnyttelse");
    unless_faulty(sheet, utilisation)
}

/// The steel of one face. `noise` is the largest force per metre that counts as none.
fn design_face(sheet: &mut Sheet, slab: &Sandwich, face: Face, noise: f64) -> [f64; 2] {
    let forces = layer_forces(sheet, face);
    if !concrete(sheet, face, forces, noise) {
        return [0.0; 2];
    }
    let pulls = ties(sheet, forces).map(|tie| tie > noise);
    let x = match (pulls[0], slab.minimum_steel) {
        (false, _) => given!(sheet, "a_sx" = 0.0, "cm2/m", "no tension along X", "ikke strekk langs X"),
        (true, false) => calc!(sheet, "a_sx = R_x / f_yd", "cm2/m", ANNEX_F, "steel along X", "armering langs X"),
        (true, true) => {
            calc!(sheet, "a_sx = max(R_x / f_yd, a_s_min)", "cm2/m", MINIMUM, "steel along X", "armering langs X")
        }
    };
    let y = match (pulls[1], slab.minimum_steel) {
        (false, _) => given!(sheet, "a_sy" = 0.0, "cm2/m", "no tension along Y", "ikke strekk langs Y"),
        (true, false) => calc!(sheet, "a_sy = R_y / f_yd", "cm2/m", ANNEX_F, "steel along Y", "armering langs Y"),
        (true, true) => {
            calc!(sheet, "a_sy = max(R_y / f_yd, a_s_min)", "cm2/m", MINIMUM, "steel along Y", "armering langs Y")
        }
    };
    match (slab.secondary_steel, x < y) {
        (false, _) => [x, y],
        (true, true) => [
            calc!(
                sheet,
                "a_sx_sec = max(a_sx, 0.2 * a_sy)",
                "cm2/m",
                SECONDARY,
                "secondary steel along X",
                "fordelingsarmering langs X"
            ),
            y,
        ],
        (true, false) => [
            x,
            calc!(
                sheet,
                "a_sy_sec = max(a_sy, 0.2 * a_sx)",
                "cm2/m",
                SECONDARY,
                "secondary steel along Y",
                "fordelingsarmering langs Y"
            ),
        ],
    }
}

pub(super) fn layer_forces(sheet: &mut Sheet, face: Face) -> [f64; 3] {
    match face {
        Face::Bottom => {
            sheet.heading(text!("Bottom layer", "Nedre lag"));
            [
                calc!(sheet, "F_x = n_x / 2 + m_x / z", "kN/m", ANNEX_LL, "force along X", "kraft langs X"),
                calc!(sheet, "F_y = n_y / 2 + m_y / z", "kN/m", ANNEX_LL, "force along Y", "kraft langs Y"),
                calc!(sheet, "F_xy = n_xy / 2 + m_xy / z", "kN/m", ANNEX_LL, "shear in the layer", "skjær i laget"),
            ]
        }
        Face::Top => {
            sheet.heading(text!("Top layer", "Øvre lag"));
            [
                calc!(sheet, "F_x = n_x / 2 - m_x / z", "kN/m", ANNEX_LL, "force along X", "kraft langs X"),
                calc!(sheet, "F_y = n_y / 2 - m_y / z", "kN/m", ANNEX_LL, "force along Y", "kraft langs Y"),
                calc!(sheet, "F_xy = n_xy / 2 - m_xy / z", "kN/m", ANNEX_LL, "shear in the layer", "skjær i laget"),
            ]
        }
    }
}

/// The tension in the bars along X and Y. It is not above zero in a layer that has none.
pub(super) fn ties(sheet: &mut Sheet, [fx, fy, fxy]: [f64; 3]) -> [f64; 2] {
    if fx < -fxy.abs() {
        sheet.note(|| text!("The compression along X exceeds the shear.", "Trykket langs X er større enn skjæret."));
        [0.0, calc!(sheet, "R_y = F_y + F_xy^2 / abs(F_x)", "kN/m", ANNEX_F, "tension along Y", "strekk langs Y")]
    } else if fy < -fxy.abs() {
        sheet.note(|| text!("The compression along Y exceeds the shear.", "Trykket langs Y er større enn skjæret."));
        [calc!(sheet, "R_x = F_x + F_xy^2 / abs(F_y)", "kN/m", ANNEX_F, "tension along X", "strekk langs X"), 0.0]
    } else {
        [
            calc!(sheet, "R_x = F_x + abs(F_xy)", "kN/m", ANNEX_F, "tension along X", "strekk langs X"),
            calc!(sheet, "R_y = F_y + abs(F_xy)", "kN/m", ANNEX_F, "tension along Y", "strekk langs Y"),
        ]
    }
}

/// Enters the utilisation of a layer's concrete, and tells whether it is cracked.
fn concrete(sheet: &mut Sheet, face: Face, [fx, fy, fxy]: [f64; 3], noise: f64) -> bool {
    let is_cracked = fx.midpoint(fy) + libm::hypot((fx - fy) / 2.0, fxy) > noise;
    if !is_cracked {
        sheet.note(|| {
            text!("The layer has no tension, and needs no steel.", "Laget har ikke strekk, og trenger ikke armering.")
        });
        calc!(sheet, "F_r = sqrt((F_x - F_y)^2 / 4 + F_xy^2)", "kN/m", "", "greatest shear", "største skjær");
        calc!(
            sheet,
            "sigma_c = (F_r - (F_x + F_y) / 2) / t",
            "MPa",
            ANNEX_F,
            "principal compression",
            "hovedtrykkspenning"
        );
    } else if fx < -fxy.abs() {
        calc!(
            sheet,
            "sigma_c = (abs(F_x) + F_xy^2 / abs(F_x)) / t",
            "MPa",
            ANNEX_F,
            "stress in the struts",
            "spenning i trykkstavene"
        );
    } else if fy < -fxy.abs() {
        calc!(
            sheet,
            "sigma_c = (abs(F_y) + F_xy^2 / abs(F_y)) / t",
            "MPa",
            ANNEX_F,
            "stress in the struts",
            "spenning i trykkstavene"
        );
    } else {
        calc!(
            sheet,
            "sigma_c = 2 * abs(F_xy) / t",
            "MPa",
            ANNEX_F,
            "stress in struts at 45°",
            "spenning i trykkstaver i 45°"
        );
    }
    if is_cracked {
        calc!(
            sheet,
            "sigma_Rd = nu * f_cd",
            "MPa",
            ANNEX_F,
            "strength of cracked concrete",
            "fasthet av opprisset betong"
        );
    } else {
        calc!(sheet, "sigma_Rd = f_cd", "MPa", ANNEX_F, "strength of uncracked concrete", "fasthet av urisset betong");
    }
    concrete_utilisation(sheet, face);
    is_cracked
}

fn concrete_utilisation(sheet: &mut Sheet, face: Face) {
    match face {
        Face::Bottom => calc!(
            sheet,
            "u_c_bot = sigma_c / sigma_Rd",
            "",
            ANNEX_F,
            "utilisation of the concrete",
            "utnyttelse av betongen"
        ),
        Face::Top => calc!(
            sheet,
            "u_c_top = sigma_c / sigma_Rd",
            "",
            ANNEX_F,
            "utilisation of the concrete",
            "utnyttelse av betongen"
        ),
    };
}

#[cfg(test)]
mod tests;
