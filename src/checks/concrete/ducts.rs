//! The tendons' ducts, and what they take from a web (EN 1992-1-1, 6.2.3(6)).

use super::check::{LoadedSection, VERTICAL, unless_faulty};
use super::web::web;
use crate::calc::{Sheet, amount, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::shear::{DuctedWeb, Web};
use crate::model::catalogue::section::Duct;
use crate::project::schema::concrete::DuctKind;

/// Some ducts side by side.
struct Row {
    /// The height in the section.
    level: f64,
    count: f64,
    duct: Duct,
    is_given: bool,
}

fn rows(loaded: &LoadedSection) -> Vec<Row> {
    let row = |level: f64, count: f64, area: f64, duct: Option<Duct>| Row {
        level,
        count,
        duct: duct.unwrap_or_else(|| Duct::assumed(area / count)),
        is_given: duct.is_some(),
    };
    let mut rows = Vec::new();
    for bar in loaded.resisting.section.as_built().steel.iter().filter(|bar| bar.is_tendon()) {
        rows.push(row(bar.at[VERTICAL], bar.count, bar.area, bar.duct));
    }
    for tendon in loaded.station.tendons {
        rows.push(row(tendon.at[VERTICAL], tendon.count, tendon.area + tendon.lost, tendon.duct));
    }
    rows
}

/// The level at which some ducts leave the least of the section's width, if that is less than the web's.
fn narrowest(loaded: &LoadedSection, rows: &[Row], web: &Web) -> Option<DuctedWeb> {
    let mut narrowest: Option<DuctedWeb> = None;
    for (i, row) in rows.iter().enumerate() {
        let reaches_level =
            |other: &Row| (other.level - row.level).abs() < other.duct.diameter.midpoint(row.duct.diameter);
        if i > 0 && rows[i - 1].level == row.level && rows[i - 1].duct.diameter == row.duct.diameter {
            continue;
        }
        let pieces = loaded.resisting.polygon.cut(VERTICAL, row.level);
        let gross: f64 = pieces.iter().map(|[from, to]| to - from).sum();
        let mut here = DuctedWeb { gross, metal: 0.0, other: 0.0 };
        for Row { duct, count, .. } in rows.iter().filter(|other| reaches_level(other)) {
            match duct.kind {
                DuctKind::Metal if duct.diameter <= gross / pieces.len() as f64 / 8.0 => {}
                DuctKind::Metal => here.metal += count * duct.diameter,
                DuctKind::Plastic | DuctKind::Ungrouted => here.other += count * duct.diameter,
            }
        }
        if here.width() < narrowest.map_or(web.width, |least| least.width()) && here.width() < gross && gross > 0.0 {
            narrowest = Some(here);
        }
    }
    narrowest
}

fn less_ducts(web: Web, ducts: Option<DuctedWeb>) -> Web {
    Web { width: ducts.map_or(web.width, |ducts| ducts.width()), ducts, ..web }
}

/// Verifies something on the web less its ducts. Where a duct is not given, a pass stands only if it would with the
/// worst duct that is likely. A given `bw` is taken to allow for all ducts.
pub fn with_web(
    sheet: &mut Sheet,
    loaded: &LoadedSection,
    axis: usize,
    verify: impl Fn(&mut Sheet, &Web) -> Outcome,
) -> Outcome {
    let gross = web(loaded, axis)?;
    if axis != VERTICAL || loaded.keys.bw.is_some() || gross.prestress == 0.0 {
        return verify(sheet, &gross);
    }
    let mut rows = rows(loaded);
    let doubted = less_ducts(gross, narrowest(loaded, &rows, &gross));
    rows.retain(|row| row.is_given);
    let known = less_ducts(gross, narrowest(loaded, &rows, &gross));
    if known.width <= 0.0 {
        return Err(text!(
            "the ducts fill the web, as those of a group are taken to lie side by side; give each row of them its own entry, or give bw",
            "kabelrørene fyller steget, siden rørene i en gruppe regnes å ligge side om side; oppgi hver rad for seg, eller oppgi stegbredden"
        ));
    }
    let utilisation = verify(sheet, &known)?;
    if doubted.width >= known.width || utilisation > 1.0 {
        return Ok(utilisation);
    }
    if doubted.width <= 0.0 || unless_faulty(&mut Sheet::silent(), |sheet| verify(sheet, &doubted))? > 1.0 {
        return Err(text!(
            "the tendons' ducts are not given, and could narrow the web so much that it fails; give the tendons a duct (0 if they are cast in), or give bw",
            "kabelrørene er ikke oppgitt, og kan svekke steget så mye at det ikke holder; oppgi kabelrør for kablene (0 hvis de er direkte innstøpt), eller oppgi stegbredden"
        ));
    }
    sheet.note(|| {
        text!(
            "The ducts are not given, and are left out. The check would also hold with plastic ducts of {} times the steel's area, which leave {} of the web.",
            "Kabelrørene er ikke oppgitt, og er ikke trukket fra. Kontrollen ville også holde med plastrør på {} ganger stålarealet, som gir en stegbredde på {}.",
            amount(crate::model::catalogue::section::ASSUMED_AREA, ""),
            amount(doubted.width, "mm")
        )
    });
    Ok(utilisation)
}
