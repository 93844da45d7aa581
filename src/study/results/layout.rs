//! Where each number stands in the results, and so which unit it has. A name that the engineer chose never decides it.

use super::{COMPONENTS, REACTIONS, SLAB_COMPONENTS};

/// What stands at one place of the results.
enum Layout {
    /// A number in this unit.
    Number(&'static str),
    /// A number in the unit of the force or motion that it stands under.
    OfComponent,
    /// A load, in kN.
    Load,
    /// Entries under fixed keys.
    Keys(&'static [(&'static str, Layout)]),
    /// Entries under the engineer's names, or in a list.
    Named(&'static Layout),
    /// Entries under the keys of forces and motions, and some others under fixed keys.
    Components(&'static Layout, &'static [(&'static str, Layout)]),
    /// The same as another.
    Like(&'static Layout),
    /// Words, plain numbers, and amounts that state their own unit.
    Plain,
}

use Layout::{Components, Keys, Like, Load, Named, Number, OfComponent, Plain};

const LENGTH: Layout = Number("m");
const STATES: Layout = Named(&Components(&OfComponent, &[]));
const PEAK: Layout = Keys(&[("value", OfComponent), ("at", LENGTH)]);
const PLACED_LOADS: Layout = Named(&Keys(&[("from", LENGTH), ("to", LENGTH), ("y", LENGTH)]));
const PLACED: Layout = Keys(&[("position", LENGTH), ("loads", PLACED_LOADS)]);
const BOUND: Layout = Keys(&[
    ("value", OfComponent),
    ("with", Components(&OfComponent, &[("position", LENGTH), ("loads", PLACED_LOADS)])),
    ("traffic", Named(&PLACED)),
]);
const BOUNDS: Layout = Named(&Components(&Keys(&[("max", BOUND), ("min", BOUND)]), &[]));
const ENVELOPES: Layout = Named(&Keys(&[("points", BOUNDS), ("reactions", BOUNDS), ("axle", Load)]));
const CASES: Layout = Named(&Keys(&[
    ("reactions", STATES),
    ("displacements", STATES),
    ("points", STATES),
    ("members", Named(&Components(&Keys(&[("max", PEAK), ("min", PEAK)]), &[]))),
    ("secondary", STATES),
    ("primary", STATES),
    ("stress", Named(&Number("MPa"))),
]));
const SECTIONS: Layout = Named(&Keys(&[
    ("A", Number("m2")),
    ("Ay", Number("m2")),
    ("Az", Number("m2")),
    ("Iy", Number("m4")),
    ("Iz", Number("m4")),
    ("J", Number("m4")),
    ("yc", LENGTH),
    ("zc", LENGTH),
]));
const CHECKS: Layout = Named(&Keys(&[("at", LENGTH), ("y", LENGTH), ("traffic", Named(&PLACED))]));

/// A further model has the same keys for its forces and motions as the whole, and a scenario the same for its checks.
static RESULTS: Layout = Keys(&[
    ("sections", SECTIONS),
    ("load_cases", CASES),
    ("stages", CASES),
    ("traffic", ENVELOPES),
    ("combinations", ENVELOPES),
    ("checks", CHECKS),
    ("models", Named(&Like(&RESULTS))),
    ("scenarios", Named(&Like(&RESULTS))),
]);

/// A place in the results.
#[derive(Clone, Copy)]
pub struct Position {
    layout: &'static Layout,
    /// The unit of the last force or motion on the way to it.
    component_unit: &'static str,
}

fn entry(entries: &'static [(&'static str, Layout)], key: &str) -> &'static Layout {
    entries.iter().find(|(known, _)| *known == key).map_or(&Plain, |(_, layout)| layout)
}

impl Position {
    /// The top of the results, or of those of one model.
    pub fn top() -> Self {
        Self { layout: &RESULTS, component_unit: "" }
    }

    /// The place under a key, a name or a number in a list.
    pub fn under(self, key: &str) -> Self {
        let layout = match self.layout {
            Like(other) => return Self { layout: other, ..self }.under(key),
            Components(layout, others) => {
                let mut components = COMPONENTS.iter().chain(&SLAB_COMPONENTS).chain(&REACTIONS);
                if let Some(component) = components.find(|component| component.key == key) {
                    return Self { layout, component_unit: component.unit };
                }
                entry(others, key)
            }
            Keys(entries) => entry(entries, key),
            Named(layout) => layout,
            Number(_) | OfComponent | Load | Plain => &Plain,
        };
        Self { layout, ..self }
    }

    /// Whether the number that stands here grows with the loads, as a place or a factor does not.
    pub fn is_effect(self) -> bool {
        matches!(self.layout, OfComponent | Load)
    }

    /// The unit of the number that stands here, or under the key `value` here. Empty for a plain number.
    pub fn unit(self) -> &'static str {
        match self.layout {
            Number(unit) => unit,
            OfComponent => self.component_unit,
            Load => "kN",
            Keys(_) => self.under("value").unit(),
            Named(_) | Components(..) | Like(_) | Plain => "",
        }
    }
}
