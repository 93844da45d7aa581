//! Punching at a column (section 6.4).

pub mod links;

use super::{Strengths, shear};
use crate::calc::{Sheet, calc, define, given, text};
use crate::codes::{Outcome, Rules};

pub const CLAUSE: &str = "EN 1992-1-1, 6.4";
const PERIMETER: &str = "EN 1992-1-1, 6.4.2";
const LOAD: &str = "EN 1992-1-1, 6.4.3";
const CONCRETE: &str = "EN 1992-1-1, 6.4.4";
const LINKS: &str = "EN 1992-1-1, 6.4.5";

#[derive(Debug, Clone, Copy)]
pub enum Column {
    /// An interior column by its diameter.
    Round(f64),
    /// The sides along X and Y, and how many free edges it is flush with. A single edge runs along Y.
    Rectangle([f64; 2], u8),
}

/// Vertical legs in perimeters round the column.
#[derive(Debug, Clone, Copy)]
pub struct Links {
    /// Of one perimeter.
    pub area: f64,
    pub spacing: f64,
    /// From the column's face to the last perimeter.
    pub reach: f64,
    pub fyd: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct Slab {
    pub concrete: Strengths,
    pub depth: f64,
    pub ratios: [f64; 2],
    pub compression: f64,
    pub column: Column,
    pub beta: Option<f64>,
    pub links: Option<Links>,
}

/// Enters the perimeter at the face as `u_0`, and any other as `u_c + psi * distance`.
pub fn perimeters(sheet: &mut Sheet, column: Column) {
    let (contact, face, turn) = match column {
        Column::Round(diameter) => {
            given!(sheet, "D" = diameter, "mm", "diameter of the column", "søylens diameter");
            (define!("u_c = pi * D", "mm", "", "column faces in the slab", "søylesider mot platen"), None, 2.0)
        }
        Column::Rectangle([x, y], edges) => {
            given!(sheet, "c_1" = x, "mm", "side of the column along X", "søylens side langs X");
            given!(sheet, "c_2" = y, "mm", "side of the column along Y", "søylens side langs Y");
            match edges {
                0 => (
                    define!("u_c = 2 * (c_1 + c_2)", "mm", "", "column faces in the slab", "søylesider mot platen"),
                    None,
                    2.0,
                ),
                1 => (
                    define!("u_c = 2 * c_1 + c_2", "mm", "", "column faces in the slab", "søylesider mot platen"),
                    Some(define!(
                        "u_0 = min(c_2 + 3 * d, u_c)",
                        "mm",
                        LINKS,
                        "perimeter at the face",
                        "omkrets ved søylekant"
                    )),
                    1.0,
                ),
                _ => (
                    define!("u_c = c_1 + c_2", "mm", "", "column faces in the slab", "søylesider mot platen"),
                    Some(define!(
                        "u_0 = min(3 * d, u_c)",
                        "mm",
                        LINKS,
                        "perimeter at the face",
                        "omkrets ved søylekant"
                    )),
                    0.5,
                ),
            }
        }
    };
    sheet.calc(contact);
    sheet.calc(face.unwrap_or(define!("u_0 = u_c", "mm", LINKS, "perimeter at the face", "omkrets ved søylekant")));
    given!(sheet, "psi" = turn, "", "half turns that a perimeter makes", "halve omdreininger i et kontrollsnitt");
    calc!(sheet, "u_1 = u_c + psi * pi * 2 * d", "mm", PERIMETER, "basic control perimeter", "kritisk kontrollsnitt");
}

/// The column force `V_eff`, raised for the moments about X and Y that come with it.
fn load(sheet: &mut Sheet, rules: &Rules, slab: &Slab, force: f64, moments: [f64; 2]) {
    given!(sheet, "V_Ed" = force.abs(), "kN", "column force", "søylekraft");
    let edges = if let Column::Rectangle(_, edges) = slab.column { edges } else { 0 };
    rules.enter_or(
        sheet,
        ["en1992.beta_interior", "en1992.beta_edge", "en1992.beta_corner"][usize::from(edges.min(2))],
        slab.beta,
    );
    if slab.beta.is_some() || moments == [0.0; 2] {
        calc!(sheet, "V_eff = beta * V_Ed", "kN", LOAD, "with the moment transfer", "med momentoverføring");
        return;
    }
    given!(sheet, "M_x_Ed" = moments[0], "kNm", "column moment about X", "søylemoment om X");
    given!(sheet, "M_y_Ed" = moments[1], "kNm", "column moment about Y", "søylemoment om Y");
    sheet.calc(match slab.column {
        Column::Round(_) => define!(
            "V_M = 0.6 * pi * sqrt(M_x_Ed^2 + M_y_Ed^2) / (D + 4 * d)",
            "kN",
            LOAD,
            "share of the moments",
            "bidrag fra momentene"
        ),
        _ => define!(
            "V_M = 1.8 * sqrt((M_x_Ed / (c_1 + 4 * d))^2 + (M_y_Ed / (c_2 + 4 * d))^2)",
            "kN",
            LOAD,
            "share of the moments",
            "bidrag fra momentene"
        ),
    });
    calc!(
        sheet,
        "V_eff = max(beta * V_Ed, V_Ed + V_M)",
        "kN",
        LOAD,
        "with the moment transfer",
        "med momentoverføring"
    );
}

pub fn verify(sheet: &mut Sheet, rules: &Rules, slab: &Slab, force: f64, moments: [f64; 2]) -> Outcome {
    let depth = given!(sheet, "d" = slab.depth, "mm", "mean effective depth", "midlere effektiv høyde");
    perimeters(sheet, slab.column);
    sheet.note(|| {
        text!(
            "The perimeters are whole but for the given position: no opening lies within 6 d, and no other edge cuts them.",
            "Kontrollsnittene er hele bortsett fra oppgitt plassering: ingen åpning ligger innenfor 6 d, og ingen annen kant skjærer dem."
        )
    });
    load(sheet, rules, slab, force, moments);
    without_links(sheet, rules, slab);
    let Some(links) = slab.links else {
        calc!(
            sheet,
            "V_Rd = min(V_Rd_c, V_Rd_max)",
            "kN",
            CLAUSE,
            "punching resistance",
            "kapasitet mot gjennomlokking"
        );
        return Ok(calc!(sheet, "u = V_eff / V_Rd", "", CLAUSE, "utilisation", "utnyttelse"));
    };
    if links.spacing > 0.75 * depth + 1e-9 || links.reach < links.spacing {
        return Err(text!(
            "the links need two perimeters or more, at most 0.75 d apart",
            "skjærarmeringen må ha minst to rader, høyst 0,75 d fra hverandre"
        ));
    }
    sheet.note(|| {
        text!(
            "The first perimeter of links is taken to lie from 0.3 d to 0.5 d from the face.",
            "Første rad med skjærarmering forutsettes å ligge 0,3 d til 0,5 d fra søylekanten."
        )
    });
    with_links(sheet, rules, &links);
    calc!(
        sheet,
        "V_Rd = min(max(V_Rd_c, min(V_Rd_cs, V_Rd_out)), V_Rd_max)",
        "kN",
        CLAUSE,
        "punching resistance",
        "kapasitet mot gjennomlokking"
    );
    Ok(calc!(sheet, "u = V_eff / V_Rd", "", CLAUSE, "utilisation", "utnyttelse"))
}

/// Enters the resistance within the links as `V_Rd_cs`, and that beyond them as `V_Rd_out`.
fn with_links(sheet: &mut Sheet, rules: &Rules, links: &Links) {
    given!(sheet, "A_sw" = links.area, "mm2", "links in one perimeter", "skjærarmering i én rad");
    given!(sheet, "s_r" = links.spacing, "mm", "spacing of the perimeters", "avstand mellom radene");
    given!(sheet, "a" = links.reach, "mm", "from the face to the last perimeter", "fra søylekant til ytterste rad");
    given!(
        sheet,
        "f_ywd" = links.fyd,
        "MPa",
        "design strength of the links",
        "dimensjonerende fasthet for skjærarmeringen"
    );
    calc!(
        sheet,
        "f_ywd_ef = min(250 MPa + 0.25 * d / 1 mm * 1 MPa, f_ywd)",
        "MPa",
        LINKS,
        "their effective strength",
        "effektiv fasthet"
    );
    rules.enter(sheet, "en1992.k_punching_max");
    calc!(
        sheet,
        "V_Rd_cs = min(0.75 * V_Rd_c + 1.5 * d / s_r * A_sw * f_ywd_ef, k_max * V_Rd_c)",
        "kN",
        LINKS,
        "resistance with links",
        "kapasitet med skjærarmering"
    );
    rules.enter(sheet, "en1992.k_punching_outer");
    calc!(
        sheet,
        "V_Rd_out = v_Rd_c * (u_c + psi * pi * (a + k_out * d)) * d",
        "kN",
        LINKS,
        "resistance beyond the links",
        "kapasitet utenfor skjærarmeringen"
    );
}

/// Enters the resistance of the concrete as `V_Rd_c`, and that at the column's face as `V_Rd_max`.
fn without_links(sheet: &mut Sheet, rules: &Rules, slab: &Slab) {
    shear::enter_concrete(sheet, &slab.concrete);
    given!(sheet, "rho_x" = slab.ratios[0], "", "ratio of tension steel along X", "armeringsforhold langs X");
    given!(sheet, "rho_y" = slab.ratios[1], "", "ratio of tension steel along Y", "armeringsforhold langs Y");
    calc!(sheet, "rho_l = min(sqrt(rho_x * rho_y), 0.02)", "", CONCRETE, "mean ratio", "midlere armeringsforhold");
    shear::strength(sheet, rules, &slab.concrete);
    given!(sheet, "sigma_cp" = slab.compression, "MPa", "mean compression", "midlere trykkspenning");
    rules.enter(sheet, "en1992.k_punching_compression");
    calc!(
        sheet,
        "v_Rd_c = v_c + k_1 * sigma_cp",
        "MPa",
        CONCRETE,
        "strength without links",
        "fasthet uten skjærarmering"
    );
    calc!(
        sheet,
        "V_Rd_c = v_Rd_c * u_1 * d",
        "kN",
        CONCRETE,
        "resistance without links",
        "kapasitet uten skjærarmering"
    );
    rules.enter(sheet, "en1992.k_punching_face");
    calc!(
        sheet,
        "V_Rd_max = k_0 * nu * f_cd * u_0 * d",
        "kN",
        LINKS,
        "resistance at the column's face",
        "kapasitet ved søylekant"
    );
}
