//! The criteria `mcft_shear` and `web_cracking`.

use super::web::{Options, POINTS, Response, Web};
use super::{figures, laws, reason, scope};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::checks::concrete::on_web;
use crate::checks::criterion::component::{MY, N, VZ};
use crate::checks::criterion::{About, Criterion, Demand, Effort, LimitState};
use crate::checks::key::Key;
use crate::codes::mcft_1986::{self, THEORY, state};
use crate::codes::{Forces, Outcome};
use crate::diag::{Diagnostic, Place};
use crate::exhibit::Exhibit;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::{Name, schema};
use crate::section::mcft::Stop;

struct Shear(Options);
struct Cracking(Options);

pub fn criteria(
    name: &Name,
    block: &schema::mcft::Check,
    sections: &[&Section],
    _: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    if let Some(fc) = block.laws.fc {
        return Err(Diagnostic::at(fc.place, "a check takes its strength from the material")
            .hint("remove `fc`")
            .into());
    }
    for section in sections {
        prepare(name.place, section, block, &Forces::default())?;
    }
    Ok(vec![
        Box::new(Shear(block.clone())),
        Box::new(Cracking(block.clone())),
        scope::out_of_plane(block.clone()),
        scope::web_details(block.clone()),
    ])
}

/// The web of a section, if the options fit it.
pub fn prepare<'a>(place: Place, section: &'a Section, options: &'a Options, forces: &Forces) -> Lowered<Web<'a>> {
    let web = Web::new(section, &[], options).map_err(|reason| Diagnostic::at(place, reason.en))?;
    laws::validate(&options.laws, web.concrete.fck)?;
    web.zone(forces, web.concrete.fck).map_err(|reason| {
        let [bottom, top] = web.strips.extent();
        let error = Diagnostic::at(place, format!("in `{}`, {}", section.name, reason.en));
        error.hint(format!("`web` takes levels in the section's own z, which runs from {bottom:.3} to {top:.3} m"))
    })?;
    Ok(web)
}

fn web<'a>(options: &'a Options, demand: &Demand<'a>) -> Result<Web<'a>, Text> {
    let station = demand.station()?;
    Web::new(station.section, station.tendons, options)
}

/// Says which of the effects that act here the theory leaves out.
fn note_omissions(sheet: &mut Sheet, demand: &Demand) {
    let Forces { vy, t, mz, .. } = demand.forces;
    if [vy, t, mz] != [0.0; 3] {
        sheet.note(|| {
            text!(
                "Torsion and sideways bending act here too, and are not part of this check.",
                "Torsjon og sideveis bøyning virker også her, og inngår ikke i denne kontrollen."
            )
        });
    }
}

impl Criterion for Shear {
    fn about(&self) -> About {
        let title = text!("Shear by the compression field theory", "Skjær etter trykkfeltteori");
        About { only_with: &[VZ], effort: Effort::Iteration, ..About::new(Key::McftShear, title, THEORY, &[VZ, MY, N]) }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let forces = on_web(sheet, demand, true);
        if forces.vz == 0.0 {
            given!(sheet, "V_Ed" = 0.0, "kN", "shear force", "skjærkraft");
            return Ok(given!(sheet, "u" = 0.0, "", "utilisation", "utnyttelse"));
        }
        note_omissions(sheet, demand);
        let web = web(&self.0, demand)?;
        let section = web.load(sheet, &forces, true)?;
        let (curve, section) = match section.and_then(|section| Ok((section.resistance()?, section))) {
            Ok(solved) => solved,
            Err(Stop::Bending) => {
                sheet.note(|| {
                    text!(
                        "No shear resistance is left: {}.",
                        "Ingen skjærkapasitet er igjen: {}.",
                        reason(Stop::Bending)
                    )
                });
                return Ok(f64::INFINITY);
            }
            Err(stop) => return Err(reason(stop)),
        };
        web.covers(&section, &curve.peak)?;
        sheet.note(|| {
            text!(
                "No clause of the Eurocodes describes the theory or its partial factors, so this check stands beside the truss model. The forces leave out the restraint from cracked webs.",
                "Eurokodene beskriver verken teorien eller materialfaktorene i den, så kontrollen kommer i tillegg til fagverksmodellen. Kreftene omfatter ikke tvang fra opprissede steg."
            )
        });
        sheet.heading(text!("State at the greatest shear", "Tilstand ved største skjærkraft"));
        if sheet.is_traced() {
            state::section(sheet, &section, &curve.peak);
        } else {
            given!(sheet, "tau" = curve.peak.web.tau(), "MPa", "shear stress", "skjærspenning");
        }
        mcft_1986::web::resistance(sheet);
        Ok(calc!(sheet, "u = V_Ed / V_Rd", "", "", "utilisation", "utnyttelse"))
    }

    fn exhibits(&self, demand: &Demand) -> Vec<Exhibit> {
        let section = web(&self.0, demand).and_then(|web| web.load(&mut Sheet::silent(), &demand.forces, true));
        let Ok(response) = section.and_then(|section| Response::new(section, POINTS)) else { return Vec::new() };
        let Ok(curve) = response.section.resistance() else { return Vec::new() };
        let is_lower = curve.peak.shear < 0.99 * response.curve.peak.shear;
        let marks = Vec::from_iter(is_lower.then(|| (curve.peak, text!("resistance", "kapasitet"))));
        let mut plot = figures::curve(&response, &marks);
        plot.levels.push(on_web(&mut Sheet::silent(), demand, true).vz.abs());
        let when = text!("at the greatest shear", "ved største skjærkraft");
        vec![plot.into(), figures::forces(&response.section, &curve.peak, &when).into()]
    }
}

impl Criterion for Cracking {
    fn about(&self) -> About {
        let about = About::new(
            Key::WebCracking,
            text!("Principal tension in the web", "Hovedstrekk i steget"),
            THEORY,
            &[VZ, MY, N],
        );
        About { limit_state: LimitState::Characteristic, only_with: &[VZ], effort: Effort::Section, ..about }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let web = web(&self.0, demand)?;
        note_omissions(sheet, demand);
        let forces = on_web(sheet, demand, false);
        web.trace(sheet, &forces, true)?;
        Ok(calc!(sheet, "u = sigma_1 / f_cr", "", "", "utilisation", "utnyttelse"))
    }
}
