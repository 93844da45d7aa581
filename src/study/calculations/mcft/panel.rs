//! The calculation `mcft_panel`.

use super::{figures, unsolved};
use crate::calc::{MPA, Sheet, given, text};
use crate::checks::criterion::Calculated;
use crate::checks::mcft::{laws, reason};
use crate::codes::mcft_1986;
use crate::diag::Diagnostic;
use crate::exhibit::{Axis, Exhibit, Plot, Style};
use crate::model::catalogue::Catalogue;
use crate::model::register::Lowered;
use crate::project::schema::mcft as schema;
use crate::project::{Name, OptionalValue};
use crate::section::mcft::{Loading, Membrane, Panel, PanelPath, PanelState, Smeared, Spacing, Stop};

const STEEL_MODULUS: f64 = 200e3 * MPA;

pub fn panel(_: &Name, block: &schema::Panel, _: &Catalogue) -> Lowered<Calculated> {
    let mut sheet = Sheet::traced();
    let panel = enter(&mut sheet, block)?;
    let given = &block.loading;
    let loading = Loading {
        tau: given!(sheet, "n_xy" = given.tau.or_else_use(0.0), "", "share of shear stress", "andel skjærspenning"),
        sigma_x: given!(
            sheet,
            "n_x" = given.sigma_x.or_else_use(0.0),
            "",
            "share of stress along x",
            "andel spenning langs x"
        ),
        sigma_y: given!(
            sheet,
            "n_y" = given.sigma_y.or_else_use(0.0),
            "",
            "share of stress along y",
            "andel spenning langs y"
        ),
    };
    if [loading.tau, loading.sigma_x, loading.sigma_y].iter().all(|share| share.abs() < 1e-9) {
        return Err(Diagnostic::at(given.place, "the panel has no load")
            .hint("give `tau`, `sigma_x` or `sigma_y`")
            .into());
    }
    let title =
        text!("Membrane panel by the modified compression field theory", "Skive etter modifisert trykkfeltteori");
    let Some(path) = panel.path(loading) else { return Ok(unsolved(title, sheet, reason(Stop::NoConvergence))) };

    sheet.heading(text!("First cracking", "Første riss"));
    if let Some(cracking) = path.cracking {
        mcft_1986::laws::cracking_strain(&mut sheet);
        given!(
            sheet,
            "p_cr" = cracking.load,
            "MPa",
            "load at that strain, by iteration",
            "last ved denne tøyningen, ved iterasjon"
        );
        mcft_1986::panel::cracking_shear(&mut sheet);
    } else {
        sheet.note(|| text!("The panel crushes before it cracks.", "Skiven knuses før den risser."));
    }
    sheet.heading(text!("Greatest load", "Største last"));
    mcft_1986::panel::peak(&mut sheet, &path.peak, loading);
    let exhibits = vec![
        Exhibit::Paragraph(text!(
            "The stresses grow in proportion, and all values are averages across the cracks. The strengths are used as given, without partial factors.",
            "Spenningene øker proporsjonalt, og alle verdier er middelverdier over rissene. Fasthetene brukes som oppgitt, uten materialfaktorer."
        )),
        response(&path, loading).into(),
        figures::mohr(&path.peak.concrete, &text!("at the greatest load", "ved største last")).into(),
    ];
    Ok(Calculated { exhibits, ..Calculated::new(title, sheet) })
}

