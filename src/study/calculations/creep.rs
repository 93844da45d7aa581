//! The calculation `creep_shrinkage`, and the curves of creep and shrinkage.

use crate::calc::{DAY, MPA, Sheet, Text, amount, text};
use crate::checks::criterion::Calculated;
use crate::codes::en1992_1_1_2004::creep::{self, Cement, EARLIEST, Mix, Model};
use crate::codes::mechanics::materials;
use crate::diag::{Diagnostic, Place};
use crate::exhibit::{Axis, Exhibit, Plot, Style};
use crate::model::catalogue::Catalogue;
use crate::model::register::Lowered;
use crate::project::{Name, OptionalValue, schema};

/// The mean strength lies this much above the characteristic one (EN 1992-1-1, table 3.1).
const MARGIN: f64 = 8.0 * MPA;

pub fn calculate(name: &Name, block: &schema::creep::Calculation, _: &Catalogue) -> Lowered<Calculated> {
    let model = block.model.unwrap_or(Model::En1992);
    let mix = Mix {
        fck: block.fck.value,
        fcm: block.fcm.or_else_use(block.fck.value + MARGIN),
        cement: block.cement.unwrap_or(Cement::N),
        humidity: block.humidity.value,
        notional_size: block.notional_size.value,
    };
    let (loaded_at, age) = (block.loaded_at.value, block.age.value);
    let drying_from = block.drying_from.or_else_use(loaded_at);
    mix.check(model).map_err(|reason| refusal(name.place, &reason))?;
    check_loading(block.loaded_at)?;
    if age < loaded_at {
        let error = Diagnostic::at(block.age.place, "`age` is below `loaded_at`");
        return Err(error.hint("both are ages of the concrete, counted from casting").into());
    }
    if let Some(given) = block.temperature {
        creep::within(model, text!("a temperature", "en temperatur"), given.value, [0.0, 80.0], "°C")
            .map_err(|reason| refusal(given.place, &reason))?;
    }

    let mut sheet = Sheet::traced();
    mix.enter(&mut sheet);
    Mix::enter_age(&mut sheet, age);
    sheet.note(|| mix.cement.remark());
    sheet.heading(text!("Ageing", "Aldring"));
    mix.trace_ageing(&mut sheet, model, loaded_at, block.temperature.get());
    sheet.heading(text!("Creep", "Kryp"));
    mix.trace_creep(&mut sheet, model);
    materials::effective_modulus(&mut sheet);
    sheet.heading(text!("Shrinkage", "Svinn"));
    mix.trace_shrinkage(&mut sheet, model, drying_from);

    let mut exhibits = curves(&mix, loaded_at, drying_from, age);
    if block.temperature.is_some() {
        exhibits.push(Exhibit::Caution(text!(
            "The temperature changes only the maturity at loading, not the rate of creep or drying. The curves are for 20 °C.",
            "Temperaturen endrer bare modenheten ved pålasting, ikke farten på kryp og uttørking. Kurvene gjelder 20 °C."
        )));
    }
    let title = text!("Creep and shrinkage to {}", "Kryp og svinn etter {}", model.title());
    Ok(Calculated { exhibits, ..Calculated::new(title, sheet) })
}

/// The error for a value outside a model's range.
pub fn refusal(place: Place, reason: &Text) -> Diagnostic {
    Diagnostic::at(place, reason.en.replace('\u{a0}', " "))
}

/// Refuses an age at loading that the models do not know.
pub fn check_loading(loaded_at: crate::project::kind::Time) -> Result<(), Diagnostic> {
    if loaded_at.value >= EARLIEST {
        return Ok(());
    }
    Err(Diagnostic::at(loaded_at.place, "`loaded_at` is below half a day")
        .hint("the creep models start at an age of 0.5 days"))
}

