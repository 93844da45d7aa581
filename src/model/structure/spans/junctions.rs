//! What happens where the elements of a member meet: whether it is held up there, and how its axis turns.

use super::{Line, Member, Network, Whereabouts};

/// A place this close to a junction, in metres, lies at it.
const AT: f64 = 1e-5;

/// An end of one of a member's elements.
#[derive(Debug, Clone, Copy)]
pub struct Junction {
    /// The distance along the member.
    x: f64,
    /// Whether a support or another member holds it up here.
    pub is_held: bool,
    /// How far it is to the nearer end of the line that the member is a part of.
    pub to_end: f64,
    /// Nothing at an end of that line.
    pub turn: Option<Turn>,
}

/// How the axis turns in the plane of bending.
#[derive(Debug, Clone, Copy)]
pub struct Turn {
    /// In radians. It is negative at a crest.
    pub angle: f64,
    /// The mean length of the two elements.
    pub length: f64,
}

impl Network<'_> {
    /// The turn from one end of an element into the next element of its line.
    fn turn(&self, element: usize, end: usize, line: &Line) -> Option<Turn> {
        let elements = &self.structure.model.elements;
        let meeting = self.ends.get(&self.body(element, end))?;
        let &(next, start) = meeting.iter().find(|(other, _)| *other != element && line.elements.contains(other))?;
        let rise = self.leaving(next, start).dot(&elements[element].axes.row(2).transpose());
        let length = elements[element].length.midpoint(elements[next].length);
        Some(Turn { angle: libm::asin(rise.clamp(-1.0, 1.0)), length })
    }

    /// The junctions of a member, in order. `held` tells which joints of its line are held up.
    pub(super) fn junctions(&self, member: &Member, line: &Line, held: &[bool]) -> Vec<Junction> {
        let tips = [line.joints[0].at, line.joints[line.joints.len() - 1].at];
        let elements = Vec::from_iter(member.beams().map(|(_, element)| element));
        let mut junctions = Vec::new();
        for (joint, &is_held) in line.joints.iter().zip(held).filter(|(joint, _)| joint.x.is_finite()) {
            let turn = match junctions.len() {
                0 => self.turn(elements[0], 0, line),
                count => self.turn(elements[count - 1], 1, line),
            };
            let to_end = (joint.at - tips[0]).norm().min((joint.at - tips[1]).norm());
            junctions.push(Junction { x: joint.x, is_held, to_end, turn });
        }
        junctions
    }
}

impl Whereabouts<'_> {
    /// The junction that it lies at. A column and a girder of shells have none.
    pub fn junction(&self) -> Option<Junction> {
        let junctions = &self.spans().junctions;
        let next = junctions.partition_point(|junction| junction.x < self.x - AT);
        junctions.get(next).copied().filter(|junction| junction.x <= self.x + AT)
    }
}
