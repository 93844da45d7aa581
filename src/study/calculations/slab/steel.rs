//! The calculation `slab_steel`: the reinforcement that a slab needs, by the sandwich model.

use super::loads::{Loads, Origin};
use super::symbols::{coordinates, enter, subscript};
use crate::analysis::State;
use crate::calc::search::greatest;
use crate::calc::{Sheet, Text, Unit, amount, given, text};
use crate::checks::criterion::{Calculated, Finding};
use crate::checks::slab::Patch;
use crate::checks::slab::{concrete, layer_names, layers, resultants};
use crate::codes::en1992_2_2005::{ANNEX_LL, Sandwich, sandwich, strut_utilisation};
use crate::diag::Diagnostic;
use crate::exhibit::{Contours, Exhibit};
use crate::model::catalogue::section::bar_steel;
use crate::model::register::Lowered;
use crate::model::structure::Slab;
use crate::project::schema::slab as schema;
use crate::project::{Name, OptionalValue};
use crate::section::{Point, Polygon};
use crate::study::SolvedModel;
use crate::study::calculations::Basis;
use rayon::prelude::*;

/// The most nodes under traffic, where each needs its own influence surfaces.
const MOST_NODES: usize = 1500;
/// A layer that needs less than this share of the largest gets no plot.
const SLIGHT: f64 = 0.02;

struct Designer<'a> {
    name: &'a Name,
    solved: &'a SolvedModel,
    slab: &'a Slab,
    loads: Loads<'a>,
    sandwich: Sandwich,
}

/// The largest of some value at a place, with the forces that gave it.
#[derive(Clone, Copy)]
struct Peak {
    value: f64,
    at: Point,
    thickness: f64,
    origin: Origin,
    state: State,
}

/// The steel of the four layers, and then the utilisation of the struts.
type Needs = [Peak; 5];

/// The tension of each face and direction, without the layer's shear and with it either way.
fn aims(arm: f64) -> Vec<State> {
    let mut aims = Vec::new();
    for face in [1.0, -1.0] {
        let force = |moment: usize, membrane: usize| State::ith(moment, face / arm) + State::ith(membrane, 0.5);
        for tension in [force(0, 5), force(1, 9)] {
            aims.extend([0.0, 1.0, -1.0].map(|share| tension + force(2, 10) * share));
        }
    }
    aims
}

