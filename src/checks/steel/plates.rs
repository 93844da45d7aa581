//! What the plates of a steel girder ask beyond the resistance of its section.

use super::loads::{AT, WINDOWS, WebLoads};
use super::member;
use crate::calc::{Sheet, given, text};
use crate::checks::criterion::component::{MY, N, VZ};
use crate::checks::criterion::{About, Criterion, Demand};
use crate::checks::key::Key;
use crate::checks::member::screening::{junction, needless, where_needed};
use crate::checks::member::{criterion, design_forces};
use crate::codes::en1993_1_1_2005::Patch;
use crate::codes::{Forces, Outcome, Rules, mechanics};
use crate::diag::Diagnostic;
use crate::model::loading::Loading;
use crate::model::structure::{Member, Structure};
use crate::project::OptionalValue;
use crate::project::schema::steel::{self as schema, EndPost};
use crate::section::{Profile, Shape};
use std::sync::Arc;

const TRANSVERSE: &str = "EN 1993-1-5, 6";
/// The shear force, with the forces that stress the flanges.
const WITH_BENDING: &[usize] = &[VZ, MY, N];
/// A turn of the axis below this, in radians, is round-off.
const STRAIGHT: f64 = 1e-9;
/// The buckling coefficient of a web that is loaded on one flange, over that of one pressed from both; figure 6.1.
const PRESSED_THROUGH: f64 = 6.0 / 3.5;

/// How a girder rests on its supports.
#[derive(Clone, Copy)]
struct Seat {
    is_stiffened: bool,
    /// The length of the stiff bearing, if it is known.
    length: Option<f64>,
    /// How far the girder runs past a bearing at its end.
    overhang: f64,
}

fn profile(demand: &Demand) -> Option<Profile> {
    if let Shape::Profile(profile) = demand.station?.section.shape { Some(profile) } else { None }
}

/// Shear lag and flange-induced buckling.
pub fn criteria(
    block: &schema::Check,
    plastic: bool,
    rules: &Arc<Rules>,
) -> Result<Vec<Box<dyn Criterion>>, Diagnostic> {
    if let (Some(overhang), None) = (block.bearing_overhang, block.bearing_length) {
        return Err(Diagnostic::at(overhang.place, "`bearing_overhang` has no effect without `bearing_length`"));
    }
    Ok(vec![shear_lag(rules.clone()), flange_induced(plastic, rules.clone())])
}

/// The web over the supports and under the loads.
pub fn web_criteria(
    block: &schema::Check,
    member: &Member,
    structure: &Structure,
    loading: &Loading,
    rules: &Arc<Rules>,
) -> Vec<Box<dyn Criterion>> {
    let loads = Arc::new(WebLoads::new(member, structure, loading));
    let seat = Seat {
        is_stiffened: block.support_stiffeners.is_some_and(|post| post != EndPost::None),
        length: block.bearing_length.get(),
        overhang: block.bearing_overhang.or_else_use(0.0),
    };
    vec![web_bearing(seat, loads.clone(), rules.clone()), web_loads(loads, rules.clone())]
}

fn web_bearing(seat: Seat, loads: Arc<WebLoads>, rules: Arc<Rules>) -> Box<dyn Criterion> {
    let components = if seat.is_stiffened { &[VZ] } else { WITH_BENDING };
    let about = where_needed(Key::WebBearing, text!("Web over a support", "Steg over opplegg"), TRANSVERSE, components);
    criterion(about, move |sheet, demand| seat.verify(sheet, &rules, &loads, demand))
}

impl Seat {
    fn verify(self, sheet: &mut Sheet, rules: &Rules, loads: &WebLoads, demand: &Demand) -> Outcome {
        let held = junction(demand).filter(|junction| junction.is_held && !self.is_stiffened);
        let (Some(junction), Some(profile)) = (held, profile(demand)) else { return needless(sheet) };
        let forces = design_forces(sheet, demand.forces, WITH_BENDING);
        let x = demand.station()?.whereabouts.map_or(0.0, |place| place.x);
        let is_shared = loads.shares_support_at(x);
        let above = loads.standing_at(x);
        if forces.vz == 0.0 && above == 0.0 && !is_shared {
            return needless(sheet);
        }
        given!(
            sheet,
            "F_0" = above,
            "kN",
            "point loads right over the support, each with its largest factor",
            "punktlaster rett over opplegget, hver med sin største lastfaktor"
        );
        let length = self.length.unwrap_or(0.0);
        let is_end = junction.to_end < AT;
        let to_end = if is_end {
            mechanics::forces::end_reaction(sheet);
            Some(self.overhang)
        } else {
            mechanics::forces::inner_reaction(sheet);
            (junction.to_end < profile.web_depth()).then_some((junction.to_end - length / 2.0).max(0.0))
        };
        let patch = Patch { flange: profile.bottom, length, to_end };
        // A section that cannot be checked at all says so in the other criteria.
        let Ok(mut member) = member(sheet, rules, demand, forces) else { return needless(sheet) };
        let utilisation = member.transverse_force(patch);
        let is_failure = self.length.is_some() && is_end && utilisation > 1.0;
        if is_shared && !is_failure {
            return Err(text!(
                "another member or a slab meets the girder over a support, and its force on the web is not known; check the web for the whole reaction, or give support_stiffeners",
                "en annen stav eller en plate møter bjelken over et opplegg, og kraften fra den på steget er ukjent; kontroller steget for hele oppleggskraften, eller oppgi support_stiffeners"
            ));
        }
        if !is_end && above > 0.0 {
            let through = above / (above + 2.0 * forces.vz.abs());
            if utilisation * (1.0 + through * (PRESSED_THROUGH - 1.0)) > 1.0 {
                return Err(text!(
                    "a point load over an inner support presses the web from both flanges; check it for that, or give support_stiffeners",
                    "en punktlast over et indre opplegg trykker steget fra begge flenser; kontroller det for dette, eller oppgi support_stiffeners"
                ));
            }
        }
        match self.length {
            None if utilisation <= 1.0 => needless(sheet),
            None => Err(text!(
                "the web has no stiffener over a support, and needs a bearing of some length; give support_stiffeners or bearing_length",
                "steget har ikke stiver over et opplegg, og trenger en viss oppleggslengde; oppgi support_stiffeners eller bearing_length"
            )),
            Some(_) if is_end || utilisation <= 1.0 => Ok(utilisation),
            Some(_) => Err(text!(
                "the web over an inner support does not carry twice the larger shear; check it for the reaction itself, or give support_stiffeners",
                "steget over et indre opplegg tåler ikke to ganger største skjærkraft; kontroller det for selve oppleggskraften, eller oppgi support_stiffeners"
            )),
        }
    }
}

