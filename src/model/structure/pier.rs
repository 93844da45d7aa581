//! Piers and bearings that are placed by a girder's node. They become ordinary nodes, members, links and supports.

use super::{Structure, layout};
use crate::diag::Diagnostic;
use crate::model::Context;
use crate::model::register::{Failure, Lowered};
use crate::project::schema::root;
use crate::project::schema::structure::{self as schema, Freedom, Joint, Release};
use crate::project::{Name, OptionalValue, Several, Value};
use nalgebra::Vector3;

/// The point on the soffit under a girder's node.
fn soffit(
    node: &Name,
    layouts: &[(&Name, Lowered<layout::Layout>)],
    structure: &Structure,
    context: &Context,
) -> Lowered<Vector3<f64>> {
    let index = structure.node(node)?;
    for layout in layouts.iter().filter_map(|(_, layout)| layout.as_ref().ok()) {
        let (layout::Kind::Girder(girder), Some(&(x, _))) =
            (layout.kind, layout.nodes.iter().find(|(_, node)| *node == index))
        else {
            continue;
        };
        let section = layout.section(x, (x + 1e-3).min(layout.length() - 1e-3), context)?;
        let bottom = section.shape.polygon().map_or(section.moments.zc, |outline| outline.bounds()[0][1]);
        return Ok(structure.model.nodes[index].at
            + Vector3::z() * (bottom - super::height(&section, girder.axis.unwrap_or(schema::Axis::Centroid))));
    }
    Err(Diagnostic::at(node.place, format!("`{node}` is no node of a girder")).into())
}

fn add(name: &Name, pier: &schema::Pier, top: Vector3<f64>, block: &mut root::Model) -> Lowered<()> {
    let mut node = |key: &str, at: Vector3<f64>, fix: &[Freedom]| {
        let node = Name { text: format!("{name}.{key}"), place: name.place };
        block.nodes.0.push((node.clone(), Some([at.x, at.y, at.z].map(|c| Value::new(c, name.place)))));
        let support = schema::Support {
            fix: fix.into(),
            springs: Default::default(),
            uplift: None,
            slab: None,
            line: None,
            at: None,
        };
        if !fix.is_empty() {
            block.supports.0.push((node.clone(), Some(support)));
        }
        node
    };
    let hung =
        match (&pier.section, pier.height, pier.spacing.get(), pier.joint) {
            (Some(section), Some(height), None, joint) => {
                let all = [Freedom::Ux, Freedom::Uy, Freedom::Uz, Freedom::Rx, Freedom::Ry, Freedom::Rz];
                let from = node("foot", top - Vector3::z() * height.value, &all);
                let to = node("top", top, &[]);
                let end = match joint {
                    Joint::Monolithic => Vec::new(),
                    Joint::Fixed => vec![Release::My, Release::T],
                    Joint::Sliding => vec![Release::Vz, Release::My, Release::T],
                };
                let releases = schema::Ends { start: Vec::new(), end };
                block.members.0.push((
                    name.clone(),
                    Some(schema::Member {
                        from,
                        to: to.clone(),
                        section: section.clone(),
                        roll: None,
                        releases,
                        offsets: Default::default(),
                    }),
                ));
                vec![to]
            }
            (None, None, Some(spacing), joint @ (Joint::Fixed | Joint::Sliding)) => {
                let guided = [Freedom::Ux, Freedom::Uy, Freedom::Uz];
                let side = Vector3::y() * spacing / 2.0;
                vec![
                    node("left", top + side, &guided[usize::from(joint == Joint::Sliding)..]),
                    node("right", top - side, &[Freedom::Uz]),
                ]
            }
            _ => return Err(Diagnostic::at(
                name.place,
                "a pier needs `section` and `height`; bearings on the ground need `spacing`, and cannot be monolithic",
            )
            .into()),
        };
    block.links.0.push((name.clone(), Some(schema::Link { from: pier.at.clone(), to: Several(hung) })));
    Ok(())
}

/// Writes the `piers` block out in the blocks that it stands for.
pub fn expand(block: &mut root::Model, context: &Context, errors: &mut Vec<Diagnostic>) {
    let piers = std::mem::take(&mut block.piers);
    if piers.is_empty() {
        return;
    }
    // The girders' own errors are reported when they are laid out in earnest.
    let mut structure = Structure::empty();
    let layouts = layout::all(block, &mut structure, context, &mut Vec::new());
    let tops: Vec<_> = piers
        .0
        .iter()
        .map(|(_, pier)| soffit(&pier.as_ref().ok_or_else(Failure::default)?.at, &layouts, &structure, context))
        .collect();
    drop(layouts);
    for ((name, pier), top) in piers.0.iter().zip(tops) {
        if let Err(failure) = top.and_then(|top| add(name, pier.as_ref().ok_or_else(Failure::default)?, top, block)) {
            errors.extend(failure.cause());
            block.members.0.push((name.clone(), None));
        }
    }
}
