//! The bridge with its real sections, seen from above and from one end.

use super::projection::{Place, Projection};
use super::scene::{Detail, Scene};
use super::visible::{Screens, normal};
use crate::calc::search::greatest;
use crate::calc::{Text, text};
use crate::exhibit::{Drawing, Fill, Finish, Item, Pen};
use crate::geometry::Rings;
use crate::model::structure::Structure;
use crate::report::chapters::title;
use crate::study::{SolvedModel, Study};
use std::collections::BTreeMap;

/// The most faces in the picture. A larger model is drawn more simply.
const MOST_FACES: usize = 4000;
/// How far the eye is turned from the bridge's side towards its start, and how far it is raised, in degrees.
const TURN: f64 = 42.0;
const RISE: f64 = 18.0;
/// The steps of brightness. Faces of one step share a path.
const SHADES: f64 = 24.0;
/// The most height, in printer's points.
const HEIGHT: f64 = 230.0;

/// How bright a face is, in steps. The light comes from above, and a little from the eye's right.
fn shade(corners: &[Place]) -> u8 {
    let light = Place::new(-0.15, -0.55, 0.82);
    ((0.66 + 0.41 * normal(corners).dot(&light)).clamp(0.45, 1.0) * SHADES).round() as u8
}

/// The most detailed scene that keeps within the limit.
fn scene(structure: &Structure, eye: Place) -> (Scene, Detail) {
    for detail in [Detail::Outlines, Detail::Boxes] {
        let scene = Scene::new(structure, eye, detail);
        if scene.faces.len() <= MOST_FACES {
            return (scene, detail);
        }
    }
    (Scene::new(structure, eye, Detail::Axes), Detail::Axes)
}

fn caption(scene: &Scene, detail: Detail) -> Text {
    match detail {
        Detail::Outlines if scene.has_bars => text!(
            "The structure as it is modelled. Members whose sections have no outline are drawn as thin bars",
            "Konstruksjonen slik den er modellert. Staver der tverrsnittet ikke har noen kontur, er tegnet som tynne stenger"
        ),
        Detail::Outlines => text!("The structure as it is modelled", "Konstruksjonen slik den er modellert"),
        Detail::Boxes => text!(
            "The structure as it is modelled. The members are so many that their sections are drawn as rectangles",
            "Konstruksjonen slik den er modellert. Stavene er så mange at tverrsnittene er tegnet som rektangler"
        ),
        Detail::Axes => text!(
            "The structure as it is modelled. The members are so many that only their axes are drawn",
            "Konstruksjonen slik den er modellert. Stavene er så mange at bare aksene er tegnet"
        ),
    }
}

fn axonometric(structure: &Structure) -> Drawing {
    let projection = Projection::from_above(TURN.to_radians(), RISE.to_radians());
    let (scene, detail) = scene(structure, projection.eye());
    let screens = Screens::new(scene.faces.iter().map(|face| &face.corners[..]), projection, scene.size);
    let mut areas: BTreeMap<(Finish, u8), Rings> = BTreeMap::new();
    for (index, pieces) in screens.faces() {
        let face = &scene.faces[index];
        areas.entry((face.finish, shade(&face.corners))).or_default().extend(pieces);
    }
    let mut drawing = Drawing::new(caption(&scene, detail), HEIGHT);
    for ((finish, shade), pieces) in areas {
        drawing.add(Item::Area(pieces, Pen::None, Fill::Lit(finish, f64::from(shade) / SHADES)));
    }
    for &edge in &scene.edges {
        drawing.items.extend(screens.edge(edge).into_iter().map(|line| Item::Line(line.into(), Pen::Fine)));
    }
    drawing
}

/// Of several models, the largest is taken to be the bridge.
pub fn of_largest_model(study: &Study) -> Option<Drawing> {
    let has_body = |solved: &&SolvedModel| {
        let model = &solved.structure.model;
        !model.elements.is_empty() || !model.shells.is_empty()
    };
    // Two models of one bridge differ a little in size, and the first of them is meant.
    let size = |solved: &&SolvedModel| {
        let [low, high] = solved.structure.model.bounds();
        (high - low).max().round()
    };
    let solved = greatest(study.models.iter().filter(has_body), size)?;
    let mut drawing = axonometric(&solved.structure);
    if study.models.len() > 1 {
        drawing.caption = title(solved).then(". ", &drawing.caption);
    }
    Some(drawing)
}
