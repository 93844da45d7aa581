//! The top level of the project file.

use super::{
    Parameter, action, blocks, calculation, check, combination, load, material, report, scenario, section, stage,
    structure, traffic,
};
use crate::project::kind::Position;
use crate::project::{Both, Either, Name, Placed, Recover, Table, Unread};

/// A whole project file. Its own model stands beside the blocks that all models share.
pub type Root = Both<Shared, Model>;

blocks! {
    // These are read one by one, each with the values of those before it. Here their keys are only made known.
    #[derive(Default)]
    #[serde(default)]
    pub struct Shared {
        /// The version of the file format.
        #[schemars(with = "u32")]
        spenn: Unread,
        /// Other files of this project. Their blocks are joined with these.
        #[schemars(with = "crate::project::Several<String>")]
        include: Unread,
        /// What the cover says.
        #[schemars(with = "report::Project")]
        project: Unread,
        /// Named values for use in expressions.
        #[schemars(with = "Table<Either<Name, Parameter>>")]
        parameters: Unread,
        /// The annex, the combination rules, and the values that the project replaces or confirms.
        #[schemars(with = "combination::Rules")]
        rules: Unread,
        /// Combination rules of the project's own.
        #[schemars(with = "Table<combination::RuleSet>")]
        rule_sets: Unread,
        /// Vehicles of the project's own.
        #[schemars(with = "Table<traffic::Vehicle>")]
        vehicles: Unread,
        /// Actions that are derived in a sheet. Later blocks use their values as `NAME.symbol`.
        #[schemars(with = "Table<action::Action>")]
        actions: Unread,
        /// Materials by name.
        #[schemars(with = "Table<material::Material>")]
        materials: Unread,
        /// Cross-sections by name.
        #[schemars(with = "Table<section::Section>")]
        sections: Unread,
        /// Further models, each with its own structure, loads and checks.
        #[schemars(with = "Table<Model>")]
        models: Unread,
        /// Calculations that stand alone. Each can use the results of the models and of those before it.
        #[schemars(with = "Table<calculation::Calculation>")]
        calculations: Unread,
        /// Reruns with other inputs.
        #[schemars(with = "Table<scenario::Scenario>")]
        scenarios: Unread,
        /// Searches for the value at which a utilisation reaches 1.
        #[schemars(with = "Table<scenario::Limit>")]
        limits: Unread,
        /// Tables of results beside figures from elsewhere.
        #[schemars(with = "Table<scenario::Comparison>")]
        comparisons: Unread,
        /// What need not be checked, each with its reason.
        #[schemars(with = "Vec<super::coverage::Waiver>")]
        waive: Unread,
        /// Findings from inspections.
        #[schemars(with = "Vec<report::Finding>")]
        condition: Unread,
        /// Warnings that the engineer accepts, each with its reason.
        #[schemars(with = "Vec<report::Acknowledgement>")]
        acknowledge: Unread,
        /// The engineer's own prose, and how the report looks.
        #[schemars(with = "report::Report")]
        report: Unread,
    }

    #[derive(Default)]
    #[serde(default)]
    pub struct Model {
        /// What the report calls this model.
        pub title: Option<String>,
        /// How it is analysed.
        pub analysis: Recover<structure::Analysis>,
        /// Points as [x, y, z].
        pub nodes: Table<[Position; 3]>,
        /// Continuous beams along X. Each makes the nodes NAME.0, NAME.1 and so on at the ends of its spans.
        pub girders: Table<structure::Girder>,
        /// Straight beams between nodes.
        pub members: Table<structure::Member>,
        /// Piers and pairs of bearings under the nodes of girders.
        pub piers: Table<structure::Pier>,
        /// Rigid, weightless ties between nodes.
        pub links: Table<structure::Link>,
        /// Level slabs, which the program meshes.
        pub slabs: Table<structure::Slab>,
        /// Girders, by name, that are modelled as shells of their own cross-section.
        pub shells: Table<structure::Shell>,
        /// By node name, or a line or point under a slab.
        pub supports: Table<structure::Support>,
        /// Losses of material, for the checks.
        pub damage: Table<structure::Damage>,
        /// Post-tensioning.
        pub tendons: Table<stage::Tendon>,
        /// The order of construction, and the days for which results are wanted.
        pub stages: Vec<Recover<stage::Stage>>,
        /// Balanced cantilevers, whose stages and tendons the program generates.
        pub cantilevers: Table<stage::Cantilever>,
        /// Loads that stand still.
        pub load_cases: Table<load::Case>,
        /// Loads that are enveloped over all positions, both directions, and absence.
        pub traffic: Table<traffic::Traffic>,
        /// One-off transports. Each takes the place of all other traffic, and gets a yes or a no.
        pub transports: Table<traffic::Traffic>,
        /// Lists of load cases, traffic or action types of which only one acts at a time. A list within a list counts as one.
        pub exclusive: Vec<Recover<Vec<crate::project::Several<Name>>>>,
        /// The project's own combinations, beside the generated ones.
        pub combinations: Table<combination::Combination>,
        /// Named places for results.
        pub points: Table<Placed<structure::Point>>,
        /// Code checks.
        pub checks: Table<check::Check>,
    }
}

/// Whether a key at the top level belongs to the whole project, and not to its own model.
pub fn is_shared(key: &str) -> bool {
    const KEYS: &str = "spenn include project parameters rules rule_sets vehicles actions materials sections models calculations \
                        scenarios limits comparisons waive condition acknowledge report";
    KEYS.split_whitespace().any(|shared| shared == key)
}
