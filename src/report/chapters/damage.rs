//! The damage of a model: where it is, what is lost, and what is left.

use crate::calc::{Text, amount, text};
use crate::exhibit::{Cell, Column, Drawing, Exhibit, Table};
use crate::project::schema::section::Losses;
use crate::project::{self, Either, Name};
use crate::study::SolvedModel;
use crate::study::section_figure::section_exhibits;

/// The face that a loss names, or else the layer as the project calls it.
fn face_or_layer(name: &str) -> Text {
    match name {
        "all" => text!("all", "alle"),
        "bottom" => text!("bottom", "underkant"),
        "top" => text!("top", "overkant"),
        "left" => text!("left", "venstre"),
        "right" => text!("right", "høyre"),
        "inner" => text!("inner", "innside"),
        layer => Text::same(layer),
    }
}

fn each<T>(what: Text, given: &Option<Either<T, project::Table<T>>>, size: impl Fn(&T) -> Text) -> Vec<Text> {
    let named =
        |(part, loss): (&Name, &T)| text!("{} ({}) {}", "{} ({}) {}", what, face_or_layer(&part.text), size(loss));
    match given {
        None => Vec::new(),
        Some(Either::Short(all)) => vec![what.then(" ", &size(all))],
        Some(Either::Full(parts)) => parts.iter().map(named).collect(),
    }
}

/// Each loss in words.
fn lost(losses: &Losses) -> Text {
    let Losses { flange, top_flange, bottom_flange, web, width, depth, bars, links, tendons, cover } = losses;
    let plain = [
        (text!("both flanges", "begge flenser"), flange),
        (text!("top flange", "overflens"), top_flange),
        (text!("bottom flange", "underflens"), bottom_flange),
        (text!("web", "steg"), web),
        (text!("width", "bredde"), width),
        (text!("depth", "høyde"), depth),
        (text!("links", "bøyler"), links),
    ];
    let plain = plain.into_iter().filter_map(|(what, loss)| Some(what.then(" ", &loss.as_ref()?.text())));
    let parted = [
        each(text!("bars", "armering"), bars, |loss| loss.text()),
        each(text!("tendons", "spennkabler"), tendons, |share| amount(share.value, "%")),
        each(text!("cover", "overdekning"), cover, |depth| amount(depth.value, "mm")),
    ];
    Text::list(plain.chain(parted.concat()), "; ")
}

pub fn damage(solved: &SolvedModel) -> Vec<Exhibit> {
    let columns = [
        text!("Damage", "Skade"),
        text!("Where", "Hvor"),
        text!("Found", "Funn"),
        text!("Lost", "Tapt"),
        text!("Lowers", "Reduserer"),
    ];
    let (mut table, mut drawings) = (Table::new(text!("Damage", "Skader"), columns.map(Column::words)), Vec::new());
    for (name, damage, losses) in solved.block.damage.iter().map(|(name, damage)| (name, &damage.common, &damage.kind))
    {
        for member in damage.member.0.iter().filter_map(|member_name| solved.structure.members.named(&member_name.text))
        {
            let [from, to] = member.stretch(damage.from.as_ref(), damage.to.as_ref()).unwrap_or_default();
            let section = &member.segment(from.midpoint(to), false).sections[1];
            let lowers = if section.intact.is_none() {
                text!("nothing", "ingenting")
            } else if damage.stiffness && !member.is_shells() {
                text!("resistance, stiffness", "kapasitet, stivhet")
            } else {
                text!("resistance", "kapasitet")
            };
            let place = text!("{}, {} to {}", "{}, {} til {}", member.name.text, amount(from, ""), amount(to, "m"));
            table.row([
                Cell::name(name),
                Cell::Text(place),
                Cell::name(damage.description.clone().unwrap_or_default()),
                Cell::Text(lost(losses)),
                Cell::Text(lowers),
            ]);
            if let Some(Exhibit::Drawing(drawing)) =
                section_exhibits(section).into_iter().next().filter(|_| section.intact.is_some())
            {
                drawings.push(
                    Drawing {
                        caption: text!(
                            "{}: what is left in {} ({})",
                            "{}: det som er igjen i {} ({})",
                            drawing.caption,
                            member.name.text,
                            name.text
                        ),
                        ..drawing
                    }
                    .into(),
                );
            }
        }
    }
    if table.rows.is_empty() {
        Vec::new()
    } else {
        [table.into()].into_iter().chain(crate::report::length::first_figures(drawings, 8)).collect()
    }
}
