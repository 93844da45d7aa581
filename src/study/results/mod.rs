//! The results as other programs read them. Values are in m, kN, kNm, days, °C, MPa and radians.

mod component;
mod coverage;
mod layout;
mod model;

pub use component::{COMPONENTS, Component, REACTIONS, SLAB_COMPONENTS, components};
pub use layout::Position;
pub use model::{Instead, Model, Wanted, envelopes};

use super::run::Study;
use super::solved::SolvedModel;
use super::verdict::Verdict;
use crate::calc::{Line, MPA, Sheet, Unit};
use crate::checks::{Check, Method};
use coverage::Covered;
use indexmap::IndexMap;
use model::Governing;
use serde::Serialize;

type Named<'a, T> = IndexMap<&'a str, T>;

#[derive(Serialize)]
pub struct Constants {
    #[serde(rename = "A")]
    a: f64,
    #[serde(rename = "Iy")]
    iy: f64,
    #[serde(rename = "Iz")]
    iz: f64,
    #[serde(rename = "J")]
    j: f64,
    #[serde(rename = "Ay")]
    ay: Option<f64>,
    #[serde(rename = "Az")]
    az: Option<f64>,
    yc: f64,
    zc: f64,
    #[serde(rename = "Iyz")]
    iyz: Amount,
    /// The shear centre.
    ys: Amount,
    zs: Amount,
}

pub fn sections(study: &Study) -> Named<'_, Constants> {
    let constants = |section: &crate::model::catalogue::section::Section| {
        let (crate::section::Constants { moments, j, ay, az, shear_centre }, amount) =
            (section.constants().copied().unwrap_or_default(), |value, unit: &str| Amount { value, unit: unit.into() });
        let [ys, zs] = shear_centre.map(|c| amount(c, "m"));
        Constants {
            a: moments.a,
            iy: moments.iy,
            iz: moments.iz,
            j,
            ay,
            az,
            yc: moments.yc,
            zc: moments.zc,
            iyz: amount(moments.iyz, "m4"),
            ys,
            zs,
        }
    };
    study.catalogue.sections.iter().map(|(name, section)| (name, constants(section))).collect()
}

#[derive(Serialize)]
pub struct Amount {
    value: f64,
    unit: String,
}

impl Amount {
    /// A line's value in the results' units. Stresses are in MPa, but area loads in kN/m².
    pub fn new(line: &Line) -> Self {
        let own = &line.definition.unit;
        let special = ["MPa", "days", "kNm/m"].map(Unit::of).into_iter().find(|unit| {
            unit.dim == own.dim
                && match unit.label.as_str() {
                    "MPa" => own.scale >= MPA,
                    "d" => true,
                    label => own.label == label,
                }
        });
        let unit = special.unwrap_or_else(|| own.dim.usual_unit());
        let label = if unit.label == "d" {
            "days".into()
        } else {
            unit.label.replace('²', "2").replace('³', "3").replace('⁴', "4").replace('·', "*").replace('°', "deg")
        };
        Self { value: line.value / unit.scale + 0.0, unit: label }
    }
}

pub fn values(sheet: &Sheet) -> Named<'_, Amount> {
    sheet.lines().map(|line| (line.definition.symbol.name.as_str(), Amount::new(line))).collect()
}

pub fn verdict(verdict: Option<bool>) -> &'static str {
    verdict.map_or("not_checked", |passes| if passes { "pass" } else { "fail" })
}

#[derive(Serialize)]
pub struct Checked<'a> {
    id: &'a str,
    clause: &'a str,
    /// Null where nothing could be checked, or where there is no resistance at all.
    utilisation: Option<f64>,
    verdict: &'static str,
    title: &'a str,
    on: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at: Option<f64>,
    /// On a slab, where `at` is the X.
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rating_factor: Option<f64>,
    /// Why a calculation that depends on traffic lacks its rating factor or its class.
    #[serde(skip_serializing_if = "Option::is_none")]
    unrated: Option<&'a str>,
    /// How the governing loads were found.
    #[serde(skip_serializing_if = "Option::is_none")]
    search: Option<Method>,
    #[serde(flatten)]
    governing: Option<Governing<'a>>,
    values: Named<'a, Amount>,
}

