//! The actions: derived values, load cases, traffic and combinations.

use super::view::View;
use super::{anchor, basis, by_model, calculated, influence, worked};
use crate::analysis::traffic::Train;
use crate::assess::loading::{Case, Moving, Source};
use crate::assess::{Part, Study};
use crate::calc::{Sheet, Text, amount, given, text};
use crate::codes::LimitState;
use crate::exhibit::{Anchor, Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Table, Topic};
use crate::project::schema::traffic::Distribution;
use crate::project::{Name, Several};

pub fn limit_state(state: Option<LimitState>) -> Text {
    match state {
        Some(LimitState::Ultimate) => text!("ultimate", "brudd"),
        Some(LimitState::Characteristic) => text!("characteristic", "karakteristisk"),
        Some(LimitState::Infrequent) => text!("infrequent", "sjeldent forekommende"),
        Some(LimitState::Frequent) => text!("frequent", "ofte forekommende"),
        Some(LimitState::QuasiPermanent) => text!("quasi-permanent", "tilnærmet permanent"),
        None => text!("own", "egen"),
    }
}

/// The weight per metre of each section, unless the sections are many, as where they vary along a girder.
fn weights(part: &Part, sheet: &mut Sheet) {
    const MOST: usize = 8;
    let segments = part.structure.runs.iter().flat_map(|(_, run)| &run.segments);
    let sections = segments.filter(|segment| segment.element().is_some()).map(|segment| segment.built());
    let sections: indexmap::IndexMap<_, _> =
        sections.map(|section| ((&section.name.text, section.constants.moments.a.to_bits()), section)).collect();
    for section in sections.values().filter(|_| sections.len() <= MOST) {
        let (mut own, Some(unit_weight)) = (Sheet::traced(), section.material.elastic.unit_weight) else { continue };
        given!(own, "gamma" = unit_weight, "kN/m3", "unit weight", "tyngdetetthet");
        given!(own, "A" = section.constants.moments.a, "m2", "area", "areal");
        let words = text!("self-weight of {}", "egenvekt av {}", section.name.text);
        own.calc(&crate::calc::Definition::of("g = gamma * A", "kN/m", "", words));
        own.line("g").into_iter().for_each(|line| sheet.adopt(line.clone()));
    }
}

/// The cases of one entry share a topic.
fn cases(study: &Study, part: &Part, cases: &[&Case]) -> Topic {
    let (first, model) = (cases[0], &part.structure.model);
    let columns = [text!("Case", "Tilfelle"), text!("Load", "Last"), text!("On", "På"), text!("Values", "Verdier")];
    let mut table = Table::new(
        text!("The loads of {}", "Lastene i {}", first.owner),
        columns.into_iter().skip(usize::from(cases.len() == 1)).map(Column::words),
    );
    let mut workings = Sheet::traced();
    for (case, listed) in cases.iter().flat_map(|case| case.listing.iter().map(move |listed| (case, listed))) {
        let cells = [
            Cell::name(&case.name),
            Cell::Text(listed.kind.clone()),
            Cell::Text(listed.on.clone()),
            Cell::Text(Text::list(listed.values.iter().cloned(), ", ")),
        ];
        table.row(cells.into_iter().skip(usize::from(cases.len() == 1)));
    }
    for mut line in first.places.iter().filter_map(|place| study.workings.get(place)).cloned() {
        let name = &mut line.definition.symbol.name;
        if name.len() == 2 && name.is_ascii() {
            name.insert(1, '_');
        }
        if workings.lines().all(|known| (&known.definition.expr, known.value) != (&line.definition.expr, line.value)) {
            workings.adopt(line);
        }
    }
    if first.listing.iter().any(|listed| listed.weighs.is_some()) {
        weights(part, &mut workings);
    }
    let mut words = vec![text!("Action: {}.", "Lasttype: {}.", first.action.text())];
    words.extend(first.reversible.then(|| text!("It may act either way.", "Den kan virke begge veier.")));
    words.extend(
        first
            .alternative
            .as_ref()
            .filter(|_| cases.len() > 1)
            .map(|_| text!("One of these acts at a time.", "Ett av disse virker om gangen.")),
    );
    let described: indexmap::IndexSet<_> = cases
        .iter()
        .filter(|_| cases.len() > 1 && first.action.is_traffic())
        .map(|case| case.description.then("", &Text::same(".")))
        .collect();
    let mut exhibits = vec![Exhibit::Paragraph(Text::list(words.into_iter().chain(described), " ")), table.into()];
    exhibits.extend((!workings.rows().is_empty()).then(|| Exhibit::Sheet(Text::default(), workings)));
    let [low, high] = model.bounds();
    let is_sideways = first
        .loads
        .iter()
        .map(|load| model.resultant(load, low))
        .any(|force| force.y.abs() > force.z.abs().max(force.x.abs()));
    let view = if is_sideways && View::main(model).0[0] == 0 { View::PLAN } else { View::main(model) };
    let mut drawing =
        Drawing::new(text!("{} of the load case {}", "{} av lasttilfellet {}", view.name(), first.name.text), 110.0);
    view.skeleton(part, &mut drawing, Pen::Thick);
    let bare = drawing.items.len();
    view.loads(part, &first.loads, &mut drawing);
    // Girders side by side would hide each other.
    let is_clear = view == View::PLAN
        || high.y - low.y < 1e-6
        || part.structure.runs.iter().filter(|(_, run)| run.start.is_some()).count() < 2;
    exhibits.extend((drawing.items.len() > bare && is_clear && model.nodes.len() > 1).then(|| drawing.into()));
    exhibits.extend(super::slabs::loaded(part, first));
    let title = if cases.len() > 1 || first.description.en.is_empty() {
        text!("Load case {}", "Lasttilfelle {}", first.owner)
    } else {
        text!("{}: {}", "{}: {}", first.owner, first.description)
    };
    let is_braking = part.loading.moving.iter().any(|moving| moving.name.text == first.owner);
    let title = if is_braking { text!("Braking of {}", "Bremselast fra {}", first.owner) } else { title };
    Topic::new(title, exhibits).anchored(anchor(part, &format!("load_cases.{}", first.owner)))
}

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

