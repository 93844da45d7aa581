//! The top and bottom steel that given forces need.

use super::section::{forces, named_section, resisting};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::checks::concrete::bending;
use crate::checks::concrete::check::{VERTICAL, unless_faulty, validate_slope};
use crate::checks::concrete::resisting::{ResistingSection, resultant};
use crate::checks::concrete::torsion::enter_tube;
use crate::checks::criterion::{Calculated, Finding};
use crate::codes::en1992_1_1_2004::{detailing, shear, sizing};
use crate::codes::{Forces, Rules};
use crate::diag::Diagnostic;
use crate::geometry::{range, unit};
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::Reinforcement;
use crate::model::catalogue::section::{Section, bar_steel};
use crate::model::register::Lowered;
use crate::project::schema::concrete as schema;
use crate::project::{Name, OptionalValue};
use crate::section::concrete::{Fibre, Sizing};

/// The choices that the steel is sized with.
#[derive(Clone, Copy)]
pub struct SteelDesign<'a> {
    pub steel: &'a Reinforcement,
    /// For a grade whose strength depends on it. The lowest strength is taken without it.
    pub diameter: Option<f64>,
    /// From the top and from the bottom to the centre of their steel.
    pub top: f64,
    pub bottom: f64,
    /// The slope of the torsion struts.
    pub cot_theta: f64,
    /// Whether the stretched face gets at least the minimum steel.
    pub minimum: bool,
    pub rules: &'a Rules,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct RequiredSteel {
    pub top: f64,
    pub bottom: f64,
}

/// Enters the areas for bending and axial force as `A_s1` on the stretched side and `A_s2` on the other.
fn for_bending(sheet: &mut Sheet, resisting: &ResistingSection, forces: &Forces) -> Result<(), Text> {
    let [stretched, other] = [0, 1].map(|i| resisting.body.steel[i].at[VERTICAL].abs());
    given!(
        sheet,
        "z_1" = stretched,
        "mm",
        "from the centroid to the steel on the stretched side",
        "fra tyngdepunktet til armeringen på strekksiden"
    );
    given!(
        sheet,
        "z_2" = other,
        "mm",
        "from the centroid to the other steel",
        "fra tyngdepunktet til den andre armeringen"
    );
    sizing::moment_about_steel(sheet);
    let most = 0.04 * resisting.section.moments.a;
    match resisting.body.sizing(forces.n, forces.my, most).ok_or(text!(
        "no practical amount of steel carries these forces",
        "ingen praktisk armeringsmengde opptar disse kreftene"
    ))? {
        Sizing::Tie => {
            sizing::tie(sheet);
        }
        Sizing::Couple { failure, stresses, doubly } => {
            bending::enter_failure(sheet, resisting, &failure);
            let concrete = failure.concrete;
            given!(sheet, "F_c" = -concrete.n, "kN", "compression in the concrete", "trykkraft i betongen");
            let arm = if concrete.n < 0.0 {
                (-concrete.m[VERTICAL] / concrete.n - resisting.body.steel[0].at[VERTICAL]).abs()
            } else {
                0.0
            };
            given!(sheet, "z" = arm, "mm", "its arm about the stretched steel", "dens arm om strekkarmeringen");
            given!(
                sheet,
                "sigma_s1" = stresses[0],
                "MPa",
                "stress in the stretched steel",
                "spenning i strekkarmeringen"
            );
            if doubly {
                given!(
                    sheet,
                    "sigma_s2" = -stresses[1],
                    "MPa",
                    "compression in the other steel",
                    "trykkspenning i trykkarmeringen"
                );
                sizing::doubly_reinforced(sheet);
            } else {
                sizing::singly_reinforced(sheet);
            }
        }
        Sizing::Strut(areas) => {
            sheet.note(|| {
                text!(
                    "The compression governs. These are the least areas that bring the forces inside the M-N curve.",
                    "Trykket er dimensjonerende. Dette er de minste arealene som bringer kreftene innenfor M-N-kurven."
                )
            });
            given!(
                sheet,
                "A_s1" = areas[0],
                "mm2",
                "steel on the less compressed side",
                "armering på den minst trykkede siden"
            );
            given!(sheet, "A_s2" = areas[1], "mm2", "steel on the other side", "armering på den andre siden");
        }
    }
    Ok(())
}

/// Enters the longitudinal steel for the torque as `A_sl`.
fn for_torsion(sheet: &mut Sheet, resisting: &ResistingSection, torque: f64, design: &SteelDesign) -> Result<(), Text> {
    given!(sheet, "T_Ed" = torque, "kNm", "torque", "torsjonsmoment");
    enter_tube(sheet, resisting, design.top.max(design.bottom))?;
    shear::enter_concrete(sheet, &resisting.concrete.strengths);
    given!(sheet, "alpha_cw" = 1.0, "", "factor for the compression", "faktor for trykkspenningen");
    given!(sheet, "c_theta" = design.cot_theta, "", "cot θ of the struts", "cot θ for trykkdiagonalene");
    if torque.abs() > shear::crushing_torque(sheet) {
        return Err(text!("the torque crushes the concrete", "torsjonen gir trykkbrudd i betongen"));
    }
    sizing::for_torsion(sheet);
    Ok(())
}

