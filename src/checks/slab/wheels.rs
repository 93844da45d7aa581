//! Screens the wheels, point loads and small patches on a slab for punching, and for a mesh too coarse for them.

use super::concrete;
use super::region::Region;
use crate::analysis::component::slab::MX;
use crate::calc::{Text, amount, text};
use crate::checks::criterion::{About, Criterion};
use crate::checks::key::Key;
use crate::checks::member::screening::unchecked;
use crate::codes::en1992_1_1_2004::punching;
use crate::model::loading::{Effect, Loading, heaviest_axle};
use crate::model::register::Lowered;
use crate::model::structure::{Slab, Structure, plan};
use crate::project::OptionalValue;
use crate::project::schema::load::Load;
use crate::project::schema::{root, slab as schema};
use crate::section::{Point, Polygon};
use std::collections::BTreeSet;
use std::f64::consts::{PI, TAU};

/// The factor for an uneven shear round an interior load; EN 1992-1-1, figure 6.21N.
const BETA: f64 = 1.15;
/// The share of the least shear resistance that a load may use at d / 2 from its edge, whatever the mesh is.
const SLIGHT: f64 = 0.5;
/// A patch is concentrated if no side is longer than an element, or than this many thicknesses.
const SMALL: f64 = 6.0;
/// The places on a control perimeter that are tried.
const ROUND: usize = 32;

/// A concentrated load with its largest factor.
struct Footprint<'a> {
    /// The load case or the traffic.
    name: &'a str,
    force: f64,
    sides: [f64; 2],
    /// Nothing for a wheel, which may stand anywhere.
    at: Option<Point>,
}

/// The centre, the sides and the vertical force of a point load or a bounded patch on the slab.
fn extent(load: &Load, slab: &Slab, structure: &Structure) -> Option<(Point, [f64; 2], f64)> {
    match load {
        Load::Point(point) => {
            let at = match (&point.node, &point.at.0[..]) {
                (Some(node), _) => {
                    let at = structure.model.nodes[structure.node(node).ok()?].at;
                    slab.node_at(at).map(|_| [at.x, at.y])?
                }
                (None, [x, y]) if point.slab.as_ref()?.text == slab.name.text => [x.value, y.value],
                _ => return None,
            };
            Some((at, [0.0; 2], point.fz.get()?))
        }
        Load::Area(area) if area.slab.as_ref()?.text == slab.name.text => {
            let corners = match &area.outline {
                Some(outline) => outline.iter().map(plan).collect(),
                None => {
                    let ([x0, x1], [y0, y1]) = (plan(area.x.as_ref()?), plan(area.y.as_ref()?));
                    vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]]
                }
            };
            let low = [0, 1].map(|i| corners.iter().map(|corner| corner[i]).fold(f64::MAX, f64::min));
            let high = [0, 1].map(|i| corners.iter().map(|corner| corner[i]).fold(f64::MIN, f64::max));
            let force = area.qz.get()? * Polygon::new(corners, Vec::new()).ok()?.moments().a;
            Some(([0, 1].map(|i| low[i].midpoint(high[i])), [0, 1].map(|i| high[i] - low[i]), force))
        }
        _ => None,
    }
}

/// All the concentrated loads on a slab.
fn footprints<'a>(slab: &Slab, structure: &Structure, loading: &'a Loading, model: &root::Model) -> Vec<Footprint<'a>> {
    let mut found = Vec::new();
    for (index, source) in loading.sources.iter().enumerate().filter(|(_, source)| source.normal) {
        let (name, factor) = (source.owner.as_str(), loading.largest_factor(index));
        if let Effect::Traffic(entry, vehicle) = source.effect {
            let moving = &loading.moving[entry];
            if moving.roadway.on.iter().any(|on| on.text == slab.name.text) {
                let vehicle = &moving.vehicles[vehicle].0;
                let sides = vehicle.block.wheel.map_or([0.0; 2], |sides| sides.map(|side| side.value));
                for (_, train, _) in &vehicle.types {
                    let wheels = if train.one_wheel || vehicle.block.track.is_none() { 1.0 } else { 2.0 };
                    let force = factor * moving.share * heaviest_axle(train) / wheels;
                    found.push(Footprint { name, force, sides, at: None });
                }
            }
            continue;
        }
        let cases = model.load_cases.iter().filter(|(name, _)| name.text == source.name.text);
        for load in cases.flat_map(|(_, case)| case.loads.iter()).filter_map(|load| load.0.as_ref()) {
            let Some((at, sides, force)) = extent(&load.inner, slab, structure) else { continue };
            let thickness = slab.thickness(&structure.model, at).unwrap_or(0.0);
            if sides[0].max(sides[1]) <= slab.size.max(SMALL * thickness) {
                found.push(Footprint { name, force: factor * force.abs(), sides, at: Some(at) });
            }
        }
    }
    found
}