fn enter(sheet: &mut Sheet, block: &schema::Panel) -> Result<Panel, Diagnostic> {
    let &schema::Panel { eps_c0, fcr, ec, tension_stiffening, interlock, .. } = block;
    let laws =
        schema::Laws { fc: None, eps_c0, fcr, ec, aggregate: Some(block.aggregate), tension_stiffening, interlock };
    laws::validate(&laws, block.fc.value)?;
    let concrete = laws::enter(sheet, &laws, (block.fc.value, None), laws::PANEL_STIFFENING, None);
    let ([along_x @ along_y] | [along_x, along_y]) = block.crack_spacing.0[..] else {
        return Err(Diagnostic::at(block.crack_spacing.place, "`crack_spacing` takes one value or two")
            .hint("write [x, y] for two"));
    };
    if let Some(wide) = [along_x, along_y].iter().find(|spacing| spacing.value > 5.0) {
        return Err(
            Diagnostic::at(wide.place, "`crack_spacing` is above 5 m").hint("a bare number is in m; write `50 mm`")
        );
    }
    let spacing = Spacing {
        x: given!(sheet, "s_mx" = along_x.value, "mm", "crack spacing along x", "rissavstand langs x"),
        y: given!(sheet, "s_my" = along_y.value, "mm", "crack spacing along y", "rissavstand langs y"),
    };
    let (x, y) = (bars(block.x.as_ref())?, bars(block.y.as_ref())?);
    given!(sheet, "rho_x" = x.ratio, "%", "reinforcement along x", "armering langs x");
    if x.ratio > 0.0 {
        given!(sheet, "f_yx" = x.f_y, "MPa", "its yield strength", "armeringens flytegrense");
        given!(sheet, "E_sx" = x.e, "MPa", "its modulus", "armeringens elastisitetsmodul");
    }
    given!(sheet, "rho_y" = y.ratio, "%", "reinforcement along y", "armering langs y");
    if y.ratio > 0.0 {
        given!(sheet, "f_yy" = y.f_y, "MPa", "its yield strength", "armeringens flytegrense");
        given!(sheet, "E_sy" = y.e, "MPa", "its modulus", "armeringens elastisitetsmodul");
    }
    Ok(Panel { concrete, x, y, spacing })
}

fn bars(block: Option<&schema::Bars>) -> Result<Smeared, Diagnostic> {
    let Some(block) = block.filter(|block| block.rho.value > 0.0) else { return Ok(Smeared::default()) };
    if block.rho.value > 0.15 {
        return Err(
            Diagnostic::at(block.rho.place, "`rho` is above 15 %").hint("write a share, as in `0.008` or `0.8 %`")
        );
    }
    let f_y = block.fy.get().ok_or_else(|| Diagnostic::at(block.rho.place, "these bars need `fy`"))?;
    Ok(Smeared { ratio: block.rho.value, f_y, e: block.es.or_else_use(STEEL_MODULUS) })
}

/// The shear stress against the shear strain, or without shear the greater normal stress against its strain.
fn response(path: &PanelPath, loading: Loading) -> Plot {
    let (share, strain): (f64, fn(&Membrane) -> f64) = match loading {
        Loading { tau, .. } if tau != 0.0 => (tau.abs(), Membrane::gamma),
        Loading { sigma_x, sigma_y, .. } if sigma_x.abs() >= sigma_y.abs() => (sigma_x, Membrane::eps_x),
        Loading { sigma_y, .. } => (sigma_y, Membrane::eps_y),
    };
    let (x, y) = if loading.tau == 0.0 {
        (text!("Strain", "Tøyning"), text!("Greater normal stress", "Største normalspenning"))
    } else {
        (text!("Shear strain γ", "Skjærtøyning γ"), text!("Shear stress τ", "Skjærspenning τ"))
    };
    let mut plot = Plot::new(text!("Response of the panel", "Skivens respons"), Axis::new(x, "‰"), Axis::new(y, "MPa"));
    let point = |state: &PanelState| [strain(&state.concrete), share * state.load];
    let reach = 3.0 * point(&path.peak)[0].abs();
    let points = path.states.iter().map(point).take_while(|point| point[0].abs() <= reach);
    plot.add(Default::default(), Style::Line, [[0.0; 2]].into_iter().chain(points));
    let cracking = path.cracking.filter(|cracking| cracking.load < 0.999 * path.peak.load);
    plot.labels.extend(cracking.map(|cracking| (point(&cracking), text!("cracking", "opprissing"))));
    plot.labels.push((point(&path.peak), text!("greatest load", "største last")));
    plot
}
