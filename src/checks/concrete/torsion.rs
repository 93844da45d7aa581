//! Torsion, with the shear and the bending that come with it.

use super::check::{LoadedSection, SIDEWAYS, VERTICAL, verify_worst};
use super::resisting::{ResistingSection, resultant};
use super::web::{enter_force, enter_spacing, is_within, links, web_shear};
use super::{bending, ducts};
use crate::calc::search::root;
use crate::calc::{Sheet, Text, amount, calc, given, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::shear::{self, Links, Web};
use crate::codes::en1992_1_1_2004::web::WebShear;
use crate::codes::en1992_1_1_2004::{no_resistance, nothing_to_carry, spacing, torsion};
use crate::project::OptionalValue;
use crate::section::concrete::{Resultant, Tube};

/// Enters the tube that carries torsion as `t_ef`, `A_k` and `u_k`. `inset` is from the faces to the bars.
pub fn enter_tube(sheet: &mut Sheet, resisting: &ResistingSection, inset: f64) -> Result<Tube, Text> {
    let tube = Tube::of(&resisting.polygon, 2.0 * inset).ok_or(text!(
        "no convex part of the section can be taken as a tube",
        "ingen konveks del av tverrsnittet kan regnes som et rør"
    ))?;
    sheet.note(|| {
        text!(
            "The torque is carried by a convex core that is {} wide.",
            "Torsjonen opptas av en konveks kjerne med bredde {}.",
            amount(tube.width, "mm")
        )
    });
    given!(sheet, "A" = tube.area, "m2", "area within the core's outline", "areal innenfor kjernens omriss");
    given!(sheet, "u_0" = tube.perimeter, "m", "its perimeter", "kjernens omkrets");
    given!(
        sheet,
        "a" = inset,
        "mm",
        "from the face to the centre of the bars",
        "fra overflaten til senter av armeringen"
    );
    if let Some(wall) = tube.wall {
        given!(sheet, "t" = wall, "mm", "thinnest wall", "tynneste vegg");
        torsion::wall_of_hollow_section(sheet);
    } else {
        torsion::wall_of_solid_section(sheet);
    }
    given!(
        sheet,
        "A_k" = tube.enclosed,
        "m2",
        "area within the walls' centre line",
        "areal innenfor veggenes senterlinje"
    );
    given!(sheet, "u_k" = tube.centre_line, "m", "length of that line", "senterlinjens lengde");
    Ok(tube)
}

/// Closed links, and the web and the forces that they are checked with.
struct Cage<'a> {
    loaded: &'a LoadedSection<'a>,
    web: &'a Web,
    links: Links,
    /// The area per length of the closed legs in one wall.
    wall: f64,
    axis: usize,
    /// The size of the shear on the web.
    shear: f64,
}

impl Cage<'_> {
    /// The utilisations of the links and of the struts, and the longitudinal tension, for one slope of the struts.
    fn truss(&self, sheet: &mut Sheet, cot: f64) -> [f64; 3] {
        if shear::truss(sheet, self.web.prestress > 0.0, &self.links, Some(cot))[1] == 0.0 {
            return [f64::INFINITY, f64::INFINITY, 0.0];
        }
        let [links, struts] = shear::interaction(sheet, self.wall, self.web);
        [links, struts, shear::torsion_tie(sheet)]
    }

    /// The moment that the shear adds to the chords, as far as the largest moment nearby leaves room for it.
    fn shift(&self, cot: f64) -> f64 {
        let moment = resultant(&self.loaded.forces).m[self.axis];
        let Some(nearby) = self.loaded.surroundings.moments[self.axis] else { return 0.0 };
        let sense = if moment < 0.0 { -1.0 } else { 1.0 };
        let added = 0.5 * self.shear * (cot - 1.0 / libm::tan(self.links.angle)) * self.web.lever_arm();
        sense * added.min(nearby.largest(sense) - moment.abs()).max(0.0)
    }

    /// The utilisation in bending with that tension. The sheet is its own, as its forces are not the member's.
    fn bending(&self, mut sheet: Sheet, tension: f64, cot: f64) -> (f64, Sheet) {
        let mut load = Resultant { n: self.loaded.forces.n + tension, ..resultant(&self.loaded.forces) };
        load.m[self.axis] += self.shift(cot);
        bending::enter_load(&mut sheet, load);
        (bending::resist(&mut sheet, &self.loaded.resisting, load), sheet)
    }

    /// The slope at which the links are as hard used as the struts or the longitudinal steel, which flatter struts load more.
    fn balance(&self, scratch: &mut Sheet, flattest: f64, longitudinal: impl Fn(f64) -> f64) -> f64 {
        let mut excess = |cot: f64| {
            let [links, struts, _] = self.truss(scratch, cot);
            struts.max(longitudinal(cot)).min(1e3) - links.min(1e3)
        };
        match (excess(1.0) >= 0.0, excess(flattest) <= 0.0) {
            (true, _) => 1.0,
            (_, true) => flattest,
            _ => (root(excess, 1.0, flattest, 1e-3) * 1e3).floor() / 1e3,
        }
    }

    /// A good slope. Bending is slow, so its utilisation is taken as linear in the slope.
    fn slope(&self, scratch: &mut Sheet, flattest: f64) -> f64 {
        let cot = self.balance(scratch, flattest, |_| 0.0);
        let [links, struts, tension] = self.truss(scratch, cot);
        let bent = |share: f64| self.bending(Sheet::silent(), share * tension, share * cot).0.min(1e3);
        let Some(flat) = (cot > 1.0).then(|| bent(1.0)).filter(|flat| *flat > links.max(struts)) else { return cot };
        let steep = bent(1.0 / cot);
        self.balance(scratch, cot, |tried| steep + (flat - steep) * (tried - 1.0) / (cot - 1.0))
    }

    /// The utilisation `u_r`, unless some part has no resistance.
    fn verify(&self, sheet: &mut Sheet, cot: f64) -> Option<f64> {
        let [links, _, tension] = self.truss(sheet, cot);
        let (longitudinal, bent) =
            self.bending(if sheet.is_traced() { Sheet::traced() } else { Sheet::silent() }, tension, cot);
        if !(links + longitudinal).is_finite() {
            return None;
        }
        torsion::total_axial_force(sheet);
        if self.shift(cot) != 0.0 {
            sheet.note(|| {
                text!(
                    "The moment below includes {} for the tension that the shear adds to the chord at this slope.",
                    "Momentet nedenfor inkluderer {} for strekket som skjærkraften gir i gurten ved denne helningen.",
                    amount(self.shift(cot), "kNm")
                )
            });
        }
        for line in ["M_y_Ed", "M_z_Ed", "M_Rd", "M_Rd_min", "N_Rd"].into_iter().filter_map(|name| bent.line(name)) {
            sheet.adopt(line.clone());
        }
        given!(
            sheet,
            "u_l" = longitudinal,
            "",
            "utilisation in bending with that axial force",
            "utnyttelse for moment med denne aksialkraften"
        );
        Some(torsion::reinforced(sheet))
    }
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    if loaded.forces.t == 0.0 {
        return Ok(nothing_to_carry(sheet));
    }
    let axes: &[usize] = if loaded.forces.vy == 0.0 { &[VERTICAL] } else { &[VERTICAL, SIDEWAYS] };
    verify_worst(sheet, axes, |sheet, axis| {
        ducts::with_web(sheet, loaded, axis, |sheet, web| with_shear_along(sheet, loaded, axis, web))
    })
}

