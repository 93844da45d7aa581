//! Puts the project's loads on elements, shells and nodes.

mod slab;

use crate::analysis::shell::Thermal;
use crate::analysis::{Curve, ElementLoad, FREEDOMS, Load, Seat, Weight};
use crate::calc::{Text, amount, text};
use crate::diag::{Diagnostic, Place};
use crate::model::catalogue::material::Material;
use crate::model::register::Lowered;
use crate::model::structure::{Member, Segment, Slab, Structure, missing, plan};
use crate::project::kind::Position;
use crate::project::schema::load as schema;
use crate::project::{Name, Placed, Several, Value};
use nalgebra::{Vector3, Vector6};
use slab::outside;

/// One load as the report lists it.
#[derive(Debug, Clone)]
pub struct Listed {
    pub kind: Text,
    pub on: Text,
    pub values: Vec<ListedValue>,
    /// The factor on the weight, if it is the self-weight of the whole model.
    pub weighs: Option<f64>,
}

/// One force, moment, distance or strain of a listed load.
#[derive(Debug, Clone)]
pub struct ListedValue {
    pub symbol: String,
    /// The unit that it is shown in.
    pub unit: String,
    /// Its one value, or those at the load's start and end, each with its place in the input.
    pub ends: Vec<(f64, Place)>,
}

/// Gathers the loads of one case.
#[derive(Clone)]
pub struct Loader<'a> {
    structure: &'a Structure,
    pub loads: Vec<Load>,
    /// The downward loads once more, each at its own place, which a load on an axis or a node has lost.
    pub weights: Vec<Weight>,
    pub listing: Vec<Listed>,
    pub places: Vec<Place>,
}

