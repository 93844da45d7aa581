//! Finds the place and the loads at which a criterion is used most.
//!
//! The stations are surveyed first, and golden sections then lead to the worst place between them.

mod loads;

pub use loads::Worst;

use super::{Check, Depth, Location, Subject, rating};
use crate::analysis::{Probe, State};
use crate::assess::criterion::component::{MY, MZ};
use crate::assess::criterion::{About, Criterion, Demand, PassingTendon, Station};
use crate::assess::eccentricity::{self, recentred};
use crate::assess::effects::Site;
use crate::assess::envelope::{Aim, Combiner, Governing, Selection};
use crate::assess::section::Section;
use crate::assess::structure::Run;
use crate::calc::{Sheet, amount, search, text};
use crate::codes::{Forces, Outcome};
use rayon::prelude::*;
use std::sync::Arc;

/// How many of the highest stations get the search for worse loads first, and how many sides of peaks that for a worse place.
const CLIMBS: usize = 8;
const SIDES: usize = 6;
/// The search for worse loads is taken to be able to raise any station by this share, or by twice what it has raised one.
const LEAST_REACH: f64 = 0.1;

/// A place that is checked.
#[derive(Clone)]
pub struct Stop {
    site: Arc<Site>,
    at: Vec<f64>,
    section: Option<Arc<Section>>,
    span: [f64; 2],
    taper: f64,
    tendons: Vec<PassingTendon>,
}

pub struct Search<'a> {
    pub combiner: &'a Combiner<'a>,
    criterion: &'a dyn Criterion,
    about: About,
    combinations: &'a [usize],
    run: Option<&'a Run>,
    stretches: &'a [[f64; 2]],
    stops: Vec<Stop>,
}

fn forces(state: &State) -> Forces {
    Forces { n: state[0], vy: state[1], vz: state[2], t: state[3], my: state[4], mz: state[5] }
}

impl<'a> Search<'a> {
    pub fn new(
        combiner: &'a Combiner<'a>,
        criterion: &'a dyn Criterion,
        combinations: &'a [usize],
        subject: &'a Subject,
    ) -> Self {
        let mut search = Self {
            combiner,
            criterion,
            about: criterion.about(),
            combinations,
            run: None,
            stretches: &[],
            stops: Vec::new(),
        };
        let structure = combiner.structure;
        match subject {
            Subject::Run(name, stretches) => {
                (search.run, search.stretches) = (structure.runs.get(name).ok(), stretches);
                let places: Vec<_> = search
                    .run
                    .iter()
                    .flat_map(|run| stretches.iter().flat_map(|&stretch| combiner.effects.stations(run, stretch)))
                    .collect();
                search.stops =
                    places.par_iter().filter_map(|&(x, before)| Some(search.stop(search.run?, x, before))).collect();
            }
            &Subject::Support(support) => {
                let node = structure.model.supports[support].restraints[0].node;
                let ends = structure.runs.iter().flat_map(|(_, run)| {
                    run.segments.iter().flat_map(move |segment| [0, 1].map(|end| (run, segment, end)))
                });
                let member = ends.into_iter().find(|(_, segment, end)| {
                    segment.element().is_some_and(|element| structure.model.elements[element].nodes[*end] == node)
                });
                let (section, span) =
                    member.map(|(run, segment, end)| (segment.sections[2 * end].clone(), run.span(segment))).unzip();
                let site = combiner.effects.site(Probe::Support(support));
                search.stops.push(Stop {
                    site,
                    at: Vec::new(),
                    section,
                    span: span.unwrap_or_default(),
                    taper: 0.0,
                    tendons: Vec::new(),
                });
            }
            Subject::Slab(name, places) => {
                let stop = |&at: &[f64; 2]| {
                    let slab = structure.slabs.named(&name.text)?;
                    let section = Some(Arc::new(slab.strip(&structure.model, at)?));
                    Some(Stop {
                        site: combiner.effects.site(slab.probe(at)?),
                        at: at.into(),
                        section,
                        span: [0.0; 2],
                        taper: 0.0,
                        tendons: Vec::new(),
                    })
                };
                search.stops = places.par_iter().filter_map(stop).collect();
            }
            Subject::Whole => {}
        }
        search
    }

    fn stop(&self, run: &Run, x: f64, before: bool) -> Stop {
        let segment = run.segment(x, before);
        Stop {
            site: self.combiner.site(run, x, before),
            at: vec![x],
            section: Some(segment.section(x).clone()),
            span: run.span(segment),
            taper: segment.taper(),
            tendons: self.combiner.tendons(segment, x),
        }
    }

