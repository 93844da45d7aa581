//! Bending with axial force, and what slenderness adds to it.

use super::check::{LoadedSection, SIDEWAYS, VERTICAL, unless_faulty, verify_worst, worst};
use super::column::{is_compressed, missing_plane};
use super::figures;
use super::resisting::{ResistingSection, resultant};
use crate::calc::{Sheet, Text, amount, calc, given, text};
use crate::codes::en1992_1_1_2004::column::{self, Column, Effects, Ends};
use crate::codes::en1992_1_1_2004::{bending, no_resistance, nothing_to_carry};
use crate::codes::{Outcome, ns3473_2003};
use crate::exhibit::Exhibit;
use crate::geometry::{area, dot, norm, range, unit};
use crate::project::schema::concrete::Code;
use crate::project::{Either, OptionalValue};
use crate::section::Point;
use crate::section::concrete::{Failure, Fibre, Resultant};

pub fn clause(code: Code) -> &'static str {
    if code == Code::En1992 { bending::CLAUSE } else { ns3473_2003::BENDING }
}

/// The imperfection and second-order moments in each plane, for the planes that are checked and can buckle.
fn column_effects(
    sheet: &mut Sheet,
    loaded: &LoadedSection,
    only: Option<usize>,
) -> Result<[Option<Effects>; 2], Text> {
    let (resisting, mut effects) = (&loaded.resisting, [None; 2]);
    let Some(keys) = loaded.keys.slenderness.as_ref().filter(|_| loaded.forces.n < 0.0) else { return Ok(effects) };
    let (load, permanent, gross) = (resultant(&loaded.forces), resultant(&loaded.permanent), resisting.section.moments);
    let sum = |of: &dyn Fn(&Fibre) -> f64| resisting.bars().map(|(bar, _)| bar.area * of(bar)).sum::<f64>();
    let steel = sum(&|_| 1.0);
    let mean = |of: &dyn Fn(&Fibre) -> f64| if steel > 0.0 { sum(of) / steel } else { 0.0 };
    for (axis, plane) in [(VERTICAL, &keys.y), (SIDEWAYS, &keys.z)] {
        let plane = match plane.as_ref().filter(|_| only.is_none_or(|only| only == axis)) {
            Some(Either::Full(plane)) => plane,
            Some(Either::Short(_)) => {
                let about = if axis == VERTICAL { "y" } else { "z" };
                sheet.note(|| {
                    text!(
                        "Buckling about {} is given as prevented.",
                        "Knekking om {} er oppgitt som forhindret.",
                        about
                    )
                });
                continue;
            }
            None => continue,
        };
        let length = keys.length.get().or(Some(loaded.span).filter(|span| *span > 0.0)).or(plane.l0.get());
        let column = Column {
            length: length.ok_or(text!("the column's height is needed", "søylens høyde må oppgis"))?,
            ends: plane
                .l0
                .get()
                .map_or(Ends::Flexible([plane.k1, plane.k2].map(|k| k.or_else_use(0.0))), Ends::EffectiveLength),
            sway: plane.sway.unwrap_or(true),
            moment_ratio: plane.r_m.or_else_use(1.0),
            phi: keys.phi.value,
            phi_ef: plane.phi_ef.get(),
            leans: keys.imperfection.unwrap_or(true),
            depth: resisting.body.size()[axis],
            concrete: [gross.a, ([gross.iz, gross.iy][axis] / gross.a).sqrt()],
            bars: [steel, mean(&|bar| bar.at[axis] * bar.at[axis]).sqrt()],
            fyd: mean(&|bar| bar.strength),
            es: mean(&|bar| bar.modulus),
        };
        sheet.heading(if axis == VERTICAL {
            text!("Buckling about y", "Knekking om y")
        } else {
            text!("Buckling about z", "Knekking om z")
        });
        let sizes = |forces: Resultant| [(-forces.n).max(0.0), forces.m[axis].abs()];
        effects[axis] = Some(unless_faulty(sheet, |sheet| {
            column::effects(sheet, loaded.rules, &resisting.concrete.strengths, &column, sizes(load), sizes(permanent))
        })?);
    }
    Ok(effects)
}

