//! The hypothesis that a web's shear strain creeps as γ(t) = γ₀ (1 + φ), and the states that would follow.

use super::section::Inspection;
use crate::calc::{DAY, Sheet, Text, amount, given, search, text};
use crate::checks::mcft::{Response, Web};
use crate::codes::Forces;
use crate::codes::en1992_1_1_2004::creep::{Mix, Model};
use crate::codes::mcft_1986;
use crate::diag::Diagnostic;
use crate::exhibit::{Axis, Cell, Column, Exhibit, Plot, Style, Table};
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::schema::mcft as schema;
use crate::project::{OptionalValue, Placed};
use crate::section::mcft::State;
use crate::study::calculations::creep::{check_loading, refusal};

/// The days that the table lists, beside those that the project names.
const LISTED: [f64; 5] = [0.0, 28.0, 100.0, 365.0, 3650.0];

pub struct History {
    mix: Mix,
    model: Model,
    loaded_at: f64,
    duration: f64,
    /// The time under load with its forces, rising and never empty.
    forces: Vec<(f64, Forces)>,
}

/// The state at one time.
struct Moment {
    time: f64,
    state: State,
    link_stress: f64,
}

impl History {
    pub fn new(block: &Placed<schema::History>, section: &Section, web: &Web, permanent: Forces) -> Lowered<Self> {
        let (concrete, error) = (web.concrete, |message: &str| Diagnostic::at(block.place, message));
        if permanent.vz == 0.0 {
            return Err(error("`creep` needs a shear force").hint("give the permanent shear as `V`").into());
        }
        let material = &section.material.name;
        let model = block
            .model
            .or(concrete.creep)
            .ok_or_else(|| error(&format!("`{material}` does not creep")).hint("name a `model`"))?;
        let humidity =
            concrete.humidity.ok_or_else(|| error(&format!("`creep` needs the `humidity` of `{material}`")))?;
        let notional_size = section.notional_size.unwrap_or_default();
        let mix = Mix { fck: concrete.fck, fcm: concrete.fcm, cement: concrete.cement, humidity, notional_size };
        mix.check(model).map_err(|reason| refusal(block.place, &reason))?;
        check_loading(block.loaded_at)?;
        if block.duration.value < 2.0 * DAY {
            return Err(Diagnostic::at(block.duration.place, "`duration` must be at least 2 days").into());
        }
        if let Some(pair) = block.forces.windows(2).find(|pair| pair[1].day.value <= pair[0].day.value) {
            return Err(Diagnostic::at(pair[1].day.place, "the days must rise").into());
        }
        let row = |row: &schema::ForcesOnDay| {
            (
                row.day.value,
                Forces { n: row.n.or_else_use(permanent.n), my: row.my.or_else_use(permanent.my), ..permanent },
            )
        };
        let forces =
            if block.forces.is_empty() { vec![(0.0, permanent)] } else { block.forces.iter().map(row).collect() };
        Ok(Self { mix, model, loaded_at: block.loaded_at.value, duration: block.duration.value, forces })
    }

    fn forces(&self, time: f64) -> Forces {
        let next = self.forces.partition_point(|(day, _)| *day <= time);
        let ((from, a), (to, b)) = (self.forces[next.saturating_sub(1)], self.forces[next.min(self.forces.len() - 1)]);
        let share = if to > from { (time - from) / (to - from) } else { 0.0 };
        Forces { n: a.n + share * (b.n - a.n), my: a.my + share * (b.my - a.my), ..a }
    }

    fn phi(&self, time: f64) -> f64 {
        self.mix.creep(self.model, self.loaded_at, time)
    }

    fn response(&self, web: &Web, time: f64) -> Result<Response, Text> {
        web.response(&self.forces(time), 0)
    }

    fn moment(&self, web: &Web, gamma_0: f64, time: f64) -> Result<Moment, Text> {
        let response = self.response(web, time)?;
        let state = response.at_shear_strain(gamma_0 * (1.0 + self.phi(time)))?;
        Ok(Moment { time, state, link_stress: response.section.links().stress(state.web.eps_y()) })
    }

