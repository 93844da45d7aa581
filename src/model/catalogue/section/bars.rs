//! The outlines of bridge decks, and the bars, tendons and links in a section.

use super::Duct;
use crate::calc::Number;
use crate::diag::{Diagnostic, Place};
use crate::geometry::length;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::{Kind, Material};
use crate::model::register::Lowered;
use crate::project::kind::{Multiplier, Offset, Size};
use crate::project::schema::concrete::{self as schema, Axis, Layer};
use crate::project::schema::section::{Common, Shape};
use crate::project::{Name, OptionalValue, Placed};
use crate::section::concrete::{BoxGirder, Face, Overhang, Slab, Spread, Tee};
use crate::section::{Point, Polygon};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};
use std::sync::Arc;

/// The most places with steel in one section.
const MOST_BARS: usize = 10_000;

/// A bar or a bonded tendon, or a lump of them.
#[derive(Debug, Clone)]
pub struct Bar {
    pub at: Point,
    /// Of all that are lumped here, after any loss.
    pub area: f64,
    /// Of one, as built.
    pub diameter: f64,
    /// How many are lumped here. A smeared layer has fractions.
    pub count: f64,
    pub material: Arc<Material>,
    /// The strain where the concrete beside it has none.
    pub prestrain: f64,
    /// The number of its layer in the section, bars first. Each face of an entry is a layer.
    pub layer: usize,
    /// Its layer's name, or nothing.
    pub name: Arc<str>,
    /// The face that it was placed by, if any.
    pub face: Option<Face>,
    /// That of a tendon, if the project gives it.
    pub duct: Option<Duct>,
}

impl Bar {
    pub fn is_tendon(&self) -> bool {
        matches!(self.material.kind, Kind::Prestressing(_))
    }
}

#[derive(Debug, Clone)]
pub struct Links {
    pub material: Arc<Material>,
    /// The area per length of member that carries vertical shear, after any loss.
    pub area_per_length: f64,
    /// As built.
    pub diameter: f64,
    pub spacing: f64,
    pub angle: f64,
    /// The legs for shear along y and along z.
    pub legs: [f64; 2],
    /// The closed legs in each wall.
    pub legs_torsion: f64,
    pub fyk: f64,
    pub fyd: f64,
}

impl Links {
    /// The area per length of member of some legs.
    pub fn area_of(&self, legs: f64) -> f64 {
        self.area_per_length * legs / self.legs[1]
    }
}

pub fn whole(number: Option<Multiplier>, key: &str, default: usize, range: [usize; 2]) -> Result<usize, Diagnostic> {
    let Some(number) = number else { return Ok(default) };
    let rounded = number.value.round();
    if (number.value - rounded).abs() > 1e-9 || !(range[0]..=range[1]).contains(&(rounded as usize)) {
        return Err(Diagnostic::at(
            number.place,
            format!("`{key}` must be a whole number from {} to {}", range[0], range[1]),
        ));
    }
    Ok(rounded as usize)
}

