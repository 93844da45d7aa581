//! Meshes a slab, or the deck of a girder, into shells.

mod doubts;
mod guides;

use super::layout::Layout;
use super::member::{Carrier, Member, Segment, height};
use super::{Structure, missing, plan};
use crate::analysis::shell::{Mesh, Quad, recovery};
use crate::analysis::{Cut, Model, Probe, Shell};
use crate::calc::interpolate;
use crate::diag::{Diagnostic, Place, Warning};
use crate::geometry::{Line, Point};
use crate::model::Context;
use crate::model::catalogue::material::Material;
use crate::model::catalogue::section::Section;
use crate::model::register::{Failure, Lowered};
use crate::project::kind::Position;
use crate::project::schema::{root, structure as schema};
use crate::project::{ListOr, Name, OptionalValue, Placed};
use crate::section::{Polygon, Shape};
use guides::Guides;
use nalgebra::Vector3;
use std::sync::Arc;

/// Its nodes and shells follow each other in the model, in the order of the mesh.
#[derive(Debug, Clone)]
pub struct Slab {
    pub name: Name,
    pub material: Arc<Material>,
    pub mesh: Mesh,
    /// The longest side that an element may have.
    pub size: f64,
    pub outline: Vec<Point>,
    pub z: f64,
    pub first_node: usize,
    pub first_shell: usize,
    pub is_girder: bool,
    /// Whether the model has traffic, which makes each place that is read costly.
    pub has_traffic: bool,
    /// Places between the nodes at which the forces may peak.
    pub landmarks: Vec<Point>,
    pub warnings: Vec<Warning>,
}

pub fn outside(place: Place, slab: &Name) -> Failure {
    Diagnostic::at(place, format!("this lies outside the slab `{slab}`")).into()
}

fn sides(points: &[Point]) -> impl Iterator<Item = Line> + '_ {
    points.windows(2).map(|pair| [pair[0], pair[1]])
}

fn polygon(outline: &Placed<Vec<[Position; 2]>>) -> Lowered<Polygon> {
    Ok(Polygon::new(outline.iter().map(plan).collect(), Vec::new())
        .map_err(|cause| Diagnostic::at(outline.place, format!("this cannot be meshed: {cause}")))?)
}

fn element_size(slab: &schema::Slab, shape: &Polygon) -> f64 {
    let [low, high] = shape.bounds();
    slab.mesh.or_else_use((high[0] - low[0]).min(high[1] - low[1]) / 20.0)
}

pub fn lower(
    name: &Name,
    slab: &schema::Slab,
    block: &root::Model,
    layouts: &[(&Name, Lowered<Layout>)],
    structure: &mut Structure,
    context: &Context,
) -> Lowered<Slab> {
    let material = context.catalogue.materials.get(&slab.material)?.clone();
    let shape = polygon(&slab.outline)?;
    let z = slab.z.or_else_use(0.0);
    let mut guides = Guides::new(name, &shape, z, block, &structure.model);
    for layout in layouts.iter().filter_map(|(_, layout)| layout.as_ref().ok()) {
        let ends = [layout.point(0.0, context)?, layout.point(layout.length(), context)?];
        if ends.iter().all(|end| (end.z - z).abs() < 1e-4) {
            guides.lines.push((ends.map(|end| [end.x, end.y]), None, true));
        }
    }
    let table: Vec<_> = match &slab.thickness {
        ListOr::One(thickness) => vec![[0.0, thickness.value]],
        ListOr::List(rows) => rows.iter().map(|(y, thickness)| [y.value, thickness.value]).collect(),
    };
    if table.is_empty() || table.windows(2).any(|pair| pair[1][0] <= pair[0][0]) {
        return Err(Diagnostic::at(name.place, "`thickness` needs a list of [y, thickness] in which y grows").into());
    }
    if table.len() > 1 {
        for row in &table {
            guides.across(&shape, 1, row[0], true);
        }
    }
    let mut zones = Vec::new();
    for zone in slab.zones.iter().rev() {
        let shape = polygon(&zone.outline)?;
        guides.lines.extend(shape.edges().map(|edge| (edge, Some(zone.outline.place), true)));
        zones.push((shape, zone.thickness.value));
    }
    let size = element_size(slab, &shape);
    let level = block
        .slabs
        .iter()
        .filter(|(other_name, other)| other_name.text != name.text && (other.z.or_else_use(0.0) - z).abs() < 1e-4);
    for (other, outline) in level.filter_map(|(_, other)| Some((other, polygon(&other.outline).ok()?))) {
        guides.meet(&shape, &outline, size.min(element_size(other, &outline)));
    }
    let hangs = if slab.axis == Some(schema::Axis::Top) { -0.5 } else { 0.0 };
    let depth = |corner: Point, centre: Point| {
        let thickness = zones
            .iter()
            .find(|(zone, _)| zone.contains(centre))
            .map_or_else(|| interpolate(&table, corner[1]), |(_, thickness)| *thickness);
        Ok([thickness, hangs * thickness])
    };
    Slab::meshed(name, material, (shape.rings()[0].clone(), z), size, guides, block)?.build(structure, depth)
}

