//! Which of a structure's modes is the first vertical one, and what lies below it.

use crate::analysis::{Mode, Modes, Seat, Unsolvable};
use crate::calc::{Text, amount, text};
use crate::exhibit::{Cell, Column, Table};
use crate::model::structure::{Member, Structure};
use indexmap::IndexMap;
use std::collections::BTreeSet;

/// The least share of a vertical mode's kinetic energy that is vertical. A deck that sways tilts a little, and has less.
const LEAST_ENERGY: f64 = 0.05;
/// A point moves vertically if it does so by this share of the mode's typical amplitude.
const VERTICAL: f64 = 0.3;
/// A mode is the structure's if this share of its mass moves vertically, or if so many tonnes do.
const LEAST_SHARE: f64 = 0.02;
const LEAST_TONNES: f64 = 1.0;
/// A member takes part in a vertical mode of the structure if it moves by this share of the typical amplitude.
const TAKES_PART: f64 = 0.05;
/// The most modes that are looked at.
pub const MOST_MODES: usize = 300;
/// The steps along each element at which the movement of its axis is read.
const STEPS: usize = 8;
/// Frequencies that differ by less than this share are one and the same.
const SAME: f64 = 1e-6;

/// A mode that is not the one asked for.
pub struct PassedOver {
    pub frequency: f64,
    /// The member, slab or node that has most of its kinetic energy.
    body: String,
    direction: Text,
}

/// The first vertical mode, if there is one, and the modes below it.
pub struct Found {
    pub mode: Option<Mode>,
    pub passed_over: Vec<PassedOver>,
}

/// The elements and the nodes of shells that make up a member.
struct Watched {
    elements: BTreeSet<usize>,
    nodes: BTreeSet<usize>,
}

impl Watched {
    fn new(structure: &Structure, member: &Member) -> Self {
        let mut nodes = BTreeSet::new();
        if member.is_shells()
            && let Ok(slab) = structure.slabs.get(&member.name)
        {
            nodes.extend(slab.shells().flat_map(|shell| structure.model.shells[shell].nodes));
        }
        Self { elements: member.beams().map(|(_, element)| element).collect(), nodes }
    }

    /// The largest vertical movement of the member itself, or of a mass on it.
    fn largest_rise(&self, structure: &Structure, mode: &Mode) -> f64 {
        let mut largest = 0.0_f64;
        for movement in &mode.movements {
            let is_own = match movement.seat {
                Seat::Node(node) => self.nodes.contains(&node),
                Seat::Element(element, _) => self.elements.contains(&element),
            };
            if is_own {
                largest = largest.max(movement.amplitudes.z.abs());
            }
        }
        for &node in &self.nodes {
            largest = largest.max(mode.shape.motion[node].z.abs());
        }
        for &index in &self.elements {
            let element = &structure.model.elements[index];
            for step in 0..=STEPS {
                let local = mode.shape.fields[index].motion.at(element.length * step as f64 / STEPS as f64, false);
                largest = largest.max(element.axes.tr_mul(&local.xyz()).z.abs());
            }
        }
        largest
    }
}

fn is_vertical(mode: &Mode, watched: Option<&Watched>, structure: &Structure) -> bool {
    if mode.energy_shares().z < LEAST_ENERGY {
        return false;
    }
    let typical = mode.typical_amplitude();
    let mut whole = 0.0;
    let mut moving = 0.0;
    for movement in &mode.movements {
        whole += movement.tonnes;
        if movement.amplitudes.z.abs() >= VERTICAL * typical {
            moving += movement.tonnes;
        }
    }
    let in_structure = moving >= LEAST_TONNES.min(LEAST_SHARE * whole);
    match watched {
        None => in_structure,
        Some(watched) => {
            watched.largest_rise(structure, mode) >= typical * if in_structure { TAKES_PART } else { VERTICAL }
        }
    }
}

