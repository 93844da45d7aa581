//! Gives an origin to the values that a sheet is handed as plain numbers: the design forces, and the properties of
//! its own materials. Both are known by their symbols, which the standards fix.

use super::usage::Used;
use crate::analysis::component::{UX, UZ};
use crate::calc::{Line, Origin, Sheet};
use crate::checks::Location;
use crate::model::catalogue::material::Material;
use crate::study::results::{COMPONENTS, Component, components};

/// What a check or a calculation draws on.
#[derive(Default)]
pub struct Sources<'a> {
    materials: Vec<&'a Material>,
    /// Where a check governs. A calculation has no such place.
    location: Option<&'a Location>,
}

/// The keys of the components that a symbol may stand for.
fn components_called(symbol: &str) -> &'static [&'static str] {
    match symbol {
        "N_Ed" => &["N"],
        "V_Ed" => &["Vz", "Vy", "Fz"],
        "V_y_Ed" => &["Vy"],
        "V_z_Ed" => &["Vz"],
        "T_Ed" => &["T"],
        "M_x_Ed" => &["Mx"],
        "M_Ed" | "M_y_Ed" => &["My"],
        "M_z_Ed" => &["Mz"],
        "M_0" => &["My", "Mz"],
        "R_x_Ed" | "F_x_Ed" => &["Fx"],
        "R_y_Ed" | "F_y_Ed" => &["Fy"],
        "R_z_Ed" => &["Fz"],
        "w_Ed" => &["uz"],
        "m_x" => &["mx"],
        "m_y" => &["my"],
        "m_xy" => &["mxy"],
        "n_x" => &["nx"],
        "n_y" => &["ny"],
        "n_xy" => &["nxy"],
        "v_x" => &["vx"],
        "v_y" => &["vy"],
        _ => &[],
    }
}

/// The components that a check reads, the main one first.
pub fn components_read(location: &Location) -> Vec<&'static Component> {
    let known = components(&location.site.probe).iter().chain(&COMPONENTS[UX..=UZ]);
    let read = location.components.iter().filter_map(|&index| known.clone().find(|own| own.index == index));
    read.collect()
}

impl<'a> Sources<'a> {
    pub fn new(used: Used<'a>, location: Option<&'a Location>) -> Self {
        Self { materials: used.materials, location }
    }

    fn force(&self, line: &Line) -> Option<Origin> {
        let location = self.location?;
        let symbol = &line.definition.symbol;
        let keys = components_called(&symbol.name);
        let mut namesakes = components_read(location).into_iter().filter(|component| keys.contains(&component.key));
        // A force that the check has altered, as for the slope of a flange, stems from more than its namesake.
        match namesakes.find(|component| location.state[component.index].abs() == line.value.abs()) {
            Some(component) => Some(Origin::Force(Some(component.index))),
            None => symbol.is_design_force().then_some(Origin::Force(None)),
        }
    }

    /// A property that the check has altered, as a strength that is capped in shear, is not the material's.
    fn property(&self, line: &Line) -> Option<Origin> {
        let mut properties = self.materials.iter().flat_map(|material| material.sheet.lines());
        let own = properties.find(|own| own.definition.symbol == line.definition.symbol && own.value == line.value)?;
        Some(Origin::Line(own.id))
    }

    /// The origin that a line carries, or else the one that it has among these sources.
    pub fn origin(&self, line: &Line) -> Origin {
        if line.origin != Origin::Own || line.definition.expr.is_some() {
            return line.origin.clone();
        }
        self.force(line).or_else(|| self.property(line)).unwrap_or(Origin::Own)
    }

    /// A sheet on which each line carries its origin.
    pub fn cited(&self, sheet: &Sheet) -> Sheet {
        let mut sheet = sheet.clone();
        for line in sheet.lines_mut() {
            line.origin = self.origin(line);
        }
        sheet
    }
}