/// The polygon of a box, a tee or a slab.
pub fn outline(name: &Name, shape: &Shape) -> Result<Polygon, Diagnostic> {
    let overhang = |deck: f64, root: Option<Size>, tip: Option<Size>, t: f64| Overhang {
        deck,
        root: root.or_else_use(t),
        tip: tip.or_else_use(t),
    };
    let polygon = match *shape {
        Shape::Box { h, b, tw, tf, tf_bottom, deck_width, b_bottom, webs, tf_root, tf_tip, haunch, haunch_bottom } => {
            BoxGirder {
                h: h.value,
                widths: [b.value, b_bottom.or_else_use(b.value)],
                webs: whole(webs, "webs", 2, [2, 50])?,
                web: tw.value,
                slabs: [tf.value, tf_bottom.or_else_use(tf.value)],
                haunches: [haunch, haunch_bottom]
                    .map(|haunch| haunch.map_or([0.0; 2], |sides| sides.map(|side| side.value))),
                overhang: overhang(deck_width.or_else_use(b.value), tf_root, tf_tip, tf.value),
            }
            .polygon()
        }
        Shape::Tee { h, b, tw, tf, webs, web_spacing, tw_bottom, tf_root, tf_tip } => {
            let webs = whole(webs, "webs", 1, [1, 50])?;
            let spacing = web_spacing.or_else_use(b.value / webs as f64);
            let web = [tw.value, tw_bottom.or_else_use(tw.value)];
            Tee {
                h: h.value,
                webs,
                spacing,
                web,
                flange: tf.value,
                overhang: overhang(b.value, tf_root, tf_tip, tf.value),
            }
            .polygon()
        }
        Shape::Slab { tf_tip: None, wing, b_bottom, .. } if wing.or(b_bottom).is_some() => {
            Err("it needs `tf_tip`, the thickness at its edges")
        }
        Shape::Slab { h, b, b_bottom, wing, tf_root, tf_tip } => {
            let core = b.value - 2.0 * wing.or_else_use(0.0);
            let overhang = overhang(b.value, tf_root, tf_tip, tf_tip.or_else_use(h.value));
            Slab { h: h.value, widths: [core, b_bottom.or_else_use(core)], overhang }.polygon()
        }
        _ => Err("it is no box, tee or slab"),
    };
    polygon.map_err(|cause| Diagnostic::at(name.place, format!("`{name}` is no section: {cause}")))
}

/// The bars, tendons and links of a section.
pub fn steel(
    block: &Common,
    material: &Material,
    polygon: Option<&Polygon>,
    catalogue: &Catalogue,
) -> Lowered<(Vec<Bar>, Option<Links>)> {
    let layers =
        || block.bars.iter().map(|layer| (layer, false)).chain(block.tendons.iter().map(|layer| (layer, true)));
    let Some(first) =
        layers().map(|(layer, _)| layer.place).chain(block.links.iter().map(|links| links.material.place)).next()
    else {
        return Ok((Vec::new(), None));
    };
    let (Some(polygon), Kind::Concrete(_)) = (polygon, &material.kind) else {
        return Err(
            Diagnostic::at(first, "only a concrete section with an outline can hold bars, tendons and links").into()
        );
    };
    let mut bars = Vec::new();
    for (layer, tendon) in layers() {
        let added = lower_layer(layer, tendon, polygon, catalogue)?;
        for on_face in added.chunk_by(|a, b| a.face == b.face) {
            let layer = bars.last().map_or(0, |bar: &Bar| bar.layer + 1);
            bars.extend(on_face.iter().map(|bar| Bar { layer, ..bar.clone() }));
        }
        if bars.len() > MOST_BARS {
            return Err(Diagnostic::at(layer.place, format!("a section may have at most {MOST_BARS} bars"))
                .hint("lump them with `count`")
                .into());
        }
    }
    if bars.iter().map(|bar| bar.area).sum::<f64>() > 0.5 * polygon.moments().a {
        return Err(Diagnostic::at(first, "the steel fills more than half of the section")
            .hint("check the units of `diameter` and `area`")
            .into());
    }
    Ok((bars, block.links.as_ref().map(|block| links(block, catalogue)).transpose()?))
}

/// A material that must be a reinforcement.
pub fn bar_steel<'a>(
    name: &Name,
    catalogue: &'a Catalogue,
) -> Lowered<(&'a Arc<Material>, &'a crate::model::catalogue::material::Reinforcement)> {
    let material = catalogue.materials.get(name)?;
    match &material.kind {
        Kind::Reinforcement(steel) => Ok((material, steel)),
        _ => Err(Diagnostic::at(name.place, format!("`{name}` is no reinforcement"))
            .hint("name a material with `type: reinforcement`")
            .into()),
    }
}