/// The first-order forces, and the moments that may have to be added to them, of which the worst governs.
/// An imperfection or a least eccentricity acts in one plane at a time, and to either side.
fn additions(sheet: &mut Sheet, loaded: &LoadedSection, only: Option<usize>) -> Result<(Resultant, Vec<Point>), Text> {
    let mut load = resultant(&loaded.forces);
    if let Some(axis) = only {
        load.m[1 - axis] = 0.0;
    }
    if load.n >= 0.0 {
        return Ok((load, vec![[0.0; 2]]));
    }
    let effects = column_effects(sheet, loaded, only)?.map(Option::unwrap_or_default);
    let least = loaded.resisting.body.size().map(|depth| column::least_moment(&mut Sheet::silent(), -load.n, depth));
    let central = (0..2).all(|axis| load.m[axis].abs() + effects[axis].second_order < least[axis]);
    let mut additions = Vec::new();
    for lead in [VERTICAL, SIDEWAYS].into_iter().filter(|axis| only.is_none_or(|only| only == *axis)) {
        let mut sizes = effects.map(|effects| effects.second_order);
        sizes[lead] += effects[lead].imperfection;
        if central {
            sheet.heading(if lead == VERTICAL {
                text!("Least moment about y", "Minste moment om y")
            } else {
                text!("Least moment about z", "Minste moment om z")
            });
            sizes[lead] = sizes[lead]
                .max(column::least_moment(sheet, -load.n, loaded.resisting.body.size()[lead]) - load.m[lead].abs());
        }
        let senses = |axis: usize| {
            let with = sizes[axis].copysign(load.m[axis]);
            [with, -with].into_iter().take(if sizes[axis] > load.m[axis].abs() { 2 } else { 1 })
        };
        for addition in senses(SIDEWAYS).flat_map(|mz| senses(VERTICAL).map(move |my| [mz, my])) {
            if !additions.contains(&addition) {
                additions.push(addition);
            }
        }
    }
    Ok((load, additions))
}

fn with(load: Resultant, addition: Point) -> Resultant {
    Resultant { n: load.n, m: [load.m[0] + addition[0], load.m[1] + addition[1]] }
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection, only: Option<usize>) -> Outcome {
    let (load, additions) = additions(sheet, loaded, only)?;
    verify_worst(sheet, &additions, |sheet, addition| {
        sheet.heading(text!("Resistance of the section", "Tverrsnittets kapasitet"));
        given!(sheet, "N_Ed" = load.n, "kN", "axial force, positive in tension", "aksialkraft, positiv som strekk");
        if addition[VERTICAL] == 0.0 {
            given!(sheet, "M_y_Ed" = load.m[VERTICAL], "kNm", "moment about y", "moment om y");
        } else {
            given!(sheet, "M_y_0" = load.m[VERTICAL], "kNm", "first-order moment about y", "første ordens moment om y");
            given!(
                sheet,
                "Delta_M_y" = addition[VERTICAL],
                "kNm",
                "what is added above, in the worst sense",
                "tillegget ovenfor, i ugunstigste retning"
            );
            bending::total_moment_y(sheet);
        }
        if addition[SIDEWAYS] != 0.0 {
            given!(sheet, "M_z_0" = load.m[SIDEWAYS], "kNm", "first-order moment about z", "første ordens moment om z");
            given!(
                sheet,
                "Delta_M_z" = addition[SIDEWAYS],
                "kNm",
                "what is added above, in the worst sense",
                "tillegget ovenfor, i ugunstigste retning"
            );
            bending::total_moment_z(sheet);
        } else if load.m[SIDEWAYS] != 0.0 {
            given!(sheet, "M_z_Ed" = load.m[SIDEWAYS], "kNm", "moment about z", "moment om z");
        }
        if sheet.is_traced() && loaded.keys.slenderness.is_none() && is_compressed(loaded) {
            sheet.note(|| {
                text!(
                    "No effective length is given, so second-order effects are left out.",
                    "Knekklengde er ikke oppgitt, så andre ordens virkninger er utelatt."
                )
            });
        }
        Ok(resist(sheet, &loaded.resisting, with(load, addition)))
    })
}

/// The unit vector along a moment, or sagging if there is none.
fn direction_of(moment: Point) -> Point {
    let size = norm(moment);
    if size > 0.0 { moment.map(|c| c / size) } else { unit(VERTICAL, 1.0) }
}

