//! The check of vertical displacement.

use super::criterion::{About, Criterion, Demand};
use crate::analysis::component::{UZ, freedom};
use crate::calc::{Sheet, amount, calc, given, text};
use crate::checks::key::Key;
use crate::codes::{LimitState, Outcome};
use crate::diag::{Concern, Diagnostic, Warning};
use crate::effects::envelope::Selection;
use crate::model::catalogue::material::Kind;
use crate::model::catalogue::section::Section;
use crate::model::construction::Construction;
use crate::model::loading::Loading;
use crate::model::register::Lowered;
use crate::project::schema::{check as schema, root};
use crate::project::{Name, OptionalValue};

struct Deflection {
    block: schema::Deflection,
    kdef: Option<f64>,
}

/// Timber's creep adds ψ2·kdef to the factor of each load that acts.
pub fn criterion(
    name: &Name,
    block: &schema::Deflection,
    sections: &[&Section],
    loading: &Loading,
    selection: &mut Selection,
) -> Lowered<Box<dyn Criterion>> {
    if block.ratio.is_some() == block.limit.is_some() || block.limit.is_some_and(|limit| limit.value <= 0.0) {
        return Err(Diagnostic::at(name.place, "a deflection check needs either `ratio` or a `limit` above zero")
            .hint("for L/350, write `ratio: 350`")
            .into());
    }
    if let Some(ratio) = block.ratio.filter(|ratio| ratio.value < 1.0) {
        return Err(Diagnostic::at(ratio.place, "`ratio` is the span over the deflection, so it cannot be below 1")
            .hint("for L/350, write `ratio: 350`")
            .into());
    }
    let timber = sections.iter().filter_map(|section| {
        if let Kind::Timber(timber) = &section.material.kind { Some(timber.kdef()) } else { None }
    });
    let kdef = timber.reduce(f64::max).filter(|_| block.creep != Some(false));
    if let Some(kdef) = kdef {
        let lasting =
            loading.combinations.iter().find(|combination| combination.limit_state == Some(LimitState::QuasiPermanent));
        let missing = || {
            Diagnostic::at(name.place, "the creep of timber needs a quasi-permanent combination")
                .hint("add one, or write `creep: false`")
        };
        let variant = &lasting.ok_or_else(missing)?.variants[0];
        selection.extra = (0..loading.sources.len()).map(|i| loading.factors_on(variant, i)[0] * kdef).collect();
    }
    Ok(Box::new(Deflection { block: block.clone(), kdef }))
}

/// A warning for each check of the permanent displacement of a structure that was built part by part.
pub fn doubts(block: &root::Model, loading: &Loading, construction: &Construction) -> Vec<Warning> {
    let counts_stages = |only: &[Name]| {
        let mut named = only.iter().filter_map(|name| loading.named(name).ok()).flatten();
        only.is_empty() || named.any(|source| loading.sources[source].staged.is_some())
    };
    let checks = block.checks.iter().filter(|(_, check)| matches!(check.kind, schema::Kind::Deflection(_)));
    let warning = |(name, _): (&Name, _)| Warning {
        concern: Concern::StagedDeflection,
        place: name.place,
        text: text!(
            "The check {} counts each part's movement since it was built, which precamber takes out. Its key only can name the variable loads alone.",
            "Kontrollen {} regner med hver dels bevegelse siden den ble bygd, som overhøyden tar ut. Nøkkelen only kan begrense den til de variable lastene.",
            name.text
        ),
    };
    checks.filter(|(_, check)| construction.grows() && counts_stages(&check.common.only.0)).map(warning).collect()
}

impl Criterion for Deflection {
    fn about(&self) -> About {
        About {
            limit_state: LimitState::Characteristic,
            ..About::new(Key::Deflection, text!("Deflection", "Nedbøyning"), &self.block.clause, &[UZ])
        }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        if let Some(kdef) = self.kdef {
            sheet.note(|| {
                let kdef = amount(kdef, "");
                text!(
                    "Each load's factor includes ψ2·kdef for creep, with kdef = {}.",
                    "Hver lastfaktor inkluderer ψ2·kdef for kryp, med kdef = {}.",
                    kdef
                )
            });
        }
        given!(
            sheet,
            "w_Ed" = -demand.movement[freedom::UZ],
            "mm",
            "displacement, downward positive",
            "forskyvning, positiv nedover"
        );
        if let Some(ratio) = self.block.ratio.get() {
            let span = match self.block.span.get() {
                Some(given) => given,
                None => demand.station()?.supported_span(),
            };
            given!(sheet, "L" = span, "m", "span", "spennvidde");
            given!(sheet, "n" = ratio, "", "span over the deflection allowed", "spennvidde delt på tillatt nedbøyning");
            calc!(sheet, "w_lim = L / n", "mm", "", "deflection allowed", "tillatt nedbøyning");
        } else {
            given!(
                sheet,
                "w_lim" = self.block.limit.or_else_use(0.0),
                "mm",
                "deflection allowed",
                "tillatt nedbøyning"
            );
        }
        Ok(calc!(sheet, "u = abs(w_Ed) / w_lim", "", "", "utilisation", "utnyttelse"))
    }
}
