//! `spenn new` and `spenn templates`. Neither writes over a file.

use super::{output, schema};
use crate::diag::{Diagnostic, Error};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder for the project
    dir: PathBuf,
    /// The kind of bridge to start from
    #[arg(long, value_enum, default_value = "steel-girder")]
    starter: Starter,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Starter {
    SteelGirder,
    ConcreteBeam,
    Slab,
    Cantilever,
}

/// Writes all the files, or none if one of them is there already.
pub fn write_new(dir: &Path, files: &[(&str, &[u8])]) -> Result<(), Error> {
    if let Some(taken) = files.iter().map(|(name, _)| dir.join(name)).find(|path| path.symlink_metadata().is_ok()) {
        return Err(Diagnostic::new(format!("{} is there already", taken.display()))
            .hint("name another folder")
            .into());
    }
    files.iter().try_for_each(|(name, bytes)| {
        output::replace(&dir.join(name), bytes).map_err(|cause| output::cannot_write(&dir.join(name), &cause))
    })
}

pub fn run(arguments: &Arguments) -> Result<(), Error> {
    let project = match arguments.starter {
        Starter::SteelGirder => include_str!("starters/steel-girder.yaml"),
        Starter::ConcreteBeam => include_str!("starters/concrete-beam.yaml"),
        Starter::Slab => include_str!("starters/slab.yaml"),
        Starter::Cantilever => include_str!("starters/cantilever.yaml"),
    };
    let project = format!("# yaml-language-server: $schema=spenn.schema.json\n{project}");
    write_new(
        &arguments.dir,
        &[("project.yaml", project.as_bytes()), ("spenn.schema.json", schema::json().as_bytes())],
    )?;
    output::say(&format!("now run: spenn build {}", arguments.dir.join("project.yaml").display()));
    Ok(())
}

pub fn templates(dir: &Path) -> Result<(), Error> {
    write_new(dir, &crate::report::BUILT_IN.map(|(name, text)| (name, text.as_bytes())))?;
    output::say("keep the templates that you change, and name their folder under `report.templates`");
    Ok(())
}
