//! Traffic where it governs: on its influence line, in cross-section, and as the sum of load times ordinate.

use super::shown;
use crate::analysis::State;
use crate::analysis::traffic::{Part as Load, Placement};
use crate::calc::{Number, Text, Unit, amount, text};
use crate::effects::solutions::Site;
use crate::exhibit::{Anchor, Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Restraint, Table};
use crate::model::loading::Moving;
use crate::study::SolvedModel;
use crate::study::results::Component;

/// The most loads that are listed one by one.
const MOST_LISTED: usize = 40;
/// The most patches of a spread load that a sentence tells.
const MOST_TOLD: usize = 12;

/// Where each load of some traffic stands, in words.
pub fn standing(placement: &Placement) -> Text {
    let rounded = |x: f64| amount((x * 1e3).round() / 1e3, "m");
    let load = |load: &Load| match load.stretch {
        [from, to] if from == to => text!("{} at {}", "{} ved {}", amount(load.load, "kN"), rounded(from)),
        [from, to] => {
            text!("{} from {} to {}", "{} fra {} til {}", amount(load.load, "kN/m"), rounded(from), rounded(to))
        }
    };
    let is_centred = placement.parts.iter().all(|load| load.middle().abs() < 1e-9);
    if placement.parts.len() > MOST_TOLD && placement.parts.iter().all(|load| !load.heavy) {
        let weight = placement.parts.iter().map(|load| load.load * (load.stretch[1] - load.stretch[0])).sum::<f64>();
        return text!(
            "{} in all, spread where it is adverse",
            "{} i alt, fordelt der det er ugunstig",
            amount(weight, "kN")
        );
    }
    let listed = &placement.parts[..placement.parts.len().min(MOST_LISTED)];
    // Lanes that are loaded alike are told once.
    let mut lanes = indexmap::IndexMap::<Text, Vec<Text>>::new();
    for lane in listed.chunk_by(|a, b| (a.middle() - b.middle()).abs() < 1e-9) {
        lanes.entry(Text::list(lane.iter().map(load), "; ")).or_default().push(rounded(lane[0].middle()));
    }
    let lines = lanes.into_iter().map(|(loads, places)| match is_centred {
        true => loads,
        false => text!("{} (at y = {})", "{} (ved y = {})", loads, Text::list(places.clone(), "; ")),
    });
    let more = placement.parts.len() - listed.len();
    Text::list(lines.chain((more > 0).then(|| text!("{} more", "{} til", more))), "; ")
}

/// The lanes and the wheels across the deck.
fn lanes(solved: &SolvedModel, moving: &Moving, placement: &Placement, caption: Text) -> Option<Drawing> {
    let [left, right] = moving.vehicles[0].1.carriageway.filter(|_| !placement.lanes.is_empty())?;
    let caption = text!("{}, with y to the right", "{}, med y mot høyre", caption);
    let (mut drawing, unit) = (Drawing::new(caption, 120.0), (right - left) / 30.0);
    let members = moving.roadway.on.iter().filter_map(|name| solved.structure.members.named(&name.text));
    for member in members {
        let section = member.segment(member.length() / 2.0, false).built();
        let Some(outline) = section.shape.polygon() else { continue };
        let shift = [
            member.start.filter(|_| moving.roadway.girders.is_some()).map_or(0.0, |start| start.y) - section.moments.yc,
            -outline.bounds()[1][1],
        ];
        drawing.add(Item::Area(
            outline
                .rings()
                .iter()
                .map(|ring| ring.iter().map(|p| [p[0] + shift[0], p[1] + shift[1]]).collect())
                .collect(),
            Pen::Thin,
            Fill::Light,
        ));
    }
    drawing.add(Item::Line(vec![[left, unit], [left, 0.0], [right, 0.0], [right, unit]], Pen::Thick));
    let mut wheels: Vec<_> = placement.parts.iter().filter(|load| load.heavy).flat_map(|load| &load.strips).collect();
    wheels.dedup();
    wheels.into_iter().for_each(|strip| {
        drawing.add(Item::Arrow { tip: [strip[0].midpoint(strip[1]), 0.0], way: [0.0, -16.0], text: Text::default() })
    });
    let mut edge = left;
    for ([from, to], name) in &placement.lanes {
        let gap = (from - edge > 0.01).then(|| ([edge, *from], amount(from - edge, "")));
        for ([from, to], text) in
            gap.into_iter().chain([([*from, *to], text!("{}, {}", "{}, {}", name, amount(to - from, "m")))])
        {
            drawing.add(Item::Dimension { from: [from, 0.0], to: [to, 0.0], offset: 26.0, text });
        }
        edge = *to;
    }
    drawing.add(Item::Dimension { from: [left, 0.0], to: [right, 0.0], offset: 42.0, text: amount(right - left, "m") });
    Some(drawing)
}