fn links(block: &schema::Links, catalogue: &Catalogue) -> Lowered<Links> {
    let (material, steel) = bar_steel(&block.material, catalogue)?;
    if let Some(angle) = block.angle.filter(|angle| !(FRAC_PI_4 - 1e-9..FRAC_PI_2 + 1e-9).contains(&angle.value)) {
        return Err(Diagnostic::at(angle.place, "links must lie at 45 to 90 degrees to the member").into());
    }
    let diameter = block.diameter.value;
    let spacing = block.spacing.value;
    let legs = block.legs.or_else_use(2.0);
    if spacing < diameter || spacing > 3.0 {
        return Err(Diagnostic::at(
            block.spacing.place,
            "the spacing of links must lie between their diameter and 3 m",
        )
        .into());
    }
    let closed = if legs >= 2.0 { 1.0 } else { 0.0 };
    Ok(Links {
        material: material.clone(),
        area_per_length: legs * FRAC_PI_4 * diameter * diameter / spacing,
        diameter,
        spacing,
        angle: block.angle.or_else_use(FRAC_PI_2),
        legs: [block.legs_y.or_else_use(2.0 * closed), legs],
        legs_torsion: block.legs_torsion.or_else_use(closed),
        fyk: steel.fyk(diameter),
        fyd: steel.fyd(diameter),
    })
}

fn prestrain(
    layer: &Placed<Layer>,
    steel: &crate::model::catalogue::material::Prestressing,
) -> Result<f64, Diagnostic> {
    let (strain, place) = match (layer.prestrain, layer.stress) {
        (Some(strain), None) => (strain.value, strain.place),
        (None, Some(stress)) => (stress.value / steel.ep, stress.place),
        _ => return Err(Diagnostic::at(layer.place, "a tendon needs either `prestrain` or `stress`")),
    };
    if strain < 0.0 || strain * steel.ep > steel.fpk || steel.strain_limit.is_some_and(|limit| strain >= limit) {
        return Err(Diagnostic::at(
            place,
            "the prestress must lie between zero and the steel's strength and strain limit",
        ));
    }
    Ok(strain)
}

fn lower_layer(layer: &Placed<Layer>, tendon: bool, polygon: &Polygon, catalogue: &Catalogue) -> Lowered<Vec<Bar>> {
    let material = catalogue.materials.get(&layer.material)?;
    let prestrain = match &material.kind {
        Kind::Prestressing(steel) if tendon => prestrain(layer, steel)?,
        _ if tendon => {
            return Err(
                Diagnostic::at(layer.material.place, format!("`{}` is no prestressing steel", layer.material)).into()
            );
        }
        _ if layer.prestrain.is_some() || layer.stress.is_some() || layer.duct.is_some() => {
            return Err(Diagnostic::at(layer.place, "bars cannot be prestressed")
                .hint("list them under `tendons`")
                .into());
        }
        _ => bar_steel(&layer.material, catalogue).map(|_| 0.0)?,
    };
    let diameter = layer.diameter.get().or(layer.area.map(|area| (area.value / FRAC_PI_4).sqrt()));
    let diameter = diameter.ok_or_else(|| Diagnostic::at(layer.place, "a layer needs `diameter` or `area`"))?;
    let area = layer.area.or_else_use(FRAC_PI_4 * diameter * diameter);
    let name: Arc<str> = layer.name.as_ref().map_or("", |name| name.text.as_str()).into();
    let bar = |(at, count, face)| Bar {
        at,
        area: area * count,
        diameter,
        count,
        material: material.clone(),
        prestrain,
        layer: 0,
        name: name.clone(),
        face,
        duct: Duct::of(&layer.duct),
    };
    let mut bars: Vec<_> = places(layer, diameter, polygon)?.into_iter().map(bar).collect();
    for (axis, key) in [Axis::Y, Axis::Z].into_iter().enumerate() {
        if layer.mirror.as_ref().is_some_and(|axes| axes.0.contains(&key)) {
            let mirrored = |bar: &Bar| Bar {
                at: [0, 1].map(|c| if c == axis { -bar.at[c] } else { bar.at[c] }),
                face: None,
                ..bar.clone()
            };
            let copies: Vec<_> = bars.iter().filter(|bar| bar.at[axis].abs() > 1e-9).map(mirrored).collect();
            bars.extend(copies);
        }
    }
    if let Some(bar) = bars.iter().find(|bar| !polygon.contains(bar.at)) {
        let metres = |c: f64| Number::natural(c, 4).plain();
        let [low, high] = polygon.bounds().map(|corner| corner.map(metres).join(", "));
        let error = Diagnostic::at(
            layer.place,
            format!("the steel at [{}] lies outside the concrete", bar.at.map(metres).join(", ")),
        );
        return Err(error.hint(format!("the section reaches from [{low}] to [{high}]")).into());
    }
    Ok(bars)
}

