//! The worst place: the stations are surveyed, those that may govern are searched thoroughly, and the peaks between
//! them are found last.

use super::listing::Choice;
use super::loads::{Trials, Worst};
use super::{Search, Spot};
use crate::calc::search;
use crate::checks::traffic::{of_transport, transports};
use crate::effects::envelope::Selection;
use crate::model::structure::Member;
use rayon::prelude::*;

/// How many of the highest stations are climbed first.
const CLIMBS: usize = 8;
/// A climb is taken to be able to raise any station by this share, or by twice what it has raised one.
const CLIMB_REACH: f64 = 0.1;
/// A peak at a station is followed up if it reaches this share of the highest, as the utilisation may jump beside it.
const PEAK_SHARE: f64 = 0.85;
/// The most sides of peaks that are searched for a worse place.
const SIDES: usize = 6;

/// The worst at one place.
pub type Found = (Spot, Worst);

/// The places in a list, the highest first.
fn ranking(all: &[Found]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..all.len());
    order.sort_by(|&a, &b| all[b].1.utilisation().total_cmp(&all[a].1.utilisation()));
    order
}

impl Search<'_> {
    fn tried(&self, spot: &Spot, choice: &Choice, so_far: Worst, work: impl FnOnce(&mut Trials)) -> Worst {
        let mut trials = Trials::new(self, spot, choice, so_far);
        work(&mut trials);
        trials.worst
    }

    /// The worst at one spot.
    pub fn at(&self, spot: &Spot, selection: &Selection) -> Worst {
        self.tried(spot, &self.choice(selection), Worst::default(), |trials| trials.search_thoroughly())
    }

    /// Whether the criterion would give a utilisation or be left unchecked anywhere, also under a transport.
    pub fn asks_anything(&self, selection: &Selection) -> bool {
        let loading = self.combiner.loading;
        let harmless = if self.about.only_screens { 1.0 } else { 0.0 };
        let asks_under = |selection: &Selection| {
            let choice = self.choice(selection);
            self.spots.iter().any(|spot| {
                let worst = self.tried(spot, &choice, Worst::default(), |trials| trials.survey());
                worst.utilisation() > harmless || worst.reason.is_some()
            })
        };
        self.occurs(selection)
            && (asks_under(selection)
                || transports(loading).any(|name| asks_under(&of_transport(loading, selection, name))))
    }

    /// Whether some loads could not be checked somewhere.
    pub fn leaves_unchecked(&self, selection: &Selection) -> bool {
        let choice = self.choice(selection);
        self.spots
            .iter()
            .any(|spot| self.tried(spot, &choice, Worst::default(), |trials| trials.survey()).reason.is_some())
    }

    /// The worst at every station, followed by that at the peaks between them.
    pub fn everywhere(&self, selection: &Selection) -> Vec<Found> {
        self.stations(&self.choice(selection), false)
    }

    /// The same. For a diagram every station is climbed, and else only those that may govern.
    pub(super) fn stations(&self, choice: &Choice, for_diagram: bool) -> Vec<Found> {
        let survey = |spot: &Spot| (spot.clone(), self.tried(spot, choice, Worst::default(), |trials| trials.survey()));
        let mut all: Vec<_> = self.spots.par_iter().map(survey).collect();
        let reach = if for_diagram { f64::INFINITY } else { CLIMB_REACH };
        self.raise(&mut all, choice, CLIMBS, reach, |trials| trials.climb());
        self.raise(&mut all, choice, self.budget.thorough_stations, 0.0, |trials| trials.search_thoroughly());
        if let Some(member) = self.member.filter(|member| !member.is_shells()) {
            let between = self.peaks(member, &all, choice);
            all.extend(between);
        }
        all
    }

    /// Works on some of the highest stations, and then on all that would govern if they gained twice as much as any of
    /// those, or the least reach.
    fn raise(&self, all: &mut [Found], choice: &Choice, count: usize, least_reach: f64, work: fn(&mut Trials)) {
        let raise_one = |(spot, worst): &mut Found| {
            let before = worst.utilisation();
            *worst = self.tried(spot, choice, std::mem::take(worst), work);
            2.0 * (worst.utilisation() / before - 1.0)
        };
        // The two sides of a joint count as one.
        let (mut first, mut places) = (Vec::new(), Vec::new());
        for i in ranking(all) {
            if !places.contains(&&all[i].0.at) {
                places.push(&all[i].0.at);
            }
            if places.len() > count {
                break;
            }
            first.push(i);
        }
        let highest = all.par_iter_mut().enumerate().filter(|(i, _)| first.contains(i));
        let reach = highest.map(|(_, found)| raise_one(found)).reduce(|| least_reach, f64::max);
        let most = first.iter().map(|&i| all[i].1.utilisation()).fold(0.0, f64::max);
        let may_govern = |worst: &Worst| reach.is_infinite() || worst.utilisation() * (1.0 + reach) > most;
        let rest = all.par_iter_mut().enumerate().filter(|(i, (_, worst))| !first.contains(i) && may_govern(worst));
        rest.for_each(|(_, found)| _ = raise_one(found));
    }

    /// The worst places beside the highest peaks among the stations.
    fn peaks(&self, member: &Member, all: &[Found], choice: &Choice) -> Vec<Found> {
        let order = ranking(all);
        let utilisation = |i: usize| all[i].1.utilisation();
        let mut sides = Vec::new();
        for &i in order.iter().take_while(|&&i| utilisation(i) > PEAK_SHARE * utilisation(order[0])) {
            // The two sides of a joint are two stations, and each may have a peak beside it.
            let is_apart =
                |&other: &usize| all.get(other).is_some_and(|(spot, _)| (spot.at[0] - all[i].0.at[0]).abs() > 1e-3);
            let beside = Vec::from_iter([i.wrapping_sub(1), i + 1].into_iter().filter(is_apart));
            if beside.iter().all(|&other| utilisation(i) >= utilisation(other)) {
                sides.extend(beside.into_iter().map(|other| (&all[i], all[other].0.at[0])));
            }
        }
        sides.truncate(SIDES);
        let highest = order.first().map_or(0.0, |&i| utilisation(i));
        sides.into_par_iter().filter_map(|(peak, toward)| self.peak(member, peak, toward, highest, choice)).collect()
    }

    /// The worst place between a station and the next, unless that is the station itself.
    fn peak(
        &self,
        member: &Member,
        (station, worst): &Found,
        there: f64,
        highest: f64,
        choice: &Choice,
    ) -> Option<Found> {
        let (here, (start, loads)) = (station.at[0], worst.found.as_ref()?);
        let middle = here.midpoint(there);
        let is_checked = self.stretches.iter().any(|[from, to]| (*from..*to).contains(&middle));
        if !is_checked || !member.segment(middle, false).is_prismatic() {
            return None;
        }
        let quickly = |x: f64| {
            let spot = self.spot_beside(member, station, x);
            let worst = self.tried(&spot, choice, Worst::default(), |trials| {
                trials.try_all_extremes();
                trials.attempt_carried(loads, x - here);
                trials.climb();
            });
            (spot, worst)
        };
        let at = |x: f64| quickly(x).1.utilisation();
        let probes = [0.01, 0.5].into_iter().map(|share| here + share * (there - here));
        let higher = probes.map(|x| (x, at(x))).find(|(_, utilisation)| *utilisation > start * (1.0 + 1e-7))?;
        let (x, _) = search::summit(at, [here.min(there), here.max(there)], higher, 2e-3 * (here - there).abs());
        let (spot, mut worst) = quickly(x);
        if worst.utilisation() * (1.0 + CLIMB_REACH) > highest {
            worst = self.tried(&spot, choice, worst, |trials| trials.search_thoroughly());
        }
        Some((spot, worst))
    }

    fn spot_beside(&self, member: &Member, station: &Spot, x: f64) -> Spot {
        let mut spot = Spot::on_member(self.situation, member, x, false);
        spot.span_sites = station.span_sites.clone();
        spot
    }

    /// The first of the highest.
    pub fn governing(all: &[Found]) -> Option<&Found> {
        search::greatest(all.iter().filter(|(_, worst)| worst.found.is_some()), |(_, worst)| worst.utilisation())
    }
}
