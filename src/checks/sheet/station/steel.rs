//! The bars, links and tendons of the section at a station, after any damage.

use super::{Dependence, StationValue, section_of, value};
use crate::checks::criterion::Demand;
use crate::geometry::narrowest;
use crate::model::catalogue::material::{Kind, Material, Reinforcement};
use crate::model::catalogue::section::{Bar, Links};

/// A bar this close to the centroid, in metres, lies on neither side.
const ON_AXIS: f64 = 1e-9;
/// The compression chord is taken to lie this share of the effective depth inside its face.
const CHORD: f64 = 0.1;

pub const VALUES: &[StationValue] = &[
    value("A_s", "mm2", ["bars on the stretched side", "armering på strekksiden"], |at, _| area(at, stretched(at)))
        .varying(Dependence::StretchedSide),
    value(
        "d",
        "mm",
        ["effective depth of the bars on the stretched side", "effektiv høyde for armeringen på strekksiden"],
        |at, _| depth(at, stretched(at)),
    )
    .varying(Dependence::StretchedSide),
    value("b_w", "mm", ["least width between the chords", "minste bredde mellom gurtene"], |at, _| web_width(at))
        .varying(Dependence::StretchedSide),
    value("A_s_top", "mm2", ["bars above the centroid", "armering over tyngdepunktet"], |at, _| area(at, Side::Top)),
    value(
        "d_top",
        "mm",
        ["from the bottom to the bars above the centroid", "fra underkant til armeringen over tyngdepunktet"],
        |at, _| depth(at, Side::Top),
    ),
    value("A_s_bottom", "mm2", ["bars below the centroid", "armering under tyngdepunktet"], |at, _| {
        area(at, Side::Bottom)
    }),
    value(
        "d_bottom",
        "mm",
        ["from the top to the bars below the centroid", "fra overkant til armeringen under tyngdepunktet"],
        |at, _| depth(at, Side::Bottom),
    ),
    value("A_s_tot", "mm2", ["all longitudinal bars", "all lengdearmering"], |at, _| {
        Some(total(bars(at).map(|bar| bar.area)))
    }),
    value(
        "f_yk",
        "MPa",
        ["least characteristic strength of the bars", "laveste karakteristiske fasthet for armeringen"],
        |at, _| least_strength(at, Reinforcement::fyk),
    ),
    value(
        "f_yd",
        "MPa",
        ["least design strength of the bars", "laveste dimensjonerende fasthet for armeringen"],
        |at, _| least_strength(at, Reinforcement::fyd),
    ),
    value("a_sw", "mm2/m", ["area of links per length", "bøyleareal per lengde"], |at, _| {
        Some(links(at).map_or(0.0, |links| links.area_per_length))
    }),
    value("s_w", "mm", ["spacing of the links", "bøylenes senteravstand"], |at, _| Some(links(at)?.spacing)),
    value("alpha_w", "deg", ["slope of the links", "bøylenes helning"], |at, _| Some(links(at)?.angle)),
    value("f_ywd", "MPa", ["design strength of the links", "dimensjonerende fasthet for bøylene"], |at, _| {
        Some(links(at)?.fyd)
    }),
    value("A_p", "mm2", ["area of the tendons", "spennarmeringens areal"], |at, _| {
        Some(total(tendons(at).map(|tendon| tendon.area)))
    }),
    value(
        "f_pd",
        "MPa",
        ["least design strength of the tendons", "laveste dimensjonerende fasthet for spennarmeringen"],
        |at, _| tendons(at).filter_map(|tendon| tendon.design_strength()).reduce(f64::min),
    ),
    value("P", "kN", ["force in the tendons", "spennkraft"], |at, _| {
        Some(total(tendons(at).map(|tendon| tendon.force)))
    }),
    value("M_y_P", "kNm", ["primary moment of the tendons", "primærmoment fra spennkraften"], |at, _| {
        let centroid = section_of(at)?.moments.zc;
        Some(total(tendons(at).map(|tendon| tendon.force * (tendon.z - centroid))))
    }),
    value("V_z_P", "kN", ["shear from the tendons' slope", "skjærkraft fra kablenes helning"], |at, _| {
        Some(total(at.station?.tendons.iter().map(|tendon| tendon.area * tendon.lift())))
    }),
];

