//! Row ids are those of the published assessment of a steel and timber footbridge (NTNU, 2024), with its errata corrected.

use super::*;
use crate::calc::Row;
use crate::checks::testing::{GivenForces, Verified};
use crate::model::catalogue::material;
use crate::model::catalogue::testing::{block, catalogue};

const HE_650: &str = "shape: profile, name: HE 650 A";
const HE_900: &str = "shape: profile, name: HE 900 A";
const HE_1000: &str = "shape: profile, name: HE 1000 A";
const INTACT: &str = "{}";
const CASE_2: &str = "{flange: 5 %, web: 2.5 %}";
const CASE_3: &str = "{flange: 15 %, web: 7.5 %}";
const CASE_4: &str = "{flange: 41 %, web: 15 %}";

struct Girder {
    catalogue: Catalogue,
    section: Section,
}

impl Girder {
    fn new(shape: &str, steel: &str, losses: &str) -> Self {
        let catalogue = catalogue(&format!("m: {{type: steel, {steel}}}"), &format!("s: {{material: m, {shape}}}"));
        let section = catalogue.sections.iter().next().unwrap().1.damaged(&block(losses)).unwrap();
        Self { catalogue, section }
    }

    fn criteria(&self, check: &str) -> Lowered<Vec<Box<dyn Criterion>>> {
        criteria(&Name::default(), &block(check), &[&self.section], &self.catalogue)
    }

    fn verify(&self, check: &str, key: &str, forces: Forces) -> Verified {
        GivenForces { section: Some(&self.section), forces, ..GivenForces::default() }
            .verify(&self.criteria(check).unwrap(), key)
    }
}

fn moment(my: f64) -> Forces {
    Forces { my, ..Forces::default() }
}

fn shear(vz: f64) -> Forces {
    Forces { vz, ..Forces::default() }
}

fn is_in_class(verified: &Verified, class: usize) -> bool {
    verified
        .sheet
        .rows()
        .iter()
        .any(|row| matches!(row, Row::Note(note) if note.en.ends_with(&format!("section is in class {class}."))))
}

#[test]
fn elastic_resistances_of_whole_and_rusted_girders_are_those_of_sluppen() {
    let rows = [
        (HE_1000, INTACT, 2390.59),
        (HE_650, INTACT, 1169.45),
        (HE_900, INTACT, 2026.34),
        (HE_650, CASE_2, 1087.8),
        (HE_1000, CASE_2, 2226.7),
        (HE_1000, CASE_3, 2036.5),
        (HE_900, CASE_3, 1722.5),
        (HE_650, CASE_4, 744.0),
    ];
    for (shape, losses, expected) in rows {
        let verified =
            Girder::new(shape, "grade: st37", losses).verify("resistance: elastic", "bending", moment(1337.3));
        verified.has(&[("M_el_y_Rd", expected), ("u", 1337.3 / expected)], 5e-4);
    }
}

#[test]
fn plastic_resistances_of_whole_and_rusted_girders_are_those_of_sluppen() {
    let rows = [
        (HE_650, INTACT, 235, 1310.87),
        (HE_900, INTACT, 235, 2309.41),
        (HE_650, CASE_2, 235, 1219.3),
        (HE_650, CASE_2, 275, 1426.8),
        (HE_900, CASE_3, 235, 1969.3),
        (HE_900, CASE_3, 275, 2304.5),
        (HE_650, CASE_4, 235, 841.7),
        (HE_650, CASE_4, 275, 984.9),
        (HE_650, CASE_4, 355, 1271.5),
    ];
    for (shape, losses, fy, expected) in rows {
        let verified = Girder::new(shape, &format!("grade: S {fy}"), losses).verify("{}", "bending", moment(1337.3));
        verified.has(&[("M_pl_y_Rd", expected), ("u", 1337.3 / expected)], 5e-4);
    }
}

#[test]
fn mean_and_peak_shear_stresses_are_those_of_sluppen() {
    let rows = [
        (HE_1000, INTACT, 305.15, 19.93),
        (HE_650, INTACT, 303.08, 38.18),
        (HE_900, INTACT, 390.18, 29.38),
        (HE_1000, CASE_3, 289.94, 22.08),
        (HE_650, CASE_4, 287.96, 42.68),
    ];
    for (shape, losses, force, expected) in rows {
        let verified = Girder::new(shape, "fy: 235", losses).verify("shear_resistance: elastic", "shear", shear(force));
        verified.has(&[("tau_Ed", expected), ("tau_Rd", 123.34)], 5e-4);
    }
}

