//! The criteria of a steel member.

mod loads;
mod plates;
#[cfg(test)]
mod tests;

pub use plates::web_criteria;

use super::criterion::component::{MY, MZ, N, T, VY, VZ};
use super::criterion::{About, Criterion, Demand};
use super::member::{criterion, design_forces, restraint};
use crate::calc::{Sheet, Text, given, text};
use crate::checks::key::Key;
use crate::codes::en1993_1_1_2005::{Column, CrossSection, Lateral, Member, Stiffeners};
use crate::codes::{Forces, Outcome, Rules};
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::{Kind, Steel, within};
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::schema::steel::{self as schema, EndPost, Method, Resistance};
use crate::project::{Name, OptionalValue};
use crate::section::Shape;
use std::sync::Arc;

/// No web buckles in shear up to this depth over thickness, which is 72 ε / η for S460 (EN 1993-1-5, 5.1(2)).
const STOCKY_WEB: f64 = 42.0;

/// `sections` are those along the member that the check `name` is for.
pub fn criteria(
    name: &Name,
    block: &schema::Check,
    sections: &[&Section],
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    sections.iter().try_for_each(|section| require_steel(name, section))?;
    let plastic = block.resistance != Some(Resistance::Elastic);
    let plastic_shear = block.shear_resistance.or(block.resistance) != Some(Resistance::Elastic);
    let (lateral, column, stiffeners) = (lateral(block)?, column(block)?, stiffeners(block)?);
    let rules = &catalogue.rules;
    let about = |key, title: Text, clause, components, only_with| About {
        only_with,
        ..About::new(key, title, clause, components)
    };
    let has = |wanted: fn(&Shape) -> bool| sections.iter().any(|section| wanted(&section.shape));

    let mut criteria = vec![
        on_member(
            about(Key::Bending, text!("Bending", "Bøyning"), "EN 1993-1-1, 6.2.5", &[MY, VZ, N], &[MY]),
            rules,
            move |member| member.bending(plastic),
        ),
        on_member(
            about(Key::Shear, text!("Shear", "Skjær"), "EN 1993-1-1, 6.2.6", &[VZ, VY], &[VZ, VY]),
            rules,
            move |member| member.shear(plastic_shear),
        ),
    ];
    if has(|shape| matches!(shape, Shape::Profile(_))) {
        let components: &[usize] = if stiffeners.is_some() { &[VZ, MY, N] } else { &[VZ] };
        let about =
            about(Key::ShearBuckling, text!("Shear buckling", "Skjærknekking"), "EN 1993-1-5, 5", components, &[VZ]);
        let is_slender = has(|shape| matches!(shape, Shape::Profile(web) if web.web_depth() > STOCKY_WEB * web.tw));
        let about = About { only_screens: stiffeners.is_none() || !is_slender, ..about };
        criteria.push(on_member(about, rules, move |member| member.shear_buckling(stiffeners)));
    }
    let title = text!("Axial force and bending", "Aksialkraft og bøyning");
    let interaction = about(Key::Interaction, title, "EN 1993-1-1, 6.2.9", &[N, MY, MZ, VZ, VY], &[N, MZ]);
    criteria.push(on_member(interaction, rules, move |member| member.interaction(plastic)));
    if has(|shape| !matches!(shape, Shape::Circle { .. })) {
        let about = |clause| {
            about(Key::LateralBuckling, text!("Lateral-torsional buckling", "Vipping"), clause, &[MY, MZ, N], &[MY])
        };
        criteria.push(match block.lateral_buckling {
            Some(Method::Simplified) => {
                on_member(about("EN 1993-1-1, 6.3.2.4"), rules, move |member| member.flange_buckling(&lateral, plastic))
            }
            _ => on_member(about("EN 1993-1-1, 6.3.2.2"), rules, move |member| {
                member.lateral_buckling(&lateral, plastic)
            }),
        });
    }
    let buckling = about(Key::Buckling, text!("Column buckling", "Knekking"), "EN 1993-1-1, 6.3.3", &[N, MY, MZ], &[N]);
    let buckling = About { of_whole_span: column.lengths.iter().all(Option::is_some), ..buckling };
    criteria.push(on_member(buckling, rules, move |member| member.buckling(&column, &lateral, plastic)));
    if has(|shape| matches!(shape, Shape::Polygon(_))) {
        criteria.push(criterion(
            about(Key::LocalBuckling, text!("Local buckling", "Lokal knekking"), "EN 1993-1-1, 5.5", &[MY], &[]),
            |_, _| {
                Err(text!(
                    "the plates of a polygon are not known, so it has no class",
                    "platene i et polygon er ukjente, så det har ingen tverrsnittsklasse"
                ))
            },
        ));
    }
    criteria
        .push(criterion(about(Key::Torsion, text!("Torsion", "Torsjon"), "EN 1993-1-1, 6.2.7", &[T], &[T]), torsion));
    if has(|shape| matches!(shape, Shape::Profile(_) | Shape::Polygon(_))) {
        criteria.extend(plates::criteria(block, plastic, rules)?);
    }
    Ok(criteria)
}

