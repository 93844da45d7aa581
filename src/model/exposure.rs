//! The exposure class of concrete, and the limit of the crack width that follows from it.

use crate::calc::{Sheet, Text, given, text};
use crate::codes::Rules;
use crate::codes::en1992_1_1_2004::service::cracks::ExposureClass;
use crate::diag::Diagnostic;
use crate::project::kind::Diameter;
use crate::project::schema::concrete::{Code, Exposure};
use crate::project::{Either, Name, OptionalValue};

/// The `exposure` of a check, in its short or its full form.
pub type ExposureKeys = Option<Either<ExposureClass, Exposure>>;

pub fn class_of(keys: &ExposureKeys) -> Option<ExposureClass> {
    match keys.as_ref()? {
        Either::Short(class) | Either::Full(Exposure { class, .. }) => Some(*class),
    }
}

/// Enters `w_max`: the limit that is stated, or else that of the exposure class.
pub fn width_limit(
    sheet: &mut Sheet,
    rules: &Rules,
    stated: Option<Diameter>,
    exposure: &ExposureKeys,
    has_tendons: bool,
) -> Result<f64, Text> {
    if let Some(limit) = stated {
        return Ok(given!(sheet, "w_max" = limit.value, "mm", "limit of the crack width", "grense for rissvidden"));
    }
    let class = class_of(exposure).ok_or(text!("no limit is given", "ingen grense er oppgitt"))?;
    let cover_factor = if let Some(Either::Full(keys)) = exposure { keys.kc.or_else_use(1.0) } else { 1.0 };
    Ok(class.width_limit(sheet, rules, has_tendons, cover_factor))
}

pub fn validate(name: &Name, keys: &ExposureKeys, code: Code, rules: &Rules) -> Result<(), Diagnostic> {
    if keys.is_some() && code == Code::Ns3473 {
        let error = Diagnostic::at(name.place, "`exposure` is for concrete under EN1992");
        return Err(error.hint("under NS3473, give the limit as in `crack_width: 0.2 mm`"));
    }
    let Some(Either::Full(Exposure { kc: Some(factor), .. })) = keys else { return Ok(()) };
    let most = rules.rule("en1992.k_cover_max").value;
    if !(1.0..=most).contains(&factor.value) {
        let error = Diagnostic::at(factor.place, format!("`kc` must be from 1 to {most} under this annex"));
        return Err(error.hint("it is the nominal cover over the least cover for durability"));
    }
    Ok(())
}
