//! The web that carries a shear force: its size, the links that count in it, and the shear that is left to it.

use super::check::{Case, VERTICAL};
use super::site::{Site, resultant};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::checks::criterion::Demand;
use crate::codes::en1992_1_1_2004::shear::{Links, Web};
use crate::codes::en1992_1_1_2004::spacing;
use crate::codes::{Forces, ns3473_2003};
use crate::project::OptionalValue;
use crate::project::schema::concrete::Code;
use crate::section::Point;
use crate::section::concrete::Fibre;
use crate::section::concrete::geometry::{dot, narrowest, range, unit};

/// The steel on the side of the centroid that lies away from `toward`.
pub fn stretched<'a>(site: &'a Site, toward: Point) -> impl Iterator<Item = &'a Fibre> + Clone {
    site.body.steel.iter().filter(move |fibre| dot(fibre.at, toward) < 1e-9)
}

/// From the compressed face to the resultant of the design strengths of the bars and tendons on the stretched side.
pub fn effective_depth(site: &Site, toward: Point) -> Option<f64> {
    let mut force = 0.0;
    let mut moment = 0.0;
    for fibre in stretched(site, toward) {
        force += fibre.area * fibre.strength;
        moment += fibre.area * fibre.strength * dot(fibre.at, toward);
    }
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
        ducts: None,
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

/// The links that the section has for shear along an axis, however far apart they are.
pub fn links(site: &Site, axis: usize) -> Option<Links> {
    let links = site.links()?;
    let area = links.area_of(links.legs[axis]);
    (area > 0.0).then_some(Links { area, fyd: links.fyd, angle: links.angle, spacing: links.spacing })
}

/// Enters the spacing `s` of some links and its limit `s_max`, with `d` on the sheet. Tells whether they are close enough.
pub fn enter_spacing(sheet: &mut Sheet, case: &Case, links: &Links) -> bool {
    given!(sheet, "s" = links.spacing, "mm", "spacing of the links", "bøylenes senteravstand");
    let widest = match case.site.concrete.code {
        Code::En1992 => spacing::along(sheet, case.rules, links),
        Code::Ns3473 => ns3473_2003::link_spacing(sheet, case.rules, links),
    };
    is_within(sheet, links.spacing, widest)
}

/// Whether a spacing keeps to its limit. The sheet says so if it does not.
pub fn is_within(sheet: &mut Sheet, spacing: f64, widest: f64) -> bool {
    let is_within = spacing <= widest + 1e-9;
    if !is_within {
        sheet.note(|| {
            text!(
                "The links stand so far apart that a crack can pass between them, so they do not count.",
                "Bøylene står så glissent at et riss kan gå mellom dem, og de er derfor ikke medregnet."
            )
        });
    }
    is_within
}

/// The links for shear along an axis, if they are close enough to count.
pub fn counted_links(case: &Case, axis: usize, web: &Web) -> Option<Links> {
    let links = links(&case.site, axis)?;
    let mut scratch = Sheet::silent();
    given!(scratch, "d" = web.depth, "mm", "effective depth", "effektiv høyde");
    enter_spacing(&mut scratch, case, &links).then_some(links)
}

/// Enters the shear force along an axis as `V_Ed`.
pub fn enter_force(sheet: &mut Sheet, case: &Case, axis: usize) -> f64 {
    match axis {
        VERTICAL => given!(sheet, "V_Ed" = case.forces.vz, "kN", "shear force along z", "skjærkraft langs z"),
        _ => given!(sheet, "V_Ed" = case.forces.vy, "kN", "shear force along y", "skjærkraft langs y"),
    }
}

/// The shear on the web, and the line of the sheet that holds it.
#[derive(Debug, Clone, Copy)]
pub enum WebShear {
    /// All of `V_Ed`.
    Whole(f64),
    /// `V_red`, which sloping tendons leave.
    AfterTendons(f64),
    /// `V_web`, which a sloping chord leaves as well.
    AfterChord(f64),
}

impl WebShear {
    pub fn value(self) -> f64 {
        let (Self::Whole(value) | Self::AfterTendons(value) | Self::AfterChord(value)) = self;
        value
    }

    /// Enters its size as `V_w`.
    pub fn enter_size(self, sheet: &mut Sheet) -> f64 {
        match self {
            Self::Whole(_) => calc!(sheet, "V_w = abs(V_Ed)", "kN", "", "shear on the web", "skjærkraft i steget"),
            Self::AfterTendons(_) => {
                calc!(sheet, "V_w = abs(V_red)", "kN", "", "shear on the web", "skjærkraft i steget")
            }
            Self::AfterChord(_) => {
                calc!(sheet, "V_w = abs(V_web)", "kN", "", "shear on the web", "skjærkraft i steget")
            }
        }
    }
}

/// What sloping tendons and chords leave to the web, with `V_Ed` and `d` on the sheet.
pub fn web_shear(sheet: &mut Sheet, case: &Case, axis: usize, web: &Web) -> WebShear {
    if axis != VERTICAL {
        return WebShear::Whole(case.forces.vy);
    }
    let shear = after_tendons(sheet, case);
    let share = case.forces.my / web.depth * case.taper;
    if share == 0.0 {
        return shear;
    }
    let is_adverse = (shear.value() - share).abs() > shear.value().abs();
    if !case.keys.sloping_chord.unwrap_or(is_adverse) {
        sheet.note(|| text!("The slope of the chord is not counted.", "Gurtens helning er ikke medregnet."));
        return shear;
    }
    given!(sheet, "M_y_Ed" = case.forces.my, "kNm", "moment at the same time", "samtidig moment");
    given!(sheet, "s_h" = case.taper, "", "growth of the depth per length", "høydeøkning per lengde");
    WebShear::AfterChord(match shear {
        WebShear::AfterTendons(_) => calc!(
            sheet,
            "V_web = V_red - M_y_Ed / d * s_h",
            "kN",
            "EN 1992-1-1, 6.2.1",
            "shear less the sloping chord's share",
            "skjærkraft fratrukket den skrå gurtens andel"
        ),
        _ => calc!(
            sheet,
            "V_web = V_Ed - M_y_Ed / d * s_h",
            "kN",
            "EN 1992-1-1, 6.2.1",
            "shear less the sloping chord's share",
            "skjærkraft fratrukket den skrå gurtens andel"
        ),
    })
}

/// A tendon's slope is taken against the face on its side, as the slope of the chords is counted by itself.
fn after_tendons(sheet: &mut Sheet, case: &Case) -> WebShear {
    let shear = case.forces.vz;
    let mut pull = 0.0;
    let mut lift = 0.0;
    for tendon in case.station.tendons {
        let slope = tendon.slope - tendon.face_slope;
        pull += tendon.area * tendon.stress;
        lift += tendon.area * tendon.stress * slope / libm::hypot(1.0, slope);
    }
    if lift.abs() <= 1e-7 * pull {
        if case.site.section.steel.iter().any(|bar| bar.is_tendon()) {
            sheet.note(|| {
                text!(
                    "The section's own tendons are taken as parallel to their chord.",
                    "Tverrsnittets egne spennkabler regnes parallelle med gurten."
                )
            });
        }
        return WebShear::Whole(shear);
    }
    given!(sheet, "P_p" = pull, "kN", "force in the tendons", "kraft i kablene");
    given!(
        sheet,
        "i_p" = lift / pull,
        "",
        "sine of their angle to the chord, weighted by force",
        "sinus til kablenes vinkel med gurten, vektet med kraften"
    );
    calc!(sheet, "V_p = P_p * i_p", "kN", "", "shear from the tendons' slope", "skjærkraft fra kablenes helning");
    // The greater factor also governs where the tendons lift more than the loads press down.
    let factors = ["en1992.gamma_P", "en1992.gamma_P_adverse"];
    let [low, high] = factors.map(|name| (shear + case.rules.rule(name).value * lift).abs());
    case.rules.enter(sheet, factors[usize::from(high > low)]);
    WebShear::AfterTendons(calc!(
        sheet,
        "V_red = V_Ed + gamma_P * V_p",
        "kN",
        "EN 1992-1-1, 6.2.1",
        "shear with that of the tendons",
        "skjærkraft medregnet kablenes bidrag"
    ))
}

/// Enters `V_Ed`, `d` and `z`, and the size `V_w` of the shear on the web.
pub fn enter_truss_shear(sheet: &mut Sheet, case: &Case, axis: usize, web: &Web) -> f64 {
    enter_force(sheet, case, axis);
    web.enter_depths(sheet);
    web_shear(sheet, case, axis, web).enter_size(sheet)
}