fn shear_lag(rules: Arc<Rules>) -> Box<dyn Criterion> {
    let title = text!("Shear lag", "Skjærdeformasjon i flenser");
    let about = About { only_with: &[MY], ..where_needed(Key::ShearLag, title, "EN 1993-1-5, 3", &[MY, N]) };
    criterion(about, move |sheet, demand| {
        let span = demand.station()?.supported_span();
        let forces = design_forces(sheet, demand.forces, &[MY, N]);
        let Ok(mut member) = member(sheet, &rules, demand, forces) else { return needless(sheet) };
        member.shear_lag(span)
    })
}

fn flange_induced(plastic: bool, rules: Arc<Rules>) -> Box<dyn Criterion> {
    let title = text!("Flange-induced buckling", "Flensindusert knekking");
    let about = About { only_with: &[MY], ..where_needed(Key::FlangeInduced, title, "EN 1993-1-5, 8", &[MY]) };
    criterion(about, move |sheet, demand| {
        let forces = design_forces(sheet, demand.forces, &[MY]);
        design_forces(sheet, Forces::default(), &[N]);
        // Only a flange on the inside of the curve is bent further into the web by its compression.
        let turn = junction(demand).and_then(|junction| junction.turn);
        let inside = turn.filter(|turn| turn.angle * forces.my.signum() > STRAIGHT);
        let radius = inside.map(|turn| turn.length / turn.angle.abs());
        let Ok(mut member) = member(sheet, &rules, demand, forces) else { return needless(sheet) };
        member.flange_induced_buckling(plastic, radius)
    })
}

/// Not checked where a point load, an axle or a short line load is more than the web carries.
fn web_loads(loads: Arc<WebLoads>, rules: Arc<Rules>) -> Box<dyn Criterion> {
    let title = text!("Web under a concentrated load", "Steg under konsentrert last");
    criterion(where_needed(Key::WebLoads, title, TRANSVERSE, &[VZ]), move |sheet, demand| {
        let (Some(place), Some(profile)) = (demand.station()?.whereabouts, profile(demand)) else {
            return needless(sheet);
        };
        let junction = junction(demand);
        let is_held = junction.is_some_and(|junction| junction.is_held);
        let resistance = |length, to_end| {
            let mut silent = Sheet::silent();
            // A section that cannot be checked at all says so in the other criteria.
            let Ok(mut member) = member(&mut silent, &rules, demand, Forces::default()) else { return f64::INFINITY };
            member.transverse_resistance(Patch { flange: profile.top, length, to_end })
        };
        let to_end = junction.map(|junction| junction.to_end).filter(|end| !is_held && *end < profile.web_depth());
        let sharp_edge = resistance(0.0, to_end);
        if !is_held && loads.axle + loads.standing_at(place.x) > sharp_edge {
            return Err(text!(
                "a concentrated load is more than the web carries under a sharp edge; check its spread or its stiffener",
                "en konsentrert last er større enn steget tåler under en skarp kant; kontroller lastfordelingen eller stiveren"
            ));
        }
        for (length, force) in WINDOWS.into_iter().zip(loads.crowded_at(place.x)) {
            // The load may be as short as the window before this one.
            if length <= 2.0 * profile.web_depth() && force > sharp_edge && force > resistance(length / 2.0, to_end) {
                return Err(text!(
                    "a line load is heavier over a short length than the web carries; check the web or its stiffener under it",
                    "en linjelast er tyngre over en kort lengde enn steget tåler; kontroller steget eller stiveren under den"
                ));
            }
        }
        needless(sheet)
    })
}
