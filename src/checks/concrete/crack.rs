//! The width of cracks from bending and axial force.

use super::check::LoadedSection;
use super::figures;
use super::resisting::{ResistingSection, Source};
use super::service::{Response, elastic_stress};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::en1992_1_1_2004::nothing_to_carry;
use crate::codes::en1992_1_1_2004::service::{self, Cracked};
use crate::codes::{Outcome, ns3473_2003};
use crate::exhibit::Exhibit;
use crate::geometry::{area, clip, distance_to, dot, range, unit};
use crate::model::exposure;
use crate::project::schema::concrete::CrackWidth;
use crate::project::{Either, OptionalValue};
use crate::section::Point;
use crate::section::concrete::{Fibre, Plane};

fn respond(sheet: &mut Sheet, loaded: &LoadedSection) -> Result<(CrackWidth, Response), Text> {
    let keys = match &loaded.keys.crack_width {
        Some(Either::Full(keys)) => keys.clone(),
        _ => CrackWidth::default(),
    };
    let response =
        Response::new(sheet, &loaded.resisting, &loaded.forces, &loaded.permanent, keys.phi.or_else_use(0.0))?;
    Ok((keys, response))
}

/// The axis along which the strain varies most, pointing to the stretched face.
pub fn outward(resisting: &ResistingSection, plane: &Plane) -> Point {
    let size = resisting.body.size();
    let axis = usize::from(plane.toward[1].abs() * size[1] >= plane.toward[0].abs() * size[0]);
    unit(axis, -plane.toward[axis].signum())
}

/// The bars in tension, with how far each lies inside the stretched face.
struct Stretched<'a>(Vec<(&'a Fibre, &'a Source<'a>, f64)>);

impl Stretched<'_> {
    /// A sum over the bars that lie within a depth.
    fn sum(&self, depth: f64, of: impl Fn(&Fibre, &Source, f64) -> f64) -> f64 {
        self.0
            .iter()
            .filter(|(.., inset)| *inset <= depth + 1e-9)
            .map(|(bar, source, inset)| of(bar, source, *inset))
            .sum()
    }

    /// How far the outermost lies inside the face.
    fn nearest(&self) -> f64 {
        self.0.iter().map(|(.., inset)| *inset).fold(f64::INFINITY, f64::min)
    }

    fn area(&self, depth: f64) -> f64 {
        self.sum(depth, |bar, _, _| bar.area)
    }

    fn diameter(&self, depth: f64) -> f64 {
        self.area(depth) / self.sum(depth, |bar, source, _| bar.area / source.diameter)
    }
}

/// The concrete that works with the stretched bars, as depths from the stretched face.
struct TensionZone {
    depth: f64,
    /// The bars within this count.
    reach: f64,
    /// Where the strain is compared with that of the face.
    inner: f64,
}

/// Enters the tension zone of a section with a height, of which some is compressed.
fn tension_zone(
    sheet: &mut Sheet,
    loaded: &LoadedSection,
    bars: &Stretched,
    height: f64,
    compressed: f64,
) -> TensionZone {
    let nearest = bars.nearest();
    if loaded.resisting.concrete.ftn.is_some() {
        let depth = ns3473_2003::tension_zone(sheet);
        return TensionZone { depth, reach: depth.max(nearest), inner: depth };
    }
    let reach = (2.5 * nearest).min(height / 2.0).max(nearest);
    let centroid = bars.sum(reach, |bar, _, inset| bar.area * inset) / bars.area(reach);
    let depth = service::tension_zone(sheet, loaded.rules, centroid, bars.diameter(reach), compressed == 0.0);
    TensionZone { depth, reach: depth.max(reach), inner: height }
}

