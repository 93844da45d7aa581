use super::near;
use crate::calc::MPA;
use crate::section::mcft::{Concrete, Loading, Panel, PanelPath, Smeared, Spacing};

/// With the laws of 1986. Strengths are in MPa.
fn panel(f_c: f64, x: [f64; 2], y: [f64; 2]) -> Panel {
    let bars = |[ratio, f_y]: [f64; 2]| Smeared { ratio, f_y: f_y * MPA, e: 200e3 * MPA };
    let root = f_c.sqrt() * MPA;
    let concrete = Concrete {
        f_c: f_c * MPA,
        eps_c0: 0.002,
        eps_cu: 0.0035,
        f_cr: 0.33 * root,
        e_c: 1e3 * f_c * MPA,
        stiffening: 200.0,
        interlock: 0.18 * root,
        aggregate: 0.006,
    };
    Panel { concrete, x: bars(x), y: bars(y), spacing: Spacing { x: 0.05, y: 0.05 } }
}

fn path(panel: &Panel, [sigma_x, sigma_y, tau]: [f64; 3]) -> PanelPath {
    panel
        .path(Loading { sigma_x, sigma_y, tau })
        .unwrap_or_else(|| panic!("{panel:?} under {sigma_x}, {sigma_y}, {tau}"))
}

/// Panels PV6, 11, 16, 19, 22 and 28 of Vecchio and Collins (Toronto, 1982), against a solution by nested bisection
/// and against the measured strengths, which are from general knowledge.
#[test]
fn the_toronto_panels_are_reproduced() {
    let rows = [
        (29.8, [0.0179, 266.0], [0.0179, 266.0], 0.0, 4.76, 4.55),
        (15.6, [0.0179, 235.0], [0.0131, 235.0], 0.0, 3.62, 3.56),
        (21.7, [0.0074, 255.0], [0.0074, 255.0], 0.0, 1.89, 2.14),
        (19.0, [0.0179, 458.0], [0.0071, 299.0], 0.0, 4.08, 3.95),
        (19.6, [0.0179, 458.0], [0.0152, 420.0], 0.0, 6.18, 6.07),
        (19.0, [0.0179, 483.0], [0.0179, 483.0], 0.32, 5.71, 5.80),
    ];
    for (f_c, x, y, normal, computed, measured) in rows {
        let strength = path(&panel(f_c, x, y), [normal, normal, 1.0]).peak.load / MPA;
        println!("{strength:.3}");
        near(strength, computed, 0.02);
        near(strength, measured, 0.2);
    }
}

#[test]
fn pv19_passes_through_its_known_state() {
    let states = path(&panel(19.0, [0.0179, 458.0], [0.0071, 299.0]), [0.0, 0.0, 1.0]).states;
    let state = states
        .iter()
        .min_by(|a, b| (a.concrete.eps_1 - 2e-3).abs().total_cmp(&(b.concrete.eps_1 - 2e-3).abs()))
        .unwrap();
    near(state.load / MPA, 2.761, 0.01);
    near(state.concrete.theta().to_degrees(), 40.37, 0.002);
    near(state.concrete.gamma() / state.concrete.eps_1, 2.276 / 2.0, 0.005);
}

#[test]
fn simple_loadings_have_their_closed_forms() {
    let reinforced = panel(25.0, [0.02, 400.0], [0.01, 300.0]);
    let tie = path(&reinforced, [2.0, 0.0, 0.0]);
    near(2.0 * tie.cracking.unwrap().load, 1.65 * (1.0 + 0.02 * 8.0) * MPA, 1e-4);
    near(2.0 * tie.peak.load, 8.0 * MPA, 1e-4);
    near(path(&reinforced, [1.0, 1.0, 0.0]).peak.load, 3.0 * MPA, 1e-4);
    let strut = path(&reinforced, [-1.0, 0.0, 0.0]);
    assert!(strut.cracking.is_none());
    near(strut.peak.load, 33.0 * MPA, 1e-4);
    let plain = path(&panel(25.0, [0.0; 2], [0.0; 2]), [0.0, 0.0, -1.0]);
    near(plain.peak.load, 1.65 * MPA, 1e-4);
    near(plain.cracking.unwrap().load, 1.65 * MPA, 1e-4);
}

#[test]
fn random_panels_converge_and_do_not_mind_which_axis_is_x() {
    let mut random = fastrand::Rng::with_seed(1986);
    for _ in 0..PANELS {
        let mut bars = || [if random.u8(..5) == 0 { 0.0 } else { 0.04 * random.f64() }, 200.0 + 400.0 * random.f64()];
        let (x, y) = (bars(), bars());
        let mut stress = || if random.u8(..3) == 0 { 0.0 } else { 4.0 * random.f64() - 2.0 };
        let [sigma_x, sigma_y, tau] = [stress(), stress(), stress()];
        let (f_c, tau) = (15.0 + 60.0 * random.f64(), if sigma_x == 0.0 && sigma_y == 0.0 { 1.0 } else { tau });
        let one = path(&panel(f_c, x, y), [sigma_x, sigma_y, tau]);
        near(path(&panel(f_c, y, x), [sigma_y, sigma_x, -tau]).peak.load, one.peak.load, 1e-3);
        assert!(one.cracking.is_none_or(|cracking| cracking.load <= one.peak.load * (1.0 + 1e-5)));
    }
}
const PANELS: usize = 300;
