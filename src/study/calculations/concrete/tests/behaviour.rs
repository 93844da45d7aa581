//! Closed forms, and the cases in which a check could pass in error.

use super::*;
use crate::checks::concrete::check::criteria;
use crate::checks::concrete::punching;
use crate::checks::criterion::{Demand, Station};
use crate::codes::Forces;
use crate::exhibit::{Cell, Exhibit, Style};
use crate::model::catalogue::section::Section;
use crate::model::catalogue::testing::catalogue;
use crate::model::construction::PassingTendon;
use std::f64::consts::PI;
use std::sync::Arc;

const MATERIALS: &str = "{c: {type: concrete, fck: 45}, old: {type: concrete, grade: B450}, s: {type: reinforcement, fyk: 500}, p: {type: prestressing, fpk: 1860, fp01: 1600}}";
const BOTTOM: &str = "{material: s, face: bottom, count: 4, diameter: 25 mm, depth: 60 mm}";
const FYD: f64 = 500e3 / 1.15;
const BARS: f64 = PI * 0.025 * 0.025;

fn sections() -> Catalogue {
    let (beam, both) = ("shape: rectangle, b: 0.4, h: 0.8", BOTTOM.replace("bottom", "[top, bottom]"));
    let sections = format!(
        "beam: {{material: c, {beam}, bars: [{BOTTOM}]}}
old: {{material: old, {beam}, bars: [{BOTTOM}]}}
plain: {{material: c, {beam}}}
caged: {{material: c, {beam}, bars: [{both}], links: {{material: s, diameter: 12 mm, spacing: 0.15}}}}
stressed: {{material: c, {beam}, tendons: [{{material: p, area: 1500 mm2, at: [[0, -0.25]], stress: 1100}}]}}
round: {{material: c, shape: circle, diameter: 0.8, bars: [{{material: s, face: all, count: 12, diameter: 20 mm, cover: 60 mm}}], links: {{material: s, diameter: 12 mm, spacing: 0.2}}}}
wide: {{material: c, shape: tee, h: 1, b: 9, tw: 0.5, tf: 0.2, webs: 2, bars: [{BOTTOM}, {{material: s, face: top, spacing: 0.15, diameter: 16 mm, cover: 50 mm}}]}}"
    );
    catalogue(MATERIALS, &sections)
}

fn section<'a>(catalogue: &'a Catalogue, name: &str) -> &'a Arc<crate::model::catalogue::section::Section> {
    catalogue.sections.iter().find(|(known, _)| *known == name).unwrap().1
}

fn demand<'a>(forces: Forces, station: Option<Station<'a>>) -> Demand<'a> {
    Demand {
        forces,
        movement: [0.0; 6],
        permanent: forces,
        duration: Default::default(),
        station,
        surroundings: Default::default(),
    }
}

#[test]
fn bottom_bars_carry_tension_only_with_a_sagging_moment() {
    let catalogue = sections();
    let u = |n: f64, my: f64| utilisation(&catalogue, "beam", "bending", &format!("forces: {{N: {n}, My: {my}}}"));
    // A pull of 500 kN along the bars is a moment of 170 kNm about the centroid.
    assert!(u(500.0, 170.0) < 1.0 && u(500.0, 300.0) < 1.0);
    assert!([-20.0, 0.0, 20.0, 100.0, 600.0].iter().all(|my| u(500.0, *my) > 1.0));
    near(u(2.0 * BARS * FYD, 2.0 * BARS * FYD * 0.34), 2.0, 1e-3);
    let Exhibit::Plot(plot) = checked(&catalogue, "beam", "bending", "forces: {N: 500, My: 20}").exhibits.remove(0)
    else {
        panic!()
    };
    let curve = &plot.series[0].points;
    assert_eq!((curve.len(), curve.first(), plot.series[1].style), (101, curve.last(), Style::Points));
}

