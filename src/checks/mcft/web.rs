//! The web of a project's section: its elastic stresses, and its response as it cracks.

use super::laws::{self, Design};
use super::{reason, spacing};
use crate::calc::{MPA, Sheet, Text, given, text};
use crate::codes::Forces;
use crate::codes::mcft_1986;
use crate::codes::mechanics::stresses;
use crate::model::catalogue::material::{Concrete, Kind, Material};
use crate::model::catalogue::section::{Links, Section};
use crate::model::construction::PassingTendon;
use crate::project::{OptionalValue, schema};
use crate::section::mcft::{Curve, Layered, RUPTURE, Smeared, State, Steel, Stop, Strips, Uncracked, Zone};

/// The laws, the web and the crack spacing, where they are not the usual ones.
pub type Options = schema::mcft::Check;

/// The states on a V-γ curve that is drawn.
pub const POINTS: u32 = 100;
/// The least ρ·fyk over √fck that EN 1992-1-1 recommends for links.
const LEAST_LINKS: f64 = 0.08;

/// The steel of one kind at one level.
#[derive(Debug, Clone, Copy)]
pub(super) struct Row {
    /// With its characteristic strength.
    pub steel: Steel,
    f_yd: f64,
    /// Nothing for a tendon of the structure.
    pub diameter: Option<f64>,
    pub is_ribbed: bool,
}

/// A concrete section with its steel, ready for any forces.
pub struct Web<'a> {
    pub(super) options: &'a Options,
    pub concrete: &'a Concrete,
    pub(super) strips: Strips,
    pub(super) rows: Vec<Row>,
    pub(super) links: Option<&'a Links>,
}

/// The stresses at one level of an uncracked web.
#[derive(Debug, Clone, Copy)]
pub struct Elastic {
    pub f_cr: f64,
    pub sigma_x: f64,
    pub tau: f64,
    pub sigma_1: f64,
    pub sigma_2: f64,
    /// The shear force that would crack the web here.
    pub v_cr: f64,
}

/// How a web responds to shear under a moment and an axial force.
#[derive(Debug, Clone)]
pub struct Response {
    pub section: Layered,
    pub curve: Curve,
}

impl Row {
    fn new(material: &Material, z: f64, area: f64, prestrain: f64, diameter: Option<f64>) -> Option<Self> {
        let size = diameter.unwrap_or_default();
        let (e, [f_y, f_yd], limit, is_ribbed) = match &material.kind {
            Kind::Reinforcement(bars) => (bars.es, [bars.fyk(size), bars.fyd(size)], bars.strain_limit, !bars.plain),
            Kind::Prestressing(tendon) => (tendon.ep, [tendon.fp01, tendon.fpd], tendon.strain_limit, false),
            _ => return None,
        };
        let is_tendon = matches!(material.kind, Kind::Prestressing(_));
        let steel = Steel { z, area, e, f_y, prestrain, rupture: limit.unwrap_or(RUPTURE), is_tendon };
        (area > 0.0).then_some(Self { steel, f_yd, diameter, is_ribbed })
    }

    /// Takes up another row if only its area differs.
    fn absorb(&mut self, other: &Row) -> bool {
        let like = Steel { z: other.steel.z, area: other.steel.area, ..self.steel } == other.steel;
        let same = like
            && (self.steel.z - other.steel.z).abs() < 1e-6
            && (self.diameter, self.f_yd) == (other.diameter, other.f_yd);
        self.steel.area += if same { other.steel.area } else { 0.0 };
        same
    }
}

