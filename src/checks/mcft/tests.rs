//! The row names are those for segment 142 in the published study of a cracked cantilever bridge (University of Oslo, 2013).

use super::web::Options;
use super::*;
use crate::calc::MPA;
use crate::checks::criterion::{Demand, Station};
use crate::codes::{Duration, Forces, Outcome};
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::testing::{block, catalogue};
use crate::model::construction::PassingTendon;
use crate::model::register::Lowered;

const MATERIALS: &str = "
b30: {type: concrete, fck: 30, humidity: 75, gamma_c: 1.5, alpha_cc: 0.85}
bars: {type: reinforcement, fyk: 400, Es: 200000, gamma_s: 1.15}
strand: {type: prestressing, fpk: 1800, fp02: 1550, Ep: 195000}
";

const SECTIONS: &str = "
box:
  material: b30
  shape: polygon
  outline: [[3.9, 0], [3.9, -0.13], [2.7, -0.48], [2.7, -2.984], [-2.7, -2.984], [-2.7, -0.48], [-3.9, -0.13], [-3.9, 0]]
  holes:
    - [[1.95, -0.28], [2.45, -0.48], [2.45, -2.5525], [2.3, -2.7025], [-2.3, -2.7025], [-2.45, -2.5525], [-2.45, -0.48], [-1.95, -0.28]]
  inner_drying: 0.5
  bars:
    - {material: bars, diameter: 12 mm, count: 54, at: [[0, -0.088]]}
    - {material: bars, diameter: 12 mm, count: 26, at: [[0, -0.232], [2.6, -0.998]]}
    - {material: bars, diameter: 12 mm, count: 28, at: [[0, -0.27], [2.6, -2.034]]}
    - {material: bars, diameter: 12 mm, count: 25, at: [[0, -2.7505], [0, -2.936]]}
    - {material: bars, diameter: 25 mm, count: 4, at: [[0, -2.843]]}
  tendons: [{material: strand, area: 1184 mm2, count: 18, at: [[2.5, -0.28]], prestrain: 0.006}]
  links: {material: bars, diameter: 16 mm, spacing: 200 mm, legs: 4}
beam:
  material: b30
  shape: rectangle
  b: 0.4
  h: 0.8
  bars: [{material: bars, diameter: 25 mm, count: 6, at: [[0, -0.34]]}]
  links: {material: bars, diameter: 10 mm, spacing: 200 mm}
caged:
  material: b30
  shape: rectangle
  b: 0.4
  h: 0.8
  bars:
    - {material: bars, diameter: 25 mm, count: 6, at: [[0, -0.34]]}
    - {material: bars, diameter: 25 mm, count: 2, at: [[0, 0.34]]}
  links: {material: bars, diameter: 10 mm, spacing: 200 mm}
bare:
  material: b30
  shape: rectangle
  b: 0.4
  h: 0.8
  bars: [{material: bars, diameter: 25 mm, count: 6, at: [[0, -0.34]]}]
";

const STUDY: &str = "
section: box
My: -27.3 MNm
N: 0.83 MN
V: 2.28 MN
laws: {fcr: 1.8, Ec: 26355, aggregate: 19 mm, interlock: 0.179}
crack_spacing: {longitudinal: {distance: 100 mm, spacing: 160 mm, diameter: 12 mm}, transverse: {distance: 83 mm}}
";

fn project() -> Catalogue {
    catalogue(MATERIALS, SECTIONS)
}

fn run(yaml: &str) -> Lowered<Calculated> {
    section(&block("test"), &block(yaml), &project())
}

fn value(sheet: &Sheet, symbol: &str) -> f64 {
    assert_eq!(sheet.fault(), None);
    sheet.line(symbol).unwrap_or_else(|| panic!("no {symbol}")).shown()
}

#[track_caller]
fn expect(sheet: &Sheet, rows: &[(&str, f64, f64)]) {
    for (symbol, expected, share) in rows {
        let found = value(sheet, symbol);
        println!("{symbol} {found} {expected}");
        assert!((found - expected).abs() <= share * expected.abs(), "{symbol}: {found} against {expected}");
    }
}

/// The printed laws are written apart from the solver's, so this also shows that the two agree.
#[track_caller]
fn balances(sheet: &Sheet) {
    for symbol in ["tau", "F_s", "M_s"] {
        expect(sheet, &[(symbol, value(sheet, &format!("{symbol}_req")), 1e-4)]);
    }
}

