//! The same project on other meshes.

use super::Base;
use crate::checks::Depth;
use crate::project::{Name, Node};
use crate::study::Study;
use rayon::prelude::*;

/// A mesh with more shells than this is compared with coarser ones only.
const MOST_REFINED: usize = 2500;

pub struct Remeshed {
    /// What the sides of the elements were multiplied by.
    pub factor: f64,
    pub study: Study,
}

pub fn remeshed(base: Base) -> Vec<Remeshed> {
    let models = || base.study.models.iter().filter(|solved| !solved.structure.model.shells.is_empty());
    let Some(most) = models().map(|solved| solved.structure.model.shells.len()).max() else { return Vec::new() };
    // No model reads the calculations, so they need not be made again.
    let tree = base.tree.only(|key| key != "calculations");
    let base = Base { tree: &tree, ..base };
    let rerun = |factor: f64| {
        let mut settings = Vec::new();
        for (solved, (name, slab)) in
            models().flat_map(|solved| solved.structure.slabs.iter().map(move |slab| (solved, slab)))
        {
            let model = if solved.name.is_empty() { String::new() } else { format!("models.{}.", solved.name) };
            let across = solved
                .block
                .shells
                .iter()
                .find(|(own, _)| own.text == name)
                .and_then(|(_, shell)| shell.across)
                .map(|across| ("across", across.value));
            for (key, size) in [("mesh", slab.size)].into_iter().chain(across) {
                let path = Name {
                    text: format!("{model}{}.{name}.{key}", if slab.is_girder { "shells" } else { "slabs" }),
                    place: slab.name.place,
                };
                settings.push((path, Node::scalar(slab.name.place, (factor * size).to_string())));
            }
        }
        Some(Remeshed {
            factor,
            study: base.rerun(&settings, Depth { only: Some(Vec::new()), ..Depth::default() }, "").ok()?,
        })
    };
    (if most > MOST_REFINED { [4.0, 2.0] } else { [2.0, 0.5] }).into_par_iter().filter_map(rerun).collect()
}