    /// The section that a stop's forces act in. Those at a support are reactions, and act in none.
    fn cut<'s>(&self, stop: &'s Stop) -> Option<&'s Section> {
        self.run.and(stop.section.as_deref())
    }

    fn with_demand<T>(&self, stop: &Stop, loads: &Governing, state: &State, use_it: impl FnOnce(&Demand) -> T) -> T {
        let along = |x: f64| {
            self.run.map_or(Forces::default(), |run| {
                let x = x.clamp(0.0, run.length());
                let state = self.combiner.replay(&self.combiner.site(run, x, false), loads);
                recentred(run.segment(x, false).section(x), forces(&state))
            })
        };
        let acting = |state: &State| self.cut(stop).map_or(forces(state), |cut| recentred(cut, forces(state)));
        let station = stop.section.as_deref().map(|section| Station {
            section,
            span: stop.span,
            taper: stop.taper,
            tendons: &stop.tendons,
        });
        use_it(&Demand {
            forces: acting(state),
            movement: std::array::from_fn(|i| state[6 + i]),
            permanent: acting(&self.combiner.permanent(&stop.site)),
            duration: self.combiner.duration(loads),
            station,
            along: &along,
        })
    }

    fn verify(&self, sheet: &mut Sheet, stop: &Stop, loads: &Governing, state: &State) -> Outcome {
        let reads_moment = || self.about.components.iter().any(|component| [MY, MZ].contains(component));
        if let Some(section) = self.cut(stop).filter(|_| sheet.is_traced() && reads_moment()) {
            eccentricity::derive(sheet, section, forces(state));
        }
        let outcome = self.with_demand(stop, loads, state, |demand| self.criterion.verify(sheet, demand))?;
        match sheet.fault() {
            Some(fault) => {
                Err(text!("a formula has no value here ({})", "en formel har ingen verdi her ({})", fault.message))
            }
            None if outcome.is_nan() => Err(text!("a formula has no value here", "en formel har ingen verdi her")),
            None => Ok(outcome),
        }
    }

    /// The worst at every station, followed by that at the peaks between them.
    /// Only the stations that may govern get the search for worse loads.
    pub fn everywhere(&self, selection: &Selection) -> Vec<(Stop, Worst)> {
        self.stations(selection, false)
    }

    /// The same. For a diagram, every station gets that search.
    fn stations(&self, selection: &Selection, for_diagram: bool) -> Vec<(Stop, Worst)> {
        let mut all: Vec<_> = self.stops.par_iter().map(|stop| (stop.clone(), self.survey(stop, selection))).collect();
        let highest = |all: &[(Stop, Worst)]| {
            let mut order: Vec<_> = (0..all.len()).collect();
            order.sort_by(|&a, &b| all[b].1.utilisation().total_cmp(&all[a].1.utilisation()));
            order
        };
        let first = Vec::from_iter(highest(&all).into_iter().take(CLIMBS));
        let climbed = all.par_iter_mut().enumerate().filter(|(i, _)| first.contains(i)).map(|(_, (stop, worst))| {
            let before = worst.utilisation();
            self.climb(stop, selection, worst);
            2.0 * (worst.utilisation() / before - 1.0)
        });
        let reach = climbed.reduce(|| LEAST_REACH, f64::max);
        let most = first.iter().map(|&i| all[i].1.utilisation()).fold(0.0, f64::max);
        all.par_iter_mut()
            .enumerate()
            .filter(|(i, (_, worst))| {
                !first.contains(i) && (for_diagram || worst.utilisation() * (1.0 + reach) >= most)
            })
            .for_each(|(_, (stop, worst))| self.climb(stop, selection, worst));
        let Some(run) = self.run.filter(|run| !run.is_shells()) else { return all };
        let (order, utilisation) = (highest(&all), |i: usize| all[i].1.utilisation());
        // The two sides of a joint are two stations, and each may have a peak beside it.
        let beside = |i: usize| {
            let is_apart =
                |other: usize| all.get(other).is_some_and(|(stop, _)| (stop.at[0] - all[i].0.at[0]).abs() > 1e-3);
            [i.wrapping_sub(1), i + 1].map(|other| is_apart(other).then_some(other)).into_iter().flatten()
        };
        let is_peak = |&&i: &&usize| {
            utilisation(i) > 0.97 * utilisation(order[0]) && beside(i).all(|other| utilisation(i) >= utilisation(other))
        };
        let sides = order.iter().filter(is_peak).flat_map(|&i| beside(i).map(move |other| (i, other)));
        let peak = |(i, other): (usize, usize)| {
            let [here, there] = [i, other].map(|i| all[i].0.at[0]);
            let (middle, at) =
                (here.midpoint(there), |x: f64| self.at(&self.stop(run, x, false), selection).utilisation());
            let is_checked = self.stretches.iter().any(|[from, to]| (*from..*to).contains(&middle));
            // Where the utilisation falls away from the station, the station is the peak.
            let rises = || {
                [0.01, 0.5].into_iter().any(|share| at(here + share * (there - here)) > utilisation(i) * (1.0 + 1e-7))
            };
            (is_checked && run.segment(middle, false).is_prismatic() && rises()).then(|| {
                let (x, _) = search::peak(at, here.min(there), here.max(there), 2e-3 * (here - there).abs());
                let stop = self.stop(run, x, false);
                (stop.clone(), self.at(&stop, selection))
            })
        };
        let between: Vec<_> = Vec::from_iter(sides.take(SIDES)).into_par_iter().filter_map(peak).collect();
        all.extend(between);
        all
    }

    /// The same check under other traffic. It says why some loads cannot be checked, unless the given check does.
    pub fn trial(&self, given: &Check, selection: &Selection) -> Check {
        let blank = Check { id: given.id.clone(), subject: given.subject.clone(), ..Check::default() };
        let all = self.everywhere(selection);
        let reason = all.iter().find_map(|(_, worst)| worst.reason.as_ref()).filter(|_| given.reason.is_none());
        let mut trial = Check { reason: reason.map(|(reason, _)| reason.clone()), ..blank };
        if let Some((stop, Worst { found: Some((_, loads)), .. })) = Self::governing(&all) {
            let (mut sheet, components) = (Sheet::traced(), self.about.components);
            trial.utilisation = self.verify(&mut sheet, stop, loads, &loads.state).ok();
            trial.at =
                Some(Location { at: stop.at.clone(), site: stop.site.clone(), loads: loads.clone(), components });
            trial.sheet = Some(sheet);
        }
        trial
    }

    /// The first of the highest.
    pub fn governing(all: &[(Stop, Worst)]) -> Option<&(Stop, Worst)> {
        search::greatest(all.iter().filter(|(_, worst)| worst.found.is_some()), |(_, worst)| worst.utilisation())
    }

    fn occurs(&self, selection: &Selection) -> bool {
        let is_there = |stop: &Stop, component: usize| {
            let extreme = |upward| {
                self.combiner.worst(&stop.site, self.combinations, selection, &Aim::Component(component, upward))
            };
            [true, false].into_iter().filter_map(extreme).any(|loads| loads.state[component] != 0.0)
        };
        self.about.only_with.is_empty()
            || self.stops.iter().any(|stop| self.about.only_with.iter().any(|&component| is_there(stop, component)))
    }

    pub fn check(&self, mut check: Check, selection: &Selection, depth: &Depth) -> Option<Check> {
        if self.combinations.is_empty() {
            let reason = text!(
                "the model has no combination for this limit state",
                "modellen har ingen kombinasjon for denne grensetilstanden"
            );
            return self.about.only_with.is_empty().then_some(Check { reason: Some(reason), ..check });
        }
        if !self.occurs(selection) {
            return None;
        }
        let all = self.stations(selection, depth.rated && self.run.is_some());
        let checked = all.iter().filter(|(stop, worst)| stop.at.len() == 1 && worst.found.is_some());
        let mut curve: Vec<_> = checked.map(|(stop, worst)| [stop.at[0], worst.utilisation()]).collect();
        curve.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let within = |[from, to]: &[f64; 2]| curve.iter().copied().filter(|[x, _]| (from..=to).contains(&x)).collect();
        check.curves = self.stretches.iter().map(within).filter(|own: &Vec<_>| own.len() > 2).collect();
        let unchecked = all.iter().find_map(|(stop, worst)| Some((stop, worst.reason.as_ref()?)));
        let governing = Self::governing(&all).and_then(|(stop, worst)| Some((stop, worst.found.as_ref()?)));
        check.utilisation = governing
            .map(|(_, (utilisation, _))| *utilisation)
            .filter(|&utilisation| utilisation > 0.0 || unchecked.is_none());
        check.reason = unchecked.map(|(stop, (reason, _))| match stop.at[..] {
            [x] if check.utilisation.is_some() => text!("at {}: {}", "ved {}: {}", amount(x, "m"), reason),
            _ => reason.clone(),
        });
        let shown = governing
            .filter(|_| check.utilisation.is_some())
            .map(|(stop, (_, loads))| (stop, loads))
            .or(unchecked.map(|(stop, (_, loads))| (stop, loads)));
        let Some((stop, loads)) = shown else {
            return Some(Check { reason: Some(text!("no combination applies", "ingen kombinasjon gjelder")), ..check });
        };
        let mut sheet = Sheet::traced();
        if self.verify(&mut sheet, stop, loads, &loads.state).is_ok() && depth.drawn {
            check.exhibits = self.with_demand(stop, loads, &loads.state, |demand| self.criterion.exhibits(demand));
        }
        check.at = Some(Location {
            at: stop.at.clone(),
            site: stop.site.clone(),
            loads: loads.clone(),
            components: self.about.components,
        });
        if depth.rated {
            rating::rate(&mut check, stop, self, selection);
        }
        Some(Check { sheet: Some(sheet), ..check })
    }
}