/// Creep and shrinkage against age, with their scatter, for each model that covers the mix.
pub fn curves(mix: &Mix, loaded_at: f64, drying_from: f64, until: f64) -> Vec<Exhibit> {
    let until = until.max(2.0 * loaded_at.max(drying_from)).max(10.0 * DAY);
    let axis = || Axis { logarithmic: true, ..Axis::new(text!("Age", "Alder"), "d") };
    let mut creep = Plot::new(
        text!(
            "Creep coefficient for loading at an age of {}. The bands are one standard deviation to each side",
            "Kryptall for pålasting ved alder {}. Båndene er ett standardavvik til hver side",
            amount(loaded_at, "d")
        ),
        axis(),
        Axis::new(text!("Creep coefficient φ", "Kryptall φ"), ""),
    );
    let mut shrinkage = Plot::new(
        text!(
            "Shrinkage with drying from an age of {}. The bands are one standard deviation to each side",
            "Svinn med uttørking fra alder {}. Båndene er ett standardavvik til hver side",
            amount(drying_from, "d")
        ),
        axis(),
        Axis::new(text!("Shrinkage strain", "Svinntøyning"), "‰"),
    );
    for model in Model::ALL.into_iter().filter(|model| mix.check(*model).is_ok()) {
        let scatter = model.scatter();
        let phi = |age| mix.creep(model, loaded_at, age - loaded_at);
        banded(&mut creep, model, scatter.creep, [loaded_at.max(EARLIEST), until], phi);
        banded(&mut shrinkage, model, scatter.shrinkage, [DAY, until], |age| mix.shrinkage(model, drying_from, age));
    }
    [creep, shrinkage].into_iter().filter(|plot| !plot.series.is_empty()).map(Exhibit::from).collect()
}

fn banded(plot: &mut Plot, model: Model, scatter: f64, [first, last]: [f64; 2], value: impl Fn(f64) -> f64) {
    // The steps are shortest at first, where creep rises steeply.
    let ages = (0..=80).map(|i| first * libm::pow(last / first, libm::pow(f64::from(i) / 80.0, 1.5)));
    let mean: Vec<_> = ages.map(|age| [age, value(age)]).collect();
    let edge = |factor: f64| mean.iter().map(move |[age, value]| [*age, factor * value]);
    plot.add(text!("{} (± {})", "{} (± {})", model.title(), amount(scatter, "%")), Style::Line, mean.iter().copied());
    plot.add(Text::default(), Style::Band, edge(1.0 + scatter).chain(edge(1.0 - scatter).rev()));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::catalogue::testing::{block, catalogue};

    fn run(keys: &str) -> Lowered<Calculated> {
        let yaml = format!("{{fck: 45, notional_size: 0.4, drying_from: 3, {keys}}}");
        calculate(&block("creep"), &block(&yaml), &catalogue("{}", "{}"))
    }

    #[test]
    fn what_the_models_do_not_cover_is_an_error() {
        let cases = [
            ("humidity: 30, loaded_at: 7, age: 100", "from 40 % to 100 %, but this is 30 %"),
            ("humidity: 70, loaded_at: 7, age: 5", "`age` is below"),
            ("humidity: 70, loaded_at: 0, age: 5", "half a day"),
            ("humidity: 70, loaded_at: 7, age: 50, fcm: 40", "mean strength"),
            ("humidity: 70, loaded_at: 7, age: 50, temperature: -5", "temperature"),
        ];
        for (keys, cause) in cases {
            let message = run(keys).unwrap_err().0.unwrap().message;
            assert!(message.contains(cause), "{message}");
        }
    }

    #[test]
    fn every_line_has_a_value_in_both_models() {
        for keys in ["model: EN1992, age: 7", "model: MC90, age: 100 years, temperature: 10, cement: R"] {
            let done = run(&format!("humidity: 99, loaded_at: 7, {keys}")).unwrap();
            assert_eq!(done.sheet.fault(), None);
            assert!(done.sheet.line("phi").is_some() && done.sheet.line("eps_cs").is_some());
        }
    }
}