#[test]
fn forces_beyond_the_axial_limits_fail_by_their_ratio() {
    let (catalogue, squash) = (sections(), 0.32 * 25.5e3 + 2.0 * BARS * 400e3);
    near(utilisation(&catalogue, "caged", "bending", &format!("forces: {{N: {}}}", 3.0 * BARS * FYD)), 1.5, 1e-4);
    near(utilisation(&catalogue, "caged", "bending", "forces: {N: -2000}"), 2000.0 / squash, 1e-6);
    // The least eccentricity takes some of the squash load.
    assert!(utilisation(&catalogue, "caged", "bending", &format!("forces: {{N: {}}}", -0.97 * squash)) > 1.0);
    let beyond = calculate(&catalogue, "{type: bending_resistance, section: caged, N: -20000}");
    assert!(beyond.sheet.line("M_Rd_sagging").is_none() && beyond.findings[0].outcome.clone().unwrap() > 2.0);
    assert_eq!(utilisation(&catalogue, "plain", "bending", "forces: {My: 1}"), f64::INFINITY);
    assert_eq!(utilisation(&catalogue, "plain", "bending", "forces: {}"), 0.0);
}

#[test]
fn tension_can_leave_no_shear_resistance() {
    for name in ["beam", "old"] {
        let keys = "forces: {N: 2000, Vz: 10, My: 700}";
        assert_eq!(shown(&check(&sections(), name, "shear", keys), "V_Rd"), 0.0);
        assert_eq!(utilisation(&sections(), name, "shear", keys), f64::INFINITY);
    }
}

#[test]
fn the_table_of_forces_sums_to_the_resistance() {
    let calculated = calculate(&sections(), "{type: bending_resistance, section: wide, N: -800}");
    let table = calculated
        .exhibits
        .iter()
        .find_map(|exhibit| if let Exhibit::Table(table) = exhibit { Some(table) } else { None })
        .unwrap();
    let number = |cell: &Cell| if let Cell::Result(value) = cell { *value } else { f64::NAN };
    let parts = &table.rows[..table.rows.len() - 1];
    near(parts.iter().map(|row| number(&row[4])).sum(), -800.0, 1e-7);
    near(
        parts.iter().map(|row| -number(&row[4]) * number(&row[5])).sum(),
        shown(&calculated.sheet, "M_Rd_sagging"),
        1e-7,
    );
}

#[test]
fn a_slender_column_gets_the_moment_of_the_nominal_curvature() {
    let keys =
        "forces: {N: -2000, My: 200}, span: 9, check: {slenderness: {phi: 2, y: {l0: 18, phi_ef: 1}, z: prevented}}";
    let sheet = check(&sections(), "caged", "bending", keys);
    // By hand: K_r is 1, λ is 77.94, and d is 0.74 m.
    let second =
        2000.0 * (1.0 + 0.35 + 45.0 / 200.0 - 77.942 / 150.0) * FYD / 200e6 / (0.45 * 0.74) * 18.0 * 18.0 / 10.0;
    has(&sheet, &[("M_2", second), ("M_i", 60.0), ("M_y_Ed", 260.0 + second)], 1e-4);
    assert_eq!(utilisation(&sections(), "caged", "slenderness", keys), shown(&sheet, "u"));
}

#[test]
fn torsion_takes_links_struts_and_bars() {
    let sheet = check(&sections(), "caged", "torsion", "forces: {T: 80, Vz: 200, My: 100}, check: {cot_theta: 1.5}");
    // By hand: t_ef is 0.32 m² over 2.4 m.
    let (t, leg) = (0.32 / 2.4, PI * 0.006 * 0.006 / 0.15);
    let (core, line) = ((0.4 - t) * (0.8 - t), 2.4 - 4.0 * t);
    let links = 80.0 / (2.0 * core * leg * FYD * 1.5) + 200.0 / (2.0 * leg * 0.666 * FYD * 1.5);
    let struts = (80.0 / (2.0 * core * t) + 200.0 / (0.4 * 0.666)) / (0.492 * 25.5e3) * (1.5 + 1.0 / 1.5);
    has(&sheet, &[("u_s", links), ("u_max", struts), ("N_T", 80.0 * line * 1.5 / (2.0 * core)), ("u", links)], 1e-9);
    let best = check(&sections(), "caged", "torsion", "forces: {T: 80, Vz: 200, My: 100}");
    assert!(shown(&best, "u") < links);
    assert!(utilisation(&sections(), "beam", "torsion", "forces: {T: 80, Vz: 200, My: 100}") > 2.0);
}