/// What the uncracked and the reinforced section both start from.
struct Basis {
    tube: Tube,
    /// The shear on the web, which is on the sheet as `V_Ed`, and the resistance to it without links.
    shear: f64,
    resistance: f64,
    /// The mean compression.
    compression: f64,
}

fn enter_basis(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize, web: &Web) -> Result<Basis, Text> {
    given!(sheet, "T_Ed" = loaded.forces.t, "kNm", "torque", "torsjonsmoment");
    enter_force(sheet, loaded, axis);
    let tube = enter_tube(sheet, &loaded.resisting, loaded.resisting.bar_inset())?;
    let [resistance, compression] =
        shear::without_links(sheet, loaded.rules, &loaded.resisting.concrete.strengths, web);
    let shear = match web_shear(sheet, loaded, axis, web) {
        WebShear::Whole(shear) => shear,
        left => given!(sheet, "V_Ed" = left.value(), "kN", "shear on the web", "skjærkraft i steget"),
    };
    Ok(Basis { tube, shear, resistance, compression })
}

/// The utilisation `u_c` of the concrete alone, if it has any resistance.
fn uncracked(sheet: &mut Sheet, loaded: &LoadedSection, basis: &Basis) -> Option<f64> {
    if shear::cracking_torque(sheet, &loaded.resisting.concrete.strengths) == 0.0 {
        None
    } else if basis.shear == 0.0 {
        Some(torsion::uncracked(sheet))
    } else if basis.resistance == 0.0 {
        None
    } else {
        Some(torsion::uncracked_with_shear(sheet))
    }
}

/// The closed links, if there are any and they stand close enough. The limit for shear is that of the vertical web.
fn cage<'a>(
    sheet: &mut Sheet,
    loaded: &'a LoadedSection,
    axis: usize,
    web: &'a Web,
    basis: &Basis,
) -> Option<Cage<'a>> {
    let given = loaded.resisting.links()?;
    let wall = given.area_of(given.legs_torsion) * libm::sin(given.angle);
    let links = links(&loaded.resisting, axis).filter(|_| wall > 0.0)?;
    sheet.heading(text!("With closed links", "Med lukkede bøyler"));
    if axis == VERTICAL && !enter_spacing(sheet, loaded, &links) {
        return None;
    }
    let widest = spacing::in_torsion(sheet, basis.tube.width.min(loaded.resisting.body.size()[VERTICAL]));
    is_within(sheet, links.spacing, widest).then_some(Cage { loaded, web, links, wall, axis, shear: basis.shear.abs() })
}

fn with_shear_along(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize, web: &Web) -> Outcome {
    let basis = enter_basis(sheet, loaded, axis, web)?;
    let whole = uncracked(sheet, loaded, &basis);
    let mut reinforced = None;
    if let Some(cage) = cage(sheet, loaded, axis, web, &basis) {
        let flattest = shear::flattest(sheet, loaded.rules, &loaded.resisting.concrete.strengths, basis.compression);
        let cot = match loaded.keys.cot_theta.get() {
            Some(cot) => shear::allowed_slope(sheet, cot, flattest),
            None => {
                let mut scratch = Sheet::silent();
                enter_basis(&mut scratch, loaded, axis, web)?;
                cage.slope(&mut scratch, flattest)
            }
        };
        reinforced = cage.verify(sheet, cot);
    }
    Ok(match (whole, reinforced) {
        (Some(_), Some(_)) => calc!(sheet, "u = min(u_c, u_r)", "", "", "utilisation", "utnyttelse"),
        (Some(_), None) => calc!(sheet, "u = u_c", "", "", "utilisation", "utnyttelse"),
        (None, Some(_)) => calc!(sheet, "u = u_r", "", "", "utilisation", "utnyttelse"),
        (None, None) => no_resistance(sheet, loaded.forces.t),
    })
}
