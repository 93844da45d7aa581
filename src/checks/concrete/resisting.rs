//! A concrete section as it resists at one place, with the tendons that pass there.

use crate::calc::{Text, text};
use crate::codes::Forces;
use crate::geometry::{area, clip, distance_to, edges, minus, range};
use crate::model::catalogue::material::{Concrete, Kind, Material};
use crate::model::catalogue::section::{Links, Section};
use crate::model::construction::PassingTendon;
use crate::section::concrete::{Fibre, Reinforced, Resultant, Service};
use crate::section::{Point, Polygon};
use std::f64::consts::FRAC_PI_4;

/// What a fibre stands for.
#[derive(Debug, Clone, Copy)]
pub struct Source<'a> {
    pub name: &'a str,
    /// The section's own layers come first, then one for each passing tendon.
    pub layer: usize,
    pub diameter: f64,
    pub count: f64,
    /// The characteristic yield strength of a bar, or the tensile strength of a tendon.
    pub strength: f64,
    pub plain: bool,
    pub passing: bool,
}

#[derive(Clone)]
pub struct ResistingSection<'a> {
    pub section: &'a Section,
    pub concrete: &'a Concrete,
    /// In the section's own coordinates.
    pub polygon: Polygon,
    /// The gross centroid, from which the body's coordinates are measured.
    pub origin: Point,
    pub body: Reinforced,
    /// One for each of the body's fibres.
    pub sources: Vec<Source<'a>>,
}

pub fn resultant(forces: &Forces) -> Resultant {
    Resultant { n: forces.n, m: [forces.mz, forces.my] }
}

/// What the report calls a layer. Several may share a name, so each has its number.
pub fn layer_title(name: &str, layer: usize) -> Text {
    if name.is_empty() {
        text!("Layer {}", "Lag {}", layer + 1)
    } else {
        text!("Layer {}, {}", "Lag {}, {}", layer + 1, name)
    }
}

impl<'a> ResistingSection<'a> {
    pub fn new(section: &'a Section, tendons: &'a [PassingTendon]) -> Result<Self, Text> {
        let (Kind::Concrete(concrete), Some(polygon)) = (&section.material.kind, section.shape.polygon()) else {
            return Err(text!(
                "the section {} is not of concrete with an outline",
                "tverrsnittet {} er ikke av betong med et omriss",
                section.name.text
            ));
        };
        let origin = [section.moments.yc, section.moments.zc];
        let rings =
            polygon.rings().iter().map(|ring| ring.iter().map(|point| minus(*point, origin)).collect()).collect();
        let count = section.steel.len() + tendons.len();
        let body = Reinforced { rings, law: concrete.law, steel: Vec::with_capacity(count) };
        let mut resisting = Self { section, concrete, polygon, origin, body, sources: Vec::with_capacity(count) };
        for bar in &section.steel {
            let source = Source {
                name: &bar.name,
                layer: bar.layer,
                diameter: bar.diameter,
                count: bar.count,
                strength: 0.0,
                plain: false,
                passing: false,
            };
            resisting.add(&bar.material, bar.at, bar.area, bar.prestrain, source)?;
        }
        let layers = section.steel.last().map_or(0, |bar| bar.layer + 1);
        for (i, tendon) in tendons.iter().enumerate() {
            let source = Source {
                name: &tendon.name,
                layer: layers + i,
                diameter: (tendon.area / FRAC_PI_4).sqrt(),
                count: 1.0,
                strength: 0.0,
                plain: false,
                passing: true,
            };
            resisting.add(
                &tendon.material,
                tendon.at,
                tendon.area,
                tendon.stress / tendon.material.elastic.e,
                source,
            )?;
        }
        Ok(resisting)
    }

    #[inline(always)]
    fn add(
        &mut self,
        material: &Material,
        at: Point,
        area: f64,
        prestrain: f64,
        source: Source<'a>,
    ) -> Result<(), Text> {
        let (design, characteristic, limit, plain, tendon) = match &material.kind {
            Kind::Reinforcement(steel) => {
                (steel.fyd(source.diameter), steel.fyk(source.diameter), steel.strain_limit, steel.plain, false)
            }
            Kind::Prestressing(steel) => (steel.fpd, steel.fpk, steel.strain_limit, false, true),
            _ => return Err(text!("{} is no prestressing steel", "{} er ikke spennstål", material.name.text)),
        };
        let limit = limit.unwrap_or(f64::INFINITY);
        if prestrain >= limit {
            return Err(text!(
                "the prestress passes the strain limit of {}",
                "forspenningen overskrider tøyningsgrensen for {}",
                material.name.text
            ));
        }
        if area > 0.0 {
            self.body.steel.push(Fibre {
                at: minus(at, self.origin),
                area,
                modulus: material.elastic.e,
                strength: design,
                prestrain,
                limit,
                tendon,
            });
            self.sources.push(Source { strength: characteristic, plain, ..source });
        }
        Ok(())
    }

    pub fn steel(&self) -> impl Iterator<Item = (&Fibre, &Source<'a>)> + Clone {
        self.body.steel.iter().zip(&self.sources)
    }

    pub fn bars(&self) -> impl Iterator<Item = (&Fibre, &Source<'a>)> + Clone {
        self.steel().filter(|(fibre, _)| !fibre.tendon)
    }

    /// The links, unless nothing is left of them.
    pub fn links(&self) -> Option<&'a Links> {
        self.section.links.as_ref().filter(|links| links.area_per_length > 0.0)
    }

    /// The pull of the tendons.
    pub fn prestress(&self) -> Resultant {
        let mut sum = Resultant::default();
        self.body.steel.iter().for_each(|fibre| sum.add(fibre.area * fibre.modulus * fibre.prestrain, fibre.at));
        sum
    }

    /// The mean width of the concrete on one side of the centroid.
    pub fn mean_width(&self, side: Point) -> f64 {
        area(&clip(&self.body.rings, side, 0.0)) / range(&self.body.rings, side)[1]
    }

    /// The least distance from the outline to the centre of a bar. It is zero without bars.
    pub fn bar_inset(&self) -> f64 {
        let mut least = f64::INFINITY;
        for (bar, _) in self.bars() {
            let at = [bar.at[0] + self.origin[0], bar.at[1] + self.origin[1]];
            least = edges(&self.polygon.rings()[0]).map(|edge| distance_to(edge, at)).fold(least, f64::min);
        }
        if least.is_finite() { least } else { 0.0 }
    }

    /// The section in service, with the concrete's modulus divided by `1 + phi`.
    /// A passing tendon has its stress under the permanent load, so the concrete's strain then is taken off it.
    pub fn in_service(&self, phi: f64, permanent: &Forces) -> Service {
        let mut service = Service {
            rings: self.body.rings.clone(),
            modulus: self.section.material.elastic.e / (1.0 + phi),
            steel: self.body.steel.clone(),
        };
        if self.sources.iter().any(|source| source.passing) {
            let mut load = resultant(permanent);
            let mut rest = Service { steel: Vec::new(), ..service.clone() };
            for (fibre, source) in self.steel() {
                if source.passing {
                    load.add(-fibre.area * fibre.modulus * fibre.prestrain, fibre.at);
                }
                rest.steel.push(Fibre { modulus: if source.passing { 0.0 } else { fibre.modulus }, ..*fibre });
            }
            let plane = rest.uncracked(load).unwrap_or_default();
            let passing = service.steel.iter_mut().zip(&self.sources).filter(|(_, source)| source.passing);
            passing.for_each(|(fibre, _)| fibre.prestrain -= plane.strain(fibre.at));
        }
        service
    }
}
