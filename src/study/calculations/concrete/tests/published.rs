//! Against the published assessment of a cantilever bridge (NTNU, 2016) and the studies of a slab bridge (University of Stavanger, 2018)
//! and of a cracked cantilever bridge (University of Oslo, 2013). Where they erred, the recomputed value is used.

use super::*;
use crate::calc::given;
use crate::checks::concrete::resisting::ResistingSection;
use crate::codes::en1992_1_1_2004::service::Cracked;
use crate::codes::ns3473_2003;
use crate::model::catalogue::testing::catalogue;

const OLD: &str = "girder: {type: concrete, grade: B450}
published: {type: concrete, code: NS3473, grade: C40, ftd: 1.76}
pier: {type: concrete, code: NS3473, grade: C30}
stiff_pier: {type: concrete, code: NS3473, grade: C30, E: 26400, ftn: 1.85}
ks40: {type: reinforcement, grade: Ks40}
ks50: {type: reinforcement, grade: Ks50}
bbrv: {type: prestressing, code: NS3473, fpk: 1770, fp02: 1570}";

const HOLLOW: &str = "shape: box, h: 5, b: 5.4, tw: 0.5, tf: 0.5";

/// The main pier, with its origin at the middle of one face. The outer layer's faces have their own names.
fn pier() -> Catalogue {
    let mut layers = Vec::new();
    for (face, sign) in [("top", 1.0), ("bottom", -1.0)] {
        for (name, corners, level) in [(face, "sides", 2.425), ("inner", "inner", 2.075)] {
            layers.push(format!("name: {name}, from: [-2.03, {0}], to: [2.03, {0}], count: 15", sign * level - 2.5));
            layers.push(format!("name: {corners}, at: [[2.45, {}]], count: 4, mirror: y", sign * 2.25 - 2.5));
        }
    }
    for (name, y) in [("sides", 2.625), ("inner", 2.275)] {
        layers.push(format!("name: {name}, from: [{y}, -4.359], to: [{y}, -0.641], spacing: 0.286, mirror: y"));
    }
    let bars = layers
        .iter()
        .map(|layer| format!("{{material: ks50, diameter: 25 mm, {layer}}}"))
        .collect::<Vec<_>>()
        .join(", ");
    catalogue(OLD, &format!("pier: {{material: pier, {HOLLOW}, bars: [{bars}]}}"))
}

#[test]
fn old_grades_and_gross_constants() {
    // R1 to R3.
    let girder = "material: girder, shape: box, b: 5.4, tw: 0.3, tf: 0.27, deck_width: 8.4";
    let decks = catalogue(
        OLD,
        &format!(
            "a: {{{girder}, h: 9.82, tf_bottom: 1}}\nb: {{{girder}, h: 6.713, tf_bottom: 0.2 + 0.8 * (6.713 - 3.02) / 6.8}}"
        ),
    );
    let sheets: Vec<_> = decks.materials.iter().map(|(_, material)| &material.sheet).collect();
    has(sheets[0], &[("E", 26_355.0), ("f_cd", 18.0), ("f_td", 1.32)], 2e-3);
    has(sheets[2], &[("E", 24_952.0), ("f_cd", 14.0)], 1e-4);
    has(sheets[4], &[("f_yd", 320.0), ("f_yd_2", 304.0)], 1e-9);
    has(sheets[6], &[("f_pd", 1256.0)], 1e-9);
    let moments: Vec<_> =
        decks.sections.iter().chain(pier().sections.iter()).map(|(_, section)| section.moments).collect();
    let pairs = [
        (moments[0].a, 12.80),
        (moments[1].a, 9.179),
        (moments[1].iy, 64.56),
        (moments[2].a, 9.4),
        (moments[2].iy, 32.783),
        (moments[2].iz, 37.215),
    ];
    pairs.into_iter().for_each(|(value, expected)| near(value, expected, 3e-4));
}

#[test]
fn the_states_of_the_piers_diagram() {
    // R17 to R19, by the strain of the outermost bar, and E11.
    let catalogue = pier();
    let resisting = ResistingSection::new(catalogue.sections.iter().next().unwrap().1, &[]).unwrap();
    near(resisting.sources.iter().map(|source| source.count).sum(), 148.0, 0.0);
    let limits = resisting.body.axial_limits();
    near(limits[0].total.n, -157_027.0, 1e-4);
    for (strain, n, moment) in
        [(1.92e-3, -70_746.0, 157_131.0), (3.84e-3, -56_303.0, 158_378.0), (15e-3, -32_939.0, 134_301.0)]
    {
        let [_, failure] = resisting.body.between(n, [0.0, 1.0], &limits).unwrap();
        near(failure.total.m[1], moment, 2e-4);
        near(failure.plane.strain([0.0, -2.425]), strain, 2e-3);
    }
}