/// The lanes as they stand for the largest reaction at the first support.
pub fn typical_lanes(solved: &SolvedModel, moving: &Moving) -> Option<Drawing> {
    let entry = solved.loading.moving.iter().position(|other| std::ptr::eq(other, moving))?;
    let caption = |name: &str| {
        text!(
            "The lanes of {} as they stand for the largest reaction at {}",
            "Feltene i {} slik de står for største opplagerkraft i {}",
            moving.name.text,
            name
        )
    };
    solved.structure.supports.iter().take(4).find_map(|(name, &support)| {
        let site = solved.effects.site(crate::analysis::Probe::Support(support));
        lanes(solved, moving, &solved.effects.extreme(&site, entry, 0, 2, true).placement, caption(name))
    })
}

pub fn exhibits(
    solved: &SolvedModel,
    site: &Site,
    entry: usize,
    placement: &Placement,
    component: &Component,
) -> Vec<Exhibit> {
    let (moving, surface, weights) =
        (&solved.loading.moving[entry], solved.effects.surface(site, entry), State::ith(component.index, 1.0));
    let effect = |load: &Load| surface.effect(load)[component.index];
    let Some(main) = placement.parts.iter().max_by(|a, b| {
        (a.heavy, effect(a).abs()).partial_cmp(&(b.heavy, effect(b).abs())).unwrap_or(std::cmp::Ordering::Equal)
    }) else {
        return Vec::new();
    };
    let (line, (symbol, unit)) = (surface.trace(&weights, &main.strips), shown(component));
    let [ordinate, area] = ["kN", "kN/m"].map(|per| Unit::of(unit).per(&Unit::of(per)));
    let ([from, to], largest) =
        (moving.roadway.stretch, line.iter().map(|point| point[1].abs()).fold(1e-300, f64::max));
    let (height, flip) =
        (0.085 * (to - from), if matches!(component.key, "My" | "Mz" | "mx" | "my") { -1.0 } else { 1.0 });
    let drawn = |[x, value]: [f64; 2]| [x, flip * height * value / largest];
    let place = moving.vehicles[0]
        .1
        .carriageway
        .map_or(Text::default(), |_| text!(" at y = {}", " ved y = {}", amount(main.middle(), "m")));
    let caption = text!(
        "The influence line of {}{}, with {} where it is worst",
        "Influenslinjen for {}{}, med {} i ugunstigste stilling",
        component.key,
        place,
        moving.name.text
    );
    let mut drawing = Drawing::new(caption, 150.0);
    drawing.add(Item::Area(
        vec![[[from, 0.0]].into_iter().chain(line.iter().copied().map(drawn)).chain([[to, 0.0]]).collect()],
        Pen::Thin,
        Fill::Light,
    ));
    let deck = line.iter().map(|&point| drawn(point)[1]).fold(0.0, f64::max) + 0.45 * height;
    drawing.add(Item::Line(vec![[from, deck], [to, deck]], Pen::Thick));
    moving
        .roadway
        .supports
        .iter()
        .filter(|x| (from - 1e-6..to + 1e-6).contains(x))
        .for_each(|&x| drawing.add(Item::Support([x, deck], Restraint::Pinned)));
    let mut own: Vec<_> = placement
        .parts
        .iter()
        .filter(|load| {
            load.strips == main.strips
                || !load.heavy && (load.strips[0][0]..=load.strips[0][1]).contains(&main.middle())
        })
        .collect();
    own.sort_by_key(|load| (load.stretch[0] == load.stretch[1], !load.heavy));
    for load in own {
        let [a, b] = load.stretch.map(|x| x.clamp(from, to));
        if load.stretch[0] == load.stretch[1] && a == load.stretch[0] {
            let at = drawn([a, effect(load) / load.load]);
            drawing.add(Item::Line(vec![[a, deck], at], Pen::Dashed));
            drawing.add(Item::Arrow { tip: [a, deck], way: [0.0, -22.0], text: amount(load.load, "") });
            drawing.add(Item::Label(
                at,
                if at[1] > 0.0 { Anchor::Right } else { Anchor::Below },
                text!("{}", "{}", Number::significant(effect(load) / load.load / ordinate.scale, 3)),
            ));
        } else if b > a {
            let top = deck + height * if load.heavy { 0.25 } else { 0.1 };
            drawing.add(Item::Area(vec![vec![[a, deck], [b, deck], [b, top], [a, top]]], Pen::Thin, Fill::Accent));
            drawing.add(Item::Label([0.8 * a + 0.2 * b, top], Anchor::Above, amount(load.load, "kN/m")));
        }
    }
    let columns = [
        Column::words(text!("Load", "Last")),
        Column::titled(text!("From", "Fra"), "m"),
        Column::titled(text!("To", "Til"), "m"),
        Column::symbol("y", "m"),
    ];
    let more = [
        Column::words(text!("Size", "Størrelse")),
        Column::words(text!("Ordinate or area", "Ordinat eller areal")),
        Column::symbol(&symbol, unit),
    ];
    let mut table = Table::new(
        text!(
            "{} as the sum of load × ordinate, without factors",
            "{} som sum av last × ordinat, uten lastfaktorer",
            component.key
        ),
        columns.into_iter().chain(more),
    );
    for load in placement.parts.iter().take(MOST_LISTED) {
        let is_axle = load.stretch[0] == load.stretch[1];
        let lane = placement
            .lanes
            .iter()
            .find(|([from, to], _)| load.heavy && (from - 1e-6..to + 1e-6).contains(&load.middle()));
        let name = lane.map_or(text!("spread", "fordelt"), |(_, name)| name.clone());
        let (size, times) = if is_axle { (Unit::of("kN"), ordinate.clone()) } else { (Unit::of("kN/m"), area.clone()) };
        let ends = [
            Cell::Result(load.stretch[0]),
            if is_axle { Cell::Empty } else { Cell::Result(load.stretch[1]) },
            Cell::Result(load.middle()),
        ];
        table.row([Cell::Text(name)].into_iter().chain(ends).chain([
            Cell::Amount(load.load, size),
            Cell::Amount(
                if effect(load).abs() < 1e-11 * effect(main).abs() { 0.0 } else { effect(load) / load.load },
                times,
            ),
            Cell::Result(effect(load)),
        ]));
    }
    let sum = |name: Text, loads: &[Load]| {
        [Cell::Text(name)]
            .into_iter()
            .chain(std::iter::repeat_n(Cell::Empty, 5))
            .chain([Cell::Result(loads.iter().map(effect).sum())])
    };
    if let Some(rest) = placement.parts.get(MOST_LISTED..).filter(|rest| !rest.is_empty()) {
        table.row(sum(text!("{} more", "{} til", rest.len()), rest));
    }
    table.row(sum(text!("Sum", "Sum"), &placement.parts));
    let across = lanes(
        solved,
        moving,
        placement,
        text!("The lanes of {} for this check", "Feltene i {} for denne kontrollen", moving.name.text),
    );
    [drawing.into()]
        .into_iter()
        .chain(across.map(Exhibit::from))
        .chain([Table { total: true, ..table }.into()])
        .collect()
}