    /// When the shear strain reaches that at which the web cracks, between two times that lie on either side of it.
    fn cracking_time(&self, web: &Web, gamma_0: f64, [before, after]: [f64; 2]) -> f64 {
        let beyond = |time: f64| {
            let cracking = self.response(web, time).ok().and_then(|response| response.curve.cracking);
            gamma_0 * (1.0 + self.phi(time)) - cracking.map_or(0.0, |state| state.web.gamma())
        };
        search::root(beyond, before, after, 1e-5 * after)
    }

    /// Continues a sheet that holds the first shear strain as `gamma`.
    pub fn trace(&self, sheet: &mut Sheet, web: &Web, gamma_0: f64, inspection: &Inspection) -> Vec<Exhibit> {
        let named = self.forces.iter().map(|(day, _)| *day).chain(inspection.day);
        let listed: Vec<_> = LISTED.map(|days| days * DAY).into_iter().chain(named).chain([self.duration]).collect();
        let drawn = (0..40).map(|i| DAY * libm::pow(self.duration / DAY, f64::from(i) / 40.0));
        let mut times: Vec<_> = drawn.chain(listed.iter().copied()).filter(|time| *time <= self.duration).collect();
        times.sort_by(f64::total_cmp);
        times.dedup();

        let mut exhibits =
            vec![Exhibit::Heading(text!("Creep of the shear strain", "Kryp av skjærtøyningen")), hypothesis()];
        let (mut moments, mut lost) = (Vec::new(), None);
        for time in times {
            match self.moment(web, gamma_0, time) {
                Ok(moment) => moments.push(moment),
                Err(reason) => lost = lost.or(Some((time, reason))),
            }
        }
        exhibits.extend(lost.map(|(time, reason)| {
            Exhibit::Caution(text!(
                "Times without a state are left out. The first is after {}, when {}.",
                "Tidspunkter uten en tilstand er utelatt. Det første er etter {}, da {}.",
                amount(time, "d"),
                reason
            ))
        }));

        let creep = self.creep_sheet();
        sheet.heading(text!("Hypothesis: the shear strain creeps", "Hypotese: skjærtøyningen kryper"));
        given!(sheet, "Delta_t" = self.duration, "d", "time under load", "tid under last");
        given!(
            sheet,
            "phi" = self.phi(self.duration),
            "",
            "creep coefficient, from its own sheet",
            "kryptall, fra eget ark"
        );
        mcft_1986::web::crept_shear_strain(sheet);
        if let Some(Moment { state, link_stress, .. }) = moments.last().filter(|last| last.time == self.duration) {
            given!(
                sheet,
                "theta_t" = state.web.theta(),
                "deg",
                "angle of the struts then",
                "trykkdiagonalens vinkel da"
            );
            given!(sheet, "f_v_t" = *link_stress, "MPa", "stress in the links then", "spenning i bøylene da");
            given!(sheet, "w_t" = state.web.width, "mm", "mean crack width then", "midlere rissvidde da");
            given!(
                sheet,
                "V_t" = state.shear,
                "kN",
                "short-term shear with the same strain",
                "korttids skjærkraft med samme tøyning"
            );
        }
        match moments.iter().position(|moment| moment.state.web.is_cracked()) {
            None => sheet.note(|| {
                text!(
                    "The web is uncracked in every state found.",
                    "Steget er urisset i alle tilstandene som er funnet."
                )
            }),
            Some(0) => sheet.note(|| text!("The web is cracked from the start.", "Steget har riss fra begynnelsen.")),
            Some(i) => {
                let time = self.cracking_time(web, gamma_0, [moments[i - 1].time, moments[i].time]);
                given!(
                    sheet,
                    "t_cr" = time,
                    "d",
                    "time under load when the web cracks",
                    "tid under last når steget risser"
                );
            }
        }

        exhibits.push(Exhibit::Sheet(text!("Creep coefficient to {}", "Kryptall etter {}", self.model.title()), creep));
        exhibits.push(self.table(moments.iter().filter(|moment| listed.contains(&moment.time))).into());
        let widths = (text!("Mean crack width", "Midlere rissvidde"), "mm");
        exhibits.push(over_time(&moments, widths, |state| state.web.width, inspection.width, inspection.day).into());
        let angles = (text!("Angle of the struts and cracks", "Vinkel for trykkdiagonal og riss"), "deg");
        exhibits.push(over_time(&moments, angles, |state| state.web.theta(), inspection.angle, inspection.day).into());
        exhibits
    }