#[test]
fn the_study_gives_rows_r7_r9_r14_s9_and_t7() {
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

/// Verifies one criterion, and makes sure that a silent sheet gives the same.
fn verify(criterion: usize, section: &str, tendons: &[PassingTendon], [n, my, vz]: [f64; 3]) -> (Outcome, Sheet) {
    let project = project();
    let section = project.sections.get(&block(section)).unwrap();
    let criteria = criteria(&block("test"), &Options::default(), &[section], &project).unwrap();
    let forces = Forces { n, my, vz, ..Forces::default() };
    let station = Some(Station { section, span: [0.0, 10.0], taper: 0.0, tendons, whereabouts: None });
    let demand = Demand {
        forces,
        movement: [0.0; 6],
        permanent: forces,
        duration: Duration::Short,
        station,
        surroundings: Default::default(),
    };
    let mut sheet = Sheet::traced();
    let (traced, silent) =
        (criteria[criterion].verify(&mut sheet, &demand), criteria[criterion].verify(&mut Sheet::silent(), &demand));
    assert!(traced == silent || (traced.clone().unwrap() / silent.unwrap() - 1.0).abs() < 1e-8);
    (traced, sheet)
}

/// With its links yielding, a web carries more than the truss at 45° and less than the plastic upper bound.
#[test]
fn the_design_resistance_lies_between_the_truss_bounds() {
    let (_, sheet) = verify(0, "box", &[], [830.0, -27_300.0, -5000.0]);
    balances(&sheet);
    let (area, pull) = (0.5 * 2.5725, 0.008_042 * 400.0 / 1.15 * MPA);
    let upper = area * f64::sqrt(pull * (17.0 * MPA - pull));
    let found = value(&sheet, "V_Rd");
    println!("{found} {upper}");
    assert!(found > area * pull && found < upper, "{found}");
    expect(&sheet, &[("u", 5000.0 / found, 1e-9)]);
}

#[test]
fn moment_and_tension_lower_the_resistance_to_nothing() {
    let resistance = |section, n, my| {
        let (_, sheet) = verify(0, section, &[], [n, my, 100.0]);
        balances(&sheet);
        value(&sheet, "V_Rd")
    };
    let falling = [(-500.0, 200.0), (0.0, 200.0), (0.0, 400.0), (0.0, 600.0), (100.0, 600.0)]
        .map(|(n, my)| resistance("caged", n, my));
    assert!(falling.is_sorted_by(|a, b| a > b), "{falling:?}");
    // Under a small moment the struts pull at the top chord too, so they need bars there.
    assert!(resistance("beam", 0.0, 200.0) < 0.9 * falling[1]);
    for section in ["beam", "bare"] {
        assert_eq!(verify(0, section, &[], [1500.0, 0.0, 100.0]).0, Ok(f64::INFINITY));
        // The bars yield at about 680 kNm.
        assert_eq!(verify(0, section, &[], [0.0, 700.0, 100.0]).0, Ok(f64::INFINITY));
    }
}

#[test]
fn a_section_that_bending_has_cracked_does_not_rely_on_an_uncracked_web() {
    assert!(verify(0, "bare", &[], [0.0, 200.0, 100.0]).0.unwrap_err().en.contains("minimum of links"));
    assert!(verify(0, "bare", &[], [-1000.0, 0.0, 100.0]).0.is_ok());
    assert!(value(&verify(0, "beam", &[], [0.0, 150.0, 100.0]).1, "w") > 0.0);
    let doubted = run("{section: bare, My: 200, V: 100}").unwrap();
    assert!(doubted.exhibits.iter().any(|exhibit| matches!(exhibit, Exhibit::Caution(_))));
}

#[test]
fn a_passing_tendon_compresses_the_web() {
    let material = project().materials.get(&block("strand")).unwrap().clone();
    let tendons = [PassingTendon {
        name: "cable".into(),
        material,
        at: [0.0, 0.0],
        slope: 0.0,
        face_slope: 0.0,
        count: 1.0,
        duct: None,
        area: 0.001,
        lost: 0.0,
        stress: 1000.0 * MPA,
    }];
    // At the middle of a rectangle: σ = P / A and τ = 1.5 V / A.
    let (sigma, tau) = (-1000.0 / 0.32, 1.5 * 400.0 / 0.32);
    let expected = (0.5 * sigma + libm::hypot(0.5 * sigma, tau)) / (0.33 * 30_f64.sqrt() * MPA);
    expect(&verify(1, "beam", &tendons, [0.0, 0.0, 400.0]).1, &[("u", expected, 1e-9)]);
    // Beside bars that are near their yield, it gives the struts a tie.
    let low = [PassingTendon { at: [0.0, -0.3], ..tendons[0].clone() }];
    let shear = |tendons| verify(0, "beam", tendons, [0.0, 600.0, 400.0]).0.unwrap();
    assert!(shear(&low) < shear(&[]));
}