/// The rule of [`is_vertical`] in words.
pub fn rule(member: Option<&Member>) -> Text {
    let general = text!(
        "The mass acts in all three directions and in twist, at the place of its load. A mode is vertical if at least {} of its kinetic energy is, and {} of the mass, or {}, moves vertically by at least {} of the mode's typical amplitude, Σmu²/Σm|u|.",
        "Massen virker i alle tre retninger og i torsjon, der lasten står. En svingeform er vertikal når minst {} av bevegelsesenergien er vertikal, og {} av massen, eller {}, beveger seg vertikalt med minst {} av svingeformens typiske amplitude, Σmu²/Σm|u|.",
        amount(LEAST_ENERGY, "%"),
        amount(LEAST_SHARE, "%"),
        amount(LEAST_TONNES, "t"),
        amount(VERTICAL, "%")
    );
    let Some(member) = member else { return general };
    let of_member = text!(
        "Such a mode counts for {} if the member moves vertically by {} of that amplitude, and so does a mode of less mass if it moves by {}.",
        "En slik svingeform teller for {} når staven beveger seg vertikalt med {} av denne amplituden, og en svingeform med mindre masse teller når den beveger seg med {}.",
        member.name.text,
        amount(TAKES_PART, "%"),
        amount(VERTICAL, "%")
    );
    general.then(" ", &of_member)
}

/// The name of the member that each element belongs to.
fn owners(structure: &Structure) -> Vec<&str> {
    let mut owners = vec![""; structure.model.elements.len()];
    for (name, member) in structure.members.iter() {
        for (_, element) in member.beams() {
            owners[element] = name;
        }
    }
    owners
}

fn describe(mode: &Mode, owners: &[&str], structure: &Structure) -> PassedOver {
    let mut energies = IndexMap::<&str, f64>::new();
    for movement in &mode.movements {
        let body = match movement.seat {
            Seat::Node(node) => structure.model.nodes[node].name.as_str(),
            Seat::Element(element, _) => owners[element],
        };
        *energies.entry(body).or_default() += movement.tonnes * movement.amplitudes.norm_squared();
    }
    let body = energies.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).map_or("", |(body, _)| body);
    let direction = match mode.energy_shares().imax() {
        0 => text!("along X", "langs X"),
        1 => text!("along Y", "langs Y"),
        2 => text!("vertical, local", "vertikal, lokal"),
        _ => text!("twist", "torsjon"),
    };
    PassedOver { frequency: mode.frequency, body: body.into(), direction }
}

/// Goes through the modes from the lowest, until one is vertical in the member, or in the structure if there is none.
pub fn first(mut modes: Modes, member: Option<&Member>, structure: &Structure) -> Result<Found, Unsolvable> {
    let watched = member.map(|member| Watched::new(structure, member));
    let owners = owners(structure);
    let mut passed_over: Vec<PassedOver> = Vec::new();
    while passed_over.len() < MOST_MODES
        && let Some(mode) = modes.next_mode()?
    {
        if is_vertical(&mode, watched.as_ref(), structure) {
            passed_over.retain(|lower| lower.frequency < mode.frequency * (1.0 - SAME));
            return Ok(Found { mode: Some(mode), passed_over });
        }
        passed_over.push(describe(&mode, &owners, structure));
    }
    Ok(Found { mode: None, passed_over })
}

/// A row for each body and direction, with the frequencies of its modes.
pub fn table(passed_over: &[PassedOver]) -> Table {
    let mut groups = IndexMap::<_, Vec<Text>>::new();
    for mode in passed_over {
        groups.entry((&mode.body, &mode.direction)).or_default().push(amount(mode.frequency, ""));
    }
    let mut table = Table::new(
        text!("Lower modes, which this check does not cover", "Lavere svingeformer, som denne kontrollen ikke dekker"),
        [
            Column::words(text!("Mostly in", "Mest i")),
            Column::words(text!("Main direction", "Hovedretning")),
            Column::words(text!("Frequencies, Hz", "Egenfrekvenser, Hz")),
        ],
    );
    for ((body, direction), frequencies) in groups {
        table.row([Cell::name(body), Cell::Text(direction.clone()), Cell::Text(Text::list(frequencies, "; "))]);
    }
    table
}
