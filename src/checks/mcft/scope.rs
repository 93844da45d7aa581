//! What the theory leaves out of a web, as criteria that are not checked where it can matter.

use super::web::{Options, Web};
use crate::calc::{Text, given, text};
use crate::checks::criterion::component::{MY, MZ, N, T, VY, VZ};
use crate::checks::criterion::{About, Criterion};
use crate::checks::key::Key;
use crate::checks::member::screening::{needless, where_needed};
use crate::checks::member::{criterion, design_forces};
use crate::codes::mcft_1986::THEORY;
use crate::codes::mechanics::stresses;

/// A stress up to this share of the concrete's mean tensile strength is of no account.
const SLIGHT: f64 = 0.05;
/// A tendon this close to an end of the web, in metres, lies in the chord.
const IN_CHORD: f64 = 1e-3;
/// The forces that are no part of the theory.
const OUT_OF_PLANE: &[usize] = &[T, MZ, VY];

/// Torsion and sideways bending, judged by a rough elastic stress.
pub fn out_of_plane(options: Options) -> Box<dyn Criterion> {
    let title = text!("Torsion and sideways bending", "Torsjon og sideveis bøyning");
    let about = About { only_with: OUT_OF_PLANE, ..where_needed(Key::McftTorsion, title, THEORY, OUT_OF_PLANE) };
    criterion(about, move |sheet, demand| {
        let section = demand.station()?.section;
        let strength = Web::new(section, &[], &options)?.concrete.fctm;
        let constants = section.constants().map_err(|error| Text::same(error.message))?;
        let width = section.shape.bounds().map_or(0.0, |[low, high]| high[0] - low[0]);
        design_forces(sheet, demand.forces, OUT_OF_PLANE);
        given!(sheet, "A_c" = section.moments.a, "m2", "gross area", "bruttoareal");
        given!(sheet, "I_t" = constants.j, "m4", "torsion constant", "torsjonskonstant");
        given!(sheet, "I_z" = section.moments.iz, "m4", "second moment of area about z", "andre arealmoment om z");
        given!(sheet, "b" = width, "mm", "width of the section", "tverrsnittets bredde");
        let stress = stresses::out_of_plane(sheet);
        if stress <= SLIGHT * strength {
            return needless(sheet);
        }
        Err(text!(
            "torsion or sideways bending stresses the section, and the theory leaves them out; check them with type: concrete",
            "torsjon eller sideveis bøyning gir spenninger som teorien ikke tar med; kontroller dem med type: concrete"
        ))
    })
}

/// Ducts in a web whose width is not given, and links too far apart to be smeared.
pub fn web_details(options: Options) -> Box<dyn Criterion> {
    let title = text!("Ducts and links in the web", "Kabelrør og bøyler i steget");
    let about = About { only_with: &[VZ], ..where_needed(Key::McftWeb, title, THEORY, &[MY, N]) };
    criterion(about, move |sheet, demand| {
        let station = demand.station()?;
        let web = Web::new(station.section, station.tendons, &options)?;
        // A web that cannot be found says so in the other criteria.
        let Ok(zone) = web.zone(&demand.forces, web.concrete.fcd) else { return needless(sheet) };
        let is_in_web = |z: f64| z > zone.bottom + IN_CHORD && z < zone.top - IN_CHORD;
        let of_section =
            station.section.as_built().steel.iter().filter(|bar| bar.is_tendon()).map(|bar| (bar.at[1], bar.duct));
        let mut tendons = of_section.chain(station.tendons.iter().map(|tendon| (tendon.at[1], tendon.duct)));
        let has_ducts = tendons.any(|(z, duct)| is_in_web(z) && duct.is_none_or(|duct| duct.diameter > 0.0));
        if has_ducts && options.web.width.is_none() {
            return Err(text!(
                "tendons lie in the web, and their ducts are not taken off its width; give web.width",
                "spennkabler ligger i steget, og kabelrørene er ikke trukket fra bredden; oppgi web.width"
            ));
        }
        let levels = web.rows.iter().map(|row| row.steel.z);
        let [bottom, top] = web.strips.extent();
        let depth = levels.map(|z| (top - z).max(z - bottom)).fold(zone.depth(), f64::max);
        if web.links.is_some_and(|links| links.spacing > 0.75 * depth) {
            return Err(text!(
                "the links lie more than 0.75 d apart, and the theory takes them as evenly spread",
                "bøylene står mer enn 0,75 d fra hverandre, og teorien regner dem jevnt fordelt"
            ));
        }
        needless(sheet)
    })
}
