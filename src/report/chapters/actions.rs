//! The actions: derived values, load cases, traffic and combinations.

use super::traffic::traffic;
use super::view::View;
use super::{anchor, by_model, calculated, worked};
use crate::calc::{Sheet, Text, amount, given, text};
use crate::codes::LimitState;
use crate::exhibit::{Cell, Column, Drawing, Exhibit, Pen, Table, Topic};
use crate::model::loading::{ListedValue, LoadCase, Source};
use crate::project::schema::combination::Marked;
use crate::project::{Name, Several};
use crate::study::supplement::origins::Sources;
use crate::study::{SolvedModel, Study};

pub fn limit_state(state: Option<LimitState>) -> Text {
    match state {
        Some(LimitState::Ultimate) => text!("ultimate", "brudd"),
        Some(LimitState::Characteristic) => text!("characteristic", "karakteristisk"),
        Some(LimitState::Infrequent) => text!("infrequent", "sjeldent forekommende"),
        Some(LimitState::Frequent) => text!("frequent", "ofte forekommende"),
        Some(LimitState::QuasiPermanent) => text!("quasi-permanent", "tilnærmet permanent"),
        Some(LimitState::Equilibrium) => text!("static equilibrium", "statisk likevekt"),
        Some(LimitState::Accidental) => text!("accidental", "ulykke"),
        None => text!("own", "egen"),
    }
}

/// The weight per metre of each section, unless the sections are many, as where they vary along a girder.
fn weights(solved: &SolvedModel, sheet: &mut Sheet) {
    const MOST: usize = 8;
    let segments = solved.structure.members.iter().flat_map(|(_, member)| &member.segments);
    let sections = segments.filter(|segment| segment.element().is_some()).map(|segment| segment.built());
    let sections: indexmap::IndexMap<_, _> =
        sections.map(|section| ((&section.name.text, section.moments.a.to_bits()), section)).collect();
    for section in sections.values().filter(|_| sections.len() <= MOST) {
        let (mut own, Some(unit_weight)) = (Sheet::traced(), section.material.elastic.unit_weight) else { continue };
        given!(own, "gamma" = unit_weight, "kN/m3", "unit weight", "tyngdetetthet");
        given!(own, "A" = section.moments.a, "m2", "area", "areal");
        let words = text!("self-weight of {}", "egenvekt av {}", section.name.text);
        own.calc(&crate::calc::Definition::of("g = gamma * A", "kN/m", "", words));
        let Some(mut line) = own.line("g").cloned() else { continue };
        // Only the product is printed, so its unit weight leads straight to the material's.
        if let (Some(argument), Some(source)) = (line.arguments.first_mut(), section.material.sheet.line("gamma")) {
            argument.line = source.id;
        }
        sheet.adopt(line);
    }
}

/// A value of a load: as it was given, or rounded if an expression gives it.
fn load_value(study: &Study, value: &ListedValue) -> Text {
    let ends = value.ends.iter().map(|(size, place)| {
        let is_worked_out = study.workings.get(place).is_some_and(|line| {
            line.definition.expr.as_ref().is_some_and(|expr| !matches!(expr, crate::calc::Expr::Name(_)))
        });
        if is_worked_out { Text::rounded(*size, &value.unit) } else { amount(*size, &value.unit) }
    });
    Text::same(value.symbol.as_str()).then("\u{a0}=\u{a0}", &Text::list(ends, " … "))
}

/// The cases of one entry share a topic.
fn cases(study: &Study, solved: &SolvedModel, cases: &[&LoadCase]) -> Topic {
    let (first, model) = (cases[0], &solved.structure.model);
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
            Cell::Text(Text::list(listed.values.iter().map(|value| load_value(study, value)), "; ")),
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
        weights(solved, &mut workings);
    }
    let mut words = vec![text!("Action: {}.", "Lasttype: {}.", first.action.text())];
    words.extend(first.with_traffic.then(|| text!("It acts with traffic.", "Den virker sammen med trafikk.")));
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
    view.skeleton(solved, &mut drawing, Pen::Thick);
    let bare = drawing.items.len();
    view.loads(solved, &first.loads, &mut drawing);
    // Girders side by side would hide each other.
    let is_clear = view == View::PLAN
        || high.y - low.y < 1e-6
        || solved.structure.members.iter().filter(|(_, member)| member.start.is_some()).count() < 2;
    exhibits.extend((drawing.items.len() > bare && is_clear && model.nodes.len() > 1).then(|| drawing.into()));
    exhibits.extend(super::slabs::loaded(solved, first));
    let title = if cases.len() > 1 || first.description.en.is_empty() {
        text!("Load case {}", "Lasttilfelle {}", first.owner)
    } else {
        text!("{}: {}", "{}: {}", first.owner, first.description)
    };
    let is_braking = solved.loading.moving.iter().any(|moving| moving.name.text == first.owner);
    let title = if is_braking { text!("Braking of {}", "Bremselast fra {}", first.owner) } else { title };
    Topic::new(title, exhibits).anchored(anchor(solved, &format!("load_cases.{}", first.owner)))
}