#[test]
fn a_passing_tendon_resists_as_the_sections_own_and_can_be_lost() {
    let catalogue = sections();
    let material = catalogue.materials.iter().last().unwrap().1.clone();
    let keys = block("{decompression: {whole_section: true}, stress: true, minimum_steel: false}");
    let sheet = |section: &Section, key: &str, my: f64| {
        let (material, area) = (material.clone(), 1.5e-3 * section.tendon_left(-0.25));
        let tendons = [PassingTendon {
            name: "cable".into(),
            material,
            at: [0.0, -0.25],
            slope: 0.0,
            face_slope: 0.0,
            count: 1.0,
            duct: None,
            area,
            lost: 1.5e-3 - area,
            stress: 1100e3,
        }];
        let criteria = criteria(&Name::default(), &keys, &[section], &catalogue).unwrap();
        let (station, mut sheet) =
            (Station { section, span: [0.0, 10.0], taper: 0.0, tendons: &tendons, whereabouts: None }, Sheet::traced());
        criteria
            .iter()
            .find(|c| c.about().key == key)
            .unwrap()
            .verify(&mut sheet, &demand(Forces { my, ..Forces::default() }, Some(station)))
            .unwrap();
        sheet
    };
    let plain = section(&catalogue, "plain");
    let own = shown(&calculate(&catalogue, "{type: bending_resistance, section: stressed}").sheet, "M_Rd_sagging");
    has(&sheet(plain, "bending", 500.0), &[("M_Rd", own)], 1e-9);
    // Under the permanent load the tendon has its own stress, and presses on the net concrete.
    let (area, centroid) = (0.32 - 1.5e-3, 1.5e-3 * 0.25 / (0.32 - 1.5e-3));
    let inertia = 0.4 * 0.512 / 12.0 - 1.5e-3 * 0.0625 - area * centroid * centroid;
    has(&sheet(plain, "stress", 1650.0 * (0.25 + centroid)), &[("sigma_p", 1100.0), ("sigma_c", 1.65 / area)], 1e-9);
    has(
        &sheet(plain, "decompression", 1650.0 * (0.25 + centroid + inertia / area / (0.4 + centroid))),
        &[("u", 1.0)],
        1e-9,
    );
    let (force, halved) = (0.75e-3 * 1600e3 / 1.15, plain.damaged(&block("tendons: {bottom: 50 %}")).unwrap());
    has(
        &sheet(&halved, "bending", 500.0),
        &[("M_Rd", force * (0.65 - 99.0 / 238.0 * force / (17.0 / 21.0 * 0.4 * 25.5e3)))],
        1e-7,
    );
}

#[test]
fn the_effective_width_leaves_out_concrete_and_bars() {
    // In hogging l_0 is 3 m, so 0.6 m counts on each side of each web: 3.4 m of the 9 m, with 24 bars.
    let resistance = |keys: &str| {
        shown(
            &check(&sections(), "wide", "bending", &format!("forces: {{My: -500}}, span: 10, check: {{{keys}}}")),
            "M_Rd",
        )
    };
    let narrow = catalogue(
        MATERIALS,
        &format!(
            "a: {{material: c, shape: tee, h: 1, b: 3.4, tw: 1, tf: 0.2, bars: [{BOTTOM}, {{material: s, face: top, count: 24, diameter: 16 mm, cover: 50 mm}}]}}"
        ),
    );
    near(
        resistance("effective_width: true"),
        shown(&check(&narrow, "a", "bending", "forces: {My: -500}"), "M_Rd"),
        1e-7,
    );
    assert!(resistance("effective_width: false") > resistance("effective_width: {hogging: 6}"));
}

