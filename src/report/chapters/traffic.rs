//! A traffic entry: where it drives, its vehicles and its lanes.

use super::{anchor, influence, pictures, worked};
use crate::analysis::traffic::Train;
use crate::calc::{Text, amount, text};
use crate::exhibit::{Anchor, Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Table, Topic};
use crate::model::loading::Moving;
use crate::project::schema::traffic::Distribution;
use crate::study::{SolvedModel, Study};

/// The load types side by side in rows, to one scale.
fn vehicle(name: &str, types: &[(Text, Train, bool)]) -> Drawing {
    let longest = types.iter().map(|(_, train, _)| train.extent()[1] - train.extent()[0]).fold(4.0, f64::max);
    let mut drawing = Drawing::new(
        text!("The loads of {}, in kN and m", "Lastene i {}, i kN og m", name),
        58.0 * types.len().div_ceil(2) as f64,
    );
    let unit = longest / if types.len() > 1 { 10.0 } else { 5.0 };
    for (i, (name, train, any_order)) in types.iter().enumerate() {
        let (left, ground) = ((i % 2) as f64 * 1.75 * longest, -((i / 2) as f64) * 4.2 * unit);
        let ([_, back], margin) = (train.extent(), 0.22 * longest);
        let mut block = |from: f64, to: f64, height: f64, text: Text| {
            drawing.add(Item::Area(
                vec![vec![
                    [left + from, ground],
                    [left + to, ground],
                    [left + to, ground + height],
                    [left + from, ground + height],
                ]],
                Pen::Thin,
                Fill::Accent,
            ));
            drawing.add(Item::Label([left + 0.75 * from + 0.25 * to, ground + height], Anchor::Above, text));
        };
        match train.gap.filter(|_| train.udl > 0.0) {
            Some(gap) => [[-margin - gap, -gap], [back + gap, back + gap + margin]]
                .into_iter()
                .for_each(|[from, to]| block(from, to, 0.2 * unit, amount(train.udl, "kN/m"))),
            None if train.udl > 0.0 => block(-margin, back + margin, 0.15 * unit, amount(train.udl, "kN/m")),
            None => {}
        }
        train.block.iter().for_each(|own| block(0.0, own.length, 0.45 * unit, amount(own.weight, "")));
        let free = train.block.filter(|block| block.free_axle > 0.0).map(|block| [0.7 * block.length, block.free_axle]);
        for [at, load] in train.axles.iter().copied().chain(free) {
            drawing.add(Item::Arrow { tip: [left + at, ground], way: [0.0, -18.0], text: amount(load, "") });
        }
        drawing.add(Item::Line(vec![[left - margin, ground], [left + back + margin, ground]], Pen::Thin));
        for [from, to] in train
            .axles
            .windows(2)
            .map(|pair| [pair[0][0], pair[1][0]])
            .chain(train.block.map(|block| [0.0, block.length]))
        {
            drawing.add(Item::Dimension {
                from: [left + from, ground],
                to: [left + to, ground],
                offset: -13.0,
                text: amount(to - from, ""),
            });
        }
        if types.len() == 1 && !any_order {
            continue;
        }
        drawing.add(Item::Label(
            [left + back + margin, ground - 0.7 * unit],
            Anchor::Right,
            if *any_order { text!("{}, in any order", "{}, i vilkårlig rekkefølge", name) } else { name.clone() },
        ));
    }
    drawing
}

