//! Stresses, decompression and web cracking in service.

use super::bending::enter_load;
use super::check::{LoadedSection, VERTICAL, switched};
use super::figures;
use super::resisting::{ResistingSection, resultant};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::en1992_1_1_2004::{nothing_to_carry, service};
use crate::codes::mechanics::stresses;
use crate::codes::{Forces, Outcome};
use crate::exhibit::Exhibit;
use crate::geometry::{clip, integrals, minus, range, unit, width};
use crate::project::OptionalValue;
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
    pub fn new(
        sheet: &mut Sheet,
        resisting: &ResistingSection,
        forces: &Forces,
        permanent: &Forces,
        phi: f64,
    ) -> Result<Self, Text> {
        let (service, load) = (resisting.in_service(phi, permanent), resultant(forces));
        enter_load(sheet, load);
        let prestress = service.prestress().n;
        if prestress != 0.0 {
            enter_prestress(sheet, prestress);
            sheet.note(|| {
                text!(
                    "This is the mean prestress after losses. Its upper and lower values (EN 1992-1-1, 5.10.9) and the state at tensioning are not checked.",
                    "Dette er midlere spennkraft etter tap. Øvre og nedre verdi (EN 1992-1-1, 5.10.9) og tilstanden ved oppspenning er ikke kontrollert."
                )
            });
        }
        enter_modulus(sheet, resisting, phi);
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
    pub fn state(&self, resisting: &ResistingSection) -> Result<(Plane, bool), Text> {
        if self.tension > resisting.concrete.fctm {
            self.cracked().map(|plane| (plane, true))
        } else {
            Ok((self.whole, false))
        }
    }

    /// The stress and the characteristic strength of the bar or tendon that is nearest to that strength in tension.
    pub fn most_stressed(&self, resisting: &ResistingSection, plane: &Plane, tendon: bool) -> Option<[f64; 2]> {
        let steel = self.service.steel.iter().zip(&resisting.sources).filter(|(fibre, _)| fibre.tendon == tendon);
        steel
            .map(|(fibre, source)| [elastic_stress(fibre, plane), source.strength])
            .max_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1])))
    }
}

pub fn elastic_stress(fibre: &Fibre, plane: &Plane) -> f64 {
    fibre.modulus * (plane.strain(fibre.at) + fibre.prestrain)
}

pub fn enter_modulus(sheet: &mut Sheet, resisting: &ResistingSection, phi: f64) {
    given!(
        sheet,
        "E_c" = resisting.section.material.elastic.e,
        "MPa",
        "modulus of the concrete",
        "betongens elastisitetsmodul"
    );
    if phi > 0.0 {
        given!(sheet, "phi" = phi, "", "creep coefficient", "kryptall");
        service::effective_modulus(sheet);
    }
}

fn stressed(sheet: &mut Sheet, loaded: &LoadedSection) -> Result<Response, Text> {
    let phi = switched(&loaded.keys.stress).and_then(|keys| keys.phi.get());
    Response::new(sheet, &loaded.resisting, &loaded.forces, &loaded.permanent, phi.unwrap_or(0.0))
}

pub fn stress(sheet: &mut Sheet, loaded: &LoadedSection, lasting: bool) -> Outcome {
    let (resisting, response) = (&loaded.resisting, stressed(sheet, loaded)?);
    given!(sheet, "f_ctm" = resisting.concrete.fctm, "MPa", "mean tensile strength", "midlere strekkfasthet");
    let (plane, cracked) = response.state(resisting)?;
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
    service::concrete_stress(sheet, loaded.rules, &resisting.concrete.strengths, compression, lasting);
    let steel =
        |tendon| response.most_stressed(resisting, &plane, tendon).filter(|[stress, _]| !lasting && *stress > 0.0);
    let bars = steel(false).map(|[stress, fyk]| service::bar_stress(sheet, loaded.rules, stress, fyk));
    let tendons = steel(true).map(|[stress, fpk]| service::tendon_stress(sheet, loaded.rules, stress, fpk));
    Ok(match (bars, tendons) {
        (None, None) => calc!(sheet, "u = u_c", "", "", "utilisation", "utnyttelse"),
        (Some(_), None) => calc!(sheet, "u = max(u_c, u_s)", "", "", "utilisation", "utnyttelse"),
        (None, Some(_)) => calc!(sheet, "u = max(u_c, u_p)", "", "", "utilisation", "utnyttelse"),
        (Some(_), Some(_)) => calc!(sheet, "u = max(u_c, u_s, u_p)", "", "", "utilisation", "utnyttelse"),
    })
}

pub fn exhibits(loaded: &LoadedSection) -> Vec<Exhibit> {
    let shown = |response: Response| {
        response
            .state(&loaded.resisting)
            .map(|(plane, cracked)| figures::in_service(&loaded.resisting, &response.service, &plane, cracked))
    };
    stressed(&mut Sheet::silent(), loaded).and_then(shown).unwrap_or_default()
}

/// The stresses that pull over those that press, where the concrete is nearest to tension.
pub fn decompression(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let (resisting, keys) = (&loaded.resisting, switched(&loaded.keys.decompression).unwrap_or_default());
    let Response { service, load, whole, .. } =
        Response::new(sheet, resisting, &loaded.forces, &loaded.permanent, 0.0)?;
    let places: Vec<_> = if keys.whole_section {
        service.rings.concat()
    } else {
        let margin = loaded.rules.enter_or(sheet, "en1992.decompression_margin", keys.margin.get());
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
    Ok(service::decompression(sheet))
}

/// The principal tension at the centroid of the gross section.
pub fn web_cracking(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let (resisting, gross) = (&loaded.resisting, loaded.resisting.section.moments);
    let strength = switched(&loaded.keys.web_cracking)
        .and_then(|keys| keys.fcr.get())
        .unwrap_or(resisting.concrete.strengths.fctk);
    let above = clip(&resisting.body.rings, unit(VERTICAL, 1.0), 0.0);
    let thinnest = [-1e-9, 1e-9]
        .map(|step| width(&resisting.polygon, VERTICAL, gross.zc + step))
        .into_iter()
        .fold(f64::INFINITY, f64::min);
    given!(sheet, "V_Ed" = loaded.forces.vz, "kN", "shear force along z", "skjærkraft langs z");
    given!(
        sheet,
        "N_Ed" = loaded.forces.n,
        "kN",
        "axial force, positive in tension",
        "aksialkraft, positiv som strekk"
    );
    given!(sheet, "P" = resisting.prestress().n, "kN", "prestress after losses", "spennkraft etter tap");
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
        "b_w" = loaded.keys.bw.or_else_use(thinnest),
        "mm",
        "width at the centroid",
        "bredde ved tyngdepunktet"
    );
    given!(sheet, "f_cr" = strength, "MPa", "cracking stress", "risspenning");
    stresses::at_centroid(sheet);
    Ok(service::web_cracking(sheet))
}

/// Enters the tendons' force as `P_0`.
pub fn enter_prestress(sheet: &mut Sheet, prestress: f64) {
    given!(
        sheet,
        "P_0" = prestress,
        "kN",
        "prestress where the concrete has no strain",
        "spennkraft når betongen er uten tøyning"
    );
}