impl<'a> Web<'a> {
    /// `tendons` are those of the structure, beside the section's own.
    pub fn new(section: &'a Section, tendons: &[PassingTendon], options: &'a Options) -> Result<Self, Text> {
        let (Kind::Concrete(concrete), Some(polygon)) = (&section.material.kind, section.shape.polygon()) else {
            let name = &section.name.text;
            return Err(text!(
                "`{}` is no concrete section with an outline",
                "`{}` er ikke et betongtverrsnitt med omriss",
                name
            ));
        };
        let strips = Strips::new(&polygon);
        let of_section = section
            .steel
            .iter()
            .filter_map(|bar| Row::new(&bar.material, bar.at[1], bar.area, bar.prestrain, Some(bar.diameter)));
        let passing = tendons.iter().filter_map(|tendon| {
            Row::new(&tendon.material, tendon.at[1], tendon.area, tendon.stress / tendon.material.elastic.e, None)
        });
        let mut rows: Vec<_> = of_section.chain(passing).collect();
        rows.sort_by(|a, b| b.steel.z.total_cmp(&a.steel.z));
        rows.dedup_by(|next, kept| kept.absorb(next));
        Ok(Self {
            options,
            concrete,
            strips,
            rows,
            links: section.links.as_ref().filter(|links| links.area_per_length > 0.0),
        })
    }

    /// The elastic stresses at the centroid, or with `worst` at the level of the greatest principal tension.
    pub fn elastic(&self, forces: &Forces, worst: bool) -> Result<Elastic, Text> {
        self.trace(&mut Sheet::silent(), forces, worst)
    }

    /// The same on a sheet, from the forces on.
    pub fn trace(&self, sheet: &mut Sheet, forces: &Forces, worst: bool) -> Result<Elastic, Text> {
        self.enter_forces(sheet, forces);
        let laws = laws::enter_uncracked(sheet, &self.options.laws, self.concrete.fck);
        self.trace_elastic(sheet, forces, laws, worst)
    }

    /// The V-γ curve with characteristic strengths.
    pub fn response(&self, forces: &Forces, points: u32) -> Result<Response, Text> {
        Response::new(self.load(&mut Sheet::silent(), forces, false)?, points)
    }

    /// Refuses the peak of a section with few links that has cracked in bending. Its cracks are widest at the steel,
    /// and the state at the reference axis would overrate it.
    pub fn covers(&self, section: &Layered, peak: &State) -> Result<(), Text> {
        let pull = self.links.map_or(0.0, |links| section.links().ratio * links.fyk);
        if !peak.is_bent_open || pull >= LEAST_LINKS * (self.concrete.fck * MPA).sqrt() {
            return Ok(());
        }
        Err(text!(
            "the theory overrates a section that has cracked in bending and has less than the minimum of links",
            "teorien overvurderer et tverrsnitt som har bøyeriss og mindre enn minste skjærarmering"
        ))
    }

    fn enter_forces(&self, sheet: &mut Sheet, forces: &Forces) {
        given!(
            sheet,
            "N_Ed" = forces.n,
            "kN",
            "axial force, without primary prestress",
            "aksialkraft, uten primær forspenning"
        );
        given!(
            sheet,
            "M_Ed" = forces.my,
            "kNm",
            "moment, without primary prestress",
            "moment, uten primær forspenning"
        );
        given!(sheet, "V_Ed" = forces.vz.abs(), "kN", "shear force", "skjærkraft");
        given!(sheet, "A_c" = self.strips.area(), "m2", "gross area", "bruttoareal");
        given!(sheet, "z_c" = self.strips.origin, "mm", "level of the centroid", "tyngdepunktets nivå");
    }

