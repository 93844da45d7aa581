//! Stresses, decompression and web cracking in service.

use super::bending::enter_load;
use super::check::{Case, VERTICAL, switched};
use super::figures;
use super::site::{Site, resultant};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::en1992_1_1_2004::{no_resistance, nothing_to_carry, service};
use crate::codes::{Forces, Outcome};
use crate::exhibit::Exhibit;
use crate::project::OptionalValue;
use crate::section::concrete::geometry::{clip, integrals, minus, range, unit, width};
use crate::section::concrete::{Fibre, Plane, Resultant, Service};

/// A section under service forces.
pub struct Response {
    pub service: Service,
    pub load: Resultant,
    /// The strains as if the concrete took tension.
    pub whole: Plane,
    /// The greatest concrete stress then, positive in tension.
    pub tension: f64,
}

impl Response {
    /// Enters the forces, the modulus and `sigma_ct`.
    pub fn new(sheet: &mut Sheet, site: &Site, forces: &Forces, permanent: &Forces, phi: f64) -> Result<Self, Text> {
        let (service, load) = (site.in_service(phi, permanent), resultant(forces));
        enter_load(sheet, load);
        let prestress = service.prestress().n;
        if prestress != 0.0 {
            given!(
                sheet,
                "P_0" = prestress,
                "kN",
                "prestress where the concrete has no strain",
                "spennkraft når betongen er uten tøyning"
            );
            sheet.note(|| {
                text!(
                    "This is the mean prestress after losses. Its upper and lower values (EN 1992-1-1, 5.10.9) and the state at tensioning are not checked.",
                    "Dette er midlere spennkraft etter tap. Øvre og nedre verdi (EN 1992-1-1, 5.10.9) og tilstanden ved oppspenning er ikke kontrollert."
                )
            });
        }
        enter_modulus(sheet, site, phi);
        let whole =
            service.uncracked(load).ok_or(text!("the section has no stiffness", "tverrsnittet har ingen stivhet"))?;
        let tension = service.modulus * service.extremes(&whole)[1];
        given!(
            sheet,
            "sigma_ct" = tension,
            "MPa",
            "greatest stress of the uncracked, transformed section",
            "største spenning i urisset, transformert tverrsnitt"
        );
        Ok(Self { service, load, whole, tension })
    }

    /// The greatest stress if the steel had no stiffness.
    pub fn gross_tension(&self) -> f64 {
        let (gross, prestress) = (Service { steel: Vec::new(), ..self.service.clone() }, self.service.prestress());
        let load = Resultant { n: self.load.n - prestress.n, m: minus(self.load.m, prestress.m) };
        gross.uncracked(load).map_or(self.tension, |plane| gross.modulus * gross.extremes(&plane)[1])
    }

    pub fn cracked(&self) -> Result<Plane, Text> {
        self.service
            .cracked(self.load)
            .ok_or(text!("the cracked section finds no equilibrium", "det rissede tverrsnittet finner ikke likevekt"))
    }

    /// The strains, and whether they are those of the cracked section.
    pub fn state(&self, site: &Site) -> Result<(Plane, bool), Text> {
        if self.tension > site.concrete.fctm {
            self.cracked().map(|plane| (plane, true))
        } else {
            Ok((self.whole, false))
        }
    }

    /// The stress and the characteristic strength of the bar or tendon that is nearest to that strength in tension.
    pub fn most_stressed(&self, site: &Site, plane: &Plane, tendon: bool) -> Option<[f64; 2]> {
        let steel = self.service.steel.iter().zip(&site.sources).filter(|(fibre, _)| fibre.tendon == tendon);
        steel
            .map(|(fibre, source)| [elastic_stress(fibre, plane), source.strength])
            .max_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1])))
    }
}

pub fn elastic_stress(fibre: &Fibre, plane: &Plane) -> f64 {
    fibre.modulus * (plane.strain(fibre.at) + fibre.prestrain)
}