#[test]
fn punching_by_hand() {
    let catalogue = sections();
    let sheet = |keys: &str, on_member: bool, forces: Forces| {
        let block = block(&format!("{{material: c, d: 0.3, rho_x: 0.9 %, rho_y: 0.4 %, {keys}}}"));
        let mut sheet = Sheet::traced();
        punching(&Name::default(), &block, on_member, &catalogue).unwrap()[0]
            .verify(&mut sheet, &demand(forces, None))
            .unwrap();
        sheet
    };
    let strength = 120.0 * (1.0 + (0.2_f64 / 0.3).sqrt()) * 3.0;
    let (reaction, round) = (Forces { vz: 1000.0, n: -400.0, ..Forces::default() }, strength * PI * 2.0 * 0.3);
    has(&sheet("diameter: 0.8", false, reaction), &[("V_Rd", round), ("u", 1150.0 / round)], 1e-9);
    has(&sheet("diameter: 0.8", true, Forces { my: 300.0, ..reaction }), &[("V_eff", 400.0 + 0.6 * PI * 150.0)], 1e-9);
    has(
        &sheet("b: 0.4, h: 0.6, position: edge", false, reaction),
        &[("u_1", 1600.0 + 600.0 * PI), ("u_0", 1300.0), ("V_eff", 1400.0)],
        1e-9,
    );
    let links = sheet(
        "diameter: 0.8, links: {material: s, diameter: 10 mm, legs: 12, spacing: 0.2, reach: 0.9}",
        false,
        reaction,
    );
    has(&links, &[("V_Rd", 0.75 * round + 2.25 * 12.0 * PI * 25e-6 * 325e3)], 1e-9);
}

#[test]
fn the_required_steel_is_just_enough() {
    let (catalogue, mut random) = (sections(), fastrand::Rng::with_seed(4));
    for _ in 0..150 {
        let (n, my) = (12_000.0 * random.f64() - 10_000.0, 4000.0 * (random.f64() - 0.5) * random.f64());
        let keys = format!(
            "{{type: required_steel, section: plain, material: s, top: 60 mm, bottom: 60 mm, minimum_steel: false, forces: {{N: {n}, My: {my}}}}}"
        );
        let calculated = calculate(&catalogue, &keys);
        let [top, bottom] = ["A_s_top", "A_s_bottom"].map(|symbol| shown(&calculated.sheet, symbol) * 1e-6);
        let carries = |share: f64| {
            let mut resisting =
                crate::checks::concrete::resisting::ResistingSection::new(section(&catalogue, "caged"), &[]).unwrap();
            resisting
                .body
                .steel
                .iter_mut()
                .for_each(|bar| bar.area = share * if bar.at[1] > 0.0 { top } else { bottom } / 4.0);
            resisting
                .body
                .carries(crate::section::concrete::Resultant { n, m: [0.0, my] }, &resisting.body.axial_limits())
        };
        assert!(carries(1.001) && (top + bottom == 0.0 || !carries(0.99)), "{n} {my}: {top} {bottom}");
    }
}

#[test]
fn any_forces_give_a_number_or_a_reason_and_the_same_when_traced() {
    let (catalogue, mut random) = (sections(), fastrand::Rng::with_seed(5));
    let service = "each_axis: true, minimum_steel: true, stress: true, decompression: true, crack_width: 0.3 mm, web_cracking: true";
    for (round, (name, section)) in
        catalogue.sections.iter().collect::<Vec<_>>().into_iter().cycle().take(280).enumerate()
    {
        let more = ["effective_width: true", "slenderness: {phi: 2, y: {l0: 12}, z: {k1: 0.2, k2: 1, sway: false}}"]
            [round % 2];
        let mut force = |size: f64| if random.bool() { size * (random.f64() - 0.6) * random.f64() } else { 0.0 };
        let forces = Forces {
            n: force(9000.0),
            vy: force(500.0),
            vz: force(900.0),
            t: force(200.0),
            my: force(2000.0),
            mz: force(500.0),
        };
        let demand =
            demand(forces, Some(Station { section, span: [0.0, 10.0], taper: 0.0, tendons: &[], whereabouts: None }));
        for criterion in
            criteria(&Name::default(), &block(&format!("{{{service}, {more}}}")), &[section], &catalogue).unwrap()
        {
            let (mut sheet, context) =
                (Sheet::traced(), format!("{} of {name} under {forces:?}", criterion.about().key));
            let outcome = criterion.verify(&mut sheet, &demand);
            assert_eq!(
                (sheet.fault(), &outcome),
                (None, &criterion.verify(&mut Sheet::silent(), &demand)),
                "{context}"
            );
            if let Ok(u) = outcome {
                let last = sheet.lines().last().map(|line| (line.definition.symbol.name.as_str(), line.value));
                assert!(u == f64::INFINITY || (u >= 0.0 && last == Some(("u", u))), "{context}: {u}");
            }
            assert!(!format!("{:?}", criterion.exhibits(&demand)).contains("NaN"), "{context}");
        }
    }
}
