//! The names of members, supports and nodes. Each stands once, in the view where the fewest others hide its owner.

use crate::calc::{Text, text};
use crate::exhibit::{Anchor, Drawing, Item, Restraint};
use crate::geometry::{distance, norm};
use crate::model::structure::{Member, Structure};
use crate::report::chapters::pictures::bodies::{Cut, seat};
use crate::report::chapters::pictures::projection::Place;
use crate::report::chapters::view::{View, restraint};

/// With more names than this, the numbered nodes of girders go without, and trusses side by side get a figure each.
const CROWD: usize = 40;
/// The most names in one model. With more, the nodes go without, and then the members.
const MOST_NAMES: usize = 160;
/// The most trusses that do so.
const MOST_TRUSSES: usize = 3;
/// The most names in one label.
const MOST_JOINED: usize = 3;

/// One figure of a model.
#[derive(Clone, Copy, PartialEq)]
pub struct Figure {
    pub view: View,
    /// The Y of the one upright plane whose names it has.
    pub plane: Option<f64>,
}

#[derive(Clone, Copy)]
enum Owner<'a> {
    /// With its direction.
    Member(&'a Member, Place),
    Support(Restraint),
    Node,
}

struct Name<'a> {
    text: &'a str,
    owner: Owner<'a>,
    at: Place,
}

/// What goes without a name, for lack of room.
#[derive(Clone, Copy, PartialEq)]
enum Unnamed {
    Nothing,
    NodesOfGirders,
    Nodes,
    NodesAndMembers,
    Everything,
}

pub struct Names<'a> {
    pub figures: Vec<Figure>,
    /// Whether the names are so many that the members must be drawn as lines.
    pub is_crowded: bool,
    all: Vec<(Name<'a>, Figure)>,
    unnamed: Unnamed,
    /// The middle of the model, and the distance within which two places count as one.
    middle: Place,
    tolerance: f64,
    has_mesh: bool,
}

fn members(structure: &Structure) -> Vec<Name<'_>> {
    let mut names = Vec::new();
    for (text, member) in structure.members.iter() {
        let middle = member.spans.len() / 2;
        let cut = Cut::at(&structure.model, member, member.spans[middle].midpoint(member.spans[middle - 1]));
        names.push(Name { text, owner: Owner::Member(member, cut.axes[0]), at: cut.centroid });
    }
    names
}

fn supports(structure: &Structure) -> Vec<Name<'_>> {
    let all = structure.supports.iter().map(|(text, &index)| (text, &structure.model.supports[index]));
    let standing = all.filter(|(_, support)| support.active);
    standing
        .map(|(text, support)| Name { text, owner: Owner::Support(restraint(support)), at: seat(structure, support) })
        .collect()
}

/// Those that no support has given its name to.
fn nodes<'a>(structure: &'a Structure, supports: &[Name]) -> Vec<Name<'a>> {
    let (model, mut names) = (&structure.model, Vec::new());
    for (text, &node) in structure.nodes.iter() {
        // The top of a pier hangs too close under its girder to be named.
        let hangs = |&[from, to]: &[usize; 2]| to == node && model.nodes[from].at.z > model.nodes[to].at.z;
        if !model.links.iter().any(hangs) && supports.iter().all(|support| support.text != text) {
            names.push(Name { text, owner: Owner::Node, at: model.nodes[node].at });
        }
    }
    names
}

/// Whether a node has the name that its girder gives it by counting.
fn is_numbered(structure: &Structure, name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(girder, number)| {
        number.parse::<usize>().is_ok() && structure.members.named(girder).is_some_and(|own| own.start.is_some())
    })
}

/// The values of Y at which members rise in a plane along the bridge.
fn trusses(members: &[Name], tolerance: f64) -> Vec<f64> {
    let mut planes: Vec<f64> = Vec::new();
    for name in members {
        let rises = matches!(name.owner, Owner::Member(_, way) if way.z.abs() > 0.1 && way.y.abs() < 1e-3);
        if rises && planes.iter().all(|y| (y - name.at.y).abs() > tolerance) {
            planes.push(name.at.y);
        }
    }
    planes
}

impl Name<'_> {
    fn lies_in(&self, y: f64, tolerance: f64) -> bool {
        let crosses = matches!(self.owner, Owner::Member(_, way) if way.y.abs() >= 1e-3);
        !crosses && (self.at.y - y).abs() <= tolerance
    }

    fn is_seen_end_on(&self, view: View) -> bool {
        matches!(self.owner, Owner::Member(_, way) if norm(view.point(way)) < 0.1)
    }

    fn shares_place_with(&self, other: &Name, view: View, tolerance: f64) -> bool {
        std::mem::discriminant(&self.owner) == std::mem::discriminant(&other.owner)
            && distance(view.point(self.at), view.point(other.at)) <= tolerance
    }
}