/// Where the traffic may stand, and what drives beside it.
fn whereabouts(moving: &Moving) -> Vec<Text> {
    let (own, traffic) = &moving.vehicles[0];
    let roadway = &moving.roadway;
    let on = Vec::from_iter(roadway.on.iter().map(|name| name.text.as_str())).join(", ");
    let [from, to] = roadway.stretch.map(|x| amount(x, "m"));
    let mut words = Vec::new();
    words.push(match roadway.is_across {
        true => text!("The wheels of the heaviest axle are swept across {}, from {} to {}. Other axles and spread loads are not included.", "Hjulene i den tyngste akselen føres på tvers av {}, fra {} til {}. Andre aksler og fordelte laster er ikke tatt med.", on, from, to),
        false => text!("It may stand anywhere on {} from {} to {}, face either way, or be absent. Spread loads lie only where they are adverse.", "Den kan stå hvor som helst på {} fra {} til {}, i begge retninger, eller være borte. Fordelte laster ligger bare der de er ugunstige.", on, from, to),
    });
    match &moving.beside {
        Some(ordinary) => words.push(text!(
            "The traffic {} fills the other lanes, and is a part of the values of this entry.",
            "Trafikken {} fyller de andre feltene, og inngår i verdiene for denne lasten.",
            ordinary.text
        )),
        None if moving.action.has_traffic_beside() => {
            words.push(text!("No other vehicles drive beside it.", "Ingen andre kjøretøy kjører ved siden av den."))
        }
        None => {}
    }
    match traffic.carriageway {
        Some([left, right]) => words.push(text!(
            "The carriageway runs from y = {} to {}, and the lanes are placed across it where they are worst.",
            "Kjørebanen går fra y = {} til {}, og feltene plasseres der de er mest ugunstige.",
            amount(left, "m"),
            amount(right, "m")
        )),
        None if traffic.across.is_none() && own.block.lanes.len() > 1 => words.push(text!(
            "No carriageway is given, so only one lane is loaded.",
            "Ingen kjørebane er oppgitt, så bare ett felt er belastet."
        )),
        None => {}
    }
    if let Some([left, right]) = traffic.across {
        words.push(text!(
            "The carriageway runs from {} to {} along the member. Its lanes are placed where they are worst, each with one axle in its middle.",
            "Kjørebanen går fra {} til {} langs staven. Feltene plasseres der de er mest ugunstige, hvert med én aksel i midten.",
            amount(left, "m"),
            amount(right, "m")
        ));
    }
    if traffic.area > 0.0 {
        words.push(text!(
            "The whole carriageway takes {}.",
            "Hele kjørebanen belastes med {}.",
            amount(traffic.area, "kN/m2")
        ));
    }
    words
}

/// How the load reaches the members that carry it.
fn distribution(moving: &Moving) -> Vec<Text> {
    let mut words = Vec::new();
    if let Some((places, distribution)) = &moving.roadway.girders {
        words.push(match distribution {
            Distribution::LeverRule => {
                text!(
                    "The girders share the load by the lever rule.",
                    "Bjelkene deler lasten etter vektstangprinsippet."
                )
            }
            Distribution::Rigid => text!(
                "The girders share the load as under a rigid cross-section (Courbon).",
                "Bjelkene deler lasten som under et stivt tverrsnitt (Courbon)."
            ),
        });
        let places = Text::list(places.iter().map(|y| amount(*y, "m")), "; ");
        words.push(text!(
            "They stand at y = {}, and the ordinates of an influence line include the girder's share.",
            "De ligger ved y = {}, og ordinatene i en influenslinje inkluderer bjelkens andel.",
            places
        ));
    }
    if moving.share != 1.0 {
        words.push(text!(
            "This model carries {} of the load.",
            "Denne modellen bærer {} av lasten.",
            amount(moving.share, "%")
        ));
    }
    let (_, traffic) = &moving.vehicles[0];
    if let Some((_, train)) = traffic.lanes.iter().flat_map(|lane| &lane.trains).find(|(_, train)| train.contact > 0.0)
    {
        words.push(text!("Each load is spread over {}.", "Hver last er fordelt over {}.", amount(train.contact, "m")));
    }
    words
}

/// The vehicle's drawing, or the name of an earlier entry that has it.
fn vehicle_once(solved: &SolvedModel, moving: &Moving) -> Option<Exhibit> {
    let (own, traffic) = &moving.vehicles[0];
    let is_across = moving.roadway.is_across;
    let is_alike = |other: &&Moving| {
        let name = &other.vehicles[0].0.name;
        name.text == own.name.text && name.place == own.name.place && !other.roadway.is_across && !is_across
    };
    if let Some(first) = solved.loading.moving.iter().find(is_alike)
        && !std::ptr::eq(first, moving)
    {
        let words = text!("The vehicle is drawn under {}.", "Kjøretøyet er tegnet under {}.", first.name.text);
        return Some(Exhibit::Paragraph(words));
    }
    let types: Vec<_> = if is_across {
        traffic.lanes[0].trains.iter().map(|(name, train)| (name.clone(), train.clone(), false)).collect()
    } else {
        own.types.clone()
    };
    (!types.is_empty()).then(|| vehicle(&own.name.text, &types).into())
}