/// The deck of a girder whose section is solid from top to bottom at every place across it.
pub fn of_girder(
    member: &Member,
    plane: schema::Axis,
    shell: &schema::Shell,
    block: &root::Model,
    structure: &mut Structure,
) -> Lowered<Slab> {
    let unfit = |cause: &str| {
        Failure::from(Diagnostic::at(
            shell.mesh.place,
            format!("`{}` cannot be modelled as shells: {cause}", member.name),
        ))
    };
    let start = member.start.unwrap_or_default();
    let first = member.segments[0].built();
    let outlines = member
        .segments
        .iter()
        .map(|segment| segment.built().shape.polygon())
        .collect::<Option<Vec<_>>>()
        .ok_or_else(|| unfit("a section has no outline"))?;
    let [left, right] = outlines[0].bounds().map(|corner| corner[0]);
    if outlines.iter().any(|outline| outline.bounds().map(|corner| corner[0]) != [left, right]) {
        return Err(unfit("its sections differ in width"));
    }
    if member.segments.iter().any(|segment| segment.built().material.name.text != first.material.name.text) {
        return Err(unfit("its sections differ in material"));
    }
    let middle = if plane == schema::Axis::Centroid { first.moments.yc } else { 0.0 };
    let outline = [[0.0, left], [member.length(), left], [member.length(), right], [0.0, right]]
        .map(|[x, y]| [start.x + x, start.y + y - middle])
        .to_vec();
    let shape = Polygon::simple(outline.clone());
    let mut guides = Guides::new(&member.name, &shape, start.z, block, &structure.model);
    let linked = block
        .links
        .iter()
        .flat_map(|(_, link)| link.to.0.iter().chain([&link.from]))
        .filter_map(|node| structure.node(node).ok());
    let corners =
        outlines.iter().flat_map(|outline| outline.rings()[0].iter().map(|corner| start.y + corner[0] - middle));
    let mut rows: Vec<_> =
        corners.chain([start.y]).chain(linked.map(|node| structure.model.nodes[node].at.y)).collect();
    rows.retain(|y| (outline[0][1]..=outline[2][1]).contains(y));
    rows.sort_by(f64::total_cmp);
    rows.dedup_by(|b, a| *b - *a < 2e-3);
    let size = shell.mesh.value;
    for pair in rows.windows(2) {
        let count = ((pair[1] - pair[0]) / shell.across.or_else_use(size).min(size) - 1e-6).ceil().clamp(1.0, 1e3);
        for i in 0..count as usize {
            guides.across(&shape, 1, pair[0] + (pair[1] - pair[0]) * i as f64 / count, false);
        }
    }
    for pair in member.segments.windows(2) {
        guides.across(&shape, 0, start.x + pair[1].ends[0], pair[0].sections[2].shape != pair[1].sections[0].shape);
    }
    let depth = |corner: Point, centre: Point| {
        let section = member.segment(centre[0] - start.x, false).section(corner[0] - start.x);
        let section = section.as_built();
        let y = corner[1] + 1e-9 * (centre[1] - corner[1]).signum() - start.y + middle;
        match section.shape.polygon().map(|outline| outline.cut(0, y)).as_deref() {
            Some(&[[bottom, top]]) => Ok([(top - bottom).max(1e-3), bottom.midpoint(top) - height(section, plane)]),
            _ => Err(unfit("its section is hollow")),
        }
    };
    let slab = Slab::meshed(&member.name, first.material.clone(), (outline, start.z), size, guides, block)?;
    Slab { is_girder: true, ..slab }.build(structure, depth)
}