pub fn enter_modulus(sheet: &mut Sheet, site: &Site, phi: f64) {
    given!(
        sheet,
        "E_c" = site.section.material.elastic.e,
        "MPa",
        "modulus of the concrete",
        "betongens elastisitetsmodul"
    );
    if phi > 0.0 {
        given!(sheet, "phi" = phi, "", "creep coefficient", "kryptall");
        calc!(
            sheet,
            "E_c_eff = E_c / (1 + phi)",
            "MPa",
            "EN 1992-1-1, 7.4.3",
            "effective modulus",
            "effektiv elastisitetsmodul"
        );
    }
}

fn stressed(sheet: &mut Sheet, case: &Case) -> Result<Response, Text> {
    let phi = switched(&case.keys.stress).and_then(|keys| keys.phi.get());
    Response::new(sheet, &case.site, &case.forces, &case.permanent, phi.unwrap_or(0.0))
}

pub fn stress(sheet: &mut Sheet, case: &Case, lasting: bool) -> Outcome {
    let (site, response) = (&case.site, stressed(sheet, case)?);
    given!(sheet, "f_ctm" = site.concrete.fctm, "MPa", "mean tensile strength", "midlere strekkfasthet");
    let (plane, cracked) = response.state(site)?;
    if cracked {
        sheet.note(|| {
            text!(
                "The section is cracked, and the concrete takes no tension.",
                "Tverrsnittet er risset, og betongen tar ikke strekk."
            )
        });
        given!(
            sheet,
            "x" = response.service.depth(&plane, plane.toward),
            "mm",
            "depth of the compression zone",
            "trykksonehøyde"
        );
    } else {
        sheet.note(|| text!("The section is uncracked.", "Tverrsnittet er urisset."));
    }
    let compression = (-response.service.modulus * response.service.extremes(&plane)[0]).max(0.0);
    service::concrete_stress(sheet, case.rules, &site.concrete.strengths, compression, lasting);
    let steel = |tendon| response.most_stressed(site, &plane, tendon).filter(|[stress, _]| !lasting && *stress > 0.0);
    let bars = steel(false).map(|[stress, fyk]| service::bar_stress(sheet, case.rules, stress, fyk));
    let tendons = steel(true).map(|[stress, fpk]| service::tendon_stress(sheet, case.rules, stress, fpk));
    Ok(match (bars, tendons) {
        (None, None) => calc!(sheet, "u = u_c", "", "", "utilisation", "utnyttelse"),
        (Some(_), None) => calc!(sheet, "u = max(u_c, u_s)", "", "", "utilisation", "utnyttelse"),
        (None, Some(_)) => calc!(sheet, "u = max(u_c, u_p)", "", "", "utilisation", "utnyttelse"),
        (Some(_), Some(_)) => calc!(sheet, "u = max(u_c, u_s, u_p)", "", "", "utilisation", "utnyttelse"),
    })
}

pub fn exhibits(case: &Case) -> Vec<Exhibit> {
    let shown = |response: Response| {
        response
            .state(&case.site)
            .map(|(plane, cracked)| figures::in_service(&case.site, &response.service, &plane, cracked))
    };
    stressed(&mut Sheet::silent(), case).and_then(shown).unwrap_or_default()
}