/// The steel for N, My and T, with half of the torsion steel in each face. The section's own steel is not counted.
pub fn required_steel(
    section: &Section,
    forces: &Forces,
    design: &SteelDesign,
    sheet: &mut Sheet,
) -> Result<RequiredSteel, Text> {
    let mut resisting = ResistingSection::new(section, &[])?;
    let ([low, high], diameter) =
        (range(&resisting.body.rings, unit(VERTICAL, 1.0)), design.diameter.unwrap_or(f64::MAX));
    let (sagging, mut levels) = (forces.my >= 0.0, [low + design.bottom, high - design.top]);
    if levels[0] >= 0.0 || levels[1] <= 0.0 {
        return Err(text!(
            "the top and the bottom steel must lie on either side of the centroid",
            "over- og underkantarmeringen må ligge på hver sin side av tyngdepunktet"
        ));
    }
    if !sagging {
        levels.reverse();
    }
    let (strength, limit) = (design.steel.fyd(diameter), design.steel.strain_limit.unwrap_or(f64::INFINITY));
    resisting.body.steel = levels
        .map(|z| Fibre {
            at: [0.0, z],
            area: 0.0,
            modulus: design.steel.es,
            strength,
            prestrain: 0.0,
            limit,
            tendon: false,
        })
        .into();
    unless_faulty(sheet, |sheet| {
        bending::enter_load(sheet, resultant(&Forces { mz: 0.0, ..*forces }));
        given!(sheet, "f_yd" = strength, "MPa", "design yield strength", "dimensjonerende flytegrense");
        for_bending(sheet, &resisting, forces)?;
        if forces.t != 0.0 {
            for_torsion(sheet, &resisting, forces.t, design)?;
            sizing::add_torsion_steel(sheet);
        }
        if design.minimum {
            given!(
                sheet,
                "d" = high - low - if sagging { design.bottom } else { design.top },
                "mm",
                "effective depth",
                "effektiv høyde"
            );
            let width = resisting.mean_width(unit(VERTICAL, levels[0].signum()));
            detailing::tension_steel(
                sheet,
                design.rules,
                &resisting.concrete.strengths,
                design.steel.fyk(diameter),
                width,
            );
            sizing::at_least_minimum(sheet);
        }
        Ok(match sagging {
            true => RequiredSteel {
                top: calc!(sheet, "A_s_top = A_s2", "mm2", "", "top steel", "armering i overkant"),
                bottom: calc!(sheet, "A_s_bottom = A_s1", "mm2", "", "bottom steel", "armering i underkant"),
            },
            false => RequiredSteel {
                top: calc!(sheet, "A_s_top = A_s1", "mm2", "", "top steel", "armering i overkant"),
                bottom: calc!(sheet, "A_s_bottom = A_s2", "mm2", "", "bottom steel", "armering i underkant"),
            },
        })
    })
}

/// The sheet's `A_s` as a share of the most steel that the section may hold.
pub fn steel_share(sheet: &mut Sheet, section: &Section) -> f64 {
    given!(sheet, "A_c" = section.moments.a, "m2", "gross area", "brutto areal");
    sizing::share_of_most_steel(sheet)
}

/// The check on what [`steel_share`] gives.
pub fn room_for_steel(outcome: Result<f64, Text>) -> Finding {
    Finding {
        key: String::new(),
        title: text!("Room for the steel", "Plass til armeringen"),
        clause: sizing::MOST_STEEL.into(),
        outcome,
    }
}

/// The calculation `required_steel`. It fails if the forces need more than 4 % of steel.
pub fn steel_for(name: &Name, block: &schema::RequiredSteel, catalogue: &Catalogue) -> Lowered<Calculated> {
    let section = named_section(&block.section, &None, catalogue)?;
    resisting(&section, name)?;
    let forces = forces(&block.forces);
    if forces.mz != 0.0 || forces.vy != 0.0 || forces.vz != 0.0 {
        return Err(Diagnostic::at(block.forces.place, "steel is sized for `N`, `My` and `T` only")
            .hint("check the other forces with a `section_check`")
            .into());
    }
    validate_slope(block.cot_theta, &catalogue.rules)?;
    let design = SteelDesign {
        steel: bar_steel(&block.material, catalogue)?.1,
        diameter: block.diameter.get(),
        top: block.top.value,
        bottom: block.bottom.value,
        cot_theta: block.cot_theta.or_else_use(1.0),
        minimum: block.minimum_steel.unwrap_or(true),
        rules: &catalogue.rules,
    };
    let mut calculated = Calculated::new(
        text!("Steel needed in section {}", "Nødvendig armering i tverrsnitt {}", section.name.text),
        Sheet::traced(),
    );
    let sheet = &mut calculated.sheet;
    let outcome = required_steel(&section, &forces, &design, sheet).map(|RequiredSteel { top, bottom }| {
        given!(sheet, "A_s" = top + bottom, "mm2", "top and bottom together", "overkant og underkant til sammen");
        steel_share(sheet, &section)
    });
    calculated.findings.push(room_for_steel(outcome));
    Ok(calculated)
}
