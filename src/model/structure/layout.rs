//! The line and the sections of a member or girder, before it is cut into elements.

use super::member::{stretch, within};
use super::{Structure, vector};
use crate::calc::interpolate;
use crate::calc::{Expr, Quantity, Symbol, Unit, parse};
use crate::diag::{Diagnostic, Place};
use crate::model::Context;
use crate::model::catalogue::section::{self, Section};
use crate::model::register::{Failure, Lowered};
use crate::project::schema::{root, structure as schema};
use crate::project::{Either, ListOr, Name, OptionalValue};
use nalgebra::Vector3;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

pub struct Layout<'a> {
    pub name: &'a Name,
    pub spans: Vec<f64>,
    /// Its nodes that have names, by distance.
    pub nodes: Vec<(f64, usize)>,
    pub kind: Kind<'a>,
    /// Distances at which its geometry changes.
    pub kinks: Vec<f64>,
    sections: Vec<&'a Name>,
    stretches: Vec<Stretch<'a>>,
    level: Option<Level>,
    /// Sections that were lowered with other dimensions, as a symmetric girder asks for each twice.
    varied: Mutex<BTreeMap<Variant<'a>, Arc<Section>>>,
}

/// A section's name, and the dimensions that differ from its own.
type Variant<'a> = (&'a str, Vec<(&'a str, i64)>);

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Girder(&'a schema::Girder),
    /// With the ends of its axis.
    Member(&'a schema::Member, [Vector3<f64>; 2]),
}

struct Stretch<'a> {
    ends: [f64; 2],
    section: Option<&'a Name>,
    about: Vec<f64>,
    vary: Vec<(&'a Name, Varying)>,
}

enum Varying {
    Formula(Expr, Place),
    Table(Vec<[f64; 2]>),
}

enum Level {
    Varying(Varying),
    Curve { crest: f64, radius: f64, grade: f64 },
}

impl Varying {
    fn lower(block: &schema::Varying, place: Place) -> Lowered<Self> {
        match block {
            ListOr::One(text) => Ok(Self::Formula(
                parse(&text.text, &|name| name != "pi" && name != "m")
                    .map_err(|fault| Diagnostic::from_fault(text.place, fault))?,
                text.place,
            )),
            ListOr::List(rows) if rows.is_empty() => {
                Err(Diagnostic::at(place, "the list needs at least one [x, value]").into())
            }
            ListOr::List(rows) => match rows.windows(2).find(|pair| pair[1].0.value <= pair[0].0.value) {
                Some(pair) => Err(Diagnostic::at(pair[1].0.place, "the distances in this list must grow").into()),
                None => Ok(Self::Table(rows.iter().map(|(x, value)| [x.value, value.value]).collect())),
            },
        }
    }

    /// `known` holds `x` first, and then the dimensions so far.
    fn at(&self, known: &[(&str, f64)], context: &Context) -> Lowered<f64> {
        let (expr, place) = match self {
            Self::Table(table) => return Ok(interpolate(table, known[0].1)),
            Self::Formula(expr, place) => (expr, *place),
        };
        let metre = Unit::of("m");
        let local = |symbol: &Symbol| {
            known.iter().find(|(name, _)| *name == symbol.name).map(|(_, value)| Quantity::like(*value, &metre))
        };
        let result = context.scope.evaluate_with(expr, place, &local).map_err(|error| Failure(error.map(Box::new)))?;
        if !result.bare && result.dim != metre.dim {
            return Err(Diagnostic::at(place, format!("this needs a length, but is {}", result.dim.describe())).into());
        }
        Ok(result.value)
    }

    fn kinks(&self) -> impl Iterator<Item = f64> + '_ {
        (if let Self::Table(table) = self { &table[..] } else { &[] }).iter().map(|row| row[0])
    }
}

/// Lays out the girders, which name their nodes, and then the members.
pub fn all<'a>(
    block: &'a root::Model,
    structure: &mut Structure,
    context: &Context,
    errors: &mut Vec<Diagnostic>,
) -> Vec<(&'a Name, Lowered<Layout<'a>>)> {
    let mut layouts = Vec::new();
    for (name, girder) in &block.girders.0 {
        let layout = girder
            .as_ref()
            .ok_or_else(Failure::default)
            .and_then(|girder| Layout::girder(name, girder, structure, context, errors));
        if layout.is_err() {
            structure.nodes.add(
                &Name { text: format!("{name}.0"), place: name.place },
                Err(Failure::default()),
                &mut Vec::new(),
            );
        }
        layouts.push((name, layout));
    }
    for (name, member) in &block.members.0 {
        layouts.push((
            name,
            member.as_ref().ok_or_else(Failure::default).and_then(|member| Layout::member(name, member, structure)),
        ));
    }
    layouts
}

