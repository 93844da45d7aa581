//! The calculation `mcft_section`.

use super::figures::{mohr, profiles};
use super::history::History;
use super::unsolved;
use crate::calc::{Sheet, Text, amount, given, text};
use crate::checks::criterion::Calculated;
use crate::checks::mcft::{Options, POINTS, Response, figures, prepare, reason};
use crate::codes::Forces;
use crate::codes::mcft_1986::{self, state};
use crate::diag::Diagnostic;
use crate::exhibit::Exhibit;
use crate::model::catalogue::Catalogue;
use crate::model::register::Lowered;
use crate::project::kind::Margin;
use crate::project::schema::mcft as schema;
use crate::project::{Name, OptionalValue, Several, Value};
use crate::section::mcft::State;

/// What an inspection found, each as its least and greatest value.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Inspection {
    pub width: Option<[f64; 2]>,
    pub angle: Option<[f64; 2]>,
    pub day: Option<f64>,
}

pub fn section(name: &Name, block: &schema::Section, catalogue: &Catalogue) -> Lowered<Calculated> {
    let section = catalogue.sections.get(&block.section)?;
    let [n, my, vz] = [block.n.get(), block.my.get(), block.v.get()].map(Option::unwrap_or_default);
    let forces = Forces { n, my, vz, ..Forces::default() };
    let options =
        Options { laws: block.laws.clone(), web: block.web.clone(), crack_spacing: block.crack_spacing.clone() };
    let web = prepare(name.place, section, &options, &forces)?;
    let inspection = block.observed.as_ref().map(inspection).transpose()?.unwrap_or_default();
    let history = block.creep.as_ref().map(|creep| History::new(creep, section, &web, forces)).transpose()?;

    let title = text!(
        "Section {} by the modified compression field theory",
        "Tverrsnitt {} etter modifisert trykkfeltteori",
        section.name.text
    );
    let mut sheet = Sheet::traced();
    let response = match web.load(&mut sheet, &forces, false).and_then(|section| Response::new(section, POINTS)) {
        Ok(response) => response,
        Err(reason) => return Ok(unsolved(title, sheet, reason)),
    };
    sheet.heading(text!("Elastic stresses at the centroid", "Elastiske spenninger i tyngdepunktet"));
    let concrete = response.section.concrete();
    if let Err(reason) = web.trace_elastic(&mut sheet, &forces, [concrete.f_cr, concrete.e_c], false) {
        return Ok(unsolved(title, sheet, reason));
    }
    landmarks(&mut sheet, &response);

    let (mut exhibits, mut marks) = (vec![Exhibit::Paragraph(method(&response))], Vec::new());
    if let Err(reason) = web.covers(&response.section, &response.curve.peak) {
        exhibits.push(Exhibit::Caution(text!(
            "Do not rely on these results: {}.",
            "Ikke stol på disse resultatene: {}.",
            reason
        )));
    }
    let carried = (vz != 0.0).then(|| response.at_shear(vz)).and_then(|state| {
        let words = |reason| {
            text!("No state carries V = {}: {}.", "Ingen tilstand bærer V = {}: {}.", amount(vz.abs(), "kN"), reason)
        };
        state.map_err(|reason| exhibits.push(Exhibit::Caution(words(reason)))).ok()
    });
    let (shown, when) = match carried {
        Some(state) => (state, text!("under the given forces", "under de oppgitte kreftene")),
        None => (response.curve.peak, text!("at the greatest shear", "ved største skjærkraft")),
    };
    sheet.heading(text!("State {}", "Tilstand {}", when));
    state::section(&mut sheet, &response.section, &shown);
    mcft_1986::web::shear_force(&mut sheet);
    marks.extend(carried.map(|state| (state, text!("given forces", "oppgitte krefter"))));
    exhibits.push(profiles(&response.section, &shown, &when).into());
    exhibits.push(figures::forces(&response.section, &shown, &when).into());
    exhibits.push(mohr(&shown.web, &when).into());

    if let Some([least, most]) = inspection.width {
        match calibrate(&mut sheet, &response, 0.5 * (least + most), vz != 0.0) {
            Ok(state) => marks.push((state, text!("observed width", "observert rissvidde"))),
            Err(reason) => exhibits.push(Exhibit::Caution(text!(
                "No state has the observed crack width: {}.",
                "Ingen tilstand har den observerte rissvidden: {}.",
                reason
            ))),
        }
    }
    exhibits.push(figures::curve(&response, &marks).into());
    if let Some((history, state)) = history.zip(carried) {
        exhibits.extend(history.trace(&mut sheet, &web, state.web.gamma(), &inspection));
    }
    Ok(Calculated { exhibits, ..Calculated::new(title, sheet) })
}

