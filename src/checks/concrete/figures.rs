//! M-N curves, and strains and stresses with the forces that they sum to.

use super::check::{SIDEWAYS, VERTICAL};
use super::resisting::{ResistingSection, layer_title};
use super::service::elastic_stress;
use crate::calc::{Number, Text, Unit, amount, text};
use crate::exhibit::{Anchor, Axis, Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Plot, Style, Table};
use crate::geometry::{area, clip, cross, dot, minus, range};
use crate::section::Point;
use crate::section::concrete::{Curve, Failure, Fibre, Plane, Resultant, Service};
use indexmap::IndexMap;

/// The radius of a circle that has the steel's area.
pub fn dot_radius(area: f64) -> f64 {
    (area / std::f64::consts::PI).sqrt()
}

/// The closed curve for moments along `direction`, and then the load.
pub fn diagram(resisting: &ResistingSection, direction: Point, points: usize, load: Option<Resultant>) -> Plot {
    let (direction, title) = match direction {
        [0.0, _] => ([0.0, 1.0], text!("Moment My", "Moment My")),
        [_, 0.0] => ([1.0, 0.0], text!("Moment Mz", "Moment Mz")),
        [mz, my] => (
            direction,
            text!("Moment at {} from My towards Mz", "Moment {} fra My mot Mz", amount(libm::atan2(mz, my), "deg")),
        ),
    };
    let force = Axis { reversed: true, ..Axis::new(text!("Axial force N", "Aksialkraft N"), "kN") };
    let caption = text!(
        "M-N curve of section {}, with compression upward",
        "M-N-kurve for tverrsnitt {}, med trykk oppover",
        resisting.section.name.text
    );
    let mut plot = Plot { aspect: 0.5, ..Plot::new(caption, Axis::new(title, "kNm"), force) };
    plot.add(text!("Resistance", "Kapasitet"), Style::Line, resisting.body.diagram(direction, points));
    if let Some(load) = load {
        plot.add(text!("Design forces", "Dimensjonerende krefter"), Style::Points, [[dot(load.m, direction), load.n]]);
    }
    plot
}

/// A plane of strain, and the stresses that go with it.
struct State<'a> {
    resisting: &'a ResistingSection<'a>,
    plane: Plane,
    concrete: Resultant,
    /// The greatest strain at which the concrete carries stress.
    stressed: f64,
    /// The concrete's stress at a strain.
    stress: &'a dyn Fn(f64) -> f64,
    /// Each fibre with its stress.
    steel: Vec<(&'a Fibre, f64)>,
}

pub fn at_failure(resisting: &ResistingSection, failure: &Failure, when: &Text) -> Vec<Exhibit> {
    let (law, plane) = (resisting.body.law, failure.plane);
    let state = State {
        resisting,
        plane,
        concrete: failure.concrete,
        stressed: if let Curve::Block(share) = law.curve { (1.0 - share) * failure.extreme } else { 0.0 },
        stress: &|strain| law.stress(strain, failure.extreme),
        steel: resisting.body.steel.iter().map(|fibre| (fibre, fibre.stress(plane.strain(fibre.at)))).collect(),
    };
    vec![state.drawing(when).into(), state.table(when).into()]
}

pub fn in_service(resisting: &ResistingSection, service: &Service, plane: &Plane, cracked: bool) -> Vec<Exhibit> {
    let state = State {
        resisting,
        plane: *plane,
        concrete: service.concrete(plane, cracked),
        stressed: if cracked { 0.0 } else { 1.0 },
        stress: &|strain| service.modulus * if cracked { strain.min(0.0) } else { strain },
        steel: service.steel.iter().map(|fibre| (fibre, elastic_stress(fibre, plane))).collect(),
    };
    let when = if cracked {
        text!("in service, cracked", "i bruksgrensetilstand, risset")
    } else {
        text!("in service, uncracked", "i bruksgrensetilstand, urisset")
    };
    vec![state.drawing(&when).into(), state.table(&when).into()]
}

fn rounded(value: f64, unit: &str) -> Text {
    let scale = Unit::of(unit).scale;
    amount(Number::significant(value / scale, 3).value() * scale, unit)
}