    fn creep_sheet(&self) -> Sheet {
        let mut sheet = Sheet::traced();
        self.mix.enter(&mut sheet);
        Mix::enter_age(&mut sheet, self.loaded_at + self.duration);
        sheet.note(|| self.mix.cement.remark());
        self.mix.trace_ageing(&mut sheet, self.model, self.loaded_at, None);
        self.mix.trace_creep(&mut sheet, self.model);
        sheet
    }

    fn table<'a>(&self, moments: impl Iterator<Item = &'a Moment>) -> Table {
        let symbols = [
            ("Delta_t", "d"),
            ("M_Ed", "kNm"),
            ("N_Ed", "kN"),
            ("phi", ""),
            ("gamma", "‰"),
            ("eps_1", "‰"),
            ("eps_2", "‰"),
            ("theta", "deg"),
            ("f_v", "MPa"),
            ("w", "mm"),
            ("V", "kN"),
        ];
        let caption = text!("The web over time, under the hypothesis", "Steget over tid, etter hypotesen");
        let mut table = Table::new(caption, symbols.map(|(symbol, unit)| Column::symbol(symbol, unit)));
        for &Moment { time, state: State { web, shear, .. }, link_stress } in moments {
            let Forces { n, my, .. } = self.forces(time);
            let results =
                [my, n, self.phi(time), web.gamma(), web.eps_1, web.eps_2, web.theta(), link_stress, web.width, shear];
            table.row([Cell::Given(time)].into_iter().chain(results.map(Cell::Result)));
        }
        table
    }
}

fn hypothesis() -> Exhibit {
    Exhibit::Caution(text!(
        "This is a hypothesis and no design rule. The shear strain grows by 1 + φ, and each time is given the short-term state that has this strain. Such a state does not balance the real shear force, and linear creep under a constant stress raises the strain but not the tension. The creep coefficient is that for uniaxial compression.",
        "Dette er en hypotese og ingen dimensjoneringsregel. Skjærtøyningen øker med 1 + φ, og hvert tidspunkt får den korttidstilstanden som har denne tøyningen. En slik tilstand er ikke i likevekt med den virkelige skjærkraften, og lineært kryp under konstant spenning øker tøyningen, men ikke strekket. Kryptallet gjelder enaksialt trykk."
    ))
}

fn over_time(
    moments: &[Moment],
    (title, unit): (Text, &str),
    value: fn(&State) -> f64,
    seen: Option<[f64; 2]>,
    day: Option<f64>,
) -> Plot {
    let caption = text!("{} over time, under the hypothesis", "{} over tid, etter hypotesen", title);
    let time = Axis { logarithmic: true, ..Axis::new(text!("Time under load", "Tid under last"), "d") };
    let mut plot = Plot { aspect: 0.4, ..Plot::new(caption, time, Axis::new(title, unit)) };
    let points: Vec<_> =
        moments.iter().filter(|moment| moment.time >= DAY).map(|moment| [moment.time, value(&moment.state)]).collect();
    if let Some([least, most]) = seen {
        let last = points.last().map_or(DAY, |point| point[0]).max(day.unwrap_or(DAY));
        let outline = [[DAY, least], [last, least], [last, most], [DAY, most]];
        plot.add(text!("Observed", "Observert"), if most > least { Style::Band } else { Style::Line }, outline);
    }
    plot.add(text!("Computed", "Beregnet"), Style::Line, points);
    plot.stations.extend(day.filter(|day| *day >= DAY));
    plot
}
