//! The constants and the dimensions of the section at a station, after any damage.

use super::{StationValue, section_of, value};
use crate::checks::criterion::Demand;
use crate::codes::Rules;
use crate::codes::en1993_1_1_2005::plastic_moduli;
use crate::section::{Flange, Profile, Shape};

/// Principal axes are skew from this product of inertia, as a share of the mean second moment of area.
const SKEW: f64 = 1e-6;

pub const VALUES: &[StationValue] = &[
    value("A", "mm2", ["area", "areal"], |at, _| given(section_of(at)?.moments.a)),
    value("I_y", "cm4", ["second moment of area about y", "annet arealmoment om y"], |at, _| {
        given(section_of(at)?.moments.iy)
    }),
    value("I_z", "cm4", ["second moment of area about z", "annet arealmoment om z"], |at, _| {
        given(section_of(at)?.moments.iz)
    }),
    value("I_t", "cm4", ["torsion constant", "torsjonskonstant"], |at, _| given(section_of(at)?.constants().ok()?.j)),
    value("h", "mm", ["depth", "høyde"], |at, _| reach(at, 1).map(|[below, above]| below + above)),
    value("b", "mm", ["width", "bredde"], |at, _| reach(at, 0).map(|[left, right]| left + right)),
    value("z_top", "mm", ["from the centroid to the top", "fra tyngdepunktet til overkant"], |at, _| {
        Some(reach(at, 1)?[1])
    }),
    value("z_bottom", "mm", ["from the centroid to the bottom", "fra tyngdepunktet til underkant"], |at, _| {
        Some(reach(at, 1)?[0])
    }),
    value("W_el_y", "cm3", ["least elastic modulus about y", "minste elastiske motstandsmoment om y"], |at, _| {
        elastic_modulus(at, 1, f64::max)
    }),
    value("W_el_z", "cm3", ["least elastic modulus about z", "minste elastiske motstandsmoment om z"], |at, _| {
        elastic_modulus(at, 0, f64::max)
    }),
    value("W_top", "cm3", ["elastic modulus for the top", "elastisk motstandsmoment for overkant"], |at, _| {
        elastic_modulus(at, 1, |_, above| above)
    }),
    value("W_bottom", "cm3", ["elastic modulus for the bottom", "elastisk motstandsmoment for underkant"], |at, _| {
        elastic_modulus(at, 1, |below, _| below)
    }),
    value("W_pl_y", "cm3", ["plastic modulus about y", "plastisk motstandsmoment om y"], |at, rules| {
        Some(plastic(at, rules)?[0])
    }),
    value("W_pl_z", "cm3", ["plastic modulus about z", "plastisk motstandsmoment om z"], |at, rules| {
        Some(plastic(at, rules)?[1])
    }),
    value("h_w", "mm", ["depth between the flanges", "høyde mellom flensene"], |at, _| Some(profile(at)?.web_depth())),
    value("t_w", "mm", ["web thickness", "stegtykkelse"], |at, _| Some(profile(at)?.tw)),
    value("b_f", "mm", ["width of equal flanges", "bredde av like flenser"], |at, _| {
        of_both_flanges(at, |flange| flange.b)
    }),
    value("t_f", "mm", ["thickness of equal flanges", "tykkelse av like flenser"], |at, _| {
        of_both_flanges(at, |flange| flange.t)
    }),
    value("b_f_top", "mm", ["width of the top flange", "overflensens bredde"], |at, _| Some(profile(at)?.top.b)),
    value("t_f_top", "mm", ["thickness of the top flange", "overflensens tykkelse"], |at, _| Some(profile(at)?.top.t)),
    value("b_f_bottom", "mm", ["width of the bottom flange", "underflensens bredde"], |at, _| {
        Some(profile(at)?.bottom.b)
    }),
    value("t_f_bottom", "mm", ["thickness of the bottom flange", "underflensens tykkelse"], |at, _| {
        Some(profile(at)?.bottom.t)
    }),
];

/// A general section has zero for a constant that was left out.
fn given(constant: f64) -> Option<f64> {
    (constant > 0.0).then_some(constant)
}

/// From the centroid to the two ends of the section along y (0) or z (1), the lower end first.
fn reach(at: &Demand, axis: usize) -> Option<[f64; 2]> {
    let section = section_of(at)?;
    let [low, high] = match section.shape {
        Shape::General(_) => return None,
        Shape::Polygon(ref polygon) => polygon.bounds().map(|corner| corner[axis]),
        Shape::Rectangle { b, h } => about_origin([b, h][axis]),
        Shape::Circle { diameter } => about_origin(diameter),
        Shape::Profile(profile) => about_origin([profile.top.b.max(profile.bottom.b), profile.h][axis]),
    };
    let centroid = [section.moments.yc, section.moments.zc][axis];
    Some([centroid - low, high - centroid])
}

fn about_origin(size: f64) -> [f64; 2] {
    [-size / 2.0, size / 2.0]
}

/// For a stress that varies along an axis, at the end that `fibre` picks. With skew principal axes it would mislead.
fn elastic_modulus(at: &Demand, axis: usize, fibre: fn(f64, f64) -> f64) -> Option<f64> {
    let moments = section_of(at)?.moments;
    if moments.iyz.abs() > SKEW * (moments.iy * moments.iz).sqrt() {
        return None;
    }
    let [lower, upper] = reach(at, axis)?;
    Some([moments.iz, moments.iy][axis] / fibre(lower, upper))
}

/// About y and about z.
fn plastic(at: &Demand, rules: &Rules) -> Option<[f64; 2]> {
    match section_of(at)?.shape {
        Shape::Rectangle { b, h } => Some([b * h * h / 4.0, h * b * b / 4.0]),
        Shape::Circle { diameter } => Some([diameter.powi(3) / 6.0; 2]),
        Shape::Profile(profile) => plastic_moduli(profile, rules),
        Shape::General(_) | Shape::Polygon(_) => None,
    }
}

fn profile(at: &Demand) -> Option<Profile> {
    if let Shape::Profile(profile) = section_of(at)?.shape { Some(profile) } else { None }
}

fn of_both_flanges(at: &Demand, size: fn(Flange) -> f64) -> Option<f64> {
    let profile = profile(at)?;
    Some(size(profile.top)).filter(|top| *top == size(profile.bottom))
}
