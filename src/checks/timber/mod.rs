//! The criteria of a timber member and of its bearing.

mod grain;
#[cfg(test)]
mod tests;

pub use grain::is_straight_and_even;

use super::bearing::{count, uplift, vertical_force};
use super::criterion::component::{MY, MZ, N, T, VY, VZ};
use super::criterion::{About, Criterion};
use super::member::screening::where_needed;
use super::member::{criterion, design_forces, restraint};
use crate::calc::{Text, text};
use crate::checks::key::Key;
use crate::codes::Outcome;
use crate::codes::en1995_1_1_2004::{self, Contact, Lateral, Loaded, Member, Properties};
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::{Kind, Material, within};
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::schema::timber as schema;
use crate::project::{Name, OptionalValue};
use crate::section::Shape;

fn timber(material: &Material) -> Result<&Properties, Text> {
    match &material.kind {
        Kind::Timber(timber) => Ok(&timber.properties),
        _ => Err(text!("the material {} is no timber", "materialet {} er ikke tre", material.name.text)),
    }
}

/// `sections` are those along the member that the check `name` is for.
pub fn criteria(
    name: &Name,
    block: &schema::Check,
    sections: &[&Section],
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    if let Some(section) = sections.iter().find(|section| timber(&section.material).is_err()) {
        let message =
            format!("`{name}` checks timber, but the section `{}` is of `{}`", section.name, section.material.name);
        return Err(Diagnostic::at(name.place, message)
            .hint("give that material `type: timber`, or change the type of the check")
            .into());
    }
    let k_mod = within(&block.kmod, "kmod", 0.1, 1.1)?;
    let lateral = Lateral {
        top: restraint(block.restraint_top),
        bottom: restraint(block.restraint_bottom),
        effective_length: block.effective_length.get(),
    };
    let lengths = [block.buckling_length_y, block.buckling_length_z].map(restraint);
    let about = |key, title: Text, clause, components, only_with| About {
        only_with,
        by_duration: k_mod.is_none(),
        ..About::new(key, title, clause, components)
    };
    let check = |about: About, verify: Box<dyn Fn(&mut Member) -> Outcome + Send + Sync>| {
        let (components, rules) = (about.components, catalogue.rules.clone());
        criterion(about, move |sheet, demand| {
            let section = demand.station()?.section;
            let forces = design_forces(sheet, demand.forces, components);
            let loaded = Loaded { rules: &rules, timber: timber(&section.material)?, duration: demand.duration, k_mod };
            verify(&mut Member::new(sheet, loaded, &section.shape, forces)?)
        })
    };

    let mut criteria = vec![
        check(
            about(Key::Bending, text!("Bending", "Bøyning"), "EN 1995-1-1, 6.1.6 and 6.2", &[MY, MZ, N], &[MY, MZ]),
            Box::new(|member| member.bending()),
        ),
        check(
            about(Key::Shear, text!("Shear", "Skjær"), "EN 1995-1-1, 6.1.7", &[VZ, VY], &[VZ, VY]),
            Box::new(|member| member.shear()),
        ),
        check(
            about(Key::Axial, text!("Axial force", "Aksialkraft"), "EN 1995-1-1, 6.1.2 and 6.1.4", &[N], &[N]),
            Box::new(|member| member.axial()),
        ),
        check(
            about(Key::Torsion, text!("Torsion", "Torsjon"), "EN 1995-1-1, 6.1.8", &[T], &[T]),
            Box::new(|member| member.torsion()),
        ),
    ];
    if sections.iter().any(|section| matches!(section.shape, Shape::Rectangle { b, h } if h > b)) {
        let about =
            about(Key::LateralBuckling, text!("Lateral buckling", "Vipping"), "EN 1995-1-1, 6.3.3", &[MY], &[MY]);
        criteria.push(check(about, Box::new(move |member| member.lateral_buckling(&lateral))));
    }
    let about = about(Key::Buckling, text!("Column buckling", "Knekking"), "EN 1995-1-1, 6.3.2", &[N, MY, MZ], &[N]);
    let about = About { of_whole_span: lengths.iter().all(Option::is_some), ..about };
    criteria.push(check(about, Box::new(move |member| member.buckling(lengths, &lateral))));
    let title = text!("Shear with torsion", "Skjær med torsjon");
    let about = where_needed(Key::ShearTorsion, title, "EN 1995-1-1, 6.1.7 and 6.1.8", &[T, VZ, VY]);
    let about = About { only_with: &[T], by_duration: k_mod.is_none(), ..about };
    if sections.iter().all(|section| matches!(section.shape, Shape::Rectangle { .. } | Shape::Circle { .. })) {
        criteria.push(check(about, Box::new(|member| member.shear_with_torsion())));
    }
    criteria.push(grain::cross_grain(catalogue.rules.clone(), k_mod));
    Ok(criteria)
}

/// Compression across the grain at a support, and whether the member lifts off it.
pub fn bearing(_: &Name, block: &schema::Bearing, catalogue: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    let named = block.material.as_ref().map(|name| catalogue.materials.get(name).cloned()).transpose()?;
    if let (Some(name), Some(Err(reason))) = (&block.material, named.as_deref().map(timber)) {
        return Err(Diagnostic::at(name.place, reason.en).into());
    }
    let (k_mod, k_c90) =
        (within(&block.kmod, "kmod", 0.1, 1.1)?, within(&block.kc90, "kc90", 1.0, 1.75)?.unwrap_or(1.0));
    let overhang = within(&block.overhang, "overhang", 0.0, 100.0)?.unwrap_or(0.0);
    let (members, length, width, rules) =
        (count(&block.shared_by, "shared_by")?, block.length.value, block.width.get(), catalogue.rules.clone());
    let title = text!("Compression across the grain", "Trykk på tvers av fibrene");
    let about = About { by_duration: k_mod.is_none(), ..About::new(Key::Bearing, title, "EN 1995-1-1, 6.1.5", &[VZ]) };
    let across_grain = criterion(about, move |sheet, demand| {
        let section = || demand.station().map(|station| station.section);
        let material = named.as_ref().map_or_else(|| section().map(|section| &section.material), Ok)?;
        let width = match width {
            Some(width) => width,
            None => match section()?.shape {
                Shape::Rectangle { b, .. } => b,
                _ => {
                    return Err(text!(
                        "the member is no rectangle, so give the width of the contact",
                        "staven er ikke rektangulær, så oppgi kontaktflatens bredde"
                    ));
                }
            },
        };
        vertical_force(sheet, demand, members);
        let loaded = Loaded { rules: &rules, timber: timber(material)?, duration: demand.duration, k_mod };
        en1995_1_1_2004::bearing(sheet, loaded, Contact { width, length, overhang, k_c90 })
    });
    Ok(vec![across_grain, uplift()])
}
