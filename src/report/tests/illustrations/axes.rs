//! The global axes, and the local axes that the program gives a girder, a cross-beam and a column.

use super::{arrow, assessed, label};
use crate::calc::Text;
use crate::exhibit::{Anchor, Drawing, Fill, Item, Pen, Point, Restraint};
use nalgebra::{Matrix3, Vector3};

const FRAME: &str = "
spenn: 1
project: {title: Axes}
materials: {steel: {type: steel, grade: S355}}
sections: {bar: {material: steel, shape: profile, name: HE 300 B}}
nodes: {A: [0, 0, 0], B: [0, 0, 4], C: [7, 0, 4], D: [7, 6, 4]}
members:
  column: {from: A, to: B, section: bar}
  girder: {from: B, to: C, section: bar}
  cross-beam: {from: C, to: D, section: bar}
supports: {A: {fix: [ux, uy, uz, rx, ry, rz]}}
";

/// The length of each axis, in metres.
const ARM: f64 = 1.2;

/// An oblique view, in which Y runs into the page.
fn seen(point: Vector3<f64>) -> Point {
    [point.x + 0.6 * point.y, point.z + 0.45 * point.y]
}

/// Three axes from one point, given as the rows of a matrix.
fn triad(drawing: &mut Drawing, origin: Vector3<f64>, axes: Matrix3<f64>, names: [&str; 3]) {
    for (axis, name) in axes.row_iter().zip(names) {
        arrow(drawing, &[seen(origin), seen(origin + ARM * axis.transpose())], name);
    }
}

pub fn drawing() -> Drawing {
    let assessment = assessed(FRAME);
    let structure = &assessment.study().models[0].bridge.structure;
    let model = &structure.model;
    let mut drawing = Drawing::new(Text::default(), 170.0);
    triad(&mut drawing, Vector3::new(8.0, 0.0, 0.0), Matrix3::identity(), ["X", "Y", "Z"]);
    label(&mut drawing, [8.5, -0.15], Anchor::Below, "the global axes");
    for (name, member) in structure.members.iter() {
        let (_, index) = member.beams().next().unwrap();
        let element = &model.elements[index];
        let [start, middle, end] = [0.0, 0.45, 1.0].map(|share| model.point(index, share * element.length));
        drawing.add(Item::Line(vec![seen(start), seen(end)], Pen::Thick));
        drawing.add(Item::Circle(seen(end), 0.07, Fill::Dark));
        // The axes stand beside the member, so that its line does not hide x.
        let is_upright = element.axes[(0, 2)] > 0.5;
        let beside = if is_upright { Vector3::new(-1.4, 0.0, -0.5) } else { Vector3::new(-0.3, 0.0, 0.5) };
        triad(&mut drawing, middle + beside, element.axes, ["x", "y", "z"]);
        let [x, y] = seen(middle);
        if element.axes[(0, 0)] > 0.5 {
            label(&mut drawing, [x, y - 0.1], Anchor::Below, name);
        } else {
            label(&mut drawing, [x + 0.2, y - 0.15], Anchor::Right, name);
        }
    }
    drawing.add(Item::Support([0.0, 0.0], Restraint::Fixed));
    drawing
}