/// The table has no rows where the traffic keeps to one line.
fn lanes(moving: &Moving) -> Table {
    let (own, traffic) = &moving.vehicles[0];
    let columns = [
        Column::words(text!("Lane", "Felt")),
        Column::titled(text!("Width", "Bredde"), "m"),
        Column::titled(text!("Factor on the vehicle", "Faktor på kjøretøyet"), ""),
        Column::titled(text!("Further load", "Tilleggslast"), "kN/m"),
    ];
    let mut table = Table::new(text!("The lanes of {}", "Feltene i {}", moving.name.text), columns);
    if traffic.carriageway.is_some() || traffic.across.is_some() {
        for (i, (given, lane)) in own.block.lanes.iter().zip(&traffic.lanes).enumerate() {
            table.row([
                Cell::name(i + 1),
                Cell::Given(lane.width),
                Cell::Given(given.factor.map_or(1.0, |factor| factor.value)),
                Cell::Given(lane.area * lane.width),
            ]);
        }
    }
    if let Some(further) = &own.block.further
        && traffic.carriageway.is_some()
    {
        table.row([
            Cell::Text(text!("further", "øvrige")),
            Cell::Given(further.width.value),
            Cell::Given(0.0),
            Cell::Given(further.udl.value),
        ]);
    }
    table
}

/// The weights of a load type, as a sum.
fn weights(train: &Train) -> Text {
    let mut loads = Vec::new();
    if let Some(block) = &train.block {
        loads.extend([block.weight, block.free_axle]);
    }
    loads.extend(train.axles.iter().map(|[_, load]| *load));
    Text::list(loads.into_iter().map(|load| amount(load, "")), " + ")
}

fn classes(moving: &Moving) -> Table {
    let columns =
        [Column::words(text!("Class", "Klasse")), Column::words(text!("Load types, in kN", "Lasttyper, i kN"))];
    let mut table = Table::new(text!("The use classes that were tried", "Bruksklassene som er prøvd"), columns);
    for (class, _) in moving.classes.iter().map(|&k| &moving.vehicles[k]) {
        let types = class.types.iter().map(|(name, train, _)| name.then(" ", &weights(train)));
        table.row([Cell::name(&class.name), Cell::Text(Text::list(types, "; "))]);
    }
    table
}

pub fn traffic(study: &Study, solved: &SolvedModel, moving: &Moving) -> Topic {
    let mut words = vec![text!("Action: {}.", "Lasttype: {}.", moving.action.text())];
    words.extend(whereabouts(moving));
    words.extend(distribution(moving));
    let block = &moving.vehicles[0].0.block;
    if !block.source.is_empty() {
        words.push(text!(
            "Source: {} ({}).",
            "Kilde: {} ({}).",
            Text::cited(&block.source),
            block.status.word(&block.confirmed_in)
        ));
    }
    let mut exhibits = vec![Exhibit::Paragraph(Text::list(words, " "))];
    exhibits.extend(worked(study, moving.name.place));
    exhibits.extend(vehicle_once(solved, moving));
    exhibits.push(lanes(moving).into());
    exhibits.extend(pictures::typical_lanes(solved, moving).map(Exhibit::from));
    exhibits.extend(influence::sharing::typical(solved, moving));
    exhibits.push(classes(moving).into());
    let title = if moving.description.is_empty() {
        text!("Traffic {}", "Trafikk {}", moving.name.text)
    } else {
        Text::same(format!("{}: {}", moving.name, moving.description))
    };
    Topic::new(title, exhibits).anchored(anchor(solved, &format!("traffic.{}", moving.name)))
}