fn traffic(study: &Study, part: &Part, moving: &Moving) -> Topic {
    let ((own, traffic), way) = (&moving.vehicles[0], &moving.way);
    let (on, [from, to]) =
        (Vec::from_iter(way.on.iter().map(|name| name.text.as_str())).join(", "), way.stretch.map(|x| amount(x, "m")));
    let mut words = vec![text!("Action: {}.", "Lasttype: {}.", moving.action.text())];
    words.push(match way.is_across {
        true => text!("The wheels of the heaviest axle are swept across {}, from {} to {}.", "Hjulene i den tyngste akselen føres på tvers av {}, fra {} til {}.", on, from, to),
        false => text!("It may stand anywhere on {} from {} to {}, face either way, or be absent. Spread loads lie only where they are adverse.", "Den kan stå hvor som helst på {} fra {} til {}, i begge retninger, eller være borte. Fordelte laster ligger bare der de er ugunstige.", on, from, to),
    });
    match traffic.carriageway {
        Some([left, right]) => words.push(text!(
            "The carriageway runs from y = {} to {}, and the lanes are placed across it where they are worst.",
            "Kjørebanen går fra y = {} til {}, og feltene plasseres der de er mest ugunstige.",
            amount(left, "m"),
            amount(right, "m")
        )),
        None if !way.is_across && own.block.lanes.len() > 1 => words.push(text!(
            "No carriageway is given, so only one lane is loaded.",
            "Ingen kjørebane er oppgitt, så bare ett felt er belastet."
        )),
        None => {}
    }
    words.extend((traffic.area > 0.0).then(|| {
        text!("The whole carriageway takes {}.", "Hele kjørebanen belastes med {}.", amount(traffic.area, "kN/m2"))
    }));
    words.extend(way.girders.as_ref().map(|(_, distribution)| match distribution {
        Distribution::LeverRule => {
            text!("The girders share the load by the lever rule.", "Bjelkene deler lasten etter vektstangprinsippet.")
        }
        Distribution::Rigid => text!(
            "The girders share the load as under a rigid cross-section (Courbon).",
            "Bjelkene deler lasten som under et stivt tverrsnitt (Courbon)."
        ),
    }));
    words.extend(way.girders.as_ref().map(|(places, _)| {
        let places = Text::list(places.iter().map(|y| amount(*y, "m")), "; ");
        text!(
            "They stand at y = {}, and the ordinates of an influence line include the girder's share.",
            "De ligger ved y = {}, og ordinatene i en influenslinje inkluderer bjelkens andel.",
            places
        )
    }));
    words.extend((moving.share != 1.0).then(|| {
        text!("This model carries {} of the load.", "Denne modellen bærer {} av lasten.", amount(moving.share, "%"))
    }));
    let contact = traffic
        .lanes
        .iter()
        .flat_map(|lane| &lane.trains)
        .map(|(_, train)| train.contact)
        .find(|contact| *contact > 0.0);
    words.extend(
        contact.map(|contact| {
            text!("Each load is spread over {}.", "Hver last er fordelt over {}.", amount(contact, "m"))
        }),
    );
    words.extend(
        (!own.block.source.is_empty())
            .then(|| text!("Source: {} ({}).", "Kilde: {} ({}).", own.block.source, basis::status(own.block.status))),
    );
    let mut exhibits = vec![Exhibit::Paragraph(Text::list(words, " "))];
    exhibits.extend(worked(study, moving.name.place));
    let types: Vec<_> = if way.is_across {
        traffic.lanes[0].trains.iter().map(|(name, train)| (name.clone(), train.clone(), false)).collect()
    } else {
        own.types.clone()
    };
    let is_alike =
        |other: &&Moving| std::sync::Arc::ptr_eq(&other.vehicles[0].0, own) && !other.way.is_across && !way.is_across;
    match part.loading.moving.iter().find(is_alike).filter(|first| !std::ptr::eq(*first, moving)) {
        Some(first) => exhibits.push(Exhibit::Paragraph(text!(
            "The vehicle is drawn under {}.",
            "Kjøretøyet er tegnet under {}.",
            first.name.text
        ))),
        None => exhibits.extend((!types.is_empty()).then(|| vehicle(&own.name.text, &types).into())),
    }
    let columns = [
        Column::words(text!("Lane", "Felt")),
        Column::titled(text!("Width", "Bredde"), "m"),
        Column::titled(text!("Factor on the vehicle", "Faktor på kjøretøyet"), ""),
        Column::titled(text!("Further load", "Tilleggslast"), "kN/m"),
    ];
    let mut lanes = Table::new(text!("The lanes of {}", "Feltene i {}", moving.name.text), columns);
    for (i, (given, lane)) in
        own.block.lanes.iter().zip(&traffic.lanes).enumerate().filter(|_| traffic.carriageway.is_some())
    {
        lanes.row([
            Cell::name(i + 1),
            Cell::Given(lane.width),
            Cell::Given(given.factor.map_or(1.0, |factor| factor.value)),
            Cell::Given(lane.area * lane.width),
        ]);
    }
    for further in own.block.further.iter().filter(|_| traffic.carriageway.is_some()) {
        lanes.row([
            Cell::Text(text!("further", "øvrige")),
            Cell::Given(further.width.value),
            Cell::Given(0.0),
            Cell::Given(further.udl.value),
        ]);
    }
    exhibits.push(lanes.into());
    exhibits.extend(influence::typical_lanes(part, moving).map(Exhibit::from));
    let columns =
        [Column::words(text!("Class", "Klasse")), Column::words(text!("Load types, in kN", "Lasttyper, i kN"))];
    let mut classes = Table::new(text!("The use classes that were tried", "Bruksklassene som er prøvd"), columns);
    for (class, _) in moving.classes.iter().map(|&k| &moving.vehicles[k]) {
        let loads = |train: &Train| {
            Text::list(
                train
                    .block
                    .iter()
                    .flat_map(|b| [b.weight, b.free_axle])
                    .chain(train.axles.iter().map(|axle| axle[1]))
                    .map(|load| amount(load, "")),
                " + ",
            )
        };
        classes.row([
            Cell::name(&class.name),
            Cell::Text(Text::list(class.types.iter().map(|(name, train, _)| name.then(" ", &loads(train))), "; ")),
        ]);
    }
    exhibits.push(classes.into());
    let title = if moving.description.is_empty() {
        text!("Traffic {}", "Trafikk {}", moving.name.text)
    } else {
        Text::same(format!("{}: {}", moving.name, moving.description))
    };
    Topic::new(title, exhibits).anchored(anchor(part, &format!("traffic.{}", moving.name)))
}

