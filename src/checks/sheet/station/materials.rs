//! The moduli, strengths and partial factors of the section's material.

use super::{Dependence, StationValue, section_of, value};
use crate::calc::Sheet;
use crate::checks::criterion::Demand;
use crate::codes::Rules;
use crate::codes::en1993_1_1_2005::{self as en1993, governing_thickness};
use crate::codes::en1995_1_1_2004::{self as en1995, Property};
use crate::model::catalogue::material::{Concrete, Kind, Steel};

pub const VALUES: &[StationValue] = &[
    value("E", "MPa", ["modulus of elasticity", "elastisitetsmodul"], |at, _| Some(section_of(at)?.material.elastic.e)),
    value("G", "MPa", ["shear modulus", "skjærmodul"], |at, _| section_of(at)?.material.elastic.g),
    value("f_y", "MPa", ["yield strength of the thickest plate", "flytegrense for den tykkeste platen"], |at, _| {
        yield_strength(at)
    }),
    value("gamma_M0", "", ["partial factor for cross-sections", "materialfaktor for tverrsnitt"], |at, rules| {
        Some(factor(steel(at)?.gamma_m0, rules, "en1993.gamma_M0"))
    }),
    value("gamma_M1", "", ["partial factor for buckling", "materialfaktor for knekking"], |at, rules| {
        Some(factor(steel(at)?.gamma_m1, rules, "en1993.gamma_M1"))
    }),
    value("f_ck", "MPa", ["characteristic cylinder strength", "karakteristisk sylinderfasthet"], |at, _| {
        Some(concrete(at)?.fck)
    }),
    value("f_cd", "MPa", ["design compressive strength", "dimensjonerende trykkfasthet"], |at, _| {
        Some(concrete(at)?.fcd)
    }),
    value("f_ctm", "MPa", ["mean tensile strength", "midlere strekkfasthet"], |at, _| Some(concrete(at)?.fctm)),
    value("f_ctk", "MPa", ["characteristic tensile strength", "karakteristisk strekkfasthet"], |at, _| {
        Some(concrete(at)?.strengths.fctk)
    }),
    value("f_ctd", "MPa", ["design tensile strength", "dimensjonerende strekkfasthet"], |at, _| {
        Some(concrete(at)?.strengths.fctd)
    }),
    value("gamma_c", "", ["partial factor for concrete", "materialfaktor for betong"], |at, _| {
        Some(concrete(at)?.strengths.gamma_c)
    }),
    value("f_m_k", "MPa", ["bending strength", "bøyefasthet"], |at, _| property(at, Property::Bending)),
    value("f_t_0_k", "MPa", ["tensile strength along the grain", "strekkfasthet i fiberretningen"], |at, _| {
        property(at, Property::Tension)
    }),
    value("f_c_0_k", "MPa", ["compressive strength along the grain", "trykkfasthet i fiberretningen"], |at, _| {
        property(at, Property::Compression)
    }),
    value(
        "f_c_90_k",
        "MPa",
        ["compressive strength across the grain", "trykkfasthet på tvers av fibrene"],
        |at, _| property(at, Property::AcrossGrain),
    ),
    value("f_v_k", "MPa", ["shear strength", "skjærfasthet"], |at, _| property(at, Property::Shear)),
    value("E_0_05", "MPa", ["5 % fractile of the modulus", "5 %-fraktil av elastisitetsmodulen"], |at, _| {
        property(at, Property::LowerModulus)
    }),
    value(
        "k_mod",
        "",
        ["modification factor for the briefest load", "fasthetsfaktor for den mest kortvarige lasten"],
        modification_factor,
    )
    .varying(Dependence::Duration),
    value("gamma_M", "", ["partial factor for timber", "materialfaktor for tre"], |at, rules| {
        let timber = timber(at)?;
        Some(factor(timber.gamma_m, rules, &timber.product.rule("gamma_M")))
    }),
];

/// The material's own factor, or else the rule's.
fn factor(stated: Option<f64>, rules: &Rules, name: &str) -> f64 {
    stated.unwrap_or_else(|| rules.rule(name).value)
}

fn steel(at: &Demand) -> Option<en1993::Properties> {
    if let Kind::Steel(Steel(properties)) = section_of(at)?.material.kind { properties } else { None }
}

/// It goes by the thickness as built. A general section has none, so only a given strength holds for it.
fn yield_strength(at: &Demand) -> Option<f64> {
    let built = section_of(at)?.as_built();
    let thickness = governing_thickness(&built.shape, built.moments.a).unwrap_or(f64::INFINITY);
    steel(at)?.strength.of_plate(thickness)
}

fn concrete<'a>(at: &Demand<'a>) -> Option<&'a Concrete> {
    if let Kind::Concrete(concrete) = &section_of(at)?.material.kind { Some(concrete) } else { None }
}

fn timber<'a>(at: &Demand<'a>) -> Option<&'a en1995::Properties> {
    if let Kind::Timber(timber) = &section_of(at)?.material.kind { Some(&timber.properties) } else { None }
}

fn property(at: &Demand, property: Property) -> Option<f64> {
    timber(at)?.values[property as usize]
}

fn modification_factor(at: &Demand, rules: &Rules) -> Option<f64> {
    let loaded = en1995::Loaded { rules, timber: timber(at)?, duration: at.duration, k_mod: None };
    Some(loaded.modification_factor(&mut Sheet::silent()))
}
