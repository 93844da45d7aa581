//! The signs of the section forces. The arrows follow from the reactions by statics, and the numbers are the program's.

use super::{arrow, assessed, label};
use crate::calc::{Language, Text, signed};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Pen, Point, Restraint};
use serde_json::Value;

const BEAM: &str = "
spenn: 1
project: {title: Signs}
materials: {steel: {type: steel, grade: S355}}
sections: {bar: {material: steel, shape: profile, name: HE 300 B}}
girders: {beam: {spans: [9], section: bar}}
supports: {beam.0: {fix: [ux, uy, uz, rx]}, beam.1: {fix: [uy, uz, rx]}}
load_cases: {P: {loads: [{type: point, member: beam, at: 6, Fz: -30}, {type: point, node: beam.1, Fx: 15}]}}
points:
  start: {member: beam, at: 0}
  cut: {member: beam, at: 4}
  before: {member: beam, at: 6, before: true}
  after: {member: beam, at: 6}
  end: {member: beam, at: 9, before: true}
";

/// The span, and the distances to the cut and to the load, in metres.
const SPAN: f64 = 9.0;
const CUT: f64 = 4.0;
const LOAD: f64 = 6.0;
/// The length of a force's arrow, in the drawing's metres.
const ARM: f64 = 0.7;

/// The results of the load case.
struct Forces(Value);

impl Forces {
    fn at(&self, point: &str, force: &str) -> f64 {
        self.0["points"][point][force].as_f64().unwrap()
    }

    /// The reaction at the start of the beam.
    fn reaction(&self, force: &str) -> f64 {
        self.0["reactions"]["beam.0"][force].as_f64().unwrap()
    }
}

fn stated(key: &str, value: f64, unit: &str) -> String {
    format!("{key} = {} {unit}", signed(value, 0).get(Language::En))
}

fn loaded_beam(drawing: &mut Drawing) {
    drawing.add(Item::Line(vec![[0.0, 0.0], [SPAN, 0.0]], Pen::Thick));
    drawing.add(Item::Support([0.0, 0.0], Restraint::Pinned));
    drawing.add(Item::Support([SPAN, 0.0], Restraint::Sliding));
    arrow(drawing, &[[LOAD, ARM], [LOAD, 0.03]], "");
    label(drawing, [LOAD, ARM], Anchor::Above, "Fz = −30 kN");
    arrow(drawing, &[[SPAN, 0.0], [SPAN + ARM, 0.0]], "Fx = +15 kN");
    drawing.add(Item::Line(vec![[CUT, 0.4], [CUT, -0.4]], Pen::Dashed));
    label(drawing, [CUT, 0.4], Anchor::Above, "cut");
}

/// The part of the beam before the cut, with its reactions and the forces that balance them.
fn free_body(drawing: &mut Drawing, forces: &Forces, level: f64) {
    let outline = vec![[0.0, level - 0.15], [CUT, level - 0.15], [CUT, level + 0.15], [0.0, level + 0.15]];
    drawing.add(Item::Area(vec![outline], Pen::Thin, Fill::Light));
    let along = forces.reaction("Fx");
    let upward = forces.reaction("Fz");
    arrow(drawing, &[[0.0, level], [ARM * along.signum(), level]], &stated("Fx", along, "kN"));
    let top = level + 0.15;
    arrow(drawing, &[[0.0, top], [0.0, top + 0.7 * ARM * upward.signum()]], &stated("Fz", upward, "kN"));

    let shear = [1.0, -1.0].map(|end| [CUT + 0.2, level + end * 0.5 * upward.signum()]);
    arrow(drawing, &shear, &stated("Vz", forces.at("cut", "Vz"), "kN"));
    // An upward reaction turns the part clockwise about the cut, so the moment there turns it anticlockwise.
    let angles = (-8..=8).map(|step| f64::from(step) * 0.1 * upward.signum());
    let arc: Vec<Point> = angles.map(|angle| [CUT + 0.7 * libm::cos(angle), level + 0.7 * libm::sin(angle)]).collect();
    arrow(drawing, &arc, "");
    label(drawing, [CUT + 0.6, level + 0.55], Anchor::Right, &stated("My", forces.at("cut", "My"), "kNm"));
    let pull = [[CUT + 0.9, level], [CUT + 0.9 - ARM * along.signum(), level]];
    arrow(drawing, &pull, &stated("N", forces.at("cut", "N"), "kN"));
}

/// The diagram of a force, with `scale` as the height of one unit.
fn diagram(drawing: &mut Drawing, forces: &Forces, force: &str, level: f64, scale: f64) {
    let mut outline = vec![[0.0, level]];
    for (point, x) in [("start", 0.0), ("before", LOAD), ("after", LOAD), ("end", SPAN)] {
        outline.push([x, level + scale * forces.at(point, force)]);
    }
    outline.push([SPAN, level]);
    drawing.add(Item::Area(vec![outline], Pen::Thin, Fill::Accent));
    label(drawing, [-0.2, level], Anchor::Left, force);
}

/// A diagram's value at a point, on the outside of its outline.
fn ordinate(drawing: &mut Drawing, value: f64, [x, level]: Point, scale: f64, unit: &str) {
    let side = if value * scale > 0.0 { Anchor::Above } else { Anchor::Below };
    label(drawing, [x, level + scale * value], side, &format!("{} {unit}", signed(value, 0).get(Language::En)));
}

pub fn drawing() -> Drawing {
    let results: Value = serde_json::from_str(&assessed(BEAM).json()).unwrap();
    let forces = Forces(results["load_cases"]["P"].clone());
    let mut drawing = Drawing::new(Text::default(), 230.0);
    loaded_beam(&mut drawing);
    free_body(&mut drawing, &forces, -1.8);

    let (level, scale) = (-3.6, 0.025);
    diagram(&mut drawing, &forces, "Vz", level, scale);
    ordinate(&mut drawing, forces.at("before", "Vz"), [2.0, level], scale, "kN");
    ordinate(&mut drawing, forces.at("after", "Vz"), [7.5, level], scale, "kN");

    // Moments are drawn on the tension side.
    let (level, scale) = (-4.8, -0.014);
    diagram(&mut drawing, &forces, "My", level, scale);
    ordinate(&mut drawing, forces.at("before", "My"), [LOAD, level], scale, "kNm");
    drawing
}