impl Designer<'_> {
    fn needs(&self, at: Point) -> Lowered<Needs> {
        let fault = |cause: &str| {
            Diagnostic::at(self.name.place, format!("no steel is found at x = {:.3}, y = {:.3}: {cause}", at[0], at[1]))
        };
        let (thickness, probe) = self
            .slab
            .thickness(&self.solved.structure.model, at)
            .zip(self.slab.probe(at))
            .ok_or_else(|| fault("no slab"))?;
        let (slab, mut peaks) = (Sandwich { thickness, ..self.sandwich }, Vec::new());
        for (origin, state) in self.loads.states(probe, &aims(0.9 * (thickness - slab.axis_distance).max(1e-3))) {
            let design =
                sandwich(&mut Sheet::silent(), &slab, &resultants(&state)).map_err(|cause| fault(&cause.en))?;
            let ([a, b], [c, d]) = (design.required.bottom, design.required.top);
            peaks.push([a, b, c, d, design.strut].map(|value| Peak { value, at, thickness, origin, state }));
        }
        let worse = |a: Needs, b: Needs| std::array::from_fn(|i| if b[i].value > a[i].value { b[i] } else { a[i] });
        Ok(peaks.into_iter().reduce(worse).ok_or_else(|| fault("no combination applies"))?)
    }

    /// The steel of each layer, summed along what lies on the slab of a line by the trapezoidal rule.
    fn total(&self, line @ [a, b]: [Point; 2]) -> Lowered<[f64; 4]> {
        let (length, mut sums) = (libm::hypot(b[0] - a[0], b[1] - a[1]), [0.0; 4]);
        for (_, ends) in self.slab.mesh.pieces(line) {
            for share in ends {
                let needs = self.needs([0, 1].map(|k| a[k] + (b[k] - a[k]) * share))?;
                sums.iter_mut()
                    .zip(needs)
                    .for_each(|(sum, need)| *sum += need.value * length * (ends[1] - ends[0]) / 2.0);
            }
        }
        Ok(sums)
    }

    fn sections(&self, sheet: &mut Sheet, block: &schema::SlabSteel) -> Lowered<()> {
        let (outline, [low, high]) = (Polygon::simple(self.slab.outline.clone()), self.slab.bounds());
        let half = block.transverse_length.or_else_use(1.0) / 2.0;
        for (name, at) in block.sections.iter() {
            let (name, x) = (subscript(name)?, at.value);
            let stretches = outline.cut(0, x.clamp(low[0] + 1e-6, high[0] - 1e-6));
            let across = stretches.first().zip(stretches.last()).filter(|_| (low[0]..=high[0]).contains(&x));
            let y = across.map(|(first, last)| block.transverse_at.or_else_use(first[0].midpoint(last[1])));
            let Some(y) = y.filter(|&y| self.slab.spot([x, y]).is_some()) else {
                return Err(Diagnostic::at(at.place, format!("this lies outside the slab `{}`", self.slab.name))
                    .hint("a section is given by its global X, and `transverse_at` by its global Y")
                    .into());
            };
            let [from, to] = [(x - half).max(low[0]), (x + half).min(high[0])];
            let (along, transverse) = (self.total([[x, low[1]], [x, high[1]]])?, self.total([[from, y], [to, y]])?);
            sheet.heading(text!("Section {} at x = {}", "Snitt {} ved x = {}", name, amount(x, "m")));
            let reach = text!("{} along y = {}", "{} langs y = {}", amount(to - from, "m"), amount(y, "m"));
            for (face, first) in [("bottom", 0), ("top", 2)] {
                let names = &layer_names()[first..];
                let words = text!("{}, over the width", "{}, over bredden", names[0]);
                enter(sheet, &format!("A_sl_{face}_{name}"), along[first], "cm2", words);
                let words = text!("{}, over {}", "{}, over {}", names[1], reach);
                enter(sheet, &format!("A_st_{face}_{name}"), transverse[first + 1], "cm2", words);
            }
        }
        Ok(())
    }

    fn place(&self, peak: &Peak) -> Text {
        text!("{}, under {}", "{}, under {}", coordinates(peak.at), self.loads.describe(peak.origin))
    }

    /// The largest values, and the working at the place that needs most steel. The struts get their own if they fail.
    fn governing(&self, calculated: &mut Calculated, peaks: &Needs) {
        let (sheet, struts) = (&mut calculated.sheet, &peaks[4]);
        let slab = |peak: &Peak| Sandwich { thickness: peak.thickness, ..self.sandwich };
        for peak in greatest(&peaks[..4], |peak| peak.value).into_iter() {
            sheet.heading(text!("Most steel is needed at {}", "Mest armering trengs ved {}", self.place(peak)));
            drop(sandwich(sheet, &slab(peak), &resultants(&peak.state)));
        }
        sheet.heading(text!("Largest values in the slab", "Største verdier i platen"));
        let symbols = ["a_sx_bottom", "a_sy_bottom", "a_sx_top", "a_sy_top"];
        for ((symbol, name), peak) in symbols.into_iter().zip(layer_names()).zip(peaks) {
            enter(sheet, symbol, peak.value, "cm2/m", name);
        }
        sheet.note(|| {
            text!("The concrete is used most at {}.", "Betongen er mest utnyttet ved {}.", self.place(struts))
        });
        given!(sheet, "u_c_max" = struts.value, "", "utilisation of the concrete", "utnyttelse av betongen");
        let title = text!("Concrete struts", "Trykkstaver");
        if struts.value > 1.0 {
            let mut own = Sheet::traced();
            drop(strut_utilisation(&mut own, &slab(struts), &resultants(&struts.state)));
            calculated.exhibits.push(Exhibit::Sheet(title.clone(), own));
        }
        calculated.findings.push(Finding {
            key: "struts".into(),
            title,
            clause: ANNEX_LL.into(),
            outcome: Ok(struts.value),
        });
    }
}