impl<'a> Names<'a> {
    pub fn new(structure: &'a Structure, views: &[View]) -> Self {
        let (mut supports, mut members) = (supports(structure), members(structure));
        let mut nodes = nodes(structure, &supports);
        let mut unnamed = Unnamed::Nothing;
        let is_crowded = supports.len() + members.len() + nodes.len() > CROWD;
        if is_crowded && nodes.iter().any(|node| is_numbered(structure, node.text)) {
            nodes.retain(|node| !is_numbered(structure, node.text));
            unnamed = Unnamed::NodesOfGirders;
        }
        if supports.len() + members.len() + nodes.len() > MOST_NAMES {
            (nodes, unnamed) = (Vec::new(), Unnamed::Nodes);
        }
        if supports.len() + members.len() > MOST_NAMES {
            (members, unnamed) = (Vec::new(), Unnamed::NodesAndMembers);
        }
        if supports.len() > MOST_NAMES {
            (supports, unnamed) = (Vec::new(), Unnamed::Everything);
        }
        let [low, high] = structure.model.bounds();
        let tolerance = 1e-3 * (high - low).norm();
        let mut figures = Vec::from_iter(views.iter().map(|&view| Figure { view, plane: None }));
        let trusses = trusses(&members, tolerance);
        if let ([elevation, View::PLAN], true, 2..=MOST_TRUSSES) = (views, is_crowded, trusses.len()) {
            figures.splice(..1, trusses.iter().map(|&y| Figure { view: *elevation, plane: Some(y) }));
        }
        let names = Vec::from_iter(supports.into_iter().chain(members).chain(nodes));
        let clearest = |name: &Name| {
            let hiding =
                |view: View| names.iter().filter(|other| name.shares_place_with(other, view, tolerance)).count();
            let possible = figures.iter().filter(|figure| figure.plane.is_none_or(|y| name.lies_in(y, tolerance)));
            let rank =
                |figure: &&Figure| (figure.plane.is_none(), name.is_seen_end_on(figure.view), hiding(figure.view));
            possible.min_by_key(rank).copied().unwrap_or(figures[0])
        };
        let chosen = Vec::from_iter(names.iter().map(clearest));
        Self {
            all: names.into_iter().zip(chosen).collect(),
            figures,
            is_crowded: is_crowded && structure.members.iter().count() > CROWD / 2,
            unnamed,
            middle: (low + high) / 2.0,
            tolerance,
            has_mesh: !structure.model.shells.is_empty(),
        }
    }

    /// The members that have their names in a figure.
    pub fn members_in(&self, figure: Figure) -> Vec<&'a Member> {
        let mut members = Vec::new();
        for (name, _) in self.all.iter().filter(|(_, own)| *own == figure) {
            if let Owner::Member(member, _) = name.owner {
                members.push(member);
            }
        }
        members
    }

    fn label(&self, name: &Name, view: View, words: Text) -> Item {
        let at = view.point(name.at);
        let side = match name.owner {
            Owner::Support(restraint) if view != View::PLAN => return Item::SupportName(at, restraint, words),
            Owner::Support(_) if name.at.y > self.middle.y + self.tolerance => Anchor::Above,
            Owner::Support(_) => Anchor::Below,
            Owner::Member(_, way) if view.point(way)[0].abs() < view.point(way)[1].abs() => Anchor::Right,
            // The lowest chord of a truss has its room below.
            Owner::Member(..) | Owner::Node
                if self.is_crowded && view != View::PLAN && name.at.z < self.middle.z - self.tolerance =>
            {
                Anchor::Below
            }
            Owner::Member(..) | Owner::Node => Anchor::Above,
        };
        if self.has_mesh && view == View::PLAN { Item::Name(at, side, words) } else { Item::Label(at, side, words) }
    }

    /// The names of things that lie behind each other share a label.
    pub fn draw(&self, figure: Figure, drawing: &mut Drawing) {
        let view = figure.view;
        let mut groups: Vec<Vec<&Name>> = Vec::new();
        for (name, _) in self.all.iter().filter(|(_, own)| *own == figure) {
            let has_room = |group: &&mut Vec<&Name>| {
                group.len() < MOST_JOINED && group[0].shares_place_with(name, view, self.tolerance)
            };
            match groups.iter_mut().find(has_room) {
                Some(group) => group.push(name),
                None => groups.push(vec![name]),
            }
        }
        for group in groups {
            let words = Text::list(group.iter().map(|name| Text::same(name.text)), ", ");
            drawing.add(self.label(group[0], view, words));
        }
    }

    /// Says what goes without a name.
    pub fn remark(&self) -> Option<Text> {
        match self.unnamed {
            Unnamed::Nothing => None,
            Unnamed::NodesOfGirders => Some(text!(
                "The nodes of a girder are numbered from 0 at its start, and are not named here",
                "Knutepunktene i en bjelke er nummerert fra 0 ved starten, og er ikke navngitt her"
            )),
            Unnamed::Nodes => Some(text!("The nodes are too many to name", "Knutepunktene er for mange til å navngis")),
            Unnamed::NodesAndMembers => Some(text!(
                "The members and the nodes are too many to name",
                "Stavene og knutepunktene er for mange til å navngis"
            )),
            Unnamed::Everything => Some(text!(
                "The members, the supports and the nodes are too many to name",
                "Stavene, oppleggene og knutepunktene er for mange til å navngis"
            )),
        }
    }
}