impl State<'_> {
    /// The concrete whose strain is at most a value.
    fn below(&self, strain: f64) -> Vec<Vec<Point>> {
        let (plane, rings) = (&self.plane, &self.resisting.body.rings);
        clip(rings, plane.toward, ((plane.centre - strain) / plane.curvature.max(1e-12)).clamp(-1e3, 1e3))
    }

    /// The section with its neutral axis level, and the strain and the stress over its depth.
    fn drawing(&self, when: &Text) -> Drawing {
        let (plane, resisting) = (&self.plane, self.resisting);
        let sense = if plane.toward[VERTICAL] < -1e-9 { -1.0 } else { 1.0 };
        let up = plane.toward.map(|c| sense * c);
        // A flat section is narrowed, or its depth would be too small to read.
        let [across, deep] = [[up[1], -up[0]], up]
            .map(|direction| range(&resisting.body.rings, direction))
            .map(|[low, high]| high - low);
        let squeeze = if across > 2.5 * deep { 2.0 * deep / across } else { 1.0 };
        let turn = |point: Point| [squeeze * cross(point, up), dot(point, up)];
        let turned = |rings: &[Vec<Point>]| {
            rings.iter().map(|ring| ring.iter().map(|point| turn(*point)).collect()).collect::<Vec<Vec<_>>>()
        };
        let outline = turned(
            &resisting
                .polygon
                .rings()
                .iter()
                .map(|ring| ring.iter().map(|point| minus(*point, resisting.origin)).collect())
                .collect::<Vec<_>>(),
        );
        let caption = drawing_caption(when, up[SIDEWAYS].abs() < 1e-4, squeeze < 1.0);
        let mut drawing = Drawing::new(caption, 150.0);
        let ([left, right], [bottom, top]) = (range(&outline, [1.0, 0.0]), range(&outline, [0.0, 1.0]));
        let strain = |level: f64| plane.centre - plane.curvature * sense * level;
        drawing.add(Item::Area(turned(&self.below(0.0)), Pen::None, Fill::Light));
        drawing.add(Item::Area(outline, Pen::Thin, Fill::None));
        for (fibre, _) in &self.steel {
            drawing.add(Item::Circle(
                turn(fibre.at),
                dot_radius(fibre.area),
                if fibre.tendon { Fill::Accent } else { Fill::Dark },
            ));
        }
        let width = 0.45 * (right - left).max(1.2 * (top - bottom));
        let (strains, stresses) = (right + 1.1 * width, right + 2.9 * width);
        let (face, back) = if sense > 0.0 { (top, bottom) } else { (bottom, top) };
        let level = |(fibre, _): &&(&Fibre, f64)| dot(fibre.at, up);
        let outermost = self
            .steel
            .iter()
            .max_by(|a, b| strain(level(a)).total_cmp(&strain(level(b))))
            .filter(|steel| strain(level(steel)) > 0.0);
        let far = outermost.as_ref().map_or(back, level);
        let scale = 0.8 * width / strain(face).abs().max(strain(far).abs()).max(1e-12);
        let tip = |level: f64| [strains + scale * strain(level), level];
        let beside = |value: f64| if value < 0.0 { Anchor::Left } else { Anchor::Right };
        drawing.add(Item::Area(
            vec![vec![[strains, face], tip(face), tip(far), [strains, far]]],
            Pen::Thin,
            Fill::None,
        ));
        for level in [face, far] {
            drawing.add(Item::Label(tip(level), beside(strain(level)), rounded(strain(level), "permille")));
        }
        self.draw_stress_block(&mut drawing, [stresses, face], sense, [width, top - bottom]);
        if let Some((_, stress)) = outermost {
            drawing.add(Item::Line(vec![[stresses, far], [stresses + 0.3 * width, far]], Pen::Accent));
            drawing.add(Item::Label([stresses + 0.3 * width, far], Anchor::Right, rounded(*stress, "MPa")));
        }
        for axis in [strains, stresses] {
            drawing.add(Item::Line(vec![[axis, bottom], [axis, top]], Pen::Hair));
        }
        if strain(face) < 0.0 && strain(back) > 0.0 {
            let neutral = sense * plane.centre / plane.curvature;
            drawing.add(Item::Line(vec![[left, neutral], [stresses, neutral]], Pen::Dashed));
            let ends = [[left, face.min(neutral)], [left, face.max(neutral)]];
            drawing.add(Item::Dimension {
                from: ends[0],
                to: ends[1],
                offset: 12.0,
                text: text!("x = {}", "x = {}", rounded((face - neutral).abs(), "mm")),
            });
        }
        drawing
    }

    /// The concrete's stress beside an axis that starts at the compressed face. `sense` is 1 where that is the top.
    fn draw_stress_block(&self, drawing: &mut Drawing, [stresses, face]: Point, sense: f64, [width, depth]: [f64; 2]) {
        let plane = &self.plane;
        let strain = |level: f64| plane.centre - plane.curvature * sense * level;
        // The last level with stress is taken just inside, where a block still has its full value.
        let reach = if plane.curvature > 0.0 {
            ((self.stressed - strain(face)) / plane.curvature).clamp(0.0, depth)
        } else {
            depth
        };
        let levels = (0..=40).map(|i| face - sense * reach * f64::from(i) / 40.000_001);
        let profile: Vec<_> = levels.map(|level| [(self.stress)(strain(level)), level]).collect();
        let most = profile.iter().map(|point| point[0].abs()).fold(0.0, f64::max);
        if most > 0.0 {
            let curve = profile.iter().map(|[stress, level]| [stresses + 0.5 * width * stress / most, *level]);
            drawing.add(Item::Area(
                vec![[[stresses, face]].into_iter().chain(curve).chain([[stresses, face - sense * reach]]).collect()],
                Pen::Thin,
                Fill::Light,
            ));
            drawing.add(Item::Label([stresses, face], Anchor::Right, rounded(profile[0][0], "MPa")));
        }
    }

    /// The concrete, and each layer's steel in tension and in compression.
    fn table(&self, when: &Text) -> Table {
        let mut parts = vec![(text!("Concrete", "Betong"), area(&self.below(self.stressed)), None, self.concrete)];
        // Each group has its title, its area, its area times its strain, and its forces.
        let mut groups = IndexMap::new();
        for ((fibre, stress), source) in self.steel.iter().zip(&self.resisting.sources) {
            // The structure's tendons may be dozens, so those on one side of the centroid share a row.
            let title = match (source.passing, fibre.at[VERTICAL] > 0.0) {
                (false, _) => layer_title(source.name, source.layer),
                (true, true) => text!("Top tendons", "Kabler i overkant"),
                (true, false) => text!("Bottom tendons", "Kabler i underkant"),
            };
            let key = (title.clone(), *stress > 0.0);
            let (_, area, strain, forces) = groups.entry(key).or_insert((title, 0.0, 0.0, Resultant::default()));
            *area += fibre.area;
            *strain += fibre.area * (self.plane.strain(fibre.at) + fibre.prestrain);
            forces.add(fibre.area * stress, fibre.at);
        }
        parts.extend(
            groups.into_values().map(|(title, area, strain, forces)| (title, area, Some(strain / area), forces)),
        );
        parts.retain(|part| part.3.n != 0.0);
        let total = parts
            .iter()
            .fold([0.0; 3], |sum, (.., forces)| [sum[0] + forces.n, sum[1] + forces.m[0], sum[2] + forces.m[1]]);
        let noise = 1e-7 * parts.iter().map(|(.., forces)| forces.n.abs()).sum::<f64>();
        let planes = [(VERTICAL, "z", "M_y"), (SIDEWAYS, "y", "M_z")].into_iter().take(if total[1].abs() > noise {
            2
        } else {
            1
        });
        let heads = [
            Column::words(text!("Part", "Del")),
            Column::symbol("A", "mm2"),
            Column::symbol("eps", "permille"),
            Column::symbol("sigma", "MPa"),
            Column::symbol("F", "kN"),
        ];
        let arms =
            planes.clone().flat_map(|(_, arm, moment)| [Column::symbol(arm, "mm"), Column::symbol(moment, "kNm")]);
        let caption = text!(
            "Forces {}. Strains and stresses are means, and arms are from the gross centroid",
            "Krefter {}. Tøyninger og spenninger er middelverdier, og armene er fra brutto tyngdepunkt",
            when
        );
        let mut table = Table { total: true, ..Table::new(caption, heads.into_iter().chain(arms)) };
        let result = |value: f64| Cell::Result(if value.abs() > noise { value } else { 0.0 });
        for (title, area, strain, forces) in parts {
            let cells = [
                Cell::Text(title),
                Cell::Result(area),
                strain.map_or(Cell::Empty, Cell::Result),
                Cell::Result(forces.n / area),
                Cell::Result(forces.n),
            ];
            table.row(
                cells.into_iter().chain(
                    planes
                        .clone()
                        .flat_map(|(axis, ..)| [Cell::Result(-forces.m[axis] / forces.n), result(forces.m[axis])]),
                ),
            );
        }
        let sums = [Cell::Text(text!("Sum", "Sum")), Cell::Empty, Cell::Empty, Cell::Empty, result(total[0])];
        table.row(sums.into_iter().chain(planes.flat_map(|(axis, ..)| [Cell::Empty, result(total[1 + axis])])));
        table
    }
}

/// What the drawing of a state shows, and how it departs from the section as it stands.
fn drawing_caption(when: &Text, is_upright: bool, is_narrowed: bool) -> Text {
    let caption = match is_upright {
        true => text!("Strain and stress {}", "Tøyning og spenning {}", when),
        false => text!(
            "Strain and stress {}, with the section turned to level the neutral axis",
            "Tøyning og spenning {}, med tverrsnittet dreid slik at nøytralaksen er vannrett",
            when
        ),
    };
    let narrowed = text!("The width is not to scale", "Bredden er ikke i målestokk");
    if is_narrowed { caption.then(". ", &narrowed) } else { caption }
}