fn range<K>(values: &Several<Value<K>>, most: f64, hint: &str) -> Result<Option<[f64; 2]>, Diagnostic> {
    if let Some(odd) = values.0.iter().find(|given| given.value <= 0.0 || given.value > most) {
        return Err(Diagnostic::at(odd.place, "this is not plausible for a crack").hint(hint));
    }
    Ok(values.0.iter().map(|given| [given.value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]))
}

/// The least and the greatest of some observed widths.
pub fn crack_widths(given: &Several<Margin>) -> Result<Option<[f64; 2]>, Diagnostic> {
    range(given, 0.02, "give a width above zero with its unit, as in `0.4 mm`")
}

fn inspection(block: &schema::Observed) -> Result<Inspection, Diagnostic> {
    Ok(Inspection {
        width: crack_widths(&block.crack_width)?,
        angle: range(&block.crack_angle, std::f64::consts::FRAC_PI_2 + 1e-9, "give an angle from 0 to 90 degrees")?,
        day: block.day.get(),
    })
}

fn method(response: &Response) -> Text {
    text!(
        "The shear stress is uniform over the web, whose state is that at the reference axis. The concrete beside it and the steel follow plane sections. The strengths are characteristic, without partial factors, and crack widths are means. The V-γ curve ends when {}.",
        "Skjærspenningen er jevnt fordelt over steget, som har tilstanden i referanseaksen. Betongen utenom steget og stålet følger plane tverrsnitt. Fasthetene er karakteristiske, uten materialfaktorer, og rissviddene er middelverdier. V-γ-kurven slutter når {}.",
        reason(response.curve.end)
    )
}

/// The cracking point and the peak of the curve.
fn landmarks(sheet: &mut Sheet, response: &Response) {
    sheet.heading(text!("Points on the V-γ curve, by iteration", "Punkter på V-γ-kurven, ved iterasjon"));
    if let Some(State { web, shear, .. }) = response.curve.cracking {
        given!(sheet, "V_cr" = shear, "kN", "shear force when the web cracks", "skjærkraft når steget risser");
        given!(sheet, "theta_cr" = web.theta(), "deg", "angle of the first cracks", "de første rissenes vinkel");
        given!(sheet, "gamma_cr" = web.gamma(), "‰", "shear strain then", "skjærtøyning da");
    } else if response.curve.peak.web.is_cracked() {
        sheet.note(|| text!("Bending has cracked the web already.", "Bøyningen har allerede gitt riss i steget."));
    }
    let State { web, shear, .. } = response.curve.peak;
    given!(sheet, "V_u" = shear, "kN", "greatest shear force", "største skjærkraft");
    given!(sheet, "theta_u" = web.theta(), "deg", "angle of the struts then", "trykkdiagonalens vinkel da");
    given!(sheet, "gamma_u" = web.gamma(), "‰", "shear strain then", "skjærtøyning da");
}

/// The stiffness of the state that has an observed crack width.
fn calibrate(sheet: &mut Sheet, response: &Response, width: f64, is_sheared: bool) -> Result<State, Text> {
    let state = response.at_crack_width(width)?;
    sheet.heading(text!(
        "State with the observed crack width, by iteration",
        "Tilstand med observert rissvidde, ved iterasjon"
    ));
    given!(sheet, "w_obs" = width, "mm", "observed mean crack width", "observert midlere rissvidde");
    given!(sheet, "theta_w" = state.web.theta(), "deg", "angle of the cracks", "rissenes vinkel");
    given!(sheet, "gamma_w" = state.web.gamma(), "‰", "shear strain", "skjærtøyning");
    given!(
        sheet,
        "V_w" = state.shear,
        "kN",
        "short-term shear that gives this state",
        "korttids skjærkraft som gir tilstanden"
    );
    given!(
        sheet,
        "G_0" = response.uncracked_modulus(),
        "MPa",
        "shear modulus before cracking",
        "skjærmodul før opprissing"
    );
    mcft_1986::web::stiffness_left(sheet, is_sheared);
    Ok(state)
}
