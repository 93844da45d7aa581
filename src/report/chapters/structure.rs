//! The structure: its sections, and what each model is made of.

use super::damage::damage;
use super::{anchor, by_model, pictures, sequence, tendons};
use crate::analysis::FREEDOMS;
use crate::calc::search::greatest;
use crate::calc::{Text, amount, text};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::model::structure::Member;
use crate::report::length;
use crate::study::results::COMPONENTS;
use crate::study::section_figure::section_exhibits;
use crate::study::supplement::library::InUse;
use crate::study::{Assessment, SolvedModel};

fn sections(in_use: &InUse) -> Vec<Exhibit> {
    let all = &in_use.sections;
    let small = all.iter().all(|(_, section)| section.moments.a < 0.2);
    let [length, area, inertia] = if small { ["mm", "mm2", "cm4"] } else { ["m", "m2", "m4"] };
    let symbols = [
        ("A", area),
        ("I_y", inertia),
        ("I_z", inertia),
        ("J", inertia),
        ("A_y", area),
        ("A_z", area),
        ("z_c", length),
    ];
    let words = [text!("Section", "Tverrsnitt"), text!("Material", "Materiale")].map(Column::words);
    let mut table = Table::new(
        text!("Gross constants of the sections", "Tverrsnittskonstanter, brutto"),
        words.into_iter().chain(symbols.map(|(symbol, unit)| Column::symbol(symbol, unit))),
    );
    for (name, section) in all {
        let (constants, moments) = (section.constants().copied().unwrap_or_default(), &section.moments);
        let values =
            [Some(moments.a), Some(moments.iy), Some(moments.iz), Some(constants.j), constants.ay, constants.az]
                .map(|value| value.filter(|value| *value > 0.0));
        let name =
            if section.description.is_empty() { name.to_string() } else { format!("{name}: {}", section.description) };
        let cells = values.into_iter().chain([Some(moments.zc)]).map(|value| {
            value.map_or(Cell::name("–"), |value| Cell::Given(crate::calc::Number::significant(value, 4).value()))
        });
        table.row([Cell::name(name), Cell::name(&section.material.name)].into_iter().chain(cells));
    }
    if all.is_empty() {
        return Vec::new();
    }
    let mut exhibits = vec![table.into()];
    if in_use.spare_sections > 0 {
        exhibits.push(Exhibit::Paragraph(text!(
            "The input's sections that nothing uses are left out ({}).",
            "Tverrsnitt i inndataene som ikke er i bruk, er utelatt ({}).",
            in_use.spare_sections
        )));
    }
    exhibits.extend(all.iter().flat_map(|(_, section)| section_exhibits(section)));
    exhibits
}

fn supports(solved: &SolvedModel) -> Table {
    let columns =
        [text!("Support", "Opplegg"), text!("Held in", "Fastholdt i"), text!("Springs", "Fjærer")].map(Column::words);
    let mut table = Table::new(
        text!("Supports", "Opplegg"),
        columns.into_iter().chain(["X", "Y", "Z"].map(|axis| Column::symbol(axis, "m"))),
    );
    for (name, support) in
        solved.structure.supports.iter().map(|(name, &i)| (name, &solved.structure.model.supports[i]))
    {
        let held = Vec::from_iter((0..6).filter(|&i| support.restraints[0].fixed[i]).map(|i| FREEDOMS[i])).join(", ");
        let springs = (0..6)
            .map(|i| (i, support.restraints.iter().map(|restraint| restraint.springs[i]).sum::<f64>()))
            .filter(|(_, k)| *k > 0.0);
        let springs = Text::list(
            springs
                .map(|(i, k)| text!("{} {}", "{} {}", FREEDOMS[i], amount(k, if i < 3 { "kN/m" } else { "kNm/rad" }))),
            ", ",
        );
        let name = if support.active { Text::same(name) } else { text!("{} (temporary)", "{} (midlertidig)", name) };
        table.row(
            [Cell::Text(name), Cell::name(held), Cell::Text(springs)]
                .into_iter()
                .chain(support.origin.iter().map(|&c| Cell::Given((c * 1e9).round() / 1e9))),
        );
    }
    table
}

/// Where the finished structure passes on none of some force.
fn releases(solved: &SolvedModel) -> Option<Exhibit> {
    let columns = [
        Column::words(text!("Member", "Stav")),
        Column::symbol("x", "m"),
        Column::words(text!("Does not pass on", "Overfører ikke")),
    ];
    let mut table = Table::new(text!("Hinges and sliding joints", "Ledd og glidelagre"), columns);
    for (name, member) in solved.structure.members.iter() {
        for (segment, element) in member.beams() {
            let ends = segment.ends.into_iter().zip(solved.structure.model.elements[element].releases);
            for (x, released) in ends.filter(|(_, released)| released.contains(&true)) {
                let forces = Vec::from_iter((0..6).filter(|&i| released[i]).map(|i| COMPONENTS[i].key));
                table.row([Cell::name(name), Cell::Result(x), Cell::name(forces.join(", "))]);
            }
        }
    }
    (!table.rows.is_empty()).then(|| length::with_alike_rows_joined(table).into())
}

