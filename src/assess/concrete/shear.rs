//! Shear, and torsion with the shear and bending that come with it.

use super::bending;
use super::check::{Case, SIDEWAYS, VERTICAL, verify_worst};
use super::site::{Site, resultant};
use crate::assess::criterion::Demand;
use crate::calc::search::root;
use crate::calc::{Sheet, Text, amount, calc, define, given, text};
use crate::codes::en1992::shear::{self, Links, Web};
use crate::codes::en1992::{no_resistance, nothing_to_carry};
use crate::codes::{Forces, Outcome, ns3473};
use crate::project::OptionalValue;
use crate::project::schema::concrete::Code;
use crate::section::Point;
use crate::section::concrete::geometry::{distance, dot, edges, narrowest, range, unit};
use crate::section::concrete::{Fibre, Resultant, Tube};

/// The steel on the side of the centroid that lies away from `toward`.
pub fn stretched<'a>(site: &'a Site, toward: Point) -> impl Iterator<Item = &'a Fibre> + Clone {
    site.body.steel.iter().filter(move |fibre| dot(fibre.at, toward) < 1e-9)
}

/// From the compressed face to the resultant of the bars on the stretched side, or else of the tendons there.
pub fn effective_depth(site: &Site, toward: Point) -> Option<f64> {
    let tendons = stretched(site, toward).all(|fibre| fibre.tendon);
    let forces = stretched(site, toward)
        .filter(|fibre| fibre.tendon == tendons)
        .map(|fibre| (fibre.area * fibre.strength, dot(fibre.at, toward)));
    let (force, moment) = forces.fold((0.0, 0.0), |(force, moment), (own, level)| (force + own, moment + own * level));
    (force > 0.0).then(|| range(&site.body.rings, toward)[1] - moment / force)
}

/// The web for a shear force along an axis. The moment in that plane tells which steel is in tension.
pub fn web(case: &Case, axis: usize) -> Result<Web, Text> {
    let (site, moment) = (&case.site, resultant(&case.forces).m[axis]);
    let own = |key: Option<f64>| key.filter(|_| axis == VERTICAL);
    let counted = |toward| {
        stretched(site, toward)
            .filter(|fibre| !fibre.tendon || site.concrete.code == Code::En1992)
            .map(|fibre| fibre.area)
            .sum::<f64>()
    };
    let sides = [1.0, -1.0].map(|sign| unit(axis, if moment < 0.0 { -sign } else { sign }));
    let found = sides.into_iter().find_map(|toward| Some((toward, effective_depth(site, toward)?)));
    let (toward, depth) = match (found, own(case.keys.d.get())) {
        (found, Some(depth)) => (found.map_or(sides[0], |(toward, _)| toward), depth),
        (Some(found), None) => found,
        (None, None) => {
            return Err(text!(
                "the section has no longitudinal steel, and so no effective depth",
                "tverrsnittet har ingen lengdearmering, og dermed ingen effektiv høyde"
            ));
        }
    };
    let ([low, high], arm) = (range(&site.body.rings, toward), own(case.keys.z.get()));
    if depth > high - low || arm.is_some_and(|arm| arm > depth) {
        return Err(text!(
            "the given d or z does not fit the section",
            "oppgitt d eller z passer ikke til tverrsnittet"
        ));
    }
    let chords = [high - depth, high - 0.1 * depth].map(|level| site.origin[axis] + level * toward[axis]);
    Ok(Web {
        width: own(case.keys.bw.get()).unwrap_or_else(|| narrowest(&site.polygon, axis, chords)),
        depth,
        arm,
        steel: counted(if moment == 0.0 { toward } else { sides[0] }),
        area: site.section.moments.a,
        n: case.forces.n,
        prestress: site.prestress().n,
    })
}

