//! The search against a closed form.

fn assessed(blocks: &str) -> crate::Assessment {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("project.yaml");
    let head = "spenn: 1
project: {title: Joist}
materials: {wood: {type: timber, grade: C24}}
sections: {joist: {material: wood, shape: rectangle, b: 100 mm, h: 200 mm}}
combinations: {any: {factors: {variable: [1, 0]}}}
checks: {g: {type: timber, member: g, kmod: 0.8, combinations: any, criteria: bending}}";
    std::fs::write(&file, format!("{head}\n{blocks}")).unwrap();
    crate::load(file).and_then(|project| crate::assess(&project)).unwrap()
}

/// A timber cantilever of 100 × 200 mm and 4 m, with M_Rd = 10.24 kNm about y and half of that about z, so that
/// u = (My + 0.7 · 2 Mz) / M_Rd. All three loads together are the worst: 1.2 + 1.4 · 0.2 = 1.48 kN at the tip.
/// No extreme of one moment, and no even mixture of the two, has all three.
#[test]
fn every_station_of_a_diagram_has_its_worst_mixture_of_loads() {
    let yaml = "girders: {g: {spans: [4], section: joist}}
supports: {g.0: {fix: [ux, uy, uz, rx, ry, rz]}}
load_cases:
  A: {action: variable, loads: [{type: point, node: g.1, Fz: -1}]}
  B: {action: variable, loads: [{type: point, node: g.1, Fy: 0.3}]}
  C: {action: variable, loads: [{type: point, node: g.1, Fz: -0.2, Fy: -0.1}]}";
    let assessment = assessed(yaml);
    let curve = &assessment.study().checks().next().unwrap().curves[0];
    assert!(curve.len() > 20);
    for [x, utilisation] in curve {
        assert!((utilisation - 1.48 * (4.0 - x) / 10.24).abs() < 1e-9, "{utilisation} at {x}");
    }
}

/// On a span of 4 m, a load q and an end moment 4 q e give M = q (2 + e)² / 2, at e from the middle.
#[test]
fn a_peak_is_found_on_either_side_of_a_joint() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..12 {
        let (q, e) = (1.0 + random.f64(), 0.18 * (random.f64() - 0.5));
        let assessment = assessed(&format!(
            "girders: {{g: {{spans: [4], section: joist, nodes: {{middle: 2}}}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx]}}, g.1: {{fix: [uy, uz]}}}}
load_cases: {{A: {{action: variable, loads: [{{type: line, member: g, qz: -{q}}}, {{type: point, node: g.0, My: {}}}]}}}}",
            4.0 * q * e
        ));
        let utilisation = assessment.study().checks().next().unwrap().utilisation.unwrap();
        assert!((utilisation - q * (2.0 + e) * (2.0 + e) / 2.0 / 10.24).abs() < 1e-6, "{utilisation} for {q} and {e}");
    }
}