impl Slab {
    fn meshed(
        name: &Name,
        material: Arc<Material>,
        (outline, z): (Vec<Point>, f64),
        size: f64,
        mut guides: Guides,
        block: &root::Model,
    ) -> Lowered<Self> {
        let bearers = std::mem::take(&mut guides.bearers);
        let slab = Self {
            name: name.clone(),
            material,
            mesh: guides.mesh(name, &outline, size)?,
            size,
            outline,
            z,
            first_node: 0,
            first_shell: 0,
            is_girder: false,
            has_traffic: !block.traffic.0.is_empty() || !block.transports.0.is_empty(),
            landmarks: doubts::landmarks(name, block),
            warnings: Vec::new(),
        };
        Ok(Self { warnings: Vec::from_iter(doubts::coarse(&slab, &bearers)), ..slab })
    }

    /// `depth` gives the thickness and the height of the mid-surface at an element's corner, knowing its centre.
    fn build(self, structure: &mut Structure, depth: impl Fn(Point, Point) -> Lowered<[f64; 2]>) -> Lowered<Self> {
        let first_node = structure.model.nodes.len();
        let first_shell = structure.model.shells.len();
        let material = &self.material;
        let e = material.elastic.e;
        let nu = e
            / (2.0 * material.elastic.g.ok_or_else(|| missing(material.name.place, "nu", &material.name, "a slab"))?)
            - 1.0;
        if !(-1e-9..=0.5 + 1e-9).contains(&nu) {
            let message = format!(
                "a slab is isotropic, but `E` and `G` of `{}` give a Poisson's ratio of {nu:.2}",
                material.name
            );
            return Err(Diagnostic::at(self.name.place, message).into());
        }
        for &[x, y] in &self.mesh.points {
            structure.add_node(&self.name, false, Vector3::new(x, y, self.z));
        }
        for (element, nodes) in self.mesh.quads.iter().enumerate() {
            let corners = self.mesh.corners(element);
            let centre = self.centre(element);
            let [a, b, c, d] = corners.map(|corner| depth(corner, centre));
            let depths = [a?, b?, c?, d?];
            let quad =
                Quad { corners, thickness: depths.map(|depth| depth[0]), offset: depths.map(|depth| depth[1]), e, nu };
            structure.model.shells.push(Shell { nodes: nodes.map(|node| first_node + node), quad });
        }
        let warnings = self.warnings.iter().cloned().chain(doubts::loose(&self, structure)).collect();
        Ok(Self { first_node, first_shell, warnings, ..self })
    }

    pub fn centre(&self, element: usize) -> Point {
        [0, 1].map(|i| self.mesh.corners(element).iter().map(|corner| corner[i]).sum::<f64>() / 4.0)
    }

    /// The points by which the coverage tells what is checked: the nodes, and then the centres of the shells.
    pub fn samples(&self) -> Vec<Point> {
        let centres = (0..self.mesh.quads.len()).map(|element| self.centre(element));
        self.mesh.points.iter().copied().chain(centres).collect()
    }

    pub fn shells(&self) -> std::ops::Range<usize> {
        self.first_shell..self.first_shell + self.mesh.quads.len()
    }

    /// The lowest and the highest corner of the rectangle that encloses it.
    pub fn bounds(&self) -> [Point; 2] {
        Polygon::simple(self.outline.clone()).bounds()
    }

