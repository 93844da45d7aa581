//! The sag from cracks in the webs. An observed width gives a segment's shear strain, which is imposed on the frame.

use super::girder::{Girder, Piece, located};
use super::segments::Segment;
use crate::analysis::{Curve, ElementLoad, Load};
use crate::calc::search::greatest;
use crate::calc::{Sheet, Text, amount, calc, given, text};
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::project::schema::web as schema;
use crate::section::mcft::State;
use crate::study::calculations::mcft::crack_widths;
use nalgebra::Vector6;
use rayon::prelude::*;

pub struct Inspection {
    pub stage: usize,
    pub since: Option<usize>,
    /// Each stretch with its least and greatest crack width.
    cracks: Vec<([f64; 2], [f64; 2])>,
}

/// A segment with observed cracks.
pub struct Cracked<'a> {
    pub piece: Piece<'a>,
    /// The state with the middle of the observed widths.
    pub state: State,
    /// The stress in the links in that state.
    pub link_stress: f64,
    /// The secant stiffness of that state, as a share of the uncracked one.
    pub stiffness: f64,
    /// The size of the permanent shear.
    pub shear: f64,
    /// The shear strain that the uncracked frame has, counted along the permanent shear.
    pub uncracked: f64,
    /// The shear strains at the least and the greatest width, if both have a state.
    range: Option<[f64; 2]>,
    sign: f64,
}

/// Vertical displacements at the stations of the whole girder, upward positive.
pub struct Sag<'a> {
    pub inspection: Inspection,
    pub cracked: Vec<Cracked<'a>>,
    pub distances: Vec<f64>,
    /// Of the staged analysis.
    pub staged: Vec<f64>,
    /// From the shear strain of the cracked segments: as the frame has it, and as the cracks give it.
    pub shear: [Vec<f64>; 2],
    /// The latter at the least and the greatest widths.
    pub range: Option<[Vec<f64>; 2]>,
    /// The largest moment with which the frame resists the added strain.
    restraint: f64,
}

impl Inspection {
    /// `last` is the stage that applies unless the block names one.
    pub fn new(block: &schema::Inspection, girder: &Girder, last: usize) -> Lowered<Self> {
        let stage = block.stage.as_ref().map_or(Ok(last), |name| girder.stage(name))?;
        let since = block.since.as_ref().map(|name| girder.stage(name)).transpose()?;
        if !girder.is_finished(stage) {
            let place = block.stage.as_ref().map_or(block.cracks.place, |name| name.place);
            let message = format!("the structure is not finished in `{}`", girder.stage_name(stage));
            return Err(Diagnostic::at(place, message).hint("give a later `stage` for the inspection").into());
        }
        if let Some(name) = block.since.as_ref().filter(|_| since > Some(stage)) {
            return Err(Diagnostic::at(name.place, "this stage comes after the inspection").into());
        }
        let mut cracks = Vec::new();
        for given in block.cracks.iter() {
            let widths = crack_widths(&given.crack_width)?;
            let widths = widths.ok_or_else(|| Diagnostic::at(given.place, "`crack_width` needs a value"))?;
            cracks.push((girder.member.stretch(given.from.as_ref(), given.to.as_ref())?, widths));
        }
        Ok(Self { stage, since, cracks })
    }

    pub fn ends(&self) -> impl Iterator<Item = f64> + '_ {
        self.cracks.iter().flat_map(|(ends, _)| *ends)
    }

    fn widths(&self, x: f64) -> Option<[f64; 2]> {
        self.cracks.iter().rev().find(|([from, to], _)| (*from..*to).contains(&x)).map(|(_, widths)| *widths)
    }
}

impl<'a> Cracked<'a> {
    fn new(girder: &Girder, segment: &Segment<'a>, [least, most]: [f64; 2], stage: usize) -> Result<Self, Text> {
        let (response, width) = (segment.response.as_ref().map_err(Text::clone)?, least.midpoint(most));
        let state = response.at_crack_width(width).map_err(|reason| {
            text!(
                "no state has cracks of {}, as {}",
                "ingen tilstand har riss på {}, fordi {}",
                amount(width, "mm"),
                reason
            )
        })?;
        let strain = |width: f64| response.at_crack_width(width).ok().map(|state| state.web.gamma());
        // A segment without shear has no direction to slip in.
        let sign = if segment.permanent.vz == 0.0 { 0.0 } else { segment.permanent.vz.signum() };
        Ok(Self {
            piece: segment.piece,
            state,
            link_stress: response.section.links().stress(state.web.eps_y()),
            stiffness: state.web.tau() / state.web.gamma() / response.uncracked_modulus(),
            shear: segment.permanent.vz.abs(),
            uncracked: sign * girder.shear_strain(&segment.piece, stage),
            range: strain(least).zip(strain(most)).map(Into::into),
            sign,
        })
    }
}

