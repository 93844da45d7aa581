//! Traffic where it governs: on its influence line, in cross-section, and as the sum of load times ordinate.

pub mod sharing;

use super::pictures;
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

/// Traffic where it is worst, with what each of its loads gives of one component.
struct Worst<'a> {
    moving: &'a Moving,
    placement: &'a Placement,
    component: &'a Component,
    /// The effect of one load.
    effect: &'a dyn Fn(&Load) -> f64,
    /// The heavy load that gives most, under which the influence line is drawn.
    main: &'a Load,
}

impl Worst<'_> {
    /// The unit of the component per unit of a load.
    fn unit_per(&self, load: &str) -> Unit {
        Unit::of(shown(self.component).1).per(&Unit::of(load))
    }

    fn caption(&self) -> Text {
        let place = match self.moving.vehicles[0].1.carriageway {
            Some(_) => text!(" at y = {}", " ved y = {}", amount(self.main.middle(), "m")),
            None => Text::default(),
        };
        text!(
            "The influence line of {}{}, with {} where it is worst",
            "Influenslinjen for {}{}, med {} i ugunstigste stilling",
            self.component.key,
            place,
            self.moving.name.text
        )
    }

    /// The loads that stand on the same line as the main one, in the order in which they are drawn.
    fn on_the_line(&self) -> Vec<&Load> {
        let is_on_it = |load: &&Load| {
            load.strips == self.main.strips
                || !load.heavy && (load.strips[0][0]..=load.strips[0][1]).contains(&self.main.middle())
        };
        let mut loads: Vec<_> = self.placement.parts.iter().filter(is_on_it).collect();
        loads.sort_by_key(|load| (is_axle(load), !load.heavy));
        loads
    }

    /// The influence line under the deck, with the loads on it. Moments are drawn on the tension side.
    fn drawing(&self, line: &[[f64; 2]]) -> Drawing {
        let [from, to] = self.moving.roadway.stretch;
        let largest = line.iter().map(|point| point[1].abs()).fold(1e-300, f64::max);
        let height = 0.085 * (to - from);
        let flip = if matches!(self.component.key, "My" | "Mz" | "mx" | "my") { -1.0 } else { 1.0 };
        let drawn = |[x, value]: [f64; 2]| [x, flip * height * value / largest];

        let mut drawing = Drawing::new(self.caption(), 150.0);
        let mut outline = vec![[from, 0.0]];
        outline.extend(line.iter().copied().map(drawn));
        outline.push([to, 0.0]);
        drawing.add(Item::Area(vec![outline], Pen::Thin, Fill::Light));
        let deck = line.iter().map(|&point| drawn(point)[1]).fold(0.0, f64::max) + 0.45 * height;
        drawing.add(Item::Line(vec![[from, deck], [to, deck]], Pen::Thick));
        for &x in self.moving.roadway.supports.iter().filter(|x| (from - 1e-6..to + 1e-6).contains(x)) {
            drawing.add(Item::Support([x, deck], Restraint::Pinned));
        }
        for load in self.on_the_line() {
            let [a, b] = load.stretch.map(|x| x.clamp(from, to));
            if is_axle(load) && a == load.stretch[0] {
                let ordinate = (self.effect)(load) / load.load;
                let at = drawn([a, ordinate]);
                drawing.add(Item::Line(vec![[a, deck], at], Pen::Dashed));
                drawing.add(Item::Arrow { tip: [a, deck], way: [0.0, -22.0], text: amount(load.load, "") });
                drawing.add(Item::Label(
                    at,
                    if at[1] > 0.0 { Anchor::Right } else { Anchor::Below },
                    text!("{}", "{}", Number::significant(ordinate / self.unit_per("kN").scale, 3)),
                ));
            } else if b > a {
                let top = deck + height * if load.heavy { 0.25 } else { 0.1 };
                drawing.add(Item::Area(vec![vec![[a, deck], [b, deck], [b, top], [a, top]]], Pen::Thin, Fill::Accent));
                drawing.add(Item::Label([0.8 * a + 0.2 * b, top], Anchor::Above, amount(load.load, "kN/m")));
            }
        }
        drawing
    }

    fn row(&self, load: &Load) -> [Cell; 7] {
        let unit = if is_axle(load) { "kN" } else { "kN/m" };
        let effect = (self.effect)(load);
        let is_round_off = effect.abs() < 1e-11 * (self.effect)(self.main).abs();
        [
            Cell::Text(lane_of(self.placement, load)),
            Cell::Result(load.stretch[0]),
            if is_axle(load) { Cell::Empty } else { Cell::Result(load.stretch[1]) },
            Cell::Result(load.middle()),
            Cell::Amount(load.load, Unit::of(unit)),
            Cell::Amount(if is_round_off { 0.0 } else { effect / load.load }, self.unit_per(unit)),
            Cell::Result(effect),
        ]
    }

    fn sum(&self, name: Text, loads: &[Load]) -> Vec<Cell> {
        let mut cells = vec![Cell::Text(name)];
        cells.resize(6, Cell::Empty);
        cells.push(Cell::Result(loads.iter().map(self.effect).sum()));
        cells
    }

    fn table(&self) -> Table {
        let (symbol, unit) = shown(self.component);
        let columns = [
            Column::words(text!("Load", "Last")),
            Column::titled(text!("From", "Fra"), "m"),
            Column::titled(text!("To", "Til"), "m"),
            Column::symbol("y", "m"),
            Column::words(text!("Size", "Størrelse")),
            Column::words(text!("Ordinate or area", "Ordinat eller areal")),
            Column::symbol(&symbol, unit),
        ];
        let caption = text!(
            "{} as the sum of load × ordinate, without factors",
            "{} som sum av last × ordinat, uten lastfaktorer",
            self.component.key
        );
        let mut table = Table::new(caption, columns);
        let loads = &self.placement.parts;
        let (listed, rest) = loads.split_at(loads.len().min(MOST_LISTED));
        for load in listed {
            table.row(self.row(load));
        }
        if !rest.is_empty() {
            table.row(self.sum(text!("{} more", "{} til", rest.len()), rest));
        }
        table.row(self.sum(text!("Sum", "Sum"), loads));
        Table { total: true, ..table }
    }
}

