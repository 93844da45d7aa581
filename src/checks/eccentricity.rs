//! The moments that an axial force gains where damage has moved a section's centroid.

use crate::calc::{Sheet, given};
use crate::codes::{Forces, mechanics};
use crate::model::catalogue::section::Section;

/// The analysis gives the forces about the centroid as built, and the checks need them about that of what is left.
pub fn recentred(section: &Section, forces: Forces) -> Forces {
    if section.intact.is_none() { forces } else { derive(&mut Sheet::silent(), section, forces) }
}

/// How far damage has moved the centroid along y and along z, where it has.
fn shifts(section: &Section) -> [Option<f64>; 2] {
    let (left, built) = (&section.moments, &section.as_built().moments);
    [left.yc - built.yc, left.zc - built.zc].map(|shift| Some(shift).filter(|shift| shift.abs() > 1e-9))
}

pub fn is_shifted(section: &Section) -> bool {
    shifts(section) != [None; 2]
}

/// The forces about the centroid of what is left, with their lines on a sheet.
pub fn derive(sheet: &mut Sheet, section: &Section, mut forces: Forces) -> Forces {
    let [sideways, upward] = shifts(section);
    if forces.n == 0.0 || sideways.or(upward).is_none() {
        return forces;
    }
    given!(sheet, "N_a" = forces.n, "kN", "axial force, tension positive", "aksialkraft, strekk positiv");
    if let Some(shift) = upward {
        given!(
            sheet,
            "M_y_a" = forces.my,
            "kNm",
            "moment about the centroid as built",
            "moment om det opprinnelige tyngdepunktet"
        );
        given!(
            sheet,
            "Delta_z_c" = shift,
            "mm",
            "how far the damage has raised the centroid",
            "hvor mye skaden har hevet tyngdepunktet"
        );
        forces.my = mechanics::forces::moment_about_raised_centroid(sheet);
    }
    if let Some(shift) = sideways {
        given!(
            sheet,
            "M_z_a" = forces.mz,
            "kNm",
            "moment about the centroid as built",
            "moment om det opprinnelige tyngdepunktet"
        );
        given!(
            sheet,
            "Delta_y_c" = shift,
            "mm",
            "how far the damage has moved the centroid along y",
            "hvor mye skaden har flyttet tyngdepunktet langs y"
        );
        forces.mz = mechanics::forces::moment_about_moved_centroid(sheet);
    }
    forces
}