#[test]
fn the_class_of_a_whole_and_of_a_rusted_girder_leaves_out_the_fillets() {
    let intact = Girder::new(HE_650, "fy: 235", INTACT).verify("{}", "bending", moment(1.0));
    intact.has(&[("s_w", 39.56), ("s_f", 4.47)], 1e-3);
    let corroded = Girder::new(HE_650, "grade: S355J2", CASE_4).verify("{}", "bending", moment(1.0));
    corroded.has(&[("s_f", 7.64)], 1e-3);
    assert!(is_in_class(&intact, 1) && is_in_class(&corroded, 2));
}

#[test]
fn the_flange_as_a_strut_has_the_slenderness_of_sluppen() {
    let rows = [
        (HE_650, INTACT, 17.65, 1337.3, 0.368, 0.458),
        (HE_900, INTACT, 22.25, 2170.4, 0.478, 0.489),
        (HE_650, CASE_4, 17.65, 1337.3, 0.381, 0.291),
        (HE_900, CASE_3, 22.25, 2170.4, 0.483, 0.416),
    ];
    for (shape, losses, span, my, slenderness, limit) in rows {
        let mut girder = Girder::new(shape, "fy: 235, gamma_M1: 1.05", losses);
        Arc::get_mut(&mut girder.catalogue.rules).unwrap().get_mut("en1993.lambda_bar_c0").unwrap().value = 0.5;
        let check = format!("{{lateral_buckling: simplified, kc: 0.94, restraint_top: {span} m / 6}}");
        let verified = girder.verify(&check, "lateral_buckling", moment(my));
        verified.has(&[("lambda_bar_f", slenderness), ("lambda_bar_lim", limit)], 2e-3);
    }
}

#[test]
fn the_general_method_gives_the_critical_moment_and_reduction_of_sluppen() {
    let verified =
        Girder::new(HE_900, "fy: 235", INTACT).verify("restraint_top: 22.25 / 6", "lateral_buckling", moment(2170.4));
    verified.has(&[("M_cr", 9450.0), ("chi_LT", 0.876), ("u", 1.073)], 2e-3);
}

#[test]
fn each_sign_of_moment_asks_for_its_own_flange() {
    let girder = Girder::new(HE_650, "fy: 235", INTACT);
    assert_eq!(girder.verify("restraint_top: continuous", "lateral_buckling", moment(500.0)).outcome, Ok(0.0));
    assert!(
        girder
            .verify("restraint_top: continuous", "lateral_buckling", moment(-500.0))
            .reason()
            .contains("restraint_bottom")
    );
}

#[test]
fn a_load_on_the_top_flange_lowers_the_critical_moment() {
    let girder = Girder::new(HE_650, "fy: 235", INTACT);
    let critical = |keys: &str| {
        let verified =
            girder.verify(&format!("{{restraint_top: 8, C1: 1.13{keys}}}"), "lateral_buckling", moment(500.0));
        verified.sheet.line("M_cr").unwrap().value
    };
    let [high, central, low] = [", C2: 0.45, load_height: 0.32", "", ", C2: 0.45, load_height: -0.32"].map(critical);
    // The two roots of the energy equation multiply to the square of the central one.
    assert!(high < central && (high * low / (central * central) - 1.0).abs() < 1e-12);
}

/// The plastic modulus and Wagner's asymmetry are sums over thin strips of the outline.
#[test]
fn the_constants_of_unequal_flanges_match_strips() {
    for (b, tf, b_bottom, tf_bottom) in [(0.3, 0.02, 0.5, 0.04), (0.2, 0.015, 0.8, 0.04), (0.8, 0.04, 0.2, 0.015)] {
        let shape = format!(
            "shape: welded_i, h: 0.6, tw: 0.02, b: {b}, tf: {tf}, b_bottom: {b_bottom}, tf_bottom: {tf_bottom}"
        );
        let girder = Girder::new(&shape, "fy: 235", INTACT);
        let width = |z: f64| {
            if z < tf_bottom {
                b_bottom
            } else if z > 0.6 - tf {
                b
            } else {
                0.02
            }
        };
        let strips: Vec<_> = (0..1200).map(|i| (f64::from(i) + 0.5) * 5e-4).map(|z| (z, width(z) * 5e-4)).collect();
        let about = |axis: f64| strips.iter().map(|(z, area)| (z - axis).abs() * area).sum::<f64>();
        let plastic = strips.iter().map(|(z, _)| about(*z)).fold(f64::INFINITY, f64::min);
        let crate::section::Constants { moments, shear_centre, .. } = *girder.section.constants().unwrap();
        let wagner = |&(z, area): &(f64, f64)| {
            (z - 0.3 - moments.zc) * ((z - 0.3 - moments.zc).powi(2) + width(z).powi(2) / 12.0) * area
        };
        let asymmetry = shear_centre[1] - moments.zc - strips.iter().map(wagner).sum::<f64>() / (2.0 * moments.iy);
        for my in [100.0, -100.0] {
            let verified = girder.verify("{}", "bending", moment(my));
            verified.has(&[("W_pl_y", plastic * 1e6), ("I_y", moments.iy * 1e8)], 1e-4);
            let verified = girder.verify("{restraint_top: 8, restraint_bottom: 8}", "lateral_buckling", moment(my));
            verified.has(&[("z_j", my.signum() * asymmetry * 1e3)], 2e-3);
        }
    }
}

