//! Creep, shrinkage and the compression field theory, from the project file to the results and the report.

use crate::support::{Folder, close, expect, number, refusal, results};

const PROJECT: &str = "
materials:
  b45: {type: concrete, fck: 45, humidity: 70}
  b500: {type: reinforcement, fyk: 500}
sections:
  beam:
    material: b45
    shape: polygon
    outline: [[-0.2, 0], [0.2, 0], [0.2, 0.8], [1, 0.8], [1, 1], [-1, 1], [-1, 0.8], [-0.2, 0.8]]
    bars: [{material: b500, face: bottom, count: 5, diameter: 32 mm, depth: 60 mm}]
    links: {material: b500, diameter: 12 mm, spacing: 200 mm}
girders: {g: {spans: [10], section: beam}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: line, member: g, qz: -60}]}}
checks:
  web: {type: mcft, member: g, at: 1}
calculations:
  creep: {type: creep_shrinkage, model: EN1992, fck: 45, cement: N, humidity: 70,
          notional_size: 0.4, loaded_at: 7, drying_from: 3, age: 36500}
  panel: {type: mcft_panel, fc: 19, eps_c0: 0.002, aggregate: 6 mm, crack_spacing: 50 mm,
          x: {rho: 0.0179, fy: 458}, y: {rho: 0.0071, fy: 299}, loading: {tau: 1, sigma_x: 0, sigma_y: 0}}
  study: {type: mcft_section, section: beam, N: -1500, My: 300, V: 400,
          creep: {loaded_at: 7, duration: 50 years}, observed: {crack_width: [0.2 mm, 0.4 mm], crack_angle: [30, 40]}}
";

#[test]
fn the_calculations_and_the_check_give_their_symbols() {
    let results = results(PROJECT);
    // From structuralcodes 0.7.2.
    let creep = [("calculations/creep/values/phi", 1.746_470_2), ("calculations/creep/values/eps_cs", 3.048_679e-4)];
    expect(&results, 1e-6, &creep);
    // Panel PV19, by nested bisection.
    expect(&results, 0.02, &[("calculations/panel/values/tau_u", 4.08)]);
    expect(&results, 2e-3, &[("calculations/panel/values/tau_cr", 0.33 * 19_f64.sqrt())]);
    close(number(&results, "calculations/study/values/V"), 400.0, 1e-6);
    // The links alone carry 364 kN at 45° and 910 kN at cot θ = 2.5, against a demand of 324 kN.
    let utilisation = number(&results, "checks/web.mcft_shear/utilisation");
    assert!(utilisation > 324.0 / 910.0 && utilisation < 324.0 / 364.0, "{utilisation}");
}

#[test]
fn a_climate_outside_the_model_is_refused_with_the_range() {
    let (status, message) = refusal(
        "calculations: {c: {type: creep_shrinkage, fck: 45, humidity: 30, notional_size: 0.4, loaded_at: 7, age: 90}}",
    );
    assert!(status == 2 && message.contains("from 40 % to 100 %"), "{message}");
}

#[test]
fn the_report_calls_the_creep_of_shear_a_hypothesis_in_both_languages() {
    for (language, phrase) in [("en", "This is a hypothesis"), ("nb", "Dette er en hypotese")] {
        let text = Folder::new(&format!("spenn: 1\nproject: {{title: Web, language: {language}}}{PROJECT}")).report();
        assert!(text.contains(phrase), "{language}");
    }
}