fn combinations(part: &Part) -> Vec<Exhibit> {
    let loading = &part.loading;
    let variants: Vec<_> =
        loading.combinations.iter().flat_map(|c| (0..c.variants.len()).map(move |v| (c, v))).collect();
    // Sources that always have the same factors share a column.
    let mut groups: Vec<(Vec<[f64; 2]>, Vec<&Source>)> = Vec::new();
    for (i, source) in
        loading.sources.iter().enumerate().filter(|(_, source)| source.normal || source.action.is_traffic())
    {
        let factors: Vec<_> = variants.iter().map(|(combination, v)| combination.variants[*v].factors[i]).collect();
        match groups.iter_mut().find(|(known, sources)| *known == factors && sources[0].action == source.action) {
            Some((_, sources)) => sources.push(source),
            None => groups.push((factors, vec![source])),
        }
    }
    let mut exhibits = Vec::new();
    for groups in groups.chunks(7).filter(|_| !variants.is_empty()) {
        let head = |sources: &[&Source]| {
            let owners: indexmap::IndexSet<_> =
                sources.iter().map(|source| source.owner.trim_start_matches("stages.")).collect();
            if owners.len() > 2 || sources[0].action == crate::project::schema::load::Action::Braking {
                sources[0].action.text()
            } else {
                Text::same(Vec::from_iter(owners).join(", "))
            }
        };
        let columns = [text!("Combination", "Kombinasjon"), text!("Clause", "Punkt")]
            .into_iter()
            .chain(groups.iter().map(|(_, sources)| head(sources)));
        let mut table = Table::new(
            text!("Factors, as adverse / favourable", "Lastfaktorer, som ugunstig / gunstig"),
            columns.map(Column::words),
        );
        for (row, (combination, v)) in variants.iter().enumerate() {
            let factor = |(factors, _): &(Vec<[f64; 2]>, _)| match factors[row] {
                [0.0, 0.0] => Cell::name("–"),
                [adverse, favourable] if adverse == favourable || favourable == 0.0 => Cell::Given(adverse),
                pair => Cell::Text(Text::list(pair.map(|factor| amount(factor, "")), "\u{a0}/\u{a0}")),
            };
            let clause = if combination.clause.is_empty() {
                Cell::Text(limit_state(combination.limit_state))
            } else {
                Cell::Clause(combination.clause.clone())
            };
            table.row([Cell::Text(combination.title(*v)), clause].into_iter().chain(groups.iter().map(factor)));
        }
        exhibits.push(table.into());
    }
    let together = |names: &Several<Name>| Vec::from_iter(names.0.iter().map(|name| name.text.as_str())).join(" + ");
    let names = |group: &Vec<Several<Name>>| Text::same(Vec::from_iter(group.iter().map(together)).join(", "));
    let exclusive: Vec<_> = part.block.exclusive.iter().filter_map(|group| group.0.as_ref()).map(names).collect();
    let mut words = vec![text!(
        "In the generated combinations, a variable action acts only where it is adverse.",
        "I de genererte kombinasjonene virker en variabel last bare der den er ugunstig."
    )];
    words.extend((!exclusive.is_empty()).then(|| {
        text!(
            "Only one of each of these lists acts at a time: {}.",
            "Bare én fra hver av disse listene virker om gangen: {}.",
            Text::list(exclusive.clone(), "; ")
        )
    }));
    let mut workings = Sheet::traced();
    for line in loading.combinations.iter().flat_map(|combination| &combination.workings) {
        if workings.lines().all(|known| known.definition.expr != line.definition.expr) {
            workings.adopt(line.clone());
        }
    }
    exhibits.extend((!exhibits.is_empty()).then(|| Exhibit::Paragraph(Text::list(words, " "))));
    exhibits.extend(
        (!workings.rows().is_empty())
            .then(|| Exhibit::Sheet(text!("Factors that are products", "Faktorer som er produkter"), workings)),
    );
    exhibits
}

pub fn topics(study: &Study) -> Vec<Topic> {
    let model = |part: &Part| {
        let all: Vec<_> = part.loading.cases.iter().collect();
        let mut topics: Vec<_> = all.chunk_by(|a, b| a.owner == b.owner).map(|own| cases(study, part, own)).collect();
        topics.extend(part.loading.moving.iter().map(|moving| traffic(study, part, moving)));
        topics.push(
            Topic::new(text!("Combinations", "Lastkombinasjoner"), combinations(part))
                .anchored(anchor(part, "combinations")),
        );
        topics
    };
    study
        .actions
        .iter()
        .map(|(name, action)| {
            let mut topic = calculated("actions", &name.text, action);
            topic.exhibits.splice(..0, worked(study, name.place));
            topic
        })
        .chain(by_model(study, "actions", model))
        .collect()
}