fn members(solved: &SolvedModel) -> Table {
    let columns = [
        text!("Member", "Stav"),
        text!("Spans or length, m", "Spenn eller lengde, m"),
        text!("Sections", "Tverrsnitt"),
        text!("Modelled as", "Modellert som"),
    ];
    let mut table = Table::new(text!("Members", "Staver"), columns.map(Column::words));
    for (name, member) in solved.structure.members.iter().filter(|(_, member)| !member.is_shells()) {
        let sections: indexmap::IndexSet<_> =
            member.segments.iter().map(|segment| segment.built().name.text.as_str()).collect();
        let sections = Text::same(Vec::from_iter(sections).join(", "));
        let sections = if member.segments.iter().all(|segment| segment.is_prismatic()) {
            sections
        } else {
            text!("{}, varying", "{}, varierende", sections)
        };
        let spans = Text::list(member.spans.windows(2).map(|ends| amount(ends[1] - ends[0], "")), " + ");
        table.row([
            Cell::name(name),
            Cell::Text(spans),
            Cell::Text(sections),
            Cell::Text(if member.segments.len() == 1 {
                text!("1 beam", "1 bjelke")
            } else {
                text!("{} beams", "{} bjelker", member.segments.len())
            }),
        ]);
    }
    for (name, slab) in solved.structure.slabs.iter() {
        let ([low, high], shells) = (slab.bounds(), &solved.structure.model.shells[slab.shells()]);
        let [least, most] = [f64::min, f64::max]
            .map(|pick| amount(shells.iter().flat_map(|shell| shell.quad.thickness).reduce(pick).unwrap_or(0.0), "mm"));
        let thickness = if least == most { most } else { text!("{} to {}", "{} til {}", least, most) };
        let size = text!("{} × {}", "{} × {}", amount(high[0] - low[0], ""), amount(high[1] - low[1], ""));
        let (section, mesh) = (
            text!("{}, {}", "{}, {}", slab.material.name.text, thickness),
            text!("{} shells", "{} skall", shells.len()),
        );
        table.row([Cell::name(name), Cell::Text(size), Cell::Text(section), Cell::Text(mesh)]);
    }
    table
}

/// The largest section of each varying member, which the project's own sections need not show.
fn largest(solved: &SolvedModel) -> Vec<Exhibit> {
    let drawn = |(name, member): (&str, &Member)| {
        let varying = member.segments.iter().filter(|segment| !segment.is_prismatic());
        let ends = varying.flat_map(|segment| [0, 1].map(|end| (segment.ends[end], &segment.sections[2 * end])));
        let (x, section) = greatest(ends, |(_, section)| section.moments.iy)?;
        let mut drawing = section_exhibits(section.as_built()).into_iter().next()?;
        *drawing.caption_mut()? = text!(
            "The largest section of {}, at {}, dimensions in mm",
            "Største tverrsnitt i {}, ved {}, mål i mm",
            name,
            amount(x, "m")
        );
        Some(drawing)
    };
    length::first_figures(solved.structure.members.iter().filter_map(drawn).collect(), 4)
}

fn model(solved: &SolvedModel) -> Vec<Topic> {
    let model = &solved.structure.model;
    let mut exhibits = pictures::drawings(solved);
    if !model.nodes.is_empty() {
        let shear = match solved.block.analysis.0.as_ref().and_then(|analysis| analysis.shear_deformation) {
            Some(false) => text!("Beams are rigid in shear.", "Bjelkene er skjærstive."),
            _ => text!("Shear deformation is included.", "Skjærdeformasjon er tatt med."),
        };
        let words = text!(
            "The model is linear elastic and of first order, with {} unknowns. {}",
            "Modellen er lineært elastisk og av første orden, med {} ukjente. {}",
            solved.effects.frame.solver.unknowns(),
            shear
        );
        exhibits.push(Exhibit::Paragraph(words));
        if solved.structure.is_plane {
            exhibits.push(Exhibit::Caution(text!(
                "The model is plane: every movement out of the XZ plane is held all along each member. Loads and tendons beside the axis act as if they stood on it. Torsion, sideways bending and shear, the reactions across the plane, the uneven sharing between bearings side by side, and sideways or twisting vibration are left out, and must be judged by other means. The checks of buckling do not count on this hold.",
                "Modellen er plan: all bevegelse ut av XZ-planet er fastholdt langs hver stav. Laster og spennkabler ved siden av aksen virker som om de sto i den. Torsjon, bøyning og skjær sideveis, opplagerkrefter på tvers av planet, ujevn fordeling mellom lagre ved siden av hverandre samt side- og torsjonssvingninger er utelatt, og må vurderes på annen måte. Kontrollene av knekking og vipping regner ikke med denne fastholdingen."
            )));
        }
        exhibits.extend([length::with_alike_rows_joined(members(solved)).into(), supports(solved).into()]);
        exhibits.extend(releases(solved).into_iter().chain(largest(solved)));
    }
    vec![
        Topic::new(text!("Geometry and supports", "Geometri og opplegg"), exhibits)
            .anchored(anchor(solved, "geometry")),
        Topic::new(text!("Damage", "Skader"), damage(solved)).anchored(anchor(solved, "damage")),
        Topic::new(text!("Tendons", "Spennkabler"), tendons::exhibits(solved)).anchored(anchor(solved, "tendons")),
        Topic::new(text!("Order of construction", "Byggerekkefølge"), sequence::exhibits(solved))
            .anchored(anchor(solved, "sequence")),
    ]
}

pub fn topics(assessment: &Assessment) -> Vec<Topic> {
    let study = assessment.study();
    let sections = Some(
        Topic::new(text!("Cross-sections", "Tverrsnitt"), sections(&InUse::new(assessment)))
            .anchored("sections".into()),
    )
    .filter(|topic| !topic.exhibits.is_empty());
    by_model(study, "structure", model).into_iter().chain(sections).collect()
}