/// The forces with the shear that sloping tendons leave to the web. At failure, only a slope that adds to it counts.
pub fn on_web(sheet: &mut Sheet, demand: &Demand, is_design: bool) -> Forces {
    let tendons = demand.station.map_or(&[][..], |station| station.tendons);
    let pushed: f64 = tendons.iter().map(|tendon| tendon.area * tendon.lift()).sum();
    if pushed.abs() <= 1e-9 * demand.forces.vz.abs() {
        return demand.forces;
    }
    given!(
        sheet,
        "V_s" = demand.forces.vz,
        "kN",
        "shear, without primary prestress",
        "skjærkraft, uten primær forspenning"
    );
    let pull: f64 = tendons.iter().map(|tendon| tendon.stress * tendon.area).sum();
    given!(sheet, "P_p" = pull, "kN", "force in the tendons", "kraft i kablene");
    given!(
        sheet,
        "i_p" = pushed / pull,
        "",
        "sine of their angle to the line of centroids, weighted by force",
        "sinus til kablenes vinkel med tyngdepunktslinjen, vektet med kraften"
    );
    calc!(sheet, "V_p = P_p * i_p", "kN", "", "shear from the tendons' slope", "skjærkraft fra kablenes helning");
    let vz = if is_design {
        calc!(
            sheet,
            "V_red = max(abs(V_s), abs(V_s + V_p))",
            "kN",
            "",
            "shear on the web, without relief",
            "skjærkraft i steget, uten avlastning"
        )
    } else {
        calc!(sheet, "V_red = abs(V_s + V_p)", "kN", "", "shear on the web", "skjærkraft i steget")
    };
    Forces { vz, ..demand.forces }
}

fn links(site: &Site, axis: usize) -> Option<Links> {
    site.links()
        .map(|links| Links { area: links.area_of(links.legs[axis]), fyd: links.fyd, angle: links.angle })
        .filter(|links| links.area > 0.0)
}

fn enter_force(sheet: &mut Sheet, case: &Case, axis: usize) -> f64 {
    match axis {
        VERTICAL => given!(sheet, "V_Ed" = case.forces.vz, "kN", "shear force along z", "skjærkraft langs z"),
        _ => given!(sheet, "V_Ed" = case.forces.vy, "kN", "shear force along y", "skjærkraft langs y"),
    }
}

pub fn verify(sheet: &mut Sheet, case: &Case, axis: usize) -> Outcome {
    let (web, links, concrete) = (web(case, axis)?, links(&case.site, axis), &case.site.concrete.strengths);
    let force = enter_force(sheet, case, axis);
    if web.prestress > 0.0 {
        sheet.note(|| {
            text!("Tendons are taken as parallel to their chord.", "Spennkablene regnes parallelle med gurten.")
        });
    }
    let resistance = if case.site.concrete.code == Code::Ns3473 {
        ns3473::shear(sheet, case.rules, concrete, &web, links.as_ref())
    } else {
        let [_, compression] = shear::without_links(sheet, case.rules, concrete, &web);
        if let Some(links) = &links {
            sheet.note(|| {
                text!(
                    "The bars must be anchored for the tension that the struts add to the chords.",
                    "Lengdearmeringen må være forankret for strekket som trykkdiagonalene gir i gurtene."
                )
            });
            let flattest = shear::flattest(sheet, case.rules, concrete, compression);
            shear::truss(sheet, web.prestress > 0.0, links, case.keys.cot_theta.get().map(|cot| cot.min(flattest)));
        }
        sheet.calc(match links {
            Some(_) => define!(
                "V_Rd = max(V_Rd_c, min(V_Rd_s, V_Rd_max))",
                "kN",
                "EN 1992-1-1, 6.2.1",
                "shear resistance",
                "skjærkapasitet"
            ),
            None => define!("V_Rd = V_Rd_c", "kN", "EN 1992-1-1, 6.2.1", "shear resistance", "skjærkapasitet"),
        })
    };
    Ok(if resistance == 0.0 {
        no_resistance(sheet, force)
    } else if axis == VERTICAL && enter_chord(sheet, case, web.depth) {
        calc!(sheet, "u = abs(V_web) / V_Rd", "", "", "utilisation", "utnyttelse")
    } else {
        calc!(sheet, "u = abs(V_Ed) / V_Rd", "", "", "utilisation", "utnyttelse")
    })
}