#[test]
fn the_corroded_pier() {
    // R20 and E3: scenarios A to F under two axial forces.
    let all = |lost: u32| format!("bars: {{top: {lost} %, bottom: {lost} %, sides: {lost} %}}");
    let scenarios = [
        String::new(),
        "bars: {bottom: 20 %}".into(),
        all(20),
        all(50),
        all(60) + ", cover: 50 mm",
        all(100) + ", cover: 50 mm",
    ];
    let catalogue = pier();
    let rows = [
        (46_193, [151_610.0, 149_710.0, 146_320.0, 138_300.0, 127_920.0, 117_570.0]),
        (40_683, [145_590.0, 143_510.0, 140_070.0, 131_720.0, 123_120.0, 112_350.0]),
    ];
    for (n, moments) in rows {
        for (damage, moment) in scenarios.iter().zip(moments) {
            let calculated = calculate(
                &catalogue,
                &format!("{{type: bending_resistance, section: pier, N: -{n}, damage: {{{damage}}}}}"),
            );
            has(&calculated.sheet, &[("M_Rd_sagging", moment)], 1e-3);
        }
    }
    near(utilisation(&catalogue, "pier", "bending", "forces: {N: -40683, My: -141200}"), 0.97, 1e-3);
    // E2: the wind across the bridge.
    let across =
        check(&catalogue, "pier", "bending_z", "forces: {N: -49133, My: 1e5, Mz: 223700}, check: {each_axis: true}");
    has(&across, &[("M_Rd", 163_800.0), ("u", 223_700.0 / 163_800.0)], 1e-3);
}

#[test]
fn the_piers_slenderness() {
    // R16 and E8.
    let keys = |plane: &str| {
        format!(
            "forces: {{N: -47000, My: 119000, Mz: 1e5}}, permanent: {{N: -40000, My: 26600}}, span: 22.53, check: {{slenderness: {{phi: 2.411, {plane}}}}}"
        )
    };
    let across = check(&pier(), "pier", "slenderness", &keys("z: {k1: 0.1, k2: 3.705}"));
    has(
        &across,
        &[
            ("l_0", 43.93),
            ("lambda", 22.08),
            ("k_a", 1.065),
            ("lambda_n", 10.95),
            ("lambda_n_lim", 13.0),
            ("u", 10.95 / 13.0),
        ],
        3e-3,
    );
    let along = check(&pier(), "pier", "slenderness", &keys("y: {k1: 0.1, k2: 0.1, sway: false, r_m: -0.1}"));
    has(&along, &[("k_a", 1.05), ("lambda_n_lim", 27.3)], 3e-3);
}