/// What the crack width at the most stretched bar is worked out from.
fn around_bar(
    resisting: &ResistingSection,
    keys: &CrackWidth,
    plane: &Plane,
    bars: &Stretched,
    (bar, source): (&Fibre, &Source),
    zone: &TensionZone,
) -> Cracked {
    let out = outward(resisting, plane);
    let [_, face] = range(&resisting.body.rings, out);
    let nearest = bars.nearest();
    let strain = |depth: f64| plane.strain(out.map(|c| c * (face - depth))).max(0.0);
    let concrete = area(&clip(&resisting.body.rings, out, face - zone.depth));
    let outer = nearest + source.diameter;
    let breadth = area(&clip(&resisting.body.rings, out, face - 2.0 * nearest)) / (2.0 * nearest);
    let place = [0, 1].map(|c| bar.at[c] + resisting.origin[c]);
    let cover = resisting.polygon.edges().map(|edge| distance_to(edge, place)).fold(f64::INFINITY, f64::min)
        - source.diameter / 2.0;
    Cracked {
        stress: elastic_stress(bar, plane),
        es: bar.modulus,
        diameter: bars.diameter(zone.reach),
        cover: keys.cover.or_else_use(cover.max(0.0)),
        spacing: keys.spacing.or_else_use(breadth / bars.sum(outer, |_, source, _| source.count)),
        steel: bars.area(zone.reach),
        concrete,
        strain_ratio: if strain(0.0) > 0.0 { strain(zone.inner) / strain(0.0) } else { 1.0 },
        plain: source.plain,
    }
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let (resisting, (keys, response)) = (&loaded.resisting, respond(sheet, loaded)?);
    if response.tension <= 0.0 {
        sheet.note(|| text!("All of the section is in compression.", "Hele tverrsnittet har trykk."));
        return Ok(nothing_to_carry(sheet));
    }
    let [low, high] = range(&resisting.body.rings, outward(resisting, &response.whole));
    if let Some(ftn) = resisting.concrete.ftn {
        given!(sheet, "h" = high - low, "mm", "depth in the plane of bending", "høyde i bøyningsplanet");
        if ns3473_2003::is_uncracked(sheet, loaded.rules, ftn, response.tension) {
            return Ok(nothing_to_carry(sheet));
        }
    }
    // Under EN 1992 a rarer load may have cracked the section, so any tension opens cracks where there are bars.
    let unreinforced = |sheet: &mut Sheet, reason: Text| {
        if resisting.concrete.ftn.is_some() || response.tension > resisting.concrete.fctm {
            return Err(reason);
        }
        sheet.note(|| {
            text!(
                "No bar is stretched, and the concrete is below its tensile strength.",
                "Ingen stang har strekk, og betongen er under strekkfastheten."
            )
        });
        Ok(nothing_to_carry(sheet))
    };
    let plane = match response.cracked() {
        Ok(plane) => plane,
        Err(reason) => return unreinforced(sheet, reason),
    };
    let out = outward(resisting, &plane);
    let [back, face] = range(&resisting.body.rings, out);
    let inset = |bar: &Fibre| face - dot(bar.at, out);
    let bars = Stretched(
        resisting
            .bars()
            .filter(|(bar, _)| plane.strain(bar.at) > 0.0)
            .map(|(bar, source)| (bar, source, inset(bar)))
            .collect(),
    );

    let most = bars.0.iter().max_by(|a, b| plane.strain(a.0.at).total_cmp(&plane.strain(b.0.at)));
    let Some(&(bar, source, _)) = most else {
        return unreinforced(sheet, text!("no bar lies in the tension zone", "ingen stang ligger i strekksonen"));
    };
    let height = face - back;
    if resisting.concrete.ftn.is_none() {
        given!(sheet, "h" = height, "mm", "depth in the plane of bending", "høyde i bøyningsplanet");
    }
    let compressed = given!(
        sheet,
        "x" = response.service.depth(&plane, out.map(|c| -c)),
        "mm",
        "depth of the compression zone, cracked",
        "trykksonehøyde i risset tverrsnitt"
    );

    let zone = tension_zone(sheet, loaded, &bars, height, compressed);
    if zone.depth <= 0.0 {
        return unreinforced(
            sheet,
            text!("only a corner of the section is stretched", "bare et hjørne av tverrsnittet har strekk"),
        );
    }
    let cracked = around_bar(resisting, &keys, &plane, &bars, (bar, source), &zone);
    match resisting.concrete.ftn {
        Some(_) => ns3473_2003::crack_width(sheet, loaded.rules, &cracked, response.gross_tension()),
        None => service::crack_width(
            sheet,
            loaded.rules,
            &resisting.concrete.strengths,
            resisting.section.material.elastic.e,
            &cracked,
        ),
    };
    let has_tendons = resisting.steel().any(|(fibre, _)| fibre.tendon);
    exposure::width_limit(sheet, loaded.rules, loaded.keys.crack_limit(), &loaded.keys.exposure, has_tendons)?;
    Ok(calc!(sheet, "u = w_k / w_max", "", "", "utilisation", "utnyttelse"))
}

pub fn exhibits(loaded: &LoadedSection) -> Vec<Exhibit> {
    let shown = |(_, response): (_, Response)| {
        response.cracked().map(|plane| figures::in_service(&loaded.resisting, &response.service, &plane, true))
    };
    respond(&mut Sheet::silent(), loaded).and_then(shown).unwrap_or_default()
}
