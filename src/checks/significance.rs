//! The rule for forces that are too small to matter.

use super::criterion::component::{MY, MZ, N, T, VY, VZ};
use super::criterion::{Demand, Station};
use super::member::design_forces;
use crate::calc::{MPA, Sheet, Text, amount, given, text};
use crate::model::catalogue::material::Kind;
use crate::model::catalogue::section::Section;
use crate::section::Shape;
use std::f64::consts::PI;

/// A compression matters from this share of the elastic buckling load, however small its stress is.
const BUCKLING_SHARE: f64 = 0.01;
/// A moment matters from this share of the critical moment, which is that of EN 1993-1-1, 6.3.2.2(4) for a slenderness of 0.2.
const TIPPING_SHARE: f64 = 0.04;
/// A section without an outline is taken to reach this many radii of gyration from its centroid, as a T does.
const RADII_TO_EDGE: f64 = 3.0;

/// The elastic stresses up to which a design force does not matter: about 2 % of the design strength of the weakest
/// usual grade for normal stresses, and 5 % for shear stresses. Concrete is judged by its tensile strength.
struct Limits {
    normal: f64,
    shear: f64,
}

const STEEL: Limits = Limits { normal: 4.0 * MPA, shear: 6.0 * MPA };
const TIMBER: Limits = Limits { normal: 0.15 * MPA, shear: 0.05 * MPA };
const CONCRETE: Limits = Limits { normal: 0.02 * MPA, shear: 0.02 * MPA };

fn limits(section: &Section) -> Limits {
    match section.material.kind {
        Kind::Steel(_) | Kind::Reinforcement(_) | Kind::Prestressing(_) => STEEL,
        Kind::Timber(_) => TIMBER,
        Kind::Concrete(_) | Kind::Elastic => CONCRETE,
    }
}

/// The distances from the centroid to the farthest fibres, along y and along z.
fn reach(section: &Section) -> [f64; 2] {
    let moments = section.moments;
    match section.shape.bounds() {
        Some([low, high]) => {
            let centroid = [moments.yc, moments.zc];
            [0, 1].map(|axis| (high[axis] - centroid[axis]).max(centroid[axis] - low[axis]))
        }
        None => [moments.iz, moments.iy].map(|inertia| RADII_TO_EDGE * (inertia / moments.a).sqrt()),
    }
}

/// St Venant's shear stress under a unit torque, on the safe side. It is at most the greatest thickness over J, and
/// another shape than a profile is taken to be as thick as the round bar with the same J / A.
fn stress_of_torque(section: &Section, j: f64) -> f64 {
    let thickness = match section.shape {
        Shape::Profile(profile) => profile.tw.max(profile.top.t).max(profile.bottom.t),
        _ => (8.0 * j / section.moments.a).sqrt(),
    };
    thickness / j
}

/// The elastic stress from one force over its limit. It has no value where the section lacks a constant.
fn share_of_limit(section: &Section, component: usize, force: f64) -> Option<f64> {
    let Limits { normal, shear } = limits(section);
    let moments = section.moments;
    let [sideways, vertical] = reach(section);
    let constants = || section.constants().ok();
    let per_unit = match component {
        N => 1.0 / moments.a / normal,
        MY => vertical / moments.iy / normal,
        MZ => sideways / moments.iz / normal,
        VY => 1.5 / constants()?.ay.unwrap_or(moments.a) / shear,
        VZ => 1.5 / constants()?.az.unwrap_or(moments.a) / shear,
        T => stress_of_torque(section, constants()?.j) / shear,
        _ => return None,
    };
    Some(force.abs() * per_unit)
}

fn may_buckle(station: &Station, compression: f64) -> bool {
    let Some(place) = station.whereabouts else { return true };
    let length = place.buckling_length().max(station.span[1] - station.span[0]);
    let moments = station.section.moments;
    let weakest = moments.iy.midpoint(moments.iz) - libm::hypot((moments.iy - moments.iz) / 2.0, moments.iyz);
    let euler = PI * PI * station.section.material.elastic.e * weakest / (length * length);
    compression > BUCKLING_SHARE * euler
}

/// Against the critical moment of a beam between forks, without the help of warping.
fn may_tip(station: &Station, moment: f64) -> bool {
    let section = station.section;
    if section.moments.iy <= section.moments.iz {
        return false;
    }
    let elastic = &section.material.elastic;
    let (Some(place), Ok(constants), Some(shear_modulus)) = (station.whereabouts, section.constants(), elastic.g)
    else {
        return true;
    };
    let length = place.buckling_length().max(station.span[1] - station.span[0]);
    let critical = PI / length * (elastic.e * section.moments.iz * shear_modulus * constants.j).sqrt();
    moment > TIPPING_SHARE * critical
}

/// Whether a design force in a member is large enough to need a check.
pub fn matters(station: &Station, component: usize, force: f64) -> bool {
    if force == 0.0 {
        return false;
    }
    let is_small = share_of_limit(station.section, component, force).is_some_and(|share| share <= 1.0);
    !is_small
        || (component == N && force < 0.0 && may_buckle(station, -force))
        || (component == MY && may_tip(station, force.abs()))
}

/// Puts a utilisation of zero in the place of a sheet that could not be finished.
pub fn let_pass(sheet: &mut Sheet, demand: &Demand, components: &[usize]) -> f64 {
    *sheet = if sheet.is_traced() { Sheet::traced() } else { Sheet::silent() };
    design_forces(sheet, demand.forces, components);
    sheet.note(rule);
    given!(sheet, "u" = 0.0, "", "the force is too small to matter", "kraften er for liten til å ha betydning")
}

/// The rule in words.
pub fn rule() -> Text {
    let both =
        |limits: Limits| text!("{} and {}", "{} og {}", amount(limits.normal, "MPa"), amount(limits.shear, "MPa"));
    text!(
        "A design force asks for no check while its elastic normal and shear stresses stay within {} in steel, {} in timber, and {} in other materials. A compression must also stay within {} of the buckling load, and a moment within {} of the critical moment.",
        "En dimensjonerende kraft krever ingen kontroll så lenge den elastiske normal- og skjærspenningen er høyst {} i stål, {} i tre, og {} i andre materialer. Et trykk må dessuten være høyst {} av knekklasten, og et moment høyst {} av vippemomentet.",
        both(STEEL),
        both(TIMBER),
        both(CONCRETE),
        amount(BUCKLING_SHARE, "%"),
        amount(TIPPING_SHARE, "%")
    )
}