impl<'a> Layout<'a> {
    fn new(name: &'a Name, spans: Vec<f64>, kind: Kind<'a>, sections: Vec<&'a Name>) -> Self {
        Self {
            name,
            spans,
            nodes: Vec::new(),
            kind,
            kinks: Vec::new(),
            sections,
            stretches: Vec::new(),
            level: None,
            varied: Mutex::default(),
        }
    }

    fn member(name: &'a Name, block: &'a schema::Member, structure: &Structure) -> Lowered<Self> {
        let nodes = [structure.node(&block.from)?, structure.node(&block.to)?];
        let offsets = [block.offsets.start, block.offsets.end]
            .map(|offset| offset.map_or(Vector3::zeros(), |arm| arm.map(|c| c.value).into()));
        let ends = [0, 1].map(|end| structure.model.nodes[nodes[end]].at + offsets[end]);
        let length = (ends[1] - ends[0]).norm();
        if length < 1e-4 {
            return Err(Diagnostic::at(block.to.place, format!("`{name}` has no length"))
                .hint("to join two nodes at one place, use `links`")
                .into());
        }
        Ok(Self {
            nodes: vec![(0.0, nodes[0]), (length, nodes[1])],
            ..Self::new(name, vec![0.0, length], Kind::Member(block, ends), vec![&block.section])
        })
    }

    fn girder(
        name: &'a Name,
        block: &'a schema::Girder,
        structure: &mut Structure,
        context: &Context,
        errors: &mut Vec<Diagnostic>,
    ) -> Lowered<Self> {
        let count = block.spans.len();
        if count == 0 {
            return Err(Diagnostic::at(block.spans.place, "a girder needs at least one span").into());
        }
        if ![1, count].contains(&block.section.0.len()) {
            let place = block.section.0.first().map_or(name.place, |first| first.place);
            return Err(Diagnostic::at(
                place,
                format!("`section` needs one name, or one for each of the {count} spans"),
            )
            .into());
        }
        let spans = [0.0]
            .into_iter()
            .chain(block.spans.iter().scan(0.0, |x, span| Some(std::mem::replace(x, *x + span.value) + span.value)))
            .collect();
        let mut layout = Self::new(name, spans, Kind::Girder(block), block.section.0.iter().collect());
        let length = layout.length();
        for given in &block.stretches {
            let vary = given
                .vary
                .iter()
                .map(|(key, value)| Ok((key, Varying::lower(value, key.place)?)))
                .collect::<Lowered<Vec<_>>>()?;
            let ends = stretch(given.from.as_ref(), given.to.as_ref(), length, name)?;
            let about = Vec::from_iter(given.about.0.iter().map(|at| at.value));
            let mirrored = |x: f64| {
                if about.is_empty() {
                    vec![x]
                } else {
                    about.iter().flat_map(|centre| [centre - x, centre + x]).collect()
                }
            };
            let kinks = vary.iter().flat_map(|(_, varying)| varying.kinks()).flat_map(mirrored);
            layout.kinks.extend(kinks.filter(|x| (ends[0]..ends[1]).contains(x)).chain(ends));
            layout.stretches.push(Stretch { ends, section: given.section.as_ref(), about, vary });
        }
        layout.level = match &block.level {
            None => None,
            Some(Either::Short(varying)) => Some(Level::Varying(Varying::lower(varying, name.place)?)),
            Some(Either::Full(curve)) if curve.radius.value.abs() < 10.0 => {
                return Err(Diagnostic::at(curve.radius.place, "the radius is too small for a road").into());
            }
            Some(Either::Full(curve)) => Some(Level::Curve {
                crest: curve.crest.value,
                radius: curve.radius.value,
                grade: curve.grade.or_else_use(1.0),
            }),
        };
        if let Some(Level::Varying(varying)) = &layout.level {
            layout.kinks.extend(varying.kinks().filter(|x| (0.0..length).contains(x)));
        }
        let named = block
            .nodes
            .iter()
            .map(|(node, at)| Ok((node.clone(), within(at, length, name)?)))
            .collect::<Lowered<Vec<_>>>()?;
        let ends = layout.spans.iter().enumerate().map(|(i, &x)| (Name { text: i.to_string(), place: name.place }, x));
        for (node, x) in ends.chain(named).collect::<Vec<_>>() {
            let node = Name { text: format!("{name}.{node}"), place: node.place };
            let known = layout.nodes.iter().find(|(other, _)| (other - x).abs() < 1e-4).map(|(_, index)| *index);
            let at = layout.point(x, context)?;
            let index = known.unwrap_or_else(|| structure.add_node(&node, true, at));
            if known.is_none() {
                layout.nodes.push((x, index));
            }
            structure.nodes.add(&node, Ok(index), errors);
        }
        Ok(layout)
    }

