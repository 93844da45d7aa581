//! Sections: a shape of a material, with its constants and its damage.

mod bars;
mod damage;
mod duct;

pub use bars::{Bar, Links, bar_steel, whole};
pub use duct::{ASSUMED_AREA, Duct, narrow_duct};

use super::Catalogue;
use super::material::Material;
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::project::kind::Offset;
use crate::project::schema::section as schema;
use crate::project::{Loss, Name, OptionalValue};
use crate::section::{Constants, Flange, Moments, Polygon, Profile, Shape};
use std::sync::{Arc, OnceLock};

#[derive(Debug, Clone)]
pub struct Section {
    pub name: Name,
    /// The catalogue name or the engineer's own words, or nothing.
    pub description: String,
    pub material: Arc<Material>,
    pub shape: Shape,
    /// A general section has zero for a constant that was left out.
    pub moments: Moments,
    /// J, Ay and Az, where the project gives them.
    given: [Option<f64>; 3],
    constants: OnceLock<Option<Constants>>,
    /// The section as it was built, if this one is damaged.
    pub intact: Option<Arc<Section>>,
    /// 2A/u. A general section has none unless it was given.
    pub notional_size: Option<f64>,
    /// Its bars and its own tendons.
    pub steel: Vec<Bar>,
    pub links: Option<Links>,
    /// The share that is left of the structure's tendons below and above the centroid.
    pub tendons_left: [f64; 2],
}

pub fn lower(name: &Name, block: &schema::Section, catalogue: &Catalogue) -> Lowered<Section> {
    let common = &block.common;
    let material = catalogue.materials.get(&common.material)?.clone();
    let mut description = String::new();
    let ring = |ring: &Vec<[Offset; 2]>| ring.iter().map(|point| point.map(|c| c.value)).collect();
    let shape = match &block.kind {
        schema::Shape::General { a, iy, iz } => {
            let moments = Moments {
                a: a.or_else_use(0.0),
                iy: iy.or_else_use(0.0),
                iz: iz.or_else_use(0.0),
                ..Moments::default()
            };
            Shape::General(Constants { moments, ..Constants::default() })
        }
        schema::Shape::Rectangle { b, h } => Shape::Rectangle { b: b.value, h: h.value },
        schema::Shape::Circle { diameter } => Shape::Circle { diameter: diameter.value },
        schema::Shape::Polygon { outline, holes } => Shape::Polygon(
            Polygon::new(ring(outline), holes.iter().map(ring).collect())
                .map_err(|cause| Diagnostic::at(outline.place, format!("`{name}` is no section: {cause}")))?,
        ),
        schema::Shape::Box { .. } | schema::Shape::Tee { .. } | schema::Shape::Slab { .. } => {
            Shape::Polygon(bars::outline(name, &block.kind)?)
        }
        schema::Shape::Profile { name } => {
            let (usual, profile) = Profile::named(&name.text).ok_or_else(|| {
                Diagnostic::not_listed(name.place, "profile", &name.text, Profile::names(), "profiles")
            })?;
            description = usual.into();
            Shape::Profile(profile)
        }
        schema::Shape::WeldedI { h, b, tw, tf, b_bottom, tf_bottom } => {
            let bottom = Flange { b: b_bottom.or_else_use(b.value), t: tf_bottom.or_else_use(tf.value) };
            Shape::Profile(Profile {
                h: h.value,
                tw: tw.value,
                top: Flange { b: b.value, t: tf.value },
                bottom,
                r: 0.0,
                rolled: false,
            })
        }
        schema::Shape::RolledI { h, b, tw, tf, r } => {
            let flange = Flange { b: b.value, t: tf.value };
            Shape::Profile(Profile { h: h.value, tw: tw.value, top: flange, bottom: flange, r: r.value, rolled: true })
        }
    };
    if matches!(shape, Shape::Profile(p) if p.web_depth() <= 2.0 * p.r || p.top.b.min(p.bottom.b) <= p.tw + 2.0 * p.r) {
        return Err(Diagnostic::at(name.place, format!("the plates of `{name}` do not fit its depth and width")).into());
    }
    let polygon = shape.polygon();
    let drying = polygon
        .as_ref()
        .map(Polygon::perimeters)
        .map(|[outer, inner]| outer + common.inner_drying.or_else_use(1.0) * inner);
    let plain = Section::plain(name.clone(), material, shape);
    let notional_size = common.notional_size.get().or(drying.map(|perimeter| 2.0 * plain.moments.a / perimeter));
    let (steel, links) = bars::steel(common, &plain.material, polygon.as_ref(), catalogue)?;
    let description = common.description.clone().unwrap_or(description);
    let given = [common.j.get(), common.ay.get(), common.az.get()];
    Ok(Section { description, given, notional_size, steel, links, ..plain })
}

