//! The search against a closed form.

/// A timber cantilever of 100 × 200 mm and 4 m, with M_Rd = 10.24 kNm about y and half of that about z, so that
/// u = (My + 0.7 · 2 Mz) / M_Rd. All three loads together are the worst: 1.2 + 1.4 · 0.2 = 1.48 kN at the tip.
/// No extreme of one moment, and no even mixture of the two, has all three.
#[test]
fn every_station_of_a_diagram_has_its_worst_mixture_of_loads() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("project.yaml");
    let yaml = "spenn: 1
project: {title: Cantilever}
materials: {wood: {type: timber, grade: C24}}
sections: {joist: {material: wood, shape: rectangle, b: 100 mm, h: 200 mm}}
girders: {g: {spans: [4], section: joist}}
supports: {g.0: {fix: [ux, uy, uz, rx, ry, rz]}}
load_cases:
  A: {action: variable, loads: [{type: point, node: g.1, Fz: -1}]}
  B: {action: variable, loads: [{type: point, node: g.1, Fy: 0.3}]}
  C: {action: variable, loads: [{type: point, node: g.1, Fz: -0.2, Fy: -0.1}]}
combinations: {any: {factors: {variable: [1, 0]}}}
checks: {g: {type: timber, member: g, kmod: 0.8, combinations: any, criteria: bending}}";
    std::fs::write(&file, yaml).unwrap();
    let assessment = crate::load(file).and_then(|project| crate::assess(&project)).unwrap();
    let curve = &assessment.study().checks().next().unwrap().curves[0];
    assert!(curve.len() > 20);
    for [x, utilisation] in curve {
        assert!((utilisation - 1.48 * (4.0 - x) / 10.24).abs() < 1e-9, "{utilisation} at {x}");
    }
}