#[test]
fn the_girder_in_bending_and_shear() {
    let girder = "shape: box, b: 5.4, tw: 0.3, tf: 0.27, deck_width: 8.4, links: {material: ks40, diameter: 16 mm, spacing: 0.125, legs: 4},
      bars: [{material: ks40, diameter: 12 mm, face: top, depth: 68 mm, count: 42}, {material: ks40, diameter: 12 mm, face: top_inner, depth: 68 mm, count: 53},
             {material: ks40, diameter: 12 mm, face: [bottom, bottom_inner], depth: 68 mm, count: 25}]";
    let tendons = |keys: &str| format!("tendons: [{{material: bbrv, area: 1244 mm2, stress: 942, {keys}}}]");
    let (bottom, top) = (tendons("face: bottom, depth: 0.1, count: 24"), tendons("face: top, depth: 0.135, count: 58"));
    let strip = "shape: rectangle, b: 1, h: 0.416, bars: [{material: ks40, diameter: 16 mm, face: top, cover: 50 mm, spacing: 0.1}]";
    let catalogue = catalogue(
        OLD,
        &format!(
            "span: {{material: girder, h: 3.02, tf_bottom: 0.2, {girder}, {bottom}}}
pier: {{material: published, h: 9.82, tf_bottom: 1, {girder}, {top}}}
corrected: {{material: girder, h: 9.82, tf_bottom: 1, {girder}}}
overhang: {{material: published, {strip}, links: {{material: ks40, diameter: 12 mm, spacing: 0.2, legs: 1}}}}
bare: {{material: girder, {strip}}}"
        ),
    );
    let resistance =
        |section: &str| calculate(&catalogue, &format!("{{type: bending_resistance, section: {section}}}")).sheet;
    // R21 and R22, where the publication lets all the steel yield, and E6.
    has(&resistance("span"), &[("M_Rd_sagging", 110_080.0)], 2e-3);
    has(&resistance("pier"), &[("M_Rd_hogging", -866_315.0)], 2e-3);
    has(&resistance("bare"), &[("M_Rd_hogging", -218.8)], 1e-3);
    // R23, R25, E10 and E5. Of the overhang's links the publication gives only the area per length.
    let shear = |section: &str, keys: &str| {
        check(&catalogue, section, "shear", &format!("forces: {{Vz: 18580, My: -1}}, check: {{{keys}}}"))
    };
    // The publication's d is that of the bars alone. With the tendons, which lie 135 mm down, it is 7 mm more.
    has(&shear("pier", ""), &[("d", 9684.7)], 1e-4);
    has(
        &shear("pier", "d: 9677.2 mm"),
        &[("b_w", 600.0), ("d", 9677.0), ("A_sl", 10_744.0), ("V_co", 3625.5), ("V_sd", 17_931.0), ("V_Rd", 21_557.0)],
        2e-4,
    );
    has(&shear("overhang", ""), &[("V_co", 291.6), ("V_sd", 58.3), ("V_Rd", 349.9)], 1e-3);
    has(&shear("corrected", ""), &[("V_Rd", 20_717.0)], 1e-3);
    has(&shear("bare", ""), &[("V_Rd", 232.4)], 2e-3);
    has(&shear("pier", "d: 8167 mm"), &[("V_Rd", 18_230.0), ("u", 1.02)], 1e-3);
    // Eight times the deck's thickness ends the effective width inside the box; the overhangs count in full.
    let narrowed =
        check(&catalogue, "span", "bending", "forces: {My: 87128}, check: {effective_width: {sagging: 56.6}}");
    let widths: Vec<_> = narrowed
        .lines()
        .filter(|line| line.definition.symbol.name == "b_eff")
        .map(|line| line.shown().round())
        .collect();
    assert_eq!(widths, [1600.0, 1500.0, 2160.0]);
}

#[test]
fn the_piers_cracks() {
    // The publication lumps the flange and corner bars at mid flange. R26, and E9 with its last correction.
    let bars = "bars: [{material: ks50, diameter: 25 mm, face: [top, bottom], depth: 0.25, count: 46}]";
    let catalogue = catalogue(OLD, &format!("pier: {{material: stiff_pier, {HOLLOW}, {bars}}}"));
    has(
        &calculate(&catalogue, "{type: cracked_section, section: pier}").sheet,
        &[("A_t", 9.697), ("I_t", 34.29)],
        2e-4,
    );
    let sheet = check(
        &catalogue,
        "pier",
        "crack_width",
        "service: {N: -39450, My: 89200}, check: {crack_width: {limit: 0.2 mm, cover: 50 mm, spacing: 0.29}}",
    );
    has(&sheet, &[("sigma_ct", 2.435), ("sigma_cr", 1.233)], 1e-3);
    has(&sheet, &[("w_k", 0.249)], 0.01);

    // R27 and the first correction of E9, from the published stress and tension zone.
    let mut sheet = Sheet::traced();
    given!(sheet, "f_tn" = 1850.0, "MPa", "", "");
    let concrete = 2.2 + 0.5 * (5.0 - 0.5143 * 4.75) / 2.0;
    let zone = Cracked {
        stress: 83.2e3,
        es: 200e6,
        diameter: 0.025,
        cover: 0.05,
        spacing: 0.29,
        steel: 22_568.8e-6,
        concrete,
        strain_ratio: 0.5,
        plain: false,
    };
    ns3473_2003::crack_width(&mut sheet, &catalogue.rules, &zone, 2605.0);
    has(&sheet, &[("s_rm", 393.9), ("r", 0.748), ("w_k", 0.208)], 3e-3);
}

fn slab() -> Catalogue {
    catalogue(
        "{c: {type: concrete, grade: B45}, s: {type: reinforcement, grade: B500NC, strain_limit: 30 permille}}",
        "deck: {material: c, shape: slab, h: 0.75, b: 5, b_bottom: 2, wing: 0.75, tf_root: 0.35, tf_tip: 0.26, bars: [
  {material: s, diameter: 16 mm, face: top, depth: 116 mm, spacing: 0.2, extent: [-2.475, 2.475]},
  {material: s, diameter: 16 mm, face: bottom, depth: 116 mm, spacing: 0.2, extent: [-1, 1]}]}
wing: {material: c, shape: rectangle, b: 1, h: 0.308}",
    )
}