/// The stresses that pull over those that press, where the concrete is nearest to tension.
pub fn decompression(sheet: &mut Sheet, case: &Case) -> Outcome {
    let (site, keys) = (&case.site, switched(&case.keys.decompression).unwrap_or_default());
    let Response { service, load, whole, .. } = Response::new(sheet, site, &case.forces, &case.permanent, 0.0)?;
    let places: Vec<_> = if keys.whole_section {
        service.rings.concat()
    } else {
        let margin = case.rules.enter_or(sheet, "en1992.decompression_margin", keys.margin.get());
        let sides = [0, 1].map(|axis| range(&service.rings, unit(axis, 1.0)));
        let beside =
            |fibre: &Fibre| [0, 1].map(|c| (fibre.at[c] - margin * whole.toward[c]).clamp(sides[c][0], sides[c][1]));
        service.steel.iter().filter(|fibre| fibre.tendon).map(beside).collect()
    };
    let Some(place) = places.into_iter().max_by(|a, b| whole.strain(*a).total_cmp(&whole.strain(*b))) else {
        sheet.note(|| text!("No tendon passes here.", "Ingen spennkabel passerer her."));
        return Ok(nothing_to_carry(sheet));
    };
    let under =
        |load: Resultant| service.uncracked(load).map_or(f64::NAN, |plane| service.modulus * plane.strain(place));
    let [prestress, axial, all] = [Resultant::default(), Resultant { m: [0.0; 2], ..load }, load].map(under);
    given!(sheet, "y" = place[0], "mm", "the place checked, from the centroid", "kontrollpunktet, fra tyngdepunktet");
    given!(sheet, "z" = place[1], "mm", "the place checked, from the centroid", "kontrollpunktet, fra tyngdepunktet");
    given!(sheet, "sigma_P" = prestress, "MPa", "stress there from the prestress", "spenning der fra forspenningen");
    given!(sheet, "sigma_N" = axial - prestress, "MPa", "from the axial force", "fra aksialkraften");
    given!(sheet, "sigma_M" = all - axial, "MPa", "from the moments", "fra momentene");
    let pull = calc!(
        sheet,
        "sigma_t = max(sigma_P, 0) + max(sigma_N, 0) + max(sigma_M, 0)",
        "MPa",
        "",
        "sum of the tensile parts",
        "sum av strekkbidragene"
    );
    if calc!(
        sheet,
        "sigma_c = max(-sigma_P, 0) + max(-sigma_N, 0) + max(-sigma_M, 0)",
        "MPa",
        "",
        "sum of the compressive parts",
        "sum av trykkbidragene"
    ) == 0.0
    {
        return Ok(no_resistance(sheet, pull));
    }
    Ok(calc!(sheet, "u = sigma_t / sigma_c", "", service::DECOMPRESSION, "utilisation", "utnyttelse"))
}

/// The principal tension at the centroid of the gross section.
pub fn web_cracking(sheet: &mut Sheet, case: &Case) -> Outcome {
    let (site, gross) = (&case.site, case.site.section.moments);
    let strength =
        switched(&case.keys.web_cracking).and_then(|keys| keys.fcr.get()).unwrap_or(site.concrete.strengths.fctk);
    let above = clip(&site.body.rings, unit(VERTICAL, 1.0), 0.0);
    let thinnest = [-1e-9, 1e-9]
        .map(|step| width(&site.polygon, VERTICAL, gross.zc + step))
        .into_iter()
        .fold(f64::INFINITY, f64::min);
    given!(sheet, "V_Ed" = case.forces.vz, "kN", "shear force along z", "skjærkraft langs z");
    given!(sheet, "N_Ed" = case.forces.n, "kN", "axial force, positive in tension", "aksialkraft, positiv som strekk");
    given!(sheet, "P" = site.prestress().n, "kN", "prestress after losses", "spennkraft etter tap");
    given!(sheet, "A_c" = gross.a, "m2", "gross area", "brutto areal");
    given!(sheet, "I" = gross.iy, "m4", "second moment of area", "annet arealmoment");
    given!(
        sheet,
        "S" = integrals(&above)[0][2],
        "m3",
        "first moment of the area above the centroid",
        "statisk moment av arealet over tyngdepunktet"
    );
    given!(
        sheet,
        "b_w" = case.keys.bw.or_else_use(thinnest),
        "mm",
        "width at the centroid",
        "bredde ved tyngdepunktet"
    );
    given!(sheet, "f_cr" = strength, "MPa", "cracking stress", "risspenning");
    calc!(
        sheet,
        "sigma_x = (N_Ed - P) / A_c",
        "MPa",
        "",
        "axial stress at the centroid",
        "normalspenning ved tyngdepunktet"
    );
    Ok(service::web_cracking(sheet))
}