/// Where a layer has steel, how many bars lie there, and the face that they belong to.
fn places(
    layer: &Placed<Layer>,
    diameter: f64,
    polygon: &Polygon,
) -> Result<Vec<(Point, f64, Option<Face>)>, Diagnostic> {
    let point = |point: [Offset; 2]| point.map(|c| c.value);
    let stray = |places: &[Option<Place>], form: &str| match places.iter().flatten().next() {
        Some(place) => Err(Diagnostic::at(*place, format!("this key does not go with {form}"))),
        None => Ok(()),
    };
    let by_face = [layer.cover.map(|v| v.place), layer.depth.map(|v| v.place), layer.extent.map(|v| v[0].place)];
    let spread = || match (layer.count, layer.spacing) {
        (Some(_), None) => whole(layer.count, "count", 1, [1, 1000]).map(Spread::Count),
        (None, Some(spacing)) if spacing.value >= diameter && spacing.value <= 10.0 => {
            Ok(Spread::Spacing(spacing.value))
        }
        (None, Some(spacing)) => {
            Err(Diagnostic::at(spacing.place, "the spacing must lie between the diameter and 10 m"))
        }
        _ => Err(Diagnostic::at(layer.place, "a row or a face needs either `count` or `spacing`")),
    };
    match (&layer.at, layer.from, layer.to, &layer.face) {
        (Some(points), None, None, None) if !points.is_empty() => {
            stray(&by_face, "`at`").and(stray(&[layer.spacing.map(|v| v.place)], "`at`"))?;
            Ok(points.iter().map(|at| (point(*at), layer.count.or_else_use(1.0), None)).collect())
        }
        (None, Some(from), Some(to), None) => {
            stray(&by_face, "`from` and `to`")?;
            let from = point(from);
            let to = point(to);
            let count = match spread()? {
                Spread::Count(count) => count,
                Spread::Spacing(spacing) => ((length([from, to]) / spacing + 1e-6) as usize + 1).min(MOST_BARS + 1),
            };
            let share = |i: usize| if count == 1 { 0.5 } else { i as f64 / (count - 1) as f64 };
            Ok((0..count).map(|i| ([0, 1].map(|c| from[c] + (to[c] - from[c]) * share(i)), 1.0, None)).collect())
        }
        (None, None, None, Some(faces)) if !faces.0.is_empty() => {
            let depth = match (layer.cover, layer.depth) {
                (Some(cover), None) => cover.value + diameter / 2.0,
                (None, Some(depth)) => depth.value,
                _ => return Err(Diagnostic::at(layer.place, "a face needs either `cover` or `depth`")),
            };
            let mut places = Vec::new();
            for name in &faces.0 {
                let face = Face::named(&name.text);
                let found = match face {
                    Some(face) => face.layer(polygon, depth, spread()?, layer.extent.map(point)),
                    None if name.text == "all" => {
                        stray(&by_face[2..], "`face: all`").and(spread())?.round(polygon, depth)
                    }
                    None => {
                        return Err(Diagnostic::unknown(
                            name.place,
                            "face",
                            &name.text,
                            Face::NAMES.into_iter().chain(["all"]),
                        ));
                    }
                };
                let found = found.ok_or_else(|| {
                    Diagnostic::at(name.place, format!("the section has no room for this layer at the face `{name}`"))
                })?;
                places.extend(found.into_iter().map(|(at, count)| (at, count, face)));
            }
            Ok(places)
        }
        _ => Err(Diagnostic::at(layer.place, "a layer needs one of `at`, `face`, or `from` with `to`")),
    }
}
