//! Cuts a member or girder into elements.

use super::layout::{Kind, Layout};
use super::member::{Carrier, Member, Segment, height, stretch, within};
use super::{Structure, missing, slab};
use crate::analysis::{Element, Stiffness, axes};
use crate::calc::text;
use crate::diag::{Concern, Diagnostic, Warning};
use crate::model::Context;
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::schema::root;
use crate::project::schema::structure::{Analysis, Axis, Release};
use crate::project::{Either, Name, OptionalValue};
use nalgebra::{Vector3, Vector6};
use rayon::prelude::*;
use std::sync::Arc;

/// The most elements in one member or girder.
const MOST_ELEMENTS: usize = 5000;

/// The distances at which other blocks need a joint: always, and where results are read only at joints.
fn marks(name: &Name, block: &root::Model) -> [Vec<f64>; 2] {
    let is_own = |other: &Name| other.text == name.text;
    let mut always = Vec::new();
    let mut read = Vec::new();
    for (_, damage) in block.damage.iter().filter(|(_, damage)| damage.common.member.0.iter().any(is_own)) {
        always.extend([damage.common.from.get(), damage.common.to.get()].into_iter().flatten());
    }
    for portion in block.stages.iter().filter_map(|stage| stage.0.as_ref()).flat_map(|stage| &stage.activate.0) {
        if let Either::Full(portion) = portion {
            always.extend(
                [portion.from.get(), portion.to.get()].into_iter().flatten().filter(|_| is_own(&portion.member)),
            );
        }
    }
    always.extend(
        block.cantilevers.iter().filter(|(_, arms)| is_own(&arms.girder)).flat_map(|(_, arms)| arms.joints()).flatten(),
    );
    let tendons = block.tendons.iter().filter(|(_, tendon)| is_own(&tendon.kind.member));
    always.extend(tendons.flat_map(|(_, tendon)| tendon.kind.path.iter().map(|point| point.at.value)));
    read.extend(
        block
            .points
            .iter()
            .filter(|(_, point)| point.member.iter().any(is_own))
            .flat_map(|(_, point)| point.at.0.first().map(|at| at.value)),
    );
    for (_, check) in block.checks.iter().filter(|(_, check)| check.common.member.0.iter().any(is_own)) {
        let extent = &check.common;
        read.extend(
            extent
                .at
                .0
                .iter()
                .chain(&extent.from)
                .chain(&extent.to)
                .chain(extent.except.iter().flatten())
                .map(|at| at.value),
        );
    }
    [always, read]
}

/// The distances to the ends of its elements.
fn joints(
    layout: &Layout,
    block: &root::Model,
    structure: &Structure,
    mesh: Option<f64>,
    context: &Context,
) -> Lowered<Vec<f64>> {
    let [always, read] = marks(layout.name, block);
    let length = layout.length();
    let mut joints: Vec<_> = layout.nodes.iter().map(|(x, _)| *x).collect();
    let (hinges, longest) = if let Kind::Girder(girder) = layout.kind {
        (&girder.hinges[..], girder.element_length.get())
    } else {
        (&[][..], None)
    };
    let hinges = hinges.iter().map(|at| within(at, length, layout.name)).collect::<Lowered<Vec<_>>>()?;
    let ends = [layout.point(0.0, context)?, layout.point(length, context)?];
    let ribs: Vec<_> =
        structure.slabs.iter().flat_map(|(_, slab)| slab.shares_along(ends)).map(|share| share * length).collect();
    let read = read.into_iter().filter(|&x| mesh.is_some() || layout.varies(x));
    // A joint closer than this to another would make an element too short for the solver's digits.
    let near = if mesh.is_some() { 2e-3 } else { 1e-4 };
    for x in hinges.into_iter().chain(layout.kinks.iter().copied()).chain(always).chain(ribs).chain(read) {
        if (0.0..length).contains(&x) && joints.iter().all(|known| (known - x).abs() > near) {
            joints.push(x);
        }
    }
    joints.sort_by(f64::total_cmp);
    let has_tendons = block.tendons.iter().any(|(_, tendon)| tendon.kind.member.text == layout.name.text);
    let mut all = vec![0.0];
    for pair in joints.windows(2) {
        let middle = pair[0].midpoint(pair[1]);
        let gap = pair[1] - pair[0];
        let span = layout.spans[layout.span_at(middle) + 1] - layout.spans[layout.span_at(middle)];
        let longest = mesh.unwrap_or(if layout.varies(middle) || has_tendons {
            longest.unwrap_or((span / 16.0).min(5.0))
        } else {
            gap
        });
        let count = (gap / longest - 1e-6).ceil().max(1.0) as usize;
        if count > MOST_ELEMENTS - all.len().min(MOST_ELEMENTS) {
            let message = format!("`{}` passes the limit of {MOST_ELEMENTS} elements", layout.name);
            return Err(Diagnostic::at(layout.name.place, message).hint("allow longer elements").into());
        }
        all.extend((1..count).map(|i| pair[0] + gap * i as f64 / count as f64).chain([pair[1]]));
    }
    Ok(all)
}

