//! The grades of each material as listings.

use super::listing::{Entry, Listing, number, status};
use crate::calc::MPA;
use crate::codes::en1992_1_1_2004::grades::{GRADES, Grade};
use crate::codes::en1995_1_1_2004::{Product, Property};
use crate::codes::{en1993_1_1_2005, en1995_1_1_2004, ns3473_2003};

pub fn listings() -> Vec<Listing> {
    vec![steel(), concrete(), old_concrete(), reinforcement(), timber()]
}

/// A grade with its values, and then its source and status.
fn entry(names: Vec<String>, mut cells: Vec<String>, source: &str, status: String) -> Entry {
    let keywords = format!("{source} {status}");
    cells.extend([source.to_owned(), status]);
    Entry { names, cells, keywords, ..Entry::default() }
}

/// The same for a grade of concrete or of bars.
fn tabulated<T>(grade: &Grade<T>, cells: Vec<String>) -> Entry {
    let origin = &grade.origin;
    entry(grade.names.clone(), cells, &origin.source, status(origin.status, &origin.confirmed_in))
}

fn steel() -> Listing {
    use en1993_1_1_2005::Grade;
    let mut listing = Listing::new("Steel grades", "steel", &["fy [MPa], by thickness", "Source", "Status"]);
    for grade in Grade::names().filter_map(Grade::named) {
        let steps = Vec::from_iter(grade.steps.iter().map(|[thickness, fy]| format!("{fy} up to {thickness} mm")));
        let status = status(grade.status, &grade.confirmed_in);
        listing.entries.push(entry(vec![grade.name.clone()], vec![steps.join(", ")], &grade.source, status));
    }
    listing
}

fn concrete() -> Listing {
    let mut listing = Listing::new("Concrete grades under EN 1992", "concrete", &["fck [MPa]", "Source", "Status"]);
    for grade in &GRADES.concrete {
        let mut entry = tabulated(grade, vec![number(grade.values.fck)]);
        entry.keywords += " EN1992";
        listing.entries.push(entry);
    }
    listing
}

fn old_concrete() -> Listing {
    let title = "Concrete grades under NS 3473, with `code: NS3473`. The tensile strengths are all unchecked";
    let headings = ["fck [MPa]", "fcn [MPa]", "ftk [MPa]", "ftn [MPa]", "Source", "Status"];
    let mut listing = Listing::new(title, "concrete", &headings);
    for grade in &ns3473_2003::GRADES.concrete {
        let values = grade.values;
        let strengths = [Some(values.fck), values.fcn, values.ftk, values.ftn];
        let mut entry = tabulated(grade, strengths.map(|value| value.map(number).unwrap_or_default()).into());
        entry.keywords += " NS3473";
        listing.entries.push(entry);
    }
    listing
}

fn reinforcement() -> Listing {
    let headings = ["fyk [MPa]", "Surface", "Code", "Source", "Status"];
    let mut listing = Listing::new("Reinforcement grades", "reinforcement", &headings);
    for (code, grades) in [("EN1992", &GRADES.bars), ("NS3473", &ns3473_2003::GRADES.bars)] {
        for grade in grades {
            let mut strength = number(grade.values.fyk);
            if let Some([diameter, fyk]) = grade.values.thick {
                strength += &format!(", and {fyk} above {diameter} mm");
            }
            let surface = if grade.values.plain { "plain" } else { "ribbed" };
            let mut entry = tabulated(grade, vec![strength, surface.to_owned(), code.to_owned()]);
            entry.keywords += &format!(" {surface} bars {code}");
            listing.entries.push(entry);
        }
    }
    listing
}

fn timber() -> Listing {
    use en1995_1_1_2004::Grade;
    let title = "Timber grades, with strengths and moduli in MPa and the mean density in kg/m³";
    let headings =
        ["Product", "fm_k", "ft0_k", "fc0_k", "fc90_k", "fv_k", "E_05", "E", "G", "Density", "Source", "Status"];
    let mut listing = Listing::new(title, "timber", &headings);
    for grade in Grade::names().filter_map(Grade::named) {
        let product = match grade.product {
            Product::Solid => "solid",
            Product::Glulam => "glulam",
        };
        let mut cells = vec![product.to_owned()];
        cells.extend(Property::ALL.map(|property| number(grade.value(property) / MPA)));
        cells.extend(grade.moduli().map(|modulus| number(modulus / MPA)));
        cells.push(number(grade.density() * 1e3));
        let status = status(grade.status, &grade.confirmed_in);
        let mut entry = entry(vec![grade.name.clone()], cells, &grade.source, status);
        entry.keywords += &format!(" {product}");
        listing.entries.push(entry);
    }
    listing
}