impl Footprint<'_> {
    /// Its force, with that of the other standing loads within a distance of its centre.
    fn force_with(&self, all: &[Footprint], reach: f64) -> f64 {
        let Some([x, y]) = self.at else { return self.force };
        let is_near = |at: Point| libm::hypot(at[0] - x, at[1] - y) <= reach;
        all.iter().filter(|other| other.at.is_some_and(is_near)).map(|other| other.force).sum()
    }

    /// The length of the slab along a line at a distance round it. A wheel is taken to stand at an edge.
    fn control_perimeter(&self, slab: &Slab, distance: f64) -> f64 {
        let whole = 2.0 * (self.sides[0] + self.sides[1]) + TAU * distance;
        let Some([x, y]) = self.at else { return whole / 2.0 };
        let is_in_slab = |i: &usize| {
            let (sin, cos) = libm::sincos(TAU * (*i as f64 + 0.5) / ROUND as f64);
            let [along, across] = self.sides.map(|side| side / 2.0 + distance);
            slab.spot([x + along * cos, y + across * sin]).is_some()
        };
        whole * (0..ROUND).filter(is_in_slab).count() as f64 / ROUND as f64
    }
}

/// The shear per length that any slab carries: v_min of EN 1992-1-1, (6.3N), times the effective depth.
fn least_resistance(fck: f64, depth: f64) -> f64 {
    let k = (1.0 + (0.2 / depth).sqrt()).min(2.0);
    35.0 * k * k.sqrt() * (fck / 1e3).sqrt() * depth
}

/// The criteria `load_punching` and `local_shear`, each if a load in the checked part is not cleared.
pub fn concentrated_loads(
    check: &schema::Check,
    slab: &Slab,
    structure: &Structure,
    loading: &Loading,
    model: &root::Model,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    let loads = footprints(slab, structure, loading, model);
    if check.shear == Some(false) || loads.is_empty() {
        return Ok(Vec::new());
    }
    let region = Region::of_check(check, slab)?;
    let fck = concrete(&slab.name, slab)?.strengths.in_shear.fck;
    let layers = [check.bars.bottom_x, check.bars.bottom_y, check.bars.top_x, check.bars.top_y];
    let to_bars = layers.iter().flatten().map(|bars| bars.cover.value + bars.diameter.value / 2.0).fold(0.0, f64::max);
    let thickness = |at: Point| slab.thickness(&structure.model, at);
    let thinnest = region.places.iter().filter_map(|&at| thickness(at)).fold(f64::MAX, f64::min);
    let (mut punching_loads, mut blurred_loads) = (BTreeSet::new(), BTreeSet::new());
    for load in loads.iter().filter(|load| load.at.is_none_or(|at| region.surrounds(at))) {
        let depth = (load.at.and_then(thickness).unwrap_or(thinnest) - to_bars).max(1e-3);
        let (force, resistance) = (load.force_with(&loads, 2.0 * depth), least_resistance(fck, depth));
        if BETA * force > resistance * load.control_perimeter(slab, 2.0 * depth) {
            punching_loads.insert(load.name);
        }
        let [a, b] = load.sides;
        if slab.size > a.min(b).max(depth) && force > SLIGHT * resistance * (2.0 * (a + b) + PI * depth) {
            blurred_loads.insert(load.name);
        }
    }
    let list = |names: &BTreeSet<&str>| Text::list(names.iter().map(|name| Text::same(*name)), ", ");
    let mut criteria = Vec::new();
    if !punching_loads.is_empty() {
        let title = text!("Punching under a load", "Gjennomlokking under last");
        let reason = text!(
            "a concentrated load of {} is more than the least resistance to punching; check the punching under it separately",
            "en konsentrert last i {} er større enn minste kapasitet mot gjennomlokking; kontroller gjennomlokkingen under den særskilt",
            list(&punching_loads)
        );
        criteria.push(unchecked(About::new(Key::LoadPunching, title, punching::CLAUSE, &[MX]), reason));
    }
    if !blurred_loads.is_empty() {
        let title = text!("Shear beside a load", "Skjær ved konsentrert last");
        let reason = text!(
            "elements of {} are larger than a heavy concentrated load of {}, so the shear beside it comes out too low; use a finer mesh",
            "elementer på {} er større enn en tung konsentrert last i {}, så skjærkraften ved den blir for lav; bruk et finere elementnett",
            amount(slab.size, "m"),
            list(&blurred_loads)
        );
        criteria.push(unchecked(About::new(Key::LocalShear, title, "EN 1992-1-1, 6.2", &[MX]), reason));
    }
    Ok(criteria)
}
