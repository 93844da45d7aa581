//! The girder that is studied: its pieces, and the forces at a place in a stage.

use crate::analysis::component::UZ;
use crate::analysis::stages::{History, Programme};
use crate::analysis::{NEAR, Solution};
use crate::calc::interpolate;
use crate::calc::{Text, amount, text};
use crate::checks::criterion::component::{MY, N, VZ};
use crate::checks::eccentricity::recentred;
use crate::checks::mcft::{self, Options, Web};
use crate::codes::Forces;
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::model::structure::{Member, Segment};
use crate::project::schema::web as schema;
use crate::project::{ListOr, Name, OptionalValue};
use crate::study::SolvedModel;
use crate::study::calculations::Basis;

/// The pieces in a span, where the elements are longer than that.
const PIECES: f64 = 12.0;
const MOST_PIECES: f64 = 5000.0;

pub struct Girder<'a> {
    pub solved: &'a SolvedModel,
    pub member: &'a Member,
    pub history: &'a History,
    programme: &'a Programme,
    options: Options,
    /// Its place among the model's moving loads.
    pub traffic: Option<usize>,
    /// Against the distance along the girder.
    pub added_shear: Vec<[f64; 2]>,
}

/// A stretch of one element, whose middle stands for all of it.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub segment: &'a Segment,
    pub element: usize,
    pub ends: [f64; 2],
}

/// A web with what acts on it. N and M are the secondary ones, as the tendons belong to the web's section.
/// The shear is that in the concrete: normal to the line of centroids, and after what the tendons take.
pub struct Loaded<'a> {
    pub web: Web<'a>,
    pub permanent: Forces,
    /// With traffic and the added shear.
    pub service: Forces,
}

impl Piece<'_> {
    pub fn middle(&self) -> f64 {
        self.ends[0].midpoint(self.ends[1])
    }
}

/// A reason with the place that it holds for.
pub fn located(x: f64, reason: Text) -> Text {
    text!("at {}, {}", "ved {}: {}", amount(x, "m"), reason)
}

fn added_shear(block: &schema::Study) -> Result<Vec<[f64; 2]>, Diagnostic> {
    let Some(given) = &block.added_shear else { return Ok(Vec::new()) };
    let rows = match &given.inner {
        ListOr::One(shear) => vec![[0.0, shear.value]],
        ListOr::List(rows) => rows.iter().map(|(x, shear)| [x.value, shear.value]).collect(),
    };
    if rows.is_empty() || rows.windows(2).any(|pair| pair[1][0] <= pair[0][0]) {
        return Err(Diagnostic::at(given.place, "this list needs rows of [x, value] at growing distances"));
    }
    if rows.iter().any(|row| row[1] < 0.0) {
        return Err(Diagnostic::at(given.place, "`added_shear` cannot be negative")
            .hint("it is added to the size of the shear, whatever its sign"));
    }
    Ok(rows)
}

impl<'a> Girder<'a> {
    pub fn new(block: &schema::Study, basis: Basis<'a>) -> Lowered<Self> {
        let (solved, member) = basis.member(&block.member)?;
        let error = |message: &str| Diagnostic::at(block.member.place, format!("`{}` {message}", block.member));
        let (history, programme) =
            solved.effects.history.as_ref().zip(solved.construction.programme.as_ref()).ok_or_else(|| {
                error("is not analysed by stages").hint("one stage is enough, as in `{name: built, day: 0, apply: G}`")
            })?;
        if member.is_shells() {
            return Err(error("is made of shells").hint("study the same girder as a beam").into());
        }
        let moving = || solved.loading.moving.iter().map(|moving| moving.name.text.as_str());
        let traffic = |name: &Name| {
            let found = moving().position(|known| known == name.text);
            found.ok_or_else(|| Diagnostic::unknown(name.place, "traffic", &name.text, moving()))
        };
        Ok(Self {
            solved,
            member,
            history,
            programme,
            options: Options {
                laws: block.laws.clone(),
                web: block.web.clone(),
                crack_spacing: block.crack_spacing.clone(),
            },
            traffic: block.traffic.as_ref().map(traffic).transpose()?,
            added_shear: added_shear(block)?,
        })
    }

    pub fn stage(&self, name: &Name) -> Result<usize, Diagnostic> {
        let names = || self.solved.construction.stages.iter().map(|stage| stage.name.text.as_str());
        let found = names().position(|known| known == name.text);
        found.ok_or_else(|| Diagnostic::unknown(name.place, "stage", &name.text, names()))
    }