enum Body<'a> {
    Member(&'a Member),
    Slab(&'a Slab),
}

fn names(names: &[Name]) -> Text {
    Text::list(names.iter().map(|name| Text::same(name.text.as_str())), ", ")
}

fn between(on: Text, from: Option<Position>, to: Option<Position>) -> Text {
    let ends = [
        from.map(|x| text!("from {}", "fra {}", amount(x.value, "m"))),
        to.map(|x| text!("to {}", "til {}", amount(x.value, "m"))),
    ];
    Text::list([on].into_iter().chain(ends.into_iter().flatten()), " ")
}

fn coordinates([x, y]: [f64; 2]) -> Text {
    text!("({}; {})", "({}; {})", amount(x, ""), amount(y, ""))
}

fn alpha(material: &Material, place: Place) -> Lowered<f64> {
    material.elastic.alpha.ok_or_else(|| missing(place, "alpha", &material.name, "a temperature load"))
}

fn unit_weight(material: &Material, place: Place) -> Lowered<f64> {
    material.elastic.unit_weight.ok_or_else(|| missing(place, "unit_weight", &material.name, "self-weight"))
}

impl<'a> Loader<'a> {
    pub fn new(structure: &'a Structure) -> Self {
        Self { structure, loads: Vec::new(), weights: Vec::new(), listing: Vec::new(), places: Vec::new() }
    }

    pub fn add(&mut self, load: &Placed<schema::Load>) -> Lowered<()> {
        let place = load.place;
        self.listing.push(Listed { kind: Text::default(), on: Text::default(), values: Vec::new(), weighs: None });
        let (kind, on) = match &load.inner {
            schema::Load::SelfWeight { member, factor } => {
                let factor = self.value("factor", *factor, "").unwrap_or(1.0);
                self.weight(member, factor, place)?;
                (
                    text!("self-weight", "egenvekt"),
                    if member.0.is_empty() { text!("all", "alle") } else { names(&member.0) },
                )
            }
            schema::Load::Point(load) => (text!("point", "punkt"), self.point(load, place)?),
            schema::Load::Line(load) => (text!("line", "linje"), self.line(load, place)?),
            schema::Load::Area(load) => (text!("area", "flate"), self.area(load, place)?),
            schema::Load::Temperature(load) => (text!("temperature", "temperatur"), self.heat(load, place)?),
            schema::Load::Strain { member, from, to, strain } => {
                let strain = self.value("ε", Some(*strain), "‰").unwrap_or(0.0);
                (text!("strain", "tøyning"), self.strain(member, *from, *to, |_| Ok([strain, 0.0, 0.0, 0.0]), place)?)
            }
            schema::Load::Settlement(load) => (text!("settlement", "setning"), self.settlement(load)?),
        };
        let Some(listed) = self.listing.last_mut() else { return Ok(()) };
        if listed.values.is_empty() && !matches!(load.inner, schema::Load::SelfWeight { .. }) {
            return Err(Diagnostic::at(place, "this load has no value")
                .hint("give its size, as in `Fz: -10` or `qz: -5`")
                .into());
        }
        listed.kind = kind;
        listed.on = on;
        Ok(())
    }

    /// Reads a value and lists it.
    fn value<K>(&mut self, key: &str, value: Option<Value<K>>, unit: &str) -> Option<f64> {
        self.values(key, value.as_slice(), unit).ok().flatten().map(|ends| ends[0])
    }

    /// Reads and lists one value, or those at a load's start and end.
    fn values<K>(&mut self, key: &str, values: &[Value<K>], unit: &str) -> Lowered<Option<[f64; 2]>> {
        let ends = match values {
            [] => return Ok(None),
            [one] => [one.value; 2],
            [start, end] => [start.value, end.value],
            [.., last] => {
                return Err(Diagnostic::at(
                    last.place,
                    format!("`{key}` takes one value, or two for its start and end"),
                )
                .into());
            }
        };
        self.places.extend(values.iter().map(|value| value.place));
        if let Some(listed) = self.listing.last_mut() {
            let ends = values.iter().map(|value| (value.value, value.place)).collect();
            listed.values.push(ListedValue { symbol: key.to_owned(), unit: unit.to_owned(), ends });
        }
        Ok(Some(ends))
    }

    fn body(&self, name: &Name) -> Lowered<Body<'a>> {
        match self.structure.members.get(name) {
            Ok(member) if !member.is_shells() => Ok(Body::Member(member)),
            member => self
                .structure
                .slabs
                .get(name)
                .map(Body::Slab)
                .map_err(|failure| if failure.0.is_none() { failure } else { member.err().unwrap_or_default() }),
        }
    }

    fn weight(&mut self, names: &Several<Name>, factor: f64, place: Place) -> Lowered<()> {
        let members = self.structure.members.iter().filter(|(_, member)| !member.is_shells());
        let slabs = self.structure.slabs.iter();
        let bodies = match &names.0[..] {
            [] => {
                members.map(|(_, member)| Body::Member(member)).chain(slabs.map(|(_, slab)| Body::Slab(slab))).collect()
            }
            names => names.iter().map(|name| self.body(name)).collect::<Lowered<Vec<_>>>()?,
        };
        if let Some(listed) = self.listing.last_mut() {
            listed.weighs = names.0.is_empty().then_some(factor);
        }
        for body in bodies {
            match body {
                Body::Member(member) => {
                    for segment in &member.segments {
                        let moments = segment.built().moments;
                        let weight = factor * unit_weight(&segment.built().material, place)? * moments.a;
                        let gyration = ((moments.iy + moments.iz) / moments.a).sqrt();
                        self.spread(member, segment.ends, [Vector6::ith(2, -weight); 2], [0.0; 2], gyration);
                    }
                }
                Body::Slab(slab) => {
                    let weight = factor * unit_weight(&slab.material, place)?;
                    for shell in slab.shells() {
                        let quad = &self.structure.model.shells[shell].quad;
                        self.on_shell(shell, quad.weight(weight), quad.offset.map(|z| Vector3::z() * z));
                    }
                }
            }
        }
        Ok(())
    }

    /// A global force and moment at a distance along a member, and at `[y, z]` from its axis.
    pub fn concentrate(&mut self, member: &Member, x: f64, before: bool, load: Vector6<f64>, arm: [f64; 2]) {
        let segment = member.segment(x, before);
        if let Some(index) = segment.element() {
            let element = &self.structure.model.elements[index];
            let along = segment.share(x) * element.length;
            self.loads.push(Load::Element(index, ElementLoad::Point(along, element.local(load, arm))));
            let arm = Vector3::new(0.0, arm[0], arm[1]);
            self.weights.push(Weight::Point { seat: Seat::Element(index, along), arm, force: -load.z });
        } else if let Some((slab, at, beyond)) = self.on_deck(member, x, arm) {
            self.on_slab(slab, at, beyond, load);
        }
    }

    /// A global load per length, which is linear along a stretch. `gyration` is the radius of gyration of its mass.
    fn spread(&mut self, member: &Member, stretch: [f64; 2], [p, q]: [Vector6<f64>; 2], arm: [f64; 2], gyration: f64) {
        for (segment, part) in member.overlaps(stretch) {
            let loads = part.map(|x| p.lerp(&q, (x - stretch[0]) / (stretch[1] - stretch[0])));
            if let Some(index) = segment.element() {
                let element = &self.structure.model.elements[index];
                let ends = part.map(|x| segment.share(x) * element.length);
                self.loads
                    .push(Load::Element(index, ElementLoad::Line(ends, loads.map(|load| element.local(load, arm)))));
                let arm = Vector3::new(0.0, arm[0], arm[1]);
                self.weights.push(Weight::Line {
                    element: index,
                    ends,
                    arm,
                    forces: loads.map(|load| -load.z),
                    gyration,
                });
            } else if let Some((slab, at, beyond)) = self.on_deck(member, part[0], arm) {
                self.along_slab(slab, [at, at + Vector3::x() * (part[1] - part[0])], beyond, loads);
            }
        }
    }

    fn point(&mut self, load: &schema::Point, place: Place) -> Lowered<Text> {
        let forces =
            [("Fx", load.fx), ("Fy", load.fy), ("Fz", load.fz)].map(|(key, value)| self.value(key, value, "kN"));
        let moments =
            [("Mx", load.mx), ("My", load.my), ("Mz", load.mz)].map(|(key, value)| self.value(key, value, "kNm"));
        let force = Vector6::from_iterator(forces.into_iter().chain(moments).map(|value| value.unwrap_or(0.0)));
        let arm = [("ey", load.ey), ("ez", load.ez)].map(|(key, value)| self.value(key, value, "m"));
        match (&load.node, &load.member.0[..], &load.slab, &load.at.0[..], arm) {
            (Some(node), [], None, [], [None, None]) => {
                let index = self.structure.node(node)?;
                self.loads.push(Load::Node(index, force));
                self.weights.push(Weight::Point { seat: Seat::Node(index), arm: Vector3::zeros(), force: -force.z });
                Ok(Text::same(node.text.as_str()))
            }
            (None, members @ [_, ..], None, [at], _) => {
                for member_name in members {
                    let member = self.structure.members.get(member_name)?;
                    self.concentrate(member, member.distance(at)?, false, force, arm.map(|c| c.unwrap_or(0.0)));
                }
                Ok(text!("{} at {}", "{} ved {}", names(members), amount(at.value, "m")))
            }
            (None, [], Some(name), [x, y], [None, None]) => {
                let slab = self.structure.slabs.get(name)?;
                self.on_slab(slab, Vector3::new(x.value, y.value, slab.z), 0.0, force)
                    .ok_or_else(|| outside(x.place, name))?;
                Ok(text!("{} at {}", "{} ved {}", name.text, coordinates([x.value, y.value])))
            }
            _ => Err(Diagnostic::at(
                place,
                "a point load needs `node`, or `member` with one distance `at`, or `slab` with `at: [x, y]`",
            )
            .hint("`ey` and `ez` are for a load on a member")
            .into()),
        }
    }

    fn line(&mut self, load: &schema::Line, place: Place) -> Lowered<Text> {
        let mut ends = [Vector6::zeros(); 2];
        let given = [
            self.values("qx", &load.qx.0, "kN/m")?,
            self.values("qy", &load.qy.0, "kN/m")?,
            self.values("qz", &load.qz.0, "kN/m")?,
            self.values("mx", &load.mx.0, "kNm/m")?,
        ];
        for (i, values) in given.iter().enumerate() {
            let [start, end] = values.unwrap_or_default();
            ends[0][i] = start;
            ends[1][i] = end;
        }
        let arm = [("ey", load.ey), ("ez", load.ez)].map(|(key, value)| self.value(key, value, "m"));
        match (&load.member.0[..], &load.slab, &load.line) {
            (members @ [_, ..], None, None) => {
                for member_name in members {
                    let member = self.structure.members.get(member_name)?;
                    self.spread(
                        member,
                        member.stretch(load.from.as_ref(), load.to.as_ref())?,
                        ends,
                        arm.map(|c| c.unwrap_or(0.0)),
                        0.0,
                    );
                }
                Ok(between(names(members), load.from, load.to))
            }
            ([], Some(name), Some(line)) if arm == [None; 2] && load.from.or(load.to).is_none() => {
                let slab = self.structure.slabs.get(name)?;
                if self.along_slab(slab, line.map(|[x, y]| Vector3::new(x.value, y.value, slab.z)), 0.0, ends)
                    < 1.0 - 1e-6
                {
                    return Err(outside(line[0][0].place, name));
                }
                Ok(text!(
                    "{} from {} to {}",
                    "{} fra {} til {}",
                    name.text,
                    coordinates(plan(&line[0])),
                    coordinates(plan(&line[1]))
                ))
            }
            _ => Err(Diagnostic::at(place, "a line load needs `member`, or `slab` with `line`")
                .hint("`from`, `to`, `ey` and `ez` are for a load on a member")
                .into()),
        }
    }

    fn area(&mut self, load: &schema::Area, place: Place) -> Lowered<Text> {
        let q = [("qx", load.qx), ("qy", load.qy), ("qz", load.qz)]
            .map(|(key, value)| self.value(key, value, "kN/m2").unwrap_or(0.0));
        let (Some(name), None) =
            (load.slab.as_ref().or(load.member.as_ref()), load.slab.as_ref().and(load.member.as_ref()))
        else {
            return Err(Diagnostic::at(place, "an area load needs either `slab` or `member`").into());
        };
        let [x, y] = [load.x, load.y].map(|range| range.map(|[a, b]| [a.value.min(b.value), a.value.max(b.value)]));
        let extent = [("x", x), ("y", y)].into_iter().filter_map(|(key, range)| {
            range.map(|[a, b]| text!("{} = {} … {}", "{} = {} … {}", key, amount(a, ""), amount(b, "m")))
        });
        let on = Text::list(
            [Text::same(name.text.as_str())]
                .into_iter()
                .chain(extent)
                .chain(load.outline.iter().flat_map(|o| o.iter().map(|p| coordinates(plan(p))))),
            ", ",
        );
        let member = load.member.as_ref().map(|member_name| self.structure.members.get(member_name)).transpose()?;
        if let Some(outline) = load.outline.as_ref().filter(|_| member.is_some() || x.or(y).is_some()) {
            return Err(Diagnostic::at(outline.place, "`outline` is for a slab, in place of `x` and `y`").into());
        }
        let mut origin = [0.0; 2];
        if let Some(member) = member {
            let stretch = member.stretch(load.x.as_ref().map(|x| &x[0]), load.x.as_ref().map(|x| &x[1]))?;
            let Some((_, axis, _)) = self.on_deck(member, 0.0, [0.0; 2]) else {
                for (segment, part) in member.overlaps(stretch) {
                    let ([left, right], top) = deck(segment, y).ok_or_else(|| {
                        Diagnostic::at(place, format!("`{name}` has no outline, so this load needs `y`"))
                    })?;
                    let load = Vector6::new(q[0], q[1], q[2], 0.0, 0.0, 0.0) * (right - left);
                    self.spread(member, part, [load; 2], [left.midpoint(right), top], (right - left) / 12.0_f64.sqrt());
                }
                return Ok(on);
            };
            origin = [axis.x, axis.y];
        }
        let ranges = [0, 1].map(|i| [x, y][i].map(|range| range.map(|c| c + origin[i])));
        self.patch(name, ranges, load.outline.as_ref().map(|outline| &outline[..]), q, place)?;
        Ok(on)
    }

    fn heat(&mut self, load: &schema::Heat, place: Place) -> Lowered<Text> {
        let uniform = self.value("ΔT", load.uniform, "K");
        let difference = self.value("ΔTz", load.difference_z, "K");
        let values = [
            uniform,
            self.value("dT/dz", load.gradient_z, "K/m"),
            difference,
            self.value("dT/dy", load.gradient_y, "K/m"),
        ];
        self.strain(
            &load.member,
            load.from,
            load.to,
            |material| alpha(material, place).map(|alpha| values.map(|value| alpha * value.unwrap_or(0.0))),
            place,
        )
    }

    /// `strains` gives the strain, its gradient along z, its difference over the depth, and its gradient along y.
    fn strain(
        &mut self,
        members: &Several<Name>,
        from: Option<Position>,
        to: Option<Position>,
        strains: impl Fn(&Material) -> Lowered<[f64; 4]>,
        place: Place,
    ) -> Lowered<Text> {
        for name in &members.0 {
            let member = self.structure.members.get(name);
            let stretch = member.as_ref().ok().map(|member| member.stretch(from.as_ref(), to.as_ref())).transpose()?;
            match self.body(name)? {
                Body::Member(member) => {
                    for (segment, part) in member.overlaps(stretch.unwrap_or_default()) {
                        let [strain, along_z, difference, along_y] = strains(&segment.built().material)?;
                        let depth = segment
                            .built()
                            .shape
                            .polygon()
                            .map(|outline| outline.bounds()[1][1] - outline.bounds()[0][1]);
                        let unknown = || {
                            Diagnostic::at(place, format!("`{name}` has no outline, so its depth is unknown"))
                                .hint("give `gradient_z` instead")
                        };
                        let along_z =
                            along_z + if difference == 0.0 { 0.0 } else { difference / depth.ok_or_else(unknown)? };
                        let Some(index) = segment.element() else { continue };
                        let part = part.map(|x| segment.share(x) * self.structure.model.elements[index].length);
                        self.loads.push(Load::Element(
                            index,
                            ElementLoad::Strain(Curve::constant(
                                part,
                                Vector6::new(strain, 0.0, 0.0, 0.0, -along_z, -along_y),
                            )),
                        ));
                    }
                }
                Body::Slab(slab) => {
                    let [strain, curvature_gradient, curvature_difference, along_y] = strains(&slab.material)?;
                    if along_y != 0.0 || (stretch.is_none() && from.or(to).is_some()) {
                        return Err(Diagnostic::at(place, "a slab takes no `gradient_y`, `from` or `to`").into());
                    }
                    self.warm(
                        slab,
                        member.ok().zip(stretch),
                        Thermal { strain, level: None, curvature_gradient, curvature_difference },
                    );
                }
            }
        }
        Ok(between(names(&members.0), from, to))
    }

    fn settlement(&mut self, load: &schema::Settlement) -> Lowered<Text> {
        let moves =
            [("ux", load.ux), ("uy", load.uy), ("uz", load.uz)].map(|(key, value)| self.value(key, value, "mm"));
        let turns =
            [("rx", load.rx), ("ry", load.ry), ("rz", load.rz)].map(|(key, value)| self.value(key, value, "mrad"));
        let motion = Vector6::from_iterator(moves.into_iter().chain(turns).map(|value| value.unwrap_or(0.0)));
        for name in &load.node.0 {
            let restraints = &self.structure.model.supports[*self.structure.supports.get(name)?].restraints;
            if let Some(i) =
                (0..6).find(|&i| motion[i] != 0.0 && !restraints[0].fixed[i] && restraints[0].springs[i] == 0.0)
            {
                return Err(Diagnostic::at(
                    name.place,
                    format!("`{name}` is not held in `{}`, so it cannot settle that way", FREEDOMS[i]),
                )
                .into());
            }
            let nodes: std::collections::BTreeSet<_> = restraints.iter().map(|restraint| restraint.node).collect();
            self.loads.extend(nodes.into_iter().map(|node| Load::Settlement(node, motion)));
        }
        Ok(names(&load.node.0))
    }
}

/// The loaded edges of a beam's deck and the height of its top, both from its axis.
fn deck(segment: &Segment, given: Option<[f64; 2]>) -> Option<([f64; 2], f64)> {
    let moments = segment.built().moments;
    let bounds = segment.built().shape.polygon().map(|outline| outline.bounds());
    Some((
        given.or(bounds.map(|corners| corners.map(|corner| corner[0] - moments.yc)))?,
        bounds.map_or(0.0, |corners| corners[1][1] - moments.zc),
    ))
}
