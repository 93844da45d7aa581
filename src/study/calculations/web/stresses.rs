//! The elastic stresses in the uncracked webs, along the girder and in each stage.

use super::girder::{Girder, Piece, located};
use crate::calc::search::greatest;
use crate::calc::{Sheet, Text, amount, calc, given, text};
use crate::checks::mcft::Elastic;
use crate::exhibit::Exhibit;
use rayon::prelude::*;

/// The stresses at one place.
pub struct Place {
    pub x: f64,
    before: bool,
    /// At the centroid, under the permanent forces.
    pub permanent: Elastic,
    /// At the centroid, with traffic.
    pub service: Elastic,
    /// At the level of the greatest principal tension, with traffic.
    pub worst: Elastic,
}

/// Each stage with its places, of which there is at least one.
pub struct Stresses(pub Vec<(usize, Vec<Place>)>);

fn places(girder: &Girder, piece: &Piece, stage: usize) -> Result<Vec<Place>, Text> {
    let mut stations = girder.solved.effects.stations(girder.member, piece.ends);
    if stations.len() == 2 {
        stations.insert(1, (piece.middle(), false));
    }
    let place = |x: f64, before: bool| {
        let loaded = girder.load(x, before, stage)?;
        Ok(Place {
            x,
            before,
            permanent: loaded.web.elastic(&loaded.permanent, false)?,
            service: loaded.web.elastic(&loaded.service, false)?,
            worst: loaded.web.elastic(&loaded.service, true)?,
        })
    };
    stations.into_iter().map(|(x, before)| place(x, before).map_err(|reason| located(x, reason))).collect()
}

impl Stresses {
    pub fn new(girder: &Girder, pieces: &[Piece], stages: &[usize]) -> Result<Self, Text> {
        let of_stage = |&stage: &usize| {
            let built = pieces.par_iter().filter(|piece| girder.is_built(piece, stage));
            let found: Vec<_> = built.map(|piece| places(girder, piece, stage)).collect();
            if found.is_empty() {
                let name = girder.stage_name(stage);
                return Err(text!("none of the webs is built in `{}`", "ingen av stegene er bygd i `{}`", name));
            }
            Ok((stage, found.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect()))
        };
        stages.iter().map(of_stage).collect::<Result<_, _>>().map(Self)
    }

    /// The stage and the place where a principal tension is greatest.
    pub fn peak(&self, of: fn(&Place) -> &Elastic) -> Option<(usize, &Place)> {
        let all = self.0.iter().flat_map(|(stage, places)| places.iter().map(|place| (*stage, place)));
        greatest(all, |(_, place)| of(place).sigma_1 / of(place).f_cr)
    }

    /// Says so if a web passes its cracking stress.
    pub fn caution(&self, girder: &Girder) -> Option<Exhibit> {
        let (stage, Place { x, worst, .. }) = self.peak(|place| &place.worst)?;
        (worst.sigma_1 > worst.f_cr).then(|| {
            Exhibit::Caution(text!(
                "The principal tension reaches {} at {} in the stage {}, and the web cracks at {}. Where it has cracked, the elastic stresses do not hold.",
                "Hovedstrekket når {} ved {} i fasen {}, og steget risser ved {}. Der det har risset, gjelder ikke de elastiske spenningene.",
                amount(worst.sigma_1, "MPa"),
                amount(*x, "m"),
                girder.stage_name(stage),
                amount(worst.f_cr, "MPa")
            ))
        })
    }

    /// Works out the place that is nearest to cracking.
    pub fn trace(&self, sheet: &mut Sheet, girder: &Girder) -> Result<(), Text> {
        let Some((stage, place)) = self.peak(|place| &place.worst) else { return Ok(()) };
        let (loaded, name) = (girder.load(place.x, place.before, stage)?, girder.stage_name(stage));
        sheet.heading(text!(
            "Greatest principal tension in the uncracked webs, in the stage {}",
            "Største hovedstrekk i urissede steg, i fasen {}",
            name
        ));
        given!(sheet, "x_1" = place.x, "m", "distance along the girder", "avstand langs bjelken");
        given!(
            sheet,
            "V_G" = loaded.permanent.vz.abs(),
            "kN",
            "permanent reduced shear",
            "permanent redusert skjærkraft"
        );
        loaded.web.trace(sheet, &loaded.service, true)?;
        calc!(sheet, "eta = sigma_1 / f_cr", "", "", "share of the cracking stress", "andel av risspenningen");

        sheet.heading(text!(
            "Greatest principal tension at the centroid, in any of the stages",
            "Største hovedstrekk i tyngdepunktet, i alle fasene"
        ));
        if let Some((_, place)) = self.peak(|place| &place.permanent) {
            let stress = place.permanent.sigma_1;
            given!(sheet, "sigma_1_G" = stress, "MPa", "under the permanent forces", "under permanente krefter");
            given!(sheet, "x_G" = place.x, "m", "its place", "sted");
        }
        if let Some((_, place)) = self.peak(|place| &place.service).filter(|_| girder.has_traffic()) {
            given!(sheet, "sigma_1_Q" = place.service.sigma_1, "MPa", "with traffic", "med trafikk");
            given!(sheet, "x_Q" = place.x, "m", "its place", "sted");
        }
        Ok(())
    }
}
