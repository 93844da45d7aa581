//! The rules, materials and sections of a project, by name.

pub mod material;
pub mod section;
pub mod vehicle;

use super::register::Register;
use crate::codes::Rules;
use crate::diag::Diagnostic;
use crate::project::{Table, schema};
use material::Material;
use section::Section;
use std::sync::Arc;

#[derive(Debug)]
pub struct Catalogue {
    pub rules: Arc<Rules>,
    /// The year of construction, which gives the grades that the drawings do not name.
    pub built: Option<f64>,
    pub materials: Register<Arc<Material>>,
    pub sections: Register<Arc<Section>>,
}

impl Catalogue {
    pub fn new(
        rules: Arc<Rules>,
        built: Option<f64>,
        materials: &Table<schema::material::Material>,
        sections: &Table<schema::section::Section>,
        errors: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut catalogue =
            Self { rules, built, materials: Register::new("material"), sections: Register::new("section") };
        catalogue.materials = Register::lower("material", materials, errors, |name, block| {
            material::lower(name, block, &catalogue).map(Arc::new)
        });
        catalogue.sections = Register::lower("section", sections, errors, |name, block| {
            let section = section::lower(name, block, &catalogue)?;
            section.constants()?;
            Ok(Arc::new(section))
        });
        catalogue
    }
}

#[cfg(test)]
pub mod testing {
    use super::*;
    use crate::project::{Reader, built_in};

    /// Reads a block from YAML that must be free of errors.
    pub fn block<T: serde::de::DeserializeOwned>(yaml: &str) -> T {
        let reader = Reader::default();
        let block = reader.read(&built_in("test", yaml), "test");
        assert_eq!(reader.finish().1, []);
        block.unwrap()
    }

    /// The catalogue of a `materials` and a `sections` block, which must be free of errors.
    pub fn catalogue(materials: &str, sections: &str) -> Catalogue {
        catalogue_under(Rules::new(Default::default()), materials, sections)
    }

    pub fn catalogue_under(rules: Rules, materials: &str, sections: &str) -> Catalogue {
        let mut errors = Vec::new();
        let catalogue = Catalogue::new(Arc::new(rules), None, &block(materials), &block(sections), &mut errors);
        assert_eq!(errors, []);
        catalogue
    }
}
