//! Corrosion and spalling.

use super::{Bar, Section};
use crate::diag::{Diagnostic, Place};
use crate::geometry::inset;
use crate::model::catalogue::material::Kind;
use crate::project::schema::section::Losses;
use crate::project::{Either, Loss, Name, Table};
use crate::section::concrete::Face;
use crate::section::{Polygon, Shape};

const ALL: &str = "all";

/// The losses by the part that they name. The short form names all parts.
fn by_part<T: Copy>(losses: &Option<Either<T, Table<T>>>, place: fn(&T) -> Place) -> Vec<(Name, T)> {
    match losses {
        None => Vec::new(),
        Some(Either::Short(loss)) => vec![(Name { text: ALL.into(), place: place(loss) }, *loss)],
        Some(Either::Full(table)) => table.iter().map(|(name, loss)| (name.clone(), *loss)).collect(),
    }
}

/// The share of a bar's area that is left. A length comes off its diameter.
fn share_left(loss: Loss, diameter: f64) -> f64 {
    let share = (loss.leaves(diameter) / diameter).max(0.0);
    let is_length = loss.leaves(0.0) < 0.0;
    if is_length { share * share } else { share }
}

/// Takes bars, links, tendons and cover from a section, and tells whether any steel was lost.
/// A bar whose centre is left outside the concrete has no bond, and is lost too.
pub fn damage(section: &mut Section, losses: &Losses) -> Result<bool, Diagnostic> {
    let bars = by_part(&losses.bars, |l| l.place);
    let tendons = by_part(&losses.tendons, |l| l.place);
    let cover = by_part(&losses.cover, |l| l.place);
    let named =
        bars.iter().map(|l| l.0.place).chain(tendons.iter().map(|l| l.0.place)).chain(cover.iter().map(|l| l.0.place));
    let first = named.chain(losses.links.map(|loss| loss.place)).next();
    let name = section.name.clone();
    let lacks = |place: Place, part: &str| Diagnostic::at(place, format!("the section `{name}` has no {part} to lose"));
    let (Some(polygon), Kind::Concrete(_)) = (section.shape.polygon(), &section.material.kind) else {
        return first.map_or(Ok(false), |place| Err(lacks(place, "such part")));
    };
    let total = |section: &Section| {
        (
            section.steel.iter().map(|bar| bar.area).sum::<f64>(),
            section.links.as_ref().map(|links| links.area_per_length),
            section.tendons_left,
        )
    };
    let before = total(section);
    let unknown = |part: &Name, steel: &[Bar], tendon: bool, others: &[&str]| {
        let mut known: Vec<_> = steel
            .iter()
            .filter(|bar| bar.is_tendon() == tendon && !bar.name.is_empty())
            .map(|bar| &*bar.name)
            .collect();
        known.dedup();
        Diagnostic::unknown(
            part.place,
            "layer",
            &part.text,
            known.into_iter().chain(others.iter().copied()).chain([ALL]),
        )
    };
    for (part, loss) in &bars {
        let face = Face::named(&part.text);
        let is_layer = section.steel.iter().any(|bar| !bar.is_tendon() && *bar.name == part.text);
        if !is_layer && face.is_none() && part.text != ALL {
            return Err(unknown(part, &section.steel, false, &Face::NAMES));
        }
        let meant = |bar: &Bar| {
            if is_layer {
                *bar.name == part.text
            } else {
                face.is_none() || bar.face.or_else(|| Face::nearest(&polygon, bar.at)) == face
            }
        };
        let mut struck = section.steel.iter_mut().filter(|bar| !bar.is_tendon() && meant(bar)).peekable();
        struck.peek().ok_or_else(|| lacks(part.place, "such bars"))?;
        for bar in struck {
            bar.area *= share_left(*loss, bar.diameter);
        }
    }
    let centroid = section.moments.zc;
    for (part, loss) in &tendons {
        let is_layer = section.steel.iter().any(|bar| bar.is_tendon() && *bar.name == part.text);
        let halves = ["bottom", "top"].map(|half| !is_layer && (part.text == half || part.text == ALL));
        if !is_layer && halves == [false; 2] {
            return Err(unknown(part, &section.steel, true, &["top", "bottom"]));
        }
        let meant =
            |bar: &&mut Bar| bar.is_tendon() && (*bar.name == part.text || halves[usize::from(bar.at[1] > centroid)]);
        for bar in section.steel.iter_mut().filter(meant) {
            bar.area *= 1.0 - loss.value;
        }
        section.tendons_left =
            [0, 1].map(|half| section.tendons_left[half] * if halves[half] { 1.0 - loss.value } else { 1.0 });
    }
    if let Some(loss) = losses.links {
        let links = section.links.as_mut().ok_or_else(|| lacks(loss.place, "links"))?;
        links.area_per_length *= share_left(loss, links.diameter);
    }
    let outer = &Face::NAMES[..4];
    if let Some((part, _)) = cover.iter().find(|(part, _)| part.text != ALL && !outer.contains(&part.text.as_str())) {
        return Err(Diagnostic::unknown(part.place, "face", &part.text, outer.iter().copied().chain([ALL])));
    }
    let mut left = polygon;
    if let Some((part, _)) = cover.iter().find(|(_, loss)| loss.value > 0.0) {
        let depth = |edge| {
            cover
                .iter()
                .filter(|(part, _)| Face::named(&part.text).is_none_or(|face| face == Face::of_edge(edge)))
                .map(|(_, loss)| loss.value)
                .fold(0.0, f64::max)
        };
        let spalled =
            inset(&left.rings()[0], depth).and_then(|ring| Polygon::new(ring, left.rings()[1..].to_vec()).ok());
        left = spalled.ok_or_else(|| {
            Diagnostic::at(part.place, format!("this loss of cover takes a whole wall or edge of `{name}`"))
        })?;
        section.shape = Shape::Polygon(left.clone());
    }
    for bar in section.steel.iter_mut().filter(|bar| !left.contains(bar.at)) {
        bar.area = 0.0;
    }
    Ok(total(section) != before)
}