impl<'a> Sag<'a> {
    pub fn new(girder: &Girder<'a>, segments: &[Segment<'a>], inspection: Inspection) -> Result<Self, Text> {
        let calibrated = |segment: &Segment<'a>| {
            let x = segment.piece.middle();
            let cracked = Cracked::new(girder, segment, inspection.widths(x)?, inspection.stage);
            Some(cracked.map_err(|reason| located(x, reason)))
        };
        let cracked: Vec<_> = segments.par_iter().filter_map(calibrated).collect();
        let cracked = cracked.into_iter().collect::<Result<Vec<_>, _>>()?;
        if cracked.is_empty() {
            return Err(text!(
                "no cracks lie in the stretch that is studied",
                "ingen riss ligger i strekningen som undersøkes"
            ));
        }
        let stations = girder.stations(cracked.iter().map(|cracked| cracked.piece));
        // Cracks never make a web stiffer than the frame has it.
        let impose = |strain: &dyn Fn(&Cracked) -> f64| {
            let load = |cracked: &Cracked| {
                let ends = cracked.piece.ends.map(|x| girder.local(&cracked.piece, x));
                let strains = Vector6::ith(2, cracked.sign * strain(cracked).max(cracked.uncracked));
                Load::Element(cracked.piece.element, ElementLoad::Strain(Curve::constant(ends, strains)))
            };
            let solution = girder.solved.effects.frame.solver.solve(&Vec::from_iter(cracked.iter().map(load)));
            solution.map(|solution| girder.read(&stations, &solution)).map_err(|error| Text::same(&error.0.message))
        };
        let displacements = |states: Vec<[f64; 2]>| Vec::from_iter(states.into_iter().map(|[uz, _]| uz));
        let (whole, open) = (impose(&|cracked| cracked.uncracked)?, impose(&|cracked| cracked.state.web.gamma())?);
        let restraint = whole.iter().zip(&open).map(|(whole, open)| (open[1] - whole[1]).abs()).fold(0.0, f64::max);
        let at_end = |end: usize| impose(&|cracked| cracked.range.unwrap_or_default()[end]).map(displacements);
        let has_range = cracked.iter().all(|cracked| cracked.range.is_some())
            && inspection.cracks.iter().any(|(_, [least, most])| most > least);
        let range = if has_range { Some([at_end(0)?, at_end(1)?]) } else { None };

        let of_stage = |stage: usize| displacements(girder.read(&stations, &girder.history.stages[stage].total));
        let mut staged = of_stage(inspection.stage);
        staged.iter_mut().zip(inspection.since.map(of_stage).unwrap_or_default()).for_each(|(now, then)| *now -= then);
        let (distances, shear) = (stations.iter().map(|(x, _)| *x).collect(), [whole, open].map(displacements));
        Ok(Self { inspection, cracked, distances, staged, shear, range, restraint })
    }

    fn adds_any(&self) -> bool {
        self.cracked.iter().any(|cracked| cracked.state.web.gamma() > cracked.uncracked)
    }

    /// The station where the cracks add most sag. If they add none, that with the most sag.
    pub fn deepest(&self) -> Option<usize> {
        let adds_any = self.adds_any();
        greatest(
            0..self.distances.len(),
            |&i| if adds_any { self.shear[0][i] - self.shear[1][i] } else { -self.staged[i] },
        )
    }

    pub fn trace(&self, sheet: &mut Sheet) {
        let [whole, open] = &self.shear;
        let Some(i) = self.deepest() else { return };
        sheet.heading(text!(
            "Sag from the observed cracks, downward positive",
            "Nedbøyning fra observerte riss, positiv nedover"
        ));
        if !self.adds_any() {
            sheet.note(|| {
                text!(
                    "The frame has more shear strain than goes with these cracks, so they add nothing. The largest sag is shown.",
                    "Rammen har større skjærtøyning enn den som hører til disse rissene, så de gir ikke noe tillegg. Største nedbøyning er vist."
                )
            });
        }
        let least = self.cracked.iter().map(|cracked| cracked.stiffness).fold(f64::MAX, f64::min);
        given!(
            sheet,
            "chi_min" = least,
            "",
            "least share of the shear stiffness left",
            "minste gjenværende andel av skjærstivheten"
        );
        given!(sheet, "x_delta" = self.distances[i], "m", "where the added sag is largest", "der tillegget er størst");
        given!(
            sheet,
            "delta_0" = -whole[i],
            "mm",
            "sag from shear in those segments, uncracked",
            "nedbøyning fra skjær i segmentene, urisset"
        );
        given!(sheet, "delta_w" = -open[i], "mm", "the same with their cracks", "det samme med riss");
        calc!(sheet, "delta_add = delta_w - delta_0", "mm", "", "added sag", "tilleggsnedbøyning");
        if let Some([least, most]) = &self.range {
            given!(
                sheet,
                "delta_add_min" = whole[i] - least[i],
                "mm",
                "the same at the least widths",
                "det samme ved minste rissvidder"
            );
            given!(
                sheet,
                "delta_add_max" = whole[i] - most[i],
                "mm",
                "the same at the greatest widths",
                "det samme ved største rissvidder"
            );
        }
        given!(sheet, "delta_s" = -self.staged[i], "mm", "sag in the staged analysis", "nedbøyning i faseanalysen");
        calc!(sheet, "delta = delta_s + delta_add", "mm", "", "sag with cracked webs", "nedbøyning med rissede steg");
        given!(
            sheet,
            "Delta_M" = self.restraint,
            "kNm",
            "largest restraint moment, before it relaxes",
            "største tvangsmoment, før det relakserer"
        );
    }
}
