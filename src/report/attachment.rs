//! The files that a report carries: its input, its results, and those of the revision that it is compared with.

use crate::study::Assessment;
use serde::Serialize;
use sha2::{Digest, Sha256};
use std::sync::Arc;

/// A file that the PDF carries.
#[derive(Serialize, Hash)]
pub struct Attachment {
    /// Its name in the PDF.
    pub name: String,
    /// The name under which typst reads it.
    pub file: String,
    pub is_input: bool,
    pub size: usize,
    pub sha256: String,
    #[serde(skip)]
    pub bytes: Arc<[u8]>,
}

#[comemo::memoize]
pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Attachment {
    /// The names that a report's files have, beside `input/` followed by each file of the project.
    pub const RESULTS: &str = "results.json";
    pub const MANIFEST: &str = "manifest.json";
    pub const INPUT: &str = "input/";
    /// Stands for `../` in the name of a file that is included from outside the project's folder.
    pub const PARENT: &str = "(parent)/";
    /// Begins the names of the files of the revision that the report is compared with.
    pub const EARLIER: &str = "since/";

    pub(super) fn markup(&self) -> String {
        let (relationship, description) = match self.is_input {
            true => ("source", "input"),
            false if self.name.starts_with(Self::EARLIER) => ("supplement", "earlier revision"),
            false => ("data", "results"),
        };
        let kind = match self.name.rsplit('.').next() {
            Some("json") => "application/json",
            Some("yaml" | "yml") => "application/yaml",
            _ => "application/octet-stream",
        };
        let [name, file] = [&self.name, &self.file].map(|text| crate::calc::quote(text));
        format!(
            "\n#pdf.attach({name}, read({file}, encoding: none), relationship: {relationship:?}, mime-type: {kind:?}, description: {description:?})"
        )
    }

    pub(super) fn all(assessment: &Assessment, since: Option<&super::Since>) -> Vec<Self> {
        let (files, version) = (&assessment.project.files, env!("CARGO_PKG_VERSION"));
        let manifest =
            serde_json::json!({ "spenn": crate::project::FORMAT, "version": version, "project": files.main });
        let inputs = files
            .contents()
            .into_iter()
            .map(|(name, bytes)| (format!("{}{}", Self::INPUT, name.replace("../", Self::PARENT)), bytes));
        let own = [
            (Self::RESULTS.into(), assessment.json_bytes()),
            (Self::MANIFEST.into(), manifest.to_string().into_bytes().into()),
        ];
        let attachment = |(i, (name, bytes)): (usize, (String, Arc<[u8]>))| Self {
            file: format!("attachments/{i}"),
            is_input: name.starts_with(Self::INPUT),
            size: bytes.len(),
            sha256: sha256(&bytes),
            name,
            bytes,
        };
        let earlier = since.iter().flat_map(|since| &since.attachments);
        let earlier = earlier.map(|(name, bytes)| (format!("{}{name}", Self::EARLIER), bytes.clone()));
        inputs.chain(own).chain(earlier).enumerate().map(attachment).collect()
    }
}