    pub fn length(&self) -> f64 {
        self.spans[self.spans.len() - 1]
    }

    /// The point on the line of its nodes.
    pub fn point(&self, x: f64, context: &Context) -> Lowered<Vector3<f64>> {
        let block = match self.kind {
            Kind::Member(_, [start, end]) => return Ok(start.lerp(&end, x / self.length())),
            Kind::Girder(block) => block,
        };
        let level = match self.level {
            None => 0.0,
            Some(Level::Varying(ref varying)) => varying.at(&[("x", x)], context)?,
            Some(Level::Curve { crest, radius, grade }) => {
                let away = (x - crest).abs();
                let curved = (x - crest).abs().min(grade * radius.abs());
                -curved * (2.0 * away - curved) / (2.0 * radius)
            }
        };
        Ok(block.start.as_ref().map_or(Vector3::zeros(), vector) + Vector3::new(x, 0.0, level))
    }

    fn stretch_at(&self, x: f64) -> Option<&Stretch<'a>> {
        self.stretches.iter().rev().find(|stretch| (stretch.ends[0]..=stretch.ends[1]).contains(&x))
    }

    /// Whether its section or its slope varies around a place.
    pub fn varies(&self, x: f64) -> bool {
        self.level.is_some() || self.stretch_at(x).is_some_and(|stretch| !stretch.vary.is_empty())
    }

    pub fn span_at(&self, x: f64) -> usize {
        self.spans.partition_point(|&end| end < x).clamp(1, self.spans.len() - 1) - 1
    }

    /// The intact section at `x`, on the side on which `inside` lies.
    pub fn section(&self, x: f64, inside: f64, context: &Context) -> Lowered<Arc<Section>> {
        let stretch = self.stretch_at(inside);
        let name = stretch
            .and_then(|stretch| stretch.section)
            .unwrap_or(self.sections[self.span_at(inside) % self.sections.len()]);
        let plain = context.catalogue.sections.get(name)?;
        let block = context.sections.iter().find(|(known, _)| known.text == name.text);
        let Some((stretch, (_, block))) = stretch.filter(|stretch| !stretch.vary.is_empty()).zip(block) else {
            return Ok(plain.clone());
        };
        let mut known =
            vec![("x", stretch.about.iter().map(|centre| (x - centre).abs()).reduce(f64::min).unwrap_or(x))];
        let mut block = block.clone();
        for (key, varying) in &stretch.vary {
            // Rounding to a micrometre lets mirrored places share one section.
            let value = (varying.at(&known, context)? * 1e6).round() / 1e6;
            if !(1e-4..=60.0).contains(&value) {
                return Err(Diagnostic::at(
                    key.place,
                    format!("`{key}` comes out as {value} m at {x:.3} m, which is not plausible"),
                )
                .into());
            }
            let missing =
                || Diagnostic::at(key.place, format!("the section `{name}` has no dimension `{key}` that can vary"));
            *block.kind.dimension(&key.text).ok_or_else(missing)? = value;
            known.push((&key.text, value));
        }
        let key =
            (name.text.as_str(), known[1..].iter().map(|&(key, value)| (key, (value * 1e6).round() as i64)).collect());
        let varied = || self.varied.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(section) = varied().get(&key) {
            return Ok(section.clone());
        }
        let section = Arc::new(section::lower(&plain.name, &block, context.catalogue)?);
        Ok(varied().entry(key).or_insert(section).clone())
    }
}