impl<'a> Checked<'a> {
    /// `sheet` is its own, or that of its calculation.
    pub fn new(solved: Option<&'a SolvedModel>, check: &'a Check, sheet: Option<&'a Sheet>) -> Self {
        Self {
            id: &check.id,
            clause: &check.clause,
            utilisation: check.utilisation,
            verdict: verdict(check.verdict()),
            title: &check.title.en,
            on: &check.subject,
            reason: check.reason.as_ref().map(|reason| &*reason.en),
            at: check.at.as_ref().and_then(|location| location.at.first().copied()),
            y: check.at.as_ref().and_then(|location| location.at.get(1).copied()),
            rating_factor: check.rating,
            unrated: check.unrated.as_ref().map(|reason| &*reason.en),
            search: check.method,
            governing: solved.zip(check.at.as_ref()).map(|(solved, location)| Governing::new(solved, &location.loads)),
            values: sheet.map(values).unwrap_or_default(),
        }
    }
}

pub fn checks(study: &Study, wanted: impl Fn(&str) -> bool) -> Vec<Checked<'_>> {
    let all = study.owned_checks().filter(|(_, check)| wanted(&check.id));
    all.map(|(solved, check)| Checked::new(solved, check, study.sheet_of(check))).collect()
}

#[derive(Serialize)]
pub struct Rated {
    /// Null if no class passes, or if none was tried.
    class: Option<String>,
    class_governed_by: Option<String>,
    rating_factor: Option<f64>,
    rating_governed_by: Option<String>,
    transports: IndexMap<String, Passage>,
    /// Whether something that is open or left out could lower the class or the factor, or stop a transport.
    provisional: bool,
}

#[derive(Serialize)]
struct Passage {
    may_pass: Option<bool>,
    utilisation: Option<f64>,
    governed_by: Option<String>,
    /// Why it gets no answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
}

impl Rated {
    pub fn new(study: &Study) -> Self {
        let all = study.classification();
        let transports = all.transports.into_iter().map(|transport| {
            let (may_pass, (utilisation, governed_by)) = (transport.may_pass(), transport.utilisation.unzip());
            let reason = transport.doubt.filter(|_| may_pass.is_none()).map(|doubt| doubt.en.into_owned());
            (transport.name, Passage { may_pass, utilisation, governed_by, reason })
        });
        let (rating_factor, rating_governed_by) = all.rating.unzip();
        Self {
            class: all.class,
            class_governed_by: all.class_governed_by,
            rating_factor,
            rating_governed_by,
            transports: transports.collect(),
            provisional: study.is_provisional(),
        }
    }
}

#[derive(Serialize)]
struct Sheeted<'a> {
    values: Named<'a, Amount>,
}

/// A warning that the project has accepted.
#[derive(Serialize)]
pub struct Acknowledged<'a> {
    pub warning: crate::diag::Concern,
    pub at: &'a str,
    pub text: &'a str,
    pub reason: &'a str,
}

#[derive(Serialize)]
pub struct Results<'a, V> {
    spenn: u32,
    parameters: Named<'a, Amount>,
    actions: Named<'a, Sheeted<'a>>,
    sections: Named<'a, Constants>,
    #[serde(flatten)]
    model: Model<'a>,
    models: Named<'a, Model<'a>>,
    calculations: Named<'a, Sheeted<'a>>,
    checks: Vec<Checked<'a>>,
    classification: Rated,
    verdict: Verdict,
    coverage: Vec<Covered<'a>>,
    pub warnings: Vec<&'a str>,
    pub acknowledged: Vec<Acknowledged<'a>>,
    /// The scenarios, the limits and the comparisons.
    #[serde(flatten)]
    variations: V,
}

impl<'a, V> Results<'a, V> {
    pub fn new(study: &'a Study, variations: V) -> Self {
        let sheets = |all: &'a [(crate::project::Name, crate::checks::criterion::Calculated)]| {
            all.iter().map(|(name, one)| (name.text.as_str(), Sheeted { values: values(&one.sheet) })).collect()
        };
        let mut models: Named<_> =
            study.models.iter().map(|solved| (solved.name.as_str(), Model::new(solved, Wanted::All))).collect();
        Self {
            spenn: crate::project::FORMAT,
            parameters: study
                .parameters
                .iter()
                .filter_map(|name| Some((name.as_str(), Amount::new(&study.scope.get(name)?.line))))
                .collect(),
            actions: sheets(&study.actions),
            sections: sections(study),
            model: models.shift_remove("").unwrap_or_default(),
            models,
            calculations: sheets(&study.calculations),
            checks: checks(study, |_| true),
            classification: Rated::new(study),
            verdict: study.verdict(),
            coverage: study.coverage().iter().map(Covered::new).collect(),
            warnings: study.warnings().map(|warning| &*warning.text.en).collect(),
            acknowledged: Vec::new(),
            variations,
        }
    }
}