/// The lane that a load stands in.
fn lane_of(placement: &Placement, load: &Load) -> Text {
    let mut lanes = placement.lanes.iter();
    let lane = lanes.find(|([from, to], _)| load.heavy && (from - 1e-6..to + 1e-6).contains(&load.middle()));
    lane.map_or(text!("spread", "fordelt"), |(_, name)| name.clone())
}

fn is_axle(load: &Load) -> bool {
    load.stretch[0] == load.stretch[1]
}

/// The influence line of a component with a traffic entry on it, the lanes across the deck, and the sum.
pub fn exhibits(
    solved: &SolvedModel,
    site: &Site,
    entry: usize,
    placement: &Placement,
    component: &Component,
) -> Vec<Exhibit> {
    let moving = &solved.loading.moving[entry];
    let surface = solved.effects.surface(site, entry);
    let effect = |load: &Load| surface.effect(load)[component.index];
    let Some(main) = placement.parts.iter().max_by(|a, b| {
        (a.heavy, effect(a).abs()).partial_cmp(&(b.heavy, effect(b).abs())).unwrap_or(std::cmp::Ordering::Equal)
    }) else {
        return Vec::new();
    };
    let worst = Worst { moving, placement, component, effect: &effect, main };
    let line = surface.trace(&State::ith(component.index, 1.0), &main.strips);
    let caption = text!("The lanes of {} for this check", "Feltene i {} for denne kontrollen", moving.name.text);

    let mut exhibits = vec![worst.drawing(&line).into()];
    let in_plan = pictures::plan_of_traffic(solved, moving, placement, &site.probe);
    exhibits.extend(in_plan.or_else(|| pictures::lanes(solved, moving, placement, caption)).map(Exhibit::from));
    exhibits.extend(sharing::shares(solved, moving, &site.probe, placement));
    exhibits.push(worst.table().into());
    exhibits
}