/// A sum that is plain zero where there is nothing to add, and not minus zero.
fn total(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(0.0, |sum, value| sum + value)
}

/// A side of the centroid.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Top,
    Bottom,
}

/// The ordinary bars of which something is left.
fn bars<'a>(at: &Demand<'a>) -> impl Iterator<Item = &'a Bar> + use<'a> {
    let steel = section_of(at).map_or(&[][..], |section| &section.steel);
    steel.iter().filter(|bar| !bar.is_tendon() && bar.area > 0.0)
}

fn bars_on<'a>(at: &Demand<'a>, side: Side) -> impl Iterator<Item = &'a Bar> + use<'a> {
    let centroid = section_of(at).map_or(0.0, |section| section.moments.zc);
    let sign = if side == Side::Top { 1.0 } else { -1.0 };
    bars(at).filter(move |bar| sign * (bar.at[1] - centroid) > ON_AXIS)
}

/// Without a moment it is the bottom, unless only the top has bars.
fn stretched(at: &Demand) -> Side {
    let is_top = at.forces.my < 0.0 || (at.forces.my == 0.0 && bars_on(at, Side::Bottom).next().is_none());
    if is_top { Side::Top } else { Side::Bottom }
}

fn area(at: &Demand, side: Side) -> Option<f64> {
    Some(total(bars_on(at, side).map(|bar| bar.area)))
}

/// The level of the centre of the bars on a side, and that of the opposite face.
fn levels(at: &Demand, side: Side) -> Option<[f64; 2]> {
    let area = area(at, side).filter(|area| *area > 0.0)?;
    let centre = total(bars_on(at, side).map(|bar| bar.area * bar.at[1])) / area;
    let [low, high] = section_of(at)?.shape.bounds()?;
    Some([centre, if side == Side::Top { low[1] } else { high[1] }])
}

fn depth(at: &Demand, side: Side) -> Option<f64> {
    levels(at, side).map(|[bars, face]| (face - bars).abs())
}

fn web_width(at: &Demand) -> Option<f64> {
    let [bars, face] = levels(at, stretched(at))?;
    Some(narrowest(&section_of(at)?.shape.polygon()?, 1, [bars, face + CHORD * (bars - face)]))
}

fn least_strength(at: &Demand, strength: fn(&Reinforcement, f64) -> f64) -> Option<f64> {
    let of_bar = |bar: &Bar| match &bar.material.kind {
        Kind::Reinforcement(steel) => Some(strength(steel, bar.diameter)),
        _ => None,
    };
    bars(at).filter_map(of_bar).reduce(f64::min)
}

fn links<'a>(at: &Demand<'a>) -> Option<&'a Links> {
    section_of(at)?.links.as_ref()
}

/// A tendon of the section or of the structure.
struct Tendon<'a> {
    material: &'a Material,
    z: f64,
    area: f64,
    force: f64,
}

impl Tendon<'_> {
    fn design_strength(&self) -> Option<f64> {
        if let Kind::Prestressing(steel) = &self.material.kind { Some(steel.fpd) } else { None }
    }
}

fn tendons<'a>(at: &Demand<'a>) -> impl Iterator<Item = Tendon<'a>> + use<'a> {
    let steel = section_of(at).map_or(&[][..], |section| &section.steel);
    let of_section = steel.iter().filter(|bar| bar.is_tendon()).map(|bar| Tendon {
        material: &bar.material,
        z: bar.at[1],
        area: bar.area,
        force: bar.area * bar.material.elastic.e * bar.prestrain,
    });
    let passing = at.station.map_or(&[][..], |station| station.tendons).iter().map(|tendon| Tendon {
        material: &tendon.material,
        z: tendon.at[1],
        area: tendon.area,
        force: tendon.area * tendon.stress,
    });
    of_section.chain(passing)
}

pub fn is_prestressed(at: &Demand) -> bool {
    tendons(at).next().is_some()
}