fn combinations(solved: &SolvedModel) -> Vec<Exhibit> {
    let loading = &solved.loading;
    let variants: Vec<_> =
        loading.combinations.iter().flat_map(|c| (0..c.variants.len()).map(move |v| (c, v))).collect();
    // Sources that always have the same factors share a column. A lane load with factors of its own has another.
    type Factors = Vec<[f64; 2]>;
    let mut groups: Vec<(Factors, Vec<&Source>, bool)> = Vec::new();
    for (i, source) in loading.sources.iter().enumerate() {
        if source.weighted.is_some() || !(source.normal || source.action.is_traffic()) {
            continue;
        }
        let all = || variants.iter().map(|(combination, v)| &combination.variants[*v]);
        let mut columns = vec![(Vec::from_iter(all().map(|variant| loading.factors_on(variant, i))), false)];
        if source.marked.is_some() && loading.same_load(i).count() > 1 {
            columns.push((all().map(|variant| [loading.factor_on_lane_load(variant, i), 0.0]).collect(), true));
        }
        for (factors, is_lane_load) in columns {
            let alike = groups.iter_mut().find(|(known, sources, is_known_lane_load)| {
                *known == factors && sources[0].action == source.action && *is_known_lane_load == is_lane_load
            });
            match alike {
                Some((_, sources, _)) => sources.push(source),
                None => groups.push((factors, vec![source], is_lane_load)),
            }
        }
    }
    let mut exhibits = Vec::new();
    for groups in groups.chunks(7).filter(|_| !variants.is_empty()) {
        let head = |sources: &[&Source]| {
            let owners: indexmap::IndexSet<_> =
                sources.iter().map(|source| source.of_stages().unwrap_or_else(|| Text::same(&*source.owner))).collect();
            if owners.len() > 2 || sources[0].action == crate::project::schema::load::Action::Braking {
                sources[0].action.text()
            } else {
                Text::list(owners, ", ")
            }
        };
        let columns = [text!("Combination", "Kombinasjon"), text!("Clause", "Punkt")].into_iter().chain(
            groups.iter().map(|(_, sources, is_lane_load)| {
                if *is_lane_load { head(sources).then(", ", &Marked::LaneLoad.text()) } else { head(sources) }
            }),
        );
        let mut table = Table::new(
            text!("Factors, as adverse / favourable", "Lastfaktorer, som ugunstig / gunstig"),
            columns.map(Column::words),
        );
        for (row, (combination, v)) in variants.iter().enumerate() {
            let factor = |(factors, ..): &(Vec<[f64; 2]>, _, _)| match factors[row] {
                [0.0, 0.0] => Cell::name("–"),
                [adverse, favourable] if adverse == favourable || favourable == 0.0 => Cell::Given(adverse),
                pair => Cell::Text(Text::list(pair.map(|factor| amount(factor, "")), "\u{a0}/\u{a0}")),
            };
            let clause = if combination.clause.is_empty() {
                Cell::Text(limit_state(combination.limit_state))
            } else {
                Cell::Clause(combination.clause.clone())
            };
            table.row([Cell::Text(combination.in_words(*v)), clause].into_iter().chain(groups.iter().map(factor)));
        }
        exhibits.push(table.into());
    }
    let together = |names: &Several<Name>| Vec::from_iter(names.0.iter().map(|name| name.text.as_str())).join(" + ");
    let names = |group: &Vec<Several<Name>>| Text::same(Vec::from_iter(group.iter().map(together)).join(", "));
    let exclusive: Vec<_> = solved.block.exclusive.iter().filter_map(|group| group.0.as_ref()).map(names).collect();
    let mut words = vec![text!(
        "In the generated combinations, a variable action acts only where it is adverse.",
        "I de genererte kombinasjonene virker en variabel last bare der den er ugunstig."
    )];
    words.extend(super::combinations::remarks(loading));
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
    let model = |solved: &SolvedModel| {
        let all: Vec<_> = solved.loading.cases.iter().collect();
        let mut topics: Vec<_> = all.chunk_by(|a, b| a.owner == b.owner).map(|own| cases(study, solved, own)).collect();
        topics.extend(solved.loading.moving.iter().map(|moving| traffic(study, solved, moving)));
        topics.push(
            Topic::new(text!("Combinations", "Lastkombinasjoner"), combinations(solved))
                .anchored(anchor(solved, "combinations")),
        );
        topics
    };
    study
        .actions
        .iter()
        .map(|(name, action)| {
            let mut topic = calculated(study, "actions", &name.text, action, &Sources::default());
            topic.exhibits.splice(..0, worked(study, name.place));
            topic
        })
        .chain(by_model(study, "actions", model))
        .collect()
}