/// Enters `V_web`, the shear that a sloping chord leaves to the webs, and tells whether the slope counts.
fn enter_chord(sheet: &mut Sheet, case: &Case, depth: f64) -> bool {
    let (shear, share) = (case.forces.vz, case.forces.my / depth * case.taper);
    if share == 0.0 {
        return false;
    }
    if !case.keys.sloping_chord.unwrap_or((shear - share).abs() > shear.abs()) {
        sheet.note(|| text!("The slope of the chord is not counted.", "Gurtens helning er ikke medregnet."));
        return false;
    }
    given!(sheet, "M_y_Ed" = case.forces.my, "kNm", "moment at the same time", "samtidig moment");
    given!(sheet, "s_h" = case.taper, "", "growth of the depth per length", "høydeøkning per lengde");
    calc!(
        sheet,
        "V_web = V_Ed - M_y_Ed / d * s_h",
        "kN",
        "EN 1992-1-1, 6.2.1",
        "shear less the sloping chord's share",
        "skjærkraft fratrukket den skrå gurtens andel"
    );
    true
}

/// Enters the tube that carries torsion as `t_ef`, `A_k` and `u_k`. `inset` is from the faces to the bars.
pub fn enter_tube(sheet: &mut Sheet, site: &Site, inset: f64) -> Result<(), Text> {
    let tube = Tube::of(&site.polygon, 2.0 * inset).ok_or(text!(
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
        calc!(
            sheet,
            "t_ef = min(max(A / u_0, 2 * a), t)",
            "mm",
            shear::TORSION,
            "effective wall thickness",
            "effektiv veggtykkelse"
        );
    } else {
        calc!(
            sheet,
            "t_ef = max(A / u_0, 2 * a)",
            "mm",
            shear::TORSION,
            "effective wall thickness",
            "effektiv veggtykkelse"
        );
    }
    given!(
        sheet,
        "A_k" = tube.enclosed,
        "m2",
        "area within the walls' centre line",
        "areal innenfor veggenes senterlinje"
    );
    given!(sheet, "u_k" = tube.centre_line, "m", "length of that line", "senterlinjens lengde");
    Ok(())
}

/// Closed links, and the web and the forces that they are checked with.
struct Cage<'a> {
    case: &'a Case<'a>,
    web: &'a Web,
    links: Links,
    /// The area per length of the closed legs in one wall.
    wall: f64,
}

impl Cage<'_> {
    /// The utilisations of the links and of the struts, and the longitudinal tension, for one slope of the struts.
    fn truss(&self, sheet: &mut Sheet, cot: f64) -> [f64; 3] {
        if shear::truss(sheet, self.web.prestress > 0.0, &self.links, Some(cot))[1] == 0.0 {
            return [f64::INFINITY, f64::INFINITY, 0.0];
        }
        let [links, struts] = shear::interaction(sheet, self.wall);
        [links, struts, shear::torsion_tie(sheet)]
    }

    /// The utilisation in bending with that tension. The sheet is its own, as its axial force is not the member's.
    fn bending(&self, mut sheet: Sheet, tension: f64) -> (f64, Sheet) {
        let load = Resultant { n: self.case.forces.n + tension, ..resultant(&self.case.forces) };
        bending::enter_load(&mut sheet, load);
        (bending::resist(&mut sheet, &self.case.site, load), sheet)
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
        let bent = |share: f64| self.bending(Sheet::silent(), share * tension).0.min(1e3);
        let Some(flat) = (cot > 1.0).then(|| bent(1.0)).filter(|flat| *flat > links.max(struts)) else { return cot };
        let steep = bent(1.0 / cot);
        self.balance(scratch, cot, |tried| steep + (flat - steep) * (tried - 1.0) / (cot - 1.0))
    }

    /// The utilisation `u_r`, unless some part has no resistance.
    fn verify(&self, sheet: &mut Sheet, cot: f64) -> Option<f64> {
        let [links, _, tension] = self.truss(sheet, cot);
        let (longitudinal, bent) =
            self.bending(if sheet.is_traced() { Sheet::traced() } else { Sheet::silent() }, tension);
        if !(links + longitudinal).is_finite() {
            return None;
        }
        calc!(sheet, "N_tot = N_Ed + N_T", "kN", "", "axial force with that tension", "aksialkraft med dette strekket");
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
        Some(calc!(
            sheet,
            "u_r = max(u_s, u_max, u_l)",
            "",
            shear::TORSION,
            "utilisation with links",
            "utnyttelse med bøyler"
        ))
    }
}

