//! The values that an own sheet can name at a station.

mod materials;
mod section;
mod steel;

pub use steel::is_prestressed;

use crate::analysis::component::{MY, MZ, N, T, UZ, VY, VZ, freedom};
use crate::calc::{Definition, Text};
use crate::checks::criterion::Demand;
use crate::codes::Rules;
use crate::model::catalogue::section::Section;

/// How a value changes with the loads, which the search must know.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Dependence {
    /// Not at all.
    None,
    /// It is this component of the design effects.
    Force(usize),
    /// With the side that the moment about y stretches.
    StretchedSide,
    /// With the duration of the briefest load.
    Duration,
}

impl Dependence {
    /// The component that it is.
    pub fn force(self) -> Option<usize> {
        if let Self::Force(component) = self { Some(component) } else { None }
    }

    /// The component that must be searched for it.
    pub fn component(self) -> Option<usize> {
        if self == Self::StretchedSide { Some(MY) } else { self.force() }
    }
}

/// Gives a value in the internal units, unless the station has none.
type Find = fn(&Demand, &Rules) -> Option<f64>;

/// A symbol that a sheet can use without defining it.
pub struct StationValue {
    pub symbol: &'static str,
    unit: &'static str,
    pub english: &'static str,
    norwegian: &'static str,
    pub dependence: Dependence,
    pub find: Find,
}

/// A value that is the same under all loads.
const fn value(
    symbol: &'static str,
    unit: &'static str,
    [english, norwegian]: [&'static str; 2],
    find: Find,
) -> StationValue {
    StationValue { symbol, unit, english, norwegian, dependence: Dependence::None, find }
}

impl StationValue {
    const fn varying(self, dependence: Dependence) -> Self {
        Self { dependence, ..self }
    }

    const fn force(self, component: usize) -> Self {
        self.varying(Dependence::Force(component))
    }

    /// Its line, under the name that a sheet has for it.
    pub fn definition(&self, name: &str) -> Definition {
        Definition::of(name, self.unit, "", Text::fixed(self.english, self.norwegian))
    }
}

/// The section at a station, with its damage.
fn section_of<'a>(demand: &Demand<'a>) -> Option<&'a Section> {
    Some(demand.station?.section)
}

/// All that a station of a member offers, in the order in which a sheet prints it.
pub const ON_MEMBER: &[&[StationValue]] = &[FORCES, POSITION, section::VALUES, steel::VALUES, materials::VALUES];
/// The same for a support.
pub const AT_SUPPORT: &[&[StationValue]] = &[REACTIONS];

const FORCES: &[StationValue] = &[
    value("N_Ed", "kN", ["axial force, tension positive", "aksialkraft, strekk positivt"], |at, _| Some(at.forces.n))
        .force(N),
    value("V_y_Ed", "kN", ["shear force along y", "skjærkraft langs y"], |at, _| Some(at.forces.vy)).force(VY),
    value("V_z_Ed", "kN", ["shear force along z", "skjærkraft langs z"], |at, _| Some(at.forces.vz)).force(VZ),
    value("T_Ed", "kNm", ["torsional moment", "torsjonsmoment"], |at, _| Some(at.forces.t)).force(T),
    value("M_y_Ed", "kNm", ["moment about y", "moment om y"], |at, _| Some(at.forces.my)).force(MY),
    value("M_z_Ed", "kNm", ["moment about z", "moment om z"], |at, _| Some(at.forces.mz)).force(MZ),
    value("w_Ed", "mm", ["displacement, downward positive", "forskyvning, positiv nedover"], |at, _| {
        Some(-at.movement[freedom::UZ])
    })
    .force(UZ),
    value("N_G", "kN", ["permanent axial force", "permanent aksialkraft"], |at, _| Some(at.permanent.n)),
    value("V_y_G", "kN", ["permanent shear along y", "permanent skjærkraft langs y"], |at, _| Some(at.permanent.vy)),
    value("V_z_G", "kN", ["permanent shear along z", "permanent skjærkraft langs z"], |at, _| Some(at.permanent.vz)),
    value("T_G", "kNm", ["permanent torque", "permanent torsjonsmoment"], |at, _| Some(at.permanent.t)),
    value("M_y_G", "kNm", ["permanent moment about y", "permanent moment om y"], |at, _| Some(at.permanent.my)),
    value("M_z_G", "kNm", ["permanent moment about z", "permanent moment om z"], |at, _| Some(at.permanent.mz)),
];

const POSITION: &[StationValue] = &[
    value("x", "m", ["distance along the member", "avstand langs staven"], |at, _| Some(at.station?.whereabouts?.x)),
    value(
        "x_end",
        "m",
        ["distance to the nearest end of the span", "avstand til nærmeste ende av spennet"],
        |at, _| {
            let station = at.station?;
            let x = station.whereabouts?.x;
            Some((x - station.span[0]).min(station.span[1] - x).max(0.0))
        },
    ),
    value("L", "m", ["span", "spennvidde"], |at, _| Some(at.station?.supported_span())),
];

/// At a support, the forces of a demand are the global reactions.
const REACTIONS: &[StationValue] = &[
    value("R_x_Ed", "kN", ["reaction along X", "oppleggskraft langs X"], |at, _| Some(at.forces.n)).force(N),
    value("R_y_Ed", "kN", ["reaction along Y", "oppleggskraft langs Y"], |at, _| Some(at.forces.vy)).force(VY),
    value("R_z_Ed", "kN", ["vertical reaction", "vertikal oppleggskraft"], |at, _| Some(at.forces.vz)).force(VZ),
    value("M_x_Ed", "kNm", ["reaction about X", "oppleggsmoment om X"], |at, _| Some(at.forces.t)).force(T),
    value("M_y_Ed", "kNm", ["reaction about Y", "oppleggsmoment om Y"], |at, _| Some(at.forces.my)).force(MY),
    value("M_z_Ed", "kNm", ["reaction about Z", "oppleggsmoment om Z"], |at, _| Some(at.forces.mz)).force(MZ),
    value("R_z_G", "kN", ["permanent vertical reaction", "permanent vertikal oppleggskraft"], |at, _| {
        Some(at.permanent.vz)
    }),
];