/// Enters the strains of a failure.
pub fn enter_failure(sheet: &mut Sheet, resisting: &ResistingSection, failure: &Failure) {
    if !sheet.is_traced() {
        return;
    }
    let plane = &failure.plane;
    if plane.curvature > 0.0 && failure.extreme < 0.0 {
        given!(
            sheet,
            "x" = -failure.extreme / plane.curvature,
            "mm",
            "depth of the compression zone at failure",
            "trykksonehøyde ved brudd"
        );
    }
    given!(
        sheet,
        "eps_c" = failure.extreme,
        "permille",
        "strain of the most compressed concrete",
        "tøyning i trykkranden"
    );
    let [low, _] = range(&[resisting.body.steel.iter().map(|bar| bar.at).collect()], plane.toward);
    if low.is_finite() {
        given!(
            sheet,
            "eps_s" = plane.centre - plane.curvature * low,
            "permille",
            "strain at the outermost steel, beyond any prestrain",
            "tøyning ved ytterste armering, utover eventuell forspenning"
        );
    }
}

/// The utilisation under a load that is on the sheet as `N_Ed`, `M_y_Ed` and, unless it is zero, `M_z_Ed`.
pub fn resist(sheet: &mut Sheet, resisting: &ResistingSection, load: Resultant) -> f64 {
    let (body, direction) = (&resisting.body, direction_of(load.m));
    let moment = bending::moment_size(sheet, load.m[SIDEWAYS]);
    let limits = body.axial_limits();
    let noise = body.noise(&limits);
    let along =
        |failure: &Failure| Some(dot(failure.total.m, direction)).filter(|moment| moment.abs() > noise).unwrap_or(0.0);
    let far = body.furthest(load.n, direction, &limits).filter(|far| along(far) > 0.0 || along(far) == moment);
    // The least moment is not sought where the axial force is plainly carried alone:
    // by the concrete, or because it lies between some failures. Under a skew moment it is quicker to ask that
    // in the plane of symmetry.
    let by_concrete =
        load.n <= 0.0 && -load.n < 0.5 * body.law.strength * area(&body.rings) && resisting.prestress().n == 0.0;
    let centric = by_concrete
        || body.plainly_carries(load.n, &limits)
        || (load.m[SIDEWAYS] != 0.0 && body.carries(Resultant { n: load.n, m: [0.0; 2] }, &limits));
    let least = if centric {
        Some(0.0)
    } else {
        body.furthest(load.n, direction.map(|c| -c), &limits).map(|near| along(&near))
    };
    let Some((least, far)) = least.filter(|least| *least <= moment).zip(far) else {
        return outside(sheet, resisting, load, &limits);
    };
    if along(&far) == 0.0 && load.n == 0.0 {
        return nothing_to_carry(sheet);
    }
    if load.n != 0.0 {
        given!(
            sheet,
            "N_Rd" = limits[usize::from(load.n > 0.0)].total.n,
            "kN",
            "axial resistance under uniform strain",
            "aksialkapasitet ved jevn tøyning"
        );
    }
    if along(&far) == 0.0 {
        sheet.note(|| text!("The forces lie on the failure surface.", "Kreftene ligger på bruddflaten."));
        return given!(sheet, "u" = 1.0, "", "utilisation", "utnyttelse");
    }
    enter_failure(sheet, resisting, &far);
    given!(
        sheet,
        "M_Rd" = along(&far),
        "kNm",
        "resistance in the moment's direction at this axial force",
        "kapasitet i momentets retning ved denne aksialkraften"
    );
    if least > 0.0 {
        given!(
            sheet,
            "M_Rd_min" = least,
            "kNm",
            "least moment with which the axial force is carried",
            "minste moment som aksialkraften kan opptas sammen med"
        );
        return bending::between_two_moments(sheet);
    }
    if load.n == 0.0 {
        return calc!(sheet, "u = M_Ed / M_Rd", "", "", "utilisation", "utnyttelse");
    }
    bending::with_axial_force(sheet)
}