#[test]
fn the_slab_decks_constants() {
    let catalogue = slab();
    has(
        &catalogue.materials.iter().next().unwrap().1.sheet,
        &[("f_cd", 25.5), ("E", 36_280.0), ("G", 15_120.0), ("f_ctm", 3.8)],
        2e-3,
    );
    // H1, H2 and H11.
    let constants = catalogue.sections.iter().next().unwrap().1.constants().unwrap();
    let m = constants.moments;
    [(m.a, 2.7825), (-m.zc, 0.31254), (m.iy, 0.11813), (m.iz, 4.047)]
        .into_iter()
        .for_each(|(value, expected)| near(value, expected, 2e-4));
    near(constants.j, 0.3694, 0.03);
    near(-constants.shear_centre[1], 0.4285, 0.03);
    near(constants.az.unwrap(), 0.8344, 0.1);
    has(
        &calculate(&catalogue, "{type: cracked_section, section: deck}").sheet,
        &[("I_cr_sagging", 0.00409), ("x_sagging", 57.0)],
        0.01,
    );
}

#[test]
fn the_slab_decks_steel() {
    let catalogue = slab();
    let steel = |section: &str, keys: &str| {
        calculate(
            &catalogue,
            &format!("{{type: required_steel, section: {section}, material: s, top: 0.1, bottom: 0.1, {keys}}}"),
        )
        .sheet
    };
    // R1, R3 and R8 for the real bridge, as recomputed.
    has(&steel("deck", "minimum_steel: false, forces: {My: -1207.0, N: -54.4}"), &[("A_s_top", 4322.0)], 3e-3);
    has(
        &steel("deck", "minimum_steel: false, forces: {My: 837.6, N: -54.4}"),
        &[("A_s_bottom", 2942.0), ("A_s_top", 0.0)],
        3e-3,
    );
    has(&steel("deck", "minimum_steel: false, forces: {My: 379.7, N: -190.5}"), &[("A_s_bottom", 1146.0)], 3e-3);
    // M4.
    let twisted = steel("deck", "minimum_steel: false, cot_theta: 1.6, forces: {T: 100}");
    has(
        &twisted,
        &[
            ("A", 2.325),
            ("u_0", 7.9),
            ("t_ef", 294.0),
            ("A_k", 1.243),
            ("u_k", 6.81),
            ("A_sl", 1010.0),
            ("A_s_top", 505.0),
            ("A_s_bottom", 505.0),
        ],
        3e-3,
    );
    // H5 and H6. The publication caps the lever arm at 0.95 d by habit, and EN 1992 does not.
    let wing = steel("wing", "forces: {My: -2.039}");
    let needed = wing.lines().find(|line| line.definition.symbol.name == "A_s1").unwrap().shown();
    near(needed * shown(&wing, "z") / 197.6, 23.7, 3e-3);
    has(&wing, &[("A_s_top", 0.001976 * 1000.0 * 208.0)], 2e-3);
}

#[test]
fn the_cracked_web_of_a_box_girder() {
    let catalogue = catalogue(
        "{c: {type: concrete, fck: 30}, s: {type: reinforcement, fyk: 400}}",
        "a: {material: c, shape: box, h: 2.984, b: 5.4, tw: 0.25, tf: 0.28, tf_bottom: 0.2815, deck_width: 7.8, tf_root: 0.48, tf_tip: 0.13,
  haunch: [0.5, 0.2], haunch_bottom: [0.15, 0.15], inner_drying: 0.5, links: {material: s, diameter: 16 mm, spacing: 0.2, legs: 4},
  bars: [{material: s, diameter: 12 mm, face: top, depth: 88 mm, count: 54}]}",
    );
    // R7, R14 and R15.
    near(catalogue.sections.iter().next().unwrap().1.notional_size.unwrap(), 0.3636, 1e-3);
    let web = check(
        &catalogue,
        "a",
        "web_cracking",
        "service: {N: -4.63 MPa * 5.098 m2, Vz: 2280}, check: {web_cracking: {fcr: 1.8}}",
    );
    has(&web, &[("S", 2.897), ("tau", 1.79), ("sigma_1", 0.61), ("sigma_2", -5.24), ("V_cr", 4330.0)], 3e-3);
    for (cot, links, struts) in [(1.0, 3600.0, 5770.0), (2.5, 9000.0, 3980.0)] {
        let sheet = check(
            &catalogue,
            "a",
            "shear",
            &format!("forces: {{Vz: 2280, My: -1}}, check: {{z: 2572.5 mm, cot_theta: {cot}}}"),
        );
        has(&sheet, &[("V_Rd_s", links), ("V_Rd_max", struts)], 1e-3);
    }
}