#[test]
fn the_larger_flange_in_compression_buckles_later() {
    let girder = Girder::new(
        "shape: welded_i, h: 0.8, tw: 0.016, b: 0.4, tf: 0.03, b_bottom: 0.25, tf_bottom: 0.02",
        "fy: 235",
        INTACT,
    );
    let utilisation =
        |my| girder.verify("{restraint_top: 8, restraint_bottom: 8}", "lateral_buckling", moment(my)).outcome.unwrap();
    assert!(utilisation(-300.0) > 1.5 * utilisation(300.0));
}

/// By hand from the tabulated HE 300 B: A = 14 908 mm², iy = 129.9 mm, iz = 75.8 mm, Wpl = 1869 and 870.1 cm³.
#[test]
fn a_beam_column_matches_a_hand_calculation() {
    let girder = Girder::new("shape: profile, name: HE 300 B", "fy: 235", INTACT);
    let forces = Forces { n: -1500.0, my: 100.0, mz: 20.0, ..Forces::default() };
    let check = "{buckling_length_y: 6, buckling_length_z: 6, restraint_top: continuous}";
    girder
        .verify(check, "buckling", forces)
        .has(&[("chi_y", 0.888), ("chi_z", 0.635), ("k_yy", 1.155), ("k_zz", 1.805), ("u", 1.109)], 2e-3);
    girder.verify(check, "interaction", forces).has(&[("M_pl_z_Rd", 185.9), ("M_N_y_Rd", 239.4), ("u", 0.471)], 2e-3);
    assert!(girder.verify("{}", "buckling", forces).reason().contains("buckling length"));
}

#[test]
fn compression_lowers_the_class_of_a_web() {
    let girder = Girder::new(HE_1000, "grade: S355", INTACT);
    let verify = |n| girder.verify("{}", "interaction", Forces { n, my: 100.0, ..Forces::default() });
    assert!(is_in_class(&verify(-10.0), 1) && is_in_class(&verify(-3000.0), 3));
    assert!(verify(-9000.0).reason().contains("class 4"));
}

/// By hand: Vpl = 560 · 10 · 235 / (√3 · 1.1) = 690.7 kN, and ρ = 0.25 at three quarters of it.
#[test]
fn a_large_shear_force_lowers_the_bending_resistance() {
    let girder = Girder::new("shape: welded_i, h: 0.6, b: 0.3, tw: 0.01, tf: 0.02", "fy: 235", INTACT);
    let verified = girder.verify("{}", "bending", Forces { vz: 0.75 * 690.72, my: 500.0, ..Forces::default() });
    verified.has(&[("rho", 0.25), ("M_V_y_Rd", (3480.0 + 0.75 * 784.0) * 0.235 / 1.1)], 1e-4);
}

/// By hand: λw = 120 / 86.4 = 1.389, so χw = 0.5976, or 0.6559 with rigid end posts.
#[test]
fn a_slender_web_needs_stiffeners() {
    let girder = Girder::new("shape: welded_i, h: 1.26, b: 0.4, tw: 0.01, tf: 0.03", "fy: 235", INTACT);
    assert!(girder.verify("{}", "shear_buckling", shear(400.0)).reason().contains("no stiffeners"));
    girder.verify("support_stiffeners: non_rigid", "shear_buckling", shear(400.0)).has(&[("V_bw_Rd", 884.5)], 1e-3);
    girder.verify("support_stiffeners: rigid", "shear_buckling", shear(400.0)).has(&[("chi_w", 0.6559)], 1e-3);
}