fn stiffness(member: &Name, section: &Section, analysis: &Analysis) -> Lowered<Stiffness> {
    let constants = section.constants()?;
    let moments = &section.moments;
    let material = &section.material;
    let purpose = format!("the member `{member}`");
    if let Some((key, _)) = [("A", moments.a), ("Iy", moments.iy), ("Iz", moments.iz), ("J", constants.j)]
        .into_iter()
        .find(|(_, value)| *value <= 0.0)
    {
        return Err(missing(section.name.place, key, &section.name, &purpose));
    }
    let e = material.elastic.e;
    let g = material.elastic.g.ok_or_else(|| missing(material.name.place, "nu", &material.name, &purpose))?;
    let shear = |area: Option<f64>| {
        area.filter(|_| analysis.shear_deformation != Some(false)).map_or(f64::INFINITY, |area| g * area)
    };
    let centre = [constants.shear_centre[0] - moments.yc, constants.shear_centre[1] - moments.zc];
    Ok(Stiffness {
        ea: e * moments.a,
        ga_y: shear(constants.ay),
        ga_z: shear(constants.az),
        gj: g * constants.j,
        ei_y: e * moments.iy,
        ei_z: e * moments.iz,
        ei_yz: e * moments.iyz,
        shear_centre: if analysis.shear_centre == Some(true) { centre } else { [0.0; 2] },
    })
}

/// A segment's three sections with their damage, and the section that gives its stiffness.
fn sections(
    layout: &Layout,
    ends: [f64; 2],
    block: &root::Model,
    context: &Context,
) -> Lowered<([Arc<Section>; 3], Arc<Section>)> {
    let middle = ends[0].midpoint(ends[1]);
    let [start, centre, end] = [ends[0], middle, ends[1]].map(|x| layout.section(x, middle, context));
    let mut sections = [start?, centre?, end?];
    let mut stiff = sections[1].clone();
    for (_, damage) in block
        .damage
        .iter()
        .filter(|(_, damage)| damage.common.member.0.iter().any(|name| name.text == layout.name.text))
    {
        let [from, to] = stretch(damage.common.from.as_ref(), damage.common.to.as_ref(), layout.length(), layout.name)?;
        if (from..to).contains(&middle) {
            for section in sections.iter_mut().chain(damage.common.stiffness.then_some(&mut stiff)) {
                *section = Arc::new(section.damaged(&damage.kind)?);
            }
        }
    }
    stiff.constants()?;
    Ok((sections, stiff))
}

/// A warning for each damage that is to soften a girder of shells.
pub fn unsoftened(block: &root::Model) -> impl Iterator<Item = Warning> {
    let softening = block.damage.iter().filter(|(_, damage)| damage.common.stiffness);
    let members = softening.flat_map(|(_, damage)| &damage.common.member.0);
    members.filter(|member| block.shells.iter().any(|(name, _)| name.text == member.text)).map(|member| Warning { concern: Concern::DamageWithoutEffect,
        place: member.place,
        text: text!(
            "The damage does not lower the stiffness of {}, as it is modelled as shells. Model it as a beam, or give that stretch a thinner section.",
            "Skaden reduserer ikke stivheten til {}, som er modellert med skall. Modeller den som bjelke, eller gi strekningen et tynnere tverrsnitt.",
            member.text
        ),
    })
}