    pub fn stage_name(&self, stage: usize) -> &'a str {
        &self.solved.construction.stages[stage].name.text
    }

    pub fn last_stage(&self) -> usize {
        self.history.stages.len() - 1
    }

    /// Whether the structure stands in a stage as it finally does.
    pub fn is_finished(&self, stage: usize) -> bool {
        let [now, last] = [stage, self.last_stage()].map(|i| &self.programme.stages[i]);
        (&now.elements, &now.locked, &now.supports) == (&last.elements, &last.locked, &last.supports)
    }

    pub fn is_built(&self, piece: &Piece, stage: usize) -> bool {
        self.programme.stages[stage].elements[piece.element]
    }

    pub fn has_traffic(&self) -> bool {
        self.traffic.is_some() || !self.added_shear.is_empty()
    }

    /// Cuts the studied stretch at the joints of the elements and at `cuts`.
    pub fn pieces(&self, block: &schema::Study, cuts: impl Iterator<Item = f64>) -> Lowered<Vec<Piece<'a>>> {
        let (member, mut pieces) = (self.member, Vec::new());
        let stretch = member.stretch(block.from.as_ref(), block.to.as_ref())?;
        let except = block.except.iter().map(|[from, to]| member.stretch(Some(from), Some(to)));
        let except = except.collect::<Lowered<Vec<_>>>()?;
        if let Some(short) = block.segment_length.filter(|given| stretch[1] - stretch[0] > MOST_PIECES * given.value) {
            return Err(Diagnostic::at(short.place, format!("this passes the limit of {MOST_PIECES} segments")).into());
        }
        let mut cuts: Vec<_> = cuts.chain(except.iter().flatten().copied()).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|next, kept| *next - *kept < 1e-3);
        for (segment, [from, to]) in member.overlaps(stretch) {
            let (Some(element), [start, end]) = (segment.element(), member.span(segment)) else { continue };
            let longest = block.segment_length.or_else_use((end - start) / PIECES);
            let inner = cuts.iter().copied().filter(|x| *x > from + 1e-3 && *x < to - 1e-3);
            let joints: Vec<_> = [from].into_iter().chain(inner).chain([to]).collect();
            for pair in joints.windows(2) {
                let count = ((pair[1] - pair[0]) / longest - 1e-6).ceil().max(1.0);
                let at = |i: usize| pair[0] + (pair[1] - pair[0]) * i as f64 / count;
                pieces.extend((0..count as usize).map(|i| Piece { segment, element, ends: [at(i), at(i + 1)] }));
            }
        }
        pieces.retain(|piece| except.iter().all(|[from, to]| !(*from..*to).contains(&piece.middle())));
        if pieces.is_empty() {
            return Err(Diagnostic::at(block.member.place, "`except` leaves nothing to study").into());
        }
        for piece in &pieces {
            mcft::prepare(block.member.place, &piece.segment.sections[1], &self.options, &Forces::default())?;
        }
        Ok(pieces)
    }

    pub fn load(&self, x: f64, before: bool, stage: usize) -> Result<Loaded<'_>, Text> {
        let Self { solved, member, .. } = *self;
        let (segment, snapshot) = (member.segment(x, before), &self.history.stages[stage]);
        let probe = member.probe(&solved.structure, x, before);
        let states = probe.read(&solved.structure.model, [&snapshot.secondary, &snapshot.total]);
        let tendons = solved.construction.passing(segment, x, Some(snapshot));
        // The stages know nothing of damage, so the shear that lost tendons took there comes back to the web.
        let vz = states[1][VZ] - tendons.iter().map(|tendon| tendon.lost * tendon.lift()).sum::<f64>();
        let permanent = Forces { n: states[0][N], my: states[0][MY], vz, ..Forces::default() };
        let mut service = permanent;
        if self.is_finished(stage) {
            if let Some(entry) = self.traffic {
                let site = solved.effects.site(probe);
                let [up, down] = [true, false].map(|upward| solved.effects.extreme(&site, entry, 0, VZ, upward).state);
                let worst = if (permanent.vz + up[VZ]).abs() >= (permanent.vz + down[VZ]).abs() { up } else { down };
                service = Forces { n: service.n + worst[N], my: service.my + worst[MY], ..service };
                service.vz += worst[VZ];
            }
            service.vz += interpolate(&self.added_shear, x).copysign(service.vz);
        }
        let section = segment.section(x);
        let [permanent, service] = [permanent, service].map(|own| recentred(section, own));
        Ok(Loaded { web: Web::new(section, &tendons, &self.options)?, permanent, service })
    }

    /// A distance along the girder as one along a piece's element.
    pub fn local(&self, piece: &Piece, x: f64) -> f64 {
        piece.segment.share(x) * self.solved.structure.model.elements[piece.element].length
    }

    /// The shear strain that the frame has in the middle of a piece, creep included: the slope less the rotation.
    pub fn shear_strain(&self, piece: &Piece, stage: usize) -> f64 {
        let motion = &self.history.stages[stage].total.fields[piece.element].motion;
        let terms = motion.from(self.local(piece, piece.middle()));
        -(terms[(2, 1)] + terms[(4, 0)])
    }

    /// Places along the whole girder, among them the ends of the pieces, each with whether it is read just before.
    pub fn stations(&self, pieces: impl Iterator<Item = Piece<'a>>) -> Vec<(f64, bool)> {
        let mut stations = self.solved.effects.stations(self.member, [0.0, self.member.length()]);
        stations.extend(pieces.flat_map(|piece| [(piece.ends[0], false), (piece.ends[1], true)]));
        stations.iter_mut().for_each(|(x, _)| *x = (*x / NEAR).round() * NEAR);
        stations.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(&a.1)));
        stations.dedup();
        stations
    }

    /// A solution's vertical displacement and moment at each station.
    pub fn read(&self, stations: &[(f64, bool)], solution: &Solution) -> Vec<[f64; 2]> {
        let structure = &self.solved.structure;
        let state =
            |&(x, before): &(f64, bool)| self.member.probe(structure, x, before).read(&structure.model, [solution])[0];
        stations.iter().map(state).map(|state| [state[UZ], state[MY]]).collect()
    }
}