impl Section {
    /// Without bars or damage.
    pub fn plain(name: Name, material: Arc<Material>, shape: Shape) -> Self {
        Self {
            name,
            description: String::new(),
            material,
            moments: shape.moments(),
            shape,
            given: [None; 3],
            constants: OnceLock::new(),
            intact: None,
            notional_size: None,
            steel: Vec::new(),
            links: None,
            tendons_left: [1.0; 2],
        }
    }

    /// With those for torsion and shear. A polygon is meshed for them, so they are found only when asked for.
    pub fn constants(&self) -> Result<&Constants, Diagnostic> {
        let [j, ay, az] = self.given;
        let with_given = |computed: Constants| Constants {
            j: j.unwrap_or(computed.j),
            ay: ay.or(computed.ay),
            az: az.or(computed.az),
            ..computed
        };
        self.constants.get_or_init(|| self.shape.constants().map(with_given)).as_ref().ok_or_else(|| {
            let message = format!("`{}` is too slender for its torsion and shear to be analysed", self.name);
            Diagnostic::at(self.name.place, message).hint("give it as `shape: general`")
        })
    }

    /// What is left after a loss. An I-profile keeps its depth and widths, and loses its fillets with any loss at all.
    pub fn damaged(self: &Arc<Self>, losses: &schema::Losses) -> Lowered<Section> {
        let mut unused: Vec<_> =
            [losses.flange, losses.top_flange, losses.bottom_flange, losses.web, losses.width, losses.depth]
                .into_iter()
                .flatten()
                .collect();
        let mut less = |size: f64, loss: Option<Loss>| -> Result<f64, Diagnostic> {
            let Some(loss) = loss else { return Ok(size) };
            unused.retain(|other| other.place != loss.place);
            Some(loss.leaves(size))
                .filter(|left| *left > 1e-3 * size)
                .ok_or_else(|| Diagnostic::at(loss.place, format!("this loss leaves nothing of `{}`", self.name)))
        };
        let shape = match self.shape {
            Shape::Profile(whole) => {
                let mut flange = |flange: Flange, loss| {
                    less(flange.t, losses.flange).and_then(|t| less(t, loss)).map(|t| Flange { t, ..flange })
                };
                let top = flange(whole.top, losses.top_flange)?;
                let bottom = flange(whole.bottom, losses.bottom_flange)?;
                let left = Profile { top, bottom, tw: less(whole.tw, losses.web)?, ..whole };
                Shape::Profile(if left == whole { whole } else { Profile { r: 0.0, ..left } })
            }
            Shape::Rectangle { b, h } => Shape::Rectangle { b: less(b, losses.width)?, h: less(h, losses.depth)? },
            Shape::Circle { diameter } => Shape::Circle { diameter: less(diameter, losses.depth)? },
            _ => self.shape.clone(),
        };
        if let Some(loss) = unused.first() {
            return Err(
                Diagnostic::at(loss.place, format!("the section `{}` has no such part to lose", self.name)).into()
            );
        }
        let mut left = Section { shape, ..(**self).clone() };
        let corroded = damage::damage(&mut left, losses)?;
        if left.shape != self.shape {
            (left.moments, left.given, left.constants) = (left.shape.moments(), [None; 3], OnceLock::new());
        }
        if corroded || left.shape != self.shape {
            left.intact = Some(self.intact.as_ref().unwrap_or(self).clone());
        }
        Ok(left)
    }

    /// The share that is left of a tendon of the structure which passes at a height.
    pub fn tendon_left(&self, z: f64) -> f64 {
        self.tendons_left[usize::from(z > self.moments.zc)]
    }

    /// Without its damage.
    pub fn as_built(&self) -> &Section {
        self.intact.as_deref().unwrap_or(self)
    }
}
