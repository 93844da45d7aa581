//! The V-γ curve of every segment, under the permanent moment and axial force of one stage.

use super::girder::{Girder, Piece, located};
use crate::calc::search::greatest;
use crate::calc::{Sheet, Text, calc, given, text};
use crate::checks::mcft::{Elastic, POINTS, Response};
use crate::codes::Forces;
use crate::exhibit::Exhibit;
use rayon::prelude::*;

pub struct Segment<'a> {
    pub piece: Piece<'a>,
    pub permanent: Forces,
    /// The size of the shear with traffic.
    pub service: f64,
    /// At the centroid, under the permanent forces.
    pub elastic: Elastic,
    pub response: Result<Response, Text>,
}

impl Segment<'_> {
    /// The shear at which the theory cracks the web, unless bending has done so.
    pub fn cracking(&self) -> Option<f64> {
        Some(self.response.as_ref().ok()?.curve.cracking?.shear)
    }

    pub fn peak(&self) -> Option<f64> {
        Some(self.response.as_ref().ok()?.curve.peak.shear)
    }
}

pub fn solve<'a>(girder: &Girder, pieces: &[Piece<'a>], stage: usize) -> Result<Vec<Segment<'a>>, Text> {
    let segment = |piece: &Piece<'a>| {
        let loaded = girder.load(piece.middle(), false, stage)?;
        Ok(Segment {
            piece: *piece,
            permanent: loaded.permanent,
            service: loaded.service.vz.abs(),
            elastic: loaded.web.elastic(&loaded.permanent, false)?,
            response: loaded
                .web
                .response(&loaded.permanent, POINTS)
                .and_then(|response| loaded.web.covers(&response.section, &response.curve.peak).map(|()| response)),
        })
    };
    let built = pieces.par_iter().filter(|piece| girder.is_built(piece, stage));
    let solved: Vec<_> = built.map(|piece| segment(piece).map_err(|reason| located(piece.middle(), reason))).collect();
    solved.into_iter().collect()
}

/// The segment whose shear is nearest the peak of its curve. None is named if any has no curve.
pub fn governing<'s, 'a>(segments: &'s [Segment<'a>]) -> Option<(&'s Segment<'a>, f64)> {
    let peaks: Option<Vec<_>> = segments.iter().map(|segment| Some((segment, segment.peak()?))).collect();
    greatest(peaks?, |(segment, peak)| segment.service / peak)
}

pub fn trace(sheet: &mut Sheet, segments: &[Segment], stage: &str) {
    sheet.heading(text!(
        "The segments' V-γ curves in the stage {}, by iteration",
        "Segmentenes V-γ-kurver i fasen {}, ved iterasjon",
        stage
    ));
    let count = segments.iter().filter(|segment| segment.response.is_ok()).count();
    given!(sheet, "n" = count as f64, "", "segments with a curve", "segmenter med kurve");
    if let Some((segment, peak)) = governing(segments) {
        let x = segment.piece.middle();
        given!(sheet, "x_u" = x, "m", "the segment nearest its peak", "segmentet nærmest toppen av kurven");
        given!(sheet, "V_k" = segment.service, "kN", "its shear, without factors", "skjærkraft, uten lastfaktorer");
        given!(sheet, "V_u" = peak, "kN", "its peak, without factors", "største skjærkraft, uten materialfaktorer");
        calc!(sheet, "eta_u = V_k / V_u", "", "", "share of the peak", "andel av største skjærkraft");
    }
}

/// Names the segments that have no curve, or that do not carry their shear.
pub fn cautions(segments: &[Segment]) -> Vec<Exhibit> {
    let failed =
        || segments.iter().filter_map(|segment| Some((segment.piece.middle(), segment.response.as_ref().err()?)));
    let unsolved = failed().next().map(|(x, reason)| {
        text!(
            "{} of the {} segments have no V-γ curve. The first is {}.",
            "{} av de {} segmentene har ingen V-γ-kurve. Det første er {}.",
            failed().count(),
            segments.len(),
            located(x, reason.clone())
        )
    });
    let count = segments.iter().filter(|segment| segment.peak().is_some_and(|peak| segment.service > peak)).count();
    let overloaded = (count > 0).then(|| {
        text!(
            "In {} of the {} segments the shear passes the peak of the curve, even without partial factors.",
            "I {} av de {} segmentene er skjærkraften over toppen av kurven, selv uten partialfaktorer.",
            count,
            segments.len()
        )
    });
    unsolved.into_iter().chain(overloaded).map(Exhibit::Caution).collect()
}