pub fn build(
    layout: &Layout,
    block: &root::Model,
    structure: &mut Structure,
    context: &Context,
    errors: &mut Vec<Diagnostic>,
) -> Lowered<Member> {
    let shell = block.shells.iter().find(|(name, _)| name.text == layout.name.text);
    let joints = joints(layout, block, structure, shell.map(|(_, shell)| shell.mesh.value), context)?;
    let (girder, member_block) = match layout.kind {
        Kind::Girder(girder) => (Some(girder), None),
        Kind::Member(member_block, _) => (None, Some(member_block)),
    };
    let axis = girder.and_then(|girder| girder.axis).unwrap_or(Axis::Centroid);
    let start = girder.map(|girder| girder.start.as_ref().map_or(Vector3::zeros(), super::vector));
    let mut member = Member {
        name: layout.name.clone(),
        spans: layout.spans.clone(),
        segments: Vec::new(),
        start,
        supported: Default::default(),
    };
    if let Some((name, shell)) = shell {
        if girder.is_none_or(|girder| girder.level.is_some() || !girder.hinges.is_empty()) {
            return Err(
                Diagnostic::at(name.place, "only a level girder without hinges can be modelled as shells").into()
            );
        }
        for ends in joints.windows(2).map(|pair| [pair[0], pair[1]]) {
            let carrier = Carrier::Shells { plane: axis, about: shell.about.unwrap_or(Axis::Centroid) };
            member.segments.push(Segment { ends, carrier, sections: sections(layout, ends, block, context)?.0 });
        }
        let slab = slab::of_girder(&member, axis, shell, block, structure);
        let failure = slab.as_ref().err().map(|_| Default::default());
        structure.slabs.add(layout.name, slab, errors);
        return failure.map_or(Ok(member), Err);
    }
    let mut nodes = Vec::new();
    for &x in &joints {
        let named = layout.nodes.iter().find(|(known, _)| *known == x).map(|(_, node)| *node);
        let at = layout.point(x, context)?;
        nodes.push((named.unwrap_or_else(|| structure.add_node(layout.name, false, at)), at));
    }
    let analysis = block.analysis.0.clone().unwrap_or_default();
    let all: Vec<_> = joints.par_windows(2).map(|pair| sections(layout, [pair[0], pair[1]], block, context)).collect();
    for (i, (pair, sections)) in joints.windows(2).zip(all).enumerate() {
        let ends = [pair[0], pair[1]];
        let (sections, stiff) = sections?;
        let points = [0, 1].map(|end| {
            let section = sections[2 * end].as_built();
            let y = if axis == Axis::Centroid { 0.0 } else { section.moments.yc };
            nodes[i + end].1 + Vector3::new(0.0, y, section.moments.zc - height(section, axis))
        });
        let mut releases = [[false; 6]; 2];
        for (end, given) in member_block
            .iter()
            .flat_map(|member_block| [&member_block.releases.start, &member_block.releases.end])
            .enumerate()
        {
            if i == end * (joints.len() - 2) {
                for &release in given.iter() {
                    releases[end][release as usize] = true;
                }
            }
        }
        for hinge in girder.iter().flat_map(|girder| &girder.hinges) {
            releases[1][Release::My as usize] |= (hinge.value - ends[1]).abs() <= 1e-4;
            releases[0][Release::My as usize] |= i == 0 && hinge.value.abs() <= 1e-4;
        }
        let stiffness = stiffness(layout.name, &stiff, &analysis)?;
        let chord = points[1] - points[0];
        structure.model.elements.push(Element {
            nodes: [nodes[i].0, nodes[i + 1].0],
            offsets: [0, 1].map(|end| points[end] - structure.model.nodes[nodes[i + end].0].at),
            axes: axes(chord, member_block.map_or(0.0, |member_block| member_block.roll.or_else_use(0.0))),
            length: chord.norm(),
            compliance: stiffness.compliance(),
            shear_centre: stiffness.shear_centre,
            releases,
            carried: Vector6::repeat(1.0),
            active: true,
        });
        member.segments.push(Segment { ends, carrier: Carrier::Beam(structure.model.elements.len() - 1), sections });
    }
    Ok(member)
}
