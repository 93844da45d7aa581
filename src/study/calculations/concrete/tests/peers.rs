//! Against structuralcodes and sectionproperties. tools/peers/concrete.py writes the numbers.

use super::*;
use crate::model::catalogue::testing::{catalogue, catalogue_under};
use indexmap::IndexMap;

#[derive(serde::Deserialize)]
struct Reference {
    sections: IndexMap<String, Peer>,
    constants: IndexMap<String, [f64; 6]>,
    shear: Vec<[f64; 6]>,
    cracks: Vec<[f64; 3]>,
}

/// Lengths are in mm.
#[derive(serde::Deserialize)]
struct Peer {
    fck: f64,
    law: String,
    rings: Vec<Vec<[f64; 2]>>,
    bars: Vec<[f64; 3]>,
    tendons: Vec<[f64; 3]>,
    failures: Vec<[f64; 3]>,
}

fn reference() -> Reference {
    serde_json::from_str(include_str!("../../../../../tests/data/concrete/peers.json")).unwrap()
}

fn materials(fck: f64, law: &str) -> String {
    format!(
        "{{c: {{type: concrete, fck: {fck}, law: {law}}}, s: {{type: reinforcement, fyk: 500, strain_limit: 0.0675}},
          p: {{type: prestressing, fpk: 1860, fp01: 1600, strain_limit: 0.0675}}}}"
    )
}

#[test]
fn failures_in_any_direction_have_a_utilisation_of_one() {
    for (name, peer) in reference().sections {
        let rings: Vec<Vec<_>> =
            peer.rings.iter().map(|ring| ring.iter().map(|point| point.map(|c| c / 1e3)).collect()).collect();
        let layers = |steel: &[[f64; 3]], keys: &str| {
            steel
                .iter()
                .map(|[y, z, d]| format!("{{{keys}, diameter: {d} mm, at: [[{y} mm, {z} mm]]}}"))
                .collect::<Vec<_>>()
                .join(", ")
        };
        let (bars, tendons) =
            (layers(&peer.bars, "material: s"), layers(&peer.tendons, "material: p, prestrain: 0.005"));
        let section = format!(
            "a: {{material: c, shape: polygon, outline: {:?}, holes: {:?}, bars: [{bars}], tendons: [{tendons}]}}",
            rings[0],
            &rings[1..]
        );
        let catalogue = catalogue(&materials(peer.fck, &peer.law), &section);
        // structuralcodes joins a few points of a parabola whose exponent is not 2.
        let tolerance = if peer.fck > 50.0 { 5e-3 } else { 1e-4 };
        for [n, my, mz] in peer.failures {
            let off = (utilisation(&catalogue, "a", "bending", &format!("forces: {{N: {n}, My: {my}, Mz: {mz}}}"))
                - 1.0)
                .abs();
            assert!(off < tolerance, "{name} under {n}, {my}, {mz} is off by {off}");
        }
    }
}

#[test]
fn deck_shapes_have_the_constants_of_sectionproperties() {
    let catalogue = catalogue(
        "c: {type: concrete, fck: 45}",
        "tee: {material: c, shape: tee, h: 1, b: 2, tw: 0.4, tf: 0.2}
slab: {material: c, shape: slab, h: 0.75, b: 5, b_bottom: 2, wing: 0.75, tf_root: 0.35, tf_tip: 0.26}
box: {material: c, shape: box, h: 2.984, b: 5.4, tw: 0.25, tf: 0.28, tf_bottom: 0.2815, deck_width: 7.8, tf_root: 0.48, tf_tip: 0.13, haunch: [0.5, 0.2], haunch_bottom: [0.15, 0.15]}",
    );
    for ((_, section), (_, expected)) in catalogue.sections.iter().zip(reference().constants) {
        let c = section.constants().unwrap();
        let found = [c.moments.a, c.moments.iy, c.j, c.ay.unwrap(), c.az.unwrap(), c.shear_centre[1]];
        (0..6).for_each(|i| near(found[i], expected[i], if i < 2 { 1e-5 } else { 2e-3 }));
    }
}

const BEAM: &str =
    "a: {material: c, shape: rectangle, b: 0.4, h: 0.8, links: {material: s, diameter: 12 mm, spacing: 0.15},
  bars: [{material: s, face: bottom, count: 4, diameter: 25 mm, depth: 60 mm}]}";

#[test]
fn shear_resistances_are_those_of_structuralcodes() {
    for [fck, compression, cot, concrete, links, struts] in reference().shear {
        let keys = format!("forces: {{N: {}, Vz: 300, My: 100}}, check: {{cot_theta: {cot}}}", -compression);
        // structuralcodes has no Norwegian cap on the strength that counts in shear.
        let mut rules = crate::codes::Rules::new(Default::default());
        rules.get_mut("en1992.f_ck_shear").unwrap().value = 90.0 * crate::calc::MPA;
        let sheet = check(&catalogue_under(rules, &materials(fck, "block"), BEAM), "a", "shear", &keys);
        has(&sheet, &[("V_Rd_c", concrete), ("V_Rd_s", links), ("V_Rd_max", struts)], 1e-4);
    }
}

#[test]
fn crack_widths_are_those_of_structuralcodes() {
    let catalogue = catalogue(&materials(45.0, "block"), BEAM);
    for [moment, stress, width] in reference().cracks {
        let sheet = check(
            &catalogue,
            "a",
            "crack_width",
            &format!("service: {{My: {moment}}}, check: {{crack_width: 0.3 mm}}"),
        );
        has(&sheet, &[("sigma_s", stress), ("w_k", width)], 1e-4);
    }
}