fn torsion(sheet: &mut Sheet, demand: &Demand) -> Outcome {
    if design_forces(sheet, demand.forces, &[T]).t != 0.0 {
        return Err(text!("torsion of steel members is not covered", "torsjon av stålstaver er ikke dekket"));
    }
    Ok(given!(sheet, "u" = 0.0, "", "utilisation", "utnyttelse"))
}

fn require_steel(check: &Name, section: &Section) -> Result<(), Diagnostic> {
    let material = &section.material.name;
    match section.material.kind {
        Kind::Steel(Steel(Some(_))) => Ok(()),
        Kind::Steel(_) => {
            Err(Diagnostic::at(material.place, format!("the check `{check}` needs the yield strength of `{material}`"))
                .hint("give `grade` or `fy`, or the year of construction if it is 1920 or later"))
        }
        _ => Err(Diagnostic::at(
            check.place,
            format!("`{check}` checks steel, but the section `{}` is of `{material}`", section.name),
        )
        .hint("give that material `type: steel`, or change the type of the check")),
    }
}

/// A criterion on the section at the station, under the components that it names.
fn on_member(
    about: About,
    rules: &Arc<Rules>,
    verify: impl Fn(&mut Member) -> Outcome + Send + Sync + 'static,
) -> Box<dyn Criterion> {
    let (components, rules) = (about.components, rules.clone());
    criterion(about, move |sheet, demand| {
        let forces = design_forces(sheet, demand.forces, components);
        verify(&mut member(sheet, &rules, demand, forces)?)
    })
}

fn member<'a>(sheet: &'a mut Sheet, rules: &'a Rules, demand: &Demand<'a>, forces: Forces) -> Result<Member<'a>, Text> {
    let section = demand.station()?.section;
    let Kind::Steel(Steel(Some(steel))) = section.material.kind else {
        return Err(text!(
            "the section here is not of steel with a known strength",
            "tverrsnittet her er ikke av stål med kjent fasthet"
        ));
    };
    let constants = section.constants().map_err(|error| Text::same(error.message))?;
    let built = &section.as_built().shape;
    Member::new(sheet, rules, steel, CrossSection { shape: &section.shape, constants, built }, forces)
}

fn lateral(block: &schema::Check) -> Result<Lateral, Diagnostic> {
    let load = match (block.c2, block.load_height) {
        (Some(c2), None) => return Err(Diagnostic::at(c2.place, "`C2` has no effect without `load_height`")),
        (None, Some(height)) => {
            return Err(Diagnostic::at(height.place, "`load_height` needs `C2`")
                .hint("it is about 0.45 for an even load on a simple span"));
        }
        (c2, height) => c2.get().zip(height.get()),
    };
    let (method, of_other) = match block.lateral_buckling {
        Some(Method::Simplified) => ("general", block.load_height.map(|height| ("load_height", height.place))),
        _ => ("simplified", block.kc.map(|kc| ("kc", kc.place))),
    };
    if let Some((key, place)) = of_other {
        return Err(Diagnostic::at(place, format!("`{key}` belongs to the {method} method"))
            .hint(format!("write `lateral_buckling: {method}`, or leave it out")));
    }
    Ok(Lateral {
        top: restraint(block.restraint_top),
        bottom: restraint(block.restraint_bottom),
        kc: within(&block.kc, "kc", 0.5, 1.0)?.unwrap_or(1.0),
        c1: within(&block.c1, "C1", 0.5, 4.0)?.unwrap_or(1.0),
        load,
        c3: within(&block.c3, "C3", -4.0, 4.0)?,
    })
}

fn column(block: &schema::Check) -> Result<Column, Diagnostic> {
    let factor = |value, key| within(value, key, 0.4, 1.0).map(|factor| factor.unwrap_or(1.0));
    Ok(Column {
        lengths: [block.buckling_length_y, block.buckling_length_z].map(restraint),
        cm: [factor(&block.cm_y, "Cmy")?, factor(&block.cm_z, "Cmz")?],
        cm_lt: factor(&block.cm_lt, "CmLT")?,
    })
}

fn stiffeners(block: &schema::Check) -> Result<Option<Stiffeners>, Diagnostic> {
    match (block.support_stiffeners.unwrap_or(EndPost::None), block.stiffener_spacing) {
        (EndPost::None, None) => Ok(None),
        (EndPost::None, Some(spacing)) => {
            Err(Diagnostic::at(spacing.place, "`stiffener_spacing` needs stiffeners at the supports too")
                .hint("write `support_stiffeners: non_rigid` or `rigid`"))
        }
        (post, spacing) => Ok(Some(Stiffeners { rigid_end_posts: post == EndPost::Rigid, spacing: spacing.get() })),
    }
}
