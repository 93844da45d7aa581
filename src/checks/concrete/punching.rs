//! Punching of a slab over a support or a column.

use super::check::unless_faulty;
use crate::calc::{Sheet, Symbol, given, text};
use crate::checks::criterion::component::{MY, MZ, N, T, VZ};
use crate::checks::criterion::{About, Criterion, Demand};
use crate::checks::key::Key;
use crate::checks::member::screening::needless;
use crate::codes::en1992_1_1_2004::punching::links::{self, Legs};
use crate::codes::en1992_1_1_2004::punching::{self, Column, Links, Slab};
use crate::codes::{Forces, Outcome, Rules};
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::Kind;
use crate::model::catalogue::section::bar_steel;
use crate::model::register::Lowered;
use crate::project::schema::concrete::{self as schema, ColumnPosition};
use crate::project::{Name, OptionalValue};
use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;

struct Punching {
    slab: Slab,
    on_member: bool,
    rules: Arc<Rules>,
}

impl Criterion for Punching {
    fn about(&self) -> About {
        About::new(
            Key::Punching,
            text!("Punching", "Gjennomlokking"),
            punching::CLAUSE,
            if self.on_member { &[N, MY, MZ] } else { &[VZ, T, MY] },
        )
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        // An upright column's local y is the global Y.
        let (Forces { n, my, mz, .. }, [_, _, fz, mx, ..]) = (demand.forces, demand.reaction());
        let (force, moments) = if self.on_member { (n, [mz, my]) } else { (fz, [mx, my]) };
        unless_faulty(sheet, |sheet| punching::verify(sheet, &self.rules, &self.slab, force, moments))
    }
}

/// The detailing of links, where the concrete alone does not carry the column force.
struct Detailing {
    punching: Punching,
    legs: Legs,
}

impl Criterion for Detailing {
    fn about(&self) -> About {
        let title = text!("Detailing of the links", "Utforming av skjærarmeringen");
        let about = About::new(Key::LinkDetailing, title, links::CLAUSE, self.punching.about().components);
        About { only_where_needed: true, ..about }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let Punching { slab, rules, .. } = &self.punching;
        let mut resisted = Sheet::silent();
        // Links that cannot count at all are told of by the check of the resistance.
        let is_counted = self.punching.verify(&mut resisted, demand).is_ok();
        let value = |symbol: &str| resisted.quantity(&Symbol::new(symbol)).map_or(0.0, |quantity| quantity.value);
        if !is_counted || value("V_eff") <= value("V_Rd_c") {
            return needless(sheet);
        }
        let mut detailed = sheet.clone();
        given!(detailed, "d" = slab.depth, "mm", "mean effective depth", "midlere effektiv høyde");
        punching::perimeters(&mut detailed, slab.column);
        let ratio = links::detailing(&mut detailed, rules, self.legs, slab.concrete.fck);
        if ratio <= 1.0 + 1e-9 {
            return needless(sheet);
        }
        *sheet = detailed;
        Ok(ratio)
    }
}

/// The column force is a member's axial force if `on_member`, and else a support's vertical reaction.
pub fn punching(
    name: &Name,
    block: &schema::Punching,
    on_member: bool,
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    let Kind::Concrete(concrete) = &catalogue.materials.get(&block.material)?.kind else {
        return Err(Diagnostic::at(block.material.place, format!("`{}` is no concrete", block.material)).into());
    };
    let edges = match block.position {
        None | Some(ColumnPosition::Interior) => 0,
        Some(ColumnPosition::Edge) => 1,
        Some(ColumnPosition::Corner) => 2,
    };
    let column = match (block.diameter, block.h, block.b) {
        (Some(diameter), None, None) if edges == 0 => Column::Round(diameter.value),
        (Some(diameter), None, None) => {
            return Err(Diagnostic::at(diameter.place, "a round column must be an interior one")
                .hint("give `b` and `h` of a square within it")
                .into());
        }
        (None, Some(x), Some(y)) => Column::Rectangle([x.value, y.value], edges),
        _ => return Err(Diagnostic::at(name.place, format!("`{name}` needs either `diameter`, or `b` and `h`")).into()),
    };
    if let Some(ratio) = [block.rho_x, block.rho_y].into_iter().find(|ratio| ratio.value > 0.08) {
        return Err(Diagnostic::at(ratio.place, "this ratio of steel is above 8 %")
            .hint("write it with its unit, as in `0.6 %`")
            .into());
    }
    if let Some(beta) = block.beta.filter(|beta| beta.value < 1.0) {
        return Err(Diagnostic::at(beta.place, "`beta` cannot be below 1").into());
    }
    let links = |links: &schema::PunchingLinks| {
        let diameter = links.diameter.value;
        let fyd = bar_steel(&links.material, catalogue)?.1.fyd(diameter);
        Lowered::Ok(Links {
            area: links.legs.value * FRAC_PI_4 * diameter * diameter,
            spacing: links.spacing.value,
            reach: links.reach.value,
            fyd,
        })
    };
    let slab = Slab {
        concrete: concrete.strengths,
        depth: block.d.value,
        ratios: [block.rho_x.value, block.rho_y.value],
        compression: block.sigma_cp.or_else_use(0.0),
        column,
        beta: block.beta.get(),
        links: block.links.as_ref().map(links).transpose()?,
    };
    let punching = || Punching { slab, on_member, rules: catalogue.rules.clone() };
    let mut criteria: Vec<Box<dyn Criterion>> = vec![Box::new(punching())];
    if let Some(links) = &block.links {
        let diameter = links.diameter.value;
        let fyk = bar_steel(&links.material, catalogue)?.1.fyk(diameter);
        let legs =
            Legs { diameter, count: links.legs.value, spacing: links.spacing.value, reach: links.reach.value, fyk };
        criteria.push(Box::new(Detailing { punching: punching(), legs }));
    }
    Ok(criteria)
}
