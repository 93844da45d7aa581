//! The steel and the checks of a strip that statics alone decides: ν = 0, a span of 8 m, d = 350 mm and z = 315 mm.

use crate::support::{at, close, expect, number, refusal, results};

const FYD: f64 = 500e3 / 1.15;
const MATERIALS: &str = "materials: {c: {type: concrete, grade: B45, nu: 0}, b: {type: reinforcement, grade: B500NC}}";
/// Ø20 at 100 mm.
const AREA: f64 = std::f64::consts::PI * 1e-3;

/// Under `q` per m², the moment is 8q in the middle, and the shear 3q at 1 m from a support.
fn strip(q: f64, more: &str) -> String {
    format!(
        "{MATERIALS}
rules: {{combinations: none}}
slabs: {{s: {{outline: [[0, 0], [8, 0], [8, 2], [0, 2]], thickness: 0.4, material: c, mesh: 0.25}}}}
supports:
  west: {{slab: s, line: [[0, 0], [0, 2]], fix: [ux, uy, uz]}}
  east: {{slab: s, line: [[8, 0], [8, 2]], fix: [uz]}}
load_cases: {{Q: {{loads: [{{type: area, slab: s, qz: -{q}}}]}}}}
combinations:
  uls: {{limit_state: ultimate, factors: {{Q: 1}}}}
  sls: {{limit_state: quasi_permanent, factors: {{Q: 0.5}}}}
{more}\n"
    )
}

fn check(keys: &str) -> String {
    format!(
        "checks: {{k: {{type: slab, slab: s, material: b, bars: {{bottom_x: {{diameter: 20 mm, spacing: 100 mm, cover: 40 mm}}, \
         bottom_y: {{diameter: 16 mm, spacing: 150 mm, cover: 24 mm}}}}, {keys}}}}}"
    )
}

#[test]
fn the_needed_steel_follows_the_moment_and_both_switches() {
    let results = results(&strip(
        25.0,
        "calculations:
  plain: &p {type: slab_steel, slab: s, material: b, depth: 50 mm, minimum_steel: false, secondary_steel: false, sections: {M: 4, E: 0.25}}
  ruled: {<<: *p, minimum_steel: true, secondary_steel: true}",
    ));
    let (plain, ruled) = (at(&results, "calculations/plain/values"), at(&results, "calculations/ruled/values"));
    let steel = 200.0 / 0.315 / FYD;
    expect(plain, 0.003, &[("a_sx_bottom", steel), ("A_sl_bottom_M", 2.0 * steel)]);
    expect(plain, 1e-8, &[("A_st_bottom_M", 0.0)]);
    // On a support, the mesh leaves a hogging moment of q·0.25²/8, a thousandth of that in the span.
    close(number(plain, "a_sx_top") / steel, 1.0 / 1024.0, 0.01);
    // Over 1 m, the parabola has a mean of 191/192 of its peak. The minimum is 0.26 × 3.795 / 500 of the effective depth.
    expect(ruled, 0.003, &[("A_st_bottom_M", 0.2 * steel * 191.0 / 192.0), ("A_sl_bottom_E", 2.0 * 0.0019736 * 0.35)]);
}

#[test]
fn given_bars_are_checked_in_bending_shear_and_cracking() {
    let results = results(&strip(25.0, &check("x: [1, 7], crack_width: 0.3 mm")));
    // 6.2.2 with k = 1.756 and ρ = 0.898 %: 0.7231 MPa. 7.3.4 with σs = 101.05 MPa, 0.6 σs / Es and ρeff = 3.08 %.
    let expected = [("k.bars", 200.0 / 0.315 / FYD / AREA), ("k.shear", 75.0 / 253.1), ("k.crack_width", 0.0747 / 0.3)];
    for (id, expected) in expected {
        close(number(&results, &format!("checks/{id}/utilisation")), expected, 0.005);
    }
}

/// At x = 1 m, v = 300 kN/m passes the 253 kN/m of the concrete, and m = 350 kNm/m.
#[test]
fn links_carry_the_shear_and_add_to_the_pull_in_the_bars() {
    let run = |spacing: &str| {
        let links = format!("x: [0.999, 1], links: {{diameter: 12 mm, spacing: [{spacing}, 0.2], cot_theta: 2}}");
        results(&strip(100.0, &check(&links)))["checks"].clone()
    };
    let (near, far) = (run("0.2"), run("0.3"));
    let carried = std::f64::consts::PI * 36e-6 / 0.04 * 0.315 * FYD * 2.0;
    let bending = 350.0 / 0.315 / FYD / AREA;
    let expected = [("k.shear/utilisation", 300.0 / carried), ("k.bars/utilisation", bending + 300.0 / FYD / AREA)];
    expect(&near, 0.005, &expected);
    // Further apart than 0.75 d, they do not count.
    expect(&far, 0.005, &[("k.shear/utilisation", 300.0 / 253.1), ("k.bars/utilisation", bending)]);
}

#[test]
fn a_face_in_tension_without_bars_fails() {
    let results = results(&strip(25.0, &check("shear: false").replace("bottom_", "top_")));
    assert_eq!(at(&results, "checks/k.bars/verdict"), "fail");
}

#[test]
fn wrong_keys_of_a_design_are_refused() {
    let steel = |keys: &str| format!("calculations: {{a: {{type: slab_steel, material: b, depth: 50 mm, {keys}}}}}");
    let cases = [
        (check("x: [20, 30]"), "is left to check"),
        (check("bending: false, shear: false"), "nothing is left"),
        (check("leave_out: [{at: [1, 1]}]"), "an area needs"),
        (check("links: {diameter: 12 mm, spacing: [0.2, 0.2], cot_theta: 3}"), "from 1 to 2.5"),
        (steel("slab: t"), "`t`"),
        (steel("slab: s, loads: P"), "`P`"),
        (steel("slab: s, sections: {A: 9}"), "outside the slab"),
        (steel("slab: s").replace("50 mm", "250 mm"), "the bars do not lie between"),
        (steel("slab: s").replace("material: b", "material: c"), "no reinforcement"),
    ];
    for (block, cause) in cases {
        let (code, message) = refusal(&strip(25.0, &block));
        assert!(code == 2 && message.contains(cause), "{cause}: {message}");
    }
}