    pub fn node_at(&self, at: Vector3<f64>) -> Option<usize> {
        ((at.z - self.z).abs() < 1e-4).then(|| self.mesh.node_at([at.x, at.y]))?.map(|node| self.first_node + node)
    }

    pub fn node_on(&self, at: &[Position; 2]) -> Lowered<usize> {
        self.node_at(Vector3::new(at[0].value, at[1].value, self.z)).ok_or_else(|| outside(at[0].place, &self.name))
    }

    /// The nodes on a line, each with its part of the length.
    pub fn nodes_along(&self, line: &Placed<Vec<[Position; 2]>>) -> Lowered<Vec<(usize, f64)>> {
        let nodes: Vec<_> =
            sides(&line.iter().map(plan).collect::<Vec<_>>()).flat_map(|side| self.mesh.nodes_on(side)).collect();
        if nodes.iter().all(|(_, length)| *length <= 0.0) {
            return Err(Diagnostic::at(line.place, "a line needs two different points").into());
        }
        Ok(nodes.into_iter().map(|(node, length)| (self.first_node + node, length)).collect())
    }

    /// Where its nodes lie on a straight line, as shares of that line's length.
    pub fn shares_along(&self, [start, end]: [Vector3<f64>; 2]) -> Vec<f64> {
        let nodes = if [start, end].iter().all(|at| (at.z - self.z).abs() < 1e-4) {
            self.mesh.nodes_on([start, end].map(|at| [at.x, at.y]))
        } else {
            Vec::new()
        };
        let share =
            |[x, y]: Point| (Vector3::new(x, y, self.z) - start).dot(&(end - start)) / (end - start).norm_squared();
        nodes.into_iter().map(|(node, _)| share(self.mesh.points[node])).collect()
    }

    pub fn spot(&self, point: Point) -> Option<(usize, Point)> {
        self.mesh.locate(point).first().map(|&(element, natural)| (self.first_shell + element, natural))
    }

    /// The height of a girder's centroid above the nodes of its shells.
    pub fn centroid(segment: &Segment) -> f64 {
        let Carrier::Shells { plane, .. } = segment.carrier else { return 0.0 };
        segment.built().moments.zc - height(segment.built(), plane)
    }

    pub fn thickness(&self, model: &Model, point: Point) -> Option<f64> {
        let (shell, natural) = self.spot(point)?;
        let quad = &model.shells[shell].quad;
        Some(quad.shape(natural).iter().zip(quad.thickness).map(|(share, thickness)| share * thickness).sum())
    }

    /// A strip one metre wide, as deep as the slab is at a point.
    pub fn strip(&self, model: &Model, point: Point) -> Option<Section> {
        let shape = Shape::Rectangle { b: 1.0, h: self.thickness(model, point)? };
        Some(Section::plain(self.name.clone(), self.material.clone(), shape))
    }

    pub fn probe(&self, point: Point) -> Option<Probe> {
        let spot = self.spot(point)?;
        let mix = recovery(&self.mesh, point)
            .into_iter()
            .map(|(element, natural, weight)| ((self.first_shell + element, natural), weight));
        Some(Probe::Slab { spot, mix: mix.collect() })
    }

    /// The cut through the first of two points, about which it takes its moments; the second is for torsion.
    pub fn cut(&self, model: &Model, origins: [Vector3<f64>; 2], before: bool) -> Option<Probe> {
        let [low, high] = self.bounds();
        let x = origins[0].x;
        let before = x > low[0] + 1e-3 && (before || x > high[0] - 1e-3);
        let beside = self
            .mesh
            .near(&[[x, low[1]], [x, high[1]]])
            .into_iter()
            .filter(|&element| (self.centre(element)[0] < x) == before);
        let shells = beside
            .map(|element| self.first_shell + element)
            .map(|shell| (shell, model.shells[shell].quad.corners.map(|corner| (corner[0] - x).abs() < 1.1e-3)));
        Some(Probe::Cut(Cut { shells: shells.collect(), before, origins, spot: self.spot([x, origins[0].y])? }))
    }
}
