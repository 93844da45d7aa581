//! Derives the actions of a project, each on a traced sheet whose symbols other blocks can use.

mod figures;
#[cfg(test)]
mod tests;

use crate::calc::{Sheet, Text, text};
use crate::checks::criterion::{Calculated, Finding};
use crate::codes::Rules;
use crate::codes::en1991_1_1_2002::{self, Weight};
use crate::codes::en1991_1_4_2005::{self, WithTraffic};
use crate::codes::{Derivation, en1991_1_3_2003, en1991_1_5_2003, en1991_2_2003};
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::project::schema::action::{self as schema, Action, Adopted};
use crate::project::{Name, OptionalValue, Placed, Value};

/// The most layers in one build-up.
const MOST_LAYERS: usize = 40;

pub fn derive(name: &Name, block: &Action, rules: &Rules) -> Lowered<Calculated> {
    let action = Deriving { name, rules };
    Ok(match block {
        Action::Wind(block) => action.wind(block)?,
        Action::Snow(block) => action.snow(block)?,
        Action::Temperature(block) => action.temperature(block)?,
        Action::Layers(block) => action.layers(block)?,
        Action::Railing(block) => action.railing(block)?,
        Action::FootbridgeBraking(block) => action.footbridge_braking(block)?,
        Action::RoadBraking(block) => action.road_braking(block)?,
        Action::WheelDispersal(block) => action.dispersal(block)?,
    })
}

struct Deriving<'a> {
    name: &'a Name,
    rules: &'a Rules,
}

type Derived = Result<Calculated, Diagnostic>;