    /// The web under these forces, with what the project gives in place of what the outline does.
    pub(super) fn zone(&self, forces: &Forces, f_c: f64) -> Result<Zone, Text> {
        let (given, [lowest, highest]) = (&self.options.web, self.strips.extent());
        let steel: Vec<_> = self.rows.iter().map(|row| row.steel).collect();
        let [bottom, top] = Zone::ends(&self.strips, &steel, f_c, forces.n, forces.my);
        let (bottom, top) = (given.bottom.or_else_use(bottom), given.top.or_else_use(top));
        if bottom < lowest - 1e-9 || top > highest + 1e-9 || top - bottom < 0.05 * (highest - lowest) {
            return Err(text!(
                "the web must lie within the section, with its top above its bottom",
                "steget må ligge innenfor tverrsnittet, med toppen over bunnen"
            ));
        }
        let found = Zone::between(&self.strips, [bottom, top]);
        let zone =
            Zone { width: given.width.or_else_use(found.width), axis: given.axis.or_else_use(found.axis), ..found };
        if zone.width > 1.001 * found.width || zone.width < 1e-3 {
            return Err(text!(
                "the web must have a width, and no more than the section's least between its ends",
                "steget må ha en bredde, og ikke større enn tverrsnittets minste mellom endene"
            ));
        }
        if zone.axis <= bottom || zone.axis >= top {
            return Err(text!("the reference axis must lie in the web", "referanseaksen må ligge i steget"));
        }
        Ok(zone)
    }

    fn uncracked(&self, forces: &Forces, e_c: f64) -> Uncracked {
        let steel = self.rows.iter().filter(|row| row.steel.is_tendon);
        let of_section: Vec<_> = steel.clone().filter(|row| row.diameter.is_some()).map(|row| row.steel).collect();
        let passing = steel.filter(|row| row.diameter.is_none()).map(|row| row.steel);
        let known: Vec<_> = passing.map(|steel| [steel.z, steel.area * steel.e * steel.prestrain]).collect();
        Uncracked::new(&self.strips, e_c, &of_section, &known, forces.n, forces.my)
    }

    /// On a sheet that holds the forces and the cracking stress.
    pub fn trace_elastic(
        &self,
        sheet: &mut Sheet,
        forces: &Forces,
        [f_cr, e_c]: [f64; 2],
        worst: bool,
    ) -> Result<Elastic, Text> {
        let (zone, uncracked) = (self.zone(forces, self.concrete.fck)?, self.uncracked(forces, e_c));
        let level = if worst {
            uncracked.governing(&self.strips, &zone, forces.vz)
        } else {
            uncracked.at_centroid(&self.strips, &zone)
        };
        given!(sheet, "I_y" = self.strips.inertia(), "m4", "gross second moment of area", "brutto annet arealmoment");
        given!(sheet, "P" = uncracked.prestress, "kN", "force in the tendons", "spennkraft");
        given!(
            sheet,
            "M_p" = uncracked.primary,
            "kNm",
            "primary moment of the tendons",
            "primærmoment fra spennkraften"
        );
        given!(sheet, "z_e" = level.z, "mm", "level that is examined", "nivået som undersøkes");
        given!(sheet, "b" = level.width, "mm", "width there", "bredde der");
        given!(
            sheet,
            "S" = level.first_moment,
            "m3",
            "first moment of the area above it",
            "statisk moment av arealet over"
        );
        let elastic = Elastic {
            f_cr,
            sigma_x: stresses::normal(sheet),
            tau: stresses::shear(sheet),
            sigma_1: stresses::principal_tension(sheet),
            sigma_2: stresses::principal_compression(sheet),
            v_cr: stresses::cracking_shear(sheet),
        };
        sheet.fault().map_or(Ok(elastic), |fault| Err(Text::same(&fault.message)))
    }

