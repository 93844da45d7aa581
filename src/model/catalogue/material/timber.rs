//! Timber as a material: a grade, and the values that replace it.

use super::values::origin;
use super::{Elastic, within};
use crate::calc::{Definition, Sheet, define, given, text};
use crate::codes::en1995_1_1_2004::{self, Grade, Product, Properties, Property};
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::register::Lowered;
use crate::project::schema::timber as schema;
use crate::project::{Name, OptionalValue};

#[derive(Debug, Clone)]
pub struct Timber {
    pub properties: Properties,
    kdef: f64,
}

impl Timber {
    /// The creep under a lasting load, as a share of the first deflection.
    pub fn kdef(&self) -> f64 {
        self.kdef
    }
}

pub fn material(
    sheet: &mut Sheet,
    name: &Name,
    block: &schema::Material,
    catalogue: &Catalogue,
) -> Lowered<(Elastic, Timber)> {
    let named = |name: &Name| {
        Grade::named(&name.text).ok_or_else(|| {
            Diagnostic::not_listed(name.place, "timber grade", &name.text, Grade::names(), "grades timber")
        })
    };
    let grade = block.grade.as_ref().map(named).transpose()?;
    let service_class = match block.service_class {
        Some(class) if ![1.0, 2.0, 3.0].contains(&class.value) => {
            return Err(Diagnostic::at(class.place, "`service_class` must be 1, 2 or 3").into());
        }
        class => class.or_else_use(3.0) as usize,
    };
    let product = block.product.or(grade.map(|grade| grade.product)).unwrap_or(Product::Solid);
    sheet.note(|| match product {
        Product::Solid => {
            text!("Solid timber in service class {}.", "Konstruksjonstre i klimaklasse {}.", service_class)
        }
        Product::Glulam => text!("Glued timber in service class {}.", "Limtre i klimaklasse {}.", service_class),
    });
    if let Some(grade) = grade {
        sheet.note(|| origin(&grade.name, grade.status, &grade.confirmed_in));
    }

    let given = [
        block.fm_k.get(),
        block.ft0_k.get(),
        block.fc0_k.get(),
        block.fc90_k.get(),
        block.fv_k.get(),
        block.e_05.get(),
    ];
    let values = Property::ALL.map(|property| {
        enter(sheet, property.definition(), given[property as usize], grade, |grade| grade.value(property))
    });
    let e = enter(
        sheet,
        define!("E", "MPa", "", "mean modulus of elasticity", "midlere elastisitetsmodul"),
        block.e.get(),
        grade,
        |grade| grade.moduli()[0],
    )
    .ok_or_else(|| {
        Diagnostic::at(name.place, format!("the timber `{name}` has no stiffness")).hint("give `grade` or `E`")
    })?;
    let g = enter(
        sheet,
        define!("G", "MPa", "", "mean shear modulus", "midlere skjærmodul"),
        block.g.get(),
        grade,
        |grade| grade.moduli()[1],
    );
    let unit_weight = match block.unit_weight {
        Some(weight) => Some(given!(sheet, "gamma" = weight.value, "kN/m3", "unit weight", "tyngdetetthet")),
        None => enter(
            sheet,
            define!("rho_mean", "kg/m3", "", "mean density", "midlere densitet"),
            None,
            grade,
            Grade::density,
        )
        .map(|_| en1995_1_1_2004::unit_weight(sheet, service_class, &catalogue.rules)),
    };
    let alpha = block
        .alpha
        .get()
        .map(|alpha| given!(sheet, "alpha_T" = alpha, "1/K", "thermal expansion", "temperaturutvidelse"));

    let gamma_m = within(&block.gamma_m, "gamma_M", 0.5, 5.0)?;
    let k_cr = within(&block.kcr, "kcr", 0.1, 1.0)?;
    let rules = &catalogue.rules;
    rules.enter_or(sheet, &product.rule("gamma_M"), gamma_m);
    let kdef = rules.enter_or(sheet, &format!("en1995.k_def_{service_class}"), within(&block.kdef, "kdef", 0.0, 10.0)?);
    let properties = Properties { values, product, service_class, gamma_m, k_cr };
    Ok((Elastic { e, g, unit_weight, alpha }, Timber { properties, kdef }))
}

/// Enters the project's own value, or else the grade's with its source.
fn enter(
    sheet: &mut Sheet,
    definition: &Definition,
    given: Option<f64>,
    grade: Option<&Grade>,
    of_grade: impl Fn(&Grade) -> f64,
) -> Option<f64> {
    match given {
        Some(value) => Some(sheet.given(definition, value)),
        None => grade.map(|grade| {
            sheet.given(&Definition { clause: grade.source.clone(), ..definition.clone() }, of_grade(grade))
        }),
    }
}