pub fn torsion(sheet: &mut Sheet, case: &Case) -> Outcome {
    let (site, concrete) = (&case.site, &case.site.concrete.strengths);
    if case.forces.t == 0.0 {
        return Ok(nothing_to_carry(sheet));
    }
    let outline = &site.polygon.rings()[0];
    let outermost = site
        .bars()
        .map(|(bar, _)| [0, 1].map(|c| bar.at[c] + site.origin[c]))
        .flat_map(|at| edges(outline).map(move |edge| distance(edge, at)));
    let inset = outermost.reduce(f64::min).unwrap_or(0.0);
    let axes: &[usize] = if case.forces.vy == 0.0 { &[VERTICAL] } else { &[VERTICAL, SIDEWAYS] };
    verify_worst(sheet, axes, |sheet, axis| {
        let web = web(case, axis)?;
        let enter = |sheet: &mut Sheet| {
            given!(sheet, "T_Ed" = case.forces.t, "kNm", "torque", "torsjonsmoment");
            let force = enter_force(sheet, case, axis);
            enter_tube(sheet, site, inset).map(|()| (force, shear::without_links(sheet, case.rules, concrete, &web)))
        };
        let (force, [resistance, compression]) = enter(sheet)?;
        let whole = match (shear::cracking_torque(sheet, concrete), resistance) {
            (0.0, _) => None,
            _ if force == 0.0 => Some(calc!(
                sheet,
                "u_c = abs(T_Ed) / T_Rd_c",
                "",
                shear::TORSION,
                "utilisation without links",
                "utnyttelse uten bøyler"
            )),
            (_, 0.0) => None,
            _ => Some(calc!(
                sheet,
                "u_c = abs(T_Ed) / T_Rd_c + abs(V_Ed) / V_Rd_c",
                "",
                shear::TORSION,
                "utilisation without links",
                "utnyttelse uten bøyler"
            )),
        };
        let closed = site
            .links()
            .map(|links| links.area_of(links.legs_torsion) * libm::sin(links.angle))
            .filter(|wall| *wall > 0.0);
        let mut reinforced = None;
        if let Some((links, wall)) = links(site, axis).zip(closed) {
            sheet.heading(text!("With closed links", "Med lukkede bøyler"));
            let flattest = shear::flattest(sheet, case.rules, concrete, compression);
            let (cage, mut scratch) = (Cage { case, web: &web, links, wall }, Sheet::silent());
            enter(&mut scratch)?;
            let cot =
                case.keys.cot_theta.get().map_or_else(|| cage.slope(&mut scratch, flattest), |cot| cot.min(flattest));
            reinforced = cage.verify(sheet, cot);
        }
        Ok(match (whole, reinforced) {
            (Some(_), Some(_)) => calc!(sheet, "u = min(u_c, u_r)", "", "", "utilisation", "utnyttelse"),
            (Some(_), None) => calc!(sheet, "u = u_c", "", "", "utilisation", "utnyttelse"),
            (None, Some(_)) => calc!(sheet, "u = u_r", "", "", "utilisation", "utnyttelse"),
            (None, None) => no_resistance(sheet, case.forces.t),
        })
    })
}