#[test]
fn a_polygon_agrees_with_the_rectangle_that_it_draws() {
    let forces = Forces { n: 50.0, vy: 0.0, vz: 300.0, t: 0.0, my: 20.0, mz: 1.0 };
    let rectangle = Girder::new("shape: rectangle, b: 0.03, h: 0.2", "fy: 235", INTACT);
    let polygon = Girder::new("shape: polygon, outline: [[0, 0], [0.03, 0], [0.03, 0.2], [0, 0.2]]", "fy: 235", INTACT);
    rectangle.verify("{}", "shear", forces).has(&[("tau_Ed", 75.0)], 1e-12);
    for key in ["bending", "shear", "interaction"] {
        polygon.verify("{}", key, forces).has(&[("u", rectangle.verify("{}", key, forces).outcome.unwrap())], 1e-9);
    }
    assert!(polygon.verify("{}", "local_buckling", forces).outcome.is_err());
}

#[test]
fn the_yield_strength_follows_the_thickest_plate() {
    let verify = |tf| {
        Girder::new(&format!("shape: welded_i, h: 1, b: 0.5, tw: 0.02, tf: {tf} mm"), "grade: S355", INTACT).verify(
            "{}",
            "bending",
            moment(1.0),
        )
    };
    verify(40).has(&[("f_y", 355.0)], 0.0);
    verify(41).has(&[("f_y", 335.0)], 0.0);
    assert!(verify(81).reason().contains("give fy"));
}

#[test]
fn an_unknown_steel_gets_its_grade_from_the_year() {
    let mut girder = Girder::new(HE_650, "E: 200000", INTACT);
    assert!(girder.criteria("{}").err().unwrap().0.unwrap().message.contains("needs the yield strength"));
    for (year, fy) in [(1954.0, Some(235.0)), (1900.0, None)] {
        girder.catalogue.built = Some(year);
        let steel = material::lower(&Name::default(), &block("{type: steel}"), &girder.catalogue).unwrap();
        assert_eq!(steel.sheet.line("f_y").map(|line| line.shown()), fy);
    }
}

#[test]
fn what_is_not_covered_is_not_passed() {
    let general = Girder::new("shape: general, A: 0.01, Iy: 1e-4", "fy: 235", INTACT);
    assert!(general.verify("{}", "bending", moment(1.0)).reason().contains("general section"));
    assert!(
        Girder::new(HE_650, "fy: 235", INTACT)
            .verify("{}", "torsion", Forces { t: 1.0, ..Forces::default() })
            .outcome
            .is_err()
    );
}

#[test]
fn larger_forces_never_lower_a_utilisation() {
    let shapes = [
        (HE_650, INTACT),
        (HE_1000, CASE_3),
        (HE_900, "{top_flange: 30 %}"),
        ("shape: welded_i, h: 1.2, b: 0.4, tw: 0.012, tf: 0.03, b_bottom: 0.6, tf_bottom: 0.04", INTACT),
        ("shape: rectangle, b: 0.04, h: 0.4", INTACT),
        ("shape: circle, diameter: 0.2", INTACT),
        (
            "shape: polygon, outline: [[0, 0], [0.2, 0], [0.2, 0.4], [0, 0.4]], holes: [[[0.02, 0.02], [0.18, 0.02], [0.18, 0.38], [0.02, 0.38]]]",
            INTACT,
        ),
    ];
    let checks = [
        "{restraint_top: 4, restraint_bottom: 9, buckling_length_y: 12, buckling_length_z: 4, support_stiffeners: rigid, C2: 0.5, load_height: 0.3}",
        "{resistance: elastic, lateral_buckling: simplified, restraint_top: continuous, restraint_bottom: 3, buckling_length_y: 5, \
          buckling_length_z: continuous, support_stiffeners: non_rigid, stiffener_spacing: 1}",
    ];
    let mut random = fastrand::Rng::with_seed(3);
    for ((shape, losses), check) in shapes.into_iter().flat_map(|shape| checks.map(|check| (shape, check))) {
        let girder = Girder::new(shape, "fy: 275", losses);
        let criteria = girder.criteria(check).unwrap();
        for _ in 0..150 {
            let [n, vy, vz, my, mz] = [4e3, 500.0, 2e3, 2e3, 200.0]
                .map(|size| if random.bool() { size * (2.0 * random.f64() - 1.0) } else { 0.0 });
            for key in criteria.iter().map(|criterion| criterion.about().key) {
                let [less, more] = [1.0, 1.3].map(|k| {
                    let forces = Forces { n: k * n, vy: k * vy, vz: k * vz, t: 0.0, my: k * my, mz: k * mz };
                    GivenForces { section: Some(&girder.section), forces, ..GivenForces::default() }
                        .verify(&criteria, key)
                        .outcome
                });
                if let (Ok(less), Ok(more)) = (less, more) {
                    assert!(more >= less.min(1.0), "{key} of {shape}: {less} and {more}");
                }
            }
        }
    }
}
