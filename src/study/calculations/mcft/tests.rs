//! The row names are those for segment 142 in the published study of a cracked cantilever bridge (University of Oslo, 2013).

use super::*;
use crate::checks::mcft::testing::{balances, expect, project, value};
use crate::model::catalogue::testing::block;
use crate::model::register::Lowered;

const STUDY: &str = "
section: box
My: -27.3 MNm
N: 0.83 MN
V: 2.28 MN
laws: {fcr: 1.8, Ec: 26355, aggregate: 19 mm, interlock: 0.179}
crack_spacing: {longitudinal: {distance: 100 mm, spacing: 160 mm, diameter: 12 mm}, transverse: {distance: 83 mm}}
";

fn run(yaml: &str) -> Lowered<Calculated> {
    section(&block("test"), &block(yaml), &project())
}

#[test]
fn the_web_of_salasund_cracks_and_creeps_as_in_the_layered_solution() {
    let done =
        run(&format!("{STUDY}creep: {{loaded_at: 7, duration: 26280}}\nobserved: {{crack_width: [0.3 mm, 0.5 mm]}}"))
            .unwrap();
    balances(&done.sheet);
    expect(&done.sheet, &[("z", 2572.5, 1e-9), ("s_mx", 419.9, 5e-3), ("s_my", 404.9, 5e-3)]);
    expect(
        &done.sheet,
        &[("tau_el", 1.79, 0.01), ("sigma_1", 0.61, 0.01), ("sigma_2", -5.24, 0.01), ("V_cr_el", 4330.0, 0.01)],
    );
    expect(&done.sheet, &[("V", 2280.0, 1e-6), ("V_cr", 4335.0, 0.015), ("V_u", 9140.0, 0.015)]);
    expect(&done.sheet, &[("gamma_w", 1.406, 0.015), ("chi", 0.255, 0.015)]);
    let aged = [
        ("gamma_t", 0.405, 0.03),
        ("theta_t", 26.02, 0.3 / 26.0),
        ("f_v_t", 33.6, 0.03),
        ("w_t", 0.082, 0.03),
        ("t_cr", 49.0, 0.1),
    ];
    expect(&done.sheet, &aged);
}

#[test]
fn tabulated_forces_change_the_state_but_not_the_strain() {
    let history = |forces: &str| {
        run(&format!("{STUDY}creep: {{loaded_at: 7, duration: 26280, forces: [{forces}]}}")).unwrap().sheet
    };
    let constant = history("");
    let crossing = history("{day: 0, N: 0}, {day: 52560, N: 1660}");
    expect(&crossing, &[("w_t", value(&constant, "w_t"), 1e-5)]);
    let pulled = history("{day: 0, N: 0.41 MN, My: -29.5 MNm}, {day: 13140, N: 1.38 MN, My: -24.5 MNm}");
    expect(&pulled, &[("gamma_t", value(&constant, "gamma_t"), 1e-9)]);
    assert!(value(&pulled, "w_t") > value(&constant, "w_t"));
}

#[test]
fn what_cannot_be_carried_is_said() {
    let overloaded = run("{section: beam, My: 200, V: 5000}").unwrap();
    assert!(overloaded.exhibits.iter().any(|exhibit| matches!(exhibit, Exhibit::Caution(_))));
    balances(&overloaded.sheet);
    let broken = run("{section: beam, My: 2000, V: 100}").unwrap();
    assert!(broken.findings[0].outcome.is_err() && broken.sheet.line("V_u").is_none());
}

#[test]
fn wrong_input_is_refused() {
    let cases = [
        ("web: {top: 2}", "within the section"),
        ("web: {width: 0.5}", "must have a width"),
        ("web: {axis: 0.39}", "reference axis"),
        ("laws: {eps_c0: 0}", "`eps_c0`"),
        ("laws: {fcr: 18}", "`fcr`"),
        ("observed: {crack_width: 0.4}", "not plausible"),
        ("creep: {loaded_at: 7, duration: 100}", "needs a shear force"),
        ("V: 100, creep: {loaded_at: 7, duration: 100, forces: [{day: 5}, {day: 5}]}", "must rise"),
    ];
    for (keys, cause) in cases {
        let message = run(&format!("{{section: beam, {keys}}}")).unwrap_err().0.unwrap().message;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_panel_sheet_shows_its_equilibrium_under_any_signs() {
    let bars = "x: {rho: 0.0179, fy: 458}, y: {rho: 0.0071, fy: 299}";
    let solve = |bars: &str, [tau, x, y]: [f64; 3]| {
        let keys = format!(
            "{{fc: 19, aggregate: 6 mm, crack_spacing: 50 mm, {bars}, loading: {{tau: {tau}, sigma_x: {x}, sigma_y: {y}}}}}"
        );
        panel(&block("test"), &block(&keys), &project()).unwrap().sheet
    };
    expect(&solve(bars, [-2.0, 0.0, 0.0]), &[("tau_u", -4.08, 0.02), ("tau_cr", -0.33 * 19_f64.sqrt(), 2e-3)]);
    for bars in [bars, "x: {rho: 0.01, fy: 500}", "y: {rho: 0}"] {
        for code in (0..27).filter(|code| *code != 13) {
            let [tau, x, y] =
                [(9, 0.5), (3, 1.0), (1, 0.8)].map(|(place, size)| f64::from(code / place % 3 - 1) * size);
            let sheet = solve(bars, [tau, x, y]);
            let shears = ["tau", "tau_x", "tau_y"].map(|symbol| (symbol, tau.abs()));
            for (symbol, share) in
                shears.into_iter().chain([("sigma_x_u", x), ("sigma_y_u", y)]).filter(|row| row.1 != 0.0)
            {
                expect(&sheet, &[(symbol, share * value(&sheet, "p_u"), 1e-4)]);
            }
        }
    }
}

#[test]
fn a_section_without_links_that_bending_has_cracked_is_doubted() {
    let doubted = run("{section: bare, My: 200, V: 100}").unwrap();
    assert!(doubted.exhibits.iter().any(|exhibit| matches!(exhibit, Exhibit::Caution(_))));
}