/// The utilisation of forces that no growth of the moment alone leads to or from.
fn outside(sheet: &mut Sheet, resisting: &ResistingSection, load: Resultant, limits: &[Failure; 2]) -> f64 {
    let share = if load.n == 0.0 { 0.0 } else { resisting.body.share_carried(load, limits) };
    if share == 0.0 {
        return no_resistance(sheet, 1.0);
    }
    sheet.note(|| {
        text!(
            "The forces lie outside the failure surface, whose axial limits are {} and {}.",
            "Kreftene ligger utenfor bruddflaten, som har aksialgrensene {} og {}.",
            amount(limits[0].total.n, "kN"),
            amount(limits[1].total.n, "kN")
        )
    });
    given!(
        sheet,
        "N_Rd" = share * load.n,
        "kN",
        "axial resistance at the same eccentricity",
        "aksialkapasitet ved samme eksentrisitet"
    );
    calc!(sheet, "u = N_Ed / N_Rd", "", "", "utilisation", "utnyttelse")
}

/// The slenderness in both planes. With data for only one, it can fail but not pass.
pub fn slenderness(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let utilisation = in_given_planes(sheet, loaded)?;
    let missing = loaded.keys.slenderness.as_ref().and_then(|keys| missing_plane(keys));
    match missing {
        Some(reason) if loaded.forces.n < 0.0 && utilisation <= 1.0 => Err(reason),
        _ => Ok(utilisation),
    }
}

/// The slenderness over its limit while it is within it, and else bending with the second-order moments.
fn in_given_planes(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let ratio = column_effects(&mut Sheet::silent(), loaded, None)?
        .iter()
        .flatten()
        .map(|effects| effects.ratio)
        .fold(0.0, f64::max);
    if ratio > 1.0 {
        return verify(sheet, loaded, None);
    }
    given!(
        sheet,
        "N_Ed" = loaded.forces.n,
        "kN",
        "axial force, positive in tension",
        "aksialkraft, positiv som strekk"
    );
    if sheet.is_traced() {
        column_effects(sheet, loaded, None)?;
    }
    sheet.note(|| {
        text!(
            "This ratio says whether second-order effects count, and is no measure of strength. Loads that take it past 1 are checked in bending with those effects.",
            "Dette forholdet sier om andre ordens virkninger må tas med, og er ikke et mål på kapasitet. Laster som bringer det over 1, kontrolleres for moment med disse virkningene."
        )
    });
    Ok(given!(sheet, "u" = ratio, "", "greatest slenderness over its limit", "største slankhet i forhold til grensen"))
}

/// Whether the axial force would show on an M-N curve, whose height is about the concrete's resistance to compression.
fn has_axial_force(loaded: &LoadedSection, load: Resultant) -> bool {
    const LEAST_VISIBLE: f64 = 1e-3;
    let resisting = &loaded.resisting;
    load.n.abs() > LEAST_VISIBLE * resisting.section.moments.a * resisting.concrete.fcd
}

pub fn exhibits(loaded: &LoadedSection, only: Option<usize>) -> Vec<Exhibit> {
    let Ok((first, additions)) = additions(&mut Sheet::silent(), loaded, only) else { return Vec::new() };
    let utilisation = |sheet: &mut Sheet, addition| {
        let load = with(first, addition);
        enter_load(sheet, load);
        Ok(resist(sheet, &loaded.resisting, load))
    };
    let Ok((addition, _)) = worst(&additions, utilisation) else { return Vec::new() };
    let (load, body) = (with(first, addition), &loaded.resisting.body);
    let direction = direction_of(load.m);
    let mut exhibits = Vec::new();
    if has_axial_force(loaded, load) {
        exhibits.push(figures::diagram(&loaded.resisting, direction, 100, Some(load)).into());
    }
    if let Some(far) =
        body.furthest(load.n, direction, &body.axial_limits()).filter(|far| dot(far.total.m, direction) > 0.0)
    {
        exhibits.extend(figures::at_failure(&loaded.resisting, &far, &text!("at failure", "ved brudd")));
    }
    exhibits
}

/// Enters a load as [`resist`] needs it.
pub fn enter_load(sheet: &mut Sheet, load: Resultant) {
    given!(sheet, "N_Ed" = load.n, "kN", "axial force, positive in tension", "aksialkraft, positiv som strekk");
    given!(sheet, "M_y_Ed" = load.m[VERTICAL], "kNm", "moment about y", "moment om y");
    if load.m[SIDEWAYS] != 0.0 {
        given!(sheet, "M_z_Ed" = load.m[SIDEWAYS], "kNm", "moment about z", "moment om z");
    }
}
