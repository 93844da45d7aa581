//! Structural steel as a material.

use super::Elastic;
use super::values::{origin, within};
use crate::calc::{Sheet, given, text};
use crate::codes::en1993_1_1_2005::{Grade, Properties, Yield};
use crate::codes::mechanics::materials;
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::register::Lowered;
use crate::project::schema::steel as schema;
use crate::project::{Name, OptionalValue};

/// A steel. It has no properties for checks if nothing gives its strength.
#[derive(Debug, Clone)]
pub struct Steel(pub Option<Properties>);

pub fn material(
    sheet: &mut Sheet,
    _: &Name,
    block: &schema::Material,
    catalogue: &Catalogue,
) -> Lowered<(Elastic, Steel)> {
    let rules = &catalogue.rules;
    let strength = strength(sheet, block, catalogue.built)?;
    let e = rules.enter_or(sheet, "en1993.E", block.e.get());
    let g = match (block.g, block.nu) {
        (Some(_), Some(nu)) => {
            return Err(Diagnostic::at(nu.place, "`G` and `nu` are both given").hint("keep one of the two").into());
        }
        (_, Some(nu)) => {
            within(&block.nu, "nu", 0.0, 0.5)?;
            given!(sheet, "nu" = nu.value, "", "Poisson's ratio", "tverrkontraksjonstall");
            materials::shear_modulus(sheet)
        }
        (g, None) => rules.enter_or(sheet, "en1993.G", g.get()),
    };
    let unit_weight = rules.enter_or(sheet, "en1993.unit_weight", block.unit_weight.get());
    let alpha = rules.enter_or(sheet, "en1993.alpha_T", block.alpha.get());
    let gamma_m0 = within(&block.gamma_m0, "gamma_M0", 0.5, 5.0)?;
    let gamma_m1 = within(&block.gamma_m1, "gamma_M1", 0.5, 5.0)?;
    let properties = strength.map(|strength| Properties { strength, e, g, gamma_m0, gamma_m1 });
    Ok((Elastic { e, g: Some(g), unit_weight: Some(unit_weight), alpha: Some(alpha) }, Steel(properties)))
}

fn strength(sheet: &mut Sheet, block: &schema::Material, built: Option<f64>) -> Lowered<Option<Yield>> {
    let named = |name: &Name| {
        Grade::named(&name.text).ok_or_else(|| {
            Diagnostic::not_listed(name.place, "steel grade", &name.text, Grade::names(), "grades steel")
        })
    };
    let grade = block.grade.as_ref().map(named).transpose()?;
    let strength = match (block.fy, grade.or(built.and_then(Grade::of_year))) {
        (Some(fy), _) => Some(Yield::Given(given!(sheet, "f_y" = fy.value, "MPa", "yield strength", "flytegrense"))),
        (None, Some(adopted)) => {
            if grade.is_none() {
                sheet.note(|| {
                    text!(
                        "No grade is given, so V413 gives {} by the year of construction.",
                        "Stålsort er ikke oppgitt, så V413 gir {} etter byggeåret.",
                        adopted.name
                    )
                });
            }
            sheet.note(|| origin(&adopted.name, adopted.status, &adopted.confirmed_in));
            adopted.describe(sheet);
            Some(Yield::Grade(adopted))
        }
        (None, None) => None,
    };
    if let Some(fu) = block.fu {
        if sheet.line("f_y").is_some_and(|fy| fu.value < fy.value) {
            return Err(Diagnostic::at(fu.place, "`fu` is below the yield strength").into());
        }
        given!(sheet, "f_u" = fu.value, "MPa", "tensile strength", "strekkfasthet");
    }
    Ok(strength)
}
