//! The width of cracks in a slab, with the bar stresses of the sandwich model.
//!
//! Each direction of a face is taken as a strip. Cracks that run skew to the bars open by both strips' widths at once.

use super::sandwich::{Face, NOISE, layer_forces, ties};
use super::{Resultants, depth, unless_faulty};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::en1992_1_1_2004::Strengths;
use crate::codes::en1992_1_1_2004::service::{self, CRACKS, Cracked};
use crate::codes::{Outcome, Rules};

/// The tangent of 15°, within which the principal tension is taken to follow the bars.
const ALONG_BARS: f64 = 0.268;

/// One layer of parallel bars.
#[derive(Debug, Clone, Copy)]
pub struct Bars {
    pub diameter: f64,
    pub spacing: f64,
    pub cover: f64,
}

impl Bars {
    /// Per metre.
    pub fn area(&self) -> f64 {
        std::f64::consts::FRAC_PI_4 * self.diameter * self.diameter / self.spacing
    }

    /// From the face to their centres.
    pub fn depth(&self) -> f64 {
        self.cover + self.diameter / 2.0
    }
}

/// A slab at one point.
#[derive(Debug, Clone, Copy)]
pub struct Cracking {
    pub thickness: f64,
    /// Bottom X, bottom Y, top X and top Y.
    pub bars: [Option<Bars>; 4],
    pub concrete: Strengths,
    pub ecm: f64,
    pub es: f64,
    /// Whether the bars have no ribs.
    pub plain: bool,
}

/// The utilisation of the face with the wider cracks, with `w_max` on the sheet. Any tension is taken to open them.
pub fn crack_width(sheet: &mut Sheet, rules: &Rules, slab: &Cracking, forces: &Resultants) -> Outcome {
    forces.enter(sheet);
    depth(sheet, slab.thickness, slab.bars.iter().flatten().map(Bars::depth).fold(0.0, f64::max))?;
    calc!(sheet, "z = 0.9 * d", "mm", "", "lever arm", "indre momentarm");
    let faces = [Face::Bottom, Face::Top];
    let layers = faces.map(|face| layer_forces(&mut sheet.clone(), face));
    let through = |face: usize| stretched_through(layers[face], layers[1 - face], NOISE * slab.thickness);
    let [bottom, top] = [0, 1].map(|face| of_face(&mut sheet.clone(), rules, slab, faces[face], through(face)));
    let worse = usize::from(top? > bottom?);
    of_face(sheet, rules, slab, faces[worse], through(worse))?;
    let utilisation = calc!(sheet, "u = w_k / w_max", "", "", "utilisation", "utnyttelse");
    unless_faulty(sheet, utilisation)
}

/// For the bars along X and Y, whether a face's cracks go right through: the other face is stretched along those
/// bars as well, or across the cracks. Under a twisting moment it is not, although its bars are in tension.
fn stretched_through(this_face: [f64; 3], other_face: [f64; 3], noise: f64) -> [bool; 2] {
    let (sin, cos) = libm::sincos(libm::atan2(2.0 * this_face[2], this_face[0] - this_face[1]) / 2.0);
    let across = other_face[0] * cos * cos + other_face[1] * sin * sin + 2.0 * other_face[2] * sin * cos;
    [0, 1].map(|axis| across > noise || this_face[axis].min(other_face[axis]) > noise)
}

fn of_face(sheet: &mut Sheet, rules: &Rules, slab: &Cracking, face: Face, through: [bool; 2]) -> Result<f64, Text> {
    let forces @ [fx, fy, fxy] = layer_forces(sheet, face);
    let (pulls, mut widths) = (ties(sheet, forces), [0.0; 2]);
    for axis in (0..2).filter(|&axis| pulls[axis] > NOISE * slab.thickness) {
        sheet.heading(text!("Bars along {}", "Armering langs {}", ["X", "Y"][axis]));
        widths[axis] = match slab.bars[2 * face as usize + axis] {
            Some(bars) => of_strip(sheet, rules, slab, &bars, pulls[axis], through[axis]),
            // This force is a little below that of the cracking moment.
            None if pulls[axis] <= slab.concrete.fctm * slab.thickness / 6.0 => {
                sheet.note(|| {
                    text!(
                        "There are none, and the concrete is below its tensile strength.",
                        "Den mangler, og betongen er under strekkfastheten."
                    )
                });
                0.0
            }
            None => return Err(text!("no bar lies in the tension zone", "ingen stang ligger i strekksonen")),
        };
    }
    sheet.heading(text!("Both directions", "Begge retninger"));
    given!(sheet, "w_x" = widths[0], "mm", "opening along X", "åpning langs X");
    given!(sheet, "w_y" = widths[1], "mm", "opening along Y", "åpning langs Y");
    Ok(if fxy.abs() <= ALONG_BARS * fx.max(fy) {
        calc!(
            sheet,
            "w_k = max(w_x, w_y)",
            "mm",
            CRACKS,
            "width of cracks across the bars",
            "vidde av riss på tvers av armeringen"
        )
    } else {
        calc!(
            sheet,
            "w_k = sqrt(w_x^2 + w_y^2)",
            "mm",
            "",
            "width of cracks skew to the bars",
            "vidde av riss skrått på armeringen"
        )
    })
}

fn of_strip(sheet: &mut Sheet, rules: &Rules, slab: &Cracking, bars: &Bars, pull: f64, through: bool) -> f64 {
    given!(sheet, "R" = pull, "kN/m", "tension in the bars", "strekk i armeringen");
    given!(sheet, "a_s_prov" = bars.area(), "cm2/m", "given steel", "innlagt armering");
    let stress = calc!(sheet, "sigma_s = R / a_s_prov", "MPa", "", "stress in the bars", "spenning i armeringen");
    if through {
        given!(sheet, "x" = 0.0, "mm", "no compression zone", "ingen trykksone");
    } else {
        given!(
            sheet,
            "alpha_e" = slab.es / slab.ecm,
            "",
            "ratio of the moduli",
            "forholdet mellom elastisitetsmodulene"
        );
        calc!(
            sheet,
            "x = alpha_e * a_s_prov * (sqrt(1 + 2 * d / (alpha_e * a_s_prov)) - 1)",
            "mm",
            "",
            "depth of the compression zone in bending",
            "trykksonehøyde ved bøyning"
        );
    }
    let cracked = Cracked {
        stress,
        es: slab.es,
        diameter: bars.diameter,
        cover: bars.cover,
        spacing: bars.spacing,
        steel: bars.area(),
        concrete: service::tension_zone(sheet, rules, bars.depth(), bars.diameter, through),
        strain_ratio: f64::from(u8::from(through)),
        plain: slab.plain,
    };
    service::crack_width(sheet, rules, &slab.concrete, slab.ecm, &cracked)
}

#[cfg(test)]
mod tests {
    use super::stretched_through;

    #[test]
    fn membrane_forces_crack_a_slab_right_through_and_moments_do_not() {
        assert_eq!(stretched_through([0.0, 0.0, 50.0], [0.0, 0.0, 50.0], 1.0), [true; 2]);
        assert_eq!(stretched_through([0.0, 0.0, 50.0], [0.0, 0.0, -50.0], 1.0), [false; 2]);
        assert_eq!(stretched_through([300.0, 40.0, 0.0], [-300.0, 40.0, 0.0], 1.0), [false, true]);
    }
}
