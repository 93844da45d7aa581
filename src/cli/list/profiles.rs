//! The rolled profiles as a listing.

use super::listing::{Entry, Listing, number};
use crate::section::Profile;

const TITLE: &str = "\
Rolled profiles. Their dimensions are unchecked, and the constants are computed from them, with the fillets";

pub fn listing() -> Listing {
    let headings = [
        "h [mm]",
        "b [mm]",
        "tw [mm]",
        "tf [mm]",
        "r [mm]",
        "A [cm²]",
        "Iy [cm⁴]",
        "Iz [cm⁴]",
        "J [cm⁴]",
        "Wel,y [cm³]",
    ];
    let mut listing = Listing::new(TITLE, "steel", &headings);
    for (name, profile) in Profile::names().filter_map(Profile::named) {
        let constants = profile.constants();
        let moments = constants.moments;
        let dimensions = [profile.h, profile.top.b, profile.tw, profile.top.t, profile.r].map(|size| size * 1e3);
        let modulus = moments.iy / (profile.h / 2.0);
        let computed = [moments.a * 1e4, moments.iy * 1e8, moments.iz * 1e8, constants.j * 1e8, modulus * 1e6];
        // `HE 300 B` is as often called `HEB 300`.
        let series = name.replace(|c: char| !c.is_alphabetic(), "");
        let size = name.replace(|c: char| !c.is_ascii_digit(), "");
        listing.entries.push(Entry {
            names: vec![name.to_owned()],
            spelling: Some(series + &size),
            cells: dimensions.into_iter().chain(computed).map(number).collect(),
            ..Entry::default()
        });
    }
    listing
}