    /// Enters the forces, the laws, the web and the crack spacing. The inner error is a section that has no resistance.
    pub fn load(&self, sheet: &mut Sheet, forces: &Forces, is_design: bool) -> Result<Result<Layered, Stop>, Text> {
        self.enter_forces(sheet, forces);
        sheet.heading(text!("Concrete", "Betong"));
        let design = is_design.then_some(Design { f_cd: self.concrete.fcd, gamma_c: self.concrete.strengths.gamma_c });
        let concrete = laws::enter(
            sheet,
            &self.options.laws,
            (self.concrete.fck, self.concrete.aggregate),
            laws::SECTION_STIFFENING,
            design,
        );

        sheet.heading(text!("Web", "Steg"));
        sheet.note(|| {
            text!(
                "The model is meant for thin webs, and its layers carry no tension once the first has cracked. It leaves out torsion, transverse bending, the stresses at anchors, and ducts unless the width is given.",
                "Modellen er ment for tynne steg, og lagene tar ikke strekk etter at det første er risset opp. Den utelater torsjon, tverrbøyning, spenninger ved forankringer, og kabelrør når bredden ikke er oppgitt."
            )
        });
        let zone = self.zone(forces, concrete.f_c)?;
        given!(sheet, "b_w" = zone.width, "mm", "width of the webs together", "samlet stegbredde");
        given!(sheet, "z_b" = zone.bottom, "mm", "level of the web's lower end", "nivå for stegets underkant");
        given!(sheet, "z_t" = zone.top, "mm", "level of its upper end", "nivå for stegets overkant");
        given!(sheet, "z_0" = zone.axis, "mm", "level of the reference axis", "referanseaksens nivå");
        mcft_1986::web::shear_depth(sheet);
        let links = self.links.map(|links| enter_links(sheet, links, is_design)).transpose()?.unwrap_or_default();
        sheet.heading(text!("Crack spacing", "Rissavstand"));
        let spacing = spacing::enter(sheet, self, &zone)?;

        // A tendon of the structure keeps its stress while the concrete beside it is in compression.
        let uncracked = self.uncracked(forces, concrete.e_c);
        let steel = self.rows.iter().map(|&Row { steel, f_yd, diameter, .. }| match diameter {
            _ if is_design => Steel { f_y: f_yd, ..steel },
            None => Steel { prestrain: steel.prestrain - uncracked.sigma_x(steel.z).min(0.0) / concrete.e_c, ..steel },
            Some(_) => steel,
        });
        Ok(Layered::new(&self.strips, zone, steel.collect(), (concrete, links, spacing), [forces.n, forces.my]))
    }
}

fn enter_links(sheet: &mut Sheet, links: &Links, is_design: bool) -> Result<Smeared, Text> {
    if libm::cos(links.angle).abs() > 1e-6 {
        return Err(text!("the theory is used for vertical links only", "teorien brukes bare for vertikale bøyler"));
    }
    given!(sheet, "a_sw" = links.area_per_length, "mm2/m", "area of the links per length", "bøyleareal per lengde");
    Ok(Smeared {
        ratio: mcft_1986::web::link_ratio(sheet),
        f_y: given!(
            sheet,
            "f_yv" = if is_design { links.fyd } else { links.fyk },
            "MPa",
            "their yield strength",
            "bøylenes flytegrense"
        ),
        e: given!(sheet, "E_v" = links.material.elastic.e, "MPa", "their modulus", "bøylenes elastisitetsmodul"),
    })
}

impl Response {
    pub fn new(section: Result<Layered, Stop>, points: u32) -> Result<Self, Text> {
        let section = section.map_err(reason)?;
        Ok(Self { curve: section.curve(points).map_err(reason)?, section })
    }

    pub fn at_shear(&self, shear: f64) -> Result<State, Text> {
        self.section.reaching(&self.curve, |state| state.shear, shear.abs()).map_err(reason)
    }

    pub fn at_shear_strain(&self, gamma: f64) -> Result<State, Text> {
        self.section.reaching(&self.curve, |state| state.web.gamma(), gamma).map_err(reason)
    }

    pub fn at_crack_width(&self, width: f64) -> Result<State, Text> {
        self.section.reaching(&self.curve, |state| state.web.width, width).map_err(reason)
    }

    /// The secant shear modulus of the uncracked web, at a tenth of its cracking strain.
    /// Where bending has cracked the web already it is half the modulus, as the theory knows no lateral strain.
    pub fn uncracked_modulus(&self) -> f64 {
        let concrete = self.section.concrete();
        let state = self.section.at_strain(0.1 * concrete.eps_cr());
        state.map_or(0.5 * concrete.e_c, |state| state.web.tau() / state.web.gamma())
    }
}