impl Deriving<'_> {
    /// Runs a derivation with the adopted values, none of which may be negative or left unused.
    fn sheet<T>(
        &self,
        adopted: Vec<Adopted>,
        derive: impl FnOnce(&mut Derivation) -> Result<T, &'static str>,
    ) -> Result<(Sheet, T), Diagnostic> {
        if let Some((symbol, _, place)) =
            adopted.iter().find(|(symbol, value, _)| *value < 0.0 && !symbol.starts_with("T_"))
        {
            return Err(Diagnostic::at(*place, format!("`{symbol}` cannot be negative"))
                .hint("give its size here, and its sign in the load case"));
        }
        let mut derivation =
            Derivation::new(self.rules, adopted.iter().map(|&(symbol, value, _)| (symbol, value)).collect());
        let result = derive(&mut derivation).map_err(|cause| Diagnostic::at(self.name.place, cause))?;
        let (sheet, unused) = derivation.finish();
        if let Some(fault) = sheet.fault() {
            return Err(Diagnostic::from_fault(self.name.place, fault.clone()));
        }
        match adopted.iter().find(|(symbol, ..)| Some(*symbol) == unused) {
            Some((symbol, _, place)) => {
                Err(Diagnostic::at(*place, format!("`{}` derives no `{symbol}` to replace", self.name))
                    .hint("it belongs to another method, or needs an input that is left out"))
            }
            None => Ok((sheet, result)),
        }
    }

    fn wind(&self, block: &schema::Wind) -> Derived {
        let traffic = match (block.traffic_speed, block.traffic_gust) {
            (Some(_), Some(gust)) => {
                return Err(Diagnostic::at(gust.place, "`traffic_speed` and `traffic_gust` are both given")
                    .hint("keep one of the two"));
            }
            (speed, gust) => speed.get().map(WithTraffic::Basic).or(gust.get().map(WithTraffic::Gust)),
        };
        if let (None, Some(height)) = (traffic, block.traffic_height) {
            return Err(Diagnostic::at(height.place, "`traffic_height` needs `traffic_speed` or `traffic_gust`"));
        }
        let wind = en1991_1_4_2005::Wind {
            v_b0: block.v_b0.value,
            speed_factors: [block.c_dir, block.c_season, block.c_alt, block.c_prob]
                .map(|factor| factor.or_else_use(1.0)),
            terrain: block.terrain,
            height: block.height.value,
            c_o: block.c_o.or_else_use(1.0),
            k_i: block.k_i.or_else_use(1.0),
            cscd: block.cscd.or_else_use(1.0),
            width: block.width.value,
            depth: block.depth.value,
            parapet_depth: size(&block.parapet_depth, "parapet_depth")?,
            length: block.length.get(),
            method: block.method,
            truss: block.truss,
            traffic,
            traffic_height: size(&block.traffic_height, "traffic_height")?,
        };
        let (sheet, ()) = self.sheet(block.adopted(), |sheet| wind.derive(sheet))?;
        let exhibits = figures::wind(&sheet).into_iter().collect();
        Ok(Calculated { exhibits, ..Calculated::new(text!("Wind", "Vind"), sheet) })
    }

    fn snow(&self, block: &schema::Snow) -> Derived {
        let altitude = match (block.altitude.get(), block.h_g.get(), size(&block.delta_s_k, "Delta_s_k")?, block.s_k0) {
            (Some(altitude), Some(limit), Some(step), Some(_)) => Some([altitude, limit, step]),
            (None, None, None, _) if block.s_k_max.is_none() => None,
            _ => {
                return Err(Diagnostic::at(
                    self.name.place,
                    "the rule for altitude needs all of `s_k0`, `altitude`, `H_g` and `Delta_s_k`",
                ));
            }
        };
        let snow = en1991_1_3_2003::Snow {
            s_k0: size(&block.s_k0, "s_k0")?,
            altitude,
            s_k_max: size(&block.s_k_max, "s_k_max")?,
            mu: block.mu.or_else_use(1.0),
            c_e: block.c_e.or_else_use(1.0),
            c_t: block.c_t.or_else_use(1.0),
        };
        let (sheet, ()) = self.sheet(block.adopted(), |sheet| snow.derive(sheet))?;
        Ok(Calculated::new(text!("Snow", "Snø"), sheet))
    }

    fn temperature(&self, block: &schema::Temperature) -> Derived {
        let temperature = en1991_1_5_2003::Temperature {
            deck: block.deck,
            air: [block.t_min.value, block.t_max.value],
            t_0: block.t_0.get(),
            k_sur: [block.k_sur_heat, block.k_sur_cool].map(|factor| factor.or_else_use(1.0)),
        };
        let (sheet, ()) = self.sheet(block.adopted(), |sheet| temperature.derive(sheet))?;
        let exhibits = figures::temperature(&sheet).into_iter().collect();
        Ok(Calculated { exhibits, ..Calculated::new(text!("Temperature", "Temperatur"), sheet) })
    }

    fn layers(&self, block: &schema::Layers) -> Derived {
        if !(1..=MOST_LAYERS).contains(&block.layers.len()) {
            return Err(Diagnostic::at(self.name.place, format!("a build-up needs from 1 to {MOST_LAYERS} layers")));
        }
        let layers = block.layers.iter().map(layer).collect::<Result<Vec<_>, _>>()?;
        let (sheet, ()) = self.sheet(block.adopted(), |sheet| {
            en1991_1_1_2002::layers(sheet, &layers, block.width.get());
            Ok(())
        })?;
        Ok(Calculated::new(text!("Weight of a build-up", "Tyngde av oppbygning"), sheet))
    }

    fn railing(&self, block: &schema::Railing) -> Derived {
        let railing = en1991_1_1_2002::Railing {
            line_load: block.q.get(),
            post_spacing: block.post_spacing.value,
            height: block.height.value,
            cyclists: block.cyclists,
        };
        let (sheet, utilisation) = self.sheet(block.adopted(), |sheet| Ok(railing.derive(sheet)))?;
        let height = Finding {
            key: "height".into(),
            title: text!("Height of the railing", "Rekkverkshøyde"),
            clause: "N101, 4.5.2".into(),
            outcome: Ok(utilisation),
        };
        Ok(Calculated {
            findings: vec![height],
            ..Calculated::new(text!("Load on a railing", "Last på rekkverk"), sheet)
        })
    }

    fn footbridge_braking(&self, block: &schema::FootbridgeBraking) -> Derived {
        let braking = en1991_2_2003::FootbridgeBraking {
            length: block.length.value,
            width: block.width.value,
            crowd: size(&block.crowd, "crowd")?,
            vehicle: block.vehicle.get(),
        };
        let (sheet, ()) = self.sheet(block.adopted(), |sheet| {
            braking.derive(sheet);
            Ok(())
        })?;
        Ok(Calculated::new(text!("Braking and side force", "Bremselast og sidelast"), sheet))
    }

    fn road_braking(&self, block: &schema::RoadBraking) -> Derived {
        let braking =
            en1991_2_2003::RoadBraking { length: block.length.value, lane_width: block.lane_width.or_else_use(3.0) };
        let (sheet, ()) = self.sheet(block.adopted(), |sheet| {
            braking.derive(sheet);
            Ok(())
        })?;
        Ok(Calculated::new(text!("Braking and side force", "Bremselast og sidelast"), sheet))
    }

    fn dispersal(&self, block: &schema::WheelDispersal) -> Derived {
        if let Some(angle) = block.angle.filter(|angle| !(4.999..=90.001).contains(&angle.value.to_degrees())) {
            return Err(Diagnostic::at(angle.place, "`angle` must be from 5 to 90 degrees")
                .hint("it is measured from the horizontal"));
        }
        let dispersal = en1991_2_2003::Dispersal {
            contact: block.contact.value,
            surfacing: block.surfacing.value,
            deck: block.deck.value,
            angle: block.angle.or_else_use(45_f64.to_radians()),
            plank_width: block.plank_width.get(),
            spacing: block.spacing.get(),
        };
        let (sheet, widths) = self.sheet(block.adopted(), |sheet| Ok(dispersal.derive(sheet)))?;
        let exhibits = vec![figures::dispersal(&dispersal, widths)];
        Ok(Calculated { exhibits, ..Calculated::new(text!("Dispersal of a wheel", "Lastspredning under hjul"), sheet) })
    }
}

/// A value whose kind allows a sign that it cannot have here.
fn size<K>(value: &Option<Value<K>>, key: &str) -> Result<Option<f64>, Diagnostic> {
    match value {
        Some(given) if given.value < 0.0 => Err(Diagnostic::at(given.place, format!("`{key}` cannot be negative"))),
        _ => Ok(value.get()),
    }
}

fn layer(block: &Placed<schema::Layer>) -> Result<en1991_1_1_2002::Layer, Diagnostic> {
    let weight = match (
        block.thickness.get(),
        block.area.get(),
        block.spacing.get(),
        block.unit_weight.get(),
        size(&block.load, "load")?,
    ) {
        (Some(thickness), None, None, Some(unit_weight), None) => Weight::Even { thickness, unit_weight },
        (None, Some(area), Some(spacing), Some(unit_weight), None) => Weight::Spaced { area, spacing, unit_weight },
        (None, None, None, None, Some(load)) => Weight::Load(load),
        _ => {
            return Err(Diagnostic::at(
                block.place,
                format!("the keys of the layer `{}` give no single weight", block.name),
            )
            .hint("give `thickness` and `unit_weight`; or `area`, `spacing` and `unit_weight`; or `load`"));
        }
    };
    Ok(en1991_1_1_2002::Layer { name: Text::same(&block.name), weight, factor: block.factor.get() })
}