pub fn slab_steel(name: &Name, block: &schema::SlabSteel, basis: Basis) -> Lowered<Calculated> {
    let (solved, slab) = basis.slab(&block.slab)?;
    let (concrete, steel) = (concrete(&block.slab, slab)?, bar_steel(&block.material, basis.catalogue)?.1);
    let switches = [block.minimum_steel, block.secondary_steel];
    let sandwich = layers(concrete, steel, block.diameter.or_else_use(f64::MAX), block.depth.value, switches);
    let designer =
        Designer { name, solved, slab, loads: Loads::lower(name, &block.loads, solved, basis.traffic)?, sandwich };
    if designer.loads.has_traffic() && slab.mesh.points.len() > MOST_NODES {
        let message = format!("under traffic, `slab_steel` has a limit of {MOST_NODES} nodes");
        return Err(Diagnostic::at(block.slab.place, message)
            .hint("use a coarser `mesh`, or a check of `type: slab`")
            .into());
    }
    let left_out = block.leave_out.iter().map(|area| Patch::lower(area, slab)).collect::<Lowered<Vec<_>>>()?;
    let rims = left_out.iter().flat_map(|patch| patch.rim(slab.size)).filter(|&at| slab.spot(at).is_some());
    let places: Vec<_> = slab.mesh.points.iter().copied().chain(rims).collect();
    let all =
        places.par_iter().map(|&at| designer.needs(at)).collect::<Vec<_>>().into_iter().collect::<Lowered<Vec<_>>>()?;
    let kept: Vec<_> = all.iter().filter(|needs| !left_out.iter().any(|patch| patch.covers(needs[0].at))).collect();
    let first = kept.first().ok_or_else(|| Diagnostic::at(name.place, "`leave_out` covers all of the slab"))?;
    let peaks: Needs =
        std::array::from_fn(|i| greatest(kept.iter().map(|needs| needs[i]), |peak| peak.value).unwrap_or(first[i]));

    let names = &designer.loads.names;
    let title = text!("Steel needed in {} for {}", "Nødvendig armering i {} for {}", block.slab.text, names);
    let mut calculated = Calculated::new(block.title.clone().map_or(title, Text::same), Sheet::traced());
    designer.governing(&mut calculated, &peaks);
    designer.sections(&mut calculated.sheet, block)?;
    let omitted = text!(
        "Transverse shear, the pull that its truss adds to the bars, their spacing and their anchorage are left out.",
        "Tverrskjær, strekket som fagverket gir i armeringen, senteravstand og forankring er utelatt."
    );
    calculated
        .exhibits
        .push(Exhibit::Paragraph(omitted.then(" ", &crate::checks::slab::detailing::method(slab, concrete))));
    let most = peaks[..4].iter().map(|peak| peak.value).fold(0.0, f64::max);
    for (i, layer) in layer_names().into_iter().enumerate().filter(|(i, _)| peaks[*i].value > SLIGHT * most) {
        // What is left out is shown no higher than the largest value outside it.
        let values: Vec<_> =
            all[..slab.mesh.points.len()].iter().map(|needs| needs[i].value.min(peaks[i].value)).collect();
        if values.iter().all(|value| peaks[i].value - value < 1e-3 * peaks[i].value) {
            continue;
        }
        let caption = text!("Required {} for {}", "Nødvendig {} for {}", layer, names);
        let contours =
            Contours { outline: &slab.outline, nodes: &slab.mesh.points, elements: &slab.mesh.quads, values: &values };
        let mut drawing = contours.drawing(caption, Unit::of("cm2/m"));
        left_out.iter().for_each(|patch| patch.draw(&mut drawing));
        calculated.exhibits.push(drawing.into());
    }
    Ok(calculated)
}
