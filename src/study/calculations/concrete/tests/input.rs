//! Grades, layers and losses as they are read, and what is refused.

use super::*;
use crate::codes::Rules;
use crate::model::catalogue::material::Kind;
use crate::model::catalogue::testing::catalogue;
use std::sync::Arc;

const MATERIALS: &str = "{c: {type: concrete, fck: 45}, s: {type: reinforcement, grade: Ks 50}, p: {type: prestressing, fpk: 1860, relaxation: none}}";

fn lowered(built: Option<f64>, materials: &str, sections: &str) -> (Catalogue, String) {
    let mut errors = Vec::new();
    let catalogue = Catalogue::new(
        Arc::new(Rules::new(Default::default())),
        built,
        &block(materials),
        &block(sections),
        &mut errors,
    );
    (catalogue, errors.into_iter().map(|error| error.message).collect())
}

#[test]
fn a_grade_is_read_under_its_standard() {
    let concrete = |built, keys: &str| lowered(built, &format!("c: {{type: concrete, {keys}}}"), "{}");
    let cases = [
        ("grade: B45", 45.0, 25.5),
        ("grade: C45/55", 45.0, 25.5),
        ("grade: C45, code: NS3473", 35.0, 20.0),
        ("grade: B45, code: NS3473", 45.0, 24.5),
        ("fck: 0.035 GPa, alpha_cc: 1", 35.0, 35.0 / 1.5),
        ("cement: R", 20.0, 0.85 * 20.0 / 1.5),
    ];
    for (keys, fck, fcd) in cases {
        has(
            &concrete(Some(1954.0), keys).0.materials.iter().next().unwrap().1.sheet,
            &[("f_ck", fck), ("f_cd", fcd)],
            1e-12,
        );
    }
    let faults = [
        ("grade: C45", "different strengths"),
        ("grade: C45, code: EN1992", "no class of EN 1992"),
        ("grade: B46", "unknown grade"),
        ("cement: R", "needs `grade` or `fck`"),
        ("fck: 100", "end at"),
        ("fck: 33, code: NS3473", "`fcn`"),
        ("fck: 30, gamma_c: 0.15", "from 1 to 3"),
    ];
    for (keys, cause) in faults {
        assert!(concrete(None, keys).1.contains(cause), "{keys}");
    }
}

#[test]
fn steel_has_the_strength_of_its_diameter() {
    let catalogue = catalogue(MATERIALS, "{}");
    let kinds: Vec<_> = catalogue.materials.iter().map(|(_, material)| &material.kind).collect();
    let [_, Kind::Reinforcement(bars), Kind::Prestressing(tendons)] = kinds[..] else { panic!() };
    assert_eq!([bars.fyk(0.016), bars.fyk(0.020), bars.fyd(0.025)], [500e3, 480e3, 384e3]);
    assert_eq!((tendons.fp01, tendons.relaxation), (0.9 * 1860e3, None));
}

#[test]
fn layers_follow_their_faces() {
    let levels = |shape: &str, layer: &str, axis: usize| {
        let catalogue = catalogue(
            MATERIALS,
            &format!("a: {{material: c, {shape}, bars: [{{material: s, diameter: 20 mm, cover: 40 mm, {layer}}}]}}"),
        );
        let mut levels: Vec<_> =
            catalogue.sections.iter().next().unwrap().1.steel.iter().map(|bar| (bar.at[axis] * 1e3).round()).collect();
        levels.dedup();
        levels
    };
    let girder = |h: f64| format!("shape: box, h: {h}, b: 5, tw: 0.3, tf: 0.25, tf_bottom: 0.4, deck_width: 9");
    assert_eq!(
        levels(&girder(3.0), "face: [top, top_inner, bottom_inner, bottom], spacing: 0.2", 1),
        [-50.0, -200.0, -2650.0, -2950.0]
    );
    assert_eq!(levels(&girder(7.0), "face: [bottom_inner, bottom], count: 9", 1), [-6650.0, -6950.0]);
    assert_eq!(levels(&girder(3.0), "face: [left, left_inner, right], count: 9", 0), [-2450.0, -2250.0, 2450.0]);
    assert_eq!(
        levels("shape: tee, h: 1, b: 4, tw: 0.4, tf: 0.2, webs: 2", "face: bottom, count: 4", 0),
        [-1150.0, -850.0, 850.0, 1150.0]
    );
    assert_eq!(
        levels("shape: slab, h: 0.7, b: 4, b_bottom: 2, tf_tip: 0.3", "face: bottom, count: 2, extent: [0, 1.5]", 1),
        [-650.0, -450.0]
    );
}

#[test]
fn steel_that_cannot_be_placed_is_refused() {
    let faults = [
        ("bars: [{material: s, diameter: 20 mm, at: [[0, 0.5]]}]", "outside the concrete"),
        ("bars: [{material: s, diameter: 20 mm, face: top, count: 3}]", "`cover` or `depth`"),
        ("bars: [{material: s, diameter: 20 mm, face: top, cover: 0.04, count: 2.5}]", "whole number"),
        ("bars: [{material: s, diameter: 20 mm, face: top_inner, cover: 0.04, count: 2}]", "no room"),
        ("bars: [{material: s, diameter: 20 mm, at: [[0, 0]], cover: 0.04}]", "does not go with"),
        ("bars: [{material: p, diameter: 20 mm, at: [[0, 0]]}]", "no reinforcement"),
        ("tendons: [{material: p, area: 150 mm2, at: [[0, 0]]}]", "`prestrain` or `stress`"),
        ("tendons: [{material: p, area: 150, at: [[0, 0]], stress: 1000}]", "more than half"),
    ];
    for (keys, cause) in faults {
        let (_, error) =
            lowered(None, MATERIALS, &format!("a: {{material: c, shape: rectangle, b: 0.4, h: 0.8, {keys}}}"));
        assert!(error.contains(cause), "{keys}: {error}");
    }
    assert!(
        lowered(None, MATERIALS, "a: {material: c, shape: box, h: 1, b: 1, tw: 0.5, tf: 0.2}")
            .1
            .contains("fill its width")
    );
}

#[test]
fn losses_name_a_layer_or_a_face() {
    let bars = "[{material: s, area: 100 mm2, name: main, face: bottom, depth: 40 mm, count: 3}, {material: s, area: 100 mm2, at: [[0, 0.35]]}]";
    let catalogue =
        catalogue(MATERIALS, &format!("a: {{material: c, shape: rectangle, b: 0.4, h: 0.8, bars: {bars}}}"));
    let section = catalogue.sections.iter().next().unwrap().1;
    let left = |losses: &str| {
        section.damaged(&block(losses)).map(|left| [left.steel.iter().map(|bar| bar.area * 1e6).sum(), left.moments.a])
    };
    let cases = [
        ("bars: 10 %", 360.0, 0.32),
        ("bars: {main: 50 %, all: 10 %}", 225.0, 0.32),
        ("bars: {top: 1}", 300.0, 0.32),
        ("bars: 5.6419 mm", 100.0, 0.32),
        ("cover: 20 mm", 400.0, 0.36 * 0.76),
        ("cover: {bottom: 45 mm}", 100.0, 0.4 * 0.755),
    ];
    for (losses, steel, concrete) in cases {
        let [bars, area] = left(losses).unwrap();
        near(bars, steel, 1e-4);
        near(area, concrete, 1e-9);
    }
    for losses in ["bars: {mian: 10 %}", "bars: {left: 10 %}", "links: 10 %", "cover: 250 mm", "tendons: {main: 10 %}"]
    {
        assert!(left(losses).is_err(), "{losses}");
    }
}
